"""Reading ODIM and CfRadial, against xradar, Py-ART and recast-radar."""

from __future__ import annotations

import gc
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

import radarcodec as rc
from bench.measuring import Work, all_fields, assert_same_values, compare
from radarcodec._catalogue import opening as _open
from radarcodec.formats.odim._volume.fields import OdimField
from radarcodec.runtime.containers.hdf5 import arrays, chunked
from radarcodec.runtime.containers.hdf5.read_ahead import ReadAhead

ODIM = ("odim/behel.pvol.hdf", "odim/40_20181220_060630.pvol.h5")
CFRADIAL = (
    "cfradial/MLL2217907250U.003.nc",
    "cfradial/cfrad.20211011_201733.023_to_20211011_201745.299_DOW8_RHI.nc",
)
_STEPS = {
    "loading the file": (_open, "read_source"),
    "finding chunks": (arrays, "chunks_of"),
    "inflating": (chunked, "inflate_into"),
    "unshuffling": (chunked, "unshuffled"),
}


def run(corpus: Path, scratch: Path) -> None:
    for name in (*ODIM, *CFRADIAL):
        _one_file(corpus / name, name in ODIM)


def _one_file(path: Path, is_odim: bool) -> None:
    import pyart
    import recast_radar
    import xradar

    def with_xradar() -> Any:
        opener = xradar.io.open_odim_datatree if is_odim else xradar.io.open_cfradial1_datatree
        with opener(str(path)) as tree:
            return tree.load()

    def with_pyart() -> Any:
        if is_odim:
            return pyart.aux_io.read_odim_h5(str(path), file_field_names=True)
        return pyart.io.read_cfradial(str(path), file_field_names=True)

    pairs = {
        "xradar": _paired_with_tree(path, with_xradar()),
        "Py-ART": _paired_with_radar(path, with_pyart()),
        "recast": _paired_with_tree(path, recast_radar.open(path).load()),
    }
    counts = ", ".join(f"{name} {_count_same(name, found)}" for name, found in pairs.items())
    print(f"{path.name}: of {len(all_fields(path))} arrays, the same values from {counts}")
    floats = {
        "radarcodec": lambda: [field.values() for field in all_fields(path)],
        "xradar": with_xradar,
        "Py-ART": with_pyart,
        "recast open": lambda: recast_radar.open(path).load(),
        "one field": lambda: next(iter(rc.open(path).volume().sweeps[0].fields.values())).values(),
    }
    compare(f"{path.name}: every field as floats", floats)
    codes = {
        "radarcodec": lambda: [field.raw for field in all_fields(path)],
        "recast read": lambda: recast_radar.read(path),
    }
    compare(f"{path.name}: every field's codes", codes)
    _print_profile(codes["radarcodec"])


def _print_profile(work: Work, rounds: int = 9) -> None:
    """The share of each step in the fastest round, with one thread doing all."""
    spent: dict[str, float] = defaultdict(float)

    def timed(step: str, function: Callable[..., object]) -> Callable[..., object]:
        def call(*arguments: object) -> object:
            start = time.perf_counter()
            result = function(*arguments)
            spent[step] += time.perf_counter() - start
            return result

        return call

    runs = []
    with ExitStack() as patches:
        patches.enter_context(patch.object(ReadAhead, "_start", lambda _: None))
        for step, (module, name) in _STEPS.items():
            patches.enter_context(patch.object(module, name, timed(step, getattr(module, name))))
        for _ in range(rounds):
            gc.collect()
            spent.clear()
            timed("all", work)()
            runs.append((spent.pop("all"), dict(spent)))
    total, steps = min(runs, key=lambda run: run[0])
    steps["the rest (objects and attributes)"] = total - sum(steps.values())
    print("  our time: " + ", ".join(f"{step} {part / total:.0%}" for step, part in steps.items()))


Pairs = Iterator[tuple[rc.Field, Any]]


def _paired_with_tree(path: Path, tree: Any) -> Pairs:
    for index, sweep in enumerate(rc.open(path).volume().sweeps):
        theirs = tree[f"sweep_{index}"]
        for name, field in sweep.fields.items():
            # recast-radar names a quality field after its group.
            group = field._group._name if isinstance(field, OdimField) else name
            if found := next((key for key in (name, group) if key in theirs), None):
                yield field, theirs[found].values


def _paired_with_radar(path: Path, radar: Any) -> Pairs:
    for index, sweep in enumerate(rc.open(path).volume().sweeps):
        for name, field in sweep.fields.items():
            if name in radar.fields:
                yield field, np.ma.filled(radar.get_field(index, name).astype(float), np.nan)


def _count_same(reader: str, pairs: Pairs) -> int:
    count = 0
    for field, theirs in pairs:
        assert_same_values(field, theirs)
        count += 1
    assert count, f"{reader} read none of our fields"
    return count
