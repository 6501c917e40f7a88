# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "Accumulation16",
    "AnglePlan",
    "Calibration",
    "Classes8",
    "Classes16",
    "ColourScale",
    "CommandPlan",
    "Correlation8",
    "Correlation16",
    "DataHeader",
    "Decibels8",
    "Direction16",
    "ExtendedHeader",
    "FilePlan",
    "Gradient16",
    "Height8",
    "Hundredths16",
    "Identity",
    "IngestConfiguration",
    "IngestHeader",
    "Kdp8",
    "Ldr8",
    "Liquid16",
    "ManualPlan",
    "Phase8",
    "Phase16",
    "PlainCodes",
    "Platform",
    "Processor",
    "ProcessorStatus",
    "ProductConfiguration",
    "ProductEnd",
    "ProductHeader",
    "Radar",
    "RainRate16",
    "Ranges",
    "RawProduct",
    "Ray",
    "RayHeader",
    "RecordHead",
    "Recording",
    "ResizedProduct",
    "Root",
    "Scan",
    "Schedule",
    "Shear8",
    "StructureHeader",
    "Sweep",
    "SweepData",
    "Task",
    "Time",
    "Time16",
    "TypeMask",
    "UnfoldedVelocity8",
    "UnpackedRay",
    "Velocity8",
    "Width8",
    "Width16",
    "Wind16",
    "Zdr8",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class StructureHeader(base.Record):
    """Opens each of the larger structures. (structure_header)"""

    identifier: int = 27
    """Which structure this opens."""
    version: int = 0
    """Of that structure's layout."""
    size: int = 0
    """Of the structure; in the product's header, of the whole file. Unit: byte."""
    reserved: int = 0
    flags: int = 0
    """Bit 0 says that the structure is complete."""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Time(base.Record):
    """A date and a time of day. All zeros is no time. (ymds_time)"""

    seconds: int = 0
    """Since midnight. Unit: s."""
    milliseconds: int = 0
    """The fraction of the second. Unit: ms."""
    is_summer_time: int = 0
    """The clock is an hour ahead of its zone."""
    is_utc: int = 0
    """Otherwise, it is in the zone of recording."""
    is_local_summer: int = 0
    """The site's own clocks are on summer time."""
    spare: int = 0
    year: int = 0
    """The year."""
    month: int = 0
    """The month, from 1."""
    day: int = 0
    """The day of the month."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Recording(base.Record):
    """What a RAW product was to take from the scan. (raw_psi_struct)"""

    mask_0: int = 0
    """A bit for each of the data types 0 to 31."""
    last_range: int = 0
    """Range of the last gate to record. Means raw / 100 m."""
    conversion: int = 0
    """0 keeps the types, 1 widens them to two bytes, 2 narrows them to one."""
    flags: int = 0
    """Bit 0: a file for each sweep. Bit 1: only the types in the mask."""
    sweep: int = 0
    """Its number from 1, where each sweep has a file."""
    extended_header_type: int = 0
    mask_1: int = 0
    """The types 32 to 63."""
    mask_2: int = 0
    """The types 64 to 95."""
    mask_3: int = 0
    """The types 96 to 127."""
    mask_4: int = 0
    """The types 128 to 159."""
    playback_version: int = 0
    spare: bytes = b"\0" * 36


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ColourScale(base.Record):
    """For products that are pictures. (color_scale_def)"""

    flags: int = 0
    """Bit 8: uneven steps. Bits 10 and 11: the top and the bottom saturate."""
    first_level: int = 0
    """The value of the first colour."""
    step: int = 0
    """From one colour to the next."""
    colour_count: int = 0
    """Number of colours."""
    set_and_scale: int = 0
    """The low byte numbers the set of colours, and the high one the scale."""
    seams: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(16, "<u2"))
    """Where the levels of an uneven scale meet."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ProductConfiguration(base.Record):
    """How the product was asked for. (product_configuration)"""

    identifier: int = 26
    """Says which structure this is."""
    version: int = 6
    """Of this layout."""
    size: int = 320
    """Size of the structure. Unit: byte."""
    reserved: int = 0
    structure_flags: int = 0
    product_type: int = 15
    """RAW. The other products hold pictures, not rays."""
    scheduling: int = 0
    """0 hold, 1 next data, 2 all data, 3 again, 4 once."""
    skip: int = 0
    """Between runs. Unit: s."""
    made: Time = dataclasses.field(default_factory=Time)
    """When the product was made."""
    sweep_start: Time = dataclasses.field(default_factory=Time)
    """Of the sweep in a file of one sweep, and otherwise of the volume."""
    volume_start: Time = dataclasses.field(default_factory=Time)
    spare_1: bytes = b"\0" * 6
    name: str = ""
    """Of the product's configuration."""
    task_name: str = ""
    """Name of the task that it was made from."""
    flags: int = 0
    """Bit 5: keep the file. Bit 6: a clutter map. Bit 11: a composite."""
    pixel_scale: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(3, "<i4"))
    """In x, y and z, for pictures. Unit: cm."""
    pixel_count: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(3, "<i4"))
    """In x, y and z, for pictures."""
    radar_place: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(3, "<i4"))
    """In x, y and z, in thousandths of a pixel."""
    maximum_range: int = 0
    """Used by IRIS 2.0 alone. Means raw / 100 m."""
    spare_2: bytes = b"\0" * 2
    output_type: int = 0
    """The data type that is made."""
    projection_name: str = ""
    """Name of the map projection."""
    input_type: int = 0
    """The data type from which it is made."""
    projection_type: int = 0
    """Kind of projection."""
    spare_3: bytes = b"\0" * 1
    radial_smoothing: int = 0
    """Length of the smoothing along a ray. Means raw / 100 km."""
    run_count: int = 0
    """How often this configuration has run."""
    zr_constant: int = 0
    """Of the relation between reflectivity and rain. Means raw / 1000."""
    zr_exponent: int = 0
    """Exponent of the Z-R relation. Means raw / 1000."""
    x_smoothing: int = 0
    """Length of the smoothing along x. Means raw / 100 km."""
    y_smoothing: int = 0
    """Length of the smoothing along y. Means raw / 100 km."""
    recording: Recording = dataclasses.field(default_factory=Recording)
    minor_tasks: str = ""
    """The suffixes of the parts of a hybrid task."""
    spare_4: bytes = b"\0" * 12
    colours: ColourScale = dataclasses.field(default_factory=ColourScale)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ProductEnd(base.Record):
    """A summary of the site and the task. (product_end)"""

    maker_site: str = ""
    """Where the product was made."""
    maker_version: str = ""
    """Of the IRIS that made the product."""
    ingest_version: str = ""
    """Of the IRIS that recorded the scan."""
    oldest_data: Time = dataclasses.field(default_factory=Time)
    spare_1: bytes = b"\0" * 28
    local_minutes_west: int = 0
    """Of the site's standard time. Unit: min."""
    hardware_name: str = ""
    """Name of the radar."""
    site_name: str = ""
    """Name of the site."""
    minutes_west: int = 0
    """Of the zone in which times are recorded. Unit: min."""
    latitude: int = 0
    """North is positive. Means raw * 360 / 4294967296 degree."""
    longitude: int = 0
    """East is positive. Means raw * 360 / 4294967296 degree."""
    ground_height: int = 0
    """Above sea level. Unit: m."""
    tower_height: int = 0
    """Of the antenna above the ground. Unit: m."""
    prf: int = 0
    """Pulses in a second. Unit: Hz."""
    pulse_width: int = 0
    """Length of the pulse. Means raw / 100 us."""
    processor_type: int = 0
    """Kind of signal processor."""
    prf_scheme: int = 0
    """As in the task."""
    sample_count: int = 0
    """Pulses in a ray."""
    clutter_filter_file: str = ""
    """Name of the file of clutter filters."""
    doppler_filter: int = 0
    """The filter of the first gate."""
    wavelength: int = 0
    """Transmitted wavelength. Means raw / 100 cm."""
    truncation_height: int = 0
    """Above the radar. Means raw / 100 m."""
    first_range: int = 0
    """Range of the first gate. Means raw / 100 m."""
    last_range: int = 0
    """Range of the last gate. Means raw / 100 m."""
    gate_count: int = 0
    """Of the longest ray that the task allows."""
    flags: int = 0
    """Bit 0: the disdrometer failed, and the set-up gave the Z-R relation."""
    input_count: int = 0
    """Files that went into an accumulation."""
    polarization: int = 0
    """As in the task."""
    i0_h: int = 0
    """The intercept of the calibration. Means raw / 100 dBm."""
    calibration_noise_h: int = 0
    """Noise at calibration, horizontal. Means raw / 100 dBm."""
    radar_constant_h: int = 0
    """The radar constant, horizontal. Means raw / 100 dB."""
    bandwidth: int = 0
    """Of the receiver. Unit: kHz."""
    noise_h: int = 0
    """At the time of the scan. Means raw / 100 dBm."""
    noise_v: int = 0
    """Noise, vertical. Means raw / 100 dBm."""
    ldr_offset: int = 0
    """Offset of LDR. Means raw / 100 dB."""
    zdr_offset: int = 0
    """Repeats the task's ZDR bias."""
    calibration_flags: int = 0
    """As in the task."""
    more_flags: int = 0
    """As in the task's calibration."""
    spare_2: bytes = b"\0" * 18
    standard_parallel_1: int = 0
    """For a Lambert projection. Means raw * 360 / 4294967296 degree."""
    standard_parallel_2: int = 0
    """Second standard parallel of the projection. Means raw * 360 / 4294967296 degree."""
    earth_radius: int = 0
    """At the equator. Means raw / 100 m."""
    inverse_flattening: int = 0
    """Of the projection's ellipsoid. Means raw / 1000000."""
    faults: int = 0
    """As in the ingest configuration."""
    site_mask: int = 0
    """The sites in a composite."""
    log_filter: int = 0
    """The filter of the first gate."""
    has_clutter_map: int = 0
    """Whether a clutter map was used."""
    reference_latitude: int = 0
    """Of the projection. Means raw * 360 / 4294967296 degree."""
    reference_longitude: int = 0
    """Of the projection. Means raw * 360 / 4294967296 degree."""
    sequence_number: int = 0
    """Such as the product's place on a tape."""
    colour_numbers: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(16, "<u2"))
    """For pictures."""
    melting_level: int = 0
    """Above sea level. Means raw - 32768 m."""
    reference_height: int = 0
    """Of the radar above the level from which products count. Unit: m."""
    result_count: int = 0
    """For products that end in a list."""
    wind_speed: int = 0
    """Speed of the mean wind. Means raw / 2 m/s."""
    wind_direction: int = 0
    """Its direction. Means raw * 360 / 256 degree."""
    spare_3: bytes = b"\0" * 2
    local_zone: str = ""
    """Name of the local time zone."""
    extension_offset: int = 0
    """Of an extended product header, if there is one. Unit: byte."""
    spare_4: bytes = b"\0" * 4


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ProductHeader(base.Record):
    """The first record. Much of it repeats the second, or serves other kinds of product.
    (product_hdr)
    """

    structure: StructureHeader = dataclasses.field(
        default_factory=lambda: StructureHeader(identifier=27, version=8)
    )
    configuration: ProductConfiguration = dataclasses.field(default_factory=ProductConfiguration)
    end: ProductEnd = dataclasses.field(default_factory=ProductEnd)
    padding: bytes = b""

    _recomputed = ("padding",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class IngestConfiguration(base.Record):
    """The site, and how the scan was stored. (ingest_configuration)"""

    file_name: str = ""
    """On the radar's computer."""
    file_count: int = 0
    """There, each data type of each sweep has a file."""
    sweeps_done: int = 0
    """Sweeps that were completed."""
    files_size: int = 0
    """Of those files, not of this one. Unit: byte."""
    start: Time = dataclasses.field(default_factory=Time)
    """Of the volume scan."""
    spare_1: bytes = b"\0" * 12
    ray_header_size: int = 12
    """Size of a ray's header. Unit: byte."""
    extended_header_size: int = 0
    """With the ray header. Unit: byte."""
    task_size: int = 2612
    """Size of the task's configuration. Unit: byte."""
    playback_version: int = 0
    spare_2: bytes = b"\0" * 4
    iris_version: str = ""
    """Version of IRIS."""
    hardware_name: str = ""
    """Name of the radar."""
    local_minutes_west: int = 0
    """Of the site's standard time. Unit: min."""
    site_name: str = ""
    """Name of the site."""
    minutes_west: int = 0
    """Of the zone in which times are recorded. Unit: min."""
    latitude: int = 0
    """North is positive. Means raw * 360 / 4294967296 degree."""
    longitude: int = 0
    """East is positive. Means raw * 360 / 4294967296 degree."""
    ground_height: int = 0
    """Above sea level. Unit: m."""
    tower_height: int = 0
    """Of the antenna above the ground. Unit: m."""
    rays_in_circle: int = 0
    """Rays in a whole turn."""
    first_ray: int = 0
    """Which of those begins a sweep."""
    ray_count: int = 0
    """Places for rays in a sweep, filled or not."""
    status_size: int = 128
    """Size of the processor's status. Unit: byte."""
    altitude: int = 0
    """Of the antenna above sea level. Means raw / 100 m."""
    platform_velocity: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(3, "<i4"))
    """East, north and up. Means raw / 100 m/s."""
    antenna_offset: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(3, "<i4"))
    """From the navigation unit: to starboard, to the bow and up. Means raw / 100 m."""
    faults: int = 0
    """When the task began."""
    melting_level: int = 0
    """Above sea level. Means raw - 32768 m."""
    spare_3: bytes = b"\0" * 2
    local_zone: str = ""
    """Name of the local time zone."""
    flags: int = 0
    """Bit 0: the first ray begins at north, and is not centred on it."""
    dual_pol_setup: str = ""
    """The name of the configuration of the polarimetric algorithms."""
    spare_4: bytes = b"\0" * 228


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Schedule(base.Record):
    """When the task runs. Times count from midnight, and -1 is none. (task_sched_info)"""

    start: int = 0
    """When it first runs. Unit: s."""
    stop: int = 0
    """When it stops. Unit: s."""
    skip: int = 0
    """Between runs. Unit: s."""
    last_run: int = 0
    """When it last ran. Unit: s."""
    last_duration: int = 0
    """How long that took. Unit: s."""
    last_day: int = 0
    """Days since 1970."""
    flags: int = 0
    """From bit 0: at once, mandatory, skip if late, duration measured, run once, interrupt, hand
    over.
    """
    spare: bytes = b"\0" * 94


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TypeMask(base.Record):
    """A bit for each data type. (dsp_data_mask)"""

    mask_0: int = 0
    """The types 0 to 31."""
    extended_header_type: int = 0
    """0 has the time, 1 adds a moving platform, and 2 is the customer's own."""
    mask_1: int = 0
    """The types 32 to 63."""
    mask_2: int = 0
    """The types 64 to 95."""
    mask_3: int = 0
    """The types 96 to 127."""
    mask_4: int = 0
    """The types 128 to 159."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Processor(base.Record):
    """The settings of the signal processor. (task_dsp_info and task_dsp_mode_batch)"""

    major_mode: int = 0
    """The kind of processing; 0 is pulse pairs."""
    processor_type: int = 0
    """Kind of signal processor."""
    data_types: TypeMask = dataclasses.field(default_factory=TypeMask)
    """Those in this file."""
    original_types: TypeMask = dataclasses.field(default_factory=TypeMask)
    """Those that the scan recorded."""
    low_prf: int = 0
    """This and the next six are for the batch mode. Unit: Hz."""
    low_prf_fraction: int = 0
    """Fractional part of the low PRF. Means raw / 65536 Hz."""
    low_prf_samples: int = 0
    """Pulses at the low PRF."""
    low_prf_averaging: int = 0
    """In gates."""
    reflectivity_unfolding: int = 0
    """The threshold for unfolding in range. Means raw / 100 dB."""
    velocity_unfolding: int = 0
    """Threshold for unfolding velocity in range. Means raw / 100 dB."""
    width_unfolding: int = 0
    """Threshold for unfolding width in range. Means raw / 100 dB."""
    spare_1: bytes = b"\0" * 70
    prf: int = 0
    """The higher one of two. Unit: Hz."""
    pulse_width: int = 0
    """Length of the pulse. Means raw / 100000000 s."""
    prf_scheme: int = 0
    """One PRF, or the ratio of two."""
    dual_prf_delay: int = 0
    """Pulses that are left out after the PRF changes."""
    gain_feedback: int = 0
    """The code of the automatic gain control."""
    sample_count: int = 0
    """Pulses in a ray."""
    gain_control: int = 0
    """0 fixed, 1 by range, 2 automatic."""
    clutter_filter_file: str = ""
    """Name of the file of clutter filters."""
    doppler_filter: int = 0
    """The clutter filter of the first gate."""
    log_filter: int = 0
    """The same for the logarithmic channel, of old processors."""
    fixed_gain: int = 0
    """The receiver's gain, if it is fixed. Means raw / 1000."""
    gas_attenuation: int = 0
    """Attenuation by gases. Means (min(raw, 10000) + 10 * max(raw - 10000, 0)) / 100000 dB/km."""
    has_clutter_map: int = 0
    """Whether a clutter map was used."""
    phase_sequence: int = 0
    """0 fixed, 1 random, 2 custom, 3 SZ(8/64)."""
    ray_header_mask: int = 0
    """What the processor was to put in the header of a ray."""
    playback_flags: int = 0
    """For recorded time series."""
    spare_2: bytes = b"\0" * 2
    custom_header_name: str = ""
    """Of the extended header of type 2."""
    spare_3: bytes = b"\0" * 120


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Calibration(base.Record):
    """The calibration, and the thresholds below which a gate is left empty. (task_calib_info)"""

    slope: int = 0
    """For each count of the logarithmic channel. Means raw / 4096 dB."""
    log_threshold: int = 0
    """Threshold of the signal above the noise. Means raw / 16 dB."""
    clutter_threshold: int = 0
    """Threshold of the clutter correction. Means raw / 16 dB."""
    sqi_threshold: int = 0
    """Threshold of the signal quality index. Means raw / 256."""
    signal_threshold: int = 0
    """Threshold of the weather signal. Means raw / 16 dB."""
    spare_1: bytes = b"\0" * 8
    reflectivity_at_1km: int = 0
    """Of a signal as strong as the noise. Means raw / 16 dBZ."""
    total_power_tests: int = 0
    """A truth table of the four thresholds that a gate must pass."""
    reflectivity_tests: int = 0
    """Which thresholds censor reflectivity."""
    velocity_tests: int = 0
    """Which censor velocity."""
    width_tests: int = 0
    """Which censor width."""
    zdr_tests: int = 0
    """Which censor ZDR."""
    spare_2: bytes = b"\0" * 6
    flags: int = 0
    """Bits 0 and 2: speckle removal. 4: range normalisation. 9: ship's motion removed. 10 and 11:
    VELC is unfolded, and free of fall speed. 12 to 14: DBZC is corrected for blockage, attenuation
    and targets.
    """
    spare_3: bytes = b"\0" * 2
    ldr_bias: int = 0
    """Bias of LDR. Means raw / 100 dB."""
    zdr_bias: int = 0
    """Bias of ZDR. Means raw / 16 dB."""
    point_clutter_threshold: int = 0
    """Threshold of the filter for point clutter. Means raw / 100 dB."""
    point_clutter_skip: int = 0
    """Gates to either side, in the low four bits."""
    i0_h: int = 0
    """The intercept of the calibration. Means raw / 100 dBm."""
    i0_v: int = 0
    """The calibration's I0, vertical. Means raw / 100 dBm."""
    noise_h: int = 0
    """At the time of calibration. Means raw / 100 dBm."""
    noise_v: int = 0
    """Noise, vertical. Means raw / 100 dBm."""
    radar_constant_h: int = 0
    """The radar constant, horizontal. Means raw / 100 dB."""
    radar_constant_v: int = 0
    """The radar constant, vertical. Means raw / 100 dB."""
    bandwidth: int = 0
    """Bandwidth of the receiver. Means raw * 1000 Hz."""
    more_flags: int = 0
    """Further corrections."""
    spare_4: bytes = b"\0" * 256


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ranges(base.Record):
    """Where the gates lie. The processor may average several input gates into one.
    (task_range_info)
    """

    first_range: int = 0
    """Range of the first gate. Erratum: It is not said where in the gate this lies. It is taken for
    the centre, as Py-ART takes it. Means raw / 100 m.
    """
    last_range: int = 0
    """Range of the last gate. Means raw / 100 m."""
    input_count: int = 0
    """Gates before averaging."""
    gate_count: int = 0
    """Number of gates."""
    input_step: int = 0
    """Between those gates. Means raw / 100 m."""
    gate_length: int = 0
    """Between the gates that are recorded. Means raw / 100 m."""
    is_uneven: int = 0
    """The gates are unevenly spaced, in a way that is not described."""
    averaging: int = 0
    """0 none, 1 pairs, and so on."""
    smoothing: int = 0
    """Likewise."""
    spare: bytes = b"\0" * 134


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ManualPlan(base.Record):
    """For a scan that the operator steers. (task_manual_scan_info)"""

    flags: int = 0
    """Bit 0: record without end. Bits 1 and 2: go to the azimuth and the elevation first."""
    spare_1: bytes = b"\0" * 2
    azimuth: int = 0
    """Azimuth at the start. Means raw * 360 / 4294967296 degree."""
    elevation: int = 0
    """Elevation at the start. Means raw * 360 / 4294967296 degree."""
    spare_2: bytes = b"\0" * 188


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FilePlan(base.Record):
    """For a scan whose angles a file lists. (task_file_scan_info)"""

    azimuth: int = 0
    """The first. Means raw * 360 / 65536 degree."""
    elevation: int = 0
    """The first. Means raw * 360 / 65536 degree."""
    file_name: str = ""
    """Name of the file of angles."""
    spare: bytes = b"\0" * 184


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CommandPlan(base.Record):
    """For a task that runs a program. (task_exec_scan_info)"""

    command: str = ""
    """The command."""
    spare: bytes = b"\0" * 40


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class AnglePlan(base.Record):
    """For PPI, sector and RHI scans. (task_ppi_scan_info and task_rhi_scan_info)"""

    first_limit: int = 0
    """The left end of a sector, or the lower end of an RHI. Means raw * 360 / 65536 degree."""
    second_limit: int = 0
    """The other end. Means raw * 360 / 65536 degree."""
    fixed_angles: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(40, "<u2"))
    """Of each sweep. Means raw * 360 / 65536 degree."""
    spare: bytes = b"\0" * 115
    first_end: int = 0
    """Where to begin: 0 at the nearer limit, 1 at the first, 2 at the second."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Scan(base.Record):
    """How the antenna moves. (task_scan_info)"""

    mode: int = 4
    """Kind of scan."""
    resolution: int = 0
    """Between rays. In a manual scan, the stored number is that of the rays. Means raw / 1000
    degree.
    """
    speed: int = 0
    """Planned speed of the antenna. Means raw * 360 / 65536 degree/s."""
    sweep_count: int = 0
    """As planned."""
    plan: ManualPlan | FilePlan | CommandPlan | AnglePlan = dataclasses.field(
        default_factory=AnglePlan
    )
    """The angles of the scan, in the form that its mode has."""
    spare: bytes = b""

    _recomputed = ("spare",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Radar(base.Record):
    """The transmitter and the antenna. (task_misc_info)"""

    wavelength: int = 0
    """Transmitted wavelength. Means raw / 100 cm."""
    serial_number: str = ""
    """Of the transmitter and receiver."""
    power: int = 0
    """Of the transmitter. Unit: W."""
    flags: int = 0
    """Bit 0: simulated signals. 1: the scan was stopped early. 4: keep the file. 5: a clutter map.
    """
    polarization: int = 0
    """Transmitted polarisation."""
    truncation_height: int = 0
    """Rays end this far above the radar. Means raw / 100 m."""
    spare_1: bytes = b"\0" * 30
    comment_size: int = 0
    """Size of the comments. Unit: byte."""
    beam_width_h: int = 0
    """Horizontal beam width. Means raw * 360 / 4294967296 degree."""
    beam_width_v: int = 0
    """Vertical beam width. Means raw * 360 / 4294967296 degree."""
    customer_words: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(10, "<u4"))
    """For the owner's own use."""
    spare_2: bytes = b"\0" * 208


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Identity(base.Record):
    """Which task this is. (task_end_info)"""

    major_number: int = 0
    """Number of the task."""
    minor_number: int = 0
    """Of this part of a hybrid task, from 1; otherwise 0."""
    name: str = ""
    """Name of the task."""
    description: str = ""
    """What it is for."""
    part_count: int = 0
    """Of a hybrid task."""
    state: int = 0
    """0 none, 1 being changed, 2 inactive, 3 scheduled, 4 running."""
    spare_1: bytes = b"\0" * 2
    start: Time = dataclasses.field(default_factory=Time)
    classifiers: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(6, "<u1"))
    """Which classifier fills each group of bits in HCLASS."""
    spare_2: bytes = b"\0" * 198


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Task(base.Record):
    """All that the operator chose. It holds for every sweep. (task_configuration)"""

    structure: StructureHeader = dataclasses.field(
        default_factory=lambda: StructureHeader(identifier=22, version=5, size=2612)
    )
    schedule: Schedule = dataclasses.field(default_factory=Schedule)
    processor: Processor = dataclasses.field(default_factory=Processor)
    calibration: Calibration = dataclasses.field(default_factory=Calibration)
    ranges: Ranges = dataclasses.field(default_factory=Ranges)
    scan: Scan = dataclasses.field(default_factory=Scan)
    radar: Radar = dataclasses.field(default_factory=Radar)
    identity: Identity = dataclasses.field(default_factory=Identity)
    comments: str = ""
    """Free text."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ProcessorStatus(base.Record):
    """What the signal processor reported once it was set up, in its own units. (gparm)"""

    revision: int = 0
    """With the serial number."""
    gate_count: int = 0
    """Number of gates."""
    measured_period: int = 0
    """Of the trigger."""
    tags: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, "<u2"))
    """The 32 tag bits."""
    log_noise: int = 0
    """Noise of the LOG channel."""
    i_noise: int = 0
    """Noise level of I."""
    q_noise: int = 0
    """Noise level of Q."""
    latched_status: int = 0
    status_1: int = 0
    diagnostics: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, "<u2"))
    sample_count: int = 0
    """Pulses in a ray."""
    trigger_count: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, "<u2"))
    """The low word and the high one."""
    gates_acquired: int = 0
    """Gates that were taken."""
    gates_processed: int = 0
    """Gates that were processed."""
    status_2: int = 0
    noise_range: int = 0
    """Where the noise was sampled. Unit: km."""
    noise_period: int = 0
    shortest_periods: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(4, "<u2"))
    """For each pulse width."""
    pulse_width_bits: int = 0
    pulse_width_choice: int = 0
    generated_period: int = 0
    """The time between triggers that is generated."""
    wanted_period: int = 0
    """The one that was asked for."""
    period_at_ray_start: int = 0
    """The one at the start of the ray."""
    period_at_ray_end: int = 0
    """The one at its end."""
    processing_flags: int = 0
    slope: int = 0
    log_threshold: int = 0
    """Threshold of the signal above the noise."""
    clutter_threshold: int = 0
    """Threshold of the clutter correction."""
    sqi_threshold: int = 0
    """Threshold of the signal quality index."""
    signal_threshold: int = 0
    """Threshold of the weather signal."""
    reflectivity_at_1km: int = 0
    """The calibration reflectivity."""
    iq_sample: int = 0
    log_sample: int = 0
    averaging: int = 0
    more_diagnostics: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, "<u2"))
    ray_header_mask: int = 0
    i_noise_squared: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, "<u2"))
    """The low word and the high one of its mean."""
    q_noise_squared: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(2, "<u2"))
    noise_mean: int = 0
    """Mean of the noise."""
    noise_deviation: int = 0
    """Its standard deviation."""
    noise_ratio: int = 0
    """Horizontal to vertical. Means raw / 100 dB."""
    frequency_control: int = 0
    interference_filter: int = 0
    """With the minor version and the code of the saturation power."""
    interference_limits: NDArray[Any] = dataclasses.field(
        default_factory=lambda: np.zeros(2, "<i2")
    )
    status_3: int = 0
    burst_slew: int = 0
    """Means raw / 100 us."""
    polarization_flags: int = 0
    mask_spacing: int = 0
    """Of the range mask. Unit: cm."""
    status_4: int = 0
    spare: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(5, "<u2"))


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class IngestHeader(base.Record):
    """The second record, which describes the site and the task. (ingest_header)"""

    identifier: int = 23
    """Says which structure this is."""
    version: int = 4
    """Of this layout."""
    size: int = 4884
    """Size of the structure. Unit: byte."""
    reserved: int = 0
    structure_flags: int = 1
    """Bit 0 says that the scan is complete."""
    configuration: IngestConfiguration = dataclasses.field(default_factory=IngestConfiguration)
    task: Task = dataclasses.field(default_factory=Task)
    spare: bytes = b"\0" * 732
    status: ProcessorStatus = dataclasses.field(default_factory=ProcessorStatus)
    padding: bytes = b""

    _recomputed = ("padding",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DataHeader(base.Record):
    """Describes one data type in one sweep. (ingest_data_header)"""

    identifier: int = 24
    """Says which structure this is."""
    version: int = 3
    """Of this layout."""
    size: int = 0
    """Of this type's file on the radar's computer. Unit: byte."""
    reserved: int = 0
    structure_flags: int = 1
    """Bit 0 says that the sweep is complete."""
    start: Time = dataclasses.field(default_factory=Time)
    """Of the sweep."""
    sweep: int = 1
    """From 1."""
    rays_in_circle: int = 0
    """Rays in a whole turn."""
    first_ray: int = 0
    """Which of those begins the sweep."""
    ray_count: int = 0
    """Places for rays, filled or not."""
    rays_written: int = 0
    """Those that are filled."""
    fixed_angle: int = 0
    """The angle that the sweep holds. Means raw * 360 / 65536 degree."""
    bits: int = 0
    """In a gate."""
    data_type: int = 0
    """What its gates measure, and how they are coded."""
    spare: bytes = b"\0" * 36


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RayHeader(base.Record):
    """Where the antenna pointed while the ray was sampled. (ray_header)"""

    first_azimuth: int = 0
    """With two PRFs, the lowest bit tells which this ray has. Means raw * 360 / 65536 degree."""
    first_elevation: int = 0
    """Elevation at the start. Means raw * 360 / 65536 degree."""
    last_azimuth: int = 0
    """Azimuth at the end. Means raw * 360 / 65536 degree."""
    last_elevation: int = 0
    """Elevation at the end. Means raw * 360 / 65536 degree."""
    gate_count: int = 0
    """Number of gates."""
    seconds: int = 0
    """Since the sweep began. Unit: s."""

    _recomputed = ("gate_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Platform(base.Record):
    """The state of a moving platform. (extended_header_v1)"""

    azimuth: int = 0
    """Over the earth. Means raw * 360 / 65536 degree."""
    elevation: int = 0
    """Elevation of the antenna. Means raw * 360 / 65536 degree."""
    train_order: int = 0
    """The azimuth of the pedestal. Means raw * 360 / 65536 degree."""
    elevation_order: int = 0
    """The elevation of the pedestal. Means raw * 360 / 65536 degree."""
    pitch: int = 0
    """Pitch of the platform. Means raw * 360 / 65536 degree."""
    roll: int = 0
    """Its roll. Means raw * 360 / 65536 degree."""
    heading: int = 0
    """Its heading. Means raw * 360 / 65536 degree."""
    azimuth_rate: int = 0
    """How fast the azimuth changes. Means raw * 360 / 65536 degree/s."""
    elevation_rate: int = 0
    """How fast the elevation changes. Means raw * 360 / 65536 degree/s."""
    pitch_rate: int = 0
    """How fast the pitch changes. Means raw * 360 / 65536 degree/s."""
    roll_rate: int = 0
    """How fast the roll changes. Means raw * 360 / 65536 degree/s."""
    latitude: int = 0
    """North is positive. Means raw * 360 / 4294967296 degree."""
    longitude: int = 0
    """East is positive. Means raw * 360 / 4294967296 degree."""
    heading_rate: int = 0
    """How fast the heading changes. Means raw * 360 / 65536 degree/s."""
    altitude: int = 0
    """Above sea level. Unit: m."""
    velocity_east: int = 0
    """Eastward speed of the platform. Means raw / 100 m/s."""
    velocity_north: int = 0
    """Its northward speed. Means raw / 100 m/s."""
    age: int = 0
    """Since the navigation unit last reported. Unit: ms."""
    velocity_up: int = 0
    """Its upward speed. Means raw / 100 m/s."""
    is_navigation_good: int = 0
    """Whether the navigation system works."""
    velocity_correction: int = 0
    """What the platform's motion adds to the radial velocity."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExtendedHeader(base.Record):
    """The data type XHDR, which has no gates. (extended_header_v0, extended_header_v1 and
    extended_header_v2)
    """

    header: RayHeader = dataclasses.field(default_factory=lambda: RayHeader(gate_count=1))
    milliseconds: int = 0
    """Since the sweep began. Unit: ms."""
    calibration_level: int = 0
    """Of the calibration signal."""
    platform: Platform | None = None
    further: bytes = b""
    """Spare in type 0, and the customer's own in type 2."""

    _recomputed = ("further",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Decibels8(base.Record):
    """Reflectivities and ratios in half decibels. (1-byte Reflectivity Format) Erratum: The code
    255 means \"not scanned\" only in other products. Here it is a value, as for velocity, width and
    ZDR.
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 64) / 2 dB."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Velocity8(base.Record):
    """A share of the Nyquist velocity. (1-byte Velocity Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 128) * nyquist / 127 m/s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Width8(base.Record):
    """A share of the Nyquist velocity of the higher PRF alone. (1-byte Width Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means raw * single_nyquist / 256 m/s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Zdr8(base.Record):
    """Sixteenths of a decibel. (1-byte ZDR Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 128) / 16 dB."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Hundredths16(base.Record):
    """Hundredths of the type's own unit. (2-byte Reflectivity Format, and those of velocity, ZDR,
    KDP, LDR and SNR) Erratum: The code 65535 means \"not scanned\" only in other products. Readers
    of RAW files do not expect it.
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means (raw - 32768) / 100."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Width16(base.Record):
    """Centimetres in a second. (2-byte Width Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means raw / 100 m/s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RainRate16(base.Record):
    """A float with an exponent of 4 bits and a mantissa of 12. (2-byte Rainfall Rate Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means (((raw & 4095) + 4096 * min(raw >> 12, 1) <<
    max((raw >> 12) - 1, 0)) - 1) / 10000 mm/h.
    """
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Kdp8(base.Record):
    """A logarithmic scale to either side of zero, divided by the wavelength in centimetres. (1-byte
    KDP Format)
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means max(-1, min(raw - 128, 1)) * 0.25 * 600 **
    ((abs(raw - 128) - 1) / 126) / wavelength degree/km.
    """
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Phase8(base.Record):
    """A phase, modulo 180 degrees. (1-byte PhiDP Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 1) * 180 / 254 degree."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnfoldedVelocity8(base.Record):
    """A fixed span of 75 m/s to either side. (1-byte Unfolded Velocity Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 128) * 75 / 127 m/s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Correlation8(base.Record):
    """The code is linear in the square of the value. (1-byte Signal Quality Index Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means sqrt(max(raw - 1, 0) / 253) 1."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Correlation16(base.Record):
    """Linear from 0 to 1. (2-byte Signal Quality Index Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means (raw - 1) / 65533 1."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Phase16(base.Record):
    """A phase over the whole circle. (2-byte PhiDP Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means (raw - 1) * 360 / 65534 degree."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ldr8(base.Record):
    """Fifths of a decibel. (1-byte LDR Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 226) / 5 dB."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Height8(base.Record):
    """Tenths of a kilometre. The code 254 is a top that lies above the scan. (1-byte Echo Tops
    Format)
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 1) / 10 km."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Liquid16(base.Record):
    """Thousandths of a millimetre of water. (2-byte VIL Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means (raw - 1) / 1000 kg/m2."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Shear8(base.Record):
    """Steps of 0.2 m/s in a kilometre. (1-byte Wind Shear Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward. Means (raw - 128) / 5 m/s/km."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Gradient16(base.Record):
    """A gradient of the wind. (2-byte Divergence Format and 2-byte Deformation Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<i2"))
    """Codes from the nearest gate outward. Means raw / 10000000 1/s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Accumulation16(base.Record):
    """The same kind of float, in which zero is a value. (2-byte Floating Liquid Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means ((raw & 4095) + 4096 * min(raw >> 12, 1) <<
    max((raw >> 12) - 1, 0)) / 1000 mm.
    """
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Wind16(base.Record):
    """Centimetres in a second. (2-byte Vertical Velocity Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<i2"))
    """Codes from the nearest gate outward. Means raw / 100 m/s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Direction16(base.Record):
    """Tenths of a degree. (2-byte Horizontal Wind Direction Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<i2"))
    """Codes from the nearest gate outward. Means raw / 10 degree."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Time16(base.Record):
    """Seconds to either side of the time of the product. (2-byte Time Format)"""

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward. Means raw - 32768 s."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Classes8(base.Record):
    """The results of up to three classifiers, in the bits 0 to 2, 3 to 5, and 6 and 7. (1-byte
    HydroClass Format)
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """Codes from the nearest gate outward."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Classes16(base.Record):
    """The results of up to six classifiers, with each byte as in the one-byte type. (2-byte
    HydroClass Format)
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PlainCodes(base.Record):
    """Flags, users' types, and any type whose scale is not known. The values are the codes.
    (Constants)
    """

    header: RayHeader = dataclasses.field(default_factory=RayHeader)
    gates: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Codes from the nearest gate outward."""
    surplus: bytes = b""
    """What follows the stated gates: as a rule, only a byte that fills the last word."""

    _recomputed = ("surplus",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnpackedRay(base.Record):
    """The data type decides how its gates are coded. (Data Types)"""

    data: (
        ExtendedHeader
        | Decibels8
        | Velocity8
        | Width8
        | Zdr8
        | Hundredths16
        | Width16
        | RainRate16
        | Kdp8
        | Phase8
        | UnfoldedVelocity8
        | Correlation8
        | Correlation16
        | Phase16
        | Ldr8
        | Height8
        | Liquid16
        | Shear8
        | Gradient16
        | Accumulation16
        | Wind16
        | Direction16
        | Time16
        | Classes8
        | Classes16
        | PlainCodes
    ) | None = None
    """The ray's header and gates."""


@base.unpacked_on_use("content", "content_codes")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Ray(base.Record):
    """One data type at one angle. A ray that the antenna missed is only the code that ends it. (RAW
    Product Format)
    """

    content: UnpackedRay = dataclasses.field(default_factory=UnpackedRay)
    content_codes: NDArray[Any] | None = None
    """The run-length codes of `content`, used again while they fit."""

    _recomputed = ("content_codes",)

    _understood = ("content", "content_codes")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SweepData(base.Record):
    """A header for each data type; then for each angle, a ray of each type in that order. (RAW
    Product Format)
    """

    headers: list[DataHeader] = dataclasses.field(default_factory=list)
    rays: MutableSequence[Ray] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `rays` that make no item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RecordHead(base.Record):
    """Opens each record of a sweep. A field that is None is as it should be, and follows every
    edit. (raw_prod_bhdr)
    """

    record: int | None = None
    """Its place in the file, from 0."""
    sweep: int = 1
    """From 1."""
    ray_offset: int | None = None
    """Of the first ray that begins in this record; -1 if none does. Erratum: In a sweep's first
    record it points to the data headers, not to a ray.
    """
    ray: int | None = None
    """That ray's place in the sweep, with each data type counted."""
    flags: int = 0
    """Bit 0 says that the record's data are invalid."""
    spare: bytes = b"\0" * 2


@base.unpacked_on_use("content", "content_heads")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Sweep(base.Record):
    """The records that bear one sweep's number. (RAW Product Format)"""

    content: SweepData = dataclasses.field(default_factory=SweepData)
    content_heads: list[RecordHead] | None = None
    """The heads of the records across which `content` continues."""

    _recomputed = ("content_heads",)

    _understood = ("content", "content_heads")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class RawProduct(base.Record):
    """A file that has the size which it states. The builder keeps that size right. (RAW Product
    Format)
    """

    endian: str = "little"
    """The byte order of the file: big or little."""
    product: ProductHeader = dataclasses.field(default_factory=ProductHeader)
    ingest: IngestHeader = dataclasses.field(default_factory=IngestHeader)
    sweeps: list[Sweep] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `sweeps` that make no item."""

    _unstored = ("endian",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ResizedProduct(base.Record):
    """A file that is shorter or longer than it states. The stated size is kept as it is."""

    endian: str = "little"
    """The byte order of the file: big or little."""
    product: ProductHeader = dataclasses.field(default_factory=ProductHeader)
    ingest: IngestHeader = dataclasses.field(default_factory=IngestHeader)
    sweeps: list[Sweep] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `sweeps` that make no item."""

    _unstored = ("endian",)


Root: TypeAlias = RawProduct | ResizedProduct
