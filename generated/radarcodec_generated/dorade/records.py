# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "CellSpacing",
    "CellVector",
    "Comment",
    "Corrections",
    "EditHistory",
    "EndOfRays",
    "ExtraStuff",
    "FieldData",
    "FieldLidar",
    "FieldRadar",
    "File",
    "InSituData",
    "InSituDescriptor",
    "InSituParameter",
    "KeyTable",
    "LaterDescriptor",
    "Lidar",
    "MiniRims",
    "NavigationDescriptor",
    "Parameter",
    "ParameterExtension",
    "Platform",
    "Qualifiers",
    "Radar",
    "RadarStatus",
    "Ray",
    "Root",
    "RotationEntry",
    "RotationTable",
    "SeparateFrequencies",
    "SuperSweep",
    "SuperSweepExtension",
    "SweepInfo",
    "TimeSeries",
    "UnknownBlock",
    "VolumeDescriptor",
    "Waveform",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Comment(base.Record):
    """Free text, usually of 500 bytes. (Section 7.1)"""

    id: str = "COMM"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    comment: str = ""
    """The text."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class KeyTable(base.Record):
    """Where one of the tables at the end of the file lies. (Section 7.2)"""

    offset: int = 0
    """From the start of the file."""
    size: int = 0
    """Size of the table."""
    table_type: int = 0
    """Which table it is."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SuperSweepExtension(base.Record):
    """(Section 7.2) Erratum: Writers on 64-bit machines put 4 bytes before the precise times, which
    makes the block 200 bytes long.
    """

    radar_name: str = ""
    """Name of the radar."""
    alignment: bytes = b""
    d_start_time: float = 0.0
    """The start time with its fraction. Unit: s."""
    d_stop_time: float = 0.0
    """The stop time with its fraction. Unit: s."""
    version_num: int = 0
    """Version of this block."""
    num_key_tables: int = 0
    """How many of the key tables are in use."""
    status: int = 0
    place_holder: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(7, ">i4"))
    key_tables: list[KeyTable] = dataclasses.field(default_factory=list)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SuperSweep(base.Record):
    """The time and size of the file, and where its tables lie. (Section 7.2)"""

    id: str = "SSWB"
    """Says which kind of block this is."""
    nbytes: int = 196
    """The length of the whole block."""
    last_used: int = 0
    """When the file was last opened, since 1970. With 0 it is never to be purged. Unit: s."""
    start_time: int = 0
    """Of the first ray, since 1970. Unit: s."""
    stop_time: int = 0
    """Of the last ray, since 1970. Unit: s."""
    sizeof_file: int = 0
    """The length of the file."""
    compression_flag: int = 0
    """Whether the gates are compressed."""
    volume_time_stamp: int = 0
    """When the volume began, since 1970. Unit: s."""
    num_params: int = 0
    """How many fields there are."""
    extension: SuperSweepExtension | None = None
    """The first version lacks it."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class VolumeDescriptor(base.Record):
    """The volume that the sweep belongs to. (Section 7.3)"""

    id: str = "VOLD"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    format_version: int = 0
    """Version of the format."""
    volume_num: int = 0
    """Number of the volume."""
    maximum_bytes: int = 0
    """The most bytes in one record on tape."""
    proj_name: str = ""
    """The project."""
    year: int = 0
    """Rays do not state theirs."""
    month: int = 0
    """Month in which it starts."""
    day: int = 0
    """Day on which it starts."""
    data_set_hour: int = 0
    """Hour at which it starts."""
    data_set_minute: int = 0
    """Minute at which it starts."""
    data_set_second: int = 0
    """Second at which it starts."""
    flight_number: str = ""
    """Name or number of the flight."""
    gen_facility: str = ""
    """Who wrote the file."""
    gen_year: int = 0
    """When the file was written."""
    gen_month: int = 0
    """Month in which the file was made."""
    gen_day: int = 0
    """Day on which it was made."""
    number_sensor_des: int = 0
    """How many sensors are described."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Corrections(base.Record):
    """Numbers to add to those of the rays and of their platform. (Section 7.5)"""

    id: str = "CFAC"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    azimuth_corr: float = 0.0
    """Added to the azimuth. Unit: degree."""
    elevation_corr: float = 0.0
    """Added to the elevation. Unit: degree."""
    range_delay_corr: float = 0.0
    """Added to the range. Unit: m."""
    longitude_corr: float = 0.0
    """Added to the longitude. Unit: degree."""
    latitude_corr: float = 0.0
    """Added to the latitude. Unit: degree."""
    pressure_alt_corr: float = 0.0
    """Added to the pressure altitude. Unit: km."""
    radar_alt_corr: float = 0.0
    """Added to the altitude above the ground. Unit: km."""
    ew_gndspd_corr: float = 0.0
    """Added to the eastward ground speed. Unit: m/s."""
    ns_gndspd_corr: float = 0.0
    """Added to the northward ground speed. Unit: m/s."""
    vert_vel_corr: float = 0.0
    """Added to the vertical velocity. Unit: m/s."""
    heading_corr: float = 0.0
    """Added to the heading. Unit: degree."""
    roll_corr: float = 0.0
    """Added to the roll. Unit: degree."""
    pitch_corr: float = 0.0
    """Added to the pitch. Unit: degree."""
    drift_corr: float = 0.0
    """Added to the drift. Unit: degree."""
    rot_angle_corr: float = 0.0
    """Added to the rotation. Unit: degree."""
    tilt_corr: float = 0.0
    """Added to the tilt. Unit: degree."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CellVector(base.Record):
    """The range of each gate. (Section 7.7)"""

    id: str = "CELV"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    number_cells: int = 0
    """Number of gates."""
    dist_cells: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">f4"))
    """To the centres. Unit: m."""
    unused: bytes = b""
    """Writers leave room for 1500 gates or more."""

    _recomputed = ("nbytes", "number_cells")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CellSpacing(base.Record):
    """The ranges of the gates, as up to eight stretches of even spacing. (Section 7.8)"""

    id: str = "CSFD"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    num_segments: int = 0
    """Number of stretches."""
    dist_to_first: float = 0.0
    """To the centre of the first gate. Unit: m."""
    spacing: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(8, ">f4"))
    """Between the gates of each stretch. Unit: m."""
    num_cells: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(8, ">i2"))
    """Gates in each stretch."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnknownBlock(base.Record):
    """Any other block. It is kept as it is. (Section 3)"""

    id: str = ""
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    content: bytes = b""
    """Its bytes, as they are."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Radar(base.Record):
    """The instrument. The short form, of 144 bytes, ends before extension_num. (Section 7.4)"""

    id: str = "RADD"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    radar_name: str = ""
    """Name of the radar."""
    radar_const: float = 0.0
    """The radar constant. Unit: dB."""
    peak_power: float = 0.0
    """Peak transmitted power. Unit: kW."""
    noise_power: float = 0.0
    """Power of the noise. Unit: dBm."""
    receiver_gain: float = 0.0
    """Gain of the receiver. Unit: dB."""
    antenna_gain: float = 0.0
    """Gain of the antenna. Unit: dB."""
    system_gain: float = 0.0
    """The antenna's gain less the loss in the waveguide. Unit: dB."""
    horz_beam_width: float = 0.0
    """Horizontal beam width. Unit: degree."""
    vert_beam_width: float = 0.0
    """Vertical beam width. Unit: degree."""
    radar_type: int = 0
    """What carries the radar, and where."""
    scan_mode: int = 0
    """How the antenna moves."""
    req_rotat_vel: float = 0.0
    """The speed that was asked for. Unit: degree/s."""
    scan_mode_pram0: float = 0.0
    """Its meaning depends on the scan mode."""
    scan_mode_pram1: float = 0.0
    """Its meaning depends on the scan mode."""
    num_parameter_des: int = 0
    """How many PARM blocks follow."""
    total_num_des: int = 0
    """How many descriptors of any kind follow."""
    data_compress: int = 0
    """How the gates are compressed."""
    data_reduction: int = 0
    """How gates were left out: not at all, or by angle, range or altitude. Erratum: Sections 7.4
    and 7.19 number the ways differently.
    """
    data_red_parm0: float = 0.0
    """The least angle in degrees, or diameter or altitude in km, that was kept."""
    data_red_parm1: float = 0.0
    """The greatest of the same."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    altitude: float = 0.0
    """Above sea level. Unit: km."""
    eff_unamb_vel: float = 0.0
    """The Nyquist velocity. Unit: m/s. Erratum: Section 7.4 describes it as a range."""
    eff_unamb_range: float = 0.0
    """The unambiguous range. Unit: km."""
    num_freq_trans: int = 0
    """How many frequencies are sent."""
    num_ipps_trans: int = 0
    """How many periods between pulses are used."""
    frequencies: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, ">f4"))
    """The first five transmitted frequencies. Unit: GHz."""
    interpulse_periods: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, ">f4"))
    """The first five times between pulses. Unit: ms. Erratum: No unit is stated."""
    extension_num: int | None = None
    """Radx keeps the primary axis here: 1 for z, 2 for y, 3 for x and 5 for y prime."""
    config_name: str | None = None
    """A name for this set of characteristics."""
    config_num: int | None = None
    """A number for the same."""
    aperture_size: float | None = None
    """Of a lidar. Unit: cm."""
    field_of_view: float | None = None
    """Of a lidar. Unit: mrad."""
    aperture_eff: float | None = None
    """Of a lidar. Unit: percent."""
    frequency_6: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_7: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_8: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_9: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_10: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_11: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_12: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_13: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_14: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_15: float | None = None
    """A further frequency. Unit: GHz."""
    frequency_16: float | None = None
    """A further frequency. Unit: GHz."""
    interpulse_period_6: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_7: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_8: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_9: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_10: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_11: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_12: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_13: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_14: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_15: float | None = None
    """A further time between pulses. Unit: ms."""
    interpulse_period_16: float | None = None
    """A further time between pulses. Unit: ms."""
    pulse_width: float | None = None
    """Length of the pulse. Unit: us."""
    primary_cop_baseln: float | None = None
    """The baseline of coplane scans. Unit: degree."""
    secondary_cop_baseln: float | None = None
    """Second baseline of a coplane scan. Unit: degree."""
    pc_xmtr_bandwidth: float | None = None
    """The bandwidth of a compressed pulse."""
    pc_waveform_type: int | None = None
    """The waveform of a compressed pulse."""
    site_name: str | None = None
    """Name of the site."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Lidar(base.Record):
    """It stands in the place of RADD for a lidar. (Section 7.19)"""

    id: str = "LIDR"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    lidar_name: str = ""
    """Name of the lidar."""
    lidar_const: float = 0.0
    """The lidar constant."""
    pulse_energy: float = 0.0
    """Energy of a pulse. Unit: J."""
    peak_power: float = 0.0
    """Peak transmitted power. Unit: W."""
    pulse_width: float = 0.0
    """Length of the pulse."""
    aperture_size: float = 0.0
    """Diameter of the aperture. Unit: cm."""
    field_of_view: float = 0.0
    """Field of view of the receiver. Unit: mrad."""
    aperture_eff: float = 0.0
    """Efficiency of the aperture. Unit: percent."""
    beam_divergence: float = 0.0
    """Divergence of the beam. Unit: mrad."""
    lidar_type: int = 0
    """What carries the lidar, and where."""
    scan_mode: int = 0
    """How the antenna moves."""
    req_rotat_vel: float = 0.0
    """The speed that was asked for. Unit: degree/s."""
    scan_mode_pram0: float = 0.0
    """Its meaning depends on the scan mode."""
    scan_mode_pram1: float = 0.0
    """Its meaning depends on the scan mode."""
    num_parameter_des: int = 0
    """How many PARM blocks follow."""
    total_num_des: int = 0
    """How many descriptors of any kind follow."""
    data_compress: int = 0
    """How the gates are compressed."""
    data_reduction: int = 0
    """How gates were left out: not at all, or by angle, range or altitude. Erratum: Sections 7.4
    and 7.19 number the ways differently.
    """
    data_red_parm0: float = 0.0
    """The least angle in degrees, or diameter or altitude in km, that was kept."""
    data_red_parm1: float = 0.0
    """The greatest of the same."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    altitude: float = 0.0
    """Above sea level. Unit: km."""
    eff_unamb_vel: float = 0.0
    """The Nyquist velocity. Unit: m/s. Erratum: Section 7.4 describes it as a range."""
    eff_unamb_range: float = 0.0
    """The unambiguous range. Unit: km."""
    num_wvlen_trans: int = 0
    """How many wavelengths are sent."""
    prf: float = 0.0
    """Pulses in a second. Unit: Hz."""
    wavelengths: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """The transmitted wavelengths."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ParameterExtension(base.Record):
    """What was added in 1995. (Section 7.6)"""

    extension_num: int = 0
    """Number of the extension."""
    config_name: str = ""
    """A name for this set of characteristics."""
    config_num: int = 0
    """Number of the configuration."""
    offset_to_data: int = 0
    """From the start of an RDAT or QDAT block to its gates."""
    mks_conversion: float = 0.0
    """A factor that gives SI units."""
    num_qnames: int = 0
    """Number of qualifiers."""
    qdata_names: str = ""
    """Four names of 8 characters, for stretches of a ray that QDAT marks."""
    num_criteria: int = 0
    """Number of criteria."""
    criteria_names: str = ""
    """Four names of 8 characters, for the numbers that QDAT adds to a ray."""
    number_cells: int = 0
    """Number of gates."""
    meters_to_first_cell: float = 0.0
    """To its centre. Unit: m."""
    meters_between_cells: float = 0.0
    """Between gates. Unit: m."""
    eff_unamb_vel: float = 0.0
    """The Nyquist velocity of this field. Unit: m/s."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Parameter(base.Record):
    """One field. A value is its code less the bias, divided by the scale. (Section 7.6)"""

    id: str = "PARM"
    """Says which kind of block this is."""
    nbytes: int = 104
    """The length of the whole block."""
    parameter_name: str = ""
    """Name of the field."""
    param_description: str = ""
    """What it measures."""
    param_units: str = ""
    """Its unit."""
    interpulse_time: int = 0
    """A bit for each period between pulses that is used."""
    xmitted_freq: int = 0
    """A bit for each frequency that is used."""
    recvr_bandwidth: float = 0.0
    """Bandwidth of the receiver. Unit: MHz."""
    pulse_width: int = 0
    """Length of the pulse. Unit: m."""
    polarization: int = 0
    """Transmitted polarisation."""
    num_samples: int = 0
    """Pulses in the estimate."""
    binary_format: int = 2
    """How a gate is stored."""
    threshold_field: str = ""
    """The field by which gates were removed, or NONE."""
    threshold_value: float = 0.0
    """Level at which the field was censored."""
    parameter_scale: float = 1.0
    """Codes per unit."""
    parameter_bias: float = 0.0
    """The code of the value 0."""
    bad_data: int = -32768
    """The code of an empty gate."""
    extensions: list[ParameterExtension] = dataclasses.field(default_factory=list)
    """One in the long form, and none in the short one."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Qualifiers(base.Record):
    """What QDAT adds to RDAT. (Section 7.13)"""

    extension_num: int = 0
    """Number of the extension."""
    config_num: int = 0
    """Which set of the radar's characteristics holds for this ray."""
    first_cell: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(4, ">i2"))
    """Where each stretch that the parameter names begins, from gate 0."""
    num_cells: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(4, ">i2"))
    """The length of each."""
    criteria_value: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(4, ">f4"))
    """The numbers that the parameter names."""


