"""Edits of ODIM and netCDF-4 that keep their size, and the offsets that `diff` and `dump` give."""

import io
import re
import struct

import h5py
import netCDF4
import numpy as np
import pytest
from commands import run
from corpus import corpus_file
from every_file import KINDS
from hdf5_variants import FILTERS, GRID, by_h5py, storage
from tree_files import odim_scan

import radarcodec as rc

TREES = [kind for kind in KINDS if kind.format in ("odim", "cfradial1", "cfradial2")]
UNCOMPRESSED = ["contiguous", "compact", "implicit"] + [
    f"{filters}/{index}"
    for filters in ("none", "shuffle", "fletcher32")
    for index in ("single", "fixed", "extensible", "tree")
]


def changed(before, after):
    assert len(before) == len(after)
    return np.flatnonzero(np.frombuffer(before, "u1") != np.frombuffer(after, "u1")).tolist()


def assert_only(before, after, offset, size):
    """Those bytes changed, and at most one checksum."""
    own = range(offset, offset + size)
    others = [at for at in changed(before, after) if at not in own]
    assert before[own.start : own.stop] != after[own.start : own.stop]
    assert not others or others[-1] - others[0] < 4


def scan_with(more, libver, **options):
    def fill(file):
        with h5py.File(io.BytesIO(odim_scan())) as scan:
            file.attrs.update(scan.attrs)
            for name in scan:
                scan.copy(name, file)
        more(file.create_group("more"))

    return by_h5py(fill, libver, **options)


@pytest.fixture(scope="module", params=["earliest", "latest"])
def arrays(request):
    def more(group):
        storage(group)
        group.create_dataset("both", data=GRID * 1.0, **FILTERS["shuffle"], fletcher32=True)

    return scan_with(more, request.param, userblock_size=512)


def member(document, path):
    view = document.root
    for name in path.split("/"):
        view = view.members[name]
    return view


@pytest.mark.parametrize("name", [*UNCOMPRESSED, "both"])
def test_a_value_of_an_uncompressed_array(arrays, name):
    document = rc.open(arrays)
    member(document, f"more/{name}").raw[19, 29] = -3
    edited = document.to_bytes()
    assert 0 < len(changed(arrays, edited)) <= 8 + 4
    with h5py.File(io.BytesIO(edited)) as file:
        np.testing.assert_array_equal(file["more"][name], np.where(GRID == 600, -3, GRID))
    (found,) = rc.diff(arrays, edited)
    if name.partition("/")[0] not in ("shuffle", "both"):
        assert struct.unpack_from("<h", edited, found.right_offset) == (-3,)
        assert_only(arrays, edited, found.right_offset, 2)


@pytest.mark.parametrize("name", ["unwritten", "no_chunks_yet", "deflate/fixed"])
def test_a_value_that_has_no_room_is_still_written(arrays, name):
    document = rc.open(arrays)
    member(document, f"more/{name}").raw.flat[1] = 99
    with h5py.File(io.BytesIO(edited := document.to_bytes())) as file:
        assert file["more"][name][...].flat[1] == 99
        if name == "deflate/fixed":
            (found,) = rc.diff(arrays, edited)
            stored = file["more"][name].id.read_direct_chunk((0, 0))[1]
            assert edited[found.right_offset :].startswith(stored)


@pytest.mark.parametrize("libver", ["earliest", "latest"])
@pytest.mark.parametrize("count", [1, 7, 60])
def test_attributes_in_headers_and_heaps(libver, count):
    def more(group):
        for number in range(count):
            group.attrs[f"n{number}"] = np.array(number, ">f4")
            group.create_group(f"g{number}")  # So that the header must be continued.
        group.attrs["roomy"] = np.array(b"rain", "S9")
        group.attrs["long"] = np.arange(2000.0)

    content = scan_with(more, libver)
    edits = {f"n{count - 1}": 2.5, "roomy": "hail", "long": np.r_[np.arange(1999.0), 7]}
    stored = [struct.pack(">f", 2.5), b"hail", edits["long"].tobytes()]
    for (name, value), expected in zip(edits.items(), stored, strict=True):
        document = rc.open(content)
        member(document, "more").attributes[name] = value
        (found,) = rc.diff(content, edited := document.to_bytes())
        assert edited[found.right_offset :].startswith(expected)
        assert_only(content, edited, found.left_offset, len(expected))
        with h5py.File(io.BytesIO(edited)) as file:
            assert np.array_equal(file["more"].attrs[name], b"hail" if name == "roomy" else value)


@pytest.mark.parametrize("kind", TREES, ids=str)
def test_set_diff_and_hex_agree_on_the_place(kind, tmp_path):
    (old := tmp_path / "old").write_bytes(content := kind.make())
    run("set", old, f"{kind.text_path}=Q{kind.text[1:]}", "-o", tmp_path / "new")
    (found,) = rc.diff(old, tmp_path / "new")
    assert found.left_offset == found.right_offset == content.index(kind.text.encode())
    assert_only(content, (tmp_path / "new").read_bytes(), found.left_offset, 1)
    shown = run("dump", "--hex", old, kind.text_path)
    assert re.match(rf" *{found.left_offset}  {kind.text[:4].encode().hex(' ')}", shown)


@pytest.mark.parametrize("kind", [kind for kind in TREES if kind.rays], ids=str)
def test_an_update_of_the_altitude(kind):
    document = rc.open(content := kind.make())
    document.update(document.volume().replace(altitude=77.5))
    (found,) = rc.diff(content, edited := document.to_bytes())
    assert_only(content, edited, found.left_offset, 8)
    stored = edited[found.left_offset :][:8]
    assert 77.5 in (*struct.unpack("<d", stored), *struct.unpack(">d", stored))


@pytest.mark.parametrize(
    "name", ["cfradial/MLL2217907250U.003.nc", "cfradial/houkasacrcfrM1.a1.20210922.150006.nc"]
)
def test_netcdf_reads_a_real_file_after_many_edits(name):
    document = rc.open(content := corpus_file(name).read_bytes())
    with netCDF4.Dataset("old", memory=content) as old:
        units = {key: own.units for key, own in old.variables.items() if getattr(own, "units", "")}
    for key, text in units.items():
        document.root.members[key].attributes["units"] = f"Q{text[1:]}"
    edited = document.to_bytes()
    assert len(units) < len(changed(content, edited)) <= 5 * len(units)
    with netCDF4.Dataset("new", memory=edited) as new:
        assert all(new[key].units == f"Q{text[1:]}" for key, text in units.items())


def test_hex_of_what_has_no_bytes_or_is_damaged(arrays, tmp_path):
    (path := tmp_path / "scan.h5").write_bytes(arrays)
    assert "no bytes of its own" in run("dump", "--hex", path, "more/unwritten", status=2)
    assert "selects nothing" in run("dump", "--hex", path, "more/compact[20]", status=2)
    assert "58 02" in run("dump", "--hex", path, "more/contiguous[-1, -1]")
    path.write_bytes(arrays[:3000])
    assert "superblock.signature" in run("dump", "--hex", path, status=2)


def test_a_salvaged_file_keeps_its_own_offsets(tmp_path):
    content = scan_with(lambda group: group.create_dataset("last", data=GRID * 1.0), "earliest")
    (path := tmp_path / "cut.h5").write_bytes(content[:-100])
    assert run("roundtrip", "--salvage", path).count(f"identical, {len(content) - 100} bytes")
    shown = run("dump", "--hex", "--salvage", path, "what/source")
    assert int(shown.split()[0]) == content.index(b"NOD:")
