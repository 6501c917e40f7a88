"""A synthetic supercell in light rain, which `radarcodec sample` writes in every format."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import TypeVar

import numpy as np

from radarcodec._scenes.scene import Array, Scene

_Option = TypeVar("_Option")
_ELEVATIONS = (0.5, 1.5, 3.4)
_EFFECTIVE_EARTH_KM = 8494.0


class Storm(Scene):
    sweeps, rays, gates, gate_length = len(_ELEVATIONS), 360, 400, 250
    site = (30.0, 115.0, 120)
    start = datetime(2024, 6, 1, 8, 0, tzinfo=UTC)
    nyquist_velocity = 26.4

    def __init__(self) -> None:
        self._fields = [_supercell(self, sweep) for sweep in range(self.sweeps)]
        self.quantities = list(self._fields[0])

    def choose(
        self, topic: str, options: Sequence[_Option], irregular: Sequence[_Option] = ()
    ) -> _Option:
        return options[0]

    def elevation(self, sweep: int) -> float:
        return _ELEVATIONS[sweep]

    def azimuths(self, sweep: int) -> Array:
        return (np.arange(self.rays, dtype=np.float64) + 0.5) * 360 / self.rays

    def echoes(self, sweep: int, quantity: str) -> Array:
        return self._fields[sweep][quantity]


def _supercell(scene: Scene, sweep: int) -> dict[str, Array]:
    """Values by quantity, NaN below the noise. The same on every call."""
    elevation, nyquist = scene.elevation(sweep), scene.nyquist_velocity
    random = np.random.default_rng(round(elevation * 100))
    noise = random.standard_normal((5, scene.rays, scene.gates))
    bearing = np.radians(scene.azimuths(sweep))[:, None]
    slant = scene.ranges() / 1000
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
        "PHIDP": 20 + 2 * np.cumsum(kdp, axis=1) * scene.gate_length / 1000 + noise[4],
        "KDP": kdp,
    }
    echo = dbz > np.maximum(20 * np.log10(slant) - 38, -5)
    return {name: np.where(echo, values, np.nan) for name, values in fields.items()}
