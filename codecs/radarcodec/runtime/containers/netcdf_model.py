"""What netCDF asks of a tree, and the conventions by which its numbers are packed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import NUMBER_TYPES, decode_text
from radarcodec.runtime.containers.nodes import Dimension, Group, Node, Variable, child_path
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.packing import Packing

_CLASSIC_TYPES = ("i8", "i16", "i32", "f32", "f64", "char")
# What the library leaves where nothing was written. Bytes have none: all their values are used.
DEFAULT_FILLS = {
    "i16": -32767,
    "u16": 65535,
    "i32": -2147483647,
    "u32": 4294967295,
    "i64": -9223372036854775806,
    "u64": 18446744073709551614,
    "f32": 9.969209968386869e36,
    "f64": 9.969209968386869e36,
}


def dimension_in(groups: Sequence[Group], name: str) -> Dimension | None:
    """The dimension that the last of `groups` sees: its own, or that of a group above it."""
    return next((g.dimensions[name] for g in reversed(groups) if name in g.dimensions), None)


def check_model(
    root: Group, classic: str = "", only_new: bool = False, wide_types: bool = False
) -> None:
    """Refuse what netCDF cannot hold. `classic` names the container if it has the older model."""
    types = (*NUMBER_TYPES, "char") if wide_types else _CLASSIC_TYPES

    def check_group(path: str, groups: list[Group]) -> None:
        check_attributes(path, groups[-1])
        for name, member in groups[-1].members.items():
            inner = child_path(path, name)
            if "/" in name:
                raise RadarCodecError(f"{name!r} cannot name a member of a group", path=path)
            if isinstance(member, Group) and not classic and member not in groups:
                check_group(inner, [*groups, member])
            elif only_new and name not in groups[-1].members.changed and groups[-1].origin:
                continue
            elif isinstance(member, Variable):
                check_variable(inner, member, groups)
            else:
                kind = "groups" if isinstance(member, Group) else "links or named types"
                raise RadarCodecError(f"{classic or 'a new file'} cannot hold {kind}", path=inner)

    def check_variable(path: str, variable: Variable, groups: list[Group]) -> None:
        type = variable.type
        plain = type.is_number or type.name == "string" or type.dtype == "S1"
        if not plain or type.committed or (classic and type.name not in types):
            raise RadarCodecError(f"{classic or 'a new file'} cannot hold {type}", path=path)
        dimensions = [dimension_in(groups, axis) for axis in variable.axes]
        sizes = tuple(dimension.size if dimension else None for dimension in dimensions)
        if sizes != variable.shape:
            named = ", ".join(f"{a}={n}" for a, n in zip(variable.axes, sizes, strict=True))
            raise RadarCodecError(
                path=path, expected=f"the shape ({named})", found=str(variable.shape)
            )
        check_attributes(path, variable)

    def check_attributes(path: str, node: Node) -> None:
        for name, attribute in node.attributes.items() if classic else ():
            if attribute.type.name not in types:
                problem = f"{classic} cannot hold {attribute.type}"
                raise RadarCodecError(problem, path=f"{path}:{name}")

    check_group("/", [root])


def numbers_of(node: Node, name: str, path: str = "") -> NDArray[Any]:
    """The numbers of an attribute, none if it is absent. Some writers store them as text."""
    attribute = node.attributes.get(name)
    if attribute is not None and attribute.type.is_number:
        return np.asarray(attribute.value).ravel()
    if attribute is None or attribute.data is None:
        return np.empty(0)
    try:
        words = str(attribute.value).replace(",", " ").split()
        return np.array([float(word.removesuffix("b")) for word in words])
    except ValueError:
        raise RadarCodecError(
            path=f"{path}:{name}", expected="numbers", found=repr(attribute.value)
        ) from None


def packing_of(variable: Variable, path: str = "") -> Packing:
    stated = [numbers_of(variable, name, path) for name in ("_FillValue", "missing_value")]
    fills = [code for codes in stated for code in codes.tolist()]
    if not stated[0].size and variable.type.name in DEFAULT_FILLS:
        fills.append(DEFAULT_FILLS[variable.type.name])
    scale, offset = (numbers_of(variable, name, path) for name in ("scale_factor", "add_offset"))
    for name, numbers in (("scale_factor", scale), ("add_offset", offset)):
        if numbers.size > 1:
            raise RadarCodecError(path=f"{path}:{name}", expected="one number", found=str(numbers))
    special = {"missing": tuple(fills)}
    if "_Undetect" in variable.attributes:
        # A code that is the fill too does not say which of the two a gate is.
        codes = numbers_of(variable, "_Undetect", path).tolist()
        if own := tuple(code for code in codes if code == code and code not in fills):
            special["below_threshold"] = own
    unsigned = variable.attributes.get("_Unsigned")
    return Packing(
        scale=float(scale[0]) if scale.size else 1.0,
        offset=float(offset[0]) if offset.size else 0.0,
        special=special,
        unsigned=unsigned is not None and str(unsigned.value).lower() == "true",
    )


def texts_of(variable: Variable) -> NDArray[np.str_]:
    """Characters joined along the last axis, or strings, without blanks or fill around them."""
    data = variable.read()
    if data.dtype == "S1" and data.ndim:
        stated = variable.attributes.get("_FillValue")
        fill = stated.data.tobytes()[:1] if stated and stated.data is not None else b""
        rows = data.reshape(int(np.prod(data.shape[:-1])), data.shape[-1])
        stored = [row.tobytes().rstrip(b"\0 " + fill).lstrip(b"\0") for row in rows]
        shape = data.shape[:-1]
    else:
        stored, shape = list(data.flat), data.shape
    return np.array([decode_text(text).strip() for text in stored], str).reshape(shape)
