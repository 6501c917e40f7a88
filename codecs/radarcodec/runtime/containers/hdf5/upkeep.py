"""Checking what only a writer follows: records of free space, and indexes by creation order."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

from radarcodec.runtime.containers.hdf5.btrees import tree_records
from radarcodec.runtime.containers.hdf5.headers import Header, shared_indexes
from radarcodec.runtime.containers.hdf5.heaps import FractalHeap
from radarcodec.runtime.containers.hdf5.structures import NO_SCOPE, Structures, damaged, parse
from radarcodec_generated.hdf5 import functions, readers
from radarcodec_generated.hdf5.enums import MessageType, RecordType

_END_OF_LIST = 1
_DENSE: dict[MessageType, tuple[Any, RecordType]] = {
    MessageType.LINK_INFO: (readers.LINK_INFO, RecordType.LINK_ORDER),
    MessageType.ATTRIBUTE_INFO: (readers.ATTRIBUTE_INFO, RecordType.ATTRIBUTE_ORDER),
}


def check_object(file: Structures, header: Header) -> None:
    file.once(("upkeep", header.address), _check_object, file, header)


def _check_object(file: Structures, header: Header) -> bool:
    if (stated := header.body(file, MessageType.SYMBOL_TABLE)) is not None:
        _check_local_heap(file, parse(readers.SYMBOL_TABLE, stated, *file.words)[0].heap_address)
    for kind, (reader, record_type) in _DENSE.items():
        stated = header.body(file, kind)
        info = None if stated is None else parse(reader, stated, *file.words)[0]
        if info is not None and info.heap_address != file.unset:
            heap = FractalHeap.at(file, info.heap_address)
            _check_manager(file, heap.header.manager_address)
            if info.order_index and info.order_index.address != file.unset:
                tree_records(file, info.order_index.address, (record_type,), 0, heap.id_sizes)
    return True


def check_file(file: Structures) -> None:
    """What belongs to no object. Of the global heaps, only those that have been read."""
    for address in sorted(file.global_heaps):
        file.once(("upkeep of heap", address), _check_global_heap, file, address)
    file.once("upkeep", _check_extension, file)


def _check_extension(file: Structures) -> bool:
    address = getattr(file.superblock, "extension_address", file.unset)
    if address == file.unset:
        return True
    if (stated := Header.at(file, address).body(file, MessageType.FILE_SPACE_INFO)) is not None:
        for manager in parse(readers.FILE_SPACE_INFO, stated, *file.words)[0].managers:
            _check_manager(file, manager.address)
    for index in shared_indexes(file):
        if index.heap_address != file.unset:
            _check_manager(file, FractalHeap.at(file, index.heap_address).header.manager_address)
    return True


def _check_local_heap(file: Structures, address: int) -> None:
    heap = file.read(readers.LOCAL_HEAP, address, *file.words)
    ends: dict[int, int] = {}
    offset = heap.free_offset
    while offset not in (_END_OF_LIST, file.unset):
        if offset in ends or offset >= heap.size:
            raise damaged("the list of a heap's free space leaves the heap, or has no end")
        at, room = heap.address + offset, heap.size - offset
        free, after = file.sized(readers.FREE_STRETCH, at, file.length_size, size=room)
        if not after - at <= free.size <= room:
            raise damaged("free space does not fit its heap")
        ends[offset], offset = offset + free.size, free.next_offset
    if any(ends[first] > second for first, second in pairwise(sorted(ends))):
        raise damaged("the stretches of a heap's free space overlap")


def _check_global_heap(file: Structures, address: int) -> bool:
    free = file.read(readers.GLOBAL_HEAP, address, file.length_size).free_space
    head = parse(readers.GLOBAL_OBJECT, bytes(64), file.length_size)[1]
    # Unlike an object's size, that of the free space counts its own head.
    if len(free) >= head:
        padded = free + bytes(2 * head)
        if parse(readers.GLOBAL_OBJECT, padded, file.length_size)[0].size != len(free):
            raise damaged("the free space of a global heap is not as large as it says")
    return True


def _check_manager(file: Structures, address: int) -> None:
    if address == file.unset:
        return
    manager = file.read(readers.FREE_SPACE_MANAGER, address, *file.words)
    if manager.list_address == file.unset or not manager.stored_count:
        return
    widths = (
        functions.width_of(NO_SCOPE, manager.stored_count),
        functions.width_of(NO_SCOPE, manager.max_section_size),
        (manager.offset_bits + 7) // 8,
    )
    given = manager.list_address, file.offset_size, manager.client, *widths
    listed = file.read(readers.FREE_SPACE_LIST, *given, size=manager.list_size)
    count = sum(len(group.sections) for group in listed.groups)
    if listed.manager_address != address or count != manager.stored_count:
        raise damaged("a list of free space is not the one that its manager describes")
