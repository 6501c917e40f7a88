# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Area,
    Array,
    BitField,
    Block,
    Bulk,
    Bytes,
    Charset,
    Choice,
    Codec,
    Compression,
    Extent,
    Fixed,
    Items,
    Measure,
    Member,
    Nested,
    Number,
    Packed,
    Pick,
    Placement,
    Text,
    among,
    choose,
    exactly,
    negate,
)

from . import records

_CHARSET_1 = Charset(("ascii",), b"\x00")
_CHARSET_2 = Charset(("ascii",), b" ")

VOLUME_HEADER = Block(
    records.VolumeHeader,
    Fixed(
        version=Text(9, _CHARSET_1),
        extension=Text(3, _CHARSET_1),
        day=Number(">u4"),
        time=Number(">u4"),
        station=Text(4, _CHARSET_1),
    ),
)

LEGACY_RADIAL = Block(
    records.LegacyRadial,
    Fixed(link_header=Bytes(12), halfwords=Number(">u2"), channel=Number(">u1")),
    Extent(Measure("2432", lambda s: 2432)),
    Member("message_type", Number(">u1"), const=1),
    Fixed(
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
        time=Number(">u4"),
        day=Number(">u2"),
        unambiguous_range=Number(">u2"),
        azimuth=Number(">u2"),
        radial_number=Number(">u2"),
        state=Number(">u2"),
        elevation=Number(">u2"),
        cut_number=Number(">u2"),
        reflectivity_range=Number(">i2"),
        doppler_range=Number(">i2"),
        reflectivity_spacing=Number(">u2"),
        doppler_spacing=Number(">u2"),
        reflectivity_count=Number(">u2", recomputed=True),
        doppler_count=Number(">u2", recomputed=True),
        sector=Number(">u2"),
        calibration=Number(">f4"),
        reflectivity_pointer=Number(">u2", recomputed=True),
        velocity_pointer=Number(">u2", recomputed=True),
        width_pointer=Number(">u2", recomputed=True),
        velocity_step=Number(">u2"),
        pattern_number=Number(">u2"),
        simulator=Bytes(8),
    ),
    Member("playback_pointers", Array(">u2", count=Measure("3", lambda s: 3))),
    Fixed(
        nyquist=Number(">u2"),
        attenuation=Number(">i2"),
        overlay_threshold=Number(">u2"),
        spot_blanking=Number(">u2"),
        spare=Bytes(32),
    ),
    Member(
        "before_reflectivity",
        Bytes(),
        size=Measure(
            "reflectivity_pointer + 28 - here",
            lambda s: s.this.reflectivity_pointer + 28 - s.here,
            sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: (s.this.reflectivity_pointer != 0) & (s.this.reflectivity_count != 0),
        absent=bytes,
    ),
    Member(
        "reflectivity",
        Array(
            ">u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        ),
        when=lambda s: (s.this.reflectivity_pointer != 0) & (s.this.reflectivity_count != 0),
    ),
    Member(
        "before_velocity",
        Bytes(),
        size=Measure(
            "velocity_pointer + 28 - here",
            lambda s: s.this.velocity_pointer + 28 - s.here,
            sets={"velocity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: (s.this.velocity_pointer != 0) & (s.this.doppler_count != 0),
        absent=bytes,
    ),
    Member(
        "velocity",
        Array(
            ">u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        ),
        when=lambda s: (s.this.velocity_pointer != 0) & (s.this.doppler_count != 0),
    ),
    Member(
        "before_width",
        Bytes(),
        size=Measure(
            "width_pointer + 28 - here",
            lambda s: s.this.width_pointer + 28 - s.here,
            sets={"width_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: (s.this.width_pointer != 0) & (s.this.doppler_count != 0),
        absent=bytes,
    ),
    Member(
        "width",
        Array(">u1", count=Measure("doppler_count", lambda s: s.this.doppler_count)),
        when=lambda s: (s.this.width_pointer != 0) & (s.this.doppler_count != 0),
    ),
    Member("padding", Bytes(align=2432), size=REST),
)

STATUS = Block(
    records.Status,
    Fixed(link_header=Bytes(12), halfwords=Number(">u2"), channel=Number(">u1")),
    Extent(Measure("2432", lambda s: 2432)),
    Member("message_type", Number(">u1"), const=2),
    Fixed(
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
        activity=Number(">u2"),
        operability=Number(">u2"),
        control=Number(">u2"),
        power_supply=Number(">u2"),
        transmitter_power=Number(">u2"),
        correction_h=Number(">i2"),
        moments_enabled=Number(">u2"),
        pattern_number=Number(">i2"),
        authorization=Number(">u2"),
        build=Number(">u2"),
        operational_mode=Number(">u2"),
        super_resolution=Number(">u2"),
        clutter_mitigation=Number(">u2"),
        scan_flags=Number(">u2"),
        alarm_summary=Number(">u2"),
        acknowledgment=Number(">u2"),
        channel_control=Number(">u2"),
        spot_blanking=Number(">u2"),
        bypass_map_day=Number(">u2"),
        bypass_map_time=Number(">u2"),
        filter_map_day=Number(">u2"),
        filter_map_time=Number(">u2"),
        correction_v=Number(">i2"),
        transition_power=Number(">u2"),
        remote_monitoring=Number(">u2"),
        performance_check=Number(">u2"),
    ),
    Member("alarms", Array(">u2", count=Measure("14", lambda s: 14))),
    Member("processing_options", Number(">u2"), when=lambda s: s.this.halfwords >= 68),
    Member("spare", Bytes(34), when=lambda s: s.this.halfwords >= 68, absent=bytes),
    Member("downloaded_pattern", Number(">u2"), when=lambda s: s.this.halfwords >= 68),
    Member("status_version", Number(">u2"), when=lambda s: s.this.halfwords >= 68),
    Member("padding", Bytes(align=2432), size=REST),
)

CONSOLE_MESSAGE = Block(
    records.ConsoleMessage,
    Fixed(
        link_header=Bytes(12),
        halfwords=Number(">u2"),
        channel=Number(">u1"),
        message_type=Number(">u1"),
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
        length=Number(">u2", recomputed=True),
    ),
    Extent(Measure("2432", lambda s: 2432)),
    Member(
        "words",
        Text(None, _CHARSET_1),
        size=Measure(
            "length",
            lambda s: s.this.length,
            sets={"length": lambda s, measured: measured},
        ),
    ),
    Member("padding", Bytes(align=2432), size=REST),
)

CUT = Block(
    records.Cut,
    Fixed(
        elevation=Number(">u2"),
        phase_coding=Number(">u1"),
        waveform=Number(">u1"),
        super_resolution=Number(">u1"),
        surveillance_prf=Number(">u1"),
        surveillance_pulses=Number(">u2"),
        azimuth_rate=Number(">i2"),
        reflectivity_threshold=Number(">i2"),
        velocity_threshold=Number(">i2"),
        width_threshold=Number(">i2"),
        zdr_threshold=Number(">i2"),
        phase_threshold=Number(">i2"),
        correlation_threshold=Number(">i2"),
        edge_1=Number(">u2"),
        doppler_prf_1=Number(">u2"),
        doppler_pulses_1=Number(">u2"),
    ),
    Member("is_sails", BitField(">u2", low=0, width=1)),
    Member("sails_number", BitField(">u2", low=1, width=3)),
    Member("is_mrle", BitField(">u2", low=4, width=1)),
    Member("mrle_number", BitField(">u2", low=5, width=3)),
    Member("spare_bit", BitField(">u2", low=8, width=1)),
    Member("is_mpda", BitField(">u2", low=9, width=1)),
    Member("is_base_tilt", BitField(">u2", low=10, width=1)),
    Member("spare_bits", BitField(">u2", low=11, width=5, is_last=True)),
    Fixed(
        edge_2=Number(">u2"),
        doppler_prf_2=Number(">u2"),
        doppler_pulses_2=Number(">u2"),
        elevation_correction=Number(">u2"),
        edge_3=Number(">u2"),
        doppler_prf_3=Number(">u2"),
        doppler_pulses_3=Number(">u2"),
        reserved=Bytes(2),
    ),
)

PATTERN = Block(
    records.Pattern,
    Fixed(
        link_header=Bytes(12),
        halfwords=Number(">u2"),
        channel=Number(">u1"),
        message_type=Number(">u1"),
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
        pattern_halfwords=Number(">u2"),
        pattern_type=Number(">u2"),
        pattern_number=Number(">u2"),
        cut_count=Number(">u2", recomputed=True),
        version=Number(">u1"),
        clutter_map_group=Number(">u1"),
        velocity_step=Number(">u1"),
        pulse=Number(">u1"),
        reserved_1=Bytes(4),
    ),
    Extent(Measure("2432", lambda s: 2432)),
    Member("sequence_cuts", BitField(">u2", low=0, width=5)),
    Member("most_sails", BitField(">u2", low=5, width=2)),
    Member("sequence_spare", BitField(">u2", low=7, width=6)),
    Member("in_sequence", BitField(">u2", low=13, width=1)),
    Member("is_shortened", BitField(">u2", low=14, width=1)),
    Member("sequence_top_bit", BitField(">u2", low=15, width=1, is_last=True)),
    Member("has_sails", BitField(">u2", low=0, width=1)),
    Member("sails_count", BitField(">u2", low=1, width=3)),
    Member("has_mrle", BitField(">u2", low=4, width=1)),
    Member("mrle_count", BitField(">u2", low=5, width=3)),
    Member("supplement_spare", BitField(">u2", low=8, width=2)),
    Member("has_mpda_cuts", BitField(">u2", low=10, width=1)),
    Member("is_mpda", BitField(">u2", low=11, width=1)),
    Member("has_base_tilt", BitField(">u2", low=12, width=1)),
    Member("base_tilt_count", BitField(">u2", low=13, width=3, is_last=True)),
    Fixed(reserved_2=Bytes(2)),
    Member(
        "cuts",
        Items(
            Nested(CUT),
            least_size=46,
            count=Measure(
                "cut_count",
                lambda s: s.this.cut_count,
                sets={"cut_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("padding", Bytes(align=2432), size=REST),
)

ADAPTATION = Block(
    records.Adaptation,
    Fixed(link_header=Bytes(12), halfwords=Number(">u2"), channel=Number(">u1")),
    Extent(Measure("2432", lambda s: 2432)),
    Member("message_type", Number(">u1"), const=18),
    Fixed(
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
    ),
    Member("segment_number", Number(">u2"), const=1),
    Fixed(
        file_name=Text(12, _CHARSET_1),
        file_format=Text(4, _CHARSET_1),
        revision=Text(4, _CHARSET_1),
        changed_on=Text(12, _CHARSET_1),
        changed_at=Text(12, _CHARSET_1),
        settings_1=Bytes(1048),
        frequency=Number(">u4"),
        settings_2=Bytes(36),
        beam_width=Number(">f4"),
        antenna_gain=Number(">f4"),
        settings_3=Bytes(124),
        short_pulse=Number(">u4"),
        long_pulse=Number(">u4"),
    ),
    Member("settings_4", Bytes(align=2432), size=REST),
)

SIZED_MESSAGE = Block(
    records.SizedMessage,
    Fixed(link_header=Bytes(12), halfwords=Number(">u2", recomputed=True), channel=Number(">u1")),
    Extent(
        Measure(
            "12 + 2 * halfwords",
            lambda s: 12 + 2 * s.this.halfwords,
            sets={"halfwords": lambda s, measured: exactly(measured - 12, 2)},
        )
    ),
    Member("message_type", Number(">u1"), const=29),
    Fixed(
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
    ),
    Member("content", Bytes(), size=REST),
)

NO_BLOCK = Block(records.NoBlock, Member("pointer", Number(">u4"), const=0))

VOLUME_BLOCK = Block(
    records.VolumeBlock,
    Member("tag", Text(4, _CHARSET_1), const="RVOL"),
    Fixed(
        length=Number(">u2", recomputed=True),
        major_version=Number(">u1"),
        minor_version=Number(">u1"),
        latitude=Number(">f4"),
        longitude=Number(">f4"),
        site_height=Number(">i2"),
        tower_height=Number(">u2"),
        calibration=Number(">f4"),
        power_h=Number(">f4"),
        power_v=Number(">f4"),
        system_zdr=Number(">f4"),
        system_phase=Number(">f4"),
        pattern_number=Number(">u2"),
        processing=Number(">u2"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("zdr_bias", Number(">u2"), when=lambda s: s.this.length >= 52),
    Member("spare", Bytes(6), when=lambda s: s.this.length >= 52, absent=bytes),
    Member("extra", Bytes(), size=REST),
)

ELEVATION_BLOCK = Block(
    records.ElevationBlock,
    Member("tag", Text(4, _CHARSET_1), const="RELV"),
    Fixed(
        length=Number(">u2", recomputed=True),
        attenuation=Number(">i2"),
        calibration=Number(">f4"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("extra", Bytes(), size=REST),
)

RADIAL_BLOCK = Block(
    records.RadialBlock,
    Member("tag", Text(4, _CHARSET_1), const="RRAD"),
    Fixed(
        length=Number(">u2", recomputed=True),
        unambiguous_range=Number(">u2"),
        noise_h=Number(">f4"),
        noise_v=Number(">f4"),
        nyquist=Number(">u2"),
        flags=Number(">u2"),
    ),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    Member("calibration_h", Number(">f4"), when=lambda s: s.this.length >= 28),
    Member("calibration_v", Number(">f4"), when=lambda s: s.this.length >= 28),
    Member("extra", Bytes(), size=REST),
)

MOMENT = Block(
    records.Moment,
    Member("kind", Text(1, _CHARSET_1), const="D"),
    Fixed(
        name=Text(3, _CHARSET_2),
        reserved=Number(">u4"),
        gate_count=Number(">u2", recomputed=True),
        first_range=Number(">i2"),
        gate_spacing=Number(">u2"),
        overlay_threshold=Number(">u2"),
        snr_threshold=Number(">i2"),
        recombined=Number(">u1"),
        word_size=Number(">u1"),
        scale=Number(">f4"),
        offset=Number(">f4"),
    ),
    Member(
        "gates",
        Array(
            Pick("bits in a gate", lambda s: s.this.word_size, {8: ">u1", 16: ">u2"}),
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        ),
    ),
)

CLUTTER_MOMENT = Block(
    records.ClutterMoment,
    Member("kind", Text(1, _CHARSET_1), const="D"),
    Member("name", Text(3, _CHARSET_1), const="CFP"),
    Fixed(
        reserved=Number(">u4"),
        gate_count=Number(">u2", recomputed=True),
        first_range=Number(">i2"),
        gate_spacing=Number(">u2"),
        overlay_threshold=Number(">u2"),
        snr_threshold=Number(">i2"),
        recombined=Number(">u1"),
        word_size=Number(">u1"),
        scale=Number(">f4"),
        offset=Number(">f4"),
    ),
    Member(
        "gates",
        Array(
            Pick("bits in a gate", lambda s: s.this.word_size, {8: ">u1", 16: ">u2"}),
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        ),
    ),
)

FLOAT_MOMENT = Block(
    records.FloatMoment,
    Member("kind", Text(1, _CHARSET_1), const="D"),
    Fixed(
        name=Text(3, _CHARSET_2),
        reserved=Number(">u4"),
        gate_count=Number(">u2", recomputed=True),
        first_range=Number(">i2"),
        gate_spacing=Number(">u2"),
        overlay_threshold=Number(">u2"),
        snr_threshold=Number(">i2"),
        recombined=Number(">u1"),
    ),
    Member("word_size", Number(">u1"), const=32),
    Member("scale", Number(">u4"), const=0),
    Fixed(offset=Number(">f4")),
    Member(
        "gates",
        Array(
            ">f4",
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        ),
    ),
)

OTHER_BLOCK = Block(
    records.OtherBlock,
    Fixed(kind=Text(1, _CHARSET_1), name=Text(3, _CHARSET_1)),
    Member("content", Bytes(), size=REST),
)

SLOT = Block(
    records.Slot,
    Fixed(pointer=Number(">u4", recomputed=True)),
    Member(
        "block",
        Choice(
            Pick(
                "data block",
                lambda s: choose(
                    (s.peek("S1", 0) == "D") & (s.peek(">u4", 20) != 0),
                    choose(
                        negate(among(s.peek(">u1", 19), (8, 16))),
                        0,
                        choose(s.peek("S3", 1) == "CFP", 5, 4),
                    ),
                    choose(
                        (s.peek("S1", 0) == "D") & (s.peek(">u1", 19) == 32),
                        6,
                        choose(
                            s.peek("S4", 0) == "RVOL",
                            1,
                            choose(
                                s.peek("S4", 0) == "RELV",
                                2,
                                choose(s.peek("S4", 0) == "RRAD", 3, 0),
                            ),
                        ),
                    ),
                ),
                {
                    1: Nested(VOLUME_BLOCK),
                    2: Nested(ELEVATION_BLOCK),
                    3: Nested(RADIAL_BLOCK),
                    4: Nested(MOMENT),
                    5: Nested(CLUTTER_MOMENT),
                    6: Nested(FLOAT_MOMENT),
                },
                default=Nested(OTHER_BLOCK),
                looks_ahead=True,
            )
        ),
        placement=Placement(
            Measure(
                "pointer + 28",
                lambda s: s.this.pointer + 28,
                sets={"pointer": lambda s, measured: measured - 28},
            ),
            lambda s: "gap",
            gap="after_block",
        ),
    ),
)

RADIAL = Block(
    records.Radial,
    Fixed(link_header=Bytes(12), halfwords=Number(">u2", recomputed=True), channel=Number(">u1")),
    Extent(
        Measure(
            "12 + 2 * halfwords",
            lambda s: 12 + 2 * s.this.halfwords,
            sets={"halfwords": lambda s, measured: exactly(measured - 12, 2)},
        )
    ),
    Member("message_type", Number(">u1"), const=31),
    Fixed(
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
        station=Text(4, _CHARSET_1),
        time=Number(">u4"),
        day=Number(">u2"),
        radial_number=Number(">u2"),
        azimuth=Number(">f4"),
        compression=Number(">u1"),
        spare=Number(">u1"),
        radial_length=Number(">u2", recomputed=True),
        azimuth_spacing=Number(">u1"),
        state=Number(">u1"),
        cut_number=Number(">u1"),
        sector=Number(">u1"),
        elevation=Number(">f4"),
        spot_blanking=Number(">u1"),
        azimuth_indexing=Number(">u1"),
        block_count=Number(">u2", recomputed=True),
    ),
    Member(
        "slots",
        Items(
            Choice(
                Pick(
                    "pointer",
                    lambda s: choose(s.peek(">u4", 0) == 0, 0, 1),
                    {0: Nested(NO_BLOCK), 1: Nested(SLOT)},
                    looks_ahead=True,
                )
            ),
            least_size=4,
            count=Measure(
                "block_count",
                lambda s: s.this.block_count,
                sets={"block_count": lambda s, measured: measured},
            ),
            extent=lambda s: 4,
        ),
    ),
    Area(
        "gap",
        Measure(
            "remaining",
            lambda s: s.remaining,
            sets={
                "radial_length": lambda s, measured: s.this.radial_length
                if s.here == 12 + 2 * s.this.halfwords else s.here - 28
            },
        ),
        align=2,
    ),
)

BZIP2_BLOCKS = Block(
    records.Bzip2Blocks,
    Member(
        "content",
        Packed("content", Array(">u1"), Compression("bzip2"), "content_stream", is_sized=True),
        size=REST,
    ),
)

ZLIB_BLOCKS = Block(
    records.ZlibBlocks,
    Member(
        "content",
        Packed("content", Array(">u1"), Compression("zlib"), "content_stream", is_sized=True),
        size=REST,
    ),
)

UNPACKED_BLOCKS = Block(
    records.UnpackedBlocks,
    Member("content", Array(">u1"), size=REST),
    Member("padding", Bytes(align=2), size=Measure("-here % 2", lambda s: -s.here % 2)),
)

COMPRESSED_RADIAL = Block(
    records.CompressedRadial,
    Fixed(link_header=Bytes(12), halfwords=Number(">u2", recomputed=True), channel=Number(">u1")),
    Extent(
        Measure(
            "12 + 2 * halfwords",
            lambda s: 12 + 2 * s.this.halfwords,
            sets={"halfwords": lambda s, measured: exactly(measured - 12, 2)},
        )
    ),
    Member("message_type", Number(">u1"), const=31),
    Fixed(
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
        station=Text(4, _CHARSET_1),
        time=Number(">u4"),
        day=Number(">u2"),
        radial_number=Number(">u2"),
        azimuth=Number(">f4"),
        compression=Number(">u1"),
        spare=Number(">u1"),
        radial_length=Number(">u2"),
        azimuth_spacing=Number(">u1"),
        state=Number(">u1"),
        cut_number=Number(">u1"),
        sector=Number(">u1"),
        elevation=Number(">f4"),
        spot_blanking=Number(">u1"),
        azimuth_indexing=Number(">u1"),
        block_count=Number(">u2", recomputed=True),
    ),
    Member(
        "pointers",
        Array(
            ">u4",
            count=Measure(
                "block_count",
                lambda s: s.this.block_count,
                sets={"block_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "unused",
        Bytes(),
        size=Measure(
            (
                "0 if peek(u32, 0) != 0 else 4 if peek(u32, 4) != 0 else 8 if peek(u32, 8) != 0 "
                "else 12 if peek(u32, 12) != 0 else 16 if peek(u32, 16) != 0 else 20 if peek(u32, "
                "20) != 0 else 24 if peek(u32, 24) != 0 else 28"
            ),
            lambda s: choose(
                s.peek(">u4", 0) != 0,
                0,
                choose(
                    s.peek(">u4", 4) != 0,
                    4,
                    choose(
                        s.peek(">u4", 8) != 0,
                        8,
                        choose(
                            s.peek(">u4", 12) != 0,
                            12,
                            choose(
                                s.peek(">u4", 16) != 0,
                                16,
                                choose(
                                    s.peek(">u4", 20) != 0,
                                    20,
                                    choose(s.peek(">u4", 24) != 0, 24, 28),
                                ),
                            ),
                        ),
                    ),
                ),
            ),
        ),
    ),
    Member(
        "blocks",
        Choice(
            Pick(
                "compression",
                lambda s: s.this.compression,
                {1: Nested(BZIP2_BLOCKS), 2: Nested(ZLIB_BLOCKS)},
                default=Nested(UNPACKED_BLOCKS),
            )
        ),
    ),
)

LONG_MESSAGE = Block(
    records.LongMessage,
    Fixed(link_header=Bytes(12)),
    Member("halfwords", Number(">u2"), const=65535),
    Fixed(
        channel=Number(">u1"),
        message_type=Number(">u1"),
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        length=Number(">u4", recomputed=True),
    ),
    Extent(
        Measure(
            "12 + length",
            lambda s: 12 + s.this.length,
            sets={"length": lambda s, measured: measured - 12},
        )
    ),
    Member("content", Bytes(), size=REST),
)

OTHER_MESSAGE = Block(
    records.OtherMessage,
    Fixed(
        link_header=Bytes(12),
        halfwords=Number(">u2"),
        channel=Number(">u1"),
        message_type=Number(">u1"),
        sequence_number=Number(">u2"),
        sent_day=Number(">u2"),
        sent_time=Number(">u4"),
        segment_count=Number(">u2"),
        segment_number=Number(">u2"),
    ),
    Extent(Measure("2432", lambda s: 2432)),
    Member("content", Bytes(align=2432), size=REST),
)

RECORD_CONTENT = Block(
    records.RecordContent,
    Member(
        "messages",
        Items(
            Choice(
                Pick(
                    "message type",
                    lambda s: choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    {
                        1: Nested(LEGACY_RADIAL),
                        2: Nested(STATUS),
                        4: Nested(CONSOLE_MESSAGE),
                        5: Nested(PATTERN),
                        7: Nested(PATTERN),
                        10: Nested(CONSOLE_MESSAGE),
                        18: Nested(ADAPTATION),
                        29: Nested(SIZED_MESSAGE),
                        31: Nested(RADIAL),
                        131: Nested(COMPRESSED_RADIAL),
                        255: Nested(LONG_MESSAGE),
                    },
                    default=Nested(OTHER_MESSAGE),
                    looks_ahead=True,
                )
            ),
            least_size=28,
            extent=lambda s: choose(
                among(
                    choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    (255,),
                ),
                12 + s.peek(">u4", 24),
                choose(
                    among(
                        choose(
                            s.peek(">u2", 12) == 0,
                            0,
                            choose(
                                (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                255,
                                choose(
                                    s.peek(">u1", 15) == 31,
                                    choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                    choose(
                                        among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                        0,
                                        choose(
                                            among(s.peek(">u1", 15), (4, 10))
                                            & (s.peek(">u2", 28) > 2400),
                                            0,
                                            choose(
                                                (s.peek(">u1", 15) == 18)
                                                & (
                                                    (s.peek(">u2", 26) != 1)
                                                    | ((s.peek(">u1", 14) & 8) == 0)
                                                ),
                                                0,
                                                choose(
                                                    s.peek(">u1", 15) > 33,
                                                    0,
                                                    s.peek(">u1", 15),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                        (131,),
                    ),
                    12 + 2 * s.peek(">u2", 12),
                    choose(
                        among(
                            choose(
                                s.peek(">u2", 12) == 0,
                                0,
                                choose(
                                    (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                    255,
                                    choose(
                                        s.peek(">u1", 15) == 31,
                                        choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                        choose(
                                            among(s.peek(">u1", 15), (5, 7))
                                            & (s.peek(">u2", 34) > 51),
                                            0,
                                            choose(
                                                among(s.peek(">u1", 15), (4, 10))
                                                & (s.peek(">u2", 28) > 2400),
                                                0,
                                                choose(
                                                    (s.peek(">u1", 15) == 18)
                                                    & (
                                                        (s.peek(">u2", 26) != 1)
                                                        | ((s.peek(">u1", 14) & 8) == 0)
                                                    ),
                                                    0,
                                                    choose(
                                                        s.peek(">u1", 15) > 33,
                                                        0,
                                                        s.peek(">u1", 15),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                            (31,),
                        ),
                        12 + 2 * s.peek(">u2", 12),
                        choose(
                            among(
                                choose(
                                    s.peek(">u2", 12) == 0,
                                    0,
                                    choose(
                                        (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                        255,
                                        choose(
                                            s.peek(">u1", 15) == 31,
                                            choose(
                                                negate(among(s.peek(">u1", 44), (1, 2))),
                                                31,
                                                131,
                                            ),
                                            choose(
                                                among(s.peek(">u1", 15), (5, 7))
                                                & (s.peek(">u2", 34) > 51),
                                                0,
                                                choose(
                                                    among(s.peek(">u1", 15), (4, 10))
                                                    & (s.peek(">u2", 28) > 2400),
                                                    0,
                                                    choose(
                                                        (s.peek(">u1", 15) == 18)
                                                        & (
                                                            (s.peek(">u2", 26) != 1)
                                                            | ((s.peek(">u1", 14) & 8) == 0)
                                                        ),
                                                        0,
                                                        choose(
                                                            s.peek(">u1", 15) > 33,
                                                            0,
                                                            s.peek(">u1", 15),
                                                        ),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                                (29,),
                            ),
                            12 + 2 * s.peek(">u2", 12),
                            2432,
                        ),
                    ),
                ),
            ),
        ),
        size=REST,
    ),
)

COMPRESSED_RECORD = Block(
    records.CompressedRecord,
    Fixed(control=Number(">i4", recomputed=True)),
    Extent(
        Measure(
            "4 + abs(control)",
            lambda s: 4 + abs(s.this.control),
            sets={
                "control": lambda s, measured: -(measured - 4)
                if s.this.control < 0 else measured - 4
            },
        )
    ),
    Member(
        "content",
        Packed(
            "content",
            Nested(RECORD_CONTENT),
            Compression("bzip2"),
            "content_stream",
            is_sized=True,
        ),
        size=REST,
    ),
)

ARCHIVE = Block(
    records.Archive,
    Member("header", Nested(VOLUME_HEADER)),
    Member(
        "records",
        Bulk(
            Nested(COMPRESSED_RECORD),
            least_size=4,
            extent=lambda s: 4 + abs(s.peek(">i4", 0)),
            padded=True,
            tail="trailing",
            resync=lambda s: (s.peek("S3", 4) == "BZh") & (s.peek("S6", 8) == "1AY&SY"),
        ),
        size=REST,
    ),
)

PLAIN_ARCHIVE = Block(
    records.PlainArchive,
    Member("header", Nested(VOLUME_HEADER)),
    Member(
        "messages",
        Bulk(
            Choice(
                Pick(
                    "message type",
                    lambda s: choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    {
                        1: Nested(LEGACY_RADIAL),
                        2: Nested(STATUS),
                        4: Nested(CONSOLE_MESSAGE),
                        5: Nested(PATTERN),
                        7: Nested(PATTERN),
                        10: Nested(CONSOLE_MESSAGE),
                        18: Nested(ADAPTATION),
                        29: Nested(SIZED_MESSAGE),
                        31: Nested(RADIAL),
                        131: Nested(COMPRESSED_RADIAL),
                        255: Nested(LONG_MESSAGE),
                    },
                    default=Nested(OTHER_MESSAGE),
                    looks_ahead=True,
                )
            ),
            least_size=28,
            extent=lambda s: choose(
                among(
                    choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    (255,),
                ),
                12 + s.peek(">u4", 24),
                choose(
                    among(
                        choose(
                            s.peek(">u2", 12) == 0,
                            0,
                            choose(
                                (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                255,
                                choose(
                                    s.peek(">u1", 15) == 31,
                                    choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                    choose(
                                        among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                        0,
                                        choose(
                                            among(s.peek(">u1", 15), (4, 10))
                                            & (s.peek(">u2", 28) > 2400),
                                            0,
                                            choose(
                                                (s.peek(">u1", 15) == 18)
                                                & (
                                                    (s.peek(">u2", 26) != 1)
                                                    | ((s.peek(">u1", 14) & 8) == 0)
                                                ),
                                                0,
                                                choose(
                                                    s.peek(">u1", 15) > 33,
                                                    0,
                                                    s.peek(">u1", 15),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                        (131,),
                    ),
                    12 + 2 * s.peek(">u2", 12),
                    choose(
                        among(
                            choose(
                                s.peek(">u2", 12) == 0,
                                0,
                                choose(
                                    (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                    255,
                                    choose(
                                        s.peek(">u1", 15) == 31,
                                        choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                        choose(
                                            among(s.peek(">u1", 15), (5, 7))
                                            & (s.peek(">u2", 34) > 51),
                                            0,
                                            choose(
                                                among(s.peek(">u1", 15), (4, 10))
                                                & (s.peek(">u2", 28) > 2400),
                                                0,
                                                choose(
                                                    (s.peek(">u1", 15) == 18)
                                                    & (
                                                        (s.peek(">u2", 26) != 1)
                                                        | ((s.peek(">u1", 14) & 8) == 0)
                                                    ),
                                                    0,
                                                    choose(
                                                        s.peek(">u1", 15) > 33,
                                                        0,
                                                        s.peek(">u1", 15),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                            (31,),
                        ),
                        12 + 2 * s.peek(">u2", 12),
                        choose(
                            among(
                                choose(
                                    s.peek(">u2", 12) == 0,
                                    0,
                                    choose(
                                        (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                        255,
                                        choose(
                                            s.peek(">u1", 15) == 31,
                                            choose(
                                                negate(among(s.peek(">u1", 44), (1, 2))),
                                                31,
                                                131,
                                            ),
                                            choose(
                                                among(s.peek(">u1", 15), (5, 7))
                                                & (s.peek(">u2", 34) > 51),
                                                0,
                                                choose(
                                                    among(s.peek(">u1", 15), (4, 10))
                                                    & (s.peek(">u2", 28) > 2400),
                                                    0,
                                                    choose(
                                                        (s.peek(">u1", 15) == 18)
                                                        & (
                                                            (s.peek(">u2", 26) != 1)
                                                            | ((s.peek(">u1", 14) & 8) == 0)
                                                        ),
                                                        0,
                                                        choose(
                                                            s.peek(">u1", 15) > 33,
                                                            0,
                                                            s.peek(">u1", 15),
                                                        ),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                                (29,),
                            ),
                            12 + 2 * s.peek(">u2", 12),
                            2432,
                        ),
                    ),
                ),
            ),
            tail="trailing",
            last=lambda s: ((s.peek(">u1", 15) == 31) & (s.peek(">u1", 49) == 4))
            | ((s.peek(">u1", 15) == 1) & (s.peek(">u2", 40) == 4)),
            resync=lambda s: (
                (s.peek(">u1", 15) == 31) & (s.peek("S4", 28 + s.peek(">u4", 60)) == "RVOL")
            )
            | (
                (s.peek(">u1", 15) == 1)
                & (s.peek(">u2", 12) == 1208)
                & (s.peek(">u4", 24) == 0x10001)
            ),
        ),
        size=REST,
    ),
)

CHUNK = Block(
    records.Chunk,
    Member(
        "records",
        Bulk(
            Nested(COMPRESSED_RECORD),
            least_size=4,
            extent=lambda s: 4 + abs(s.peek(">i4", 0)),
            padded=True,
            tail="trailing",
            resync=lambda s: (s.peek("S3", 4) == "BZh") & (s.peek("S6", 8) == "1AY&SY"),
        ),
        size=REST,
    ),
)

PLAIN_CHUNK = Block(
    records.PlainChunk,
    Member(
        "messages",
        Bulk(
            Choice(
                Pick(
                    "message type",
                    lambda s: choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    {
                        1: Nested(LEGACY_RADIAL),
                        2: Nested(STATUS),
                        4: Nested(CONSOLE_MESSAGE),
                        5: Nested(PATTERN),
                        7: Nested(PATTERN),
                        10: Nested(CONSOLE_MESSAGE),
                        18: Nested(ADAPTATION),
                        29: Nested(SIZED_MESSAGE),
                        31: Nested(RADIAL),
                        131: Nested(COMPRESSED_RADIAL),
                        255: Nested(LONG_MESSAGE),
                    },
                    default=Nested(OTHER_MESSAGE),
                    looks_ahead=True,
                )
            ),
            least_size=28,
            extent=lambda s: choose(
                among(
                    choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    (255,),
                ),
                12 + s.peek(">u4", 24),
                choose(
                    among(
                        choose(
                            s.peek(">u2", 12) == 0,
                            0,
                            choose(
                                (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                255,
                                choose(
                                    s.peek(">u1", 15) == 31,
                                    choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                    choose(
                                        among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                        0,
                                        choose(
                                            among(s.peek(">u1", 15), (4, 10))
                                            & (s.peek(">u2", 28) > 2400),
                                            0,
                                            choose(
                                                (s.peek(">u1", 15) == 18)
                                                & (
                                                    (s.peek(">u2", 26) != 1)
                                                    | ((s.peek(">u1", 14) & 8) == 0)
                                                ),
                                                0,
                                                choose(
                                                    s.peek(">u1", 15) > 33,
                                                    0,
                                                    s.peek(">u1", 15),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                        (131,),
                    ),
                    12 + 2 * s.peek(">u2", 12),
                    choose(
                        among(
                            choose(
                                s.peek(">u2", 12) == 0,
                                0,
                                choose(
                                    (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                    255,
                                    choose(
                                        s.peek(">u1", 15) == 31,
                                        choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                        choose(
                                            among(s.peek(">u1", 15), (5, 7))
                                            & (s.peek(">u2", 34) > 51),
                                            0,
                                            choose(
                                                among(s.peek(">u1", 15), (4, 10))
                                                & (s.peek(">u2", 28) > 2400),
                                                0,
                                                choose(
                                                    (s.peek(">u1", 15) == 18)
                                                    & (
                                                        (s.peek(">u2", 26) != 1)
                                                        | ((s.peek(">u1", 14) & 8) == 0)
                                                    ),
                                                    0,
                                                    choose(
                                                        s.peek(">u1", 15) > 33,
                                                        0,
                                                        s.peek(">u1", 15),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                            (31,),
                        ),
                        12 + 2 * s.peek(">u2", 12),
                        choose(
                            among(
                                choose(
                                    s.peek(">u2", 12) == 0,
                                    0,
                                    choose(
                                        (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                                        255,
                                        choose(
                                            s.peek(">u1", 15) == 31,
                                            choose(
                                                negate(among(s.peek(">u1", 44), (1, 2))),
                                                31,
                                                131,
                                            ),
                                            choose(
                                                among(s.peek(">u1", 15), (5, 7))
                                                & (s.peek(">u2", 34) > 51),
                                                0,
                                                choose(
                                                    among(s.peek(">u1", 15), (4, 10))
                                                    & (s.peek(">u2", 28) > 2400),
                                                    0,
                                                    choose(
                                                        (s.peek(">u1", 15) == 18)
                                                        & (
                                                            (s.peek(">u2", 26) != 1)
                                                            | ((s.peek(">u1", 14) & 8) == 0)
                                                        ),
                                                        0,
                                                        choose(
                                                            s.peek(">u1", 15) > 33,
                                                            0,
                                                            s.peek(">u1", 15),
                                                        ),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                                (29,),
                            ),
                            12 + 2 * s.peek(">u2", 12),
                            2432,
                        ),
                    ),
                ),
            ),
            tail="trailing",
            last=lambda s: ((s.peek(">u1", 15) == 31) & (s.peek(">u1", 49) == 4))
            | ((s.peek(">u1", 15) == 1) & (s.peek(">u2", 40) == 4)),
            resync=lambda s: (
                (s.peek(">u1", 15) == 31) & (s.peek("S4", 28 + s.peek(">u4", 60)) == "RVOL")
            )
            | (
                (s.peek(">u1", 15) == 1)
                & (s.peek(">u2", 12) == 1208)
                & (s.peek(">u4", 24) == 0x10001)
            ),
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "nexrad",
    Choice(
        Pick(
            "kind of file",
            lambda s: (1 if s.peek("S3", 28) == "BZh" or s.peek("S6", 32) == "1AY&SY" else 2)
            if s.peek("S4", 0) in ("AR2V", "ARCH") else 3
            if s.peek("S3", 4) == "BZh" or s.peek("S6", 8) == "1AY&SY" else 4,
            {
                1: Nested(ARCHIVE),
                2: Nested(PLAIN_ARCHIVE),
                3: Nested(CHUNK),
                4: Nested(PLAIN_CHUNK),
            },
            looks_ahead=True,
        )
    ),
    recognised_by=lambda s: s.peek("S4", 0) == "AR2V"
    or s.peek("S8", 0) == "ARCHIVE2"
    or (s.peek("S3", 4) == "BZh" and s.peek("S6", 8) == "1AY&SY")
    or (s.peek(">u1", 15) == 31 and s.peek("S4", 28 + s.peek(">u4", 60)) == "RVOL")
    or (
        s.peek(">u2", 12) == 1208
        and s.peek(">u1", 14) in (0, 1, 2, 8, 9, 10)
        and s.peek(">u1", 15) in (1, 15)
        and (
            s.peek(">u2", 26) >= 1
            and s.peek(">u2", 26) <= s.peek(">u2", 24)
            and s.peek(">u2", 24) <= 134
        )
        and s.peek(">u4", 20) < 86400000
    ),
)
