"""Settings, each written into the variable or attribute that the file has for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft, numbers, steady
from radarcodec._convert.tree_targets import storable
from radarcodec._updating.changes import Changes
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import AS_STATED, BY_SWEEP, FIELD_SETTINGS, same, standard_unit
from radarcodec.formats._cfradial.update.places import Place, Table
from radarcodec.formats._cfradial.update.variables import spread, store, store_text, variable_in
from radarcodec.formats._cfradial.volume.metadata import RAY_EDGES
from radarcodec.formats._cfradial.writer.metadata import put, put_column, put_constant
from radarcodec.runtime import times
from radarcodec.runtime.containers.nodes import Dimension
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.views import GroupView, VariableView


def change_settings(root: GroupView, tables: Sequence[Table], changes: Changes) -> None:
    draft = Draft(scans=[], metadata={}, report=changes.report, labels=changes.new._settings.labels)
    inner = (member for member in root.members.values() if isinstance(member, GroupView))
    general = [root, *(group for group in inner if group._item and not group._item.many)]
    for key, value in changes.settings.items():
        is_placed = _restate(general, key, value, {tables[0].rays.axis, "sweep"})
        # A key that only the sweeps have is meant for all of them.
        for table in () if is_placed else tables:
            if _stated(table.groups, key) is not None or _is_of_sweeps(table, key):
                given = [(p, value) for p in table.places if key not in p.sweep.settings]
                _of_sweeps(table, key, given, draft)
                is_placed = True
        if not is_placed and value is not None:
            _add_constant(root, key, value, draft)
    for table in tables:
        for key in dict.fromkeys(key for place in table.places for key in place.sweep.settings):
            given = [(p, p.sweep.settings[key]) for p in table.places if _is_given(p, key, changes)]
            if given:
                _of_sweeps(table, key, given, draft)


def _is_given(place: Place, key: str, changes: Changes) -> bool:
    """Edges follow the centres of rays, unless they were changed about centres that stay."""
    sweep = place.sweep
    if key not in sweep.settings:
        return False
    if place.is_new and key in changes.new.metadata:
        return not same(steady(sweep.settings[key]), changes.new.metadata[key])
    if key not in RAY_EDGES or sweep.settings[key] is None:
        return True
    name = key.partition("_")[0]
    start, stop = (
        _plain(sweep.new.metadata.get(f"{name}_{end}", np.nan)) for end in ("start", "stop")
    )
    if name == "time":
        return not (np.abs((start + stop) / 2 - _plain(sweep.new.time)) > 1e-3).any()
    return not (
        np.abs(turn(start + turn(stop - start) / 2 - getattr(sweep.new, name))) > 1e-3
    ).any()


def _plain(value: Any) -> Any:
    is_time = np.asarray(value).dtype.kind == "M"
    return (value - times.EPOCH) / np.timedelta64(1, "s") if is_time else value


def _stated(groups: Sequence[GroupView], key: str) -> VariableView | None:
    names = dict.fromkeys((key, key.removesuffix(AS_STATED)))
    found = (variable_in(group, name) for name in names for group in groups)
    return next(filter(None, found), None)


def _homes(group: GroupView, key: str) -> Iterator[tuple[Item | None, Item]]:
    """The standard's item for a key, and the subgroup that holds it, if any does."""
    layouts, version = group._context.schema.layouts, group.spec_version
    inner = (i for i in group._layout.by_accessor.values() if i.kind == "group" and not i.many)
    for subgroup, layout in ((None, group._layout), *((i, layouts[i.layout]) for i in inner)):
        item = layout.by_accessor.get(key)
        if item and item.kind != "group" and not item.many and item.at(version).exists_in(version):
            yield subgroup, item.at(version)


def _axis_of(item: Item) -> str:
    return item.dims[0][0] if item.dims and item.dims[0] else ""


def _is_of_sweeps(table: Table, key: str) -> bool:
    if table.group._parent:
        return any(_homes(table.group, key)) and not any(_homes(table.group._parent, key))
    return any(_axis_of(item) in ("time", "sweep") for _, item in _homes(table.group, key))


def _restate(groups: Sequence[GroupView], key: str, value: Any, but: set[str]) -> bool:
    """Wherever these groups have the key, except in a variable along the dimensions `but`."""
    is_placed = False
    for group in groups:
        item = group._layout.by_accessor.get(key)
        item = item if item and item.kind == "attribute" else None
        names = [key.removesuffix(AS_STATED), item and group._stored_name(item)]
        if name := next((name for name in names if name and name in group.attributes), None):
            _restate_attribute(group, name, value, item)
            is_placed = True
        variable = _stated([group], key)
        if variable is not None and but.isdisjoint(variable.dimensions):
            _restate_variable(group, variable, key, value)
            is_placed = True
    return is_placed


def _restate_attribute(group: GroupView, name: str, value: Any, item: Item | None) -> None:
    if value is None and item and item.required:
        group.attributes[name] = ""
    elif value is None:
        del group.attributes[name]
    elif (stored := storable(value)) is not None:
        is_text = isinstance(group.attributes[name], str) and not np.ndim(stored)
        group._store(name, str(stored) if is_text else stored, ())


