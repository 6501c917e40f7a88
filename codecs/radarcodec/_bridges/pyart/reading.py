"""Any Radar as a volume, taken at its word."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.lacking import refuse_incomplete
from radarcodec._bridges.pyart import names
from radarcodec._bridges.xarray.from_datatree.metadata import add_setting, measured, times_of
from radarcodec._convert.draft import steady
from radarcodec._volume import Field, Fields, Sweep, Volume
from radarcodec._volume.angles import apparent_mode
from radarcodec._volume.encoding import Masks
from radarcodec._volume.field import MemoryField
from radarcodec._volume.quantities import LABEL_ATTRIBUTES, REASONS_ATTRIBUTE, identify
from radarcodec._volume.settings import Settings
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.cfradial1.schema import SCHEMA

_BY_RAY = ("azimuth", "elevation", "time")
_BY_SWEEP = ("sweep_start_ray_index", "sweep_end_ray_index", "sweep_mode", "fixed_angle")
_POSITION_UNITS = dict(zip(names.POSITION, ("degrees_north", "degrees_east", "m"), strict=True))
# These describe the file that Py-ART read or would write.
_OF_THE_CONTAINER = ("Conventions", "Sub_conventions", "version", "field_names", "n_gates_vary")
# Py-ART's values are unpacked, and its limits are defaults that they may well exceed.
_NO_DETAILS = (
    "data",
    "units",
    "coordinates",
    "scale_factor",
    "add_offset",
    "missing_value",
    "valid_min",
    "valid_max",
    "valid_range",
    "least_significant_digit",
    REASONS_ATTRIBUTE,
)
_FLAGS = ("flag_values", "flag_masks", "flag_meanings")


def without_fields(radar: Any) -> Volume:
    _check_complete(radar)
    settings = Settings()
    for key, value in (radar.metadata or {}).items():
        if key not in (*_OF_THE_CONTAINER, *names.POSITION):
            add_setting(settings, str(key), value)
    rays = {
        name: measured(_variable(getattr(radar, name)), "degrees", name) for name in _BY_RAY[:2]
    }
    time = times_of(_variable(radar.time), "time", settings)
    fixed = measured(_variable(radar.fixed_angle), "degrees", "fixed_angle")
    modes, slices = _variable(radar.sweep_mode).values, slices_of(radar)
    each = [Settings() for _ in slices]
    for key, variable in _settings(radar):
        _share_out(key, variable, len(time), slices, each, settings)
    site: dict[str, Any] = dict.fromkeys(names.POSITION)
    for name in filter(lambda name: _has(radar, name), names.POSITION):
        track = measured(_variable(getattr(radar, name)), _POSITION_UNITS[name], name).ravel()
        site[name] = next(iter(track[np.isfinite(track)].tolist()), None)
        for own, rows in zip(each, slices, strict=True):
            own.values |= {name: track[rows].copy()} if len(track) == len(time) > 1 else {}
    sweeps = []
    for own, rows, mode, angle in zip(each, slices, modes, fixed, strict=True):
        azimuth, elevation = rays["azimuth"][rows] % 360, rays["elevation"][rows].copy()
        if not np.any(own.values.get("nyquist_velocity", 1)):
            del own.values["nyquist_velocity"]
        sweeps.append(
            Sweep(
                mode=_mode(str(mode), azimuth, elevation),
                fixed_angle=float(angle),
                azimuth=azimuth,
                elevation=elevation,
                time=time[rows],
                fields=Fields(),
                metadata=own.values,
                _settings=own,
            )
        )
    if strays := len(time) - sum(len(sweep.time) for sweep in sweeps):
        settings.doubt("dropped", "sweeps", f"{strays} rays of the Radar belong to no sweep")
    return Volume(**site, sweeps=sweeps, metadata=settings.values, _settings=settings)


def slices_of(radar: Any) -> list[slice]:
    ends = zip(radar.sweep_start_ray_index["data"], radar.sweep_end_ray_index["data"], strict=True)
    return [slice(int(first), int(last) + 1) for first, last in ends]


def range_of(radar: Any) -> NDArray[np.float64]:
    return measured(_variable(radar.range), "m", "range").copy()


def _has(radar: Any, name: str) -> bool:
    stated = getattr(radar, name, None)
    return isinstance(stated, Mapping) and stated.get("data") is not None


def _check_complete(radar: Any) -> None:
    lacking = [name for name in (*_BY_RAY, "range", *_BY_SWEEP) if not _has(radar, name)]
    sizes: dict[str, tuple[int, ...]] = {}
    for group, each in ((_BY_RAY, "ray"), (_BY_SWEEP, "sweep")):
        counts = {n: np.shape(getattr(radar, n)["data"])[:1] for n in group if n not in lacking}
        sizes[each] = max(counts.values(), default=())
        lacking += [f"{name} for each {each}" for name in counts if counts[name] != sizes[each]]
    if _has(radar, "time") and "since" not in str(radar.time.get("units")):
        lacking.append("time units such as 'seconds since 2024-06-01T00:00:00Z'")
    if _has(radar, "range") and sizes["ray"]:
        shape = (*sizes["ray"], np.size(radar.range["data"]))
        wrong = (name for name, own in radar.fields.items() if np.shape(own.get("data")) != shape)
        lacking += [f"data shaped {shape} in the field {name!r}" for name in wrong]
    site = [name for name in names.POSITION if not _has(radar, name)]
    refuse_incomplete("Radar", {"": lacking}, site)
    for rows in slices_of(radar):
        if not 0 <= rows.start <= rows.stop <= sizes["ray"][0]:
            expected, found = f"rays below {sizes['ray'][0]}", f"{rows.start} to {rows.stop - 1}"
            raise RadarCodecError(path="sweep_end_ray_index", expected=expected, found=found)


def _variable(stated: Mapping[str, Any]) -> xr.Variable:
    """NaN where it is masked, and text where it has rows of characters."""
    data: Any = np.ma.asarray(stated["data"])
    if data.dtype.kind in "SU":
        values = (
            np.char.decode(data.filled(b""), "utf-8", "replace")
            if data.dtype.kind == "S"
            else data.filled("")
        )
        if values.ndim > 1:
            values = np.array(["".join(row) for row in values.reshape(len(values), -1).tolist()])
        values = np.char.strip(values, " \0")
    elif data.dtype.kind in "biuf" and np.ma.is_masked(data):
        values = data.astype(np.float64).filled(np.nan)
    else:
        values = np.array(data)
    attrs = {key: stated[key] for key in ("units", "calendar", "long_name") if key in stated}
    return xr.Variable([f"axis_{axis}" for axis in range(values.ndim)], values, attrs)


def _settings(radar: Any) -> Iterator[tuple[str, xr.Variable]]:
    others = (*names.SWEEP_ATTRIBUTES, "sweep_number", "altitude_agl")
    for key, name in (names.RAY_ATTRIBUTES | {name: name for name in others}).items():
        if _has(radar, name):
            yield key, _variable(getattr(radar, name))
    for group in (radar.instrument_parameters, radar.radar_calibration):
        for key, stated in (group or {}).items():
            if isinstance(stated, Mapping) and stated.get("data") is not None:
                yield str(key), _variable(stated)


def _share_out(
    key: str,
    variable: xr.Variable,
    rays: int,
    slices: list[slice],
    sweeps: list[Settings],
    volume: Settings,
) -> None:
    """A setting belongs to the rays, the sweeps or the volume, as its name and length show."""
    is_calibration = key.startswith(names.CALIBRATION) and key != names.CALIBRATION_INDEX
    length = variable.shape[:1]
    is_single = key in names.VOLUME_PARAMETERS or (key, length) == ("altitude_agl", (1,))
    if is_single or is_calibration or length not in ((rays,), (len(sweeps),)):
        add_setting(volume, key, variable)
    else:
        for index, own in enumerate(sweeps):
            add_setting(own, key, variable[slices[index] if length == (rays,) else index])
            own.values |= {key: steady(own.values[key])} if key in own.values else {}


def _mode(stated: str, azimuth: NDArray[np.float64], elevation: NDArray[np.float64]) -> str:
    """Py-ART's readers also put scan types here, and text that is cut short."""
    known = [mode for mode in SCHEMA.enums["sweep_mode"].terms if mode.startswith(stated)]
    if stated in known or len(known) == 1:
        return stated if stated in known else known[0]
    return apparent_mode(azimuth, elevation) if stated in ("", "ppi", "vpt", "other") else stated


