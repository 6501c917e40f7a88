"""Columns like those of a scan, for the records that lie outside a bulk list."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.columns import Part, Positions
from radarcodec.runtime.binary.packed import Stored
from radarcodec.runtime.binary.records import Deferred, Record, Skipped, as_held
from radarcodec.runtime.binary.streams import END, Offsets, Reading
from radarcodec.runtime.errors import RadarCodecError

_Placed = list[tuple[Record, dict[str, int]]]


def parts_outside_bulk(codec: Codec[Any], reading: Reading) -> Callable[[type[Record]], list[Part]]:
    """Parses the file again, because opening does not spend time on noting where records lie."""
    offsets: Offsets = {}
    parsed = codec.parse(reading.data, reading.options, reading.salvage, offsets, reading.streams)
    return parts_within(parsed.root, offsets, reading.data)


def parts_within(
    value: object, offsets: Offsets, data: memoryview
) -> Callable[[type[Record]], list[Part]]:
    by_class: dict[type[Record], _Placed] = {}
    for record in _within(value):
        by_class.setdefault(type(record), []).append(offsets[id(record)])
    return lambda kind: [_part(by_class[kind], data)] if kind in by_class else []


def _within(value: object) -> Iterator[Record]:
    """A bulk list is no `list`, and so is passed over, as packed fields are."""
    if isinstance(value, Record) and not isinstance(value, Skipped):
        yield value
        value = [_unless_packed(value, name) for name in value.__slots__]
    if isinstance(value, list):
        for item in value:
            yield from _within(item)


def _unless_packed(record: Record, name: str) -> object:
    held = as_held(record, name)
    return getattr(record, name) if isinstance(held, Deferred) and not held.is_packed else held


def _part(placed: _Placed, data: memoryview) -> Part:
    starts = np.array([places[""] for _, places in placed], np.int64)
    part, base = Part(starts, starts), np.asarray(data).ctypes.data
    for name in placed[0][0].__slots__:
        values = [as_held(record, name) for record, _ in placed]
        part.columns[f"{name}?"] = np.array([value is not None for value in values])
        if any(isinstance(value, Stored) for value in values):
            part.columns.update(_packed_columns(name, values))
        elif any(isinstance(value, np.ndarray) for value in values):
            for index, sign in enumerate("@#*"):
                part.columns[name + sign] = partial(_spans, name, values, base, index)
        elif any(isinstance(value, int | float) for value in values):
            part.columns[name] = np.array([0 if value is None else value for value in values])
        elif any(isinstance(value, str | bytes) for value in values):
            part.columns[name] = np.array([_stored(data, places, name) for _, places in placed])
    return part


def _packed_columns(name: str, values: list[Stored | None]) -> dict[str, Any]:
    spans = np.zeros((4, len(values)), np.int64)
    for row, own in enumerate(values):
        if own is not None:
            code = getattr(own.inner, "element", None)
            width = int(code.lstrip("<>|iufS")) if isinstance(code, str) else 0
            spans[:3, row] = own.start, own.end - own.start, width
    columns = {name + sign: span for sign, span in zip(("@", "#", "*", "!row"), spans, strict=True)}
    present = np.array([own is not None for own in values])
    return columns | {f"{name}!": np.array(values, object), f"{name}!?": present}


def _spans(name: str, arrays: list[Any], base: int, index: int) -> Positions:
    """The offsets, sizes or item sizes of views of the file."""
    spans = np.zeros((3, len(arrays)), np.int64)
    for row, array in enumerate(arrays):
        if array is not None and array.size:
            if not array.flags.c_contiguous:
                raise RadarCodecError("other bytes lie between its items", path=name)
            spans[:, row] = array.ctypes.data - base, array.nbytes, array.itemsize
    column: Positions = spans[index]
    return column


def _stored(data: memoryview, places: dict[str, int], name: str) -> bytes:
    if name not in places:
        return b""
    start = places[name]
    following = min((place for place in places.values() if place > start), default=start)
    return bytes(data[start : places.get(name + END, following)])
