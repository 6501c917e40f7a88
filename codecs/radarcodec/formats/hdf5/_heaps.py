"""Claiming the blocks of fractal heaps with the objects in them, and global heaps."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.runtime.containers.hdf5.btrees import tree_records
from radarcodec.runtime.containers.hdf5.heaps import FractalHeap, Stretch
from radarcodec.runtime.containers.hdf5.structures import parse
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5 import layout, readers, records
from radarcodec_generated.hdf5.enums import MessageType, RecordType

# The type of the messages in the heap, and those of the records of its two indexes.
_DENSE = {
    records.LinkInfo: (MessageType.LINK, RecordType.LINK_NAME, RecordType.LINK_ORDER),
    records.AttributeInfo: (
        MessageType.ATTRIBUTE,
        RecordType.ATTRIBUTE_NAME,
        RecordType.ATTRIBUTE_ORDER,
    ),
}
_SHARED = 2


def claim_dense(file: Claims, info: records.LinkInfo | records.AttributeInfo) -> None:
    """The links or the attributes of one object, if they are in a heap."""
    if info.heap_address == file.unset:
        return
    heap = FractalHeap.at(file, info.heap_address)
    message_type, by_name, by_order = _DENSE[type(info)]
    entries = tree_records(file, info.name_index.address, (by_name,), id_sizes=heap.id_sizes)
    if info.order_index and info.order_index.address != file.unset:
        tree_records(file, info.order_index.address, (by_order,), id_sizes=heap.id_sizes)
    ids = (own.heap_id for own in entries if not getattr(own, "flags", 0) & _SHARED)
    _claim_objects(file, heap, int(message_type), ids)


def claim_shared(file: Claims, index: records.SharedIndex) -> None:
    if file.unset in (index.heap_address, index.index_address):
        return
    heap = FractalHeap.at(file, index.heap_address)
    if index.is_tree:
        entries = tree_records(file, index.index_address, (RecordType.SHARED_MESSAGE,))
    else:
        entries = file.read(readers.SHARED_LIST, index.index_address, index.record_count).entries
    sizes = file.offset_size, file.length_size, *heap.id_sizes
    stored = (own.locator.to_bytes(8, "little") for own in entries if own.place == 0)
    ids = (parse(readers.HEAP_LOCATOR, own, *sizes)[0].heap_id for own in stored)
    _claim_objects(file, heap, 0, ids)


def _claim_objects(file: Claims, heap: FractalHeap, message_type: int, ids: Iterable[Any]) -> None:
    """What went through the heap's filters stays unclaimed."""
    blocks: dict[Stretch, dict[int, int]] = {}
    for heap_id in (own for own in ids if not isinstance(own, records.TinyId)):
        holder, start, size = heap.place(file, heap_id)
        if holder.filter_mask is None and isinstance(heap_id, records.HugeId):
            given = {"message_type": message_type, "gap": 0, "object_size": size}
            file.claim(layout.HEAP_OBJECT, holder.address, size, **given)
        elif holder.filter_mask is None:
            blocks.setdefault(holder, {})[start] = size
    for holder, sizes in blocks.items():
        file.claim(
            layout.DIRECT_BLOCK,
            holder.address,
            holder.size,
            block_offset_size=heap.id_sizes[0],
            has_checksum=heap.has_checksum,
            message_type=message_type,
            starts=sorted(sizes),
            sizes=[sizes[start] for start in sorted(sizes)],
        )


def claim_global_heaps(file: Claims) -> None:
    """Those to which only packed values refer are found by their signature in what is left."""
    signature = records.GlobalHeap().signature.encode()
    for left in [own for own in file.finder.in_order() if isinstance(own.content, bytes)]:
        position = left.content.find(signature)
        while position >= 0:
            start = left.address + position
            with suppress(RadarCodecError):
                end = left.address + left.size
                after = readers.GLOBAL_HEAP(file.data, start, end, file.length_size)[1]
                file.claim(layout.GLOBAL_HEAP, start - file.origin, None)
                position = left.content.find(signature, after - left.address)
                continue
            # Trying on could take time as the square of the size.
            break
