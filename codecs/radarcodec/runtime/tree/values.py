"""Python values to and from stored ones. Reading forgives the type; writing follows the spec."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import (
    NUMBER_TYPES,
    REFERENCE,
    STRING,
    DataType,
    Reference,
    encode_text,
    text_array,
)
from radarcodec.runtime.containers.differences import shown
from radarcodec.runtime.containers.nodes import Attribute
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item, Schema

_EXPECTED = {
    "str": "text",
    "bool": "true or false",
    "list": "a list in one text",
    "int": "a whole number",
    "float": "a number",
    "array": "numbers",
}
_TRUTH = {"true": True, "false": False, "1": True, "0": False}


def decode(item: Item, attribute: Attribute) -> Any:
    value, form = attribute.value, item.form
    try:
        if form == "any":
            return value.item() if isinstance(value, np.number) else value
        if isinstance(value, str):
            return _from_text(value, form, " " if "words" in item.types else ",")
        if attribute.type.is_number:
            return _from_numbers(value, form)
        if attribute.type.is_text and form == "list":
            return [str(text) for text in value.flat]
    except (ValueError, KeyError, OverflowError):
        pass
    raise RadarCodecError(expected=_EXPECTED[form], found=shown(value))


def _from_text(text: str, form: str, separator: str) -> Any:
    if form == "str":
        return text
    if form == "bool":
        return _TRUTH[text.strip().lower()]
    parts = text.replace(",", " ").split() if separator == " " else text.split(",")
    words = [word.strip().strip("'") for word in parts] if text.strip() else []
    if form == "list":
        return words
    if form == "array":
        return np.array(words, np.float64)
    return _from_numbers(np.float64(text), form)


def _from_numbers(value: Any, form: str) -> Any:
    if form == "array":
        return np.atleast_1d(value)
    if not value.ndim:
        if form == "float":
            return float(value)
        if form == "int" and value == int(value):
            return int(value)
        if form == "bool" and value in (0, 1):
            return bool(value)
    raise ValueError


def encode(
    value: object,
    schema: Schema,
    types: Sequence[str] = (),
    like: Attribute | None = None,
    same: DataType | None = None,
) -> Attribute:
    """`like` is what it replaces, whose storage it keeps if it can; `same` its variable's type."""
    if isinstance(value, Attribute):
        return value
    if isinstance(value, Reference):
        return Attribute(REFERENCE, np.array(value, object))
    if isinstance(value, bool | np.bool_) and (not types or "bool" in types):
        value = schema.booleans[not value]
    if {"sequence", "words"} & set(types) and not isinstance(value, str | bytes):
        words = map(str, as_array(value).ravel().tolist())
        value = (" " if "words" in types else ",").join(words)
    array = as_array(value)
    is_text = array.dtype.kind == "O"
    fitting = [name for name in types if (name in TEXT_TYPES) == is_text]
    if (types and not fitting) or array.dtype.kind not in "iufO":
        expected = " or ".join(types).replace("same", "a number") or "text or numbers"
        raise RadarCodecError(expected=expected, found=shown(value))
    if like and like.data is not None and like.data.size == array.size == 1:
        array = array.reshape(like.data.shape)
    if is_text:
        return _text_attribute(array, schema, like)
    is_scalar = like is not None and like.data is not None and like.data.shape == array.shape == ()
    if schema.container == "netcdf" and not is_scalar:
        array = array.ravel()
    if like and like.type.is_number and holds(like.type.dtype, array):
        return Attribute(like.type, array.astype(like.type.dtype))
    if fitting == ["same"] and same and same.is_number:
        fitting = [same.name]
    names = [name for name in fitting if name in NUMBER_TYPES] or _free_types(value, array, schema)
    stored = cast(array, names).copy()
    return Attribute(DataType(stored.dtype), stored)


def _free_types(value: object, array: NDArray[Any], schema: Schema) -> list[str]:
    """The types for a number that the spec does not declare."""
    if storage := schema.attribute_storage:
        return [storage.real if array.dtype.kind == "f" else storage.integer]
    if isinstance(value, np.ndarray | np.number) or array.dtype.kind == "f":
        return [DataType(array.dtype).name.replace("f16", "f32")]
    # Python's integers have no size, and classic netCDF has none of 64 bits.
    return ["i32" if holds(NUMBER_TYPES["i32"], array) else DataType(array.dtype).name]


