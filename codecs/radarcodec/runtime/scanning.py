"""What the angles of a run of rays show. In a sweep one angle is held and the other is scanned."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from radarcodec.runtime.angles import Angles, circular_median, turn

_FEWEST_RAYS = 4
_FEWEST_AT_A_LEVEL = 3
# In degrees: how far rays stray from an angle that is held, and from one of several levels.
_WOBBLE = 1.0
_LEVEL = 0.12
_LEAST_SCAN = 5.0
_LONGEST_STEP = 45.0
_SECTORS = 12


def _offsets(angles: ArrayLike) -> tuple[float, Angles]:
    """The middle direction, and how far each known angle is from it."""
    known = np.ravel(np.asarray(angles, np.float64))
    known = known[np.isfinite(known)]
    middle = circular_median(known) if known.size >= _FEWEST_RAYS else np.nan
    return middle, turn(known - middle)


def held_angle(angles: ArrayLike) -> float:
    """The angle that four rays in five keep; NaN if there is none, or too few rays to tell."""
    middle, offsets = _offsets(angles)
    is_held = np.count_nonzero(np.abs(offsets) <= _WOBBLE) >= 0.8 * offsets.size
    return middle if is_held else np.nan


def spread(angles: ArrayLike) -> float:
    """The degrees that they span, without the outermost twentieth at each end."""
    middle, offsets = _offsets(angles)
    if np.isnan(middle):
        return np.nan
    ordered, outermost = np.sort(offsets), offsets.size // 20
    return float(ordered[-1 - outermost] - ordered[outermost])


def sweeps_in(held: ArrayLike, scanned: ArrayLike) -> int:
    """How many times the rays cover the same scanned angles. In doubt, once."""
    kept, moved = np.broadcast_arrays(np.asarray(held, np.float64), np.asarray(scanned, np.float64))
    known = np.isfinite(kept) & np.isfinite(moved)
    if np.count_nonzero(known) < 2 * _FEWEST_AT_A_LEVEL:
        return 1
    kept, moved = turn(kept[known] - kept[known][0]), moved[known]
    if 80 < turn(moved).max() < 100 and np.ptp(turn(moved)) < 120:
        # An RHI that passes the zenith may go on at the opposite azimuth.
        is_opposite = np.abs(kept) > 180 - _WOBBLE
        kept, moved = np.where(is_opposite, 0, kept), np.where(is_opposite, 180 - moved, moved)
    steps = turn(np.diff(moved))
    path = np.append(0, np.cumsum(steps))
    path -= path.min()
    if path.max() < _LEAST_SCAN:
        return 1
    is_in_order = np.count_nonzero(np.abs(steps) <= _LONGEST_STEP) >= 0.9 * steps.size
    return max(_passes(path) if is_in_order else 1, _levels(kept, path))


def _passes(path: Angles) -> int:
    """Whole turns, or else crossings from one end of a sector to the other."""
    extent = path.max()
    if extent > 360:
        return int(extent / 360 + 0.3)
    side = np.rint(2 * path / extent - 1)
    at_ends = np.flatnonzero(side)
    rays_between = (np.diff(at_ends) - 1)[np.diff(side[at_ends]) != 0]
    # An antenna that only returns to its start does so in far fewer rays.
    return max(int(np.count_nonzero(rays_between > max(1, 0.6 * rays_between.max()))), 1)


def _levels(held: Angles, path: Angles) -> int:
    """Distinct held angles, each with much the same scan. The rays may be in any order."""
    if np.ptp(held) <= 2 * _LEVEL:
        return 1
    order = np.argsort(held)
    held = held[order]
    sectors = (path % 360 * _SECTORS / min(path.max() + 1, 360)).astype(int)[order]

    def around(reach: float) -> tuple[np.ndarray, np.ndarray]:
        return held.searchsorted(held - reach), held.searchsorted(held + reach, "right")

    (starts, stops), (wide_starts, wide_stops) = around(_LEVEL), around(2 * _LEVEL)
    counts = stops - starts
    # Noise and ramps have as many rays beside a level as at it.
    is_level = wide_stops - wide_starts <= 1.2 * counts
    is_level &= counts >= max(_FEWEST_AT_A_LEVEL, counts.max() / 4)
    scans, end = [], 0
    for ray in np.flatnonzero(is_level).tolist():
        if ray >= end:
            scans.append(set(sectors[starts[ray] : stops[ray]].tolist()))
            end = wide_stops[ray]
    widest = max(scans, key=len, default=set())
    shared = max(_FEWEST_AT_A_LEVEL, 0.7 * len(widest))
    return max(sum(len(scan & widest) >= shared for scan in scans), 1)
