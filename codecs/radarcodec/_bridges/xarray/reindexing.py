"""`reindex_angle`: which ray stands at each of a set of even angles."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.xarray.memory import Rays
from radarcodec._volume.angles import circular_median, turn

NO_RAY = -1
_NEEDED = ("start_angle", "stop_angle", "angle_res")
_OPTIONAL = ("direction", "method", "tolerance")


def reindexed(rays: Rays, turning: str, given: Any) -> tuple[NDArray[np.intp], Rays]:
    """The row, or NO_RAY, at each angle in rising order; and the coordinates there."""
    angles, own = _even_angles(given), getattr(rays, turning)
    method, tolerance = given.get("method", "nearest"), given.get("tolerance")
    tolerance = given["angle_res"] / 2 if tolerance is None else tolerance
    distinct, firsts = np.unique(own, return_index=True)
    known = np.isfinite(distinct)
    index = xr.DataArray(distinct[known]).to_index()
    rows = np.full(len(angles), NO_RAY, np.intp)
    # A ray at 359.9 degrees may be the nearest to 0.
    for turns in (0, 360, -360):
        found = index.get_indexer(angles + turns, method=method, tolerance=tolerance)
        rows = np.where(rows == NO_RAY, np.append(firsts[known], NO_RAY)[found], rows)
    held = "azimuth" if turning == "elevation" else "elevation"
    others = getattr(rays, held)
    usual = circular_median(others) % 360 if held == "azimuth" else circular_median(others)
    coordinates = {turning: angles, held: np.append(others, usual)[rows]}
    return rows, Rays(**coordinates, time=_times(rays.time, own, angles, rows))


def _even_angles(given: Any) -> NDArray[np.float64]:
    if not isinstance(given, Mapping) or not {*_NEEDED} <= given.keys() <= {*_NEEDED, *_OPTIONAL}:
        raise TypeError(
            f"reindex_angle is a dictionary of {', '.join(_NEEDED)}, and optionally "
            f"{', '.join(_OPTIONAL)}; not {given!r}"
        )
    start, stop, step = (float(given[name]) for name in _NEEDED)
    direction = given.get("direction") or (1 if stop > start else -1)
    if not 0 < step <= abs(stop - start) < np.inf or direction not in (1, -1):
        raise ValueError(
            "reindex_angle needs an angle_res above 0 that fits between start_angle and "
            f"stop_angle, and a direction of 1 or -1; not {given!r}"
        )
    steps = np.arange(round(abs(stop - start) / step)) + 0.5
    return np.sort(start + int(direction) * step * steps)


def _times(
    times: NDArray[np.datetime64],
    own: NDArray[np.float64],
    angles: NDArray[np.float64],
    rows: NDArray[np.intp],
) -> NDArray[np.datetime64]:
    """An angle without a ray gets the time at which the antenna would have passed it."""
    found = np.append(np.asarray(times, "M8[us]"), np.datetime64("NaT", "us"))[rows]
    known, gaps = ~np.isnat(times) & np.isfinite(own), rows == NO_RAY
    if not (known.any() and gaps.any()):
        return found
    times, own = np.asarray(times, "M8[us]")[known], own[known]
    turned = turn(np.diff(own))
    paces = np.diff(times).astype(np.int64)[turned != 0] / turned[turned != 0]
    apart = turn(angles[gaps, None] - own)
    nearest = np.abs(apart).argmin(axis=1)
    later = apart[np.arange(len(nearest)), nearest] * (np.median(paces) if paces.size else 0)
    found[gaps] = times[nearest] + np.rint(later).astype("m8[us]")
    return found


def picked(values: NDArray[Any], rows: NDArray[np.intp]) -> NDArray[Any]:
    """These rows of a setting, which is blank at NO_RAY."""
    if (rows != NO_RAY).all():
        return values[rows]
    blank = {"U": "", "S": b"", "M": np.datetime64("NaT", "us")}.get(values.dtype.kind, np.nan)
    return np.concatenate([values, np.full((1, *values.shape[1:]), blank)])[rows]
