"""From a user's array to the codes of a packing."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.packing import Packing

Masks = Mapping[str, NDArray[np.bool_]]

UNEXPLAINED = "missing"
# For a gate that is empty for no stated reason, the codes that claim least.
_NEUTRAL = (UNEXPLAINED, "not_scanned", "unknown")


class DoesNotFitError(RadarCodecError):
    """Values for which a packing has no codes."""


def gate_array(name: str, given: ArrayLike, shape: tuple[int, ...] | None = None) -> NDArray[Any]:
    """A copy with the array's own type, or as floats with NaN if some of it is masked."""
    if hasattr(given, "missing") and hasattr(given, "packing"):
        raise RadarCodecError("give its values(), not the field itself", path=name)
    array: Any = np.ma.asarray(given)
    if array.dtype.kind not in "biuf":
        raise RadarCodecError(path=name, expected="real numbers", found=f"the type {array.dtype}")
    if array.ndim != 2 if shape is None else array.shape not in (shape, ()):
        wanted = "(rays, gates)" if shape is None else f"{shape}, which is (rays, gates)"
        advice = "transpose it with .T" if array.shape[::-1] == shape else ""
        advice = "for one ray, give [values]" if array.ndim == 1 and shape is None else advice
        expected, found = f"an array shaped {wanted}", f"the shape {array.shape}"
        raise RadarCodecError(advice, path=name, expected=expected, found=found)
    dtype = np.dtype(np.uint8) if array.dtype.kind == "b" else array.dtype.newbyteorder("=")
    if np.ma.is_masked(array) or dtype.kind == "f":
        array = array.astype(np.result_type(dtype, np.float32)).filled(np.nan)
        dtype = array.dtype
    return np.array(np.broadcast_to(np.asarray(array), shape or array.shape), dtype)


def encoded(
    name: str, values: NDArray[Any], reasons: Masks, packing: Packing, dtype: np.dtype[Any]
) -> NDArray[Any]:
    """The nearest codes. A NaN gets the code of its reason, or else the most neutral one."""
    stored = np.dtype(f"u{dtype.itemsize}") if packing.unsigned and dtype.kind == "i" else dtype
    stored, blank = stored.newbyteorder("="), np.isnan(values)
    special = {
        reason: usable
        for reason, codes in packing.special.items()
        if (usable := [c for c in (_fitted(code, stored) for code in codes) if c is not None])
    }
    with np.errstate(all="ignore"):
        exact = (values.astype(np.float64) - packing.offset) / packing.scale
        nearest = np.where(blank, 0, exact if stored.kind == "f" else np.rint(exact))
        codes = nearest.astype(stored)
    fits = np.isfinite(codes) | np.isinf(values) if stored.kind == "f" else codes == nearest
    fits &= ~np.isin(codes, [code for own in special.values() for code in own])
    if (wrong := ~fits & ~blank).any():
        count, first = int(wrong.sum()), values[wrong][0]
        problem = f"its packing has no code for {count} of the values, such as {first:g}"
        raise DoesNotFitError(f"{problem}{_span(packing, stored, special)}", path=name)
    neutral = next(
        (special[reason][0] for reason in (*_NEUTRAL, *special) if reason in special), None
    )
    if blank.any() and neutral is None and stored.kind != "f":
        raise DoesNotFitError("its packing has no code for a gate without a value", path=name)
    if blank.any():
        is_claim = not special.keys() & set(_NEUTRAL) and stored.kind == "f"
        codes[blank] = math.nan if neutral is None or is_claim else neutral
    for reason in reasons.keys() & special.keys():
        codes[reasons[reason] & blank] = special[reason][0]
    return codes.view(dtype.newbyteorder("="))


def _fitted(code: float, dtype: np.dtype[Any]) -> Any:
    if dtype.kind == "f":
        with np.errstate(over="ignore"):
            return dtype.type(code)
    code = code + 256**dtype.itemsize if dtype.kind == "u" and code < 0 else code
    is_held = math.isfinite(code) and np.iinfo(dtype).min <= code <= np.iinfo(dtype).max
    return dtype.type(code) if is_held and code == int(code) else None


def _span(packing: Packing, dtype: np.dtype[Any], special: Mapping[str, list[Any]]) -> str:
    if dtype.kind == "f":
        return ""
    low, high = int(np.iinfo(dtype).min), int(np.iinfo(dtype).max)
    taken = {int(code) for own in special.values() for code in own}
    while low in taken:
        low += 1
    while high in taken:
        high -= 1
    ends = sorted(code * packing.scale + packing.offset for code in (low, high))
    return f"; it holds {ends[0]:g} to {ends[1]:g}"
