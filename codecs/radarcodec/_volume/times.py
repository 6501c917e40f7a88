"""Telling the times of rays from the placeholders that writers leave in their stead."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Times = NDArray[np.datetime64]

LOCAL_TIME_ZONE = "local_time_zone"
"""The key that a volume has while its clock is not known to be UTC."""

_DAY = np.timedelta64(1, "D")
# A pause in a long sweep is not far: that takes so many times the span of most of its rays.
_SPANS = 20
# Zeros, and numbers with all bits set, give dates at and beyond these.
_EARLIEST, _LATEST = np.datetime64("1940-01-01", "us"), np.datetime64("2100-01-01", "us")
_EPOCH = np.datetime64(0, "us")
_NO_TIME = np.datetime64("NaT", "us")


def _believable(times: Times) -> Times:
    return times[(times > _EARLIEST) & (times < _LATEST) & (np.abs(times - _EPOCH) > 2 * _DAY)]


def _middle(times: Times) -> np.datetime64:
    middle: np.datetime64 = np.sort(times)[(len(times) - 1) // 2]
    return middle


def sweep_moment(times: Times, *stated: np.datetime64 | None) -> np.datetime64 | None:
    """When the sweep was, by most of its rays and the other instants that the file states.

    The rays outweigh one such instant, and two that agree outweigh the rays. None if nothing
    gives a believable date.
    """
    rays = _believable(np.asarray(times, "M8[us]").ravel())
    others = _believable(np.array([at for at in stated if at is not None], "M8[us]"))
    witnesses = [(_middle(rays), 0.5)] if rays.size else []
    witnesses += [(instant, 1.0) for instant in others]

    def support(moment: np.datetime64) -> float:
        near = ~is_far(np.append(np.array([at for at, _ in witnesses]), rays), moment)
        votes = [weight for _, weight in witnesses]
        # Any rays near a moment are one more vote for it, even if most are elsewhere.
        return float(np.dot(near[: len(votes)], votes) + near[len(votes) :].any())

    return max((moment for moment, _ in witnesses), key=support, default=None)


def is_far(times: Times, moment: np.datetime64 | None) -> NDArray[np.bool_]:
    """Which of these cannot be of the sweep that took place at `moment`."""
    times = np.asarray(times, "M8[us]")
    if moment is None:
        return np.zeros(times.shape, bool)
    distance = np.abs(times - moment)
    near = np.sort(distance[distance < 366 * _DAY])
    spread = near[(len(near) - 1) // 2] if len(near) > 2 and near[0] < _DAY else 0 * _DAY
    return np.asarray(distance > max(_DAY, _SPANS * spread))


def without_placeholders(times: Times, *stated: np.datetime64 | None) -> Times:
    """NaT for each time far outside the sweep. If there is none, the very array that was given."""
    if not times.size:
        return times
    # The usual case, decided in one pass: a NaT makes the comparisons false.
    first, last = times.min(), times.max()
    if last - first < _DAY and all(at is None or abs(at - first) < _DAY for at in stated):
        return times
    far = is_far(times, sweep_moment(times, *stated))
    return np.where(far, _NO_TIME, times) if far.any() else times
