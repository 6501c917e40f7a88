"""Every way to break one rule of a spec in a conforming tree, derived from the spec."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from random import Random
from typing import Any

import numpy as np

from radarcodec.runtime.containers.datatypes import (
    NUMBER_TYPES,
    STRING,
    DataType,
    text_array,
    type_of,
)
from radarcodec.runtime.containers.netcdf_model import dimension_in
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Dimension,
    Group,
    Variable,
    child_path,
    clone,
    walk,
)
from radarcodec.runtime.testing.tree_examples import Maker, view_at
from radarcodec.runtime.tree.building import applies, at_home, children, descend
from radarcodec.runtime.tree.item_checks import checks_width, shapes_of
from radarcodec.runtime.tree.schema import ANY_LENGTH, TEXT_TYPES, Item, Rule, Schema, Term
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.validate import rule_path
from radarcodec.runtime.tree.views import GroupView, View, root_view

# (layout, item or rule, check): one thing that a spec demands.
Demand = tuple[str, str, str]

_BOGUS = "?bogus?"


@dataclass(frozen=True, eq=False)
class Breakage:
    """`apply()` gives a copy of the tree that has the finding `rule` at `path`."""

    demand: Demand
    rule: str
    path: str
    _root: GroupView
    _owner: str
    _edit: Callable[[Any], object]

    def apply(self) -> Any:
        context = self._root._context
        root = root_view(context.schema, clone(self._root._node), context.version)
        self._edit(view_at(root, self._owner))
        return root

    def __repr__(self) -> str:
        return f"<{self.path} made to break the rule {self.rule}>"


def demands(schema: Schema) -> set[Demand]:
    found: set[Demand] = set()
    occurs: dict[str, set[str]] = {name: set() for name in schema.layouts} | {
        schema.root: set(schema.versions)
    }
    for _ in schema.layouts:
        for layout in schema.layouts.values():
            for item in filter(lambda item: item.layout, layout.items):
                occurs[item.layout] |= set(filter(item.exists_in, occurs[layout.name]))
    for layout in filter(lambda layout: occurs[layout.name], schema.layouts.values()):
        rules = (rule for rule in layout.rules if rule.versions != ())
        found |= {(layout.name, rule.name, "rule") for rule in rules}
        found |= {(layout.name, "", "unknown")} if layout.closed else set()
        for item in layout.items:
            checks = {c for v in occurs[layout.name] for c in _checks(item.at(v), schema, v)}
            found |= {(layout.name, f"{item.kind} {item.name}", check) for check in checks}
    storage = schema.attribute_storage
    if storage and not all(storage.at(version).variable_length for version in schema.versions):
        found.add((schema.root, "", "storage"))
    return found


@lru_cache(maxsize=1 << 14)
def _checks(item: Item, schema: Schema, version: str) -> list[str]:
    if not item.exists_in(version):
        return ["version"] * (item.match is None)
    if version in item.deprecated:
        return ["deprecated"]
    stored = item.kind in ("attribute", "variable")
    enum = schema.enums.get(item.enum)
    relevant = {
        "missing": item.required,
        "unexpected": item.only_when,
        "spelling": item.aliases,
        "numbering": item.many and item.match is None,
        "type": item.kind != "dimension" and item.match is None and (item.types or not stored),
        "width": stored and checks_width(item, schema) and _other_width(item, "i16"),
        "shape": item.match is None and (item.kind == "attribute" or item.dims or item.shapes),
        "unit": item.kind == "variable" and item.unit,
        "columns": item.columns,
        "tag": item.tags,
        "vocabulary": item.one_of or "bool" in item.types or (enum and enum.unlisted),
        "term version": enum
        and _term(schema, item, lambda t: version not in (t.versions or [version])),
        "term deprecated": enum and _term(schema, item, lambda t: _is_deprecated(t, version)),
        "format": item.format,
        "range": item.low or item.high,
        "impossible": item.possible and not item.high,
        "value": item.equals,
    }
    return [check for check, present in relevant.items() if present]


def _term(schema: Schema, item: Item, wanted: Callable[[Term], bool]) -> str:
    return next((word for word, term in schema.enums[item.enum].terms.items() if wanted(term)), "")


def _is_deprecated(term: Term, version: str) -> bool:
    return version in term.deprecated and version in (term.versions or [version])


def _other_width(item: Item, same: str) -> str:
    """A type of a kind that the item allows, but not one of its types."""
    types = [same if name == "same" else name for name in item.types]
    kinds = {name[0].replace("u", "i") for name in types if name in NUMBER_TYPES}
    widest_first = sorted(NUMBER_TYPES, key=lambda name: -int(name[1:]))
    others = [name for name in widest_first if name[0].replace("u", "i") in kinds]
    if item.kind == "variable" and set(types) & {"char", "string"}:
        others = ["char", "string"]
    return next((name for name in others if name not in types), "")


def breakages(root: GroupView, only: Container[Demand] | None = None) -> Iterator[Breakage]:
    schema, version = root._context.schema, root.spec_version
    for view in descend(root):
        layout, scope = view._layout.name, Scope(view)
        edits: list[tuple[Demand, str, str, Callable[[Any], object]]] = []
        for declared in view._layout.items:
            item = declared.at(version)
            for check in _checks(item, schema, version) if at_home(view, item) else ():
                demand = (layout, f"{item.kind} {declared.name}", check)
                wanted = only is None or demand in only
                if wanted and (found := _Breaker(view, declared).edit(check)):
                    edits.append((demand, check.removeprefix("term "), *found))
        for rule in view._layout.rules:
            active = (rule.versions is None or version in rule.versions) and (
                not rule.when or scope.holds(rule.when)
            )
            if active and all(not f or scope.get(f) is not None for _, f in rule.broken_by):
                demand = (layout, rule.name, "rule")
                edits.append((demand, rule.name, rule_path(view, rule), _assignments(rule)))
        if view._layout.closed:
            stray = view._attribute_path("stray")
            edits.append(((layout, "", "unknown"), "unknown", stray, _set_raw("stray", _number(1))))
        storage = schema.attribute_storage
        if view is root and storage and not storage.at(version).variable_length:
            unbounded = _set_raw("stray", Attribute(STRING, text_array("a", STRING.dtype)))
            edits.append(((layout, "", "storage"), "storage", "/stray", unbounded))
        for demand, name, path, edit in edits:
            yield Breakage(demand, name, path, root, view._path, edit)


def _assignments(rule: Rule) -> Callable[[Any], None]:
    def edit(view: View) -> None:
        scope = Scope(view)
        values = [formula and scope.get(formula) for _, formula in rule.broken_by]
        for (target, _), value in zip(rule.broken_by, values, strict=True):
            *groups, last = target.split(".")
            owner: Any = view
            if target == "file_name":
                view._context.file_name = str(value)
                continue
            if target == "this":
                owner._node.data = np.asarray(value)
                owner._node.type = type_of(owner._node.data)
                continue
            while target.partition(".")[0] not in owner._layout.by_accessor:
                owner = owner._parent
            for accessor in groups:
                owner = children(owner, owner._item_named(accessor))[0]
            owner._write(owner._item_named(last), value)

    return edit


def _number(value: Any, type: str = "f64") -> Attribute:
    return Attribute(DataType(NUMBER_TYPES[type]), np.array(value).astype(NUMBER_TYPES[type]))


def _set_raw(name: str, attribute: Attribute) -> Callable[[Any], None]:
    return lambda view: view._made().attributes.__setitem__(name, attribute)


class _Breaker:
    def __init__(self, view: Any, declared: Item) -> None:
        self._view, self._declared, self._item = view, declared, view._current(declared)
        self._scope, item = Scope(view), self._item
        if item.kind == "dimension":
            names = [item.name] if item.name in view.dimensions else []
        else:
            names = view._names_of(declared) if item.many else [view._stored_name(item)]
        self._names: list[str] = [name for name in names if name]
        self._name = self._names[0] if self._names else item.numbered(0)

    def _path(self, name: str) -> str:
        view = self._view
        is_attribute = self._item.kind == "attribute"
        return str(view._attribute_path(name)) if is_attribute else child_path(view._path, name)

    def _entries(self, view: Any) -> Any:
        return view._node.attributes if self._item.kind == "attribute" else view._made().members

    def edit(self, check: str) -> tuple[str, Callable[[Any], object]] | None:
        """Where the finding will be and how to cause it; None if this tree gives no chance."""
        item, scope, name = self._item, self._scope, self._name
        if check in ("version", "deprecated", "unexpected"):
            wanted = check != "unexpected" or scope.get(item.only_when) is False
            possible = item.kind != "attribute" or not item.shapes or shapes_of(scope, item)
            if self._names or not wanted or not possible:
                return None
            return self._path(name), lambda view: Maker(Random(0), derive=False).add(
                view, self._declared
            )
        if not self._names and not (item.inherits and check == "type"):
            return None
        if check == "missing":
            required = applies(scope, item) and scope.holds(item.required)
            return (self._path(item.numbered(0)), self._remove) if required else None
        if check in ("spelling", "numbering"):
            new = item.aliases[0] if check == "spelling" else item.numbered(len(self._names) + 1)
            return self._path(new), lambda view: self._rename(view, new)
        if check == "range" and self._outside() is None:
            return None
        if check == "width" and not self._width():
            return None
        return self._path(name), getattr(self, "_" + check.replace(" ", "_") + "_fault")

    def _remove(self, view: Any) -> None:
        if self._item.kind != "dimension":
            for name in self._names:
                del self._entries(view)[name]
            return
        other = f"other_{self._name}"
        view.dimensions[other] = view.dimensions.pop(self._name)
        for _, member in walk(view._node):
            if isinstance(member, Variable):
                member.axes = tuple(other if axis == self._name else axis for axis in member.axes)

    def _rename(self, view: Any, new: str) -> None:
        self._entries(view)[new] = self._entries(view).pop(self._names[-1])

    def _put(self, view: Any, value: Any) -> None:
        """Store a value in the item's own type, and for an array in each of its elements."""
        stored = self._entries(view)[self._name]
        if isinstance(stored, Attribute) and stored.type.is_number:
            value = np.full(np.shape(stored.value), value)
        view._store(self._name, value, ()) if isinstance(stored, Attribute) else view._attach(
            self._name, self._declared, value
        )

    def _type_fault(self, view: Any) -> None:
        entries, types = self._entries(view), self._item.types
        if self._item.kind == "group":
            entries[self._name] = Variable.of(np.array(1, np.int32))
        elif self._item.kind == "variable":
            entries[self._name] = Group()
        elif all(name in TEXT_TYPES for name in types):
            entries[self._name] = _number(1)
        elif not any(name in TEXT_TYPES for name in types):
            view._store(self._name, _BOGUS, (), keep=False)
        else:
            record = np.zeros((), [("a", "<i4")])
            entries[self._name] = Attribute(DataType(record.dtype), record)

    def _width(self) -> str:
        node = self._view._node
        other = _other_width(self._item, node.type.name if isinstance(node, Variable) else "")
        stored = self._entries(self._view).get(self._name)
        # An item that may be a number or a text has no other width of text while it is a number.
        is_number = isinstance(stored, Variable) and stored.type.name in NUMBER_TYPES
        return "" if is_number and other not in NUMBER_TYPES else other

    def _width_fault(self, view: Any) -> None:
        stored, other = self._entries(view)[self._name], self._width()
        if isinstance(stored, Attribute):
            self._entries(view)[self._name] = _number(stored.data, other)
        elif other in NUMBER_TYPES:
            stored.data = np.abs(stored.data).astype(NUMBER_TYPES[other])
            stored.type = type_of(stored.data)
        else:
            variable = view._child(self._name)
            texts, axes = variable.values().astype(object), variable._value_axes()
            del view._node.members[self._name]
            view._attach(
                self._name, replace(self._item, types=(other,), before=()), Variable.of(texts, axes)
            )

    def _shape_fault(self, view: Any) -> None:
        stored = self._entries(view)[self._name]
        allowed = shapes_of(self._scope, self._item) if self._item.shapes else []
        if isinstance(stored, Attribute):
            data = text_array("a") if stored.data is None else stored.data
            longest = max([1, *(size for shape in allowed for size in shape)])
            free = any(ANY_LENGTH in shape for shape in allowed)
            wrong = np.full((2, 2, 2) if free else longest + 1, data.flat[0], data.dtype)
            self._entries(view)[self._name] = Attribute(stored.type, wrong)
            return
        stored.data = np.broadcast_to(stored.data, (5, 5, *stored.shape)).copy()
        if view._context.schema.container == "netcdf":
            stored.axes = ("extra", "extra", *stored.axes)
            if not dimension_in(view._groups(), "extra"):
                view.dimensions["extra"] = Dimension(5)

    def _columns_fault(self, view: Any) -> None:
        view._node.members[self._name] = Variable.of(np.zeros(1, [("stray", "<i4")]))

    def _unit_fault(self, view: Any) -> None:
        view._child(self._name).attributes["units"] = "furlongs"

    def _tag_fault(self, view: Any) -> None:
        del view._child(self._name).attributes[self._item.tags[0][0]]

    def _vocabulary_fault(self, view: Any) -> None:
        numbers = [word for word in self._item.one_of if not isinstance(word, str)]
        self._put(view, max(numbers) + 1 if numbers else _BOGUS)

    def _term_version_fault(self, view: Any) -> None:
        version, schema = view.spec_version, view._context.schema
        self._put(
            view, _term(schema, self._item, lambda t: version not in (t.versions or [version]))
        )

    def _term_deprecated_fault(self, view: Any) -> None:
        version, schema = view.spec_version, view._context.schema
        self._put(view, _term(schema, self._item, lambda t: _is_deprecated(t, version)))

    def _format_fault(self, view: Any) -> None:
        format = view._context.schema.formats[self._item.format]
        self._put(view, " " if format.match(_BOGUS) else _BOGUS)

    def _outside(self) -> Any:
        low, high = self._scope.bounds(self._item)
        if high is not None:
            return high + 1
        return None if low is None else low - 1

    def _range_fault(self, view: Any) -> None:
        self._put(view, self._outside())

    def _impossible_fault(self, view: Any) -> None:
        self._put(view, 2 * abs(self._item.possible[1]) + 1)

    def _value_fault(self, view: Any) -> None:
        right = self._scope.get(self._item.equals)
        self._put(view, _BOGUS if np.asarray(right).dtype.kind == "U" else np.asarray(right) + 1)
