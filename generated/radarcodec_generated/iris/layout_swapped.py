# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""The fast path for big-endian files, to which `layout` hands them."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Across,
    Array,
    BitField,
    Block,
    Bulk,
    Bytes,
    Charset,
    Choice,
    Codec,
    Endian,
    Extent,
    Fixed,
    Let,
    Measure,
    Member,
    Nested,
    Number,
    Packed,
    Pick,
    RunLengths,
    Stepwise,
    Text,
    choose,
    index_,
    item,
    remainder,
)

from . import records

_CHARSET_1 = Charset(("utf-8", "latin-1"), b" ")
_CHARSET_2 = Charset(("utf-8", "latin-1"), b"\x00")

STRUCTURE_HEADER = Block(
    records.StructureHeader,
    Fixed(
        identifier=Number(">i2"),
        version=Number(">i2"),
        size=Number(">i4", recomputed=True),
        reserved=Number(">i2"),
        flags=Number(">u2"),
    ),
)

TIME = Block(
    records.Time,
    Fixed(seconds=Number(">i4")),
    Member("milliseconds", BitField(">u2", low=0, width=10)),
    Member("is_summer_time", BitField(">u2", low=10, width=1)),
    Member("is_utc", BitField(">u2", low=11, width=1)),
    Member("is_local_summer", BitField(">u2", low=12, width=1)),
    Member("spare", BitField(">u2", low=13, width=3, is_last=True)),
    Fixed(year=Number(">i2"), month=Number(">i2"), day=Number(">i2")),
)

RECORDING = Block(
    records.Recording,
    Fixed(
        mask_0=Number(">u4"),
        last_range=Number(">i4"),
        conversion=Number(">u4"),
        flags=Number(">u4"),
        sweep=Number(">i4"),
        extended_header_type=Number(">i4"),
        mask_1=Number(">u4"),
        mask_2=Number(">u4"),
        mask_3=Number(">u4"),
        mask_4=Number(">u4"),
        playback_version=Number(">u4"),
        spare=Bytes(36),
    ),
)

COLOUR_SCALE = Block(
    records.ColourScale,
    Fixed(
        flags=Number(">u4"),
        first_level=Number(">i4"),
        step=Number(">i4"),
        colour_count=Number(">i2"),
        set_and_scale=Number(">u2"),
    ),
    Member("seams", Array(">u2", count=Measure("16", lambda s: 16))),
)

PRODUCT_CONFIGURATION = Block(
    records.ProductConfiguration,
    Member("identifier", Number(">i2"), const=26),
    Fixed(
        version=Number(">i2"),
        size=Number(">i4"),
        reserved=Number(">i2"),
        structure_flags=Number(">u2"),
    ),
    Member("product_type", Number(">u2"), const=15),
    Fixed(scheduling=Number(">u2"), skip=Number(">i4")),
    Member("made", Nested(TIME)),
    Member("sweep_start", Nested(TIME)),
    Member("volume_start", Nested(TIME)),
    Fixed(
        spare_1=Bytes(6),
        name=Text(12, _CHARSET_1),
        task_name=Text(12, _CHARSET_1),
        flags=Number(">u2"),
    ),
    Member("pixel_scale", Array(">i4", count=Measure("3", lambda s: 3))),
    Member("pixel_count", Array(">i4", count=Measure("3", lambda s: 3))),
    Member("radar_place", Array(">i4", count=Measure("3", lambda s: 3))),
    Fixed(
        maximum_range=Number(">i4"),
        spare_2=Bytes(2),
        output_type=Number(">u2"),
        projection_name=Text(12, _CHARSET_2),
        input_type=Number(">u2"),
        projection_type=Number(">u1"),
        spare_3=Bytes(1),
        radial_smoothing=Number(">i2"),
        run_count=Number(">u2"),
        zr_constant=Number(">i4"),
        zr_exponent=Number(">i4"),
        x_smoothing=Number(">i2"),
        y_smoothing=Number(">i2"),
    ),
    Member("recording", Nested(RECORDING)),
    Fixed(minor_tasks=Text(16, _CHARSET_2), spare_4=Bytes(12)),
    Member("colours", Nested(COLOUR_SCALE)),
)

