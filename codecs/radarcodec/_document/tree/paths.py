"""Paths as users type them, and setting what they lead to.

`/dataset1/where/elangle` and `dataset1.where.elangle` are the same. A name after a colon is an
attribute, as ncdump has it: `DBZ:units`, `:title`. An array takes an index: `azimuth[0]`.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.tree import values
from radarcodec.runtime.tree.schema import TEXT_TYPES
from radarcodec.runtime.tree.views import GroupView, VariableView, View

_INDEX = re.compile(r"(.*?)((?:\[[-\d\s,:]*\])+)")
_TRUTH = {"true": True, "false": False}


@dataclass(frozen=True)
class Place:
    """A member of `owner` or, if `attribute` is set, one of its attributes. It need not exist."""

    owner: Any
    name: str
    attribute: bool
    index: tuple[int | slice, ...] = ()

    @property
    def path(self) -> str:
        if self.attribute:
            return str(self.owner._attribute_path(self.name))
        return f"{self.owner._path.rstrip('/')}/{self.name}"

    @property
    def exists(self) -> bool:
        return self.name in _names(self.owner, self.attribute)

    def unknown(self, advice: str = "") -> RadarCodecError:
        known = [*_names(self.owner, True), *_names(self.owner, False)]
        return RadarCodecError(
            f"there is no such item; {suggest(self.name, known)}{advice}", path=self.path
        )


def _names(view: View, attributes: bool) -> list[str]:
    if attributes:
        return list(view.attributes)
    return list(view.members) if isinstance(view, GroupView) else []


def _index(text: str) -> tuple[int | slice, ...]:
    try:
        return tuple(
            slice(*(int(end) if end.strip() else None for end in part.split(":")))
            if ":" in part
            else int(part)
            for part in text[1:-1].replace("][", ",").split(",")
        )
    except (ValueError, TypeError):
        raise RadarCodecError(expected="an index such as [3, 0:10]", found=text) from None


def resolve(root: GroupView, typed: str) -> Place:
    indexed = _INDEX.fullmatch(typed.strip())
    text, index = (indexed[1], _index(indexed[2])) if indexed else (typed.strip(), ())
    text, colon, attribute = text.partition(":")
    is_dotted = "/" not in text and text not in root.members and text not in root.attributes
    steps = [step for step in text.split("." if is_dotted else "/") if step]
    name = attribute if colon else steps.pop() if steps else ""
    owner: Any = root
    for step in steps:
        item = owner._layout.members.get(step)
        if item and item.inherits and step not in owner.members:
            owner = owner._read(item)
        elif step in _names(owner, False) and isinstance(owner.members[step], View):
            owner = owner.members[step]
        else:
            raise Place(owner, step, False).unknown()
    is_member = name in _names(owner, False) or (
        name in owner._layout.members and name not in owner.attributes
    )
    return Place(owner, name, bool(colon) or not is_member, index)


def assign(root: GroupView, path: str, typed: str) -> None:
    """A leading + allows an attribute that neither the file nor its standard has."""
    place = resolve(root, path.removeprefix("+"))
    owner, name = place.owner, place.name
    item = (owner._layout.attributes if place.attribute else owner._layout.members).get(name)
    if not place.exists and (place.index or not (item or path.startswith("+"))):
        raise place.unknown(f"; to add it, write +{path}" * (not place.index))
    types = owner._current(item).types if item else ()
    try:
        if place.attribute:
            old = owner.attributes.get(name)
            if "bool" in types and typed.strip().lower() in _TRUTH:
                owner.attributes[name] = _TRUTH[typed.strip().lower()]
            else:
                owner.attributes[name] = _changed(old, place.index, _parsed(typed, types, old))
            return
        member = owner.members.get(name)
        if (place.exists and not isinstance(member, VariableView)) or (
            item and item.kind == "group"
        ):
            raise RadarCodecError("only attributes and variables can be set")
        is_text = member is not None and member._node.type.is_text
        old = None if member is None else member.values() if is_text else member.raw
        new = _changed(old, place.index, _parsed(typed, types if old is None else (), old))
        if old is not None and np.ndim(new) and np.shape(new) != old.shape:
            if np.size(new) != old.size:
                raise RadarCodecError(expected=f"1 value or {old.size}", found=str(np.size(new)))
            new = np.reshape(new, old.shape)
        owner.members[name] = new
    except RadarCodecError as error:
        error.path = place.path
        raise


def _parsed(typed: str, types: tuple[str, ...], old: Any) -> Any:
    """Text or numbers, by what the standard declares, else by what is there, else by its look."""
    kinds = {name in TEXT_TYPES for name in types}
    if len(kinds) != 1 and old is not None:
        kinds = {np.asarray(old).dtype.kind == "U"}
    if kinds == {True}:
        return typed
    words = typed.strip().removeprefix("[").removesuffix("]").replace(",", " ").split()
    try:
        numbers = [int(word) if re.fullmatch(r"[-+]?\d+", word) else float(word) for word in words]
    except ValueError:
        numbers = []
    if not numbers:
        if kinds == {False}:
            raise RadarCodecError(expected="a number, or several", found=repr(typed))
        return typed
    # 0,5 is far likelier to be a decimal comma than two numbers for one.
    if (
        len(numbers) > 1
        and old is not None
        and np.size(old) == 1
        and not typed.strip().startswith("[")
    ):
        raise RadarCodecError(expected="one number, or several in brackets", found=repr(typed))
    return numbers[0] if len(numbers) == 1 else numbers


def _changed(old: Any, index: tuple[int | slice, ...], new: Any) -> Any:
    if not index:
        return new
    array: NDArray[Any] = np.array(
        old, object if np.asarray(old).dtype.kind == "U" else None, ndmin=1
    )
    given = values.as_array(new)
    if array.dtype.kind in "iuf" and not values.holds(array.dtype, given):
        raise RadarCodecError(expected=f"what {array.dtype.name} can hold", found=str(new))
    try:
        if not np.size(array[index]):
            raise IndexError(f"this index selects nothing in an array shaped {array.shape}")
        array[index] = given if given.ndim else given.item()
    except (IndexError, ValueError) as error:
        raise RadarCodecError(str(error)) from None
    return array
