"""Why a gate is empty, written into the spare bits of its NaN.

Such a NaN is an ordinary one to every program, and goes wherever its gate goes: through sorting,
selecting, copying, Dask and pickle. Nothing has to be kept in step with the values.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

Masks = dict[str, NDArray[np.bool_]]

UNOBSERVED = ("missing", "not_scanned")
"""What a plain NaN says as well."""
USUAL = ("below_threshold", "range_folded", *UNOBSERVED)
_QUIET_NAN, _SPARE_BITS, _ALL_BUT_SIGN = 0x7FC00000, 0x3FFFFF, 0x7FFFFFFF


def _bits_of(reason: str) -> np.uint32:
    """As float32, whose spare bits survive a change to float64 and back."""
    return np.uint32(_QUIET_NAN | zlib.crc32(reason.encode()) & _SPARE_BITS | 1)


def mark(values: NDArray[Any], masks: Mapping[str, NDArray[np.bool_]]) -> None:
    real = values.real
    bits = real.view(f"u{real.itemsize}")
    for reason, mask in masks.items():
        # Arithmetic on all gates takes a fraction of the time of assigning through a mask.
        change = bits ^ marked_nan(reason, real.dtype).view(bits.dtype)
        change *= mask
        bits ^= change


def marked_nan(reason: str, dtype: np.dtype[Any]) -> NDArray[Any]:
    return np.array(_bits_of(reason).view(np.float32), dtype)


def marks_in(values: NDArray[Any], reasons: Iterable[str]) -> Masks:
    """The gates that are marked with each of these reasons, if any are."""
    with np.errstate(over="ignore", invalid="ignore"):
        bits = values.real.astype(np.float32).view(np.uint32) & _ALL_BUT_SIGN
    masks = {reason: bits == _bits_of(reason) for reason in dict.fromkeys(reasons)}
    return {reason: mask for reason, mask in masks.items() if mask.any()}


def any_of(masks: Mapping[str, NDArray[np.bool_]], shape: tuple[int, ...]) -> NDArray[np.bool_]:
    found = np.zeros(shape, bool)
    for mask in masks.values():
        found |= mask
    return found


def one_each(masks: Masks) -> Masks:
    """A gate with two reasons, as where ODIM's nodata is its undetect, has neither for certain."""
    if not any((left & right).any() for left, right in combinations(masks.values(), 2)):
        return masks
    doubtful = np.sum(list(masks.values()), axis=0) > 1
    found = {reason: mask & ~doubtful for reason, mask in masks.items()}
    found["missing"] = found.get("missing", False) | doubtful
    return {reason: mask for reason, mask in found.items() if mask.any()}
