"""Claiming the blocks of fractal heaps with the objects in them, and global heaps."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.formats.hdf5._indexes import log2, tree_records, width_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5 import layout, readers, records


def id_sizes(heap: Any) -> dict[str, int]:
    """The widths of the two numbers in the IDs of its objects."""
    length = min((log2(heap.max_direct_size) + 7) // 8, width_of(heap.max_managed_size))
    return {"block_offset_size": (heap.offset_bits + 7) // 8, "object_length_size": length}


def claim_heap(claims: Claims, heap: Any, message_type: int, ids: Iterable[Any]) -> dict[int, int]:
    """Returns the address of each object in its blocks, by its offset in the heap."""
    objects = sorted({(own.offset, own.size) for own in ids if isinstance(own, records.ManagedId)})
    addresses = {}
    given = {"message_type": message_type, "has_checksum": heap.flags >> 1 & 1, **id_sizes(heap)}
    # Filtered blocks stay unclaimed: only the library's tests make them.
    blocks = [own for own in _direct_blocks(claims, heap) if not heap.pipeline_size]
    for address, offset, size in blocks:
        inside = objects[bisect_left(objects, (offset,)) : bisect_left(objects, (offset + size,))]
        starts, sizes = [start - offset for start, _ in inside], [own for _, own in inside]
        claims.new(layout.DIRECT_BLOCK, address, size, starts=starts, sizes=sizes, **given)
        addresses |= {start: address + start - offset for start, _ in inside}
    for huge in tree_records(claims, claims.found(records.TreeHeader, heap.huge_tree_address)):
        if isinstance(huge, records.HugeRecord) and not heap.pipeline_size:
            claims.new(layout.HEAP_OBJECT, huge.address, gap=0, object_size=huge.size, **given)
    return addresses


def _direct_blocks(claims: Claims, heap: Any) -> Iterator[tuple[int, int, int]]:
    """The address, the offset in the heap and the size of each."""
    width, first = heap.table_width, heap.start_block_size
    if not heap.root_rows:
        yield heap.root_address, 0, first
    direct_rows = log2(heap.max_direct_size) - log2(first) + 2
    waiting = [(heap.root_address, 0, heap.root_rows)] if heap.root_rows else []
    while waiting:
        address, offset, rows = waiting.pop()
        direct = min(rows, direct_rows) * width
        counts = {"direct_count": direct, "indirect_count": rows * width - direct}
        given = {"is_filtered": int(heap.pipeline_size > 0), **id_sizes(heap), **counts}
        if not (block := claims.new(layout.INDIRECT_BLOCK, address, **given)):
            continue
        listed = block.filtered_blocks["c0"] if heap.pipeline_size else block.direct_addresses
        for index, child in enumerate([*listed.tolist(), *block.indirect_addresses.tolist()]):
            size = first << min(max(index // width - 1, 0), 64)
            if index < direct:
                yield child, offset, size
            else:
                waiting.append((child, offset, log2(size) - log2(first * width) + 1))
            offset += size


def claim_global_heaps(claims: Claims) -> None:
    """Those that only packed values refer to are found by their signature in what is left."""
    finder, signature = claims.finder, records.GlobalHeap().signature.encode()
    for unclaimed in [own for own in finder.in_order() if isinstance(own.content, bytes)]:
        start, end = unclaimed.address, unclaimed.address + unclaimed.size
        position = unclaimed.content.find(signature)
        while position >= 0:
            address, after = start + position, start + position + 1
            with suppress(RadarCodecError):
                _, after = readers.GLOBAL_HEAP(finder.data, address, end, claims.length_size)
                claims.new(layout.GLOBAL_HEAP, address - claims.origin)
            position = unclaimed.content.find(signature, after - start)
