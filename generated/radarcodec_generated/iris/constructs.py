# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from typing import Any

from construct import Int8ul, Int16sl, Int16ul, Int32sl, Int32ul

from radarcodec.runtime.for_binary import (
    REST,
    Across,
    Array,
    BitField,
    ByteOrders,
    Charset,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Endian,
    Equals,
    Extent,
    File,
    Let,
    Measure,
    Nested,
    Numbers,
    Packed,
    Pick,
    Recomputed,
    Repeat,
    RunLengths,
    Shared,
    Sized,
    Switch,
    Usual,
    When,
    With,
    choose,
    index_,
    item,
    remainder,
)

from . import records

_CHARSET_1 = Charset(("utf-8", "latin-1"), b" ")
_CHARSET_2 = Charset(("utf-8", "latin-1"), b"\x00")

STRUCTURE_HEADER = ConstructBlock(
    records.StructureHeader,
    "identifier" / Int16sl,
    "version" / Int16sl,
    "size" / Recomputed("size", Int32sl, "<i4"),
    "reserved" / Int16sl,
    "flags" / Int16ul,
)

TIME = ConstructBlock(
    records.Time,
    "seconds" / Int32sl,
    "milliseconds" / Shared(BitField("<u2", low=0, width=10)),
    "is_summer_time" / Shared(BitField("<u2", low=10, width=1)),
    "is_utc" / Shared(BitField("<u2", low=11, width=1)),
    "is_local_summer" / Shared(BitField("<u2", low=12, width=1)),
    "spare" / Shared(BitField("<u2", low=13, width=3, is_last=True)),
    "year" / Int16sl,
    "month" / Int16sl,
    "day" / Int16sl,
)

RECORDING = ConstructBlock(
    records.Recording,
    "mask_0" / Int32ul,
    "last_range" / Int32sl,
    "conversion" / Int32ul,
    "flags" / Int32ul,
    "sweep" / Int32sl,
    "extended_header_type" / Int32sl,
    "mask_1" / Int32ul,
    "mask_2" / Int32ul,
    "mask_3" / Int32ul,
    "mask_4" / Int32ul,
    "playback_version" / Int32ul,
    "spare" / ConstructBytes(36),
)

COLOUR_SCALE = ConstructBlock(
    records.ColourScale,
    "flags" / Int32ul,
    "first_level" / Int32sl,
    "step" / Int32sl,
    "colour_count" / Int16sl,
    "set_and_scale" / Int16ul,
    "seams" / Numbers(Array("<u2", count=Measure("16", lambda s: 16))),
)

PRODUCT_CONFIGURATION = ConstructBlock(
    records.ProductConfiguration,
    "identifier" / Equals(Measure("", lambda s: 26), Int16sl),
    "version" / Int16sl,
    "size" / Int32sl,
    "reserved" / Int16sl,
    "structure_flags" / Int16ul,
    "product_type" / Equals(Measure("", lambda s: 15), Int16ul),
    "scheduling" / Int16ul,
    "skip" / Int32sl,
    "made" / TIME,
    "sweep_start" / TIME,
    "volume_start" / TIME,
    "spare_1" / ConstructBytes(6),
    "name" / ConstructText(12, _CHARSET_1),
    "task_name" / ConstructText(12, _CHARSET_1),
    "flags" / Int16ul,
    "pixel_scale" / Numbers(Array("<i4", count=Measure("3", lambda s: 3))),
    "pixel_count" / Numbers(Array("<i4", count=Measure("3", lambda s: 3))),
    "radar_place" / Numbers(Array("<i4", count=Measure("3", lambda s: 3))),
    "maximum_range" / Int32sl,
    "spare_2" / ConstructBytes(2),
    "output_type" / Int16ul,
    "projection_name" / ConstructText(12, _CHARSET_2),
    "input_type" / Int16ul,
    "projection_type" / Int8ul,
    "spare_3" / ConstructBytes(1),
    "radial_smoothing" / Int16sl,
    "run_count" / Int16ul,
    "zr_constant" / Int32sl,
    "zr_exponent" / Int32sl,
    "x_smoothing" / Int16sl,
    "y_smoothing" / Int16sl,
    "recording" / RECORDING,
    "minor_tasks" / ConstructText(16, _CHARSET_2),
    "spare_4" / ConstructBytes(12),
    "colours" / COLOUR_SCALE,
)

