"""Gate geometry: sweeps in which all fields share their ranges, and evenly spaced gates."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.draft import Draft, Scan
from radarcodec._convert.gates import Gates
from radarcodec._convert.report import Report
from radarcodec.runtime.errors import RadarCodecError

Ranges = NDArray[np.float64]

# Of a gate's length. Beyond this, even spacing would be resampling and not rounding.
_MOST_UNEVEN = 0.1


def _noise(ranges: Ranges) -> float:
    """Most files hold ranges as float32, and some add them up in it."""
    return 1e-3 + 5e-7 * float(np.abs(ranges).max())


def begins(longer: Ranges, shorter: Ranges) -> bool:
    gates = shorter.shape[-1]
    return gates <= longer.shape[-1] and bool(
        np.abs(longer[..., :gates] - shorter).max() <= _noise(shorter)
    )


def by_geometry(scan: Scan, report: Report) -> Iterator[Scan]:
    """The sweep, split until all fields of a part have the same gates. Nothing is resampled."""
    groups: dict[str, list[Gates]] = {}
    longest: dict[str, Ranges] = {}
    for gates in sorted(scan.fields, key=lambda gates: -gates.codes.shape[1]):
        leader = next((name for name in longest if begins(longest[name], gates.range)), gates.name)
        longest.setdefault(leader, gates.range)
        groups.setdefault(leader, []).append(gates)
    if len(groups) > 1:
        message = "its fields differ in gate length or start, so each kind gets a sweep of its own"
        report.note("split", scan.path, message)
    place = {gates.name: index for index, gates in enumerate(scan.fields)}
    for leader in sorted(groups, key=lambda name: min(place[g.name] for g in groups[name])):
        ranges, members = longest[leader], sorted(groups[leader], key=lambda g: place[g.name])
        for gates in members:
            if gates.codes.shape[1] < ranges.shape[-1]:
                report.note("padded", gates.name, "its rays are lengthened with unscanned gates")
        part = replace(scan, fields=[gates.widened(ranges) for gates in members])
        if ranges.ndim == 1:
            yield part
            continue
        message = "its rays differ in their ranges, so each kind gets a sweep of its own"
        report.note("split", scan.path, message)
        _, first, kind = np.unique(ranges, axis=0, return_index=True, return_inverse=True)
        for number in np.argsort(first):
            yield part.rows(np.flatnonzero(kind.ravel() == number))


def spacing(ranges: Ranges) -> tuple[Ranges, Ranges]:
    """The first centre and the step: for each ray, if they differ. One gate starts at the radar."""
    first, gates = ranges[..., 0], ranges.shape[-1]
    if gates == 1:
        return first, np.where(first > 0, 2 * first, 1.0)
    step = (ranges[..., -1] - first) / (gates - 1)
    for decimals in range(4):
        # What the source's writer meant, before float32 blurred it.
        if np.abs(np.round(step, decimals) - step).max() * (gates - 1) <= _noise(ranges) / 2:
            return first, np.round(step, decimals)
    return first, step


def _shift(ranges: Ranges, first: Ranges | float, step: Ranges | float) -> float:
    even = np.asarray(first)[..., None] + np.asarray(step)[..., None] * np.arange(ranges.shape[-1])
    return float(np.abs(even - ranges).max())


def report_shift(gates: Gates, first: Ranges | float, step: Ranges | float, report: Report) -> None:
    if (shift := _shift(gates.range, first, step)) > _noise(gates.range):
        message = "gates move by up to {} m, to a start and spacing that the target can state"
        report.worst("rounded", "range", message, shift)


def keep_even(draft: Draft) -> None:
    """For a target that states only a start and a step."""

    def checked(gates: Gates) -> Gates | None:
        first, step = spacing(gates.range)
        if step.min() > 0 and _shift(gates.range, first, step) <= _MOST_UNEVEN * step.min():
            return gates
        message = "its gates are unevenly spaced, which the target cannot state"
        draft.report.note("dropped", gates.name, message)
        return None

    keep_fields(draft, checked)


def keep_fields(draft: Draft, change: Callable[[Gates], Gates | None]) -> None:
    """Drop the fields for which `change` gives None, and the sweeps that are left empty."""
    scans = (
        replace(scan, fields=[kept for kept in map(change, scan.fields) if kept is not None])
        for scan in draft.scans
    )
    draft.scans = [scan for scan in scans if scan.fields]
    if not draft.scans:
        dropped = (f for f in draft.report.findings() if f.rule == "dropped")
        reasons = "; ".join(f"{finding.path}: {finding.message}" for finding in dropped)
        raise RadarCodecError(f"the target can hold none of the fields. {reasons}")
