"""A DORADE file as a volume."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._document.base import Document
from radarcodec._volume import Field, Sweep, Volume
from radarcodec.formats._binary.gates import Gates, by_name
from radarcodec.formats._binary.naming import quantity_of
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.formats.dorade import _settings
from radarcodec.formats.dorade._headers import Headers, known
from radarcodec.formats.dorade._rays import Column, Rays
from radarcodec.formats.dorade._settings import POSITION, number
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.dorade import enums, formulas, records
from radarcodec_generated.quantities import QUANTITIES

ARRAYS = ("coded_gates", "gates", "float_gates")
_BITS: dict[int, int] = {
    enums.BinaryFormat.INT8: 8,
    enums.BinaryFormat.INT16: 16,
    enums.BinaryFormat.INT32: 32,
}
_ADVICE = {"scale": "its parameter's scale is 0, so its codes cannot be decoded"}
_SECTOR_GAP = 30


def volumes(document: Document[Any], **options: Any) -> Iterator[Volume]:
    for name in options:
        raise RadarCodecError(f"a volume of this format has no option {name!r}")
    tables = Tables(document)
    rays, headers = Rays(tables), Headers(tables.root)
    if not rays.sweeps:
        return
    if problem := why_unreadable(tables, headers):
        raise RadarCodecError(problem)
    fields, time = _Fields(tables["field_data"], rays, headers), rays.times(headers)
    angles = known(rays.table["azimuth"]) % 360, _signed(known(rays.table["elevation"]))
    of_rays, shared = _ray_settings(rays, headers), _settings.of_sweep(headers)
    sweeps = []
    for own in rays.sweeps:
        azimuth, elevation = angles[0][own], angles[1][own]
        mode, fixed_angle = _mode(headers.sensor.scan_mode, azimuth, elevation), math.nan
        metadata = shared | {k: v[own] for k, v in of_rays.items() if not np.isnan(v[own]).all()}
        if (info := rays.info_of[own.start]) >= 0:
            fixed_angle = float(known(rays.infos["fixed_angle"][info]))
            if (sweep_number := int(rays.infos["sweep_num"][info])) >= 0:
                metadata["sweep_number"] = sweep_number
        held = azimuth if mode.endswith("rhi") else elevation
        if math.isnan(fixed_angle) and not np.isnan(held).all():
            fixed_angle = float(np.nanmedian(held))
        sweep = Sweep(
            mode=mode,
            fixed_angle=fixed_angle if held is azimuth else float(_signed(fixed_angle)),
            azimuth=azimuth,
            elevation=elevation,
            time=time[own],
            fields=by_name(fields.of(own)),
            metadata=metadata,
        )
        sweeps.append(sweep)
    latitude, longitude, altitude = (_site(key, rays, headers) for key in POSITION)
    yield Volume(
        latitude=latitude,
        longitude=longitude,
        altitude=altitude,
        sweeps=sweeps,
        metadata=_settings.of_volume(headers),
    )


def why_unreadable(tables: Tables, headers: Headers) -> str:
    if headers.sensor is None:
        return "the file has no RADD or LIDR block to describe its rays"
    root = tables.root
    ids = {getattr(block, "id", "") for block in root.before_parameters}
    if (
        len(tables["later_descriptor"])
        or ids & {"RADD", "LIDR"}
        or root.radars[1:]
        or root.lidars[1:]
    ):
        problem = "the file has a second set of descriptors, as tapes and joined files do"
        return f"{problem}; only sweep files, which have one set, are read as sweeps"
    return ""


def _signed(elevation: Any) -> Any:
    """Some writers store half a degree below the horizon as 359.5."""
    return np.where(elevation > 270, elevation - 360, elevation)


def _mode(stated: int, azimuth: Column, elevation: Column) -> str:
    ordered = np.sort(azimuth[~np.isnan(azimuth)])
    gaps = np.sort(np.diff(ordered, append=ordered[:1] + 360))
    lifted = np.ptp(own) if len(own := elevation[~np.isnan(elevation)]) else 0
    if stated == enums.ScanMode.MANUAL and len(gaps) and lifted > 360 - gaps[-1]:
        return "manual_rhi"
    is_sector = len(gaps) > 1 and gaps[-1] > max(_SECTOR_GAP, 2 * gaps[-2])
    return enums.SCAN_MODE_MEANS.get(stated, "sector" if is_sector else "azimuth_surveillance")


def _site(key: str, rays: Rays, headers: Headers) -> float | None:
    """A moving platform's is where its first ray was."""
    name = "altitude_msl" if key == "altitude" else key
    unit, stated = _settings.unit_of(key), number(getattr(headers.sensor, key))
    if headers.is_mobile or math.isnan(stated):
        fixes = rays.of_platform(name)
        stated = next(iter(fixes[~np.isnan(fixes)].tolist()), stated)
    return None if math.isnan(stated) else stated * unit


