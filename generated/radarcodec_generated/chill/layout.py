# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Area,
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
    Partial,
    Pick,
    Placement,
    Text,
    among,
    choose,
    exactly,
    quotient,
    smaller,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8",), b"\x00")
_CHARSET_2 = Charset(("utf-8",), b" ")

HOUSEKEEPING = Block(
    records.Housekeeping,
    Fixed(
        azimuth=Number("<i2"),
        elevation=Number("<i2"),
        ray_number=Number("<u2"),
        hour=Number("<i2"),
        minute=Number("<i2"),
        second=Number("<i2"),
        tenths=Number("<i2"),
        antenna_status=Number("<u2"),
        year=Number("<i2"),
        month=Number("<i2"),
        day=Number("<i2"),
        volume_number=Number("<i2"),
        sweep_number=Number("<i2"),
    ),
    Partial(
        programmed_azimuth=Number("<i2"),
        programmed_elevation=Number("<i2"),
        clockwise_limit=Number("<i2"),
        anticlockwise_limit=Number("<i2"),
        prt=Number("<i2"),
        sweep_rate=Number("<i2"),
        hits=Number("<i2"),
        scan_mode=Number("<i2"),
        pulse_length=Number("<i2"),
        gate_spacing=Number("<i2"),
        transmit_gate=Number("<i2"),
        maximum_top=Number("<i2"),
        elevation_up=Number("<i2"),
        elevation_down=Number("<i2"),
        bypass=Number("<u1"),
        step_optimizer=Number("<u1"),
        optimizer_range=Number("<i2"),
        optimizer_height=Number("<i2"),
        optimizer_resolution=Number("<i2"),
        filtered_gates=Number("<i2"),
        filter_number=Number("<i2"),
        nyquist_velocity=Number("<i2"),
        quality=Number("<i2"),
        spare=Number("<i2"),
        segment_name=Text(8, _CHARSET_1),
        program_name=Text(8, _CHARSET_1),
        polarization_sequence=Text(8, _CHARSET_1),
    ),
    Member("extra", Bytes(), size=REST),
)

HOUSEKEEPING_1992 = Block(
    records.Housekeeping1992,
    Fixed(
        azimuth=Number("<i2"),
        elevation=Number("<i2"),
        ray_number=Number("<u2"),
        hour=Number("<i2"),
        minute=Number("<i2"),
        second=Number("<i2"),
        tenths=Number("<i2"),
        antenna_status=Number("<u2"),
        year=Number("<i2"),
        month=Number("<i2"),
        day=Number("<i2"),
        volume_number=Number("<i2"),
        sweep_number=Number("<i2"),
    ),
    Partial(
        programmed_azimuth=Number("<i2"),
        programmed_elevation=Number("<i2"),
        clockwise_limit=Number("<i2"),
        anticlockwise_limit=Number("<i2"),
        prt=Number("<i2"),
        sweep_rate=Number("<i2"),
        hits=Number("<i2"),
        scan_mode=Number("<i2"),
        pulse_length=Number("<i2"),
        gate_spacing=Number("<i2"),
        transmit_gate=Number("<i2"),
        transmit_power=Number("<i2"),
        maximum_top=Number("<i2"),
        elevation_down=Number("<i2"),
        elevation_up=Number("<i2"),
        step_optimizer=Number("<u1"),
        bypass=Number("<u1"),
        optimizer_range=Number("<i2"),
        optimizer_height=Number("<i2"),
        optimizer_resolution=Number("<i2"),
        filtered_gates=Number("<i2"),
        filter_number=Number("<i2"),
        nyquist_velocity=Number("<i2"),
        quality=Number("<i2"),
        spare=Number("<i2"),
        segment_name=Text(8, _CHARSET_1),
        program_name=Text(8, _CHARSET_1),
        polarization_sequence=Text(8, _CHARSET_1),
    ),
    Member("extra", Bytes(), size=REST),
)

POWER_1986 = Block(
    records.Power1986,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        threshold=Number("<i2"),
        map_number=Number("<i2"),
        maps=Bytes(8),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "gates",
        Array("<u1", count=Measure("min(remaining, 512)", lambda s: smaller(s.remaining, 512))),
    ),
    Member("padding", Bytes(align=2), size=REST),
)

