# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = ["Attribute", "Dimension", "File", "Root", "Variable"]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Dimension(base.Record):
    """A named length."""

    name_length: int = 0
    """Size of the name. Unit: byte."""
    name: str = ""
    """In UTF-8."""
    name_padding: bytes = b""
    """Zeros by the standard."""
    length: int = 0
    """0 for the unlimited dimension."""

    _recomputed = ("name_length", "name_padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Attribute(base.Record):
    """A named list of values."""

    name_length: int = 0
    """Size of the name. Unit: byte."""
    name: str = ""
    """In UTF-8."""
    name_padding: bytes = b""
    """Zeros by the standard."""
    data_type: int = 6
    """Type of the values; those above 6 need CDF-5."""
    value_count: int = 0
    """Number of values."""
    values: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">i1"))
    """Text is an array of characters."""
    value_padding: bytes = b""
    """Zeros by the standard."""

    _recomputed = ("name_length", "name_padding", "value_count", "value_padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Variable(base.Record):
    """An array and its attributes."""

    name_length: int = 0
    """Size of the name. Unit: byte."""
    name: str = ""
    """In UTF-8."""
    name_padding: bytes = b""
    """Zeros by the standard."""
    rank: int = 0
    """Number of dimensions."""
    dimension_ids: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u4"))
    """Indexes into the list of dimensions, slowest first."""
    attribute_tag: int = 0
    """12; 0 when there are no attributes."""
    attribute_count: int = 0
    """Number of attributes."""
    attributes: list[Attribute] = dataclasses.field(default_factory=list)
    data_type: int = 6
    """Type of the values; those above 6 need CDF-5."""
    size: int | None = None
    """Bytes in the variable or in one of its records; readers work it out again. None when it is
    what the shape implies.
    """
    begin: int = 0
    """Where the data start in the file. Unit: byte."""
    data: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">i1"))
    """The values, with the records as the first axis of a record variable."""
    data_padding: bytes = b""
    """Bytes after `data` and before the next piece."""

    _recomputed = (
        "name_length",
        "name_padding",
        "rank",
        "attribute_tag",
        "attribute_count",
        "begin",
        "data_padding",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class File(base.Record):
    """A whole file."""

    magic: str = "CDF"
    """Marks the format."""
    version: int = 2
    """Selects the sizes of counts and offsets."""
    record_count: int = 0
    """Length of the unlimited dimension. All ones means streaming: the file's size gives it."""
    dimension_tag: int = 0
    """10; 0 when there are no dimensions."""
    dimension_count: int = 0
    """Number of dimensions."""
    dimensions: list[Dimension] = dataclasses.field(default_factory=list)
    attribute_tag: int = 0
    """12; 0 when there are no attributes."""
    attribute_count: int = 0
    """Number of attributes."""
    attributes: list[Attribute] = dataclasses.field(default_factory=list)
    variable_tag: int = 0
    """11; 0 when there are no variables."""
    variable_count: int = 0
    """Number of variables."""
    variables: list[Variable] = dataclasses.field(default_factory=list)
    header_padding: bytes = b""
    """Holds the fixed variables. Its value is the free space between the header and the first."""
    trailing: bytes = b""
    """Bytes after the last record."""

    _recomputed = (
        "record_count",
        "dimension_tag",
        "dimension_count",
        "attribute_tag",
        "attribute_count",
        "variable_tag",
        "variable_count",
        "header_padding",
    )


Root: TypeAlias = File
