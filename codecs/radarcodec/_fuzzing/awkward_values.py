"""The values that decoders get wrong, by type. Each has a label that holds from file to file."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

import numpy as np


def extremes(dtype: Any) -> dict[str, int]:
    """Here and below, a type of whole numbers may also be its least and greatest value."""
    low, high = dtype if isinstance(dtype, tuple) else (np.iinfo(dtype).min, np.iinfo(dtype).max)
    return {"zero": 0, "minus one": -1, "least": low, "greatest": high}


def lengths(dtype: Any, value: int) -> dict[str, int]:
    """For a length, count, pointer or size that should be `value`."""
    ends = extremes(dtype)
    bits = (ends["greatest"] - ends["least"]).bit_length()
    near = {f"{step:+}": value + step for step in (-2, -1, 1, 2)}
    scaled = {"one": 1, "halved": value // 2, "doubled": 2 * value, "negated": -value}
    # These look right once they are narrowed, or multiplied by the size of an item.
    powers = [bits - shift for shift in (2, 8, bits // 2) if shift <= bits]
    wrapping = {f"+2**{power}": value + (1 << power) for power in powers}
    return ends | near | scaled | wrapping


def outside(dtype: Any, known: Collection[int]) -> dict[str, int]:
    gap = next(value for value in range(min(known), max(known) + 2) if value not in known)
    values = {"below": min(known) - 1, "above": max(known) + 1, "gap": gap} | extremes(dtype)
    return {how: value for how, value in values.items() if value not in known}


def floats(dtype: Any) -> dict[str, float]:
    limits = np.finfo(dtype)
    return {
        "NaN": math.nan,
        "infinity": math.inf,
        "minus infinity": -math.inf,
        "zero": 0.0,
        "minus zero": -0.0,
        "subnormal": float(limits.smallest_subnormal),
        "greatest": float(limits.max),
        "least": float(limits.min),
    }


def spellings(size: int | None) -> dict[str, bytes]:
    """Texts that stand where a number is written, in `size` bytes if that is fixed."""
    texts = {
        "left blank": b"",
        "written as a lone sign": b"-",
        "written with a letter": b"1z",
        "written with a space inside": b"1 2",
        "written as a fraction": b".5",
        "written as nan": b"nan",
        "written with a huge exponent": b"1e999",
        "written below zero": b"-1",
        "written as nothing but nines": b"9" * (size or 5000),
    }
    return {how: text.rjust(size or 0)[-(size or 0) :] for how, text in texts.items()}


def texts(size: int) -> dict[str, bytes]:
    """Contents for a field of `size` bytes, by the words for them."""

    def filled(unit: bytes) -> bytes:
        return (unit * size)[:size]

    return {
        "filled to its end, with no terminator": filled(b"A"),
        "set to bytes that are not UTF-8": filled(b"\xff\xc0")[:-1].ljust(size, b"\0"),
        "set to non-ASCII text": ("雷".encode() * ((size - 1) // 3)).ljust(size, b"\0"),
        "ended in half a character": filled(b"A")[:-1] + b"\xe9",
        "emptied": bytes(size),
        "set to a format string": filled(b"%n%s")[:-1].ljust(size, b"\0"),
    }