POWER_HEADER = Block(
    records.PowerHeader,
    Fixed(format=Number("<i2"), threshold=Number("<i2"), first_gate=Number("<i2")),
    Partial(
        token=Number("<i2"),
        maximum_gates=Number("<i2"),
        transmit_gate=Number("<i2"),
        range_averaging=Number("<u1"),
        processor_mode=Number("<u1"),
        resolution=Number("<i2"),
    ),
    Member("extra", Bytes(), size=REST),
)

POWER = Block(
    records.Power,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        gate_count=Number("<i2", recomputed=True),
        header_words=Number("<i2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "header",
        Nested(POWER_HEADER),
        size=Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
    ),
    Member(
        "gates",
        Array(
            "<u1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        ),
    ),
    Member("padding", Bytes(align=2), size=REST),
)

ZDR_HEADER = Block(
    records.ZdrHeader,
    Fixed(format=Number("<i2"), first_gate=Number("<i2")),
    Partial(offset=Number("<i2"), scale=Number("<i2")),
    Member("extra", Bytes(), size=REST),
)

ZDR = Block(
    records.Zdr,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        gate_count=Number("<i2", recomputed=True),
        header_words=Number("<i2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "header",
        Nested(ZDR_HEADER),
        size=Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
    ),
    Member(
        "gates",
        Array(
            "<i1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        ),
    ),
    Member("padding", Bytes(align=2), size=REST),
)

CORRELATION_HEADER = Block(
    records.CorrelationHeader,
    Fixed(format=Number("<i2"), first_gate=Number("<i2")),
    Member("extra", Bytes(), size=REST),
)

CORRELATION = Block(
    records.Correlation,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        gate_count=Number("<i2", recomputed=True),
        header_words=Number("<i2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "header",
        Nested(CORRELATION_HEADER),
        size=Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
    ),
    Let(
        "per_gate",
        lambda s: choose(
            (s.remaining >= 8 * (s.this.gate_count - s.this.header.first_gate))
            & (8 * (s.this.gate_count - s.this.header.first_gate) > 0),
            4,
            2,
        ),
    ),
    Member(
        "gates",
        Array(
            "<u2",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
            shape=lambda s: [s.args["per_gate"]],
        ),
    ),
    Member("padding", Bytes(), size=REST),
)

DOPPLER_HEADER = Block(
    records.DopplerHeader,
    Fixed(format=Number("<i2"), first_gate=Number("<i2")),
    Partial(prt=Number("<i2")),
    Member("extra", Bytes(), size=REST),
)

VELOCITY = Block(
    records.Velocity,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        gate_count=Number("<i2", recomputed=True),
        header_words=Number("<i2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "header",
        Nested(DOPPLER_HEADER),
        size=Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
    ),
    Member(
        "gates",
        Array(
            "<u1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        ),
    ),
    Member("padding", Bytes(align=2), size=REST),
)

WIDTH = Block(
    records.Width,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        gate_count=Number("<i2", recomputed=True),
        header_words=Number("<i2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "header",
        Nested(DOPPLER_HEADER),
        size=Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
    ),
    Member(
        "gates",
        Array(
            "<u1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        ),
    ),
    Member("padding", Bytes(align=2), size=REST),
)

AIRCRAFT = Block(
    records.Aircraft,
    Fixed(name=Text(8, _CHARSET_2), x=Number("<i2"), y=Number("<i2"), altitude=Number("<i2")),
    Member("transponder", Number("<i2"), when=lambda s: s.args["has_code"] == 1),
)

AIRCRAFT_POSITIONS = Block(
    records.AircraftPositions,
    Fixed(code=Text(2, _CHARSET_1), words=Number("<u2", recomputed=True)),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Let("has_code", lambda s: choose(s.this.words == 26, 1, 0)),
    Member(
        "aircraft",
        Items(
            Nested(AIRCRAFT, args={"has_code": lambda s: s.args["has_code"]}),
            least_size=14,
            count=Measure(
                "min(remaining // (14 + 2 * has_code), 3)",
                lambda s: smaller(quotient(s.remaining, 14 + 2 * s.args["has_code"]), 3),
            ),
            extent=lambda s: 14 + choose(s.args["has_code"] == 1, 2, 0),
        ),
    ),
    Member("extra", Bytes(), size=REST),
)

TIME_SERIES = Block(
    records.TimeSeries,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        first_delay=Number("<i2"),
        spacing=Number("<i2"),
        gate_count=Number("<i2"),
        sample_count=Number("<i2", recomputed=True),
        sample_size=Number("<i2"),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "samples",
        Array(
            Pick("sample_size", lambda s: s.this.sample_size, {4: "<u2", 8: "<f4"}),
            count=Measure(
                "sample_count",
                lambda s: s.this.sample_count,
                sets={"sample_count": lambda s, measured: measured},
            ),
            shape=lambda s: [2],
        ),
    ),
    Member("padding", Bytes(align=2), size=REST),
)

UNKNOWN_FIELD = Block(
    records.UnknownField,
    Fixed(code=Text(2, _CHARSET_1), words=Number("<u2", recomputed=True)),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member("content", Bytes(), size=REST),
)

RAY = Block(
    records.Ray,
    Fixed(
        code=Text(2, _CHARSET_1),
        words=Number("<u2", recomputed=True),
        housekeeping_words=Number("<i2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member(
        "housekeeping",
        Choice(
            Pick(
                (
                    "variant == '1992' or variant == 'auto' and remaining >= 70 and peek(i16, 66) "
                    "< 256 and (peek(i16, 68) >= 256 or remaining == 98 and peek(i16, 68) != 0)"
                ),
                lambda s: (s.option("variant") == "1992")
                | (
                    (s.option("variant") == "auto")
                    & (s.remaining >= 70)
                    & (s.peek("<i2", 66) < 256)
                    & (
                        (s.peek("<i2", 68) >= 256)
                        | ((s.remaining == 98) & (s.peek("<i2", 68) != 0))
                    )
                ),
                {False: Nested(HOUSEKEEPING), True: Nested(HOUSEKEEPING_1992)},
                looks_ahead=True,
            )
        ),
        size=Measure(
            "housekeeping_words * 2",
            lambda s: s.this.housekeeping_words * 2,
            sets={"housekeeping_words": lambda s, measured: exactly(measured, 2)},
        ),
    ),
    Member(
        "fields",
        Items(
            Choice(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {
                        "DM": Nested(POWER_1986),
                        "IP": Nested(POWER),
                        "DR": Nested(ZDR),
                        "R1": Nested(CORRELATION),
                        "R2": Nested(CORRELATION),
                        "VE": Nested(VELOCITY),
                        "W1": Nested(WIDTH),
                        "W2": Nested(WIDTH),
                        "AP": Nested(AIRCRAFT_POSITIONS),
                        "TS": Nested(TIME_SERIES),
                    },
                    default=Nested(UNKNOWN_FIELD),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="padding",
        ),
        size=REST,
    ),
)

MANDATORY_HEADER = Block(
    records.MandatoryHeader,
    Fixed(
        record_number=Number(">i2"),
        volume_number=Number(">i2"),
        ray_number=Number(">i2"),
        record_in_ray=Number(">i2"),
        sweep_number=Number(">i2"),
        radar_name=Text(8, _CHARSET_2),
        site_name=Text(8, _CHARSET_2),
        latitude_degrees=Number(">i2"),
        latitude_minutes=Number(">i2"),
        latitude_seconds=Number(">i2"),
        longitude_degrees=Number(">i2"),
        longitude_minutes=Number(">i2"),
        longitude_seconds=Number(">i2"),
        altitude=Number(">i2"),
        year=Number(">i2"),
        month=Number(">i2"),
        day=Number(">i2"),
        hour=Number(">i2"),
        minute=Number(">i2"),
        second=Number(">i2"),
        time_zone=Text(2, _CHARSET_2),
        azimuth=Number(">i2"),
        elevation=Number(">i2"),
        sweep_mode=Number(">i2"),
        fixed_angle=Number(">i2"),
        sweep_rate=Number(">i2"),
        written_year=Number(">i2"),
        written_month=Number(">i2"),
        written_day=Number(">i2"),
        written_by=Text(8, _CHARSET_2),
        missing_value=Number(">i2"),
    ),
)

OPTIONAL_HEADER = Block(
    records.OptionalHeader,
    Partial(
        project_name=Text(8, _CHARSET_2),
        baseline_azimuth=Number(">i2"),
        baseline_elevation=Number(">i2"),
        volume_hour=Number(">i2"),
        volume_minute=Number(">i2"),
        volume_second=Number(">i2"),
        tape_name=Text(8, _CHARSET_2),
        gate_geometry=Number(">i2"),
    ),
    Member("extra", Bytes(), size=REST),
)

VELOCITY_WORDS = Block(
    records.VelocityWords,
    Partial(nyquist=Number(">i2"), flag=Text(2, _CHARSET_2)),
    Member("extra", Bytes(), size=REST),
)

POWER_WORDS = Block(
    records.PowerWords,
    Partial(
        radar_constant=Number(">i2"),
        noise_power=Number(">i2"),
        receiver_gain=Number(">i2"),
        peak_power=Number(">i2"),
        antenna_gain=Number(">i2"),
        pulse_length=Number(">i2"),
    ),
    Member("extra", Bytes(), size=REST),
)

OTHER_WORDS = Block(records.OtherWords, Member("extra", Bytes(), size=REST))

FIELD_BODY = Block(
    records.FieldBody,
    Fixed(
        data_pointer=Number(">u2", recomputed=True),
        scale=Number(">i2"),
        start_range=Number(">i2"),
        centre_offset=Number(">i2"),
        gate_spacing=Number(">i2"),
        gate_count=Number(">i2", recomputed=True),
    ),
    Member(
        "gates",
        Array(
            ">i2",
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        ),
        when=lambda s: s.this.data_pointer != 0,
        placement=Placement(
            Measure(
                "(data_pointer - 1) * 2",
                lambda s: (s.this.data_pointer - 1) * 2,
                sets={"data_pointer": lambda s, measured: 1 + exactly(measured, 2)},
            ),
            lambda s: "gap",
            gap="after_gates",
        ),
    ),
    Fixed(
        sample_depth=Number(">i2"),
        beam_width_h=Number(">i2"),
        beam_width_v=Number(">i2"),
        bandwidth=Number(">i2"),
        polarization=Number(">i2"),
        wavelength=Number(">i2"),
        sample_count=Number(">i2"),
        threshold_field=Text(2, _CHARSET_2),
        threshold_value=Number(">i2"),
        threshold_scale=Number(">i2"),
        edit_code=Text(2, _CHARSET_2),
        prt=Number(">i2"),
        bits_per_gate=Number(">i2"),
    ),
    Member(
        "specific",
        Choice(
            Pick(
                "flavour",
                lambda s: s.args["flavour"],
                {1: Nested(VELOCITY_WORDS), 2: Nested(POWER_WORDS)},
                default=Nested(OTHER_WORDS),
            )
        ),
        size=REST,
    ),
)

FIELD = Block(
    records.Field,
    Fixed(name=Text(2, _CHARSET_2), pointer=Number(">u2", recomputed=True)),
    Let(
        "flavour",
        lambda s: choose(
            among(s.this.name, ("VE", "VR", "VF", "VT", "VP", "VD", "VL", "VS")),
            1,
            choose(s.this.name == "DM", 2, 0),
        ),
    ),
    Member(
        "body",
        Nested(
            FIELD_BODY,
            args={"flavour": lambda s: s.args["flavour"], "has_data": lambda s: s.args["has_data"]},
        ),
        placement=Placement(
            Measure(
                "(pointer - 1) * 2",
                lambda s: (s.this.pointer - 1) * 2,
                sets={"pointer": lambda s, measured: 1 + exactly(measured, 2)},
            ),
            lambda s: "gap",
        ),
    ),
)

SWEEP_HEADER = Block(
    records.SweepHeader,
    Fixed(code=Text(2, _CHARSET_1), words=Number("<u2", recomputed=True)),
    Fixed(
        optional_pointer=Number(">u2", recomputed=True),
        local_pointer=Number(">u2", recomputed=True),
        data_pointer=Number(">u2", recomputed=True),
    ),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member("mandatory", Nested(MANDATORY_HEADER)),
    Member(
        "mandatory_extra",
        Bytes(),
        size=Measure(
            "(optional_pointer - 1) * 2 - here",
            lambda s: (s.this.optional_pointer - 1) * 2 - s.here,
            sets={"optional_pointer": lambda s, measured: 1 + exactly(s.here, 2)},
        ),
    ),
    Member(
        "optional",
        Nested(OPTIONAL_HEADER),
        size=Measure(
            "(local_pointer - 1) * 2 - here",
            lambda s: (s.this.local_pointer - 1) * 2 - s.here,
            sets={"local_pointer": lambda s, measured: 1 + exactly(s.here, 2)},
        ),
        when=lambda s: s.this.local_pointer != s.this.optional_pointer,
    ),
    Member(
        "local_use",
        Bytes(),
        size=Measure(
            "(data_pointer - 1) * 2 - here",
            lambda s: (s.this.data_pointer - 1) * 2 - s.here,
            sets={"data_pointer": lambda s, measured: 1 + exactly(s.here, 2)},
        ),
    ),
    Fixed(
        fields_in_ray=Number(">i2", recomputed=True),
        records_in_ray=Number(">i2"),
        field_count=Number(">i2", recomputed=True),
    ),
    Let("has_data", lambda s: choose(s.this.code == "UF", 1, 0)),
    Member(
        "fields",
        Items(
            Nested(FIELD, args={"has_data": lambda s: s.args["has_data"]}),
            least_size=4,
            count=Measure(
                "field_count",
                lambda s: s.this.field_count,
                sets={
                    "fields_in_ray": lambda s, measured: measured
                    if s.this.fields_in_ray == s.this.field_count else s.this.fields_in_ray,
                    "field_count": lambda s, measured: measured,
                },
            ),
        ),
    ),
    Area("gap", REST),
)

COMMENT = Block(
    records.Comment,
    Fixed(code=Text(2, _CHARSET_1), words=Number("<u2", recomputed=True)),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member("text", Text(None, _CHARSET_1), size=REST),
    Member("padding", Bytes(align=2), size=REST),
)

UNKNOWN_RECORD = Block(
    records.UnknownRecord,
    Fixed(code=Text(2, _CHARSET_1), words=Number("<u2", recomputed=True)),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Member("content", Bytes(), size=REST),
)

BARE_TAPE = Block(
    records.BareTape,
    Member(
        "records",
        Bulk(
            Choice(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": Nested(RAY), "CU": Nested(SWEEP_HEADER), "Cc": Nested(COMMENT)},
                    default=Nested(UNKNOWN_RECORD),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="trailing",
            resync=lambda s: functions.starts_record(s, 0),
        ),
        size=REST,
    ),
)

FORTRAN_BLOCK = Block(
    records.FortranBlock,
    Fixed(length=Number(">u4", recomputed=True, limit=lambda s: 16896)),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": Nested(RAY), "CU": Nested(SWEEP_HEADER), "Cc": Nested(COMMENT)},
                    default=Nested(UNKNOWN_RECORD),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="padding",
        ),
        size=Measure(
            "length",
            lambda s: s.this.length,
            sets={"length": lambda s, measured: measured},
        ),
    ),
    Member("length_again", Number(">u4"), equals=Measure("length", lambda s: s.this.length)),
)

FORTRAN_TAPE = Block(
    records.FortranTape,
    Member(
        "blocks",
        Bulk(
            Nested(FORTRAN_BLOCK),
            least_size=8,
            extent=lambda s: 8 + s.peek(">u4", 0),
            padded=True,
            tail="trailing",
            resync=lambda s: functions.starts_record(s, 4),
        ),
        size=REST,
    ),
)

TAPE_MARK = Block(records.TapeMark, Fixed(mark=Number("<u4")))

SIMH_BLOCK = Block(
    records.SimhBlock,
    Fixed(
        length=Number("<u4", recomputed=True, limit=lambda s: 16896 + (s.this.length & 0xFF000000))
    ),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": Nested(RAY), "CU": Nested(SWEEP_HEADER), "Cc": Nested(COMMENT)},
                    default=Nested(UNKNOWN_RECORD),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="padding",
        ),
        size=Measure(
            "length & 0xFFFFFF",
            lambda s: s.this.length & 0xFFFFFF,
            sets={"length": lambda s, measured: (s.this.length & 0xFF000000) | measured},
        ),
    ),
    Member("filler", Bytes(align=2), size=Measure("length % 2", lambda s: s.this.length % 2)),
    Member("length_again", Number("<u4"), equals=Measure("length", lambda s: s.this.length)),
)

SIMH_TAPE = Block(
    records.SimhTape,
    Member(
        "blocks",
        Bulk(
            Choice(
                Pick(
                    "peek(u32le, 0)",
                    lambda s: s.peek("<u4", 0),
                    {
                        0: Nested(TAPE_MARK),
                        0xFFFFFFFE: Nested(TAPE_MARK),
                        0xFFFFFFFF: Nested(TAPE_MARK),
                    },
                    default=Nested(SIMH_BLOCK),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: choose(
                among(s.peek("<u4", 0), (0, 0xFFFFFFFE, 0xFFFFFFFF)),
                4,
                8 + (s.peek("<u4", 0) & 0xFFFFFF) + s.peek("<u4", 0) % 2,
            ),
            tail="trailing",
            resync=lambda s: functions.starts_record(s, 4),
        ),
        size=REST,
    ),
)

SHORT_BLOCK = Block(
    records.ShortBlock,
    Fixed(length=Number(">u2", recomputed=True, limit=lambda s: 16896)),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": Nested(RAY), "CU": Nested(SWEEP_HEADER), "Cc": Nested(COMMENT)},
                    default=Nested(UNKNOWN_RECORD),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="padding",
        ),
        size=Measure(
            "length",
            lambda s: s.this.length,
            sets={"length": lambda s, measured: measured},
        ),
    ),
    Member("length_again", Number(">u2"), equals=Measure("length", lambda s: s.this.length)),
)

SHORT_TAPE = Block(
    records.ShortTape,
    Member(
        "blocks",
        Bulk(
            Nested(SHORT_BLOCK),
            least_size=4,
            extent=lambda s: 4 + s.peek(">u2", 0),
            padded=True,
            tail="trailing",
            resync=lambda s: functions.starts_record(s, 2),
        ),
        size=REST,
    ),
)

SHORT_LITTLE_BLOCK = Block(
    records.ShortLittleBlock,
    Fixed(length=Number("<u2", recomputed=True, limit=lambda s: 16896)),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": Nested(RAY), "CU": Nested(SWEEP_HEADER), "Cc": Nested(COMMENT)},
                    default=Nested(UNKNOWN_RECORD),
                    looks_ahead=True,
                )
            ),
            least_size=4,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="padding",
        ),
        size=Measure(
            "length",
            lambda s: s.this.length,
            sets={"length": lambda s, measured: measured},
        ),
    ),
    Member("length_again", Number("<u2"), equals=Measure("length", lambda s: s.this.length)),
)

