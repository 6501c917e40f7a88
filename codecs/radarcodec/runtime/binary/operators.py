"""The expression language's operations, for single values and for arrays of them alike."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import RadarCodecError

# Larger than any file, so that a product of hostile numbers stays cheap.
_HUGE = 1 << 100


def choose(condition: Any, yes: Any, no: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def negate(condition: Any) -> Any:
    return ~condition if isinstance(condition, np.ndarray) else not condition


def among(value: Any, options: Sequence[Any]) -> Any:
    if not isinstance(value, np.ndarray):
        return value in options
    if value.dtype == "U2" and all(len(option) <= 2 for option in options):
        # Two-letter tags are common, and compare far faster as numbers.
        value, options = value.view(np.uint64), np.array(options, "U2").view(np.uint64).tolist()
    found = value == options[0] if options else np.zeros(value.shape, bool)
    for option in options[1:]:
        found |= value == option
    return found


def smaller(first: Any, second: Any) -> Any:
    return choose(first < second, first, second)


def larger(first: Any, second: Any) -> Any:
    return choose(first > second, first, second)


def quotient(dividend: Any, divisor: Any) -> Any:
    """Floor division, in which a divisor of zero gives zero."""
    return choose(divisor == 0, 0, dividend // choose(divisor == 0, 1, divisor))


def remainder(dividend: Any, divisor: Any) -> Any:
    return dividend % choose(divisor == 0, 1, divisor)


def prod(factors: Iterable[int]) -> int:
    product = 1
    for factor in factors:
        product = max(-_HUGE, min(product * factor, _HUGE))
    return product


def numbers(array: Any) -> Any:
    """An array field as plain numbers, which cannot overflow."""
    return np.ravel(array).tolist()


def item(items: Sequence[Any], index: Any, name: str) -> Any:
    if not isinstance(index, int | np.integer) or not 0 <= index < len(items):
        raise RadarCodecError(expected=f"an index into the {len(items)} {name}", found=str(index))
    return items[int(index)]


def exactly(amount: int, unit: int) -> int:
    """Undo a multiplication in a size."""
    if amount % unit:
        raise RadarCodecError(expected=f"a size that is a multiple of {unit}", found=str(amount))
    return amount // unit


def bfloat16(raw: NDArray[Any]) -> NDArray[np.float32]:
    """Floats from their upper 16 bits. Floats that are already whole pass through."""
    if raw.dtype.kind == "f":
        return raw.astype(np.float32)
    return (raw.astype(np.uint32) << 16).view(np.float32)
