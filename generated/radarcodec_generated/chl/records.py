# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "AntennaCorrection",
    "ArchiverControl",
    "Calibration",
    "ClutterFilter",
    "EventNotice",
    "FieldScale",
    "File",
    "FileHeader",
    "IwrfEvent",
    "OtherBlock",
    "PhaseCode",
    "PowerUpdate",
    "ProcessorInfo",
    "RadarInfo",
    "Ray",
    "RayEdges",
    "Root",
    "ScanSegment",
    "StreamVersion",
    "SweepTable",
    "TrackInfo",
    "TransmitterInfo",
    "TransmitterSample",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RadarInfo(base.Record):
    """The site, and the calibration that seldom changes. (radar_info)"""

    identifier: int = 0x5AA50001
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    radar_name: str = ""
    """Name of the radar."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    altitude: float = 0.0
    """Height of the radar. Unit: m."""
    beam_width: float = 0.0
    """Width of the beam. Unit: degree."""
    wavelength: float = 0.0
    """Transmitted wavelength. Unit: cm."""
    reserved_1: float | None = None
    """The four reserved numbers once held the gains of the receivers."""
    reserved_2: float | None = None
    reserved_3: float | None = None
    reserved_4: float | None = None
    antenna_gain_h: float | None = None
    """From the reference point on. Unit: dB."""
    antenna_gain_v: float | None = None
    """Gain of the antenna, vertical. Unit: dB."""
    zdr_base: float | None = None
    """The operator's base for the calibration of ZDR. Unit: dB."""
    phidp_rotation: float | None = None
    """The operator's turn of the differential phase. Unit: degree."""
    base_radar_constant: float | None = None
    """Without the power and the gains, for ranges in units of 100 km. Unit: dB."""
    reserved_5: float | None = None
    power_meter_loss_h: float | None = None
    """From the reference point to the power meter. Unit: dB."""
    power_meter_loss_v: float | None = None
    """Loss on the way to the power meter, vertical. Unit: dB."""
    zdr_base_simultaneous: float | None = None
    """The base for ZDR when H and V are sent together. Unit: dB."""
    test_power_h: float | None = None
    """What enters the coupler when the test set is told to give 0 dBm. Unit: dBm."""
    test_power_v: float | None = None
    """Power of the test signal, vertical. Unit: dBm."""
    coupler_loss_h: float | None = None
    """Forward through the directional coupler. Unit: dB."""
    coupler_loss_v: float | None = None
    """Loss in the directional coupler, vertical. Unit: dB."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ScanSegment(base.Record):
    """Opens a sweep. (scan_seg)"""

    identifier: int = 0x5AA50002
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    manual_azimuth: float = 0.0
    """For pointing and manual scans. Unit: degree."""
    manual_elevation: float = 0.0
    """Elevation of a manual scan. Unit: degree."""
    start_azimuth: float = 0.0
    """Above 360 if any will do. Unit: degree."""
    start_elevation: float = 0.0
    """Above 360 if any will do. Unit: degree."""
    scan_rate: float = 0.0
    """Planned speed of the antenna. Unit: degree/s."""
    name: str = ""
    """Name of the scan segment."""
    optimiser_range: float = 0.0
    """The greatest range that the scan optimiser plans for. Unit: km."""
    optimiser_height: float = 0.0
    """The greatest height. Unit: km."""
    optimiser_resolution: float = 0.0
    """Resolution that the scan optimiser aims at. Unit: m."""
    follow_mode: int = 0
    """What the antenna follows."""
    scan_type: int = 0
    """How the antenna moves."""
    flags: int = 0
    """Options of the scan."""
    volume_number: int = 0
    """Number of the volume."""
    sweep_number: int = 1
    """From 1 in each volume."""
    time_limit: int | None = None
    """0 for none. Unit: s."""
    picture_sweep: int | None = None
    """The sweep of which a picture is archived; 0 for none."""
    left_limit: float | None = None
    """The four limits bound a sector. Unit: degree."""
    right_limit: float | None = None
    """Right edge of a sector. Unit: degree."""
    upper_limit: float | None = None
    """Highest elevation. Unit: degree."""
    lower_limit: float | None = None
    """Lowest elevation. Unit: degree."""
    step: float | None = None
    """From one fixed angle to the next, if no angles are listed. Unit: degree."""
    listed_sweeps: int | None = None
    """How many fixed angles are listed."""
    filter_break_sweep: int | None = None
    """The sweep at which the second clutter filter takes over."""
    clutter_filter_1: int | None = None
    """Number of the first clutter filter."""
    clutter_filter_2: int | None = None
    """Number of the second clutter filter."""
    project: str | None = None
    """Name of the project."""
    fixed_angle: float | None = None
    """The azimuth of an RHI, or the elevation of a PPI. Unit: degree."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ProcessorInfo(base.Record):
    """The settings of the signal processor. (processor_info)"""

    identifier: int = 0x5AA50003
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    polarization: int = 0
    """Transmitted polarisation."""
    processing_mode: int = 0
    """Options of the processing. Erratum: Early software counted the modes: 0 normal, 1 indexed, 2
    long. The bits mean the same.
    """
    pulse_type: int = 0
    """Shape and length of the pulse."""
    test_type: int = 0
    """Kind of test or calibration in progress."""
    cycle_pulses: int = 0
    """The pulses of one integration cycle."""
    clutter_filter: int = 0
    """Number of the clutter filter in use."""
    gates_averaged: int = 1
    """How many of the receiver's gates make one in the file."""
    indexed_beam_width: float = 0.0
    """The angle over which an indexed beam is integrated. Unit: degree."""
    gate_spacing: float = 150.0
    """Before gates are averaged. Unit: m."""
    prt: float = 0.0
    """Time between pulses. Unit: us."""
    range_start: float | None = None
    """Where processing starts. Unit: km. Erratum: NaN in the real file."""
    range_stop: float | None = None
    """Where it stops. Unit: km."""
    digitised_gates: int | None = None
    """Gates that the digitiser takes."""
    test_power: float | None = None
    """What the signal generator gives when it is told to give 0 dBm. Unit: dBm."""
    reserved_1: float | None = None
    reserved_2: float | None = None
    test_pulse_range: float | None = None
    """Range at which the test pulse appears. Unit: km."""
    test_pulse_length: float | None = None
    """Length of the test pulse. Unit: us."""
    prt_2: float | None = None
    """Used only in the dual-PRT mode. Unit: us."""
    first_range: float | None = None
    """The range of the first gate. Unit: m."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PowerUpdate(base.Record):
    """A reading of the power meters, about every two seconds. (power_update)"""

    identifier: int = 0x5AA50004
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    power_h: float = 0.0
    """The peak, if the pulse is taken for a rectangle. Unit: dBm."""
    power_v: float = 0.0
    """Transmitted power, vertical. Unit: dBm."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class EventNotice(base.Record):
    """(event_notice)"""

    identifier: int = 0x5AA50005
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    flags: int = 0
    """What has happened."""
    cause: int | None = None
    """Why it happened."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Calibration(base.Record):
    """What was measured on the receivers. With the transfer switch off, V goes to receiver 1 and H
    to receiver 2; with it on, they change places. (cal_terms)
    """

    identifier: int = 0x5AA50006
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    noise_v_1: float | None = None
    """The mean noise under a clear sky, in the digitiser's units."""
    noise_h_2: float | None = None
    """Noise of the horizontal channel in receiver 2."""
    noise_v_2: float | None = None
    """Noise of the vertical channel in receiver 2."""
    noise_h_1: float | None = None
    """Noise of the horizontal channel in receiver 1."""
    z_constant_h: float | None = None
    """Turns the digitiser's decibels into dBZ at 100 km. Unit: dB."""
    z_constant_v: float | None = None
    """The constant for reflectivity, vertical. Unit: dB."""
    zdr_bias: float | None = None
    """Bias of differential reflectivity. Unit: dB."""
    ldr_bias_h: float | None = None
    """When H is sent. Unit: dB."""
    ldr_bias_v: float | None = None
    """When V is sent. Unit: dB."""
    noise_source_h: float | None = None
    """The power of the noise source, in the digitiser's decibels. Unit: dB."""
    noise_source_v: float | None = None
    """Power of the noise source, vertical. Unit: dB."""
    gain_v_1: float | None = None
    """Gain of the vertical channel in receiver 1. Unit: dB."""
    gain_h_2: float | None = None
    """Gain of the horizontal channel in receiver 2. Unit: dB."""
    gain_v_2: float | None = None
    """Gain of the vertical channel in receiver 2. Unit: dB."""
    gain_h_1: float | None = None
    """Gain of the horizontal channel in receiver 1. Unit: dB."""
    sun_power_v_1: float | None = None
    """Power of the sun in the vertical channel of receiver 1. Unit: dB."""
    sun_power_h_2: float | None = None
    """Power of the sun in the horizontal channel of receiver 2. Unit: dB."""
    sun_power_v_2: float | None = None
    """Power of the sun in the vertical channel of receiver 2. Unit: dB."""
    sun_power_h_1: float | None = None
    """Power of the sun in the horizontal channel of receiver 1. Unit: dB."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class StreamVersion(base.Record):
    """(sdb_version_hdr)"""

    identifier: int = 0x5AA50007
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    version: int = 0
    """Of the stream that was archived: major in the upper 16 bits, minor in the lower."""
    creator_version: int = 0
    """Version of the program that wrote the stream."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TransmitterInfo(base.Record):
    """(xmit_info)"""

    identifier: int = 0x5AA50008
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    firing: int = 0
    """Which transmitters are firing."""
    polarization: int = 0
    """Transmitted polarisation."""
    pulse_type: int = 0
    """Shape and length of the pulse."""
    prt: float = 0.0
    """Time between pulses. Unit: us."""
    prt_2: float | None = None
    """The second time between pulses. Unit: us."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TrackInfo(base.Record):
    """The position of a vehicle, such as a research aircraft. (sdb_track_info)"""

    identifier: int = 0x5AA50009
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    seconds: int = 0
    """Since 1970 in UTC. Unit: s."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    altitude: float = 0.0
    """Height of the vehicle. Unit: m."""
    heading: float | None = None
    """Its direction. Unit: degree."""
    vehicle: str | None = None
    """Its name."""
    remark: str | None = None
    """Free text."""
    source_number: int | None = None
    """Tells the senders of tracks apart."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class AntennaCorrection(base.Record):
    """What is added to the antenna's raw angles. (antenna_correction)"""

    identifier: int = 0x5AA5000A
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    azimuth: int = 0
    """Added to the azimuth. Means raw * 360 / 65536 degree."""
    elevation: int = 0
    """Added to the elevation. Means raw * 360 / 65536 degree."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TransmitterSample(base.Record):
    """The transmitted pulses, sampled at 40 MHz. (xmit_sample)"""

    identifier: int = 0x5AA5000B
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    power_h: float = 0.0
    """The peak, if the pulse is taken for a rectangle. Unit: dBm."""
    power_v: float = 0.0
    """Transmitted power, vertical. Unit: dBm."""
    first_sample: int = 0
    """Counts from the trigger."""
    valid_samples: int = 0
    """In each channel."""
    samples: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<i2"))
    """Those of H and then as many of V, as a rule 512 each."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PhaseCode(base.Record):
    """(phasecode)"""

    identifier: int = 0x5AA5000C
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    sequence_length: int = 0
    """How many of the pairs are in use."""
    phases: NDArray[Any] = dataclasses.field(
        default_factory=lambda: np.zeros(0, [("v", "<f4"), ("h", "<f4")])
    )
    """In degrees: a pair for each pulse, as a rule 256."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ClutterFilter(base.Record):
    """(clutter_filter_info)"""

    identifier: int = 0x5AA5000D
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    filter_type: int = 0
    """Kind of filter."""
    name: str = ""
    """Name of the filter."""
    poles: int | None = None
    """This and the rest describe a recursive filter."""
    gain: float | None = None
    """Gain of the filter."""
    b11: float | None = None
    """Three coefficients follow for each of three stages."""
    a11: float | None = None
    """A coefficient of the first section."""
    a21: float | None = None
    """A coefficient of the first section."""
    b12: float | None = None
    """A coefficient of the second section."""
    a12: float | None = None
    """A coefficient of the second section."""
    a22: float | None = None
    """A coefficient of the second section."""
    b13: float | None = None
    """A coefficient of the third section."""
    a13: float | None = None
    """A coefficient of the third section."""
    a23: float | None = None
    """A coefficient of the third section."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArchiverControl(base.Record):
    """What the archiver was told to record. (arch_ctl)"""

    identifier: int = 0x5AA80001
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    field_mask: int = 0
    """A bit for each field to record."""
    compression: int = 0
    """The archiver ignores it."""
    quality: int = 0
    """The chosen quality of the recording."""
    greatest_height: float | None = None
    """No gate above it is recorded."""
    ncp_threshold: float | None = None
    """Gates of a lower coherent power have no value. 0 or less turns this off."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FieldScale(base.Record):
    """Declares a field, which the rays need not have. An integer code stands for (code *
    data_factor + data_bias) / field_factor. (field_scale)
    """

    identifier: int = 0x5AA80002
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    format: int = 3
    """How a gate is stored."""
    minimum: float = 0.0
    """The least value that the codes are meant to hold."""
    maximum: float = 0.0
    """The greatest."""
    bit_position: int = 0
    """Its bit in the mask of a ray."""
    type_hint: int = 0
    """The kind of value, for displays."""
    field_factor: int = 1
    """The divisor. Floating-point fields leave all three numbers 0."""
    data_factor: int = 1
    """What a code is multiplied by."""
    data_bias: int = 0
    """What is then added."""
    name: str = ""
    """Name of the field."""
    units: str = ""
    """Its unit."""
    description: str = ""
    """What it measures."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RayEdges(base.Record):
    """Where the antenna was when the ray began and ended. Version 1.1 added them. (arch_ray_header)
    """

    azimuth_start: float = 0.0
    """Azimuth at the start. Unit: degree."""
    azimuth_end: float = 0.0
    """Azimuth at the end. Unit: degree."""
    elevation_start: float = 0.0
    """Elevation at the start. Unit: degree."""
    elevation_end: float = 0.0
    """Elevation at the end. Unit: degree."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ray(base.Record):
    """A header, and the gates that follow it. (arch_ray_header)"""

    identifier: int = 0x5AA80003
    """Says which kind of block this is."""
    length: int = 56
    """Of the header alone. Unit: byte."""
    azimuth: float = 0.0
    """The mean over the ray. Unit: degree."""
    elevation: float = 0.0
    """The mean over the ray. Unit: degree."""
    azimuth_width: float = 0.0
    """How far the antenna turned. It means something only in a PPI. Unit: degree."""
    elevation_width: float = 0.0
    """The same for an RHI. Unit: degree."""
    gate_count: int = 0
    """Number of gates."""
    beam_index: int = 0
    """The ray's place, when beams are indexed."""
    nanoseconds: int = 0
    """The fraction of the second. Unit: ns."""
    seconds: int = 0
    """Since 1970 in UTC. Unit: s."""
    field_mask: int = 0
    """A bit for each field that the ray has."""
    ray_number: int = 0
    """Counts through the volume."""
    pulse_count: int = 0
    """The pulses that were averaged."""
    edges: RayEdges | None = None
    extra: bytes = b""
    """Whatever a later version adds."""
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, []))
    """For each gate, a number of each field in the mask, from the lowest bit up. An integer code of
    0, or a NaN, means that the gate has no value. Erratum: Py-ART takes eight bytes for format 1.
    The source says 32 bits, and no real file was there to decide.
    """

    _recomputed = ("length", "gate_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FileHeader(base.Record):
    """(arch_file_hdr)"""

    identifier: int = 0x5AA80004
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    version: int = 65536
    """Of the format: major in the upper 16 bits, minor in the lower."""
    creator_version: int = 0
    """Of the writing program, in the same form."""
    creator: str = ""
    """The writing program."""
    sweep_table_offset: int | None = None
    """Where in the file the sweep table starts. Unit: byte."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SweepTable(base.Record):
    """(sweep_info_hdr)"""

    identifier: int = 0x5AA80005
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    sweep_count: int = 0
    """Sweeps in the table."""
    offsets: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u8"))
    """Where in the file the scan segment of each sweep starts. Unit: byte."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length", "sweep_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class IwrfEvent(base.Record):
    """An event notice in the form of NCAR's time series. Its own words for modes and causes differ
    from this format's. (iwrf_event_notice, in NCAR's iwrf_data.h) Erratum: chill_types.h does not
    list it, but the real file has one for each sweep.
    """

    identifier: int = 0x77770009
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    packet_number: int | None = None
    """Sequence number of the packet."""
    version: int | None = None
    """Version of the packet."""
    radar_number: int | None = None
    """Which radar sent it."""
    seconds: int | None = None
    """Since 1970 in UTC. Unit: s."""
    nanoseconds: int | None = None
    """The fraction of the second. Unit: ns."""
    reserved: bytes | None = None
    starts_sweep: int | None = None
    """These four are 1 or 0."""
    ends_sweep: int | None = None
    """Whether a sweep ends."""
    starts_volume: int | None = None
    """Whether a volume starts."""
    ends_volume: int | None = None
    """Whether a volume ends."""
    scan_mode: int | None = None
    """How the antenna moves."""
    follow_mode: int | None = None
    """What it follows."""
    volume_number: int | None = None
    """Number of the volume."""
    sweep_number: int | None = None
    """Number of the sweep."""
    cause: int | None = None
    """Why it happened."""
    fixed_angle: float | None = None
    """The angle that the sweep holds. Unit: degree."""
    in_transition: int | None = None
    """1 while the antenna moves between sweeps."""
    extra: bytes = b""
    """Whatever a later version adds."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OtherBlock(base.Record):
    """A block of any other kind. (generic_hsk)"""

    identifier: int = 0x5AA70003
    """Says which kind of block this is."""
    length: int = 0
    """Of the block, from its identifier on. Unit: byte."""
    content: bytes = b""
    """Its bytes, as they are."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class File(base.Record):
    """The file header and the field scales come first, then settings and rays, and last the sweep
    table.
    """

    blocks: list[
        RadarInfo
        | ScanSegment
        | ProcessorInfo
        | PowerUpdate
        | EventNotice
        | Calibration
        | StreamVersion
        | TransmitterInfo
        | TrackInfo
        | AntennaCorrection
        | TransmitterSample
        | PhaseCode
        | ClutterFilter
        | ArchiverControl
        | FieldScale
        | Ray
        | FileHeader
        | SweepTable
        | IwrfEvent
        | OtherBlock
        | base.Skipped
    ] = dataclasses.field(default_factory=list)
    """All blocks, in the order of the file."""
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""


Root: TypeAlias = File
