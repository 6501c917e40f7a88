# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import choose

BLOCK_LIMIT = 131070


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
    "types": {"big": [">i2"], "little": ["<i2"]},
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
_FACTS["UfRecord", "mandatory"] = {"is_compound": True}
_FACTS["UfRecord", "mandatory_extra"] = {"is_compound": True}
_FACTS["UfRecord", "optional"] = {"is_compound": True}
_FACTS["UfRecord", "local_use"] = {"is_compound": True}
_FACTS["UfRecord", "fields"] = {"is_compound": True}
_FACTS["UfRecord", "gap"] = {"is_compound": True}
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
