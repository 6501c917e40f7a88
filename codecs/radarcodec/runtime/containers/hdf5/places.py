"""Where in its file a value is stored, and which checksum covers it."""

from __future__ import annotations

from collections.abc import Sequence
from operator import mod, sub
from typing import Any, NamedTuple

import numpy as np

from radarcodec.runtime.binary.checksums import Checksum, checksum_of
from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.streams import Cursor, Offsets, Reading
from radarcodec.runtime.containers.hdf5.arrays import CHUNKED, COMPACT, StoredArray
from radarcodec.runtime.containers.hdf5.chunk_indexes import chunk_sizes
from radarcodec.runtime.containers.hdf5.headers import Header, attributes_of
from radarcodec.runtime.containers.hdf5.structures import Structures, parse
from radarcodec.runtime.containers.nodes import FLETCHER32, Group, Node, Spot, follow
from radarcodec_generated.hdf5 import layout, readers, records
from radarcodec_generated.hdf5.enums import MessageType

_SHARED = 2
_OUTLINES = (
    layout.HEADER_OUTLINE_V1,
    layout.HEADER_OUTLINE_V2,
    layout.CONTINUATION_OUTLINE_V1,
    layout.CONTINUATION_OUTLINE_V2,
)


class Seal(NamedTuple):
    """A checksum, with the offsets of its block and of itself."""

    step: Checksum
    start: int
    end: int
    offset: int

    def renew(self, content: bytearray) -> None:
        step, block = self.step, bytes(content[self.start : self.end])
        value = checksum_of(step.algorithm, block, self.offset - self.start, step.is_whole)
        packed = pack_number(step.code, value)
        content[self.offset : self.offset + len(packed)] = packed


class Place(NamedTuple):
    offset: int
    seal: Seal | None = None

    def after(self, count: int) -> Place:
        return Place(self.offset + count, self.seal)


class _Block(NamedTuple):
    record: Any
    extent: range
    seal: Seal | None


class Places:
    """It reads each block once more, this time noting where the fields are."""

    def __init__(self, file: Structures) -> None:
        self._file = file
        self._offsets: Offsets = {}
        self._blocks: dict[int, _Block] = {}

    def _block(self, block: Any, address: int, size: int | None, **arguments: Any) -> _Block:
        if address not in self._blocks:
            data, start = self._file.data, self._file.origin + address
            end = len(data) if size is None else start + size
            cursor = Cursor(Reading(data, {}, offsets=self._offsets), start, end)
            record, seal = block.read(cursor, arguments), None
            if getattr(record, "checksum", None) is not None:
                step = next(own for own in block.steps if isinstance(own, Checksum))
                seal = Seal(step, start, cursor.position, self._start(record, "checksum"))
            self._blocks[address] = _Block(record, range(start, cursor.position), seal)
        return self._blocks[address]

    def _start(self, record: Any, field: str) -> int:
        return self._offsets[id(record)][1][field]

    def _outline(self, header: Header, address: int, size: int | None, outline: Any) -> _Block:
        block = next(own for own in _OUTLINES if own.record is type(outline))
        return self._block(block, address, size, order_size=2 * (header.attribute_order & 1))

    def _body(self, header: Header, message: Any) -> Place:
        for address, size, outline in header.blocks:
            for index in (index for index, own in enumerate(outline.messages) if own is message):
                record, _, seal = self._outline(header, address, size, outline)
                return Place(self._start(record.messages[index], "content"), seal)
        raise LookupError(message)

    def of_attribute(self, header: Header, body: bytes) -> Place | None:
        """Of the values in this message. None if it is packed, or other objects may share it."""
        file = self._file
        source = next(own.source for own in attributes_of(file, header) if own.content == body)
        head = len(body) - len(_values_in(body))
        if not isinstance(source, tuple):
            return None if source.flags & _SHARED else self._body(header, source).after(head)
        heap, heap_id = source
        info = header.body(file, MessageType.ATTRIBUTE_INFO) or b""
        is_own = parse(readers.ATTRIBUTE_INFO, info, *file.words)[0].heap_address == heap.address
        if not is_own or isinstance(heap_id, records.TinyId):
            return None
        holder, start, _ = heap.place(file, heap_id)
        if holder.filter_mask is not None:
            return None
        seal = None
        if isinstance(heap_id, records.ManagedId):
            given = dict(zip(("offset_size", "length_size", "origin"), file.words, strict=True))
            given |= {"block_offset_size": heap.id_sizes[0], "has_checksum": heap.has_checksum}
            empty: dict[str, Any] = {"message_type": 0, "starts": [], "sizes": [], **given}
            seal = self._block(layout.DIRECT_BLOCK, holder.address, holder.size, **empty).seal
        return Place(file.origin + holder.address + start + head, seal)

    def of_piece(self, header: Header) -> Place | None:
        """Of the values of an array without chunks. None if the file has none."""
        array = StoredArray(self._file, header)
        if array.elsewhere or not array.is_allocated:
            return None
        if array.layout.layout_class != COMPACT:
            return Place(self._file.origin + array.layout.address)
        message = header.messages[MessageType.DATA_LAYOUT][0]
        end = parse(readers.DATA_LAYOUT, message.content, *self._file.words)[1]
        values = getattr(array.layout, "compact", array.layout).content
        return self._body(header, message).after(end - len(values))

    def of_spot(self, root: Group, spot: Spot) -> range | None:
        """The bytes of a value, of its chunk if a filter has moved it, or of a node's header."""
        node = follow(root, root, spot.path)
        if not isinstance(node, Node):
            return None
        origin: Any = node.origin
        if spot.attribute is None and spot.element is None:
            return self._outline(origin.header, *origin.header.blocks[0]).extent
        if spot.attribute is None:
            return self._of_value(origin.header, spot.element or ())
        if spot.attribute not in node.attributes:
            return None
        body = origin.attribute_message(spot.attribute)
        if (place := self.of_attribute(origin.header, body)) is None:
            return None
        values, stored = node.attributes[spot.attribute], _values_in(body)
        is_plain = values.data is not None and values.type.is_plain
        size = np.asarray(values.data).nbytes if is_plain else len(stored)
        return range(place.offset, place.offset + size)

    def _of_value(self, header: Header, index: Sequence[int]) -> range | None:
        array = StoredArray(self._file, header)
        index, size = tuple(index[: len(array.shape)]), array.element.size
        if not all(0 <= at < length for at, length in zip(index, array.shape, strict=True)):
            return None
        if array.layout.layout_class != CHUNKED:
            place = self.of_piece(header)
            return place and _cell(place.offset, size, index, array.shape)
        chunks, shape = array.chunked.chunks, chunk_sizes(array.layout)[:-1]
        inner = tuple(map(mod, index, shape))
        if (corner := tuple(map(sub, index, inner))) not in chunks.corners:
            return None
        row = chunks.corners.index(corner)
        start = self._file.origin + chunks.addresses[row]
        if any(number != FLETCHER32 for number, _, _ in array.filters):
            return range(start, start + chunks.sizes[row])
        return _cell(start, size, inner, shape)


def _values_in(attribute: bytes) -> bytes:
    """They end the message, apart from its padding."""
    values: bytes = parse(readers.ATTRIBUTE_OUTLINE, attribute)[0].content
    return values


def _cell(start: int, size: int, index: Sequence[int], shape: Sequence[int]) -> range:
    start += size * int(np.ravel_multi_index(index, shape)) if index else 0
    return range(start, start + size)
