"""Making room, along the range, for fields that have other gates than the file."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.ranges import begins, spacing
from radarcodec._updating.changes import SweepChanges
from radarcodec.formats._cfradial.update.places import Place, Table
from radarcodec.formats._cfradial.update.variables import empty_code, reindex, store, variable_in
from radarcodec.formats._cfradial.volume.geometry import in_usual_units
from radarcodec.runtime.errors import RadarCodecError

Ranges = NDArray[np.float64]
_METRES = "meters"


def _is_free(sweep: SweepChanges) -> bool:
    """No field stays that rests on the sweep's ranges."""
    return set(sweep.old.fields) <= set(sweep.dropped)


def _wanted(place: Place) -> Ranges | None:
    rows = [np.asarray(field.range) for field in place.sweep.added.values() if all(field.shape)]
    longest = max(rows, key=lambda row: row.shape[-1], default=None)
    if longest is not None and not all(begins(longest, row) for row in rows):
        raise _misfit(place)
    return longest


def _misfit(place: Place) -> RadarCodecError:
    problem = "a field's gates do not lie at the ranges that it must share in this file"
    advice = "resample it, or make a new file with radarcodec.write"
    return RadarCodecError(f"{problem}; {advice}", path=place.sweep.path)


def make_room(table: Table) -> None:
    wanted = [(place, own) for place in table.places if (own := _wanted(place)) is not None]
    if not wanted:
        return
    variable, rays = table.group.range, table.rays
    if variable is None or len(variable.shape) not in (1, 2):
        raise _misfit(wanted[0][0])
    if (width := max(own.shape[-1] for _, own in wanted)) > variable.shape[-1]:
        _lengthen(table, width)
    is_all_free = all(_is_free(place.sweep) for place in table.places)
    is_by_ray = variable.dimensions[0] == rays.axis
    columns = [variable_in(table.group, name) for name in ("ray_start_range", "ray_gate_spacing")]
    for place, own in wanted:
        if not place.is_new and begins(_held(table, place, own), own):
            continue
        if not _is_free(place.sweep):
            raise _misfit(place)
        full = _continued(own, variable.shape[-1])
        for column, value in zip(columns, spacing(own), strict=True):
            if column is not None and column.shape == (rays.count,):
                store(column, value, place.rows, _METRES)
        if len(variable.shape) == 2 and (is_by_ray or own.ndim == 1):
            store(variable, full, place.rows if is_by_ray else place.index, _METRES)
        elif own.ndim == 1 and is_all_free and not begins(in_usual_units(variable), own):
            store(variable, full, unit=_METRES)
        describe_spacing(table)
    for place, own in wanted:
        if not begins(_held(table, place, own), own):
            raise _misfit(place)


def _held(table: Table, place: Place, like: Ranges) -> Ranges:
    return table.rays._ranges(place.index, place.rows, like.shape[-1])


def _continued(ranges: Ranges, width: int) -> Ranges:
    steps = np.arange(1, width - ranges.shape[-1] + 1)
    beyond = ranges[..., -1:] + np.asarray(spacing(ranges)[1])[..., None] * steps
    return np.concatenate([ranges, beyond], axis=-1)


def _lengthen(table: Table, width: int) -> None:
    variable = table.group.range
    for name, meaning in table.rays._meanings.items():
        if empty_code(meaning.variable._node) is None and len(meaning.variable.shape) > 1:
            raise RadarCodecError(
                "it has no fill value, so its rays cannot be lengthened", path=name
            )
    old, gates = in_usual_units(variable), np.arange(width)
    count, new = old.shape[-1], _continued(old, width)
    for place in table.places:
        own = _wanted(place)
        if own is not None and own.ndim == old.ndim == 1 and begins(own, old):
            new[: len(own)] = own
    reindex(table.group._node, variable.dimensions[-1], np.where(gates < count, gates, -1))
    store(variable, new[..., count:], np.s_[..., count:], _METRES)


def describe_spacing(table: Table) -> None:
    variable = table.group.range
    ranges = np.atleast_2d(in_usual_units(variable))
    first, step = spacing(ranges)
    for name, value in (("meters_to_center_of_first_gate", first), ("meters_between_gates", step)):
        stated = np.asarray(variable.attributes.get(name, ""))
        if stated.dtype.kind in "iuf" and not (
            stated.size in (1, value.size) and np.allclose(stated, value)
        ):
            variable.attributes[name] = value if np.ptp(value) else value[0]
