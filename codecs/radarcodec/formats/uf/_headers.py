"""The meaning of a Universal Format header, which CHILL's CU records share."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.binary.text import Charset
from radarcodec_generated.uf import formulas

_NAMES = Charset(pad=b" ")

Position = tuple[float | None, float | None, float | None]


@lru_cache(maxsize=256)
def text_of(stored: bytes) -> str:
    return str(_NAMES.decode(stored, None))


def present(headers: Table, name: str) -> NDArray[np.float64]:
    """A column of the mandatory header, NaN where it holds that header's missing value."""
    stored, missing = headers[name], headers["missing_value"]
    # Some writers leave the missing value at 0, which is also an ordinary angle.
    numbers = stored.astype(np.float64)
    if np.count_nonzero(marked := stored == missing):
        numbers[marked & (missing != 0)] = np.nan
    return numbers


def positions(headers: Table) -> NDArray[np.float64]:
    """Latitude, longitude and altitude of each header; NaN where it gives none."""
    latitude, longitude = (
        present(headers, f"{axis}_degrees")
        + present(headers, f"{axis}_minutes") / 60
        + seconds(present(headers, f"{axis}_seconds")) / 3600
        for axis, seconds in (
            ("latitude", formulas.mandatory_header_latitude_seconds),
            ("longitude", formulas.mandatory_header_longitude_seconds),
        )
    )
    found = np.stack([latitude, longitude, present(headers, "altitude")], axis=1)
    found[(found == 0).all(axis=1)] = np.nan
    return found


def sexagesimal(name: str, angles: NDArray[np.float64]) -> dict[str, NDArray[np.float64]]:
    """The words of latitudes or longitudes, by their names. Every part carries the sign."""
    per_second = round(1 / formulas.mandatory_header_latitude_seconds(1))
    minutes, seconds = np.divmod(np.rint(np.abs(angles) * 3600 * per_second), 60 * per_second)
    parts = {"degrees": minutes // 60, "minutes": minutes % 60, "seconds": seconds}
    return {f"{name}_{part}": values * np.sign(angles) for part, values in parts.items()}


def position_of(row: NDArray[np.float64]) -> Position:
    latitude, longitude, altitude = (None if value != value else value for value in row.tolist())
    return latitude, longitude, altitude


def gate_ranges(bodies: Table) -> tuple[NDArray[Any], NDArray[Any]]:
    """Metres to the centre of the first gate, and between gates."""
    first = formulas.field_body_start_range(bodies["start_range"].astype(np.float64))
    return first + bodies["centre_offset"], bodies["gate_spacing"].astype(np.float64)


def nyquist_speeds(bodies: Table, velocity_words: Table) -> NDArray[np.float64]:
    """For each field header; NaN in all but those of velocity."""
    speeds = np.full(len(bodies), np.nan)
    rows, stored = bodies.rows_owning(velocity_words), velocity_words["nyquist"]
    scale = bodies["scale"][rows].astype(np.float64)
    usable = (stored > 0) & (scale > 0)
    speeds[rows[usable]] = formulas.velocity_words_nyquist(stored[usable], scale[usable])
    return speeds
