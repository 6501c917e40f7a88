"""The bytes that a path names, in the file or in the stream where they lie."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from radarcodec._document.binary.byte_map import ByteMap, Fault, Selection, Span
from radarcodec._document.binary.paths import Place, resolve
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.records import is_list
from radarcodec.runtime.binary.streams import END
from radarcodec.runtime.errors import RadarCodecError


def located(
    outermost: ByteMap, path: str, selection: Selection, faults: list[Fault]
) -> list[tuple[ByteMap, list[Span]]]:
    """The faults of the streams that the path enters are added to `faults`."""

    def around(place: Place) -> ByteMap:
        return outermost if place.parent is None else entered(place.parent)

    def entered(place: Place) -> ByteMap:
        byte_map = around(place)
        is_packed = place.is_field and place.field in place.record._companions
        if not is_packed or place.field + END not in byte_map.offsets[id(place.record)][1]:
            return byte_map
        if isinstance(inner := byte_map.inside(place.record, place.field, place.path), Fault):
            raise inner.error
        if inner.fault is not None and inner.fault not in faults:
            faults.append(inner.fault)
        return inner

    try:
        places = resolve(outermost.root, path, outermost.layouts.rules, entered)
    except RadarCodecError as error:
        # The path may well be right, and lie beyond the damage.
        raise faults[0].error if faults else error from None
    return [(own := around(place), _spans(own, place, selection)) for place in places]


def _spans(byte_map: ByteMap, place: Place, selection: Selection) -> list[Span]:
    record, packed = place.record, byte_map.layouts.packed(place.record, place.field)
    if is_list(place.holder):
        return byte_map.item_spans(place.holder, int(place.step), place.path, selection)
    if packed is not None and place.field == packed.companion:
        if isinstance(packed.coding, Across):
            return byte_map.spans(place.value, place.path, selection)
        # Codes lie among the words that they copy, so one code is shown with all its stream.
        path = place.path[: place.path.rindex(place.field) + len(place.field)]
        stored = byte_map.field_spans(record, packed.name, path, selection)
        return [replace(span, packed=None) for span in stored]
    if place.is_field:
        return byte_map.field_spans(record, place.field, place.path, selection)
    return _array_spans(byte_map, place, selection, is_packed=packed is not None)


def _array_spans(
    byte_map: ByteMap, place: Place, selection: Selection, is_packed: bool
) -> list[Span]:
    """Of an item, a row or a column."""
    whole, part = getattr(place.record, place.field), _view(place)
    starts = {place.field: 0} if is_packed else byte_map.offsets[id(place.record)][1]
    start = starts[place.field]
    end = len(byte_map.data) if is_packed else starts.get(place.field + END, start + whole.nbytes)

    def stored(distance: int) -> int:
        """Integers of odd sizes are narrower in the file than in their array."""
        return int(distance * (end - start) // max(whole.nbytes, 1))

    offset = start + stored(part.ctypes.data - whole.ctypes.data)
    if part.flags.c_contiguous:
        return [Span(place.path, offset, stored(part.nbytes), place.value)]
    return byte_map.strided_spans(place.path, offset, part, selection)


def _view(place: Place) -> Any:
    """What the place holds as an array, even if it is one number."""
    if place.is_field or place.parent is None:
        return place.value
    outer = _view(place.parent)
    return outer[place.step] if isinstance(place.step, str) else outer[place.step, ...]
