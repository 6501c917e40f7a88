"""An edit has the same effect whether or not a stream or a bulk item was looked at before it."""

import zlib

import pytest
from commands import run

import radarcodec as rc

BLOCKS = """
  cell:
    params: {key: int}
    fields:
      - {name: gates, array: {switch: key, cases: {1: u8, 2: i8, 3: u16}}, size: 2}
  holder:
    fields:
      - {name: full, type: u8}
      - {name: gates, array: u8, compression: zlib, unpacked_size: full}
"""
RUNS = "runs: {code: u8, copies: raw - 128, repeats: raw, fill: key, ends: raw == 0}"
BY_KEY = "array: {switch: key, cases: {1: u8, 2: i8, 3: u16}}, compression: zlib"
STREAM = zlib.compress(b"\1\xff")


def spec_with(folder, field):
    (path := folder / "own.yaml").write_text(f"""
language: 1
kind: binary
name: own
endian: big
root: file
blocks:
  file:
    fields: [{{name: key, type: u8}}, {{name: part, {field}}}]{BLOCKS}""")
    return path


@pytest.mark.parametrize(
    ("field", "stored", "values"),
    [(f"array: u8, {RUNS}", b"\x81\5\2\0", [5, 1, 1]), (BY_KEY, STREAM, [1, 255])],
)
def test_a_stream_keeps_its_values_when_their_coding_changes(tmp_path, field, stored, values):
    spec = rc.load_spec(spec_with(tmp_path, field))
    document = rc.open(b"\1" + stored, spec=spec)
    document.root.key = 3
    assert rc.open(document.to_bytes(), spec=spec).root.part.tolist() == values


@pytest.mark.parametrize(
    ("field", "stored", "path"),
    [
        (BY_KEY, STREAM, "part[1]"),
        ("type: cell, compression: zlib", STREAM, "part.gates[1]"),
        ("list: cell, size: rest, bulk: true", b"\1\xff", "part[0].gates[1]"),
        ('array: u8, shape: "[key, 2]", compression: zlib', STREAM, "part"),
    ],
)
def test_an_edit_that_unread_values_contradict_is_refused(tmp_path, field, stored, path):
    document = rc.open(b"\1" + stored, spec=spec_with(tmp_path, field))
    document.root.key = 2
    with pytest.raises(rc.RadarCodecError) as caught:
        document.to_bytes()
    assert caught.value.path == path


def test_the_count_of_an_unread_stream_is_recomputed(tmp_path):
    spec = spec_with(tmp_path, "array: u8, count: key, compression: zlib")
    document = rc.open(b"\2" + STREAM, spec=spec)
    document.root.key = 9
    assert document.to_bytes() == b"\2" + STREAM


def test_a_wrong_unpacked_size_is_never_written(tmp_path):
    document = rc.open(b"\1\2" + STREAM, spec=spec_with(tmp_path, "type: holder"))
    document.root.part.full = 9
    with pytest.raises(rc.RadarCodecError, match=r"part\.gates .* not be read back: .* 9 bytes"):
        document.to_bytes()


def test_a_damaged_stream_is_still_copied_after_another_edit(tmp_path):
    spec = spec_with(tmp_path, "array: u8, compression: zlib, size: rest")
    document = rc.open(b"\1junk", spec=spec)
    document.root.key = 2
    assert document.to_bytes() == b"\2junk"


@pytest.mark.parametrize(
    ("field", "edit"), [("array: u8, count: 1", "part=1"), ("type: holder", "part.full=1")]
)
def test_set_says_that_a_field_is_absent(tmp_path, field, edit):
    spec = spec_with(tmp_path, f"{field}, if: key == 1")
    (path := tmp_path / "file").write_bytes(b"\0")
    assert "is absent" in run("set", "--spec", spec, path, edit, "--dry-run", status=2)


def test_a_bulk_item_whose_size_comes_from_outside_is_explained(tmp_path):
    spec = spec_with(tmp_path, "list: cell, size: rest, bulk: true")
    spec.write_text(
        spec.read_text().replace("size: 2}", "size: key}\n      - {name: end, type: u8}")
    )
    assert "own bytes, not from 'key'; leave 'bulk' out" in run("spec", "check", spec, status=1)
