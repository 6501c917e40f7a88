"""The metadata of a draft: the volume's and the user's, without what cannot be true."""

from __future__ import annotations

import difflib
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from radarcodec._convert.draft import Scan, numbers, truth
from radarcodec._convert.gates import Gates
from radarcodec._convert.report import Report
from radarcodec._volume import Sweep, Volume
from radarcodec._volume.settings import (
    BY_SWEEP,
    FIELD_SETTINGS,
    POSITION,
    PRF_SETTINGS,
    agree,
    overlaid,
    own_settings,
    same,
    shared_out,
    standard_unit,
)
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.runtime import times
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.quantities import POSSIBLE

# These describe the source file's arrangement, and each writer works out its own.
_OF_THE_FILE = {
    "Conventions",
    "Sub_conventions",
    "version",
    "wmo__cf_profile",
    "featureType",
    "field_names",
    "n_gates_vary",
    "ray_times_increase",
    "grid_mapping",
    "sweep_number",
    "time_coverage_start",
    "time_coverage_end",
    "time_reference",
    "start_time",
    "end_time",
    "start_datetime",
    "end_datetime",
    "ray_start_range",
    "ray_gate_spacing",
    *POSITION,
}
_OF_THE_RAYS = {"azimuth", "elevation", "range", "time", "fixed_angle", "sweep_mode"}
_OWN_KEYS = ("odim_source", "nominal_time", "simulated", "time_coverage_start", LOCAL_TIME_ZONE)
# Writers put these where they have no value, without calling them fill.
_PLACEHOLDERS = (0, -999, -9999, -32768)


def volume_metadata(volume: Volume, given: Mapping[str, Any], report: Report) -> dict[str, Any]:
    _check_keys(given, volume, report)
    for key in given.keys() & (_OF_THE_FILE | _OF_THE_RAYS) - {*POSITION, "time_coverage_start"}:
        raise RadarCodecError("it follows from the data, and cannot be set", path=key)
    found = _present({k: v for k, v in volume.metadata.items() if k not in _OF_THE_FILE})
    found |= _present({name: getattr(volume, name) for name in POSITION})
    found |= given
    for name in found.keys() & set(POSITION):
        if numbers(name, found[name]).ndim:
            raise RadarCodecError(path=name, expected="one number", found=repr(found[name]))
        found[name] = float(found[name])
    for key in ("time_coverage_start", "nominal_time"):
        if key in given and times.instant_of(str(given[key])) is None:
            expected = "a time such as 2024-06-01T08:00:00Z"
            raise RadarCodecError(path=key, expected=expected, found=repr(given[key]))
    stated = {**volume.metadata, **given}
    start = stated.get("time_coverage_start") or stated.get("nominal_time")
    found["time_coverage_start"] = times.instant_of(str(start))
    return _possible({key: value for key, value in found.items() if value is not None}, (), report)


def sweep_metadata(
    sweep: Sweep,
    fields: Sequence[Gates],
    general: Mapping[str, Any],
    given: Mapping[str, Any],
    report: Report,
) -> dict[str, Any]:
    """What differs from the volume's `general`, and what the user has not overruled."""
    found = {}
    for stored, value in _present(sweep.metadata).items():
        key = stored.removesuffix(BY_SWEEP)
        if np.asarray(value).dtype.kind == "M":
            value = (value - times.EPOCH) / np.timedelta64(1, "s")
        if key == "time_is_estimated" and not truth(key, value):
            continue
        if key in POSITION or key not in _OF_THE_FILE:
            found[key] = value
    overruled = {
        key
        for key in found
        if key in given or any(key == f"{name}_{own}" for name in sweep.fields for own in given)
    }
    found = {key: value for key, value in found.items() if key not in overruled}
    found = _possible(found, list(sweep.fields), report)
    if any(own_settings(found, name) for name in sweep.fields):
        found = _shared_again(found, sweep, fields, general)
    return {
        key: value
        for key, value in found.items()
        if key in PRF_SETTINGS or np.ndim(value) or not same(value, general.get(key, ()))
    }


