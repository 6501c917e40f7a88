"""New records, for the sample and for what an update adds."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.iris import _types
from radarcodec.formats.iris._settings import time_record
from radarcodec_generated.iris import records

CIRCLE = 1 << 16
"""In the steps of a two-byte angle."""


def steps(degrees: float) -> int:
    return round(float(degrees) * CIRCLE / 360) % CIRCLE


def ray_header(azimuth: float, elevation: float, elapsed_ms: int) -> records.RayHeader:
    return records.RayHeader(
        first_azimuth=steps(azimuth),
        first_elevation=steps(elevation),
        last_azimuth=steps(azimuth),
        last_elevation=steps(elevation),
        seconds=round(elapsed_ms / 1000),
    )


def coded(data: Any) -> records.Ray:
    """None makes a ray that the antenna missed."""
    return records.Ray(content=records.UnpackedRay(data=data))


def gate_ray(kind: int, header: records.RayHeader, codes: NDArray[Any]) -> records.Ray:
    record = _types.RECORDS.get(kind, records.PlainCodes)
    return coded(record(header=copy.copy(header), gates=codes))


def timing_ray(header: records.RayHeader, elapsed_ms: int) -> records.Ray:
    """An extended header of type 0."""
    own = copy.copy(header)
    own.gate_count = 1
    return coded(records.ExtendedHeader(header=own, milliseconds=elapsed_ms, further=bytes(14)))


def sweep_record(
    bits: dict[int, int],
    start: np.datetime64,
    fixed_angle: float,
    places: Sequence[Sequence[records.Ray]],
) -> records.Sweep:
    """`bits` has the data types in their order, and each place a ray of each."""
    written = sum(any(ray.content.data for ray in place) for place in places)
    headers = [
        records.DataHeader(
            start=time_record(start),
            rays_in_circle=len(places),
            ray_count=len(places),
            rays_written=written,
            fixed_angle=steps(fixed_angle),
            bits=own,
            data_type=kind,
        )
        for kind, own in bits.items()
    ]
    content = records.SweepData(headers=headers, rays=[ray for place in places for ray in place])
    return records.Sweep(content=content, content_heads=[records.RecordHead()])


def number_sweeps(root: records.Root, sweeps: list[records.Sweep]) -> None:
    for number, sweep in enumerate(sweeps, 1):
        for head in sweep.content_heads or ():
            head.sweep, head.record = number, None
        for header in sweep.content.headers:
            header.sweep = number
    root.ingest.task.scan.sweep_count = root.ingest.configuration.sweeps_done = len(sweeps)


def plan_sweeps(root: records.Root, sweeps: list[records.Sweep]) -> None:
    """Put their fixed angles into the task's list."""
    if isinstance(plan := root.ingest.task.scan.plan, records.AnglePlan):
        plan.fixed_angles = np.array(plan.fixed_angles)
        for header in (sweep.content.headers[0] for sweep in sweeps):
            if 1 <= header.sweep <= len(plan.fixed_angles):
                plan.fixed_angles[header.sweep - 1] = header.fixed_angle


def set_types(root: records.Root, kinds: list[int]) -> None:
    _types.set_types(root.ingest.task.processor.data_types, kinds)
    _types.set_types(root.product.configuration.recording, kinds)


def set_ranges(root: records.Root, first: float, step: float, count: int) -> None:
    ranges, end = root.ingest.task.ranges, root.product.end
    ranges.first_range = end.first_range = round(first * 100)
    ranges.gate_length = round(step * 100)
    ranges.gate_count = end.gate_count = count
    # Py-ART takes the gate length from this, as the end of `count` whole steps.
    ranges.last_range = end.last_range = ranges.first_range + count * ranges.gate_length


def set_site(root: records.Root, site: dict[str, float | None]) -> None:
    own, end = root.ingest.configuration, root.product.end
    for name in ("latitude", "longitude"):
        if (degrees := site.get(name)) is not None and np.isfinite(degrees):
            stored = (
                round(degrees * CIRCLE**2 / 360) + CIRCLE**2 // 2
            ) % CIRCLE**2 - CIRCLE**2 // 2
            setattr(own, name, stored)
            setattr(end, name, stored)
    if (altitude := site.get("altitude")) is not None and np.isfinite(altitude):
        own.altitude = round(altitude * 100)
        own.ground_height = end.ground_height = round(altitude) - own.tower_height
