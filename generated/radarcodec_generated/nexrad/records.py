# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "Adaptation",
    "Archive",
    "Bzip2Blocks",
    "Chunk",
    "ClutterMoment",
    "CompressedRadial",
    "CompressedRecord",
    "ConsoleMessage",
    "Cut",
    "ElevationBlock",
    "FloatMoment",
    "LegacyRadial",
    "LongMessage",
    "Moment",
    "NoBlock",
    "OtherBlock",
    "OtherMessage",
    "Pattern",
    "PlainArchive",
    "PlainChunk",
    "Radial",
    "RadialBlock",
    "RecordContent",
    "Root",
    "SizedMessage",
    "Slot",
    "Status",
    "UnpackedBlocks",
    "VolumeBlock",
    "VolumeHeader",
    "ZlibBlocks",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class VolumeHeader(base.Record):
    """Names the version, the radar and the start of the volume. (2620010J, section 7.3.3)"""

    version: str = "AR2V0006."
    """AR2V00 and the version, which is 08 for TDWR; then a full stop. Erratum: Files before 2004
    have ARCHIVE2.
    """
    extension: str = "001"
    """Counts the volumes from 001 to 999, and then starts again."""
    day: int = 0
    """1 January 1970 is day 1. Unit: day."""
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    station: str = ""
    """The radar's ICAO code. Erratum: Blank in old files."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LegacyRadial(base.Record):
    """One ray as it was stored until 2008. This is message 1. (Table III)"""

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 1
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    day: int = 0
    """1 January 1970 is day 1. Unit: day."""
    unambiguous_range: int = 0
    """Beyond this range echoes are folded. Means raw / 10 km."""
    azimuth: int = 0
    """Clockwise from true north. Erratum: The lowest three bits are said to be unused; they are
    read too. Means raw * 180 / 32768 degree.
    """
    radial_number: int = 1
    """Number within the cut."""
    state: int = 1
    """Place in the cut and the volume."""
    elevation: int = 0
    """Above the horizon. Means raw * 180 / 32768 - (360 if raw > 32768 else 0) degree."""
    cut_number: int = 1
    """Which cut of the pattern, from 1."""
    reflectivity_range: int = 0
    """Centre of the first gate of reflectivity. Unit: m."""
    doppler_range: int = 0
    """Centre of the first gate of velocity and width. It is -375 as a rule. Unit: m."""
    reflectivity_spacing: int = 1000
    """Between gates of reflectivity. Unit: m."""
    doppler_spacing: int = 250
    """Between gates of velocity and width. Unit: m."""
    reflectivity_count: int = 0
    """Number of gates of reflectivity."""
    doppler_count: int = 0
    """Number of gates of velocity and of width."""
    sector: int = 0
    """Which of the cut's PRF sectors; 0 in a surveillance cut."""
    calibration: float = 0.0
    """The constant dBZ0. Unit: dB. Erratum: The first radars wrote their computer's own kind of
    float.
    """
    reflectivity_pointer: int = 0
    """Counts from `time`; 0 if there are no such gates. Unit: byte."""
    velocity_pointer: int = 0
    """Counts from `time`; 0 if there are no such gates. Unit: byte."""
    width_pointer: int = 0
    """Counts from `time`; 0 if there are no such gates. Unit: byte."""
    velocity_step: int = 2
    """Resolution of velocity. Means raw / 4 m/s."""
    pattern_number: int = 0
    """Number of the volume coverage pattern."""
    simulator: bytes = b"\0" * 8
    """Reserved for a simulator."""
    playback_pointers: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(3, ">u2"))
    """Copies of the three pointers. Erratum: Spare in the document."""
    nyquist: int = 0
    """Largest unambiguous speed. Means raw / 100 m/s."""
    attenuation: int = 0
    """By the atmosphere, stored negative. Means raw / 1000 dB/km."""
    overlay_threshold: int = 0
    """Two echoes that differ in power by less are both marked as folded. Means raw / 10 dB."""
    spot_blanking: int = 0
    """Where the transmitter is switched off."""
    spare: bytes = b"\0" * 32
    """Zeros."""
    before_reflectivity: bytes = b""
    """Empty as a rule."""
    reflectivity: NDArray[Any] | None = None
    """Codes from the nearest gate outward. (Table III-E) Means (raw - 66) / 2 dBZ."""
    before_velocity: bytes = b""
    """Empty as a rule."""
    velocity: NDArray[Any] | None = None
    """Positive away from the radar. (Table III-E) Means (raw - 129) * velocity_step / 4 m/s."""
    before_width: bytes = b""
    """Empty as a rule."""
    width: NDArray[Any] | None = None
    """Spectrum width. (Table III-E) Means (raw - 129) / 2 m/s."""
    padding: bytes = b""
    """Fills the frame, and may hold what an earlier message left."""

    _recomputed = (
        "reflectivity_count",
        "doppler_count",
        "reflectivity_pointer",
        "velocity_pointer",
        "width_pointer",
        "padding",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Status(base.Record):
    """The state of the radar, sent whenever it changes. This is message 2. (Table IV) Erratum:
    Radars whose `channel` lacks bit 3 follow revision B, which gives some fields another meaning.
    """

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 2
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    activity: int = 0
    """What the radar is doing."""
    operability: int = 0
    """Whether it needs maintenance."""
    control: int = 0
    """From where it can be controlled."""
    power_supply: int = 0
    """State of the mains and the generator."""
    transmitter_power: int = 0
    """Average power. Unit: W."""
    correction_h: int = 0
    """Difference of the horizontal dBZ0 from that of the adaptation data. Erratum: Revision B
    counts quarters of a decibel. Means raw / 100 dB.
    """
    moments_enabled: int = 0
    """Which moments are sent."""
    pattern_number: int = 0
    """Number of the volume coverage pattern: negative if it was chosen at the radar, and 0 for
    none.
    """
    authorization: int = 0
    """A pending request for control."""
    build: int = 0
    """Version of the radar's software. Erratum: Revision B has the pulses of interference in a
    second here. Means raw / 100 if raw > 200 else raw / 10.
    """
    operational_mode: int = 0
    """Whether it is in service."""
    super_resolution: int = 0
    """Whether super resolution is on. Erratum: Revision B has the interference suppressor here."""
    clutter_mitigation: int = 0
    """Bit 0 is set if clutter is found as the radar scans, and bits 1 to 5 name the elevation
    segments in which it is. Erratum: Revision B has the state of the tape recorder here.
    """
    scan_flags: int = 0
    """Bit 1: volumes may end early (AVSET). Bit 2: they may not. Bit 3: elevations are corrected
    (EBC). Bit 4: logs are sent. Bit 5: time series are recorded. Erratum: Revision B has the
    volumes that the tape can still hold here.
    """
    alarm_summary: int = 0
    """The parts that have an alarm."""
    acknowledgment: int = 0
    """The command that was last received."""
    channel_control: int = 0
    """0 if this channel of a redundant radar is in control, and 1 if not."""
    spot_blanking: int = 0
    """Whether spot blanking is on; 0 if it is not installed."""
    bypass_map_day: int = 0
    """When the clutter bypass map was made. 1 January 1970 is day 1. Unit: day."""
    bypass_map_time: int = 0
    """Since midnight, in UTC. Unit: min."""
    filter_map_day: int = 0
    """When the clutter filter map was made. 1 January 1970 is day 1. Unit: day."""
    filter_map_time: int = 0
    """Since midnight, in UTC. Unit: min."""
    correction_v: int = 0
    """Difference of the vertical dBZ0 from that of the adaptation data. Means raw / 100 dB."""
    transition_power: int = 0
    """State of the supply that bridges a power cut."""
    remote_monitoring: int = 0
    """Whether the remote monitoring system (RMS) is in control."""
    performance_check: int = 0
    """State of a commanded check."""
    alarms: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(14, ">u2"))
    """Codes of Table IV-A; 0 for none. Bit 15 marks an alarm that has ended."""
    processing_options: int | None = None
    """Bit 0 is set if the search for clutter uses the correlation coefficient."""
    spare: bytes = b"\0" * 34
    """Zeros."""
    downloaded_pattern: int | None = None
    """The pattern that is acknowledged; 0 for none."""
    status_version: int | None = None
    """Version of this message."""
    padding: bytes = b""
    """Fills the frame, and may hold what an earlier message left."""

    _recomputed = ("padding",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ConsoleMessage(base.Record):
    """A note from one operator to another, message 4 or 10. (Table VI)"""

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 4
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    length: int = 0
    """Size of the text. Unit: byte."""
    words: str = ""
    """The note."""
    padding: bytes = b""
    """Fills the frame, and may hold what an earlier message left."""

    _recomputed = ("length", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Cut(base.Record):
    """How one sweep is to be scanned. (Table XI, halfwords E1 to E23)"""

    elevation: int = 0
    """The fixed angle. Means raw * 180 / 32768 - (360 if raw > 32768 else 0) degree."""
    phase_coding: int = 0
    """How the phase of the pulses varies."""
    waveform: int = 0
    """Which pulses are sent."""
    super_resolution: int = 0
    """Where it is finer or longer than usual."""
    surveillance_prf: int = 0
    """Number of the low PRF; 0 if there is none."""
    surveillance_pulses: int = 0
    """Pulses in a radial at that PRF."""
    azimuth_rate: int = 0
    """Speed of the antenna. (Table XI-D) Means raw * 45 / 32768 degree/s."""
    reflectivity_threshold: int = 0
    """Least signal-to-noise ratio for reflectivity. Means raw / 8 dB."""
    velocity_threshold: int = 0
    """The same for velocity. Means raw / 8 dB."""
    width_threshold: int = 0
    """The same for spectrum width. Means raw / 8 dB."""
    zdr_threshold: int = 0
    """The same for differential reflectivity. Means raw / 8 dB."""
    phase_threshold: int = 0
    """The same for differential phase. Means raw / 8 dB."""
    correlation_threshold: int = 0
    """The same for the correlation coefficient. Means raw / 8 dB."""
    edge_1: int = 0
    """Azimuth at which sector 1 starts. Means raw * 180 / 32768 degree."""
    doppler_prf_1: int = 0
    """Number of the high PRF in sector 1; 0 if there is none."""
    doppler_pulses_1: int = 0
    """Pulses in a radial at that PRF."""
    is_sails: int = 0
    """1 for a SAILS cut."""
    sails_number: int = 0
    """Which of them."""
    is_mrle: int = 0
    """1 for an MRLE cut."""
    mrle_number: int = 0
    """Which of them."""
    spare_bit: int = 0
    """Zero."""
    is_mpda: int = 0
    """1 for a cut that serves dealiasing with several PRFs."""
    is_base_tilt: int = 0
    """1 for a cut below the usual lowest."""
    spare_bits: int = 0
    """Zero."""
    edge_2: int = 0
    """Azimuth at which sector 2 starts. Means raw * 180 / 32768 degree."""
    doppler_prf_2: int = 0
    """Number of the high PRF in sector 2."""
    doppler_pulses_2: int = 0
    """Pulses in a radial at that PRF."""
    elevation_correction: int = 0
    """Was added to the elevation to offset a bias (EBC). Means raw * 180 / 32768 - (360 if raw >
    32768 else 0) degree.
    """
    edge_3: int = 0
    """Azimuth at which sector 3 starts. Means raw * 180 / 32768 degree."""
    doppler_prf_3: int = 0
    """Number of the high PRF in sector 3."""
    doppler_pulses_3: int = 0
    """Pulses in a radial at that PRF."""
    reserved: bytes = b"\0" * 2
    """For the product generator."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Pattern(base.Record):
    """The volume coverage pattern (VCP), which is the plan of the scan. This is message 5, or 7
    when sent to the radar. (Table XI) Erratum: In files of 2005 and before it holds only zeros.
    """

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 5
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    pattern_halfwords: int = 0
    """Halfwords from here to the end of the last cut."""
    pattern_type: int = 2
    """2 for cuts of constant elevation."""
    pattern_number: int = 0
    """Number of the pattern."""
    cut_count: int = 0
    """Number of cuts. The radar may end a volume before the last."""
    version: int = 0
    """Version of the pattern."""
    clutter_map_group: int = 0
    """Not used; 1 as a rule."""
    velocity_step: int = 2
    """Resolution of velocity. Means raw / 4 m/s."""
    pulse: int = 2
    """Which length of pulse is sent."""
    reserved_1: bytes = b"\0" * 4
    """For the product generator."""
    sequence_cuts: int = 0
    """Number of elevations in a pattern that a sequence has shortened."""
    most_sails: int = 0
    """Greatest number of SAILS cuts in such a pattern."""
    sequence_spare: int = 0
    """Zero."""
    in_sequence: int = 0
    """1 if it is part of a running sequence of patterns."""
    is_shortened: int = 0
    """1 if that sequence has shortened it."""
    sequence_top_bit: int = 0
    """Zero."""
    has_sails: int = 0
    """1 if the lowest elevation is scanned again during the volume (SAILS)."""
    sails_count: int = 0
    """How often."""
    has_mrle: int = 0
    """1 if the lowest few elevations are scanned again halfway (MRLE)."""
    mrle_count: int = 0
    """How many."""
    supplement_spare: int = 0
    """Zero."""
    has_mpda_cuts: int = 0
    """1 if cuts were added for dealiasing with several PRFs (MPDA)."""
    is_mpda: int = 0
    """1 if the pattern is meant for such dealiasing."""
    has_base_tilt: int = 0
    """1 if an elevation below the usual lowest was added."""
    base_tilt_count: int = 0
    """How many."""
    reserved_2: bytes = b"\0" * 2
    """For the product generator."""
    cuts: list[Cut] = dataclasses.field(default_factory=list)
    """In the order of scanning."""
    padding: bytes = b""
    """Fills the frame, and may hold what an earlier message left."""

    _recomputed = ("cut_count", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Adaptation(base.Record):
    """The first segment of the radar's configuration, message 18. Only what describes the beam and
    the pulse is named. (Table XV)
    """

    link_header: bytes = b"\0" * 12
    """Left by the communication link."""
    halfwords: int = 1208
    """Size of the message from here on."""
    channel: int = 8
    """Which radar hardware sent it."""
    message_type: int = 18
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 4
    """Number of frames that the message takes."""
    segment_number: int = 1
    """This is the first."""
    file_name: str = ""
    """Of the configuration."""
    file_format: str = ""
    """Version of its layout."""
    revision: str = ""
    """Version of its content."""
    changed_on: str = ""
    """Month, day and year of the last change."""
    changed_at: str = ""
    """Time of the last change."""
    settings_1: bytes = b"\0" * 1048
    """Limits for alarms and losses of the signal's path."""
    frequency: int = 0
    """Transmitted frequency. Unit: MHz."""
    settings_2: bytes = b"\0" * 36
    """Thresholds and limits."""
    beam_width: float = 0.0
    """Of the antenna. Unit: degree. (2620002J, Table XV) Erratum: Spare in later revisions."""
    antenna_gain: float = 0.0
    """With the radome. Unit: dB."""
    settings_3: bytes = b"\0" * 124
    """Thresholds and limits."""
    short_pulse: int = 0
    """Length of the short pulse. Unit: ns."""
    long_pulse: int = 0
    """Length of the long pulse. Unit: ns."""
    settings_4: bytes = b""
    """The rest of the segment."""

    _recomputed = ("settings_4",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SizedMessage(base.Record):
    """Model data (message 29). They are kept as bytes."""

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 29
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    content: bytes = b""
    """The message."""

    _recomputed = ("halfwords",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class NoBlock(base.Record):
    """A pointer to a moment that the radial lacks. (Table XVII-A, note 11)"""

    pointer: int = 0
    """Zero."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class VolumeBlock(base.Record):
    """The site and the calibration of the volume. Every radial repeats it. (Table XVII-E)"""

    tag: str = "RVOL"
    """R for constants and the block's name."""
    length: int = 52
    """Size of the block: 44, and 52 since build 20. Unit: byte."""
    major_version: int = 3
    """Rises when the layout changes."""
    minor_version: int = 0
    """Rises when a moment is added."""
    latitude: float = 0.0
    """North is positive. Erratum: Older TDWR files count thousandths of a degree. Means raw / 1000
    if abs(raw) > 360 else raw degree.
    """
    longitude: float = 0.0
    """East is positive. Erratum: Older TDWR files count thousandths of a degree. Means raw / 1000
    if abs(raw) > 360 else raw degree.
    """
    site_height: int = 0
    """Of the ground above sea level. Unit: m."""
    tower_height: int = 0
    """Of the feed horn above the ground. Unit: m. Erratum: A TDWR repeats `site_height` here."""
    calibration: float = 0.0
    """The constant dBZ0 for the noise of a clear sky. Unit: dB."""
    power_h: float = 0.0
    """Transmitted in the horizontal channel. Unit: kW."""
    power_v: float = 0.0
    """Transmitted in the vertical channel. Unit: kW."""
    system_zdr: float = 0.0
    """The radar's own differential reflectivity. Unit: dB."""
    system_phase: float = 0.0
    """The radar's own differential phase at the start of a ray. Unit: degree."""
    pattern_number: int = 0
    """Number of the volume coverage pattern."""
    processing: int = 0
    """Options of the signal processor."""
    zdr_bias: int | None = None
    """Weighted mean of the estimates of the bias in ZDR. Means (raw - 418) / 32 dB."""
    spare: bytes = b"\0" * 6
    """Zeros."""
    extra: bytes = b""
    """Fields of later builds. (Table XVII, note 32)"""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ElevationBlock(base.Record):
    """The calibration of the cut. (Table XVII-F)"""

    tag: str = "RELV"
    """R for constants and the block's name."""
    length: int = 0
    """Size of the block, which is 12. Unit: byte."""
    attenuation: int = 0
    """By the atmosphere, stored negative. Means raw / 1000 dB/km."""
    calibration: float = 0.0
    """The constant dBZ0 for this cut. Unit: dB."""
    extra: bytes = b""
    """Fields of later builds. (Table XVII, note 32)"""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RadialBlock(base.Record):
    """The limits and the noise of one ray. (Table XVII-H)"""

    tag: str = "RRAD"
    """R for constants and the block's name."""
    length: int = 28
    """Size of the block: 20, and 28 since build 14. Unit: byte."""
    unambiguous_range: int = 0
    """Beyond this range echoes are folded. Means raw / 10 km."""
    noise_h: float = 0.0
    """Of the horizontal channel. Unit: dBm."""
    noise_v: float = 0.0
    """Of the vertical channel. Unit: dBm."""
    nyquist: int = 0
    """Largest unambiguous speed. Means raw / 100 m/s."""
    flags: int = 0
    """For the product generator; 0 from the radar."""
    calibration_h: float | None = None
    """The constant dBZ0 of the horizontal channel. Unit: dBZ."""
    calibration_v: float | None = None
    """The constant dBZ0 of the vertical channel. Unit: dBZ."""
    extra: bytes = b""
    """Fields of later builds. (Table XVII, note 32)"""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Moment(base.Record):
    """The gates of one quantity. (Tables XVII-B and XVII-I)"""

    kind: str = "D"
    """D for data."""
    name: str = "REF"
    """REF, VEL, SW, ZDR, PHI or RHO."""
    reserved: int = 0
    """Zero."""
    gate_count: int = 0
    """Number of gates."""
    first_range: int = 0
    """Centre of the first gate. Unit: m. Erratum: Unsigned in the document; data made from message
    1 start at -375.
    """
    gate_spacing: int = 250
    """Between gates. Unit: m. Erratum: The document's least is 250; TDWR has 150."""
    overlay_threshold: int = 0
    """Two echoes that differ in power by less are both marked as folded. Means raw / 10 dB."""
    snr_threshold: int = 0
    """Least signal-to-noise ratio of a gate with a value. Means raw / 8 dB."""
    recombined: int = 0
    """What was merged to a coarser resolution."""
    word_size: int = 8
    """Bits in a gate."""
    scale: float = 2.0
    """Codes in one unit."""
    offset: float = 0.0
    """The code that stands for zero."""
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """Codes from the nearest gate outward. Means (raw - offset) / scale."""

    _recomputed = ("gate_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ClutterMoment(base.Record):
    """The power that the clutter filter removed, whose lowest codes differ from those of other
    moments. (Table XVII-I, note 30)
    """

    kind: str = "D"
    """D for data."""
    name: str = "CFP"
    """Name of the moment."""
    reserved: int = 0
    """Zero."""
    gate_count: int = 0
    """Number of gates."""
    first_range: int = 0
    """Centre of the first gate. Unit: m. Erratum: Unsigned in the document; data made from message
    1 start at -375.
    """
    gate_spacing: int = 250
    """Between gates. Unit: m. Erratum: The document's least is 250; TDWR has 150."""
    overlay_threshold: int = 0
    """Two echoes that differ in power by less are both marked as folded. Means raw / 10 dB."""
    snr_threshold: int = 0
    """Least signal-to-noise ratio of a gate with a value. Means raw / 8 dB."""
    recombined: int = 0
    """What was merged to a coarser resolution."""
    word_size: int = 8
    """Bits in a gate."""
    scale: float = 2.0
    """Codes in one unit."""
    offset: float = 0.0
    """The code that stands for zero."""
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """Codes from the nearest gate outward. Means (raw - offset) / scale dB."""

    _recomputed = ("gate_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FloatMoment(base.Record):
    """A moment whose gates are values, which a scale of 0 announces. (Table XVII-B, note 15)"""

    kind: str = "D"
    """D for data."""
    name: str = "REF"
    """Name of the moment."""
    reserved: int = 0
    """Zero."""
    gate_count: int = 0
    """Number of gates."""
    first_range: int = 0
    """Centre of the first gate. Unit: m. Erratum: Unsigned in the document; data made from message
    1 start at -375.
    """
    gate_spacing: int = 250
    """Between gates. Unit: m. Erratum: The document's least is 250; TDWR has 150."""
    overlay_threshold: int = 0
    """Two echoes that differ in power by less are both marked as folded. Means raw / 10 dB."""
    snr_threshold: int = 0
    """Least signal-to-noise ratio of a gate with a value. Means raw / 8 dB."""
    recombined: int = 0
    """What was merged to a coarser resolution."""
    word_size: int = 32
    """Bits in a gate."""
    scale: int = 0
    """Zero."""
    offset: float = 0.0
    """Not used."""
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">f4"))
    """Values from the nearest gate outward."""

    _recomputed = ("gate_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OtherBlock(base.Record):
    """A block of a later build, or a moment that cannot be decoded. (Table XVII-A, note 9)"""

    kind: str = "R"
    """R for constants or D for a moment."""
    name: str = "NEW"
    """Name of the block."""
    content: bytes = b""
    """All up to the next block."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Slot(base.Record):
    """A pointer and the block that it points to. (Table XVII-A)"""

    pointer: int = 0
    """Counts from the radial's `station`. Unit: byte."""
    block: (
        VolumeBlock
        | ElevationBlock
        | RadialBlock
        | Moment
        | ClutterMoment
        | FloatMoment
        | OtherBlock
    ) = dataclasses.field(default_factory=OtherBlock)
    """Constants or a moment."""
    after_block: bytes = b""
    """Bytes after `block` and before the next piece."""

    _recomputed = ("pointer", "after_block")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Radial(base.Record):
    """One ray in the generic format, which has been in use since 2008. This is message 31. (Table
    XVII-A)
    """

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 31
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    station: str = ""
    """The radar's ICAO code."""
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    day: int = 0
    """1 January 1970 is day 1. Unit: day."""
    radial_number: int = 1
    """Number within the cut."""
    azimuth: float = 0.0
    """Clockwise from true north. Unit: degree."""
    compression: int = 0
    """1 and 2 would mean bzip2 and zlib, and make it a compressed radial."""
    spare: int = 0
    """Aligns the next field."""
    radial_length: int = 0
    """From `station` to the end of the last block. Unit: byte."""
    azimuth_spacing: int = 2
    """Commanded angle between radials. Means raw / 2 degree."""
    state: int = 1
    """Place in the cut and the volume."""
    cut_number: int = 1
    """Which cut of the pattern, from 1."""
    sector: int = 0
    """Which of the cut's PRF sectors; 0 in a surveillance cut."""
    elevation: float = 0.0
    """Above the horizon. Unit: degree."""
    spot_blanking: int = 0
    """Where the transmitter is switched off."""
    azimuth_indexing: int = 0
    """Radials are centred on multiples of this; 0 if they are not. Means raw / 100 degree."""
    block_count: int = 0
    """Number of pointers."""
    slots: list[NoBlock | Slot] = dataclasses.field(default_factory=list)
    """Each points to a block, or is empty."""
    gap: bytes = b""
    """Holds the blocks, in any order. Its value is the bytes before the first, which are unused
    pointers.
    """

    _recomputed = ("halfwords", "radial_length", "block_count", "gap")


@base.unpacked_on_use("content", "content_stream")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Bzip2Blocks(base.Record):
    """The blocks of a compressed radial, in a bzip2 stream."""

    content: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """The blocks as a radial that is not compressed holds them."""
    content_stream: bytes | None = None
    """`content` as it is stored, which is kept while the content is the same."""

    _recomputed = ("content_stream",)

    _understood = ("content", "content_stream")


@base.unpacked_on_use("content", "content_stream")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ZlibBlocks(base.Record):
    """The blocks of a compressed radial, in a zlib stream."""

    content: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """The blocks as a radial that is not compressed holds them."""
    content_stream: bytes | None = None
    """`content` as it is stored, which is kept while the content is the same."""

    _recomputed = ("content_stream",)

    _understood = ("content", "content_stream")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnpackedBlocks(base.Record):
    """With these and a `compression` of 0, a compressed radial is written as an ordinary one."""

    content: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u1"))
    """The blocks."""
    padding: bytes = b""
    """Makes the size even."""

    _recomputed = ("padding",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CompressedRadial(base.Record):
    """A radial of message 31 whose blocks are compressed. Its header is not. (Table XVII-A)"""

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 31
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    station: str = ""
    """The radar's ICAO code."""
    time: int = 0
    """Since midnight, in UTC. Unit: ms."""
    day: int = 0
    """1 January 1970 is day 1. Unit: day."""
    radial_number: int = 1
    """Number within the cut."""
    azimuth: float = 0.0
    """Clockwise from true north. Unit: degree."""
    compression: int = 1
    """1 for bzip2 and 2 for zlib."""
    spare: int = 0
    """Aligns the next field."""
    radial_length: int = 0
    """From `station` to the end of the last block. Unit: byte."""
    azimuth_spacing: int = 2
    """Commanded angle between radials. Means raw / 2 degree."""
    state: int = 1
    """Place in the cut and the volume."""
    cut_number: int = 1
    """Which cut of the pattern, from 1."""
    sector: int = 0
    """Which of the cut's PRF sectors; 0 in a surveillance cut."""
    elevation: float = 0.0
    """Above the horizon. Unit: degree."""
    spot_blanking: int = 0
    """Where the transmitter is switched off."""
    azimuth_indexing: int = 0
    """Radials are centred on multiples of this; 0 if they are not. Means raw / 100 degree."""
    block_count: int = 0
    """Number of pointers."""
    pointers: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, ">u4"))
    """Each counts from `station`, as if the blocks were not compressed. Unit: byte."""
    unused: bytes = b""
    """The zeros of up to seven pointers that are not counted. No stream begins with zeros."""
    blocks: Bzip2Blocks | ZlibBlocks | UnpackedBlocks = dataclasses.field(
        default_factory=UnpackedBlocks
    )
    """The constants and the moments."""

    _recomputed = ("halfwords", "block_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LongMessage(base.Record):
    """A message too long for a count of halfwords, as model data are. It is kept as bytes. (Table
    II, notes 6 and 7)
    """

    link_header: bytes = b"\0" * 12
    """Left by the communication link."""
    halfwords: int = 65535
    """Says that `length` has the size."""
    channel: int = 8
    """Which radar hardware sent it."""
    message_type: int = 29
    """Kind of message."""
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    length: int = 0
    """Size of the message from `halfwords` on. Unit: byte."""
    content: bytes = b""
    """The message."""

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OtherMessage(base.Record):
    """A frame that is empty, or holds a segment of a message that is kept as bytes. (2620010J,
    section 7.3.5)
    """

    link_header: bytes = b"\0" * 12
    """Left by the communication link; zeros as a rule. (2620010J, section 7.6)"""
    halfwords: int = 1208
    """Size of the message from here on. A frame of 2432 bytes may be longer. (Table II)"""
    channel: int = 8
    """1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of
    2005 and later. (Table II)
    """
    message_type: int = 0
    """0: unused, 3: performance, 13: clutter bypass map, 15: clutter filter map, 18: adaptation
    data, 32: PRFs, 33: log.
    """
    sequence_number: int = 0
    """Counts the messages. (Table II)"""
    sent_day: int = 0
    """When it was sent. 1 January 1970 is day 1. Unit: day. (Table II)"""
    sent_time: int = 0
    """Since midnight, in UTC. Unit: ms. (Table II)"""
    segment_count: int = 1
    """Number of frames that the message takes. (Table II)"""
    segment_number: int = 1
    """Which of them this is, from 1. (Table II)"""
    content: bytes = b""
    """The segment and the rest of the frame."""

    _recomputed = ("content",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RecordContent(base.Record):
    """What a compressed record holds."""

    messages: list[
        LegacyRadial
        | Status
        | ConsoleMessage
        | Pattern
        | Adaptation
        | SizedMessage
        | Radial
        | CompressedRadial
        | LongMessage
        | OtherMessage
    ] = dataclasses.field(default_factory=list)
    """Metadata, or radials and status reports."""


@base.unpacked_on_use("content", "content_stream")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CompressedRecord(base.Record):
    """Messages in one bzip2 stream. (2620010J, section 7.3.4)"""

    control: int = 0
    """Size of the stream. As a rule it is negative in the last record of a volume. Unit: byte."""
    content: RecordContent = dataclasses.field(default_factory=RecordContent)
    """The messages."""
    content_stream: bytes | None = None
    """`content` as it is stored, which is kept while the content is the same."""

    _recomputed = ("control", "content_stream")

    _understood = ("content", "content_stream")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Archive(base.Record):
    """A volume, or the start of one, in compressed records. (2620010J, section 7.3.6.1.1)"""

    header: VolumeHeader = dataclasses.field(default_factory=VolumeHeader)
    records: MutableSequence[CompressedRecord] = dataclasses.field(default_factory=list)
    """The first holds the metadata, and each of the others 120 radials as a rule."""
    trailing: bytes = b""
    """Bytes after `records` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PlainArchive(base.Record):
    """A volume whose messages are not compressed. Erratum: The documents leave this form to the
    archive, which has it for the years up to 2016.
    """

    header: VolumeHeader = dataclasses.field(default_factory=VolumeHeader)
    messages: MutableSequence[
        LegacyRadial
        | Status
        | ConsoleMessage
        | Pattern
        | Adaptation
        | SizedMessage
        | Radial
        | CompressedRadial
        | LongMessage
        | OtherMessage
        | base.Skipped
    ] = dataclasses.field(default_factory=list)
    """Metadata, radials and status reports."""
    trailing: bytes = b""
    """Bytes after `messages` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Chunk(base.Record):
    """Compressed records without a volume header, as they are sent in real time. (2620010J, section
    7.3.4)
    """

    records: MutableSequence[CompressedRecord] = dataclasses.field(default_factory=list)
    """The first holds the metadata, and each of the others 120 radials as a rule."""
    trailing: bytes = b""
    """Bytes after `records` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PlainChunk(base.Record):
    """Messages without a volume header, such as those of an unpacked record."""

    messages: MutableSequence[
        LegacyRadial
        | Status
        | ConsoleMessage
        | Pattern
        | Adaptation
        | SizedMessage
        | Radial
        | CompressedRadial
        | LongMessage
        | OtherMessage
        | base.Skipped
    ] = dataclasses.field(default_factory=list)
    """Metadata, radials and status reports."""
    trailing: bytes = b""
    """Bytes after `messages` that make no item."""


Root: TypeAlias = Archive | PlainArchive | Chunk | PlainChunk