PRODUCT_END = Block(
    records.ProductEnd,
    Fixed(
        maker_site=Text(16, _CHARSET_1),
        maker_version=Text(8, _CHARSET_2),
        ingest_version=Text(8, _CHARSET_2),
    ),
    Member("oldest_data", Nested(TIME)),
    Fixed(
        spare_1=Bytes(28),
        local_minutes_west=Number(">i2"),
        hardware_name=Text(16, _CHARSET_1),
        site_name=Text(16, _CHARSET_1),
        minutes_west=Number(">i2"),
        latitude=Number(">i4"),
        longitude=Number(">i4"),
        ground_height=Number(">i2"),
        tower_height=Number(">i2"),
        prf=Number(">i4"),
        pulse_width=Number(">i4"),
        processor_type=Number(">u2"),
        prf_scheme=Number(">u2"),
        sample_count=Number(">i2"),
        clutter_filter_file=Text(12, _CHARSET_1),
        doppler_filter=Number(">u2"),
        wavelength=Number(">i4"),
        truncation_height=Number(">i4"),
        first_range=Number(">i4"),
        last_range=Number(">i4"),
        gate_count=Number(">i4"),
        flags=Number(">u2"),
        input_count=Number(">i2"),
        polarization=Number(">u2"),
        i0_h=Number(">i2"),
        calibration_noise_h=Number(">i2"),
        radar_constant_h=Number(">i2"),
        bandwidth=Number(">u2"),
        noise_h=Number(">i2"),
        noise_v=Number(">i2"),
        ldr_offset=Number(">i2"),
        zdr_offset=Number(">i2"),
        calibration_flags=Number(">u2"),
        more_flags=Number(">u2"),
        spare_2=Bytes(18),
        standard_parallel_1=Number(">i4"),
        standard_parallel_2=Number(">i4"),
        earth_radius=Number(">u4"),
        inverse_flattening=Number(">u4"),
        faults=Number(">u4"),
        site_mask=Number(">u4"),
        log_filter=Number(">u2"),
        has_clutter_map=Number(">u2"),
        reference_latitude=Number(">i4"),
        reference_longitude=Number(">i4"),
        sequence_number=Number(">u2"),
    ),
    Member("colour_numbers", Array(">u2", count=Measure("16", lambda s: 16))),
    Fixed(
        melting_level=Number(">u2"),
        reference_height=Number(">i2"),
        result_count=Number(">i2"),
        wind_speed=Number(">u1"),
        wind_direction=Number(">u1"),
        spare_3=Bytes(2),
        local_zone=Text(8, _CHARSET_2),
        extension_offset=Number(">u4"),
        spare_4=Bytes(4),
    ),
)

PRODUCT_HEADER = Block(
    records.ProductHeader,
    Extent(Measure("6144", lambda s: 6144)),
    Member("structure", Nested(STRUCTURE_HEADER)),
    Member("configuration", Nested(PRODUCT_CONFIGURATION)),
    Member("end", Nested(PRODUCT_END)),
    Member("padding", Bytes(align=6144), size=REST),
)

