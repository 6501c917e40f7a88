"""The same value in another type. Each function gives None where the value would change."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import NUMBER_TYPES, DataType
from radarcodec.runtime.containers.nodes import Attribute, Variable
from radarcodec.runtime.tree.item_checks import numbers_in, storage_fault
from radarcodec.runtime.tree.schema import AttributeStorage, Schema
from radarcodec.runtime.tree.values import encode


def exactly(numbers: NDArray[Any], type: str) -> NDArray[Any] | None:
    if type not in NUMBER_TYPES or numbers.dtype.kind not in "iuf":
        return None
    with np.errstate(all="ignore"):
        new = numbers.astype(NUMBER_TYPES[type])
    # As Python's numbers, which compare a float with a large integer exactly.
    same = (new.astype(object) == numbers.astype(object)) | (np.isnan(new) & np.isnan(numbers))
    return new if np.all(same) else None


def converted(
    attribute: Attribute, types: Sequence[str], schema: Schema, is_array: bool = False
) -> Attribute | None:
    """In the first of the types that holds it."""
    data, value = attribute.data, attribute.value
    if data is None or not data.size:
        return None
    if isinstance(value, str):
        data = _parsed(value)
        if data is not None and data.size > 1 and not is_array:
            return None  # "1,5" may have a decimal comma.
        if data is not None and data.size == 1 and schema.container == "hdf5":
            data = data.reshape(())
    if data is None:
        return None
    for type in types:
        if (numbers := exactly(data, type)) is not None:
            return Attribute(DataType(numbers.dtype), numbers)
    if "bool" in types and data.size == 1 and data.dtype.kind in "iufb":
        is_truth = not attribute.type.is_text and value in (0, 1)
        return encode(bool(value), schema, types) if is_truth else None
    # A float has many spellings, and a whole number one.
    is_list = bool({"sequence", "words"} & set(types))
    if attribute.type.dtype.kind in "iu" and (is_list or ("text" in types and data.size == 1)):
        return encode(data if is_list else str(value), schema, types)
    return None


def _parsed(text: str) -> NDArray[Any] | None:
    words = numbers_in(text)
    try:
        numbers = np.array([float(word) for word in words])
    except ValueError:
        return None
    # A long integer may not survive as a float.
    is_rounded = any(
        word.lstrip("+-").isdigit() and abs(number) >= 2**53
        for word, number in zip(words, numbers, strict=True)
    )
    return numbers if words and "_" not in text and not is_rounded else None


def stored_as(attribute: Attribute, storage: AttributeStorage) -> Attribute | None:
    """As a spec stores all attributes; None also if it is stored so already."""
    type, data = attribute.type, attribute.data
    if data is None or not storage_fault(attribute, storage):
        return None
    if type.is_number:
        numbers = exactly(data, storage.real if type.dtype.kind == "f" else storage.integer)
        if numbers is None or numbers.ndim > storage.most_dimensions:
            return None
        return Attribute(DataType(numbers.dtype), numbers)
    if data.size != 1:
        return None
    text = bytes(data.flat[0])
    text = text.rstrip(b" \0") if type.padding == "spacepad" else text
    if b"\0" in text:
        return None
    size = max(len(text) + (storage.padding == "nullterm"), 1)
    stored = np.array(text.ljust(size) if storage.padding == "spacepad" else text, f"S{size}")
    is_utf8 = type.utf8 and not text.isascii()
    return Attribute(DataType(stored.dtype, storage.padding, is_utf8), stored)  # type: ignore[arg-type]


def texts_in(variable: Variable) -> NDArray[Any] | None:
    """The bytes of each text of a netCDF variable, without the NULs that pad them."""
    data = variable.read()
    if data.dtype == "S1" and data.ndim and data.shape[-1]:
        data = np.ascontiguousarray(data).view(f"S{data.shape[-1]}")[..., 0]
    texts = data.astype(object)
    return None if any(b"\0" in text for text in texts.flat) else texts
