"""The shortcuts around bz2 and HDF5 give what the libraries give, or step aside."""

import bz2
import io
import zlib

import h5py
import numpy as np
import pytest

import radarcodec as rc
from radarcodec._bytes import bzip2_blocks as _bzip2_blocks
from radarcodec._bytes.source import load_source
from radarcodec.runtime.containers import chunks, hdf5_write
from radarcodec.runtime.containers.files import Hdf5File
from radarcodec.runtime.containers.hdf5 import arrays, chunked, inflating
from radarcodec.runtime.containers.hdf5_read import Hdf5Object, Image
from radarcodec.runtime.packing import Packing

CONTENT = np.random.default_rng(0).integers(0, 20, 450_000, np.uint8).tobytes()
PACKED = bz2.compress(CONTENT, 1)


@pytest.mark.parametrize(
    "packed", [PACKED, PACKED + bz2.compress(b"") + bz2.compress(CONTENT[:99])]
)
def test_blocks_join_to_what_bz2_gives(packed):
    blocks = list(_bzip2_blocks.blocks_in_threads(packed))
    assert len(blocks) > 4
    assert b"".join(blocks) == bz2.decompress(packed)


def test_a_false_marker_falls_back(monkeypatch):
    find = _bzip2_blocks._find
    false = {_bzip2_blocks._BLOCK: [8 * 70_000]}
    monkeypatch.setattr(_bzip2_blocks, "_find", lambda data, m: find(data, m) + false.get(m, []))
    with pytest.raises(_bzip2_blocks.NotSplittable):
        list(_bzip2_blocks.blocks_in_threads(PACKED))
    assert bytes(load_source(PACKED).data) == CONTENT


@pytest.mark.parametrize("place", [-2, 100_000])
def test_a_wrong_stream_or_block_crc_is_refused(place):
    damaged = bytearray(PACKED)
    damaged[place] ^= 1
    with pytest.raises(rc.RadarCodecError, match="damaged"):
        load_source(damaged)


def stored(values, written=slice(None), userblock_size=0, **layout):
    buffer = io.BytesIO()
    with h5py.File(buffer, "w", userblock_size=userblock_size) as file:
        dataset = file.create_dataset("a", values.shape, values.dtype, compression="gzip", **layout)
        dataset[written] = values[written]
        expected = dataset[...]
    return bytearray(buffer.getvalue()), expected


@pytest.fixture
def inflated(monkeypatch):
    """The number of chunks in each direct read."""
    counts, inflate = [], chunked.inflate_into

    def counting(rows, *streams):
        counts.append(len(rows))
        inflate(rows, *streams)

    monkeypatch.setattr(chunked, "inflate_into", counting)
    return counts


@pytest.mark.parametrize("shuffle", [False, True])
@pytest.mark.parametrize("dtype", ["u1", ">i2", "<f4", ">f8"])
@pytest.mark.parametrize(("shape", "count"), [((100, 500), 1), ((1, 500), 40), ((30, 170), 6)])
def test_chunks_are_put_together_as_hdf5_does(shape, count, dtype, shuffle, inflated):
    values = np.random.default_rng(1).integers(0, 250, (100, 500)).astype(dtype)
    dataset = Hdf5Object(Image(memoryview(stored(values, chunks=shape, shuffle=shuffle)[0])), "/a")
    np.testing.assert_array_equal(dataset.read(slice(35, 75)), values[35:75], strict=True)
    assert inflated == [count]
    np.testing.assert_array_equal(dataset.read(), values, strict=True)
    assert dataset.read().flags.writeable


@pytest.mark.parametrize(
    "unusual",
    [{"written": slice(50), "fillvalue": 7}, {"fletcher32": True}, {"userblock_size": 512}],
)
def test_unusual_storage_is_read(unusual):
    content, expected = stored(np.arange(50_000).reshape(100, 500), chunks=(10, 500), **unusual)
    np.testing.assert_array_equal(Hdf5Object(Image(memoryview(content)), "/a").read(), expected)


def test_a_chunk_may_skip_its_filter():
    content, expected = stored(np.arange(50_000).reshape(100, 500), chunks=(10, 500))
    buffer = io.BytesIO(content)
    with h5py.File(buffer, "r+") as file:
        file["a"].id.write_direct_chunk((20, 0), expected[20:30].tobytes(), filter_mask=1)
    np.testing.assert_array_equal(Hdf5Object(Image(buffer.getbuffer()), "/a").read(), expected)


def test_chunks_are_listed_once_for_all_sweeps(inflated, monkeypatch):
    values = np.arange(50_000).reshape(100, 500)
    content, _ = stored(values, chunks=(1, 500), maxshape=(None, 500))
    dataset = Hdf5Object(Image(memoryview(content)), "/a")
    np.testing.assert_array_equal(dataset.read(slice(0, 30)), values[:30])
    monkeypatch.delattr(arrays, "chunks_of")
    np.testing.assert_array_equal(dataset.read(slice(30, 100)), values[30:])
    assert inflated == [30, 70]