INGEST_CONFIGURATION = Block(
    records.IngestConfiguration,
    Fixed(
        file_name=Text(80, _CHARSET_2),
        file_count=Number(">i2"),
        sweeps_done=Number(">i2"),
        files_size=Number(">i4"),
    ),
    Member("start", Nested(TIME)),
    Fixed(
        spare_1=Bytes(12),
        ray_header_size=Number(">i2"),
        extended_header_size=Number(">i2"),
        task_size=Number(">i2"),
        playback_version=Number(">i2"),
        spare_2=Bytes(4),
        iris_version=Text(8, _CHARSET_2),
        hardware_name=Text(16, _CHARSET_1),
        local_minutes_west=Number(">i2"),
        site_name=Text(16, _CHARSET_1),
        minutes_west=Number(">i2"),
        latitude=Number(">i4"),
        longitude=Number(">i4"),
        ground_height=Number(">i2"),
        tower_height=Number(">i2"),
        rays_in_circle=Number(">u2"),
        first_ray=Number(">u2"),
        ray_count=Number(">u2"),
        status_size=Number(">i2"),
        altitude=Number(">i4"),
    ),
    Member("platform_velocity", Array(">i4", count=Measure("3", lambda s: 3))),
    Member("antenna_offset", Array(">i4", count=Measure("3", lambda s: 3))),
    Fixed(
        faults=Number(">u4"),
        melting_level=Number(">u2"),
        spare_3=Bytes(2),
        local_zone=Text(8, _CHARSET_2),
        flags=Number(">u4"),
        dual_pol_setup=Text(16, _CHARSET_2),
        spare_4=Bytes(228),
    ),
)

SCHEDULE = Block(
    records.Schedule,
    Fixed(
        start=Number(">i4"),
        stop=Number(">i4"),
        skip=Number(">i4"),
        last_run=Number(">i4"),
        last_duration=Number(">i4"),
        last_day=Number(">i4"),
        flags=Number(">u2"),
        spare=Bytes(94),
    ),
)

TYPE_MASK = Block(
    records.TypeMask,
    Fixed(
        mask_0=Number(">u4"),
        extended_header_type=Number(">i4"),
        mask_1=Number(">u4"),
        mask_2=Number(">u4"),
        mask_3=Number(">u4"),
        mask_4=Number(">u4"),
    ),
)

PROCESSOR = Block(
    records.Processor,
    Fixed(major_mode=Number(">u2"), processor_type=Number(">u2")),
    Member("data_types", Nested(TYPE_MASK)),
    Member("original_types", Nested(TYPE_MASK)),
    Fixed(
        low_prf=Number(">u2"),
        low_prf_fraction=Number(">u2"),
        low_prf_samples=Number(">i2"),
        low_prf_averaging=Number(">i2"),
        reflectivity_unfolding=Number(">i2"),
        velocity_unfolding=Number(">i2"),
        width_unfolding=Number(">i2"),
        spare_1=Bytes(70),
        prf=Number(">i4"),
        pulse_width=Number(">i4"),
        prf_scheme=Number(">u2"),
        dual_prf_delay=Number(">i2"),
        gain_feedback=Number(">u2"),
        sample_count=Number(">i2"),
        gain_control=Number(">u2"),
        clutter_filter_file=Text(12, _CHARSET_1),
        doppler_filter=Number(">u1"),
        log_filter=Number(">u1"),
        fixed_gain=Number(">i2"),
        gas_attenuation=Number(">u2"),
        has_clutter_map=Number(">u2"),
        phase_sequence=Number(">u2"),
        ray_header_mask=Number(">u4"),
        playback_flags=Number(">u2"),
        spare_2=Bytes(2),
        custom_header_name=Text(16, _CHARSET_2),
        spare_3=Bytes(120),
    ),
)

CALIBRATION = Block(
    records.Calibration,
    Fixed(
        slope=Number(">i2"),
        log_threshold=Number(">i2"),
        clutter_threshold=Number(">i2"),
        sqi_threshold=Number(">i2"),
        signal_threshold=Number(">i2"),
        spare_1=Bytes(8),
        reflectivity_at_1km=Number(">i2"),
        total_power_tests=Number(">u2"),
        reflectivity_tests=Number(">u2"),
        velocity_tests=Number(">u2"),
        width_tests=Number(">u2"),
        zdr_tests=Number(">u2"),
        spare_2=Bytes(6),
        flags=Number(">u2"),
        spare_3=Bytes(2),
        ldr_bias=Number(">i2"),
        zdr_bias=Number(">i2"),
        point_clutter_threshold=Number(">i2"),
        point_clutter_skip=Number(">u2"),
        i0_h=Number(">i2"),
        i0_v=Number(">i2"),
        noise_h=Number(">i2"),
        noise_v=Number(">i2"),
        radar_constant_h=Number(">i2"),
        radar_constant_v=Number(">i2"),
        bandwidth=Number(">u2"),
        more_flags=Number(">u2"),
        spare_4=Bytes(256),
    ),
)

