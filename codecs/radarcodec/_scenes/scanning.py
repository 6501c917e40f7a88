"""The ways in which scans differ whatever their format: angles, counts, gates and fields."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Protocol, TypeVar

import numpy as np

from radarcodec._scenes.sweeps import Array, SceneSweep, Weather
from radarcodec.runtime.errors import RadarCodecError, suggest

_Option = TypeVar("_Option")

SECONDS_PER_SWEEP = 20
PPI, SECTOR, RHI, VERTICAL = "azimuth_surveillance", "sector", "rhi", "vertical_pointing"
VARIATIONS = {
    "anticlockwise": "the antenna turns anticlockwise",
    "start-off-north": "the first ray is not the one after north",
    "uneven-azimuths": "the rays are unevenly spaced",
    "wandering-elevation": "the rays of a sweep differ in elevation",
    "below-horizon": "the lowest elevation is negative",
    "falling-elevations": "the highest sweep comes first",
    "repeated-elevation": "two sweeps have the same fixed angle",
    "mixed-modes": "the last sweep has a mode of its own",
    "ray-counts": "the sweeps differ in their count of rays",
    "gate-counts": "the sweeps differ in their count of gates",
    "gate-lengths": "the sweeps differ in gate length",
    "range-start": "the first gate begins away from the radar",
    "range-starts": "the sweeps differ in where the first gate begins",
    "nyquist-velocities": "the sweeps differ in Nyquist velocity",
    "field-sets": "the sweeps differ in their fields",
    "reversed-fields": "reflectivity is the last field",
    "field-orders": "the sweeps differ in the order of their fields",
}
# Sums of these are exact in 32-bit floats and in sixty-fourths of a degree.
_WOBBLE = np.array([0, 1, -1, 2, 0, -2, 1]) / 16


class _Scene(Weather, Protocol):
    sweeps: int
    rays: int
    gates: int
    quantities: Sequence[str]
    start: datetime
    _nyquist_velocity: float

    def choose(self, topic: str, options: Sequence[_Option]) -> _Option: ...

    def _elevation(self, step: int) -> float: ...


@dataclass
class Scanning:
    scene: _Scene
    variations: Collection[str]
    modes: Sequence[str]
    gate_lengths: Sequence[float]

    def sweeps(self) -> list[SceneSweep]:
        for name in set(self.variations) - VARIATIONS.keys():
            raise RadarCodecError(f"a scan has no variation {name!r}; {suggest(name, VARIATIONS)}")
        return [self._sweep(index) for index in range(self.scene.sweeps)]

    def _has(self, name: str, provided: bool = True) -> bool:
        return provided and name in self.variations and self.scene.has(name, VARIATIONS[name])

    def _sweep(self, index: int) -> SceneSweep:
        scene, mode = self.scene, self._mode(index)

        def turn(name: str, provided: bool = True) -> int:
            """Each sweep differs from the one before, and the second is the one with the most."""
            return (0, 1, -1)[index % 3] if self._has(name, provided and index > 0) else 0

        rays = max(scene.rays + 3 * turn("ray-counts"), 2)
        length = scene.choose("gate length", self.gate_lengths)
        start = 2250 * self._has("range-start") + 500 * (turn("range-starts") % 3)
        elapsed = (index * rays + np.arange(rays)) * SECONDS_PER_SWEEP * 1_000_000 // rays
        quantities = list(scene.quantities)
        is_several = len(quantities) > 1
        if self._has("field-sets", is_several and scene.sweeps > 1):
            del quantities[index % 2 - 1]
        if self._has("reversed-fields", is_several) != bool(turn("field-orders", is_several)):
            quantities.reverse()
        return SceneSweep(
            index=index,
            mode=mode,
            **self._pointing(index, mode, rays),
            time=np.datetime64(scene.start.replace(tzinfo=None), "us") + elapsed,
            seconds_per_ray=SECONDS_PER_SWEEP / rays,
            gates=max(scene.gates + 3 * turn("gate-counts"), 2),
            gate_length=length * (1, 2, 4)[turn("gate-lengths")],
            range_start=start,
            nyquist_velocity=scene._nyquist_velocity + (0, 5.25, 1.5)[turn("nyquist-velocities")],
            quantities=quantities,
            _weather=scene,
        )

    def _mode(self, index: int) -> str:
        mode = self.scene.choose("sweep mode", self.modes)
        if self._has("mixed-modes", len(self.modes) > 1 and 0 < index == self.scene.sweeps - 1):
            return self.modes[self.modes.index(mode) - 1]
        return mode

    def _pointing(self, index: int, mode: str, rays: int) -> dict[str, Any]:
        is_several = self.scene.sweeps > 1
        step = index - (index > 0 and self._has("repeated-elevation", mode != VERTICAL))
        if self._has("falling-elevations", is_several and mode in (PPI, SECTOR)):
            step = self.scene.sweeps - 1 - step
        lowered = self._has("below-horizon", mode != VERTICAL)
        is_clockwise = not self._has("anticlockwise", mode != RHI)
        shares = (np.arange(rays) + 0.5) / rays
        if mode == RHI:
            fixed = (200.5 + 40 * step) % 360
            azimuth, elevation = np.full(rays, fixed), _in_eighths(shares * 90) - 4 * lowered
        else:
            fixed = 90 if mode == VERTICAL else self.scene._elevation(step) - lowered
            azimuth = self._azimuths(index, mode, shares)[:: 1 if is_clockwise else -1]
            wanders = self._has("wandering-elevation", mode != VERTICAL)
            elevation = fixed + np.resize(np.roll(_WOBBLE, -1), rays) * wanders
        angles = {"azimuth": azimuth, "elevation": elevation}
        return angles | {"fixed_angle": float(fixed), "is_clockwise": is_clockwise}

    def _azimuths(self, index: int, mode: str, shares: Array) -> Array:
        rays, is_off_north = len(shares), self._has("start-off-north")
        if mode == SECTOR:
            # One that starts off north passes it.
            azimuths = (330 if is_off_north else 0) + _in_eighths(shares * 90)
        else:
            first = (1 + index + rays // 3) * is_off_north
            azimuths = np.roll((np.arange(rays) + 0.5) * 360 / rays, -first)
        if self._has("uneven-azimuths"):
            azimuths = azimuths + np.resize(_WOBBLE, rays) * max(90 // rays, 0.25)
        return azimuths % 360


def _in_eighths(angles: Array) -> Array:
    return np.round(angles * 8) / 8 + 1 / 32
