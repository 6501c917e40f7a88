"""Counting the bytes that a rebuild copies without understanding them. Zeros do not count."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.binary.records import Record, glance, is_list
from radarcodec.runtime.binary.text import RawText


def opaque_in(value: Any) -> int:
    """Fields of plain bytes, and junk after a text. The builder counts for packed fields."""
    if type(value) is bytes:
        return len(value) - value.count(0)
    if isinstance(value, RawText):
        return opaque_in(value.raw.partition(b"\0")[2])
    if isinstance(value, Record):
        names = (name for name in value.__slots__ if name not in value._understood)
        held = (getattr(value, name) for name in names)
        return sum(opaque_in(inner) for inner in held if type(inner) is not int)
    if is_list(value):
        return sum(opaque_in(glance(value, index)) for index in range(len(value)))
    return 0
