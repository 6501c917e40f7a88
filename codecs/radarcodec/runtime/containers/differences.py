"""Where two trees differ: in members, links, attributes, types, storage or values."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import same_values
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Group,
    Link,
    Member,
    Node,
    Spot,
    Storage,
    Variable,
    child_path,
)

Change = tuple[str, str, str, Spot]

_ABSENT = "(absent)"


def shown(value: Any, most: int = 6) -> str:
    """A value in one short line."""
    if isinstance(value, np.ndarray):
        items = ", ".join(shown(item) for item in value.flat[:most])
        return f"[{items}{', ...' if value.size > most else ''}]"
    if isinstance(value, str | bytes):
        text = str(value) if isinstance(value, str) else bytes(value)
        return repr(text[:200]) + "..." * (len(text) > 200)
    return str(value)


def describe(member: Member | None) -> str:
    if isinstance(member, Variable):
        return f"{member.type} {member.shape}"
    if isinstance(member, Link):
        return f"link to {member.file + ':' if member.file else ''}{member.target}"
    if member is None:
        return _ABSENT
    return "group" if isinstance(member, Group) else f"named type {member.type}"


def differences(
    left: Group, right: Group, attribute_path: Callable[[str, str], str] = child_path
) -> Iterator[Change]:
    """(path, left, right) of each difference, and the spot where it is."""
    seen: tuple[dict[int, str], dict[int, str]] = ({}, {})
    waiting: list[tuple[str, Member | None, Member | None]] = [("/", left, right)]
    while waiting:
        path, a, b = waiting.pop()
        spot = Spot(path)
        if not isinstance(a, Node) or not isinstance(b, Node) or type(a) is not type(b):
            if a != b:
                yield path, describe(a), describe(b), spot
            continue
        first = [names.setdefault(id(node), path) for names, node in zip(seen, (a, b), strict=True)]
        if first != [path, path]:
            if first[0] != first[1]:
                yield path, f"the object at {first[0]}", f"the object at {first[1]}", spot
            continue
        for name in _names(a.attributes, b.attributes):
            change = _attribute_change(a.attributes.get(name), b.attributes.get(name))
            if change:
                yield attribute_path(path, name), *change, Spot(path, name)
        if isinstance(a, Group) and isinstance(b, Group):
            for name in _names(a.dimensions, b.dimensions):
                sizes = [str(group.dimensions.get(name, _ABSENT)) for group in (a, b)]
                if sizes[0] != sizes[1]:
                    yield f"{child_path(path, name)} (dimension)", sizes[0], sizes[1], spot
            for name in reversed(_names(a.members, b.members)):
                waiting.append((child_path(path, name), a.members.get(name), b.members.get(name)))
        elif not isinstance(a, Group) and not isinstance(b, Group) and a.type != b.type:
            yield path, describe(a), describe(b), spot
            continue
        elif isinstance(a, Variable) and isinstance(b, Variable):
            yield from _variable_changes(path, a, b)
        if a.storage and b.storage and describe(a) == describe(b):
            yield from _storage_changes(path, a.storage, b.storage)


def _names(left: Mapping[str, Any], right: Mapping[str, Any]) -> list[str]:
    return list(dict.fromkeys([*left, *right]))


def _attribute_change(a: Attribute | None, b: Attribute | None) -> tuple[str, str] | None:
    if a and b and a.type == b.type and same_values(a.data, b.data):
        return None
    left, right = (shown(item.value) if item else _ABSENT for item in (a, b))
    if a and b and left == right:
        return _exactly(a, b), _exactly(b, a)
    return left, right


def _exactly(attribute: Attribute, other: Attribute) -> str:
    data = attribute.data
    if data is None or other.data is None or data.shape != other.data.shape:
        return f"{attribute.type} {'without elements' if data is None else data.shape}"
    if attribute.type != other.type:
        return f"{shown(attribute.value)} as {attribute.type}"
    index = _changed(data, other.data)[0]
    return f"{shown(data.flat[index])} at {index}"


def _changed(left: NDArray[Any], right: NDArray[Any]) -> NDArray[np.intp]:
    a, b = left.ravel(), right.ravel()
    if a.dtype.hasobject or a.dtype.names:
        return np.flatnonzero([not same_values(a[i : i + 1], b[i : i + 1]) for i in range(a.size)])
    bits = f"u{a.itemsize}" if a.itemsize in (1, 2, 4, 8) else f"V{a.itemsize}"
    return np.flatnonzero(a.view(bits) != b.view(bits))


def _variable_changes(path: str, a: Variable, b: Variable) -> Iterator[Change]:
    spot = Spot(path)
    if a.axes != b.axes:
        yield path, f"({', '.join(a.axes)})", f"({', '.join(b.axes)})", spot
    if a.shape != b.shape:
        yield path, describe(a), describe(b), spot
    elif a.elsewhere or b.elsewhere:
        if a.elsewhere != b.elsewhere:
            yield path, a.elsewhere or describe(a), b.elsewhere or describe(b), spot
    else:
        left, right = a.read(), b.read()
        changed = _changed(left, right)
        if changed.size:
            element = tuple(map(int, np.unravel_index(changed[0], left.shape)))
            index, spot = ", ".join(map(str, element)), Spot(path, None, element)
            more = f" (and {changed.size - 1} more)" if changed.size > 1 else ""
            values = [shown(data.flat[changed[0]]) for data in (left, right)]
            yield path + (f"[{index}]" if index else "") + more, values[0], values[1], spot


def _storage_changes(path: str, a: Storage, b: Storage) -> Iterator[Change]:
    for name in (part.name for part in fields(Storage) if part.name != "allocated"):
        left, right = getattr(a, name), getattr(b, name)
        if not (same_values(left, right) if name == "fill" else left == right):
            yield f"{path} ({name.replace('_', ' ')})", shown(left), shown(right), Spot(path)
