# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int8ub, Int32sb, Int32ub, Int64sb

from radarcodec.runtime.for_binary import (
    REST,
    Area,
    Array,
    Charset,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Equals,
    File,
    InterleavedArea,
    Let,
    Measure,
    Numbers,
    Pick,
    Placed,
    Placement,
    Recomputed,
    Repeat,
    Sized,
    Switch,
    Usual,
    With,
    item,
    numbers,
    quotient,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8",), b"\x00")

DIMENSION = ConstructBlock(
    records.Dimension,
    "name_length" / Recomputed(
        "name_length",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "name" / Sized(
        Measure(
            "name_length",
            lambda s: s.this.name_length,
            sets={"name_length": lambda s, measured: measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "name_padding" / Sized(Measure("-here % 4", lambda s: -s.here % 4), ConstructBytes(align=4)),
    "length" / Switch(
        Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})
    ),
)

ATTRIBUTE = ConstructBlock(
    records.Attribute,
    "name_length" / Recomputed(
        "name_length",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "name" / Sized(
        Measure(
            "name_length",
            lambda s: s.this.name_length,
            sets={"name_length": lambda s, measured: measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "name_padding" / Sized(Measure("-here % 4", lambda s: -s.here % 4), ConstructBytes(align=4)),
    "data_type" / Int32sb,
    "value_count" / Recomputed(
        "value_count",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "values" / Numbers(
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
        )
    ),
    "value_padding" / Sized(Measure("-here % 4", lambda s: -s.here % 4), ConstructBytes(align=4)),
)

VARIABLE = ConstructBlock(
    records.Variable,
    "name_length" / Recomputed(
        "name_length",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "name" / Sized(
        Measure(
            "name_length",
            lambda s: s.this.name_length,
            sets={"name_length": lambda s, measured: measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "name_padding" / Sized(Measure("-here % 4", lambda s: -s.here % 4), ConstructBytes(align=4)),
    "rank" / Recomputed(
        "rank",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "dimension_ids" / Numbers(
        Array(
            Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        )
    ),
    "attribute_tag" / Recomputed("attribute_tag", Int32sb, ">i4"),
    "attribute_count" / Recomputed(
        "attribute_count",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "attributes" / Repeat(
        With(ATTRIBUTE, {"version": lambda s: s.args["version"]}),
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
    "data_type" / Int32sb,
    "size" / Usual(
        lambda s: min(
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
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32ub, 2: Int32ub, 5: Int64sb})),
    ),
    "begin" / Recomputed(
        "begin",
        Switch(Pick("version", lambda s: s.args["version"], {1: Int32sb, 2: Int64sb, 5: Int64sb})),
        Pick("version", lambda s: s.args["version"], {1: ">i4", 2: ">i8", 5: ">i8"}),
    ),
    "data" / Placed(
        "data",
        Placement(
            Measure("begin", lambda s: s.this.begin, sets={"begin": lambda s, measured: measured}),
            lambda s: "records"
            if functions.is_record(s, numbers(s.this.dimension_ids), s.args["dimensions"])
            else "header_padding",
            gap="data_padding",
        ),
        Numbers(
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
            )
        ),
    ),
)

FILE = ConstructBlock(
    records.File,
    "magic" / Equals(Measure("", lambda s: "CDF"), ConstructText(3, _CHARSET_1)),
    "version" / Int8ub,
    "record_count" / Recomputed(
        "record_count",
        Switch(Pick("version", lambda s: s.this.version, {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "dimension_tag" / Recomputed("dimension_tag", Int32sb, ">i4"),
    "dimension_count" / Recomputed(
        "dimension_count",
        Switch(Pick("version", lambda s: s.this.version, {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "dimensions" / Repeat(
        With(DIMENSION, {"version": lambda s: s.this.version}),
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
    "attribute_tag" / Recomputed("attribute_tag", Int32sb, ">i4"),
    "attribute_count" / Recomputed(
        "attribute_count",
        Switch(Pick("version", lambda s: s.this.version, {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "attributes" / Repeat(
        With(ATTRIBUTE, {"version": lambda s: s.this.version}),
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
    "variable_tag" / Recomputed("variable_tag", Int32sb, ">i4"),
    "variable_count" / Recomputed(
        "variable_count",
        Switch(Pick("version", lambda s: s.this.version, {1: Int32ub, 2: Int32ub, 5: Int64sb})),
        Pick("version", lambda s: s.this.version, {1: ">u4", 2: ">u4", 5: ">i8"}),
    ),
    "variables" / Repeat(
        With(
            VARIABLE,
            {"version": lambda s: s.this.version, "dimensions": lambda s: s.this.dimensions},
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
    "trailing" / Sized(REST, ConstructBytes()),
)

ROOT = File(FILE)
