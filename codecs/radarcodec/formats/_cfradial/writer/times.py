"""The times of the rays that are being written. Other readers need one for every ray."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.draft import Draft, Scan
from radarcodec.formats._cfradial.volume.times import TIME_IS_UNKNOWN
from radarcodec.runtime.times import EPOCH
from radarcodec.runtime.tree.views import GroupView, VariableView

_TICK = np.timedelta64(1, "us")


def timestamp(instant: np.datetime64) -> str:
    return f"{np.datetime_as_string(instant, 's')}Z"


def give_times(draft: Draft) -> bool:
    """Stand-ins for the rays that have no time, marked as such. False if nothing dates them.

    They keep the rays in their order, because xradar sorts all of a file's rays by time.
    """
    span = draft.span()
    has_times = not all(np.isnat(scan.time).all() for scan in draft.scans)
    scans, latest = [], (span[0] if span else EPOCH) - _TICK
    for index, scan in enumerate(draft.scans):
        unknown = np.isnat(scan.time)
        if unknown.all():
            if has_times and not index:
                latest -= scan.count * _TICK
            scan = replace(scan, time=latest + np.arange(1, scan.count + 1) * _TICK)
        elif unknown.any():
            scan = replace(scan, time=_interpolated(scan.time, unknown))
        latest = scan.time.max()
        scans.append(scan)
        if unknown.any() and (has_times or not span):
            message = f"rays that have no time get a stand-in, which {TIME_IS_UNKNOWN} marks"
            draft.report.note("estimated", scan.path, message)
            scan.metadata[TIME_IS_UNKNOWN] = unknown.astype(np.int8)
        elif unknown.any():
            draft.report.note("estimated", scan.path, "its rays have no time, and get the volume's")
            scan.metadata["time_is_estimated"] = True
    draft.scans = scans
    if any(TIME_IS_UNKNOWN in scan.metadata for scan in scans):
        # xradar joins sweeps only if they have the same variables.
        for scan in scans:
            scan.metadata.setdefault(TIME_IS_UNKNOWN, 0)
    if span is None:
        draft.report.missing("time_coverage_start")
    return span is not None


def _interpolated(time: NDArray[np.datetime64], unknown: NDArray[np.bool_]) -> Any:
    known, rays = time[~unknown], np.arange(len(time))
    ticks = np.interp(rays, rays[~unknown], (known - known[0]) / _TICK)
    # Beyond the known ones, a tick apart: xradar cannot always save rays that share a time.
    ticks += rays - rays.clip(*rays[~unknown][[0, -1]])
    return known[0] + np.rint(ticks).astype(np.int64) * _TICK


def write_coverage(root: GroupView, scans: Sequence[Scan], is_dated: bool) -> np.datetime64:
    """Gives the instant from which times count."""
    time = np.concatenate([scan.time for scan in scans])
    for name, instant in (("time_coverage_start", time.min()), ("time_coverage_end", time.max())):
        root._write(root._layout.members[name], timestamp(instant) if is_dated else "")
    root.attributes["ray_times_increase"] = not (np.diff(time) < np.timedelta64(0)).any()
    origin: np.datetime64 = time.min().astype("M8[s]")
    return origin


def mark_unknown_times(group: GroupView, scans: Sequence[Scan]) -> None:
    """Takes the marks out of the metadata of these, the group's sweeps."""
    if any(TIME_IS_UNKNOWN in scan.metadata for scan in scans):
        marks = [np.full(s.count, s.metadata.pop(TIME_IS_UNKNOWN, 0), np.int8) for s in scans]
        variable = group._context.schema.classes["variable"](
            np.concatenate(marks), dimensions=("time",), units="1", fill_value=np.int8(-128)
        )
        variable.attributes.update(
            standard_name=TIME_IS_UNKNOWN, long_name="1 where the time of a ray is only a stand-in"
        )
        group._attach(TIME_IS_UNKNOWN, None, variable)


def time_variable(kind: type[VariableView], scans: Sequence[Scan], origin: np.datetime64) -> Any:
    seconds = (np.concatenate([scan.time for scan in scans]) - origin) / np.timedelta64(1, "s")
    return kind(seconds, units=f"seconds since {timestamp(origin)}")
