"""WSR-98D against PyCINRAD and pycwr."""

from __future__ import annotations

import bz2
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np

import radarcodec as rc
from bench.measuring import Work, all_fields, compare
from radarcodec._scenes.storm import Storm
from radarcodec.formats import wsr98d
from radarcodec.formats.wsr98d._sample import make
from radarcodec_generated.wsr98d import constructs, layout

CUTS, RADIALS, GATES = 11, 366, 1080
KINDS = (1, 2, 3, 4, 7, 9, 10, 11, 16)
RANGE_KM = GATES * 0.25


def write_volume(path: Path) -> None:
    """Half of the gates are empty, at random, which is the worst case for a branch."""
    random = np.random.default_rng(0)
    root = make(Storm()).root
    template = root.cuts[0]
    root.cuts, root.radials = [], []
    for cut in range(CUTS):
        root.cuts.append(
            wsr98d.Cut(**{name: getattr(template, name) for name in template.__slots__})
        )
        root.cuts[-1].elevation = 0.5 + cut
        root.cuts[-1].maximum_range_1 = root.cuts[-1].maximum_range_2 = GATES * 250
        root.cuts[-1].moments_mask = sum(1 << kind for kind in KINDS)
        for ray in range(RADIALS):
            codes = random.integers(5, 256, (len(KINDS), GATES)) * random.integers(0, 2, GATES)
            moments = [
                wsr98d.Moment(data_type=kind, bin_length=1 + (kind == 10), gates=gates)
                for kind, gates in zip(KINDS, codes, strict=True)
            ]
            root.radials.append(
                wsr98d.Radial(
                    state={0: 0, RADIALS - 1: 2}.get(ray, 1),
                    radial_number=ray + 1,
                    cut_number=cut + 1,
                    azimuth=ray * 360 / RADIALS,
                    elevation=0.5 + cut,
                    seconds=root.task.start_time + cut,
                    moments=moments,
                )
            )
    root.radials[0].state, root.radials[-1].state = 3, 4
    rc.new(root).save(path)


def run(corpus: Path, scratch: Path) -> None:
    # The other readers go by the name.
    volume = scratch / "Z_RADR_I_Z9200_20240601080000_O_DOR_SAD_CAP_FMT.bin"
    write_volume(volume)
    _reading(volume)
    _first_decoding(volume)
    _building(volume)
    _starting(volume)
    _unpacking(next(corpus.glob("wsr98d/*ZG170*.bz2")))


def _building(path: Path) -> None:
    content = path.read_bytes()
    root = constructs.ROOT.parse(content)
    rivals: dict[str, Work] = {
        "radarcodec": lambda: layout.CODEC.build(root),
        "construct": lambda: constructs.ROOT.build(root),
        "bare copy": lambda: bytes(memoryview(content)),
    }
    assert all(build() == content for build in rivals.values())
    compare("Build from values", rivals, rounds=3)
    rivals = {
        "radarcodec": lambda: rc.open(path).to_bytes(rebuild=True),
        "construct": lambda: constructs.ROOT.build(constructs.ROOT.parse(content)),
    }
    compare("Parse every record, and build from the values", rivals, rounds=2)


def _starting(path: Path) -> None:
    # An installed package has its bytecode; a checkout might compile on every start.
    cached = os.environ | {"PYTHONPYCACHEPREFIX": str(path.parent), "PYTHONDONTWRITEBYTECODE": ""}

    def python(code: str) -> Work:
        return lambda: subprocess.run([sys.executable, "-c", code, path], check=True, env=cached)

    rivals = {
        "radarcodec": python("import sys, radarcodec; radarcodec.open(sys.argv[1])"),
        "imports alone": python("import numpy, construct"),
    }
    compare("Start Python, import and open; against importing numpy and construct", rivals)


_FIRST_TIME = """
import sys, time
from bench.measuring import all_fields
views = [field.raw for field in all_fields(sys.argv[1])]
start = time.perf_counter()
floats = {}
print(time.perf_counter() - start)
"""


def _first_decoding(path: Path) -> None:
    """Repeated rounds reuse freed memory, whereas a script must get its pages from the system."""
    rivals = {
        "radarcodec": "[field.values() for field in all_fields(sys.argv[1])]",
        "bare astype": "[codes.astype('f4') for codes in views]",
    }
    best = dict.fromkeys(rivals, float("inf"))
    for name, work in [*rivals.items()] * 5:
        command = [sys.executable, "-c", _FIRST_TIME.format(work), str(path)]
        best[name] = min(best[name], float(subprocess.check_output(command)))
    print("The same, once in a new process")
    for name, seconds in best.items():
        print(f"  {name:16}{seconds * 1000:9.1f} ms{seconds / best['radarcodec']:19.2f} x")


def _unpacking(path: Path) -> None:
    packed = path.read_bytes()
    assert rc.open(path).to_bytes() == bz2.decompress(packed)
    rivals = {"radarcodec": lambda: rc.open(path), "bz2 alone": lambda: bz2.decompress(packed)}
    compare(f"Open {path.name}", rivals, rounds=3)


def _reading(path: Path) -> None:
    import cinrad
    from pycwr.io import read_auto

    def cinrad_values() -> list[Any]:
        data = cinrad.io.StandardData(str(path))
        pairs = [(cut, name) for cut in range(CUTS) for name in data.available_product(cut)]
        return [data.get_raw(cut, RANGE_KM, name) for cut, name in pairs]

    def pycwr_values() -> list[Any]:
        return [
            sweep[name].values for sweep in read_auto(str(path)).fields for name in sweep.data_vars
        ]

    views = [field.raw for field in all_fields(path)]
    for field, *theirs in zip(all_fields(path), cinrad_values(), pycwr_values(), strict=True):
        for values in theirs:
            # PyCINRAD gives velocity together with its range-folded gates.
            values = values[0] if isinstance(values, tuple) else values
            np.testing.assert_array_equal(field.values(), np.ma.filled(values, np.nan))

    print(f"{path.stat().st_size / 1e6:.1f} MB, {len(views)} fields")
    opening = {
        "radarcodec": lambda: [field.raw for field in all_fields(path)],
        "PyCINRAD": lambda: cinrad.io.StandardData(str(path)),
    }
    compare("Open, and view every moment", opening, rounds=15)
    decoding = {
        "radarcodec": lambda: [field.values() for field in all_fields(path)],
        "PyCINRAD": cinrad_values,
        "pycwr": pycwr_values,
        "bare astype": lambda: [codes.astype(np.float32) for codes in views],
    }
    compare("Open, and every moment as floats", decoding, rounds=3)
