# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Block,
    Bytes,
    Charset,
    Choice,
    Codec,
    Extent,
    Fixed,
    Interleaved,
    Measure,
    Member,
    Nested,
    Number,
    Partial,
    Pick,
    Stepwise,
    Text,
    item,
    rshift_,
)

from . import records

_CHARSET_1 = Charset(("utf-8",), b"\x00")

RADAR_INFO = Block(
    records.RadarInfo,
    Member("identifier", Number("<u4"), const=0x5AA50001),
    Fixed(
        length=Number("<i4", recomputed=True),
        radar_name=Text(32, _CHARSET_1),
        latitude=Number("<f4"),
        longitude=Number("<f4"),
        altitude=Number("<f4"),
        beam_width=Number("<f4"),
        wavelength=Number("<f4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        reserved_1=Number("<f4"),
        reserved_2=Number("<f4"),
        reserved_3=Number("<f4"),
        reserved_4=Number("<f4"),
        antenna_gain_h=Number("<f4"),
        antenna_gain_v=Number("<f4"),
        zdr_base=Number("<f4"),
        phidp_rotation=Number("<f4"),
        base_radar_constant=Number("<f4"),
        reserved_5=Number("<f4"),
        power_meter_loss_h=Number("<f4"),
        power_meter_loss_v=Number("<f4"),
        zdr_base_simultaneous=Number("<f4"),
        test_power_h=Number("<f4"),
        test_power_v=Number("<f4"),
        coupler_loss_h=Number("<f4"),
        coupler_loss_v=Number("<f4"),
    ),
    Member("extra", Bytes(), size=REST),
)

SCAN_SEGMENT = Block(
    records.ScanSegment,
    Member("identifier", Number("<u4"), const=0x5AA50002),
    Fixed(
        length=Number("<i4", recomputed=True),
        manual_azimuth=Number("<f4"),
        manual_elevation=Number("<f4"),
        start_azimuth=Number("<f4"),
        start_elevation=Number("<f4"),
        scan_rate=Number("<f4"),
        name=Text(16, _CHARSET_1),
        optimiser_range=Number("<f4"),
        optimiser_height=Number("<f4"),
        optimiser_resolution=Number("<f4"),
        follow_mode=Number("<i4"),
        scan_type=Number("<i4"),
        flags=Number("<u4"),
        volume_number=Number("<u4"),
        sweep_number=Number("<u4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        time_limit=Number("<u4"),
        picture_sweep=Number("<u4"),
        left_limit=Number("<f4"),
        right_limit=Number("<f4"),
        upper_limit=Number("<f4"),
        lower_limit=Number("<f4"),
        step=Number("<f4"),
        listed_sweeps=Number("<u4"),
        filter_break_sweep=Number("<u4"),
        clutter_filter_1=Number("<u4"),
        clutter_filter_2=Number("<u4"),
        project=Text(16, _CHARSET_1),
        fixed_angle=Number("<f4"),
    ),
    Member("extra", Bytes(), size=REST),
)

PROCESSOR_INFO = Block(
    records.ProcessorInfo,
    Member("identifier", Number("<u4"), const=0x5AA50003),
    Fixed(
        length=Number("<i4", recomputed=True),
        polarization=Number("<i4"),
        processing_mode=Number("<u4"),
        pulse_type=Number("<i4"),
        test_type=Number("<i4"),
        cycle_pulses=Number("<u4"),
        clutter_filter=Number("<u4"),
        gates_averaged=Number("<u4"),
        indexed_beam_width=Number("<f4"),
        gate_spacing=Number("<f4"),
        prt=Number("<f4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        range_start=Number("<f4"),
        range_stop=Number("<f4"),
        digitised_gates=Number("<u4"),
        test_power=Number("<f4"),
        reserved_1=Number("<f4"),
        reserved_2=Number("<f4"),
        test_pulse_range=Number("<f4"),
        test_pulse_length=Number("<f4"),
        prt_2=Number("<f4"),
        first_range=Number("<f4"),
    ),
    Member("extra", Bytes(), size=REST),
)

POWER_UPDATE = Block(
    records.PowerUpdate,
    Member("identifier", Number("<u4"), const=0x5AA50004),
    Fixed(length=Number("<i4", recomputed=True), power_h=Number("<f4"), power_v=Number("<f4")),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("extra", Bytes(), size=REST),
)

EVENT_NOTICE = Block(
    records.EventNotice,
    Member("identifier", Number("<u4"), const=0x5AA50005),
    Fixed(length=Number("<i4", recomputed=True), flags=Number("<u4")),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(cause=Number("<i4")),
    Member("extra", Bytes(), size=REST),
)

CALIBRATION = Block(
    records.Calibration,
    Member("identifier", Number("<u4"), const=0x5AA50006),
    Fixed(length=Number("<i4", recomputed=True)),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        noise_v_1=Number("<f4"),
        noise_h_2=Number("<f4"),
        noise_v_2=Number("<f4"),
        noise_h_1=Number("<f4"),
        z_constant_h=Number("<f4"),
        z_constant_v=Number("<f4"),
        zdr_bias=Number("<f4"),
        ldr_bias_h=Number("<f4"),
        ldr_bias_v=Number("<f4"),
        noise_source_h=Number("<f4"),
        noise_source_v=Number("<f4"),
        gain_v_1=Number("<f4"),
        gain_h_2=Number("<f4"),
        gain_v_2=Number("<f4"),
        gain_h_1=Number("<f4"),
        sun_power_v_1=Number("<f4"),
        sun_power_h_2=Number("<f4"),
        sun_power_v_2=Number("<f4"),
        sun_power_h_1=Number("<f4"),
    ),
    Member("extra", Bytes(), size=REST),
)

STREAM_VERSION = Block(
    records.StreamVersion,
    Member("identifier", Number("<u4"), const=0x5AA50007),
    Fixed(
        length=Number("<i4", recomputed=True),
        version=Number("<u4"),
        creator_version=Number("<u4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("extra", Bytes(), size=REST),
)

TRANSMITTER_INFO = Block(
    records.TransmitterInfo,
    Member("identifier", Number("<u4"), const=0x5AA50008),
    Fixed(
        length=Number("<i4", recomputed=True),
        firing=Number("<u4"),
        polarization=Number("<i4"),
        pulse_type=Number("<i4"),
        prt=Number("<f4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(prt_2=Number("<f4")),
    Member("extra", Bytes(), size=REST),
)

TRACK_INFO = Block(
    records.TrackInfo,
    Member("identifier", Number("<u4"), const=0x5AA50009),
    Fixed(
        length=Number("<i4", recomputed=True),
        seconds=Number("<u8"),
        latitude=Number("<f4"),
        longitude=Number("<f4"),
        altitude=Number("<f4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        heading=Number("<f4"),
        vehicle=Text(32, _CHARSET_1),
        remark=Text(32, _CHARSET_1),
        source_number=Number("<u4"),
    ),
    Member("extra", Bytes(), size=REST),
)

ANTENNA_CORRECTION = Block(
    records.AntennaCorrection,
    Member("identifier", Number("<u4"), const=0x5AA5000A),
    Fixed(length=Number("<i4", recomputed=True), azimuth=Number("<i4"), elevation=Number("<i4")),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("extra", Bytes(), size=REST),
)

TRANSMITTER_SAMPLE = Block(
    records.TransmitterSample,
    Member("identifier", Number("<u4"), const=0x5AA5000B),
    Fixed(
        length=Number("<i4", recomputed=True),
        power_h=Number("<f4"),
        power_v=Number("<f4"),
        first_sample=Number("<i4"),
        valid_samples=Number("<i4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("samples", Array("<i2"), size=REST),
)

PHASE_CODE = Block(
    records.PhaseCode,
    Member("identifier", Number("<u4"), const=0x5AA5000C),
    Fixed(length=Number("<i4", recomputed=True), sequence_length=Number("<i4")),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("phases", Array(Interleaved(named={"v": "<f4", "h": "<f4"})), size=REST),
)

CLUTTER_FILTER = Block(
    records.ClutterFilter,
    Member("identifier", Number("<u4"), const=0x5AA5000D),
    Fixed(
        length=Number("<i4", recomputed=True),
        filter_type=Number("<i4"),
        name=Text(64, _CHARSET_1),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        poles=Number("<i4"),
        gain=Number("<f4"),
        b11=Number("<f4"),
        a11=Number("<f4"),
        a21=Number("<f4"),
        b12=Number("<f4"),
        a12=Number("<f4"),
        a22=Number("<f4"),
        b13=Number("<f4"),
        a13=Number("<f4"),
        a23=Number("<f4"),
    ),
    Member("extra", Bytes(), size=REST),
)

ARCHIVER_CONTROL = Block(
    records.ArchiverControl,
    Member("identifier", Number("<u4"), const=0x5AA80001),
    Fixed(
        length=Number("<i4", recomputed=True),
        field_mask=Number("<u8"),
        compression=Number("<i4"),
        quality=Number("<i4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(greatest_height=Number("<f4"), ncp_threshold=Number("<f4")),
    Member("extra", Bytes(), size=REST),
)

FIELD_SCALE = Block(
    records.FieldScale,
    Member("identifier", Number("<u4"), const=0x5AA80002),
    Fixed(
        length=Number("<i4", recomputed=True),
        format=Number("<i4"),
        minimum=Number("<f4"),
        maximum=Number("<f4"),
        bit_position=Number("<i4"),
        type_hint=Number("<i4"),
        field_factor=Number("<i4"),
        data_factor=Number("<i4"),
        data_bias=Number("<i4"),
        name=Text(32, _CHARSET_1),
        units=Text(32, _CHARSET_1),
        description=Text(128, _CHARSET_1),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("extra", Bytes(), size=REST),
)

RAY_EDGES = Block(
    records.RayEdges,
    Fixed(
        azimuth_start=Number("<f4"),
        azimuth_end=Number("<f4"),
        elevation_start=Number("<f4"),
        elevation_end=Number("<f4"),
    ),
)

RAY = Block(
    records.Ray,
    Member("identifier", Number("<u4"), const=0x5AA80003),
    Fixed(
        length=Number("<i4", recomputed=True),
        azimuth=Number("<f4"),
        elevation=Number("<f4"),
        azimuth_width=Number("<f4"),
        elevation_width=Number("<f4"),
        gate_count=Number("<u2", recomputed=True),
        beam_index=Number("<u2"),
        nanoseconds=Number("<u4"),
        seconds=Number("<u8"),
        field_mask=Number("<u8"),
        ray_number=Number("<u4"),
        pulse_count=Number("<u4"),
    ),
    Member("edges", Nested(RAY_EDGES), when=lambda s: s.this.length >= 72),
    Member(
        "extra",
        Bytes(),
        size=Measure(
            "length - here",
            lambda s: s.this.length - s.here,
            sets={"length": lambda s, measured: s.here},
        ),
    ),
    Member(
        "gates",
        Array(
            Interleaved(
                keys=lambda s: [
                    item(s.args["formats"], bit, "formats")
                    for bit in list(range(len(s.args["formats"])))
                    if (rshift_(s.this.field_mask, bit) & 1) == 1
                ],
                cases={0: "<u1", 1: "<u4", 2: "<f4", 3: "<u2"},
            ),
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        ),
    ),
)

FILE_HEADER = Block(
    records.FileHeader,
    Member("identifier", Number("<u4"), const=0x5AA80004),
    Fixed(
        length=Number("<i4", recomputed=True),
        version=Number("<u4"),
        creator_version=Number("<u4"),
        creator=Text(32, _CHARSET_1),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(sweep_table_offset=Number("<u8")),
    Member("extra", Bytes(), size=REST),
)

SWEEP_TABLE = Block(
    records.SweepTable,
    Member("identifier", Number("<u4"), const=0x5AA80005),
    Fixed(length=Number("<i4", recomputed=True), sweep_count=Number("<u4", recomputed=True)),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member(
        "offsets",
        Array(
            "<u8",
            count=Measure(
                "sweep_count",
                lambda s: s.this.sweep_count,
                sets={"sweep_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("extra", Bytes(), size=REST),
)

IWRF_EVENT = Block(
    records.IwrfEvent,
    Member("identifier", Number("<u4"), const=0x77770009),
    Fixed(length=Number("<i4", recomputed=True)),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Partial(
        packet_number=Number("<i8"),
        version=Number("<i4"),
        radar_number=Number("<i4"),
        seconds=Number("<i8"),
        nanoseconds=Number("<i4"),
        reserved=Bytes(20),
        starts_sweep=Number("<i4"),
        ends_sweep=Number("<i4"),
        starts_volume=Number("<i4"),
        ends_volume=Number("<i4"),
        scan_mode=Number("<i4"),
        follow_mode=Number("<i4"),
        volume_number=Number("<i4"),
        sweep_number=Number("<i4"),
        cause=Number("<i4"),
        fixed_angle=Number("<f4"),
        in_transition=Number("<i4"),
    ),
    Member("extra", Bytes(), size=REST),
)

OTHER_BLOCK = Block(
    records.OtherBlock,
    Fixed(identifier=Number("<u4"), length=Number("<i4", recomputed=True)),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("content", Bytes(), size=REST),
)

FILE = Block(
    records.File,
    Member(
        "blocks",
        Stepwise(
            Choice(
                Pick(
                    "block identifier",
                    lambda s: s.peek("<u4", 0),
                    {
                        0x5AA50001: Nested(RADAR_INFO),
                        0x5AA50002: Nested(SCAN_SEGMENT),
                        0x5AA50003: Nested(PROCESSOR_INFO),
                        0x5AA50004: Nested(POWER_UPDATE),
                        0x5AA50005: Nested(EVENT_NOTICE),
                        0x5AA50006: Nested(CALIBRATION),
                        0x5AA50007: Nested(STREAM_VERSION),
                        0x5AA50008: Nested(TRANSMITTER_INFO),
                        0x5AA50009: Nested(TRACK_INFO),
                        0x5AA5000A: Nested(ANTENNA_CORRECTION),
                        0x5AA5000B: Nested(TRANSMITTER_SAMPLE),
                        0x5AA5000C: Nested(PHASE_CODE),
                        0x5AA5000D: Nested(CLUTTER_FILTER),
                        0x5AA80001: Nested(ARCHIVER_CONTROL),
                        0x5AA80002: Nested(FIELD_SCALE),
                        0x5AA80003: Nested(
                            RAY,
                            args={
                                "formats": lambda s: s.args["$items"].previous_by(
                                    "FieldScale",
                                    "format",
                                    "bit_position",
                                    -1,
                                    64,
                                )
                            },
                        ),
                        0x5AA80004: Nested(FILE_HEADER),
                        0x5AA80005: Nested(SWEEP_TABLE),
                        0x77770009: Nested(IWRF_EVENT),
                    },
                    default=Nested(OTHER_BLOCK),
                    looks_ahead=True,
                )
            ),
            least_size=8,
            padded=True,
            tail="trailing",
            resync=lambda s: ((s.peek("<u4", 0) & 0xFFF0FFF0) == 0x5AA00000)
            & ((s.peek("<i4", 4) >= 8) & (s.peek("<i4", 4) <= 4096)),
            salvages=True,
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "chl",
    Nested(FILE),
    recognised_by=lambda s: s.peek("<u4", 0) == 0x5AA80004
    and (s.peek("<i4", 4) >= 48 and s.peek("<i4", 4) <= 4096),
)
