# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

MOST_NOTES = 50


NOTE_VALUES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MOMENT_CODES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1"), 2: np.dtype(">u2")}


MOMENT_CODES_SPECIAL = {0: "missing"}


def moment_codes(raw: Any) -> Any:
    """Unit: dBZ."""
    return raw / 2 - 32


def moment_codes_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 2
    raw -= 32
    return raw


def ray_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536
