"""Rays as ODIM_H5 wants them (section 5.1): a full sweep runs clockwise from north, once."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.draft import Scan
from radarcodec._convert.report import Report
from radarcodec._volume.angles import Angles, apparent_mode, turn

_SAME = 1e-3
# In ray widths: from here a gap has room for a ray. In degrees: from here a sweep is a sector.
_GAP, _SECTOR_GAP = 1.75, 90
_MOST_RAYS = 36_000
EDGES = tuple(
    f"{name}_{end}" for name in ("azimuth", "elevation", "time") for end in ("start", "stop")
)


@dataclass(frozen=True)
class Arranged:
    scan: Scan
    product: str
    first_ray: int
    azimuth_edges: tuple[Angles, Angles]


def real_rays(scan: Scan) -> NDArray[np.bool_]:
    """Those that are not in transition, unless all are."""
    real = ~scan.in_transition
    return real if real.any() else ~real


def arrange(scan: Scan, report: Report) -> Arranged:
    product = _product(scan)
    read_as = {"RHI": "rhi", "RAY": "pointing", "AZIM": "sector"}.get(product)
    if product != "RHI" and abs(scan.fixed_angle - 90) < 0.5:
        read_as = "vertical_pointing"
    if scan.mode != (read_as := read_as or "azimuth_surveillance"):
        report.note("changed", scan.path, f"its mode, {scan.mode}, becomes {read_as}")
    if product == "SCAN":
        return _full_sweep(scan, report)
    # Clockwise even where the antenna is not, or xradar would turn the rays about.
    width = abs(typical_step(turn(np.diff(scan.azimuth)))) if product == "AZIM" else 0.0
    edges = stated_edges(scan, "azimuth") or (scan.azimuth - width / 2, scan.azimuth + width / 2)
    return Arranged(scan, product, _earliest(scan), (edges[0] % 360, edges[1] % 360))


def typical_step(steps: Angles) -> float:
    known = steps[np.isfinite(steps)]
    return float(np.median(known)) if known.size else 0.0


def stated_edges(scan: Scan, name: str) -> tuple[Angles, Angles] | None:
    """The source's, unless the centres have been changed since."""
    start, stop = (scan.metadata.get(f"{name}_{end}") for end in ("start", "stop"))
    if not (scan.is_per_ray(start) and scan.is_per_ray(stop)):
        return None
    start, stop = np.asarray(start, np.float64), np.asarray(stop, np.float64)
    if name == "time":
        centres = seconds_of(scan)
        error = np.where(np.isnan(centres), 0, (start + stop) / 2 - centres)
    else:
        error = turn(start + turn(stop - start) / 2 - getattr(scan, name))
    return (start, stop) if (np.abs(error) < _SAME).all() else None


def seconds_of(scan: Scan) -> NDArray[np.float64]:
    return np.asarray((scan.time - np.datetime64(0, "us")) / np.timedelta64(1, "s"))


def _gaps(azimuth: Angles) -> Angles:
    """From each of these sorted angles to the next."""
    return np.diff(azimuth, append=azimuth[0] + 360)


def _product(scan: Scan) -> str:
    if scan.is_rhi:
        return "RHI"
    real = real_rays(scan)
    azimuth = scan.azimuth[real]
    known = np.sort(azimuth[np.isfinite(azimuth)] % 360)
    if scan.mode == "sector":
        return "AZIM"
    # Each ray is given one elevation, because here only the turning counts.
    turns = apparent_mode(azimuth, np.zeros(len(azimuth))) == "azimuth_surveillance"
    if not turns and scan.mode not in ("azimuth_surveillance", "manual_ppi", "vertical_pointing"):
        return "RAY"
    if len(known) < 2 or _gaps(known).max() > 359:
        return "RAY"
    gaps = np.sort(_gaps(known))
    if gaps[-1] > max(_SECTOR_GAP, _GAP * gaps[-2]):
        return "AZIM"
    # Where the antenna dwells, most rays would count as repeats of others.
    if np.count_nonzero(gaps > _SAME) > len(gaps) / 4:
        return "SCAN"
    return "AZIM" if turns else "RAY"


def _earliest(scan: Scan, rows: NDArray[np.intp] | None = None) -> int:
    """Of the real rays among `rows`."""
    rows = np.arange(scan.count) if rows is None else rows
    real = real_rays(scan)[rows]
    rows = rows[real] if real.any() else rows
    stated = scan.metadata.get("first_ray")
    if isinstance(stated, int | float | np.number) and stated in rows:
        return int(stated)
    timed = rows[~np.isnat(scan.time[rows])]
    earliest = timed[scan.time[timed].argmin()] if timed.size else rows[0]
    return int(rows[0] if timed.size and earliest == timed[0] else earliest)


