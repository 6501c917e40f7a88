"""Compressed, run-length coded and framed fields, on bytes made by hand."""

import bz2
import json
import pickle
import struct
import zlib

import numpy as np
import pytest
from commands import run
from language_files import FILES, FOLDER, compressed, opened, parcel

import radarcodec as rc
from radarcodec.adapters import Gates, Tables
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.unpacked import Budget


def field_of(table):
    return Gates(table, "gates").of(slice(0, len(table))).field("X", first_range=0, gate_length=1)


def rays_in(document, rows=slice(None)):
    return Tables(document)["parcel"].inside("content", rows)["ray"]


def moments_in(document):
    sweeps = Tables(document)["sweep"]
    return sweeps, sweeps.inside("content")["ray"].inside("content")["moment"]


def opaque_bytes(name, content, folder):
    (path := folder / "file").write_bytes(content)
    (report,) = json.loads(run("roundtrip", "--json", "--spec", FOLDER / f"{name}.yaml", path))
    assert report["ok"]
    return report["opaque_bytes"]


def test_an_edit_compresses_only_its_own_stream_again():
    document = opened("compressed")
    assert document.root.note.words == "clear air " * 9
    ray = document.root.parcels[1].content.rays[0]
    ray.azimuth, ray.gates = 99, np.arange(200)
    old, new = parcel((12, [8, 9, 10]), sign=-1), parcel((99, range(200)), sign=-1)
    assert document.to_bytes() == compressed().replace(old, new)


def test_a_stream_that_cannot_be_made_again_is_kept_and_counted(tmp_path):
    packer = zlib.compressobj()
    odd = packer.compress(b"clear") + packer.flush(zlib.Z_FULL_FLUSH) + packer.flush()
    assert opaque_bytes("compressed", compressed(), tmp_path) == 0
    assert opaque_bytes("compressed", compressed(odd), tmp_path) == len(odd) - odd.count(0)


@pytest.mark.parametrize(
    ("name", "count"), [("histories", 1), ("odd_numbers", 1), ("framed", 0), ("run_lengths", 0)]
)
def test_plain_bytes_are_opaque_unless_they_are_zeros(name, count, tmp_path):
    assert opaque_bytes(name, FILES[name](), tmp_path) == count


def test_a_damaged_stream_fails_only_when_it_is_used():
    content = bytearray(compressed())
    content[content.index(b"BZh") + 20] ^= 0xFF
    document = opened("compressed", bytes(content))
    assert rays_in(document, [1])["azimuth"].tolist() == [12]
    assert document.to_bytes() == content
    for use in (
        document.validate,
        lambda: rays_in(document),
        lambda: document.root.parcels[0].content,
    ):
        with pytest.raises(rc.RadarCodecError, match=r"the bzip2 stream is (damaged|cut off)"):
            use()
    salvaged = opened("compressed", bytes(content), salvage=True)
    assert rays_in(salvaged)["azimuth"].tolist() == [12]
    assert [finding.rule for finding in salvaged.validate()] == ["salvage.skipped"]
    assert salvaged.to_bytes(rebuild=True) == content


def test_the_limit_holds_for_all_streams_together(monkeypatch):
    stream = bz2.compress((b"\0\0\xff" + bytes(255)) * 40)
    content = compressed() + (struct.pack(">i", len(stream)) + stream) * 3
    assert len(rays_in(opened("compressed", content))) == 123
    monkeypatch.setattr(rc.limits, "decompressed_bytes", 25_000)
    for use in (rays_in, lambda document: document.validate()):
        with pytest.raises(rc.RadarCodecError, match="over the limit decompressed_bytes"):
            use(opened("compressed", content))


def test_gates_in_streams_are_read_and_written_through_their_field():
    document = opened("compressed")
    field, part = field_of(rays_in(document)), field_of(rays_in(document, [1]))
    assert np.array_equal(field.values()[0], [np.nan, 10, 20], equal_nan=True)
    assert not field.raw.flags.writeable
    field.set_values(field.values() + np.array([[0], [0], [1]]))
    assert part.raw.tolist() == pickle.loads(pickle.dumps(field)).raw[2:].tolist() == [[10, 11, 12]]
    old, new = parcel((12, [8, 9, 10]), sign=-1), parcel((12, [10, 11, 12]), sign=-1)
    assert document.to_bytes() == compressed().replace(old, new)
    assert document.root.parcels[1].content.rays[0].gates.tolist() == [10, 11, 12]