SHORT_LITTLE_TAPE = Block(
    records.ShortLittleTape,
    Member(
        "blocks",
        Bulk(
            Nested(SHORT_LITTLE_BLOCK),
            least_size=4,
            extent=lambda s: 4 + s.peek("<u2", 0),
            padded=True,
            tail="trailing",
            resync=lambda s: functions.starts_record(s, 2),
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "chill",
    Choice(
        Pick(
            "framing",
            lambda s: "bare"
            if functions.starts_record(s, 0)
            and not functions.starts_record(s, 2)
            and not functions.starts_record(s, 4)
            else "fortran"
            if functions.counts_match(s, s.peek(">u4", 0), s.peek(">u4", 4 + s.peek(">u4", 0)))
            else "simh"
            if functions.counts_match(
                s,
                s.peek("<u4", 0),
                s.peek("<u4", 4 + functions.even(s, s.peek("<u4", 0) & 0xFFFFFF)),
            )
            else "short"
            if functions.starts_record(s, 2)
            and functions.counts_match(s, s.peek(">u2", 0), s.peek(">u2", 2 + s.peek(">u2", 0)))
            else "short_little"
            if functions.starts_record(s, 2)
            and functions.counts_match(s, s.peek("<u2", 0), s.peek("<u2", 2 + s.peek("<u2", 0)))
            else "bare"
            if functions.starts_record(s, 0) else "short"
            if functions.starts_record(s, 2) else "fortran"
            if functions.starts_record(s, 4) and s.peek(">u4", 0) < s.peek("<u4", 0) else "simh"
            if functions.starts_record(s, 4) or s.peek("<u4", 0) in (0, 0xFFFFFFFE, 0xFFFFFFFF)
            else "bare",
            {
                "bare": Nested(BARE_TAPE),
                "fortran": Nested(FORTRAN_TAPE),
                "simh": Nested(SIMH_TAPE),
                "short": Nested(SHORT_TAPE),
                "short_little": Nested(SHORT_LITTLE_TAPE),
            },
            looks_ahead=True,
        )
    ),
    recognised_by=lambda s: functions.starts_tape(s)
    or functions.follows_unknown(s, 0)
    or functions.follows_unknown(s, 4)
    or (functions.follows_unknown(s, 12) and s.peek("<u4", 0) == 0)
    or (
        s.peek("<u4", 0) == s.peek("<u2", 6) * 2
        and functions.starts_record(s, 12 + s.peek("<u4", 0))
    )
    or (
        s.peek(">u4", 0) == s.peek("<u2", 6) * 2
        and functions.starts_record(s, 12 + s.peek(">u4", 0))
    ),
    options={"variant": ("auto", "1989", "1992")},
)
