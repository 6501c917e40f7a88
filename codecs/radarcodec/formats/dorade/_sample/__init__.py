"""A scene as a DORADE file."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec._scenes.thinning import thinned
from radarcodec.formats.dorade import _blocks
from radarcodec.formats.dorade._headers import UNSET, Headers
from radarcodec.formats.dorade._sample.descriptors import NAME, Descriptors
from radarcodec.formats.dorade._sample.fields import Fields
from radarcodec_generated.dorade import enums, records

_WITHIN_A_SWEEP = (
    "anticlockwise", "start-off-north", "uneven-azimuths", "wandering-elevation", "below-horizon",
    "range-start", "reversed-fields",
)  # fmt: skip
# One set of descriptors holds for every sweep.
_BETWEEN_SWEEPS = (
    "falling-elevations", "repeated-elevation", "ray-counts", "field-sets", "field-orders",
)  # fmt: skip
_SLOTS = 480


def make(scene: Scene) -> Sample:
    # Solo and Radx write one sweep to a file, and some readers would merge several.
    has_all = scene.has("all-sweeps", "the file has every sweep of its volume")
    variations = _WITHIN_A_SWEEP + _BETWEEN_SWEEPS * has_all
    sweeps = scene.scan(
        *variations, modes=(PPI, SECTOR, RHI, VERTICAL), gate_lengths=(250, 37.5, 1000)
    )
    start, expected = sweeps[0].time[0], Expected(scene.site())
    sweeps = [
        _varied(scene, thinned(scene, sweep)) for sweep in (sweeps if has_all else sweeps[:1])
    ]
    fields = Fields(scene, sweeps[0], expected)
    descriptors = Descriptors(scene, sweeps[0], fields)
    root = descriptors.root
    for sweep in sweeps:
        info = _sweep_info(scene, sweep)
        root.blocks.append(info)
        for ray, data in zip(_rays(scene, sweep, descriptors), fields.of(sweep), strict=True):
            root.blocks += ray + data
        stored: dict[str, Any] = {"time": (sweep.time + np.timedelta64(500, "us")).astype("M8[ms]")}
        stored |= {"fixed_angle": None} if info.fixed_angle == UNSET else {}
        stored |= {} if descriptors.has_nyquist else {"nyquist_velocity": None}
        expected.sweep(sweep, descriptors.leeway, **stored)
    root.blocks += _ending(scene)
    _blocks.set_span(Headers(root), start, np.concatenate([sweep.time for sweep in sweeps]))
    return expected.sample(root)


def _varied(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    delay = 15 * scene.has("later-start", "the first ray is later than the start of its volume")
    if sweep.mode == RHI and scene.has("past-zenith", "an RHI passes the zenith"):
        sweep = replace(sweep, elevation=sweep.elevation + 45)
    if scene.has("negative-azimuths", "azimuths run from -180 to 180"):
        sweep = replace(sweep, azimuth=(sweep.azimuth + 180) % 360 - 180)
    return replace(sweep, time=sweep.time + np.timedelta64(delay, "s"))


def _sweep_info(scene: Scene, sweep: SceneSweep) -> records.SweepInfo:
    moving = sweep.elevation if sweep.mode == RHI else sweep.azimuth
    info = records.SweepInfo(radar_name=NAME, fixed_angle=sweep.fixed_angle)
    info.start_angle, info.stop_angle = moving.item(0), moving.item(-1)
    numbers = {"0": sweep.index, "5": sweep.index + 5, "unset": UNSET}
    info.sweep_num = scene.choose("number of the first sweep", numbers)
    if scene.has("no-fixed-angle", "the fixed angle is unset"):
        info.fixed_angle = UNSET
    return info


def _rays(scene: Scene, sweep: SceneSweep, descriptors: Descriptors) -> list[list[Any]]:
    """For each, the blocks before its gates."""
    has, azimuth, elevation = scene.has, sweep.azimuth, sweep.elevation
    if (elevation < 0).any() and has("wrapped-elevation", "-1 degree is stored as 359", True):
        elevation = elevation % 360
    status = scene.choose("status of the first ray", enums.RayStatus)
    has_extras = has("extra-blocks", "XSTF and unknown blocks lie among the rays")
    more = b"\xa5" * 8 * has("longer-rays", "RYIB is longer than the description says")
    sweep_number, rays = _sweep_info(scene, sweep).sweep_num, []
    for number, time in enumerate(sweep.time):
        ray = _blocks.new_ray(sweep_number)
        ray.azimuth, ray.elevation, ray.more = azimuth.item(number), elevation.item(number), more
        ray.ray_status = enums.RayStatus.NORMAL if number else status
        _blocks.set_time(ray, time)
        blocks = [ray, *descriptors.platform(ray, sweep.index * sweep.rays + number)]
        if has_extras:
            blocks.append(records.ExtraStuff(one=1, offset_to_first_item=24, more=b"RDAT" * 2))
            blocks.append(records.UnknownBlock(id="XTRA", content=b"RYIB"))
        rays.append(blocks)
    return rays


def _ending(scene: Scene) -> list[Any]:
    lookup = np.full(_SLOTS, -1, np.int32)
    table = records.RotationTable(angle2ndx=_SLOTS / 360, ray_at_angle=lookup, gap_1=bytes(4))
    endings: dict[str, list[Any]] = {
        "RKTB": [table],
        "SEDS": [table, records.EditHistory(history="remove-ring in DBZ!\n")],
        "NULL": [],
    }
    return [records.EndOfRays(), *scene.choose("last block", endings)]
