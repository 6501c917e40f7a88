# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Block,
    Bulk,
    Bytes,
    Charset,
    Choice,
    Codec,
    Extent,
    Fixed,
    Items,
    Let,
    Measure,
    Member,
    Nested,
    Number,
    Pick,
    Text,
    smaller,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8", "gb18030"), b"\x00")

GENERIC_HEADER = Block(
    records.GenericHeader,
    Fixed(
        magic=Number("<u4"),
        major_version=Number("<u2"),
        minor_version=Number("<u2"),
        generic_type=Number("<i4"),
        product_type=Number("<i4"),
        reserved=Bytes(16),
    ),
)

SITE = Block(
    records.Site,
    Fixed(
        code=Text(8, _CHARSET_1),
        name=Text(32, _CHARSET_1),
        latitude=Number("<f4"),
        longitude=Number("<f4"),
        antenna_height=Number("<i4"),
        ground_height=Number("<i4"),
        frequency=Number("<f4"),
        beam_width_h=Number("<f4"),
        beam_width_v=Number("<f4"),
        rda_version=Number("<i4"),
        radar_type=Number("<i2"),
        antenna_gain=Number("<i2"),
        transmit_loss=Number("<i2"),
        receive_loss=Number("<i2"),
        other_loss=Number("<i2"),
        reserved=Bytes(46),
    ),
)

TASK = Block(
    records.Task,
    Fixed(
        name=Text(32, _CHARSET_1),
        description=Text(128, _CHARSET_1),
        polarization=Number("<i4"),
        scan_type=Number("<i4"),
        pulse_width=Number("<i4"),
        start_time=Number("<i4"),
        cut_count=Number("<i4", recomputed=True),
        noise_h=Number("<f4"),
        noise_v=Number("<f4"),
        calibration_h=Number("<f4"),
        calibration_v=Number("<f4"),
        noise_temperature_h=Number("<f4"),
        noise_temperature_v=Number("<f4"),
        zdr_calibration=Number("<f4"),
        phidp_calibration=Number("<f4"),
        ldr_calibration=Number("<f4"),
        reserved=Bytes(40),
    ),
)

CUT = Block(
    records.Cut,
    Fixed(
        process_mode=Number("<i4"),
        wave_form=Number("<i4"),
        prf_1=Number("<f4"),
        prf_2=Number("<f4"),
        dealiasing_mode=Number("<i4"),
        azimuth=Number("<f4"),
        elevation=Number("<f4"),
        start_angle=Number("<f4"),
        end_angle=Number("<f4"),
        angular_resolution=Number("<f4"),
        scan_speed=Number("<f4"),
        log_resolution=Number("<i4"),
        doppler_resolution=Number("<i4"),
        maximum_range_1=Number("<i4"),
        maximum_range_2=Number("<i4"),
        start_range=Number("<i4"),
        samples_1=Number("<i4"),
        samples_2=Number("<i4"),
        phase_mode=Number("<i4"),
        atmospheric_loss=Number("<f4"),
        nyquist_speed=Number("<f4"),
        moments_mask=Number("<u8"),
        moments_size_mask=Number("<u8"),
        filter_mask=Number("<u4"),
        sqi_threshold=Number("<f4"),
        sig_threshold=Number("<f4"),
        csr_threshold=Number("<f4"),
        log_threshold=Number("<f4"),
        cpa_threshold=Number("<f4"),
        pmi_threshold=Number("<f4"),
        dplog_threshold=Number("<f4"),
        reserved_thresholds=Bytes(4),
        dbt_mask=Number("<u4"),
        dbz_mask=Number("<u4"),
        velocity_mask=Number("<u4"),
        width_mask=Number("<u4"),
        dual_pol_mask=Number("<u4"),
        reserved_masks=Bytes(12),
        scan_sync=Number("<i4"),
        direction=Number("<i4"),
        clutter_classifier=Number("<i2"),
        clutter_filter=Number("<i2"),
        clutter_notch_width=Number("<i2"),
        clutter_window=Number("<i2"),
        reserved=Bytes(72),
    ),
)

