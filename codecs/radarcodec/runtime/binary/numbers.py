"""Single numbers, named by numpy type codes such as "<i4"."""

from __future__ import annotations

import operator
import struct
from functools import cache
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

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


class _OddInteger:
    """As much of a `struct.Struct` as is needed, for sizes that it does not have."""

    def __init__(self, code: str) -> None:
        self.size, self._signed = int(code[2:]), code[1] == "i"
        self._order: Literal["little", "big"] = "little" if code[0] == "<" else "big"

    def unpack_from(self, data: memoryview | bytes, offset: int = 0) -> tuple[Any, ...]:
        content = data[offset : offset + self.size]
        return (int.from_bytes(content, self._order, signed=self._signed),)

    def pack(self, value: Any) -> bytes:
        return operator.index(value).to_bytes(self.size, self._order, signed=self._signed)


def is_odd(code: str) -> bool:
    """Whether it is an integer of a size that neither struct nor numpy has."""
    return code[0] in "<>" and code[1:] not in LETTERS


def integer_bounds(code: str) -> tuple[int, int]:
    half = 256 ** int(code[2:]) // 2
    return (-half, half - 1) if code[1] == "i" else (0, 2 * half - 1)


def wide_type(code: str) -> np.dtype[Any]:
    """The smallest type of numpy that holds an odd integer of under 8 bytes."""
    return np.dtype(f"{code[:2]}{4 if int(code[2:]) < 4 else 8}")


def widened(content: NDArray[np.uint8], code: str) -> NDArray[Any]:
    """Odd integers from their bytes."""
    size, dtype = int(code[2:]), wide_type(code)
    wide = np.zeros((content.size // size, dtype.itemsize), np.uint8)
    # At the top of the word, so that shifting down keeps the sign.
    wide[:, slice(-size, None) if code[0] == "<" else slice(size)] = content.reshape(-1, size)
    return np.asarray(wide.view(dtype)[:, 0] >> 8 * (dtype.itemsize - size), dtype)


@cache
def packer(code: str) -> struct.Struct | _OddInteger:
    if is_odd(code):
        return _OddInteger(code)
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
    if code[1] == "f":
        expected = f"a number that fits a {8 * int(code[2:])}-bit float"
    else:
        expected = "a whole number from {} to {}".format(*integer_bounds(code))
    return RadarCodecError(expected=expected, found=describe(value))
