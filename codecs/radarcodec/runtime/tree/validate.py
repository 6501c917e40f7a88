"""Checking a tree against its spec. One validator serves every layout."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec.runtime.containers.datatypes import DataType, same_values
from radarcodec.runtime.containers.differences import describe, shown
from radarcodec.runtime.containers.netcdf_model import dimension_in
from radarcodec.runtime.containers.nodes import Attribute, Link, Node, Variable, child_path, walk
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.findings import Finding, Severity
from radarcodec.runtime.tree.base_views import is_kind
from radarcodec.runtime.tree.building import FREE_NAME, applies, at_home, has_item
from radarcodec.runtime.tree.physical import impossible_values, unit_of
from radarcodec.runtime.tree.schema import (
    ANY_LENGTH,
    TEXT_TYPES,
    AttributeStorage,
    Item,
    Rule,
    Schema,
)
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.values import decode
from radarcodec.runtime.tree.views import GroupView, VariableView, View, root_view

# (severity, rule, message)
Fault = tuple[Severity, str, str]

_ORDER = ("error", "warning", "info")
# These say the same of many items, so one finding stands for all that it fits.
_BY_MESSAGE = ("storage", "width", "tag")


def validate(root: GroupView) -> list[Finding]:
    """The findings, worst first. Those that one cause repeats over a file come as one."""
    merged: dict[object, Finding] = {}
    for place, finding in _Validator(root).run():
        place = finding.message if finding.rule in _BY_MESSAGE else place
        is_minor = finding.rule == "spelling" and finding.severity == "info"
        key = (finding.severity, finding.rule, "" if is_minor else place)
        earlier = merged.get(key)
        merged[key] = replace(earlier, count=earlier.count + 1) if earlier else finding
    return sorted(merged.values(), key=lambda finding: _ORDER.index(finding.severity))


def every_finding(root: GroupView) -> list[Finding]:
    return [finding for _, finding in _Validator(root).run()]


def item_path(view: View, item: Item) -> str:
    name = item.numbered(0) if item.many else item.name
    if item.kind != "dimension" and not item.many:
        name = view._stored_name(item) or name
    return view._attribute_path(name) if item.kind == "attribute" else child_path(view._path, name)


def rule_path(view: View, rule: Rule) -> str:
    if not rule.at:
        return view._path
    *groups, last = rule.at.split(".")
    for accessor in groups:
        inner = (
            view._child(view._item_named(accessor).name) if isinstance(view, GroupView) else None
        )
        if not isinstance(inner, View):
            return child_path(view._path, "/".join([*groups, last]))
        view = inner
    return item_path(view, view._item_named(last))


def shapes_of(scope: Scope, item: Item) -> list[list[int]]:
    """The shapes allowed here; none if the usual one, which is the first, cannot be known."""
    shapes = [scope.get(formula) for formula in item.shapes]
    return [shape for shape in shapes if shape is not None] if shapes[0] is not None else []


def _fits(shape: tuple[int, ...], wanted: list[int]) -> bool:
    return len(shape) == len(wanted) and all(
        size in (actual, ANY_LENGTH) for actual, size in zip(shape, wanted, strict=True)
    )


class _Validator:
    def __init__(self, root: GroupView) -> None:
        self._schema = root._context.schema
        self._version = root.spec_version
        self._root = root_view(self._schema, root._node, self._version, root._context.file_name)
        self._found: list[tuple[object, Finding]] = []

    def run(self) -> list[tuple[object, Finding]]:
        """Each finding, with what it is about, apart from where."""
        self._guarded("/", self._check, self._root)
        self._guarded("/", self._check_whole_file)
        return self._found

    def _guarded(self, path: str, check: Any, *arguments: object) -> None:
        try:
            check(*arguments)
        except RadarCodecError as error:
            path, error.path = error.path or path, ""
            self._note(re.sub(r"\d+", "", path), path, ("error", "unreadable", str(error)), "")

    def _note(self, about: object, path: str, fault: Fault, source: str) -> None:
        self._found.append((about, Finding(fault[0], path, fault[1], fault[2], source)))

    def _check(self, view: View) -> None:
        scope = Scope(view)
        claimed: set[str] = set()
        path = view._path
        for declared in view._layout.items:
            self._guarded(path, self._check_item, scope, declared, claimed)
        for rule in view._layout.rules:
            if rule.versions is not None and self._version not in rule.versions:
                continue
            if (rule.when is None or scope.holds(rule.when)) and not scope.all(
                scope.get(rule.check, True)
            ):
                fault = (rule.severity, rule.name, scope.worded(rule))
                self._note(rule, rule_path(view, rule), fault, rule.source)
        if view._layout.closed and view._node is not None:
            self._check_closed(view, claimed)

    def _check_closed(self, view: View, claimed: set[str]) -> None:
        layout = view._layout
        strays = [
            (view._attribute_path(n), n) for n in view.attributes if n not in layout.attributes
        ]
        if isinstance(view, GroupView):
            strays += [(child_path(view._path, n), n) for n in view.members if n not in claimed]
        for path, name in strays:
            fault: Fault = ("warning", "unknown", "the standard has no such item here")
            self._note((layout, name), path, fault, layout.source)

    def _check_item(self, scope: Scope, declared: Item, claimed: set[str]) -> None:
        view, item = scope.view, declared.at(self._version)
        if item.kind == "dimension":
            names = [item.name] if dimension_in(view._groups(), item.name) else []
        elif item.many:
            names = view._names_of(declared)
        else:
            names = [name] if (name := view._stored_name(item)) else []
        if not names:
            if self._lacks(scope, declared, item):
                why = "" if item.required and item.required.text == "true" else " here"
                fault: Fault = ("error", "missing", f"this {item.kind} is required{why}")
                self._note(declared, item_path(view, item), fault, item.source)
            elif item.inherits:
                self._check(view._read(declared))
            return
        if item.kind in ("group", "variable"):
            claimed.update(names, [alias for alias in item.aliases if alias in view._node.members])
        for index, name in enumerate(names):
            faults = list(self._placement(scope, item, name, index))
            if item.kind == "attribute":
                path = view._attribute_path(name)
                faults += self._attribute(scope, declared, item, view._node.attributes[name])
            else:
                path = child_path(view._path, name)
            child = None
            if item.kind in ("group", "variable"):
                member = view._member(name)
                if is_kind(member, item):
                    child = view._view(name, member, declared)
                else:
                    faults.append(
                        ("error", "type", f"expected a {item.kind}, found {describe(member)}")
                    )
            if isinstance(child, VariableView):
                faults += self._variable(scope, item, child)
            for fault in faults:
                self._note(declared, path, fault, item.source)
            if child is not None:
                self._guarded(path, self._check, child)

    def _lacks(self, scope: Scope, declared: Item, item: Item) -> bool:
        return (
            item.required is not None
            and item.exists_in(self._version)
            and at_home(scope.view, item)
            and applies(scope, item)
            and scope.holds(item.required)
            and (item.kind == "dimension" or not has_item(scope.view, declared))
        )

    def _placement(self, scope: Scope, item: Item, name: str, index: int) -> Iterator[Fault]:
        instead = f"; use {item.replaced_by}" if item.replaced_by else ""
        if not item.exists_in(self._version):
            if not _is_copy(scope.view, item):
                yield "info", "version", f"not part of version {self._version}{instead}"
        elif self._version in item.deprecated:
            yield "warning", "deprecated", f"deprecated in version {self._version}{instead}"
        if name in item.other_names:
            severity: Severity = "error" if item.required else "warning"
            yield severity, "spelling", f"version {self._version} calls this {item.name}"
        elif name in item.aliases:
            yield "info", "spelling", f"the standard calls this {item.name}"
        if item.only_when and not scope.all(scope.get(item.only_when, True)):
            yield "warning", "unexpected", f"belongs only where {item.only_when.text}"
        if item.many and item.match is None and name != item.numbered(index):
            yield "warning", "numbering", f"expected {item.numbered(index)}: numbers have no gaps"

    def _type(self, item: Item, found: DataType, same: DataType | None = None) -> Iterator[Fault]:
        wanted = [same.name if name == "same" and same else name for name in item.types]
        kinds = {"text" if name in TEXT_TYPES else name[0].replace("u", "i") for name in wanted}
        kind = "text" if found.is_text else found.name[0].replace("u", "i")
        message = f"expected {' or '.join(wanted)}, found {found.name}"
        if wanted and kind not in kinds:
            yield "error", "type", message
        elif wanted and found.name not in wanted and checks_width(item, self._schema, found):
            yield "warning", "width", message

    def _attribute(
        self, scope: Scope, declared: Item, item: Item, attribute: Attribute
    ) -> Iterator[Fault]:
        node = scope.view._node
        mistyped = list(
            self._type(item, attribute.type, node.type if isinstance(node, Variable) else None)
        )
        yield from mistyped
        shape = np.shape(attribute.value)
        allowed = shapes_of(scope, item) if item.shapes else [[]]
        # One element reads as a scalar, so that a scalar passes for an array of one.
        single = attribute.data.shape if attribute.data is not None and not shape else shape
        if not attribute.type.is_text or shape:
            candidates = (shape, single, (1,) * (not shape) or shape)
            if allowed and not any(
                _fits(form, wanted) for wanted in allowed for form in candidates
            ):
                yield "error", "shape", _shape_message(allowed, shape)
                return
        try:
            value = attribute.value if "bool" in item.types else decode(declared, attribute)
        except RadarCodecError as error:
            if not mistyped:
                yield "error", "type", str(error)
            return
        if not (mistyped and "bool" in item.types):
            yield from self._value(scope, item, value)

    def _variable(self, scope: Scope, item: Item, variable: VariableView) -> Iterator[Fault]:
        node: Variable = variable._node
        mistyped = list(self._type(item, node.type))
        yield from mistyped
        axes = variable._value_axes()
        if item.dims and item.match is None and not any(_named(axes, dims) for dims in item.dims):
            wanted = " or ".join(f"({', '.join(dims)})" for dims in item.dims)
            yield "error", "shape", f"expected the dimensions {wanted}, found ({', '.join(axes)})"
        allowed = shapes_of(scope, item) if item.shapes else []
        if allowed and not any(_fits(node.shape, wanted) for wanted in allowed):
            yield "error", "shape", _shape_message(allowed, node.shape)
        dtype = node.type.dtype
        if item.columns and dtype != np.dtype([(name, f"S{n}") for name, n in item.columns]):
            wanted = ", ".join(f"{name} char[{length}]" for name, length in item.columns)
            found = ", ".join(dtype.names or [node.type.name])
            yield "warning", "columns", f"expected the columns {wanted}, found {found}"
        stated = variable.attributes.get("units") if item.unit else None
        spellings = self._schema.units.get(item.unit, (item.unit,))
        if stated is not None and str(stated).strip() not in spellings:
            yield "warning", "unit", f"expected units of {spellings[0]!r}, found {shown(stated)}"
        for name, text in item.tags:
            if str(variable.attributes.get(name)) != text:
                yield "warning", "tag", f"expected the attribute {name} = {text!r}"
        if checks_values(item) and not any(rule == "type" for _, rule, _ in mistyped):
            try:
                yield from self._value(scope, item, scope.value(variable), unit_of(variable, ""))
            except RadarCodecError as error:
                yield "error", "unreadable", str(error)

    def _value(self, scope: Scope, item: Item, value: Any, unit: str = "") -> Iterator[Fault]:
        if not checks_values(item):
            return
        severity = item.severity
        array = np.ravel(value)
        words = self._schema.booleans if "bool" in item.types else item.one_of
        if array.dtype.kind == "U":
            for text in dict.fromkeys(array.tolist()):
                yield from self._text(item, text, words)
        elif array.dtype.kind in "iuf":
            known = array[~np.isnan(array)]
            numbers = [word for word in words if not isinstance(word, str)]
            strays = known[~np.isin(known, numbers)] if words else known[:0]
            if strays.size:
                yield severity, "vocabulary", f"expected {_either(words)}, found {strays[0]:g}"
            low, high = scope.bounds(item)
            outside = known[
                (known < (-np.inf if low is None else low))
                | (known > (np.inf if high is None else high))
            ]
            if outside.size or (known.size < array.size and item.kind == "attribute" and item.low):
                limits = " and ".join(
                    f"at {word} {bound:g}"
                    for word, bound in (("least", low), ("most", high))
                    if bound is not None
                )
                yield severity, "range", f"expected {limits}, found {[*outside, np.nan][0]:g}"
            else:
                yield from impossible_values(item, known, unit or item.unit)
        wanted = scope.get(item.equals) if item.equals else None
        if wanted is not None and not np.array_equal(np.ravel(wanted), array):
            yield severity, "value", f"expected {shown(wanted)}, found {shown(value)}"

    def _text(self, item: Item, text: str, words: tuple[object, ...]) -> Iterator[Fault]:
        if words and text not in words:
            yield item.severity, "vocabulary", f"expected {_either(words)}, found {shown(text)}"
        format = self._schema.formats.get(item.format)
        if format and not format.match(text):
            example = f"{format.doc}, such as {format.example!r}"
            yield item.severity, "format", f"expected {example}, found {shown(text)}"
        enum = self._schema.enums.get(item.enum)
        if enum is None:
            return
        term = self._schema.term(item.enum, text, self._version)
        instead = f"; use {term.replaced_by}" if term and term.replaced_by else ""
        if term is None:
            if enum.unlisted:
                hint = suggest(text[:80], enum.terms) if len(enum.terms) < 25 else ""
                where = f"{shown(text)} is not in {enum.source or 'the standard'}"
                yield enum.unlisted, "vocabulary", "; ".join(filter(None, [where, hint]))
        elif term.versions is not None and self._version not in term.versions:
            yield "info", "version", f"{text} is not part of version {self._version}{instead}"
        elif self._version in term.deprecated:
            yield "warning", "deprecated", f"{text} is deprecated in {self._version}{instead}"

    def _check_whole_file(self) -> None:
        storage = self._schema.attribute_storage
        for path, member in walk(self._root._node):
            pointer = member.elsewhere if isinstance(member, Variable) else ""
            if pointer or (isinstance(member, Link) and member.file):
                message = f"{pointer or 'an external link'} points at another file; not followed"
                self._note("external", path, ("warning", "external", message), "")
            if storage and isinstance(member, Node):
                for name, attribute in member.attributes.items():
                    if message := _storage_fault(attribute, storage):
                        fault: Fault = ("warning", "storage", message)
                        self._note("storage", child_path(path, name), fault, storage.source)


def _is_copy(view: View, item: Item) -> bool:
    """An old attribute that repeats its successor is there for old readers, and does no harm."""
    names = (item.name, item.replaced_by)
    if item.kind != "attribute" or not all(name in view.attributes for name in names):
        return False
    return same_values(*(view._node.attributes[name].data for name in names))


def checks_values(item: Item) -> bool:
    constraints = (item.enum, item.format, item.one_of, item.low, item.high, item.equals)
    return any((*constraints, item.possible)) or "bool" in item.types


def checks_width(item: Item, schema: Schema, found: DataType | None = None) -> bool:
    """Not where a spec fixes the storage of all attributes, for that rule reports their widths."""
    is_text = found is not None and found.is_text
    return item.kind == "variable" or (schema.attribute_storage is None and not is_text)


def _named(axes: tuple[str, ...], dims: tuple[str, ...]) -> bool:
    return len(axes) == len(dims) and all(
        name == axis or name.endswith(FREE_NAME) for axis, name in zip(axes, dims, strict=True)
    )


def _either(words: tuple[object, ...]) -> str:
    return " or ".join(map(repr, words))


def _shape_message(allowed: list[list[int]], shape: tuple[int, ...]) -> str:
    def named(sizes: Any) -> str:
        sizes = ["any" if size == ANY_LENGTH else str(size) for size in sizes]
        return f"the shape ({', '.join(sizes)})" if sizes else "one value"

    return f"expected {' or '.join(dict.fromkeys(map(named, allowed)))}, found {named(shape)}"


def _storage_fault(attribute: Attribute, storage: AttributeStorage) -> str:
    type, data = attribute.type, attribute.data
    if data is None:
        return "an attribute without a value"
    if type.is_number:
        wanted = storage.real if type.dtype.kind == "f" else storage.integer
        if type.name != wanted:
            return f"expected {wanted}, found {type.name}"
        too_many = data.ndim > storage.most_dimensions
        return f"an array has at most {storage.most_dimensions} dimensions" * too_many
    if type.name == "string":
        return "expected text of fixed length, found variable length"
    if type.is_text and type.padding != storage.padding:
        return f"expected text padded as {storage.padding}, found {type.padding}"
    if type.is_text and data.ndim:
        return "expected one text, found an array of them"
    if type.is_text and storage.padding == "nullterm" and b"\0" not in data.tobytes():
        return "the text's length leaves no room for its NUL"
    return ""
