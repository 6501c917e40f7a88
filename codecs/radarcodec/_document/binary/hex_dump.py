"""The bytes of a file beside the fields that they belong to, as far as it can be read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from importlib import import_module
from itertools import groupby
from typing import Any

from radarcodec._bytes.source import Source
from radarcodec._document.binary.byte_map import ByteMap, Fault, Selection, Span
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._document.binary.hex_rows import HexLine, Rows
from radarcodec._document.binary.layouts import Layouts
from radarcodec._document.binary.located import located
from radarcodec._document.binary.stored_spans import content_selection, stored_spans
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding


def hex_lines(
    source: Source, kind: type[BinaryDocument[Any]], salvage: bool, path: str, selection: Selection
) -> Iterator[HexLine | Finding]:
    """The lines, then any damage to a wrapper. A fault is raised after all that precedes it."""
    if not path:
        _check_window(selection, len(source.data))
    byte_map = byte_map_of(source, kind, salvage)
    dump = _Dump(path, [byte_map.fault] if byte_map.fault else [])
    if path and byte_map.root is not None:
        yield from dump.named(byte_map, selection)
    else:
        yield from dump.whole(byte_map, selection)
    for finding in source.findings:
        if not salvage and not dump.faults:
            raise RadarCodecError(finding.message)
        yield finding
    if dump.faults:
        raise dump.faults[0].error


def _check_window(selection: Selection, size: int) -> None:
    if selection.window is not None and selection.window.start >= size:
        raise RadarCodecError(expected=f"an offset below {size}", found=str(selection.window.start))


def byte_map_of(source: Source, kind: type[BinaryDocument[Any]], salvage: bool) -> ByteMap:
    def layouts(module: str) -> Layouts:
        return Layouts(import_module(f"{kind._package()}.{module}"), kind._rules())

    byte_map = ByteMap(source.data, layouts("layout"))
    byte_map.read(kind._codec, {}, salvage)
    if (orders := kind._codec.orders) and getattr(byte_map.root, "endian", "") == orders.second:
        byte_map.layouts = layouts("layout_swapped")
    return byte_map


class _Dump:
    def __init__(self, path: str, faults: list[Fault]) -> None:
        self._path = path
        self.faults = faults

    def whole(self, byte_map: ByteMap, selection: Selection) -> Iterator[HexLine]:
        spans = byte_map.spans(byte_map.root, byte_map.path, selection)
        rows = _rows(byte_map, selection)
        yield from self._spans(byte_map, rows, spans, selection)
        if byte_map.fault is not None and (byte_map.within or not self._path):
            yield from rows.unread(spans[-1].end if spans else 0, byte_map.fault.error.path)

    def named(self, outermost: ByteMap, selection: Selection) -> Iterator[HexLine]:
        """A window counts in the file or stream in which the path ends."""
        found = located(outermost, self._path, selection, self.faults)
        if found:
            _check_window(selection, max(len(byte_map.data) for byte_map, _ in found))
        for byte_map, group in groupby(found, key=lambda pair: pair[0]):
            rows, spans = _rows(byte_map, selection), [s for _, own in group for s in own]
            if byte_map.within and spans:
                yield _heading(byte_map, rows)
            yield from self._spans(byte_map, rows, spans, selection)

    def _spans(
        self, byte_map: ByteMap, rows: Rows, spans: list[Span], selection: Selection
    ) -> Iterator[HexLine]:
        for span in spans:
            if span.packed is None:
                yield from rows.span(span, selection.everything or span.path == self._path)
            else:
                yield from self._packed(byte_map, rows, span, selection)

    def _packed(
        self, byte_map: ByteMap, rows: Rows, span: Span, selection: Selection
    ) -> Iterator[HexLine]:
        assert span.packed is not None
        record, packed = span.packed
        wanted = content_selection(span, selection)
        inner = None if wanted is None else byte_map.inside(record, packed.name, span.path)
        if isinstance(inner, Fault):
            self.faults.append(inner)
            yield from _damaged(byte_map, span, inner, selection)
            return
        is_whole = inner is not None and inner.fault is None
        for part in stored_spans(byte_map, span, selection, has_heads=is_whole):
            yield from rows.span(part, selection.everything)
        if inner is None or wanted is None:
            yield rows.aside(f"give the path {span.path} to see inside it")
            return
        self.faults += [inner.fault] if inner.fault else []
        for count, line in enumerate(self.whole(inner, wanted)):
            if not count:
                yield _heading(inner, rows)
            yield line


def _rows(byte_map: ByteMap, selection: Selection) -> Rows:
    return Rows(byte_map, selection.window, byte_map.fault.offset if byte_map.fault else None)


def _heading(inner: ByteMap, rows: Rows) -> HexLine:
    size, prefix = len(inner.data), "".join(f"{start}:" for start in inner.within)
    return rows.aside(f"inside {inner.path}: {prefix}N is byte N of its {size} unpacked bytes")


def _damaged(
    byte_map: ByteMap, span: Span, fault: Fault, selection: Selection
) -> Iterator[HexLine]:
    """A stream that cannot be unpacked, or has a wrong head, with a row that starts there."""
    at = span.offset if fault.offset is None else fault.offset
    rows = Rows(byte_map, selection.window, at)
    sound = replace(span, size=at - span.offset, note="as it is stored")
    rest = Span(fault.error.path, at, span.end - at, note="cannot be read")
    for part in (sound, rest):
        yield from rows.span(part, selection.everything)
