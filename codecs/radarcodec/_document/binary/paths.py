"""Paths from the root record, such as `radials[3].moments[0].gates[10]`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.records import Record, describe, is_list
from radarcodec.runtime.errors import RadarCodecError, join_path, suggest, within

_STEP = re.compile(r"\.?(?P<name>[A-Za-z_]\w*)|\[\s*(?P<key>[^\]]+?)\s*\]|\.(?P<number>-?\d+|\*)")
_INDEX = re.compile(r"-?\d{1,18}")


@dataclass(frozen=True)
class Place:
    """A field, item or column of `holder`, inside the field `field` of `record`."""

    path: str
    holder: Any
    step: str | int
    record: Record
    field: str
    parent: Place | None = None
    """The place of `holder`; None for the root."""

    @property
    def is_field(self) -> bool:
        return self.holder is self.record

    @property
    def value(self) -> Any:
        if not self.is_field:
            return self.holder[self.step]
        try:
            return getattr(self.record, self.field)
        except RadarCodecError as error:
            raise within(error, self.parent.path if self.parent else "") from None

    def put(self, value: object) -> None:
        if self.is_field:
            setattr(self.record, self.field, value)
        else:
            self.holder[self.step] = value


def resolve(
    root: Record, path: str, rules: Rules, entering: Callable[[Place], object] = id
) -> list[Place]:
    """Every place that a path names. `[*]` is each item, and `[DBZH]` the item of that name.

    Items differ in kind, so after `[*]` those that lack a name are passed over, unless all do.
    `entering` is told of each place before its value is used.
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
            if place is not None:
                entering(place)
            # A stream that cannot be unpacked is damage, not an item that lacks the name.
            value = place.value if place else root
            try:
                entered += _enter(value, place, found["name"], key, rules)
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
    value: Any, place: Place | None, name: str | None, key: str, rules: Rules
) -> Iterator[Place]:
    path = place.path if place else ""
    if name is not None and isinstance(value, Record):
        if name not in value.__slots__:
            raise RadarCodecError(f"no field {name!r}; {suggest(name, value.__slots__)}", path=path)
        yield Place(join_path(path, name), value, name, value, name, place)
        return
    if name is not None and place is not None and (columns := columns_of(value)):
        if name not in columns:
            raise RadarCodecError(f"no column {name!r}; {suggest(name, columns)}", path=path)
        yield Place(join_path(path, name), value, name, place.record, place.field, place)
        return
    if value is None:
        raise RadarCodecError(f"it is absent, so {name or key!r} does not apply to it", path=path)
    indexable = is_list(value) or (isinstance(value, np.ndarray) and value.ndim)
    if name is not None or place is None or not indexable:
        advice = "; pick one with [0] or all with [*]" if indexable else ""
        raise RadarCodecError(
            f"{name or key!r} does not apply to {describe(value)}{advice}", path=path
        )
    for index in _indexes(value, key, path, rules):
        yield Place(f"{path}[{index}]", value, index, place.record, place.field, place)


def columns_of(value: object) -> tuple[str, ...]:
    """Of an interleaved array, or of one of its items."""
    return value.dtype.names or () if isinstance(value, np.ndarray | np.void) else ()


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
