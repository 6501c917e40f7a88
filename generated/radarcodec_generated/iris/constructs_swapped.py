# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""The constructs for big-endian files, to which `constructs` hands them."""

from __future__ import annotations

from construct import Int8ub, Int16sb, Int16ub, Int32sb, Int32ub

from radarcodec.runtime.for_binary import (
    REST,
    Across,
    Array,
    BitField,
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
    "identifier" / Int16sb,
    "version" / Int16sb,
    "size" / Recomputed("size", Int32sb, ">i4"),
    "reserved" / Int16sb,
    "flags" / Int16ub,
)

TIME = ConstructBlock(
    records.Time,
    "seconds" / Int32sb,
    "milliseconds" / Shared(BitField(">u2", low=0, width=10)),
    "is_summer_time" / Shared(BitField(">u2", low=10, width=1)),
    "is_utc" / Shared(BitField(">u2", low=11, width=1)),
    "is_local_summer" / Shared(BitField(">u2", low=12, width=1)),
    "spare" / Shared(BitField(">u2", low=13, width=3, is_last=True)),
    "year" / Int16sb,
    "month" / Int16sb,
    "day" / Int16sb,
)

RECORDING = ConstructBlock(
    records.Recording,
    "mask_0" / Int32ub,
    "last_range" / Int32sb,
    "conversion" / Int32ub,
    "flags" / Int32ub,
    "sweep" / Int32sb,
    "extended_header_type" / Int32sb,
    "mask_1" / Int32ub,
    "mask_2" / Int32ub,
    "mask_3" / Int32ub,
    "mask_4" / Int32ub,
    "playback_version" / Int32ub,
    "spare" / ConstructBytes(36),
)

COLOUR_SCALE = ConstructBlock(
    records.ColourScale,
    "flags" / Int32ub,
    "first_level" / Int32sb,
    "step" / Int32sb,
    "colour_count" / Int16sb,
    "set_and_scale" / Int16ub,
    "seams" / Numbers(Array(">u2", count=Measure("16", lambda s: 16))),
)

