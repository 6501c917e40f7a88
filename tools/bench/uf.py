"""Universal Format against Py-ART and xradar."""

from __future__ import annotations

from pathlib import Path

import numpy as np

import radarcodec as rc
from bench.measuring import all_fields, assert_same_values, compare


def run(corpus: Path, scratch: Path) -> None:
    import pyart
    import xradar

    path = scratch / "uncompressed.uf"
    rc.open(corpus / "uf/MC3E_NPOL_2011_0524_2356_hid.uf.gz").save(path)

    def ours() -> list[object]:
        return [field.values() for field in all_fields(path)]

    def pyart_floats() -> list[object]:
        """Py-ART reads to masked float64."""
        fields = pyart.io.read_uf(str(path), file_field_names=True).fields.values()
        return [field["data"].astype(np.float32).filled(np.nan) for field in fields]

    def xradar_floats() -> list[object]:
        sweeps = xradar.io.open_uf_datatree(str(path)).children.values()
        fields = [
            field for sweep in sweeps for field in sweep.data_vars.values() if field.ndim == 2
        ]
        return [field.values.astype(np.float32, copy=False) for field in fields]

    radar = pyart.io.read_uf(str(path), file_field_names=True)
    for number, sweep in enumerate(rc.open(path).volume().sweeps):
        for name, field in sweep.fields.items():
            theirs = radar.get_field(number, name).astype(np.float32).filled(np.nan)
            np.testing.assert_allclose(field.values(), theirs, rtol=1e-6)
    for field, theirs in zip(all_fields(path), xradar_floats(), strict=True):
        assert_same_values(field, theirs)
    shapes = [field.shape for field in all_fields(path)]
    rivals = {
        "radarcodec": ours,
        "Py-ART": pyart_floats,
        "xradar": xradar_floats,
        "bare fill": lambda: [np.full(shape, np.nan, np.float32) for shape in shapes],
        "read_uf alone": lambda: pyart.io.read_uf(str(path), file_field_names=True),
    }
    compare("Universal Format: open, and every field as float32", rivals, rounds=7)
