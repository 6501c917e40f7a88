"""Putting an array together from its chunks."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter
from itertools import product
from operator import add, lt, mod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.chunk_indexes import Chunks, Shape
from radarcodec.runtime.containers.hdf5.elements import Element
from radarcodec.runtime.containers.hdf5.fallback import unfiltered_by_library
from radarcodec.runtime.containers.hdf5.filters import (
    Bytes,
    Filters,
    foreign,
    inflated,
    unfiltered,
    unshuffled,
)
from radarcodec.runtime.containers.hdf5.structures import Structures, damaged, lost
from radarcodec.runtime.containers.nodes import DEFLATE, SHUFFLE
from radarcodec.runtime.limits import check_limit


def filled(shape: Shape, element: Element, fill: bytes) -> NDArray[Any]:
    """Values that were never written."""
    if not any(fill):
        return np.zeros(shape, element.cell)
    return np.full(shape, np.frombuffer(fill, element.cell)[0], element.cell)


class ChunkedArray:
    """It gives cells, which are the stored bytes of each value, and unpacks only what it must."""

    def __init__(
        self,
        chunks: Chunks,
        are_all: bool,
        shape: Shape,
        chunk: Shape,
        filters: Filters,
        element: Element,
    ) -> None:
        self._shape, self._chunk, self._filters, self._element = shape, chunk, filters, element
        self._chunk_size = math.prod(chunk) * element.size
        self._grid = [-(-length // step) for length, step in zip(shape, chunk, strict=True)]
        self.chunks = chunks if self._is_complete(chunks) else self._within_array(chunks)
        self.are_all = are_all

    def _is_complete(self, chunks: Chunks) -> bool:
        if not 0 < len(chunks.corners) == math.prod(self._grid):
            return False
        firsts = map(range, (0,) * len(self._grid), self._shape, self._chunk)
        return chunks.corners == list(product(*firsts))

    def _within_array(self, chunks: Chunks) -> Chunks:
        if any(any(map(mod, corner, self._chunk)) for corner in chunks.corners):
            raise damaged("a chunk does not start at a multiple of its shape")
        kept = [row for row in zip(*chunks, strict=True) if all(map(lt, row[0], self._shape))]
        return Chunks(*zip(*kept, strict=True))

    def whole_rows(self, file: Structures) -> int:
        """How many of its first rows a file that is cut off still has."""
        room, across = len(file.data) - file.origin, math.prod(self._grid[1:])
        rows = self._shape[0]
        if not self.are_all:
            # A chunk that is not listed may be lost or unwritten, so only full rows count.
            counts = Counter(corner[0] for corner in self.chunks.corners)
            firsts = range(0, rows, self._chunk[0])
            rows = next((first for first in firsts if counts[first] < across), rows)
        listed = zip(*self.chunks, strict=True)
        return min([rows, *(corner[0] for corner, at, size, _ in listed if at + size > room)])

    def read(self, file: Structures, rows: range, fill: bytes, blank: bytes) -> NDArray[Any]:
        """`blank` stands where no chunk was written, and some filters need the array's `fill`."""
        if not self.are_all and rows.stop > self.whole_rows(file):
            raise lost()
        chunk, corners = self._chunk, self.chunks.corners
        first, stop = rows.start // chunk[0], -(-rows.stop // chunk[0])
        taken = slice(*(bisect_left(corners, (row * chunk[0],)) for row in (first, stop)))
        count, grid = taken.stop - taken.start, [stop - first, *self._grid[1:]]
        shape = (len(rows), *self._shape[1:])
        if not count:
            return filled(shape, self._element, blank)
        # Chunks may be far larger than the part of them that is in the array.
        check_limit("array_bytes", self._chunk_size)
        spare = count * self._chunk_size - math.prod(shape) * self._element.size
        check_limit("decompressed_bytes", spare)
        blocks = self._unpacked(file, taken, fill).reshape(-1).view(self._element.cell)
        if count == math.prod(grid):
            whole = _tiled(blocks, grid, chunk)
        else:
            return self._scattered(blocks.reshape(count, *chunk), taken, rows, blank)
        if whole.shape == shape:
            return whole
        skipped = rows.start - first * chunk[0]
        return np.ascontiguousarray(whole[skipped : skipped + len(rows), *map(slice, shape[1:])])

    def _scattered(
        self, blocks: NDArray[Any], taken: slice, rows: range, blank: bytes
    ) -> NDArray[Any]:
        cells = filled((len(rows), *self._shape[1:]), self._element, blank)
        for block, (row, *others) in zip(blocks, self.chunks.corners[taken], strict=True):
            block = block[max(rows.start - row, 0) :]
            corner = (max(row - rows.start, 0), *others)
            target = cells[*map(slice, corner, map(add, corner, block.shape))]
            target[...] = block[*map(slice, target.shape)]
        return cells

    def _unpacked(self, file: Structures, taken: slice, fill: bytes) -> NDArray[Any]:
        """The bytes of some chunks, end to end."""
        _, addresses, sizes, masks = (column[taken] for column in self.chunks)
        filters, size, element = self._filters, self._chunk_size, self._element
        ends = list(map(add, addresses, sizes))
        file.offset(max(ends) - 1, 1)
        if sum(sizes) > len(file.data):
            raise damaged("the chunks of an array overlap")
        if not filters and set(sizes) == {size} and ends[:-1] == list(addresses[1:]):
            return np.frombuffer(file.bytes_at(addresses[0], sum(sizes)), np.uint8)
        data = file.data[file.origin :]
        stored = [data[start:end] for start, end in zip(addresses, ends, strict=True)]
        pairs = zip(stored, masks, strict=True)
        if foreign(filters):
            return unfiltered_by_library(list(pairs), filters, self._chunk, element, fill)
        steps = [(number, values) for number, _, values in filters]
        is_shuffled = steps[:1] == [(SHUFFLE, (element.size,))]
        if any(masks) or [number for number, _ in steps[is_shuffled:]] != [DEFLATE]:
            return _joined([unfiltered(own, filters, mask, size) for own, mask in pairs])
        parts = inflated(stored, size)
        if (lengths := set(map(len, parts))) != {size}:
            raise damaged(f"a chunk holds {min(lengths - {size})} bytes, not {size}")
        if is_shuffled:
            return unshuffled(_joined(parts).reshape(len(parts), element.size, -1))
        return _joined(parts)


def _joined(parts: list[Bytes]) -> NDArray[np.uint8]:
    is_alone = len(parts) == 1 and isinstance(parts[0], bytearray)
    return np.frombuffer(parts[0] if is_alone else bytearray().join(parts), np.uint8)


def _tiled(blocks: NDArray[Any], grid: list[int], chunk: Shape) -> NDArray[Any]:
    """One array from a full grid of chunks."""
    shape = [count * step for count, step in zip(grid, chunk, strict=True)]
    if math.prod(grid[1:]) == 1:
        return blocks.reshape(shape)
    paired = [axis for index in range(len(grid)) for axis in (index, len(grid) + index)]
    return np.ascontiguousarray(blocks.reshape(*grid, *chunk).transpose(paired)).reshape(shape)