PRODUCT_CONFIGURATION = ConstructBlock(
    records.ProductConfiguration,
    "identifier" / Equals(Measure("", lambda s: 26), Int16sb),
    "version" / Int16sb,
    "size" / Int32sb,
    "reserved" / Int16sb,
    "structure_flags" / Int16ub,
    "product_type" / Equals(Measure("", lambda s: 15), Int16ub),
    "scheduling" / Int16ub,
    "skip" / Int32sb,
    "made" / TIME,
    "sweep_start" / TIME,
    "volume_start" / TIME,
    "spare_1" / ConstructBytes(6),
    "name" / ConstructText(12, _CHARSET_1),
    "task_name" / ConstructText(12, _CHARSET_1),
    "flags" / Int16ub,
    "pixel_scale" / Numbers(Array(">i4", count=Measure("3", lambda s: 3))),
    "pixel_count" / Numbers(Array(">i4", count=Measure("3", lambda s: 3))),
    "radar_place" / Numbers(Array(">i4", count=Measure("3", lambda s: 3))),
    "maximum_range" / Int32sb,
    "spare_2" / ConstructBytes(2),
    "output_type" / Int16ub,
    "projection_name" / ConstructText(12, _CHARSET_2),
    "input_type" / Int16ub,
    "projection_type" / Int8ub,
    "spare_3" / ConstructBytes(1),
    "radial_smoothing" / Int16sb,
    "run_count" / Int16ub,
    "zr_constant" / Int32sb,
    "zr_exponent" / Int32sb,
    "x_smoothing" / Int16sb,
    "y_smoothing" / Int16sb,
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
    "local_minutes_west" / Int16sb,
    "hardware_name" / ConstructText(16, _CHARSET_1),
    "site_name" / ConstructText(16, _CHARSET_1),
    "minutes_west" / Int16sb,
    "latitude" / Int32sb,
    "longitude" / Int32sb,
    "ground_height" / Int16sb,
    "tower_height" / Int16sb,
    "prf" / Int32sb,
    "pulse_width" / Int32sb,
    "processor_type" / Int16ub,
    "prf_scheme" / Int16ub,
    "sample_count" / Int16sb,
    "clutter_filter_file" / ConstructText(12, _CHARSET_1),
    "doppler_filter" / Int16ub,
    "wavelength" / Int32sb,
    "truncation_height" / Int32sb,
    "first_range" / Int32sb,
    "last_range" / Int32sb,
    "gate_count" / Int32sb,
    "flags" / Int16ub,
    "input_count" / Int16sb,
    "polarization" / Int16ub,
    "i0_h" / Int16sb,
    "calibration_noise_h" / Int16sb,
    "radar_constant_h" / Int16sb,
    "bandwidth" / Int16ub,
    "noise_h" / Int16sb,
    "noise_v" / Int16sb,
    "ldr_offset" / Int16sb,
    "zdr_offset" / Int16sb,
    "calibration_flags" / Int16ub,
    "more_flags" / Int16ub,
    "spare_2" / ConstructBytes(18),
    "standard_parallel_1" / Int32sb,
    "standard_parallel_2" / Int32sb,
    "earth_radius" / Int32ub,
    "inverse_flattening" / Int32ub,
    "faults" / Int32ub,
    "site_mask" / Int32ub,
    "log_filter" / Int16ub,
    "has_clutter_map" / Int16ub,
    "reference_latitude" / Int32sb,
    "reference_longitude" / Int32sb,
    "sequence_number" / Int16ub,
    "colour_numbers" / Numbers(Array(">u2", count=Measure("16", lambda s: 16))),
    "melting_level" / Int16ub,
    "reference_height" / Int16sb,
    "result_count" / Int16sb,
    "wind_speed" / Int8ub,
    "wind_direction" / Int8ub,
    "spare_3" / ConstructBytes(2),
    "local_zone" / ConstructText(8, _CHARSET_2),
    "extension_offset" / Int32ub,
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
    "file_count" / Int16sb,
    "sweeps_done" / Int16sb,
    "files_size" / Int32sb,
    "start" / TIME,
    "spare_1" / ConstructBytes(12),
    "ray_header_size" / Int16sb,
    "extended_header_size" / Int16sb,
    "task_size" / Int16sb,
    "playback_version" / Int16sb,
    "spare_2" / ConstructBytes(4),
    "iris_version" / ConstructText(8, _CHARSET_2),
    "hardware_name" / ConstructText(16, _CHARSET_1),
    "local_minutes_west" / Int16sb,
    "site_name" / ConstructText(16, _CHARSET_1),
    "minutes_west" / Int16sb,
    "latitude" / Int32sb,
    "longitude" / Int32sb,
    "ground_height" / Int16sb,
    "tower_height" / Int16sb,
    "rays_in_circle" / Int16ub,
    "first_ray" / Int16ub,
    "ray_count" / Int16ub,
    "status_size" / Int16sb,
    "altitude" / Int32sb,
    "platform_velocity" / Numbers(Array(">i4", count=Measure("3", lambda s: 3))),
    "antenna_offset" / Numbers(Array(">i4", count=Measure("3", lambda s: 3))),
    "faults" / Int32ub,
    "melting_level" / Int16ub,
    "spare_3" / ConstructBytes(2),
    "local_zone" / ConstructText(8, _CHARSET_2),
    "flags" / Int32ub,
    "dual_pol_setup" / ConstructText(16, _CHARSET_2),
    "spare_4" / ConstructBytes(228),
)

SCHEDULE = ConstructBlock(
    records.Schedule,
    "start" / Int32sb,
    "stop" / Int32sb,
    "skip" / Int32sb,
    "last_run" / Int32sb,
    "last_duration" / Int32sb,
    "last_day" / Int32sb,
    "flags" / Int16ub,
    "spare" / ConstructBytes(94),
)

TYPE_MASK = ConstructBlock(
    records.TypeMask,
    "mask_0" / Int32ub,
    "extended_header_type" / Int32sb,
    "mask_1" / Int32ub,
    "mask_2" / Int32ub,
    "mask_3" / Int32ub,
    "mask_4" / Int32ub,
)

