"""What the messages of an array or an attribute say, and the values that they lead to."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.hdf5.chunk_indexes import Most, Shape, chunk_sizes, chunks_of
from radarcodec.runtime.containers.hdf5.chunked import ChunkedArray, filled
from radarcodec.runtime.containers.hdf5.elements import Element, element_of
from radarcodec.runtime.containers.hdf5.filters import Allocate, Filters, filters_of
from radarcodec.runtime.containers.hdf5.headers import Header
from radarcodec.runtime.containers.hdf5.read_ahead import SIZES, Job
from radarcodec.runtime.containers.hdf5.structures import Structures, damaged, lost, parse
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.hdf5 import readers, records
from radarcodec_generated.hdf5.enums import MessageType

COMPACT, CONTIGUOUS, CHUNKED, VIRTUAL = range(4)
_NULL_SPACE = 2
_NEVER, _IF_GIVEN = 1, 2
_MOST_AXES = 32
# numpy refuses a shape whose other sizes multiply to more, even if one is 0.
_MOST_VALUES = 1 << 62

# The shape, None if the dataspace is null, and the shape to which it can grow.
Extent = tuple[Shape | None, Most]


@lru_cache(maxsize=1024)
def extent_of(message: bytes, length_size: int) -> Extent:
    space = parse(readers.DATASPACE, message, length_size)[0]
    if space.version not in (1, 2) or space.rank > _MOST_AXES:
        raise damaged(f"a dataspace has the version {space.version} and {space.rank} axes")
    if space.version > 1 and space.space_class == _NULL_SPACE:
        return None, ()
    shape, unlimited = tuple(space.sizes.tolist()), (1 << 8 * length_size) - 1
    most = shape if space.max_sizes is None else space.max_sizes.tolist()
    is_beyond = any(size > limit for size, limit in zip(shape, most, strict=True))
    if is_beyond or math.prod(filter(None, shape)) > _MOST_VALUES:
        raise damaged(f"the shape {shape} is larger than it can be")
    return shape, tuple(None if size == unlimited else size for size in most)


def check_size(shape: Shape, element: Element) -> int:
    """Returns how many bytes such values are stored in."""
    count = math.prod(shape)
    widest = max(element.size, element.type.dtype.itemsize)
    check_limit("array_bytes", count * widest)
    if not count and math.prod(filter(None, shape)) * widest > _MOST_VALUES:
        raise damaged(f"the shape {shape} is larger than it can be")
    return count * element.size


@lru_cache(maxsize=256)
def _filters(message: bytes) -> Filters:
    pipeline = parse(readers.FILTER_PIPELINE, message)[0]
    if pipeline.version not in (1, 2) or pipeline.filter_count > 32:
        raise damaged(
            f"{pipeline.filter_count} filters are in a list of version {pipeline.version}"
        )
    return filters_of(pipeline)


class Fill(NamedTuple):
    value: bytes = b""
    """Empty unless the writer chose one."""
    fill_time: int = _IF_GIVEN
    allocation_time: int | None = None

    @property
    def blank(self) -> bytes:
        """What stands where nothing was written."""
        return b"" if self.fill_time == _NEVER else self.value


@lru_cache(maxsize=256)
def _fill(message: bytes) -> Fill:
    settings: Any = parse(readers.FILL_VALUE, message)[0].settings
    value = b"" if settings.value is None else settings.value.content
    if isinstance(settings, records.FillSettingsV3):
        return Fill(value, settings.flags >> 2 & 3, settings.flags & 3)
    return Fill(value, settings.fill_time, settings.allocation_time)


class StoredArray:
    """It gives cells: the stored bytes of each value, which its `element` makes sense of."""

    def __init__(self, file: Structures, header: Header) -> None:
        self._file, self._header = file, header
        self._chunked: ChunkedArray | None = None

    def _required(self, kind: MessageType) -> bytes:
        body = self._header.body(self._file, kind)
        if body is None:
            raise damaged(f"it has no {kind.name.lower().replace('_', ' ')}")
        return body

    @cached_property
    def element(self) -> Element:
        return element_of(self._required(MessageType.DATATYPE))

    @cached_property
    def extent(self) -> Extent:
        return extent_of(self._required(MessageType.DATASPACE), self._file.length_size)

    @property
    def shape(self) -> Shape:
        shape = self.extent[0]
        return (0,) if shape is None else shape

    @cached_property
    def layout(self) -> Any:
        stated = self._required(MessageType.DATA_LAYOUT)
        layout = parse(readers.DATA_LAYOUT, stated, *self._file.words)[0]
        if not 1 <= layout.version <= 5 or layout.storage.layout_class > VIRTUAL - (
            layout.version < 4
        ):
            raise damaged(f"a layout of version {layout.version} is of no known class")
        return layout.storage

    @property
    def elsewhere(self) -> str:
        if self.layout.layout_class == VIRTUAL:
            return "a virtual dataset"
        return "external storage" if MessageType.EXTERNAL_FILES in self._header.messages else ""

    @property
    def filters(self) -> Filters:
        stated = self._header.body(self._file, MessageType.FILTER_PIPELINE)
        return () if stated is None else _filters(stated)

    @property
    def fill(self) -> Fill:
        found = Fill()
        if (stated := self._header.body(self._file, MessageType.FILL_VALUE)) is not None:
            found = _fill(stated)
        elif (stated := self._header.body(self._file, MessageType.OLD_FILL_VALUE)) is not None:
            found = Fill(parse(readers.SIZED_VALUE, stated)[0].content)
        if found.value and len(found.value) != self.element.size:
            raise damaged("its fill value is not of the size of its values")
        return found

    @property
    def chunked(self) -> ChunkedArray:
        if self._chunked is None:
            self._chunked = self._file.once(("chunks", self._header.address), self._list_chunks)
        return self._chunked

    def _list_chunks(self) -> ChunkedArray:
        *chunk, value_size = chunk_sizes(self.layout) or (0,)
        if value_size != self.element.size and not self.element.type.dtype.hasobject:
            raise damaged(f"its values have {self.element.size} bytes, but {value_size} in a chunk")
        listed = chunks_of(self._file, self.layout, self.shape, self.extent[1])
        return ChunkedArray(*listed, self.shape, tuple(chunk), self.filters, self.element)

    @property
    def is_allocated(self) -> bool:
        if self.elsewhere:
            return True
        if self.layout.layout_class == CHUNKED:
            return bool(self.chunked.chunks.corners) or not self.chunked.are_all
        is_placed = self.layout.layout_class == COMPACT or self.layout.address != self._file.unset
        return is_placed and all(self.shape)

    def stored_chunks(self) -> Iterator[tuple[Shape, memoryview, int]]:
        if not self.chunked.are_all:
            raise lost()
        for corner, address, size, mask in zip(*self.chunked.chunks, strict=True):
            yield corner, self._file.bytes_at(address, size), mask

    def whole_rows(self) -> int:
        """How many of its first rows a file that is cut off still has. One value is one row."""
        rows, *others = self.shape or (1,)
        if self.elsewhere or not self.is_allocated or self.layout.layout_class == COMPACT:
            return rows
        if self.layout.layout_class == CHUNKED:
            return self.chunked.whole_rows(self._file)
        room: int = len(self._file.data) - self._file.origin - self.layout.address
        return min(max(room, 0) // (math.prod(others) * self.element.size), rows)

    def job(self, allocate: Allocate) -> Job | None:
        """What gives all its cells, if that is worth doing in another thread."""
        shape = self.shape
        if self.layout.layout_class != CHUNKED or check_size(shape, self.element) not in SIZES:
            return None
        if self.elsewhere or not self.chunked.is_slow_to_inflate(SIZES):
            return None
        return self._unpacking(range(shape[0]), allocate)

    def _unpacking(self, rows: range, allocate: Allocate) -> Job:
        fill, chunked = self.fill, self.chunked
        return chunked.single(self._file, rows, allocate) or partial(
            chunked.read, self._file, rows, fill.value, fill.blank, allocate
        )

    def cells(self, rows: slice | None, allocate: Allocate) -> NDArray[Any]:
        """A view of the file, where that holds them plain."""
        if kind := self.elsewhere:
            problem = f"this is {kind}: its values are in other files, which are never opened"
            raise RadarCodecError(problem)
        element, shape, layout = self.element, self.shape, self.layout
        wanted = range(shape[0] if shape else 1)
        if rows is not None:
            wanted = range(*rows.indices(shape[0])[:2])
            shape = (len(wanted), *shape[1:])
        size = check_size(shape, element)
        if not size:
            return np.zeros(shape, element.cell)
        if layout.layout_class == CHUNKED:
            return self._unpacking(wanted, allocate)()
        start, whole = wanted.start * size // len(wanted), math.prod(self.shape) * element.size
        if layout.layout_class == COMPACT:
            # A copy, because an edit must reach the checksum of the header too.
            stored = bytearray(getattr(layout, "compact", layout).content)
            _check_room(len(stored), whole)
            return np.ndarray(shape, element.cell, stored, start)
        if layout.address == self._file.unset:
            return filled(shape, element, self.fill.blank)
        _check_room(getattr(layout, "size", whole), whole)
        content = self._file.bytes_at(layout.address + start, size)
        return np.frombuffer(content, element.cell).reshape(shape)


def _check_room(room: int, needed: int) -> None:
    if room < needed:
        raise damaged(f"its values take {needed} bytes, but only {room} are stored")