def _restate_variable(group: GroupView, variable: VariableView, key: str, value: Any) -> None:
    if value is None and not (variable._item and variable._item.required):
        del group.members[variable._name]
        return
    shape = variable.values().shape
    if np.size(value) > 1 and np.shape(value) != shape:
        axis = variable.dimensions[0] if len(shape) == np.ndim(value) == 1 else None
        members = (m for m in group.members.values() if isinstance(m, VariableView))
        if axis not in group.dimensions or sum(axis in m.dimensions for m in members) > 1:
            expected, found = f"one value, or the shape {shape}", f"the shape {np.shape(value)}"
            raise RadarCodecError(path=key, expected=expected, found=found)
        variable._node.data = np.resize(variable.raw, (len(value), *variable.shape[1:]))
        group.dimensions[axis] = Dimension(len(value), group.dimensions[axis].unlimited)
    _store(variable, key, np.reshape(value, ()) if np.size(value) == 1 else value, ...)


def _store(variable: VariableView, key: str, value: Any, where: Any) -> None:
    value = value[()] if isinstance(value, np.ndarray) else value
    if variable._node.type.is_text:
        is_truth = isinstance(value, bool | np.bool_)
        text = "" if value is None else str(value).lower() if is_truth else value
        store_text(variable, np.asarray(text, str).astype(object)[()], where)
        return
    values = numbers(key, _plain(value))
    unit, origin = times.split_units(str(variable.attributes.get("units", "")))
    if key in RAY_EDGES and origin:
        zero, one = _plain(times.decoded(np.arange(2.0), unit, origin))
        values = (values - zero) / (one - zero)
    try:
        store(variable, values, where, _unit_of(key))
    except ValueError:
        expected = f"one value, or the shape {variable.raw[where].shape}"
        raise RadarCodecError(path=key, expected=expected, found=str(values.shape)) from None


def _unit_of(key: str) -> str:
    own = (setting for setting in FIELD_SETTINGS if key.endswith(f"_{setting}"))
    return standard_unit(key) or RAY_EDGES.get(key) or standard_unit(next(own, "")) or ""


def _add_constant(group: GroupView, key: str, value: Any, draft: Draft) -> None:
    if not _add_item(group, key, value, draft):
        put_constant(group, key, value, draft)


def _add_item(group: GroupView, key: str, value: Any, draft: Draft) -> bool:
    for subgroup, item in _homes(group, key):
        if subgroup and group._read(subgroup) is None:
            group._write(subgroup, {})
        home = group._read(subgroup) if subgroup else group
        if (rows := home.dimensions.get(_axis_of(item))) and not np.ndim(value):
            value = np.full(rows.size, value)
        if put(home, item, key, value, draft):
            return True
    return False


def _of_sweeps(table: Table, key: str, given: list[tuple[Place, Any]], draft: Draft) -> None:
    group, rays = table.group, table.rays
    axes, variable = {rays.axis, "sweep"}, _stated(table.groups, key)
    first = steady(given[0][1]) if given else None
    is_common = len(given) == len(table.places) and all(same(steady(v), first) for _, v in given)
    per_ray = any(np.ndim(steady(value)) for _, value in given)
    if variable is not None and not axes.isdisjoint(variable.dimensions):
        if is_common and first is None:
            return _restate_variable(variable._parent, variable, key, None)  # type: ignore[arg-type]
        for place, value in given:
            is_per_ray = variable.dimensions[0] == rays.axis
            _store(variable, key, steady(value), place.rows if is_per_ray else place.index)
        return None
    is_column = per_ray and all(np.shape(v) in ((), p.sweep.new.azimuth.shape) for p, v in given)
    if is_common and not is_column and _restate(table.groups, key, first, axes):
        return None
    if all(value is None for _, value in given):
        return None
    homes = [item for _, item in _homes(group, key)]
    if variable is not None and not variable.shape and any(("time",) in i.dims for i in homes):
        # A position, say, which the standard lets vary.
        spread(variable, rays.axis, rays.count)
        return _of_sweeps(table, key, given, draft)
    per_ray = is_column or any(_axis_of(item) == "time" for item in homes)
    if group._parent and not per_ray:
        return _add_constant(group, key, first, draft)
    column = _column(table, given, per_ray)
    is_item = any(_axis_of(item) == ("time" if per_ray else "sweep") for item in homes)
    if not (is_item and column is not None and _add_item(group, key, column, draft)):
        name = key + BY_SWEEP if homes else key
        if name != key and variable_in(group, name):
            return _of_sweeps(table, name, given, draft)
        put_column(group, name, column, rays.axis if per_ray else "sweep", draft)
    return None


def _column(table: Table, given: list[tuple[Place, Any]], per_ray: bool) -> Any:
    """Empty for the other sweeps. None if the values do not fit."""
    values = [(place, steady(_plain(value))) for place, value in given if value is not None]
    is_text = any(np.asarray(value).dtype.kind == "U" for _, value in values)
    count = table.rays.count if per_ray else len(table.places)
    column = np.full(count, "", object) if is_text else np.full(count, np.nan)
    try:
        for place, value in values:
            column[place.rows if per_ray else place.index] = value
    except (TypeError, ValueError):
        return None
    return column.astype(str) if is_text else column
