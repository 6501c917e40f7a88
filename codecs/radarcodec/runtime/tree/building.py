"""Putting new members into a tree, and filling in what the spec can work out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import units
from radarcodec.runtime.containers.datatypes import STRING, DataType, text_array, type_of
from radarcodec.runtime.containers.netcdf_model import dimension_in
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Dimension,
    Group,
    Link,
    Variable,
    child_path,
    clone,
)
from radarcodec.runtime.errors import RadarCodecError, with_article
from radarcodec.runtime.tree import values
from radarcodec.runtime.tree.base_views import BaseGroupView, View
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item
from radarcodec.runtime.tree.scope import Scope

FREE_NAME = "*"


def attach(owner: BaseGroupView, name: str, item: Item | None, value: Any) -> None:
    members = owner._made().members
    given = value._made() if isinstance(value, View) else value
    try:
        if _is_moving(value, owner):
            given = _self_contained(value, owner)
        if not name or "/" in name or "\0" in name or name == ".":
            raise RadarCodecError(f"{name!r} cannot name a member of a group")
        if item and item.columns and not isinstance(given, Variable | Link):
            given = Variable.of(values.records(given, item.columns))
        is_group = isinstance(given, Group | Mapping)
        if item and is_group != (item.kind == "group") and not isinstance(given, Link):
            raise RadarCodecError(expected=with_article(item.kind), found=type(value).__name__)
        if isinstance(given, Group | Link):
            members[name] = given
        elif isinstance(given, Mapping):
            members[name] = Group()
            _fill_group(owner._child(name), given)
        elif isinstance(given, Variable):
            members[name] = _placed(owner, given, item)
        elif isinstance(existing := owner._member(name), Variable):
            _refill(owner, existing, values.as_array(given), item)
            return
        else:
            members[name] = _placed(owner, Variable.of(values.as_array(given)), item)
    except RadarCodecError as error:
        error.path = error.path or child_path(owner._path, name)
        raise
    child = owner._child(name)
    if isinstance(value, View) and value._parent is None and isinstance(child, View):
        # The caller's view now sees what lies above it.
        value._bind(owner._context, child._node, owner, name, child._item)
    if owner._context.in_document and isinstance(child, View) and child._node.origin is None:
        complete(child)


def _is_moving(value: object, owner: BaseGroupView) -> bool:
    """Whether it is a group that already has another parent, from which it may inherit."""
    if not isinstance(value, BaseGroupView) or value._parent is None or value._node is None:
        return False
    inherits = any(item.inherits for item in value._layout.members.values())
    return inherits and value._parent._node is not owner._node


def _self_contained(group: BaseGroupView, owner: BaseGroupView) -> Group:
    """A copy that holds what the group inherited, apart from what belongs to a whole file."""
    if group.spec_version != owner.spec_version:
        raise RadarCodecError(
            "units differ between versions, so change the version of one file first",
            expected=f"a group of version {owner.spec_version}",
            found=f"one of {group.spec_version}",
        )
    copy = clone(group._node)
    for member, name, attribute in _inherited(group):
        holder = copy.members.setdefault(member, Group())
        if isinstance(holder, Group):
            holder.attributes[name] = attribute
    return copy


def _inherited(group: BaseGroupView) -> Iterator[tuple[str, str, Attribute]]:
    root = group._context.schema.root
    for member in group._layout.members.values():
        view = group._read(member) if member.inherits else None
        for item in view._layout.attributes.values() if view else ():
            found = view._holder(item) if view else None
            if found is None or found[0] is view:
                continue
            holder, name = found
            if item.home != (root,) or holder._parent is not group._top():
                yield member.name, name, holder._node.attributes[name]


def _fill_group(group: BaseGroupView, content: Mapping[str, Any]) -> None:
    for name, value in content.items():
        into = group.members if isinstance(value, Mapping | View) else group.attributes
        into[name] = value


def _placed(owner: BaseGroupView, variable: Variable, item: Item | None) -> Variable:
    """Give a new variable the type and dimensions that its item declares."""
    netcdf = owner._context.schema.container == "netcdf"
    if variable.origin is None:
        data, types = variable.data, item.types if item else ()
        is_text = data.dtype.kind == "O"
        if types and variable.type.name not in types and "char" not in (variable.type.name, *types):
            is_text_wanted = all(name in TEXT_TYPES for name in types)
            if is_text != is_text_wanted:
                raise RadarCodecError(expected=" or ".join(types), found=variable.type.name)
        if netcdf and not variable.axes:
            rank = data.ndim - (data.dtype == "S1")
            if rank == 0 and item and item.dims and all(len(dims) == 1 for dims in item.dims):
                data = data.reshape(1, *data.shape)
            variable.axes = _axes(owner, data.shape[: data.ndim - (data.dtype == "S1")], item)
        if is_text:
            data = _stored_texts(data, netcdf, "string" in types[:1])
        elif data.dtype.kind == "b" or _takes_declared_type(data, types):
            data = values.cast(data, types or ["i8"])
            _follow_type(variable, item, owner, data.dtype)
        if netcdf and data.dtype == "S1" and len(variable.axes) == data.ndim - 1:
            variable.axes += (length_axis(owner, data.shape[-1]),)
        if data is not variable.data:
            variable.data, variable.type = data, type_of(data)
    if netcdf:
        _define_dimensions(owner, variable, resize=False)
    return variable


def _takes_declared_type(data: NDArray[Any], types: tuple[str, ...]) -> bool:
    """Where there is a choice, an array keeps its type, unless it has that of Python's integers."""
    return data.dtype.kind in "iuf" and (
        len(types) == 1 or (bool(types) and data.dtype == np.int64)
    )


