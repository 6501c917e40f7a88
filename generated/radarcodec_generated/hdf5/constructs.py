# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from typing import Any

from construct import Int8ul, Int16ul, Int32sl, Int32ul, Int64ul

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    BitField,
    Charset,
    Checksum,
    Choice,
    Compression,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Delimited,
    Equals,
    Extent,
    File,
    Interleaved,
    Let,
    Measure,
    Nested,
    Number,
    Numbers,
    Packed,
    Pick,
    Pointer,
    Recomputed,
    Recursive,
    Repeat,
    Shared,
    Sized,
    Space,
    Switch,
    When,
    With,
    index_,
    item,
    numbers,
    prod,
    quotient,
    rshift_,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8",), b"\x00")
_AS_COMPOUND_MEMBER = Recursive(lambda: COMPOUND_MEMBER)
_AS_COMPOUND_PROPERTIES = Recursive(lambda: COMPOUND_PROPERTIES)
_AS_ENUM_PROPERTIES = Recursive(lambda: ENUM_PROPERTIES)
_AS_DERIVED_PROPERTIES = Recursive(lambda: DERIVED_PROPERTIES)
_AS_ARRAY_PROPERTIES = Recursive(lambda: ARRAY_PROPERTIES)
_AS_DATATYPE = Recursive(lambda: DATATYPE)
_AS_GROUP_NODE = Recursive(lambda: GROUP_NODE)
_AS_MESSAGE_V2 = Recursive(lambda: MESSAGE_V2)
_AS_HARD_LINK = Recursive(lambda: HARD_LINK)
_AS_SHARED_MESSAGE = Recursive(lambda: SHARED_MESSAGE)
_AS_SHARING_ATTRIBUTE = Recursive(lambda: SHARING_ATTRIBUTE)
_AS_MESSAGE_V1 = Recursive(lambda: MESSAGE_V1)
_AS_OBJECT_HEADER_V1 = Recursive(lambda: OBJECT_HEADER_V1)
_AS_SYMBOL_ENTRY = Recursive(lambda: SYMBOL_ENTRY)

INTEGER_PROPERTIES: Any = ConstructBlock(
    records.IntegerProperties,
    "bit_offset" / Int16ul,
    "precision" / Int16ul,
)

FLOAT_PROPERTIES: Any = ConstructBlock(
    records.FloatProperties,
    "bit_offset" / Int16ul,
    "precision" / Int16ul,
    "exponent_offset" / Int8ul,
    "exponent_bits" / Int8ul,
    "mantissa_offset" / Int8ul,
    "mantissa_bits" / Int8ul,
    "exponent_bias" / Int32ul,
)

TIME_PROPERTIES: Any = ConstructBlock(records.TimeProperties, "precision" / Int16ul)

OPAQUE_PROPERTIES: Any = ConstructBlock(
    records.OpaqueProperties,
    "tag" / Sized(
        Measure("class_bits & 0xFF", lambda s: s.args["class_bits"] & 255),
        ConstructText(None, _CHARSET_1),
    ),
)

