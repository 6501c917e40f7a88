"""Fields that a pointer places. An area is the region that such pieces divide among them.

A piece reaches to the start of the next, so every byte has one owner and can be written back.
The builder keeps the order of the old pointers, and recomputes them.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from radarcodec.runtime.binary.arrays import Array, view
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.records import path_to
from radarcodec.runtime.binary.scope import Expression, Measure, Scope
from radarcodec.runtime.binary.streams import Cursor, Output, aligned, as_bytes
from radarcodec.runtime.errors import RadarCodecError, join_path, within
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.wording import error_words


@dataclass(frozen=True)
class Placement:
    """`at` counts from the start of the block that holds the area. `gap` keeps what follows."""

    at: Measure
    area: Expression
    gap: str | None = None


@dataclass(order=True)
class _Piece:
    start: float
    turn: int
    scope: Scope = field(compare=False)
    name: str = field(compare=False)
    placement: Placement = field(compare=False)
    content: Array | Callable[[], Any] = field(compare=False)


@dataclass
class _Queue:
    pieces: list[_Piece] = field(default_factory=list)
    turns: int = 0
    current: _Piece | None = None
    origin: int = 0
    end: int = 0


def place(
    scope: Scope, name: str, placement: Placement, content: Array | Callable[[], Any]
) -> None:
    """Put off reading or writing a field until its area is reached."""
    stream = scope.io
    reading = isinstance(stream, Cursor)
    queue = stream.areas.setdefault(placement.area(scope), _Queue())
    queue.turns += 1
    piece = _Piece(placement.at.value(scope), queue.turns, scope, name, placement, content)
    if queue.current is None:
        queue.pieces.append(piece)
        return
    if reading:
        if _read_if_empty(piece):
            return
        _check_inside(stream, queue, piece)
        stream.end = min(stream.end, queue.origin + int(piece.start))
    elif piece.start <= queue.current.start:
        # New, so it directly follows the piece that points to it.
        piece.start, piece.turn = queue.current.start, queue.turns - (1 << 62)
    heapq.heappush(queue.pieces, piece)


def _read_if_empty(piece: _Piece) -> bool:
    """An empty array takes no place, so its pointer may hold anything."""
    if not isinstance(piece.content, Array):
        return False
    dtype, shape = piece.content.declared(piece.scope)
    if 0 in shape:
        setattr(piece.scope.this, piece.name, view(piece.scope.io.data, 0, dtype, shape))
    return 0 in shape


def _check_inside(cursor: Cursor, queue: _Queue, piece: _Piece) -> None:
    start = queue.origin + piece.start
    if not cursor.position <= start < queue.end:
        cut_off = start >= queue.end == len(cursor.data)
        raise cursor.fault(
            f"a position ({piece.placement.at.text}) from byte {cursor.position} to {queue.end}",
            f"byte {start}" + (", past the end of the file" if cut_off else ""),
        )


@contextmanager
def _blaming(holder: Scope, piece: _Piece) -> Iterator[None]:
    """Name a fault by the field that owns the piece, not by the area."""
    try:
        yield
    except RadarCodecError as error:
        owner = path_to(holder.this, piece.scope.this) or ""
        raise within(error, join_path(owner, piece.name)) from None


def _set_gap(piece: _Piece, content: bytes) -> None:
    if piece.placement.gap:
        setattr(piece.scope.this, piece.placement.gap, content)


def _gap_of(piece: _Piece) -> bytes:
    return as_bytes(getattr(piece.scope.this, piece.placement.gap)) if piece.placement.gap else b""


def _take_queue(scope: Scope, name: str) -> _Queue:
    queue: _Queue = scope.io.areas.setdefault(name, _Queue())
    queue.origin = scope.start
    if isinstance(scope.io, Output):
        # A piece without a pointer goes just before the one that is declared after it.
        following = math.inf
        for piece in reversed(queue.pieces):
            following = piece.start = piece.start if piece.start > 0 else following
    queue.pieces.sort()
    return queue


@dataclass(frozen=True)
class Area:
    """Its own value is the bytes before the first piece. A piece that moves is aligned."""

    name: str
    size: Measure
    align: int = 1

    def read(self, scope: Scope) -> None:
        cursor: Cursor = scope.io
        try:
            outer = cursor.enter(self.size.value(scope), self.size.text)
        except RadarCodecError as error:
            raise within(error, self.name) from None
        queue = _take_queue(scope, self.name)
        queue.end = cursor.end
        waiting, queue.pieces = queue.pieces, []
        for piece in waiting:
            with _blaming(scope, piece):
                if not _read_if_empty(piece):
                    _check_inside(cursor, queue, piece)
                    queue.pieces.append(piece)
        cursor.end = self._next_start(queue)
        setattr(scope.this, self.name, cursor.rest())
        while queue.pieces:
            queue.current = piece = heapq.heappop(queue.pieces)
            with _blaming(scope, piece):
                self._read_piece(cursor, queue, piece)
        del cursor.areas[self.name]
        cursor.end = outer

    def _read_piece(self, cursor: Cursor, queue: _Queue, piece: _Piece) -> None:
        cursor.end = self._next_start(queue)
        if cursor.end == cursor.position:
            raise cursor.fault("a place of its own", "another field pointing to the same byte")
        record, content = piece.scope.this, piece.content
        cursor.reading.note_offset(record, piece.name, cursor.position)
        value = content.read(piece.scope) if isinstance(content, Array) else content()
        setattr(record, piece.name, value)
        cursor.end = self._next_start(queue)
        if piece.placement.gap:
            cursor.reading.note_offset(record, piece.placement.gap, cursor.position)
            _set_gap(piece, cursor.rest())
        cursor.leave(cursor.end)

    @staticmethod
    def _next_start(queue: _Queue) -> int:
        return queue.origin + int(queue.pieces[0].start) if queue.pieces else queue.end

    def write(self, scope: Scope) -> None:
        output: Output = scope.io
        start = output.position
        try:
            output.write(as_bytes(getattr(scope.this, self.name)))
        except RadarCodecError as error:
            raise within(error, self.name) from None
        queue = _take_queue(scope, self.name)
        while queue.pieces:
            queue.current = piece = heapq.heappop(queue.pieces)
            with _blaming(scope, piece):
                self._write_piece(output, queue, piece)
        del output.areas[self.name]
        self.size.settle(scope, output.position - start, self.name)

    def _write_piece(self, output: Output, queue: _Queue, piece: _Piece) -> None:
        at, content = piece.placement.at, piece.content
        array = None
        if isinstance(content, Array):
            array = content.encode(piece.scope, getattr(piece.scope.this, piece.name))
            if content.count:
                content.count.settle(piece.scope, len(array))
            if array.size == 0:
                return
        moved = output.position - queue.origin != at.value(piece.scope)
        if moved:
            output.write(bytes(-(output.position - queue.origin) % self.align))
        at.settle(piece.scope, output.position - queue.origin)
        if array is not None:
            output.write_view(array)
        elif callable(content):
            content()
        gap = _gap_of(piece)
        output.write(aligned(gap, output.position - queue.origin, self.align) if moved else gap)


@dataclass(frozen=True)
class InterleavedArea:
    """Rows of `stride` bytes, each with a slab of every piece. The pieces are strided arrays."""

    name: str
    count: Measure
    stride: Expression
    align: int = 1

    def read(self, scope: Scope) -> None:
        cursor: Cursor = scope.io
        queue = _take_queue(scope, self.name)
        del cursor.areas[self.name]
        if not queue.pieces:
            return
        stride, start, column = self.stride(scope), cursor.position, 0
        rows = self._row_count(scope, stride)
        for piece in queue.pieces:
            assert isinstance(piece.content, Array)
            with _blaming(scope, piece):
                if queue.origin + piece.start != start + column:
                    raise cursor.fault(
                        f"a position ({piece.placement.at.text}) of byte {start + column}",
                        f"byte {queue.origin + piece.start}",
                    )
                dtype, shape = piece.content.declared(piece.scope)
                size = prod(shape) * dtype.itemsize
                padding = self._padding(size, column, stride)
                array = view(cursor.data, start + column, dtype, (rows, *shape), stride)
            setattr(piece.scope.this, piece.name, array)
            cursor.reading.note_offset(piece.scope.this, piece.name, start + column)
            gap = view(cursor.data, start + column + size, np.dtype("u1"), (rows, padding), stride)
            _set_gap(piece, gap.tobytes())
            column += size + padding
        if column != stride:
            raise within(cursor.fault(f"rows of {stride} bytes", f"slabs of {column}"), self.name)
        cursor.position += rows * stride

    def _row_count(self, scope: Scope, stride: int) -> int:
        cursor: Cursor = scope.io
        rows: int = self.count.value(scope)
        try:
            cursor.require_count(rows, stride, self.count.text)
        except RadarCodecError as error:
            if not cursor.reading.salvage or stride <= 0:
                raise within(error, self.name) from None
            rows = (cursor.end - cursor.position) // stride
            message = f"kept {rows} whole records; {error_words(error)}"
            finding = Finding("error", self.name, "salvage.cut_off", message, affects_reading=True)
            cursor.reading.findings.append(finding)
        return rows

    def _padding(self, size: int, column: int, stride: int) -> int:
        if column + size > stride:
            raise RadarCodecError(expected=f"a slab within rows of {stride} bytes", found=str(size))
        return min(-size % self.align, stride - column - size)

    def write(self, scope: Scope) -> None:
        output: Output = scope.io
        queue = _take_queue(scope, self.name)
        del output.areas[self.name]
        if not queue.pieces:
            return
        first = queue.pieces[0]
        if output.position - queue.origin != first.placement.at.value(first.scope):
            output.write(bytes(-(output.position - queue.origin) % self.align))
        stride, column = self.stride(scope), 0
        grid = None
        for piece in queue.pieces:
            assert isinstance(piece.content, Array)
            with _blaming(scope, piece):
                value = getattr(piece.scope.this, piece.name)
                array = piece.content.encode(piece.scope, value, in_rows=True)
                grid = np.zeros((len(array), stride), np.uint8) if grid is None else grid
                if len(array) != len(grid):
                    expected = f"{len(grid)} records, like the arrays before it"
                    raise RadarCodecError(expected=expected, found=str(len(array)))
                piece.placement.at.settle(piece.scope, output.position + column - queue.origin)
                output.note_view(array, output.position + column, stride)
                size = prod(array.shape[1:]) * array.itemsize
                padding, gap = self._padding(size, column, stride), _gap_of(piece)
            for content, width in ((array.tobytes(), size), (gap, padding)):
                if content and len(content) == len(grid) * width:
                    slabs = np.frombuffer(content, np.uint8).reshape(len(grid), width)
                    grid[:, column : column + width] = slabs
                column += width
        assert grid is not None
        output.write(grid.tobytes())
        self.count.settle(scope, len(grid), self.name)