def _stored_texts(texts: NDArray[Any], netcdf: bool, strings: bool) -> NDArray[Any]:
    if not netcdf:
        return text_array(texts, spare=1)
    return text_array(texts, STRING.dtype) if strings else values.characters(texts)


def _follow_type(
    variable: Variable, item: Item | None, owner: BaseGroupView, dtype: np.dtype[Any]
) -> None:
    """Attributes that are of their variable's type change type with it."""
    layout = owner._context.schema.layouts.get(item.layout) if item else None
    for name, attribute in list(variable.attributes.items()):
        declared = layout.attributes.get(name) if layout else None
        if declared and declared.types == ("same",) and attribute.data is not None:
            stored = values.cast(attribute.data, [DataType(dtype).name])
            variable.attributes[name] = Attribute(DataType(stored.dtype), stored)


def length_axis(owner: BaseGroupView, length: int) -> str:
    name = f"string_length_{length}"
    while (known := dimension_in(owner._groups(), name)) and known.size != length:
        name += "_"
    return name


def _axes(owner: BaseGroupView, shape: tuple[int, ...], item: Item | None) -> tuple[str, ...]:
    declared = item.dims if item and item.dims else ((),)
    choices = [
        tuple(name.removesuffix(FREE_NAME) for name in dims)
        for dims in declared
        if len(dims) == len(shape)
    ]
    if not choices:
        wanted = " or ".join(f"({', '.join(dims)})" for dims in declared)
        raise RadarCodecError(
            "name its dimensions with dimensions=[...]",
            expected=f"the dimensions {wanted}",
            found=f"the shape {shape}",
        )

    def misfits(axes: tuple[str, ...]) -> int:
        known = (dimension_in(owner._groups(), axis) for axis in axes)
        return sum(not d or d.size != size for d, size in zip(known, shape, strict=True))

    return min(choices, key=misfits)


def _define_dimensions(owner: BaseGroupView, variable: Variable, resize: bool) -> None:
    if len(variable.axes) != len(variable.shape):
        found = f"the shape {variable.shape}"
        raise RadarCodecError(expected=f"the dimensions ({', '.join(variable.axes)})", found=found)
    groups = owner._groups()
    for axis, size in zip(variable.axes, variable.shape, strict=True):
        home = next((group for group in reversed(groups) if axis in group.dimensions), None)
        if home is None:
            groups[-1].dimensions[axis] = Dimension(size)
        elif resize:
            home.dimensions[axis] = replace(home.dimensions[axis], size=size)


def _refill(owner: BaseGroupView, variable: Variable, new: NDArray[Any], item: Item | None) -> None:
    """New stored values for a variable, which keeps its type and attributes."""
    type, netcdf = variable.type, owner._context.schema.container == "netcdf"
    axes, shape = variable.axes, variable.shape
    if type.is_text != (new.dtype.kind == "O"):
        raise RadarCodecError(expected="text" if type.is_text else "numbers", found=str(new.dtype))
    in_characters = netcdf and type.dtype == "S1" and bool(shape)
    if in_characters:
        axes, shape = axes[:-1], shape[:-1]
    if new.ndim == 0:
        new = np.full(shape, new, new.dtype)
    if netcdf and new.ndim != len(shape):
        axes = _axes(owner, new.shape, item)
    if in_characters:
        new = values.characters(new, variable.shape[-1])
        kept = new.shape[-1] == variable.shape[-1]
        axes += (variable.axes[-1] if kept else length_axis(owner, new.shape[-1]),)
    elif type.is_text:
        new = text_array(new, STRING.dtype if type.name == "string" else None, spare=1)
        type = replace(type, dtype=new.dtype)
    elif type.is_number:
        if not values.holds(type.dtype, new):
            values.cast(new, [type.name])
        new = new.astype(type.dtype)
    elif new.dtype != type.dtype:
        type = type_of(new)
    if new.shape == variable.shape and type == variable.type and not variable.elsewhere:
        # Arrays that were handed out stay views of the document.
        variable.data[...] = new
    else:
        variable.data, variable.type = new, type
    variable.axes = axes
    if netcdf:
        _define_dimensions(owner, variable, resize=True)