def test_records_inside_streams_have_no_table_outside_them():
    with pytest.raises(rc.RadarCodecError, match="use `inside`"):
        Tables(opened("compressed"))["ray"]


def test_a_stream_in_each_item_of_a_bulk_list():
    document = opened("deflated_rays")
    field = field_of(Tables(document)["ray"])
    assert field.raw.tolist() == [[0, -5, 7], [10, -5, 7], [20, -5, 7]]
    field.set_raw([[0, -5, 7], [1, 1, 1], [20, -5, 7]])
    assert zlib.compress(struct.pack("<3h", 1, 1, 1)) in document.to_bytes()
    wrong = FILES["deflated_rays"]().replace(b"\6\0", b"\4\0", 1)
    with pytest.raises(rc.RadarCodecError, match="expected 4 bytes once unpacked"):
        field_of(Tables(opened("deflated_rays", wrong))["ray"])


def test_runs_are_read_in_each_of_their_forms():
    document = opened("run_lengths")
    gates = [[-1, -1, -1, 11, 12], [13, -1, -1, -1, -1]]
    assert field_of(Tables(document)["ray"]).raw.tolist() == gates
    root = document.root
    assert (root.pairs.tolist(), root.nibbles.tolist()) == ([5, 6, 9, 9, 9, 9], [2, 2, 2, 15])
    assert [ray.gates.tolist() for ray in root.rays] == gates


def test_runs_keep_their_codes_while_those_fit():
    document = opened("run_lengths")
    root = document.root
    root.rays[1].gates[0] = 14
    assert document.to_bytes() == FILES["run_lengths"]().replace(b"\0\x0d", b"\0\x0e")
    root.rays[1].gates = [-1, -1, 3, -1, 4, -1]
    root.pairs, root.nibbles = [7] * 130 + [1], [3] * 16
    assert document.to_bytes().startswith(bytes([0x81, 7, 0xFF, 7, 0, 1, 0x80, 0, 2, 0xF3, 0x13]))
    assert document.to_bytes().endswith(struct.pack(">3H4hH", 6, 2, 0x8004, 3, -1, 4, -1, 1))
    root.nibbles = [16]
    with pytest.raises(rc.RadarCodecError, match="nibbles: its run-length codes cannot hold"):
        document.to_bytes()


def test_a_stream_continues_across_records():
    document = opened("framed")
    sweeps, moments = moments_in(document)
    assert sweeps.rows_owning(moments).tolist() == [0, 0, 0, 1]
    assert moments["azimuth"].tolist() == [1, 1, 2, 3]
    assert field_of(moments).raw[:, :3].tolist()[1:3] == [[1, 2, 0], [400, 500, 600]]
    heads = document.root.sweeps[0].content_heads
    assert [(head.record, head.part, head.first_ray) for head in heads] == [
        (None, 0, None),
        (None, 1, None),
    ]


def test_a_stream_that_grows_gains_a_record_and_moves_those_after_it():
    document = opened("framed")
    field = field_of(moments_in(document)[1])
    codes = field.raw.copy()
    codes[0], codes[1], codes[2] = 1, np.array([1] * 8), 2
    codes[[0, 2], 6:] = 0
    field.set_raw(codes)
    document.root.sweeps[0].content.rays[0].content.gates = np.arange(1, 10)
    content = document.to_bytes()
    heads = [struct.unpack_from("<HHh", content, start) for start in range(0, len(content), 32)]
    assert heads == [(0, 0, 6), (1, 1, 18), (2, 2, -1), (3, 0, 6)]
    assert field_of(moments_in(opened("framed", content))[1]).raw[2, :6].tolist() == [2] * 6


def test_salvage_keeps_the_whole_rays_of_whole_records():
    content = FILES["framed"]()[:40]
    with pytest.raises(rc.RadarCodecError, match="the end of the file"):
        opened("framed", content)
    document = opened("framed", content, salvage=True)
    assert moments_in(document)[1]["azimuth"].tolist() == [1, 1]
    assert document.to_bytes(rebuild=True) == content


def test_one_big_endian_stream_repeats_the_fill_in_that_order():
    coding = RunLengths(">u2", repeats=lambda raw: raw, fill=lambda scope: 0x1234)
    assert coding.unpack(b"\0\2", 0x1234, Budget()) == b"\x12\x34" * 2