PRODUCT_END = ConstructBlock(
    records.ProductEnd,
    "maker_site" / ConstructText(16, _CHARSET_1),
    "maker_version" / ConstructText(8, _CHARSET_2),
    "ingest_version" / ConstructText(8, _CHARSET_2),
    "oldest_data" / TIME,
    "spare_1" / ConstructBytes(28),
    "local_minutes_west" / Int16sl,
    "hardware_name" / ConstructText(16, _CHARSET_1),
    "site_name" / ConstructText(16, _CHARSET_1),
    "minutes_west" / Int16sl,
    "latitude" / Int32sl,
    "longitude" / Int32sl,
    "ground_height" / Int16sl,
    "tower_height" / Int16sl,
    "prf" / Int32sl,
    "pulse_width" / Int32sl,
    "processor_type" / Int16ul,
    "prf_scheme" / Int16ul,
    "sample_count" / Int16sl,
    "clutter_filter_file" / ConstructText(12, _CHARSET_1),
    "doppler_filter" / Int16ul,
    "wavelength" / Int32sl,
    "truncation_height" / Int32sl,
    "first_range" / Int32sl,
    "last_range" / Int32sl,
    "gate_count" / Int32sl,
    "flags" / Int16ul,
    "input_count" / Int16sl,
    "polarization" / Int16ul,
    "i0_h" / Int16sl,
    "calibration_noise_h" / Int16sl,
    "radar_constant_h" / Int16sl,
    "bandwidth" / Int16ul,
    "noise_h" / Int16sl,
    "noise_v" / Int16sl,
    "ldr_offset" / Int16sl,
    "zdr_offset" / Int16sl,
    "calibration_flags" / Int16ul,
    "more_flags" / Int16ul,
    "spare_2" / ConstructBytes(18),
    "standard_parallel_1" / Int32sl,
    "standard_parallel_2" / Int32sl,
    "earth_radius" / Int32ul,
    "inverse_flattening" / Int32ul,
    "faults" / Int32ul,
    "site_mask" / Int32ul,
    "log_filter" / Int16ul,
    "has_clutter_map" / Int16ul,
    "reference_latitude" / Int32sl,
    "reference_longitude" / Int32sl,
    "sequence_number" / Int16ul,
    "colour_numbers" / Numbers(Array("<u2", count=Measure("16", lambda s: 16))),
    "melting_level" / Int16ul,
    "reference_height" / Int16sl,
    "result_count" / Int16sl,
    "wind_speed" / Int8ul,
    "wind_direction" / Int8ul,
    "spare_3" / ConstructBytes(2),
    "local_zone" / ConstructText(8, _CHARSET_2),
    "extension_offset" / Int32ul,
    "spare_4" / ConstructBytes(4),
)

PRODUCT_HEADER = ConstructBlock(
    records.ProductHeader,
    Extent(Measure("6144", lambda s: 6144)),
    "structure" / STRUCTURE_HEADER,
    "configuration" / PRODUCT_CONFIGURATION,
    "end" / PRODUCT_END,
    "padding" / Sized(REST, ConstructBytes(align=6144)),
)

