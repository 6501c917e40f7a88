# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary import records as base

__all__ = ["File", "Message", "Moment", "Note", "Ray", "Root", "Site", "Status", "Unknown"]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Site(base.Record):
    """A site block."""

    flags: int = 0
    latitude: float = 0.0
    """Unit: degree."""
    height: float | None = None
    """Unit: m."""
    name: str = ""
    serial: int = 0
    again: int = 0
    step: int | None = None
    spare: bytes = b""
    padding: bytes = b""
    power: float | None = None

    _recomputed = ("again", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Note(base.Record):
    """A note block."""

    values_at: int = 0
    count: int = 0
    values: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">f4"))
    after_values: bytes = b""
    """Bytes after `values` and before the next piece."""

    _recomputed = ("values_at", "count", "after_values")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Status(base.Record):
    """A status block."""

    state: int = 0
    level: int = 0
    extra: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Moment(base.Record):
    """A moment block."""

    codes: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """Means raw / 2 - 32 dBZ."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ray(base.Record):
    """A ray block."""

    azimuth: int = 0
    """Means raw * 360 / 65536 degree."""
    width: int = 1
    gates: int = 0
    moment: Moment = dataclasses.field(default_factory=Moment)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Unknown(base.Record):
    """A unknown block."""

    content: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Message(base.Record):
    """A message block."""

    sync: int = 42330
    length: int = 0
    type: int = 0
    body: Status | Ray | Unknown = dataclasses.field(default_factory=Unknown)

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class File(base.Record):
    """A file block."""

    magic: str = "LOGB"
    site_size: int = 0
    site: Site = dataclasses.field(default_factory=Site)
    total: int = 0
    notes: list[Note] = dataclasses.field(default_factory=list)
    heap_size: int = 0
    heap: bytes = b""
    messages: MutableSequence[Message] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `messages` that make no item."""

    _recomputed = ("site_size", "total", "heap_size", "heap")


Root: TypeAlias = File
