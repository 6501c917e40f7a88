"""A DataTree's values as codes: the original ones, wherever they still give those values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._bridges.xarray.names import reason_named
from radarcodec._bridges.xarray.reasons import Masks, any_of
from radarcodec.runtime.packing import Packing

Coded = tuple[NDArray[Any], Packing]

SCALED_BY, FILLED_BY = ("scale_factor", "add_offset"), ("_FillValue", "missing_value")
UNDETECT = "_Undetect"
# What netCDF puts in floats that were never written. xarray leaves it unmasked.
_NETCDF_FILL = 15.0 * 2.0**119
_FLOAT_FILL = -9999


def numbers(attributes: Mapping[Any, Any], *names: str) -> list[float]:
    found = [np.ravel(attributes.get(name, ())) for name in names]
    return [number for array in found if array.dtype.kind in "iuf" for number in array.tolist()]


def rule_of(packed: Mapping[Any, Any], attrs: Mapping[Any, Any]) -> Packing:
    """xarray moves the packing to the encoding when it decodes, and leaves the other attributes."""

    def words(name: str) -> list[str]:
        return str(attrs.get(name, "")).split()

    named = [*zip(numbers(packed, "missing_value"), words("missing_meanings"), strict=False)]
    for code, word in zip(numbers(attrs, "flag_values"), words("flag_meanings"), strict=False):
        if reason := reason_named(word):
            named.append((code, reason))
    undetect = numbers(attrs, UNDETECT) or numbers(packed, UNDETECT)
    named += [(code, "below_threshold") for code in undetect]
    # Beside an undetect, the fill value is ODIM's nodata.
    fills = [code for code in numbers(packed, *FILLED_BY) if code == code]
    if undetect:
        named += [(code, "not_scanned") for code in fills]
    named += [(code, "missing") for code in fills if code not in dict(named)]
    if not fills and np.dtype(packed.get("dtype", int)).kind == "f":
        named.append((_NETCDF_FILL, "missing"))
    special: dict[str, tuple[float, ...]] = {}
    for code, reason in dict.fromkeys(named):
        special[reason] = (*special.get(reason, ()), code)
    scale, offset = (numbers(packed, name) for name in SCALED_BY)
    unsigned = str(packed.get("_Unsigned", "")).lower() == "true"
    return Packing(scale[0] if scale else 1.0, offset[0] if offset else 0.0, special, unsigned)


def as_unsigned(codes: NDArray[Any], rule: Packing) -> Coded:
    if not rule.unsigned or codes.dtype.kind != "i":
        return codes, replace(rule, unsigned=False)
    span = 256**codes.itemsize
    special = {why: tuple(code % span for code in own) for why, own in rule.special.items()}
    return rule.codes(codes), replace(rule, special=special, unsigned=False)


class Repacking:
    """Decoded values, held against the encoding that they came with."""

    def __init__(self, values: NDArray[Any], encoding: Mapping[Any, Any], rule: Packing) -> None:
        dtype = np.dtype(encoding["dtype"])
        empty, rule = as_unsigned(np.empty(0, dtype), rule)
        blank = np.isnan(values)
        with np.errstate(all="ignore"):
            exact = (values.astype(np.float64) - rule.offset) / rule.scale
            nearest = np.rint(exact) if dtype.kind in "iu" else exact
            codes = np.where(blank, 0, nearest).astype(empty.dtype)
            # Decoding in float32, as xarray may, rounds the product and then the sum.
            slack = (np.abs(values) + abs(rule.offset)) * 2 * np.finfo(np.float32).eps
            is_code = np.abs(codes * np.float64(rule.scale) + rule.offset - values) <= slack
        # These codes were masked, so a gate that has such a value now was given it on purpose.
        is_code &= ~np.isin(codes, numbers(encoding, *FILLED_BY))
        self._values, self._blank, self._codes, self._rule = values, blank, codes, rule
        self._special = {why: mask & is_code for why, mask in rule.missing(codes).items()}
        self.is_exact = dtype.kind in "iu" and bool((is_code | blank).all())

    def coded(self, reasons: Masks, usual: Mapping[str, Any]) -> Coded:
        """`reasons` are those of the NaNs, and `usual` has the source's code for each."""
        special = {why: mask for why, mask in self._special.items() if mask.any()}
        found = self._integers(dict(reasons), usual) if self.is_exact else None
        return found or as_floats(self._values, special | reasons, usual)

    def _integers(self, reasons: Masks, usual: Mapping[str, Any]) -> Coded | None:
        codes, special = self._codes.copy(), dict(self._rule.special)
        rest = self._blank & ~any_of(reasons, codes.shape)
        if usual:
            special = {why: (int(code),) for why, code in usual.items()}
        elif "missing" not in special:
            # xarray has masked nothing but ODIM's nodata.
            reasons["not_scanned"], rest = reasons.get("not_scanned", False) | rest, rest & False
        if rest.any():
            reasons["missing"] = reasons.get("missing", False) | rest
        used = np.unique(codes[~self._blank])
        if usual:
            special = {why: own for why, own in special.items() if own[0] not in used}
        for why, mask in reasons.items():
            if not mask.any():
                continue
            taken = {*used.tolist(), *(code for own in special.values() for code in own)}
            own = [code for code in special.get(why, ()) if _holds(codes.dtype, code)]
            code = next(iter(own), None)
            if code is None:
                code = next(
                    (code for code in _from_the_end(codes.dtype) if code not in taken), None
                )
                if code is None:
                    return None
                special[why] = (code,)
            codes[mask] = code
        return codes, replace(self._rule, special=special)


def _from_the_end(dtype: np.dtype[Any]) -> Iterator[int]:
    limits = np.iinfo(dtype)
    every = range(max(limits.min, -(2**31)), min(limits.max, 2**31) + 1)
    return reversed(every) if dtype.kind == "u" else iter(every)


def _holds(dtype: np.dtype[Any], code: float) -> bool:
    with np.errstate(all="ignore"):
        return bool(np.isfinite(code) and np.array(code).astype(dtype) == code)


def as_floats(values: NDArray[Any], reasons: Masks, usual: Mapping[str, Any]) -> Coded:
    """Unpacked values, with a number that is none of them for each reason."""
    kept, special = values.astype(np.result_type(values, np.float32)), {}
    kept[any_of(reasons, kept.shape)] = np.nan
    for why, mask in reasons.items():
        own = usual.get(why)
        # A whole-number code, such as 0, would look like a value among floats.
        liked = float(own) if isinstance(own, np.floating) else float(values[mask][0])
        if not np.isfinite(liked) or kept.dtype.type(liked) in kept:
            liked = next(code for code in count(_FLOAT_FILL, -1) if code not in kept)
        kept[mask] = liked
        special[why] = (float(liked),)
    return kept, Packing(special=special)
