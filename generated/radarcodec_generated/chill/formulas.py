# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import bfloat16, choose

BLOCK_LIMIT = 16896
ZDR_SCALE = 64


def housekeeping_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return (raw & 4095) * 360 / 4096


def housekeeping_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return (((raw & 4095) + 2048) & 4095) * 360 / 4096 - 180


def housekeeping_year(raw: Any) -> Any:
    return choose(raw >= 1000, raw, choose(raw >= 70, raw + 1900, raw + 2000))


def housekeeping_programmed_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return (raw & 4095) * 360 / 4096


def housekeeping_programmed_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return (((raw & 4095) + 2048) & 4095) * 360 / 4096 - 180


def housekeeping_clockwise_limit(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_anticlockwise_limit(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_sweep_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw / 100


def housekeeping_elevation_up(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_elevation_down(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_optimizer_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def housekeeping_optimizer_height(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def housekeeping_nyquist_velocity(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 256


def housekeeping_1992_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return (raw & 4095) * 360 / 4096


def housekeeping_1992_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return (((raw & 4095) + 2048) & 4095) * 360 / 4096 - 180


def housekeeping_1992_year(raw: Any) -> Any:
    return choose(raw >= 1000, raw, choose(raw >= 70, raw + 1900, raw + 2000))


def housekeeping_1992_programmed_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return (raw & 4095) * 360 / 4096


def housekeeping_1992_programmed_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return (((raw & 4095) + 2048) & 4095) * 360 / 4096 - 180


def housekeeping_1992_clockwise_limit(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_1992_anticlockwise_limit(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_1992_sweep_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw / 100


def housekeeping_1992_transmit_power(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 256


def housekeeping_1992_elevation_down(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_1992_elevation_up(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 4096


def housekeeping_1992_optimizer_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def housekeeping_1992_optimizer_height(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def housekeeping_1992_nyquist_velocity(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 256


POWER_1986_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


POWER_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


ZDR_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<i1")}


def zdr_gates(raw: Any, step: Any) -> Any:
    """Unit: dB."""
    return (raw + 64) * step


def zdr_gates_in_place(raw: Any, step: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw += 64
    raw *= step
    return raw


CORRELATION_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


def correlation_gates(raw: Any) -> Any:
    return bfloat16(raw)


VELOCITY_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


def velocity_gates(raw: Any, nyquist: Any) -> Any:
    """Unit: m/s."""
    return (raw - 128) / 128 * nyquist


def velocity_gates_in_place(raw: Any, nyquist: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 128
    raw /= 128
    raw *= nyquist
    return raw


WIDTH_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


def width_gates(raw: Any) -> Any:
    """Unit: m/s."""
    return (raw - 128) / 4


def width_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 128
    raw /= 4
    return raw


def aircraft_x(raw: Any) -> Any:
    """Unit: m."""
    return raw * 1000 / 128


def aircraft_y(raw: Any) -> Any:
    """Unit: m."""
    return raw * 1000 / 128


def aircraft_altitude(raw: Any) -> Any:
    """Unit: m."""
    return raw * 30.48


def time_series_first_delay(raw: Any) -> Any:
    """Unit: s."""
    return raw / 4000000


def time_series_spacing(raw: Any) -> Any:
    """Unit: s."""
    return raw / 4000000


TIME_SERIES_SAMPLES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<f4")}


def time_series_samples(raw: Any) -> Any:
    return bfloat16(raw)


def mandatory_header_latitude_seconds(raw: Any) -> Any:
    return raw / 64


def mandatory_header_longitude_seconds(raw: Any) -> Any:
    return raw / 64


def mandatory_header_year(raw: Any) -> Any:
    return choose(raw >= 1000, raw, choose(raw >= 70, raw + 1900, raw + 2000))


def mandatory_header_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def mandatory_header_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def mandatory_header_fixed_angle(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def mandatory_header_sweep_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw / 64


def mandatory_header_written_year(raw: Any) -> Any:
    return choose(raw >= 1000, raw, choose(raw >= 70, raw + 1900, raw + 2000))


def optional_header_baseline_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def optional_header_baseline_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def velocity_words_nyquist(raw: Any, scale: Any) -> Any:
    """Unit: m/s."""
    return raw / scale


def power_words_pulse_length(raw: Any) -> Any:
    """Unit: us."""
    return raw / 64


def field_body_start_range(raw: Any) -> Any:
    """Unit: m."""
    return raw * 1000


FIELD_BODY_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


def field_body_gates(raw: Any, scale: Any) -> Any:
    return raw / scale


def field_body_gates_in_place(raw: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= scale
    return raw


def field_body_beam_width_h(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def field_body_beam_width_v(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 64


def field_body_wavelength(raw: Any) -> Any:
    """Unit: cm."""
    return raw / 64


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["Housekeeping", "azimuth"] = {"formula": housekeeping_azimuth}
_FACTS["Housekeeping", "elevation"] = {"formula": housekeeping_elevation}
_FACTS["Housekeeping", "year"] = {"formula": housekeeping_year}
_FACTS["Housekeeping", "programmed_azimuth"] = {"formula": housekeeping_programmed_azimuth}
_FACTS["Housekeeping", "programmed_elevation"] = {"formula": housekeeping_programmed_elevation}
_FACTS["Housekeeping", "clockwise_limit"] = {"formula": housekeeping_clockwise_limit}
_FACTS["Housekeeping", "anticlockwise_limit"] = {"formula": housekeeping_anticlockwise_limit}
_FACTS["Housekeeping", "sweep_rate"] = {"formula": housekeeping_sweep_rate}
_FACTS["Housekeeping", "hits"] = {"unset": (0,)}
_FACTS["Housekeeping", "pulse_length"] = {"unset": (0,)}
_FACTS["Housekeeping", "elevation_up"] = {"formula": housekeeping_elevation_up}
_FACTS["Housekeeping", "elevation_down"] = {"formula": housekeeping_elevation_down}
_FACTS["Housekeeping", "optimizer_range"] = {"formula": housekeeping_optimizer_range}
_FACTS["Housekeeping", "optimizer_height"] = {"formula": housekeeping_optimizer_height}
_FACTS["Housekeeping", "nyquist_velocity"] = {"formula": housekeeping_nyquist_velocity}
_FACTS["Housekeeping", "extra"] = {"is_compound": True}
_FACTS["Housekeeping1992", "azimuth"] = {"formula": housekeeping_1992_azimuth}
_FACTS["Housekeeping1992", "elevation"] = {"formula": housekeeping_1992_elevation}
_FACTS["Housekeeping1992", "year"] = {"formula": housekeeping_1992_year}
_FACTS["Housekeeping1992", "programmed_azimuth"] = {"formula": housekeeping_1992_programmed_azimuth}
_FACTS["Housekeeping1992", "programmed_elevation"] = {
    "formula": housekeeping_1992_programmed_elevation
}
_FACTS["Housekeeping1992", "clockwise_limit"] = {"formula": housekeeping_1992_clockwise_limit}
_FACTS["Housekeeping1992", "anticlockwise_limit"] = {
    "formula": housekeeping_1992_anticlockwise_limit
}
_FACTS["Housekeeping1992", "sweep_rate"] = {"formula": housekeeping_1992_sweep_rate}
_FACTS["Housekeeping1992", "hits"] = {"unset": (0,)}
_FACTS["Housekeeping1992", "pulse_length"] = {"unset": (0,)}
_FACTS["Housekeeping1992", "transmit_power"] = {"formula": housekeeping_1992_transmit_power}
_FACTS["Housekeeping1992", "elevation_down"] = {"formula": housekeeping_1992_elevation_down}
_FACTS["Housekeeping1992", "elevation_up"] = {"formula": housekeeping_1992_elevation_up}
_FACTS["Housekeeping1992", "optimizer_range"] = {"formula": housekeeping_1992_optimizer_range}
_FACTS["Housekeeping1992", "optimizer_height"] = {"formula": housekeeping_1992_optimizer_height}
_FACTS["Housekeeping1992", "nyquist_velocity"] = {"formula": housekeeping_1992_nyquist_velocity}
_FACTS["Housekeeping1992", "extra"] = {"is_compound": True}
_FACTS["Power1986", "gates"] = {"types": {"little": ["<u1"]}, "is_compound": True}
_FACTS["Power1986", "padding"] = {"is_compound": True}
_FACTS["PowerHeader", "extra"] = {"is_compound": True}
_FACTS["Power", "header"] = {"is_compound": True}
_FACTS["Power", "gates"] = {"types": {"little": ["<u1"]}, "is_compound": True}
_FACTS["Power", "padding"] = {"is_compound": True}
_FACTS["ZdrHeader", "extra"] = {"is_compound": True}
_FACTS["Zdr", "header"] = {"is_compound": True}
_FACTS["Zdr", "gates"] = {
    "types": {"little": ["<i1"]},
    "unit": "dB",
    "is_compound": True,
    "inputs": ("step",),
    "formula": zdr_gates_in_place,
}
_FACTS["Zdr", "padding"] = {"is_compound": True}
_FACTS["CorrelationHeader", "extra"] = {"is_compound": True}
_FACTS["Correlation", "header"] = {"is_compound": True}
_FACTS["Correlation", "gates"] = {
    "types": {"little": ["<u2"]},
    "has_more_axes": True,
    "is_nonlinear": True,
    "needs_integers": True,
    "is_compound": True,
    "formula": correlation_gates,
}
_FACTS["Correlation", "padding"] = {"is_compound": True}
_FACTS["DopplerHeader", "extra"] = {"is_compound": True}
_FACTS["Velocity", "header"] = {"is_compound": True}
_FACTS["Velocity", "gates"] = {
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("nyquist",),
    "formula": velocity_gates_in_place,
}
_FACTS["Velocity", "padding"] = {"is_compound": True}
_FACTS["Width", "header"] = {"is_compound": True}
_FACTS["Width", "gates"] = {
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": width_gates_in_place,
}
_FACTS["Width", "padding"] = {"is_compound": True}
_FACTS["Aircraft", "x"] = {"formula": aircraft_x}
_FACTS["Aircraft", "y"] = {"formula": aircraft_y}
_FACTS["Aircraft", "altitude"] = {"formula": aircraft_altitude}
_FACTS["AircraftPositions", "aircraft"] = {"is_compound": True}
_FACTS["AircraftPositions", "extra"] = {"is_compound": True}
_FACTS["TimeSeries", "first_delay"] = {"formula": time_series_first_delay}
_FACTS["TimeSeries", "spacing"] = {"formula": time_series_spacing}
_FACTS["TimeSeries", "samples"] = {
    "types": {"little": ["<u2", "<f4"]},
    "has_more_axes": True,
    "is_nonlinear": True,
    "needs_integers": True,
    "is_compound": True,
    "formula": time_series_samples,
}
_FACTS["TimeSeries", "padding"] = {"is_compound": True}
_FACTS["UnknownField", "content"] = {"is_compound": True}
_FACTS["Ray", "housekeeping"] = {"is_compound": True}
_FACTS["Ray", "fields"] = {"is_compound": True}
_FACTS["MandatoryHeader", "record_in_ray"] = {"unset": (0,)}
_FACTS["MandatoryHeader", "latitude_degrees"] = {"unset": (-32768,)}
_FACTS["MandatoryHeader", "latitude_minutes"] = {"unset": (-32768,)}
_FACTS["MandatoryHeader", "latitude_seconds"] = {
    "unset": (-32768,),
    "formula": mandatory_header_latitude_seconds,
}
_FACTS["MandatoryHeader", "longitude_degrees"] = {"unset": (-32768,)}
_FACTS["MandatoryHeader", "longitude_minutes"] = {"unset": (-32768,)}
_FACTS["MandatoryHeader", "longitude_seconds"] = {
    "unset": (-32768,),
    "formula": mandatory_header_longitude_seconds,
}
_FACTS["MandatoryHeader", "altitude"] = {"unset": (0, -32768, -32767, -9999, -999)}
_FACTS["MandatoryHeader", "year"] = {"formula": mandatory_header_year}
_FACTS["MandatoryHeader", "azimuth"] = {"formula": mandatory_header_azimuth}
_FACTS["MandatoryHeader", "elevation"] = {"formula": mandatory_header_elevation}
_FACTS["MandatoryHeader", "fixed_angle"] = {"formula": mandatory_header_fixed_angle}
_FACTS["MandatoryHeader", "sweep_rate"] = {"formula": mandatory_header_sweep_rate}
_FACTS["MandatoryHeader", "written_year"] = {"formula": mandatory_header_written_year}
_FACTS["OptionalHeader", "baseline_azimuth"] = {"formula": optional_header_baseline_azimuth}
_FACTS["OptionalHeader", "baseline_elevation"] = {"formula": optional_header_baseline_elevation}
_FACTS["OptionalHeader", "gate_geometry"] = {"unset": (-32768,)}
_FACTS["OptionalHeader", "extra"] = {"is_compound": True}
_FACTS["VelocityWords", "nyquist"] = {"inputs": ("scale",), "formula": velocity_words_nyquist}
_FACTS["VelocityWords", "extra"] = {"is_compound": True}
_FACTS["PowerWords", "pulse_length"] = {"formula": power_words_pulse_length}
_FACTS["PowerWords", "extra"] = {"is_compound": True}
_FACTS["OtherWords", "extra"] = {"is_compound": True}
_FACTS["FieldBody", "start_range"] = {"formula": field_body_start_range}
_FACTS["FieldBody", "gates"] = {
    "types": {"little": [">i2"]},
    "divisors": ("scale",),
    "is_compound": True,
    "inputs": ("scale",),
    "formula": field_body_gates_in_place,
}
_FACTS["FieldBody", "beam_width_h"] = {
    "unset": (0, -32768, -32767, -9999, -999),
    "formula": field_body_beam_width_h,
}
_FACTS["FieldBody", "beam_width_v"] = {
    "unset": (0, -32768, -32767, -9999, -999),
    "formula": field_body_beam_width_v,
}
_FACTS["FieldBody", "polarization"] = {"unset": (-32768,)}
_FACTS["FieldBody", "wavelength"] = {
    "unset": (0, -32768, -32767, -9999, -999),
    "formula": field_body_wavelength,
}
_FACTS["FieldBody", "sample_count"] = {"unset": (0, -32768, -32767, -9999, -999)}
_FACTS["FieldBody", "prt"] = {"unset": (0, -32768, -32767, -9999, -999)}
_FACTS["FieldBody", "specific"] = {"is_compound": True}
_FACTS["Field", "body"] = {"is_compound": True}
_FACTS["SweepHeader", "mandatory"] = {"is_compound": True}
_FACTS["SweepHeader", "mandatory_extra"] = {"is_compound": True}
_FACTS["SweepHeader", "optional"] = {"is_compound": True}
_FACTS["SweepHeader", "local_use"] = {"is_compound": True}
_FACTS["SweepHeader", "fields"] = {"is_compound": True}
_FACTS["SweepHeader", "gap"] = {"is_compound": True}
_FACTS["Comment", "text"] = {"is_compound": True}
_FACTS["Comment", "padding"] = {"is_compound": True}
_FACTS["UnknownRecord", "content"] = {"is_compound": True}
_FACTS["BareTape", "records"] = {"is_compound": True}
_FACTS["FortranBlock", "records"] = {"is_compound": True}
_FACTS["FortranTape", "blocks"] = {"is_compound": True}
_FACTS["SimhBlock", "records"] = {"is_compound": True}
_FACTS["SimhBlock", "filler"] = {"is_compound": True}
_FACTS["SimhTape", "blocks"] = {"is_compound": True}
_FACTS["ShortBlock", "records"] = {"is_compound": True}
_FACTS["ShortTape", "blocks"] = {"is_compound": True}
_FACTS["ShortLittleBlock", "records"] = {"is_compound": True}
_FACTS["ShortLittleTape", "blocks"] = {"is_compound": True}
_OUTSIDE_BULK = ("BareTape", "FortranTape", "SimhTape", "ShortTape", "ShortLittleTape")
