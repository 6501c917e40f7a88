"""Each limit under a cap on memory and time, and the growth of work below the limits.

Run on Linux: cd tools && python -m bench.hostile [WORD]
"""

from __future__ import annotations

import resource
import sys
import tempfile
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import psutil

import radarcodec as rc
from bench.hostile_files import BOMBS, SHAPES
from bench.measuring import peak_allocation
from radarcodec_tools.isolation import isolated_map

MEMORY_CAP, CPU_CAP = 1536 << 20, 20


def use(content: bytes, salvage: bool = False) -> None:
    """Open, validate, decode every field and rebuild."""
    with rc.open(content, salvage=salvage) as document:
        document.validate()
        if document.format != "netcdf3":
            for volume in document.volumes():
                for sweep in volume.sweeps:
                    for field in sweep.fields.values():
                        field.values()
        document.to_bytes(rebuild=True)


def _capped(name: str) -> tuple[int, str, float]:
    content = BOMBS[name][1]()
    started = time.process_time()
    memory = psutil.Process().memory_info().data + MEMORY_CAP
    resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    resource.setrlimit(resource.RLIMIT_CPU, (int(started) + CPU_CAP,) * 2)
    message = ""
    try:
        with tempfile.TemporaryDirectory() as folder:
            if name.startswith("spec"):
                (spec := Path(folder) / "bomb.yaml").write_bytes(content)
                rc.load_spec(spec)
            else:
                use(content)
    except rc.RadarCodecError as error:
        message = str(error)
    return len(content), message, time.process_time() - started


def defuse(name: str) -> tuple[int, str, float]:
    """A bomb's size, the refusal if there is one, and the CPU seconds until then."""
    (result,) = isolated_map(_capped, [name])
    if isinstance(result, Exception):
        raise result
    return result


def _cost(content: bytes, salvage: bool) -> tuple[float, int]:
    def work() -> None:
        with suppress(*[rc.RadarCodecError] * salvage):
            use(content, salvage)

    times = []
    for _ in range(2):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times), peak_allocation(work)


def main(word: str) -> None:
    for name in filter(partial(_has, word), BOMBS):
        size, message, seconds = defuse(name)
        limit = BOMBS[name][0]
        assert f"over the limit {limit}" in message or not limit, message
        print(f"| {name} | {size:,} | {limit or message or 'read'} | {seconds:.2f} s |", flush=True)
    for name in filter(partial(_has, word), SHAPES):
        count, salvage, make = SHAPES[name]
        usual, tenfold = (_cost(make(count * factor), salvage) for factor in (1, 10))
        ratios = " | ".join(
            f"{large / small:.1f}" for small, large in zip(usual, tenfold, strict=True)
        )
        print(f"| {name} | {count:,} | {usual[0]:.2f} s | {ratios} |", flush=True)


def _has(word: str, name: str) -> bool:
    return word in name


if __name__ == "__main__":
    main("".join(sys.argv[1:2]))
