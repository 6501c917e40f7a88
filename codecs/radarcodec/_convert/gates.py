"""One field of one sweep as stored codes, in the form that every writer starts from."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field
from radarcodec._volume.quantities import Identity, stated_identity
from radarcodec.runtime.packing import Packing
from radarcodec_generated.quantities import CORRECTED_NAMES

NOT_SCANNED, BELOW_THRESHOLD, MISSING = "not_scanned", "below_threshold", "missing"
_FLOAT_FILL = -9999
# Attributes of ODIM are doubles, which hold no greater whole number.
_MOST_EXACT = 2**53


@dataclass(frozen=True, eq=False, kw_only=True)
class Gates:
    """A value is code * gain + offset. Each reason for having none has one code of its own."""

    name: str
    quantity: str | None
    units: str | None
    range: NDArray[np.float64]
    codes: NDArray[Any]
    gain: float = 1.0
    offset: float = 0.0
    special: Mapping[str, float] = field(default_factory=dict)
    details: Mapping[str, Any] = field(default_factory=dict)
    identity: Identity = field(default_factory=Identity)
    is_beside_uncorrected: bool = False
    """It is corrected, and the volume has the same quantity without that correction."""

    @cached_property
    def distinct(self) -> NDArray[Any]:
        """The codes that occur, in order."""
        codes = self.codes
        if codes.dtype.kind == "f" or codes.itemsize > 2:
            return np.unique(codes)
        bits = np.dtype(f"u{codes.itemsize}")
        seen = np.flatnonzero(np.bincount(codes.view(bits).ravel()))
        return np.sort(seen.astype(bits).view(codes.dtype))

    @cached_property
    def valid(self) -> NDArray[Any]:
        """Those of them that stand for values."""
        return self.distinct[~np.isin(self.distinct, list(self.special.values()))]

    @cached_property
    def reasons(self) -> list[str]:
        """The reasons that some gate has."""
        return [reason for reason, code in self.special.items() if code in self.distinct]

    def decode(self, codes: NDArray[Any]) -> NDArray[Any]:
        """As a reader does, but special codes are taken for values too."""
        return Packing(self.gain, self.offset).values(codes)

    def recoded(self, special: Mapping[str, float], dtype: Any = None) -> Gates:
        """With these codes for its reasons. Several reasons may be given the same."""
        dtype = np.dtype(dtype or self.codes.dtype)
        moved = [
            reason
            for reason, code in self.special.items()
            if special.get(reason) != code and reason in self.reasons
        ]
        with np.errstate(invalid="ignore", over="ignore"):
            codes = self.codes.astype(dtype, copy=bool(moved))
        for reason in moved:
            codes[self.codes == self.special[reason]] = special[reason]
        return replace(self, codes=codes, special=dict(special))

    def unpacked(self) -> Gates:
        """The same values as floats that need no gain or offset."""
        if self.codes.dtype.kind == "f" and (self.gain, self.offset) == (1, 0):
            return self
        masks = {reason: self.codes == code for reason, code in self.special.items()}
        codes, special = _marked(self.decode(self.codes), masks)
        details = dict(self.details)
        for name in ("valid_min", "valid_max", "valid_range", "flag_values"):
            if name in details and np.asarray(details[name]).dtype.kind in "iu":
                details[name] = self.decode(np.asarray(details[name]))
        return replace(self, codes=codes, special=special, gain=1.0, offset=0.0, details=details)

    def with_reason(self, reason: str) -> Gates:
        if reason in self.special:
            return self
        dtype, special = settle([self], [*self.special, reason], self.codes.dtype)
        return self.recoded(special, dtype)

    def rows(self, rows: NDArray[np.intp], blank: NDArray[np.bool_] | None = None) -> Gates:
        """These rays. Those that `blank` marks become rays that were not scanned."""
        gates = self if blank is None else self.with_reason(NOT_SCANNED)
        codes, ranges = gates.codes[rows], self.range
        if blank is not None:
            codes[blank] = gates.special[NOT_SCANNED]
        if ranges.ndim == 2:
            ranges = one_row_if_alike(ranges[rows])
        return replace(gates, codes=codes, range=ranges)

    def widened(self, ranges: NDArray[np.float64]) -> Gates:
        """On longer rays that begin as its own do."""
        extra = ranges.shape[-1] - self.codes.shape[1]
        if not extra:
            return replace(self, range=ranges) if ranges is not self.range else self
        gates = self.with_reason(NOT_SCANNED)
        codes = np.pad(
            gates.codes, ((0, 0), (0, extra)), constant_values=gates.special[NOT_SCANNED]
        )
        return replace(gates, codes=codes, range=ranges)


def one_row_if_alike(ranges: NDArray[np.float64]) -> NDArray[np.float64]:
    alike = ranges.ndim == 2 and len(ranges) and np.array_equal(ranges[1:], ranges[:-1], True)
    return ranges[0] if alike else ranges


def gates_of(name: str, source: Field) -> Iterator[Gates]:
    """The field, or the two parts of a complex one, which no target can hold whole."""
    identity = source._identity
    if identity is None or identity.quantity != source.quantity:
        identity = stated_identity(name, source.quantity, source.units)
    described: dict[str, Any] = {
        "quantity": source.quantity,
        "identity": identity,
        "units": source.units,
        "range": one_row_if_alike(np.asarray(source.range, np.float64)),
        "details": source._details(),
    }
    packing = source.packing
    if packing is None:
        values, masks = source.values(), source.missing()
        is_complex = values.dtype.kind == "c"
        parts = {"_real": values.real, "_imag": values.imag} if is_complex else {"": values}
        if is_complex:
            described |= {"quantity": None, "identity": Identity()}
        for suffix, part in parts.items():
            dtype = np.float64 if part.itemsize > 4 else np.float32
            codes, special = _marked(np.array(part, dtype), masks)
            yield Gates(name=name + suffix, codes=codes, special=special, **described)
        return
    raw = source._stored()
    raw = np.ascontiguousarray(raw, raw.dtype.newbyteorder("="))
    stored = Packing(packing.gain, packing.offset, packing.special, packing.unsigned)
    if raw.dtype.kind == "f":
        codes, special = _float_codes(raw, stored)
    else:
        codes, special = _integer_codes(raw, stored)
    gates = Gates(
        name=name,
        codes=codes,
        gain=packing.gain,
        offset=packing.offset,
        special=special,
        **described,
    )
    if NOT_SCANNED not in special and (padding := source._padding()) is not None:
        gates = gates.with_reason(NOT_SCANNED)
        mark = gates.codes.dtype.type(gates.special[NOT_SCANNED])
        gates = replace(gates, codes=np.where(padding, mark, gates.codes))
    yield gates


def _float_codes(raw: NDArray[Any], packing: Packing) -> tuple[NDArray[Any], dict[str, float]]:
    codes = np.array(raw, np.float64 if raw.itemsize > 4 else np.float32)
    with np.errstate(over="ignore"):
        stated = {r: float(codes.dtype.type(c[0])) for r, c in packing.special.items() if c}
    masks = packing.missing(raw)
    # A code with two reasons has neither for certain.
    if shared := [r for r, code in stated.items() if list(stated.values()).count(code) > 1]:
        blank = np.logical_or.reduce([masks.pop(reason) for reason in shared])
        masks[MISSING] = masks.get(MISSING, False) | blank
        stated = {MISSING: stated[shared[0]]} | {r: c for r, c in stated.items() if r not in shared}
    return _marked(codes, masks, stated)


def _integer_codes(raw: NDArray[Any], packing: Packing) -> tuple[NDArray[Any], dict[str, float]]:
    codes = packing.codes(raw) if raw.dtype.kind != "b" else raw.view(np.uint8)
    limits = np.iinfo(codes.dtype)
    special: dict[str, float] = {}
    for reason, stated in packing.special.items():
        for code in stated:
            if not math.isfinite(code) or code != int(code):
                continue
            code = int(code) + (1 << limits.bits if code < 0 and packing.unsigned else 0)
            if code in special.values():
                # A code with two reasons has neither for certain.
                first = next(name for name, known in special.items() if known == code)
                if first != reason:
                    special[MISSING] = special.get(MISSING, special[first])
                    if special[MISSING] == code and first != MISSING:
                        del special[first]
            elif reason in special and limits.min <= code <= limits.max:
                codes = np.where(codes == code, codes.dtype.type(special[reason]), codes)
            elif limits.min <= code <= limits.max:
                special[reason] = code
    return codes, special


def _marked(
    values: NDArray[Any],
    masks: Mapping[str, NDArray[np.bool_]],
    wanted: Mapping[str, float] | None = None,
) -> tuple[NDArray[Any], dict[str, float]]:
    """Floats, overwritten with a finite code for each reason in place of NaN."""
    masks = dict(masks)
    blank = np.zeros(values.shape, bool)
    for mask in masks.values():
        blank |= mask
    if (unexplained := np.isnan(values) & ~blank).any():
        masks[MISSING] = masks.get(MISSING, False) | unexplained
    values[blank] = np.nan
    special: dict[str, float] = {}
    for reason, mask in masks.items():
        if mask.any() or reason in (wanted or ()):
            choices = chain([(wanted or {}).get(reason, math.nan)], count(_FLOAT_FILL, -1))
            special[reason] = next(
                float(code)
                for code in choices
                if math.isfinite(code) and code not in special.values() and code not in values
            )
            values[mask] = special[reason]
    return values, special


def settle(
    parts: Sequence[Gates],
    reasons: Iterable[str],
    dtype: Any,
    usual: Mapping[str, float] | None = None,
) -> tuple[np.dtype[Any], dict[str, float]]:
    """A code for each reason that is no value in any part, and a type that holds them all.

    The parts' own codes come first, then the `usual` ones. The type grows if no code is free.
    """
    dtype = np.dtype(dtype)
    special: dict[str, float] = {}

    def is_free(code: float) -> bool:
        if dtype.kind == "f":
            fits = abs(code) <= np.finfo(dtype).max and float(dtype.type(code)) == code
        else:
            fits = np.iinfo(dtype).min <= code <= np.iinfo(dtype).max and abs(code) <= _MOST_EXACT
        return (
            bool(fits)
            and code not in special.values()
            and not any(code not in p.special.values() and code in p.distinct for p in parts)
        )

    reasons = list(dict.fromkeys(reasons))
    for reason in reasons:
        own = (part.special[reason] for part in parts if reason in part.special)
        if (code := next(filter(is_free, own), None)) is not None:
            special[reason] = code
    for reason in (reason for reason in reasons if reason not in special):
        liked = [usual[reason]] if usual and reason in usual else []
        while (code := next(filter(is_free, chain(liked, _spare(parts, dtype))), None)) is None:
            dtype = np.dtype(f"{dtype.kind}{2 * dtype.itemsize}" if dtype.itemsize < 8 else "f8")
        special[reason] = code
    return dtype, {reason: special[reason] for reason in reasons}


def _spare(parts: Sequence[Gates], dtype: np.dtype[Any]) -> Iterator[int]:
    """Codes beyond all the values, so that a reader's valid range can leave them out."""
    if dtype.kind == "f":
        return count(_FLOAT_FILL, -1)
    limits = np.iinfo(dtype)
    used = [int(code) for part in parts if part.valid.size for code in part.valid[[0, -1]]]
    least, most = max(limits.min, -_MOST_EXACT), min(limits.max, _MOST_EXACT)
    below, above = range(least, min(used, default=1)), range(most, max(used, default=0), -1)
    return chain(above, below) if dtype.kind == "u" else chain(below, above)


def slots_for(gates: Gates, format: str) -> tuple[str, ...]:
    """A format's names that mean this very quantity, best first."""
    names = gates.identity.row.names.get(format, ())
    corrected = tuple(name for name in names if name.upper() in CORRECTED_NAMES)
    usual = tuple(name for name in names if name not in corrected)
    if gates.identity.is_corrected or not usual:
        # Alone, it takes the name that other readers look for.
        return corrected + usual if gates.is_beside_uncorrected else usual + corrected
    return usual
