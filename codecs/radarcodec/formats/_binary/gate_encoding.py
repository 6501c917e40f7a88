"""From values to codes, where each ray may have a formula of its own."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.encoding import DoesNotFitError, Masks, encoded
from radarcodec.formats._binary.decoding import Decoder
from radarcodec.runtime.lookup import every_code
from radarcodec.runtime.packing import Packing

# So far out that the offset vanishes beside it, and the gain comes out correctly rounded.
_FAR_CODE = 2.0**100


class _Formula(Protocol):
    is_linear: bool
    takes: type[np.number[Any]]

    @property
    def decode(self) -> Callable[..., Any]: ...


class RayRule(NamedTuple):
    parameters: tuple[tuple[str, Any], ...]
    special: tuple[tuple[str, tuple[float, ...]], ...]
    dtype: np.dtype[Any]
    marks_good: bool
    """Only an odd code is a value."""


def linear_rule(decode: Callable[..., Any], given: Mapping[str, Any]) -> tuple[float, float] | None:
    """The gain and offset of a formula that only scales and shifts."""
    with np.errstate(all="ignore"):
        offset, far = decode(np.array([0.0, _FAR_CODE]), **given).tolist()
    gain = (far - offset) / _FAR_CODE
    if not gain or not math.isfinite(gain):
        return None
    if math.isclose(zero := -offset / gain, round(zero), abs_tol=1e-9):
        # So that the code for zero gives exactly that.
        offset = 0.0 - round(zero) * gain
    return gain, offset


def encoded_by_ray(
    name: str,
    values: NDArray[Any],
    reasons: Masks,
    rays: NDArray[np.intp],
    rules: Mapping[int, RayRule],
    formula: _Formula,
) -> Iterator[tuple[NDArray[np.bool_], NDArray[Any]]]:
    """For each rule, which of the values are in its rays, and their codes."""
    alike: dict[RayRule, list[int]] = {}
    for ray, rule in rules.items():
        alike.setdefault(rule, []).append(ray)
    for rule, own in alike.items():
        chosen = np.isin(rays, own)
        masks = {why: mask[chosen] for why, mask in reasons.items()}
        linear = linear_rule(formula.decode, dict(rule.parameters)) if formula.is_linear else None
        if linear and not rule.marks_good:
            packing, numbers = Packing(*linear, dict(rule.special)), values[chosen]
        else:
            packing = Packing(special=dict(rule.special))
            numbers = _nearest_codes(name, values[chosen], rule, formula)
        yield chosen, encoded(name, numbers, masks, packing, rule.dtype)


def _nearest_codes(name: str, values: NDArray[Any], rule: RayRule, formula: _Formula) -> Any:
    """By trying every code, for a formula that cannot be turned round. NaN stays NaN."""
    if rule.dtype.kind == "f" or rule.dtype.itemsize > 2:
        raise DoesNotFitError("it has no rule from values to codes", path=name)
    codes = every_code(rule.dtype)
    codes = codes[codes & 1 == 1] if rule.marks_good else codes
    special = tuple(code for _, own in rule.special for code in own)
    table = Decoder(formula.decode, rule.parameters, special, formula.takes).values(codes.copy())
    table, first = np.unique(np.where(np.isfinite(table), table, np.nan), return_index=True)
    table, codes = table[~np.isnan(table)].astype(np.float64), codes[first][~np.isnan(table)]
    if len(table) < 2:
        raise DoesNotFitError("it has no rule from values to codes", path=name)
    low, high = 1.5 * table[[0, -1]] - 0.5 * table[[1, -2]]
    if (wrong := (values < low) | (values > high)).any():
        problem = f"its packing has no code for {wrong.sum()} of the values, such as "
        problem += f"{values[wrong][0]:g}; it holds {table[0]:g} to {table[-1]:g}"
        raise DoesNotFitError(problem, path=name)
    nearest = np.searchsorted((table[1:] + table[:-1]) / 2, values)
    return np.where(np.isnan(values), np.nan, codes[nearest])
