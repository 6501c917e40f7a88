"""NEXRAD, IRIS, Rainbow and DORADE, against Py-ART, xradar and recast-radar."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import radarcodec as rc
from bench.measuring import all_fields, compare

Reader = Callable[[str], Any]


def run(corpus: Path, scratch: Path) -> None:
    import pyart
    import recast_radar
    import xradar

    def recast(path: str) -> Any:
        return recast_radar.open(path).load()

    def rainbow(path: str) -> Any:
        return xradar.io.open_rainbow_datatree(path).load()

    files: dict[str, dict[str, Reader]] = {
        "nexrad/KLBB20160601_150025_V06": {
            "Py-ART": pyart.io.read_nexrad_archive,
            "recast open": recast,
        },
        "iris/cor-main131125105503.RAW2049": {"Py-ART": pyart.io.read_sigmet},
        "rainbow/sample_rainbow_5_59.vol": {"xradar": rainbow},
        "dorade/swp.1080411182230.ARMOR.747.0.5_SUR_v001": {"recast open": recast},
    }
    for name, readers in files.items():
        _one_file(corpus / name, readers)


def _one_file(path: Path, readers: dict[str, Reader]) -> None:
    ours = next(iter(rc.open(path).volume().sweeps[0].fields.values())).values()
    for name, read in readers.items():
        arrays = _first_sweep(read(str(path)))
        assert any(_has_the_values(ours, theirs) for theirs in arrays), f"{name} reads otherwise"

    def first_sweep() -> list[object]:
        return [field.values() for field in rc.open(path).volume().sweeps[0].fields.values()]

    rivals: dict[str, Callable[[], object]] = {
        "radarcodec": lambda: [field.values() for field in all_fields(path)],
        **{name: partial(read, str(path)) for name, read in readers.items()},
        "first sweep": first_sweep,
    }
    compare(f"{path.name}: every field as floats", rivals)


def _first_sweep(read: Any) -> Iterator[Any]:
    if hasattr(read, "get_field"):
        return (np.ma.filled(read.get_field(0, name).astype(float), np.nan) for name in read.fields)
    return (own.values for own in read["sweep_0"].data_vars.values() if own.ndim == 2)


def _has_the_values(ours: Any, theirs: Any) -> bool:
    """The tests compare every gate. Here it is enough that both decode the same first field."""
    ours, theirs = np.sort(ours[np.isfinite(ours)]), np.sort(theirs[np.isfinite(theirs)])
    # Some give the gates without echo the lowest value.
    return len(theirs) >= len(ours) > 0 and np.allclose(ours, theirs[-len(ours) :], atol=1e-3)
