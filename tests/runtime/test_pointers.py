"""Absolute pointers, blocks that contain themselves, checksums and the straight-line readers."""

import io
import struct
from importlib import import_module

import h5py
import numpy as np
import pytest
from language_files import FOLDER, linked, opened, spec

import radarcodec as rc
from radarcodec.adapters import Gates, Tables
from radarcodec.runtime.binary.checksums import fletcher32, lookup3
from radarcodec.runtime.binary.streams import Cursor, Reading


def test_lookup3_gives_the_values_that_its_author_published():
    assert lookup3(b"") == 0xDEADBEEF
    assert lookup3(b"Four score and seven years ago") == 0x17770551


@pytest.mark.parametrize("size", [1, 2, 721, 200_001])
@pytest.mark.parametrize("fill", [0, 255, None])
def test_fletcher32_is_that_of_the_hdf5_library(size, fill):
    codes = np.random.default_rng(size).integers(0, 256, size) if fill is None else [fill] * size
    with h5py.File(io.BytesIO(), "w") as file:
        array = file.create_dataset("x", data=np.uint8(codes), chunks=(size,), fletcher32=True)
        _, chunk = array.id.read_direct_chunk((0,))
    assert fletcher32(chunk[:-4]) == int.from_bytes(chunk[-4:], "little")


def test_each_target_is_listed_once_by_its_address():
    structures = opened("linked").root.structures
    assert [(own.address, type(own.content).__name__) for own in structures] == [
        (9, "Gates"),
        (13, "bytes"),
        (15, "Node"),
        (31, "Node"),
    ]
    assert structures[3].content.term.terms[0].word == "b"


def test_an_edit_changes_its_own_bytes_and_the_checksum_over_them():
    document = opened("linked")
    document.root.structures[3].content.term.terms[0].word = "z"
    assert document.to_bytes() == linked(b"\1a\0\0z\0")


@pytest.mark.parametrize(
    ("index", "field", "value", "message"),
    [(0, "gates", [1], "must keep its size"), (3, "next_address", 0, "contradicts")],
)
def test_an_edit_that_would_move_or_lose_a_record_is_refused(index, field, value, message):
    document = opened("linked")
    setattr(document.root.structures[index].content, field, value)
    with pytest.raises(rc.RadarCodecError, match=message):
        document.to_bytes()


def test_gates_under_a_checksum_cannot_be_written_behind_its_back():
    table = Tables(opened("linked"))["gates"]
    field = Gates(table, "gates").of([0]).field("X", first_range=0, gate_length=1)
    assert field.raw.tolist() == [[7, 8, 9]]
    assert not field.raw.flags.writeable


def test_a_wrong_checksum_is_named_and_salvage_steps_over_its_record():
    content = linked().replace(b"c\0", b"d\0")
    with pytest.raises(rc.RadarCodecError, match="do not match their adler32 checksum"):
        opened("linked", content).validate()
    document = opened("linked", content, salvage=True)
    assert [finding.rule for finding in document.validate()] == ["salvage.skipped"]
    assert document.to_bytes(rebuild=True) == content


def test_depth_is_bounded():
    assert opened("linked", linked(b"\1\0" * 50 + b"\0\0")).validate() == []
    with pytest.raises(rc.RadarCodecError, match="over the limit tree_depth"):
        opened("linked", linked(b"\1\0" * 5000 + b"\0\0")).validate()


def test_overlap_is_bounded(tmp_path, monkeypatch):
    (path := tmp_path / "tails.yaml").write_text("""
language: 1
kind: binary
name: tails
endian: big
root: file
blocks:
  file: {fields: [{name: links, list: link, count: 20}, {name: structures, space: true}]}
  link: {fields: [{name: address, type: u8}, {name: target, pointer: tail, at: address}]}
  tail: {fields: [{name: content, array: u8, size: rest}]}
""")
    content = bytes(range(20, 40)) + bytes(range(100))
    assert rc.open(content, spec=path).to_bytes(rebuild=True) == content
    document = rc.open(content, spec=path)
    document.root.structures[0].content.content = np.zeros(100, np.uint8)
    with pytest.raises(rc.RadarCodecError, match="shares bytes"):
        document.to_bytes()
    monkeypatch.setattr(rc.limits, "shared_bytes", 1000)
    with pytest.raises(rc.RadarCodecError, match="over the limit shared_bytes"):
        rc.open(content, spec=path).validate()


def test_a_straight_reader_gives_what_the_steps_give():
    package = spec("linked").__name__
    readers, layout = (import_module(f"{package}.{name}") for name in ("readers", "layout"))
    term = b"\2a\0\0b\0\x10c\0" + struct.pack("<I", 0x00F90074)
    results = set()
    for at in range(len(term)):
        for byte in (term[at], 0, 1, 0x11):
            data = memoryview(term[:at] + bytes([byte]) + term[at + 1 :])
            try:
                cursor = Cursor(Reading(data))
                expected = layout.TERM.read(cursor, {}), cursor.position
            except rc.RadarCodecError:
                with pytest.raises(Exception):  # noqa: B017
                    readers._read_term(data, 0, len(data))
                results.add("refused")
            else:
                assert readers._read_term(data, 0, len(data)) == expected
                results.add("read")
    assert results == {"read", "refused"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "list: term, count: total, example: [0, 1, 2]",
            "type: term",
            "contains itself without end",
        ),
        ("      - {name: structures, space: true}\n", "", "the target needs a place"),
        ("type: u32, checksum: crc32", "type: u16, checksum: crc32", "a plain u32"),
        ("pointer: node, at: first_address", "pointer: u8, at: 1", "leads to a block"),
    ],
)
def test_mistakes_in_a_spec_are_named(tmp_path, old, new, message):
    text = (FOLDER / "linked.yaml").read_text()
    assert old in text
    (path := tmp_path / "wrong.yaml").write_text(text.replace(old, new))
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.load_spec(path)
