"""Codes for the formats in which a value is (code - zero) / scale, all in whole numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.gates import Gates
from radarcodec._convert.report import Report

_ROUND_SCALES = sorted(step * 10**power for power in range(5) for step in (1, 2, 5))
_BINARY_SCALES = [2**power for power in range(2, 15)]
# A gain such as 0.01 in float32 leaves values this far, relatively, from those that were meant.
_BLUR = 3e-7


@dataclass(frozen=True)
class Limits:
    """The codes that can be values, and the greatest scale and zero."""

    lowest: int
    highest: int
    scale: int
    zero: int


@dataclass(frozen=True)
class Grid:
    scale: int
    zero: int
    is_exact: bool


def _values(parts: Sequence[Gates]) -> NDArray[np.float64]:
    found = np.concatenate([part.decode(part.valid) for part in parts]).astype(np.float64)
    return found[np.isfinite(found)]


def grid_for(parts: Sequence[Gates], limits: Limits) -> Grid:
    """Their own packing if it fits, else one that keeps the values, else the finest that fits."""
    values = _values(parts)
    ends = (float(values.min()), float(values.max())) if values.size else (0.0, 0.0)
    blur = _BLUR * (np.abs(values) + max(abs(part.offset) for part in parts))
    for scale in _scales(parts):
        zero = _zero(ends, scale, -parts[0].offset * scale, limits, bool(values.size))
        if zero is not None and all(
            (np.abs(np.rint(values[:n] * scale) / scale - values[:n]) <= blur[:n]).all()
            for n in (64, None)  # A few values rule out most scales.
        ):
            return Grid(scale, zero, is_exact=True)
    for scale in reversed(_ROUND_SCALES):
        if (zero := _zero(ends, scale, 0, limits, True)) is not None:
            return Grid(scale, zero, is_exact=False)
    return Grid(1, int(np.clip(limits.lowest - ends[0], 0, limits.zero)), is_exact=False)


def _scales(parts: Sequence[Gates]) -> Iterator[int]:
    steps = {number for part in parts for number in (part.gain, part.offset)}
    if all(part.codes.dtype.kind != "f" for part in parts) and all(map(math.isfinite, steps)):
        inverses = [1 / abs(part.gain) for part in parts if part.gain]
        yield math.lcm(*(max(round(inverse), 1) for inverse in inverses))
        yield math.lcm(*(Fraction(step).limit_denominator(1 << 15).denominator for step in steps))
    yield from sorted([*_ROUND_SCALES, *_BINARY_SCALES])


def _zero(
    ends: tuple[float, float], scale: int, own: float, limits: Limits, has_values: bool
) -> int | None:
    """The source's code for zero if that serves, or else the least that does."""
    if scale > limits.scale or not abs(ends[0] * scale) + abs(ends[1] * scale) < 1e9:
        return None
    least, most = 0, limits.zero
    if has_values:
        least = max(least, limits.lowest - round(ends[0] * scale))
        most = min(most, limits.highest - round(ends[1] * scale))
    if least > most:
        return None
    return round(own) if least <= own <= most else least


def quantise(
    gates: Gates, grid: Grid, limits: Limits, special: Mapping[str, int], other: int, report: Report
) -> NDArray[np.int32]:
    """The codes on that grid. `other` is the code of each reason that `special` lacks."""
    values = gates.decode(gates.distinct).astype(np.float64)
    is_value = np.isin(gates.distinct, gates.valid)
    with np.errstate(over="ignore", invalid="ignore"):
        exact = np.rint(values * grid.scale) + grid.zero
    fits = is_value & (exact >= limits.lowest) & (exact <= limits.highest)
    table = np.where(fits, exact, other).astype(np.int32)
    for reason in gates.reasons:
        table[gates.distinct == gates.special[reason]] = special.get(reason, other)
    if (lost := gates.distinct[is_value & ~fits]).size:
        message = "{} gates hold values beyond what the target can store"
        report.total("dropped", gates.name, message, int(np.isin(gates.codes, lost).sum()))
    read = ((exact[fits] - grid.zero) / grid.scale).astype(np.float32)
    error = float(np.abs(read - values[fits]).max(initial=0))
    if not grid.is_exact:
        message = f"values change by up to {{}} {gates.units or 1}".removesuffix(" 1")
        report.worst("requantised", gates.name, message, error)
    elif error:
        message = "its codes are read in float32, which moves values by up to {}"
        report.worst("repacked", gates.name, message, error)
    elif not np.array_equal(table[fits], gates.distinct[fits]):
        report.note("repacked", gates.name, "it gets other codes for the same values")
    return _looked_up(gates, table)


def _looked_up(gates: Gates, table: NDArray[np.int32]) -> NDArray[Any]:
    codes = gates.codes
    if codes.dtype.kind == "f" or codes.itemsize > 2:
        return table[np.searchsorted(gates.distinct, codes)]
    bits = np.dtype(f"u{codes.itemsize}")
    whole = np.zeros(256**codes.itemsize, np.int32)
    whole[gates.distinct.view(bits)] = table
    return whole.take(codes.view(bits))
