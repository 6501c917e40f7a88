"""The shortcuts around bz2 and HDF5 give what the libraries give, or step aside."""

import bz2
import io

import h5py
import numpy as np
import pytest

import radarcodec as rc
from radarcodec import _bzip2_blocks
from radarcodec._source import load_source
from radarcodec.runtime.tree import chunks
from radarcodec.runtime.tree.hdf5_read import Hdf5Object, Image
from radarcodec.runtime.tree.packing import Packing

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
    counts, inflate = [], chunks._inflate

    def counting(*arguments):
        blocks = inflate(*arguments)
        counts.append(blocks is not None and len(blocks))
        return blocks

    monkeypatch.setattr(chunks, "_inflate", counting)
    return counts


@pytest.mark.parametrize("shuffle", [False, True])
@pytest.mark.parametrize("dtype", ["u1", ">i2", "<f8"])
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
def test_the_library_reads_what_is_unusual(unusual, inflated):
    content, expected = stored(np.arange(50_000).reshape(100, 500), chunks=(10, 500), **unusual)
    np.testing.assert_array_equal(Hdf5Object(Image(memoryview(content)), "/a").read(), expected)
    assert not any(inflated)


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