PROCESSOR = ConstructBlock(
    records.Processor,
    "major_mode" / Int16ub,
    "processor_type" / Int16ub,
    "data_types" / TYPE_MASK,
    "original_types" / TYPE_MASK,
    "low_prf" / Int16ub,
    "low_prf_fraction" / Int16ub,
    "low_prf_samples" / Int16sb,
    "low_prf_averaging" / Int16sb,
    "reflectivity_unfolding" / Int16sb,
    "velocity_unfolding" / Int16sb,
    "width_unfolding" / Int16sb,
    "spare_1" / ConstructBytes(70),
    "prf" / Int32sb,
    "pulse_width" / Int32sb,
    "prf_scheme" / Int16ub,
    "dual_prf_delay" / Int16sb,
    "gain_feedback" / Int16ub,
    "sample_count" / Int16sb,
    "gain_control" / Int16ub,
    "clutter_filter_file" / ConstructText(12, _CHARSET_1),
    "doppler_filter" / Int8ub,
    "log_filter" / Int8ub,
    "fixed_gain" / Int16sb,
    "gas_attenuation" / Int16ub,
    "has_clutter_map" / Int16ub,
    "phase_sequence" / Int16ub,
    "ray_header_mask" / Int32ub,
    "playback_flags" / Int16ub,
    "spare_2" / ConstructBytes(2),
    "custom_header_name" / ConstructText(16, _CHARSET_2),
    "spare_3" / ConstructBytes(120),
)

CALIBRATION = ConstructBlock(
    records.Calibration,
    "slope" / Int16sb,
    "log_threshold" / Int16sb,
    "clutter_threshold" / Int16sb,
    "sqi_threshold" / Int16sb,
    "signal_threshold" / Int16sb,
    "spare_1" / ConstructBytes(8),
    "reflectivity_at_1km" / Int16sb,
    "total_power_tests" / Int16ub,
    "reflectivity_tests" / Int16ub,
    "velocity_tests" / Int16ub,
    "width_tests" / Int16ub,
    "zdr_tests" / Int16ub,
    "spare_2" / ConstructBytes(6),
    "flags" / Int16ub,
    "spare_3" / ConstructBytes(2),
    "ldr_bias" / Int16sb,
    "zdr_bias" / Int16sb,
    "point_clutter_threshold" / Int16sb,
    "point_clutter_skip" / Int16ub,
    "i0_h" / Int16sb,
    "i0_v" / Int16sb,
    "noise_h" / Int16sb,
    "noise_v" / Int16sb,
    "radar_constant_h" / Int16sb,
    "radar_constant_v" / Int16sb,
    "bandwidth" / Int16ub,
    "more_flags" / Int16ub,
    "spare_4" / ConstructBytes(256),
)

RANGES = ConstructBlock(
    records.Ranges,
    "first_range" / Int32sb,
    "last_range" / Int32sb,
    "input_count" / Int16sb,
    "gate_count" / Int16sb,
    "input_step" / Int32sb,
    "gate_length" / Int32sb,
    "is_uneven" / Int16ub,
    "averaging" / Int16sb,
    "smoothing" / Int16sb,
    "spare" / ConstructBytes(134),
)

MANUAL_PLAN = ConstructBlock(
    records.ManualPlan,
    "flags" / Int16ub,
    "spare_1" / ConstructBytes(2),
    "azimuth" / Int32ub,
    "elevation" / Int32sb,
    "spare_2" / ConstructBytes(188),
)

FILE_PLAN = ConstructBlock(
    records.FilePlan,
    "azimuth" / Int16ub,
    "elevation" / Int16sb,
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
    "first_limit" / Int16ub,
    "second_limit" / Int16ub,
    "fixed_angles" / Numbers(Array(">u2", count=Measure("40", lambda s: 40))),
    "spare" / ConstructBytes(115),
    "first_end" / Int8ub,
)

SCAN = ConstructBlock(
    records.Scan,
    "mode" / Int16ub,
    "resolution" / Int16sb,
    "speed" / Int16ub,
    "sweep_count" / Int16sb,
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
    "wavelength" / Int32sb,
    "serial_number" / ConstructText(16, _CHARSET_1),
    "power" / Int32sb,
    "flags" / Int16ub,
    "polarization" / Int16ub,
    "truncation_height" / Int32sb,
    "spare_1" / ConstructBytes(30),
    "comment_size" / Int16sb,
    "beam_width_h" / Int32ub,
    "beam_width_v" / Int32ub,
    "customer_words" / Numbers(Array(">u4", count=Measure("10", lambda s: 10))),
    "spare_2" / ConstructBytes(208),
)

