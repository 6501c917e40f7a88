"""HDF5's integers and floats, whose bits may lie anywhere in their bytes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.structures import damaged
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5.enums import TypeClass

Conversion = Callable[[NDArray[np.uint8]], NDArray[Any]]
NumberForm = tuple[np.dtype[Any], Conversion | None, bool]
"""The type; how rows of bytes become it, if not as a view; and whether the type says it all."""

_BIG_ENDIAN, _SIGNED, _VAX_ORDER = 0x01, 0x08, 0x40
_LEADING_BIT, _IMPLIED = 0x30, 0x20


def _order(record: Any) -> str:
    used = record.properties
    if not used.precision or used.bit_offset + used.precision > 8 * record.size:
        raise damaged("a number's type has no bits, or more bits than its bytes hold")
    return ">" if record.class_bits & _BIG_ENDIAN else "<"


def _bits(raw: NDArray[np.uint8], order: str, first: int, count: int) -> NDArray[np.uint64]:
    """Up to 64 bits of each row, as a number."""
    rows = raw[:, ::-1] if order == ">" else raw
    numbers = np.zeros(len(raw), np.uint64)
    for index in range(first // 8, (first + count + 7) // 8):
        byte, shift = rows[:, index].astype(np.uint64), 8 * index - first
        numbers |= byte << np.uint64(shift) if shift >= 0 else byte >> np.uint64(-shift)
    return numbers & np.uint64((1 << count) - 1)


def integer_form(record: Any) -> NumberForm:
    order, used, size = _order(record), record.properties, record.size
    if size > 8:
        raise RadarCodecError(f"numpy has no integers of {size} bytes")
    is_integer = record.type_class == TypeClass.INTEGER
    is_signed = is_integer and record.class_bits & _SIGNED
    dtype = np.dtype(f"{order}{'i' if is_signed else 'u'}{1 << (size - 1).bit_length()}")
    if used.precision == 8 * dtype.itemsize:
        # A single byte has no order in numpy, but has one in HDF5.
        said = _SIGNED | _BIG_ENDIAN * (size > 1)
        return np.dtype(dtype.str), None, is_integer and not record.class_bits & ~said

    def convert(raw: NDArray[np.uint8]) -> NDArray[Any]:
        numbers, spare = _bits(raw, order, used.bit_offset, used.precision), 64 - used.precision
        return (numbers.view(np.int64) << spare >> spare if is_signed else numbers).astype(dtype)

    return dtype, convert, False


def float_form(record: Any) -> NumberForm:
    order, parts, size = _order(record), record.properties, record.size
    sign, bias = record.class_bits >> 8 & 0xFF, parts.exponent_bias
    exponent = parts.exponent_offset, parts.exponent_bits
    mantissa = parts.mantissa_offset, parts.mantissa_bits
    spans = sorted([(sign, 1), exponent, mantissa])
    starts = [start for start, _ in spans[1:]] + [8 * size]
    if any(not n or at + n > limit for (at, n), limit in zip(spans, starts, strict=True)):
        raise damaged("the parts of a float overlap, or lie outside it")
    is_implied = record.class_bits & _LEADING_BIT == _IMPLIED
    digits = mantissa[1] - (not is_implied)
    highest = (1 << exponent[1]) - 1
    for kind in (np.float16, np.float32, np.float64, np.longdouble):
        facts = np.finfo(kind)
        has_range = highest - bias <= facts.maxexp and 1 - bias >= facts.minexp
        if facts.dtype.itemsize >= size and digits <= facts.nmant and has_range:
            break
    else:
        raise RadarCodecError("numpy has no type for these floats")
    dtype = np.dtype(f"{order}f{facts.dtype.itemsize}")
    usual = (facts.nmant, facts.nexp), (0, facts.nmant), facts.maxexp - 1, 8 * dtype.itemsize - 1
    # Before version 3 that bit has no meaning.
    if record.class_bits & _VAX_ORDER and record.version >= 3:
        raise RadarCodecError("floats in VAX order are not supported")
    if is_implied and (exponent, mantissa, bias, sign) == usual:
        is_plain = record.class_bits & 0xFF & ~_BIG_ENDIAN == _IMPLIED
        return dtype, None, is_plain and parts.precision == 8 * size
    if mantissa[1] > 64:
        raise RadarCodecError("numpy has no type for these floats")

    def convert(raw: NDArray[np.uint8]) -> NDArray[Any]:
        power = _bits(raw, order, *exponent).astype(np.int32)
        fraction = _bits(raw, order, *mantissa)
        whole = (
            fraction | (power > 0).astype(np.uint64) << np.uint64(digits)
            if is_implied
            else fraction
        )
        with np.errstate(all="ignore"):
            numbers = np.ldexp(whole.astype(np.longdouble), np.maximum(power, 1) - bias - digits)
            is_nan = fraction & np.uint64((1 << digits) - 1) != 0
            numbers = np.where(power == highest, np.where(is_nan, np.nan, np.inf), numbers)
            values = np.zeros(len(raw), dtype)
            values[:] = np.where(_bits(raw, order, sign, 1), -numbers, numbers)
        return values

    return dtype, convert, False