MOMENT = Block(
    records.Moment,
    Fixed(
        data_type=Number("<i4"),
        scale=Number("<i4"),
        offset=Number("<i4"),
        bin_length=Number("<i2"),
        flags=Number("<u2"),
        length=Number("<i4", recomputed=True),
        reserved=Bytes(12),
    ),
    Member(
        "gates",
        Array(Pick("bin_length", lambda s: s.this.bin_length, {1: "<u1", 2: "<u2"})),
        size=Measure(
            "length",
            lambda s: s.this.length,
            sets={"length": lambda s, measured: measured},
        ),
    ),
)

RADIAL = Block(
    records.Radial,
    Fixed(
        state=Number("<i4"),
        spot_blank=Number("<i4"),
        sequence_number=Number("<i4"),
        radial_number=Number("<i4"),
        cut_number=Number("<i4"),
        azimuth=Number("<f4"),
        elevation=Number("<f4"),
        seconds=Number("<i4"),
        microseconds=Number("<i4"),
        length=Number("<i4", recomputed=True),
        moment_count=Number("<i4", recomputed=True),
        reserved_1=Bytes(2),
        noise_h=Number("<i2"),
        noise_v=Number("<i2"),
        zip_type=Number("<u1"),
        reserved_2=Bytes(13),
    ),
    Extent(
        Measure(
            "64 + length",
            lambda s: 64 + s.this.length,
            sets={"length": lambda s, measured: measured - 64},
        )
    ),
    Member(
        "moments",
        Items(
            Nested(MOMENT),
            least_size=32,
            count=Measure(
                "moment_count",
                lambda s: s.this.moment_count,
                sets={"moment_count": lambda s, measured: measured},
            ),
            extent=lambda s: 32 + s.peek("<i4", 16),
        ),
        when=lambda s: s.this.zip_type != 1,
        absent=list,
    ),
    Member("compressed", Bytes(), size=REST, when=lambda s: s.this.zip_type == 1, absent=bytes),
    Member(
        "padding",
        Bytes(),
        size=Measure("min(remaining, 31)", lambda s: smaller(s.remaining, 31)),
    ),
)