IDENTITY = ConstructBlock(
    records.Identity,
    "major_number" / Int16sb,
    "minor_number" / Int16sb,
    "name" / ConstructText(12, _CHARSET_1),
    "description" / ConstructText(80, _CHARSET_1),
    "part_count" / Int32sb,
    "state" / Int16ub,
    "spare_1" / ConstructBytes(2),
    "start" / TIME,
    "classifiers" / Numbers(Array(">u1", count=Measure("6", lambda s: 6))),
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
    "revision" / Int16ub,
    "gate_count" / Int16ub,
    "measured_period" / Int16ub,
    "tags" / Numbers(Array(">u2", count=Measure("2", lambda s: 2))),
    "log_noise" / Int16ub,
    "i_noise" / Int16sb,
    "q_noise" / Int16sb,
    "latched_status" / Int16ub,
    "status_1" / Int16ub,
    "diagnostics" / Numbers(Array(">u2", count=Measure("2", lambda s: 2))),
    "sample_count" / Int16ub,
    "trigger_count" / Numbers(Array(">u2", count=Measure("2", lambda s: 2))),
    "gates_acquired" / Int16ub,
    "gates_processed" / Int16ub,
    "status_2" / Int16ub,
    "noise_range" / Int16ub,
    "noise_period" / Int16ub,
    "shortest_periods" / Numbers(Array(">u2", count=Measure("4", lambda s: 4))),
    "pulse_width_bits" / Int16ub,
    "pulse_width_choice" / Int16ub,
    "generated_period" / Int16ub,
    "wanted_period" / Int16ub,
    "period_at_ray_start" / Int16ub,
    "period_at_ray_end" / Int16ub,
    "processing_flags" / Int16ub,
    "slope" / Int16sb,
    "log_threshold" / Int16sb,
    "clutter_threshold" / Int16sb,
    "sqi_threshold" / Int16ub,
    "signal_threshold" / Int16sb,
    "reflectivity_at_1km" / Int16sb,
    "iq_sample" / Int16ub,
    "log_sample" / Int16ub,
    "averaging" / Int16ub,
    "more_diagnostics" / Numbers(Array(">u2", count=Measure("2", lambda s: 2))),
    "ray_header_mask" / Int16ub,
    "i_noise_squared" / Numbers(Array(">u2", count=Measure("2", lambda s: 2))),
    "q_noise_squared" / Numbers(Array(">u2", count=Measure("2", lambda s: 2))),
    "noise_mean" / Int16sb,
    "noise_deviation" / Int16sb,
    "noise_ratio" / Int16sb,
    "frequency_control" / Int16sb,
    "interference_filter" / Int16ub,
    "interference_limits" / Numbers(Array(">i2", count=Measure("2", lambda s: 2))),
    "status_3" / Int16ub,
    "burst_slew" / Int16sb,
    "polarization_flags" / Int16ub,
    "mask_spacing" / Int16ub,
    "status_4" / Int16ub,
    "spare" / Numbers(Array(">u2", count=Measure("5", lambda s: 5))),
)

INGEST_HEADER = ConstructBlock(
    records.IngestHeader,
    Extent(Measure("6144", lambda s: 6144)),
    "identifier" / Equals(Measure("", lambda s: 23), Int16sb),
    "version" / Int16sb,
    "size" / Int32sb,
    "reserved" / Int16sb,
    "structure_flags" / Int16ub,
    "configuration" / INGEST_CONFIGURATION,
    "task" / TASK,
    "spare" / ConstructBytes(732),
    "status" / PROCESSOR_STATUS,
    "padding" / Sized(REST, ConstructBytes(align=6144)),
)

DATA_HEADER = ConstructBlock(
    records.DataHeader,
    "identifier" / Equals(Measure("", lambda s: 24), Int16sb),
    "version" / Int16sb,
    "size" / Int32sb,
    "reserved" / Int16sb,
    "structure_flags" / Int16ub,
    "start" / TIME,
    "sweep" / Int16sb,
    "rays_in_circle" / Int16sb,
    "first_ray" / Int16sb,
    "ray_count" / Int16sb,
    "rays_written" / Int16sb,
    "fixed_angle" / Int16ub,
    "bits" / Int16sb,
    "data_type" / Int16ub,
    "spare" / ConstructBytes(36),
)

