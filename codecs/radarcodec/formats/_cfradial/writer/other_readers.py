"""Where Py-ART or xradar is known to misread a CfRadial 1 file that is right."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from radarcodec._convert.draft import Scan
from radarcodec._convert.report import Report


def is_ragged(scans: Sequence[Scan]) -> bool:
    return len({scan.fields[0].codes.shape[1] for scan in scans}) > 1


def in_order_of_time(scans: list[Scan], report: Report) -> list[Scan]:
    """As far as xradar needs it. It sorts a file's rays by time before it cuts them into sweeps,
    and leaves n_points as it is, so in any other order it would put values at the wrong angles.
    """
    ordered = sorted(scans, key=lambda scan: (scan.time.min(), scan.time.max()))
    if ordered != scans:
        report.note("reordered", "sweeps", "they are put in order of time")
    if is_ragged(scans):
        for index, scan in enumerate(ordered):
            if (np.diff(scan.time) < np.timedelta64(0)).any():
                report.note("reordered", scan.path, "its rays are put in order of time")
                ordered[index] = scan.rows(np.argsort(scan.time, kind="stable"))
    return ordered


def warn_of_misreading(scans: Sequence[Scan], has_ranges_by_sweep: bool, report: Report) -> None:
    order = np.argsort(np.concatenate([scan.time for scan in scans]), kind="stable")
    places = np.repeat(np.arange(len(scans)), [scan.count for scan in scans])
    if (np.diff(order if is_ragged(scans) else places[order]) < 0).any():
        message = (
            "the sweeps overlap in time or are out of order, so xradar will mix up their rays; "
            "write CfRadial 2, or one sweep to a file"
        )
        report.note("misread", "sweeps", message)
    if has_ranges_by_sweep:
        message = (
            "the sweeps differ in gate length or start, and Py-ART cannot read a range for each "
            "sweep; write those that are alike to a file of their own, or CfRadial 2 for xradar"
        )
        report.note("misread", "range", message)
    if len({scan.is_rhi for scan in scans}) > 1:
        message = (
            "Py-ART will take all sweeps for the kind of the first, but some are RHIs and some "
            "are not; write each kind to a file of its own"
        )
        report.note("misread", "sweep_mode", message)
