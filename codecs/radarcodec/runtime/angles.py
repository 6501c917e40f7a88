"""Angles in degrees, for which 359 lies next to 0."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

Angles = NDArray[np.float64]


def turn(angles: ArrayLike) -> Angles:
    """The same directions, between -180 and 180."""
    return np.asarray((np.asarray(angles, np.float64) + 180) % 360 - 180)


def _together(angles: ArrayLike) -> Angles:
    """The known ones, moved by whole turns to lie within half a turn of their mean direction."""
    known = np.ravel(np.asarray(angles, np.float64))
    known = known[np.isfinite(known)]
    if not known.size or np.ptp(known) < 180:
        return known
    radians = np.radians(known)
    mean = np.degrees(np.arctan2(np.sin(radians).sum(), np.cos(radians).sum()))
    return np.asarray(known - 360 * np.rint((known - mean) / 360))


def _as_given(angle: float, angles: ArrayLike) -> float:
    """Negative only if some of the angles are, so that azimuths stay azimuths."""
    return angle if angle >= 0 or (np.asarray(angles) < 0).any() else angle % 360


def circular_median(angles: ArrayLike) -> float:
    """NaN if none is known."""
    known = _together(angles)
    return _as_given(float(np.median(known)), angles) if known.size else np.nan


def circular_mean(angles: ArrayLike) -> float:
    """NaN if none is known."""
    known = _together(angles)
    return _as_given(float(known.mean()), angles) if known.size else np.nan