BASE_DATA = Block(
    records.BaseData,
    Member("header", Nested(GENERIC_HEADER)),
    Member("site", Nested(SITE)),
    Member("task", Nested(TASK)),
    Member(
        "cuts",
        Items(
            Nested(CUT),
            least_size=256,
            count=Measure(
                "task.cut_count",
                lambda s: s.this.task.cut_count,
                sets={"task.cut_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "radials",
        Bulk(
            Nested(RADIAL, args={"cut_count": lambda s: s.this.task.cut_count}),
            least_size=64,
            extent=lambda s: 64 + s.peek("<i4", 36),
            padded=True,
            tail="trailing",
            last=lambda s: s.peek("<i4", 0) == 4,
            resync=lambda s: ((s.peek("<i4", 0) >= 0) & (s.peek("<i4", 0) <= 6))
            & ((s.peek("<i4", 4) >= 0) & (s.peek("<i4", 4) <= 1))
            & ((s.peek("<i4", 16) >= 1) & (s.peek("<i4", 16) <= 256))
            & ((s.peek("<i4", 40) >= 1) & (s.peek("<i4", 40) <= 64))
            & (s.peek("<i4", 36) >= 32 * s.peek("<i4", 40)),
        ),
        size=REST,
    ),
)

PRODUCT_HEADER = Block(
    records.ProductHeader,
    Fixed(
        product_type=Number("<i4"),
        name=Text(32, _CHARSET_1),
        generation_time=Number("<i4"),
        scan_start_time=Number("<i4"),
        data_start_time=Number("<i4"),
        data_end_time=Number("<i4"),
        projection=Number("<i4"),
        data_type_1=Number("<i4"),
        data_type_2=Number("<i4"),
        reserved=Bytes(64),
    ),
)

PRODUCT = Block(
    records.Product,
    Member("header", Nested(GENERIC_HEADER)),
    Member("site", Nested(SITE)),
    Member("task", Nested(TASK)),
    Member(
        "cuts",
        Items(
            Nested(CUT),
            least_size=256,
            count=Measure(
                "task.cut_count",
                lambda s: s.this.task.cut_count,
                sets={"task.cut_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("product_header", Nested(PRODUCT_HEADER)),
    Member("body", Bytes(), size=REST),
)

ARRAY_SITE = Block(
    records.ArraySite,
    Fixed(
        code=Text(8, _CHARSET_1),
        name=Text(32, _CHARSET_1),
        latitude=Number("<f4"),
        longitude=Number("<f4"),
        antenna_height=Number("<i4"),
        ground_height=Number("<i4"),
        frequency=Number("<f4"),
        antenna_type=Number("<i4"),
        module_count=Number("<i4"),
        rda_version=Number("<i4"),
        radar_type=Number("<i2"),
        reserved=Bytes(54),
    ),
)

ARRAY_TASK = Block(
    records.ArrayTask,
    Fixed(
        name=Text(32, _CHARSET_1),
        description=Text(128, _CHARSET_1),
        polarization=Number("<i4"),
        scan_type=Number("<i4"),
        beam_count=Number("<i4", recomputed=True),
        cut_count=Number("<i4", recomputed=True),
        ray_order=Number("<i4"),
        start_time=Number("<i8"),
        reserved=Bytes(68),
    ),
)

SUB_PULSE = Block(
    records.SubPulse,
    Fixed(
        strategy=Number("<i4"),
        modulation=Number("<i4"),
        frequency=Number("<f4"),
        bandwidth=Number("<f4"),
        width=Number("<i4"),
        noise_h=Number("<f4"),
        noise_v=Number("<f4"),
        calibration_h=Number("<f4"),
        calibration_v=Number("<f4"),
        noise_temperature_h=Number("<f4"),
        noise_temperature_v=Number("<f4"),
        zdr_calibration=Number("<f4"),
        phidp_calibration=Number("<f4"),
        ldr_calibration=Number("<f4"),
        point_count=Number("<i2"),
        reserved=Bytes(70),
    ),
)

BEAM = Block(
    records.Beam,
    Fixed(
        index=Number("<i4"),
        beam_type=Number("<i4"),
        sub_pulse_count=Number("<i4"),
        direction=Number("<f4"),
        width_h=Number("<f4"),
        width_v=Number("<f4"),
        gain=Number("<f4"),
        reserved=Bytes(100),
    ),
    Member(
        "sub_pulses",
        Items(
            Nested(SUB_PULSE),
            least_size=128,
            count=Measure(
                "slots if slots > 0 else sub_pulse_count",
                lambda s: s.args["slots"] if s.args["slots"] > 0 else s.this.sub_pulse_count,
            ),
        ),
    ),
)

ARRAY_CUT = Block(
    records.ArrayCut,
    Fixed(
        index=Number("<i2"),
        beam_index=Number("<i2"),
        elevation=Number("<f4"),
        transmit_gain=Number("<f4"),
        beam_width_h=Number("<f4"),
        beam_width_v=Number("<f4"),
        receive_gain=Number("<f4"),
        process_mode=Number("<i4"),
        wave_form=Number("<i4"),
        prf_1=Number("<f4"),
        prf_2=Number("<f4"),
        prf_3=Number("<f4"),
        prf_4=Number("<f4"),
        dealiasing_mode=Number("<i4"),
        azimuth=Number("<f4"),
        start_angle=Number("<f4"),
        end_angle=Number("<f4"),
        angular_resolution=Number("<f4"),
        scan_speed=Number("<f4"),
        log_resolution=Number("<f4"),
        doppler_resolution=Number("<f4"),
        maximum_range_1=Number("<i4"),
        maximum_range_2=Number("<i4"),
        start_range=Number("<i4"),
        samples_1=Number("<i4"),
        samples_2=Number("<i4"),
        phase_mode=Number("<i4"),
        atmospheric_loss=Number("<f4"),
        nyquist_speed=Number("<f4"),
        moments_mask=Number("<u8"),
        moments_size_mask=Number("<u8"),
        filter_mask=Number("<u4"),
        sqi_threshold=Number("<f4"),
        sig_threshold=Number("<f4"),
        csr_threshold=Number("<f4"),
        log_threshold=Number("<f4"),
        cpa_threshold=Number("<f4"),
        pmi_threshold=Number("<f4"),
        dplog_threshold=Number("<f4"),
        reserved_thresholds=Bytes(4),
        dbt_mask=Number("<u4"),
        dbz_mask=Number("<u4"),
        velocity_mask=Number("<u4"),
        width_mask=Number("<u4"),
        dual_pol_mask=Number("<u4"),
        reserved_masks=Bytes(12),
        scan_sync=Number("<i4"),
        direction=Number("<i4"),
        clutter_classifier=Number("<i2"),
        clutter_filter=Number("<i2"),
        clutter_notch_width=Number("<i2"),
        clutter_window=Number("<i2"),
        reserved=Bytes(44),
    ),
)

ARRAY_RADIAL = Block(
    records.ArrayRadial,
    Fixed(
        state=Number("<i4"),
        spot_blank=Number("<i4"),
        sequence_number=Number("<i4"),
        radial_number=Number("<i4"),
        cut_number=Number("<i4"),
        azimuth=Number("<f4"),
        elevation=Number("<f4"),
        seconds=Number("<i8"),
        microseconds=Number("<i4"),
        length=Number("<i4", recomputed=True),
        moment_count=Number("<i4", recomputed=True),
        beam_index=Number("<i2"),
        noise_h=Number("<i2"),
        noise_v=Number("<i2"),
        prf_flag=Number("<u4"),
        reserved=Bytes(70),
    ),
    Extent(
        Measure(
            "128 + length",
            lambda s: 128 + s.this.length,
            sets={"length": lambda s, measured: measured - 128},
        )
    ),
    Member(
        "moments",
        Items(
            Nested(MOMENT),
            least_size=32,
            count=Measure(
                "moment_count",
                lambda s: s.this.moment_count,
                sets={"moment_count": lambda s, measured: measured},
            ),
            extent=lambda s: 32 + s.peek("<i4", 16),
        ),
    ),
    Member(
        "padding",
        Bytes(),
        size=Measure("min(remaining, 31)", lambda s: smaller(s.remaining, 31)),
    ),
)

PHASED_ARRAY = Block(
    records.PhasedArray,
    Member("header", Nested(GENERIC_HEADER)),
    Member("site", Nested(ARRAY_SITE)),
    Member("task", Nested(ARRAY_TASK)),
    Let(
        "slots",
        lambda s: 2
        if functions.radials_begin(
            s,
            384 * s.this.task.beam_count + 256 * s.this.task.cut_count,
            s.this.task.cut_count,
        )
        else 4
        if functions.radials_begin(
            s,
            640 * s.this.task.beam_count + 256 * s.this.task.cut_count,
            s.this.task.cut_count,
        )
        else 10
        if functions.radials_begin(
            s,
            1408 * s.this.task.beam_count + 256 * s.this.task.cut_count,
            s.this.task.cut_count,
        )
        else 0,
    ),
    Member(
        "beams",
        Items(
            Nested(BEAM, args={"slots": lambda s: s.args["slots"]}),
            least_size=128,
            count=Measure(
                "task.beam_count",
                lambda s: s.this.task.beam_count,
                sets={"task.beam_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "cuts",
        Items(
            Nested(ARRAY_CUT),
            least_size=256,
            count=Measure(
                "task.cut_count",
                lambda s: s.this.task.cut_count,
                sets={"task.cut_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "radials",
        Bulk(
            Nested(ARRAY_RADIAL, args={"cut_count": lambda s: s.this.task.cut_count}),
            least_size=128,
            extent=lambda s: 128 + s.peek("<i4", 40),
            padded=True,
            tail="trailing",
            last=lambda s: s.peek("<i4", 0) == 4,
            resync=lambda s: ((s.peek("<i4", 0) >= 0) & (s.peek("<i4", 0) <= 6))
            & ((s.peek("<i4", 4) >= 0) & (s.peek("<i4", 4) <= 1))
            & ((s.peek("<i4", 16) >= 1) & (s.peek("<i4", 16) <= 256))
            & ((s.peek("<i4", 44) >= 1) & (s.peek("<i4", 44) <= 64))
            & (s.peek("<i4", 40) >= 32 * s.peek("<i4", 44)),
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "wsr98d",
    Choice(
        Pick(
            "generic type",
            lambda s: s.peek("<i4", 8),
            {1: Nested(BASE_DATA), 2: Nested(PRODUCT), 16: Nested(PHASED_ARRAY)},
            looks_ahead=True,
        )
    ),
    recognised_by=lambda s: s.peek("S4", 0) == "RSTM"
    or (s.peek("<u4", 0) == 0 and s.peek("<i4", 8) == 16),
)
