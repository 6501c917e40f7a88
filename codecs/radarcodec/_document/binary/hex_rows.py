"""Spans as rows of offsets, hex digits and labels."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec._document.binary.byte_map import ByteMap, Span
from radarcodec._document.binary.outline import note_of, show

HexLine = list[tuple[str, str]]
"""Each text with its role: path, note, fault, marker or none."""

_ROW = 16
_ROWS_OF_A_LONG_FIELD = 2


class Rows:
    """In a stream, an offset follows that of the stream and a colon: 28:400."""

    def __init__(self, byte_map: ByteMap, window: range | None, fault: int | None) -> None:
        self._data = byte_map.data
        self._window = window
        self._fault = fault
        self._prefix = "".join(f"{start}:" for start in byte_map.within)
        self._width = max(len(f"{self._prefix}{len(self._data)}"), 6)
        self._word: int | None = None

    def span(self, span: Span, whole: bool) -> Iterator[HexLine]:
        if span.omitted:
            yield self.aside(f"{span.omitted} more of {span.path}; give a path, --offset or --all")
            return
        value = "" if isinstance(span.value, bytes | None) else f" = {show(span.value)}"
        note = "; ".join(filter(None, [note_of(span.value, span.rules), span.note]))
        label = [(span.path, "path"), (value, ""), (f"  {note}" if note else "", "note")]
        if span.shares_word and span.offset == self._word:
            yield [(" " * (self._width + 3 * _ROW + 4), ""), *label]
            return
        self._word = span.offset if span.shares_word else None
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
            what = "stream" if self._prefix else "file"
            yield self._row(start, start, [*label, (f": the {what} ends here", "fault")])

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
            yield self.aside(f"{end - stop} more bytes")

    def _row(self, start: int, end: int, label: HexLine) -> HexLine:
        at_fault = self._fault is not None and start <= self._fault < max(end, start + 1)
        digits = self._data[start:end].hex(" ")
        return [
            (">" if at_fault else " ", "marker"),
            (f"{self._prefix}{start}".rjust(self._width) + "  ", "note"),
            (digits.ljust(3 * _ROW + 1) if label else digits, "fault" if at_fault else ""),
            *label,
        ]

    def aside(self, text: str) -> HexLine:
        return [(f"{'':{self._width + 3}}... {text}", "note")]
