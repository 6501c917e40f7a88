"""Between the numbers of DORADE's descriptors and a volume's metadata, both ways."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from radarcodec.formats.dorade._headers import UNSET, Headers, is_known
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.dorade import enums, formulas, records

POSITION = ("latitude", "longitude", "altitude")
_HALF_LIGHT_SPEED = 299_792_458.0 / 2
_CORRECTED_HEIGHTS = ("pressure_altitude_correction", "radar_altitude_correction")
_IN_KILOMETRES = ("altitude", "altitude_agl", "unambiguous_range", *_CORRECTED_HEIGHTS)
_OF_SWEEP = ("target_scan_rate", "nyquist_velocity", "unambiguous_range")
# A zero says that the writer did not know these.
_NEVER_ZERO = ("r_calib", "radar_a", "radar_b", "lidar_", *_OF_SWEEP)
_SENSOR = {"eff_unamb_vel": "nyquist_velocity", "eff_unamb_range": "unambiguous_range"}
_KEYS: dict[type, dict[str, str]] = {
    records.VolumeDescriptor: formulas.VOLUME_DESCRIPTOR_MEANS,
    records.Radar: formulas.RADAR_MEANS | _SENSOR,
    records.Lidar: formulas.LIDAR_MEANS | _SENSOR,
    records.Corrections: formulas.CORRECTIONS_MEANS,
}
_TEXT_SIZES = {"proj_name": 20, "site_name": 20}
# No radar pulses every 20 microseconds, so a period below this is in seconds.
_LEAST_MILLISECONDS = 0.02


def unit_of(key: str) -> float:
    """Units of the metadata in one of the file."""
    return 1000.0 if key in _IN_KILOMETRES else 1.0


def number(stored: float | None) -> float:
    """With no more digits than the 32 bits held, so that 0.2 km is 200 m; NaN if unset."""
    return float(str(np.float32(stored))) if is_known(stored) else math.nan


def _stated(block: Any) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, key in _KEYS.get(type(block), {}).items():
        if isinstance(value := getattr(block, name), str):
            found |= {key: value.strip()} if value.strip() else {}
        elif not math.isnan(own := number(value)):
            # No altimeter errs by a kilometre. Radx copies metres here.
            unit = 1.0 if key in _CORRECTED_HEIGHTS and abs(own) >= 1 else unit_of(key)
            if own or key in formulas.CORRECTIONS_MEANS.values() or not key.startswith(_NEVER_ZERO):
                found[key] = value if isinstance(value, int) else own * unit
    return found


def of_volume(headers: Headers) -> dict[str, Any]:
    sensor = headers.sensor
    found = _stated(headers.volume) | _stated(sensor)
    if any((corrections := _stated(headers.corrections)).values()):
        found |= corrections
    if headers.is_mobile:
        found |= {"platform_is_mobile": "true", "primary_axis": headers.primary_axis}
    found["platform_type"] = headers.platform_type
    if isinstance(sensor, records.Lidar):
        found["instrument_type"] = "lidar"
    else:
        if frequencies := _positive(sensor.frequencies, sensor.num_freq_trans):
            found["frequency"] = (
                np.array(frequencies) * 1e9 if frequencies[1:] else frequencies[0] * 1e9
            )
        if (power := number(sensor.peak_power)) > 0:
            found["r_calib_xmit_power_h"] = dbm(power)
    return {key: value for key, value in found.items() if key not in _OF_SWEEP}


def of_sweep(headers: Headers) -> dict[str, Any]:
    """The first parameter that states a setting speaks for the sweep."""
    sensor, parameters = headers.sensor, list(headers.parameters.values())
    found = {key: value for key, value in _stated(sensor).items() if key in _OF_SWEEP}
    for own in reversed(parameters):
        found |= {"n_samples": float(own.num_samples)} if own.num_samples > 0 else {}
        found |= {"pulse_width": own.pulse_width / _HALF_LIGHT_SPEED} if own.pulse_width > 0 else {}
        if own.polarization in enums.POLARIZATION_MEANS:
            found["polarization_mode"] = enums.POLARIZATION_MEANS[own.polarization]
    if isinstance(sensor, records.Lidar):
        return found | ({"prt": 1 / prf} if (prf := number(sensor.prf)) > 0 else {})
    if (microseconds := number(sensor.pulse_width)) > 0:
        found["pulse_width"] = microseconds / 1e6
    stated = _positive(sensor.interpulse_periods, sensor.num_ipps_trans)
    if periods := sorted({own if own < _LEAST_MILLISECONDS else own / 1000 for own in stated}):
        found["prt"] = periods[0]
    if periods[1:]:
        found |= {"prt_ratio": periods[0] / periods[1], "prt_mode": "staggered"}
    return found


def dbm(kilowatts: Any) -> Any:
    return 10 * np.log10(kilowatts) + 60


def _positive(stored: Any, count: int) -> list[float]:
    return [own for own in map(number, stored[: max(count, 1)].tolist()) if own > 0]


def numbers(key: str, value: Any, count: int | None = None) -> Any:
    """As floats, NaN for None; with `count`, one for each ray."""
    try:
        found = np.asarray(value, np.float64)
        return found.ravel() if count is None else np.broadcast_to(found, count)
    except (TypeError, ValueError):
        raise RadarCodecError("expected one number, or one for each ray", path=key) from None


def stored(value: float) -> float:
    return value if math.isfinite(value) else UNSET


def _one(key: str, value: Any) -> float:
    found = np.sort(numbers(key, value))
    found = found[np.isfinite(found)]
    return float(found[len(found) // 2]) if len(found) else math.nan


def write(headers: Headers, settings: Mapping[str, Any]) -> None:
    for block in (headers.volume, headers.sensor, headers.corrections):
        for name, key in _KEYS.get(type(block), {}).items():
            # What the short form lacks is None.
            if key not in settings or (old := getattr(block, name)) is None:
                continue
            if isinstance(old, str):
                text = str(settings[key] or "").encode("latin-1", "replace").decode("latin-1")
                setattr(block, name, text[: _TEXT_SIZES.get(name, 8)])
            else:
                value = stored(_one(key, settings[key]) / unit_of(key))
                setattr(block, name, round(value) if name == "volume_num" else value)
    _write_parameters(headers, settings)
    if isinstance(headers.sensor, records.Radar):
        _write_radar(headers.sensor, of_sweep(headers) | dict(settings), settings)


def _write_parameters(headers: Headers, settings: Mapping[str, Any]) -> None:
    modes = {word: code for code, word in enums.POLARIZATION_MEANS.items()}
    for parameter in headers.parameters.values():
        if "n_samples" in settings:
            parameter.num_samples = round(stored(_one("n_samples", settings["n_samples"])))
        if "pulse_width" in settings:
            metres = _one("pulse_width", settings["pulse_width"]) * _HALF_LIGHT_SPEED
            parameter.pulse_width = round(stored(metres))
        if (mode := str(settings.get("polarization_mode"))) in modes:
            parameter.polarization = modes[mode]


def _write_radar(radar: records.Radar, now: Mapping[str, Any], changed: Mapping[str, Any]) -> None:
    def five(values: Any) -> tuple[Any, int]:
        own = [value for value in values if value > 0][:5]
        return np.array([*own, *[0] * (5 - len(own))], np.float32), len(own)

    if "frequency" in changed:
        radar.frequencies, radar.num_freq_trans = five(numbers("frequency", now["frequency"]) / 1e9)
    if changed.keys() & {"prt", "prt_ratio"}:
        first, ratio = _one("prt", now.get("prt")) * 1000, _one("prt_ratio", now.get("prt_ratio"))
        periods = [first, first / ratio] if ratio > 0 and ratio != 1 else [first]
        radar.interpulse_periods, radar.num_ipps_trans = five(periods)
    if "pulse_width" in changed and radar.pulse_width is not None:
        radar.pulse_width = stored(_one("pulse_width", now["pulse_width"]) * 1e6)
    if (key := "r_calib_xmit_power_h") in changed:
        radar.peak_power = stored(10 ** (min(_one(key, now[key]), 300) / 10 - 6))