INGEST_CONFIGURATION = ConstructBlock(
    records.IngestConfiguration,
    "file_name" / ConstructText(80, _CHARSET_2),
    "file_count" / Int16sl,
    "sweeps_done" / Int16sl,
    "files_size" / Int32sl,
    "start" / TIME,
    "spare_1" / ConstructBytes(12),
    "ray_header_size" / Int16sl,
    "extended_header_size" / Int16sl,
    "task_size" / Int16sl,
    "playback_version" / Int16sl,
    "spare_2" / ConstructBytes(4),
    "iris_version" / ConstructText(8, _CHARSET_2),
    "hardware_name" / ConstructText(16, _CHARSET_1),
    "local_minutes_west" / Int16sl,
    "site_name" / ConstructText(16, _CHARSET_1),
    "minutes_west" / Int16sl,
    "latitude" / Int32sl,
    "longitude" / Int32sl,
    "ground_height" / Int16sl,
    "tower_height" / Int16sl,
    "rays_in_circle" / Int16ul,
    "first_ray" / Int16ul,
    "ray_count" / Int16ul,
    "status_size" / Int16sl,
    "altitude" / Int32sl,
    "platform_velocity" / Numbers(Array("<i4", count=Measure("3", lambda s: 3))),
    "antenna_offset" / Numbers(Array("<i4", count=Measure("3", lambda s: 3))),
    "faults" / Int32ul,
    "melting_level" / Int16ul,
    "spare_3" / ConstructBytes(2),
    "local_zone" / ConstructText(8, _CHARSET_2),
    "flags" / Int32ul,
    "dual_pol_setup" / ConstructText(16, _CHARSET_2),
    "spare_4" / ConstructBytes(228),
)

SCHEDULE = ConstructBlock(
    records.Schedule,
    "start" / Int32sl,
    "stop" / Int32sl,
    "skip" / Int32sl,
    "last_run" / Int32sl,
    "last_duration" / Int32sl,
    "last_day" / Int32sl,
    "flags" / Int16ul,
    "spare" / ConstructBytes(94),
)

TYPE_MASK = ConstructBlock(
    records.TypeMask,
    "mask_0" / Int32ul,
    "extended_header_type" / Int32sl,
    "mask_1" / Int32ul,
    "mask_2" / Int32ul,
    "mask_3" / Int32ul,
    "mask_4" / Int32ul,
)

PROCESSOR = ConstructBlock(
    records.Processor,
    "major_mode" / Int16ul,
    "processor_type" / Int16ul,
    "data_types" / TYPE_MASK,
    "original_types" / TYPE_MASK,
    "low_prf" / Int16ul,
    "low_prf_fraction" / Int16ul,
    "low_prf_samples" / Int16sl,
    "low_prf_averaging" / Int16sl,
    "reflectivity_unfolding" / Int16sl,
    "velocity_unfolding" / Int16sl,
    "width_unfolding" / Int16sl,
    "spare_1" / ConstructBytes(70),
    "prf" / Int32sl,
    "pulse_width" / Int32sl,
    "prf_scheme" / Int16ul,
    "dual_prf_delay" / Int16sl,
    "gain_feedback" / Int16ul,
    "sample_count" / Int16sl,
    "gain_control" / Int16ul,
    "clutter_filter_file" / ConstructText(12, _CHARSET_1),
    "doppler_filter" / Int8ul,
    "log_filter" / Int8ul,
    "fixed_gain" / Int16sl,
    "gas_attenuation" / Int16ul,
    "has_clutter_map" / Int16ul,
    "phase_sequence" / Int16ul,
    "ray_header_mask" / Int32ul,
    "playback_flags" / Int16ul,
    "spare_2" / ConstructBytes(2),
    "custom_header_name" / ConstructText(16, _CHARSET_2),
    "spare_3" / ConstructBytes(120),
)

CALIBRATION = ConstructBlock(
    records.Calibration,
    "slope" / Int16sl,
    "log_threshold" / Int16sl,
    "clutter_threshold" / Int16sl,
    "sqi_threshold" / Int16sl,
    "signal_threshold" / Int16sl,
    "spare_1" / ConstructBytes(8),
    "reflectivity_at_1km" / Int16sl,
    "total_power_tests" / Int16ul,
    "reflectivity_tests" / Int16ul,
    "velocity_tests" / Int16ul,
    "width_tests" / Int16ul,
    "zdr_tests" / Int16ul,
    "spare_2" / ConstructBytes(6),
    "flags" / Int16ul,
    "spare_3" / ConstructBytes(2),
    "ldr_bias" / Int16sl,
    "zdr_bias" / Int16sl,
    "point_clutter_threshold" / Int16sl,
    "point_clutter_skip" / Int16ul,
    "i0_h" / Int16sl,
    "i0_v" / Int16sl,
    "noise_h" / Int16sl,
    "noise_v" / Int16sl,
    "radar_constant_h" / Int16sl,
    "radar_constant_v" / Int16sl,
    "bandwidth" / Int16ul,
    "more_flags" / Int16ul,
    "spare_4" / ConstructBytes(256),
)

