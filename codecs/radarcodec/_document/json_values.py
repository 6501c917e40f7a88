"""The plain values of any kind of dump, which someone may have edited, or a tool rewritten."""

from __future__ import annotations

import base64
import json
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import RadarCodecError, within

_MOST_AXES = 32


def unlike(expected: str, value: object) -> RadarCodecError:
    shown = json.dumps(value, ensure_ascii=False, default=str)
    return RadarCodecError(
        expected=expected, found=shown if len(shown) < 60 else f"{shown[:56]} ..."
    )


def whole(value: Any) -> Any:
    """JSON has one kind of number, so 1050.0 is a whole one."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def count_in(value: object, what: str = "a whole number") -> int:
    if type(count := whole(value)) is not int or count < 0:
        raise unlike(f"{what} from 0", value)
    return count


def shape_in(value: object) -> tuple[int, ...]:
    if not isinstance(value, list) or len(value) > _MOST_AXES:
        raise unlike("a shape, such as [360, 500]", value)
    shape = tuple(count_in(size, "each size of a shape to be a whole number") for size in value)
    if math.prod(filter(None, shape)) >> 56:
        raise unlike("a shape that an array can have", value)
    return shape


def shaped(items: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    if items.size != math.prod(shape):
        expected = f"as many values as the shape {list(shape)} holds"
        raise RadarCodecError(expected=expected, found=str(items.size))
    return items.reshape(shape)


def from_hex(digits: Any) -> bytes:
    try:
        return bytes.fromhex(digits)
    except (ValueError, TypeError):
        raise unlike("pairs of hex digits", digits) from None


def from_base64(text: Any) -> bytes:
    try:
        return base64.b64decode(text, validate=True)
    except (ValueError, TypeError):
        raise unlike("base64, as dump writes it", text) from None


def number_for(dtype: np.dtype[Any], value: Any) -> Any:
    """A whole number must fit exactly; a float may round, but not overflow."""
    if dtype.kind in "iu":
        limits = np.iinfo(dtype)
        if type(number := whole(value)) is not int or not limits.min <= number <= limits.max:
            raise unlike(f"a whole number from {limits.min} to {limits.max}", value)
        return number
    most = float(np.finfo(dtype).max)
    if type(value) not in (int, float) or most < abs(value) != math.inf:
        raise unlike(f"a number that fits a {8 * dtype.itemsize}-bit float", value)
    return value


def numbers_in(values: Sequence[Any], dtype: np.dtype[Any], shape: Sequence[int]) -> NDArray[Any]:
    """`values` are the items in order, and an error names the place of one in the `shape`."""
    array = shaped(np.empty(len(values), dtype), tuple(shape))
    for index, value in enumerate(values):
        try:
            array.flat[index] = number_for(dtype, value)
        except RadarCodecError as error:
            place = "".join(f"[{at}]" for at in np.unravel_index(index, array.shape))
            raise within(error, place) from None
    return array
