# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import choose

UNSET = -999999


def site_antenna_gain(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def site_transmit_loss(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def site_receive_loss(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def site_other_loss(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def cut_log_resolution(raw: Any) -> Any:
    """Unit: m."""
    return choose((raw & 32768) != 0, (raw - 32768) / 100, raw)


def cut_doppler_resolution(raw: Any) -> Any:
    """Unit: m."""
    return choose((raw & 32768) != 0, (raw - 32768) / 100, raw)


def cut_clutter_notch_width(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 10


MOMENT_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1"), 2: np.dtype("<u2")}


MOMENT_GATES_SPECIAL = {
    0: "below_threshold",
    1: "range_folded",
    2: "not_scanned",
    3: "unknown",
    4: "reserved",
}


def moment_gates(raw: Any, offset: Any, scale: Any) -> Any:
    return (raw - offset) / scale


def moment_gates_in_place(raw: Any, offset: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= offset
    raw /= scale
    return raw


def radial_noise_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


def radial_noise_v(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


def array_cut_clutter_notch_width(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 10


def array_radial_noise_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


def array_radial_noise_v(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100
