# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

ATTRIBUTE_VALUES_CASES: dict[Any, np.dtype[Any]] = {
    1: np.dtype(">i1"),
    2: np.dtype("S1"),
    3: np.dtype(">i2"),
    4: np.dtype(">i4"),
    5: np.dtype(">f4"),
    6: np.dtype(">f8"),
    7: np.dtype(">u1"),
    8: np.dtype(">u2"),
    9: np.dtype(">u4"),
    10: np.dtype(">i8"),
    11: np.dtype(">u8"),
}


VARIABLE_DIMENSION_IDS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">u4"), 8: np.dtype(">i8")}


VARIABLE_DATA_CASES: dict[Any, np.dtype[Any]] = {
    1: np.dtype(">i1"),
    2: np.dtype("S1"),
    3: np.dtype(">i2"),
    4: np.dtype(">i4"),
    5: np.dtype(">f4"),
    6: np.dtype(">f8"),
    7: np.dtype(">u1"),
    8: np.dtype(">u2"),
    9: np.dtype(">u4"),
    10: np.dtype(">i8"),
    11: np.dtype(">u8"),
}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["Dimension", "name"] = {"is_compound": True}
_FACTS["Dimension", "name_padding"] = {"is_compound": True}
_FACTS["Attribute", "name"] = {"is_compound": True}
_FACTS["Attribute", "name_padding"] = {"is_compound": True}
_FACTS["Attribute", "values"] = {
    "types": {"big": [">i1", "S1", ">i2", ">i4", ">f4", ">f8", ">u1", ">u2", ">u4", ">i8", ">u8"]},
    "is_compound": True,
}
_FACTS["Attribute", "value_padding"] = {"is_compound": True}
_FACTS["Variable", "name"] = {"is_compound": True}
_FACTS["Variable", "name_padding"] = {"is_compound": True}
_FACTS["Variable", "dimension_ids"] = {"types": {"big": [">u4", ">i8"]}, "is_compound": True}
_FACTS["Variable", "attributes"] = {"is_compound": True}
_FACTS["Variable", "data"] = {
    "types": {"big": [">i1", "S1", ">i2", ">i4", ">f4", ">f8", ">u1", ">u2", ">u4", ">i8", ">u8"]},
    "has_more_axes": True,
    "is_compound": True,
}
_FACTS["File", "dimensions"] = {"is_compound": True}
_FACTS["File", "attributes"] = {"is_compound": True}
_FACTS["File", "variables"] = {"is_compound": True}
_FACTS["File", "header_padding"] = {"is_compound": True}
_FACTS["File", "trailing"] = {"is_compound": True}
_OUTSIDE_BULK = ("File", "Dimension", "Attribute", "Variable")