RANGES = Block(
    records.Ranges,
    Fixed(
        first_range=Number(">i4"),
        last_range=Number(">i4"),
        input_count=Number(">i2"),
        gate_count=Number(">i2"),
        input_step=Number(">i4"),
        gate_length=Number(">i4"),
        is_uneven=Number(">u2"),
        averaging=Number(">i2"),
        smoothing=Number(">i2"),
        spare=Bytes(134),
    ),
)

MANUAL_PLAN = Block(
    records.ManualPlan,
    Fixed(
        flags=Number(">u2"),
        spare_1=Bytes(2),
        azimuth=Number(">u4"),
        elevation=Number(">i4"),
        spare_2=Bytes(188),
    ),
)

FILE_PLAN = Block(
    records.FilePlan,
    Fixed(
        azimuth=Number(">u2"),
        elevation=Number(">i2"),
        file_name=Text(12, _CHARSET_1),
        spare=Bytes(184),
    ),
)

COMMAND_PLAN = Block(records.CommandPlan, Fixed(command=Text(160, _CHARSET_2), spare=Bytes(40)))

ANGLE_PLAN = Block(
    records.AnglePlan,
    Fixed(first_limit=Number(">u2"), second_limit=Number(">u2")),
    Member("fixed_angles", Array(">u2", count=Measure("40", lambda s: 40))),
    Fixed(spare=Bytes(115), first_end=Number(">u1")),
)

SCAN = Block(
    records.Scan,
    Fixed(
        mode=Number(">u2"),
        resolution=Number(">i2"),
        speed=Number(">u2"),
        sweep_count=Number(">i2"),
    ),
    Extent(Measure("320", lambda s: 320)),
    Member(
        "plan",
        Choice(
            Pick(
                "mode",
                lambda s: s.this.mode,
                {3: Nested(MANUAL_PLAN), 5: Nested(FILE_PLAN), 6: Nested(COMMAND_PLAN)},
                default=Nested(ANGLE_PLAN),
            )
        ),
    ),
    Member("spare", Bytes(align=320), size=REST),
)

RADAR = Block(
    records.Radar,
    Fixed(
        wavelength=Number(">i4"),
        serial_number=Text(16, _CHARSET_1),
        power=Number(">i4"),
        flags=Number(">u2"),
        polarization=Number(">u2"),
        truncation_height=Number(">i4"),
        spare_1=Bytes(30),
        comment_size=Number(">i2"),
        beam_width_h=Number(">u4"),
        beam_width_v=Number(">u4"),
    ),
    Member("customer_words", Array(">u4", count=Measure("10", lambda s: 10))),
    Fixed(spare_2=Bytes(208)),
)

IDENTITY = Block(
    records.Identity,
    Fixed(
        major_number=Number(">i2"),
        minor_number=Number(">i2"),
        name=Text(12, _CHARSET_1),
        description=Text(80, _CHARSET_1),
        part_count=Number(">i4"),
        state=Number(">u2"),
        spare_1=Bytes(2),
    ),
    Member("start", Nested(TIME)),
    Member("classifiers", Array(">u1", count=Measure("6", lambda s: 6))),
    Fixed(spare_2=Bytes(198)),
)