def _ray_settings(rays: Rays, headers: Headers) -> dict[str, NDArray[Any]]:
    power, status = known(rays.table["peak_power"]), rays.table["ray_status"]
    found = {
        "scan_rate": known(rays.table["true_scan_rate"]),
        "radar_measured_transmit_power_h": _settings.dbm(np.where(power > 0, power, np.nan)),
    }
    if (in_transition := status == enums.RayStatus.TRANSITION).any():
        found["antenna_transition"] = in_transition.astype(np.int8)
    if headers.is_mobile and len(rays.platforms):
        for name, key in formulas.PLATFORM_MEANS.items():
            found[key] = rays.of_platform(name) * _settings.unit_of(key)
        found["georefs_applied"] = np.zeros(len(status), np.int8)
    return found


def parameter_numbers(data: Table, headers: Headers) -> NDArray[np.intp]:
    """The place of each block's parameter among the file's; -1 if it has none."""
    places = {name: place for place, name in enumerate(headers.parameters)}
    names, which = np.unique(data["pdata_name"], return_inverse=True)
    texts = (name.partition(b"\0")[0].rstrip(b" ").decode("latin-1") for name in names.tolist())
    return np.array([places.get(text, -1) for text in texts], np.intp)[which]


def _empty_code(parameter: records.Parameter) -> int | None:
    """As a gate holds it, if it can."""
    if (bits := _BITS.get(parameter.binary_format)) is None:
        return parameter.bad_data
    half = 1 << bits - 1
    return (
        (parameter.bad_data + half) % (2 * half) - half
        if -half <= parameter.bad_data < 2 * half
        else None
    )


class _Fields:
    def __init__(self, data: Table, rays: Rays, headers: Headers) -> None:
        self._centres = headers.centres() if len(data) else np.zeros(0)
        self._which, ray = parameter_numbers(data, headers), rays.owning(data)
        self._parameters = list(headers.parameters.values())

        @cache
        def gates(array: str, empty: int | None, **scaling: float) -> Gates:
            """Parameters that are stored alike share these."""
            return Gates(
                data,
                array,
                rays=ray,
                given=scaling,
                special={} if empty is None else {"missing": empty},
                most_gates=len(self._centres),
                advice=_ADVICE,
            )

        arrays = {
            place: array
            for array in ARRAYS
            for place in np.unique(self._which[data.span(array)[1] > 0]).tolist()
        }
        self._gates = {
            place: gates(arrays[place], _empty_code(parameter), **_scaling(parameter))
            for place, parameter in enumerate(self._parameters)
            if place in arrays
        }

    def of(self, rays: slice) -> Iterator[Field]:
        parts = {own: list(own.of(rays).split(self._which)) for own in set(self._gates.values())}
        for place, gates in self._gates.items():
            parameter = self._parameters[place]
            name, units = parameter.parameter_name.strip(), parameter.param_units.strip()
            quantity = quantity_of(name, units, parameter.param_description)
            units = units or (QUANTITIES[quantity].units if quantity in QUANTITIES else None) or ""
            for found, own in parts[gates]:
                if found == place and own:
                    yield own.field(name, range=self._centres, quantity=quantity, units=units)


def _scaling(parameter: records.Parameter) -> dict[str, float]:
    """Floats need no scale, so a writer may leave it at 0."""
    if parameter.binary_format == enums.BinaryFormat.FLOAT32 and not parameter.parameter_scale:
        return {"scale": 1.0, "bias": 0.0}
    return {"scale": float(parameter.parameter_scale), "bias": float(parameter.parameter_bias)}
