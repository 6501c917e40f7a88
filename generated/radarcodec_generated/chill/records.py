# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "Aircraft",
    "AircraftPositions",
    "BareTape",
    "Comment",
    "Correlation",
    "CorrelationHeader",
    "DopplerHeader",
    "Field",
    "FieldBody",
    "FortranBlock",
    "FortranTape",
    "Housekeeping",
    "Housekeeping1992",
    "MandatoryHeader",
    "OptionalHeader",
    "OtherWords",
    "Power",
    "Power1986",
    "PowerHeader",
    "PowerWords",
    "Ray",
    "Root",
    "ShortBlock",
    "ShortLittleBlock",
    "ShortLittleTape",
    "ShortTape",
    "SimhBlock",
    "SimhTape",
    "SweepHeader",
    "TapeMark",
    "TimeSeries",
    "UnknownField",
    "UnknownRecord",
    "Velocity",
    "VelocityWords",
    "Width",
    "Zdr",
    "ZdrHeader",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Housekeeping(base.Record):
    """The state of the radar, from word 3 of the record. It has 13 words in the short form, 20
    before 1989 and 48 in full. What a short one lacks carries over from the last long one. (Table
    6)
    """

    azimuth: int = 0
    """Clockwise from north. Means (raw & 4095) * 360 / 4096 degree."""
    elevation: int = 0
    """Above the horizon; counts above 2047 are below it. Means ((raw & 4095) + 2048 & 4095) * 360 /
    4096 - 180 degree.
    """
    ray_number: int = 0
    """Number within the volume, from 1."""
    hour: int = 0
    """The clock may be local."""
    minute: int = 0
    """Minute of the ray."""
    second: int = 0
    """Second of the ray."""
    tenths: int = 0
    """Tenths of a second."""
    antenna_status: int = 0
    """What the antenna and recorder are doing."""
    year: int = 0
    """Two or four digits. Means raw if raw >= 1000 else raw + 1900 if raw >= 70 else raw + 2000."""
    month: int = 1
    """Month of the ray."""
    day: int = 1
    """Day of the ray."""
    volume_number: int = 1
    """Number within the project, from 1."""
    sweep_number: int = 1
    """Number within the volume, from 1."""
    programmed_azimuth: int | None = None
    """Azimuth held in an RHI. Erratum: A later reader takes a count as 360/32768 degrees. Means
    (raw & 4095) * 360 / 4096 degree.
    """
    programmed_elevation: int | None = None
    """Elevation held in a PPI. Means ((raw & 4095) + 2048 & 4095) * 360 / 4096 - 180 degree."""
    clockwise_limit: int | None = None
    """Right edge of a sector. Means raw * 360 / 4096 degree."""
    anticlockwise_limit: int | None = None
    """Left edge of a sector. Means raw * 360 / 4096 degree."""
    prt: int | None = None
    """Time between pulses. Unit: us."""
    sweep_rate: int | None = None
    """Speed of the antenna. Means raw / 100 degree/s."""
    hits: int | None = None
    """Pulses in a ray."""
    scan_mode: int | None = None
    """How the antenna is driven."""
    pulse_length: int | None = None
    """Length of the pulse. Unit: ns. Erratum: The structures of 1992 count 1024 to the microsecond.
    """
    gate_spacing: int | None = None
    """Time between gates. Unit: ns. Erratum: The structures of 1992 count 1024 to the microsecond.
    """
    transmit_gate: int | None = None
    """Gate of range zero (txbin)."""
    maximum_top: int | None = None
    """Greatest height recorded; 0 for no limit (maxtop)."""
    elevation_up: int | None = None
    """Upper scan limit. Means raw * 360 / 4096 degree."""
    elevation_down: int | None = None
    """Lower scan limit. Means raw * 360 / 4096 degree."""
    bypass: int | None = None
    """1 if the polarisation switch is bypassed, leaving horizontal only."""
    step_optimizer: int | None = None
    """1 if the elevation steps are optimised."""
    optimizer_range: int | None = None
    """Greatest range of interest. Means raw / 100 km."""
    optimizer_height: int | None = None
    """Greatest height of interest. Means raw / 100 km."""
    optimizer_resolution: int | None = None
    """Wanted distance between sweeps. Unit: m."""
    filtered_gates: int | None = None
    """Gates that pass the clutter filter."""
    filter_number: int | None = None
    """Which clutter filter."""
    nyquist_velocity: int | None = None
    """Largest unambiguous speed. Means raw / 256 m/s."""
    quality: int | None = None
    """Reserved for a quality flag."""
    spare: int | None = None
    """Not used."""
    segment_name: str | None = None
    """Name of the scan segment."""
    program_name: str | None = None
    """Program in the signal processor."""
    polarization_sequence: str | None = None
    """H and V transmit and receive alike; X transmits H and receives V, Y the reverse. May be cut
    short.
    """
    extra: bytes = b""
    """Words that the guide does not describe."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Housekeeping1992(base.Record):
    """The housekeeping of 1992, which inserts the transmitted power and swaps two pairs. It has 15
    words in the short form and 49 in full. (CSU-CHILL's structures of 1992)
    """

    azimuth: int = 0
    """Clockwise from north. Means (raw & 4095) * 360 / 4096 degree."""
    elevation: int = 0
    """Above the horizon; counts above 2047 are below it. Means ((raw & 4095) + 2048 & 4095) * 360 /
    4096 - 180 degree.
    """
    ray_number: int = 0
    """Number within the volume, from 1."""
    hour: int = 0
    """The clock may be local."""
    minute: int = 0
    """Minute of the ray."""
    second: int = 0
    """Second of the ray."""
    tenths: int = 0
    """Tenths of a second."""
    antenna_status: int = 0
    """What the antenna and recorder are doing."""
    year: int = 0
    """Two or four digits. Means raw if raw >= 1000 else raw + 1900 if raw >= 70 else raw + 2000."""
    month: int = 1
    """Month of the ray."""
    day: int = 1
    """Day of the ray."""
    volume_number: int = 1
    """Number within the project, from 1."""
    sweep_number: int = 1
    """Number within the volume, from 1."""
    programmed_azimuth: int | None = None
    """Azimuth held in an RHI. Erratum: A later reader takes a count as 360/32768 degrees. Means
    (raw & 4095) * 360 / 4096 degree.
    """
    programmed_elevation: int | None = None
    """Elevation held in a PPI. Means ((raw & 4095) + 2048 & 4095) * 360 / 4096 - 180 degree."""
    clockwise_limit: int | None = None
    """Right edge of a sector. Means raw * 360 / 4096 degree."""
    anticlockwise_limit: int | None = None
    """Left edge of a sector. Means raw * 360 / 4096 degree."""
    prt: int | None = None
    """Time between pulses. Unit: us."""
    sweep_rate: int | None = None
    """Speed of the antenna. Means raw / 100 degree/s."""
    hits: int | None = None
    """Pulses in a ray."""
    scan_mode: int | None = None
    """How the antenna is driven."""
    pulse_length: int | None = None
    """Length of the pulse. Unit: ns. Erratum: The structures of 1992 count 1024 to the microsecond.
    """
    gate_spacing: int | None = None
    """Time between gates. Unit: ns. Erratum: The structures of 1992 count 1024 to the microsecond.
    """
    transmit_gate: int | None = None
    """Gate of range zero (txbin)."""
    transmit_power: int | None = None
    """Peak power. Means raw / 256 dBm."""
    maximum_top: int | None = None
    """Greatest height recorded; 0 for no limit."""
    elevation_down: int | None = None
    """Lower scan limit. Means raw * 360 / 4096 degree."""
    elevation_up: int | None = None
    """Upper scan limit. Means raw * 360 / 4096 degree."""
    step_optimizer: int | None = None
    """1 if the elevation steps are optimised."""
    bypass: int | None = None
    """1 if the polarisation switch is bypassed, leaving horizontal only."""
    optimizer_range: int | None = None
    """Greatest range of interest. Means raw / 100 km."""
    optimizer_height: int | None = None
    """Greatest height of interest. Means raw / 100 km."""
    optimizer_resolution: int | None = None
    """Wanted distance between sweeps. Unit: m."""
    filtered_gates: int | None = None
    """Gates that pass the clutter filter."""
    filter_number: int | None = None
    """Which clutter filter."""
    nyquist_velocity: int | None = None
    """Largest unambiguous speed. Means raw / 256 m/s."""
    quality: int | None = None
    """Reserved for a quality flag."""
    spare: int | None = None
    """Not used."""
    segment_name: str | None = None
    """Name of the scan segment."""
    program_name: str | None = None
    """Program in the signal processor."""
    polarization_sequence: str | None = None
    """H and V transmit and receive alike; X transmits H and receives V, Y the reverse. May be cut
    short.
    """
    extra: bytes = b""
    """Words that the guide does not describe."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Power1986(base.Record):
    """Received power from before the SP20 signal processor. (Table 7)"""

    code: str = "DM"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    threshold: int = 0
    """Not used."""
    map_number: int = 0
    """Not used."""
    maps: bytes = b"\0" * 8
    """Not used."""
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Uncalibrated counts. Erratum: The guide starts them at word 7; the maps end at word 8."""
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PowerHeader(base.Record):
    """The rest of an IP header, from word 4. Words 8 to 11 were added after the guide. (Table 8)"""

    format: int = 1
    """1 for unsigned bytes."""
    threshold: int = 0
    """Level used to compress the data."""
    first_gate: int = 0
    """Number of the first gate recorded (irb). Gate n is centred at (n - transmit_gate) * c *
    gate_spacing / 2.
    """
    token: int | None = 0
    """Not used."""
    maximum_gates: int | None = None
    """Most gates that a ray can have."""
    transmit_gate: int | None = None
    """Gate of range zero. If it is 0 to 7, it overrules the housekeeping of 1992 and stands in for
    a missing one.
    """
    range_averaging: int | None = None
    """Range averaging."""
    processor_mode: int | None = None
    """Mode of the SP20."""
    resolution: int | None = None
    """Range resolution."""
    extra: bytes = b""
    """Words that the guide does not describe."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Power(base.Record):
    """Received power. (Table 8)"""

    code: str = "IP"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    gate_count: int = 0
    """Number of gates, counting those before the first one recorded."""
    header_words: int = 0
    """Size of the whole header (numhed). Unit: word."""
    header: PowerHeader = dataclasses.field(default_factory=PowerHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Counts that index the receiver's calibration table."""
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "gate_count", "header_words", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ZdrHeader(base.Record):
    """The rest of a DR header, from word 4. (Table 9)"""

    format: int = 2
    """2 for signed bytes with an offset of -64."""
    first_gate: int = 0
    """Number of the first gate recorded (irb). Gate n is centred at (n - transmit_gate) * c *
    gate_spacing / 2.
    """
    offset: int | None = 64
    """Calibration plus 64, already subtracted from the gates."""
    scale: int | None = None
    """Codes in 3 dB on tapes of the 1992 layout; otherwise that is 64."""
    extra: bytes = b""
    """Words that the guide does not describe."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Zdr(base.Record):
    """Differential reflectivity. (Table 9)"""

    code: str = "DR"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    gate_count: int = 0
    """Number of gates, counting those before the first one recorded."""
    header_words: int = 0
    """Size of the whole header (numhed). Unit: word."""
    header: ZdrHeader = dataclasses.field(default_factory=ZdrHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<i1"))
    """Two's complement codes. Erratum: The guide's formula has a step of 3/128 dB. Its prose, its
    Table 4 and the sources of 1992 agree on 3/64, which is the default. Means (raw + 64) * step dB.
    """
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "gate_count", "header_words", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CorrelationHeader(base.Record):
    """The rest of an R1 or R2 header, from word 4. (Table 10)"""

    format: int = 3
    """3 for complex floats."""
    first_gate: int = 0
    """Number of the first gate recorded (irb). Gate n is centred at (n - transmit_gate) * c *
    gate_spacing / 2.
    """
    extra: bytes = b""
    """Words that the guide does not describe."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Correlation(base.Record):
    """Complex autocorrelation at lag 1 (R1) or 2 (R2), not normalised. (Table 10)"""

    code: str = "R1"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    gate_count: int = 0
    """Number of gates, counting those before the first one recorded."""
    header_words: int = 0
    """Size of the whole header (numhed). Unit: word."""
    header: CorrelationHeader = dataclasses.field(default_factory=CorrelationHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Real and imaginary parts, each the upper half of a 32-bit float. With four words, R1 comes
    before R2. Means bfloat16(raw).
    """
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "gate_count", "header_words")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DopplerHeader(base.Record):
    """The rest of a VE, W1 or W2 header, from word 4. (Tables 11 and 12)"""

    format: int = 4
    """4 for bytes with an offset of 128."""
    first_gate: int = 0
    """Number of the first gate recorded (irb). Gate n is centred at (n - transmit_gate) * c *
    gate_spacing / 2.
    """
    prt: int | None = None
    """Time between pulses. Added to VE after the guide. Unit: us."""
    extra: bytes = b""
    """Words that the guide does not describe."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Velocity(base.Record):
    """Mean radial velocity. (Table 11)"""

    code: str = "VE"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    gate_count: int = 0
    """Number of gates, counting those before the first one recorded."""
    header_words: int = 0
    """Size of the whole header (numhed). Unit: word."""
    header: DopplerHeader = dataclasses.field(default_factory=DopplerHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Fractions of the Nyquist velocity. Means (raw - 128) / 128 * nyquist m/s."""
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "gate_count", "header_words", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Width(base.Record):
    """Spectrum width from lags 0 and 1 (W1), or 1 and 2 (W2). (Table 12)"""

    code: str = "W1"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    gate_count: int = 0
    """Number of gates, counting those before the first one recorded."""
    header_words: int = 0
    """Size of the whole header (numhed). Unit: word."""
    header: DopplerHeader = dataclasses.field(default_factory=DopplerHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Quarters of a metre per second. Means (raw - 128) / 4 m/s."""
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "gate_count", "header_words", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Aircraft(base.Record):
    """One aircraft, relative to the radar. That east and north are positive is unconfirmed. (Table
    13)
    """

    name: str = ""
    """Name of the aircraft."""
    x: int = 0
    """East of the radar. Means raw * 1000 / 128 m."""
    y: int = 0
    """North of the radar. Means raw * 1000 / 128 m."""
    altitude: int = 0
    """Stored in hundreds of feet. Means raw * 30.48 m."""
    transponder: int | None = None
    """Transponder code."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class AircraftPositions(base.Record):
    """Where up to three aircraft were last reported. It is written when any one of them moves.
    (Table 13) Erratum: The guide's last word number should be 22.
    """

    code: str = "AP"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    aircraft: list[Aircraft] = dataclasses.field(default_factory=list)
    extra: bytes = b""
    """Words that the guide does not describe."""

    _recomputed = ("words",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TimeSeries(base.Record):
    """In-phase and quadrature samples. (Table 14)"""

    code: str = "TS"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    first_delay: int = 0
    """Time to the first gate in quarter microseconds (irb). Means raw / 4000000 s."""
    spacing: int = 0
    """Time between gates in quarter microseconds (gsp). Means raw / 4000000 s."""
    gate_count: int = 0
    """Gates in a pulse."""
    sample_count: int = 0
    """Samples in the field."""
    sample_size: int = 8
    """Size of one complex sample. Unit: byte."""
    samples: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros((0, 2), "<u2"))
    """Pairs of 32-bit floats, or of their upper halves. Means bfloat16(raw)."""
    padding: bytes = b""
    """Bytes after the last gate."""

    _recomputed = ("words", "sample_count", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnknownField(base.Record):
    """A field that the guide does not describe, such as NC, VR, RH or DP of later years."""

    code: str = "XX"
    """Type of field."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    content: bytes = b""
    """All that follows."""

    _recomputed = ("words",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ray(base.Record):
    """A CD record, which is one ray. (Section 7.1)"""

    code: str = "CD"
    """Type of record."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    housekeeping_words: int = 0
    """Size of the housekeeping after this word; offset1 in the guide. Unit: word."""
    housekeeping: Housekeeping | Housekeeping1992 = dataclasses.field(default_factory=Housekeeping)
    """The angles, the time and the settings of the ray."""
    fields: list[
        Power1986
        | Power
        | Zdr
        | Correlation
        | Velocity
        | Width
        | AircraftPositions
        | TimeSeries
        | UnknownField
    ] = dataclasses.field(default_factory=list)
    """The data fields of the ray."""
    padding: bytes = b""
    """Bytes after `fields` that make no item."""

    _recomputed = ("words", "housekeeping_words")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MandatoryHeader(base.Record):
    """Words 6 to 45 of a record."""

    record_number: int = 0
    """Number within the file."""
    volume_number: int = 0
    """Number within the tape."""
    ray_number: int = 0
    """Number within the volume."""
    record_in_ray: int = 1
    """Number within the ray, from 1."""
    sweep_number: int = 0
    """Number within the volume."""
    radar_name: str = ""
    """Name of the radar."""
    site_name: str = ""
    """Name of the site."""
    latitude_degrees: int = 0
    """North is positive. All three parts carry the sign."""
    latitude_minutes: int = 0
    """Minutes of latitude."""
    latitude_seconds: int = 0
    """Seconds of latitude. Means raw / 64."""
    longitude_degrees: int = 0
    """East is positive. All three parts carry the sign."""
    longitude_minutes: int = 0
    """Minutes of longitude."""
    longitude_seconds: int = 0
    """Seconds of longitude. Means raw / 64."""
    altitude: int = 0
    """Antenna above sea level. Unit: m."""
    year: int = 0
    """Usually two digits; 70 to 99 are the 1900s. Means raw if raw >= 1000 else raw + 1900 if raw
    >= 70 else raw + 2000.
    """
    month: int = 1
    """Month of the ray."""
    day: int = 1
    """Day of the ray."""
    hour: int = 0
    """Hour of the ray."""
    minute: int = 0
    """Minute of the ray."""
    second: int = 0
    """Second of the ray."""
    time_zone: str = "UT"
    """Zone of the clock."""
    azimuth: int = 0
    """Clockwise from north. Means raw / 64 degree."""
    elevation: int = 0
    """Above the horizon. Means raw / 64 degree."""
    sweep_mode: int = 1
    """How the antenna moves."""
    fixed_angle: int = 0
    """The angle that the sweep holds. Means raw / 64 degree."""
    sweep_rate: int = 0
    """Speed of the antenna. Means raw / 64 degree/s."""
    written_year: int = 0
    """Year in which the file was written. Means raw if raw >= 1000 else raw + 1900 if raw >= 70
    else raw + 2000.
    """
    written_month: int = 0
    """Month in which it was written."""
    written_day: int = 0
    """Day on which it was written."""
    written_by: str = ""
    """Facility that wrote it."""
    missing_value: int = -32768
    """Marks a gate, or a header word, that has no value."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OptionalHeader(base.Record):
    """Facts about the project, often in the first record only."""

    project_name: str | None = None
    """Name of the project."""
    baseline_azimuth: int | None = None
    """Of a coplane scan. Means raw / 64 degree."""
    baseline_elevation: int | None = None
    """Of a coplane scan. Means raw / 64 degree."""
    volume_hour: int | None = None
    """Start of the volume."""
    volume_minute: int | None = None
    """Start of the volume."""
    volume_second: int | None = None
    """Start of the volume."""
    tape_name: str | None = None
    """Name of the field tape."""
    gate_geometry: int | None = None
    """How long the gates stay the same."""
    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class VelocityWords(base.Record):
    """What follows the header of a velocity field."""

    nyquist: int | None = None
    """Largest unambiguous speed, scaled like the gates. Means raw / scale m/s."""
    flag: str | None = None
    """FL if the lowest bit of a gate is 1 where it is good."""
    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PowerWords(base.Record):
    """What follows the header of a power field. All but the last are scaled like the gates."""

    radar_constant: int | None = None
    """Turns power into reflectivity."""
    noise_power: int | None = None
    """Noise of the receiver."""
    receiver_gain: int | None = None
    """Gain of the receiver."""
    peak_power: int | None = None
    """Transmitted power."""
    antenna_gain: int | None = None
    """Gain of the antenna."""
    pulse_length: int | None = None
    """Length of the pulse. Means raw / 64 us."""
    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OtherWords(base.Record):
    """What follows the header of any other field."""

    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FieldBody(base.Record):
    """A field header and the gates that it points to."""

    data_pointer: int = 0
    """Where the gates start; 0 if there are none. Unit: word."""
    scale: int = 100
    """Codes per unit."""
    start_range: int = 0
    """Range of the first gate, stored in kilometres. Means raw * 1000 m."""
    centre_offset: int = 0
    """From that range to the centre of the first gate. Unit: m. Erratum: Py-ART and xradar take it
    to reach the gate's near edge, and so place every gate half a gate further out. Py-ART writes it
    that way too.
    """
    gate_spacing: int = 250
    """Between gate centres. Unit: m."""
    gate_count: int = 0
    """Number of gates."""
    gates: NDArray[Any] | None = None
    """Codes from the nearest gate outward. Means raw / scale."""
    after_gates: bytes = b""
    """Bytes after `gates` and before the next piece."""
    sample_depth: int = 0
    """Length of the sample volume. Unit: m."""
    beam_width_h: int = 0
    """Horizontal beam width. Means raw / 64 degree."""
    beam_width_v: int = 0
    """Vertical beam width. Means raw / 64 degree."""
    bandwidth: int = 0
    """Receiver bandwidth. Erratum: Writers store MHz, MHz times 16, or the radar's frequency."""
    polarization: int = 0
    """Transmitted polarisation; above 2 is elliptical."""
    wavelength: int = 0
    """Transmitted wavelength. Means raw / 64 cm."""
    sample_count: int = 0
    """Pulses in the estimate."""
    threshold_field: str = ""
    """The field that censored this one."""
    threshold_value: int = 0
    """Level at which it did."""
    threshold_scale: int = 0
    """Codes per unit of that level."""
    edit_code: str = ""
    """How the field was edited. Erratum: RSL stores a calibration constant here."""
    prt: int = 0
    """Time between pulses. Unit: us."""
    bits_per_gate: int = 16
    """Size of a gate."""
    specific: VelocityWords | PowerWords | OtherWords = dataclasses.field(
        default_factory=OtherWords
    )
    """The words that only some kinds of field have."""

    _recomputed = ("data_pointer", "gate_count", "after_gates")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Field(base.Record):
    """An entry of the data header, and the field that it points to."""

    name: str = "DZ"
    """Two letters for the quantity."""
    pointer: int = 0
    """Where the field header starts. Unit: word."""
    body: FieldBody = dataclasses.field(default_factory=FieldBody)

    _recomputed = ("pointer",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SweepHeader(base.Record):
    """A CU record, which is a Universal Format record without gates. One opens each sweep. (Section
    7.5)
    """

    code: str = "CU"
    """Type of record."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    optional_pointer: int = 0
    """Where the optional header starts. Unit: word."""
    local_pointer: int = 0
    """Where the local-use header starts. Unit: word."""
    data_pointer: int = 0
    """Where the data header starts. Unit: word."""
    mandatory: MandatoryHeader = dataclasses.field(default_factory=MandatoryHeader)
    mandatory_extra: bytes = b""
    """Words that a writer added."""
    optional: OptionalHeader | None = None
    local_use: bytes = b""
    """Whatever the writer chose."""
    fields_in_ray: int = 0
    """Fields in all of this ray's records."""
    records_in_ray: int = 1
    """Records that make up this ray."""
    field_count: int = 0
    """Fields in this record."""
    fields: list[Field] = dataclasses.field(default_factory=list)
    gap: bytes = b""
    """Holds the field headers and gates, in any order. Its value is the bytes before the first."""

    _recomputed = (
        "words",
        "optional_pointer",
        "local_pointer",
        "data_pointer",
        "fields_in_ray",
        "field_count",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Comment(base.Record):
    """A Cc record, which the operator typed. (Section 7)"""

    code: str = "Cc"
    """Type of record."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    text: str = ""
    """The comment."""
    padding: bytes = b""
    """Makes an odd comment even when it is written."""

    _recomputed = ("words", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnknownRecord(base.Record):
    """A record that the guide does not describe."""

    code: str = "XX"
    """Type of record."""
    words: int = 0
    """Size, with the two letters and this word. Unit: word."""
    content: bytes = b""
    """All that follows."""

    _recomputed = ("words",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class BareTape(base.Record):
    """Records joined end to end, with no trace of the blocks."""

    records: MutableSequence[
        Ray | SweepHeader | Comment | UnknownRecord | base.Skipped
    ] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `records` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FortranBlock(base.Record):
    """One tape block."""

    length: int = 0
    """Size of the records. Unit: byte."""
    records: list[
        Ray | SweepHeader | Comment | UnknownRecord
    ] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FortranTape(base.Record):
    """Blocks between big-endian 4-byte counts."""

    blocks: MutableSequence[FortranBlock] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TapeMark(base.Record):
    """A mark between blocks."""

    mark: int = 0
    """Kind of mark."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SimhBlock(base.Record):
    """One tape block. The flags share a 32-bit count with the length."""

    length: int = 0
    """Size of the records in the low 24 bits; bit 31 marks a read error. Unit: byte."""
    records: list[
        Ray | SweepHeader | Comment | UnknownRecord
    ] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    filler: bytes = b""
    """Makes an odd block even."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "filler", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SimhTape(base.Record):
    """Blocks between little-endian 4-byte counts. This is a SIMH .tap image or, where it has no
    tape marks, a little-endian Fortran file; the two are otherwise the same bytes.
    """

    blocks: MutableSequence[
        TapeMark | SimhBlock | base.Skipped
    ] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortBlock(base.Record):
    """One tape block."""

    length: int = 0
    """Size of the records. Unit: byte."""
    records: list[
        Ray | SweepHeader | Comment | UnknownRecord
    ] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortTape(base.Record):
    """Blocks between big-endian 2-byte counts."""

    blocks: MutableSequence[ShortBlock] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortLittleBlock(base.Record):
    """One tape block."""

    length: int = 0
    """Size of the records. Unit: byte."""
    records: list[
        Ray | SweepHeader | Comment | UnknownRecord
    ] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortLittleTape(base.Record):
    """Blocks between little-endian 2-byte counts."""

    blocks: MutableSequence[ShortLittleBlock] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""


Root: TypeAlias = (BareTape | FortranTape | SimhTape | ShortTape | ShortLittleTape)