@base.unpacked_on_use("coded_gates", "coded_gates_codes")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FieldData(base.Record):
    """The gates of one field in one ray, as RDAT or QDAT. The field's PARM block and the radar's
    data_compress decide which one of the arrays holds them. (Sections 7.12 and 7.13)
    """

    id: str = "RDAT"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    pdata_name: str = ""
    """The name of its parameter."""
    qualifiers: Qualifiers | None = None
    gap: bytes = b""
    """Any bytes before the gates."""
    coded_gates: NDArray[Any] | None = None
    """In the HRD scheme, which shortens runs of empty gates. It is used for 16-bit gates only.
    Erratum: The scheme is named but not described. Means (raw - bias) / scale.
    """
    coded_gates_codes: NDArray[Any] | None = None
    """The run-length codes of `coded_gates`, used again while they fit."""
    gates: NDArray[Any] | None = None
    """The last few may only pad the block to a multiple of 4 bytes. Means (raw - bias) / scale."""
    float_gates: NDArray[Any] | None = None
    """Gates that are stored as floats. Means (raw - bias) / scale."""
    unread: bytes = b""
    """Gates of an unknown parameter, type or compression."""

    _recomputed = ("nbytes", "coded_gates_codes")

    _understood = ("coded_gates", "coded_gates_codes")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ray(base.Record):
    """It opens a ray. The platform and the fields follow in blocks of their own. (Section 7.11)"""

    id: str = "RYIB"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    sweep_num: int = 0
    """Number of its sweep."""
    julian_day: int = 0
    """The day of the year."""
    hour: int = 0
    """Hour of the ray."""
    minute: int = 0
    """Minute of the ray."""
    second: int = 0
    """Second of the ray."""
    millisecond: int = 0
    """Millisecond of the ray."""
    azimuth: float = 0.0
    """Azimuth of the antenna. Unit: degree."""
    elevation: float = 0.0
    """Elevation of the antenna. Unit: degree."""
    peak_power: float = 0.0
    """As last measured. Unit: kW."""
    true_scan_rate: float = 0.0
    """Measured speed of the antenna. Unit: degree/s."""
    ray_status: int = 0
    """Whether the ray is normal, in transition or bad."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Platform(base.Record):
    """Where the platform was during a ray, and how it lay and moved. (Section 7.10)"""

    id: str = "ASIB"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    altitude_msl: float = 0.0
    """Above sea level. Unit: km."""
    altitude_agl: float = 0.0
    """Above the ground. Unit: km."""
    ew_velocity: float = 0.0
    """Eastward speed of the platform. Unit: m/s."""
    ns_velocity: float = 0.0
    """Its northward speed. Unit: m/s."""
    vert_velocity: float = 0.0
    """Its upward speed. Unit: m/s. Erratum: Its unit is given as degrees."""
    heading: float = 0.0
    """Clockwise from true north. Unit: degree."""
    roll: float = 0.0
    """Positive with the left wing up. Unit: degree."""
    pitch: float = 0.0
    """Positive with the nose up. Unit: degree."""
    drift_angle: float = 0.0
    """Of the track, clockwise from the heading. Unit: degree."""
    rotation_angle: float = 0.0
    """Of the beam; for a tail radar, clockwise from the fin. Unit: degree."""
    tilt: float = 0.0
    """Of the beam; for a tail radar, positive towards the nose. Unit: degree."""
    ew_horiz_wind: float = 0.0
    """Eastward wind at the platform. Unit: m/s."""
    ns_horiz_wind: float = 0.0
    """Northward wind there. Unit: m/s."""
    vert_wind: float = 0.0
    """Upward wind there. Unit: m/s."""
    heading_change: float = 0.0
    """How fast the heading changes. Unit: degree/s."""
    pitch_change: float = 0.0
    """How fast the pitch changes. Unit: degree/s."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SweepInfo(base.Record):
    """It opens a sweep. (Section 7.9)"""

    id: str = "SWIB"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    radar_name: str = ""
    """Name of the radar."""
    sweep_num: int = 0
    """Within the volume."""
    num_rays: int = 0
    """Rays in the sweep."""
    start_angle: float = 0.0
    """The scanned angle at its start. Unit: degree."""
    stop_angle: float = 0.0
    """The scanned angle at its end. Unit: degree."""
    fixed_angle: float = 0.0
    """The angle that it holds. Unit: degree."""
    filter_flag: int = 0
    """Whether a filter was in use."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExtraStuff(base.Record):
    """The header that a ray had in the format from which it was converted. (Section 7.14)"""

    id: str = "XSTF"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    one: int = 0
    """1, in the byte order of what follows."""
    source_format: int = 0
    """Code of that format."""
    offset_to_first_item: int = 0
    """From the start of the block."""
    transition_flag: int = 0
    """Whether the antenna is between sweeps."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class EndOfRays(base.Record):
    """It follows the last ray. (Section 7.15)"""

    id: str = "NULL"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RotationEntry(base.Record):
    """One ray. (Section 9)"""

    rotation_angle: float = 0.0
    """The scanned angle of the ray. Unit: degree."""
    offset: int = 0
    """Of its RYIB block, from the start of the file."""
    size: int = 0
    """Of all its blocks."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RotationTable(base.Record):
    """Where each ray lies, and which ray is at each angle. (Section 7.16) Erratum: Section 9 counts
    the two offsets from the start of the file; real files count them from the block.
    """

    id: str = "RKTB"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    angle2ndx: float = 0.0
    """Slots of the lookup in one degree. Erratum: It is given as an integer, and as 360 /
    ndx_que_size; it is a float, and the inverse.
    """
    ndx_que_size: int = 0
    """Entries in the index by angle."""
    first_key_offset: int = 0
    """From the start of the block to the entries."""
    angle_table_offset: int = 0
    """From the start of the block to the lookup."""
    num_rays: int = 0
    """Rays in the table."""
    gap_1: bytes = b""
    ray_at_angle: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">i4"))
    """The last ray in each slot of angle, from 0; or -1."""
    gap_2: bytes = b""
    entries: list[RotationEntry] = dataclasses.field(default_factory=list)
    unused: bytes = b""

    _recomputed = ("nbytes", "ndx_que_size", "first_key_offset", "angle_table_offset", "num_rays")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class EditHistory(base.Record):
    """The commands with which the sweep was edited. (Section 9)"""

    id: str = "SEDS"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    history: str = ""
    """The commands, as text."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RadarStatus(base.Record):
    """The test pulse and status of one of ELDORA's rays. Its gates follow, in a layout that is not
    described. (Section 7.17)
    """

    id: str = "FRAD"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    data_sys_status: int = 0
    """Bits of status."""
    radar_name: str = ""
    """Name of the radar."""
    test_pulse_level: float = 0.0
    """Power of the test pulse. Unit: dBm."""
    test_pulse_dist: float = 0.0
    """To its middle. Unit: km."""
    test_pulse_width: float = 0.0
    """Its length. Unit: m."""
    test_pulse_freq: float = 0.0
    """Its frequency. Unit: GHz."""
    test_pulse_atten: int = 0
    """Its attenuation. Unit: dB."""
    test_pulse_fnum: int = 0
    """Which frequency it calibrates."""
    noise_power: float = 0.0
    """Power of the noise. Unit: dBm."""
    ray_count: int = 0
    """A count of the rays."""
    first_rec_gate: int = 0
    """First recorded gate."""
    last_rec_gate: int = 0
    """Last recorded gate."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FieldRadar(base.Record):
    """The calibration of ELDORA, as written in the field. (Section 7.18)"""

    id: str = "FRIB"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    data_sys_id: int = 0
    """Which data system wrote it."""
    loss_out: float = 0.0
    """From the transmitter to the antenna. Unit: dB."""
    loss_in: float = 0.0
    """From the antenna to the amplifier. Unit: dB."""
    loss_rjoint: float = 0.0
    """In the rotary joint. Unit: dB."""
    ant_v_dim: float = 0.0
    """The antenna's height. Unit: m."""
    ant_h_dim: float = 0.0
    """The antenna's width. Unit: m."""
    ant_noise_temp: float = 0.0
    """Noise temperature of the antenna. Unit: K."""
    r_noise_figure: float = 0.0
    """Of the receiver. Unit: dB."""
    xmit_power: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, ">f4"))
    """For each channel. Unit: dBm."""
    x_band_gain: float = 0.0
    """Gain at X band. Unit: dB."""
    receiver_gain: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, ">f4"))
    """Gain of each receiver. Unit: dB."""
    if_gain: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, ">f4"))
    """Gain at the intermediate frequency. Unit: dB."""
    conversion_gain: float = 0.0
    """Of the digitiser. Unit: dB."""
    scale_factor: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, ">f4"))
    """It evens out the channels and the length of the dwell."""
    processor_const: float = 0.0
    """From dBZ to the units of the display."""
    dly_tube_antenna: int = 0
    """The delay from the tube to the antenna. Unit: ns."""
    dly_rndtrip_chip_atod: int = 0
    """The delay from the timing module round to the digitiser. Unit: ns."""
    dly_timmod_testpulse: int = 0
    """The same for the test pulse. Unit: ns."""
    dly_modulator_on: int = 0
    """The modulator's rise time. Unit: ns."""
    dly_modulator_off: int = 0
    """The modulator's fall time. Unit: ns."""
    peak_power_offset: float = 0.0
    """To add to the meter's reading of the peak power. Unit: dB."""
    test_pulse_offset: float = 0.0
    """To add to its reading of the test pulse. Unit: dB."""
    e_plane_angle: float = 0.0
    """The tilt, positive forward. Unit: degree."""
    h_plane_angle: float = 0.0
    """With the sign of a roll. Unit: degree."""
    encoder_antenna_up: float = 0.0
    """The encoder's reading less the roll, with the antenna up. Unit: degree."""
    pitch_antenna_up: float = 0.0
    """The antenna's pitch less the aircraft's, with the antenna up. Unit: degree."""
    indepf_times_flg: int = 0
    """1 if each frequency is also recorded alone, and 3 if time series are too."""
    indep_freq_gate: int = 0
    """The gate of the former."""
    time_series_gate: int = 0
    """The gate of the latter."""
    num_base_params: int = 0
    """Number of basic fields."""
    file_name: str = ""
    """Of this header."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FieldLidar(base.Record):
    """The calibration of a lidar, as written in the field. Arrays go by wavelength. (Section 7.20)
    """

    id: str = "FLIB"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    data_sys_id: int = 0
    """Which data system wrote it."""
    transmit_beam_div: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """The divergence of the beam."""
    xmit_power: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """Transmitted power."""
    receiver_fov: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """The field of view."""
    receiver_type: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">i4"))
    """0 to 2 detect directly and 3 to 5 count photons: unpolarised, parallel and crossed."""
    r_noise_floor: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """Noise floor of the receiver."""
    receiver_spec_bw: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """The spectral bandwidth."""
    receiver_elec_bw: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """The electronic bandwidth."""
    calibration: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """0 for a linear receiver, and otherwise it is logarithmic."""
    range_delay: int = 0
    """From the recorded pulse to the one that leaves the telescope."""
    peak_power_multi: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, ">f4"))
    """A factor from the measured peak power to the true one."""
    encoder_mirror_up: float = 0.0
    """The encoder's reading less the roll, with the mirror up. Unit: degree."""
    pitch_mirror_up: float = 0.0
    """The mirror's pitch less the aircraft's, with the mirror up. Unit: degree."""
    max_digitizer_count: int = 0
    """Largest count of the digitiser."""
    max_digitizer_volt: float = 0.0
    """What gives that count. Unit: V."""
    digitizer_rate: float = 0.0
    """Its rate of sampling."""
    total_num_samples: int = 0
    """Samples in all."""
    samples_per_cell: int = 0
    """Samples in a gate."""
    cells_per_ray: int = 0
    """Gates in a ray."""
    pmt_temp: float = 0.0
    """Of the photomultiplier."""
    pmt_gain: float = 0.0
    """Gain of the photomultipliers."""
    apd_temp: float = 0.0
    """Of the avalanche photodiode."""
    apd_gain: float = 0.0
    """Gain of the avalanche photodiodes."""
    transect: int = 0
    """Number of the transect."""
    derived_names: str = ""
    """Ten names of 12 characters."""
    derived_units: str = ""
    """Ten units of 8 characters."""
    temp_names: str = ""
    """Ten names of logged temperatures, of 12 characters."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class InSituParameter(base.Record):
    """(Section 7.21)"""

    name: str = ""
    """Name of what is measured."""
    units: str = ""
    """Its unit."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class InSituDescriptor(base.Record):
    """What the aircraft measures around itself. (Section 7.21)"""

    id: str = "SITU"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    number_params: int = 0
    """How many things are measured."""
    parameters: list[InSituParameter] = dataclasses.field(default_factory=list)
    """There is room for 256."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class InSituData(base.Record):
    """The time of such measurements, which follow it. (Section 7.22)"""

    id: str = "ISIT"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    julian_day: int = 0
    """The day of the year."""
    hours: int = 0
    """Hour of the measurements."""
    minutes: int = 0
    """Their minute."""
    seconds: int = 0
    """Their second."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SeparateFrequencies(base.Record):
    """Data of each frequency alone, in a layout that is not described. (Section 7.23)"""

    id: str = "INDF"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MiniRims(base.Record):
    """Readings of the inertial unit MiniRIMS. (Section 7.24)"""

    id: str = "MINI"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    command: int = 0
    status: int = 0
    temperature: float = 0.0
    """Unit: degC."""
    x_axis_gyro: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """In roll."""
    y_axis_gyro: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """In pitch."""
    z_axis_gyro: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """In yaw."""
    xr_axis_gyro: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """A second gyro in roll."""
    x_axis_vel: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """Along the aircraft."""
    y_axis_vel: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """Across it."""
    z_axis_vel: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """Vertical."""
    x_axis_pos: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(128, ">f4"))
    """The gimbal in roll."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class NavigationDescriptor(base.Record):
    """Which kinds of navigation data are recorded: 1 for each that is. (Section 7.25)"""

    id: str = "NDDS"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    ins_flag: int = 0
    """Inertial navigation."""
    gps_flag: int = 0
    """GPS."""
    minirims_flag: int = 0
    """MiniRIMS."""
    kalman_flag: int = 0
    """Data from a Kalman filter."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TimeSeries(base.Record):
    """A time series, in a layout that is not described. (Section 7.26)"""

    id: str = "TIME"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Waveform(base.Record):
    """ELDORA's scheme of pulses. Counts are of a 60 MHz clock, and arrays of six go by frequency.
    (Section 7.27)
    """

    id: str = "WAVE"
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    ps_file_name: str = ""
    """The file that holds the scheme."""
    num_chips: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(6, ">i2"))
    """In one sequence."""
    blank_chip: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(256, ">u1"))
    """The sequence of blanking."""
    repeat_seq: float = 0.0
    """The length of one sequence. Unit: ms."""
    repeat_seq_dwel: int = 0
    """Sequences in a dwell."""
    total_pcp: int = 0
    """Pulse periods in a sequence."""
    chip_offset: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(6, ">i2"))
    """Counts before each chip."""
    chip_width: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(6, ">i2"))
    """Counts in each chip."""
    ur_pcp: float = 0.0
    """The periods that set the unambiguous range."""
    uv_pcp: float = 0.0
    """The periods that set the unambiguous velocity."""
    num_gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(6, ">i2"))
    gate_dist1: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, ">i2"))
    """Counts to the first gate and between gates, at frequency 1."""
    gate_dist2: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, ">i2"))
    """Counts to the first gate and between gates, at frequency 2."""
    gate_dist3: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, ">i2"))
    """Counts to the first gate and between gates, at frequency 3."""
    gate_dist4: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, ">i2"))
    """Counts to the first gate and between gates, at frequency 4."""
    gate_dist5: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, ">i2"))
    """Counts to the first gate and between gates, at frequency 5."""
    more: bytes = b""
    """What a longer block adds."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LaterDescriptor(base.Record):
    """One of a second set of descriptors, as on a tape. Gates are still laid out by the first set.
    (Section 4)
    """

    id: str = ""
    """Says which kind of block this is."""
    nbytes: int = 0
    """The length of the whole block."""
    content: bytes = b""
    """Its bytes, as they are."""

    _recomputed = ("nbytes",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class File(base.Record):
    """(Section 4)"""

    endian: str = "big"
    """The byte order of the file: big or little."""
    opening: list[
        Comment
        | SuperSweep
        | VolumeDescriptor
        | Corrections
        | CellVector
        | CellSpacing
        | UnknownBlock
    ] = dataclasses.field(default_factory=list)
    """Comments, SSWB and VOLD."""
    radars: list[Radar] = dataclasses.field(default_factory=list)
    """A sweep file has one radar or one lidar."""
    lidars: list[Lidar] = dataclasses.field(default_factory=list)
    before_parameters: list[
        Comment
        | SuperSweep
        | VolumeDescriptor
        | Corrections
        | CellVector
        | CellSpacing
        | UnknownBlock
    ] = dataclasses.field(default_factory=list)
    """Some writers put CFAC here."""
    parameters: list[Parameter] = dataclasses.field(default_factory=list)
    blocks: MutableSequence[
        FieldData
        | Ray
        | Platform
        | SweepInfo
        | Comment
        | Corrections
        | CellVector
        | CellSpacing
        | ExtraStuff
        | EndOfRays
        | RotationTable
        | EditHistory
        | RadarStatus
        | FieldRadar
        | FieldLidar
        | InSituDescriptor
        | InSituData
        | SeparateFrequencies
        | MiniRims
        | NavigationDescriptor
        | TimeSeries
        | Waveform
        | LaterDescriptor
        | UnknownBlock
        | base.Skipped
    ] = dataclasses.field(default_factory=list)
    """The ranges of the gates; each sweep with its rays; and the tables that end the file."""
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""

    _unstored = ("endian",)


Root: TypeAlias = File