def _full_sweep(scan: Scan, report: Report) -> Arranged:
    rows = _one_turn(scan, report)
    first = _earliest(scan, rows)
    rows = rows[np.argsort(scan.azimuth[rows] % 360, kind="stable")]
    centres, edges = scan.azimuth[rows] % 360, stated_edges(scan, "azimuth")
    width = max(typical_step(_gaps(centres)), 360 / _MOST_RAYS)
    added = np.zeros(len(rows), bool)
    if edges and len(rows) == scan.count:
        start, stop = edges[0][rows], edges[1][rows]
    else:
        rows, centres, added = _filled(rows, centres, width)
        report.total(
            "padded", scan.path, "{} unscanned rays fill gaps in azimuth", int(added.sum())
        )
        # Even about the centre, which readers take from them, and never into a neighbour.
        gaps = _gaps(centres)
        half = np.minimum(min(width, 120), np.minimum(gaps, np.roll(gaps, 1))) / 2
        start, stop = (centres - half) % 360, (centres + half) % 360
    north, own = int(np.abs(turn(start)).argmin()), int(np.flatnonzero(rows == rows.min())[0])
    if abs(turn(start[own])) <= 360 / len(rows) and (np.diff(np.roll(rows, -own)) >= 0).all():
        north = own
    rows, added = np.roll(rows, -north), np.roll(added, -north)
    centres, start, stop = (np.roll(angles, -north) for angles in (centres, start, stop))
    if (np.diff(rows[~added]) < 0).any():
        report.note("reordered", scan.path, "its rays are sorted clockwise from north")
    if not np.array_equal(rows, np.arange(scan.count)):
        scan = replace(scan.rows(rows, added if added.any() else None), azimuth=centres)
    return Arranged(scan, "SCAN", int(np.flatnonzero((rows == first) & ~added)[0]), (start, stop))


def _one_turn(scan: Scan, report: Report) -> NDArray[np.intp]:
    known, real = np.isfinite(scan.azimuth), real_rays(scan)
    report.total("dropped", scan.path, "{} rays have no azimuth", int((~known).sum()))
    stated = np.flatnonzero(known & real)
    rows = _without_repeats(scan.azimuth, stated)
    report.total("dropped", scan.path, "{} rays overlap earlier ones", len(stated) - len(rows))
    moving = np.flatnonzero(known & ~real)
    if not moving.size:
        return rows
    # Rays in transition stay only where no real ray looked.
    taken = np.sort(scan.azimuth[rows] % 360)
    after = np.searchsorted(taken, scan.azimuth[moving] % 360)
    apart = np.abs(turn([taken[after - 1], taken[after % len(taken)]] - scan.azimuth[moving]))
    free = moving[apart.min(axis=0) > (_GAP - 1) * typical_step(_gaps(taken))]
    kept = _without_repeats(scan.azimuth, free)
    message = "{} rays in transition overlap real ones"
    report.total("dropped", scan.path, message, len(moving) - len(kept))
    return np.union1d(rows, kept)


def _without_repeats(azimuth: Angles, rows: NDArray[np.intp]) -> NDArray[np.intp]:
    steps = turn(np.diff(azimuth[rows]))
    # Rays in no order of azimuth, as from a phased array, do not add up to a turn.
    if abs(steps.sum()) > 0.9 * np.abs(steps).sum():
        rows = rows[np.abs(np.append(0, np.cumsum(steps))) < 360 - _SAME]
    places = np.rint(azimuth[rows] % 360 / _SAME) % round(360 / _SAME)
    return rows[np.sort(np.unique(places, return_index=True)[1])]


def _filled(
    rows: NDArray[np.intp], centres: Angles, width: float
) -> tuple[NDArray[np.intp], Angles, NDArray[np.bool_]]:
    """Each added ray takes its time and elevation from the ray before it."""
    gaps = _gaps(centres)
    shares = np.where(gaps > _GAP * width, np.rint(gaps / width), 1).astype(np.intp)
    before = np.repeat(np.arange(len(rows)), shares)
    place = np.arange(len(before)) - (np.cumsum(shares) - shares)[before]
    return rows[before], (centres[before] + place * (gaps / shares)[before]) % 360, place > 0