RANGES = ConstructBlock(
    records.Ranges,
    "first_range" / Int32sl,
    "last_range" / Int32sl,
    "input_count" / Int16sl,
    "gate_count" / Int16sl,
    "input_step" / Int32sl,
    "gate_length" / Int32sl,
    "is_uneven" / Int16ul,
    "averaging" / Int16sl,
    "smoothing" / Int16sl,
    "spare" / ConstructBytes(134),
)

MANUAL_PLAN = ConstructBlock(
    records.ManualPlan,
    "flags" / Int16ul,
    "spare_1" / ConstructBytes(2),
    "azimuth" / Int32ul,
    "elevation" / Int32sl,
    "spare_2" / ConstructBytes(188),
)

FILE_PLAN = ConstructBlock(
    records.FilePlan,
    "azimuth" / Int16ul,
    "elevation" / Int16sl,
    "file_name" / ConstructText(12, _CHARSET_1),
    "spare" / ConstructBytes(184),
)

COMMAND_PLAN = ConstructBlock(
    records.CommandPlan,
    "command" / ConstructText(160, _CHARSET_2),
    "spare" / ConstructBytes(40),
)

ANGLE_PLAN = ConstructBlock(
    records.AnglePlan,
    "first_limit" / Int16ul,
    "second_limit" / Int16ul,
    "fixed_angles" / Numbers(Array("<u2", count=Measure("40", lambda s: 40))),
    "spare" / ConstructBytes(115),
    "first_end" / Int8ul,
)

SCAN = ConstructBlock(
    records.Scan,
    "mode" / Int16ul,
    "resolution" / Int16sl,
    "speed" / Int16ul,
    "sweep_count" / Int16sl,
    Extent(Measure("320", lambda s: 320)),
    "plan" / Switch(
        Pick(
            "mode",
            lambda s: s.this.mode,
            {3: MANUAL_PLAN, 5: FILE_PLAN, 6: COMMAND_PLAN},
            default=ANGLE_PLAN,
        )
    ),
    "spare" / Sized(REST, ConstructBytes(align=320)),
)

RADAR = ConstructBlock(
    records.Radar,
    "wavelength" / Int32sl,
    "serial_number" / ConstructText(16, _CHARSET_1),
    "power" / Int32sl,
    "flags" / Int16ul,
    "polarization" / Int16ul,
    "truncation_height" / Int32sl,
    "spare_1" / ConstructBytes(30),
    "comment_size" / Int16sl,
    "beam_width_h" / Int32ul,
    "beam_width_v" / Int32ul,
    "customer_words" / Numbers(Array("<u4", count=Measure("10", lambda s: 10))),
    "spare_2" / ConstructBytes(208),
)

IDENTITY = ConstructBlock(
    records.Identity,
    "major_number" / Int16sl,
    "minor_number" / Int16sl,
    "name" / ConstructText(12, _CHARSET_1),
    "description" / ConstructText(80, _CHARSET_1),
    "part_count" / Int32sl,
    "state" / Int16ul,
    "spare_1" / ConstructBytes(2),
    "start" / TIME,
    "classifiers" / Numbers(Array("<u1", count=Measure("6", lambda s: 6))),
    "spare_2" / ConstructBytes(198),
)