def values_of(stated: Mapping[str, Any], rays: slice = slice(None)) -> NDArray[Any]:
    """NaN where a gate is masked, or has the fill value that some functions leave unmasked."""
    data: Any = np.ma.asarray(stated["data"])[rays]
    values: NDArray[Any] = np.array(data.astype(np.result_type(data, np.float32)).filled(np.nan))
    if np.asarray(stated.get("_FillValue")).dtype.kind in "iuf":
        with np.errstate(over="ignore"):
            values[values == values.dtype.type(np.ravel(stated["_FillValue"])[0])] = np.nan
    return values


def field_of(
    name: str,
    stated: Mapping[str, Any],
    values: NDArray[Any],
    centres: NDArray[np.float64],
    reasons: Masks,
) -> Field:
    """`stated` is the Radar's dictionary, and `values` are some of its data."""
    labels = {key: own for key, own in stated.items() if key != "data"}
    identity = identify(name, labels, may_be_derived=True)
    details = {
        key: own
        for key, own in labels.items()
        if key not in (*_NO_DETAILS, *LABEL_ATTRIBUTES) and not key.startswith("_")
    }
    known, blank = values[~np.isnan(values)], np.isnan(values)
    if "flag_values" in details and not np.isin(known, details["flag_values"]).all():
        details = {key: own for key, own in details.items() if key not in _FLAGS}
    reasons = {why: mask & blank for why, mask in reasons.items() if (mask & blank).any()}
    units = str(labels["units"]) if labels.get("units") else None
    made = MemoryField(
        name,
        values,
        centres,
        quantity=identity.quantity,
        units=units,
        reasons=reasons,
        details=details,
    )
    if np.asarray(stated["data"]).dtype.kind in "biu" and np.abs(known).max(initial=0) < 2**30:
        whole = np.ma.masked_array(np.where(blank, 0, values).astype(np.int64), blank)
        gates = np.arange(values.shape[1])
        packed = Field.from_values("codes", whole, range=gates, missing=reasons)
        made._codes, made._rule = packed.raw, packed.packing
    made._identity = identity
    return made


