"""The rays of one sweep."""

from __future__ import annotations

import copy
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import shortened
from radarcodec._scenes.scanning import RHI
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SPANS, SceneSweep
from radarcodec._scenes.thinning import thinned
from radarcodec.formats.iris import _making
from radarcodec.formats.iris._sample.task import Task
from radarcodec_generated.iris import records

_DEGREES_PER_STEP = 360 / _making.CIRCLE
_WIDEST_RAY = 30
_MISSED = {"none": (), "the first": (0,), "two in the middle": (2, 2), "the last": (10_000,)}


def sweep_record(task: Task, sweep: SceneSweep) -> records.Sweep:
    scene, sweep = task.scene, _varied(task, thinned(task.scene, sweep))
    start = sweep.time.min().astype("M8[ms]")
    elapsed = np.round((sweep.time - start) / np.timedelta64(1, "ms")).astype(np.int64)
    seconds = np.round(elapsed / 1000).astype(np.int64)
    azimuth, elevation, fixed = (
        np.round(np.divide(own, _DEGREES_PER_STEP)).astype(np.int64)
        for own in (sweep.azimuth, sweep.elevation, sweep.fixed_angle)
    )
    is_last = 0 < sweep.index == scene.sweeps - 1
    if is_last and scene.has("empty-sweep", "the antenna missed every ray of the last sweep"):
        nothing = replace(sweep, azimuth=np.zeros(0), elevation=np.zeros(0), time=sweep.time[:0])
        task.expected.sweep(nothing, fixed_angle=None)
        places = []
    else:
        task.expected.sweep(
            sweep,
            azimuth=azimuth % _making.CIRCLE * _DEGREES_PER_STEP,
            elevation=elevation * _DEGREES_PER_STEP,
            fixed_angle=fixed * _DEGREES_PER_STEP if task.is_planned else None,
            time=start + (seconds * 1000 if task.extension is None else elapsed).astype("m8[ms]"),
            nyquist_velocity=task.nyquist,
        )
        headers = _ray_headers(task, sweep, azimuth, elevation, seconds)
        places = _places(task, sweep, headers, elapsed.tolist())
    missed = scene.choose("ray that the antenna missed", _MISSED)
    for place in missed:
        places.insert(place, _missed(task))
    # Every sweep of a task has as many places for rays.
    room = max(own.rays for own in task.sweeps) + len(missed)
    places += [_missed(task) for _ in range(room - len(places))]
    record = _making.sweep_record(task.bits, start, sweep.fixed_angle, places)
    for header in record.content.headers:
        header.start, header.rays_in_circle = task.clock(start), room * 360 // task.turn
    site = task.root.ingest.configuration
    site.ray_count, site.rays_in_circle = room, room * 360 // task.turn
    return record


def _varied(task: Task, sweep: SceneSweep) -> SceneSweep:
    has, azimuth, elevation, time = task.scene.has, sweep.azimuth, sweep.elevation, sweep.time
    if sweep.mode != RHI and has("centred-on-north", "a ray is centred on north"):
        azimuth = (azimuth - azimuth.min()) % 360
    if sweep.mode == RHI and has("past-zenith", "an RHI passes the zenith"):
        elevation = 2 * elevation
    if sweep.mode == RHI and has("downward", "an RHI runs downward"):
        elevation = elevation[::-1]
    if has("slow-sweeps", "a sweep takes several minutes"):
        time = time + 19 * (time - task.sweeps[0].time[0])
    if has("start-milliseconds", "a sweep starts between two whole seconds"):
        time = time + np.timedelta64(789, "ms")
    if has("stored-by-angle", "the first ray in the file is not the first in time"):
        time = np.roll(time, len(time) // 2)
    start = task.first_range - sweep.gate_length / 2
    return replace(sweep, azimuth=azimuth, elevation=elevation, time=time, range_start=start)


def _ray_headers(
    task: Task, sweep: SceneSweep, azimuth: Any, elevation: Any, seconds: NDArray[Any]
) -> list[records.RayHeader]:
    turned = tilted = 0
    if task.scene.has("ray-edges", "a ray's angles at its start and at its end differ"):
        half = round(min(task.turn / sweep.rays, _WIDEST_RAY) / 2 / _DEGREES_PER_STEP)
        if sweep.mode == RHI:
            tilted = half if elevation[-1] > elevation[0] else -half
        else:
            turned, tilted = half if sweep.is_clockwise else -half, 4
    edges = np.array([azimuth - turned, elevation - tilted, azimuth + turned, elevation + tilted])
    names = ("first_azimuth", "first_elevation", "last_azimuth", "last_elevation", "seconds")
    rows = np.vstack([edges % _making.CIRCLE, seconds]).T.tolist()
    return [records.RayHeader(**dict(zip(names, row, strict=True))) for row in rows]


def _missed(task: Task) -> list[records.Ray]:
    return [_making.coded(None) for _ in task.bits]


def _gate_counts(scene: Scene, sweep: SceneSweep) -> NDArray[np.int64]:
    counts = np.full(sweep.rays, sweep.gates)
    if scene.has("ray-lengths", "the rays of a sweep differ in their count of gates"):
        counts = np.maximum(counts - np.resize([3, 0, 1, sweep.gates, 2], sweep.rays), 0)
    return counts


def _places(
    task: Task, sweep: SceneSweep, headers: list[records.RayHeader], elapsed: list[int]
) -> list[list[records.Ray]]:
    places = [_extension(task, *ray) for ray in zip(headers, elapsed, strict=True)]
    for kind, (quantity, coding) in task.types.items():
        coded, counts = coding.coded(sweep, quantity), _gate_counts(task.scene, sweep)
        if quantity in SPANS and quantity not in sweep.quantities:
            counts[:] = 0
        else:
            task.expected.field(sweep, kind.name, shortened(coded, counts))
            if not task.first_range:
                # Readers then differ in whether it is the gate's centre or its start.
                key = f"sweep_{sweep.index}/{kind.name}/range"
                task.expected.tolerances[key] = sweep.gate_length / 2
        for place, header, codes, count in zip(places, headers, coded.codes, counts, strict=True):
            place.append(_making.gate_ray(kind, header, codes[:count]))
    return places


def _extension(task: Task, header: records.RayHeader, elapsed: int) -> list[records.Ray]:
    if not task.extension:
        return [] if task.extension is None else [_making.timing_ray(header, elapsed)]
    own = records.ExtendedHeader(header=copy.copy(header), milliseconds=elapsed)
    own.header.gate_count = 1
    if task.extension == 1:
        site = task.root.ingest.configuration
        own.platform = records.Platform(
            azimuth=header.first_azimuth,
            elevation=(header.first_elevation + 32768) % 65536 - 32768,
            heading=20_000,
            roll=-150,
            latitude=site.latitude,
            longitude=site.longitude,
            altitude=site.ground_height + site.tower_height,
            is_navigation_good=1,
        )
    else:
        own.further = bytes(range(1, 35))
    return [_making.coded(own)]
