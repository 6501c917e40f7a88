"""`Volume.to_pyart`."""

from __future__ import annotations

import copy
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

try:
    from pyart.config import get_field_name, get_fillvalue, get_metadata
    from pyart.core import Radar
except ImportError as error:
    raise ImportError("to_pyart needs Py-ART: pip install 'radarcodec[pyart]'") from error

from radarcodec._bridges.pyart import names
from radarcodec._bridges.pyart.memory import Lent, Memory, Placed, attach
from radarcodec._bridges.pyart.placing import Placing, place
from radarcodec._bridges.pyart.reading import without_fields
from radarcodec._bridges.pyart.settings import described, masked, settings_for
from radarcodec._bridges.starts import start_of
from radarcodec._bridges.xarray.memory import RememberedOrigin
from radarcodec._bridges.xarray.names import storable
from radarcodec._bridges.xarray.options import listed
from radarcodec._volume import Field, Fields, Sweep, Volume
from radarcodec._volume.angles import turn
from radarcodec._volume.model import check_field
from radarcodec._volume.quantities import label_for
from radarcodec._volume.returned import Outline, options_of
from radarcodec._volume.settings import FIELD_SETTINGS, of_field, overlaid
from radarcodec.geometry._pointing import Platform, ray_angles
from radarcodec.runtime.errors import RadarCodecError, suggest

_SCAN_TYPES = {
    "azimuth_surveillance": "ppi",
    "manual_ppi": "ppi",
    "sector": "sector",
    "rhi": "rhi",
    "manual_rhi": "rhi",
    "elevation_surveillance": "rhi",
    "vertical_pointing": "vpt",
}
# They may count in codes, and netCDF masks whatever lies beyond them.
_LIMITS = ("valid_min", "valid_max", "valid_range")
_SAME_DEGREES = 0.01
_CALLER = 4


def to_pyart(volume: Volume, sweeps: Iterable[int] | None, fields: Iterable[str] | None) -> Any:
    called = names.field_names(volume.sweeps, get_field_name)
    placing = place(_chosen(volume, sweeps, fields, called))
    problems = list(placing.problems)
    shown = [_as_shown(volume, index, own, called) for index, own in placing.sweeps.items()]
    counts = np.array([len(sweep.azimuth) for sweep in shown])
    ends = np.cumsum(counts, dtype=np.int32)
    structure = {
        "sweep_number": np.array(list(placing.sweeps), np.int32),
        "sweep_mode": np.array([sweep.mode.encode() for sweep in shown]),
        "fixed_angle": np.array([sweep.fixed_angle for sweep in shown], np.float64),
        "sweep_start_ray_index": (ends - counts).astype(np.int32),
        "sweep_end_ray_index": ends - 1,
        "azimuth": np.concatenate([sweep.azimuth for sweep in shown], dtype=np.float64),
        "elevation": np.concatenate([sweep.elevation for sweep in shown], dtype=np.float64),
    }
    radar = Radar(
        time=_time(volume, shown, problems),
        _range=_range(placing.range),
        fields=_fields(placing, called, ends),
        scan_type=_scan_type(dict(zip(placing.sweeps, shown, strict=True)), problems),
        **{name: described(name, data) for name, data in structure.items()},
        **settings_for(volume, shown, problems),
    )
    _settle_nyquist(radar, placing, problems)
    attach(_memory(volume, radar, placing, called), radar)
    for problem in problems:
        warnings.warn(problem, stacklevel=_CALLER)
    return radar


def _chosen(
    volume: Volume,
    sweeps: Iterable[int] | None,
    fields: Iterable[str] | None,
    called: Mapping[str, str],
) -> dict[int, dict[str, Field]]:
    every, found = range(len(volume.sweeps)), {}
    for index in every if sweeps is None else listed(sweeps):
        if not isinstance(index, int | np.integer) or not -len(every) <= index < len(every):
            expected = f"one of {len(every)} sweeps, counted from 0"
            raise RadarCodecError(path="sweeps", expected=expected, found=repr(index))
        sweep = volume.sweeps[every[index]]
        found[every[index]] = dict(sweep.fields)
        for key, own in sweep.fields.items():
            check_field(key, own, len(sweep.azimuth))
    if fields is None:
        return found
    quantities = {key: own.quantity for sweep in found.values() for key, own in sweep.items()}
    wanted: set[str] = set()
    for name in listed(fields):
        keys = {name} & quantities.keys() or {
            key for key in quantities if name in (quantities[key], called[key])
        }
        if not keys:
            raise RadarCodecError(f"there is no field {name!r}; {suggest(name, quantities)}")
        wanted |= keys
    return {at: {k: f for k, f in own.items() if k in wanted} for at, own in found.items()}


def _as_shown(
    volume: Volume, index: int, placed: Sequence[Placed], called: Mapping[str, str]
) -> Sweep:
    """With angles from north, and the settings of the velocity that Py-ART will dealias."""
    sweep = volume.sweeps[index]
    velocities = [own.key for own in placed if "VRAD" in str(own.field.quantity)]
    velocities.sort(key=lambda key: called[key] != get_field_name("velocity"))
    leading = of_field(sweep.metadata, [*velocities, placed[0].key][0])
    stated = {**volume.metadata, **sweep.metadata}
    metadata = {key: own for key, own in stated.items() if key not in FIELD_SETTINGS}
    metadata |= overlaid(volume.metadata, leading)
    if Platform(volume, sweep).is_mobile:
        angles = np.array([sweep.azimuth, sweep.elevation])
        turned = np.array(ray_angles(volume, sweep))
        if (np.abs(turn(turned - angles)) > _SAME_DEGREES).any():
            azimuth, elevation = np.where(np.isnan(turned), angles, turned)
            metadata["georefs_applied"] = np.isfinite(turned).all(axis=0)
            return replace(sweep, azimuth=azimuth, elevation=elevation, metadata=metadata)
    return replace(sweep, metadata=metadata)


