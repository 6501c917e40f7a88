"""One cause gives one finding: what each finding rests on, and which only follow from others."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from radarcodec.runtime.containers.nodes import Variable, child_path
from radarcodec.runtime.findings import SEVERITIES, Finding
from radarcodec.runtime.tree.base_views import View
from radarcodec.runtime.tree.schema import Item, Rule
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.wording import listing

# These leave an item of no use to any check that reads it.
_RUINOUS = ("missing", "type", "shape", "range", "impossible", "format", "vocabulary", "unreadable")
# Of these at one place, the earlier explains the later.
_PRECEDENCE = ("missing", "type", "shape", "unreadable", "format", "vocabulary", "range", "value")


@dataclass(frozen=True, eq=False)
class Found:
    """A finding at one place, with what it takes to group, explain and mend it."""

    finding: Finding
    about: object
    """Equal for the places that are reported as one."""
    view: Any = None
    """What holds the item."""
    item: Item | None = None
    name: str = ""
    """The item's name in the file."""
    is_harmless: bool = False
    rests_on: frozenset[str] = frozenset()
    """The places that were read to find it."""
    explains: str = ""
    """The place of a finding that this one covers."""

    @property
    def is_contradiction(self) -> bool:
        """Whether it is a broken rule that leaves the item which it blames in doubt."""
        finding = self.finding
        return (
            isinstance(self.about, Rule) and finding.severity == "error" and finding.affects_reading
        )

    @property
    def place(self) -> str:
        if self.item and self.item.kind == "dimension":
            return dimension_place(self.item.name)
        return self.finding.path


@dataclass(frozen=True)
class Tracing(Scope):
    """A scope that notes what its expressions read."""

    read: dict[str, tuple[View, Item | None]] = field(default_factory=dict)
    """By place: what holds it, and the item, or None for the type of a variable."""

    def inside(self, found: Any, *accessors: str) -> Any:
        for accessor in accessors:
            item = found._layout.by_accessor[accessor]
            holder = found._holder(item) if item.kind == "attribute" else None
            self.read[item_path(holder[0] if holder else found, item)] = (found, item)
            found = super().inside(found, accessor)
        return found

    def type(self, variable: Any) -> str:
        self.read[variable._path] = (variable, None)
        return super().type(variable)


def dimension_place(name: str) -> str:
    """A dimension may share its path with a variable."""
    return f"dimension {name}"


def item_path(view: View, item: Item) -> str:
    name = item.numbered(0) if item.many else item.name
    if item.kind != "dimension" and not item.many:
        name = view._stored_name(item) or name
    return view._attribute_path(name) if item.kind == "attribute" else child_path(view._path, name)


def causes_among(everything: Sequence[Found]) -> list[Found]:
    """Without those that follow from another which is at least as severe."""
    at: dict[str, list[Found]] = defaultdict(list)
    for found in everything:
        at[found.place].append(found)
    covered = {found.explains for found in everything if found.explains}

    def follows(found: Found) -> bool:
        if found.finding.rule == "unknown":
            return found.place in covered
        rank = SEVERITIES.index(found.finding.severity)
        return any(
            SEVERITIES.index(cause.finding.severity) <= rank for cause in _causes_of(found, at)
        )

    return _by_absent_group([found for found in everything if not follows(found)])


def _causes_of(found: Found, at: dict[str, list[Found]]) -> Iterator[Found]:
    rule = found.finding.rule
    for other in at[found.place]:
        own = other.finding.rule
        if other.item is None or own == rule or own not in _PRECEDENCE:
            continue
        if rule == "storage":
            explains = own in ("type", "shape")
        elif other.is_harmless:
            explains = False
        elif rule in _PRECEDENCE:
            explains = _PRECEDENCE.index(own) < _PRECEDENCE.index(rule)
        else:
            # That a link leads out of the file is worth saying, whatever should stand there.
            explains = found.item is None and rule != "external"
        if explains:
            yield other
    for place in found.rests_on:
        for other in at.get(place, ()):
            if other.is_contradiction and found.finding.severity != "error":
                yield other
            is_ruined = other.finding.rule in _RUINOUS and not other.is_harmless
            # Two that rest on each other must not both go.
            if is_ruined and place != found.place and found.place not in other.rests_on:
                yield other
    if rule in ("type", "width") and found.item and "same" in found.item.types:
        yield from _mistyped_variable(found, at)


def _mistyped_variable(found: Found, at: dict[str, list[Found]]) -> Iterator[Found]:
    """An attribute that has the type which its variable should have is not at fault."""
    if isinstance(node := found.view._node, Variable):
        own = node.attributes[found.name].type.name
        for other in at.get(found.view._path, ()):
            if other.finding.rule in ("type", "width") and other.item and own in other.item.types:
                yield other


def _by_absent_group(causes: list[Found]) -> list[Found]:
    """A group that need not exist, because it inherits, is missing if what it would hold is."""
    kept: list[Found] = []
    lacking: dict[str, list[Found]] = defaultdict(list)
    for found in causes:
        if found.finding.rule == "missing" and found.view._node is None:
            lacking[found.view._path].append(found)
        else:
            kept.append(found)
    for path, held in lacking.items():
        if len(held) == 1:
            kept += held
            continue
        names = listing(found.name for found in held)
        finding = replace(
            held[0].finding,
            path=path,
            message=f"this group is required, to hold {names}",
            affects_reading=any(found.finding.affects_reading for found in held),
        )
        kept.append(Found(finding, (held[0].view._item, names)))
    return kept
