"""Listing the chunks of an array, whichever kind of index it has."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter, mul
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.btrees import chunk_leaves, tree_records
from radarcodec.runtime.containers.hdf5.structures import NO_SCOPE, Structures, Visits, damaged
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.hdf5 import functions, readers, records
from radarcodec_generated.hdf5.enums import IndexType

Shape = tuple[int, ...]
Most = tuple[int | None, ...]

_CHUNK_RECORDS = (10, 11)
_EDGES_UNFILTERED = 1
_EVERY_FILTER = 0xFFFFFFFF


class Chunks(NamedTuple):
    """Those that were written, a column for each fact, with the last axis fastest."""

    corners: Sequence[Shape] = ()
    """The index of each one's first value."""
    addresses: Sequence[int] = ()
    sizes: Sequence[int] = ()
    masks: Sequence[int] = ()
    """A bit for each filter that it skipped."""


def chunk_sizes(storage: Any) -> Shape:
    """The shape of a chunk, and then the size of one value."""
    if isinstance(storage, records.IndexedStorage):
        return tuple(own.size for own in storage.sizes)
    return tuple(storage.sizes.tolist())


def chunks_of(file: Structures, storage: Any, shape: Shape, most: Most) -> tuple[Chunks, bool]:
    """`storage` is that of a layout message, and `most` the shape to which the array can grow.

    The second result is false if a cut has taken the end of the index.
    """
    sizes = chunk_sizes(storage)
    if len(sizes) != len(shape) + 1 or not shape or not all(sizes):
        raise damaged(f"chunks of the shape {sizes[:-1]} do not suit an array of the shape {shape}")
    if storage.address == file.unset:
        return Chunks(), True
    is_indexed, is_whole = isinstance(storage, records.IndexedStorage), False
    parts: list[Any] = []
    with file.passing_over_lost():
        walk = (
            _indexed_rows(file, storage, sizes, shape, most)
            if is_indexed
            else chunk_leaves(file, storage.address, len(sizes))
        )
        for part in walk:
            parts.append(part)  # One by one, to keep those before a cut.
        is_whole = True
    columns = _columns_of_rows(parts) if is_indexed else _columns_of_leaves(parts)
    if not columns:
        return Chunks(), is_whole
    stored_sizes, masks, *axes, _, addresses = columns
    # The fields of a file mostly have the same corners.
    corners = file.once(("corners", *axes), lambda: list(zip(*axes, strict=True)))
    return Chunks(corners, addresses, stored_sizes, masks), is_whole


