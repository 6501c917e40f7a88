"""From a Volume, a selection and the user's metadata to a Draft."""

from __future__ import annotations

import difflib
import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from radarcodec._tree_document import schema_of
from radarcodec._volume import Sweep, Volume
from radarcodec._writing.gates import Gates, gates_of
from radarcodec._writing.report import Report
from radarcodec._writing.scans import BY_SWEEP, POSITION, Draft, Scan, numbers, same, truth
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.quantities import spelling
from radarcodec.runtime.tree import times, units
from radarcodec_generated.quantities import QUANTITIES, UNIT_SPELLINGS

# These describe the source file's arrangement, and each writer works out its own.
_OF_THE_FILE = (
    *("Conventions", "Sub_conventions", "version", "wmo__cf_profile", "featureType"),
    *("field_names", "n_gates_vary", "ray_times_increase", "grid_mapping", "sweep_number"),
    *("time_coverage_start", "time_coverage_end", "time_reference"),
    *("start_time", "end_time", "start_datetime", "end_datetime"),
    *("ray_start_range", "ray_gate_spacing", *POSITION),
)
_OF_THE_RAYS = ("azimuth", "elevation", "range", "time", "fixed_angle", "sweep_mode")
_OWN_KEYS = ("odim_source", "nominal_time", "simulated", "time_coverage_start")


def prepare(
    volume: Volume,
    fields: Iterable[str] | None,
    sweeps: Iterable[int] | None,
    given: Mapping[str, Any],
) -> Draft:
    report = Report()
    general = {key: value for key, value in given.items() if ":" not in key}
    of_fields = _field_settings(given, volume)
    _check_keys(general, volume, report)
    metadata = _volume_metadata(volume, general)
    chosen = _chosen_sweeps(volume, sweeps)
    wanted = _chosen_fields(chosen.values(), fields, of_fields)
    scans = []
    for index, sweep in chosen.items():
        names = [name for name in sweep.fields if wanted is None or name in wanted]
        if wanted is not None and not names:
            continue
        path = f"sweeps[{index}]"
        found = [
            _described(gates, of_fields.get(name, {}), report)
            for name in names
            for gates in _read(name, sweep, path, report)
        ]
        if not found:
            report.note("dropped", path, "it has no gates")
            continue
        own = _sweep_metadata(sweep, metadata)
        scans.append(_scan(path, sweep, found, {k: v for k, v in own.items() if k not in general}))
    if not scans:
        raise RadarCodecError("there is nothing to write: no sweep has any gates")
    if "time_coverage_start" in given and not any(np.isnat(scan.time).any() for scan in scans):
        report.note("dropped", "time_coverage_start", "it is only for rays without a time")
    return Draft(scans=scans, metadata=metadata, report=report)


def _scan(path: str, sweep: Sweep, fields: list[Gates], metadata: dict[str, Any]) -> Scan:
    scan = Scan(
        path=path,
        mode=sweep.mode,
        fixed_angle=float(sweep.fixed_angle),
        azimuth=np.asarray(sweep.azimuth, np.float64),
        elevation=np.asarray(sweep.elevation, np.float64),
        time=(np.asarray(sweep.time, "M8") + np.timedelta64(0, "us")).astype("M8[us]"),
        fields=fields,
        metadata=metadata,
    )
    for name, rays in (("elevation", scan.elevation), ("time", scan.time)):
        if rays.shape != (scan.count,):
            expected = f"one for each of {scan.count} rays"
            raise RadarCodecError(path=f"{path}.{name}", expected=expected, found=str(rays.shape))
    return scan


def _read(name: str, sweep: Sweep, path: str, report: Report) -> list[Gates]:
    if not all(sweep.fields[name].shape):
        return []
    parts = list(gates_of(name, sweep.fields[name]))
    shape, ranges = parts[0].codes.shape, parts[0].range
    if shape != (len(sweep.azimuth), ranges.shape[-1]):
        expected = f"{len(sweep.azimuth)} rays of {ranges.shape[-1]} gates"
        raise RadarCodecError(path=f"{path}.{name}", expected=expected, found=f"the shape {shape}")
    if not np.isfinite(ranges).all():
        raise RadarCodecError("some gates have no range", path=f"{path}.{name}")
    if len(parts) > 1:
        report.note("renamed", name, f"it is complex, and becomes {name}_real and {name}_imag")
    return parts


