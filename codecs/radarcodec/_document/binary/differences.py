"""Where two files of one binary format differ, by field and by byte."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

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
from radarcodec.runtime.binary.streams import Offsets
from radarcodec.runtime.errors import join_path


@dataclass(frozen=True)
class Side:
    value: Any
    offset: int | None
    offsets: Offsets

    @staticmethod
    def of(codec: Codec[Any], content: memoryview, options: dict[str, Any], salvage: bool) -> Side:
        offsets: Offsets = {}
        return Side(codec.parse(content, options, salvage, offsets).root, 0, offsets)

    def field(self, name: str) -> Side:
        starts = self.offsets[id(self.value)][1] if id(self.value) in self.offsets else {}
        return Side(getattr(self.value, name), starts.get(name), self.offsets)

    def item(self, index: int) -> Side:
        value = glance(self.value, index)
        known = self.offsets.get(id(value))
        return Side(value, known[1][""] if known else None, self.offsets)


def compare(path: str, left: Side, right: Side) -> Iterator[Difference]:
    if isinstance(left.value, Record) and type(left.value) is type(right.value):
        for name in left.value.__slots__:
            if name in left.value._understood and packed_twins(left.value, right.value, name):
                continue
            yield from compare(join_path(path, name), left.field(name), right.field(name))
    elif is_list(left.value) and is_list(right.value):
        yield from _compare_lists(path, left, right)
    elif isinstance(left.value, np.ndarray) and describe(left.value) == describe(right.value):
        yield from _compare_arrays(path, left, right)
    elif not identical(left.value, right.value):
        shown = [show(side.value) for side in (left, right)]
        if shown[0] == shown[1] and isinstance(left.value, float):
            shown = [f"nan ({np.float64(side.value).view('u8'):#x})" for side in (left, right)]
        elif isinstance(left.value, bytes) and len(left.value) == len(right.value) > 32:
            views = (
                Side(np.frombuffer(s.value, np.uint8), s.offset, s.offsets) for s in (left, right)
            )
            yield from _compare_arrays(path, *views)
            return
        yield Difference(path, shown[0], shown[1], left.offset, right.offset)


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
    return bool(glance(left.value, first) == glance(right.value, second))


def _compare_arrays(path: str, left: Side, right: Side) -> Iterator[Difference]:
    first, second = left.value, right.value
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
    offsets = [
        None if side.offset is None else side.offset + int(np.dot(index, side.value.strides))
        for side in (left, right)
    ]
    more = f" (and {len(differing) - 1} more items)" if len(differing) > 1 else ""
    place = path + "".join(f"[{position}]" for position in index)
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
