# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Area,
    Array,
    Block,
    Bytes,
    Charset,
    Codec,
    Fixed,
    InterleavedArea,
    Items,
    Let,
    Measure,
    Member,
    Nested,
    Number,
    Pick,
    Placement,
    Text,
    item,
    numbers,
    quotient,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8",), b"\x00")

DIMENSION = Block(
    records.Dimension,
    Member(
        "name_length",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_length",
            lambda s: s.this.name_length,
            sets={"name_length": lambda s, measured: measured},
        ),
    ),
    Member("name_padding", Bytes(align=4), size=Measure("-here % 4", lambda s: -s.here % 4)),
    Member(
        "length",
        Number(Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"})),
    ),
)

ATTRIBUTE = Block(
    records.Attribute,
    Member(
        "name_length",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_length",
            lambda s: s.this.name_length,
            sets={"name_length": lambda s, measured: measured},
        ),
    ),
    Member("name_padding", Bytes(align=4), size=Measure("-here % 4", lambda s: -s.here % 4)),
    Fixed(data_type=Number(">i4")),
    Member(
        "value_count",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "values",
        Array(
            Pick(
                "data_type",
                lambda s: s.this.data_type,
                {
                    1: ">i1",
                    2: "S1",
                    3: ">i2",
                    4: ">i4",
                    5: ">f4",
                    6: ">f8",
                    7: ">u1",
                    8: ">u2",
                    9: ">u4",
                    10: ">i8",
                    11: ">u8",
                },
            ),
            count=Measure(
                "value_count",
                lambda s: s.this.value_count,
                sets={"value_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member("value_padding", Bytes(align=4), size=Measure("-here % 4", lambda s: -s.here % 4)),
)

VARIABLE = Block(
    records.Variable,
    Member(
        "name_length",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_length",
            lambda s: s.this.name_length,
            sets={"name_length": lambda s, measured: measured},
        ),
    ),
    Member("name_padding", Bytes(align=4), size=Measure("-here % 4", lambda s: -s.here % 4)),
    Member(
        "rank",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "dimension_ids",
        Array(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        ),
    ),
    Fixed(attribute_tag=Number(">i4", recomputed=True)),
    Member(
        "attribute_count",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "attributes",
        Items(
            Nested(ATTRIBUTE, args={"version": lambda s: s.args["version"]}),
            least_size=12,
            count=Measure(
                "attribute_count",
                lambda s: s.this.attribute_count,
                sets={
                    "attribute_tag": lambda s, measured: functions.list_tag(
                        s,
                        12,
                        s.this.attribute_tag,
                        s.this.attribute_count,
                        measured,
                    ),
                    "attribute_count": lambda s, measured: measured,
                },
            ),
        ),
    ),
    Fixed(data_type=Number(">i4")),
    Member(
        "size",
        Number(Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"})),
        usual=lambda s: min(
            functions.padded_size(
                s,
                functions.slab_size(
                    s,
                    s.this.data_type,
                    numbers(s.this.dimension_ids),
                    s.args["dimensions"],
                ),
            ),
            0x7FFFFFFFFFFFFFFF if s.args["version"] == 5 else 0xFFFFFFFF,
        ),
    ),
    Member(
        "begin",
        Number(
            Pick("version", lambda s: s.args["version"], {1: ">i4", 2: ">i8", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "data",
        Array(
            Pick(
                "data_type",
                lambda s: s.this.data_type,
                {
                    1: ">i1",
                    2: "S1",
                    3: ">i2",
                    4: ">i4",
                    5: ">f4",
                    6: ">f8",
                    7: ">u1",
                    8: ">u2",
                    9: ">u4",
                    10: ">i8",
                    11: ">u8",
                },
            ),
            shape=lambda s: functions.slab_shape(
                s,
                numbers(s.this.dimension_ids),
                s.args["dimensions"],
            ),
        ),
        placement=Placement(
            Measure("begin", lambda s: s.this.begin, sets={"begin": lambda s, measured: measured}),
            lambda s: "records"
            if functions.is_record(s, numbers(s.this.dimension_ids), s.args["dimensions"])
            else "header_padding",
            gap="data_padding",
        ),
    ),
)

FILE = Block(
    records.File,
    Member("magic", Text(3, _CHARSET_1), const="CDF"),
    Fixed(version=Number(">u1")),
    Member(
        "record_count",
        Number(
            Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Fixed(dimension_tag=Number(">i4", recomputed=True)),
    Member(
        "dimension_count",
        Number(
            Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "dimensions",
        Items(
            Nested(DIMENSION, args={"version": lambda s: s.this.version}),
            least_size=8,
            count=Measure(
                "dimension_count",
                lambda s: s.this.dimension_count,
                sets={
                    "dimension_tag": lambda s, measured: functions.list_tag(
                        s,
                        10,
                        s.this.dimension_tag,
                        s.this.dimension_count,
                        measured,
                    ),
                    "dimension_count": lambda s, measured: measured,
                },
            ),
        ),
    ),
    Fixed(attribute_tag=Number(">i4", recomputed=True)),
    Member(
        "attribute_count",
        Number(
            Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "attributes",
        Items(
            Nested(ATTRIBUTE, args={"version": lambda s: s.this.version}),
            least_size=12,
            count=Measure(
                "attribute_count",
                lambda s: s.this.attribute_count,
                sets={
                    "attribute_tag": lambda s, measured: functions.list_tag(
                        s,
                        12,
                        s.this.attribute_tag,
                        s.this.attribute_count,
                        measured,
                    ),
                    "attribute_count": lambda s, measured: measured,
                },
            ),
        ),
    ),
    Fixed(variable_tag=Number(">i4", recomputed=True)),
    Member(
        "variable_count",
        Number(
            Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
            recomputed=True,
        ),
    ),
    Member(
        "variables",
        Items(
            Nested(
                VARIABLE,
                args={
                    "version": lambda s: s.this.version,
                    "dimensions": lambda s: s.this.dimensions,
                },
            ),
            least_size=28,
            count=Measure(
                "variable_count",
                lambda s: s.this.variable_count,
                sets={
                    "variable_tag": lambda s, measured: functions.list_tag(
                        s,
                        11,
                        s.this.variable_tag,
                        s.this.variable_count,
                        measured,
                    ),
                    "variable_count": lambda s, measured: measured,
                },
            ),
        ),
    ),
    Let(
        "slabs",
        lambda s: [
            functions.slab_size(s, v.data_type, numbers(v.dimension_ids), s.this.dimensions)
            for v in s.this.variables
            if functions.is_record(s, numbers(v.dimension_ids), s.this.dimensions)
        ],
    ),
    Let(
        "record_size",
        lambda s: item(s.args["slabs"], 0, "slabs")
        if len(s.args["slabs"]) == 1
        else sum([functions.padded_size(s, size) for size in s.args["slabs"]]),
    ),
    Let("streaming", lambda s: s.this.record_count == (-1 if s.this.version == 5 else 0xFFFFFFFF)),
    Area(
        "header_padding",
        Measure(
            (
                "min(v.begin for v in variables if is_record(v.dimension_ids, dimensions)) - here "
                "if len(slabs) > 0 else remaining"
            ),
            lambda s: min(
                [
                    v.begin
                    for v in s.this.variables
                    if functions.is_record(s, numbers(v.dimension_ids), s.this.dimensions)
                ],
                default=0,
            )
            - s.here
            if len(s.args["slabs"]) > 0 else s.remaining,
        ),
        align=4,
    ),
    InterleavedArea(
        "records",
        Measure(
            "remaining // record_size if streaming else record_count",
            lambda s: quotient(s.remaining, s.args["record_size"])
            if s.args["streaming"] else s.this.record_count,
            sets={
                "record_count": lambda s, measured: s.this.record_count
                if s.args["streaming"] else measured
            },
        ),
        lambda s: s.args["record_size"],
        align=4,
    ),
    Member("trailing", Bytes(), size=REST),
)

CODEC: Codec[records.Root] = Codec(
    "netcdf3",
    Nested(FILE),
    recognised_by=lambda s: s.peek("S3", 0) == "CDF" and s.peek(">u1", 3) in (1, 2, 5),
)
