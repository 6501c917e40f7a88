"""Checking a tree against its spec. One validator serves every layout."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from radarcodec.runtime.containers.datatypes import same_values
from radarcodec.runtime.containers.netcdf_model import dimension_in
from radarcodec.runtime.containers.nodes import Group, Link, Node, Variable, child_path, walk
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import SEVERITIES, Finding
from radarcodec.runtime.spelling import respelt
from radarcodec.runtime.tree.base_views import is_kind
from radarcodec.runtime.tree.building import applies, at_home, has_item
from radarcodec.runtime.tree.causes import (
    Found,
    Tracing,
    causes_among,
    dimension_place,
    item_path,
)
from radarcodec.runtime.tree.item_checks import (
    Fault,
    attribute_faults,
    storage_fault,
    variable_faults,
)
from radarcodec.runtime.tree.schema import Formula, Item, Layout, Rule
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.views import GroupView, VariableView, View, root_view
from radarcodec.runtime.wording import listing, value_words

# These say the same of many items, so one finding stands for all that it fits.
_BY_MESSAGE = ("storage", "width", "tag", "unexpected")
# These are judged by expressions, and so by other items.
_DERIVED = ("missing", "unexpected", "shape", "range", "value")


def validate(
    root: GroupView, every_place: bool = False, further: Iterable[Finding] = ()
) -> list[Finding]:
    """The findings, worst first. Those that one cause repeats over a file come as one.

    `further` are those that a format has found beyond the spec.
    """
    beyond = [Found(finding, re.sub(r"\d+", "", finding.path)) for finding in further]
    found = causes_among([*_Validator(root).run(), *beyond])
    return _worst_first(own.finding for own in found) if every_place else _merged(found)


def by_item(root: GroupView) -> list[Finding]:
    """Also those that only follow from another, such as each attribute of an absent group."""
    return _merged(_Validator(root).run())


def _merged(everything: Iterable[Found]) -> list[Finding]:
    merged: dict[object, Finding] = {}
    for found in everything:
        finding = found.finding
        about = finding.message if finding.rule in _BY_MESSAGE else found.about
        about = "" if (finding.rule, finding.severity) == ("spelling", "info") else about
        key = (finding.severity, finding.rule, finding.affects_reading, about)
        earlier = merged.get(key)
        merged[key] = replace(earlier, count=earlier.count + 1) if earlier else finding
    return _worst_first(merged.values())


def _worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))


def causes(root: GroupView) -> list[Found]:
    return causes_among(_Validator(root).run())


def every_finding(root: GroupView) -> list[Finding]:
    """At each place, and also those that only follow from another."""
    return [found.finding for found in _Validator(root).run()]


def rule_path(view: View, rule: Rule) -> str:
    if not rule.at:
        return view._path
    *groups, last = rule.at.split(".")
    for accessor in groups:
        inner = (
            view._child(view._item_named(accessor).name) if isinstance(view, GroupView) else None
        )
        if not isinstance(inner, View) or inner._item is None:
            return child_path(view._path, "/".join([*groups, last]))
        view = inner
    return item_path(view, view._item_named(last))


class _Validator:
    def __init__(self, root: GroupView) -> None:
        self._schema = root._context.schema
        self._version = root.spec_version
        self._root = root_view(self._schema, root._node, self._version, root._context.file_name)
        self._found: list[Found] = []

    def run(self) -> list[Found]:
        self._guarded("/", self._check, self._root)
        self._guarded("/", self._check_whole_file)
        return self._found

    def _guarded(self, path: str, check: Any, *arguments: object) -> None:
        try:
            check(*arguments)
        except RadarCodecError as error:
            path, error.path = error.path or path, ""
            finding = Finding("error", path, "unreadable", str(error), affects_reading=True)
            self._found.append(Found(finding, re.sub(r"\d+", "", path)))

    def _note(self, scope: Tracing, declared: Item, name: str, fault: Fault, **more: Any) -> None:
        view, item = scope.view, declared.at(self._version)
        is_attribute = item.kind == "attribute"
        path = view._attribute_path(name) if is_attribute else child_path(view._path, name)
        matters = not fault.is_harmless and self._schema.affects_reading(item)
        finding = Finding(fault.severity, path, fault.rule, fault.message, item.source, 1, matters)
        rests_on = set(scope.read) if fault.rule in _DERIVED else set()
        if (
            fault.rule in ("missing", "shape")
            and item.dims
            and (item.many or fault.rule == "shape")
        ):
            rests_on |= {dimension_place(axis) for dims in item.dims for axis in dims}
        if fault.rule == "shape" and isinstance(view, VariableView):
            rests_on.add(view._path)
        if fault.rule == "unit":
            rests_on = {f"{path}:units", child_path(path, "units")}
        self._found.append(
            Found(
                finding, declared, view, item, name, fault.is_harmless, frozenset(rests_on), **more
            )
        )

    def _check(self, view: View) -> None:
        claimed: set[str] = set()
        path, scope = view._path, Tracing(view)
        stored = _stored_names(view._node)
        for declared, names in _optional_names(view._layout, self._version):
            # Most items are optional and absent, and nothing can be wrong with those.
            if names is None or stored is None or not stored.isdisjoint(names):
                scope.read.clear()
                self._guarded(path, self._check_item, scope, declared, claimed)
        for rule in view._layout.rules:
            if rule.versions is None or self._version in rule.versions:
                scope.read.clear()
                self._check_rule(scope, rule)
        if view._layout.closed and view._node is not None:
            self._check_closed(view, claimed)

    def _check_rule(self, scope: Tracing, rule: Rule) -> None:
        if (rule.when and not scope.holds(rule.when)) or scope.all(scope.get(rule.check, True)):
            return
        path = rule_path(scope.view, rule)
        matters = self._schema.rule_affects_reading(scope.view._layout, rule)
        message = Scope(scope.view).worded(rule)
        finding = Finding(rule.severity, path, rule.name, message, rule.source, 1, matters)
        self._found.append(
            Found(finding, rule, rests_on=frozenset([*scope.read, scope.view._path]))
        )

    def _check_closed(self, view: View, claimed: set[str]) -> None:
        layout = view._layout
        strays = [
            (view._attribute_path(n), n) for n in view.attributes if n not in layout.attributes
        ]
        if isinstance(view, GroupView):
            strays += [(child_path(view._path, n), n) for n in view.members if n not in claimed]
        for path, name in strays:
            message = "the standard has no such item here"
            finding = Finding("warning", path, "unknown", message, layout.source)
            self._found.append(Found(finding, (layout, name)))

    def _check_item(self, scope: Tracing, declared: Item, claimed: set[str]) -> None:
        view, item = scope.view, declared.at(self._version)
        if item.kind == "dimension":
            names = [item.name] if dimension_in(view._groups(), item.name) else []
        elif item.many:
            names = view._names_of(declared)
        else:
            names = [name] if (name := view._stored_name(item)) else []
        if not names:
            if self._lacks(scope, declared, item):
                self._note_missing(scope, declared, item)
            elif item.inherits:
                self._check(view._read(declared))
            return
        if item.kind in ("group", "variable"):
            claimed.update(names, [alias for alias in item.aliases if alias in view._node.members])
        for index, name in enumerate(names):
            faults = list(self._placement(scope, item, name, index))
            child = None
            if item.kind == "attribute":
                faults += attribute_faults(scope, declared, item, view._node.attributes[name])
            elif item.kind != "dimension":
                member = view._member(name)
                if is_kind(member, item):
                    child = view._view(name, member, declared)
                else:
                    message = f"expected a {item.kind}, found {_kind_of(member)}"
                    faults.append(Fault("error", "type", message))
            if isinstance(child, VariableView):
                faults += variable_faults(scope, item, child)
            for fault in faults:
                self._note(scope, declared, name, fault)
            if child is not None:
                self._guarded(child._path, self._check, child)

    def _lacks(self, scope: Tracing, declared: Item, item: Item) -> bool:
        return (
            item.required is not None
            and item.exists_in(self._version)
            and at_home(scope.view, item)
            and applies(scope, item)
            and scope.holds(item.required)
            and (item.kind == "dimension" or not has_item(scope.view, declared))
        )

    def _note_missing(self, scope: Tracing, declared: Item, item: Item) -> None:
        view, name = scope.view, item.numbered(0)
        why = "" if item.required and item.required.text == "true" else " here"
        why = (item.only_when and _circumstances(view, item.only_when)) or why
        message, stray = f"this {item.kind} is required{why}", ""
        if item.match:
            message = f"at least one {name.rstrip('_0123456789')} is required{why}"
        elif misspelt := misspellings_of(view, item):
            message += f"; {value_words(misspelt[0])} looks like a misspelling of it"
            is_attribute = item.kind == "attribute"
            stray = (
                view._attribute_path(misspelt[0])
                if is_attribute
                else child_path(view._path, misspelt[0])
            )
        self._note(scope, declared, name, Fault("error", "missing", message), explains=stray)

    def _placement(self, scope: Tracing, item: Item, name: str, index: int) -> Iterator[Fault]:
        version = self._version
        instead = f"; use {item.replaced_by}" if item.replaced_by else ""
        if not item.exists_in(version):
            if not _is_copy(scope.view, item):
                yield Fault("info", "version", f"not part of version {version}{instead}", True)
        elif version in item.deprecated:
            yield Fault("warning", "deprecated", f"deprecated in version {version}{instead}", True)
        if name in item.other_names:
            message = f"version {version} calls this {item.name}"
            yield Fault("error" if item.required else "warning", "spelling", message, True)
        elif name in item.aliases:
            yield Fault("info", "spelling", f"the standard calls this {item.name}", True)
        if item.only_when and not scope.all(scope.get(item.only_when, True)):
            message = f"it does not belong here{_circumstances(scope.view, item.only_when)}"
            yield Fault("warning", "unexpected", message, True)
        if item.many and item.match is None and name != item.numbered(index):
            message = f"expected {item.numbered(index)}: numbers have no gaps"
            yield Fault("warning", "numbering", message, True)

    def _check_whole_file(self) -> None:
        storage = self._schema.attribute_storage
        for path, member in walk(self._root._node):
            pointer = member.elsewhere if isinstance(member, Variable) else ""
            if pointer or (isinstance(member, Link) and member.file):
                message = f"{pointer or 'an external link'} points at another file; not followed"
                finding = Finding("warning", path, "external", message, affects_reading=True)
                self._found.append(Found(finding, "external"))
            if storage and isinstance(member, Node):
                for name, attribute in member.attributes.items():
                    if message := storage_fault(attribute, storage.at(self._version)):
                        place = child_path(path, name)
                        finding = Finding("warning", place, "storage", message, storage.source)
                        self._found.append(Found(finding, member, name=name, is_harmless=True))


def _stored_names(node: Node | None) -> set[str] | None:
    """None if they cannot be listed, which each item then reports."""
    if node is None:
        return set()
    try:
        return {*node.attributes, *(node.members if isinstance(node, Group) else ())}
    except RadarCodecError:
        return None


@lru_cache(maxsize=1024)
def _optional_names(layout: Layout, version: str) -> list[tuple[Item, tuple[str, ...] | None]]:
    """Each item with the names that it may have; None for one whose absence needs a look too."""
    found = []
    for declared in layout.items:
        item = declared.at(version)
        is_plain = not (item.required or item.many or item.inherits or item.kind == "dimension")
        found.append((declared, (item.name, *item.aliases) if is_plain else None))
    return found


def misspellings_of(view: Any, item: Item) -> list[str]:
    """The undeclared names here that look like that of an absent item, the likeliest first."""
    from difflib import get_close_matches

    if view._node is None or item.kind == "dimension":
        return []
    layout, wanted = view._layout, item.numbered(0)
    if item.kind == "attribute":
        strays = [name for name in view._node.attributes if name not in layout.attributes]
    else:
        members = ((name, view._member(name)) for name in view._node.members)
        strays = [n for n, m in members if is_kind(m, item) and view._item_of(n, m) is None]
    certain = [name for name in strays if respelt(name, [wanted], slips=True)]
    # Where other items are allowed, a name that is merely similar is likely to be one of them.
    return certain or get_close_matches(wanted, strays if layout.closed else [], cutoff=0.75)


def _circumstances(view: View, condition: Formula) -> str:
    """What a condition came to rest on, in words."""
    scope = Tracing(view)
    scope.get(condition)
    facts = []
    for owner, item in scope.read.values():
        if item is None:
            kind = "text" if owner._node.type.is_text else "integers"
            facts.append(
                f"the variable holds {'floats' if owner._node.type.name[0] == 'f' else kind}"
            )
        elif item.kind != "group":
            facts.append(f"{item.name} is {_state_of(owner, item)}")
    return f", where {listing(facts)}" if facts else ""


def _state_of(owner: View, item: Item) -> str:
    try:
        found = owner._read(item)
        if isinstance(found, VariableView) and not found._value_axes():
            found = found.values()
    except RadarCodecError:
        return "unreadable"
    if found is None:
        return "absent" if item.assumed is None else f"absent, and so {value_words(item.assumed)}"
    is_stated = not (item.many or isinstance(found, View) or "same" in item.types)
    return value_words(found) if is_stated else "present"


def _kind_of(member: object) -> str:
    if isinstance(member, Link):
        return "a link that cannot be followed"
    if isinstance(member, Group | Variable):
        return "a group" if isinstance(member, Group) else "a variable"
    return "a named type"


def _is_copy(view: View, item: Item) -> bool:
    """An old attribute that repeats its successor is there for old readers, and does no harm."""
    names = (item.name, item.replaced_by)
    if item.kind != "attribute" or not all(name in view.attributes for name in names):
        return False
    return same_values(*(view._node.attributes[name].data for name in names))
