"""The codes of a field that is being written, and the attributes that say what they stand for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.gates import MISSING, Gates, settle
from radarcodec._convert.report import Report
from radarcodec.runtime.tree.values import holds

_SIGNED = {"u1": "i2", "u2": "i4", "u4": "i4", "i8": "i4", "u8": "i4"}
# Whether each attribute gives the least valid value, the greatest or both.
_LIMITS = {"valid_min": [0], "valid_max": [1], "valid_range": [0, 1]}
_FOLDING = ("field_folds", "fold_limit_lower", "fold_limit_upper")


@dataclass(frozen=True)
class Packed:
    """Some sweeps of a field, with one type, gain, offset and set of special codes."""

    parts: list[Gates]
    fill: float
    explained: tuple[str, ...]
    """The reasons that the fill value alone cannot tell apart."""

    def filled(self, codes: NDArray[Any]) -> tuple[NDArray[Any], NDArray[np.int8] | None]:
        """The codes with the fill in each empty gate, and the number of its reason, from 1."""
        if not self.explained:
            return codes, None
        why = np.zeros(codes.shape, np.int8)
        for number, reason in enumerate(self.explained, 1):
            why += (codes == self.parts[0].special[reason]) * np.int8(number)
        return np.where(why, codes.dtype.type(self.fill), codes), why


def in_one_packing(
    parts: Sequence[Gates], report: Report, any_integer: bool, also: Sequence[str] = ()
) -> Packed:
    """`any_integer` allows unsigned and 64-bit codes. `also` are further reasons of some gates."""
    used = {*(reason for part in parts for reason in part.reasons), *also}
    packings = {(part.gain, part.offset) for part in parts}
    dtype = np.result_type(*(part.codes.dtype for part in parts))
    if dtype.str[1:] in _SIGNED and not any_integer:
        fits = dtype.itemsize < 4 or all(holds(np.dtype("i4"), part.valid) for part in parts)
        dtype = np.dtype(_SIGNED[dtype.str[1:]] if fits else "f8")
    if len(packings) > 1 or dtype.kind == "f":
        if packings != {(1, 0)}:
            message = "no one gain and offset of CfRadial's suits it, so its values are stored"
            report.note("repacked", parts[0].name, message)
        if any(map(_outgrows_floats, parts)):
            message = "its 64-bit codes become floats, which cannot hold all their digits"
            report.note("requantised", parts[0].name, message)
        parts = [part.unpacked() for part in parts]
        dtype = np.result_type(*(part.codes.dtype for part in parts))
    reasons = [*(reason for part in parts for reason in part.special), *also] or [MISSING]
    # Beside flag_masks, flag_values would mean something else.
    is_plain = len(used) < 2 and not ("flag_masks" in parts[0].details and used - {MISSING})
    dtype, special = settle(parts, reasons if is_plain else [*reasons, MISSING], dtype)
    parts = [part.recoded(special, dtype) for part in parts]
    if is_plain:
        return Packed(parts, special[next(iter(used), reasons[0])], ())
    return Packed(parts, special[MISSING], tuple(sorted(used - {MISSING})))


def _outgrows_floats(gates: Gates) -> bool:
    is_wide = gates.codes.dtype.str[1:] in ("i8", "u8")
    return is_wide and bool((np.abs(gates.valid.astype(np.float64)) >= 2**53).any())


def packing_attributes(packed: Packed, details: dict[str, Any]) -> dict[str, Any]:
    """Takes the field's own flags out of `details`, if it adds to them."""
    gates = packed.parts[0]
    dtype = gates.codes.dtype
    found: dict[str, Any] = {}
    if dtype.kind != "f":
        found = {"scale_factor": np.float64(gates.gain), "add_offset": np.float64(gates.offset)}
    found["_FillValue"] = dtype.type(packed.fill)
    flags = {reason: code for reason, code in gates.special.items() if reason != MISSING}
    if flags and "flag_masks" not in details:
        classes = str(details.pop("flag_meanings", "")).split()
        numbers = np.ravel(details.pop("flag_values", ())).tolist()
        pairs = zip(classes, numbers, strict=False)
        kept = [pair for pair in pairs if pair[1] not in gates.special.values()]
        if kept:
            found["is_discrete"] = "true"
        kept = [pair for pair in kept if holds(dtype, np.array(pair[1]))] + [*flags.items()]
        found["flag_values"] = np.array([code for _, code in kept], dtype)
        found["flag_meanings"] = " ".join(meaning for meaning, _ in kept)
    elif "flag_values" in details:
        found["is_discrete"] = "true"
    return found


def true_limits(
    gates: Gates, codes: NDArray[Any], details: dict[str, Any], report: Report
) -> dict[str, Any]:
    """Takes the valid range out of `details`, and gives it as codes if no value lies beyond it.

    Limits of folding that the values have outgrown are taken out too.
    """
    stated = {key: details.pop(key) for key in _LIMITS if key in details}
    if not stated and details.keys().isdisjoint(_FOLDING):
        return {}
    valid = codes[~np.isin(codes, list(gates.special.values()))]
    ends = np.array([valid.min(), valid.max()]) if valid.size else valid
    if is_unfolded(gates.decode(ends), details):
        message = "its values lie beyond its limits of folding, which are left out"
        report.note("dropped", f"{gates.name}:field_folds", message)
        for key in _FOLDING:
            details.pop(key, None)
    found = {}
    for key, value in stated.items():
        limits = _as_codes(value, gates)
        is_true = limits.size == len(_LIMITS[key]) and not any(
            (ends > limit if is_upper else ends < limit).any()
            for limit, is_upper in zip(limits, _LIMITS[key], strict=True)
        )
        if is_true:
            found[key] = limits
    if outgrown := " and ".join(key for key in stated if key not in found):
        message = f"values lie beyond its {outgrown}, by which other readers would mask them"
        report.note("dropped", f"{gates.name}:valid_range", message)
    return found


def _numbers(value: Any) -> NDArray[np.float64]:
    try:
        return np.asarray(value, np.float64).ravel()
    except (TypeError, ValueError):
        return np.empty(0)


def _as_codes(value: Any, gates: Gates) -> NDArray[Any]:
    """CF states the limits of packed data as codes; floats can only be physical values."""
    limits, dtype = _numbers(value), gates.codes.dtype
    limits = limits[~np.isnan(limits)]
    if dtype.kind == "f":
        return limits.clip(np.finfo(dtype).min, np.finfo(dtype).max).astype(dtype)
    if np.asarray(value).dtype.kind not in "iu":
        limits = np.rint((limits - gates.offset) / (gates.gain or 1))
    return limits.clip(np.iinfo(dtype).min, np.iinfo(dtype).max).astype(dtype)


def is_unfolded(values: NDArray[Any], details: Mapping[str, Any]) -> bool:
    limits = np.concatenate([_numbers(details.get(key, ())) for key in _FOLDING[1:]])
    if limits.size != 2 or str(details.get("field_folds", True)).lower() != "true":
        return False
    # Packing, and a platform's motion, carry values a little way past them.
    slack = np.ptp(limits) / 20
    return bool(((values < limits.min() - slack) | (values > limits.max() + slack)).any())