def _described(gates: Gates, settings: Mapping[str, Any], report: Report) -> Gates:
    """With what the user says of it, and in the units of its quantity."""
    details = {**gates.details, **settings}
    if "flag_values" in settings:
        details["flag_values"] = np.ravel(numbers("flag_values", settings["flag_values"]))
    if isinstance(details.get("flag_meanings"), list):
        details["flag_meanings"] = " ".join(details["flag_meanings"])
    quantity, unit = details.pop("quantity", gates.quantity), details.pop("units", gates.units)
    if "quantity" in settings and quantity not in QUANTITIES:
        problem = f"unknown quantity {quantity!r}; {suggest(quantity, QUANTITIES)}"
        raise RadarCodecError(problem, path=f"{gates.name}:quantity")
    gates = replace(gates, quantity=quantity, units=unit, details=details)
    usual = QUANTITIES[quantity].units if quantity in QUANTITIES else None
    if usual is None or unit is None or spelling(unit) in UNIT_SPELLINGS[usual]:
        return replace(gates, units=unit or usual)
    factor = _factor(unit, usual)
    if factor is None:
        message = f"its units are {unit!r}, not {usual!r}, so it is not written as {quantity}"
        report.note("dropped", gates.name, message)
        return replace(gates, quantity=None)
    report.note("repacked", gates.name, f"its units change from {unit} to {usual}")
    return replace(gates, units=usual, gain=gates.gain * factor, offset=gates.offset * factor)


def _factor(unit: str, usual: str) -> float | None:
    if usual == "degree" and spelling(unit) in ("rad", "radian", "radians"):
        return math.degrees(1)
    if usual in ("m", "mm") and units.convertible(unit, usual):
        return float(units.convert(1.0, unit, usual))
    return None


def _chosen_sweeps(volume: Volume, indexes: Iterable[int] | None) -> dict[int, Sweep]:
    every = range(len(volume.sweeps))
    chosen = {}
    for index in every if indexes is None else indexes:
        if not -len(every) <= index < len(every):
            expected = f"one of {len(every)} sweeps, counted from 0"
            raise RadarCodecError(path="sweeps", expected=expected, found=str(index))
        chosen[every[index]] = volume.sweeps[index]
    return chosen


def _chosen_fields(
    sweeps: Iterable[Sweep], names: Iterable[str] | None, settings: Mapping[str, Mapping[str, Any]]
) -> set[str] | None:
    """A name is a field's key or, failing that, a quantity."""
    if names is None:
        return None
    known = {
        key: settings.get(key, {}).get("quantity", field.quantity)
        for sweep in sweeps
        for key, field in sweep.fields.items()
    }
    chosen: set[str] = set()
    for name in [names] if isinstance(names, str) else names:
        keys = [name] if name in known else [key for key in known if known[key] == name]
        if not keys:
            raise RadarCodecError(f"there is no field {name!r}; {suggest(name, known)}")
        chosen.update(keys)
    return chosen


def _field_settings(given: Mapping[str, Any], volume: Volume) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for key, value in given.items():
        name, colon, attribute = key.rpartition(":")
        if colon:
            known = {name for sweep in volume.sweeps for name in sweep.fields}
            if name not in known:
                raise RadarCodecError(f"there is no such field; {suggest(name, known)}", path=key)
            found.setdefault(name, {})[attribute] = value
    return found


def _volume_metadata(volume: Volume, given: Mapping[str, Any]) -> dict[str, Any]:
    found = _present({k: v for k, v in volume.metadata.items() if k not in _OF_THE_FILE})
    found |= _present({name: getattr(volume, name) for name in POSITION})
    for key in given.keys() & {*_OF_THE_FILE, *_OF_THE_RAYS} - {*POSITION, "time_coverage_start"}:
        raise RadarCodecError("it follows from the data, and cannot be set", path=key)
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
    return {key: value for key, value in found.items() if value is not None}


def _present(metadata: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: np.asarray(value) if isinstance(value, list | tuple) else value
        for key, value in metadata.items()
        if value is not None and np.size(value) and not same(value, "") and not same(value, np.nan)
    }


def _sweep_metadata(sweep: Sweep, general: Mapping[str, Any]) -> dict[str, Any]:
    found = {}
    for stored, value in _present(sweep.metadata).items():
        key = stored.removesuffix(BY_SWEEP)
        if np.asarray(value).dtype.kind == "M":
            value = (value - times.EPOCH) / np.timedelta64(1, "s")
        if key == "time_is_estimated" and not truth(key, value):
            continue
        if (key in POSITION or key not in _OF_THE_FILE) and not same(value, general.get(key, ())):
            found[key] = value
    return found


def _check_keys(given: Mapping[str, Any], volume: Volume, report: Report) -> None:
    """A misspelt key would otherwise be stored, and leave the right one missing."""
    for key in given:
        if key in _known_keys() or key.startswith(("odim_", "wsr98d_")):
            continue
        if key in volume.metadata or any(key in sweep.metadata for sweep in volume.sweeps):
            continue
        if near := difflib.get_close_matches(key, _known_keys(), 1, 0.8):
            report.note("invalid", key, f"no standard has this key; did you mean '{near[0]}'?")
        else:
            report.note("custom", key, "no standard has this key")


@cache
def _known_keys() -> list[str]:
    schema = schema_of("ncas")
    return [*schema.layouts[schema.root].by_accessor, *_OWN_KEYS]
