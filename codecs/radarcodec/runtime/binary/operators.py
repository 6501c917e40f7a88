"""The expression language's operations, for single values and for arrays of them alike."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import RadarCodecError

# Larger than any file, so that a product of hostile numbers stays cheap.
_HUGE = 1 << 100


class RowError(Exception):
    """An expression fails for this row of a scan."""

    def __init__(self, row: int) -> None:
        self.row = row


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


# A name in a spec cannot end in an underscore, so none can hide these.


def rshift_(value: Any, count: Any) -> Any:
    """A negative count shifts by nothing."""
    if type(value) is type(count) is int and 0 <= count < 64:
        return value >> count
    if isinstance(value, np.ndarray) or isinstance(count, np.ndarray):
        return np.asarray(value, np.int64) >> np.clip(count, 0, 63)
    return value >> min(max(count, 0), 4096)


def lshift_(value: Any, count: Any) -> Any:
    if isinstance(value, np.ndarray) or isinstance(count, np.ndarray):
        count = np.clip(count, 0, 200)
        exact = np.asarray(value, np.int64) << np.minimum(count, 63)
        return _capped(exact, value * np.exp2(count))
    return max(-_HUGE, min(value << min(max(count, 0), 200), _HUGE))


def pow_(base: Any, exponent: Any) -> Any:
    """Of whole numbers. A negative exponent gives zero."""
    if isinstance(base, np.ndarray) or isinstance(exponent, np.ndarray):
        usable = np.maximum(exponent, 0)
        exact = np.asarray(base, np.int64) ** usable
        return np.where(exponent < 0, 0, _capped(exact, fpow_(base, usable)))
    if exponent < 0:
        return 0
    return max(
        -_HUGE, min(max(-_HUGE, min(base, _HUGE)) ** min(exponent, 200 + exponent % 2), _HUGE)
    )


def _capped(exact: Any, rough: Any) -> Any:
    """So that a hostile number cannot wrap round to a small one."""
    return np.where(abs(rough) < 2.0**63, exact, np.where(rough < 0, -(1 << 62), 1 << 62))


def fpow_(base: Any, exponent: Any) -> Any:
    with np.errstate(all="ignore"):
        return _plain(np.asarray(base, np.float64) ** np.asarray(exponent, np.float64))


def sqrt_(value: Any) -> Any:
    with np.errstate(all="ignore"):
        return _plain(np.sqrt(np.asarray(value, np.float64)))


def _plain(result: Any) -> Any:
    return result if np.ndim(result) else float(result)


def lookup_(key: Any, keys: Sequence[Any], values: Sequence[Any], default: Any) -> Any:
    """The value beside the first key that is equal."""
    found = default
    for own, value in reversed(list(zip(keys, values, strict=False))):
        found = choose(key == own, value, found)
    return found


def prod(factors: Iterable[int]) -> int:
    product = 1
    for factor in factors:
        product = max(-_HUGE, min(product * factor, _HUGE))
    return product


def numbers(array: Any) -> Any:
    """An array field as plain numbers, which cannot overflow."""
    return np.ravel(array).tolist()


def item(items: Sequence[Any], index: Any, name: str) -> Any:
    if isinstance(index, np.ndarray):
        if np.count_nonzero(outside := (index < 0) | (index >= len(items))):
            raise RowError(int(outside.argmax()))
        return np.asarray(items)[index]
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
