"""Attributes and variables from ordinary Python values, and back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec.runtime.binary.text import Charset
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec_generated.netcdf3.enums import DataType, Version
from radarcodec_generated.netcdf3.formulas import ATTRIBUTE_VALUES_CASES
from radarcodec_generated.netcdf3.records import Attribute, File, Variable

_TEXT = Charset()


def _typed(value: ArrayLike, name: str) -> tuple[int, NDArray[Any]]:
    if isinstance(value, str | bytes):
        content = value.encode() if isinstance(value, str) else value
        value = np.frombuffer(bytearray(content), "S1")
    array = np.asanyarray(value)
    is_plain = not isinstance(value, np.ndarray | np.generic)
    if is_plain and array.dtype.kind == "i" and np.array_equal(array, array.astype(np.int32)):
        # Python's integers have no size, and only CDF-5 has one of 64 bits.
        array = array.astype(np.int32)
    for code, dtype in ATTRIBUTE_VALUES_CASES.items():
        if dtype.newbyteorder("=") == array.dtype.newbyteorder("="):
            return code, array
    raise RadarCodecError(path=name, expected="a type of netCDF classic", found=str(array.dtype))


def attribute(name: str, value: ArrayLike) -> Attribute:
    """An attribute of the value's own type. Text becomes UTF-8 characters."""
    data_type, array = _typed(value, name)
    return Attribute(name=name, data_type=data_type, values=array.reshape(-1))


def attribute_values(owner: File | Variable) -> dict[str, str | NDArray[Any]]:
    """By name: text as str, and numbers as a 1-D array."""
    values: dict[str, str | NDArray[Any]] = {}
    for item in owner.attributes:
        array = _typed(item.values, item.name)[1]
        is_text = array.dtype.kind == "S"
        values[item.name] = str(_TEXT.decode(array.tobytes(), None)) if is_text else array
    return values


def add_variable(
    root: File,
    name: str,
    dimensions: Sequence[str],
    data: ArrayLike,
    attributes: Mapping[str, ArrayLike] | None = None,
) -> Variable:
    """Append a variable of the data's own type, on dimensions that the file already has."""
    known = [dimension.name for dimension in root.dimensions]
    for dimension in dimensions:
        if dimension not in known:
            problem = f"unknown dimension {dimension!r}; {suggest(dimension, known)}"
            raise RadarCodecError(problem, path=name)
    if any(variable.name == name for variable in root.variables):
        raise RadarCodecError("the file already has a variable of this name", path=name)
    data_type, array = _typed(data, name)
    given = dict(attributes or {})
    if "_FillValue" in given and array.dtype.kind != "S":
        # Readers ignore a fill value of another type than the variable's.
        fill = np.asarray(given["_FillValue"])
        with np.errstate(all="ignore"):
            given["_FillValue"] = typed = fill.astype(array.dtype)
        if array.dtype.kind != "f" and (typed != fill).any():
            raise RadarCodecError(
                path=name, expected=f"a _FillValue that fits {array.dtype}", found=str(fill)
            )
    variable = Variable(
        name=name,
        dimension_ids=np.array([known.index(dimension) for dimension in dimensions], np.int32),
        attributes=[attribute(key, value) for key, value in given.items()],
        data_type=data_type,
        data=array,
    )
    newest = DataType(max([data_type, *(item.data_type for item in variable.attributes)]))
    if newest > DataType.DOUBLE and root.version != Version.DATA_64:
        problem = f"the type {newest.name.lower()} needs File(version=5); or convert the values"
        raise RadarCodecError(problem, path=name)
    root.variables.append(variable)
    return variable
