"""`adapters.ArrayField`, over each kind of array that a record can hold."""

import pickle
import zlib

import numpy as np
import pytest

import radarcodec as rc
from radarcodec.adapters import ArrayField, Format, Tables, by_name

SPEC = """
language: 1
kind: binary
name: held
endian: big
root: file
blocks:
  file:
    fields:
      - {name: plain, array: u16, count: 2, shape: "[2]"}
      - {name: wide, array: u24, count: 2, shape: "[2]"}
      - {name: rays, list: ray, count: 2}
      - {name: packed, array: u8, size: rest, compression: zlib}
  ray:
    fields:
      - {name: total, type: u8}
      - {name: cells, array: {columns: {power: u8, speed: i16}}, count: total}
      - {name: odd, array: u24le, count: total}
"""
PACKING = rc.Packing(gain=0.5, offset=1, special={"below_threshold": (0,)})
KINDS = {
    "plain": (lambda root: root.plain, "u2", [2, 2]),
    "wide": (lambda root: root.wide, "u4", [2, 2]),
    "packed": (lambda root: root.packed.view(">u2").reshape(2, 2), "u2", [2, 2]),
    "column": (lambda root: [ray.cells["speed"] for ray in root.rays], "i2", [2, 1]),
    "odd": (lambda root: [ray.odd for ray in root.rays], "u4", [2, 1]),
}


def content(**changed):
    def stored(kind, size, order="big"):
        return [code.to_bytes(size, order) for code in changed.get(kind, (2, 0, 4, 6))]

    cells, odd = [b"\7" + own for own in stored("column", 2)], stored("odd", 3, "little")
    rays = [b"\2", *cells[:2], *odd[:2], b"\1", cells[2], odd[2]]
    stream = zlib.compress(b"".join(stored("packed", 2)))
    return b"".join([*stored("plain", 2), *stored("wide", 3), *rays, stream])


def made(codes, dtype="u1", counts=(2, 2), name="Z"):
    ranges = {"first_range": 50, "gate_length": 100}
    return ArrayField(name, codes, counts=counts, dtype=dtype, packing=PACKING, **ranges)


def volume(document):
    root = Tables(document).root
    fields = by_name(made(lambda o=own: o[0](root), *own[1:], name) for name, own in KINDS.items())
    rays = {"azimuth": [0.0, 1.0], "elevation": 1.0, "time": np.datetime64("2024-06-01", "us")}
    sweep = rc.Sweep(mode="sector", fixed_angle=1, fields=fields, **rays)
    return rc.Volume(latitude=0, longitude=0, altitude=0, sweeps=[sweep])


@pytest.fixture(scope="module")
def own_format(tmp_path_factory):
    (path := tmp_path_factory.mktemp("held") / "held.yaml").write_text(SPEC)
    return Format(path, volume=volume)


@pytest.fixture
def document(own_format, tmp_path):
    (tmp_path / "file").write_bytes(content())
    return rc.open(tmp_path / "file", spec=own_format)


@pytest.mark.parametrize("kind", KINDS)
def test_values_and_reasons_also_after_pickling(document, kind):
    field, is_short = document.volume().sweeps[0].fields[kind], KINDS[kind][2] == [2, 1]
    for own in (field, pickle.loads(pickle.dumps(field))):
        np.testing.assert_array_equal(own.values(), [[2, np.nan], [3, np.nan if is_short else 4]])
        assert own.missing()["below_threshold"].tolist() == [[False, True], [False, False]]
        assert np.sum(own.missing().get("not_scanned", 0)) == is_short
        assert (own.range.tolist(), own.packing) == ([50, 150], PACKING)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("from_bytes", [False, True])
def test_new_values_reach_the_file(document, own_format, kind, from_bytes):
    document = rc.open(content(), spec=own_format) if from_bytes else document
    edited = document.volume()
    field = edited.sweeps[0].fields[kind]
    field.set_values(field.values() + 200)
    if from_bytes:
        assert document.to_bytes() == content() and document.update(edited) == []
    assert document.to_bytes() == content(**{kind: (402, 0, 404, 406)})


def test_raw_is_writable_only_where_that_edits_the_file(document):
    fields = document.volume().sweeps[0].fields
    assert [name for name, own in fields.items() if own.raw.flags.writeable] == ["plain", "packed"]
    fields["packed"].raw += 1
    assert document.to_bytes() == content(packed=(3, 1, 5, 7))


def test_codes_that_cannot_be_stored_change_nothing(document):
    fields = document.volume().sweeps[0].fields
    with pytest.raises(rc.RadarCodecError, match="too large for gates of 3 bytes"):
        fields["odd"].set_raw([[1, 1], [1 << 24, 0]])
    with pytest.raises(rc.RadarCodecError, match="padding"):
        fields["column"].set_raw([[1, 1], [1, 1]])
    with pytest.raises(rc.RadarCodecError, match="store no gates"):
        fields["column"].set_values(np.full((2, 2), 5))
    with pytest.raises(rc.RadarCodecError, match=r"read-only.*set_values and then doc\.update"):
        made(lambda: np.ones((2, 2), "u1")).set_raw(3)
    assert document.to_bytes() == content() and fields["odd"].raw[0, 0] == 2


def test_codes_are_got_late_and_checked():
    field = made(lambda: np.ones((2, 3), "u1"))
    assert field.shape == (2, 2) and len(field.range) == 2
    with pytest.raises(rc.RadarCodecError, match="stated gates"):
        field.values()
    with pytest.raises(rc.RadarCodecError, match="padding_bytes"):
        by_name([made(list, counts=[1 << 20] + [0] * 1000)])


def test_small_streams_do_not_set_off_the_unpacking_of_large_ones(tmp_path):
    (path := tmp_path / "streams.yaml").write_text(
        SPEC.partition("  file:")[0]
        + "  file: {fields: [{name: parts, list: part, size: rest}]}\n"
        + "  part: {fields: [{name: codes, array: u8, compression: zlib}]}\n"
    )
    large = zlib.compress(np.random.default_rng(0).bytes(20_000))
    document = rc.open((zlib.compress(b"ab") + large) * 8, spec=path)
    parts, unpacked = Tables(document).root.parts, document._streams.contents
    assert [len(part.codes) for part in (*parts[::2], parts[1])] == [2] * 8 + [20_000]
    assert len(unpacked) == 9
    assert len(parts[3].codes) + len(parts[5].codes) == 40_000 and len(unpacked) == 12
