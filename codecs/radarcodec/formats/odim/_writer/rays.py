"""The angles, ranges and times of a sweep's rays as attributes of its dataset."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.draft import Draft, Scan, steady
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import same
from radarcodec.formats.odim._volume.nearest_how import Edges
from radarcodec.formats.odim._volume.times import ESTIMATED, UNKNOWN_RAYS
from radarcodec.formats.odim._writer.other_readers import leaves_fixed_angle
from radarcodec.formats.odim._writer.ray_order import (
    Arranged,
    seconds_of,
    stated_edges,
    typical_step,
)
from radarcodec.runtime import times
from radarcodec_generated.odim.views import Dataset, How


def stamp(instant: np.datetime64) -> tuple[str, str]:
    date, _, time = np.datetime_as_string(instant, "s").partition("T")
    return date.replace("-", ""), time.replace(":", "")


def place_rays(datasets: Sequence[Dataset], parts: Sequence[Arranged], draft: Draft) -> None:
    # Py-ART looks in every dataset for the arrays that the first has, and for no others.
    with_times = not all(_needs_no_times(part, draft) for part in parts)
    with_elevations = any(leaves_fixed_angle(part.scan) for part in parts)
    for dataset, part in zip(datasets, parts, strict=True):
        _place_gates(dataset, part.scan, draft)
        _place_angles(dataset, part)
        if with_elevations and dataset.spec_version != "2.0":
            dataset.how.elangles = part.scan.elevation
        edges = _time_edges(part, draft)
        # Outward to whole seconds, but not for the rounding of the rays' own times.
        ends = np.array([np.floor(np.min(edges) + 1e-3), np.ceil(np.max(edges) - 1e-3)])
        begun, ended = times.after(times.EPOCH, np.maximum.accumulate(ends))
        what = dataset.what
        (what.startdate, what.starttime), (what.enddate, what.endtime) = stamp(begun), stamp(ended)
        if with_times:
            _store_times(dataset.how, part.scan, edges)


def _place_gates(dataset: Dataset, scan: Scan, draft: Draft) -> None:
    gates, where = scan.fields[0], dataset.where
    first, step = ranges.spacing(gates.range)
    ranges.report_shift(gates, first, step, draft.report)
    where.put("rstart", round(float(first - step / 2), 3), "m")
    where.rscale = float(step)
    if scan.is_rhi:
        where.put("range", float(gates.range[-1] + step / 2), "m")


def _place_angles(dataset: Dataset, part: Arranged) -> None:
    scan, what, where, how = part.scan, dataset.what, dataset.where, dataset.how
    what.product, where.a1gate = part.product, part.first_ray
    lift = typical_step(turn(np.diff(scan.elevation))) if scan.is_rhi else 0.0
    elevations = stated_edges(scan, "elevation")
    if elevations is None and (scan.is_rhi or not same(steady(scan.elevation), scan.fixed_angle)):
        elevations = (scan.elevation - lift / 2, scan.elevation + lift / 2)
    angle = scan.fixed_angle if np.isfinite(scan.fixed_angle) else None
    if scan.is_rhi:
        assert elevations is not None
        what.prodpar, where.az_angle = angle, angle
        where.angles = scan.elevation  # In every version, for Py-ART.
        if dataset.spec_version >= "2.3":
            what.prodname = "RHI"
            where.startel, where.stopel = float(elevations[0][0]), float(elevations[1][-1])
    else:
        where.elangle = angle if angle is None or angle <= 270 else angle - 360
    if part.product == "AZIM":
        where.startaz, where.stopaz = _ends_of_sector(part)
    # Also in version 2.0, whose texts neither Py-ART nor xradar reads.
    how.startazA, how.stopazA = part.azimuth_edges
    if elevations:
        how.startelA, how.stopelA = elevations
    if how.spec_version == "2.0":
        how.attributes["azangles"] = _listed(part.azimuth_edges)


def _ends_of_sector(part: Arranged) -> tuple[float, float]:
    """The second may lie past north, above 360 or below 0, or Py-ART would go the other way."""
    start, stop = part.azimuth_edges
    turned = float(np.nansum(turn(np.diff(part.scan.azimuth))))
    is_reversed = turned < 0 and bool((turn(stop - start) >= 0).all())
    first, last = (stop[0], start[-1]) if is_reversed else (start[0], stop[-1])
    return float(first), float(last + 360 * np.rint((first + turned - last) / 360))


def _needs_no_times(part: Arranged, draft: Draft) -> bool:
    """True for times that a reader of ODIM has estimated, and will estimate again."""
    scan, seconds = part.scan, seconds_of(part.scan)
    if np.isnan(seconds).all():
        return True
    if not scan.metadata.get("time_is_estimated"):
        return False
    half = typical_step(np.diff(np.sort(seconds))) / 2
    order = np.roll(seconds, 0 if scan.is_rhi else -part.first_ray)
    ends = np.array([order[0] - half, order[-1] + half])
    errors = np.abs([*(ends - np.rint(ends)), *(np.diff(order) - 2 * half)])
    return bool(errors.max() < 1e-3 and not (draft.per_ray("scan_rate", scan) < 0).any())


def _time_edges(part: Arranged, draft: Draft) -> Edges:
    """A ray without a time gets one from its neighbours, because Py-ART fails on NaN."""
    scan, report, seconds = part.scan, draft.report, seconds_of(part.scan)
    known = np.isfinite(seconds)
    if not known.any():
        begun = np.full(scan.count, _start_of_volume(scan, draft))
        return begun, begun
    message = "{} rays have no time; other readers will see one between their neighbours'"
    report.total("estimated", scan.path, message, int((~known).sum()))
    half = typical_step(np.diff(np.sort(seconds))) / 2
    start, stop = stated_edges(scan, "time") or (seconds - half, seconds + half)
    order = (np.arange(scan.count) - part.first_ray) % scan.count
    ranked = np.argsort(order[known])
    guessed = np.interp(order, order[known][ranked], seconds[known][ranked])
    return np.where(known, start, guessed), np.where(known, stop, guessed)


def _start_of_volume(scan: Scan, draft: Draft) -> float:
    if span := draft.span():
        message = "its rays have no times, so it gets the volume's start"
        draft.report.note("estimated", scan.path, message)
        return float(np.floor((span[0] - times.EPOCH) / np.timedelta64(1, "s")))
    draft.report.missing("time_coverage_start")
    problem = "Py-ART and xradar need a date, and will take the placeholder 1970-01-01 for one"
    draft.report.note("misread", "time", f"{problem}; give time_coverage_start")
    return 0.0


def _store_times(how: How, scan: Scan, edges: Edges) -> None:
    version = how.spec_version
    # In every version and for every product, because Py-ART and xradar read no others.
    how.startazT, how.stopazT = edges
    if version >= "2.3":
        how.startT, how.stopT = edges
    elif version == "2.0":
        of_day = np.round(np.array(edges) % 86400, 6)
        clock = of_day // 3600 * 10000 + of_day % 3600 // 60 * 100 + of_day % 60
        how.attributes["aztimes"] = _listed((clock[0], clock[1]), "013.6f")
    elif scan.is_rhi:
        how.startelT, how.stopelT = edges
    if (unknown := np.isnat(scan.time)).any():
        how.attributes[UNKNOWN_RAYS] = unknown.astype(np.int64)
    if scan.metadata.get("time_is_estimated"):
        how.attributes[ESTIMATED] = "true"


def _listed(edges: Edges, form: str = ".10g") -> str:
    return ",".join(f"{start:{form}}:{stop:{form}}" for start, stop in zip(*edges, strict=True))