def _shared_again(
    metadata: dict[str, Any], sweep: Sweep, fields: Sequence[Gates], general: Mapping[str, Any]
) -> dict[str, Any]:
    """The field whose settings the sweep has may not be among those that are written."""
    inherited = overlaid(general, metadata)
    each = {gates.name: overlaid(inherited, own_settings(metadata, gates.name)) for gates in fields}
    shared = {*FIELD_SETTINGS, *(f"{name}_{k}" for name in sweep.fields for k in FIELD_SETTINGS)}
    others = {key: value for key, value in metadata.items() if key not in shared}
    return others | shared_out({gates.name: gates.quantity for gates in fields}, each)


def settle_prfs(general: dict[str, Any], scans: Sequence[Scan], given: Mapping[str, Any]) -> None:
    """Afterwards no sweep can inherit the volume's second PRF beside a first of its own."""
    keys = [key for key in PRF_SETTINGS if key not in given]
    common = {key: general[key] for key in keys if key in general}
    own = [{key: scan.metadata.pop(key) for key in keys if key in scan.metadata} for scan in scans]
    # A mode alone states no PRF, so it does not replace the volume's.
    own = [stated if stated.keys() - {"prt_mode"} else common | stated for stated in own]
    if not all(agree(stated, common) for stated in own):
        for key in common:
            del general[key]
        for scan, stated in zip(scans, own, strict=True):
            scan.metadata.update(stated)
    for metadata in (general, *(scan.metadata for scan in scans)):
        for key in [key for key in metadata if key.endswith("prt_ratio")]:
            mode = key.removesuffix("ratio") + "mode"
            is_dual = (np.abs(numbers(key, metadata[key]) - 1) > 1e-6).any()
            if is_dual and mode not in general:
                metadata.setdefault(mode, "dual")


def _present(metadata: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: np.asarray(value) if isinstance(value, list | tuple) else value
        for key, value in metadata.items()
        if value is not None and np.size(value) and not same(value, "") and not same(value, np.nan)
    }


def _possible(metadata: dict[str, Any], fields: Sequence[str], report: Report) -> dict[str, Any]:
    """Without the values that no instrument can have. Rays that have such get NaN."""
    limited = {key: key for key in POSSIBLE}
    limited |= {f"{name}_{k}": k for name in fields for k in FIELD_SETTINGS if k in POSSIBLE}
    found = dict(metadata)
    for key in (key for key in metadata if key in limited):
        try:
            values = numbers(key, metadata[key])
        except RadarCodecError:
            continue  # The writer that needs a number says so.
        low, high = POSSIBLE[limited[key]]
        if not (wrong := (values < low) | (values > high)).any():
            continue
        first, unit = float(values[wrong][0]), standard_unit(limited[key])
        stated = f"{first:g}" if first in _PLACEHOLDERS else f"{first:g} {unit}".strip()
        report.note("impossible", key, f"{stated} is physically impossible, so it is left out")
        found[key] = np.where(wrong, np.nan, values)
        if np.isnan(found[key]).all():
            del found[key]
    return found


def _check_keys(given: Mapping[str, Any], volume: Volume, report: Report) -> None:
    """A misspelt key would otherwise be stored, and leave the right one missing."""
    for key in given:
        if key in _known_keys() or key.startswith(("odim_", "wsr98d_", "wmo__")):
            continue
        if key in volume.metadata or any(key in sweep.metadata for sweep in volume.sweeps):
            continue
        if any(own_settings({key: 0}, name) for sweep in volume.sweeps for name in sweep.fields):
            continue
        if near := difflib.get_close_matches(key, _known_keys(), 1, 0.8):
            report.note("invalid", key, f"no standard has this key; did you mean '{near[0]}'?")
        else:
            report.note("custom", key, "no standard has this key")


@cache
def _known_keys() -> list[str]:
    # Loaded late, because most conversions are given no metadata.
    from radarcodec_generated.ncas.schema import SCHEMA

    return [*SCHEMA.layouts[SCHEMA.root].by_accessor, *_OWN_KEYS]
