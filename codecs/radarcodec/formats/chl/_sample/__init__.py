"""A scene as a CSU-CHILL archive file."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VARIATIONS, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.chl._sample.fields import Fields
from radarcodec.formats.chl._sample.settings import Settings, asides
from radarcodec.formats.chl._sweep_table import point_to_sweeps
from radarcodec_generated.chl import enums, records

_EDGES_BYTES, _RAY_HEADER_BYTES = 16, 56


def make(scene: Scene) -> Sample:
    # The bits of the fields give their order.
    variations = [name for name in VARIATIONS if name != "field-orders"]
    sweeps = scene.scan(
        *variations, modes=(PPI, SECTOR, RHI, VERTICAL), gate_lengths=(250, 37.5, 1000)
    )
    expected = Expected(scene.site())
    settings, fields = Settings(scene), Fields(scene, expected)
    blocks: list[Any] = [settings.file_header(), *fields.scales(0), settings.radar()]
    number = 1
    for sweep in (settings.with_gates(_varied(scene, own)) for own in sweeps):
        if sweep.index:
            blocks += fields.scales(sweep.index)
        blocks += settings.opening(sweep)
        rays = _rays(scene, sweep, number, fields.gates(sweep, settings.range_tolerance(sweep)))
        later, nyquist = settings.halfway(sweep)
        later += fields.repeated()
        blocks += [*rays[: sweep.rays // 2], *later, *asides(scene), *rays[sweep.rays // 2 :]]
        if not scene.has("no-events", "no event notice ends a sweep"):
            blocks.append(records.EventNotice(flags=1 << enums.EventFlag.ENDS_SWEEP, cause=0))
        fixed_angle = None if settings.is_short else sweep.fixed_angle
        expected.sweep(sweep, fixed_angle=fixed_angle, nyquist_velocity=nyquist)
        number += sweep.rays
    root = records.File(blocks=blocks)
    if not scene.has("no-sweep-table", "the file ends without its sweep table", irregular=True):
        root.blocks.append(records.SweepTable())
        point_to_sweeps(root)
    return expected.sample(root)


def _varied(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    if sweep.mode == RHI and scene.has("past-zenith", "an RHI passes the zenith"):
        sweep = replace(sweep, elevation=sweep.elevation + 45)
    if scene.has("negative-azimuths", "azimuths run from -180 to 180"):
        sweep = replace(sweep, azimuth=(sweep.azimuth + 180) % 360 - 180)
    if scene.has("after-2038", "the seconds since 1970 do not fit in 31 bits"):
        sweep = replace(sweep, time=sweep.time + np.timedelta64(20_000, "D"))
    return sweep


def _rays(scene: Scene, sweep: SceneSweep, first_number: int, gates: list[Any]) -> list[Any]:
    azimuth, elevation = sweep.azimuth, sweep.elevation
    if (elevation < 0).any() and scene.has("wrapped-elevation", "-1 degree is stored as 359", True):
        elevation = elevation % 360
    width = (90 if sweep.mode in (RHI, SECTOR) else 360) / sweep.rays
    widths: dict[str, Any] = {"elevation_width" if sweep.mode == RHI else "azimuth_width": width}
    longer = {"that of version 1.0": 0, "that of version 1.1": _EDGES_BYTES, "longer still": 24}
    added = scene.choose("ray header", longer)
    seconds, micro = np.divmod(sweep.time.astype("M8[us]").astype(np.int64), 10**6)
    rays = []
    for ray, (mask, own) in enumerate(gates):
        numbers: dict[str, Any] = {"azimuth": azimuth.item(ray), "elevation": elevation.item(ray)}
        if added:
            numbers["extra"] = b"\xa5" * (added - _EDGES_BYTES)
            numbers["edges"] = records.RayEdges(
                azimuth_start=numbers["azimuth"] - widths.get("azimuth_width", 0) / 2,
                azimuth_end=numbers["azimuth"] + widths.get("azimuth_width", 0) / 2,
                elevation_start=numbers["elevation"] - widths.get("elevation_width", 0) / 2,
                elevation_end=numbers["elevation"] + widths.get("elevation_width", 0) / 2,
            )
        rays.append(
            records.Ray(
                **numbers | widths,
                length=_RAY_HEADER_BYTES + added,
                seconds=seconds.item(ray),
                nanoseconds=micro.item(ray) * 1000,
                field_mask=mask,
                ray_number=first_number + ray,
                pulse_count=54,
                gates=own,
            )
        )
    return rays
