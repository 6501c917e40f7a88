"""Changes to the angles and times of rays, and the rays of a new sweep."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._updating.changes import SweepChanges
from radarcodec._volume import Sweep
from radarcodec.formats.iris import _making, _settings, _types
from radarcodec.formats.iris._making import CIRCLE
from radarcodec.formats.iris._volume import holds_azimuth, turn
from radarcodec_generated.iris import records
from radarcodec_generated.iris.enums import DataType

_MILLISECOND = np.timedelta64(1, "ms")
_LONGEST_SWEEP = np.timedelta64(65_535, "s")


def places_of(sweep: records.Sweep) -> list[list[records.Ray]]:
    """For each angle, its ray of each data type."""
    rays, width = list(sweep.content.rays), len(sweep.content.headers)
    return [rays[start : start + width] for start in range(0, len(rays), width)]


def filled(place: list[records.Ray]) -> list[Any]:
    return [ray.content.data for ray in place if ray.content.data is not None]


def update(root: records.Root, sweep: records.Sweep, changes: SweepChanges) -> None:
    if not changes.rays:
        return
    old, new = changes.old, changes.new
    rays = [own for place in places_of(sweep) if (own := filled(place))]
    fixed = new.fixed_angle
    for angle in changes.rays & {"azimuth", "elevation"}:
        shifts = np.nan_to_num(turn(getattr(new, angle) - getattr(old, angle)))
        for own, shift in zip(rays, shifts.tolist(), strict=False):
            for data in own:
                _move(data.header, angle, shift)
        if "fixed_angle" not in changes.rays and (angle == "azimuth") == holds_azimuth(new.mode):
            fixed += np.median(shifts)
    if np.isfinite(fixed) and fixed != old.fixed_angle:
        for header in sweep.content.headers:
            header.fixed_angle = _making.steps(fixed)
    if "time" in changes.rays and not np.isnat(new.time).all():
        _set_times(root, sweep, rays, changes)


def _move(header: records.RayHeader, angle: str, degrees: float) -> None:
    """The first angle moves by an even number of steps, because its lowest bit tells the PRF."""
    both = round(degrees * CIRCLE / 180)
    first = 2 * round(both / 4)
    for name, own in ((f"first_{angle}", first), (f"last_{angle}", both - first)):
        setattr(header, name, (getattr(header, name) + own) % CIRCLE)


def _set_times(
    root: records.Root, sweep: records.Sweep, rays: list[list[Any]], changes: SweepChanges
) -> None:
    times, headers = changes.new.time, sweep.content.headers
    first = np.fmin.reduce(times)
    lead = np.fmin.reduce(changes.old.time) - _settings.utc(headers[0].start, root)
    start = (first if np.isnat(lead) else first - abs(lead)).astype("M8[ms]")
    for header in headers:
        header.start = _settings.time_record(start)
    elapsed = np.nan_to_num(np.minimum(times - start, _LONGEST_SWEEP) / _MILLISECOND)
    for own, milliseconds in zip(rays, elapsed.tolist(), strict=False):
        is_exact = isinstance(own[0], records.ExtendedHeader)
        if is_exact:
            own[0].milliseconds = round(milliseconds)
        for data in own:
            data.header.seconds = (int if is_exact else round)(milliseconds / 1000)


def refusal(sweep: Sweep) -> str:
    """Why a new sweep cannot be stored, if it cannot."""
    is_placed = np.isfinite([*sweep.azimuth, *sweep.elevation, sweep.fixed_angle]).all()
    if not len(sweep.time) or not is_placed or np.isnat(sweep.time).any():
        return "the format needs rays that all have angles and times"
    if np.ptp(sweep.time) > _LONGEST_SWEEP:
        return "it lasts longer than the times of rays can say"
    return ""


def new_sweep(root: records.Root, sweep: Sweep) -> records.Sweep:
    """Its rays have extended headers and nothing else; the fields then decide the data types."""
    start = sweep.time.min().astype("M8[ms]")
    elapsed = np.rint((sweep.time - start) / _MILLISECOND).astype(int).tolist()
    places = [
        [_making.timing_ray(_making.ray_header(azimuth, elevation, own), own)]
        for azimuth, elevation, own in zip(sweep.azimuth, sweep.elevation, elapsed, strict=True)
    ]
    mask, bits = root.ingest.task.processor.data_types, 160
    if DataType.XHDR in _types.types_in(mask) and mask.extended_header_type == 1:
        bits = 432
        for (ray,) in places:
            extended = filled([ray])[0]
            extended.platform, extended.further = records.Platform(), b""
    return _making.sweep_record({DataType.XHDR: bits}, start, sweep.fixed_angle, places)


def even_out(root: records.Root, sweeps: list[records.Sweep]) -> None:
    """Other readers expect as many places for rays in each sweep as the task states."""
    site = root.ingest.configuration
    site.ray_count = max([site.ray_count, *(own.content.headers[0].ray_count for own in sweeps)])
    for content in (sweep.content for sweep in sweeps):
        if lacking := site.ray_count - content.headers[0].ray_count:
            missed = [_making.coded(None) for _ in range(lacking * len(content.headers))]
            content.rays = [*content.rays, *missed]
            for header in content.headers:
                header.ray_count = site.ray_count
