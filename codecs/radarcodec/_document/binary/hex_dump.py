"""The bytes of a file beside the fields that they belong to, as far as it can be read."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from typing import Any

import numpy as np

from radarcodec._bytes.source import Source
from radarcodec._document.binary.byte_map import ByteMap, Selection, Span
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._document.binary.layouts import Layouts
from radarcodec._document.binary.outline import note_of, show
from radarcodec._document.binary.paths import resolve
from radarcodec.runtime.binary.records import is_list
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

HexLine = list[tuple[str, str]]
"""Each text with its role: path, note, fault, marker or none."""

_ROW = 16
_ROWS_OF_A_LONG_FIELD = 2


def hex_lines(
    source: Source, kind: type[BinaryDocument[Any]], salvage: bool, path: str, selection: Selection
) -> Iterator[HexLine | Finding]:
    """The lines, then any damage to a wrapper. A fault is raised after all that precedes it."""
    window = selection.window
    if window is not None and window.start >= len(source.data):
        expected = f"an offset below {len(source.data)}"
        raise RadarCodecError(expected=expected, found=str(window.start))
    layouts = Layouts(import_module(f"{kind._package()}.layout"), kind._rules())
    byte_map = ByteMap(source.data, layouts)
    byte_map.read(kind._codec, {}, salvage)
    spans = _selected(byte_map, path, selection)
    fault = byte_map.fault
    lines = _Lines(source.data, window, fault.offset if fault else None)
    for span in spans:
        yield from lines.span(span, selection.everything or span.path == path)
    if fault is not None and not path:
        yield from lines.unread(spans[-1].end if spans else 0, fault.path)
    for finding in source.findings:
        if not salvage and fault is None:
            raise RadarCodecError(finding.message)
        yield finding
    if fault is not None:
        raise fault


def _selected(byte_map: ByteMap, path: str, selection: Selection) -> list[Span]:
    if not path or byte_map.root is None:
        return byte_map.spans(byte_map.root, "", selection)
    try:
        places = resolve(byte_map.root, path, byte_map.layouts.rules)
    except RadarCodecError as error:
        # The path may well be right, and lie beyond the damage.
        raise byte_map.fault or error from None
    spans = []
    for place in places:
        if isinstance(place.step, str):
            spans += byte_map.field_spans(place.record, place.step, place.path, selection)
        elif is_list(place.holder):
            spans += byte_map.item_spans(place.holder, place.step, place.path, selection)
        else:
            part = place.holder[place.step : place.step + 1]
            offset = part.ctypes.data - np.asarray(byte_map.data).ctypes.data
            spans.append(Span(place.path, offset, part.nbytes, place.value))
    return spans


class _Lines:
    def __init__(self, data: memoryview, window: range | None, fault: int | None) -> None:
        self._data = data
        self._window = window
        self._fault = fault
        self._width = max(len(str(len(data))), 6)

    def span(self, span: Span, whole: bool) -> Iterator[HexLine]:
        if span.omitted:
            yield self._aside(f"{span.omitted} more of {span.path}; give a path, --offset or --all")
            return
        value = "" if isinstance(span.value, bytes | None) else f" = {show(span.value)}"
        note = note_of(span.value, span.rules)
        label = [(span.path, "path"), (value, ""), (f"  {note}" if note else "", "note")]
        yield from self._bytes(span.offset, span.end, label, whole)

    def unread(self, start: int, path: str) -> Iterator[HexLine]:
        """The bytes from the last whole field to the fault, and a few from there on."""
        fault, size = self._fault, len(self._data)
        if fault is None or (self._window is not None and self._window.stop <= start):
            return
        if self._window is not None and start < self._window.start:
            start = self._window.start
        if start < fault:
            yield from self._bytes(start, fault, [("(not read)", "note")], False)
        start = max(start, fault)
        label = [(f"{path or 'file'} cannot be read" if start == fault else "(not read)", "fault")]
        if start < size:
            yield from self._bytes(
                start, min(size, start + _ROW * _ROWS_OF_A_LONG_FIELD), label, False
            )
        elif start == fault:
            yield self._row(start, start, [*label, (": the file ends here", "fault")])

    def _bytes(self, start: int, end: int, label: HexLine, whole: bool) -> Iterator[HexLine]:
        first, stop = start, end
        if self._window is not None:
            first += max(0, self._window.start - start) // _ROW * _ROW
            stop = min(end, self._window.stop)
        elif not whole:
            stop = min(end, start + _ROW * _ROWS_OF_A_LONG_FIELD)
        if first > start:
            label = [*label, (f"  (from byte {start})", "note")]
        for at in range(first, stop, _ROW):
            yield self._row(at, min(at + _ROW, end), label if at == first else [])
            stop = min(at + _ROW, end)
        if first < stop < end:
            yield self._aside(f"{end - stop} more bytes")

    def _row(self, start: int, end: int, label: HexLine) -> HexLine:
        at_fault = self._fault is not None and start <= self._fault < max(end, start + 1)
        digits = self._data[start:end].hex(" ")
        return [
            (">" if at_fault else " ", "marker"),
            (f"{start:{self._width}}  ", "note"),
            (digits.ljust(3 * _ROW + 1) if label else digits, "fault" if at_fault else ""),
            *label,
        ]

    def _aside(self, text: str) -> HexLine:
        return [(f"{'':{self._width + 3}}... {text}", "note")]
