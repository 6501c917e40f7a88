"""Sweeps for a target whose angles count from true north, and whose modes are few."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from radarcodec._convert.draft import Draft, Scan
from radarcodec._volume import Sweep, Volume
from radarcodec._volume.angles import apparent_mode, circular_median, turn
from radarcodec.geometry._pointing import ATTITUDE, Platform, ray_angles
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.cfradial1.schema import SCHEMA

_SAME_DEGREES = 0.01


def bring_to_earth(draft: Draft) -> None:
    draft.scans = [_with_known_mode(_from_north(scan, draft), draft) for scan in draft.scans]


def _from_north(scan: Scan, draft: Draft) -> Scan:
    volume = Volume(
        latitude=None, longitude=None, altitude=None, sweeps=[], metadata=draft.metadata
    )
    sweep = Sweep(
        mode=scan.mode,
        fixed_angle=scan.fixed_angle,
        azimuth=scan.azimuth,
        elevation=scan.elevation,
        time=scan.time,
        fields={},
        metadata=scan.metadata,
    )
    platform = Platform(volume, sweep)
    if not platform.is_mobile:
        return scan
    try:
        applied = platform.per_ray("georefs_applied")
        if (applied == 1).all() or not ((applied == 0).any() or platform.has("heading")):
            return scan
        if lacking := [name for name in ATTITUDE if not platform.has(name)]:
            raise RadarCodecError(f"the source has no {', '.join(lacking)}")
        azimuth, elevation = ray_angles(volume, sweep)
        if (np.isnan(azimuth) & np.isfinite(scan.azimuth)).any():
            raise RadarCodecError("the attitude of some rays is unknown")
    except RadarCodecError as error:
        problem = "its angles may be relative to a moving platform, and cannot be turned to north"
        draft.report.note("uncertain", scan.path, f"{problem}: {error}")
        return scan
    moved = np.abs([turn(azimuth - scan.azimuth), turn(elevation - scan.elevation)])
    if not (moved > _SAME_DEGREES).any():
        return scan
    message = "its angles are turned from the platform's to the earth's, by up to {} degrees"
    draft.report.worst("changed", scan.path, message, float(np.nanmax(moved)))
    return replace(
        scan,
        azimuth=azimuth,
        elevation=elevation,
        fixed_angle=circular_median(azimuth) if scan.is_rhi else scan.fixed_angle,
        metadata=scan.metadata | {"georefs_applied": np.ones(scan.count, np.int64)},
    )


def _with_known_mode(scan: Scan, draft: Draft) -> Scan:
    if scan.mode in SCHEMA.enums["sweep_mode"].terms:
        return scan
    real = ~scan.in_transition if not scan.in_transition.all() else slice(None)
    mode = apparent_mode(scan.azimuth[real], scan.elevation[real])
    message = f"no standard has its mode, {scan.mode!r}, so it becomes {mode}, as its rays show"
    draft.report.note("changed", scan.path, message)
    return replace(scan, mode=mode)
