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