def with_fields(radar: Any, sweep: Sweep, rays: slice) -> Sweep:
    """A field that is empty throughout the sweep only pads it, unless every one is."""
    centres, found = range_of(radar), Fields()
    explanations = {own.get(REASONS_ATTRIBUTE) for own in radar.fields.values()}
    for name, stated in radar.fields.items():
        if name not in explanations:
            reasons = _stated_reasons(radar.fields.get(stated.get(REASONS_ATTRIBUTE)), rays)
            found[name] = field_of(name, stated, values_of(stated, rays), centres, reasons)
    measured = Fields({name: own for name, own in found.items() if not _is_empty(own)})
    return replace(sweep, fields=measured or found)


def _is_empty(field: Field) -> bool:
    has_no_echo = field.missing().get("below_threshold", np.False_).any()
    return bool(np.isnan(field.values()).all() and not has_no_echo)


def _stated_reasons(why: Mapping[str, Any] | None, rays: slice) -> Masks:
    """From the variable in which a CfRadial file of ours says why gates are empty."""
    if why is None:
        return {}
    meanings, codes = (
        str(why.get("flag_meanings", "")).split(),
        np.ravel(why.get("flag_values", ())),
    )
    data = np.asarray(why["data"])[rays]
    return {reason: data == code for reason, code in zip(meanings, codes, strict=False)}