TASK = Block(
    records.Task,
    Member("structure", Nested(STRUCTURE_HEADER)),
    Member("schedule", Nested(SCHEDULE)),
    Member("processor", Nested(PROCESSOR)),
    Member("calibration", Nested(CALIBRATION)),
    Member("ranges", Nested(RANGES)),
    Member("scan", Nested(SCAN)),
    Member("radar", Nested(RADAR)),
    Member("identity", Nested(IDENTITY)),
    Fixed(comments=Text(720, _CHARSET_2)),
)

PROCESSOR_STATUS = Block(
    records.ProcessorStatus,
    Fixed(revision=Number(">u2"), gate_count=Number(">u2"), measured_period=Number(">u2")),
    Member("tags", Array(">u2", count=Measure("2", lambda s: 2))),
    Fixed(
        log_noise=Number(">u2"),
        i_noise=Number(">i2"),
        q_noise=Number(">i2"),
        latched_status=Number(">u2"),
        status_1=Number(">u2"),
    ),
    Member("diagnostics", Array(">u2", count=Measure("2", lambda s: 2))),
    Fixed(sample_count=Number(">u2")),
    Member("trigger_count", Array(">u2", count=Measure("2", lambda s: 2))),
    Fixed(
        gates_acquired=Number(">u2"),
        gates_processed=Number(">u2"),
        status_2=Number(">u2"),
        noise_range=Number(">u2"),
        noise_period=Number(">u2"),
    ),
    Member("shortest_periods", Array(">u2", count=Measure("4", lambda s: 4))),
    Fixed(
        pulse_width_bits=Number(">u2"),
        pulse_width_choice=Number(">u2"),
        generated_period=Number(">u2"),
        wanted_period=Number(">u2"),
        period_at_ray_start=Number(">u2"),
        period_at_ray_end=Number(">u2"),
        processing_flags=Number(">u2"),
        slope=Number(">i2"),
        log_threshold=Number(">i2"),
        clutter_threshold=Number(">i2"),
        sqi_threshold=Number(">u2"),
        signal_threshold=Number(">i2"),
        reflectivity_at_1km=Number(">i2"),
        iq_sample=Number(">u2"),
        log_sample=Number(">u2"),
        averaging=Number(">u2"),
    ),
    Member("more_diagnostics", Array(">u2", count=Measure("2", lambda s: 2))),
    Fixed(ray_header_mask=Number(">u2")),
    Member("i_noise_squared", Array(">u2", count=Measure("2", lambda s: 2))),
    Member("q_noise_squared", Array(">u2", count=Measure("2", lambda s: 2))),
    Fixed(
        noise_mean=Number(">i2"),
        noise_deviation=Number(">i2"),
        noise_ratio=Number(">i2"),
        frequency_control=Number(">i2"),
        interference_filter=Number(">u2"),
    ),
    Member("interference_limits", Array(">i2", count=Measure("2", lambda s: 2))),
    Fixed(
        status_3=Number(">u2"),
        burst_slew=Number(">i2"),
        polarization_flags=Number(">u2"),
        mask_spacing=Number(">u2"),
        status_4=Number(">u2"),
    ),
    Member("spare", Array(">u2", count=Measure("5", lambda s: 5))),
)

INGEST_HEADER = Block(
    records.IngestHeader,
    Extent(Measure("6144", lambda s: 6144)),
    Member("identifier", Number(">i2"), const=23),
    Fixed(
        version=Number(">i2"),
        size=Number(">i4"),
        reserved=Number(">i2"),
        structure_flags=Number(">u2"),
    ),
    Member("configuration", Nested(INGEST_CONFIGURATION)),
    Member("task", Nested(TASK)),
    Fixed(spare=Bytes(732)),
    Member("status", Nested(PROCESSOR_STATUS)),
    Member("padding", Bytes(align=6144), size=REST),
)

