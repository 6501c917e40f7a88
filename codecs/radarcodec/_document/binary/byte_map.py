"""Which field owns which bytes of a binary file, as far as the file can be read."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from radarcodec._document.binary.layouts import Layouts
from radarcodec._document.rows import LONG_ARRAY
from radarcodec.runtime.binary.checks import FieldRules
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.numbers import packer, unpack_number
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import (
    LazyList,
    Record,
    Skipped,
    Untouched,
    as_held,
    glance,
    is_list,
    untouched_or_record,
)
from radarcodec.runtime.binary.space import Structure
from radarcodec.runtime.binary.streams import END, Offsets
from radarcodec.runtime.binary.text import RawText
from radarcodec.runtime.binary.unpacked import Streams, key_of
from radarcodec.runtime.errors import RadarCodecError, join_path, within

LONG_LIST = 40
_BYTES = FieldRules("bytes")


@dataclass(frozen=True)
class Span:
    """The bytes of one value. With `omitted`, it stands for that many items that are not shown."""

    path: str
    offset: int
    size: int
    value: Any = None
    rules: FieldRules = _BYTES
    omitted: int = 0
    note: str = ""
    shares_word: bool = False
    packed: tuple[Record, Packed] | None = None
    """For the stored bytes of a packed field. `ByteMap.inside` gives their content."""

    @property
    def end(self) -> int:
        return self.offset + self.size


@dataclass(frozen=True)
class Selection:
    """`window` keeps what touches those bytes. Without it or `everything`, long lists are cut."""

    window: range | None = None
    everything: bool = False


@dataclass(frozen=True)
class Fault:
    """`offset` counts in the bytes of one `ByteMap`; the error's own is always the file's."""

    error: RadarCodecError
    offset: int | None


class ByteMap:
    """Of a file, or of the unpacked content of one stream. Offsets count in `data`."""

    def __init__(
        self, data: memoryview, layouts: Layouts, within: tuple[int, ...] = (), path: str = ""
    ) -> None:
        self.data = data
        self.layouts = layouts
        self.within = within
        """Where each stream around it starts, the outermost first."""
        self.path = path
        """Of `root`."""
        self.offsets: Offsets = {}
        self.streams = Streams()
        self.root: Any = None
        self.fault: Fault | None = None
        self._inner: dict[tuple[int, str], ByteMap | Fault] = {}

    def read(self, codec: Codec[Any], options: Mapping[str, str], salvage: bool) -> None:
        try:
            self.root = codec.parse(self.data, options, salvage, self.offsets, self.streams).root
        except RadarCodecError as error:
            self._keep_whole_parts(Fault(error, error.offset))
        else:
            self._follow_pointers()

    def _follow_pointers(self) -> None:
        """After a fault, what was not reached is shown as unclaimed."""
        for name in self.root.__slots__:
            if not getattr(as_held(self.root, name), "is_packed", True):
                try:
                    getattr(self.root, name)
                except RadarCodecError as error:
                    self.fault = Fault(error, error.offset)
                    setattr(self.root, name, vars(error).pop("_structures"))

    def inside(self, record: Record, name: str, path: str) -> ByteMap | Fault:
        """The content of the packed field at `path`, or the fault in its stored bytes."""
        key = self.offsets[id(record)][1][name], name
        if key not in self._inner:
            self._inner[key] = self._unpacked(record, name, path, key[0])
        if isinstance(inner := self._inner[key], ByteMap):
            setattr(record, name, inner.root)
        return inner

    def _unpacked(self, record: Record, name: str, path: str, start: int) -> ByteMap | Fault:
        # Otherwise the streams after it would be unpacked too, in case they are wanted.
        self.streams.compressed.clear()
        fault = value = None
        try:
            value = getattr(record, name)
        except RadarCodecError as error:
            # Its offset in each stream around it, and last in the file.
            offsets = [*vars(error).get("_in_streams", ()), error.offset]
            fault = Fault(within(error, path.removesuffix(name).rstrip(".")), offsets[0])
            if len(offsets) <= len(self.within) + 1:
                return fault
        content = self.streams.contents[key_of(start, self.offsets[id(record)][1][name + END])]
        inner = ByteMap(content.data, self.layouts, (*self.within, start), path)
        inner.root, inner.offsets, inner.streams = value, content.offsets, content.streams
        if fault is not None:
            inner._keep_whole_parts(fault)
        return inner

    def _keep_whole_parts(self, fault: Fault) -> None:
        self.fault = fault
        parts = vars(fault.error).pop("_unfinished", [])
        # Bytes after a whole root interrupt nothing, and the root is the first record noted.
        self.root = parts.pop() if parts else next(iter(self.offsets.values()), [None])[0]
        self._mend(fault.error.path.removeprefix(self.path), parts)

    def _mend(self, path: str, parts: list[Any]) -> None:
        """Put what the fault interrupted where it would have gone, and None in unread fields."""
        holder, records = self.root, [self.root, *parts]
        for name, index in re.findall(r"(\w+)|\[(\d+)\]", path):
            if index and is_list(holder):
                if int(index) == len(holder) and parts:
                    holder.append(parts.pop())
                holder = holder[int(index)] if int(index) < len(holder) else None
            elif name and isinstance(holder, Record) and name in holder.__slots__:
                if self.layouts.packed(holder, name):
                    break  # What lies in the stream has offsets of its own.
                if getattr(holder, name, None) is None:
                    setattr(holder, name, parts.pop() if parts else self._whole_part(holder, name))
                holder = getattr(holder, name)
        for record in records:
            for name in record.__slots__ if isinstance(record, Record) else ():
                setattr(record, name, as_held(record, name))

    def _whole_part(self, holder: Record, name: str) -> Record | None:
        """A block that was read whole, but does not fill the size that its field has."""
        noted = list(self.offsets)
        start = self.offsets[id(holder)][1].get(name)
        later = (self.offsets[key] for key in noted[noted.index(id(holder)) + 1 :])
        return next((record for record, at in later if at[""] == start and END in at), None)

    def spans(self, value: Any, path: str, selection: Selection) -> list[Span]:
        """The spans of a record or a list, in the order of the bytes."""
        return _in_order(self._walk(value, path, selection), selection)

    def field_spans(self, record: Record, name: str, path: str, selection: Selection) -> list[Span]:
        return _in_order(self._field(record, name, path, selection), selection)

    def strided_spans(self, path: str, start: int, array: Any, selection: Selection) -> list[Span]:
        """A span for each number of a column, whose bytes are not adjacent."""
        every = np.ndindex(array.shape)
        shown = every if selection.everything or selection.window else islice(every, LONG_ARRAY)
        spans = [
            Span(
                path + "".join(f"[{position}]" for position in index),
                start + int(np.dot(index, array.strides)),
                array.itemsize,
                array[index],
            )
            for index in shown
        ]
        rest = Span(path, spans[-1].end, 0, omitted=array.size - len(spans))
        return _in_order([*spans, rest], selection)

    def _walk(self, value: Any, path: str, selection: Selection) -> Iterator[Span]:
        if is_list(value):
            yield from self._items(value, path, selection)
        elif isinstance(value, np.ndarray):
            yield Span(path, 0, len(self.data), value)
        elif isinstance(value, Structure) and isinstance(value.content, bytes):
            yield Span(
                f"{path}.content", value.address, value.size, value.content, note="unclaimed"
            )
        elif isinstance(value, Structure):
            yield from self._walk(value.content, f"{path}.content", selection)
        elif isinstance(value, Record) and id(value) in self.offsets:
            for name in value.__slots__:
                yield from self._field(value, name, join_path(path, name), selection)

    def _field(self, record: Record, name: str, path: str, selection: Selection) -> Iterator[Span]:
        if isinstance(record, Structure):
            yield from (
                self._walk(record, path.removesuffix(".content"), selection)
                if name == "content"
                else ()
            )
            return
        value, starts = as_held(record, name), self.offsets[id(record)][1]
        if packed := self.layouts.packed(record, name):
            if name + END in starts:
                size = starts[name + END] - starts[name]
                yield Span(path, starts[name], size, packed=(record, packed))
            return
        if isinstance(value, Record) or is_list(value):
            yield from self._walk(value, path, selection)
            return
        rules = self.layouts.rules[type(record)].fields[name]
        if (bits := self.layouts.bit_field(record, name)) and name + END in starts:
            size, high = packer(bits.word_code).size, bits.low + bits.width - 1
            word = unpack_number(bits.word_code, self.data, starts[name])
            which = f"bit {high}" if bits.width == 1 else f"bits {bits.low} to {high}"
            note = f"{which} of {word:#0{2 + 2 * size}x}"
            yield Span(path, starts[name], size, value, rules, note=note, shares_word=True)
        elif isinstance(value, np.ndarray) and value.size and not value.flags.c_contiguous:
            yield from self._rows(path, starts[name], value, rules, selection)
        elif name in starts:
            if name + END in starts:
                size = starts[name + END] - starts[name]
            elif isinstance(value, np.ndarray | bytes):
                size = value.nbytes if isinstance(value, np.ndarray) else len(value)
            else:
                size = 0 if value is None else self.layouts.fixed_size(record, name)
                size = len(value.raw) if isinstance(value, RawText) else size
            note = "its usual value" if value is None else ""
            yield Span(path, starts[name], size, value, rules, note=note)
        elif value and name not in record._unstored:
            # The padding of an interleaved array, which is the field before it.
            owner = record.__slots__[record.__slots__.index(name) - 1]
            array = getattr(record, owner)
            slab, width = array.nbytes // len(array), len(value) // len(array)
            stride = array.strides[0]
            rows = np.ndarray(
                (len(array), width), "u1", self.data, starts[owner] + slab, (stride, 1)
            )
            yield from self._rows(path, starts[owner] + slab, rows, rules, selection)

    def _rows(
        self, path: str, start: int, array: Any, rules: FieldRules, selection: Selection
    ) -> Iterator[Span]:
        stride, size, window = array.strides[0], array.nbytes // len(array), selection.window
        rows = range(len(array))
        if window is not None:
            first = max(0, (window.start - start) // stride)
            rows = rows[first : max(0, (window.stop - start) // stride + 1)]
        elif not selection.everything and len(rows) > 2:
            rows = rows[:1]
            yield Span(path, start + stride, 0, omitted=len(array) - 1)
        for row in rows:
            yield Span(f"{path}[{row}]", start + row * stride, size, array[row], rules)

    def _items(self, items: Any, path: str, selection: Selection) -> Iterator[Span]:
        indexes: Sequence[int] = range(len(items))
        if type(items) is list and items and isinstance(items[0], Structure):
            indexes = self._structures_shown(items, selection)
            if (omitted := len(items) - len(indexes)) and selection.window is None:
                first = next(index for index in range(len(items)) if index not in indexes)
                yield Span(path, items[first].address, 0, omitted=omitted)
        elif selection.window is not None and isinstance(items, LazyList):
            every, window = range(len(items)), selection.window
            first = bisect_right(every, window.start, key=lambda i: self.start_of(items, i)) - 1
            stop = bisect_left(every, window.stop, key=lambda i: self.start_of(items, i))
            indexes = every[max(first, 0) : stop]
        elif selection.window is None and not selection.everything and len(items) > LONG_LIST:
            # Damage often lies in the record before the one that cannot be read.
            broken = self.fault is not None and self.fault.error.path.startswith(f"{path}[")
            indexes = [0, *(range(len(items))[-2:] if broken else ())]
            omitted = len(items) - len(indexes)
            yield Span(path, self.start_of(items, 1), 0, omitted=omitted)
        for index in indexes:
            yield from self.item_spans(items, index, f"{path}[{index}]", selection)

    def _structures_shown(self, structures: list[Structure], selection: Selection) -> list[int]:
        """Unlike the items of a list they all differ, so more than the first are worth showing."""
        if selection.everything and selection.window is None:
            return list(range(len(structures)))
        at = self.fault.offset if self.fault and self.fault.offset is not None else -1
        window, first = (
            (selection.window, 0) if selection.window else (range(at, at + 1), LONG_LIST)
        )
        return [
            index
            for index, own in enumerate(structures)
            if index < first
            or (own.address < window.stop and own.address + own.size > window.start)
        ]

    def item_spans(self, items: Any, index: int, path: str, selection: Selection) -> list[Span]:
        item = glance(items, index)
        if isinstance(item, Skipped):
            return [Span(path, self.start_of(items, index), len(item.content), item.content)]
        return self.spans(item, path, selection)

    def start_of(self, items: Any, index: int) -> int:
        slot = untouched_or_record(items, index)
        if isinstance(slot, Untouched):
            return _address(slot.content) - _address(self.data)
        if isinstance(slot, Structure):
            return slot.address
        if not isinstance(slot, Skipped):
            return self.offsets[id(slot)][1][""]
        if index + 1 < len(items):
            return self.start_of(items, index + 1) - len(slot.content)
        return len(self.data) - len(slot.content)


def _address(view: memoryview) -> int:
    return int(np.asarray(view).ctypes.data)


def _in_order(spans: Iterable[Span], selection: Selection) -> list[Span]:
    window = selection.window
    kept = (
        span
        for span in spans
        if (span.size or span.omitted)
        and (window is None or (span.offset < window.stop and span.end > window.start))
    )
    return sorted(kept, key=lambda span: span.offset)
