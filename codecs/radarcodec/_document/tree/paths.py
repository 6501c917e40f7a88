"""Paths as users type them.

`/dataset1/where/elangle` and `dataset1.where.elangle` are the same. A name after a colon is an
attribute, as ncdump has it: `DBZ:units`, `:title`. An array takes an index: `azimuth[0]`.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.tree.views import GroupView, View

_INDEX = re.compile(r"(.*?)((?:\[[-\d\s,:*]*\])+)")

Index = tuple[int | slice, ...]


@dataclass(frozen=True)
class Place:
    """A member of `owner` or, if `attribute` is set, one of its attributes. It need not exist."""

    owner: Any
    name: str
    attribute: bool
    index: Index = ()

    @property
    def path(self) -> str:
        if self.attribute:
            return str(self.owner._attribute_path(self.name))
        return f"{self.owner._path.rstrip('/')}/{self.name}"

    @property
    def exists(self) -> bool:
        return self.name in _names(self.owner, self.attribute)

    @property
    def identity(self) -> tuple[int, str]:
        """The same for all the names of one variable."""
        member = self.owner.members[self.name] if self.exists and not self.attribute else None
        return (id(member._node), "") if isinstance(member, View) else (id(self.owner), self.name)

    def unknown(self, advice: str = "") -> RadarCodecError:
        known = [*_names(self.owner, True), *_names(self.owner, False)]
        return RadarCodecError(
            f"there is no such item; {suggest(self.name, known)}{advice}", path=self.path
        )


def _names(view: View, attributes: bool) -> list[str]:
    if attributes:
        return list(view.attributes)
    return list(view.members) if isinstance(view, GroupView) else []


def parse_index(text: str) -> Index:
    parts = text[1:-1].replace("][", ",").split(",")
    try:
        return tuple(
            slice(*(int(end) if end.strip() else None for end in part.split(":")))
            if ":" in part
            else int(part)
            for part in (":" if part.strip() == "*" else part for part in parts)
        )
    except (ValueError, TypeError):
        raise RadarCodecError(expected="an index such as [3, 0:10]", found=text) from None


def resolve(root: GroupView, typed: str) -> list[Place]:
    """One place, unless a `*` stands for any characters of a name. Each item comes once."""
    indexed = _INDEX.fullmatch(typed.strip())
    text, index = (indexed[1], parse_index(indexed[2])) if indexed else (typed.strip(), ())
    text, colon, attribute = text.partition(":")
    is_dotted = "/" not in text and text not in root.members and text not in root.attributes
    steps = [step for step in text.split("." if is_dotted else "/") if step]
    name = attribute if colon else steps.pop() if steps else ""
    owners: list[Any] = [root]
    for step in steps:
        inner = [view for owner in owners for view in _entered(owner, step)]
        if not inner:
            raise Place(owners[0], step, False).unknown()
        owners = inner
    # Links give one group several names. One that the file lacks has no node yet.
    owners = list({id(own if own._node is None else own._node): own for own in owners}.values())
    places = [place for owner in owners for place in _places(owner, name, bool(colon), index)]
    if not places:
        raise Place(owners[0], name, bool(colon)).unknown()
    return list({place.identity: place for place in places}.values())


def _matches(pattern: str, names: list[str]) -> list[str]:
    if pattern in names:
        return [pattern]
    matches = re.compile(".*".join(map(re.escape, pattern.split("*"))), re.DOTALL).fullmatch
    return list(filter(matches, names))


def _entered(owner: Any, step: str) -> list[View]:
    item = owner._layout.members.get(step)
    if item and item.inherits and step not in owner.members:
        return [owner._read(item)]
    members = (owner.members[name] for name in _matches(step, _names(owner, False)))
    return [member for member in members if isinstance(member, View)]


def _places(owner: Any, name: str, is_attribute: bool, index: Index) -> list[Place]:
    members = [] if is_attribute else _names(owner, False)
    if "*" in name:
        return [
            *(Place(owner, own, True, index) for own in _matches(name, _names(owner, True))),
            *(Place(owner, own, False, index) for own in _matches(name, members)),
        ]
    is_member = name in members or (name in owner._layout.members and name not in owner.attributes)
    return [Place(owner, name, is_attribute or not is_member, index)]
