# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""The fast path for little-endian files, to which `layout` hands them."""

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
    Endian,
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
)

from . import functions_swapped, records

_CHARSET_1 = Charset(("utf-8",), b" ")
_CHARSET_2 = Charset(("utf-8",), b"\x00")

MANDATORY_HEADER = Block(
    records.MandatoryHeader,
    Fixed(
        record_number=Number("<i2"),
        volume_number=Number("<i2"),
        ray_number=Number("<i2"),
        record_in_ray=Number("<i2"),
        sweep_number=Number("<i2"),
        radar_name=Text(8, _CHARSET_1),
        site_name=Text(8, _CHARSET_1),
        latitude_degrees=Number("<i2"),
        latitude_minutes=Number("<i2"),
        latitude_seconds=Number("<i2"),
        longitude_degrees=Number("<i2"),
        longitude_minutes=Number("<i2"),
        longitude_seconds=Number("<i2"),
        altitude=Number("<i2"),
        year=Number("<i2"),
        month=Number("<i2"),
        day=Number("<i2"),
        hour=Number("<i2"),
        minute=Number("<i2"),
        second=Number("<i2"),
        time_zone=Text(2, _CHARSET_1),
        azimuth=Number("<i2"),
        elevation=Number("<i2"),
        sweep_mode=Number("<i2"),
        fixed_angle=Number("<i2"),
        sweep_rate=Number("<i2"),
        written_year=Number("<i2"),
        written_month=Number("<i2"),
        written_day=Number("<i2"),
        written_by=Text(8, _CHARSET_1),
        missing_value=Number("<i2"),
    ),
)

OPTIONAL_HEADER = Block(
    records.OptionalHeader,
    Partial(
        project_name=Text(8, _CHARSET_1),
        baseline_azimuth=Number("<i2"),
        baseline_elevation=Number("<i2"),
        volume_hour=Number("<i2"),
        volume_minute=Number("<i2"),
        volume_second=Number("<i2"),
        tape_name=Text(8, _CHARSET_1),
        gate_geometry=Number("<i2"),
    ),
    Member("extra", Bytes(), size=REST),
)

VELOCITY_WORDS = Block(
    records.VelocityWords,
    Partial(nyquist=Number("<i2"), flag=Text(2, _CHARSET_1)),
    Member("extra", Bytes(), size=REST),
)

POWER_WORDS = Block(
    records.PowerWords,
    Partial(
        radar_constant=Number("<i2"),
        noise_power=Number("<i2"),
        receiver_gain=Number("<i2"),
        peak_power=Number("<i2"),
        antenna_gain=Number("<i2"),
        pulse_length=Number("<i2"),
    ),
    Member("extra", Bytes(), size=REST),
)

OTHER_WORDS = Block(records.OtherWords, Member("extra", Bytes(), size=REST))

FIELD_BODY = Block(
    records.FieldBody,
    Fixed(
        data_pointer=Number("<u2", recomputed=True),
        scale=Number("<i2"),
        start_range=Number("<i2"),
        centre_offset=Number("<i2"),
        gate_spacing=Number("<i2"),
        gate_count=Number("<i2", recomputed=True),
    ),
    Member(
        "gates",
        Array(
            "<i2",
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
        sample_depth=Number("<i2"),
        beam_width_h=Number("<i2"),
        beam_width_v=Number("<i2"),
        bandwidth=Number("<i2"),
        polarization=Number("<i2"),
        wavelength=Number("<i2"),
        sample_count=Number("<i2"),
        threshold_field=Text(2, _CHARSET_1),
        threshold_value=Number("<i2"),
        threshold_scale=Number("<i2"),
        edit_code=Text(2, _CHARSET_1),
        prt=Number("<i2"),
        bits_per_gate=Number("<i2"),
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
    Fixed(name=Text(2, _CHARSET_1), pointer=Number("<u2", recomputed=True)),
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

UF_RECORD = Block(
    records.UfRecord,
    Fixed(
        code=Text(2, _CHARSET_2),
        words=Number("<u2", recomputed=True),
        optional_pointer=Number("<u2", recomputed=True),
        local_pointer=Number("<u2", recomputed=True),
        data_pointer=Number("<u2", recomputed=True),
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
        fields_in_ray=Number("<i2", recomputed=True),
        records_in_ray=Number("<i2"),
        field_count=Number("<i2", recomputed=True),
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

BARE_TAPE = Block(
    records.BareTape,
    Endian("little"),
    Member(
        "records",
        Bulk(
            Choice(
                Pick(
                    "record type",
                    lambda s: s.peek("S2", 0),
                    {"UF": Nested(UF_RECORD)},
                    looks_ahead=True,
                )
            ),
            least_size=96,
            extent=lambda s: s.peek("<u2", 2) * 2,
            padded=True,
            tail="trailing",
            resync=lambda s: functions_swapped.starts_record(s, 0),
        ),
        size=REST,
    ),
)

FORTRAN_BLOCK = Block(
    records.FortranBlock,
    Fixed(length=Number(">u4", recomputed=True, limit=lambda s: 0x1FFFE)),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "record type",
                    lambda s: s.peek("S2", 0),
                    {"UF": Nested(UF_RECORD)},
                    looks_ahead=True,
                )
            ),
            least_size=96,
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
    Endian("little"),
    Member(
        "blocks",
        Bulk(
            Nested(FORTRAN_BLOCK),
            least_size=8,
            extent=lambda s: 8 + s.peek(">u4", 0),
            padded=True,
            tail="trailing",
            resync=lambda s: functions_swapped.starts_record(s, 4),
        ),
        size=REST,
    ),
)

TAPE_MARK = Block(records.TapeMark, Fixed(mark=Number("<u4")))

SIMH_BLOCK = Block(
    records.SimhBlock,
    Fixed(
        length=Number(
            "<u4",
            recomputed=True,
            limit=lambda s: 0x1FFFE + (s.this.length & 0xFF000000),
        )
    ),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "record type",
                    lambda s: s.peek("S2", 0),
                    {"UF": Nested(UF_RECORD)},
                    looks_ahead=True,
                )
            ),
            least_size=96,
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
    Endian("little"),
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
            resync=lambda s: functions_swapped.starts_record(s, 4),
        ),
        size=REST,
    ),
)

