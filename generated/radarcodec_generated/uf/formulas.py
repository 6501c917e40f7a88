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