COMPOUND_MEMBER: Any = ConstructBlock(
    records.CompoundMember,
    "name" / Shared(Delimited(b"\x00", _CHARSET_1)),
    "name_padding" / When(
        lambda s: s.args["version"] < 3,
        Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes()),
        absent=bytes,
    ),
    "offset" / Switch(
        Pick(
            "width",
            lambda s: s.args["width"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "rank" / When(lambda s: s.args["version"] == 1, Int8ul),
    "reserved" / When(lambda s: s.args["version"] == 1, ConstructBytes(11), absent=bytes),
    "sizes" / When(
        lambda s: s.args["version"] == 1,
        Numbers(Array("<u4", count=Measure("4", lambda s: 4))),
    ),
    "datatype" / With(_AS_DATATYPE, {}),
)

COMPOUND_PROPERTIES: Any = ConstructBlock(
    records.CompoundProperties,
    "members" / Repeat(
        With(
            _AS_COMPOUND_MEMBER,
            {
                "version": lambda s: s.args["version"],
                "width": lambda s: 4
                if s.args["version"] < 3 else functions.width_of(s, s.args["size"]),
            },
        ),
        least_size=10,
        count=Measure("class_bits & 0xFFFF", lambda s: s.args["class_bits"] & 65535),
    ),
)

ENUM_NAME: Any = ConstructBlock(
    records.EnumName,
    "name" / Shared(Delimited(b"\x00", _CHARSET_1)),
    "name_padding" / When(
        lambda s: s.args["version"] < 3,
        Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes()),
        absent=bytes,
    ),
)

ENUM_PROPERTIES: Any = ConstructBlock(
    records.EnumProperties,
    "parent" / With(_AS_DATATYPE, {}),
    "names" / Repeat(
        With(ENUM_NAME, {"version": lambda s: s.args["version"]}),
        least_size=1,
        count=Measure("class_bits & 0xFFFF", lambda s: s.args["class_bits"] & 65535),
    ),
    Let(
        "element_code",
        lambda s: functions.element_of(s, 0, s.this.parent.class_bits, s.this.parent.size),
    ),
    "values" / Numbers(
        Array(
            Pick(
                "element_code",
                lambda s: s.args["element_code"],
                {
                    1: "<u1",
                    2: "<u2",
                    4: "<u4",
                    8: "<u8",
                    17: "<i1",
                    18: "<i2",
                    20: "<i4",
                    24: "<i8",
                    33: "<u1",
                    34: ">u2",
                    36: ">u4",
                    40: ">u8",
                    49: "<i1",
                    50: ">i2",
                    52: ">i4",
                    56: ">i8",
                    68: "<f4",
                    72: "<f8",
                    100: ">f4",
                    104: ">f8",
                    128: "S1",
                },
            ),
            count=Measure("class_bits & 0xFFFF", lambda s: s.args["class_bits"] & 65535),
        )
    ),
)

DERIVED_PROPERTIES: Any = ConstructBlock(
    records.DerivedProperties,
    "parent" / With(_AS_DATATYPE, {}),
)

ARRAY_PROPERTIES: Any = ConstructBlock(
    records.ArrayProperties,
    "rank" / Recomputed("rank", Int8ul, "<u1"),
    "reserved" / When(lambda s: s.args["version"] < 3, Shared(Number("<u3"))),
    "sizes" / Numbers(
        Array(
            "<u4",
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        )
    ),
    "permutation" / When(
        lambda s: s.args["version"] < 3,
        Numbers(Array("<u4", count=Measure("rank", lambda s: s.this.rank))),
    ),
    "parent" / With(_AS_DATATYPE, {}),
)

DATATYPE: Any = ConstructBlock(
    records.Datatype,
    "type_class" / Shared(BitField("<u4", low=0, width=4)),
    "version" / Shared(BitField("<u4", low=4, width=4)),
    "class_bits" / Shared(BitField("<u4", low=8, width=24, is_last=True)),
    "size" / Int32ul,
    "properties" / When(
        lambda s: s.this.type_class != 3 and s.this.type_class != 7,
        Switch(
            Pick(
                "the class of a datatype",
                lambda s: s.this.type_class,
                {
                    0: INTEGER_PROPERTIES,
                    1: FLOAT_PROPERTIES,
                    2: TIME_PROPERTIES,
                    4: INTEGER_PROPERTIES,
                    5: With(OPAQUE_PROPERTIES, {"class_bits": lambda s: s.this.class_bits}),
                    6: With(
                        _AS_COMPOUND_PROPERTIES,
                        {
                            "version": lambda s: s.this.version,
                            "class_bits": lambda s: s.this.class_bits,
                            "size": lambda s: s.this.size,
                        },
                    ),
                    8: With(
                        _AS_ENUM_PROPERTIES,
                        {
                            "version": lambda s: s.this.version,
                            "class_bits": lambda s: s.this.class_bits,
                        },
                    ),
                    9: With(_AS_DERIVED_PROPERTIES, {}),
                    10: With(_AS_ARRAY_PROPERTIES, {"version": lambda s: s.this.version}),
                    11: With(_AS_DERIVED_PROPERTIES, {}),
                },
            )
        ),
    ),
)

NIL_MESSAGE: Any = ConstructBlock(records.NilMessage, "unused" / Sized(REST, ConstructBytes()))

DATASPACE: Any = ConstructBlock(
    records.Dataspace,
    "version" / Int8ul,
    "rank" / Recomputed("rank", Int8ul, "<u1"),
    "flags" / Int8ul,
    "space_class" / Int8ul,
    "reserved" / When(lambda s: s.this.version == 1, Int32ul),
    "sizes" / Numbers(
        Array(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        )
    ),
    "max_sizes" / When(
        lambda s: (s.this.flags & 1) != 0,
        Numbers(
            Array(
                Pick(
                    "the size of a length",
                    lambda s: s.args["length_size"],
                    {2: "<u2", 4: "<u4", 8: "<u8"},
                ),
                count=Measure("rank", lambda s: s.this.rank),
            )
        ),
    ),
)

TREE_HEADER: Any = ConstructBlock(
    records.TreeHeader,
    "signature" / Equals(Measure("", lambda s: "BTHD"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "record_type" / Int8ul,
    "node_size" / Int32ul,
    "record_size" / Int16ul,
    "depth" / Int16ul,
    "split_percent" / Int8ul,
    "merge_percent" / Int8ul,
    "root_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "root_count" / Int16ul,
    "total_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

TREE_POINTER: Any = ConstructBlock(
    records.TreePointer,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "tree",
        Nested(
            TREE_HEADER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
            },
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.address, s.args["offset_size"]),
    ),
)

NAMED_FILTER: Any = ConstructBlock(
    records.NamedFilter,
    "filter_id" / Int16ul,
    "name_size" / Recomputed("name_size", Int16ul, "<u2"),
    "flags" / Int16ul,
    "value_count" / Recomputed("value_count", Int16ul, "<u2"),
    "name" / Sized(
        Measure(
            "name_size",
            lambda s: s.this.name_size,
            sets={"name_size": lambda s, measured: measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "values" / Numbers(
        Array(
            "<u4",
            count=Measure(
                "value_count",
                lambda s: s.this.value_count,
                sets={"value_count": lambda s, measured: measured},
            ),
        )
    ),
    "padding" / When(
        lambda s: s.args["version"] == 1 and s.this.value_count % 2 == 1,
        ConstructBytes(4),
        absent=bytes,
    ),
)

UNNAMED_FILTER: Any = ConstructBlock(
    records.UnnamedFilter,
    "filter_id" / Int16ul,
    "flags" / Int16ul,
    "value_count" / Recomputed("value_count", Int16ul, "<u2"),
    "values" / Numbers(
        Array(
            "<u4",
            count=Measure(
                "value_count",
                lambda s: s.this.value_count,
                sets={"value_count": lambda s, measured: measured},
            ),
        )
    ),
)

FILTER_PIPELINE: Any = ConstructBlock(
    records.FilterPipeline,
    "version" / Int8ul,
    "filter_count" / Recomputed("filter_count", Int8ul, "<u1"),
    "reserved" / When(lambda s: s.this.version == 1, Shared(Number("<u6"))),
    "filters" / Repeat(
        Switch(
            Pick(
                "1 if version == 1 or peek(u16, 0) >= 256 else 0",
                lambda s: 1 if s.this.version == 1 or s.peek("<u2", 0) >= 256 else 0,
                {1: With(NAMED_FILTER, {"version": lambda s: s.this.version}), 0: UNNAMED_FILTER},
                looks_ahead=True,
            )
        ),
        least_size=6,
        count=Measure(
            "filter_count",
            lambda s: s.this.filter_count,
            sets={"filter_count": lambda s, measured: measured},
        ),
    ),
)

FREE_SECTION: Any = ConstructBlock(
    records.FreeSection,
    "offset" / Switch(
        Pick(
            "block_offset_size",
            lambda s: s.args["block_offset_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "section_class" / Int8ul,
    Let("spans_blocks", lambda s: s.args["client"] == 0 and s.this.section_class in (1, 3)),
    "table_offset" / When(
        lambda s: s.args["spans_blocks"],
        Switch(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {
                    1: Int8ul,
                    2: Int16ul,
                    3: Shared(Number("<u3")),
                    4: Int32ul,
                    5: Shared(Number("<u5")),
                    6: Shared(Number("<u6")),
                    7: Shared(Number("<u7")),
                    8: Int64ul,
                },
            )
        ),
    ),
    "row" / When(lambda s: s.args["spans_blocks"], Int16ul),
    "column" / When(lambda s: s.args["spans_blocks"], Int16ul),
    "block_count" / When(lambda s: s.args["spans_blocks"], Int16ul),
)

FREE_SPACE_GROUP: Any = ConstructBlock(
    records.FreeSpaceGroup,
    "section_count" / Recomputed(
        "section_count",
        Switch(
            Pick(
                "count_size",
                lambda s: s.args["count_size"],
                {
                    1: Int8ul,
                    2: Int16ul,
                    3: Shared(Number("<u3")),
                    4: Int32ul,
                    5: Shared(Number("<u5")),
                    6: Shared(Number("<u6")),
                    7: Shared(Number("<u7")),
                    8: Int64ul,
                },
            )
        ),
        Pick(
            "count_size",
            lambda s: s.args["count_size"],
            {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
        ),
    ),
    "size" / Switch(
        Pick(
            "width",
            lambda s: s.args["width"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "sections" / Repeat(
        With(
            FREE_SECTION,
            {
                "client": lambda s: s.args["client"],
                "block_offset_size": lambda s: s.args["block_offset_size"],
            },
        ),
        least_size=2,
        count=Measure(
            "section_count",
            lambda s: s.this.section_count,
            sets={"section_count": lambda s, measured: measured},
        ),
    ),
)

FREE_SPACE_LIST: Any = ConstructBlock(
    records.FreeSpaceList,
    "signature" / Equals(Measure("", lambda s: "FSSE"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "manager_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "groups" / Sized(
        Measure("remaining - 4", lambda s: s.remaining - 4),
        Repeat(
            With(
                FREE_SPACE_GROUP,
                {
                    "client": lambda s: s.args["client"],
                    "count_size": lambda s: s.args["count_size"],
                    "width": lambda s: s.args["width"],
                    "block_offset_size": lambda s: s.args["block_offset_size"],
                },
            ),
            least_size=2,
            padded=True,
            tail="padding",
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

FREE_SPACE_MANAGER: Any = ConstructBlock(
    records.FreeSpaceManager,
    "signature" / Equals(Measure("", lambda s: "FSHD"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "client" / Int8ul,
    "free_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "section_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "stored_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "ghost_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "class_count" / Int16ul,
    "shrink_percent" / Int16ul,
    "expand_percent" / Int16ul,
    "offset_bits" / Int16ul,
    "max_section_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "list_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "list_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "list_room" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Pointer(
        "sections",
        Nested(
            FREE_SPACE_LIST,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "client": lambda s: s.this.client,
                "count_size": lambda s: functions.width_of(s, s.this.stored_count),
                "width": lambda s: functions.width_of(s, s.this.max_section_size),
                "block_offset_size": lambda s: (s.this.offset_bits + 7) // 8,
            },
        ),
        Measure(
            "origin + list_address",
            lambda s: s.args["origin"] + s.this.list_address,
            sets={"list_address": lambda s, measured: measured - s.args["origin"]},
        ),
        size=Measure(
            "list_size",
            lambda s: s.this.list_size,
            sets={"list_size": lambda s, measured: measured},
        ),
        when=lambda s: functions.is_set(s, s.this.list_address, s.args["offset_size"])
        and s.this.stored_count > 0,
    ),
    Checksum("checksum", "<u4", "lookup3"),
)

FRACTAL_HEAP: Any = ConstructBlock(
    records.FractalHeap,
    "signature" / Equals(Measure("", lambda s: "FRHP"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "id_size" / Int16ul,
    "pipeline_size" / Recomputed("pipeline_size", Int16ul, "<u2"),
    "flags" / Int8ul,
    "max_managed_size" / Int32ul,
    "next_huge_id" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "huge_tree_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "free_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "manager_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "managed_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "allocated_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "next_block_offset" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "managed_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "huge_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "huge_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "tiny_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "tiny_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "table_width" / Int16ul,
    "start_block_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "max_direct_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "offset_bits" / Int16ul,
    "start_rows" / Int16ul,
    "root_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "root_rows" / Int16ul,
    "root_stored_size" / When(
        lambda s: s.this.pipeline_size > 0,
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "root_filter_mask" / When(lambda s: s.this.pipeline_size > 0, Int32ul),
    "pipeline" / When(
        lambda s: s.this.pipeline_size > 0,
        Sized(
            Measure(
                "pipeline_size",
                lambda s: s.this.pipeline_size,
                sets={"pipeline_size": lambda s, measured: measured},
            ),
            FILTER_PIPELINE,
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Pointer(
        "huge_tree",
        Nested(
            TREE_HEADER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
            },
        ),
        Measure(
            "origin + huge_tree_address",
            lambda s: s.args["origin"] + s.this.huge_tree_address,
            sets={"huge_tree_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.huge_tree_address, s.args["offset_size"]),
    ),
    Pointer(
        "manager",
        Nested(
            FREE_SPACE_MANAGER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + manager_address",
            lambda s: s.args["origin"] + s.this.manager_address,
            sets={"manager_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.manager_address, s.args["offset_size"]),
    ),
    Checksum("checksum", "<u4", "lookup3"),
)

LINK_INFO: Any = ConstructBlock(
    records.LinkInfo,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "flags" / Int8ul,
    "next_order" / When(lambda s: (s.this.flags & 1) != 0, Int64ul),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "name_index" / With(
        TREE_POINTER,
        {
            "offset_size": lambda s: s.args["offset_size"],
            "length_size": lambda s: s.args["length_size"],
            "origin": lambda s: s.args["origin"],
        },
    ),
    "order_index" / When(
        lambda s: (s.this.flags & 2) != 0,
        With(
            TREE_POINTER,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
    ),
    Pointer(
        "heap",
        Nested(
            FRACTAL_HEAP,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.heap_address, s.args["offset_size"]),
    ),
)

SIZED_VALUE: Any = ConstructBlock(
    records.SizedValue,
    "size" / Recomputed("size", Int32sl, "<i4"),
    "content" / Sized(
        Measure(
            "max(size, 0)",
            lambda s: max(s.this.size, 0),
            sets={
                "size": lambda s, measured: measured
                if measured > 0 or s.this.size > 0 else s.this.size
            },
        ),
        ConstructBytes(),
    ),
)

FILL_SETTINGS_V1: Any = ConstructBlock(
    records.FillSettingsV1,
    "allocation_time" / Int8ul,
    "fill_time" / Int8ul,
    "is_defined" / Int8ul,
    "value" / When(lambda s: s.this.is_defined != 0, SIZED_VALUE),
)

FILL_SETTINGS_V3: Any = ConstructBlock(
    records.FillSettingsV3,
    "flags" / Int8ul,
    "value" / When(lambda s: (s.this.flags & 32) != 0, SIZED_VALUE),
)

FILL_VALUE: Any = ConstructBlock(
    records.FillValue,
    "version" / Int8ul,
    "settings" / Switch(
        Pick(
            "the version of a fill value",
            lambda s: s.this.version,
            {1: FILL_SETTINGS_V1, 2: FILL_SETTINGS_V1, 3: FILL_SETTINGS_V3},
        )
    ),
)

SOFT_LINK: Any = ConstructBlock(
    records.SoftLink,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "path" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructText(None, _CHARSET_1),
    ),
)

EXTERNAL_LINK: Any = ConstructBlock(
    records.ExternalLink,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "flags" / Int8ul,
    Extent(
        Measure(
            "size + 2",
            lambda s: s.this.size + 2,
            sets={"size": lambda s, measured: measured - 2},
        )
    ),
    "file_name" / Shared(Delimited(b"\x00", _CHARSET_1)),
    "path" / Shared(Delimited(b"\x00", _CHARSET_1)),
)

USER_LINK: Any = ConstructBlock(
    records.UserLink,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "content" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
)

LINK: Any = ConstructBlock(
    records.Link,
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "flags" / Int8ul,
    Let("target_type", lambda s: s.peek("<u1", 0) if (s.this.flags & 8) != 0 else 0),
    "link_type" / When(lambda s: (s.this.flags & 8) != 0, Int8ul),
    "creation_order" / When(lambda s: (s.this.flags & 4) != 0, Int64ul),
    "character_set" / When(lambda s: (s.this.flags & 16) != 0, Int8ul),
    "name_size" / Recomputed(
        "name_size",
        Switch(
            Pick(
                "flags & 3",
                lambda s: s.this.flags & 3,
                {0: Int8ul, 1: Int16ul, 2: Int32ul, 3: Int64ul},
            )
        ),
        Pick("flags & 3", lambda s: s.this.flags & 3, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}),
    ),
    "name" / Sized(
        Measure(
            "name_size",
            lambda s: s.this.name_size,
            sets={"name_size": lambda s, measured: measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "target" / Switch(
        Pick(
            "target_type",
            lambda s: s.args["target_type"],
            {
                0: With(
                    _AS_HARD_LINK,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                1: SOFT_LINK,
                64: EXTERNAL_LINK,
            },
            default=USER_LINK,
        )
    ),
)

EXTERNAL_SLOT: Any = ConstructBlock(
    records.ExternalSlot,
    "name_offset" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "offset" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
)

HEAP_NAMES: Any = ConstructBlock(
    records.HeapNames,
    "characters" / Sized(REST, Numbers(Array("S1"))),
)

LOCAL_HEAP: Any = ConstructBlock(
    records.LocalHeap,
    "signature" / Equals(Measure("", lambda s: "HEAP"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "reserved" / Shared(Number("<u3")),
    "size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "free_offset" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "names",
        Nested(HEAP_NAMES),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

EXTERNAL_FILES: Any = ConstructBlock(
    records.ExternalFiles,
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "reserved" / Shared(Number("<u3")),
    "room" / Int16ul,
    "slot_count" / Recomputed("slot_count", Int16ul, "<u2"),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "slots" / Repeat(
        With(EXTERNAL_SLOT, {"length_size": lambda s: s.args["length_size"]}),
        least_size=6,
        count=Measure(
            "slot_count",
            lambda s: s.this.slot_count,
            sets={"slot_count": lambda s, measured: measured},
        ),
    ),
    Pointer(
        "heap",
        Nested(
            LOCAL_HEAP,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
)

COMPACT_STORAGE: Any = ConstructBlock(
    records.CompactStorage,
    "layout_class" / Equals(Measure("", lambda s: 0), Int8ul),
    "size" / Recomputed("size", Int16ul, "<u2"),
    "content" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
)

CONTIGUOUS_STORAGE: Any = ConstructBlock(
    records.ContiguousStorage,
    "layout_class" / Equals(Measure("", lambda s: 1), Int8ul),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
)

CHUNKED_STORAGE: Any = ConstructBlock(
    records.ChunkedStorage,
    "layout_class" / Equals(Measure("", lambda s: 2), Int8ul),
    "rank" / Recomputed("rank", Int8ul, "<u1"),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "sizes" / Numbers(
        Array(
            "<u4",
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        )
    ),
)

GLOBAL_OBJECT: Any = ConstructBlock(
    records.GlobalObject,
    "number" / Int16ul,
    "uses" / Int16ul,
    "reserved" / Int32ul,
    "size" / Recomputed(
        "size",
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: "<u2", 4: "<u4", 8: "<u8"},
        ),
    ),
    "head_padding" / Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes(align=8)),
    "content" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
    "padding" / Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes(align=8)),
)

GLOBAL_HEAP: Any = ConstructBlock(
    records.GlobalHeap,
    "signature" / Equals(Measure("", lambda s: "GCOL"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "reserved" / Shared(Number("<u3")),
    "size" / Recomputed(
        "size",
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: "<u2", 4: "<u4", 8: "<u8"},
        ),
    ),
    Extent(Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured})),
    "padding" / Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes(align=8)),
    "objects" / Repeat(
        With(GLOBAL_OBJECT, {"length_size": lambda s: s.args["length_size"]}),
        least_size=10,
        proceeds=lambda s: s.remaining >= 16 and s.peek("<u2", 0) != 0,
    ),
    "free_space" / Sized(REST, ConstructBytes()),
)

VIRTUAL_STORAGE: Any = ConstructBlock(
    records.VirtualStorage,
    "layout_class" / Equals(Measure("", lambda s: 3), Int8ul),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "number" / Int32ul,
    Pointer(
        "heap",
        Nested(GLOBAL_HEAP, args={"length_size": lambda s: s.args["length_size"]}),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: s.this.heap_address != 0
        and functions.is_set(s, s.this.heap_address, s.args["offset_size"]),
    ),
)

CHUNK_SIZE: Any = ConstructBlock(
    records.ChunkSize,
    "size" / Switch(
        Pick(
            "the width of a chunk's size",
            lambda s: s.args["width"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
)

FIXED_ARRAY: Any = ConstructBlock(
    records.FixedArray,
    "signature" / Equals(Measure("", lambda s: "FAHD"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_filtered" / Int8ul,
    "entry_size" / Int8ul,
    "page_bits" / Int8ul,
    "entry_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_ARRAY: Any = ConstructBlock(
    records.ExtensibleArray,
    "signature" / Equals(Measure("", lambda s: "EAHD"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_filtered" / Int8ul,
    "entry_size" / Int8ul,
    "count_bits" / Int8ul,
    "index_entries" / Int8ul,
    "min_entries" / Int8ul,
    "min_blocks" / Int8ul,
    "page_bits" / Int8ul,
    "secondary_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "secondary_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "used_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "entry_count" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "index_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

INDEXED_STORAGE: Any = ConstructBlock(
    records.IndexedStorage,
    "layout_class" / Equals(Measure("", lambda s: 2), Int8ul),
    "flags" / Int8ul,
    "rank" / Recomputed("rank", Int8ul, "<u1"),
    "width" / Int8ul,
    "sizes" / Repeat(
        With(CHUNK_SIZE, {"width": lambda s: s.this.width}),
        least_size=1,
        count=Measure("rank", lambda s: s.this.rank, sets={"rank": lambda s, measured: measured}),
    ),
    "index_type" / Int8ul,
    "single_size" / When(
        lambda s: s.this.index_type == 1 and (s.this.flags & 2) != 0,
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "single_mask" / When(lambda s: s.this.index_type == 1 and (s.this.flags & 2) != 0, Int32ul),
    "array_settings" / When(
        lambda s: s.this.index_type in (3, 4),
        Numbers(
            Array(
                "<u1",
                count=Measure(
                    "1 if index_type == 3 else 5",
                    lambda s: 1 if s.this.index_type == 3 else 5,
                ),
            )
        ),
    ),
    "node_size" / When(lambda s: s.this.index_type == 5, Int32ul),
    "split_percent" / When(lambda s: s.this.index_type == 5, Int8ul),
    "merge_percent" / When(lambda s: s.this.index_type == 5, Int8ul),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "chunk_index",
        Choice(
            Pick(
                "index_type",
                lambda s: s.this.index_type,
                {
                    3: Nested(
                        FIXED_ARRAY,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    4: Nested(
                        EXTENSIBLE_ARRAY,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    5: Nested(
                        TREE_HEADER,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                },
            )
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: s.this.index_type in (3, 4, 5)
        and functions.is_set(s, s.this.address, s.args["offset_size"]),
    ),
)

OLD_STORAGE: Any = ConstructBlock(
    records.OldStorage,
    "rank" / Recomputed("rank", Int8ul, "<u1"),
    "layout_class" / Int8ul,
    "reserved" / Shared(Number("<u5")),
    "address" / When(
        lambda s: s.this.layout_class != 0,
        Switch(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "sizes" / Numbers(
        Array(
            "<u4",
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        )
    ),
    "compact" / When(lambda s: s.this.layout_class == 0, SIZED_VALUE),
)

DATA_LAYOUT: Any = ConstructBlock(
    records.DataLayout,
    "version" / Int8ul,
    "storage" / Switch(
        Pick(
            "the class of a layout",
            lambda s: -1
            if s.this.version < 3 else 4
            if s.this.version > 3 and s.peek("<u1", 0) == 2 else s.peek("<u1", 0),
            {
                0: COMPACT_STORAGE,
                1: With(
                    CONTIGUOUS_STORAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                    },
                ),
                2: With(CHUNKED_STORAGE, {"offset_size": lambda s: s.args["offset_size"]}),
                3: With(
                    VIRTUAL_STORAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                4: With(
                    INDEXED_STORAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                -1: With(OLD_STORAGE, {"offset_size": lambda s: s.args["offset_size"]}),
            },
            looks_ahead=True,
        )
    ),
)

GROUP_INFO: Any = ConstructBlock(
    records.GroupInfo,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "flags" / Int8ul,
    "max_compact" / When(lambda s: (s.this.flags & 1) != 0, Int16ul),
    "min_dense" / When(lambda s: (s.this.flags & 1) != 0, Int16ul),
    "expected_links" / When(lambda s: (s.this.flags & 2) != 0, Int16ul),
    "expected_name_size" / When(lambda s: (s.this.flags & 2) != 0, Int16ul),
)

SEQUENCE: Any = ConstructBlock(
    records.Sequence,
    "item_count" / Int32ul,
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "number" / Int32ul,
    Pointer(
        "heap",
        Nested(GLOBAL_HEAP, args={"length_size": lambda s: s.args["length_size"]}),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: s.this.heap_address != 0
        and functions.is_set(s, s.this.heap_address, s.args["offset_size"]),
    ),
)

ATTRIBUTE: Any = ConstructBlock(
    records.Attribute,
    "version" / Int8ul,
    "flags" / Int8ul,
    "name_size" / Recomputed("name_size", Int16ul, "<u2"),
    "datatype_size" / Recomputed("datatype_size", Int16ul, "<u2"),
    "dataspace_size" / Recomputed("dataspace_size", Int16ul, "<u2"),
    "character_set" / When(lambda s: s.this.version >= 3, Int8ul),
    "name" / Sized(
        Measure(
            "name_size - 1",
            lambda s: s.this.name_size - 1,
            sets={"name_size": lambda s, measured: 1 + measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "name_padding" / Sized(
        Measure(
            "1 + (-(here + 1) % 8 if version == 1 else 0)",
            lambda s: 1 + (-(s.here + 1) % 8 if s.this.version == 1 else 0),
        ),
        ConstructBytes(),
    ),
    "datatype" / Sized(
        Measure(
            "datatype_size",
            lambda s: s.this.datatype_size,
            sets={"datatype_size": lambda s, measured: measured},
        ),
        With(_AS_DATATYPE, {}),
    ),
    "datatype_padding" / When(
        lambda s: s.this.version == 1,
        Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes()),
        absent=bytes,
    ),
    "dataspace" / Sized(
        Measure(
            "dataspace_size",
            lambda s: s.this.dataspace_size,
            sets={"dataspace_size": lambda s, measured: measured},
        ),
        With(DATASPACE, {"length_size": lambda s: s.args["length_size"]}),
    ),
    "dataspace_padding" / When(
        lambda s: s.this.version == 1,
        Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes()),
        absent=bytes,
    ),
    Let(
        "total",
        lambda s: 0 if s.this.dataspace.space_class == 2 else prod(numbers(s.this.dataspace.sizes)),
    ),
    Let(
        "element_code",
        lambda s: functions.element_of(
            s,
            s.this.datatype.type_class,
            s.this.datatype.class_bits,
            s.this.datatype.size,
        ),
    ),
    "values" / When(
        lambda s: s.args["element_code"] != 0,
        Sized(
            Measure("total * datatype.size", lambda s: s.args["total"] * s.this.datatype.size),
            Numbers(
                Array(
                    Pick(
                        "element_code",
                        lambda s: s.args["element_code"],
                        {
                            1: "<u1",
                            2: "<u2",
                            4: "<u4",
                            8: "<u8",
                            17: "<i1",
                            18: "<i2",
                            20: "<i4",
                            24: "<i8",
                            33: "<u1",
                            34: ">u2",
                            36: ">u4",
                            40: ">u8",
                            49: "<i1",
                            50: ">i2",
                            52: ">i4",
                            56: ">i8",
                            68: "<f4",
                            72: "<f8",
                            100: ">f4",
                            104: ">f8",
                            128: "S1",
                        },
                    )
                )
            ),
        ),
    ),
    "sequences" / When(
        lambda s: s.this.datatype.type_class == 9,
        Repeat(
            With(
                SEQUENCE,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=10,
            count=Measure("total", lambda s: s.args["total"]),
        ),
        absent=list,
    ),
    "content" / When(
        lambda s: s.args["element_code"] == 0 and s.this.datatype.type_class != 9,
        Sized(
            Measure("total * datatype.size", lambda s: s.args["total"] * s.this.datatype.size),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
)

COMMENT: Any = ConstructBlock(records.Comment, "remark" / Shared(Delimited(b"\x00", _CHARSET_1)))

OLD_MODIFICATION_TIME: Any = ConstructBlock(
    records.OldModificationTime,
    "time" / ConstructText(14, _CHARSET_1),
    "reserved" / Int16ul,
)

SHARED_RECORD: Any = ConstructBlock(
    records.SharedRecord,
    "place" / Int8ul,
    "hash" / Int32ul,
    "uses" / Int32ul,
    "locator" / Int64ul,
)

SHARED_LIST: Any = ConstructBlock(
    records.SharedList,
    "signature" / Equals(Measure("", lambda s: "SMLI"), ConstructText(4, _CHARSET_1)),
    "entries" / Repeat(
        SHARED_RECORD,
        least_size=17,
        count=Measure("record_count", lambda s: s.args["record_count"]),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

SHARED_INDEX: Any = ConstructBlock(
    records.SharedIndex,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_tree" / Int8ul,
    "message_types" / Int16ul,
    "min_size" / Int32ul,
    "max_list" / Int16ul,
    "min_tree" / Int16ul,
    "record_count" / Int16ul,
    "index_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "listing",
        Choice(
            Pick(
                "is_tree",
                lambda s: s.this.is_tree,
                {
                    0: Nested(SHARED_LIST, args={"record_count": lambda s: s.this.record_count}),
                    1: Nested(
                        TREE_HEADER,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                },
            )
        ),
        Measure(
            "origin + index_address",
            lambda s: s.args["origin"] + s.this.index_address,
            sets={"index_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.index_address, s.args["offset_size"]),
    ),
    Pointer(
        "heap",
        Nested(
            FRACTAL_HEAP,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.heap_address, s.args["offset_size"]),
    ),
)

SHARED_TABLE: Any = ConstructBlock(
    records.SharedTable,
    "signature" / Equals(Measure("", lambda s: "SMTB"), ConstructText(4, _CHARSET_1)),
    "entries" / Repeat(
        With(
            SHARED_INDEX,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        least_size=18,
        count=Measure("index_count", lambda s: s.args["index_count"]),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

SHARED_TABLE_MESSAGE: Any = ConstructBlock(
    records.SharedTableMessage,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "index_count" / Int8ul,
    Pointer(
        "table",
        Nested(
            SHARED_TABLE,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
                "index_count": lambda s: s.this.index_count,
            },
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
)

CONTINUATION_V1: Any = ConstructBlock(
    records.ContinuationV1,
    "messages" / Sized(
        REST,
        Repeat(
            With(
                _AS_MESSAGE_V1,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=8,
        ),
    ),
)

CONTINUATION_V2: Any = ConstructBlock(
    records.ContinuationV2,
    "signature" / Equals(Measure("", lambda s: "OCHK"), ConstructText(4, _CHARSET_1)),
    "messages" / Sized(
        Measure("remaining - 4", lambda s: s.remaining - 4),
        Repeat(
            With(
                _AS_MESSAGE_V2,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                    "order_size": lambda s: s.args["order_size"],
                },
            ),
            least_size=4,
            tail="gap",
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

CONTINUATION: Any = ConstructBlock(
    records.Continuation,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "messages",
        Choice(
            Pick(
                "header_version",
                lambda s: s.args["header_version"],
                {
                    1: Nested(
                        CONTINUATION_V1,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    2: Nested(
                        CONTINUATION_V2,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                            "order_size": lambda s: s.args["order_size"],
                        },
                    ),
                },
            )
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

SYMBOL_NODE: Any = ConstructBlock(
    records.SymbolNode,
    "signature" / Equals(Measure("", lambda s: "SNOD"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "reserved" / Int8ul,
    "entry_count" / Recomputed("entry_count", Int16ul, "<u2"),
    "entries" / Repeat(
        With(
            _AS_SYMBOL_ENTRY,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        least_size=16,
        count=Measure(
            "entry_count",
            lambda s: s.this.entry_count,
            sets={"entry_count": lambda s, measured: measured},
        ),
    ),
)

GROUP_ENTRY: Any = ConstructBlock(
    records.GroupEntry,
    "key" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "child",
        Choice(
            Pick(
                "level",
                lambda s: s.args["level"],
                {
                    0: Nested(
                        SYMBOL_NODE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    )
                },
                default=Nested(
                    _AS_GROUP_NODE,
                    args={
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
            )
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
)

GROUP_NODE: Any = ConstructBlock(
    records.GroupNode,
    "signature" / Equals(Measure("", lambda s: "TREE"), ConstructText(4, _CHARSET_1)),
    "node_type" / Equals(Measure("", lambda s: 0), Int8ul),
    "level" / Int8ul,
    "entry_count" / Recomputed("entry_count", Int16ul, "<u2"),
    "left_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "right_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "entries" / Repeat(
        With(
            GROUP_ENTRY,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
                "level": lambda s: s.this.level,
            },
        ),
        least_size=4,
        count=Measure(
            "entry_count",
            lambda s: s.this.entry_count,
            sets={"entry_count": lambda s, measured: measured},
        ),
    ),
    "last_key" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
)

SYMBOL_TABLE: Any = ConstructBlock(
    records.SymbolTable,
    "tree_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "tree",
        Nested(
            _AS_GROUP_NODE,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + tree_address",
            lambda s: s.args["origin"] + s.this.tree_address,
            sets={"tree_address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
    Pointer(
        "heap",
        Nested(
            LOCAL_HEAP,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
)

MODIFICATION_TIME: Any = ConstructBlock(
    records.ModificationTime,
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "reserved" / Shared(Number("<u3")),
    "time" / Int32ul,
)

TREE_WIDTHS: Any = ConstructBlock(
    records.TreeWidths,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "chunk_k" / Int16ul,
    "group_k" / Int16ul,
    "symbol_k" / Int16ul,
)

DRIVER_MESSAGE: Any = ConstructBlock(
    records.DriverMessage,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "driver" / ConstructText(8, _CHARSET_1),
    "size" / Recomputed("size", Int16ul, "<u2"),
    "settings" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
)

ATTRIBUTE_INFO: Any = ConstructBlock(
    records.AttributeInfo,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "flags" / Int8ul,
    "next_order" / When(lambda s: (s.this.flags & 1) != 0, Int16ul),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "name_index" / With(
        TREE_POINTER,
        {
            "offset_size": lambda s: s.args["offset_size"],
            "length_size": lambda s: s.args["length_size"],
            "origin": lambda s: s.args["origin"],
        },
    ),
    "order_index" / When(
        lambda s: (s.this.flags & 2) != 0,
        With(
            TREE_POINTER,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
    ),
    Pointer(
        "heap",
        Nested(
            FRACTAL_HEAP,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + heap_address",
            lambda s: s.args["origin"] + s.this.heap_address,
            sets={"heap_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.heap_address, s.args["offset_size"]),
    ),
)

REFERENCE_COUNT: Any = ConstructBlock(
    records.ReferenceCount,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "link_count" / Int32ul,
)

MANAGER_POINTER: Any = ConstructBlock(
    records.ManagerPointer,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "manager",
        Nested(
            FREE_SPACE_MANAGER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.address, s.args["offset_size"]),
    ),
)

FILE_SPACE_INFO: Any = ConstructBlock(
    records.FileSpaceInfo,
    "version" / Int8ul,
    "strategy" / Int8ul,
    Let(
        "keeps_managers",
        lambda s: s.this.strategy == 1 if s.this.version == 0 else s.peek("<u1", 0) != 0,
    ),
    "persists" / When(lambda s: s.this.version > 0, Int8ul),
    "threshold" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "page_size" / When(
        lambda s: s.this.version > 0,
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "page_threshold" / When(lambda s: s.this.version > 0, Int16ul),
    "earlier_end" / When(
        lambda s: s.this.version > 0,
        Switch(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "managers" / When(
        lambda s: s.args["keeps_managers"],
        Repeat(
            With(
                MANAGER_POINTER,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=2,
            count=Measure("6 if version == 0 else 12", lambda s: 6 if s.this.version == 0 else 12),
        ),
        absent=list,
    ),
)

UNKNOWN_MESSAGE: Any = ConstructBlock(
    records.UnknownMessage,
    "content" / Sized(REST, ConstructBytes()),
)

MESSAGE_V2: Any = ConstructBlock(
    records.MessageV2,
    "message_type" / Int8ul,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "flags" / Int8ul,
    Extent(
        Measure(
            "size + 4 + order_size",
            lambda s: s.this.size + 4 + s.args["order_size"],
            sets={"size": lambda s, measured: measured - s.args["order_size"] - 4},
        )
    ),
    "creation_order" / When(lambda s: s.args["order_size"] > 0, Int16ul),
    "body" / Switch(
        Pick(
            (
                "-1 if flags & 2 != 0 else -2 if message_type == 12 and peek(u8, 1) & 3 != 0 and "
                "peek(u8, 0) > 1 else message_type"
            ),
            lambda s: -1
            if (s.this.flags & 2) != 0 else -2
            if s.this.message_type == 12 and (s.peek("<u1", 1) & 3) != 0 and s.peek("<u1", 0) > 1
            else s.this.message_type,
            {
                -2: With(
                    _AS_SHARING_ATTRIBUTE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                -1: With(
                    _AS_SHARED_MESSAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                0: NIL_MESSAGE,
                1: With(DATASPACE, {"length_size": lambda s: s.args["length_size"]}),
                2: With(
                    LINK_INFO,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                3: With(_AS_DATATYPE, {}),
                4: SIZED_VALUE,
                5: FILL_VALUE,
                6: With(
                    LINK,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                7: With(
                    EXTERNAL_FILES,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                8: With(
                    DATA_LAYOUT,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                10: GROUP_INFO,
                11: FILTER_PIPELINE,
                12: With(
                    ATTRIBUTE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                13: COMMENT,
                14: OLD_MODIFICATION_TIME,
                15: With(
                    SHARED_TABLE_MESSAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                16: With(
                    CONTINUATION,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                        "header_version": lambda s: 2,
                        "order_size": lambda s: s.args["order_size"],
                    },
                ),
                17: With(
                    SYMBOL_TABLE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                18: MODIFICATION_TIME,
                19: TREE_WIDTHS,
                20: DRIVER_MESSAGE,
                21: With(
                    ATTRIBUTE_INFO,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                22: REFERENCE_COUNT,
                23: With(
                    FILE_SPACE_INFO,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
            },
            default=UNKNOWN_MESSAGE,
            looks_ahead=True,
        )
    ),
    "padding" / Sized(REST, ConstructBytes()),
)

OBJECT_HEADER_V2: Any = ConstructBlock(
    records.ObjectHeaderV2,
    "signature" / Equals(Measure("", lambda s: "OHDR"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 2), Int8ul),
    "flags" / Int8ul,
    "access_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "modification_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "change_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "birth_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "max_compact" / When(lambda s: (s.this.flags & 16) != 0, Int16ul),
    "min_dense" / When(lambda s: (s.this.flags & 16) != 0, Int16ul),
    "size" / Recomputed(
        "size",
        Switch(
            Pick(
                "flags & 3",
                lambda s: s.this.flags & 3,
                {0: Int8ul, 1: Int16ul, 2: Int32ul, 3: Int64ul},
            )
        ),
        Pick("flags & 3", lambda s: s.this.flags & 3, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}),
    ),
    Let("order_size", lambda s: (s.this.flags & 4) // 2),
    "messages" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        Repeat(
            With(
                _AS_MESSAGE_V2,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                    "order_size": lambda s: s.args["order_size"],
                },
            ),
            least_size=4,
            tail="gap",
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

HARD_LINK: Any = ConstructBlock(
    records.HardLink,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Pointer(
        "header",
        Choice(
            Pick(
                "the first byte of an object header",
                lambda s: s.peek("<u1", 0),
                {
                    1: Nested(
                        _AS_OBJECT_HEADER_V1,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    79: Nested(
                        OBJECT_HEADER_V2,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                looks_ahead=True,
            )
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
)

SHARED_MESSAGE: Any = ConstructBlock(
    records.SharedMessage,
    "version" / Int8ul,
    "place" / Int8ul,
    "reserved" / When(
        lambda s: s.this.version == 1,
        Sized(Measure("6 + length_size", lambda s: 6 + s.args["length_size"]), ConstructBytes()),
        absent=bytes,
    ),
    "heap_id" / When(lambda s: s.this.version == 3 and s.this.place == 1, Int64ul),
    "owner" / When(
        lambda s: s.this.version != 3 or s.this.place != 1,
        With(
            _AS_HARD_LINK,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
    ),
)

SHARING_ATTRIBUTE: Any = ConstructBlock(
    records.SharingAttribute,
    "version" / Int8ul,
    "flags" / Int8ul,
    "name_size" / Recomputed("name_size", Int16ul, "<u2"),
    "datatype_size" / Recomputed("datatype_size", Int16ul, "<u2"),
    "dataspace_size" / Recomputed("dataspace_size", Int16ul, "<u2"),
    "character_set" / When(lambda s: s.this.version >= 3, Int8ul),
    "name" / Sized(
        Measure(
            "name_size - 1",
            lambda s: s.this.name_size - 1,
            sets={"name_size": lambda s, measured: 1 + measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "name_padding" / Sized(
        Measure(
            "1 + (-(here + 1) % 8 if version == 1 else 0)",
            lambda s: 1 + (-(s.here + 1) % 8 if s.this.version == 1 else 0),
        ),
        ConstructBytes(),
    ),
    "datatype" / Sized(
        Measure(
            "datatype_size",
            lambda s: s.this.datatype_size,
            sets={"datatype_size": lambda s, measured: measured},
        ),
        Switch(
            Pick(
                "flags & 1",
                lambda s: s.this.flags & 1,
                {
                    0: With(_AS_DATATYPE, {}),
                    1: With(
                        _AS_SHARED_MESSAGE,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
            )
        ),
    ),
    "dataspace" / Sized(
        Measure(
            "dataspace_size",
            lambda s: s.this.dataspace_size,
            sets={"dataspace_size": lambda s, measured: measured},
        ),
        Switch(
            Pick(
                "flags & 2",
                lambda s: s.this.flags & 2,
                {
                    0: With(DATASPACE, {"length_size": lambda s: s.args["length_size"]}),
                    2: With(
                        _AS_SHARED_MESSAGE,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
            )
        ),
    ),
    "content" / Sized(REST, ConstructBytes()),
)

MESSAGE_V1: Any = ConstructBlock(
    records.MessageV1,
    "message_type" / Int16ul,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "flags" / Int8ul,
    Extent(
        Measure(
            "size + 8",
            lambda s: s.this.size + 8,
            sets={"size": lambda s, measured: measured - 8},
        )
    ),
    "reserved" / Shared(Number("<u3")),
    "body" / Switch(
        Pick(
            (
                "-1 if flags & 2 != 0 else -2 if message_type == 12 and peek(u8, 1) & 3 != 0 and "
                "peek(u8, 0) > 1 else message_type"
            ),
            lambda s: -1
            if (s.this.flags & 2) != 0 else -2
            if s.this.message_type == 12 and (s.peek("<u1", 1) & 3) != 0 and s.peek("<u1", 0) > 1
            else s.this.message_type,
            {
                -2: With(
                    _AS_SHARING_ATTRIBUTE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                -1: With(
                    _AS_SHARED_MESSAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                0: NIL_MESSAGE,
                1: With(DATASPACE, {"length_size": lambda s: s.args["length_size"]}),
                2: With(
                    LINK_INFO,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                3: With(_AS_DATATYPE, {}),
                4: SIZED_VALUE,
                5: FILL_VALUE,
                6: With(
                    LINK,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                7: With(
                    EXTERNAL_FILES,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                8: With(
                    DATA_LAYOUT,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                10: GROUP_INFO,
                11: FILTER_PIPELINE,
                12: With(
                    ATTRIBUTE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                13: COMMENT,
                14: OLD_MODIFICATION_TIME,
                15: With(
                    SHARED_TABLE_MESSAGE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                16: With(
                    CONTINUATION,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                        "header_version": lambda s: 1,
                        "order_size": lambda s: 0,
                    },
                ),
                17: With(
                    SYMBOL_TABLE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                18: MODIFICATION_TIME,
                19: TREE_WIDTHS,
                20: DRIVER_MESSAGE,
                21: With(
                    ATTRIBUTE_INFO,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                22: REFERENCE_COUNT,
                23: With(
                    FILE_SPACE_INFO,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
            },
            default=UNKNOWN_MESSAGE,
            looks_ahead=True,
        )
    ),
    "padding" / Sized(REST, ConstructBytes()),
)

OBJECT_HEADER_V1: Any = ConstructBlock(
    records.ObjectHeaderV1,
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "reserved" / Int8ul,
    "message_count" / Int16ul,
    "link_count" / Int32ul,
    "size" / Recomputed("size", Int32ul, "<u4"),
    "reserved_2" / Int32ul,
    "messages" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        Repeat(
            With(
                _AS_MESSAGE_V1,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=8,
        ),
    ),
)

SYMBOL_ENTRY: Any = ConstructBlock(
    records.SymbolEntry,
    "name_offset" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "cache_type" / Int32ul,
    "reserved" / Int32ul,
    "cached_tree" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "cached_heap" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "unused" / Sized(
        Measure("16 - 2 * offset_size", lambda s: 16 - 2 * s.args["offset_size"]),
        ConstructBytes(),
    ),
    Pointer(
        "header",
        Choice(
            Pick(
                "the first byte of an object header",
                lambda s: s.peek("<u1", 0),
                {
                    1: Nested(
                        _AS_OBJECT_HEADER_V1,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    79: Nested(
                        OBJECT_HEADER_V2,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                looks_ahead=True,
            )
        ),
        Measure(
            "origin + address",
            lambda s: s.args["origin"] + s.this.address,
            sets={"address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: s.this.cache_type != 2,
    ),
)

DRIVER_BLOCK: Any = ConstructBlock(
    records.DriverBlock,
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "reserved" / Shared(Number("<u3")),
    "size" / Recomputed("size", Int32ul, "<u4"),
    "driver" / ConstructText(8, _CHARSET_1),
    "settings" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
)

SUPERBLOCK_V0: Any = ConstructBlock(
    records.SuperblockV0,
    "signature" / Equals(Measure("", lambda s: b"\x89HDF\r\n\x1a\n"), ConstructBytes(8)),
    "version" / Int8ul,
    "free_space_version" / Int8ul,
    "root_version" / Int8ul,
    "reserved" / Int8ul,
    "shared_version" / Int8ul,
    "offset_size" / Int8ul,
    "length_size" / Int8ul,
    "reserved_2" / Int8ul,
    "symbol_k" / Int16ul,
    "group_k" / Int16ul,
    "flags" / Int32ul,
    "chunk_k" / When(lambda s: s.this.version == 1, Int16ul),
    "reserved_3" / When(lambda s: s.this.version == 1, Int16ul),
    "base_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "free_space_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "end_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "driver_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "root_entry" / With(
        _AS_SYMBOL_ENTRY,
        {
            "offset_size": lambda s: s.this.offset_size,
            "length_size": lambda s: s.this.length_size,
            "origin": lambda s: s.args["origin"],
        },
    ),
    Pointer(
        "driver",
        Nested(DRIVER_BLOCK),
        Measure(
            "origin + driver_address",
            lambda s: s.args["origin"] + s.this.driver_address,
            sets={"driver_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.driver_address, s.this.offset_size),
    ),
)

SUPERBLOCK_V2: Any = ConstructBlock(
    records.SuperblockV2,
    "signature" / Equals(Measure("", lambda s: b"\x89HDF\r\n\x1a\n"), ConstructBytes(8)),
    "version" / Int8ul,
    "offset_size" / Int8ul,
    "length_size" / Int8ul,
    "flags" / Int8ul,
    "base_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "extension_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "end_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "root_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.this.offset_size,
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Pointer(
        "extension",
        Choice(
            Pick(
                "the first byte of an object header",
                lambda s: s.peek("<u1", 0),
                {
                    1: Nested(
                        _AS_OBJECT_HEADER_V1,
                        args={
                            "offset_size": lambda s: s.this.offset_size,
                            "length_size": lambda s: s.this.length_size,
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    79: Nested(
                        OBJECT_HEADER_V2,
                        args={
                            "offset_size": lambda s: s.this.offset_size,
                            "length_size": lambda s: s.this.length_size,
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                looks_ahead=True,
            )
        ),
        Measure(
            "origin + extension_address",
            lambda s: s.args["origin"] + s.this.extension_address,
            sets={"extension_address": lambda s, measured: measured - s.args["origin"]},
        ),
        when=lambda s: functions.is_set(s, s.this.extension_address, s.this.offset_size),
    ),
    Pointer(
        "root_group",
        Choice(
            Pick(
                "the first byte of an object header",
                lambda s: s.peek("<u1", 0),
                {
                    1: Nested(
                        _AS_OBJECT_HEADER_V1,
                        args={
                            "offset_size": lambda s: s.this.offset_size,
                            "length_size": lambda s: s.this.length_size,
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    79: Nested(
                        OBJECT_HEADER_V2,
                        args={
                            "offset_size": lambda s: s.this.offset_size,
                            "length_size": lambda s: s.this.length_size,
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                looks_ahead=True,
            )
        ),
        Measure(
            "origin + root_address",
            lambda s: s.args["origin"] + s.this.root_address,
            sets={"root_address": lambda s, measured: measured - s.args["origin"]},
        ),
    ),
    Checksum("checksum", "<u4", "lookup3"),
)

FILE: Any = ConstructBlock(
    records.File,
    "user_block" / Sized(
        Measure("superblock_start(0)", lambda s: functions.superblock_start(s, 0)),
        ConstructBytes(),
    ),
    "superblock" / Switch(
        Pick(
            "the superblock's version",
            lambda s: s.peek("<u1", 8),
            {
                0: With(SUPERBLOCK_V0, {"origin": lambda s: len(s.this.user_block)}),
                1: With(SUPERBLOCK_V0, {"origin": lambda s: len(s.this.user_block)}),
                2: With(SUPERBLOCK_V2, {"origin": lambda s: len(s.this.user_block)}),
                3: With(SUPERBLOCK_V2, {"origin": lambda s: len(s.this.user_block)}),
            },
            looks_ahead=True,
        )
    ),
    Space(
        "structures",
        lambda: [
            (INTEGER_PROPERTIES, ()),
            (FLOAT_PROPERTIES, ()),
            (TIME_PROPERTIES, ()),
            (OPAQUE_PROPERTIES, ("class_bits",)),
            (COMPOUND_MEMBER, ("version", "width")),
            (COMPOUND_PROPERTIES, ("version", "class_bits", "size")),
            (ENUM_NAME, ("version",)),
            (ENUM_PROPERTIES, ("version", "class_bits")),
            (DERIVED_PROPERTIES, ()),
            (ARRAY_PROPERTIES, ("version",)),
            (DATATYPE, ()),
            (NIL_MESSAGE, ()),
            (DATASPACE, ("length_size",)),
            (TREE_HEADER, ("offset_size", "length_size")),
            (TREE_POINTER, ("offset_size", "length_size", "origin")),
            (NAMED_FILTER, ("version",)),
            (UNNAMED_FILTER, ()),
            (FILTER_PIPELINE, ()),
            (FREE_SECTION, ("client", "block_offset_size")),
            (FREE_SPACE_GROUP, ("client", "count_size", "width", "block_offset_size")),
            (
                FREE_SPACE_LIST,
                ("offset_size", "client", "count_size", "width", "block_offset_size"),
            ),
            (FREE_SPACE_MANAGER, ("offset_size", "length_size", "origin")),
            (FRACTAL_HEAP, ("offset_size", "length_size", "origin")),
            (LINK_INFO, ("offset_size", "length_size", "origin")),
            (SIZED_VALUE, ()),
            (FILL_SETTINGS_V1, ()),
            (FILL_SETTINGS_V3, ()),
            (FILL_VALUE, ()),
            (SOFT_LINK, ()),
            (EXTERNAL_LINK, ()),
            (USER_LINK, ()),
            (LINK, ("offset_size", "length_size", "origin")),
            (EXTERNAL_SLOT, ("length_size",)),
            (HEAP_NAMES, ()),
            (LOCAL_HEAP, ("offset_size", "length_size", "origin")),
            (EXTERNAL_FILES, ("offset_size", "length_size", "origin")),
            (COMPACT_STORAGE, ()),
            (CONTIGUOUS_STORAGE, ("offset_size", "length_size")),
            (CHUNKED_STORAGE, ("offset_size",)),
            (GLOBAL_OBJECT, ("length_size",)),
            (GLOBAL_HEAP, ("length_size",)),
            (VIRTUAL_STORAGE, ("offset_size", "length_size", "origin")),
            (CHUNK_SIZE, ("width",)),
            (FIXED_ARRAY, ("offset_size", "length_size")),
            (EXTENSIBLE_ARRAY, ("offset_size", "length_size")),
            (INDEXED_STORAGE, ("offset_size", "length_size", "origin")),
            (OLD_STORAGE, ("offset_size",)),
            (DATA_LAYOUT, ("offset_size", "length_size", "origin")),
            (GROUP_INFO, ()),
            (SEQUENCE, ("offset_size", "length_size", "origin")),
            (ATTRIBUTE, ("offset_size", "length_size", "origin")),
            (COMMENT, ()),
            (OLD_MODIFICATION_TIME, ()),
            (SHARED_RECORD, ()),
            (SHARED_LIST, ("record_count",)),
            (SHARED_INDEX, ("offset_size", "length_size", "origin")),
            (SHARED_TABLE, ("offset_size", "length_size", "origin", "index_count")),
            (SHARED_TABLE_MESSAGE, ("offset_size", "length_size", "origin")),
            (CONTINUATION_V1, ("offset_size", "length_size", "origin")),
            (CONTINUATION_V2, ("offset_size", "length_size", "origin", "order_size")),
            (
                CONTINUATION,
                ("offset_size", "length_size", "origin", "header_version", "order_size"),
            ),
            (SYMBOL_NODE, ("offset_size", "length_size", "origin")),
            (GROUP_ENTRY, ("offset_size", "length_size", "origin", "level")),
            (GROUP_NODE, ("offset_size", "length_size", "origin")),
            (SYMBOL_TABLE, ("offset_size", "length_size", "origin")),
            (MODIFICATION_TIME, ()),
            (TREE_WIDTHS, ()),
            (DRIVER_MESSAGE, ()),
            (ATTRIBUTE_INFO, ("offset_size", "length_size", "origin")),
            (REFERENCE_COUNT, ()),
            (MANAGER_POINTER, ("offset_size", "length_size", "origin")),
            (FILE_SPACE_INFO, ("offset_size", "length_size", "origin")),
            (UNKNOWN_MESSAGE, ()),
            (MESSAGE_V2, ("offset_size", "length_size", "origin", "order_size")),
            (OBJECT_HEADER_V2, ("offset_size", "length_size", "origin")),
            (HARD_LINK, ("offset_size", "length_size", "origin")),
            (SHARED_MESSAGE, ("offset_size", "length_size", "origin")),
            (SHARING_ATTRIBUTE, ("offset_size", "length_size", "origin")),
            (MESSAGE_V1, ("offset_size", "length_size", "origin")),
            (OBJECT_HEADER_V1, ("offset_size", "length_size", "origin")),
            (SYMBOL_ENTRY, ("offset_size", "length_size", "origin")),
            (DRIVER_BLOCK, ()),
            (SUPERBLOCK_V0, ("origin",)),
            (SUPERBLOCK_V2, ("origin",)),
            (FILE, ()),
            (POOLED_MESSAGE, ()),
            (CHUNK_NODE, ("offset_size", "rank")),
            (
                INDIRECT_BLOCK,
                (
                    "offset_size",
                    "length_size",
                    "block_offset_size",
                    "direct_count",
                    "indirect_count",
                    "is_filtered",
                ),
            ),
            (
                HEAP_OBJECT,
                ("offset_size", "length_size", "origin", "message_type", "gap", "object_size"),
            ),
            (
                DIRECT_BLOCK,
                (
                    "offset_size",
                    "length_size",
                    "origin",
                    "block_offset_size",
                    "has_checksum",
                    "message_type",
                    "starts",
                    "sizes",
                ),
            ),
            (MANAGED_ID, ("id_size", "block_offset_size", "object_length_size")),
            (HUGE_ID, ("id_size", "offset_size", "length_size")),
            (TINY_ID, ("id_size",)),
            (HUGE_RECORD, ("offset_size", "length_size", "record_type")),
            (
                LINK_NAME_RECORD,
                ("offset_size", "length_size", "block_offset_size", "object_length_size"),
            ),
            (
                LINK_ORDER_RECORD,
                ("offset_size", "length_size", "block_offset_size", "object_length_size"),
            ),
            (
                ATTRIBUTE_RECORD,
                (
                    "offset_size",
                    "length_size",
                    "block_offset_size",
                    "object_length_size",
                    "record_type",
                ),
            ),
            (CHUNK_RECORD, ("offset_size", "record_size", "rank", "record_type")),
            (
                TREE_LEAF,
                (
                    "offset_size",
                    "length_size",
                    "record_size",
                    "record_count",
                    "rank",
                    "block_offset_size",
                    "object_length_size",
                ),
            ),
            (TREE_CHILD, ("offset_size", "count_size", "total_size")),
            (
                TREE_BRANCH,
                (
                    "offset_size",
                    "length_size",
                    "record_size",
                    "record_count",
                    "rank",
                    "block_offset_size",
                    "object_length_size",
                    "count_size",
                    "total_size",
                ),
            ),
            (CHUNK_ENTRY, ("offset_size", "entry_size")),
            (FIXED_ARRAY_BLOCK, ("offset_size", "entry_size", "entry_count", "page_count")),
            (ARRAY_PAGE, ("offset_size", "entry_size", "entry_count")),
            (
                EXTENSIBLE_INDEX_BLOCK,
                ("offset_size", "entry_size", "entry_count", "block_count", "secondary_count"),
            ),
            (
                EXTENSIBLE_SECONDARY_BLOCK,
                ("offset_size", "block_offset_size", "block_count", "page_count"),
            ),
            (
                EXTENSIBLE_DATA_BLOCK,
                ("offset_size", "block_offset_size", "entry_size", "entry_count"),
            ),
            (SUPERBLOCK_OUTLINE, ("origin",)),
            (MESSAGE_OUTLINE_V1, ()),
            (HEADER_OUTLINE_V1, ()),
            (MESSAGE_OUTLINE_V2, ("order_size",)),
            (HEADER_OUTLINE_V2, ()),
            (HEADER_OUTLINE, ()),
            (CONTINUATION_OUTLINE_V1, ()),
            (CONTINUATION_OUTLINE_V2, ("order_size",)),
            (ATTRIBUTE_OUTLINE, ()),
            (FREE_STRETCH, ("length_size",)),
            (
                HEAP_LOCATOR,
                ("offset_size", "length_size", "block_offset_size", "object_length_size"),
            ),
            (PLAIN_VALUES, ("element_code",)),
            (SEQUENCE_VALUES, ("offset_size", "length_size", "origin")),
            (SHUFFLED_VALUES, ("value_size",)),
            (OTHER_VALUES, ()),
            (CHECKED_PLAIN_VALUES, ("element_code", "value_size", "filters")),
            (INFLATED_VALUES, ("element_code", "value_size", "filters")),
            (DEFLATED_VALUES, ("element_code", "value_size", "filters")),
            (CHECKED_VALUES, ("element_code", "value_size", "filters")),
        ],
    ),
)

POOLED_MESSAGE: Any = ConstructBlock(
    records.PooledMessage,
    "version" / Int8ul,
    "content" / Sized(REST, ConstructBytes()),
)

CHUNK_NODE: Any = ConstructBlock(
    records.ChunkNode,
    "signature" / Equals(Measure("", lambda s: "TREE"), ConstructText(4, _CHARSET_1)),
    "node_type" / Equals(Measure("", lambda s: 1), Int8ul),
    "level" / Int8ul,
    "entry_count" / Recomputed("entry_count", Int16ul, "<u2"),
    "left_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "right_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "entries" / Numbers(
        Array(
            Interleaved(
                keys=lambda s: functions.chunk_columns(s, s.args["rank"], s.args["offset_size"]),
                cases={2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure(
                "entry_count",
                lambda s: s.this.entry_count,
                sets={"entry_count": lambda s, measured: measured},
            ),
        )
    ),
    "last_key" / Numbers(Array("<u8", count=Measure("rank + 1", lambda s: s.args["rank"] + 1))),
)

INDIRECT_BLOCK: Any = ConstructBlock(
    records.IndirectBlock,
    "signature" / Equals(Measure("", lambda s: "FHIB"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_offset" / Switch(
        Pick(
            "block_offset_size",
            lambda s: s.args["block_offset_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "direct_addresses" / When(
        lambda s: s.args["is_filtered"] == 0,
        Numbers(
            Array(
                Pick(
                    "the size of an address",
                    lambda s: s.args["offset_size"],
                    {2: "<u2", 4: "<u4", 8: "<u8"},
                ),
                count=Measure("direct_count", lambda s: s.args["direct_count"]),
            )
        ),
    ),
    "filtered_blocks" / When(
        lambda s: s.args["is_filtered"] != 0,
        Numbers(
            Array(
                Interleaved(
                    keys=lambda s: [s.args["offset_size"], s.args["length_size"], 4],
                    cases={2: "<u2", 4: "<u4", 8: "<u8"},
                ),
                count=Measure("direct_count", lambda s: s.args["direct_count"]),
            )
        ),
    ),
    "indirect_addresses" / Numbers(
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("indirect_count", lambda s: s.args["indirect_count"]),
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

HEAP_OBJECT: Any = ConstructBlock(
    records.HeapObject,
    Extent(Measure("gap + object_size", lambda s: s.args["gap"] + s.args["object_size"])),
    "free_space" / Sized(Measure("gap", lambda s: s.args["gap"]), ConstructBytes()),
    "body" / Switch(
        Pick(
            (
                "-2 if message_type == 12 and peek(u8, 1) & 3 != 0 and peek(u8, 0) > 1 else "
                "message_type"
            ),
            lambda s: -2
            if s.args["message_type"] == 12 and (s.peek("<u1", 1) & 3) != 0 and s.peek("<u1", 0) > 1
            else s.args["message_type"],
            {
                -2: With(
                    _AS_SHARING_ATTRIBUTE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                6: With(
                    LINK,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
                12: With(
                    ATTRIBUTE,
                    {
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                        "origin": lambda s: s.args["origin"],
                    },
                ),
            },
            default=POOLED_MESSAGE,
            looks_ahead=True,
        )
    ),
    "padding" / Sized(REST, ConstructBytes()),
)

DIRECT_BLOCK: Any = ConstructBlock(
    records.DirectBlock,
    "signature" / Equals(Measure("", lambda s: "FHDB"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "heap_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_offset" / Switch(
        Pick(
            "block_offset_size",
            lambda s: s.args["block_offset_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / When(lambda s: s.args["has_checksum"] != 0, Int32ul),
    "objects" / Repeat(
        With(
            HEAP_OBJECT,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
                "message_type": lambda s: s.args["message_type"],
                "gap": lambda s: item(s.args["starts"], index_(s), "starts") - s.here,
                "object_size": lambda s: item(s.args["sizes"], index_(s), "sizes"),
            },
        ),
        least_size=1,
        count=Measure("len(sizes)", lambda s: len(s.args["sizes"])),
    ),
    "free_space" / Sized(REST, ConstructBytes()),
    Checksum("checksum", "<u4", "lookup3", is_whole=True),
)

MANAGED_ID: Any = ConstructBlock(
    records.ManagedId,
    "flags" / Int8ul,
    "offset" / Switch(
        Pick(
            "block_offset_size",
            lambda s: s.args["block_offset_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "size" / Switch(
        Pick(
            "object_length_size",
            lambda s: s.args["object_length_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "padding" / Sized(
        Measure(
            "id_size - 1 - block_offset_size - object_length_size",
            lambda s: s.args["id_size"]
            - 1
            - s.args["block_offset_size"]
            - s.args["object_length_size"],
        ),
        ConstructBytes(),
    ),
)

HUGE_ID: Any = ConstructBlock(
    records.HugeId,
    "flags" / Equals(Measure("", lambda s: 16), Int8ul),
    Let("is_direct", lambda s: s.args["id_size"] > s.args["offset_size"] + s.args["length_size"]),
    "address" / When(
        lambda s: s.args["is_direct"],
        Switch(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "size" / When(
        lambda s: s.args["is_direct"],
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "number" / When(
        lambda s: not s.args["is_direct"],
        Switch(
            Pick(
                "min(id_size - 1, 8)",
                lambda s: min(s.args["id_size"] - 1, 8),
                {
                    1: Int8ul,
                    2: Int16ul,
                    3: Shared(Number("<u3")),
                    4: Int32ul,
                    5: Shared(Number("<u5")),
                    6: Shared(Number("<u6")),
                    7: Shared(Number("<u7")),
                    8: Int64ul,
                },
            )
        ),
    ),
    "padding" / Sized(
        Measure("id_size - here", lambda s: s.args["id_size"] - s.here),
        ConstructBytes(),
    ),
)

TINY_ID: Any = ConstructBlock(
    records.TinyId,
    "last" / Recomputed("last", Shared(BitField("<u1", low=0, width=4, recomputed=True)), ""),
    "id_type" / Equals(
        Measure("", lambda s: 2),
        Shared(BitField("<u1", low=4, width=4, is_last=True)),
    ),
    "content" / Sized(
        Measure(
            "last + 1",
            lambda s: s.this.last + 1,
            sets={"last": lambda s, measured: measured - 1},
        ),
        ConstructBytes(),
    ),
    "padding" / Sized(
        Measure("id_size - here", lambda s: s.args["id_size"] - s.here),
        ConstructBytes(),
    ),
)

HUGE_RECORD: Any = ConstructBlock(
    records.HugeRecord,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "filter_mask" / When(lambda s: s.args["record_type"] in (2, 4), Int32ul),
    "full_size" / When(
        lambda s: s.args["record_type"] in (2, 4),
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
    "number" / When(
        lambda s: s.args["record_type"] in (1, 2),
        Switch(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: Int16ul, 4: Int32ul, 8: Int64ul},
            )
        ),
    ),
)

LINK_NAME_RECORD: Any = ConstructBlock(
    records.LinkNameRecord,
    "hash" / Int32ul,
    "heap_id" / Switch(
        Pick(
            "the version and kind of a heap ID",
            lambda s: rshift_(s.peek("<u1", 0), 4),
            {
                0: With(
                    MANAGED_ID,
                    {
                        "id_size": lambda s: 7,
                        "block_offset_size": lambda s: s.args["block_offset_size"],
                        "object_length_size": lambda s: s.args["object_length_size"],
                    },
                ),
                1: With(
                    HUGE_ID,
                    {
                        "id_size": lambda s: 7,
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                    },
                ),
                2: With(TINY_ID, {"id_size": lambda s: 7}),
            },
            looks_ahead=True,
        )
    ),
)

LINK_ORDER_RECORD: Any = ConstructBlock(
    records.LinkOrderRecord,
    "creation_order" / Int64ul,
    "heap_id" / Switch(
        Pick(
            "the version and kind of a heap ID",
            lambda s: rshift_(s.peek("<u1", 0), 4),
            {
                0: With(
                    MANAGED_ID,
                    {
                        "id_size": lambda s: 7,
                        "block_offset_size": lambda s: s.args["block_offset_size"],
                        "object_length_size": lambda s: s.args["object_length_size"],
                    },
                ),
                1: With(
                    HUGE_ID,
                    {
                        "id_size": lambda s: 7,
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                    },
                ),
                2: With(TINY_ID, {"id_size": lambda s: 7}),
            },
            looks_ahead=True,
        )
    ),
)

ATTRIBUTE_RECORD: Any = ConstructBlock(
    records.AttributeRecord,
    "heap_id" / Switch(
        Pick(
            "the version and kind of a heap ID",
            lambda s: rshift_(s.peek("<u1", 0), 4),
            {
                0: With(
                    MANAGED_ID,
                    {
                        "id_size": lambda s: 8,
                        "block_offset_size": lambda s: s.args["block_offset_size"],
                        "object_length_size": lambda s: s.args["object_length_size"],
                    },
                ),
                1: With(
                    HUGE_ID,
                    {
                        "id_size": lambda s: 8,
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                    },
                ),
                2: With(TINY_ID, {"id_size": lambda s: 8}),
            },
            looks_ahead=True,
        )
    ),
    "flags" / Int8ul,
    "creation_order" / Int32ul,
    "hash" / When(lambda s: s.args["record_type"] == 8, Int32ul),
)

CHUNK_RECORD: Any = ConstructBlock(
    records.ChunkRecord,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / When(
        lambda s: s.args["record_type"] == 11,
        Switch(
            Pick(
                "the width of a chunk's size",
                lambda s: s.args["record_size"] - s.args["offset_size"] - 4 - 8 * s.args["rank"],
                {
                    1: Int8ul,
                    2: Int16ul,
                    3: Shared(Number("<u3")),
                    4: Int32ul,
                    5: Shared(Number("<u5")),
                    6: Shared(Number("<u6")),
                    7: Shared(Number("<u7")),
                    8: Int64ul,
                },
            )
        ),
    ),
    "filter_mask" / When(lambda s: s.args["record_type"] == 11, Int32ul),
    "place" / Numbers(Array("<u8", count=Measure("rank", lambda s: s.args["rank"]))),
)

TREE_LEAF: Any = ConstructBlock(
    records.TreeLeaf,
    "signature" / Equals(Measure("", lambda s: "BTLF"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "record_type" / Int8ul,
    "entries" / Repeat(
        Switch(
            Pick(
                "the type of a B-tree",
                lambda s: s.this.record_type,
                {
                    1: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    2: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    3: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    4: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    5: With(
                        LINK_NAME_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    6: With(
                        LINK_ORDER_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    7: SHARED_RECORD,
                    8: With(
                        ATTRIBUTE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    9: With(
                        ATTRIBUTE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    10: With(
                        CHUNK_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "record_size": lambda s: s.args["record_size"],
                            "rank": lambda s: s.args["rank"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    11: With(
                        CHUNK_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "record_size": lambda s: s.args["record_size"],
                            "rank": lambda s: s.args["rank"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                },
            )
        ),
        least_size=2,
        count=Measure("record_count", lambda s: s.args["record_count"]),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

TREE_CHILD: Any = ConstructBlock(
    records.TreeChild,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "record_count" / Switch(
        Pick(
            "count_size",
            lambda s: s.args["count_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "total_count" / When(
        lambda s: s.args["total_size"] > 0,
        Switch(
            Pick(
                "total_size",
                lambda s: s.args["total_size"],
                {
                    1: Int8ul,
                    2: Int16ul,
                    3: Shared(Number("<u3")),
                    4: Int32ul,
                    5: Shared(Number("<u5")),
                    6: Shared(Number("<u6")),
                    7: Shared(Number("<u7")),
                    8: Int64ul,
                },
            )
        ),
    ),
)

TREE_BRANCH: Any = ConstructBlock(
    records.TreeBranch,
    "signature" / Equals(Measure("", lambda s: "BTIN"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "record_type" / Int8ul,
    "entries" / Repeat(
        Switch(
            Pick(
                "the type of a B-tree",
                lambda s: s.this.record_type,
                {
                    1: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    2: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    3: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    4: With(
                        HUGE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    5: With(
                        LINK_NAME_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    6: With(
                        LINK_ORDER_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    7: SHARED_RECORD,
                    8: With(
                        ATTRIBUTE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    9: With(
                        ATTRIBUTE_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    10: With(
                        CHUNK_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "record_size": lambda s: s.args["record_size"],
                            "rank": lambda s: s.args["rank"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                    11: With(
                        CHUNK_RECORD,
                        {
                            "offset_size": lambda s: s.args["offset_size"],
                            "record_size": lambda s: s.args["record_size"],
                            "rank": lambda s: s.args["rank"],
                            "record_type": lambda s: s.this.record_type,
                        },
                    ),
                },
            )
        ),
        least_size=2,
        count=Measure("record_count", lambda s: s.args["record_count"]),
    ),
    "children" / Repeat(
        With(
            TREE_CHILD,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "count_size": lambda s: s.args["count_size"],
                "total_size": lambda s: s.args["total_size"],
            },
        ),
        least_size=3,
        count=Measure("record_count + 1", lambda s: s.args["record_count"] + 1),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

CHUNK_ENTRY: Any = ConstructBlock(
    records.ChunkEntry,
    "address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / When(
        lambda s: s.args["entry_size"] > s.args["offset_size"],
        Switch(
            Pick(
                "the width of a chunk's size",
                lambda s: s.args["entry_size"] - s.args["offset_size"] - 4,
                {
                    1: Int8ul,
                    2: Int16ul,
                    3: Shared(Number("<u3")),
                    4: Int32ul,
                    5: Shared(Number("<u5")),
                    6: Shared(Number("<u6")),
                    7: Shared(Number("<u7")),
                    8: Int64ul,
                },
            )
        ),
    ),
    "filter_mask" / When(lambda s: s.args["entry_size"] > s.args["offset_size"], Int32ul),
)

FIXED_ARRAY_BLOCK: Any = ConstructBlock(
    records.FixedArrayBlock,
    "signature" / Equals(Measure("", lambda s: "FADB"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_filtered" / Int8ul,
    "header_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "page_flags" / Numbers(
        Array(
            "<u1",
            count=Measure("(page_count + 7) // 8", lambda s: (s.args["page_count"] + 7) // 8),
        )
    ),
    "entries" / When(
        lambda s: s.args["page_count"] == 0,
        Repeat(
            With(
                CHUNK_ENTRY,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "entry_size": lambda s: s.args["entry_size"],
                },
            ),
            least_size=2,
            count=Measure("entry_count", lambda s: s.args["entry_count"]),
        ),
        absent=list,
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

ARRAY_PAGE: Any = ConstructBlock(
    records.ArrayPage,
    "entries" / Repeat(
        With(
            CHUNK_ENTRY,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "entry_size": lambda s: s.args["entry_size"],
            },
        ),
        least_size=2,
        count=Measure("entry_count", lambda s: s.args["entry_count"]),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_INDEX_BLOCK: Any = ConstructBlock(
    records.ExtensibleIndexBlock,
    "signature" / Equals(Measure("", lambda s: "EAIB"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_filtered" / Int8ul,
    "header_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "entries" / Repeat(
        With(
            CHUNK_ENTRY,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "entry_size": lambda s: s.args["entry_size"],
            },
        ),
        least_size=2,
        count=Measure("entry_count", lambda s: s.args["entry_count"]),
    ),
    "block_addresses" / Numbers(
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("block_count", lambda s: s.args["block_count"]),
        )
    ),
    "secondary_addresses" / Numbers(
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("secondary_count", lambda s: s.args["secondary_count"]),
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_SECONDARY_BLOCK: Any = ConstructBlock(
    records.ExtensibleSecondaryBlock,
    "signature" / Equals(Measure("", lambda s: "EASB"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_filtered" / Int8ul,
    "header_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_offset" / Switch(
        Pick(
            "block_offset_size",
            lambda s: s.args["block_offset_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "page_flags" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "block_count * ((page_count + 7) // 8)",
                lambda s: s.args["block_count"] * ((s.args["page_count"] + 7) // 8),
            ),
        )
    ),
    "block_addresses" / Numbers(
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("block_count", lambda s: s.args["block_count"]),
        )
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_DATA_BLOCK: Any = ConstructBlock(
    records.ExtensibleDataBlock,
    "signature" / Equals(Measure("", lambda s: "EADB"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 0), Int8ul),
    "is_filtered" / Int8ul,
    "header_address" / Switch(
        Pick(
            "the size of an address",
            lambda s: s.args["offset_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "block_offset" / Switch(
        Pick(
            "block_offset_size",
            lambda s: s.args["block_offset_size"],
            {
                1: Int8ul,
                2: Int16ul,
                3: Shared(Number("<u3")),
                4: Int32ul,
                5: Shared(Number("<u5")),
                6: Shared(Number("<u6")),
                7: Shared(Number("<u7")),
                8: Int64ul,
            },
        )
    ),
    "entries" / Repeat(
        With(
            CHUNK_ENTRY,
            {
                "offset_size": lambda s: s.args["offset_size"],
                "entry_size": lambda s: s.args["entry_size"],
            },
        ),
        least_size=2,
        count=Measure("entry_count", lambda s: s.args["entry_count"]),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

SUPERBLOCK_OUTLINE: Any = ConstructBlock(
    records.SuperblockOutline,
    "superblock" / Switch(
        Pick(
            "the superblock's version",
            lambda s: s.peek("<u1", 8),
            {
                0: With(SUPERBLOCK_V0, {"origin": lambda s: s.args["origin"]}),
                1: With(SUPERBLOCK_V0, {"origin": lambda s: s.args["origin"]}),
                2: With(SUPERBLOCK_V2, {"origin": lambda s: s.args["origin"]}),
                3: With(SUPERBLOCK_V2, {"origin": lambda s: s.args["origin"]}),
            },
            looks_ahead=True,
        )
    ),
)

MESSAGE_OUTLINE_V1: Any = ConstructBlock(
    records.MessageOutlineV1,
    "message_type" / Int16ul,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "flags" / Int8ul,
    "reserved" / Shared(Number("<u3")),
    "content" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
)

HEADER_OUTLINE_V1: Any = ConstructBlock(
    records.HeaderOutlineV1,
    "version" / Equals(Measure("", lambda s: 1), Int8ul),
    "reserved" / Int8ul,
    "message_count" / Int16ul,
    "link_count" / Int32ul,
    "size" / Recomputed("size", Int32ul, "<u4"),
    "reserved_2" / Int32ul,
    "messages" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        Repeat(MESSAGE_OUTLINE_V1, least_size=8),
    ),
)

MESSAGE_OUTLINE_V2: Any = ConstructBlock(
    records.MessageOutlineV2,
    "message_type" / Int8ul,
    "size" / Recomputed("size", Int16ul, "<u2"),
    "flags" / Int8ul,
    "creation_order" / When(lambda s: s.args["order_size"] > 0, Int16ul),
    "content" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        ConstructBytes(),
    ),
)

HEADER_OUTLINE_V2: Any = ConstructBlock(
    records.HeaderOutlineV2,
    "signature" / Equals(Measure("", lambda s: "OHDR"), ConstructText(4, _CHARSET_1)),
    "version" / Equals(Measure("", lambda s: 2), Int8ul),
    "flags" / Int8ul,
    "access_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "modification_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "change_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "birth_time" / When(lambda s: (s.this.flags & 32) != 0, Int32ul),
    "max_compact" / When(lambda s: (s.this.flags & 16) != 0, Int16ul),
    "min_dense" / When(lambda s: (s.this.flags & 16) != 0, Int16ul),
    "size" / Recomputed(
        "size",
        Switch(
            Pick(
                "flags & 3",
                lambda s: s.this.flags & 3,
                {0: Int8ul, 1: Int16ul, 2: Int32ul, 3: Int64ul},
            )
        ),
        Pick("flags & 3", lambda s: s.this.flags & 3, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}),
    ),
    Let("order_size", lambda s: (s.this.flags & 4) // 2),
    "messages" / Sized(
        Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
        Repeat(
            With(MESSAGE_OUTLINE_V2, {"order_size": lambda s: s.args["order_size"]}),
            least_size=4,
            tail="gap",
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

HEADER_OUTLINE: Any = ConstructBlock(
    records.HeaderOutline,
    "header" / Switch(
        Pick(
            "the first byte of an object header",
            lambda s: s.peek("<u1", 0),
            {1: HEADER_OUTLINE_V1, 79: HEADER_OUTLINE_V2},
            looks_ahead=True,
        )
    ),
)

CONTINUATION_OUTLINE_V1: Any = ConstructBlock(
    records.ContinuationOutlineV1,
    "messages" / Sized(REST, Repeat(MESSAGE_OUTLINE_V1, least_size=8)),
)

CONTINUATION_OUTLINE_V2: Any = ConstructBlock(
    records.ContinuationOutlineV2,
    "signature" / Equals(Measure("", lambda s: "OCHK"), ConstructText(4, _CHARSET_1)),
    "messages" / Sized(
        Measure("remaining - 4", lambda s: s.remaining - 4),
        Repeat(
            With(MESSAGE_OUTLINE_V2, {"order_size": lambda s: s.args["order_size"]}),
            least_size=4,
            tail="gap",
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "lookup3"),
)

ATTRIBUTE_OUTLINE: Any = ConstructBlock(
    records.AttributeOutline,
    "version" / Int8ul,
    "flags" / Int8ul,
    "name_size" / Recomputed("name_size", Int16ul, "<u2"),
    "datatype_size" / Recomputed("datatype_size", Int16ul, "<u2"),
    "dataspace_size" / Recomputed("dataspace_size", Int16ul, "<u2"),
    "character_set" / When(lambda s: s.this.version >= 3, Int8ul),
    "name" / Sized(
        Measure(
            "name_size - 1",
            lambda s: s.this.name_size - 1,
            sets={"name_size": lambda s, measured: 1 + measured},
        ),
        ConstructText(None, _CHARSET_1),
    ),
    "name_padding" / Sized(
        Measure(
            "1 + (-(here + 1) % 8 if version == 1 else 0)",
            lambda s: 1 + (-(s.here + 1) % 8 if s.this.version == 1 else 0),
        ),
        ConstructBytes(),
    ),
    "datatype" / Sized(
        Measure(
            "datatype_size",
            lambda s: s.this.datatype_size,
            sets={"datatype_size": lambda s, measured: measured},
        ),
        ConstructBytes(),
    ),
    "datatype_padding" / When(
        lambda s: s.this.version == 1,
        Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes()),
        absent=bytes,
    ),
    "dataspace" / Sized(
        Measure(
            "dataspace_size",
            lambda s: s.this.dataspace_size,
            sets={"dataspace_size": lambda s, measured: measured},
        ),
        ConstructBytes(),
    ),
    "dataspace_padding" / When(
        lambda s: s.this.version == 1,
        Sized(Measure("-here % 8", lambda s: -s.here % 8), ConstructBytes()),
        absent=bytes,
    ),
    "content" / Sized(REST, ConstructBytes()),
)

FREE_STRETCH: Any = ConstructBlock(
    records.FreeStretch,
    "next_offset" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
    "size" / Switch(
        Pick(
            "the size of a length",
            lambda s: s.args["length_size"],
            {2: Int16ul, 4: Int32ul, 8: Int64ul},
        )
    ),
)

HEAP_LOCATOR: Any = ConstructBlock(
    records.HeapLocator,
    "heap_id" / Switch(
        Pick(
            "the version and kind of a heap ID",
            lambda s: rshift_(s.peek("<u1", 0), 4),
            {
                0: With(
                    MANAGED_ID,
                    {
                        "id_size": lambda s: 8,
                        "block_offset_size": lambda s: s.args["block_offset_size"],
                        "object_length_size": lambda s: s.args["object_length_size"],
                    },
                ),
                1: With(
                    HUGE_ID,
                    {
                        "id_size": lambda s: 8,
                        "offset_size": lambda s: s.args["offset_size"],
                        "length_size": lambda s: s.args["length_size"],
                    },
                ),
                2: With(TINY_ID, {"id_size": lambda s: 8}),
            },
            looks_ahead=True,
        )
    ),
)

PLAIN_VALUES: Any = ConstructBlock(
    records.PlainValues,
    "values" / Sized(
        REST,
        Numbers(
            Array(
                Pick(
                    "element_code",
                    lambda s: s.args["element_code"],
                    {
                        1: "<u1",
                        2: "<u2",
                        4: "<u4",
                        8: "<u8",
                        17: "<i1",
                        18: "<i2",
                        20: "<i4",
                        24: "<i8",
                        33: "<u1",
                        34: ">u2",
                        36: ">u4",
                        40: ">u8",
                        49: "<i1",
                        50: ">i2",
                        52: ">i4",
                        56: ">i8",
                        68: "<f4",
                        72: "<f8",
                        100: ">f4",
                        104: ">f8",
                        128: "S1",
                    },
                )
            )
        ),
    ),
)

SEQUENCE_VALUES: Any = ConstructBlock(
    records.SequenceValues,
    "sequences" / Sized(
        REST,
        Repeat(
            With(
                SEQUENCE,
                {
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=10,
        ),
    ),
)

SHUFFLED_VALUES: Any = ConstructBlock(
    records.ShuffledValues,
    "planes" / Numbers(
        Array(
            "<u1",
            count=Measure("value_size", lambda s: s.args["value_size"]),
            shape=lambda s: [quotient(s.remaining, s.args["value_size"])],
        )
    ),
    "left_over" / Sized(REST, Numbers(Array("<u1"))),
)

OTHER_VALUES: Any = ConstructBlock(records.OtherValues, "content" / Sized(REST, ConstructBytes()))

CHECKED_PLAIN_VALUES: Any = ConstructBlock(
    records.CheckedPlainValues,
    "content" / Sized(
        Measure("remaining - 4", lambda s: s.remaining - 4),
        Switch(
            Pick(
                "outer_filter(filters[1:], element_code)",
                lambda s: functions.outer_filter(s, s.args["filters"][1:], s.args["element_code"]),
                {
                    0: With(PLAIN_VALUES, {"element_code": lambda s: s.args["element_code"]}),
                    2: With(SHUFFLED_VALUES, {"value_size": lambda s: s.args["value_size"]}),
                },
                default=OTHER_VALUES,
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "fletcher32"),
)

INFLATED_VALUES: Any = ConstructBlock(
    records.InflatedValues,
    "content" / Switch(
        Pick(
            "outer_filter(filters, element_code)",
            lambda s: functions.outer_filter(s, s.args["filters"], s.args["element_code"]),
            {
                0: With(PLAIN_VALUES, {"element_code": lambda s: s.args["element_code"]}),
                2: With(SHUFFLED_VALUES, {"value_size": lambda s: s.args["value_size"]}),
                3: With(
                    CHECKED_PLAIN_VALUES,
                    {
                        "element_code": lambda s: s.args["element_code"],
                        "value_size": lambda s: s.args["value_size"],
                        "filters": lambda s: s.args["filters"],
                    },
                ),
            },
            default=OTHER_VALUES,
        )
    ),
)

DEFLATED_VALUES: Any = ConstructBlock(
    records.DeflatedValues,
    "content" / Sized(
        REST,
        Shared(
            Packed(
                "content",
                Nested(
                    INFLATED_VALUES,
                    args={
                        "element_code": lambda s: s.args["element_code"],
                        "value_size": lambda s: s.args["value_size"],
                        "filters": lambda s: s.args["filters"][1:],
                    },
                ),
                Compression("zlib"),
                "content_stream",
                is_sized=True,
            )
        ),
    ),
)

CHECKED_VALUES: Any = ConstructBlock(
    records.CheckedValues,
    "content" / Sized(
        Measure("remaining - 4", lambda s: s.remaining - 4),
        Switch(
            Pick(
                "outer_filter(filters[1:], element_code)",
                lambda s: functions.outer_filter(s, s.args["filters"][1:], s.args["element_code"]),
                {
                    0: With(PLAIN_VALUES, {"element_code": lambda s: s.args["element_code"]}),
                    1: With(
                        DEFLATED_VALUES,
                        {
                            "element_code": lambda s: s.args["element_code"],
                            "value_size": lambda s: s.args["value_size"],
                            "filters": lambda s: s.args["filters"][1:],
                        },
                    ),
                    2: With(SHUFFLED_VALUES, {"value_size": lambda s: s.args["value_size"]}),
                },
                default=OTHER_VALUES,
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    "checksum" / Int32ul,
    Checksum("checksum", "<u4", "fletcher32"),
)

ROOT = File(FILE)
