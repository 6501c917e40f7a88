"""One volume from those of several files."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import (
    FIELD_SETTINGS,
    POSITION,
    Settings,
    agree,
    of_field,
    overlaid,
    own_settings,
    same,
)
from radarcodec.runtime.errors import RadarCodecError

_SAME_PLACE = {"latitude": 0.01, "longitude": 0.01, "altitude": 100.0}
_SAME_ANGLE = 0.001
_SAME_TIME = np.timedelta64(1, "ms")
_LONGEST_PAUSE = np.timedelta64(30, "m")
_STARTS = ("nominal_time", "time_coverage_start")


def merge(volumes: Iterable[Volume]) -> Volume:
    """Join the parts of one volume that came as a file for each cut or each quantity.

    Sweeps whose rays have the same angles and times become one. If that leaves sweeps from
    several parts, they are put in order of time.
    """
    parts = list(volumes)
    if not parts:
        raise RadarCodecError("there is nothing to merge")
    for part in parts:
        if not isinstance(part, Volume):
            raise TypeError(f"expected Volumes, from doc.volume(), not {type(part).__name__}")
    position = _common_site(parts)
    _check_belong_together(parts)
    metadata: dict[str, Any] = {}
    for part in parts:
        metadata |= {key: value for key, value in part.metadata.items() if key not in metadata}
    # One part's PRF or Nyquist velocity says nothing of another's sweeps.
    if not all(agree(overlaid(part.metadata, {}), overlaid(metadata, {})) for part in parts):
        metadata = {key: value for key, value in metadata.items() if key not in FIELD_SETTINGS}
    for key in metadata.keys() & set(_STARTS):
        metadata[key] = min(str(part.metadata[key]) for part in parts if key in part.metadata)
    sweeps: list[Sweep] = []
    for part in parts:
        own = {
            key: value
            for key, value in part.metadata.items()
            if key not in _STARTS and not same(value, metadata.get(key, ()))
        }
        earlier = len(sweeps)
        for source in part.sweeps:
            sweep = _copy(source, own)
            twin = next((i for i in range(earlier) if _is_twin(sweeps[i], sweep)), None)
            if twin is None:
                sweeps.append(sweep)
            else:
                sweeps[twin] = _joined(sweeps[twin], sweep)
    if len(sweeps) > len(parts[0].sweeps):
        sweeps = _in_order(sweeps)
    return Volume(
        **position,
        sweeps=sweeps,
        metadata=metadata,
        _settings=_noted(parts),
        _origins=tuple(origin for part in parts for origin in part._origins),
    )


def _noted(parts: Sequence[Volume | Sweep]) -> Settings:
    """The labels and doubts of them all."""
    labels = {key: label for part in parts[::-1] for key, label in part._settings.labels.items()}
    return Settings({}, labels, [found for part in parts for found in part._settings.findings])


def _copy(sweep: Sweep, inherited: dict[str, Any]) -> Sweep:
    return Sweep(
        mode=sweep.mode,
        fixed_angle=sweep.fixed_angle,
        azimuth=sweep.azimuth,
        elevation=sweep.elevation,
        time=sweep.time,
        fields=Fields(sweep.fields),
        metadata=_others(inherited) | dict(sweep.metadata) | overlaid(inherited, sweep.metadata),
        _settings=sweep._settings,
    )


def _others(metadata: dict[str, Any], fields: Iterable[str] = ()) -> dict[str, Any]:
    """Without the settings that may belong to a field."""
    own = {f"{name}_{key}" for name in fields for key in own_settings(metadata, name)}
    return {k: v for k, v in metadata.items() if k not in FIELD_SETTINGS and k not in own}


def _common_site(parts: list[Volume]) -> dict[str, Any]:
    moves = all(str(part.metadata.get("platform_is_mobile")).lower() == "true" for part in parts)
    position = {}
    for name in POSITION:
        known = [value for part in parts if (value := getattr(part, name)) is not None]
        apart = np.subtract(known, known[:1])
        apart = turn(apart) if name == "longitude" else apart
        if known and not moves and np.ptp(apart) > _SAME_PLACE[name]:
            raise RadarCodecError(
                f"the volumes are from different sites: their {name}s run from "
                f"{min(known):g} to {max(known):g}"
            )
        position[name] = known[0] if known else None
    return position


def _check_belong_together(parts: list[Volume]) -> None:
    """One loose glob would otherwise make a volume of unrelated files."""
    names = sorted({str(name) for part in parts if (name := part.metadata.get("instrument_name"))})
    if len(names) > 1:
        raise RadarCodecError(f"the volumes are from different radars: {', '.join(names)}")
    known = [
        np.concatenate([s.time[~np.isnat(s.time)] for s in p.sweeps]) for p in parts if p.sweeps
    ]
    spans = sorted((times.min(), times.max()) for times in known if times.size)
    for index, (start, _) in enumerate(spans[1:], 1):
        if start - (end := max(stop for _, stop in spans[:index])) > _LONGEST_PAUSE:
            pause = " to ".join(np.datetime_as_string(moment, "s") for moment in (end, start))
            raise RadarCodecError(f"the files are not of one volume: none has a ray from {pause}")


def _is_twin(left: Sweep, right: Sweep) -> bool:
    """The same rays, and no field that the two give differently."""
    if left.mode != right.mode or len(left.azimuth) != len(right.azimuth):
        return False
    for one, other in ((left.azimuth, right.azimuth), (left.elevation, right.elevation)):
        if not same(np.isnan(one), np.isnan(other)) or (abs(turn(one - other)) > _SAME_ANGLE).any():
            return False
    if not same(np.isnat(left.time), np.isnat(right.time)):
        return False
    return not (np.abs(left.time - right.time) > _SAME_TIME).any() and all(
        same(field.range, right.fields[name].range)
        and same(field.values(), right.fields[name].values())
        for name, field in left.fields.items()
        if name in right.fields
    )


def _joined(left: Sweep, right: Sweep) -> Sweep:
    """Each field keeps its settings. What else differs is named after the second's first field."""
    fields, settings = Fields({**left.fields, **right.fields}), _noted([left, right])
    settings.values = metadata = _others(left.metadata, left.fields)
    prefix = next(iter(right.fields), "other")
    for key, value in _others(right.metadata, right.fields).items():
        if not same(metadata.setdefault(key, value), value):
            metadata[f"{prefix}_{key}"] = value
            if key in right._settings.labels:
                settings.labels[f"{prefix}_{key}"] = right._settings.labels[key]
    each = {name: of_field(part.metadata, name) for part in (right, left) for name in part.fields}
    settings.share_out(fields, each)
    return replace(left, fields=fields, metadata=metadata, _settings=settings)


def _in_order(sweeps: list[Sweep]) -> list[Sweep]:
    def number(sweep: Sweep) -> Any:
        return sweep.metadata.get("sweep_number", sweep.metadata.get("odim_scan_index", 0))

    if any(np.isnat(sweep.time).all() for sweep in sweeps):
        return sorted(sweeps, key=number)
    return sorted(sweeps, key=lambda sweep: (np.nanmin(sweep.time), number(sweep)))
