"""Reading ODIM and CfRadial, against xradar, Py-ART and recast-radar."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

import radarcodec as rc
from bench.measuring import all_fields, compare

ODIM = ("odim/behel.pvol.hdf", "odim/40_20181220_060630.pvol.h5")
CFRADIAL = (
    "cfradial/MLL2217907250U.003.nc",
    "cfradial/cfrad.20211011_201733.023_to_20211011_201745.299_DOW8_RHI.nc",
)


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

    first = all_fields(path)[0]
    _assert_same_values(first, with_xradar()["sweep_0"][first.name].values)
    _assert_same_values(first, recast_radar.open(path)["sweep_0"][first.name].values)
    _assert_same_values(first, with_pyart().get_field(0, first.name).astype(float).filled(np.nan))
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


def _assert_same_values(field: rc.Field, theirs: Any) -> None:
    """Others sort the rays, and some give a gate below the threshold its code's value."""
    ours = field.values()
    ours, theirs = np.sort(ours[np.isfinite(ours)]), np.sort(theirs[np.isfinite(theirs)])
    below = int(np.sum(field.missing().get("below_threshold", 0)))
    assert len(theirs) in (len(ours), len(ours) + below)
    np.testing.assert_allclose(ours, theirs[len(theirs) - len(ours) :], rtol=1e-5, atol=1e-4)
