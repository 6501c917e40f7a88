"""Which field owns which bytes of a binary file, as far as the file can be read."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec.runtime.binary.checks import FieldRules, Rules
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.records import (
    LazyList,
    Record,
    Skipped,
    Untouched,
    glance,
    is_list,
    untouched_or_record,
)
from radarcodec.runtime.binary.steps import Block, Run
from radarcodec.runtime.binary.streams import END, Offsets
from radarcodec.runtime.binary.text import RawText
from radarcodec.runtime.errors import RadarCodecError, join_path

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

    @property
    def end(self) -> int:
        return self.offset + self.size


@dataclass(frozen=True)
class Selection:
    """`window` keeps what touches those bytes. Without it or `everything`, long lists are cut."""

    window: range | None = None
    everything: bool = False


class ByteMap:
    def __init__(self, data: memoryview, blocks: Iterable[Block], rules: Rules) -> None:
        self.data = data
        self.offsets: Offsets = {}
        self.root: Any = None
        self.fault: RadarCodecError | None = None
        self.rules = rules
        self._sizes = {
            block.record: {
                name: size
                for step in block.steps
                if isinstance(step, Run)
                for name, size in step.sizes.items()
            }
            for block in blocks
        }

    def read(self, codec: Codec[Any], options: Mapping[str, str], salvage: bool) -> None:
        try:
            self.root = codec.parse(self.data, options, salvage, self.offsets).root
        except RadarCodecError as error:
            self.fault = error
            parts = vars(error).pop("_unfinished", [])
            # Bytes after a whole root interrupt nothing, and the root is the first record noted.
            self.root = parts.pop() if parts else next(iter(self.offsets.values()), [None])[0]
            self._mend(error.path, parts)

    def _mend(self, path: str, parts: list[Any]) -> None:
        """Put what the fault interrupted where it would have gone, and None in unread fields."""
        holder, records = self.root, [self.root, *parts]
        for name, index in re.findall(r"(\w+)|\[(\d+)\]", path):
            if index and is_list(holder):
                if int(index) == len(holder) and parts:
                    holder.append(parts.pop())
                holder = holder[int(index)] if int(index) < len(holder) else None
            elif name and isinstance(holder, Record) and name in holder.__slots__:
                if getattr(holder, name, None) is None:
                    setattr(holder, name, parts.pop() if parts else self._whole_part(holder, name))
                holder = getattr(holder, name)
        for record in records:
            for name in record.__slots__ if isinstance(record, Record) else ():
                setattr(record, name, getattr(record, name, None))

    def _whole_part(self, holder: Record, name: str) -> Record | None:
        """A block that was read whole, but does not fill the size that its field has."""
        noted = list(self.offsets)
        start = self.offsets[id(holder)][1].get(name)
        later = (self.offsets[key] for key in noted[noted.index(id(holder)) + 1 :])
        return next((record for record, at in later if at[""] == start and END in at), None)

    def block_name(self, record: Record) -> str:
        return self.rules[type(record)].name

    def spans(self, value: Any, path: str, selection: Selection) -> list[Span]:
        """The spans of a record or a list, in the order of the bytes."""
        return _in_order(self._walk(value, path, selection), selection)

    def field_spans(self, record: Record, name: str, path: str, selection: Selection) -> list[Span]:
        return _in_order(self._field(record, name, path, selection), selection)

    def _walk(self, value: Any, path: str, selection: Selection) -> Iterator[Span]:
        if is_list(value):
            yield from self._items(value, path, selection)
        elif isinstance(value, Record) and id(value) in self.offsets:
            for name in value.__slots__:
                yield from self._field(value, name, join_path(path, name), selection)

    def _field(self, record: Record, name: str, path: str, selection: Selection) -> Iterator[Span]:
        value, starts = getattr(record, name, None), self.offsets[id(record)][1]
        if isinstance(value, Record) or is_list(value):
            yield from self._walk(value, path, selection)
            return
        rules = self.rules[type(record)].fields[name]
        if isinstance(value, np.ndarray) and value.size and not value.flags.c_contiguous:
            yield from self._rows(path, starts[name], value, rules, selection)
        elif name in starts:
            if isinstance(value, np.ndarray | bytes):
                size = value.nbytes if isinstance(value, np.ndarray) else len(value)
            elif name + END in starts:
                size = starts[name + END] - starts[name]
            else:
                size = 0 if value is None else self._sizes[type(record)].get(name, 0)
                size = len(value.raw) if isinstance(value, RawText) else size
            yield Span(path, starts[name], size, value, rules)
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
        indexes: Iterable[int] = range(len(items))
        if selection.window is not None and isinstance(items, LazyList):
            every, window = range(len(items)), selection.window
            first = bisect_right(every, window.start, key=lambda i: self._start(items, i)) - 1
            stop = bisect_left(every, window.stop, key=lambda i: self._start(items, i))
            indexes = every[max(first, 0) : stop]
        elif selection.window is None and not selection.everything and len(items) > LONG_LIST:
            # Damage often lies in the record before the one that cannot be read.
            broken = self.fault is not None and self.fault.path.startswith(f"{path}[")
            indexes = [0, *(range(len(items))[-2:] if broken else ())]
            omitted = len(items) - len(indexes)
            yield Span(path, self._start(items, 1), 0, omitted=omitted)
        for index in indexes:
            yield from self.item_spans(items, index, f"{path}[{index}]", selection)

    def item_spans(self, items: Any, index: int, path: str, selection: Selection) -> list[Span]:
        item = glance(items, index)
        if isinstance(item, Skipped):
            return [Span(path, self._start(items, index), len(item.content), item.content)]
        return self.spans(item, path, selection)

    def _start(self, items: Any, index: int) -> int:
        slot = untouched_or_record(items, index)
        if isinstance(slot, Untouched):
            return _address(slot.content) - _address(self.data)
        if not isinstance(slot, Skipped):
            return self.offsets[id(slot)][1][""]
        if index + 1 < len(items):
            return self._start(items, index + 1) - len(slot.content)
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
