"""Inflating a dataset's chunks with libdeflate, which takes half the time that HDF5 does."""

from __future__ import annotations

import math
from itertools import product
from typing import Any

import numpy as np
from h5py import h5d
from numpy.typing import NDArray

from radarcodec.runtime.tree.containers import hdf5_start
from radarcodec.runtime.tree.libraries import require
from radarcodec.runtime.tree.nodes import DEFLATE, SHUFFLE

# Below this, finding the chunks costs more than inflating them faster saves.
_LEAST_BYTES = 1 << 14


def read_chunks(
    file: memoryview, dataset: Any, dtype: np.dtype[Any], shape: tuple[int, ...], rows: range
) -> NDArray[Any] | None:
    """Some rows of plain numbers, inflating only the chunks that hold them.

    None for anything unusual or damaged, which the library then reads or explains.
    """
    size = len(rows) * math.prod(shape[1:]) * dtype.itemsize
    # After a user block, HDF5's releases disagree on where addresses count from.
    if size < _LEAST_BYTES or hdf5_start(file) != 0:
        return None
    properties = dataset.get_create_plist()
    if properties.get_layout() != h5d.CHUNKED or not hasattr(dataset, "chunk_iter"):
        return None
    filters = [properties.get_filter(index) for index in range(properties.get_nfilters())]
    shuffled = [step[0] for step in filters] == [SHUFFLE, DEFLATE]
    if [step[0] for step in filters] != [DEFLATE] and not shuffled:
        return None
    if shuffled and tuple(filters[0][2]) != (dtype.itemsize,):
        return None
    chunk = properties.get_chunk()
    if len(chunk) != len(shape) or math.prod(chunk) * dtype.itemsize > 8 * size + (1 << 24):
        return None
    firsts = [range(rows.start - rows.start % chunk[0], rows.stop, chunk[0])]
    firsts += [range(0, length, step) for length, step in zip(shape[1:], chunk[1:], strict=True)]
    blocks = _inflate(file, dataset, firsts, math.prod(chunk) * dtype.itemsize)
    if blocks is None:
        return None
    if shuffled and dtype.itemsize > 1:
        planes, blocks = blocks.reshape(len(blocks), dtype.itemsize, -1), np.empty_like(blocks)
        for byte in range(dtype.itemsize):
            blocks[:, byte :: dtype.itemsize] = planes[:, byte]
    grid, rank = [len(axis) for axis in firsts], len(shape)
    paired = [axis for index in range(rank) for axis in (index, rank + index)]
    whole = blocks.view(dtype).reshape(*grid, *chunk).transpose(paired)
    whole = whole.reshape([count * step for count, step in zip(grid, chunk, strict=True)])
    skipped = rows.start - firsts[0].start
    return np.ascontiguousarray(whole[skipped : skipped + len(rows), *map(slice, shape[1:])])


def _inflate(file: memoryview, dataset: Any, firsts: list[range], size: int) -> NDArray[Any] | None:
    """The bytes of each chunk that starts at these indexes, a row each, in C order."""
    deflate = require("deflate", "hdf5", "reading HDF5")
    stored: list[Any] = []
    dataset.chunk_iter(stored.append)
    wanted = sorted(chunk for chunk in stored if chunk[0][0] in firsts[0])
    if len(wanted) != math.prod(map(len, firsts)):
        return None
    parts = []
    for corner, (start, skipped_filters, offset, length) in zip(
        product(*firsts), wanted, strict=True
    ):
        if start != corner or skipped_filters:
            return None
        try:
            parts.append(deflate.zlib_decompress(file[offset : offset + length], size))
        except (deflate.DeflateError, ValueError):
            return None
        if len(parts[-1]) != size:
            return None
    joined = (
        parts[0] if len(parts) == 1 and isinstance(parts[0], bytearray) else bytearray().join(parts)
    )
    return np.frombuffer(joined, np.uint8).reshape(len(parts), size)