DATA_HEADER = Block(
    records.DataHeader,
    Member("identifier", Number(">i2"), const=24),
    Fixed(
        version=Number(">i2"),
        size=Number(">i4"),
        reserved=Number(">i2"),
        structure_flags=Number(">u2"),
    ),
    Member("start", Nested(TIME)),
    Fixed(
        sweep=Number(">i2"),
        rays_in_circle=Number(">i2"),
        first_ray=Number(">i2"),
        ray_count=Number(">i2"),
        rays_written=Number(">i2"),
        fixed_angle=Number(">u2"),
        bits=Number(">i2"),
        data_type=Number(">u2"),
        spare=Bytes(36),
    ),
)

RAY_HEADER = Block(
    records.RayHeader,
    Fixed(
        first_azimuth=Number(">u2"),
        first_elevation=Number(">u2"),
        last_azimuth=Number(">u2"),
        last_elevation=Number(">u2"),
        gate_count=Number(">i2", recomputed=True),
        seconds=Number(">u2"),
    ),
)

PLATFORM = Block(
    records.Platform,
    Fixed(
        azimuth=Number(">u2"),
        elevation=Number(">i2"),
        train_order=Number(">u2"),
        elevation_order=Number(">i2"),
        pitch=Number(">i2"),
        roll=Number(">i2"),
        heading=Number(">u2"),
        azimuth_rate=Number(">i2"),
        elevation_rate=Number(">i2"),
        pitch_rate=Number(">i2"),
        roll_rate=Number(">i2"),
        latitude=Number(">i4"),
        longitude=Number(">i4"),
        heading_rate=Number(">i2"),
        altitude=Number(">i2"),
        velocity_east=Number(">i2"),
        velocity_north=Number(">i2"),
        age=Number(">i4"),
        velocity_up=Number(">i2"),
        is_navigation_good=Number(">u2"),
        velocity_correction=Number(">i2"),
    ),
)

EXTENDED_HEADER = Block(
    records.ExtendedHeader,
    Member("header", Nested(RAY_HEADER)),
    Fixed(milliseconds=Number(">i4"), calibration_level=Number(">i2")),
    Member("platform", Nested(PLATFORM), when=lambda s: s.args["extension"] == 1),
    Member("further", Bytes(align=2), size=REST),
)