RAY_HEADER = ConstructBlock(
    records.RayHeader,
    "first_azimuth" / Int16ub,
    "first_elevation" / Int16ub,
    "last_azimuth" / Int16ub,
    "last_elevation" / Int16ub,
    "gate_count" / Recomputed("gate_count", Int16sb, ">i2"),
    "seconds" / Int16ub,
)

PLATFORM = ConstructBlock(
    records.Platform,
    "azimuth" / Int16ub,
    "elevation" / Int16sb,
    "train_order" / Int16ub,
    "elevation_order" / Int16sb,
    "pitch" / Int16sb,
    "roll" / Int16sb,
    "heading" / Int16ub,
    "azimuth_rate" / Int16sb,
    "elevation_rate" / Int16sb,
    "pitch_rate" / Int16sb,
    "roll_rate" / Int16sb,
    "latitude" / Int32sb,
    "longitude" / Int32sb,
    "heading_rate" / Int16sb,
    "altitude" / Int16sb,
    "velocity_east" / Int16sb,
    "velocity_north" / Int16sb,
    "age" / Int32sb,
    "velocity_up" / Int16sb,
    "is_navigation_good" / Int16ub,
    "velocity_correction" / Int16sb,
)

EXTENDED_HEADER = ConstructBlock(
    records.ExtendedHeader,
    "header" / RAY_HEADER,
    "milliseconds" / Int32sb,
    "calibration_level" / Int16sb,
    "platform" / When(lambda s: s.args["extension"] == 1, PLATFORM),
    "further" / Sized(REST, ConstructBytes(align=2)),
)

DECIBELS_8 = ConstructBlock(
    records.Decibels8,
    "header" / RAY_HEADER,
    "gates" / Numbers(
        Array(
            ">u1",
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
            ">u1",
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
            ">u1",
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
            ">u1",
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
            ">u2",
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
            ">u2",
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
            ">u2",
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
            ">u1",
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
            ">u1",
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
            ">u1",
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
            ">u1",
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
            ">u2",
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
            ">u2",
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
            ">u1",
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
            ">u1",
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
            ">u2",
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
            ">u1",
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
            ">i2",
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
            ">u2",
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
            ">i2",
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
            ">i2",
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
            ">u2",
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
            ">u1",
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
            ">u2",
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
            Pick("width", lambda s: s.args["width"], {16: ">u2", 32: ">u4"}, default=">u1"),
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
                ">u2",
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
        until=lambda s: s.peek(">i2", 0) != 24,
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
    "record" / Usual(lambda s: s.args["record_start"] // 6144 % 65536, Int16ub),
    "sweep" / Int16sb,
    "ray_offset" / Usual(
        lambda s: 12 if s.args["index"] == 0 else s.args["first_item_start"],
        Int16sb,
    ),
    "ray" / Usual(lambda s: s.args["first_item"] % 65536, Int16ub),
    "flags" / Int16ub,
    "spare" / ConstructBytes(2),
)

SWEEP = ConstructBlock(
    records.Sweep,
    Let("number", lambda s: s.peek(">i2", 2)),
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
                proceeds=lambda s: (s.peek(">i2", 2) == s.args["number"] and s.peek(">i2", 4) != 12)
                or (s.peek(">i2", 2) == s.args["number"] and s.peek(">i2", 12) != 24),
            ),
            "content_heads",
        )
    ),
)

RAW_PRODUCT = ConstructBlock(
    records.RawProduct,
    Endian("big"),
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
            proceeds=lambda s: s.remaining >= 6144 or s.peek(">i2", 12) == 24,
        ),
    ),
)

RESIZED_PRODUCT = ConstructBlock(
    records.ResizedProduct,
    Endian("big"),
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
            proceeds=lambda s: s.remaining >= 6144 or s.peek(">i2", 12) == 24,
        ),
    ),
)

ROOT = File(
    Switch(
        Pick(
            "agreement of the stated size",
            lambda s: 1 if s.peek(">i4", 4) == s.remaining else 0,
            {1: RAW_PRODUCT, 0: RESIZED_PRODUCT},
            looks_ahead=True,
        )
    )
)