SHORT_BLOCK = Block(
    records.ShortBlock,
    Fixed(length=Number(">u2", recomputed=True, limit=lambda s: 0x1FFFE)),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "record type",
                    lambda s: s.peek("S2", 0),
                    {"UF": Nested(UF_RECORD)},
                    looks_ahead=True,
                )
            ),
            least_size=96,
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
    Endian("little"),
    Member(
        "blocks",
        Bulk(
            Nested(SHORT_BLOCK),
            least_size=4,
            extent=lambda s: 4 + s.peek(">u2", 0),
            padded=True,
            tail="trailing",
            resync=lambda s: functions_swapped.starts_record(s, 2),
        ),
        size=REST,
    ),
)

SHORT_LITTLE_BLOCK = Block(
    records.ShortLittleBlock,
    Fixed(length=Number("<u2", recomputed=True, limit=lambda s: 0x1FFFE)),
    Member(
        "records",
        Items(
            Choice(
                Pick(
                    "record type",
                    lambda s: s.peek("S2", 0),
                    {"UF": Nested(UF_RECORD)},
                    looks_ahead=True,
                )
            ),
            least_size=96,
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
    Endian("little"),
    Member(
        "blocks",
        Bulk(
            Nested(SHORT_LITTLE_BLOCK),
            least_size=4,
            extent=lambda s: 4 + s.peek("<u2", 0),
            padded=True,
            tail="trailing",
            resync=lambda s: functions_swapped.starts_record(s, 2),
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "uf",
    Choice(
        Pick(
            "framing",
            lambda s: "bare"
            if functions_swapped.starts_record(s, 0)
            and not functions_swapped.starts_record(s, 2)
            and not functions_swapped.starts_record(s, 4)
            else "fortran"
            if functions_swapped.counts_match(
                s,
                s.peek(">u4", 0),
                s.peek(">u4", 4 + s.peek(">u4", 0)),
            )
            else "simh"
            if functions_swapped.counts_match(
                s,
                s.peek("<u4", 0),
                s.peek("<u4", 4 + functions_swapped.even(s, s.peek("<u4", 0) & 0xFFFFFF)),
            )
            else "short"
            if functions_swapped.starts_record(s, 2)
            and functions_swapped.counts_match(
                s,
                s.peek(">u2", 0),
                s.peek(">u2", 2 + s.peek(">u2", 0)),
            )
            else "short_little"
            if functions_swapped.starts_record(s, 2)
            and functions_swapped.counts_match(
                s,
                s.peek("<u2", 0),
                s.peek("<u2", 2 + s.peek("<u2", 0)),
            )
            else "bare"
            if functions_swapped.starts_record(s, 0) else "short"
            if functions_swapped.starts_record(s, 2) else "fortran"
            if functions_swapped.starts_record(s, 4) and s.peek(">u4", 0) < s.peek("<u4", 0)
            else "simh"
            if functions_swapped.starts_record(s, 4)
            or s.peek("<u4", 0) in (0, 0xFFFFFFFE, 0xFFFFFFFF)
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
    recognised_by=lambda s: functions_swapped.starts_tape(s),
)
