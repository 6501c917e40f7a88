"""A user's format with an index, a table of ranges and fields that its writer names."""

import struct

import numpy as np
import pytest

import radarcodec as rc
from radarcodec import adapters

SPEC = """
language: 1
kind: binary
name: indexed
endian: little
root: file
blocks:
  file:
    fields:
      - {name: last_ray, type: u16}
      - {name: rays, list: ray, size: rest, bulk: true}
  ray:
    size: length
    fields:
      - {name: length, type: u8}
      - {name: gates, array: u8, size: rest, special: {0: missing}}
"""
CONTENT = struct.pack("<H", 7) + bytes([5, 1, 2, 3, 99, 5, 4, 5, 6, 99])


def volume(document, centres=(100, 200, 600)):
    gates = adapters.Gates(adapters.Tables(document)["ray"], "gates", most_gates=3)
    field = gates.of(slice(0, 2)).field("DZ", range=centres, quantity=adapters.quantity_of("DZ"))
    rays = {"azimuth": [0.0, 1.0], "elevation": 0.5, "time": np.datetime64("2024-06-01", "us")}
    sweep = rc.Sweep(mode="sector", fixed_angle=0.5, fields=[field], **rays)
    return rc.Volume(latitude=1, longitude=2, altitude=3, sweeps=[sweep])


def reindex(root, document):
    before, root.last_ray = root.last_ray, int(adapters.Tables(document)["ray"].start[-1])
    return before != root.last_ray


@pytest.fixture(scope="module")
def format(tmp_path_factory):
    (path := tmp_path_factory.mktemp("spec") / "indexed.yaml").write_text(SPEC)
    lost = ["a picture"], ["the colour of the dish"]
    return adapters.Format(path, volume=volume, reindex=reindex, left_behind=lambda _: lost)


def test_gates_lie_at_the_given_ranges_and_padding_is_no_gate(format):
    document = rc.open(CONTENT, spec=format)
    field = document.volume().sweeps[0].fields["DBZH"]
    assert field.values().tolist() == [[1, 2, 3], [4, 5, 6]]
    assert field.range.tolist() == [100, 200, 600]
    with pytest.raises(rc.RadarCodecError, match="a range for each of its 3 gates"):
        _ = document.volume(centres=[100]).sweeps[0].fields["DZ"].range


def test_the_index_follows_an_edit_but_an_unedited_file_keeps_a_wrong_one(format):
    document = rc.open(CONTENT, spec=format)
    document.root.rays[0].gates = document.root.rays[0].gates[:1]
    assert document.to_bytes() == struct.pack("<H", 4) + bytes([2, 1, 5, 4, 5, 6, 99])
    wrong = b"\x63\0" + CONTENT[2:]
    assert rc.open(wrong, spec=format).to_bytes(rebuild=True) == wrong


def test_a_conversion_reports_what_the_format_says_is_left_behind(format, tmp_path):
    report = str(rc.write(rc.open(CONTENT, spec=format).volume(), tmp_path / "out.nc"))
    assert "a picture" in report and "the colour of the dish" in report


def test_a_quantity_needs_units_that_fit():
    assert adapters.quantity_of("VR", "m/s") == "VRADH"
    assert adapters.quantity_of("VR", "dBm") is None
    assert adapters.quantity_of("F1", "dB", "differential reflectivity") == "ZDR"
