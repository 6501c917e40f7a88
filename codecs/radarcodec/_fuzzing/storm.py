"""A synthetic supercell in light rain, which `radarcodec sample` writes in every format."""

from __future__ import annotations

from datetime import UTC, datetime, timedelta

import numpy as np
from numpy.typing import NDArray

LATITUDE, LONGITUDE, ALTITUDE = 30.0, 115.0, 120
START = datetime(2024, 6, 1, 8, 0, tzinfo=UTC)
ELEVATIONS = (0.5, 1.5, 3.4)
RAYS, GATES, GATE_LENGTH = 360, 400, 250
SECONDS_PER_SWEEP = 20
NYQUIST = 26.4

_EFFECTIVE_EARTH_KM = 8494.0

Array = NDArray[np.float64]


def azimuths() -> Array:
    return (np.arange(RAYS, dtype=np.float64) + 0.5) * 360 / RAYS


def ray_time(sweep: int, ray: int) -> datetime:
    return START + timedelta(seconds=SECONDS_PER_SWEEP * (sweep + ray / RAYS))


def sweep(elevation: float, gate_length: float = GATE_LENGTH) -> dict[str, Array]:
    """(rays, gates) values by ODIM quantity, NaN below the noise. The same on every call."""
    noise = np.random.default_rng(round(elevation * 100)).standard_normal((5, RAYS, GATES))
    bearing = np.radians(azimuths())[:, None]
    slant = (np.arange(GATES) + 0.5) * gate_length / 1000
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
        "VRADH": (radial + NYQUIST) % (2 * NYQUIST) - NYQUIST,
        "WRADH": np.abs(1.2 + 0.5 * spin + 0.3 * noise[2]),
        "ZDR": np.clip(dbz - 15, 0, None) / 14 + 0.2 * noise[3],
        "RHOHV": 0.995 - 0.05 * core**4 - 0.004 * np.abs(noise[4]),
        "PHIDP": 20 + 2 * np.cumsum(kdp, axis=1) * gate_length / 1000 + noise[4],
        "KDP": kdp,
    }
    echo = dbz > np.maximum(20 * np.log10(slant) - 38, -5)
    return {name: np.where(echo, values, np.nan) for name, values in fields.items()}