def _columns_of_rows(rows: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
    return list(zip(*sorted(rows, key=itemgetter(slice(2, None))), strict=True))


def _columns_of_leaves(leaves: list[NDArray[np.void]]) -> list[tuple[int, ...]]:
    if len(leaves) < 2:
        return list(zip(*leaves[0].tolist(), strict=True)) if leaves else []
    entries = np.frombuffer(b"".join(map(np.ndarray.tobytes, leaves)), leaves[0].dtype)
    return [tuple(entries[name].tolist()) for name in entries.dtype.names or ()]


def _indexed_rows(
    file: Structures, storage: Any, sizes: Shape, shape: Shape, most: Most
) -> Iterator[tuple[int, ...]]:
    """With the columns that a version 1 tree has."""
    chunk, whole = sizes[:-1], math.prod(sizes)
    for place, address, size, mask in _places(file, storage, sizes, most):
        corner = tuple(map(mul, place, chunk))
        ends = zip(corner, chunk, shape, strict=True)
        if storage.flags & _EDGES_UNFILTERED and any(a + b > length for a, b, length in ends):
            mask = _EVERY_FILTER
        yield whole if size is None else size, mask or 0, *corner, 0, address


def _places(
    file: Structures, storage: Any, sizes: Shape, most: Most
) -> Iterator[tuple[Sequence[int], int, int | None, int | None]]:
    """Each chunk's place, counted in chunks, with its address, stored size and mask."""
    kind, address, rank = storage.index_type, storage.address, len(most)
    if kind == IndexType.SINGLE:
        yield (0,) * rank, address, storage.single_size, storage.single_mask
        return
    if kind == IndexType.TREE:
        for own in tree_records(file, address, _CHUNK_RECORDS, rank):
            yield own.place.tolist(), own.address, own.size, own.filter_mask
        return
    if most.count(None) != (kind == IndexType.EXTENSIBLE_ARRAY):
        raise damaged("an array's index of chunks does not suit the way in which it can grow")
    # The others number the chunks of the largest shape, with an unlimited axis slowest.
    grid = {
        axis: max(-(-size // sizes[axis]), 1) for axis, size in enumerate(most) if size is not None
    }
    entries: Iterable[tuple[int, Any]]
    if kind == IndexType.IMPLICIT:
        count, whole = math.prod(grid.values()), math.prod(sizes)
        file.offset(address, count * whole)
        check_limit("records", count)
        file.charge(count * whole)
        entries = ((n, records.ChunkEntry(address=address + n * whole)) for n in range(count))
    elif kind == IndexType.FIXED_ARRAY:
        entries = _fixed_array(file, address)
    elif kind == IndexType.EXTENSIBLE_ARRAY:
        entries = _extensible_array(file, address)
    else:
        raise damaged(f"{kind} is no kind of chunk index")
    for number, entry in entries:
        if entry.address != file.unset:
            place = [0] * rank
            for axis in reversed(grid):
                number, place[axis] = divmod(number, grid[axis])
            if None in most:
                place[most.index(None)] = number
            elif number:
                raise damaged("an array has more chunks than it can hold")
            yield place, entry.address, entry.size, entry.filter_mask


def _pages(
    file: Structures, array: Any, address: int, written: Iterable[int], first: int, count: int
) -> Iterator[tuple[int, Any]]:
    """The entries from the number `first` on, in the pages that start at an address."""
    page = 1 << array.page_bits
    step = functions.page_span(NO_SCOPE, page, array.entry_size)
    for number in written:
        given = file.offset_size, array.entry_size, min(page, count - number * page)
        entries = file.read(readers.ARRAY_PAGE, address + number * step, *given).entries
        yield from enumerate(entries, first + number * page)


def _written(flags: Any, first: int, count: int) -> list[int]:
    """Which of `count` pages were written, if their bits start at the bit `first`."""
    bits = np.unpackbits(flags[first // 8 : (first + count + 7) // 8])[first % 8 :][:count]
    written: list[int] = np.flatnonzero(bits).tolist()
    return written


def _fixed_array(file: Structures, address: int) -> Iterator[tuple[int, Any]]:
    array = file.read(readers.FIXED_ARRAY, address, file.offset_size, file.length_size)
    if array.block_address == file.unset:
        return
    count, page = array.entry_count, 1 << array.page_bits
    pages = -(-count // page) if count > page else 0
    given = file.offset_size, array.entry_size, count, pages
    block, after = file.sized(readers.FIXED_ARRAY_BLOCK, array.block_address, *given)
    if pages:
        yield from _pages(file, array, after, _written(block.page_flags, 0, pages), 0, count)
    else:
        yield from enumerate(block.entries)


def _extensible_array(file: Structures, address: int) -> Iterator[tuple[int, Any]]:
    array = file.read(readers.EXTENSIBLE_ARRAY, address, file.offset_size, file.length_size)
    if array.index_address == file.unset:
        return
    rows = array.count_bits - array.min_entries.bit_length() + 2
    first_rows = 2 * (array.min_blocks.bit_length() - 1)
    are_powers = array.min_entries.bit_count() == array.min_blocks.bit_count() == 1
    if not are_powers or not first_rows <= rows <= 65:
        raise damaged("the settings of an extensible array contradict each other")
    counts = array.index_entries, 2 * (array.min_blocks - 1), rows - first_rows
    given = file.offset_size, array.entry_size, *counts
    index = file.read(readers.EXTENSIBLE_INDEX_BLOCK, array.index_address, *given)
    yield from enumerate(index.entries)
    words, visits = (file.offset_size, (array.count_bits + 7) // 8), Visits()
    direct, start = index.block_addresses.tolist(), array.index_entries
    for row in range(rows):
        blocks, count = 1 << row // 2, array.min_entries << (row + 1) // 2
        pages = count >> array.page_bits if count > 1 << array.page_bits else 0
        addresses, flags = [], None
        if row < first_rows:
            addresses, direct = direct[:blocks], direct[blocks:]
        elif (address := int(index.secondary_addresses[row - first_rows])) != file.unset:
            secondary = file.read(
                readers.EXTENSIBLE_SECONDARY_BLOCK, visits.enter(address), *words, blocks, pages
            )
            addresses, flags = secondary.block_addresses.tolist(), secondary.page_flags
        for number, address in enumerate(addresses):
            if address == file.unset:
                continue
            shape = *words, array.entry_size, 0 if pages else count
            block, after = file.sized(readers.EXTENSIBLE_DATA_BLOCK, visits.enter(address), *shape)
            first = start + number * count
            yield from enumerate(block.entries, first)
            written = range(pages) if flags is None else _written(flags, number * pages, pages)
            yield from _pages(file, array, after, written, first, count)
        start += blocks * count