DECIBELS_8 = Block(
    records.Decibels8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

VELOCITY_8 = Block(
    records.Velocity8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

WIDTH_8 = Block(
    records.Width8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

ZDR_8 = Block(
    records.Zdr8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

HUNDREDTHS_16 = Block(
    records.Hundredths16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

WIDTH_16 = Block(
    records.Width16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

RAIN_RATE_16 = Block(
    records.RainRate16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

KDP_8 = Block(
    records.Kdp8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

PHASE_8 = Block(
    records.Phase8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

UNFOLDED_VELOCITY_8 = Block(
    records.UnfoldedVelocity8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

CORRELATION_8 = Block(
    records.Correlation8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

CORRELATION_16 = Block(
    records.Correlation16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

PHASE_16 = Block(
    records.Phase16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

LDR_8 = Block(
    records.Ldr8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

HEIGHT_8 = Block(
    records.Height8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

LIQUID_16 = Block(
    records.Liquid16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

SHEAR_8 = Block(
    records.Shear8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

GRADIENT_16 = Block(
    records.Gradient16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">i2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

ACCUMULATION_16 = Block(
    records.Accumulation16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

WIND_16 = Block(
    records.Wind16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">i2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

DIRECTION_16 = Block(
    records.Direction16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">i2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

TIME_16 = Block(
    records.Time16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

CLASSES_8 = Block(
    records.Classes8,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u1",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

CLASSES_16 = Block(
    records.Classes16,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            ">u2",
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

PLAIN_CODES = Block(
    records.PlainCodes,
    Member("header", Nested(RAY_HEADER)),
    Member(
        "gates",
        Array(
            Pick("width", lambda s: s.args["width"], {16: ">u2", 32: ">u4"}, default=">u1"),
            count=Measure(
                "header.gate_count",
                lambda s: s.this.header.gate_count,
                sets={"header.gate_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("surplus", Bytes(align=2), size=REST),
)

UNPACKED_RAY = Block(
    records.UnpackedRay,
    Member(
        "data",
        Choice(
            Pick(
                "data type",
                lambda s: s.args["kind"],
                {
                    0: Nested(EXTENDED_HEADER, args={"extension": lambda s: s.args["extension"]}),
                    1: Nested(DECIBELS_8),
                    2: Nested(DECIBELS_8),
                    3: Nested(VELOCITY_8),
                    4: Nested(WIDTH_8),
                    5: Nested(ZDR_8),
                    7: Nested(DECIBELS_8),
                    8: Nested(HUNDREDTHS_16),
                    9: Nested(HUNDREDTHS_16),
                    10: Nested(HUNDREDTHS_16),
                    11: Nested(WIDTH_16),
                    12: Nested(HUNDREDTHS_16),
                    13: Nested(RAIN_RATE_16),
                    14: Nested(KDP_8),
                    15: Nested(HUNDREDTHS_16),
                    16: Nested(PHASE_8),
                    17: Nested(UNFOLDED_VELOCITY_8),
                    18: Nested(CORRELATION_8),
                    19: Nested(CORRELATION_8),
                    20: Nested(CORRELATION_16),
                    21: Nested(HUNDREDTHS_16),
                    22: Nested(HUNDREDTHS_16),
                    23: Nested(CORRELATION_16),
                    24: Nested(PHASE_16),
                    25: Nested(LDR_8),
                    26: Nested(HUNDREDTHS_16),
                    27: Nested(LDR_8),
                    28: Nested(HUNDREDTHS_16),
                    32: Nested(HEIGHT_8),
                    33: Nested(LIQUID_16),
                    35: Nested(SHEAR_8),
                    36: Nested(GRADIENT_16),
                    37: Nested(ACCUMULATION_16),
                    40: Nested(GRADIENT_16),
                    41: Nested(WIND_16),
                    42: Nested(WIND_16),
                    43: Nested(DIRECTION_16),
                    44: Nested(DIRECTION_16),
                    45: Nested(TIME_16),
                    46: Nested(CORRELATION_8),
                    47: Nested(CORRELATION_16),
                    48: Nested(CORRELATION_8),
                    49: Nested(CORRELATION_16),
                    50: Nested(PHASE_8),
                    51: Nested(PHASE_16),
                    52: Nested(PHASE_8),
                    53: Nested(PHASE_16),
                    55: Nested(CLASSES_8),
                    56: Nested(CLASSES_16),
                    57: Nested(ZDR_8),
                    58: Nested(HUNDREDTHS_16),
                    61: Nested(DECIBELS_8),
                    62: Nested(HUNDREDTHS_16),
                    63: Nested(DECIBELS_8),
                    64: Nested(HUNDREDTHS_16),
                    65: Nested(DECIBELS_8),
                    66: Nested(HUNDREDTHS_16),
                    71: Nested(DECIBELS_8),
                    72: Nested(HUNDREDTHS_16),
                    73: Nested(DECIBELS_8),
                    74: Nested(HUNDREDTHS_16),
                    75: Nested(CORRELATION_8),
                    76: Nested(CORRELATION_16),
                    77: Nested(DECIBELS_8),
                    78: Nested(HUNDREDTHS_16),
                    79: Nested(DECIBELS_8),
                    80: Nested(HUNDREDTHS_16),
                    81: Nested(CORRELATION_8),
                    82: Nested(CORRELATION_16),
                    83: Nested(DECIBELS_8),
                    84: Nested(HUNDREDTHS_16),
                    85: Nested(DECIBELS_8),
                    86: Nested(HUNDREDTHS_16),
                    87: Nested(DECIBELS_8),
                    88: Nested(HUNDREDTHS_16),
                },
                default=Nested(PLAIN_CODES, args={"width": lambda s: s.args["width"]}),
            )
        ),
        when=lambda s: s.remaining > 0,
    ),
)

RAY = Block(
    records.Ray,
    Member(
        "content",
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
        ),
    ),
)

SWEEP_DATA = Block(
    records.SweepData,
    Member(
        "headers",
        Stepwise(
            Nested(DATA_HEADER),
            least_size=76,
            until=lambda s: s.peek(">i2", 0) != 24,
            needs_end=True,
        ),
    ),
    Member(
        "rays",
        Bulk(
            Nested(
                RAY,
                args={
                    "place": index_,
                    "kinds": lambda s: [header.data_type for header in s.this.headers],
                    "widths": lambda s: [header.bits for header in s.this.headers],
                    "extension": lambda s: s.args["extension"],
                },
            ),
            least_size=1,
            padded=True,
            tail="padding",
            coded_from=0,
        ),
        size=REST,
    ),
)

RECORD_HEAD = Block(
    records.RecordHead,
    Member("record", Number(">u2"), usual=lambda s: s.args["record_start"] // 6144 % 65536),
    Fixed(sweep=Number(">i2")),
    Member(
        "ray_offset",
        Number(">i2"),
        usual=lambda s: 12 if s.args["index"] == 0 else s.args["first_item_start"],
    ),
    Member("ray", Number(">u2"), usual=lambda s: s.args["first_item"] % 65536),
    Fixed(flags=Number(">u2"), spare=Bytes(2)),
)

SWEEP = Block(
    records.Sweep,
    Let("number", lambda s: s.peek(">i2", 2)),
    Member(
        "content",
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
        ),
    ),
)

RAW_PRODUCT = Block(
    records.RawProduct,
    Endian("big"),
    Member("product", Nested(PRODUCT_HEADER)),
    Member("ingest", Nested(INGEST_HEADER)),
    Member(
        "sweeps",
        Stepwise(
            Nested(
                SWEEP,
                args={
                    (
                        "extension"
                    ): lambda s: s.this.ingest.task.processor.data_types.extended_header_type
                },
            ),
            least_size=1,
            padded=True,
            tail="trailing",
            resync=lambda s: (s.peek(">i2", 12) == 24)
            & (s.peek(">i2", 2) == s.peek(">i2", 36))
            & (s.peek(">i2", 2) > 0)
            & (s.peek(">i2", 4) == 12),
            salvages=True,
            proceeds=lambda s: s.remaining >= 6144 or s.peek(">i2", 12) == 24,
        ),
        size=Measure(
            "product.structure.size - 12288",
            lambda s: s.this.product.structure.size - 12288,
            sets={"product.structure.size": lambda s, measured: 12288 + measured},
        ),
    ),
)

RESIZED_PRODUCT = Block(
    records.ResizedProduct,
    Endian("big"),
    Member("product", Nested(PRODUCT_HEADER)),
    Member("ingest", Nested(INGEST_HEADER)),
    Member(
        "sweeps",
        Stepwise(
            Nested(
                SWEEP,
                args={
                    (
                        "extension"
                    ): lambda s: s.this.ingest.task.processor.data_types.extended_header_type
                },
            ),
            least_size=1,
            padded=True,
            tail="trailing",
            resync=lambda s: (s.peek(">i2", 12) == 24)
            & (s.peek(">i2", 2) == s.peek(">i2", 36))
            & (s.peek(">i2", 2) > 0)
            & (s.peek(">i2", 4) == 12),
            salvages=True,
            proceeds=lambda s: s.remaining >= 6144 or s.peek(">i2", 12) == 24,
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "iris",
    Choice(
        Pick(
            "agreement of the stated size",
            lambda s: 1 if s.peek(">i4", 4) == s.remaining else 0,
            {1: Nested(RAW_PRODUCT), 0: Nested(RESIZED_PRODUCT)},
            looks_ahead=True,
        )
    ),
    recognised_by=lambda s: s.peek(">i2", 0) == 27
    and s.peek(">i2", 12) == 26
    and s.peek(">u2", 24) == 15,
)
