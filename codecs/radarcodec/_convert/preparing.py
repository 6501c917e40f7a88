"""From a Volume, a selection and the user's metadata to a Draft."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import origins, settings
from radarcodec._convert.draft import Draft, Scan, numbers
from radarcodec._convert.gates import Gates, gates_of
from radarcodec._convert.report import Report
from radarcodec._volume import Sweep, Volume
from radarcodec._volume.angles import Angles
from radarcodec._volume.model import check_field, fields_named
from radarcodec._volume.quantities import Evidence, Identity, identify, stated_identity, unit_factor
from radarcodec._volume.settings import BY_SWEEP, settings_of
from radarcodec._volume.times import LOCAL_TIME_ZONE, is_far, sweep_moment, without_placeholders
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.times import instant_of
from radarcodec_generated.quantities import QUANTITIES

_MOST_DEGREES = 720
_DESCRIBING = {"units", "standard_name", "proposed_standard_name", "long_name"}


def prepare(
    volume: Volume,
    fields: Iterable[str] | None,
    sweeps: Iterable[int] | None,
    given: Mapping[str, Any],
    report: Report | None = None,
) -> Draft:
    chosen = _chosen_sweeps(volume, sweeps)
    report = report or Report({name for sweep in chosen.values() for name in sweep.fields})
    origins.report_left_behind(volume._origins, report)
    general = {key: value for key, value in given.items() if ":" not in key}
    of_fields = _field_settings(given, volume)
    metadata = settings.volume_metadata(volume, general, report)
    wanted = _chosen_fields(chosen.values(), fields, of_fields)
    draft = Draft(
        scans=[], metadata=metadata, report=report, origins=volume._origins, given=list(given)
    )
    _take_doubts(volume, "", draft, general)
    failures: list[RadarCodecError] = []
    for index, sweep in chosen.items():
        names = [name for name in sweep.fields if wanted is None or name in wanted]
        if wanted is not None and not names:
            continue
        path, found = f"sweeps[{index}]", []
        for name in names:
            check_field(name, sweep.fields[name], len(sweep.azimuth))
            try:
                parts = _read(name, sweep, path, report)
            except RadarCodecError as error:
                if wanted is not None:
                    raise
                failures.append(error)
                report.note("dropped", name, f"it cannot be read: {error}")
                continue
            found += [_described(gates, of_fields.get(name, {}), report) for gates in parts]
        _take_doubts(sweep, path, draft, general)
        if not found:
            report.note("dropped", path, "it has no gates")
            continue
        own = settings.sweep_metadata(sweep, found, metadata, general, report)
        draft.scans.append(_scan(path, sweep, found, own, report))
    if not draft.scans:
        raise [*failures, RadarCodecError("there is nothing to write: no sweep has any gates")][0]
    settings.settle_prfs(metadata, draft.scans, general)
    _settle_times(draft, general)
    _mark_corrected(draft)
    return draft


def _take_doubts(owner: Volume | Sweep, path: str, draft: Draft, given: Mapping[str, Any]) -> None:
    """What the reader noted, unless the user has supplied the value in question."""
    noted = settings_of(owner)
    draft.labels |= {key.removesuffix(BY_SWEEP): label for key, label in noted.labels.items()}
    for finding in noted.findings:
        if finding.path not in given:
            draft.report.note(finding.rule, finding.path or path or "source", finding.message)


def _scan(
    path: str, sweep: Sweep, fields: list[Gates], metadata: dict[str, Any], report: Report
) -> Scan:
    def angles(name: str) -> Angles:
        stated = np.asarray(getattr(sweep, name), np.float64)
        if (wrong := np.abs(stated) > _MOST_DEGREES).any():
            message = f"its {name} of {stated[wrong][0]:g} degrees is impossible, and is left out"
            report.note("impossible", path, message)
        return np.where(wrong, np.nan, stated)

    scan = Scan(
        path=path,
        mode=sweep.mode,
        fixed_angle=float(angles("fixed_angle")),
        azimuth=angles("azimuth"),
        elevation=angles("elevation"),
        time=(np.asarray(sweep.time, "M8") + np.timedelta64(0, "us")).astype("M8[us]"),
        fields=fields,
        metadata=metadata,
    )
    for name, rays in (("elevation", scan.elevation), ("time", scan.time)):
        if rays.shape != (scan.count,):
            expected = f"one for each of {scan.count} rays"
            raise RadarCodecError(path=f"{path}.{name}", expected=expected, found=str(rays.shape))
    return scan


def _settle_times(draft: Draft, given: Mapping[str, Any]) -> None:
    """Readers of files have done most of this, but a volume may come from anywhere."""
    metadata, report = draft.metadata, draft.report
    for index, scan in enumerate(draft.scans):
        time = without_placeholders(scan.time)
        count = int(np.isnat(time).sum() - np.isnat(scan.time).sum())
        report.total("unknown", scan.path, "{} rays have a placeholder for their time", count)
        draft.scans[index] = replace(scan, time=time)
    every = np.concatenate([scan.time for scan in draft.scans])
    if "time_coverage_start" in given and not np.isnat(every).any():
        report.note("dropped", "time_coverage_start", "it is only for rays without a time")
    for key in {"time_coverage_start", "nominal_time"} & metadata.keys() - given.keys():
        instant = instant_of(str(metadata[key])) if key == "nominal_time" else metadata[key]
        moment = sweep_moment(every)
        if instant is not None and is_far(np.append(every, instant), moment)[-1]:
            stated = np.datetime_as_string(instant, "s")
            report.note("unknown", key, f"{stated} is far from the times of the rays, and left out")
            del metadata[key]
    zones = {draft.value(LOCAL_TIME_ZONE, scan) for scan in draft.scans} - {None, ""}
    for zone in zones:
        clock = "is not known to be UTC" if zone == "unknown" else f"is local ({zone})"
        advice = "to correct it, read the volume with the option utc_offset"
        report.note("uncertain", "time", f"the clock {clock}, but will be read as UTC; {advice}")


def _mark_corrected(draft: Draft) -> None:
    plain = {
        gates.identity.key
        for gates in draft.all_fields()
        if gates.identity.key and not gates.identity.is_corrected
    }
    for scan in draft.scans:
        scan.fields[:] = [
            replace(gates, is_beside_uncorrected=True)
            if gates.identity.is_corrected and gates.identity.key in plain
            else gates
            for gates in scan.fields
        ]


def _read(name: str, sweep: Sweep, path: str, report: Report) -> Sequence[Gates]:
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


def _described(gates: Gates, given: Mapping[str, Any], report: Report) -> Gates:
    """With what the user says of it, and in the units of its quantity."""
    identity = gates.identity
    details = {key: value for key, value in gates.details.items() if key not in identity.inherited}
    details |= given
    if "flag_values" in given:
        details["flag_values"] = np.ravel(numbers("flag_values", given["flag_values"]))
    if isinstance(details.get("flag_meanings"), list):
        details["flag_meanings"] = " ".join(details["flag_meanings"])
    unit = details.pop("units", gates.units)
    if "quantity" in given:
        key = details.pop("quantity")
        if key not in QUANTITIES:
            problem = f"unknown quantity {key!r}; {suggest(key, QUANTITIES)}"
            raise RadarCodecError(problem, path=f"{gates.name}:quantity")
        # The user's word outranks a field that merely has the name.
        identity = replace(stated_identity(gates.name, key, unit), evidence=Evidence.ITS_NAME)
    elif identity.key is None and given.keys() & _DESCRIBING:
        identity = identify(gates.name, details | {"units": unit})
    factor, usual = unit_factor(unit, identity.row), identity.row.units
    if factor is None:
        message = f"its units are {unit!r}, not {usual!r}, so it is not written as {identity.key}"
        report.note("changed", gates.name, message)
        identity, factor, usual = Identity(), 1.0, None
    elif identity.doubt:
        advice = f"give {gates.name}:quantity to settle it"
        report.note("unidentified", gates.name, f"{identity.doubt}; {advice}")
    elif factor != 1:
        report.note("repacked", gates.name, f"its units change from {unit} to {usual}")
    return replace(
        gates,
        quantity=identity.quantity,
        identity=identity,
        units=unit or usual if factor == 1 else usual,
        gain=gates.gain * factor,
        offset=gates.offset * factor,
        details=details,
    )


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
    if names is None:
        return None
    known = {
        key: settings.get(key, {}).get("quantity", field.quantity)
        for sweep in sweeps
        for key, field in sweep.fields.items()
    }
    return set(fields_named([names] if isinstance(names, str) else names, known))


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
