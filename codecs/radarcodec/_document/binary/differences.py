"""Where two files of one binary format differ, by field and by byte."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from radarcodec._document.binary.long_text import compare_lines, is_long
from radarcodec._document.binary.outline import show
from radarcodec._document.rows import Difference, Rebuilt
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.records import (
    Record,
    describe,
    glance,
    identical,
    is_list,
    packed_twins,
    untouched_twins,
)
from radarcodec.runtime.binary.streams import END, Offsets
from radarcodec.runtime.errors import RadarCodecError, join_path, within


@dataclass(frozen=True)
class Side:
    """A value, and where it lies in the file. What is inside a stream has no such place."""

    value: Any
    offset: int | None
    offsets: Offsets
    size: int | None = None

    @staticmethod
    def of(codec: Codec[Any], content: memoryview, options: dict[str, Any], salvage: bool) -> Side:
        offsets: Offsets = {}
        return Side(codec.parse(content, options, salvage, offsets).root, 0, offsets)

    def field(self, name: str) -> Side:
        starts = self.offsets[id(self.value)][1] if id(self.value) in self.offsets else {}
        size = starts[name + END] - starts[name] if name + END in starts else None
        return Side(getattr(self.value, name), starts.get(name), self.offsets, size)

    def packed(self, name: str, path: str) -> tuple[Side, Side]:
        """The content of a packed field of the record at `path`, and its companion."""
        try:
            own, kept = self.field(name), self.field(self.value._companions[name])
        except RadarCodecError as error:
            raise within(error, path) from None
        start = own.offset if isinstance(kept.value, bytes) else None
        return Side(own.value, None, {}), replace(kept, offset=start)

    def offset_of(self, index: tuple[Any, ...]) -> int | None:
        """Of an item of an array. Integers of odd sizes are narrower in the file than here."""
        if self.offset is None:
            return None
        distance = int(np.dot(index, self.value.strides))
        return self.offset + int(distance * (self.size or self.value.nbytes) // self.value.nbytes)

    def column(self, name: str) -> Side:
        inset = self.value.dtype.fields[name][1]
        return Side(self.value[name], None if self.offset is None else self.offset + inset, {})

    def item(self, index: int) -> Side:
        value = glance(self.value, index)
        known = self.offsets.get(id(value))
        return Side(value, known[1][""] if known else None, self.offsets)


def compare(path: str, left: Side, right: Side) -> Iterator[Difference]:
    if isinstance(left.value, Record) and type(left.value) is type(right.value):
        companions = left.value._companions
        for name in left.value.__slots__:
            if name in companions:
                yield from _compare_packed(path, name, left, right)
            elif name not in companions.values():
                yield from compare(join_path(path, name), left.field(name), right.field(name))
    elif is_list(left.value) and is_list(right.value):
        yield from _compare_lists(path, left, right)
    elif isinstance(left.value, np.ndarray) and describe(left.value) == describe(right.value):
        yield from _compare_arrays(path, left, right)
    elif _are_long_texts(left.value, right.value):
        yield from _compare_texts(path, left, right)
    elif not identical(left.value, right.value):
        shown = [show(side.value) for side in (left, right)]
        if shown[0] == shown[1] and isinstance(left.value, float):
            shown = [f"nan ({np.float64(side.value).view('u8'):#x})" for side in (left, right)]
        elif isinstance(left.value, bytes) and len(left.value) == len(right.value) > 32:
            first, second = (
                Side(np.frombuffer(s.value, np.uint8), s.offset, s.offsets) for s in (left, right)
            )
            yield from _compare_arrays(path, first, second)
            return
        yield Difference(path, shown[0], shown[1], left.offset, right.offset)


def _are_long_texts(*values: object) -> bool:
    return all(isinstance(value, str) for value in values) and any(map(is_long, values))


def _compare_texts(path: str, left: Side, right: Side) -> Iterator[Difference]:
    if left.value != right.value:
        yield from compare_lines(path, (left.value, right.value), (left.offset, right.offset))
    elif not identical(left.value, right.value):
        shown = show(left.value), "the same text, stored as other bytes"
        yield Difference(path, *shown, left.offset, right.offset)


def _compare_packed(path: str, name: str, left: Side, right: Side) -> Iterator[Difference]:
    """Other content is bound to be stored otherwise, so that is no second difference."""
    if packed_twins(left.value, right.value, name):
        return
    contents, kept = zip(left.packed(name, path), right.packed(name, path), strict=True)
    content_differs = False
    for difference in compare(join_path(path, name), *contents):
        content_differs = True
        yield difference
    companion = join_path(path, left.value._companions[name])
    if not content_differs:
        yield from compare(companion, *kept)
    elif all(is_list(side.value) for side in kept):
        # Heads have fields of their own. Only their number follows from the content.
        for index in range(min(len(side.value) for side in kept)):
            yield from compare(f"{companion}[{index}]", *(side.item(index) for side in kept))


def _compare_lists(path: str, left: Side, right: Side) -> Iterator[Difference]:
    """Equal items at the end are matched up first, so that one dropped item is one difference."""
    stops = [len(left.value), len(right.value)]
    while stops[0] != stops[1] and min(stops) and _same(left, stops[0] - 1, right, stops[1] - 1):
        stops = [stop - 1 for stop in stops]
    for index in range(max(stops)):
        place = f"{path}[{index}]"
        if index >= stops[0]:
            item = right.item(index)
            yield Difference(place, "absent", describe(item.value), None, item.offset)
        elif index >= stops[1]:
            item = left.item(index)
            yield Difference(place, describe(item.value), "absent", item.offset, None)
        elif not untouched_twins(left.value, index, right.value, index):
            yield from compare(place, left.item(index), right.item(index))


def _same(left: Side, first: int, right: Side, second: int) -> bool:
    if untouched_twins(left.value, first, right.value, second):
        return True
    try:
        return bool(glance(left.value, first) == glance(right.value, second))
    except RadarCodecError:
        return False  # Comparing them field by field names the damaged stream.


def _compare_arrays(path: str, left: Side, right: Side, column: str = "") -> Iterator[Difference]:
    first, second = left.value, right.value
    if first.dtype.names is not None:
        for name in first.dtype.names:
            yield from _compare_arrays(path, left.column(name), right.column(name), name)
        return
    bits = f"u{first.itemsize}"
    differing = np.flatnonzero(
        first.view(bits) != second.astype(first.dtype, copy=False).view(bits)
    )
    if not len(differing):
        return
    if first.dtype.kind == "S" and first.ndim == 1:
        yield Difference(path, show(first), show(second), left.offset, right.offset)
        return
    index = np.unravel_index(differing[0], first.shape)
    offsets = left.offset_of(index), right.offset_of(index)
    more = f" (and {len(differing) - 1} more items)" if len(differing) > 1 else ""
    place = join_path(path + "".join(f"[{position}]" for position in index), column)
    yield Difference(place, show(first[index]), show(second[index]) + more, *offsets)


def judge_rebuild(original: memoryview, rebuilt: bytes, opaque: int) -> Rebuilt:
    shared = min(len(original), len(rebuilt))
    differs = np.asarray(original)[:shared] != np.frombuffer(rebuilt, np.uint8)[:shared]
    if len(original) == len(rebuilt) and not differs.any():
        share = (
            f"{opaque} of them ({opaque / max(len(rebuilt), 1):.1%}) are opaque, and were copied"
        )
        counts = f"rebuilt; {share}" if opaque else "rebuilt from values"
        return Rebuilt(True, f"identical, {len(rebuilt)} bytes {counts}", opaque)
    first = int(differs.argmax()) if differs.any() else shared
    message = f"differs from byte {first}; {len(rebuilt)} bytes rebuilt of {len(original)}"
    return Rebuilt(False, message, opaque)
