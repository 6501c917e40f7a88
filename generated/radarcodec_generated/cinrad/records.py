# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = ["CbFile", "CbRadial", "Root", "SabFile", "SabRadial", "ScFile", "ScRadial"]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SabRadial(base.Record):
    """One ray, with room for 460 gates of reflectivity and 920 of velocity and width."""

    spare_1: bytes = b"\0" * 14
    message_type: int = 1
    """1 for radar data."""
    spare_2: bytes = b"\0" * 12
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    day: int = 0
    """1 January 1970 is day 1."""
    unambiguous_range: int = 0
    """Beyond this range echoes are folded. Means raw / 10 km."""
    azimuth: int = 0
    """Clockwise from north. Means raw * 180 / 32768 degree."""
    radial_number: int = 0
    """Within its cut."""
    state: int = 0
    """Where the radial stands in its cut and its volume."""
    elevation: int = 0
    """Above the horizon. Erratum: Other readers take it as unsigned, which makes -0.5 degrees
    359.5. Means raw * 180 / 32768 degree.
    """
    cut_number: int = 0
    """Number of the cut within the volume."""
    reflectivity_start: int = 0
    """The range of the first gate of reflectivity. Unit: m."""
    doppler_start: int = 0
    """The range of the first gate of velocity and width. Unit: m."""
    reflectivity_spacing: int = 0
    """Between the gates of reflectivity. Unit: m."""
    doppler_spacing: int = 0
    """Between the gates of velocity and of width. Unit: m."""
    reflectivity_count: int = 0
    """Gates of reflectivity."""
    doppler_count: int = 0
    """Gates of velocity, and of width."""
    sector: int = 0
    """The number of the sector within the cut."""
    calibration: int = 0
    """The system's calibration constant."""
    reflectivity_pointer: int = 100
    """Counts from byte 28 of the radial."""
    velocity_pointer: int = 560
    """Counts from byte 28 of the radial."""
    width_pointer: int = 1480
    """Counts from byte 28 of the radial; 0 if there is no width."""
    velocity_step: int = 2
    """In quarters of a metre per second."""
    scan_pattern: int = 0
    """The number of the volume coverage pattern, such as 21."""
    spare_3: bytes = b"\0" * 8
    playback_reflectivity_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    playback_velocity_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    playback_width_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    nyquist: int = 0
    """Largest unambiguous speed. Means raw / 100 m/s."""
    spare_4: bytes = b"\0" * 38
    gap_1: bytes = b""
    """Any bytes before the reflectivity."""
    reflectivity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Reflectivity, from the nearest gate outward. Means (raw - 66) / 2 dBZ."""
    gap_2: bytes = b""
    """Any bytes before the velocity."""
    velocity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Positive away from the radar. Means (raw - 129) * velocity_step / 4 m/s."""
    gap_3: bytes = b""
    """Any bytes before the width."""
    width: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Spectrum width, from the nearest gate outward. Means (raw - 129) / 2 m/s."""
    padding: bytes = b""

    _recomputed = (
        "reflectivity_count",
        "doppler_count",
        "reflectivity_pointer",
        "velocity_pointer",
        "width_pointer",
        "padding",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SabFile(base.Record):
    """From an SA or SB radar, in the S band."""

    radials: MutableSequence[SabRadial] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `radials` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CbRadial(base.Record):
    """One ray, with room for 800 gates of reflectivity and 1600 of velocity and width."""

    spare_1: bytes = b"\0" * 14
    message_type: int = 1
    """1 for radar data."""
    spare_2: bytes = b"\0" * 12
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    day: int = 0
    """1 January 1970 is day 1."""
    unambiguous_range: int = 0
    """Beyond this range echoes are folded. Means raw / 10 km."""
    azimuth: int = 0
    """Clockwise from north. Means raw * 180 / 32768 degree."""
    radial_number: int = 0
    """Within its cut."""
    state: int = 0
    """Where the radial stands in its cut and its volume."""
    elevation: int = 0
    """Above the horizon. Erratum: Other readers take it as unsigned, which makes -0.5 degrees
    359.5. Means raw * 180 / 32768 degree.
    """
    cut_number: int = 0
    """Number of the cut within the volume."""
    reflectivity_start: int = 0
    """The range of the first gate of reflectivity. Unit: m."""
    doppler_start: int = 0
    """The range of the first gate of velocity and width. Unit: m."""
    reflectivity_spacing: int = 0
    """Between the gates of reflectivity. Unit: m."""
    doppler_spacing: int = 0
    """Between the gates of velocity and of width. Unit: m."""
    reflectivity_count: int = 0
    """Gates of reflectivity."""
    doppler_count: int = 0
    """Gates of velocity, and of width."""
    sector: int = 0
    """The number of the sector within the cut."""
    calibration: int = 0
    """The system's calibration constant."""
    reflectivity_pointer: int = 100
    """Counts from byte 28 of the radial."""
    velocity_pointer: int = 560
    """Counts from byte 28 of the radial."""
    width_pointer: int = 1480
    """Counts from byte 28 of the radial; 0 if there is no width."""
    velocity_step: int = 2
    """In quarters of a metre per second."""
    scan_pattern: int = 0
    """The number of the volume coverage pattern, such as 21."""
    spare_3: bytes = b"\0" * 8
    playback_reflectivity_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    playback_velocity_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    playback_width_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    nyquist: int = 0
    """Largest unambiguous speed. Means raw / 100 m/s."""
    spare_4: bytes = b"\0" * 38
    gap_1: bytes = b""
    """Any bytes before the reflectivity."""
    reflectivity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Reflectivity, from the nearest gate outward. Means (raw - 66) / 2 dBZ."""
    gap_2: bytes = b""
    """Any bytes before the velocity."""
    velocity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Positive away from the radar. Means (raw - 129) * velocity_step / 4 m/s."""
    gap_3: bytes = b""
    """Any bytes before the width."""
    width: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Spectrum width, from the nearest gate outward. Means (raw - 129) / 2 m/s."""
    padding: bytes = b""

    _recomputed = (
        "reflectivity_count",
        "doppler_count",
        "reflectivity_pointer",
        "velocity_pointer",
        "width_pointer",
        "padding",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CbFile(base.Record):
    """From a CB radar, in the C band."""

    radials: MutableSequence[CbRadial] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `radials` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ScRadial(base.Record):
    """One ray, with room for 1000 gates of each field."""

    spare_1: bytes = b"\0" * 14
    message_type: int = 1
    """1 for radar data."""
    spare_2: bytes = b"\0" * 12
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    day: int = 0
    """1 January 1970 is day 1."""
    unambiguous_range: int = 0
    """Beyond this range echoes are folded. Means raw / 10 km."""
    azimuth: int = 0
    """Clockwise from north. Means raw * 180 / 32768 degree."""
    radial_number: int = 0
    """Within its cut."""
    state: int = 0
    """Where the radial stands in its cut and its volume."""
    elevation: int = 0
    """Above the horizon. Erratum: Other readers take it as unsigned, which makes -0.5 degrees
    359.5. Means raw * 180 / 32768 degree.
    """
    cut_number: int = 0
    """Number of the cut within the volume."""
    reflectivity_start: int = 0
    """The range of the first gate of reflectivity. Unit: m."""
    doppler_start: int = 0
    """The range of the first gate of velocity and width. Unit: m."""
    reflectivity_spacing: int = 0
    """Between the gates of reflectivity. Unit: m."""
    doppler_spacing: int = 0
    """Between the gates of velocity and of width. Unit: m."""
    reflectivity_count: int = 0
    """Gates of reflectivity."""
    doppler_count: int = 0
    """Gates of velocity, and of width."""
    sector: int = 0
    """The number of the sector within the cut."""
    calibration: int = 0
    """The system's calibration constant."""
    reflectivity_pointer: int = 100
    """Counts from byte 28 of the radial."""
    velocity_pointer: int = 560
    """Counts from byte 28 of the radial."""
    width_pointer: int = 1480
    """Counts from byte 28 of the radial; 0 if there is no width."""
    velocity_step: int = 2
    """In quarters of a metre per second."""
    scan_pattern: int = 0
    """The number of the volume coverage pattern, such as 21."""
    spare_3: bytes = b"\0" * 8
    playback_reflectivity_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    playback_velocity_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    playback_width_pointer: int = 0
    """A copy of the pointer for playing the file back."""
    nyquist: int = 0
    """Largest unambiguous speed. Means raw / 100 m/s."""
    spare_4: bytes = b"\0" * 38
    gap_1: bytes = b""
    """Any bytes before the reflectivity."""
    reflectivity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Reflectivity, from the nearest gate outward. Means (raw - 66) / 2 dBZ."""
    gap_2: bytes = b""
    """Any bytes before the velocity."""
    velocity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Positive away from the radar. Means (raw - 129) * velocity_step / 4 m/s."""
    gap_3: bytes = b""
    """Any bytes before the width."""
    width: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Spectrum width, from the nearest gate outward. Means (raw - 129) / 2 m/s."""
    padding: bytes = b""

    _recomputed = (
        "reflectivity_count",
        "doppler_count",
        "reflectivity_pointer",
        "velocity_pointer",
        "width_pointer",
        "padding",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ScFile(base.Record):
    """From an SC radar whose software writes this layout."""

    radials: MutableSequence[ScRadial] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `radials` that make no item."""


Root: TypeAlias = SabFile | CbFile | ScFile
