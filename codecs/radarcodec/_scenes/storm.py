"""A synthetic supercell in light rain, which `radarcodec sample` writes in every format."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import UTC, datetime
from typing import TypeVar

import numpy as np

from radarcodec._scenes.features import Feature
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Array, SceneSweep

_Option = TypeVar("_Option")
_ELEVATIONS = (0.5, 1.5, 3.4)
_EFFECTIVE_EARTH_KM = 8494.0


class Storm(Scene):
    sweeps, rays, gates = len(_ELEVATIONS), 360, 400
    quantities = ("DBZH", "VRADH", "WRADH", "ZDR", "RHOHV", "PHIDP", "KDP")
    start = datetime(2024, 6, 1, 8, 0, tzinfo=UTC)
    _nyquist_velocity = 26.4

    def __init__(self) -> None:
        self._fields = [_supercell(sweep) for sweep in self.scan()]

    def site(self, below_sea: bool = True) -> tuple[float, float, int]:
        return 30.0, 115.0, 120

    def _among(self, options: Mapping[Feature, _Option]) -> _Option:
        return next(iter(options.values()))

    def _elevation(self, step: int) -> float:
        return _ELEVATIONS[step]

    def _echoes(self, sweep: SceneSweep, quantity: str) -> Array:
        return self._fields[sweep.index][quantity][: sweep.rays, : sweep.gates]


def _supercell(sweep: SceneSweep) -> dict[str, Array]:
    """Values by quantity, NaN below the noise. The same on every call."""
    elevation, nyquist = sweep.fixed_angle, sweep.nyquist_velocity
    random = np.random.default_rng(round(elevation * 100))
    noise = random.standard_normal((5, sweep.rays, sweep.gates))
    bearing = np.radians(sweep.azimuth)[:, None]
    slant = sweep.ranges() / 1000
    ground = slant * np.cos(np.radians(elevation))
    east, north = ground * np.sin(bearing), ground * np.cos(bearing)
    height = slant * np.sin(np.radians(elevation)) + slant**2 / (2 * _EFFECTIVE_EARTH_KM)

    def cell(x: float, y: float, long: float, short: float) -> Array:
        along = (east - x + north - y) / np.sqrt(2)
        across = (north - y - east + x) / np.sqrt(2)
        return np.asarray(np.exp(-((along / long) ** 2) - (across / short) ** 2))

    core = np.maximum(cell(28, 22, 17, 9), 0.85 * cell(20, 10, 4, 6))
    rain = np.maximum(0.55 * cell(-35, -5, 45, 14), 0.7 * cell(5, -42, 10, 8))
    dbz = 72 * np.maximum(core, rain) - 12 - 0.8 * height + 1.2 * noise[0]

    # A south-westerly that strengthens with height, and a vortex at the hook.
    spin = 9 * cell(22, 12, 5, 5)
    wind_east = 8 + 1.5 * height - spin * (north - 12)
    wind_north = 6 + height + spin * (east - 22)
    radial = wind_east * np.sin(bearing) + wind_north * np.cos(bearing) + 0.5 * noise[1]

    kdp = np.clip(dbz - 35, 0, None) ** 2 / 220
    fields = {
        "DBZH": dbz,
        "VRADH": (radial + nyquist) % (2 * nyquist) - nyquist,
        "WRADH": np.abs(1.2 + 0.5 * spin + 0.3 * noise[2]),
        "ZDR": np.clip(dbz - 15, 0, None) / 14 + 0.2 * noise[3],
        "RHOHV": 0.995 - 0.05 * core**4 - 0.004 * np.abs(noise[4]),
        "PHIDP": 20 + 2 * np.cumsum(kdp, axis=1) * sweep.gate_length / 1000 + noise[4],
        "KDP": kdp,
    }
    echo = dbz > np.maximum(20 * np.log10(slant) - 38, -5)
    return {name: np.where(echo, values, np.nan) for name, values in fields.items()}
