"""Many blocks of one type as columns, so that one expression serves them all."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.numbers import is_odd, widened
from radarcodec.runtime.binary.operators import RowError
from radarcodec.runtime.binary.streams import Reading

Positions = NDArray[np.int64]


class ScanError(Exception):
    """Something is wrong at this offset. Reading that one record again gives the message."""

    def __init__(self, offset: int) -> None:
        super().__init__(offset)
        self.offset = offset


def gather(data: memoryview, positions: Positions, dtype: np.dtype[Any]) -> NDArray[Any]:
    """One item from each position, which need not be aligned."""
    if not len(positions):
        return np.empty(0, dtype)
    count = len(data) - dtype.itemsize + 1
    everywhere = np.ndarray((count,), opaque(dtype.itemsize), data, 0, (1,))
    return everywhere[positions].view(dtype)


@lru_cache(maxsize=256)
def opaque(size: int) -> np.dtype[np.void]:
    return np.dtype(f"V{size}")


def gather_where(
    data: memoryview, positions: Positions, dtype: np.dtype[Any], present: NDArray[np.bool_]
) -> NDArray[Any]:
    if np.count_nonzero(present) == len(present):
        return gather(data, positions, dtype)
    values = np.zeros(len(positions), dtype)
    values[present] = gather(data, positions[present], dtype)
    return values


def last_at_or_before(sorted_starts: Positions, positions: Positions) -> Positions:
    """For each position, the index of the last start that is not after it.

    A binary search for each costs more than the rest of a scan, so regular cases avoid it.
    """
    starts, count = sorted_starts, len(positions)
    if count and len(starts) in (count, 2 * count):
        step = len(starts) // count
        first = int(step == 2 and starts[0] != positions[0])
        if not np.count_nonzero(starts[first::step] != positions):
            return np.arange(first, len(starts), step)
    if count > 2 * len(starts) > 0 and not np.count_nonzero(positions[1:] < positions[:-1]):
        bounds = np.concatenate([[0], positions.searchsorted(starts), [count]])
        return np.arange(-1, len(starts)).repeat(bounds[1:] - bounds[:-1])
    return np.searchsorted(starts, positions, "right") - 1


def for_expressions(values: NDArray[Any], pad: bytes | None = None) -> NDArray[Any]:
    """Widen integers so that arithmetic cannot wrap, and make text comparable with str.

    A text field has a `pad`, which it loses along with all from its first NUL on.
    """
    if values.dtype.kind == "S":
        codes = np.ascontiguousarray(values).view(np.uint8).astype(np.uint32)
        if pad is not None and codes.min(initial=255) <= pad[0]:
            rows = codes.reshape(len(values), -1)
            rows *= np.logical_and.accumulate(rows != 0, axis=1)
            kept = (rows != 0) & (rows != pad[0])
            rows *= np.logical_or.accumulate(kept[:, ::-1], axis=1)[:, ::-1]
        return codes.view(f"U{values.dtype.itemsize}")
    return values.astype(np.int64 if values.dtype.kind in "iu" else np.float64, copy=False)


class Part:
    """The columns of one record class from one scan. A callable is a column yet to be read.

    Beside each field's values there may be `name?` (present) and, for arrays and other fields
    of varying size, `name@` (offset), `name#` (bytes) and `name*` (bytes in an item).
    A packed field also has `name!` (what unpacks it), `name!?` and `name!row` (its row in that).
    """

    def __init__(self, start: Positions, owner: Positions) -> None:
        self.columns: dict[str, Any] = {"@": start, "^": owner}
        self.pads: dict[str, bytes] = {}

    def get(self, name: str) -> Any:
        column: NDArray[Any] | Callable[[], NDArray[Any]] = self.columns[name]
        return column() if callable(column) else column


class Columns:
    """`this` of a batch: some rows of a part, by field name."""

    def __init__(self, part: Part, rows: Positions | None = None) -> None:
        self._part = part
        self._rows = rows

    def __getattr__(self, name: str) -> Any:
        column = self._part.get(name)
        if isinstance(column, Part):
            return Columns(column, self._rows)
        column = column if self._rows is None else column[self._rows]
        values = for_expressions(column, self._part.pads.get(name))
        setattr(self, name, values)
        return values


class Batch:
    """Stands in for a `Scope`. Its `position` and `end` are replaced, never changed in place."""

    is_measured = False
    """Each block ends where the run-length codes in it were already found to end."""

    def __init__(
        self, reading: Reading, position: Positions, end: Positions, owner: Positions | None = None
    ) -> None:
        self.reading = reading
        self.start = position
        self.position = position
        self.end = end
        self.args: dict[str, Any] = {}
        self.areas: dict[str, Any] = {}
        self.part = Part(position, position if owner is None else owner)
        self.rows: Positions | None = None
        self.this = Columns(self.part)
        self._peeked: tuple[Positions, Positions, dict[tuple[str, int], NDArray[Any]]]
        self._peeked = position, end, {}

    def __len__(self) -> int:
        return len(self.position)

    @property
    def here(self) -> Positions:
        return self.position - self.start

    @property
    def remaining(self) -> Positions:
        return self.end - self.position

    def option(self, name: str) -> str:
        return self.reading.options.get(name, "")

    def peek(self, code: str, ahead: Any) -> NDArray[Any]:
        """A switch, and the size that follows from it, look at the same few bytes many times."""
        if not isinstance(ahead, int):
            return self._fetch(code, ahead)
        position, end, seen = self._peeked
        if position is not self.position or end is not self.end:
            self._peeked = self.position, self.end, (seen := {})
        if (code, ahead) not in seen:
            seen[code, ahead] = self._fetch(code, ahead)
        return seen[code, ahead]

    def _fetch(self, code: str, ahead: Any) -> NDArray[Any]:
        odd = is_odd(code)
        dtype, at = np.dtype(f"V{code[2:]}" if odd else code), self.position + ahead
        inside = at + dtype.itemsize <= self.end
        if not isinstance(ahead, int) or ahead < 0:
            inside &= ahead >= 0
        values = gather_where(self.reading.data, at, dtype, inside)
        return for_expressions(widened(values.view(np.uint8), code) if odd else values)

    def result(self, expression: Callable[[Any], Any]) -> Any:
        """A column, or one value for all the blocks."""
        try:
            return expression(self)
        except RowError as error:
            raise ScanError(int(self.start[error.row])) from None

    def evaluate(self, expression: Callable[[Any], Any]) -> NDArray[Any]:
        values = self.result(expression)
        return values if isinstance(values, np.ndarray) else np.full(len(self), values)

    def require(self, condition: NDArray[np.bool_]) -> None:
        if np.count_nonzero(condition) != len(condition):
            raise ScanError(int(self.start[~condition].min()))

    def advance(self, size: Any) -> Positions:
        """Step over `size` bytes of each block, and return where they began."""
        before = self.position
        self.position = before + size
        if not isinstance(size, int):
            self.require(self.position >= before)
        self.require(self.position <= self.end)
        return before

    def select(
        self, rows: Positions, position: Positions | None = None, end: Positions | None = None
    ) -> Batch:
        """Some of the blocks, or each of them several times, perhaps at other positions."""
        position = self.position[rows] if position is None else position
        subset = Batch(self.reading, position, self.end[rows] if end is None else end)
        subset.start = self.start[rows]
        subset.args = {
            name: value[rows] if isinstance(value, np.ndarray) else value
            for name, value in self.args.items()
        }
        subset.areas, subset.part = self.areas, self.part
        subset.rows = rows if self.rows is None else self.rows[rows]
        subset.this = Columns(self.part, subset.rows)
        return subset

    def put(self, name: str, values: Any) -> None:
        """Keep a column. Rows that are not in this batch hold zero."""
        if self.rows is not None:
            whole = np.zeros(len(self.part.columns["@"]), np.asarray(values).dtype)
            whole[self.rows] = values
            values = whole
        self.part.columns[name] = values
