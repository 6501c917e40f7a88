"""From an array in a table of records to the fields of sweeps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume import Field, Fields
from radarcodec.formats._binary.gate_field import GateField, GateRows, PerRow, within_limit
from radarcodec.formats._binary.rays import field_rows
from radarcodec.formats._binary.tables import Table
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.errors import RadarCodecError


class Gates:
    """One array field in all the records of a table, decoded as the spec says.

    `rays` is the table whose records hold these, or the number of each one's ray; without it,
    each record is a ray. `given` has the names that the formula leaves to its caller, and may
    overrule those that it takes from the record. `special` adds codes that are no value, by
    reason. `first_gate` is the number of the first gate that is stored. Each number may be a
    column of the table. What an array holds beyond `most_gates` is padding.

    `decode` replaces the formula; it gets the codes, and `given` as keywords. `advice` is what to
    tell the user when a name in the formula, or "range", is unknown or of no use.
    """

    def __init__(
        self,
        table: Table,
        array: str,
        *,
        rays: Table | ArrayLike | None = None,
        given: Mapping[str, PerRow] = {},
        special: Mapping[str, PerRow] = {},
        first_gate: NDArray[Any] | None = None,
        most_gates: int | None = None,
        decode: Callable[..., Any] | None = None,
        advice: Mapping[str, str] = {},
        _marks_good: NDArray[np.bool_] | None = None,
        _gate_types: tuple[Mapping[int, np.dtype[Any]], NDArray[Any]] | None = None,
    ) -> None:
        facts, parsed, path = table._facts(array), table._owner._parsed, table._path(array)
        if not facts.types or (facts.has_more_axes and _gate_types is None):
            problem = "gates must be an array with one axis, of numbers of 1, 2, 4 or 8 bytes"
            raise RadarCodecError(problem, path=path)
        order = table._owner._endian if len(facts.types) > 1 else next(iter(facts.types))
        (offset, size, item_size), unpacked = table.span(array), table._owner._joined
        if facts.is_packed:
            rows, unpacked = table._unpacked(array, slice(None))
            offset, size = np.zeros((2, len(table)), np.int64)
            offset[rows], size[rows] = unpacked.bounds[:-1], np.diff(unpacked.bounds)
        dtypes, item_size = _gate_types or (_by_size(path, *facts.types[order]), item_size)
        if most_gates is not None:
            size = np.minimum(size, most_gates * item_size.astype(np.int64))
        if decode is None:
            parameters = table._inputs(array, given)
        else:
            parameters = {name: table._by_row(name, value) for name, value in given.items()}
        codes: dict[str, tuple[PerRow, ...]] = {}
        for code, reason in facts.special.items():
            codes[reason] = (*codes.get(reason, ()), code)
        for reason, code in special.items():
            codes[reason] = (*codes.get(reason, ()), table._by_row(reason, code))
        unusable = {name: table._facts(name).unset for name in parameters if name not in given}
        unusable |= {name: (*unusable.get(name, ()), 0) for name in facts.divisors}
        if first_gate is not None:
            first_gate = np.broadcast_to(table._by_row("first_gate", first_gate), offset.shape)
        takes: type[np.number[Any]] = np.float32 if max(dtypes) <= 2 else np.float64
        if decode is not None or facts.needs_integers:
            takes = np.int64
        data = (unpacked or parsed).reading.data
        self._table, self._unit = table, facts.unit
        self._rows = GateRows(
            data=data.toreadonly() if facts.is_sealed else data,
            unpacked=unpacked,
            offset=offset,
            size=size,
            item_size=item_size,
            dtypes=dtypes,
            decode=decode or facts.formula or np.asarray,
            parameters=parameters,
            special=codes,
            first_gate=first_gate,
            unusable=unusable,
            advice=advice,
            is_linear=decode is None and not facts.is_nonlinear,
            takes=takes,
            marks_good=_marks_good,
        )
        self._ray_count: int | None = len(rays) if isinstance(rays, Table) else None
        if rays is None or rays is table:
            self._ray, self._ray_count = np.arange(len(table)), len(table)
        elif isinstance(rays, Table):
            self._ray = rays.rows_owning(table)
        else:
            self._ray = table._by_row("rays", np.asarray(rays, np.int64))
            if np.count_nonzero(self._ray[1:] < self._ray[:-1]):
                raise RadarCodecError("rays must be numbered in the order of the file", path=path)

    def of(self, rays: slice | ArrayLike) -> SweepGates:
        """Those of one sweep, whose rays are these rows of the table of rays."""
        if isinstance(rays, slice) and rays.step is None:
            start, stop, _ = rays.indices(self._ray_count or rays.stop or len(self._ray))
            return self._of_run(start, max(start, stop))
        if self._ray_count is None:
            numbers = np.asarray(rays, np.int64)
        else:
            numbers = np.arange(self._ray_count)[rays]  # type: ignore[index]
        if len(numbers) and not np.count_nonzero(numbers[1:] - numbers[:-1] != 1):
            return self._of_run(numbers.item(0), numbers.item(-1) + 1)
        firsts, ends = self._ray.searchsorted(numbers), self._ray.searchsorted(numbers, "right")
        place = np.arange(len(numbers)).repeat(ends - firsts)
        rows = np.arange(len(place)) + (ends - np.cumsum(ends - firsts))[place]
        return SweepGates(self, rows, place, len(numbers))

    def _of_run(self, start: int, stop: int) -> SweepGates:
        first, last = self._ray.searchsorted([start, stop]).tolist()
        return SweepGates(self, np.arange(first, last), self._ray[first:last] - start, stop - start)


class SweepGates:
    """The gates of one sweep. It is false if the sweep stores none."""

    __slots__ = ("_gates", "_ray_count", "_suffix", "rays", "rows")

    rows: Positions
    """Its rows of the table."""
    rays: Positions
    """The ray of each, counted from the first of the sweep."""

    def __init__(
        self, gates: Gates, rows: Positions, rays: Positions, count: int, suffix: str | None = None
    ) -> None:
        self._gates, self._ray_count, self._suffix = gates, count, suffix
        self.rows, self.rays = rows, rays

    def __bool__(self) -> bool:
        return bool(self._gates._rows.size[self.rows].any())

    def split(self, key: NDArray[Any]) -> Iterator[tuple[Any, SweepGates]]:
        """Each value of a column that tells fields apart, with its gates.

        Where a ray has a value twice, the field of the second gets "_2" after its name.
        """
        keys = self._gates._table._by_row("the key", key)[self.rows]
        # Numbers sort faster than text.
        is_short_text = keys.dtype.kind == "S" and keys.itemsize == 2
        for own, suffix in field_rows(keys.view(np.uint16) if is_short_text else keys, self.rays):
            part = SweepGates(self._gates, self.rows[own], self.rays[own], self._ray_count, suffix)
            yield keys[own].item(0), part

    def field(
        self,
        name: str,
        *,
        first_range: PerRow = None,
        gate_length: PerRow = None,
        range: ArrayLike | None = None,
        quantity: str | None = None,
        units: str | None = None,
    ) -> Field:
        """A field that reads the file when asked, and whose codes can be edited in place.

        `first_range` is the centre of gate 0. It and `gate_length` are metres, as a number or as
        a column of the table. Where gates differ in length, give `range` instead: the centre of
        each. `units` default to the spec's.
        """
        gates, rays, suffix = self._gates, self.rays, self._suffix
        if suffix is None and not len(rays):
            raise RadarCodecError("no record of this sweep holds its gates", path=name)
        if suffix is None and np.count_nonzero(rays[1:] == rays[:-1]):
            problem = "a ray has several of these records; split them by the field that they hold"
            raise RadarCodecError(problem, path=name)
        by_row = gates._table._by_row
        if range is not None:
            ranges = np.ravel(range).tolist(), None
        elif first_range is None or gate_length is None:
            raise TypeError("a field needs first_range and gate_length, or else range")
        else:
            ranges = by_row("first_range", first_range), by_row("gate_length", gate_length)
        name += suffix or ""
        return GateField(
            name,
            quantity,
            units or gates._unit,
            gates._rows,
            self.rows,
            rays,
            self._ray_count,
            ranges,
        )


def by_name(fields: Iterable[Field]) -> Mapping[str, Field]:
    """The `fields` of a sweep, unless their padding would be over its limit."""
    named = Fields()
    for field in fields:
        if named.setdefault(field.name, field) is not field:
            raise RadarCodecError("two fields of a sweep have this name", path=field.name)
    return within_limit(named, "a sweep")


@cache
def _by_size(path: str, *codes: str) -> dict[int, np.dtype[Any]]:
    dtypes = {dtype.itemsize: dtype for dtype in map(np.dtype, codes)}
    if len(dtypes) < len(set(codes)):
        raise RadarCodecError("the types of gates must differ in size", path=path)
    return dtypes