TASK = ConstructBlock(
    records.Task,
    "structure" / STRUCTURE_HEADER,
    "schedule" / SCHEDULE,
    "processor" / PROCESSOR,
    "calibration" / CALIBRATION,
    "ranges" / RANGES,
    "scan" / SCAN,
    "radar" / RADAR,
    "identity" / IDENTITY,
    "comments" / ConstructText(720, _CHARSET_2),
)

PROCESSOR_STATUS = ConstructBlock(
    records.ProcessorStatus,
    "revision" / Int16ul,
    "gate_count" / Int16ul,
    "measured_period" / Int16ul,
    "tags" / Numbers(Array("<u2", count=Measure("2", lambda s: 2))),
    "log_noise" / Int16ul,
    "i_noise" / Int16sl,
    "q_noise" / Int16sl,
    "latched_status" / Int16ul,
    "status_1" / Int16ul,
    "diagnostics" / Numbers(Array("<u2", count=Measure("2", lambda s: 2))),
    "sample_count" / Int16ul,
    "trigger_count" / Numbers(Array("<u2", count=Measure("2", lambda s: 2))),
    "gates_acquired" / Int16ul,
    "gates_processed" / Int16ul,
    "status_2" / Int16ul,
    "noise_range" / Int16ul,
    "noise_period" / Int16ul,
    "shortest_periods" / Numbers(Array("<u2", count=Measure("4", lambda s: 4))),
    "pulse_width_bits" / Int16ul,
    "pulse_width_choice" / Int16ul,
    "generated_period" / Int16ul,
    "wanted_period" / Int16ul,
    "period_at_ray_start" / Int16ul,
    "period_at_ray_end" / Int16ul,
    "processing_flags" / Int16ul,
    "slope" / Int16sl,
    "log_threshold" / Int16sl,
    "clutter_threshold" / Int16sl,
    "sqi_threshold" / Int16ul,
    "signal_threshold" / Int16sl,
    "reflectivity_at_1km" / Int16sl,
    "iq_sample" / Int16ul,
    "log_sample" / Int16ul,
    "averaging" / Int16ul,
    "more_diagnostics" / Numbers(Array("<u2", count=Measure("2", lambda s: 2))),
    "ray_header_mask" / Int16ul,
    "i_noise_squared" / Numbers(Array("<u2", count=Measure("2", lambda s: 2))),
    "q_noise_squared" / Numbers(Array("<u2", count=Measure("2", lambda s: 2))),
    "noise_mean" / Int16sl,
    "noise_deviation" / Int16sl,
    "noise_ratio" / Int16sl,
    "frequency_control" / Int16sl,
    "interference_filter" / Int16ul,
    "interference_limits" / Numbers(Array("<i2", count=Measure("2", lambda s: 2))),
    "status_3" / Int16ul,
    "burst_slew" / Int16sl,
    "polarization_flags" / Int16ul,
    "mask_spacing" / Int16ul,
    "status_4" / Int16ul,
    "spare" / Numbers(Array("<u2", count=Measure("5", lambda s: 5))),
)

INGEST_HEADER = ConstructBlock(
    records.IngestHeader,
    Extent(Measure("6144", lambda s: 6144)),
    "identifier" / Equals(Measure("", lambda s: 23), Int16sl),
    "version" / Int16sl,
    "size" / Int32sl,
    "reserved" / Int16sl,
    "structure_flags" / Int16ul,
    "configuration" / INGEST_CONFIGURATION,
    "task" / TASK,
    "spare" / ConstructBytes(732),
    "status" / PROCESSOR_STATUS,
    "padding" / Sized(REST, ConstructBytes(align=6144)),
)

DATA_HEADER = ConstructBlock(
    records.DataHeader,
    "identifier" / Equals(Measure("", lambda s: 24), Int16sl),
    "version" / Int16sl,
    "size" / Int32sl,
    "reserved" / Int16sl,
    "structure_flags" / Int16ul,
    "start" / TIME,
    "sweep" / Int16sl,
    "rays_in_circle" / Int16sl,
    "first_ray" / Int16sl,
    "ray_count" / Int16sl,
    "rays_written" / Int16sl,
    "fixed_angle" / Int16ul,
    "bits" / Int16sl,
    "data_type" / Int16ul,
    "spare" / ConstructBytes(36),
)

