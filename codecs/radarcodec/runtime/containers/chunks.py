"""A dataset's chunks through libdeflate, which takes half the time that HDF5 does, or less.

Anything unusual or damaged is left to HDF5, which then handles or explains it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from operator import eq
from typing import Any

import numpy as np
from h5py import h5d
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import DataType
from radarcodec.runtime.containers.files import hdf5_start
from radarcodec.runtime.containers.libraries import require
from radarcodec.runtime.containers.nodes import DEFLATE, SHUFFLE

# Below this, finding the chunks costs more than libdeflate saves.
_LEAST_BYTES = 1 << 14


@dataclass(frozen=True)
class Chunking:
    """Plain numbers in chunks that are deflated, perhaps after a shuffle, and nothing else."""

    dtype: np.dtype[Any]
    shape: tuple[int, ...]
    shuffled: bool
    level: int


def chunking_of(properties: Any, type: DataType) -> Chunking | None:
    is_plain = type.is_number and type.is_plain and type.dtype.itemsize in (1, 2, 4, 8)
    if not is_plain or properties.get_layout() != h5d.CHUNKED:
        return None
    filters = map(properties.get_filter, range(properties.get_nfilters()))
    steps = [(number, *parameters) for number, _, parameters, _ in filters]
    shuffled = steps[:1] == [(SHUFFLE, type.dtype.itemsize)]
    match steps[shuffled:]:
        case [(number, level)] if number == DEFLATE and level <= 9:
            return Chunking(type.dtype, properties.get_chunk(), shuffled, level)
    return None


class ChunkReader:
    """Reads some rows of one dataset, inflating only the chunks that hold them."""

    def __init__(self, file: memoryview, chunking: Chunking, shape: tuple[int, ...]) -> None:
        self._file, self._chunking, self._shape = file, chunking, shape
        self._places: tuple[list[int], list[int]] | None = None

    def read(self, dataset: Any, rows: range) -> NDArray[Any] | None:
        """None leaves them to HDF5."""
        shape, chunk, itemsize = self._shape, self._chunking.shape, self._chunking.dtype.itemsize
        size, chunk_size = len(rows) * math.prod(shape[1:]) * itemsize, math.prod(chunk) * itemsize
        if size < _LEAST_BYTES or len(chunk) != len(shape) or chunk_size > 8 * size + (1 << 24):
            return None
        firsts = [range(0, length, step) for length, step in zip(shape, chunk, strict=True)]
        if self._places is None:
            self._places = _locate(self._file, dataset, firsts)
        (first, skipped), stop = divmod(rows.start, chunk[0]), -(-rows.stop // chunk[0])
        grid = [stop - first, *map(len, firsts[1:])]
        across = math.prod(grid[1:])
        offsets, lengths = (column[first * across : stop * across] for column in self._places)
        parts = _inflate(self._file, zip(offsets, lengths, strict=True), chunk_size)
        if parts is None:
            return None
        whole = _arrange(parts, self._chunking, grid)
        return np.ascontiguousarray(whole[skipped : skipped + len(rows), *map(slice, shape[1:])])


def _locate(file: memoryview, dataset: Any, firsts: list[range]) -> tuple[list[int], list[int]]:
    """The chunks' offsets and lengths in C order; none unless all are there and fully filtered."""
    listed: list[Any] = []
    # After a user block, HDF5's releases disagree on where addresses count from.
    if hdf5_start(file) == 0 and hasattr(dataset, "chunk_iter"):
        dataset.chunk_iter(listed.extend)
    corners, skipped_filters, offsets, lengths = (listed[column::4] for column in range(4))
    if len(corners) != math.prod(map(len, firsts)) or any(skipped_filters):
        return [], []
    return (offsets, lengths) if all(map(eq, corners, product(*firsts))) else ([], [])


def _inflate(
    file: memoryview, places: Iterable[tuple[int, int]], size: int
) -> list[bytearray] | None:
    deflate = require("deflate", "hdf5", "reading HDF5")
    # Threads gain little on small chunks, and lose more than that when the cores are busy.
    try:
        parts = [deflate.zlib_decompress(file[at : at + length], size) for at, length in places]
    except (deflate.DeflateError, ValueError):
        return None
    return parts if set(map(len, parts)) == {size} else None


def _arrange(parts: list[bytearray], chunking: Chunking, grid: list[int]) -> NDArray[Any]:
    """One array from a grid of inflated chunks."""
    dtype, chunk, rank = chunking.dtype, chunking.shape, len(grid)
    is_alone = len(parts) == 1 and isinstance(parts[0], bytearray)
    blocks: NDArray[Any] = np.frombuffer(parts[0] if is_alone else bytearray().join(parts), "u1")
    blocks = blocks.reshape(len(parts), dtype.itemsize if chunking.shuffled else 1, -1)
    # Join the planes of a shuffle in pairs: arithmetic is faster than copying to every nth byte.
    while blocks.shape[1] > 1:
        low, high = blocks[:, ::2], blocks[:, 1::2]
        blocks = high.astype(f"<u{2 * high.itemsize}", order="C")
        blocks *= 256**high.itemsize
        blocks += low
    if grid[1:] == [1] * (rank - 1):
        return blocks.view(dtype).reshape(-1, *chunk[1:])
    paired = [axis for index in range(rank) for axis in (index, rank + index)]
    whole = blocks.view(dtype).reshape(*grid, *chunk).transpose(paired)
    return whole.reshape([count * step for count, step in zip(grid, chunk, strict=True)])


def write_chunks(dataset: Any, type: DataType, data: NDArray[Any]) -> int:
    """Write the rows that fill chunks of whole rows, and return how many they are.

    HDF5 must write the rest: only it knows how a dataset pads and filters a partial chunk.
    """
    if data.nbytes < _LEAST_BYTES or data.shape != dataset.shape:
        return 0
    chunking = chunking_of(dataset.get_create_plist(), type)
    if chunking is None or not chunking.level or chunking.shape[1:] != data.shape[1:]:
        return 0
    deflate = require("deflate", "hdf5", "writing HDF5")
    step = chunking.shape[0]
    filled = len(data) - len(data) % step
    for start in range(0, filled, step):
        block = np.ascontiguousarray(data[start : start + step], chunking.dtype).view(np.uint8)
        if chunking.shuffled:
            block = np.ascontiguousarray(block.reshape(-1, chunking.dtype.itemsize).T)
        corner = (start,) + (0,) * (data.ndim - 1)
        dataset.write_direct_chunk(corner, deflate.zlib_compress(block.data, chunking.level))
    return filled
