"""Putting an array together from its chunks."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter
from functools import lru_cache
from itertools import product
from operator import add, eq, lt, mod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.chunk_indexes import Chunks, Shape
from radarcodec.runtime.containers.hdf5.elements import Element
from radarcodec.runtime.containers.hdf5.fallback import unfiltered_by_library
from radarcodec.runtime.containers.hdf5.filters import (
    Allocate,
    Filters,
    foreign,
    unfiltered,
    unshuffled,
)
from radarcodec.runtime.containers.hdf5.inflating import inflate_into
from radarcodec.runtime.containers.hdf5.read_ahead import Job
from radarcodec.runtime.containers.hdf5.structures import Structures, damaged, lost
from radarcodec.runtime.containers.nodes import DEFLATE, SHUFFLE
from radarcodec.runtime.limits import check_limit

_BYTE = np.dtype(np.uint8)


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
        if len(chunks.corners) == 1:
            return not any(chunks.corners[0])
        firsts = map(range, (0,) * len(self._grid), self._shape, self._chunk)
        return all(map(eq, chunks.corners, product(*firsts)))

    def _within_array(self, chunks: Chunks) -> Chunks:
        if not all(map(lt, chunks.corners, chunks.corners[1:])):
            raise damaged("the chunks of an array are out of order, or two have one place")
        if any(any(map(mod, corner, self._chunk)) for corner in chunks.corners):
            raise damaged("a chunk does not start at a multiple of its shape")
        kept = [row for row in zip(*chunks, strict=True) if all(map(lt, row[0], self._shape))]
        return Chunks(*zip(*kept, strict=True))

    def is_slow_to_inflate(self, sizes: range) -> bool:
        """Whether it and its chunks are of these sizes, and inflating is all the work."""
        is_sized = self._chunk_size in sizes and self._chunk_size * math.prod(self._grid) in sizes
        return is_sized and _planes(self._filters, self._element.size) > 0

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

    def single(self, file: Structures, rows: range, allocate: Allocate) -> Job | None:
        """What gives all its cells, if they are just one deflated chunk, as most fields are.

        All else is done here, so that another thread hardly needs the interpreter.
        """
        _, addresses, sizes, masks = self.chunks
        is_single = self._chunk == self._shape and self.are_all and masks == (0,)
        if (
            not is_single
            or len(rows) < self._shape[0]
            or _planes(self._filters, self._element.size) != 1
        ):
            return None
        file.offset(addresses[0], sizes[0])
        source, shape, cell = file.addressed, self._shape, self._element.cell

        def cells() -> NDArray[Any]:
            made = allocate(shape, cell)
            inflate_into(made, source, addresses, sizes)
            return made

        return cells

    def read(
        self, file: Structures, rows: range, fill: bytes, blank: bytes, allocate: Allocate
    ) -> NDArray[Any]:
        """`blank` stands where no chunk was written, and some filters need the array's `fill`."""
        if not self.are_all and rows.stop > self.whole_rows(file):
            raise lost()
        chunk, corners = self._chunk, self.chunks.corners
        first, stop = rows.start // chunk[0], -(-rows.stop // chunk[0])
        taken = slice(bisect_left(corners, (first * chunk[0],)), bisect_left(corners, (rows.stop,)))
        count, grid = taken.stop - taken.start, [stop - first, *self._grid[1:]]
        shape = (len(rows), *self._shape[1:])
        if not count:
            return filled(shape, self._element, blank)
        # Chunks may be far larger than the part of them that is in the array.
        if spare := count * self._chunk_size - math.prod(shape) * self._element.size:
            check_limit("array_bytes", self._chunk_size)
            check_limit("decompressed_bytes", spare)
        is_final = not spare and count == grid[0]
        blocks = self._unpacked(file, taken, fill, allocate if is_final else np.empty)
        blocks = blocks.reshape(-1).view(self._element.cell)
        if count != math.prod(grid):
            return self._scattered(blocks.reshape(count, *chunk), taken, rows, blank)
        whole = _tiled(blocks, grid, chunk)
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

    def _unpacked(
        self, file: Structures, taken: slice, fill: bytes, allocate: Allocate
    ) -> NDArray[Any]:
        """The bytes of some chunks, end to end."""
        chunks, filters, size = self.chunks, self._filters, self._chunk_size
        addresses, sizes, masks = chunks.addresses[taken], chunks.sizes[taken], chunks.masks[taken]
        ends = list(map(add, addresses, sizes))
        file.offset(0, max(ends))
        if sum(sizes) > len(file.data):
            raise damaged("the chunks of an array overlap")
        if not filters and set(sizes) == {size} and ends[:-1] == list(addresses[1:]):
            return file.addressed[addresses[0] : ends[-1]]
        planes = _planes(filters, self._element.size)
        if planes and not any(masks):
            rows = (allocate if planes == 1 else np.empty)((len(sizes), size), _BYTE)
            inflate_into(rows, file.addressed, addresses, sizes)
            return (
                rows if planes == 1 else unshuffled(rows.reshape(len(rows), planes, -1), allocate)
            )
        pairs = list(zip(map(file.bytes_at, addresses, sizes), masks, strict=True))
        if foreign(filters):
            return unfiltered_by_library(pairs, filters, self._chunk, self._element, fill)
        parts = [unfiltered(own, filters, mask, size) for own, mask in pairs]
        return np.frombuffer(bytearray().join(parts), _BYTE)


@lru_cache(maxsize=64)
def _planes(filters: Filters, value_size: int) -> int:
    """1 for deflate alone, the size of a value for a shuffle and then deflate, and else 0."""
    match filters:
        case [(number, _, _)] if number == DEFLATE:
            return 1
        case [(first, _, (size,)), (second, _, _)] if (first, second) == (SHUFFLE, DEFLATE):
            return size if size == value_size else 0
    return 0


def _tiled(blocks: NDArray[Any], grid: list[int], chunk: Shape) -> NDArray[Any]:
    """One array from a full grid of chunks."""
    shape = [count * step for count, step in zip(grid, chunk, strict=True)]
    if math.prod(grid[1:]) == 1:
        return blocks.reshape(shape)
    paired = [axis for index in range(len(grid)) for axis in (index, len(grid) + index)]
    return np.ascontiguousarray(blocks.reshape(*grid, *chunk).transpose(paired)).reshape(shape)