def descend(view: View) -> Iterator[View]:
    """A view and all declared views under it, parents first."""
    yield view
    if isinstance(view, BaseGroupView):
        for item in view._layout.items:
            if item.kind in ("group", "variable"):
                for child in children(view, item):
                    yield from descend(child)


def children(view: BaseGroupView, item: Item) -> list[View]:
    """The members that are this item and are of the right kind."""
    names = view._names_of(item) if item.many else [view._stored_name(item) or item.name]
    found = [view._child(name) for name in names]
    if item.inherits and found == [None]:
        return [view._read(item)]
    return [child for child in found if isinstance(child, View) and child._item is item]


def at_home(view: View, item: Item) -> bool:
    return not item.home or (view._parent is not None and view._parent._layout.name in item.home)


def applies(scope: Scope, item: Item) -> bool:
    return all(scope.holds(condition) for condition in (item.when, item.only_when) if condition)


def has_item(view: View, item: Item) -> bool:
    """Whether it is here, inherited, or given by every group below that would inherit it."""
    if item.kind != "attribute":
        assert isinstance(view, BaseGroupView)
        return bool(view._names_of(item) if item.many else view._stored_name(item))
    if view._holder(item):
        return True
    own, owner = view._item, view._parent
    if not (own and own.inherits and owner):
        return False
    for family in owner._layout.families:
        inner = view._context.schema.layouts[family.layout].by_accessor.get(own.accessor)
        members = [
            member for member in children(owner, family) if isinstance(member, BaseGroupView)
        ]
        below = [group for member in members if inner for group in children(member, inner)]
        if inner and not inner.not_inherited and below and all(has_item(g, item) for g in below):
            return True
    return False


def complete(top: View) -> None:
    """Fill in each absent item that the spec fixes or derives."""
    context = top._context
    stated, in_document = context.version, context.in_document
    context.version, context.in_document = top.spec_version, False
    try:
        # Twice, because a default may rest on one that the spec lists later.
        for _ in range(2):
            for view in descend(top):
                _complete_one(view, context.version)
    finally:
        context.version, context.in_document = stated, in_document


def _rename_new(group: View, item: Item) -> None:
    """A member may have been stored before the version of its file was known."""
    name = group._stored_name(item)
    if name in item.other_names and group._node.members[name].origin is None:
        group._node.members[item.name] = group._node.members.pop(name)


def _complete_one(view: View, version: str) -> None:
    scope = Scope(view)
    for declared in view._layout.by_accessor.values():
        item = declared.at(version)
        if item.other_names and item.kind != "attribute":
            _rename_new(view, item)
        if item.types != declared.types and item.kind == "attribute":
            name = view._stored_name(item)
            if name and view._node.origin is None:
                # It was stored before the version of its file was known.
                view._store(name, view._read(declared), item.types, keep=False)
        formula = item.default or item.equals
        if formula is None or not item.exists_in(version) or version in item.deprecated:
            continue
        if at_home(view, item) and applies(scope, item) and not has_item(view, declared):
            view._write(declared, scope.get(formula))
    if isinstance(view._node, Variable) and view._item and view._node.origin is None:
        item = view._item.at(version)
        unit = view._context.schema.units.get(item.unit, (item.unit,))[0]
        if view._context.schema.container == "netcdf":
            for name, text in (("long_name", item.label), ("units", unit), *item.tags):
                if text and name not in view.attributes:
                    view.attributes[name] = text


def change_version(root: BaseGroupView, version: str) -> None:
    """Restate a tree in another version's units and types, with the markers that say so."""
    context = root._context
    old, new = root.spec_version, context.schema.checked_version(version)
    context.version = old
    changes: list[tuple[View, str, Any, Item]] = []
    marked: list[tuple[View, Item]] = []
    for view in descend(root):
        for declared in view._layout.attributes.values():
            before, after, name = declared.at(old), declared.at(new), view._stored_name(declared)
            if after.equals and "spec_version" in after.equals.text and at_home(view, after):
                marked.append((view, declared))
            elif name and (before.unit, before.types) != (after.unit, after.types):
                value = view._read(declared)
                if units.convertible(before.unit, after.unit):
                    value = units.convert(value, before.unit, after.unit)
                changes.append((view, name, value, after))
    context.version = new
    for view, name, value, item in changes:
        view._store(name, value, item.types, keep=False)
    for view, item in marked:
        formula = item.at(new).equals
        assert formula is not None
        view._write(item, Scope(view).get(formula))