def _text_attribute(texts: NDArray[Any], schema: Schema, like: Attribute | None) -> Attribute:
    kept = like.type if like and like.type.is_text else None
    netcdf = schema.container == "netcdf"
    if (kept and kept.name == "string") or (netcdf and texts.size != 1):
        type = kept if kept and kept.name == "string" else STRING
        return Attribute(type, text_array(texts.ravel() if netcdf else texts, STRING.dtype))
    if kept and like and like.data is not None and like.data.shape == texts.shape:
        stored = text_array(texts, kept.dtype)
        new, old = (np.strings.str_len(own) for own in (text_array(texts), like.data))
        # Text as long as the old one fits its room, so nothing else in the file has to move.
        if np.array_equal(new, old) and stored.tobytes().strip(b"\0"):
            return Attribute(kept, stored)
    terminated = not netcdf and (kept is None or kept.padding == "nullterm")
    stored = text_array(texts.reshape(()) if netcdf else texts, spare=terminated)
    type = replace(kept, dtype=stored.dtype) if kept else DataType(stored.dtype)
    return Attribute(type, None if netcdf and not stored.item() else stored)


def as_array(value: object) -> NDArray[Any]:
    """Numbers, or texts as an array of objects."""
    if np.ma.is_masked(value):  # type: ignore[no-untyped-call,unused-ignore]
        raise RadarCodecError("a mask cannot be stored; put the fill value in with .filled()")
    try:
        array = np.asarray(value, dtype=object if isinstance(value, str | bytes) else None)
    except ValueError:
        raise RadarCodecError(expected="rows of one length", found=shown(value)) from None
    if array.dtype.kind in "SU":
        array = array.astype(object)
    if array.dtype.kind == "O":
        for text in array.flat:
            if not isinstance(text, str | bytes):
                raise RadarCodecError(expected="text or numbers of 64 bits", found=shown(text))
            if isinstance(text, str) and "\0" in text:
                raise RadarCodecError("a text cannot hold a NUL, which would end it")
    return array


def holds(dtype: np.dtype[Any], array: NDArray[Any]) -> bool:
    """Whole numbers must fit exactly; others may round, but not overflow."""
    if array.dtype == dtype or not array.size:
        return True
    if array.dtype.kind not in "iufb":
        return False
    if dtype.kind == "f":
        finite = array[np.isfinite(array)]
        return not finite.size or max(-float(finite.min()), float(finite.max())) <= float(
            np.finfo(dtype).max
        )
    if array.dtype.kind == "f" and not (np.isfinite(array) & (array == np.floor(array))).all():
        return False
    limits = np.iinfo(dtype)
    return limits.min <= int(array.min()) and int(array.max()) <= limits.max


def cast(array: NDArray[Any], names: Sequence[str]) -> NDArray[Any]:
    """The array in its own type if that is named, or else in the first that holds it."""
    if DataType(array.dtype).name in names:
        return array
    floats_first = sorted(names, key=lambda name: array.dtype.kind == "f" and name[0] != "f")
    for name in floats_first:
        if name in NUMBER_TYPES and holds(NUMBER_TYPES[name], array):
            return array.astype(NUMBER_TYPES[name])
    found = shown(array.item() if array.size == 1 else array)
    raise RadarCodecError(expected=f"what {' or '.join(names)} can hold", found=found)


def records(rows: Any, columns: Sequence[tuple[str, int]]) -> NDArray[Any]:
    """A table of null-terminated texts, from a mapping or from rows."""
    listed = list(rows.items() if isinstance(rows, Mapping) else rows)
    table = np.zeros(len(listed), [(name, f"S{length}") for name, length in columns])
    for index, row in enumerate(listed):
        cells = [encode_text(cell if isinstance(cell, bytes) else str(cell)) for cell in row]
        fits = (len(cell) < length for cell, (_, length) in zip(cells, columns, strict=False))
        if len(cells) != len(columns) or not all(fits):
            wanted = " and ".join(f"a {name} under {length} bytes" for name, length in columns)
            raise RadarCodecError(expected=wanted, found=shown(np.array(cells, object)))
        table[index] = tuple(cells)
    return table


def characters(texts: NDArray[Any], length: int = 0) -> NDArray[Any]:
    """Texts as netCDF's characters, along a new last axis of at least `length`."""
    stored = text_array(texts)
    if stored.itemsize > length:
        length = -(-stored.itemsize // 32) * 32
    return stored.astype(f"S{length}").reshape(-1).view("S1").reshape(*texts.shape, length)
