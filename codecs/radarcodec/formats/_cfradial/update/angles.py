"""The angles of rays, and the fixed angle and mode of each sweep."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._convert.report import Report
from radarcodec._volume.angles import Angles, turn
from radarcodec.formats._cfradial.update.places import Place, Table
from radarcodec.formats._cfradial.update.variables import spread, store, store_text, variable_in
from radarcodec.formats._cfradial.volume.geometry import in_usual_units
from radarcodec.formats._cfradial.volume.metadata import RAY_EDGES
from radarcodec.runtime import units
from radarcodec.runtime.tree.views import VariableView

_DEGREES = "degrees"


def change_angles(table: Table, report: Report) -> None:
    for name in ("azimuth", "elevation"):
        if any(name in place.sweep.rays for place in table.places):
            _move_rays(table, name)
            kept = (place for place in table.places if not place.is_new)
            is_moving = any(variable_in(group, "rotation") for group in table.groups)
            if is_moving and any(name in place.sweep.rays for place in kept):
                report.note("kept", "rotation", "the angles relative to the platform stay the same")
    for place in table.places:
        if "fixed_angle" in place.sweep.rays:
            _of_sweep(table, place, "fixed_angle", [p.sweep.new.fixed_angle for p in table.places])
            if (twin := variable_in(table.group, "sweep_fixed_angle")) is not None:
                store(twin, place.sweep.new.fixed_angle, _entry(twin, place), _DEGREES)
        if "mode" in place.sweep.rays:
            _of_sweep(table, place, "sweep_mode", [p.sweep.new.mode for p in table.places])


def _entry(variable: VariableView, place: Place) -> Any:
    return place.index if variable._value_axes() else ...


def _of_sweep(table: Table, place: Place, name: str, every: list[Any]) -> None:
    group, variable = table.group, variable_in(table.group, name)
    if variable is None or np.size(variable.values()) != len(every):
        setattr(group, name, every[0] if group._parent else every)
    elif name == "sweep_mode":
        store_text(variable, every[place.index], _entry(variable, place))
    else:
        store(variable, every[place.index], _entry(variable, place), _DEGREES)


def _move_rays(table: Table, name: str) -> None:
    rays, variable = table.rays, variable_in(table.group, name)
    if variable is None:
        setattr(table.group, name, np.full(rays.count, np.nan, np.float32))
        variable = getattr(table.group, name)
    elif not variable.shape:
        spread(variable, rays.axis, rays.count)
    sweeps = [place.sweep for place in table.places]
    moves = table.shifts([turn(getattr(s.new, name) - getattr(s.old, name)) for s in sweeps])
    old = in_usual_units(variable)
    new = old + moves
    for place in table.places:
        new[place.rows] = getattr(place.sweep.new, name)
    _store_angles(variable, old, new, wraps=name == "azimuth")
    for key in (key for key in RAY_EDGES if key.startswith(name)):
        edge = variable_in(table.group, key)
        if edge is not None and edge.shape == moves.shape and edge._node.type.is_number:
            stated, old = str(edge.attributes.get("units", "")), edge.values()
            old = (
                units.convert(old, stated, _DEGREES) if units.convertible(stated, _DEGREES) else old
            )
            _store_angles(edge, old, old + moves, wraps=name == "azimuth")


def _store_angles(variable: VariableView, old: Angles, new: Angles, wraps: bool) -> None:
    """A file that counts azimuths from -180 goes on doing so."""
    moved = (old != new) & ~(np.isnan(old) & np.isnan(new))
    if wraps:
        new = turn(new) if (old < 0).any() and not (old > 180).any() else new % 360
    store(variable, new[moved], moved, _DEGREES)
