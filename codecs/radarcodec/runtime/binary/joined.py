"""The streams of many records unpacked end to end, so that their gates lie in one buffer.

That buffer is a copy. A write to it also goes to the streams that the records see.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.bulk_scanning import scan_whole
from radarcodec.runtime.binary.columns import Batch, Positions, ScanError
from radarcodec.runtime.binary.compression import Compression
from radarcodec.runtime.binary.kinds import Nested, always
from radarcodec.runtime.binary.packed import Packed, Stored
from radarcodec.runtime.binary.packed_rows import PackedRows, item_sizes, of_rows
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.streams import Cursor, Reading
from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.binary.unpacked import Budget, Content, Streams, key_of
from radarcodec.runtime.errors import RadarCodecError, within


def joined(
    table: Table, name: str, rows: Positions, outer: Reading, parent: Joined | None
) -> Joined:
    """The packed field `name` in these rows, which have it. Each copy is made once while in use."""
    starts = table.column(f"{name}@")[rows]
    key = (id(parent), name, starts.tobytes())
    copies = (parent.file if parent else outer.streams).copies
    made: Joined | None = copies.get(key)
    if made is None:
        made = copies[key] = Joined(table, name, rows, outer, parent)
    return made


class Joined:
    """`outer` holds the stored bytes, and is the reading of `parent` if there is one."""

    def __init__(
        self, table: Table, name: str, rows: Positions, outer: Reading, parent: Joined | None
    ) -> None:
        self.parent, self._outer = parent, outer
        self.file: Streams = parent.file if parent else outer.streams
        self.is_writable: bool = parent.is_writable if parent else not outer.data.readonly
        self.holders = table.start[rows]
        self._sources, self._source_rows = (table.column(name + s)[rows] for s in ("!", "!row"))
        self._starts = table.column(f"{name}@")[rows]
        self._ends = self._starts + table.column(f"{name}#")[rows]
        self._buffer, self.bounds = self._unpacked()
        self.file.copy_budget.spend(len(self._buffer))
        self._take_edits()
        self.reading = Reading(self._buffer.toreadonly(), outer.options, outer.salvage, offsets={})
        self.reading.about = "the stream"
        self.values: list[Any] = []
        """The content of each stream, unless its records are inside a bulk list."""
        self._read()

    def __del__(self) -> None:
        if hasattr(self, "reading"):
            self.file.copy_budget.spent -= len(self._buffer)

    def _stored(self, row: int) -> Stored:
        source: Stored | PackedRows = self._sources[row]
        if isinstance(source, Stored):
            return source
        return source.stored(self._outer, self._source_rows.item(row))

    def _in_file(self, error: RadarCodecError, row: int, origin: int = 0) -> RadarCodecError:
        stored = self._stored(row)
        error = within(stored.placed(error, origin), stored.field.name)
        if self.parent is None:
            return error
        outer = self.parent.rows_at(stored.start)
        return self.parent._in_file(error, outer, self.parent.bounds.item(outer))

    def rows_at(self, positions: Any) -> Any:
        return self.bounds.searchsorted(positions, "right") - 1

    def _groups(self) -> Iterator[tuple[PackedRows, Positions, Positions]]:
        """Each scan that found some of the streams, with their rows here and in it."""
        rest = np.arange(len(self._sources))
        while len(rest):
            is_own = self._sources[rest] == (source := self._sources[rest[0]])
            yield source, rest[is_own], self._source_rows[rest[is_own]]
            rest = rest[~is_own]

    def _unpacked(self) -> tuple[memoryview, Positions]:
        if not len(self._starts):
            return memoryview(bytearray()), np.zeros(1, np.int64)
        data, budget = self._outer.data, Budget(self.file.copy_budget.spent)
        coding = self._stored(0).field.coding
        if isinstance(coding, RunLengths) and isinstance(self._sources[0], PackedRows):
            return self._run_lengths(coding, budget)
        streams = [data[start:end] for start, end in zip(self._starts, self._ends, strict=True)]
        homes = [self._home(row) for row in range(len(streams))]
        pieces: list[Any] = [home and home.original for home in homes]
        if isinstance(coding, Compression):
            self._borrow(pieces)
        wanted = [row for row, piece in enumerate(pieces) if piece is None]
        if isinstance(coding, Compression):
            results = coding.unpack_each([streams[row] for row in wanted], budget)
            for row, result in zip(wanted, results, strict=True):
                pieces[row] = result
        for row in wanted:
            try:
                if isinstance(pieces[row], RadarCodecError):
                    raise pieces[row]
                if pieces[row] is None:
                    pieces[row] = coding.unpack(streams[row], self._stored(row).setting, budget)
            except RadarCodecError as error:
                raise self._in_file(error, row) from None
        # numpy asks for huge pages, and so fills a new buffer several times faster than `join`.
        whole = np.concatenate([np.frombuffer(piece, np.uint8) for piece in pieces])
        return whole.data, np.cumsum([0, *map(len, pieces)])

    def _borrow(self, pieces: list[Any]) -> None:
        """Take the streams that another copy has unpacked already."""
        for other in list(self.file.copies.values()):
            if other.parent is self.parent and other._field is self._field:
                _, here, there = np.intersect1d(self._starts, other._starts, return_indices=True)
                for row, own in zip(here.tolist(), there.tolist(), strict=True):
                    pieces[row] = other._buffer[other.bounds[own] : other.bounds[own + 1]]

    def _run_lengths(self, coding: RunLengths, budget: Budget) -> tuple[memoryview, Positions]:
        starts, ends, data = self._starts, self._ends, self._outer.data
        fills = np.empty(len(starts), np.int64)
        for source, rows, own in self._groups():
            fills[rows] = of_rows(source.setting, own)
        try:
            return coding.unpack_rows(*_in_order(data, starts, ends, coding.width), fills, budget)
        except ScanError as fault:
            row = fault.offset
        try:
            coding.unpack(data[starts[row] : ends[row]], 0, Budget())
        except RadarCodecError as error:
            raise self._in_file(error, row) from None
        raise AssertionError("a stream was refused that can be unpacked")

    def _read_one(self, row: int) -> Any:
        start, end = self.bounds[row : row + 2].tolist()
        try:
            return self._stored(row).read_from(Cursor(self.reading, start, end))
        except RadarCodecError as error:
            raise self._in_file(error, row, start) from None

    def _read(self) -> None:
        if not len(self._sources) or isinstance(self._sources[0], Stored):
            self.values = [self._read_one(row) for row in range(len(self._sources))]
            return
        for source, rows, own in self._groups():
            starts, ends = self.bounds[rows], self.bounds[rows + 1]
            suspects = rows[~_sizes_fit(source, own, ends - starts)].tolist()
            try:
                if not suspects and isinstance(inner := source.packed.inner, Nested):
                    args = {name: always(of_rows(arg, own)) for name, arg in source.args.items()}
                    scan_whole(Nested(inner.block, args), Batch(self.reading, starts, ends))
            except ScanError as fault:
                # An empty stream starts where the next one does.
                suspects = rows[(starts <= fault.offset) & (fault.offset <= ends)].tolist()
            for row in suspects:
                self._read_one(row)
            assert not suspects, "a stream was refused that can be read"

    def _home(self, row: int, make: bool = False) -> Content | None:
        """The stream as the records see it, if they have unpacked it."""
        streams, position = self.file, self._starts.item(row)
        if self.parent is not None:
            outer = self.parent.rows_at(position)
            if (around := self.parent._home(outer, make)) is None:
                return None
            streams, position = around.streams, position - self.parent.bounds.item(outer)
        position = key_of(position, position + self._ends.item(row) - self._starts.item(row))
        if make and position not in streams.contents:
            streams.keep(
                position, bytes(self._buffer[self.bounds[row] : self.bounds[row + 1]]), True
            )
        return streams.contents.get(position)

    def _take_edits(self) -> None:
        for row in range(len(self._starts)) if self.file.contents else ():
            if (home := self._home(row)) is not None:
                self._buffer[self.bounds[row] : self.bounds[row + 1]] = home.data

    def overwrite(self, writes: list[tuple[int, bytes]]) -> None:
        """Each offset and its new bytes, which lie within one stream."""
        for offset, content in writes:
            if self._buffer[offset : offset + len(content)] != content:
                row = self.rows_at(offset)
                home, inside = self._home(row, make=True), offset - self.bounds.item(row)
                assert home is not None
                home.data[inside : inside + len(content)] = content
                self._buffer[offset : offset + len(content)] = content
        for other in list(self.file.copies.values()):
            if other is not self and other._field is self._field:
                other._take_edits()

    @property
    def _field(self) -> Packed | None:
        return self._stored(0).field if len(self._sources) else None


def _in_order(
    data: memoryview, starts: Positions, ends: Positions, width: int
) -> tuple[memoryview, Positions, Positions]:
    """The streams in order, each starting at a whole word. Most lie so, and need no copy."""
    first = starts.item(0)
    if not ((starts - first) % width).any() and (starts[1:] >= ends[:-1]).all():
        return data[first : ends.item(-1)], starts - first, ends - first
    stored = b"".join([data[a:b] for a, b in zip(starts.tolist(), ends.tolist(), strict=True)])
    bounds = np.append(0, (ends - starts).cumsum())
    return memoryview(stored), bounds[:-1], bounds[1:]


def _sizes_fit(source: PackedRows, rows: Positions, sizes: Positions) -> NDArray[np.bool_]:
    fit = np.ones(len(rows), bool)
    if source.unpacked_size is not None:
        fit &= sizes == of_rows(source.unpacked_size, rows)
    if isinstance(inner := source.packed.inner, Array):
        amount = np.full(len(rows), item_sizes(of_rows(source.element, rows)), np.float64)
        if inner.fills_region:
            return np.asarray(fit & (sizes % amount == 0))
        for axis in (of_rows(axis, rows) for axis in source.axes):
            fit, amount = fit & (axis >= 0), amount * axis
        fit &= sizes == amount
    return fit
