"""The times of rays, and the coverage and origin that follow them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.times import Times
from radarcodec.formats._cfradial.update.places import Table
from radarcodec.formats._cfradial.update.variables import shift, store, store_text, variable_in
from radarcodec.formats._cfradial.volume.times import TIME_IS_UNKNOWN, RayTimes
from radarcodec.formats._cfradial.writer.times import timestamp
from radarcodec.runtime import times
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import GroupView, VariableView

_SECOND = np.timedelta64(1, "s")
_START, _END, _REFERENCE = "time_coverage_start", "time_coverage_end", "time_reference"
# LROSE repeats the coverage under the other names.
_STARTS, _ENDS = (_START, "start_datetime", "start_time"), (_END, "end_datetime", "end_time")
# ARM repeats the times as time_offset.
_ALONG = ("time_start", "time_stop", "time_offset")
_DATE = re.compile(r"(\d{4})-(\d\d?)-(\d\d?)(?:([T ]+)(\d\d?):(\d\d?)(?::(\d\d?))?)?")


@dataclass(frozen=True)
class Clock:
    """A group's times before any change."""

    instants: Times
    numbers: NDArray[np.float64]
    units: str
    is_tied: bool
    """They count from the start of the coverage, and must go on doing so."""

    @classmethod
    def of(cls, group: Any) -> Clock:
        found, variable = RayTimes(group), group.time
        units = str(variable.attributes.get("units", ""))
        origin, start = times.split_units(units)[1], times.instant_of(found._text(_START))
        is_start = origin in ("", _START) or times.instant_of(origin) == start
        is_tied = is_start and start is not None and not found._text(_REFERENCE)
        numbers = variable.values() if variable._node.type.is_number else np.empty(0)
        return cls(found.of(slice(None)), numbers, units, is_tied)


def _seconds_in(units: str) -> float:
    """The length of one step."""
    unit = times.split_units(units or "seconds")[0]
    ends = times.decoded(np.array([0.0, 1000.0]), unit, "2000-01-01")
    return float((ends[1] - ends[0]) / _SECOND) / 1000


def _later(text: str, seconds: int) -> str:
    """In the text's own spelling and time zone."""

    def moved(found: re.Match[str]) -> str:
        year, month, day, joint, *clock = found.groups("")
        hour, minute, second = (int(part or 0) for part in clock)
        instant = np.datetime64(f"{year}-{month:0>2}-{day:0>2}", "s")
        instant += (hour * 3600 + minute * 60 + second + seconds) * _SECOND
        return str(instant).replace("T", joint or " ")

    with suppress(ValueError):
        return _DATE.sub(moved, text, 1) if seconds else text
    return text


def change_times(
    root: GroupView, tables: Sequence[tuple[Table, Clock]], before: Sequence[Clock]
) -> None:
    """Each table comes with a clock that counts as its own does. `before` are all that were."""
    wanted = [_wanted(table) for table, _ in tables]
    old, new = np.concatenate([c.instants for c in before]), np.concatenate([w[0] for w in wanted])
    moves = [0, 0]
    if not np.isnat(new).all():
        for side, (names, end) in enumerate(((_STARTS, np.nanmin), (_ENDS, np.nanmax))):
            was = None if np.isnat(old).all() else end(old).astype("M8[s]")
            moves[side] = 0 if was is None else int((end(new).astype("M8[s]") - was) / _SECOND)
            for name in names if moves[side] or was is None else ():
                _move_text(root, name, moves[side], end(new) if was is None else None)
    for (table, clock), (instants, shifts) in zip(tables, wanted, strict=True):
        _store_times(table, clock, instants, shifts, moves[0] * clock.is_tied, np.sort(new)[0])
    was_in_order, is_in_order = (not (np.diff(own) < 0 * _SECOND).any() for own in (old, new))
    if was_in_order and not is_in_order:
        root.attributes["ray_times_increase"] = "false"


def _wanted(table: Table) -> tuple[Times, NDArray[np.float64]]:
    sweeps = [place.sweep for place in table.places]
    shifts = table.shifts([(sweep.new.time - sweep.old.time) / _SECOND for sweep in sweeps])
    instants = table.rays.times.of(slice(None)) + np.rint(shifts * 1e6).astype("m8[us]")
    for place in table.places:
        instants[place.rows] = place.sweep.new.time
    return instants, shifts


def _move_text(root: GroupView, name: str, seconds: int, first: np.datetime64 | None) -> None:
    """`first` is for a file that had no times."""

    def moved(text: str) -> str:
        return _later(text, seconds) if first is None else timestamp(first)

    if isinstance(stated := root.attributes.get(name), str):
        root.attributes[name] = moved(stated)
    variable = variable_in(root, name)
    if variable is None or variable.values().size != 1:
        return
    if variable._node.type.is_text:
        store_text(variable, moved(variable.values().item()))
    elif first is None:
        _shift(variable, seconds)
    else:
        variable.attributes["units"] = f"seconds since {timestamp(first)}"
        store(variable, 0)


def _shift(variable: VariableView, seconds: Any) -> None:
    with suppress(RadarCodecError):
        shift(variable, seconds / _seconds_in(str(variable.attributes.get("units", ""))))


def _store_times(
    table: Table,
    clock: Clock,
    instants: Times,
    shifts: NDArray[np.float64],
    origin_moves: int,
    first: np.datetime64,
) -> None:
    variable, known = table.group.time, np.flatnonzero(~np.isnat(clock.instants))
    is_given = np.zeros(len(instants), bool)
    for place in table.places:
        old, new = place.sweep.old.time, place.sweep.new.time
        is_given[place.rows] = np.isnat(old) != np.isnat(new)
    if not (origin_moves or shifts.any() or is_given.any()):
        return
    if known.size:
        step, ray = _seconds_in(clock.units), known[0]
        numbers = variable.values() + (shifts - origin_moves) / step
        since = (instants - clock.instants[ray]) / _SECOND - origin_moves
        numbers[is_given] = (clock.numbers[ray] + since / step)[is_given]
        units = _later(clock.units, origin_moves)
    else:
        numbers = (instants - first.astype("M8[s]")) / _SECOND
        units = f"seconds since {timestamp(first)}"
    if units != str(variable.attributes.get("units", "")):
        variable.attributes["units"] = units
    if (marks := variable_in(table.group, TIME_IS_UNKNOWN)) is not None:
        store(marks, np.isnat(instants)[is_given], is_given)
        numbers = np.where(np.isnan(numbers), variable.values(), numbers)
    store(variable, numbers)
    for name in _ALONG:
        if (twin := variable_in(table.group, name)) is not None and twin.shape == shifts.shape:
            _shift(twin, shifts)
