"""Any HDF5 file as records: what is claimed, what is rebuilt, and what an edit of them does."""

import io
import json
import statistics
import subprocess
from functools import cache

import h5py
import numpy as np
import pytest
from commands import run
from corpus import corpus_file, corpus_names
from hdf5_variants import GRID, VARIANTS, by_h5py
from tree_files import listing, odim_scan

import radarcodec as rc
from radarcodec.formats import hdf5

# The libraries moved a group or a header in these, and left the old bytes behind.
REWRITTEN = {"links-earliest", "shortest_addresses", "kept_free_space", "paged"}
REWRITTEN |= {"netcdf4", "netcdf4_classic"}


@cache
def made(name):
    return VARIANTS[name]()


def records(document, *kinds):
    return [own for own in document.root.structures if isinstance(own.content, kinds)]


def extents_by_h5py(content):
    """Where the library says that the values of each array are."""
    found = set()

    def note(name, array):
        if not isinstance(array, h5py.Dataset) or array.is_virtual or array.external:
            return
        if array.chunks:
            array.id.chunk_iter(lambda chunk: found.add((chunk.byte_offset, chunk.size)))
        elif array.id.get_offset() is not None and array.id.get_storage_size():
            found.add((array.id.get_offset(), array.id.get_storage_size()))

    with h5py.File(io.BytesIO(content)) as file:
        file.visititems(note)
    return found


@pytest.mark.parametrize("name", VARIANTS)
def test_every_variant_is_rebuilt_from_values(name):
    document = rc.open(content := made(name))
    assert document.format == "hdf5" and document.validate() == []
    rebuilt = document._round_trip()
    assert rebuilt.ok and rebuilt.opaque_bytes < 0.02 * len(content)
    unclaimed = b"".join(own.content for own in records(document, bytes))
    assert name in REWRITTEN or not unclaimed.strip(b"\0")


@pytest.mark.parametrize("name", [name for name in VARIANTS if "user_block" not in name])
def test_values_are_claimed_where_the_library_has_them(name):
    kinds = [getattr(hdf5, name) for name in dir(hdf5) if name.endswith("Values")]
    claimed = [(own.address, own.size) for own in records(rc.open(made(name)), *kinds)]
    expected = extents_by_h5py(made(name))
    # The chunks of an implicit index are one piece.
    assert sum(size for _, size in claimed) == sum(size for _, size in expected) > 0
    assert {address for address, _ in claimed} <= {address for address, _ in expected}


@pytest.mark.parametrize(("count", "index"), [(3, hdf5.SharedList), (70, hdf5.TreeLeaf)])
def test_messages_in_the_shared_heap(count, index, tmp_path):
    def fill(file):
        for number in range(count):
            array = file.create_dataset(f"a{number}", data=GRID[0, : 1 + number], compression=1)
            array.attrs["number"] = number

    (source := tmp_path / "source").write_bytes(by_h5py(fill))
    listing("h5dump", "-H", source)  # Skips without the tools.
    shared = [f"--ssize=1:{kind}" for kind in ("dspace", "dtype", "pline", "attr")]
    subprocess.run(["h5repack", "-L", *shared, source, tmp_path / "shared"], check=True)
    document = rc.open(tmp_path / "shared")
    assert records(document, hdf5.SharedTable) and records(document, index)
    assert document._round_trip().ok
    chunks = records(document, hdf5.DeflatedValues)
    assert len(chunks) == count
    assert all(own.content.content.content.values[0] == 1 for own in chunks)


def test_the_corpus_is_rebuilt_byte_for_byte():
    shares = []
    for folder in ("odim", "cfradial", "more", "foreign"):
        for path in map(corpus_file, corpus_names(folder)):
            if path.read_bytes().startswith(b"\x89HDF"):
                (report,) = json.loads(run("roundtrip", "--json", path))
                assert report["message"].startswith("identical"), path
                shares.append(report["opaque_bytes"] / path.stat().st_size)
    assert len(shares) > 40 and statistics.median(shares) < 0.002 and max(shares) < 0.03


def test_a_rebuild_of_a_tree_goes_through_its_records():
    content = odim_scan(finish=lambda file: file.create_dataset("x", data=GRID, fletcher32=True))
    assert rc.open(content).to_bytes(rebuild=True) == content
    damaged = content.replace(GRID.tobytes(), GRID[::-1].tobytes())
    assert rc.open(damaged).to_bytes() == damaged
    with pytest.raises(rc.RadarCodecError, match="fletcher32 checksum"):
        rc.open(damaged).to_bytes(rebuild=True)


def test_the_library_reads_edited_records():
    def fill(file):
        file.create_dataset("checked", data=GRID, fletcher32=True, chunks=GRID.shape)
        file.attrs.update({f"number {number}": number for number in range(20)})

    document = rc.open(by_h5py(fill, "latest"))
    (chunk,) = records(document, hdf5.CheckedValues)
    chunk.content.content.values[0] = -5
    for block in records(document, hdf5.DirectBlock):
        for stored in block.content.objects:
            stored.body.values += 100
    with h5py.File(io.BytesIO(document.to_bytes())) as file:
        assert file["checked"][0, :2].tolist() == [-5, 2]
        assert sorted(file.attrs.values()) == list(range(100, 120))


def test_a_file_behind_a_block_that_was_added_later():
    content = b"#!" + bytes(510) + made("storage-latest")
    document = rc.open(content)
    assert document.root.user_block.startswith(b"#!")
    assert document._round_trip().opaque_bytes < 0.02 * len(content)


def test_an_unknown_message_is_kept():
    content = by_h5py(lambda file: file.id.set_comment(b"/", b"A remark"))
    content = content.replace(b"\x0d\x00\x10\x00\0\0\0\0A rem", b"\x77\x00\x10\x00\0\0\0\0A rem")
    document = rc.open(content)
    assert [found.severity for found in document.validate()] == ["warning"]
    assert document.to_bytes(rebuild=True) == content


def test_a_cut_off_file_is_refused_or_salvaged():
    cut = made("storage-earliest")[:-700]
    with pytest.raises(rc.RadarCodecError, match="as the superblock says"):
        rc.open(cut, "hdf5")
    document = rc.open(cut, "hdf5", salvage=True)
    assert any(found.severity == "error" for found in document.validate())
    plain = records(document, hdf5.PlainValues)
    assert any(np.array_equal(own.content.values, GRID.ravel()) for own in plain)
    assert document.to_bytes(rebuild=True) == cut
