"""Writing into variables and attributes, which keep their types, packing and units."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.encoding import encoded
from radarcodec.formats._cfradial.variables import widen_valid_range
from radarcodec.runtime import units
from radarcodec.runtime.containers.datatypes import encode_text
from radarcodec.runtime.containers.netcdf_model import packing_of
from radarcodec.runtime.containers.nodes import Group, Variable
from radarcodec.runtime.tree.views import GroupView, VariableView


def variable_in(group: GroupView, name: str) -> VariableView | None:
    """By the standard's name, however the file spells it, or else by the file's."""
    item = group._layout.by_accessor.get(name)
    stored = group._stored_name(item) if item and item.kind == "variable" else name
    found = group._child(stored) if stored else None
    return found if isinstance(found, VariableView) else None


def in_own_unit(variable: VariableView, values: Any, unit: str) -> Any:
    stated = str(variable.attributes.get("units", "")).strip()
    is_other = unit and stated not in ("", "1") and units.convertible(unit, stated)
    return units.convert(values, unit, stated) if is_other else values


def store(variable: VariableView, values: Any, where: Any = ..., unit: str = "") -> None:
    """NaN becomes the fill value. What already has its value keeps its very code."""
    old = variable.values()
    new = old.copy()
    new[where] = in_own_unit(variable, np.asarray(values, np.float64), unit)
    changed = np.asarray((old != new) & ~(np.isnan(old) & np.isnan(new)))
    if not changed.any():
        return
    raw = variable.raw
    raw[changed] = encoded(variable._path, new[changed], {}, variable._packing(), raw.dtype)
    widen_valid_range(variable, raw[changed])
    if np.size(variable.attributes.get("actual_range", ())) == 2 and np.isfinite(new).any():
        variable.attributes["actual_range"] = np.array([np.nanmin(new), np.nanmax(new)])


def shift(variable: VariableView, amount: Any, unit: str = "") -> None:
    store(variable, variable.values() + in_own_unit(variable, amount, unit))


def store_text(variable: VariableView, texts: Any, where: Any = ...) -> None:
    old = variable.values().astype(object)
    new = old.copy()
    new[where] = texts
    raw = variable.raw
    if raw.dtype != "S1" or not raw.ndim:
        variable.raw = new
        return
    for index in (index for index in np.ndindex(old.shape) if old[index] != new[index]):
        stored = encode_text(str(new[index]))
        if len(stored) > raw.shape[-1]:
            variable.raw = new
            return
        blank = b" " if raw[index].tobytes().endswith(b" ") else b"\0"
        raw[index] = np.frombuffer(stored.ljust(raw.shape[-1], blank), "S1")


def spread(variable: VariableView, axis: str, count: int) -> None:
    """One value for all becomes one for each."""
    node = variable._node
    node.data, node.axes, node.storage = np.full(count, node.data, node.data.dtype), (axis,), None


def empty_code(node: Variable) -> Any:
    """None for bytes that have no fill value."""
    if not node.type.is_number:
        return b""
    dtype = node.type.dtype
    fills = (
        code for code in packing_of(node).special["missing"] if dtype.kind == "f" or code == code
    )
    return next((np.array(code).astype(dtype) for code in fills), None)


def along(group: Group, axis: str) -> Iterator[Variable]:
    for member in group.members.values():
        if isinstance(member, Variable) and axis in member.axes:
            yield member
        elif isinstance(member, Group) and axis not in member.dimensions:
            yield from along(member, axis)


def reindex(group: Group, axis: str, taken: NDArray[np.intp]) -> None:
    """Every variable gets these entries along a dimension, and an empty one for each -1."""
    if axis not in group.dimensions:
        return
    for node in list(along(group, axis)):
        code = empty_code(node)
        for place in (place for place, name in enumerate(node.axes) if name == axis):
            old = np.moveaxis(node.read(), place, 0)
            new = np.full((len(taken), *old.shape[1:]), 0 if code is None else code, old.dtype)
            new[taken >= 0] = old[taken[taken >= 0]]
            node.data = np.ascontiguousarray(np.moveaxis(new, 0, place))
    group.dimensions[axis] = replace(group.dimensions[axis], size=len(taken))


def renumber(numbers: NDArray[np.float64], order: NDArray[np.intp]) -> NDArray[np.float64]:
    """Sweeps that were counted go on being counted. Other numbers stay with their sweeps."""
    if np.isnan(numbers).any() or (numbers[0] in (0, 1) and (np.diff(numbers) == 1).all()):
        return np.arange(len(order), dtype=np.float64) + float(numbers[0] == 1)
    return np.where(order < 0, numbers.max() + np.cumsum(order < 0), numbers[order])