RAY_HEADER = ConstructBlock(
    records.RayHeader,
    "first_azimuth" / Int16ul,
    "first_elevation" / Int16ul,
    "last_azimuth" / Int16ul,
    "last_elevation" / Int16ul,
    "gate_count" / Recomputed("gate_count", Int16sl, "<i2"),
    "seconds" / Int16ul,
)

PLATFORM = ConstructBlock(
    records.Platform,
    "azimuth" / Int16ul,
    "elevation" / Int16sl,
    "train_order" / Int16ul,
    "elevation_order" / Int16sl,
    "pitch" / Int16sl,
    "roll" / Int16sl,
    "heading" / Int16ul,
    "azimuth_rate" / Int16sl,
    "elevation_rate" / Int16sl,
    "pitch_rate" / Int16sl,
    "roll_rate" / Int16sl,
    "latitude" / Int32sl,
    "longitude" / Int32sl,
    "heading_rate" / Int16sl,
    "altitude" / Int16sl,
    "velocity_east" / Int16sl,
    "velocity_north" / Int16sl,
    "age" / Int32sl,
    "velocity_up" / Int16sl,
    "is_navigation_good" / Int16ul,
    "velocity_correction" / Int16sl,
)

EXTENDED_HEADER = ConstructBlock(
    records.ExtendedHeader,
    "header" / RAY_HEADER,
    "milliseconds" / Int32sl,
    "calibration_level" / Int16sl,
    "platform" / When(lambda s: s.args["extension"] == 1, PLATFORM),
    "further" / Sized(REST, ConstructBytes(align=2)),
)