def _time(volume: Volume, sweeps: Sequence[Sweep], problems: list[str]) -> dict[str, Any]:
    stated = start_of(replace(volume, sweeps=sweeps))
    start = np.datetime64(0, "us") if stated is None else stated
    seconds = np.concatenate([(own.time - start) / np.timedelta64(1, "s") for own in sweeps])
    known = np.flatnonzero(np.isfinite(seconds))
    since = f"{np.datetime_as_string(start, 's')}Z"
    if lacking := len(seconds) - len(known):
        rays = np.arange(len(seconds))
        seconds = np.interp(rays, known, seconds[known]) if known.size else np.zeros(len(rays))
        problems.append(
            f"a Radar needs a time for each ray, so {lacking} rays without one get "
            f"{'that of their neighbours' if known.size else since}; "
            "give them their own with sweep.replace(time=...)"
        )
    return described("time", seconds) | {"units": f"seconds since {since}"}


def _range(centres: NDArray[np.float64]) -> dict[str, Any]:
    steps = np.diff(centres)
    # Ranges stored as float32 are a few centimetres uneven.
    is_even = steps.size and np.ptp(steps) <= 4 * np.spacing(np.float32(centres.max()))
    found = described("range", centres.copy()) | {
        "meters_to_center_of_first_gate": centres[0],
        "spacing_is_constant": storable(bool(is_even)),
    }
    return found | ({"meters_between_gates": steps.mean()} if is_even else {})


def _fields(placing: Placing, called: Mapping[str, str], ends: NDArray[Any]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    shape = ends[-1], len(placing.range)
    for placed, end in zip(placing.sweeps.values(), ends, strict=True):
        for own in placed:
            name, values = called[own.key], own.field.values()
            values = values.astype(np.result_type(values, np.float32), copy=False)
            if name not in found:
                found[name] = _meaning(name, own.field) | {"data": np.full(shape, np.nan, "f4")}
            data = found[name]["data"]
            found[name]["data"] = data = data.astype(np.result_type(data, values), copy=False)
            data[end - len(values) : end] = own.spread(values, shape[1], np.nan)
    return {name: own | {"data": masked(own["data"])} for name, own in found.items()}


def _meaning(name: str, field: Field) -> dict[str, Any]:
    row = names.identity_of(field.name, field).row
    stated = {"standard_name": row.standard_name, "long_name": row.long_name or name}
    found = {key: text for key, text in stated.items() if text}
    if field.quantity:
        found |= get_metadata(name)
    found |= field._details() | {"coordinates": "elevation azimuth range"}
    # Py-ART's displays need units.
    found["units"] = field.units or found.get("units", "")
    found |= label_for(name, found, field.quantity, always=True)
    kept = {key: storable(value) for key, value in found.items() if key not in _LIMITS}
    return kept | {"_FillValue": get_fillvalue()}


def _scan_type(sweeps: Mapping[int, Sweep], problems: list[str]) -> str:
    kinds: dict[str, list[int]] = {}
    for index, sweep in sweeps.items():
        kinds.setdefault(_SCAN_TYPES.get(sweep.mode, "other"), []).append(index)
    first, *others = kinds
    problems += [
        f"a Radar has one scan type, so Py-ART will take the {kind} sweeps {kinds[kind]} for "
        f"{first}; make another Radar with to_pyart(sweeps={kinds[kind]})"
        for kind in others
    ]
    return first


def _settle_nyquist(radar: Any, placing: Placing, problems: list[str]) -> None:
    """Py-ART dealiases every sweep, and its own readers give 0 to one without velocities."""
    stated = radar.instrument_parameters.get("nyquist_velocity")
    unknown = []
    for (index, placed), rays in zip(placing.sweeps.items(), radar.iter_slice(), strict=True):
        if stated is None or not np.ma.is_masked(stated["data"][rays]):
            continue
        known = np.unique(stated["data"][rays].compressed())
        if not any("VRAD" in str(own.field.quantity) for own in placed):
            stated["data"][rays] = stated["data"][rays].filled(known[0] if known.size else 0)
        elif known.size == 1:
            stated["data"][rays] = known[0]
        else:
            unknown.append(index)
    if unknown:
        problems.append(
            f"sweeps {unknown} have velocities without a Nyquist velocity; to dealias them, "
            "give Py-ART nyquist_vel="
        )


def _memory(volume: Volume, radar: Any, placing: Placing, called: Mapping[str, str]) -> Memory:
    shown, sweeps = without_fields(radar), []
    for (index, placed), as_shown in zip(placing.sweeps.items(), shown.sweeps, strict=True):
        sweep = volume.sweeps[index]
        outline = Outline.of(sweep, {own.key: own.key for own in placed})
        original = Sweep(
            mode=sweep.mode,
            fixed_angle=sweep.fixed_angle,
            azimuth=outline.azimuth,
            elevation=outline.elevation,
            time=outline.time,
            fields=Fields(),
            metadata=copy.deepcopy(dict(sweep.metadata)),
            _settings=sweep._settings,
        )
        named = {called[own.key]: own for own in placed}
        sweeps.append(
            Lent(
                original=original,
                shown=as_shown,
                outline=outline,
                placed=named,
                centres=placing.range,
            )
        )
    origins = tuple(map(RememberedOrigin, volume._origins))
    metadata = copy.deepcopy(dict(volume.metadata))
    return Memory(
        original=replace(volume, sweeps=[], metadata=metadata, _origins=origins),
        shown=shown,
        range=placing.range,
        sweeps=sweeps,
        read_with=options_of(volume),
    )