@pytest.fixture
def written(monkeypatch):
    """The number of rows in each direct write."""
    counts = []

    def counting(*arguments):
        counts.append(chunks.write_chunks(*arguments))
        return counts[-1]

    monkeypatch.setattr(hdf5_write, "write_chunks", counting)
    return counts


def inflated_chunks(content):
    with h5py.File(io.BytesIO(content)) as file:
        dataset = file["a"]
        corners = [tuple(axis.start for axis in chunk) for chunk in dataset.iter_chunks()]
        found = map(dataset.id.read_direct_chunk, corners)
        return [(mask, zlib.decompress(packed)) for mask, packed in found]


@pytest.mark.parametrize("shuffle", [False, True])
@pytest.mark.parametrize("dtype", ["u1", ">i2", "<f8"])
@pytest.mark.parametrize(("shape", "rows"), [((100, 500), 100), ((30, 500), 90), ((30, 170), 0)])
def test_chunks_are_written_as_hdf5_does(shape, rows, dtype, shuffle, written):
    values = np.random.default_rng(3).integers(0, 250, (100, 500)).astype(dtype)
    layout = {"chunks": shape, "shuffle": shuffle, "fillvalue": 7}
    theirs = stored(values, **layout)[0]
    rebuilt = Hdf5File(memoryview(theirs)).to_bytes(rebuild=True)
    edited = Hdf5File(memoryview(stored(np.ones_like(values), **layout)[0]))
    edited.root.members["a"].data = np.asfortranarray(values)
    assert inflated_chunks(rebuilt) == inflated_chunks(theirs)
    assert inflated_chunks(edited.to_bytes()) == inflated_chunks(theirs)
    assert written == [rows, rows]


def test_the_library_writes_what_is_unusual(written):
    content, expected = stored(
        np.arange(50_000).reshape(100, 500), fletcher32=True, chunks=(9, 500)
    )
    with h5py.File(io.BytesIO(Hdf5File(memoryview(content)).to_bytes(rebuild=True))) as file:
        assert file["a"].fletcher32
        np.testing.assert_array_equal(file["a"], expected)
    assert written == [0]


def test_the_compression_level_is_followed(written):
    values = np.arange(50_000).reshape(100, 500) ** 2 % 1013
    files = (stored(values, chunks=(100, 500), compression_opts=level)[0] for level in (1, 9))
    fast, small = (len(Hdf5File(memoryview(file)).to_bytes(rebuild=True)) for file in files)
    assert small < fast and written == [100, 100]


@pytest.mark.parametrize("way", ["C library", "package", "zlib"])
@pytest.mark.parametrize("width", [50, 150_000])
def test_each_way_of_inflating_gives_the_values_and_refuses_a_short_chunk(monkeypatch, way, width):
    if way != "C library":
        monkeypatch.setattr(inflating, "_libdeflate", lambda: None)
    if way == "zlib":
        monkeypatch.setattr(inflating, "_inflater", lambda: (inflating._with_zlib, zlib.error))
    values = np.random.default_rng(4).integers(0, 256, (3, width), np.uint8)
    buffer = io.BytesIO(stored(values, chunks=(1, width))[0])
    with h5py.File(buffer, "r+") as file:
        file["a"].id.write_direct_chunk((2, 0), zlib.compress(values[2, 1:].tobytes()))
    dataset = Hdf5Object(Image(buffer.getbuffer()), "/a")
    np.testing.assert_array_equal(dataset.read(slice(0, 2)), values[:2])
    with pytest.raises(rc.RadarCodecError, match=f"no whole zlib stream of {width} bytes"):
        dataset.read()


def test_a_damaged_chunk_is_refused():
    content, _ = stored(np.arange(50_000).reshape(100, 500), chunks=(100, 500))
    content[-500] ^= 0xFF
    with pytest.raises(rc.RadarCodecError, match="/a"):
        Hdf5Object(Image(memoryview(content)), "/a").read()


@pytest.mark.parametrize("dtype", ["u1", "i1", ">i2"])
@pytest.mark.parametrize("shape", [(301, 301), (300, 400)])
def test_looking_codes_up_equals_computing_them(dtype, shape):
    raw = np.random.default_rng(2).integers(-300, 300, shape).astype(dtype)[::-1]
    expected = np.where(raw == 7, np.nan, raw.astype(float) * 0.1 - 3).astype(np.float32)
    found = Packing(0.1, -3, {"missing": (7,)}).values(raw)
    np.testing.assert_array_equal(found, expected, strict=True)


@pytest.mark.parametrize("dtype", ["<f4", ">f4", "<f8"])
def test_blanking_floats_keeps_every_other_bit(dtype):
    raw = np.array([-0.0, 0.0, np.inf, -np.inf, 1e-42, np.nan, -9999, 7, 1.5], dtype)
    expected = np.where(np.isin(raw, (-9999, 7)), np.nan, raw).astype(dtype[1:])
    found = Packing(special={"missing": (-9999, np.nan), "other": (7,)}).values(raw)
    assert found.tobytes() == expected.tobytes()