DECIBELS_8 = ConstructBlock(
    records.Decibels8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

VELOCITY_8 = ConstructBlock(
    records.Velocity8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

WIDTH_8 = ConstructBlock(
    records.Width8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

ZDR_8 = ConstructBlock(
    records.Zdr8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

HUNDREDTHS_16 = ConstructBlock(
    records.Hundredths16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

WIDTH_16 = ConstructBlock(
    records.Width16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

RAIN_RATE_16 = ConstructBlock(
    records.RainRate16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

KDP_8 = ConstructBlock(
    records.Kdp8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

PHASE_8 = ConstructBlock(
    records.Phase8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

UNFOLDED_VELOCITY_8 = ConstructBlock(
    records.UnfoldedVelocity8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

CORRELATION_8 = ConstructBlock(
    records.Correlation8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

CORRELATION_16 = ConstructBlock(
    records.Correlation16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

PHASE_16 = ConstructBlock(
    records.Phase16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

LDR_8 = ConstructBlock(
    records.Ldr8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

HEIGHT_8 = ConstructBlock(
    records.Height8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

LIQUID_16 = ConstructBlock(
    records.Liquid16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

SHEAR_8 = ConstructBlock(
    records.Shear8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

GRADIENT_16 = ConstructBlock(
    records.Gradient16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<i2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

ACCUMULATION_16 = ConstructBlock(
    records.Accumulation16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

WIND_16 = ConstructBlock(
    records.Wind16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<i2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

DIRECTION_16 = ConstructBlock(
    records.Direction16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<i2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

TIME_16 = ConstructBlock(
    records.Time16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

CLASSES_8 = ConstructBlock(
    records.Classes8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

CLASSES_16 = ConstructBlock(
    records.Classes16,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

PLAIN_CODES = ConstructBlock(
    records.PlainCodes,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            Pick("width", lambda s: s.args["width"], {16: "<u2", 32: "<u4"}, default="<u1"),
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        )
    ),
    "surplus" / Sized(REST, ConstructBytes(align=2)),
)

UNPACKED_RAY = ConstructBlock(
    records.UnpackedRay,
    "data" / When(
        lambda s: s.remaining > 0,
        Switch(
            Pick(
                "data type",
                lambda s: s.args["kind"],
                {
                    0: With(EXTENDED_HEADER, {"extension": lambda s: s.args["extension"]}),
                    1: DECIBELS_8,
                    2: DECIBELS_8,
                    3: VELOCITY_8,
                    4: WIDTH_8,
                    5: ZDR_8,
                    7: DECIBELS_8,
                    8: HUNDREDTHS_16,
                    9: HUNDREDTHS_16,
                    10: HUNDREDTHS_16,
                    11: WIDTH_16,
                    12: HUNDREDTHS_16,
                    13: RAIN_RATE_16,
                    14: KDP_8,
                    15: HUNDREDTHS_16,
                    16: PHASE_8,
                    17: UNFOLDED_VELOCITY_8,
                    18: CORRELATION_8,
                    19: CORRELATION_8,
                    20: CORRELATION_16,
                    21: HUNDREDTHS_16,
                    22: HUNDREDTHS_16,
                    23: CORRELATION_16,
                    24: PHASE_16,
                    25: LDR_8,
                    26: HUNDREDTHS_16,
                    27: LDR_8,
                    28: HUNDREDTHS_16,
                    32: HEIGHT_8,
                    33: LIQUID_16,
                    35: SHEAR_8,
                    36: GRADIENT_16,
                    37: ACCUMULATION_16,
                    40: GRADIENT_16,
                    41: WIND_16,
                    42: WIND_16,
                    43: DIRECTION_16,
                    44: DIRECTION_16,
                    45: TIME_16,
                    46: CORRELATION_8,
                    47: CORRELATION_16,
                    48: CORRELATION_8,
                    49: CORRELATION_16,
                    50: PHASE_8,
                    51: PHASE_16,
                    52: PHASE_8,
                    53: PHASE_16,
                    55: CLASSES_8,
                    56: CLASSES_16,
                    57: ZDR_8,
                    58: HUNDREDTHS_16,
                    61: DECIBELS_8,
                    62: HUNDREDTHS_16,
                    63: DECIBELS_8,
                    64: HUNDREDTHS_16,
                    65: DECIBELS_8,
                    66: HUNDREDTHS_16,
                    71: DECIBELS_8,
                    72: HUNDREDTHS_16,
                    73: DECIBELS_8,
                    74: HUNDREDTHS_16,
                    75: CORRELATION_8,
                    76: CORRELATION_16,
                    77: DECIBELS_8,
                    78: HUNDREDTHS_16,
                    79: DECIBELS_8,
                    80: HUNDREDTHS_16,
                    81: CORRELATION_8,
                    82: CORRELATION_16,
                    83: DECIBELS_8,
                    84: HUNDREDTHS_16,
                    85: DECIBELS_8,
                    86: HUNDREDTHS_16,
                    87: DECIBELS_8,
                    88: HUNDREDTHS_16,
                },
                default=With(PLAIN_CODES, {"width": lambda s: s.args["width"]}),
            )
        ),
    ),
)

RAY = ConstructBlock(
    records.Ray,
    "content" / Shared(
        Packed(
            "content",
            Nested(
                UNPACKED_RAY,
                args={
                    "kind": lambda s: item(
                        s.args["kinds"],
                        remainder(s.args["place"], len(s.args["kinds"])),
                        "kinds",
                    ),
                    "width": lambda s: item(
                        s.args["widths"],
                        remainder(s.args["place"], len(s.args["widths"])),
                        "widths",
                    ),
                    "extension": lambda s: s.args["extension"],
                },
            ),
            RunLengths(
                "<u2",
                copies=lambda raw: raw - 32768,
                repeats=lambda raw: choose((raw > 2) & (raw < 32768), raw, 0),
                ends=lambda raw: raw == 1,
                fill=lambda s: 0,
            ),
            "content_codes",
        )
    ),
)

SWEEP_DATA = ConstructBlock(
    records.SweepData,
    "headers" / Repeat(
        DATA_HEADER,
        least_size=76,
        until=lambda s: s.peek("<i2", 0) != 24,
        needs_end=True,
    ),
    "rays" / Sized(
        REST,
        Repeat(
            With(
                RAY,
                {
                    "place": index_,
                    "kinds": lambda s: [header.data_type for header in s.this.headers],
                    "widths": lambda s: [header.bits for header in s.this.headers],
                    "extension": lambda s: s.args["extension"],
                },
            ),
            least_size=1,
            padded=True,
            tail="padding",
        ),
    ),
)

RECORD_HEAD = ConstructBlock(
    records.RecordHead,
    "record" / Usual(lambda s: s.args["record_start"] // 6144 % 65536, Int16ul),
    "sweep" / Int16sl,
    "ray_offset" / Usual(
        lambda s: 12 if s.args["index"] == 0 else s.args["first_item_start"],
        Int16sl,
    ),
    "ray" / Usual(lambda s: s.args["first_item"] % 65536, Int16ul),
    "flags" / Int16ul,
    "spare" / ConstructBytes(2),
)

SWEEP = ConstructBlock(
    records.Sweep,
    Let("number", lambda s: s.peek("<i2", 2)),
    "content" / Shared(
        Packed(
            "content",
            Nested(SWEEP_DATA, args={"extension": lambda s: s.args["extension"]}),
            Across(
                6144,
                Nested(
                    RECORD_HEAD,
                    args={
                        "index": lambda s: s.args["index"],
                        "record_start": lambda s: s.args["record_start"],
                        "first_item": lambda s: s.args["first_item"],
                        "first_item_start": lambda s: s.args["first_item_start"],
                    },
                ),
                12,
                "padding",
                proceeds=lambda s: (s.peek("<i2", 2) == s.args["number"] and s.peek("<i2", 4) != 12)
                or (s.peek("<i2", 2) == s.args["number"] and s.peek("<i2", 12) != 24),
            ),
            "content_heads",
        )
    ),
)

RAW_PRODUCT = ConstructBlock(
    records.RawProduct,
    Endian("little"),
    "product" / PRODUCT_HEADER,
    "ingest" / INGEST_HEADER,
    "sweeps" / Sized(
        Measure(
            "product.structure.size - 12288",
            lambda s: s.this.product.structure.size - 12288,
            sets={"product.structure.size": lambda s, measured: 12288 + measured},
        ),
        Repeat(
            With(
                SWEEP,
                {
                    (
                        "extension"
                    ): lambda s: s.this.ingest.task.processor.data_types.extended_header_type
                },
            ),
            least_size=1,
            padded=True,
            tail="trailing",
            proceeds=lambda s: s.remaining >= 6144 or s.peek("<i2", 12) == 24,
        ),
    ),
)

RESIZED_PRODUCT = ConstructBlock(
    records.ResizedProduct,
    Endian("little"),
    "product" / PRODUCT_HEADER,
    "ingest" / INGEST_HEADER,
    "sweeps" / Sized(
        REST,
        Repeat(
            With(
                SWEEP,
                {
                    (
                        "extension"
                    ): lambda s: s.this.ingest.task.processor.data_types.extended_header_type
                },
            ),
            least_size=1,
            padded=True,
            tail="trailing",
            proceeds=lambda s: s.remaining >= 6144 or s.peek("<i2", 12) == 24,
        ),
    ),
)


def _swapped() -> Any:
    from .constructs_swapped import ROOT

    return ROOT


ROOT = File(
    Switch(
        Pick(
            "agreement of the stated size",
            lambda s: 1 if s.peek("<i4", 4) == s.remaining else 0,
            {1: RAW_PRODUCT, 0: RESIZED_PRODUCT},
            looks_ahead=True,
        )
    ),
    orders=ByteOrders(
        "little",
        "big",
        lambda s: s.peek("<i2", 0) == 27 and s.peek("<i2", 12) == 26 and s.peek("<u2", 24) == 15,
        lambda s: s.peek(">i2", 0) == 27 and s.peek(">i2", 12) == 26 and s.peek(">u2", 24) == 15,
        _swapped,
    ),
)
