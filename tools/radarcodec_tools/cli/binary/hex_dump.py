"""`dump --hex`: the bytes of a file beside the fields that they belong to."""

from __future__ import annotations

import re
import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

import click
import numpy as np

from radarcodec._bytes.source import Source, load_source
from radarcodec._catalogue.opening import detect, reader_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.cli.terminal import say

if TYPE_CHECKING:
    from radarcodec._document.binary.byte_map import ByteMap, Selection, Span
    from radarcodec._document.binary.document import BinaryDocument

_ROW = 16
_ROWS_OF_A_LONG_FIELD = 2
_USUAL_LENGTH = 64


def byte_count(context: click.Context, option: click.Parameter, typed: str | None) -> int | None:
    if typed is None:
        return None
    text = typed.strip().lower()
    if not re.fullmatch(r"[0-9]{1,20}|0x[0-9a-f]{1,16}", text):
        raise click.BadParameter(f"expected bytes such as 416 or 0x1a0, found {typed!r}")
    return int(text, 16 if text.startswith("0x") else 10)


def window_of(offset: int | None, length: int | None) -> range | None:
    if offset is None and length is None:
        return None
    return range(offset or 0, (offset or 0) + (_USUAL_LENGTH if length is None else length))


def dump_hex(
    file: str, format: str | None, salvage: bool, path: str, window: range | None, everything: bool
) -> None:
    try:
        _dump(file, format, salvage, path, window, everything)
    except RadarCodecError as error:
        error.file = "<stdin>" if file == "-" else file
        raise


def _dump(
    file: str, format: str | None, salvage: bool, path: str, window: range | None, everything: bool
) -> None:
    from radarcodec._document.binary.byte_map import ByteMap, Selection
    from radarcodec.runtime.binary.steps import Block

    # A damaged wrapper still gives the bytes before the damage.
    source = load_source(sys.stdin.buffer if file == "-" else file, salvage=True)
    kind = _document_class(source, format)
    if window is not None and window.start >= len(source.data):
        expected = f"an offset below {len(source.data)}"
        raise RadarCodecError(expected=expected, found=str(window.start))
    layout = vars(import_module(f"{kind._package()}.layout")).values()
    byte_map = ByteMap(source.data, [b for b in layout if isinstance(b, Block)], kind._rules())
    byte_map.read(kind._codec, {}, salvage)
    spans = _selected(byte_map, path, Selection(window, everything))
    fault = byte_map.fault
    printer = _Printer(source.data, window, fault.offset if fault else None)
    for span in spans:
        printer.span(span, everything or span.path == path)
    if fault is not None and not path:
        printer.unread(spans[-1].end if spans else 0, fault.path)
    for finding in source.findings:
        if not salvage and fault is None:
            raise RadarCodecError(finding.message)
        say(("warning: ", "yellow"), finding.message, error=True)
    if fault is not None:
        sys.stdout.flush()
        raise fault


def _document_class(source: Source, format: str | None) -> type[BinaryDocument[Any]]:
    from radarcodec._document.binary.document import BinaryReader

    reader = reader_of(format) if format else detect(source)
    if not isinstance(reader, BinaryReader) and bytes(source.data[:3]) == b"CDF":
        reader = reader_of("netcdf3")
    if not isinstance(reader, BinaryReader):
        raise RadarCodecError(
            "the HDF5 library decides where the values of this file lie, not its spec, "
            "so its bytes cannot be shown by field; use dump without --hex"
        )
    return reader.document


def _selected(byte_map: ByteMap, path: str, selection: Selection) -> list[Span]:
    from radarcodec._document.binary.byte_map import Span
    from radarcodec._document.binary.paths import resolve
    from radarcodec.runtime.binary.records import is_list

    if not path or byte_map.root is None:
        return byte_map.spans(byte_map.root, "", selection)
    try:
        places = resolve(byte_map.root, path, byte_map.rules)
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


class _Printer:
    def __init__(self, data: memoryview, window: range | None, fault: int | None) -> None:
        self._data = data
        self._window = window
        self._fault = fault
        self._width = max(len(str(len(data))), 6)

    def span(self, span: Span, whole: bool) -> None:
        from radarcodec._document.binary.outline import note_of, show

        if span.omitted:
            self._aside(f"{span.omitted} more of {span.path}; give a path, --offset or --all")
            return
        value = "" if isinstance(span.value, bytes | None) else f" = {show(span.value)}"
        note = note_of(span.value, span.rules)
        label = [(span.path, "cyan"), (value, ""), (f"  {note}" if note else "", "dim")]
        self._bytes(span.offset, span.end, label, whole)

    def unread(self, start: int, path: str) -> None:
        """The bytes from the last whole field to the fault, and a few from there on."""
        fault, size = self._fault, len(self._data)
        if fault is None or (self._window is not None and self._window.stop <= start):
            return
        if self._window is not None and start < self._window.start:
            start = self._window.start
        if start < fault:
            self._bytes(start, fault, [("(not read)", "dim")], False)
        start = max(start, fault)
        label = [(f"{path or 'file'} cannot be read" if start == fault else "(not read)", "red")]
        if start < size:
            self._bytes(start, min(size, start + _ROW * _ROWS_OF_A_LONG_FIELD), label, False)
        elif start == fault:
            self._row(start, start, [*label, (": the file ends here", "red")])

    def _bytes(self, start: int, end: int, label: list[tuple[str, str]], whole: bool) -> None:
        first, stop = start, end
        if self._window is not None:
            first += max(0, self._window.start - start) // _ROW * _ROW
            stop = min(end, self._window.stop)
        elif not whole:
            stop = min(end, start + _ROW * _ROWS_OF_A_LONG_FIELD)
        if first > start:
            label = [*label, (f"  (from byte {start})", "dim")]
        for at in range(first, stop, _ROW):
            self._row(at, min(at + _ROW, end), label if at == first else [])
            stop = min(at + _ROW, end)
        if first < stop < end:
            self._aside(f"{end - stop} more bytes")

    def _row(self, start: int, end: int, label: list[tuple[str, str]]) -> None:
        at_fault = self._fault is not None and start <= self._fault < max(end, start + 1)
        digits = self._data[start:end].hex(" ")
        say(
            (">" if at_fault else " ", "bold red"),
            (f"{start:{self._width}}  ", "dim"),
            (digits.ljust(3 * _ROW + 1) if label else digits, "red" if at_fault else ""),
            *label,
        )

    def _aside(self, text: str) -> None:
        say((f"{'':{self._width + 3}}... {text}", "dim"))
