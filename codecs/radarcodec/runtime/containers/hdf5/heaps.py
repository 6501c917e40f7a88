"""Finding objects in global and fractal heaps."""

from __future__ import annotations

from typing import Any, NamedTuple

from radarcodec.runtime.containers.hdf5.btrees import tree_records
from radarcodec.runtime.containers.hdf5.filters import filters_of, unfiltered
from radarcodec.runtime.containers.hdf5.structures import NO_SCOPE, Structures, damaged, parse
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.hdf5 import functions, readers, records

_HUGE_RECORDS = (1, 2, 3, 4)
_HAS_CHECKSUMS = 2


def global_object(file: Structures, address: int, number: int) -> bytes:
    objects = file.once(("global heap", address), _global_objects, file, address)
    if number not in objects:
        raise damaged(f"the global heap at the address {address} has no object {number}")
    return objects[number]


def _global_objects(file: Structures, address: int) -> dict[int, bytes]:
    heap = file.read(readers.GLOBAL_HEAP, address, file.length_size)
    file.global_heaps.add(address)
    return {own.number: own.content for own in heap.objects}


class Stretch(NamedTuple):
    """A direct block, or a huge object."""

    address: int
    size: int
    stored_size: int
    filter_mask: int | None
    """None unless it went through the heap's filters."""


class HeapPlace(NamedTuple):
    holder: Stretch
    start: int
    size: int


class FractalHeap:
    """It keeps no reference to its file, so that the file can keep it."""

    def __init__(self, file: Structures, address: int) -> None:
        self.address = address
        header = self.header = file.read(readers.FRACTAL_HEAP, address, *file.words)
        sizes = header.table_width, header.start_block_size, header.max_direct_size
        if any(size.bit_count() != 1 for size in sizes) or sizes[1] > sizes[2]:
            raise damaged("the blocks of a fractal heap are not powers of two")
        if not 0 < header.offset_bits <= 64 or header.root_rows > 64:
            raise damaged("a fractal heap is larger than any can be")
        direct_bits = header.max_direct_size.bit_length() - 1
        length_size = min(
            (direct_bits + 7) // 8, functions.width_of(NO_SCOPE, header.max_managed_size)
        )
        self.id_sizes = (header.offset_bits + 7) // 8, length_size
        """The widths of an offset and of a size in its IDs."""
        self.has_checksum = int(bool(header.flags & _HAS_CHECKSUMS))
        self._row_span = header.table_width * header.start_block_size
        self._direct_rows = (header.max_direct_size // header.start_block_size).bit_length() + 1

    @staticmethod
    def at(file: Structures, address: int) -> FractalHeap:
        return file.once(("fractal heap", address), FractalHeap, file, address)

    def place(self, file: Structures, heap_id: Any) -> HeapPlace:
        """Of an object that is not in its ID."""
        if isinstance(heap_id, records.HugeId):
            holder = self._huge(file, heap_id)
            return HeapPlace(holder, 0, holder.size)
        holder, start = self._direct_block(file, heap_id.offset)
        if start + heap_id.size > holder.size:
            raise damaged("an object reaches beyond its block of a fractal heap")
        return HeapPlace(holder, start, heap_id.size)

    def content(self, file: Structures, heap_id: Any) -> bytes:
        if isinstance(heap_id, records.TinyId):
            return heap_id.content
        holder, start, size = self.place(file, heap_id)
        is_block = isinstance(heap_id, records.ManagedId)
        file.charge(size)
        key = ("heap content", self.address, holder, is_block)
        return bytes(file.once(key, self._opened, file, holder, is_block)[start : start + size])

    def shared_content(self, file: Structures, heap_id: Any) -> bytes:
        """The same, for an object that any number of others may use."""
        if isinstance(heap_id, records.TinyId):
            return heap_id.content
        key = ("shared object", self.address, self.place(file, heap_id))
        return file.once(key, self.content, file, heap_id)

    def _opened(self, file: Structures, holder: Stretch, is_block: bool) -> memoryview:
        content = file.bytes_at(holder.address, holder.stored_size)
        file.charge(max(holder.size, holder.stored_size))
        if holder.filter_mask is not None:
            check_limit("decompressed_bytes", holder.size)
            filters = filters_of(self.header.pipeline)
            content = memoryview(unfiltered(content, filters, holder.filter_mask, holder.size))
        if is_block:
            given: tuple[Any, ...] = (*file.words, self.id_sizes[0], self.has_checksum, 0, [], [])
            if parse(readers.DIRECT_BLOCK, content, *given)[0].heap_address != self.address:
                raise damaged("a block belongs to another fractal heap")
        return content

    def _huge(self, file: Structures, heap_id: records.HugeId) -> Stretch:
        objects = file.once(("huge objects", self.address), self._huge_objects, file)
        key = heap_id.address if heap_id.number is None else heap_id.number
        if key not in objects:
            raise damaged(f"a fractal heap has no huge object {key}")
        return objects[key]

    def _huge_objects(self, file: Structures) -> dict[int | None, Stretch]:
        return {
            own.address if own.number is None else own.number: Stretch(
                own.address, own.full_size or own.size, own.size, own.filter_mask
            )
            for own in tree_records(file, self.header.huge_tree_address, _HUGE_RECORDS)
        }

    def _direct_block(self, file: Structures, offset: int) -> tuple[Stretch, int]:
        """The block that has an offset of the heap, and the offset within that block."""
        header = self.header
        address, rows, size = header.root_address, header.root_rows, header.start_block_size
        if not rows:
            stored_size = header.root_stored_size or size
            return Stretch(address, size, stored_size, header.root_filter_mask), offset
        while True:
            row = (offset // self._row_span).bit_length()
            if row >= rows:
                raise damaged("an offset lies beyond the blocks of a fractal heap")
            key = ("indirect block", self.address, address, rows)
            table = file.once(key, self._indirect_block, file, address, rows)
            size = header.start_block_size << max(row - 1, 0)
            column, offset = divmod(offset - (self._row_span << row - 1 if row else 0), size)
            if row < self._direct_rows:
                break
            index = (row - self._direct_rows) * header.table_width + column
            address = int(table.indirect_addresses[index])
            rows = (size // self._row_span).bit_length()
        index = row * header.table_width + column
        if header.pipeline is None:
            return Stretch(int(table.direct_addresses[index]), size, size, None), offset
        address, stored_size, mask = table.filtered_blocks[index].tolist()
        return Stretch(address, size, stored_size, mask), offset

    def _indirect_block(self, file: Structures, address: int, rows: int) -> Any:
        width, direct = self.header.table_width, min(rows, self._direct_rows)
        counts = direct * width, (rows - direct) * width
        given = (file.offset_size, file.length_size, self.id_sizes[0], *counts)
        return file.read(
            readers.INDIRECT_BLOCK, address, *given, int(self.header.pipeline is not None)
        )
