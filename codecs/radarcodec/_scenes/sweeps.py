"""One sweep of a scene, and its echoes as codes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

Array = NDArray[np.float64]

# The values that a packing of each quantity must hold.
SPANS = {
    "DBZH": (-10.0, 70.0),
    "VRADH": (-26.0, 26.0),
    "WRADH": (0.0, 12.0),
    "ZDR": (-3.0, 6.0),
    "RHOHV": (0.2, 1.0),
    "PHIDP": (0.0, 180.0),
    "KDP": (-1.0, 8.0),
}
_OTHER_SPAN = (1.0, 20.0)


def span_of(quantity: str) -> tuple[float, float]:
    return SPANS.get(quantity, _OTHER_SPAN)


def round_step(quantity: str) -> float:
    """A step with which signed 16-bit codes hold the quantity, and need no offset."""
    return {"RHOHV": 1e-4, "PHIDP": 0.02}.get(quantity, 0.01)


class Weather(Protocol):
    def has(self, name: str, words: str) -> bool: ...

    def _echoes(self, sweep: SceneSweep, quantity: str) -> Array: ...


@dataclass(frozen=True, eq=False)
class Coded:
    """A field's codes by ray and gate, and what they stand for."""

    codes: NDArray[Any]
    values: Array
    """NaN where a code is special."""
    reasons: Mapping[str, NDArray[Any]]
    """Where each reason holds. NaN means that a reader may say either."""


@dataclass(frozen=True, eq=False, kw_only=True)
class SceneSweep:
    """`dataclasses.replace` gives it other gates, for a field that has its own."""

    index: int
    mode: str
    """As CfRadial names it."""
    fixed_angle: float
    azimuth: Array
    """Degrees at the centre of each ray, in the order of scanning."""
    elevation: Array
    is_clockwise: bool
    time: NDArray[np.datetime64]
    """When each ray begins."""
    seconds_per_ray: float
    gates: int
    gate_length: float
    range_start: float
    """Metres to where the first gate begins."""
    nyquist_velocity: float
    quantities: Sequence[str]
    """By their ODIM names."""
    _weather: Weather = field(repr=False)

    @property
    def rays(self) -> int:
        return len(self.azimuth)

    def datetime(self, ray: int = 0) -> datetime:
        moment: datetime = self.time[ray].item()
        return moment.replace(tzinfo=UTC)

    def ranges(self) -> Array:
        """Metres to the centre of each gate."""
        return self.range_start + (np.arange(self.gates, dtype=np.float64) + 0.5) * self.gate_length

    def echoes(self, quantity: str) -> Array:
        """Values by ray and gate, NaN where there is none."""
        return self._weather._echoes(self, quantity)

    def coded(
        self,
        quantity: str,
        gain: ArrayLike,
        offset: ArrayLike,
        dtype: DTypeLike,
        special: Mapping[str, float],
        valid: tuple[int, int] | None = None,
    ) -> Coded:
        """The echoes as codes that stand for `code * gain + offset`.

        `special` has the code of each reason for an empty gate, the usual one first. Without any,
        every gate has a value. `valid` narrows the codes of values. A gain or an offset that
        changes between rays is a column.
        """
        kind: np.dtype[Any] = np.dtype(dtype)
        echoes = self.echoes(quantity)
        is_empty = np.isnan(echoes) & bool(special)
        codes = (np.where(np.isnan(echoes), span_of(quantity)[0], echoes) - offset) / np.array(gain)
        if kind.kind in "iu":
            limits = valid or (np.iinfo(kind).min, np.iinfo(kind).max)
            codes = self._whole(codes, is_empty, limits, set(special.values()))
        codes = codes.astype(kind)
        values = np.where(is_empty, np.nan, codes.astype(np.float64) * gain + offset)
        reasons = self._shared_out(is_empty, list(special))
        for reason, mask in reasons.items():
            codes[mask] = special[reason]
        return Coded(codes, values, reasons)

    def _whole(
        self, exact: Array, is_empty: NDArray[np.bool_], limits: tuple[int, int], taken: set[float]
    ) -> Array:
        low, high = limits
        while low in taken:
            low += 1
        while high in taken:
            high -= 1
        codes: Array = np.clip(np.round(exact), low, high)
        if self._weather.has("extreme-codes", "gates hold the lowest and the highest codes"):
            # Those in the middle are where a wrong sign begins to show.
            places = np.flatnonzero(~is_empty)[::2]
            extremes = [high, low, (low + high) // 2 + 1, high - 1, low + 1]
            codes.flat[places[: len(extremes)]] = extremes[: len(places)]
        for code in sorted(taken):
            codes[codes == code] += 1
        return codes

    def _shared_out(
        self, is_empty: NDArray[np.bool_], reasons: Sequence[str]
    ) -> dict[str, NDArray[np.bool_]]:
        has = self._weather.has
        given = [*reasons[:1]]
        given += [own for own in reasons[1:] if has(f"{own}-gates", f"gates are marked {own}")]
        turn = (np.cumsum(is_empty).reshape(is_empty.shape) - 1) % max(len(given), 1)
        return {
            own: is_empty & (turn == (given.index(own) if own in given else -1)) for own in reasons
        }
