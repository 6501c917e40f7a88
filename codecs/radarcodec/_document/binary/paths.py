"""Paths from the root record, such as `radials[3].moments[0].gates[10]`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.records import Record, describe, is_list
from radarcodec.runtime.errors import RadarCodecError, join_path, suggest

_STEP = re.compile(r"\.?(?P<name>[A-Za-z_]\w*)|\[\s*(?P<key>[^\]]+?)\s*\]|\.(?P<number>-?\d+|\*)")
_INDEX = re.compile(r"-?\d{1,18}")


@dataclass(frozen=True)
class Place:
    """`holder[step]` or `holder.step`, inside the field `field` of `record`."""

    path: str
    holder: Any
    step: str | int
    record: Record
    field: str

    @property
    def value(self) -> Any:
        return (
            getattr(self.holder, self.step)
            if isinstance(self.step, str)
            else self.holder[self.step]
        )

    def put(self, value: object) -> None:
        if isinstance(self.step, str):
            setattr(self.holder, self.step, value)
        else:
            self.holder[self.step] = value


def resolve(root: Record, path: str, rules: Rules) -> list[Place]:
    """Every place that a path names. `[*]` is each item, and `[DBZH]` the item of that name.

    Items differ in kind, so after `[*]` those that lack a name are passed over, unless all do.
    """
    places: list[Place | None] = [None]
    position = 0
    while position < len(path) or not position:
        found = _STEP.match(path, position)
        if found is None:
            raise RadarCodecError(f"cannot read the path {path!r}; write it like cuts[0].elevation")
        key = found["key"] or found["number"]
        entered: list[Place | None] = []
        lacks = []
        for place in places:
            try:
                entered += _enter(root, place, found["name"], key, rules)
            except RadarCodecError as error:
                if key and _INDEX.fullmatch(key):
                    raise
                lacks.append(error)
        if lacks and not entered:
            raise lacks[0]
        places = entered
        position = found.end()
    if not places:
        raise RadarCodecError("the list is empty", path=path)
    return [place for place in places if place is not None]


def _enter(
    root: Record, place: Place | None, name: str | None, key: str, rules: Rules
) -> Iterator[Place]:
    value, path = (place.value, place.path) if place else (root, "")
    if name is not None and isinstance(value, Record):
        if name not in value.__slots__:
            raise RadarCodecError(f"no field {name!r}; {suggest(name, value.__slots__)}", path=path)
        yield Place(join_path(path, name), value, name, value, name)
        return
    indexable = is_list(value) or (isinstance(value, np.ndarray) and value.ndim)
    if name is not None or place is None or not indexable:
        advice = "; pick one with [0] or all with [*]" if indexable else ""
        raise RadarCodecError(
            f"{name or key!r} does not apply to {describe(value)}{advice}", path=path
        )
    for index in _indexes(value, key, path, rules):
        yield Place(f"{path}[{index}]", value, index, place.record, place.field)


def _name_of(item: Any, rules: Rules) -> str | None:
    """Its name or code or, for a moment, what the enum of its first field calls it."""
    if type(item) not in rules:
        return None
    first, field = next(iter(rules[type(item)].fields.items()))
    known = {member.value: member.name.lower() for member in field.enum or ()}
    coded = known.get(getattr(item, first)) if known else None
    return getattr(item, "name", None) or getattr(item, "code", None) or coded


def _indexes(items: Any, key: str, path: str, rules: Rules) -> list[int]:
    if key == "*":
        return list(range(len(items)))
    if _INDEX.fullmatch(key):
        if not -len(items) <= int(key) < len(items):
            raise RadarCodecError(path=path, expected=f"an index below {len(items)}", found=key)
        return [int(key) % len(items)]
    names = [_name_of(item, rules) for item in items]
    wanted = key.strip("'\"")
    if wanted not in names:
        raise RadarCodecError(
            f"no item {wanted!r}; {suggest(wanted, filter(None, names))}", path=path
        )
    return [names.index(wanted)]
