"""HDF5's types and values, to and from ours."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from h5py import h5r, h5t
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import REFERENCE, DataType, Padding, Reference
from radarcodec.runtime.errors import RadarCodecError

_PADDINGS: dict[Padding, int] = {
    "nullterm": h5t.STR_NULLTERM,
    "nullpad": h5t.STR_NULLPAD,
    "spacepad": h5t.STR_SPACEPAD,
}
_PADDING_NAMES = {number: name for name, number in _PADDINGS.items()}
_MOST_REMEMBERED = 4096
_known: dict[bytes, DataType] = {}


def from_encoded(encoded: bytes) -> DataType:
    """The type that HDF5's own description stands for, where there is no file to ask."""
    return _describe(_with_known_references(h5t.decode(encoded)), encoded)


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


def from_hdf5(stored: Any) -> DataType:
    encoded = stored.encode()
    found = _known.get(encoded)
    if found is None:
        if len(_known) > _MOST_REMEMBERED:
            _known.clear()
        found = _known[encoded] = _describe(stored, encoded)
    return found


def _check_bits(stored: Any) -> None:
    """HDF5 converts such a type without looking, and so reads and writes outside its buffers."""
    kind = stored.get_class()
    if kind in (h5t.INTEGER, h5t.FLOAT):
        if stored.get_offset() + stored.get_precision() > 8 * stored.get_size():
            raise ValueError("a number's type has more bits than its bytes hold")
    elif kind == h5t.COMPOUND:
        for index in range(stored.get_nmembers()):
            _check_bits(stored.get_member_type(index))
    elif kind in (h5t.ARRAY, h5t.VLEN, h5t.ENUM):
        _check_bits(stored.get_super())


def _describe(stored: Any, encoded: bytes) -> DataType:
    _check_bits(stored)
    dtype = stored.dtype
    if stored == h5t.STD_REF_OBJ:
        return REFERENCE
    if stored.get_class() == h5t.STRING:
        plain = np.dtype(object if stored.is_variable_str() else f"S{stored.get_size()}")
        padding = _PADDING_NAMES[stored.get_strpad()]
        return DataType(plain, padding, stored.get_cset() == h5t.CSET_UTF8)
    if dtype.kind in "iuf" and not dtype.metadata:
        # A single byte has no order in numpy, but has one in HDF5.
        described = DataType(np.dtype(dtype.str))
        if to_hdf5(described) == stored:
            return described
    return DataType(dtype, encoded=encoded)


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
    elif dtype.names and not dtype.hasobject and dtype.itemsize == stored.get_size():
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


def with_paths(array: NDArray[Any], path_of: Callable[[Any], str]) -> NDArray[Any]:
    """Replace references, which are addresses in one file, by the paths that they lead to."""

    def convert(item: object) -> object:
        if isinstance(item, h5r.RegionReference):
            raise RadarCodecError("references to regions are not supported")
        if isinstance(item, h5r.Reference):
            return Reference(path_of(item) if item else "")
        return item

    return _convert(array, convert)


def with_references(array: NDArray[Any], reference_to: Callable[[str], Any]) -> NDArray[Any]:
    def convert(item: object) -> object:
        if isinstance(item, Reference):
            return reference_to(item.path) if item.path else h5r.Reference()
        return item

    return _convert(array, convert)
