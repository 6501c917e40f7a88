# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "ArrayCut",
    "ArrayRadial",
    "ArraySite",
    "ArrayTask",
    "BaseData",
    "Beam",
    "Cut",
    "GenericHeader",
    "Moment",
    "PhasedArray",
    "Product",
    "ProductHeader",
    "Radial",
    "Root",
    "Site",
    "SubPulse",
    "Task",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class GenericHeader(base.Record):
    """Says what the file is. (Table 2-2)"""

    magic: int = 0x4D545352
    """The letters RSTM. Erratum: A phased-array file may hold zero."""
    major_version: int = 2
    """Major version of the format."""
    minor_version: int = 0
    """Minor version of the format."""
    generic_type: int = 0
    """Selects the layout, which the version does not."""
    product_type: int = 0
    """Kind of product; meaningless in base data."""
    reserved: bytes = b"\0" * 16


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Site(base.Record):
    """The radar and where it stands. (Table 2-4) Erratum: Everything after the beam widths is
    reserved in the 2013 document.
    """

    code: str = ""
    """Identifier of the site."""
    name: str = ""
    """Name of the site. Erratum: Said to be ASCII, but may be GBK or UTF-8."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    antenna_height: int = 0
    """Antenna above sea level. Unit: m."""
    ground_height: int = 0
    """Ground above sea level; often left at 0. Unit: m."""
    frequency: float = 0.0
    """Transmitted frequency. Unit: MHz."""
    beam_width_h: float = 0.0
    """Horizontal beam width. Unit: degree."""
    beam_width_v: float = 0.0
    """Vertical beam width. Unit: degree."""
    rda_version: int = 0
    """Version of the acquisition software."""
    radar_type: int = 0
    """Model of radar."""
    antenna_gain: int = 0
    """Antenna gain; the scale is inferred from real values. Means raw / 100 dB."""
    transmit_loss: int = 0
    """Transmit feeder loss, stored negative. Means raw / 100 dB."""
    receive_loss: int = 0
    """Receive feeder loss, stored negative. Means raw / 100 dB."""
    other_loss: int = 0
    """Remaining losses. Means raw / 100 dB."""
    reserved: bytes = b"\0" * 46
    """Erratum: Real files keep values here."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Task(base.Record):
    """The scan strategy and the calibration in force. (Table 2-5)"""

    name: str = ""
    """Name of the task."""
    description: str = ""
    """Free text."""
    polarization: int = 1
    """How the channels are transmitted."""
    scan_type: int = 0
    """How the antenna moves. Erratum: The document's range of 1 to 3 contradicts its own list."""
    pulse_width: int = 0
    """Length of the pulse. Unit: ns. Erratum: Radars that compress pulses exceed the range."""
    start_time: int = 0
    """Start of the volume, since 1970 in UTC. Unit: s."""
    cut_count: int = 0
    """Number of cut blocks."""
    noise_h: float = 0.0
    """Noise of the horizontal channel. Unit: dBm."""
    noise_v: float = 0.0
    """Noise of the vertical channel. Unit: dBm."""
    calibration_h: float = 0.0
    """Reflectivity constant of the horizontal channel. Unit: dB."""
    calibration_v: float = 0.0
    """Reflectivity constant of the vertical channel. Unit: dB."""
    noise_temperature_h: float = 0.0
    """Of the horizontal channel. Unit: K. Erratum: The document says dB."""
    noise_temperature_v: float = 0.0
    """Of the vertical channel. Unit: K. Erratum: The document says dB."""
    zdr_calibration: float = 0.0
    """Bias between the channels' powers. Unit: dB."""
    phidp_calibration: float = 0.0
    """Bias between the channels' phases. Unit: degree. Erratum: The document stops at 180; files go
    beyond.
    """
    ldr_calibration: float = 0.0
    """Bias of the depolarisation ratio. Unit: dB."""
    reserved: bytes = b"\0" * 40

    _recomputed = ("cut_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Cut(base.Record):
    """How one sweep was scanned and processed. (Table 2-6) Erratum: The document's table adds up to
    252 bytes, because it leaves out the filter mask.
    """

    process_mode: int = 1
    """Method of estimating moments."""
    wave_form: int = 0
    """Pattern of pulses."""
    prf_1: float = 0.0
    """The only PRF, or the higher one. Unit: Hz. Erratum: The document says integer; files hold a
    float.
    """
    prf_2: float = 0.0
    """The lower PRF. Unit: Hz. Erratum: The document says integer; files hold a float."""
    dealiasing_mode: int = 1
    """Ratio of the PRFs; \"unfold mode\" in the document."""
    azimuth: float = 0.0
    """Fixed angle of an RHI. Unit: degree."""
    elevation: float = 0.0
    """Fixed angle of a PPI. Unit: degree."""
    start_angle: float = 0.0
    """Where a sector or RHI starts. Unit: degree."""
    end_angle: float = 0.0
    """Where a sector or RHI ends. Unit: degree."""
    angular_resolution: float = 0.0
    """Angle between radials. Unit: degree."""
    scan_speed: float = 0.0
    """Speed of the antenna. Unit: degree/s. Erratum: The document has no negative speeds; an RHI
    may.
    """
    log_resolution: int = 250
    """Gate length of all but the Doppler moments. Erratum: With bit 15 set, the rest counts
    centimetres. Means (raw - 32768) / 100 if raw & 32768 != 0 else raw m.
    """
    doppler_resolution: int = 250
    """Gate length of velocity and width. Erratum: With bit 15 set, the rest counts centimetres.
    Means (raw - 32768) / 100 if raw & 32768 != 0 else raw m.
    """
    maximum_range_1: int = 0
    """Range at the first PRF. Unit: m."""
    maximum_range_2: int = 0
    """Range at the second PRF. Unit: m."""
    start_range: int = 0
    """Near edge of the first gate. Unit: m. Erratum: The document's minimum is 1; most files hold
    0.
    """
    samples_1: int = 0
    """Pulses at the first PRF."""
    samples_2: int = 0
    """Pulses at the second PRF."""
    phase_mode: int = 0
    """Phase coding."""
    atmospheric_loss: float = 0.0
    """Two-way attenuation by gases. Unit: dB/km."""
    nyquist_speed: float = 0.0
    """Largest unambiguous speed. Unit: m/s."""
    moments_mask: int = 0
    """Moments scanned. The moment headers overrule it. Erratum: Type n is bit n, and bit 0 is
    unused.
    """
    moments_size_mask: int = 0
    """Moments with 2-byte gates. The moment headers overrule it."""
    filter_mask: int = 0
    """Filters applied. Erratum: Missing from the document's table."""
    sqi_threshold: float = 0.0
    """Least signal quality."""
    sig_threshold: float = 0.0
    """Least weather signal. Unit: dB."""
    csr_threshold: float = 0.0
    """Greatest clutter-to-signal ratio. Unit: dB."""
    log_threshold: float = 0.0
    """Least signal-to-noise ratio. Unit: dB."""
    cpa_threshold: float = 0.0
    """Threshold on clutter phase alignment."""
    pmi_threshold: float = 0.0
    """Threshold on the polarimetric index."""
    dplog_threshold: float = 0.0
    """Least signal-to-noise ratio for polarimetric moments. Unit: dB. Erratum: Reserved in the 2013
    document.
    """
    reserved_thresholds: bytes = b"\0" * 4
    dbt_mask: int = 0
    """Thresholds applied to total reflectivity."""
    dbz_mask: int = 0
    """Thresholds applied to reflectivity."""
    velocity_mask: int = 0
    """Thresholds applied to velocity."""
    width_mask: int = 0
    """Thresholds applied to spectrum width."""
    dual_pol_mask: int = 0
    """Thresholds applied to the polarimetric moments."""
    reserved_masks: bytes = b"\0" * 12
    scan_sync: int = 0
    """Reserved for synchronising radars."""
    direction: int = 0
    """Sense of rotation. Erratum: Files also hold 0 and -1."""
    clutter_classifier: int = 0
    """Which gates go to the clutter filter."""
    clutter_filter: int = 0
    """Kind of clutter filter."""
    clutter_notch_width: int = 0
    """Width of the filter's notch. Means raw / 10 m/s."""
    clutter_window: int = 0
    """Window of the filter."""
    reserved: bytes = b"\0" * 72


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Moment(base.Record):
    """One moment of one radial. (Table 3-2)"""

    data_type: int = 2
    """Which moment this is."""
    scale: int = 2
    """Codes per unit. Erratum: The document allows 0, which cannot be decoded."""
    offset: int = 66
    """The code of zero."""
    bin_length: int = 1
    """Size of a gate. Unit: byte."""
    flags: int = 0
    """Reserved; files hold anything."""
    length: int = 0
    """Size of the gates. Unit: byte."""
    reserved: bytes = b"\0" * 12
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Gate i is centred at start_range + (i + 0.5) * gate
    length. Erratum: The 2013 document does not mention the five special codes. Means (raw - offset)
    / scale.
    """

    _recomputed = ("length",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Radial(base.Record):
    """One ray and its moments. (Table 3-1) Erratum: The noise levels and the zip type are reserved
    in the 2013 document.
    """

    state: int = 1
    """Place in the cut and volume. A file may end without state 4."""
    spot_blank: int = 0
    """Whether the transmitter was blanked. Such radials still hold values."""
    sequence_number: int = 0
    """Number within the volume."""
    radial_number: int = 0
    """Number within the cut. Erratum: Files start at 0, 1 or 2, and fine scans pass 400."""
    cut_number: int = 1
    """Which cut block describes it, from 1; \"elevation number\" in the document."""
    azimuth: float = 0.0
    """Clockwise from north. Unit: degree."""
    elevation: float = 0.0
    """Above the horizon. Unit: degree."""
    seconds: int = 0
    """Time since 1970 in UTC. Unit: s."""
    microseconds: int = 0
    """Added to the seconds. Unit: us."""
    length: int = 0
    """Size of all that follows this header. Unit: byte."""
    moment_count: int = 1
    """Number of moments."""
    reserved_1: bytes = b"\0" * 2
    noise_h: int = 0
    """Estimated noise of the horizontal channel. Means raw / -100 dB."""
    noise_v: int = 0
    """Estimated noise of the vertical channel. Means raw / -100 dB."""
    zip_type: int = 0
    """How the moments are compressed."""
    reserved_2: bytes = b"\0" * 13
    moments: list[Moment] = dataclasses.field(default_factory=list)
    compressed: bytes = b""
    """The moments of an LZO radial."""
    padding: bytes = b""
    """Bytes that the length covers and no moment does. Room for a whole moment would mean a wrong
    count.
    """

    _recomputed = ("length", "moment_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class BaseData(base.Record):
    """A volume, or part of one, from a radar with a dish. (Section 1.4)"""

    header: GenericHeader = dataclasses.field(default_factory=lambda: GenericHeader(generic_type=1))
    site: Site = dataclasses.field(default_factory=Site)
    task: Task = dataclasses.field(default_factory=Task)
    cuts: list[Cut] = dataclasses.field(default_factory=list)
    radials: MutableSequence[Radial] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `radials` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ProductHeader(base.Record):
    """Which product this is and what it was made from. Erratum: Not in the base-data document. The
    fields follow other readers and fit real products.
    """

    product_type: int = 0
    """Repeats the generic header's product type."""
    name: str = ""
    """Name of the product."""
    generation_time: int = 0
    """When it was made, since 1970 in UTC. Unit: s."""
    scan_start_time: int = 0
    """Start of the volume. Unit: s."""
    data_start_time: int = 0
    """First radial used. Unit: s."""
    data_end_time: int = 0
    """Last radial used. Unit: s."""
    projection: int = 0
    """Map projection."""
    data_type_1: int = 0
    """First input moment."""
    data_type_2: int = 0
    """Second input moment."""
    reserved: bytes = b"\0" * 64


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Product(base.Record):
    """A meteorological product. Its parameters and data are kept as bytes. (Section 2.1)"""

    header: GenericHeader = dataclasses.field(default_factory=lambda: GenericHeader(generic_type=2))
    site: Site = dataclasses.field(default_factory=Site)
    task: Task = dataclasses.field(default_factory=Task)
    cuts: list[Cut] = dataclasses.field(default_factory=list)
    product_header: ProductHeader = dataclasses.field(default_factory=ProductHeader)
    body: bytes = b""
    """The product's parameters and data."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArraySite(base.Record):
    """A phased-array radar and where it stands."""

    code: str = ""
    """Identifier of the site."""
    name: str = ""
    """Name of the site. Erratum: Said to be ASCII, but may be GBK or UTF-8."""
    latitude: float = 0.0
    """North is positive. Unit: degree."""
    longitude: float = 0.0
    """East is positive. Unit: degree."""
    antenna_height: int = 0
    """Antenna above sea level. Unit: m."""
    ground_height: int = 0
    """Ground above sea level; often left at 0. Unit: m."""
    frequency: float = 0.0
    """Transmitted frequency. Unit: GHz."""
    antenna_type: int = 0
    """Kind of array."""
    module_count: int = 0
    """Number of transmit and receive modules."""
    rda_version: int = 0
    """Version of the acquisition software."""
    radar_type: int = 0
    """Model of radar."""
    reserved: bytes = b"\0" * 54


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArrayTask(base.Record):
    """The scan strategy of a phased-array radar."""

    name: str = ""
    """Name of the task."""
    description: str = ""
    """Free text."""
    polarization: int = 1
    """How the channels are transmitted."""
    scan_type: int = 0
    """How the antenna moves. Erratum: The document's range of 1 to 3 contradicts its own list."""
    beam_count: int = 0
    """Number of beam blocks."""
    cut_count: int = 0
    """Number of cut blocks."""
    ray_order: int = 0
    """How the radials are sorted."""
    start_time: int = 0
    """Start of the volume, since 1970 in UTC. Unit: s."""
    reserved: bytes = b"\0" * 68

    _recomputed = ("beam_count", "cut_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SubPulse(base.Record):
    """One sub-pulse of a beam. Slots beyond the beam's count hold anything."""

    strategy: int = 0
    """Sub-pulse strategy."""
    modulation: int = 0
    """Kind of modulation."""
    frequency: float = 0.0
    """Frequency of the sub-pulse."""
    bandwidth: float = 0.0
    """Bandwidth of the sub-pulse."""
    width: int = 0
    """Length of the sub-pulse. Unit: ns."""
    noise_h: float = 0.0
    """Noise of the horizontal channel. Unit: dBm."""
    noise_v: float = 0.0
    """Noise of the vertical channel. Unit: dBm."""
    calibration_h: float = 0.0
    """Reflectivity constant of the horizontal channel. Unit: dB."""
    calibration_v: float = 0.0
    """Reflectivity constant of the vertical channel. Unit: dB."""
    noise_temperature_h: float = 0.0
    """Of the horizontal channel. Unit: K. Erratum: The document says dB."""
    noise_temperature_v: float = 0.0
    """Of the vertical channel. Unit: K. Erratum: The document says dB."""
    zdr_calibration: float = 0.0
    """Bias between the channels' powers. Unit: dB."""
    phidp_calibration: float = 0.0
    """Bias between the channels' phases. Unit: degree. Erratum: The document stops at 180; files go
    beyond.
    """
    ldr_calibration: float = 0.0
    """Bias of the depolarisation ratio. Unit: dB."""
    point_count: int = 0
    """Number of points."""
    reserved: bytes = b"\0" * 70


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Beam(base.Record):
    """One transmitted beam of a phased array."""

    index: int = 0
    """Number of the beam, from 0."""
    beam_type: int = 0
    """Kind of beam."""
    sub_pulse_count: int = 0
    """Sub-pulses in use."""
    direction: float = 0.0
    """Where the beam points. Unit: degree."""
    width_h: float = 0.0
    """Horizontal width. Unit: degree."""
    width_v: float = 0.0
    """Vertical width. Unit: degree."""
    gain: float = 0.0
    """Transmit gain. Unit: dB."""
    reserved: bytes = b"\0" * 100
    sub_pulses: list[SubPulse] = dataclasses.field(default_factory=list)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArrayCut(base.Record):
    """How one sweep of a phased array was scanned and processed."""

    index: int = 0
    """Number of the cut."""
    beam_index: int = 0
    """The beam that it was received from."""
    elevation: float = 0.0
    """Fixed angle of a PPI. Unit: degree."""
    transmit_gain: float = 0.0
    """Gain of the transmitted beam. Unit: dB."""
    beam_width_h: float = 0.0
    """Horizontal width of the received beam. Unit: degree."""
    beam_width_v: float = 0.0
    """Vertical width of the received beam. Unit: degree."""
    receive_gain: float = 0.0
    """Gain of the received beam. Unit: dB."""
    process_mode: int = 1
    """Method of estimating moments."""
    wave_form: int = 0
    """Pattern of pulses."""
    prf_1: float = 0.0
    """First PRF. Unit: Hz."""
    prf_2: float = 0.0
    """Second PRF. Unit: Hz."""
    prf_3: float = 0.0
    """Third PRF. Unit: Hz."""
    prf_4: float = 0.0
    """Fourth PRF. Unit: Hz."""
    dealiasing_mode: int = 1
    """Ratio of the PRFs; \"unfold mode\" in the document."""
    azimuth: float = 0.0
    """Fixed angle of an RHI. Unit: degree."""
    start_angle: float = 0.0
    """Where a sector or RHI starts. Unit: degree."""
    end_angle: float = 0.0
    """Where a sector or RHI ends. Unit: degree."""
    angular_resolution: float = 0.0
    """Angle between radials. Unit: degree."""
    scan_speed: float = 0.0
    """Speed of the antenna. Unit: degree/s. Erratum: The document has no negative speeds; an RHI
    may.
    """
    log_resolution: float = 250.0
    """Gate length of all but the Doppler moments. Unit: m."""
    doppler_resolution: float = 250.0
    """Gate length of velocity and width. Unit: m."""
    maximum_range_1: int = 0
    """Range at the first PRF. Unit: m."""
    maximum_range_2: int = 0
    """Range at the second PRF. Unit: m."""
    start_range: int = 0
    """Near edge of the first gate. Unit: m. Erratum: The document's minimum is 1; most files hold
    0.
    """
    samples_1: int = 0
    """Pulses at the first PRF."""
    samples_2: int = 0
    """Pulses at the second PRF."""
    phase_mode: int = 0
    """Phase coding."""
    atmospheric_loss: float = 0.0
    """Two-way attenuation by gases. Unit: dB/km."""
    nyquist_speed: float = 0.0
    """Largest unambiguous speed. Unit: m/s."""
    moments_mask: int = 0
    """Moments scanned. The moment headers overrule it. Erratum: Type n is bit n, and bit 0 is
    unused.
    """
    moments_size_mask: int = 0
    """Moments with 2-byte gates. The moment headers overrule it."""
    filter_mask: int = 0
    """Filters applied. Erratum: Missing from the document's table."""
    sqi_threshold: float = 0.0
    """Least signal quality."""
    sig_threshold: float = 0.0
    """Least weather signal. Unit: dB."""
    csr_threshold: float = 0.0
    """Greatest clutter-to-signal ratio. Unit: dB."""
    log_threshold: float = 0.0
    """Least signal-to-noise ratio. Unit: dB."""
    cpa_threshold: float = 0.0
    """Threshold on clutter phase alignment."""
    pmi_threshold: float = 0.0
    """Threshold on the polarimetric index."""
    dplog_threshold: float = 0.0
    """Least signal-to-noise ratio for polarimetric moments. Unit: dB. Erratum: Reserved in the 2013
    document.
    """
    reserved_thresholds: bytes = b"\0" * 4
    dbt_mask: int = 0
    """Thresholds applied to total reflectivity."""
    dbz_mask: int = 0
    """Thresholds applied to reflectivity."""
    velocity_mask: int = 0
    """Thresholds applied to velocity."""
    width_mask: int = 0
    """Thresholds applied to spectrum width."""
    dual_pol_mask: int = 0
    """Thresholds applied to the polarimetric moments."""
    reserved_masks: bytes = b"\0" * 12
    scan_sync: int = 0
    """Reserved for synchronising radars."""
    direction: int = 0
    """Sense of rotation. Erratum: Files also hold 0 and -1."""
    clutter_classifier: int = 0
    """Which gates go to the clutter filter."""
    clutter_filter: int = 0
    """Kind of clutter filter."""
    clutter_notch_width: int = 0
    """Width of the filter's notch. Means raw / 10 m/s."""
    clutter_window: int = 0
    """Window of the filter."""
    reserved: bytes = b"\0" * 44


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArrayRadial(base.Record):
    """One ray of a phased array and its moments."""

    state: int = 1
    """Place in the cut and volume. A file may end without state 4."""
    spot_blank: int = 0
    """Whether the transmitter was blanked. Such radials still hold values."""
    sequence_number: int = 0
    """Number within the volume."""
    radial_number: int = 0
    """Number within the cut. Erratum: Files start at 0, 1 or 2, and fine scans pass 400."""
    cut_number: int = 1
    """Which cut block describes it, from 1; \"elevation number\" in the document."""
    azimuth: float = 0.0
    """Clockwise from north. Unit: degree."""
    elevation: float = 0.0
    """Above the horizon. Unit: degree."""
    seconds: int = 0
    """Time since 1970 in UTC. Unit: s. Erratum: Some radars leave it uninitialised."""
    microseconds: int = 0
    """Added to the seconds. Unit: us."""
    length: int = 0
    """Size of all that follows this header. Unit: byte."""
    moment_count: int = 1
    """Number of moments."""
    beam_index: int = 0
    """The beam that it was received from."""
    noise_h: int = 0
    """Estimated noise of the horizontal channel. Means raw / -100 dB."""
    noise_v: int = 0
    """Estimated noise of the vertical channel. Means raw / -100 dB."""
    prf_flag: int = 0
    """Which PRF was used."""
    reserved: bytes = b"\0" * 70
    moments: list[Moment] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes that the length covers and no moment does. Room for a whole moment would mean a wrong
    count.
    """

    _recomputed = ("length", "moment_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PhasedArray(base.Record):
    """A volume from a phased-array radar, whose cuts may be interleaved. Erratum: The 2013 document
    has no phased-array layout; this one follows real files and other readers.
    """

    header: GenericHeader = dataclasses.field(
        default_factory=lambda: GenericHeader(generic_type=16)
    )
    site: ArraySite = dataclasses.field(default_factory=ArraySite)
    task: ArrayTask = dataclasses.field(default_factory=ArrayTask)
    beams: list[Beam] = dataclasses.field(default_factory=list)
    cuts: list[ArrayCut] = dataclasses.field(default_factory=list)
    radials: MutableSequence[ArrayRadial] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `radials` that make no item."""


Root: TypeAlias = BaseData | Product | PhasedArray
