# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = ["Blob", "Compressed", "File", "Plain", "Root"]


@base.unpacked_on_use("content", "content_stream")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Compressed(base.Record):
    """A body in the form that Qt's qCompress gives it."""

    unpacked_size: int = 0
    """Size of the array once it is unpacked. Unit: byte."""
    content: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """The bytes of the array."""
    content_stream: bytes | None = None
    """`content` as it is stored, which is kept while the content is the same."""

    _recomputed = ("unpacked_size", "content_stream")

    _understood = ("content", "content_stream")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Plain(base.Record):
    """A body that is not compressed."""

    content: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """The bytes of the array."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Blob(base.Record):
    """An array between two tags. Its numbers are big-endian, and the header gives their width and
    shape.
    """

    lead: str = "\n"
    """The line break before the tag."""
    opening: str = "BLOB blobid=\""
    """The text that opens the tag."""
    number: int = 0
    """The `blobid` by which the header names it."""
    size_key: str = " size=\""
    """The text before the size."""
    stored_size: int = 0
    """Of the body. Unit: byte."""
    compression_key: str = " compression=\""
    """The text before the kind of compression."""
    compression: str = "qt"
    """`qt` for a compressed body. With any other word, the body is stored as it is."""
    tag_end: str = ">"
    """The rest of the tag's line."""
    body: Compressed | Plain = dataclasses.field(default_factory=Plain)
    """The array, compressed or as it is."""
    line_end: str = "\n"
    """The line break after the body."""
    closing: str = "/BLOB>"
    """The closing tag."""

    _recomputed = ("stored_size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class File(base.Record):
    """One scan. As a rule it has one data type, and each further type has a file of its own."""

    xml: str = ""
    """The header, as it is written. Its `slice` elements are the sweeps. In each, a `rawdata`
    element names the blob of the gates, and each `rayinfo` element a blob with a number for every
    ray.
    """
    blobs: list[Blob] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blobs` that make no item."""


Root: TypeAlias = File
