"""The parts of a `Format` that add to validation, to `info` and to a conversion's report."""

import numpy as np

import radarcodec as rc
from radarcodec.adapters import Format, Tables

SPEC = """
language: 1
kind: binary
name: noted
endian: big
root: file
blocks:
  file: {fields: [{name: level, type: u8}]}
"""


def volume(document):
    field = rc.Field.from_values("DBZH", [[Tables(document).root.level]], range=[50])
    rays = {"azimuth": [0.0], "elevation": 1.0, "time": np.datetime64("2024-06-01", "us")}
    sweep = rc.Sweep(mode="sector", fixed_angle=1, fields=[field], **rays)
    return rc.Volume(latitude=0, longitude=0, altitude=0, sweeps=[sweep])


def test_each_part_is_heard(tmp_path):
    (spec := tmp_path / "noted.yaml").write_text(SPEC)
    finding = rc.Finding("warning", "level", "level.odd", "it is odd")
    format = Format(
        spec,
        volume=volume,
        check=lambda document: [finding] * (Tables(document).root.level % 2),
        left_behind=lambda document: (["a spectrum"], ["the fan speed"]),
        details=lambda document: {"salvaged": str(Tables(document).salvage)},
    )
    document = rc.open(b"\3", spec=format, salvage=True)
    assert document.validate() == [finding] and rc.open(b"\2", spec=format).validate() == []
    assert "salvaged" in repr(document) and "True" in repr(document)
    said = " ".join(own.message for own in rc.write(document.volume(), tmp_path / "out.uf"))
    assert "also holds a spectrum" in said and "the fan speed" in said
