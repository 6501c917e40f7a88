"""Changing the site, the rays' headers and the settings."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from copy import copy
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats._binary.updating import fitted_text, one_number, per_ray
from radarcodec.formats.chl._stretches import Settings, Stretch
from radarcodec.formats.chl._volume import DUAL_PRT, LIGHT, MEANS, PULSE_WIDTHS, SECTOR
from radarcodec_generated.chl import enums, formulas, records

OF_RAYS = ("mode", "fixed_angle", "azimuth", "elevation", "time")
_TEXT_SIZES = {"instrument_name": 32, "scan_name": 16, "chl_project": 16}


def _put(block: Any, keys: Mapping[str, str], given: Mapping[str, Any], changes: Changes) -> None:
    """A short block, which lacks a field, stays short."""
    for name, key in keys.items():
        if key not in given or (old := getattr(block, name)) is None:
            continue
        if isinstance(old, str):
            setattr(block, name, fitted_text(key, given[key], _TEXT_SIZES[key], changes.report))
            continue
        value = math.nan if given[key] is None else one_number(key, given[key])
        if isinstance(old, float):
            setattr(block, name, value)
        elif math.isfinite(value):
            setattr(block, name, round(value))


def update_radar(blocks: list[Any], changes: Changes) -> None:
    given = changes.site | changes.settings
    keys = {**formulas.RADAR_INFO_MEANS, "wavelength": "wavelength"} | {k: k for k in changes.site}
    if given.get("frequency") is not None:
        given["wavelength"] = LIGHT * 100 / one_number("frequency", given["frequency"])
    for block in blocks:
        if isinstance(block, records.RadarInfo):
            _put(block, keys, given, changes)


def new_stretch(sweep: Sweep, model: Settings, number: int) -> Stretch:
    """Rays without fields, under the settings of the file's last sweep."""
    segment = copy(model.get(records.ScanSegment)) or records.ScanSegment()
    segment.sweep_number = max(number, segment.sweep_number + 1)
    rays = [records.Ray(ray_number=ray + 1) for ray in range(len(sweep.time))]
    return Stretch(model | {records.ScanSegment: segment}, rays)


def _code(means: Mapping[Any, Any], word: object, old: int) -> int:
    fitting = [code for code, own in means.items() if own == word]
    return old if old in fitting or not fitting else int(fitting[0])


def update_rays(
    stretches: list[Stretch],
    sweep: Sweep,
    moved: Collection[str],
    settings: Mapping[str, Any],
    changes: Changes,
) -> None:
    rays = [ray for own in stretches for ray in own.rays]
    for name in {"azimuth", "elevation"} & set(moved):
        for ray, angle in zip(rays, getattr(sweep, name).tolist(), strict=True):
            _turn(ray, name, angle)
    if "time" in moved:
        micro = np.where(np.isnat(sweep.time), 0, sweep.time.astype("M8[us]").astype(np.int64))
        for ray, time in zip(rays, micro.tolist(), strict=True):
            # The volume has microseconds, and the ray keeps what is finer.
            finer = ray.nanoseconds - round(ray.nanoseconds / 1000) * 1000
            ray.seconds, ray.nanoseconds = divmod(max(time * 1000 + finer, 0), 10**9)
    if settings.get("n_samples") is not None:
        counts = np.nan_to_num(per_ray("n_samples", settings["n_samples"], len(rays)))
        for ray, count in zip(rays, counts.tolist(), strict=True):
            ray.pulse_count = round(count)
    first = 0
    for own in stretches:
        part = slice(first, first := first + len(own.rays))
        given, whole = (_of_rays(part, len(rays), d) for d in (settings, sweep.metadata))
        for kind in MEANS.keys() & own.settings.keys():
            own.settings[kind] = block = copy(own.settings[kind])
            _put(block, MEANS[kind], given, changes)
        if segment := own.settings.get(records.ScanSegment):
            _update_segment(segment, sweep, moved, given)
        if processor := own.settings.get(records.ProcessorInfo):
            _update_processor(processor, given, whole | given)


def _of_rays(part: slice, count: int, settings: Mapping[str, Any]) -> dict[str, Any]:
    return {k: v[part] if np.shape(v) == (count,) else v for k, v in settings.items()}


def _turn(ray: records.Ray, name: str, angle: float) -> None:
    shift = (angle - getattr(ray, name) + 180) % 360 - 180
    if shift == 0:
        return
    setattr(ray, name, angle)
    for edge in (f"{name}_start", f"{name}_end") if ray.edges and math.isfinite(shift) else ():
        turned = getattr(ray.edges, edge) + shift
        setattr(ray.edges, edge, turned % 360 if name == "azimuth" else turned)


def _update_segment(
    segment: records.ScanSegment, sweep: Sweep, moved: Collection[str], given: Mapping[str, Any]
) -> None:
    if "fixed_angle" in moved and segment.fixed_angle is not None:
        segment.fixed_angle = sweep.fixed_angle
    if "mode" in moved:
        mode = "azimuth_surveillance" if sweep.mode == "sector" else sweep.mode
        segment.scan_type = _code(enums.SCAN_TYPE_MEANS, mode, segment.scan_type)
        segment.flags = segment.flags & ~SECTOR | SECTOR * (sweep.mode == "sector")
    word = str(given.get("follow_mode"))
    segment.follow_mode = _code(enums.FOLLOW_MODE_MEANS, word, segment.follow_mode)


def _update_processor(
    processor: records.ProcessorInfo, given: Mapping[str, Any], whole: Mapping[str, Any]
) -> None:
    word = str(given.get("polarization_mode"))
    processor.polarization = _code(enums.POLARIZATION_MEANS, word, processor.polarization)
    if given.get("pulse_width") is not None:
        width = round(one_number("pulse_width", given["pulse_width"]), 9)
        processor.pulse_type = _code(PULSE_WIDTHS, width, processor.pulse_type)
    if given.keys() & {"prt", "prt_ratio", "prt_mode"} and whole.get("prt") is not None:
        processor.prt = one_number("prt", whole["prt"]) * 1e6
        ratio = 1 if whole.get("prt_ratio") is None else one_number("prt_ratio", whole["prt_ratio"])
        processor.processing_mode &= ~DUAL_PRT
        if 0 < ratio != 1 and whole.get("prt_mode") != "fixed" and processor.prt_2 is not None:
            processor.prt_2 = processor.prt / ratio
            processor.processing_mode |= DUAL_PRT
