"""Setting what a path leads to, to a value as a user types it."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._document.edits import Outcome, shifted, split_sign, words_of
from radarcodec._document.tree.paths import Index, Place, resolve
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree import values
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item
from radarcodec.runtime.tree.views import GroupView, VariableView

_TRUTH = {"true": True, "false": False}


def assign(root: GroupView, path: str, typed: str) -> Outcome:
    """A leading + allows an attribute that neither the file nor its standard has."""
    may_add, (bare, sign) = path.startswith("+"), split_sign(path.removeprefix("+"))
    places = resolve(root, bare)
    if sign and not any(place.exists for place in places):
        # The sign may be the end of a name.
        signed = resolve(root, path.removeprefix("+"))
        if may_add or any(place.exists for place in signed):
            places, sign = signed, 0
    wanted = [
        place
        for place in places
        if place.exists or (not sign and not place.index and (may_add or _item(place)))
    ]
    if not wanted:
        raise places[0].unknown(f"; to add it, write +{path}" * (not places[0].index and not sign))
    outcome = Outcome()
    for place in wanted:
        try:
            (_set_attribute if place.attribute else _set_variable)(place, sign, typed, outcome)
        except RadarCodecError as error:
            error.path = place.path
            raise
    return outcome


def _item(place: Place) -> Item | None:
    layout = place.owner._layout
    item: Item | None = (layout.attributes if place.attribute else layout.members).get(place.name)
    return item


def _types(place: Place) -> tuple[str, ...]:
    return place.owner._current(item).types if (item := _item(place)) else ()


def _set_attribute(place: Place, sign: int, typed: str, outcome: Outcome) -> None:
    attributes, types = place.owner.attributes, _types(place)
    old = attributes.get(place.name)
    if sign:
        # A file may have stored a whole number where its standard has a float.
        is_widened = np.asarray(old).dtype.kind in "iu" and "f64" in types
        new = _sum(np.asarray(old, np.float64) if is_widened else old, place.index, sign, typed)
    elif "bool" in types and typed.strip().lower() in _TRUTH:
        new = _TRUTH[typed.strip().lower()]
    else:
        new = _changed(old, place.index, _parsed(typed, types, old))
    attributes[place.name] = new
    outcome.add(place.path, old, attributes[place.name])


def _set_variable(place: Place, sign: int, typed: str, outcome: Outcome) -> None:
    members, item = place.owner.members, _item(place)
    member = members.get(place.name)
    if (place.exists and not isinstance(member, VariableView)) or (item and item.kind == "group"):
        raise RadarCodecError("only attributes and variables can be set")
    is_text = member is not None and member._node.type.is_text
    old = None if member is None else member.values() if is_text else np.array(member.raw)
    if sign:
        # The codes of empty gates are no numbers to add to.
        is_empty: Any = False if is_text else np.isnan(member.values())
        new = _sum(old, place.index, sign, typed, is_empty)
    else:
        new = _changed(old, place.index, _parsed(typed, _types(place) if old is None else (), old))
    if old is not None and np.ndim(new) and np.shape(new) != old.shape:
        if np.size(new) != old.size:
            raise RadarCodecError(expected=f"1 value or {old.size}", found=str(np.size(new)))
        new = np.reshape(new, old.shape)
    members[place.name] = new
    member = members[place.name]
    if sign and not is_text and (np.isnan(member.values()) & ~is_empty).any():
        raise RadarCodecError("a result would be read as no value at all")
    outcome.add(place.path, old, member.values() if member._node.type.is_text else member.raw)


def _sum(old: Any, index: Index, sign: int, typed: str, is_empty: Any = False) -> Any:
    if isinstance(old, str) or (
        not index and not np.ndim(old) and np.asarray(old).dtype.kind in "UO"
    ):
        return shifted(str(old), sign, typed)
    array = np.array(old, ndmin=1)
    part, kept = (_part(own, index) for own in (array, np.broadcast_to(is_empty, array.shape)))
    if array.dtype.kind in "UO":
        texts = [shifted(str(text), sign, typed) for text in np.ravel(part)]
        array[index] = np.reshape(texts, np.shape(part))
    elif np.all(kept) and array.size == 1:
        raise RadarCodecError("it has no value to add to; give it one with =")
    else:
        # A value that is there stands in for the empty ones, which then cannot overflow.
        filled = np.where(kept, np.ravel(part)[np.argmin(kept)], part)
        array[index] = part if np.all(kept) else np.where(kept, part, shifted(filled, sign, typed))
    return array.reshape(np.shape(old))[()]


def _part(array: NDArray[Any], index: Index) -> Any:
    try:
        if not np.size(array[index]):
            raise IndexError(f"this index selects nothing in an array shaped {array.shape}")
    except (IndexError, ValueError) as error:
        raise RadarCodecError(str(error)) from None
    return array[index]


def _parsed(typed: str, types: tuple[str, ...], old: Any) -> Any:
    """Text or numbers, by what the standard declares, else by what is there, else by its look."""
    kinds = {name in TEXT_TYPES for name in types}
    if len(kinds) != 1 and old is not None:
        kinds = {np.asarray(old).dtype.kind == "U"}
    if kinds == {True}:
        return typed
    words = words_of(typed)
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


def _changed(old: Any, index: Index, new: Any) -> Any:
    if not index:
        return new
    array: NDArray[Any] = np.array(
        old, object if np.asarray(old).dtype.kind == "U" else None, ndmin=1
    )
    given = values.as_array(new)
    if array.dtype.kind in "iuf" and not values.holds(array.dtype, given):
        raise RadarCodecError(expected=f"what {array.dtype.name} can hold", found=str(new))
    _part(array, index)
    try:
        array[index] = given if given.ndim else given.item()
    except (IndexError, ValueError) as error:
        raise RadarCodecError(str(error)) from None
    return array
