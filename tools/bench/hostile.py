"""Each limit under a cap on memory and time, and the growth of work below the limits.

Run on Linux: cd tools && python -m bench.hostile [WORD]
"""

from __future__ import annotations

import re
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import psutil

import radarcodec as rc
from bench.hostile_files import BOMBS, SHAPES
from radarcodec._document.tree.document import TreeDocument
from radarcodec.runtime.containers.nodes import walk
from radarcodec_tools.batch.isolation import isolated_map

MEMORY_CAP, CPU_CAP = 1536 << 20, 20


def use(content: bytes, format: str | None = None, salvage: bool = False) -> None:
    """Open, validate, decode every field, rebuild, and visit every group."""
    with rc.open(content, format, salvage=salvage) as document:
        document.validate()
        if document.format != "netcdf3":
            for volume in document.volumes():
                for sweep in volume.sweeps:
                    for field in sweep.fields.values():
                        field.values()
        document.to_bytes(rebuild=True)
        # Nothing above enters a group that the format does not know.
        if isinstance(document, TreeDocument):
            list(walk(document.root._node))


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


def _cost(job: tuple[bytes, bytes, str, bool]) -> tuple[float, float]:
    """CPU seconds, and the MB by which the process grew at its peak."""
    small, content, format, salvage = job
    use(small, format, salvage)  # Imports and caches.
    Path("/proc/self/clear_refs").write_text("5")
    before, started = psutil.Process().memory_info().rss, time.process_time()
    use(content, format, salvage)
    peak = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    return time.process_time() - started, (1024 * int(peak) - before) / 1e6


def _growth(format: str, count: int, salvage: bool, make: Callable[[int], bytes]) -> Iterator[str]:
    for content in (make(count), make(10 * count)):
        (cost,) = isolated_map(_cost, [(make(10), content, format, salvage)])
        assert not isinstance(cost, Exception), cost
        yield f"{len(content) / 1e6:.2f} MB: {cost[0]:.2f} s, {cost[1]:.0f} MB"


def main(word: str) -> None:
    for name in filter(partial(_has, word), BOMBS):
        size, message, seconds = defuse(name)
        limit = BOMBS[name][0]
        assert f"over the limit {limit}" in message or not limit, message
        print(f"| {name} | {size:,} | {limit or message or 'read'} | {seconds:.2f} s |", flush=True)
    for name in filter(partial(_has, word), SHAPES):
        print(
            f"| {name} | {' | '.join(_growth(name.partition(',')[0], *SHAPES[name]))} |", flush=True
        )


def _has(word: str, name: str) -> bool:
    return word in name


if __name__ == "__main__":
    main("".join(sys.argv[1:2]))
