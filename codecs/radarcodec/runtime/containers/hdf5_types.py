"""Our types and values as h5py wants them for writing."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from h5py import h5r, h5t
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import REFERENCE, DataType, Padding, Reference

_PADDINGS: dict[Padding, int] = {
    "nullterm": h5t.STR_NULLTERM,
    "nullpad": h5t.STR_NULLPAD,
    "spacepad": h5t.STR_SPACEPAD,
}


def _with_known_references(stored: Any) -> Any:
    """A reference inside a decoded list does not equal HDF5's own, and h5py then refuses it."""
    kind = stored.get_class()
    if kind == h5t.REFERENCE:
        known = (h5t.STD_REF_OBJ, h5t.STD_REF_DSETREG)
        return next((own for own in known if own.encode() == stored.encode()), stored)
    if not stored.detect_class(h5t.REFERENCE):
        return stored
    if kind == h5t.VLEN:
        return h5t.vlen_create(_with_known_references(stored.get_super()))
    if kind == h5t.ARRAY:
        return h5t.array_create(_with_known_references(stored.get_super()), stored.get_array_dims())
    compound = h5t.create(h5t.COMPOUND, stored.get_size())
    for index in range(stored.get_nmembers()):
        member = _with_known_references(stored.get_member_type(index))
        compound.insert(stored.get_member_name(index), stored.get_member_offset(index), member)
    return compound


def to_hdf5(type: DataType) -> Any:
    if type.encoded is not None:
        return h5t.decode(type.encoded) if type.encoded else h5t.STD_REF_OBJ
    dtype = type.dtype
    if dtype.names and dtype.fields:
        compound = h5t.create(h5t.COMPOUND, dtype.itemsize)
        for name in dtype.names:
            member, offset = dtype.fields[name][:2]
            compound.insert(name.encode(), offset, to_hdf5(replace(type, dtype=member)))
        return compound
    if not type.is_text:
        return h5t.py_create(dtype, logical=True)
    text = h5t.C_S1.copy()
    text.set_size(h5t.VARIABLE if dtype.kind == "O" else dtype.itemsize)
    text.set_strpad(_PADDINGS[type.padding])
    text.set_cset(h5t.CSET_UTF8 if type.utf8 else h5t.CSET_ASCII)
    return text


def in_memory(type: DataType, stored: Any) -> tuple[np.dtype[Any], Any]:
    """The numpy and HDF5 types for a transfer. Text goes unconverted, to keep every byte."""
    dtype = type.dtype
    if type.encoded is None and not dtype.hasobject:
        return dtype, stored
    if dtype.kind == "O" and type.is_text:
        dtype = h5t.string_dtype("utf-8" if type.utf8 else "ascii")
    elif type == REFERENCE:
        dtype = h5t.ref_dtype
    elif dtype.hasobject:
        dtype = _with_known_references(stored).dtype
    elif dtype.names and dtype.itemsize == stored.get_size():
        return dtype, stored
    return dtype, h5t.py_create(dtype)


def _convert(array: NDArray[Any], convert: Callable[[Any], Any]) -> NDArray[Any]:
    if not array.dtype.hasobject:
        return array
    result = array.copy()
    if array.dtype.names:
        for name in array.dtype.names:
            result[name] = _convert(array[name], convert)
        return result
    for index, item in np.ndenumerate(array):
        result[index] = _convert(item, convert) if isinstance(item, np.ndarray) else convert(item)
    return result


def with_references(array: NDArray[Any], reference_to: Callable[[str], Any]) -> NDArray[Any]:
    def convert(item: object) -> object:
        if isinstance(item, Reference):
            return reference_to(item.path) if item.path else h5r.Reference()
        return item

    return _convert(array, convert)
