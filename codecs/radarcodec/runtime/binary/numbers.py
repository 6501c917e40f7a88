"""Single numbers, named by numpy type codes such as "<i4"."""

from __future__ import annotations

import struct
from functools import cache
from typing import Any

import numpy as np

from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.errors import RadarCodecError

LETTERS = {
    "i1": "b",
    "u1": "B",
    "i2": "h",
    "u2": "H",
    "i4": "i",
    "u4": "I",
    "i8": "q",
    "u8": "Q",
    "f4": "f",
    "f8": "d",
}


@cache
def packer(code: str) -> struct.Struct:
    if code[0] == "S":
        return struct.Struct(f"{code[1:]}s")
    return struct.Struct(code[0] + LETTERS[code[1:]])


def widen_nan(bits: int) -> float:
    """The double that holds a 32-bit NaN's payload. A C cast would quieten a signalling NaN."""
    wide = (bits >> 31) << 63 | 0x7FF << 52 | (bits & 0x7FFFFF) << 29
    value: float = struct.unpack("<d", wide.to_bytes(8, "little"))[0]
    return value


def narrow_nan(value: float) -> int:
    wide = int.from_bytes(struct.pack("<d", value), "little")
    return (wide >> 63) << 31 | 0xFF << 23 | (wide >> 29 & 0x7FFFFF or 0x400000)


def unpack_number(code: str, data: memoryview | bytes, offset: int = 0) -> Any:
    value = packer(code).unpack_from(data, offset)[0]
    if value != value and code[1:] == "f4":
        return widen_nan(packer(code[0] + "u4").unpack_from(data, offset)[0])
    return value


def pack_number(code: str, value: Any) -> bytes:
    try:
        content = packer(code).pack(value)
    except (struct.error, OverflowError, TypeError):
        raise misfit(code, value) from None
    if value != value and code[1:] == "f4":
        return packer(code[0] + "u4").pack(narrow_nan(value))
    return content


def misfit(code: str, value: object) -> RadarCodecError:
    dtype = np.dtype(code)
    if dtype.kind == "f":
        expected = f"a number that fits a {8 * dtype.itemsize}-bit float"
    else:
        expected = f"a whole number from {np.iinfo(code).min} to {np.iinfo(code).max}"
    return RadarCodecError(expected=expected, found=describe(value))
