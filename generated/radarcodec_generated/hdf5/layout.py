# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    BitField,
    Block,
    Bytes,
    Charset,
    Checksum,
    Choice,
    Codec,
    Compression,
    Delimited,
    Extent,
    Fixed,
    Interleaved,
    Items,
    Let,
    Measure,
    Member,
    Nested,
    Number,
    Packed,
    Pick,
    Pointer,
    Recursive,
    Space,
    Stepwise,
    Text,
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

INTEGER_PROPERTIES: Any = Block(
    records.IntegerProperties,
    Fixed(bit_offset=Number("<u2"), precision=Number("<u2")),
)

FLOAT_PROPERTIES: Any = Block(
    records.FloatProperties,
    Fixed(
        bit_offset=Number("<u2"),
        precision=Number("<u2"),
        exponent_offset=Number("<u1"),
        exponent_bits=Number("<u1"),
        mantissa_offset=Number("<u1"),
        mantissa_bits=Number("<u1"),
        exponent_bias=Number("<u4"),
    ),
)

TIME_PROPERTIES: Any = Block(records.TimeProperties, Fixed(precision=Number("<u2")))

OPAQUE_PROPERTIES: Any = Block(
    records.OpaqueProperties,
    Member(
        "tag",
        Text(None, _CHARSET_1),
        size=Measure("class_bits & 0xFF", lambda s: s.args["class_bits"] & 255),
    ),
)

COMPOUND_MEMBER: Any = Block(
    records.CompoundMember,
    Member("name", Delimited(b"\x00", _CHARSET_1)),
    Member(
        "name_padding",
        Bytes(),
        size=Measure("-here % 8", lambda s: -s.here % 8),
        when=lambda s: s.args["version"] < 3,
        absent=bytes,
    ),
    Member(
        "offset",
        Number(
            Pick(
                "width",
                lambda s: s.args["width"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member("rank", Number("<u1"), when=lambda s: s.args["version"] == 1),
    Member("reserved", Bytes(11), when=lambda s: s.args["version"] == 1, absent=bytes),
    Member(
        "sizes",
        Array("<u4", count=Measure("4", lambda s: 4)),
        when=lambda s: s.args["version"] == 1,
    ),
    Member("datatype", Nested(_AS_DATATYPE)),
)

COMPOUND_PROPERTIES: Any = Block(
    records.CompoundProperties,
    Member(
        "members",
        Items(
            Nested(
                _AS_COMPOUND_MEMBER,
                args={
                    "version": lambda s: s.args["version"],
                    "width": lambda s: 4
                    if s.args["version"] < 3 else functions.width_of(s, s.args["size"]),
                },
            ),
            least_size=10,
            count=Measure("class_bits & 0xFFFF", lambda s: s.args["class_bits"] & 65535),
        ),
    ),
)

ENUM_NAME: Any = Block(
    records.EnumName,
    Member("name", Delimited(b"\x00", _CHARSET_1)),
    Member(
        "name_padding",
        Bytes(),
        size=Measure("-here % 8", lambda s: -s.here % 8),
        when=lambda s: s.args["version"] < 3,
        absent=bytes,
    ),
)

ENUM_PROPERTIES: Any = Block(
    records.EnumProperties,
    Member("parent", Nested(_AS_DATATYPE)),
    Member(
        "names",
        Items(
            Nested(ENUM_NAME, args={"version": lambda s: s.args["version"]}),
            least_size=1,
            count=Measure("class_bits & 0xFFFF", lambda s: s.args["class_bits"] & 65535),
        ),
    ),
    Let(
        "element_code",
        lambda s: functions.element_of(s, 0, s.this.parent.class_bits, s.this.parent.size),
    ),
    Member(
        "values",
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
        ),
    ),
)

DERIVED_PROPERTIES: Any = Block(records.DerivedProperties, Member("parent", Nested(_AS_DATATYPE)))

ARRAY_PROPERTIES: Any = Block(
    records.ArrayProperties,
    Fixed(rank=Number("<u1", recomputed=True)),
    Member("reserved", Number("<u3"), when=lambda s: s.args["version"] < 3),
    Member(
        "sizes",
        Array(
            "<u4",
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "permutation",
        Array("<u4", count=Measure("rank", lambda s: s.this.rank)),
        when=lambda s: s.args["version"] < 3,
    ),
    Member("parent", Nested(_AS_DATATYPE)),
)

DATATYPE: Any = Block(
    records.Datatype,
    Member("type_class", BitField("<u4", low=0, width=4)),
    Member("version", BitField("<u4", low=4, width=4)),
    Member("class_bits", BitField("<u4", low=8, width=24, is_last=True)),
    Fixed(size=Number("<u4")),
    Member(
        "properties",
        Choice(
            Pick(
                "the class of a datatype",
                lambda s: s.this.type_class,
                {
                    0: Nested(INTEGER_PROPERTIES),
                    1: Nested(FLOAT_PROPERTIES),
                    2: Nested(TIME_PROPERTIES),
                    4: Nested(INTEGER_PROPERTIES),
                    5: Nested(OPAQUE_PROPERTIES, args={"class_bits": lambda s: s.this.class_bits}),
                    6: Nested(
                        _AS_COMPOUND_PROPERTIES,
                        args={
                            "version": lambda s: s.this.version,
                            "class_bits": lambda s: s.this.class_bits,
                            "size": lambda s: s.this.size,
                        },
                    ),
                    8: Nested(
                        _AS_ENUM_PROPERTIES,
                        args={
                            "version": lambda s: s.this.version,
                            "class_bits": lambda s: s.this.class_bits,
                        },
                    ),
                    9: Nested(_AS_DERIVED_PROPERTIES),
                    10: Nested(_AS_ARRAY_PROPERTIES, args={"version": lambda s: s.this.version}),
                    11: Nested(_AS_DERIVED_PROPERTIES),
                },
            )
        ),
        when=lambda s: s.this.type_class != 3 and s.this.type_class != 7,
    ),
)

NIL_MESSAGE: Any = Block(records.NilMessage, Member("unused", Bytes(), size=REST))

DATASPACE: Any = Block(
    records.Dataspace,
    Fixed(
        version=Number("<u1"),
        rank=Number("<u1", recomputed=True),
        flags=Number("<u1"),
        space_class=Number("<u1"),
    ),
    Member("reserved", Number("<u4"), when=lambda s: s.this.version == 1),
    Member(
        "sizes",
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
        ),
    ),
    Member(
        "max_sizes",
        Array(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("rank", lambda s: s.this.rank),
        ),
        when=lambda s: (s.this.flags & 1) != 0,
    ),
)

TREE_HEADER: Any = Block(
    records.TreeHeader,
    Member("signature", Text(4, _CHARSET_1), const="BTHD"),
    Member("version", Number("<u1"), const=0),
    Fixed(
        record_type=Number("<u1"),
        node_size=Number("<u4"),
        record_size=Number("<u2"),
        depth=Number("<u2"),
        split_percent=Number("<u1"),
        merge_percent=Number("<u1"),
    ),
    Member(
        "root_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(root_count=Number("<u2")),
    Member(
        "total_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

TREE_POINTER: Any = Block(
    records.TreePointer,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

NAMED_FILTER: Any = Block(
    records.NamedFilter,
    Fixed(
        filter_id=Number("<u2"),
        name_size=Number("<u2", recomputed=True),
        flags=Number("<u2"),
        value_count=Number("<u2", recomputed=True),
    ),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_size",
            lambda s: s.this.name_size,
            sets={"name_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "values",
        Array(
            "<u4",
            count=Measure(
                "value_count",
                lambda s: s.this.value_count,
                sets={"value_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "padding",
        Bytes(4),
        when=lambda s: s.args["version"] == 1 and s.this.value_count % 2 == 1,
        absent=bytes,
    ),
)

UNNAMED_FILTER: Any = Block(
    records.UnnamedFilter,
    Fixed(filter_id=Number("<u2"), flags=Number("<u2"), value_count=Number("<u2", recomputed=True)),
    Member(
        "values",
        Array(
            "<u4",
            count=Measure(
                "value_count",
                lambda s: s.this.value_count,
                sets={"value_count": lambda s, measured: measured},
            ),
        ),
    ),
)

FILTER_PIPELINE: Any = Block(
    records.FilterPipeline,
    Fixed(version=Number("<u1"), filter_count=Number("<u1", recomputed=True)),
    Member("reserved", Number("<u6"), when=lambda s: s.this.version == 1),
    Member(
        "filters",
        Items(
            Choice(
                Pick(
                    "1 if version == 1 or peek(u16, 0) >= 256 else 0",
                    lambda s: 1 if s.this.version == 1 or s.peek("<u2", 0) >= 256 else 0,
                    {
                        1: Nested(NAMED_FILTER, args={"version": lambda s: s.this.version}),
                        0: Nested(UNNAMED_FILTER),
                    },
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
    ),
)

FREE_SECTION: Any = Block(
    records.FreeSection,
    Member(
        "offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Fixed(section_class=Number("<u1")),
    Let("spans_blocks", lambda s: s.args["client"] == 0 and s.this.section_class in (1, 3)),
    Member(
        "table_offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["spans_blocks"],
    ),
    Member("row", Number("<u2"), when=lambda s: s.args["spans_blocks"]),
    Member("column", Number("<u2"), when=lambda s: s.args["spans_blocks"]),
    Member("block_count", Number("<u2"), when=lambda s: s.args["spans_blocks"]),
)

FREE_SPACE_GROUP: Any = Block(
    records.FreeSpaceGroup,
    Member(
        "section_count",
        Number(
            Pick(
                "count_size",
                lambda s: s.args["count_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            ),
            recomputed=True,
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "width",
                lambda s: s.args["width"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "sections",
        Items(
            Nested(
                FREE_SECTION,
                args={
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
    ),
)

FREE_SPACE_LIST: Any = Block(
    records.FreeSpaceList,
    Member("signature", Text(4, _CHARSET_1), const="FSSE"),
    Member("version", Number("<u1"), const=0),
    Member(
        "manager_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "groups",
        Stepwise(
            Nested(
                FREE_SPACE_GROUP,
                args={
                    "client": lambda s: s.args["client"],
                    "count_size": lambda s: s.args["count_size"],
                    "width": lambda s: s.args["width"],
                    "block_offset_size": lambda s: s.args["block_offset_size"],
                },
            ),
            least_size=2,
            padded=True,
            tail="padding",
            salvages=True,
        ),
        size=Measure("remaining - 4", lambda s: s.remaining - 4),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

FREE_SPACE_MANAGER: Any = Block(
    records.FreeSpaceManager,
    Member("signature", Text(4, _CHARSET_1), const="FSHD"),
    Member("version", Number("<u1"), const=0),
    Fixed(client=Number("<u1")),
    Member(
        "free_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "section_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "stored_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "ghost_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(
        class_count=Number("<u2"),
        shrink_percent=Number("<u2"),
        expand_percent=Number("<u2"),
        offset_bits=Number("<u2"),
    ),
    Member(
        "max_section_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "list_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "list_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "list_room",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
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

FRACTAL_HEAP: Any = Block(
    records.FractalHeap,
    Member("signature", Text(4, _CHARSET_1), const="FRHP"),
    Member("version", Number("<u1"), const=0),
    Fixed(
        id_size=Number("<u2"),
        pipeline_size=Number("<u2", recomputed=True),
        flags=Number("<u1"),
        max_managed_size=Number("<u4"),
    ),
    Member(
        "next_huge_id",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "huge_tree_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "free_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "manager_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "managed_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "allocated_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "next_block_offset",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "managed_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "huge_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "huge_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "tiny_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "tiny_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(table_width=Number("<u2")),
    Member(
        "start_block_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "max_direct_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(offset_bits=Number("<u2"), start_rows=Number("<u2")),
    Member(
        "root_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(root_rows=Number("<u2")),
    Member(
        "root_stored_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.this.pipeline_size > 0,
    ),
    Member("root_filter_mask", Number("<u4"), when=lambda s: s.this.pipeline_size > 0),
    Member(
        "pipeline",
        Nested(FILTER_PIPELINE),
        size=Measure(
            "pipeline_size",
            lambda s: s.this.pipeline_size,
            sets={"pipeline_size": lambda s, measured: measured},
        ),
        when=lambda s: s.this.pipeline_size > 0,
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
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

LINK_INFO: Any = Block(
    records.LinkInfo,
    Member("version", Number("<u1"), const=0),
    Fixed(flags=Number("<u1")),
    Member("next_order", Number("<u8"), when=lambda s: (s.this.flags & 1) != 0),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "name_index",
        Nested(
            TREE_POINTER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
    ),
    Member(
        "order_index",
        Nested(
            TREE_POINTER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        when=lambda s: (s.this.flags & 2) != 0,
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

SIZED_VALUE: Any = Block(
    records.SizedValue,
    Fixed(size=Number("<i4", recomputed=True)),
    Member(
        "content",
        Bytes(),
        size=Measure(
            "max(size, 0)",
            lambda s: max(s.this.size, 0),
            sets={
                "size": lambda s, measured: measured
                if measured > 0 or s.this.size > 0 else s.this.size
            },
        ),
    ),
)

FILL_SETTINGS_V1: Any = Block(
    records.FillSettingsV1,
    Fixed(allocation_time=Number("<u1"), fill_time=Number("<u1"), is_defined=Number("<u1")),
    Member("value", Nested(SIZED_VALUE), when=lambda s: s.this.is_defined != 0),
)

FILL_SETTINGS_V3: Any = Block(
    records.FillSettingsV3,
    Fixed(flags=Number("<u1")),
    Member("value", Nested(SIZED_VALUE), when=lambda s: (s.this.flags & 32) != 0),
)

FILL_VALUE: Any = Block(
    records.FillValue,
    Fixed(version=Number("<u1")),
    Member(
        "settings",
        Choice(
            Pick(
                "the version of a fill value",
                lambda s: s.this.version,
                {
                    1: Nested(FILL_SETTINGS_V1),
                    2: Nested(FILL_SETTINGS_V1),
                    3: Nested(FILL_SETTINGS_V3),
                },
            )
        ),
    ),
)

SOFT_LINK: Any = Block(
    records.SoftLink,
    Fixed(size=Number("<u2", recomputed=True)),
    Member(
        "path",
        Text(None, _CHARSET_1),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

EXTERNAL_LINK: Any = Block(
    records.ExternalLink,
    Fixed(size=Number("<u2", recomputed=True), flags=Number("<u1")),
    Extent(
        Measure(
            "size + 2",
            lambda s: s.this.size + 2,
            sets={"size": lambda s, measured: measured - 2},
        )
    ),
    Member("file_name", Delimited(b"\x00", _CHARSET_1)),
    Member("path", Delimited(b"\x00", _CHARSET_1)),
)

USER_LINK: Any = Block(
    records.UserLink,
    Fixed(size=Number("<u2", recomputed=True)),
    Member(
        "content",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

LINK: Any = Block(
    records.Link,
    Member("version", Number("<u1"), const=1),
    Fixed(flags=Number("<u1")),
    Let("target_type", lambda s: s.peek("<u1", 0) if (s.this.flags & 8) != 0 else 0),
    Member("link_type", Number("<u1"), when=lambda s: (s.this.flags & 8) != 0),
    Member("creation_order", Number("<u8"), when=lambda s: (s.this.flags & 4) != 0),
    Member("character_set", Number("<u1"), when=lambda s: (s.this.flags & 16) != 0),
    Member(
        "name_size",
        Number(
            Pick("flags & 3", lambda s: s.this.flags & 3, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}),
            recomputed=True,
        ),
    ),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_size",
            lambda s: s.this.name_size,
            sets={"name_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "target",
        Choice(
            Pick(
                "target_type",
                lambda s: s.args["target_type"],
                {
                    0: Nested(
                        _AS_HARD_LINK,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    1: Nested(SOFT_LINK),
                    64: Nested(EXTERNAL_LINK),
                },
                default=Nested(USER_LINK),
            )
        ),
    ),
)

EXTERNAL_SLOT: Any = Block(
    records.ExternalSlot,
    Member(
        "name_offset",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "offset",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
)

HEAP_NAMES: Any = Block(records.HeapNames, Member("characters", Array("S1"), size=REST))

LOCAL_HEAP: Any = Block(
    records.LocalHeap,
    Member("signature", Text(4, _CHARSET_1), const="HEAP"),
    Member("version", Number("<u1"), const=0),
    Member("reserved", Number("<u3")),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "free_offset",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

EXTERNAL_FILES: Any = Block(
    records.ExternalFiles,
    Member("version", Number("<u1"), const=1),
    Member("reserved", Number("<u3")),
    Fixed(room=Number("<u2"), slot_count=Number("<u2", recomputed=True)),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "slots",
        Items(
            Nested(EXTERNAL_SLOT, args={"length_size": lambda s: s.args["length_size"]}),
            least_size=6,
            count=Measure(
                "slot_count",
                lambda s: s.this.slot_count,
                sets={"slot_count": lambda s, measured: measured},
            ),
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

COMPACT_STORAGE: Any = Block(
    records.CompactStorage,
    Member("layout_class", Number("<u1"), const=0),
    Fixed(size=Number("<u2", recomputed=True)),
    Member(
        "content",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

CONTIGUOUS_STORAGE: Any = Block(
    records.ContiguousStorage,
    Member("layout_class", Number("<u1"), const=1),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
)

CHUNKED_STORAGE: Any = Block(
    records.ChunkedStorage,
    Member("layout_class", Number("<u1"), const=2),
    Fixed(rank=Number("<u1", recomputed=True)),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "sizes",
        Array(
            "<u4",
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        ),
    ),
)

GLOBAL_OBJECT: Any = Block(
    records.GlobalObject,
    Fixed(number=Number("<u2"), uses=Number("<u2"), reserved=Number("<u4")),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            recomputed=True,
        ),
    ),
    Member("head_padding", Bytes(align=8), size=Measure("-here % 8", lambda s: -s.here % 8)),
    Member(
        "content",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
    Member("padding", Bytes(align=8), size=Measure("-here % 8", lambda s: -s.here % 8)),
)

GLOBAL_HEAP: Any = Block(
    records.GlobalHeap,
    Member("signature", Text(4, _CHARSET_1), const="GCOL"),
    Member("version", Number("<u1"), const=1),
    Member("reserved", Number("<u3")),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            recomputed=True,
        ),
    ),
    Extent(Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured})),
    Member("padding", Bytes(align=8), size=Measure("-here % 8", lambda s: -s.here % 8)),
    Member(
        "objects",
        Stepwise(
            Nested(GLOBAL_OBJECT, args={"length_size": lambda s: s.args["length_size"]}),
            least_size=10,
            proceeds=lambda s: s.remaining >= 16 and s.peek("<u2", 0) != 0,
        ),
    ),
    Member("free_space", Bytes(), size=REST),
)

VIRTUAL_STORAGE: Any = Block(
    records.VirtualStorage,
    Member("layout_class", Number("<u1"), const=3),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(number=Number("<u4")),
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

CHUNK_SIZE: Any = Block(
    records.ChunkSize,
    Member(
        "size",
        Number(
            Pick(
                "the width of a chunk's size",
                lambda s: s.args["width"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
)

FIXED_ARRAY: Any = Block(
    records.FixedArray,
    Member("signature", Text(4, _CHARSET_1), const="FAHD"),
    Member("version", Number("<u1"), const=0),
    Fixed(is_filtered=Number("<u1"), entry_size=Number("<u1"), page_bits=Number("<u1")),
    Member(
        "entry_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_ARRAY: Any = Block(
    records.ExtensibleArray,
    Member("signature", Text(4, _CHARSET_1), const="EAHD"),
    Member("version", Number("<u1"), const=0),
    Fixed(
        is_filtered=Number("<u1"),
        entry_size=Number("<u1"),
        count_bits=Number("<u1"),
        index_entries=Number("<u1"),
        min_entries=Number("<u1"),
        min_blocks=Number("<u1"),
        page_bits=Number("<u1"),
    ),
    Member(
        "secondary_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "secondary_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "used_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "entry_count",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "index_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

INDEXED_STORAGE: Any = Block(
    records.IndexedStorage,
    Member("layout_class", Number("<u1"), const=2),
    Fixed(flags=Number("<u1"), rank=Number("<u1", recomputed=True), width=Number("<u1")),
    Member(
        "sizes",
        Items(
            Nested(CHUNK_SIZE, args={"width": lambda s: s.this.width}),
            least_size=1,
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        ),
    ),
    Fixed(index_type=Number("<u1")),
    Member(
        "single_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.this.index_type == 1 and (s.this.flags & 2) != 0,
    ),
    Member(
        "single_mask",
        Number("<u4"),
        when=lambda s: s.this.index_type == 1 and (s.this.flags & 2) != 0,
    ),
    Member(
        "array_settings",
        Array(
            "<u1",
            count=Measure(
                "1 if index_type == 3 else 5",
                lambda s: 1 if s.this.index_type == 3 else 5,
            ),
        ),
        when=lambda s: s.this.index_type in (3, 4),
    ),
    Member("node_size", Number("<u4"), when=lambda s: s.this.index_type == 5),
    Member("split_percent", Number("<u1"), when=lambda s: s.this.index_type == 5),
    Member("merge_percent", Number("<u1"), when=lambda s: s.this.index_type == 5),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

OLD_STORAGE: Any = Block(
    records.OldStorage,
    Fixed(rank=Number("<u1", recomputed=True), layout_class=Number("<u1")),
    Member("reserved", Number("<u5")),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.this.layout_class != 0,
    ),
    Member(
        "sizes",
        Array(
            "<u4",
            count=Measure(
                "rank",
                lambda s: s.this.rank,
                sets={"rank": lambda s, measured: measured},
            ),
        ),
    ),
    Member("compact", Nested(SIZED_VALUE), when=lambda s: s.this.layout_class == 0),
)

DATA_LAYOUT: Any = Block(
    records.DataLayout,
    Fixed(version=Number("<u1")),
    Member(
        "storage",
        Choice(
            Pick(
                "the class of a layout",
                lambda s: -1
                if s.this.version < 3 else 4
                if s.this.version > 3 and s.peek("<u1", 0) == 2 else s.peek("<u1", 0),
                {
                    0: Nested(COMPACT_STORAGE),
                    1: Nested(
                        CONTIGUOUS_STORAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    2: Nested(
                        CHUNKED_STORAGE,
                        args={"offset_size": lambda s: s.args["offset_size"]},
                    ),
                    3: Nested(
                        VIRTUAL_STORAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    4: Nested(
                        INDEXED_STORAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    -1: Nested(OLD_STORAGE, args={"offset_size": lambda s: s.args["offset_size"]}),
                },
                looks_ahead=True,
            )
        ),
    ),
)

GROUP_INFO: Any = Block(
    records.GroupInfo,
    Member("version", Number("<u1"), const=0),
    Fixed(flags=Number("<u1")),
    Member("max_compact", Number("<u2"), when=lambda s: (s.this.flags & 1) != 0),
    Member("min_dense", Number("<u2"), when=lambda s: (s.this.flags & 1) != 0),
    Member("expected_links", Number("<u2"), when=lambda s: (s.this.flags & 2) != 0),
    Member("expected_name_size", Number("<u2"), when=lambda s: (s.this.flags & 2) != 0),
)

SEQUENCE: Any = Block(
    records.Sequence,
    Fixed(item_count=Number("<u4")),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(number=Number("<u4")),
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

ATTRIBUTE: Any = Block(
    records.Attribute,
    Fixed(
        version=Number("<u1"),
        flags=Number("<u1"),
        name_size=Number("<u2", recomputed=True),
        datatype_size=Number("<u2", recomputed=True),
        dataspace_size=Number("<u2", recomputed=True),
    ),
    Member("character_set", Number("<u1"), when=lambda s: s.this.version >= 3),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_size - 1",
            lambda s: s.this.name_size - 1,
            sets={"name_size": lambda s, measured: 1 + measured},
        ),
    ),
    Member(
        "name_padding",
        Bytes(),
        size=Measure(
            "1 + (-(here + 1) % 8 if version == 1 else 0)",
            lambda s: 1 + (-(s.here + 1) % 8 if s.this.version == 1 else 0),
        ),
    ),
    Member(
        "datatype",
        Nested(_AS_DATATYPE),
        size=Measure(
            "datatype_size",
            lambda s: s.this.datatype_size,
            sets={"datatype_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "datatype_padding",
        Bytes(),
        size=Measure("-here % 8", lambda s: -s.here % 8),
        when=lambda s: s.this.version == 1,
        absent=bytes,
    ),
    Member(
        "dataspace",
        Nested(DATASPACE, args={"length_size": lambda s: s.args["length_size"]}),
        size=Measure(
            "dataspace_size",
            lambda s: s.this.dataspace_size,
            sets={"dataspace_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "dataspace_padding",
        Bytes(),
        size=Measure("-here % 8", lambda s: -s.here % 8),
        when=lambda s: s.this.version == 1,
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
    Member(
        "values",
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
        ),
        size=Measure("total * datatype.size", lambda s: s.args["total"] * s.this.datatype.size),
        when=lambda s: s.args["element_code"] != 0,
    ),
    Member(
        "sequences",
        Items(
            Nested(
                SEQUENCE,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=10,
            count=Measure("total", lambda s: s.args["total"]),
        ),
        when=lambda s: s.this.datatype.type_class == 9,
        absent=list,
    ),
    Member(
        "content",
        Bytes(),
        size=Measure("total * datatype.size", lambda s: s.args["total"] * s.this.datatype.size),
        when=lambda s: s.args["element_code"] == 0 and s.this.datatype.type_class != 9,
        absent=bytes,
    ),
)

COMMENT: Any = Block(records.Comment, Member("remark", Delimited(b"\x00", _CHARSET_1)))

OLD_MODIFICATION_TIME: Any = Block(
    records.OldModificationTime,
    Fixed(time=Text(14, _CHARSET_1), reserved=Number("<u2")),
)

SHARED_RECORD: Any = Block(
    records.SharedRecord,
    Fixed(place=Number("<u1"), hash=Number("<u4"), uses=Number("<u4"), locator=Number("<u8")),
)

SHARED_LIST: Any = Block(
    records.SharedList,
    Member("signature", Text(4, _CHARSET_1), const="SMLI"),
    Member(
        "entries",
        Items(
            Nested(SHARED_RECORD),
            least_size=17,
            count=Measure("record_count", lambda s: s.args["record_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

SHARED_INDEX: Any = Block(
    records.SharedIndex,
    Member("version", Number("<u1"), const=0),
    Fixed(
        is_tree=Number("<u1"),
        message_types=Number("<u2"),
        min_size=Number("<u4"),
        max_list=Number("<u2"),
        min_tree=Number("<u2"),
        record_count=Number("<u2"),
    ),
    Member(
        "index_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

SHARED_TABLE: Any = Block(
    records.SharedTable,
    Member("signature", Text(4, _CHARSET_1), const="SMTB"),
    Member(
        "entries",
        Items(
            Nested(
                SHARED_INDEX,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=18,
            count=Measure("index_count", lambda s: s.args["index_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

SHARED_TABLE_MESSAGE: Any = Block(
    records.SharedTableMessage,
    Member("version", Number("<u1"), const=0),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(index_count=Number("<u1")),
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

CONTINUATION_V1: Any = Block(
    records.ContinuationV1,
    Member(
        "messages",
        Items(
            Nested(
                _AS_MESSAGE_V1,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=8,
        ),
        size=REST,
    ),
)

CONTINUATION_V2: Any = Block(
    records.ContinuationV2,
    Member("signature", Text(4, _CHARSET_1), const="OCHK"),
    Member(
        "messages",
        Stepwise(
            Nested(
                _AS_MESSAGE_V2,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                    "order_size": lambda s: s.args["order_size"],
                },
            ),
            least_size=4,
            tail="gap",
            salvages=True,
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
        size=Measure("remaining - 4", lambda s: s.remaining - 4),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

CONTINUATION: Any = Block(
    records.Continuation,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

SYMBOL_NODE: Any = Block(
    records.SymbolNode,
    Member("signature", Text(4, _CHARSET_1), const="SNOD"),
    Member("version", Number("<u1"), const=1),
    Fixed(reserved=Number("<u1"), entry_count=Number("<u2", recomputed=True)),
    Member(
        "entries",
        Items(
            Nested(
                _AS_SYMBOL_ENTRY,
                args={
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
    ),
)

GROUP_ENTRY: Any = Block(
    records.GroupEntry,
    Member(
        "key",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

GROUP_NODE: Any = Block(
    records.GroupNode,
    Member("signature", Text(4, _CHARSET_1), const="TREE"),
    Member("node_type", Number("<u1"), const=0),
    Fixed(level=Number("<u1"), entry_count=Number("<u2", recomputed=True)),
    Member(
        "left_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "right_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "entries",
        Items(
            Nested(
                GROUP_ENTRY,
                args={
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
    ),
    Member(
        "last_key",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
)

SYMBOL_TABLE: Any = Block(
    records.SymbolTable,
    Member(
        "tree_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

MODIFICATION_TIME: Any = Block(
    records.ModificationTime,
    Member("version", Number("<u1"), const=1),
    Member("reserved", Number("<u3")),
    Fixed(time=Number("<u4")),
)

TREE_WIDTHS: Any = Block(
    records.TreeWidths,
    Member("version", Number("<u1"), const=0),
    Fixed(chunk_k=Number("<u2"), group_k=Number("<u2"), symbol_k=Number("<u2")),
)

DRIVER_MESSAGE: Any = Block(
    records.DriverMessage,
    Member("version", Number("<u1"), const=0),
    Fixed(driver=Text(8, _CHARSET_1), size=Number("<u2", recomputed=True)),
    Member(
        "settings",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

ATTRIBUTE_INFO: Any = Block(
    records.AttributeInfo,
    Member("version", Number("<u1"), const=0),
    Fixed(flags=Number("<u1")),
    Member("next_order", Number("<u2"), when=lambda s: (s.this.flags & 1) != 0),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "name_index",
        Nested(
            TREE_POINTER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
    ),
    Member(
        "order_index",
        Nested(
            TREE_POINTER,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        when=lambda s: (s.this.flags & 2) != 0,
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

REFERENCE_COUNT: Any = Block(
    records.ReferenceCount,
    Member("version", Number("<u1"), const=0),
    Fixed(link_count=Number("<u4")),
)

MANAGER_POINTER: Any = Block(
    records.ManagerPointer,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

FILE_SPACE_INFO: Any = Block(
    records.FileSpaceInfo,
    Fixed(version=Number("<u1"), strategy=Number("<u1")),
    Let(
        "keeps_managers",
        lambda s: s.this.strategy == 1 if s.this.version == 0 else s.peek("<u1", 0) != 0,
    ),
    Member("persists", Number("<u1"), when=lambda s: s.this.version > 0),
    Member(
        "threshold",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "page_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.this.version > 0,
    ),
    Member("page_threshold", Number("<u2"), when=lambda s: s.this.version > 0),
    Member(
        "earlier_end",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.this.version > 0,
    ),
    Member(
        "managers",
        Items(
            Nested(
                MANAGER_POINTER,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=2,
            count=Measure("6 if version == 0 else 12", lambda s: 6 if s.this.version == 0 else 12),
        ),
        when=lambda s: s.args["keeps_managers"],
        absent=list,
    ),
)

UNKNOWN_MESSAGE: Any = Block(records.UnknownMessage, Member("content", Bytes(), size=REST))

MESSAGE_V2: Any = Block(
    records.MessageV2,
    Fixed(message_type=Number("<u1"), size=Number("<u2", recomputed=True), flags=Number("<u1")),
    Extent(
        Measure(
            "size + 4 + order_size",
            lambda s: s.this.size + 4 + s.args["order_size"],
            sets={"size": lambda s, measured: measured - s.args["order_size"] - 4},
        )
    ),
    Member("creation_order", Number("<u2"), when=lambda s: s.args["order_size"] > 0),
    Member(
        "body",
        Choice(
            Pick(
                (
                    "-1 if flags & 2 != 0 else -2 if message_type == 12 and peek(u8, 1) & 3 != 0 "
                    "and peek(u8, 0) > 1 else message_type"
                ),
                lambda s: -1
                if (s.this.flags & 2) != 0 else -2
                if s.this.message_type == 12
                and (s.peek("<u1", 1) & 3) != 0
                and s.peek("<u1", 0) > 1
                else s.this.message_type,
                {
                    -2: Nested(
                        _AS_SHARING_ATTRIBUTE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    -1: Nested(
                        _AS_SHARED_MESSAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    0: Nested(NIL_MESSAGE),
                    1: Nested(DATASPACE, args={"length_size": lambda s: s.args["length_size"]}),
                    2: Nested(
                        LINK_INFO,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    3: Nested(_AS_DATATYPE),
                    4: Nested(SIZED_VALUE),
                    5: Nested(FILL_VALUE),
                    6: Nested(
                        LINK,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    7: Nested(
                        EXTERNAL_FILES,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    8: Nested(
                        DATA_LAYOUT,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    10: Nested(GROUP_INFO),
                    11: Nested(FILTER_PIPELINE),
                    12: Nested(
                        ATTRIBUTE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    13: Nested(COMMENT),
                    14: Nested(OLD_MODIFICATION_TIME),
                    15: Nested(
                        SHARED_TABLE_MESSAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    16: Nested(
                        CONTINUATION,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                            "header_version": lambda s: 2,
                            "order_size": lambda s: s.args["order_size"],
                        },
                    ),
                    17: Nested(
                        SYMBOL_TABLE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    18: Nested(MODIFICATION_TIME),
                    19: Nested(TREE_WIDTHS),
                    20: Nested(DRIVER_MESSAGE),
                    21: Nested(
                        ATTRIBUTE_INFO,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    22: Nested(REFERENCE_COUNT),
                    23: Nested(
                        FILE_SPACE_INFO,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                default=Nested(UNKNOWN_MESSAGE),
                looks_ahead=True,
            )
        ),
    ),
    Member("padding", Bytes(), size=REST),
)

OBJECT_HEADER_V2: Any = Block(
    records.ObjectHeaderV2,
    Member("signature", Text(4, _CHARSET_1), const="OHDR"),
    Member("version", Number("<u1"), const=2),
    Fixed(flags=Number("<u1")),
    Member("access_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("modification_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("change_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("birth_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("max_compact", Number("<u2"), when=lambda s: (s.this.flags & 16) != 0),
    Member("min_dense", Number("<u2"), when=lambda s: (s.this.flags & 16) != 0),
    Member(
        "size",
        Number(
            Pick("flags & 3", lambda s: s.this.flags & 3, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}),
            recomputed=True,
        ),
    ),
    Let("order_size", lambda s: (s.this.flags & 4) // 2),
    Member(
        "messages",
        Stepwise(
            Nested(
                _AS_MESSAGE_V2,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                    "order_size": lambda s: s.args["order_size"],
                },
            ),
            least_size=4,
            tail="gap",
            salvages=True,
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

HARD_LINK: Any = Block(
    records.HardLink,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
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

SHARED_MESSAGE: Any = Block(
    records.SharedMessage,
    Fixed(version=Number("<u1"), place=Number("<u1")),
    Member(
        "reserved",
        Bytes(),
        size=Measure("6 + length_size", lambda s: 6 + s.args["length_size"]),
        when=lambda s: s.this.version == 1,
        absent=bytes,
    ),
    Member("heap_id", Number("<u8"), when=lambda s: s.this.version == 3 and s.this.place == 1),
    Member(
        "owner",
        Nested(
            _AS_HARD_LINK,
            args={
                "offset_size": lambda s: s.args["offset_size"],
                "length_size": lambda s: s.args["length_size"],
                "origin": lambda s: s.args["origin"],
            },
        ),
        when=lambda s: s.this.version != 3 or s.this.place != 1,
    ),
)

SHARING_ATTRIBUTE: Any = Block(
    records.SharingAttribute,
    Fixed(
        version=Number("<u1"),
        flags=Number("<u1"),
        name_size=Number("<u2", recomputed=True),
        datatype_size=Number("<u2", recomputed=True),
        dataspace_size=Number("<u2", recomputed=True),
    ),
    Member("character_set", Number("<u1"), when=lambda s: s.this.version >= 3),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_size - 1",
            lambda s: s.this.name_size - 1,
            sets={"name_size": lambda s, measured: 1 + measured},
        ),
    ),
    Member(
        "name_padding",
        Bytes(),
        size=Measure(
            "1 + (-(here + 1) % 8 if version == 1 else 0)",
            lambda s: 1 + (-(s.here + 1) % 8 if s.this.version == 1 else 0),
        ),
    ),
    Member(
        "datatype",
        Choice(
            Pick(
                "flags & 1",
                lambda s: s.this.flags & 1,
                {
                    0: Nested(_AS_DATATYPE),
                    1: Nested(
                        _AS_SHARED_MESSAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
            )
        ),
        size=Measure(
            "datatype_size",
            lambda s: s.this.datatype_size,
            sets={"datatype_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "dataspace",
        Choice(
            Pick(
                "flags & 2",
                lambda s: s.this.flags & 2,
                {
                    0: Nested(DATASPACE, args={"length_size": lambda s: s.args["length_size"]}),
                    2: Nested(
                        _AS_SHARED_MESSAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
            )
        ),
        size=Measure(
            "dataspace_size",
            lambda s: s.this.dataspace_size,
            sets={"dataspace_size": lambda s, measured: measured},
        ),
    ),
    Member("content", Bytes(), size=REST),
)

MESSAGE_V1: Any = Block(
    records.MessageV1,
    Fixed(message_type=Number("<u2"), size=Number("<u2", recomputed=True), flags=Number("<u1")),
    Extent(
        Measure(
            "size + 8",
            lambda s: s.this.size + 8,
            sets={"size": lambda s, measured: measured - 8},
        )
    ),
    Member("reserved", Number("<u3")),
    Member(
        "body",
        Choice(
            Pick(
                (
                    "-1 if flags & 2 != 0 else -2 if message_type == 12 and peek(u8, 1) & 3 != 0 "
                    "and peek(u8, 0) > 1 else message_type"
                ),
                lambda s: -1
                if (s.this.flags & 2) != 0 else -2
                if s.this.message_type == 12
                and (s.peek("<u1", 1) & 3) != 0
                and s.peek("<u1", 0) > 1
                else s.this.message_type,
                {
                    -2: Nested(
                        _AS_SHARING_ATTRIBUTE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    -1: Nested(
                        _AS_SHARED_MESSAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    0: Nested(NIL_MESSAGE),
                    1: Nested(DATASPACE, args={"length_size": lambda s: s.args["length_size"]}),
                    2: Nested(
                        LINK_INFO,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    3: Nested(_AS_DATATYPE),
                    4: Nested(SIZED_VALUE),
                    5: Nested(FILL_VALUE),
                    6: Nested(
                        LINK,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    7: Nested(
                        EXTERNAL_FILES,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    8: Nested(
                        DATA_LAYOUT,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    10: Nested(GROUP_INFO),
                    11: Nested(FILTER_PIPELINE),
                    12: Nested(
                        ATTRIBUTE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    13: Nested(COMMENT),
                    14: Nested(OLD_MODIFICATION_TIME),
                    15: Nested(
                        SHARED_TABLE_MESSAGE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    16: Nested(
                        CONTINUATION,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                            "header_version": lambda s: 1,
                            "order_size": lambda s: 0,
                        },
                    ),
                    17: Nested(
                        SYMBOL_TABLE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    18: Nested(MODIFICATION_TIME),
                    19: Nested(TREE_WIDTHS),
                    20: Nested(DRIVER_MESSAGE),
                    21: Nested(
                        ATTRIBUTE_INFO,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    22: Nested(REFERENCE_COUNT),
                    23: Nested(
                        FILE_SPACE_INFO,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                default=Nested(UNKNOWN_MESSAGE),
                looks_ahead=True,
            )
        ),
    ),
    Member("padding", Bytes(), size=REST),
)

OBJECT_HEADER_V1: Any = Block(
    records.ObjectHeaderV1,
    Member("version", Number("<u1"), const=1),
    Fixed(
        reserved=Number("<u1"),
        message_count=Number("<u2"),
        link_count=Number("<u4"),
        size=Number("<u4", recomputed=True),
        reserved_2=Number("<u4"),
    ),
    Member(
        "messages",
        Items(
            Nested(
                _AS_MESSAGE_V1,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=8,
        ),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

SYMBOL_ENTRY: Any = Block(
    records.SymbolEntry,
    Member(
        "name_offset",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Fixed(cache_type=Number("<u4"), reserved=Number("<u4")),
    Member(
        "cached_tree",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "cached_heap",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "unused",
        Bytes(),
        size=Measure("16 - 2 * offset_size", lambda s: 16 - 2 * s.args["offset_size"]),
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

DRIVER_BLOCK: Any = Block(
    records.DriverBlock,
    Member("version", Number("<u1"), const=0),
    Member("reserved", Number("<u3")),
    Fixed(size=Number("<u4", recomputed=True), driver=Text(8, _CHARSET_1)),
    Member(
        "settings",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

SUPERBLOCK_V0: Any = Block(
    records.SuperblockV0,
    Member("signature", Bytes(8), const=b"\x89HDF\r\n\x1a\n"),
    Fixed(
        version=Number("<u1"),
        free_space_version=Number("<u1"),
        root_version=Number("<u1"),
        reserved=Number("<u1"),
        shared_version=Number("<u1"),
        offset_size=Number("<u1"),
        length_size=Number("<u1"),
        reserved_2=Number("<u1"),
        symbol_k=Number("<u2"),
        group_k=Number("<u2"),
        flags=Number("<u4"),
    ),
    Member("chunk_k", Number("<u2"), when=lambda s: s.this.version == 1),
    Member("reserved_3", Number("<u2"), when=lambda s: s.this.version == 1),
    Member(
        "base_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "free_space_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "end_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "driver_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "root_entry",
        Nested(
            _AS_SYMBOL_ENTRY,
            args={
                "offset_size": lambda s: s.this.offset_size,
                "length_size": lambda s: s.this.length_size,
                "origin": lambda s: s.args["origin"],
            },
        ),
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

SUPERBLOCK_V2: Any = Block(
    records.SuperblockV2,
    Member("signature", Bytes(8), const=b"\x89HDF\r\n\x1a\n"),
    Fixed(
        version=Number("<u1"),
        offset_size=Number("<u1"),
        length_size=Number("<u1"),
        flags=Number("<u1"),
    ),
    Member(
        "base_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "extension_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "end_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "root_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.this.offset_size,
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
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

FILE: Any = Block(
    records.File,
    Member(
        "user_block",
        Bytes(),
        size=Measure("superblock_start(0)", lambda s: functions.superblock_start(s, 0)),
    ),
    Member(
        "superblock",
        Choice(
            Pick(
                "the superblock's version",
                lambda s: s.peek("<u1", 8),
                {
                    0: Nested(SUPERBLOCK_V0, args={"origin": lambda s: len(s.this.user_block)}),
                    1: Nested(SUPERBLOCK_V0, args={"origin": lambda s: len(s.this.user_block)}),
                    2: Nested(SUPERBLOCK_V2, args={"origin": lambda s: len(s.this.user_block)}),
                    3: Nested(SUPERBLOCK_V2, args={"origin": lambda s: len(s.this.user_block)}),
                },
                looks_ahead=True,
            )
        ),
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

POOLED_MESSAGE: Any = Block(
    records.PooledMessage,
    Fixed(version=Number("<u1")),
    Member("content", Bytes(), size=REST),
)

CHUNK_NODE: Any = Block(
    records.ChunkNode,
    Member("signature", Text(4, _CHARSET_1), const="TREE"),
    Member("node_type", Number("<u1"), const=1),
    Fixed(level=Number("<u1"), entry_count=Number("<u2", recomputed=True)),
    Member(
        "left_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "right_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "entries",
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
        ),
    ),
    Member("last_key", Array("<u8", count=Measure("rank + 1", lambda s: s.args["rank"] + 1))),
)

INDIRECT_BLOCK: Any = Block(
    records.IndirectBlock,
    Member("signature", Text(4, _CHARSET_1), const="FHIB"),
    Member("version", Number("<u1"), const=0),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "direct_addresses",
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("direct_count", lambda s: s.args["direct_count"]),
        ),
        when=lambda s: s.args["is_filtered"] == 0,
    ),
    Member(
        "filtered_blocks",
        Array(
            Interleaved(
                keys=lambda s: [s.args["offset_size"], s.args["length_size"], 4],
                cases={2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("direct_count", lambda s: s.args["direct_count"]),
        ),
        when=lambda s: s.args["is_filtered"] != 0,
    ),
    Member(
        "indirect_addresses",
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("indirect_count", lambda s: s.args["indirect_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

HEAP_OBJECT: Any = Block(
    records.HeapObject,
    Extent(Measure("gap + object_size", lambda s: s.args["gap"] + s.args["object_size"])),
    Member("free_space", Bytes(), size=Measure("gap", lambda s: s.args["gap"])),
    Member(
        "body",
        Choice(
            Pick(
                (
                    "-2 if message_type == 12 and peek(u8, 1) & 3 != 0 and peek(u8, 0) > 1 else "
                    "message_type"
                ),
                lambda s: -2
                if s.args["message_type"] == 12
                and (s.peek("<u1", 1) & 3) != 0
                and s.peek("<u1", 0) > 1
                else s.args["message_type"],
                {
                    -2: Nested(
                        _AS_SHARING_ATTRIBUTE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    6: Nested(
                        LINK,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                    12: Nested(
                        ATTRIBUTE,
                        args={
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                            "origin": lambda s: s.args["origin"],
                        },
                    ),
                },
                default=Nested(POOLED_MESSAGE),
                looks_ahead=True,
            )
        ),
    ),
    Member("padding", Bytes(), size=REST),
)

DIRECT_BLOCK: Any = Block(
    records.DirectBlock,
    Member("signature", Text(4, _CHARSET_1), const="FHDB"),
    Member("version", Number("<u1"), const=0),
    Member(
        "heap_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Member("checksum", Number("<u4"), when=lambda s: s.args["has_checksum"] != 0),
    Member(
        "objects",
        Stepwise(
            Nested(
                HEAP_OBJECT,
                args={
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
    ),
    Member("free_space", Bytes(), size=REST),
    Checksum("checksum", "<u4", "lookup3", is_whole=True),
)

MANAGED_ID: Any = Block(
    records.ManagedId,
    Fixed(flags=Number("<u1")),
    Member(
        "offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "object_length_size",
                lambda s: s.args["object_length_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "padding",
        Bytes(),
        size=Measure(
            "id_size - 1 - block_offset_size - object_length_size",
            lambda s: s.args["id_size"]
            - 1
            - s.args["block_offset_size"]
            - s.args["object_length_size"],
        ),
    ),
)

HUGE_ID: Any = Block(
    records.HugeId,
    Member("flags", Number("<u1"), const=16),
    Let("is_direct", lambda s: s.args["id_size"] > s.args["offset_size"] + s.args["length_size"]),
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["is_direct"],
    ),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["is_direct"],
    ),
    Member(
        "number",
        Number(
            Pick(
                "min(id_size - 1, 8)",
                lambda s: min(s.args["id_size"] - 1, 8),
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
        when=lambda s: not s.args["is_direct"],
    ),
    Member(
        "padding",
        Bytes(),
        size=Measure("id_size - here", lambda s: s.args["id_size"] - s.here),
    ),
)

TINY_ID: Any = Block(
    records.TinyId,
    Member("last", BitField("<u1", low=0, width=4, recomputed=True)),
    Member("id_type", BitField("<u1", low=4, width=4, is_last=True), const=2),
    Member(
        "content",
        Bytes(),
        size=Measure(
            "last + 1",
            lambda s: s.this.last + 1,
            sets={"last": lambda s, measured: measured - 1},
        ),
    ),
    Member(
        "padding",
        Bytes(),
        size=Measure("id_size - here", lambda s: s.args["id_size"] - s.here),
    ),
)

HUGE_RECORD: Any = Block(
    records.HugeRecord,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member("filter_mask", Number("<u4"), when=lambda s: s.args["record_type"] in (2, 4)),
    Member(
        "full_size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["record_type"] in (2, 4),
    ),
    Member(
        "number",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["record_type"] in (1, 2),
    ),
)

LINK_NAME_RECORD: Any = Block(
    records.LinkNameRecord,
    Fixed(hash=Number("<u4")),
    Member(
        "heap_id",
        Choice(
            Pick(
                "the version and kind of a heap ID",
                lambda s: rshift_(s.peek("<u1", 0), 4),
                {
                    0: Nested(
                        MANAGED_ID,
                        args={
                            "id_size": lambda s: 7,
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    1: Nested(
                        HUGE_ID,
                        args={
                            "id_size": lambda s: 7,
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    2: Nested(TINY_ID, args={"id_size": lambda s: 7}),
                },
                looks_ahead=True,
            )
        ),
    ),
)

LINK_ORDER_RECORD: Any = Block(
    records.LinkOrderRecord,
    Fixed(creation_order=Number("<u8")),
    Member(
        "heap_id",
        Choice(
            Pick(
                "the version and kind of a heap ID",
                lambda s: rshift_(s.peek("<u1", 0), 4),
                {
                    0: Nested(
                        MANAGED_ID,
                        args={
                            "id_size": lambda s: 7,
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    1: Nested(
                        HUGE_ID,
                        args={
                            "id_size": lambda s: 7,
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    2: Nested(TINY_ID, args={"id_size": lambda s: 7}),
                },
                looks_ahead=True,
            )
        ),
    ),
)

ATTRIBUTE_RECORD: Any = Block(
    records.AttributeRecord,
    Member(
        "heap_id",
        Choice(
            Pick(
                "the version and kind of a heap ID",
                lambda s: rshift_(s.peek("<u1", 0), 4),
                {
                    0: Nested(
                        MANAGED_ID,
                        args={
                            "id_size": lambda s: 8,
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    1: Nested(
                        HUGE_ID,
                        args={
                            "id_size": lambda s: 8,
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    2: Nested(TINY_ID, args={"id_size": lambda s: 8}),
                },
                looks_ahead=True,
            )
        ),
    ),
    Fixed(flags=Number("<u1"), creation_order=Number("<u4")),
    Member("hash", Number("<u4"), when=lambda s: s.args["record_type"] == 8),
)

CHUNK_RECORD: Any = Block(
    records.ChunkRecord,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the width of a chunk's size",
                lambda s: s.args["record_size"] - s.args["offset_size"] - 4 - 8 * s.args["rank"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["record_type"] == 11,
    ),
    Member("filter_mask", Number("<u4"), when=lambda s: s.args["record_type"] == 11),
    Member("place", Array("<u8", count=Measure("rank", lambda s: s.args["rank"]))),
)

TREE_LEAF: Any = Block(
    records.TreeLeaf,
    Member("signature", Text(4, _CHARSET_1), const="BTLF"),
    Member("version", Number("<u1"), const=0),
    Fixed(record_type=Number("<u1")),
    Member(
        "entries",
        Items(
            Choice(
                Pick(
                    "the type of a B-tree",
                    lambda s: s.this.record_type,
                    {
                        1: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        2: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        3: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        4: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        5: Nested(
                            LINK_NAME_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                            },
                        ),
                        6: Nested(
                            LINK_ORDER_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                            },
                        ),
                        7: Nested(SHARED_RECORD),
                        8: Nested(
                            ATTRIBUTE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        9: Nested(
                            ATTRIBUTE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        10: Nested(
                            CHUNK_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "record_size": lambda s: s.args["record_size"],
                                "rank": lambda s: s.args["rank"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        11: Nested(
                            CHUNK_RECORD,
                            args={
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
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

TREE_CHILD: Any = Block(
    records.TreeChild,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "record_count",
        Number(
            Pick(
                "count_size",
                lambda s: s.args["count_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "total_count",
        Number(
            Pick(
                "total_size",
                lambda s: s.args["total_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["total_size"] > 0,
    ),
)

TREE_BRANCH: Any = Block(
    records.TreeBranch,
    Member("signature", Text(4, _CHARSET_1), const="BTIN"),
    Member("version", Number("<u1"), const=0),
    Fixed(record_type=Number("<u1")),
    Member(
        "entries",
        Items(
            Choice(
                Pick(
                    "the type of a B-tree",
                    lambda s: s.this.record_type,
                    {
                        1: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        2: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        3: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        4: Nested(
                            HUGE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        5: Nested(
                            LINK_NAME_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                            },
                        ),
                        6: Nested(
                            LINK_ORDER_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                            },
                        ),
                        7: Nested(SHARED_RECORD),
                        8: Nested(
                            ATTRIBUTE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        9: Nested(
                            ATTRIBUTE_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "length_size": lambda s: s.args["length_size"],
                                "block_offset_size": lambda s: s.args["block_offset_size"],
                                "object_length_size": lambda s: s.args["object_length_size"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        10: Nested(
                            CHUNK_RECORD,
                            args={
                                "offset_size": lambda s: s.args["offset_size"],
                                "record_size": lambda s: s.args["record_size"],
                                "rank": lambda s: s.args["rank"],
                                "record_type": lambda s: s.this.record_type,
                            },
                        ),
                        11: Nested(
                            CHUNK_RECORD,
                            args={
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
    ),
    Member(
        "children",
        Items(
            Nested(
                TREE_CHILD,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "count_size": lambda s: s.args["count_size"],
                    "total_size": lambda s: s.args["total_size"],
                },
            ),
            least_size=3,
            count=Measure("record_count + 1", lambda s: s.args["record_count"] + 1),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

CHUNK_ENTRY: Any = Block(
    records.ChunkEntry,
    Member(
        "address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the width of a chunk's size",
                lambda s: s.args["entry_size"] - s.args["offset_size"] - 4,
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
        when=lambda s: s.args["entry_size"] > s.args["offset_size"],
    ),
    Member(
        "filter_mask",
        Number("<u4"),
        when=lambda s: s.args["entry_size"] > s.args["offset_size"],
    ),
)

FIXED_ARRAY_BLOCK: Any = Block(
    records.FixedArrayBlock,
    Member("signature", Text(4, _CHARSET_1), const="FADB"),
    Member("version", Number("<u1"), const=0),
    Fixed(is_filtered=Number("<u1")),
    Member(
        "header_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "page_flags",
        Array(
            "<u1",
            count=Measure("(page_count + 7) // 8", lambda s: (s.args["page_count"] + 7) // 8),
        ),
    ),
    Member(
        "entries",
        Items(
            Nested(
                CHUNK_ENTRY,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "entry_size": lambda s: s.args["entry_size"],
                },
            ),
            least_size=2,
            count=Measure("entry_count", lambda s: s.args["entry_count"]),
        ),
        when=lambda s: s.args["page_count"] == 0,
        absent=list,
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

ARRAY_PAGE: Any = Block(
    records.ArrayPage,
    Member(
        "entries",
        Items(
            Nested(
                CHUNK_ENTRY,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "entry_size": lambda s: s.args["entry_size"],
                },
            ),
            least_size=2,
            count=Measure("entry_count", lambda s: s.args["entry_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_INDEX_BLOCK: Any = Block(
    records.ExtensibleIndexBlock,
    Member("signature", Text(4, _CHARSET_1), const="EAIB"),
    Member("version", Number("<u1"), const=0),
    Fixed(is_filtered=Number("<u1")),
    Member(
        "header_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "entries",
        Items(
            Nested(
                CHUNK_ENTRY,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "entry_size": lambda s: s.args["entry_size"],
                },
            ),
            least_size=2,
            count=Measure("entry_count", lambda s: s.args["entry_count"]),
        ),
    ),
    Member(
        "block_addresses",
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("block_count", lambda s: s.args["block_count"]),
        ),
    ),
    Member(
        "secondary_addresses",
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("secondary_count", lambda s: s.args["secondary_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_SECONDARY_BLOCK: Any = Block(
    records.ExtensibleSecondaryBlock,
    Member("signature", Text(4, _CHARSET_1), const="EASB"),
    Member("version", Number("<u1"), const=0),
    Fixed(is_filtered=Number("<u1")),
    Member(
        "header_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "page_flags",
        Array(
            "<u1",
            count=Measure(
                "block_count * ((page_count + 7) // 8)",
                lambda s: s.args["block_count"] * ((s.args["page_count"] + 7) // 8),
            ),
        ),
    ),
    Member(
        "block_addresses",
        Array(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            ),
            count=Measure("block_count", lambda s: s.args["block_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

EXTENSIBLE_DATA_BLOCK: Any = Block(
    records.ExtensibleDataBlock,
    Member("signature", Text(4, _CHARSET_1), const="EADB"),
    Member("version", Number("<u1"), const=0),
    Fixed(is_filtered=Number("<u1")),
    Member(
        "header_address",
        Number(
            Pick(
                "the size of an address",
                lambda s: s.args["offset_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "block_offset",
        Number(
            Pick(
                "block_offset_size",
                lambda s: s.args["block_offset_size"],
                {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"},
            )
        ),
    ),
    Member(
        "entries",
        Items(
            Nested(
                CHUNK_ENTRY,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "entry_size": lambda s: s.args["entry_size"],
                },
            ),
            least_size=2,
            count=Measure("entry_count", lambda s: s.args["entry_count"]),
        ),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

SUPERBLOCK_OUTLINE: Any = Block(
    records.SuperblockOutline,
    Member(
        "superblock",
        Choice(
            Pick(
                "the superblock's version",
                lambda s: s.peek("<u1", 8),
                {
                    0: Nested(SUPERBLOCK_V0, args={"origin": lambda s: s.args["origin"]}),
                    1: Nested(SUPERBLOCK_V0, args={"origin": lambda s: s.args["origin"]}),
                    2: Nested(SUPERBLOCK_V2, args={"origin": lambda s: s.args["origin"]}),
                    3: Nested(SUPERBLOCK_V2, args={"origin": lambda s: s.args["origin"]}),
                },
                looks_ahead=True,
            )
        ),
    ),
)

MESSAGE_OUTLINE_V1: Any = Block(
    records.MessageOutlineV1,
    Fixed(message_type=Number("<u2"), size=Number("<u2", recomputed=True), flags=Number("<u1")),
    Member("reserved", Number("<u3")),
    Member(
        "content",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

HEADER_OUTLINE_V1: Any = Block(
    records.HeaderOutlineV1,
    Member("version", Number("<u1"), const=1),
    Fixed(
        reserved=Number("<u1"),
        message_count=Number("<u2"),
        link_count=Number("<u4"),
        size=Number("<u4", recomputed=True),
        reserved_2=Number("<u4"),
    ),
    Member(
        "messages",
        Items(Nested(MESSAGE_OUTLINE_V1), least_size=8),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

MESSAGE_OUTLINE_V2: Any = Block(
    records.MessageOutlineV2,
    Fixed(message_type=Number("<u1"), size=Number("<u2", recomputed=True), flags=Number("<u1")),
    Member("creation_order", Number("<u2"), when=lambda s: s.args["order_size"] > 0),
    Member(
        "content",
        Bytes(),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
)

HEADER_OUTLINE_V2: Any = Block(
    records.HeaderOutlineV2,
    Member("signature", Text(4, _CHARSET_1), const="OHDR"),
    Member("version", Number("<u1"), const=2),
    Fixed(flags=Number("<u1")),
    Member("access_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("modification_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("change_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("birth_time", Number("<u4"), when=lambda s: (s.this.flags & 32) != 0),
    Member("max_compact", Number("<u2"), when=lambda s: (s.this.flags & 16) != 0),
    Member("min_dense", Number("<u2"), when=lambda s: (s.this.flags & 16) != 0),
    Member(
        "size",
        Number(
            Pick("flags & 3", lambda s: s.this.flags & 3, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}),
            recomputed=True,
        ),
    ),
    Let("order_size", lambda s: (s.this.flags & 4) // 2),
    Member(
        "messages",
        Stepwise(
            Nested(MESSAGE_OUTLINE_V2, args={"order_size": lambda s: s.args["order_size"]}),
            least_size=4,
            tail="gap",
            salvages=True,
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
        size=Measure("size", lambda s: s.this.size, sets={"size": lambda s, measured: measured}),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

HEADER_OUTLINE: Any = Block(
    records.HeaderOutline,
    Member(
        "header",
        Choice(
            Pick(
                "the first byte of an object header",
                lambda s: s.peek("<u1", 0),
                {1: Nested(HEADER_OUTLINE_V1), 79: Nested(HEADER_OUTLINE_V2)},
                looks_ahead=True,
            )
        ),
    ),
)

CONTINUATION_OUTLINE_V1: Any = Block(
    records.ContinuationOutlineV1,
    Member("messages", Items(Nested(MESSAGE_OUTLINE_V1), least_size=8), size=REST),
)

CONTINUATION_OUTLINE_V2: Any = Block(
    records.ContinuationOutlineV2,
    Member("signature", Text(4, _CHARSET_1), const="OCHK"),
    Member(
        "messages",
        Stepwise(
            Nested(MESSAGE_OUTLINE_V2, args={"order_size": lambda s: s.args["order_size"]}),
            least_size=4,
            tail="gap",
            salvages=True,
            proceeds=lambda s: s.remaining >= 4 + s.args["order_size"],
        ),
        size=Measure("remaining - 4", lambda s: s.remaining - 4),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "lookup3"),
)

ATTRIBUTE_OUTLINE: Any = Block(
    records.AttributeOutline,
    Fixed(
        version=Number("<u1"),
        flags=Number("<u1"),
        name_size=Number("<u2", recomputed=True),
        datatype_size=Number("<u2", recomputed=True),
        dataspace_size=Number("<u2", recomputed=True),
    ),
    Member("character_set", Number("<u1"), when=lambda s: s.this.version >= 3),
    Member(
        "name",
        Text(None, _CHARSET_1),
        size=Measure(
            "name_size - 1",
            lambda s: s.this.name_size - 1,
            sets={"name_size": lambda s, measured: 1 + measured},
        ),
    ),
    Member(
        "name_padding",
        Bytes(),
        size=Measure(
            "1 + (-(here + 1) % 8 if version == 1 else 0)",
            lambda s: 1 + (-(s.here + 1) % 8 if s.this.version == 1 else 0),
        ),
    ),
    Member(
        "datatype",
        Bytes(),
        size=Measure(
            "datatype_size",
            lambda s: s.this.datatype_size,
            sets={"datatype_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "datatype_padding",
        Bytes(),
        size=Measure("-here % 8", lambda s: -s.here % 8),
        when=lambda s: s.this.version == 1,
        absent=bytes,
    ),
    Member(
        "dataspace",
        Bytes(),
        size=Measure(
            "dataspace_size",
            lambda s: s.this.dataspace_size,
            sets={"dataspace_size": lambda s, measured: measured},
        ),
    ),
    Member(
        "dataspace_padding",
        Bytes(),
        size=Measure("-here % 8", lambda s: -s.here % 8),
        when=lambda s: s.this.version == 1,
        absent=bytes,
    ),
    Member("content", Bytes(), size=REST),
)

FREE_STRETCH: Any = Block(
    records.FreeStretch,
    Member(
        "next_offset",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
    Member(
        "size",
        Number(
            Pick(
                "the size of a length",
                lambda s: s.args["length_size"],
                {2: "<u2", 4: "<u4", 8: "<u8"},
            )
        ),
    ),
)

HEAP_LOCATOR: Any = Block(
    records.HeapLocator,
    Member(
        "heap_id",
        Choice(
            Pick(
                "the version and kind of a heap ID",
                lambda s: rshift_(s.peek("<u1", 0), 4),
                {
                    0: Nested(
                        MANAGED_ID,
                        args={
                            "id_size": lambda s: 8,
                            "block_offset_size": lambda s: s.args["block_offset_size"],
                            "object_length_size": lambda s: s.args["object_length_size"],
                        },
                    ),
                    1: Nested(
                        HUGE_ID,
                        args={
                            "id_size": lambda s: 8,
                            "offset_size": lambda s: s.args["offset_size"],
                            "length_size": lambda s: s.args["length_size"],
                        },
                    ),
                    2: Nested(TINY_ID, args={"id_size": lambda s: 8}),
                },
                looks_ahead=True,
            )
        ),
    ),
)

PLAIN_VALUES: Any = Block(
    records.PlainValues,
    Member(
        "values",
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
        ),
        size=REST,
    ),
)

SEQUENCE_VALUES: Any = Block(
    records.SequenceValues,
    Member(
        "sequences",
        Items(
            Nested(
                SEQUENCE,
                args={
                    "offset_size": lambda s: s.args["offset_size"],
                    "length_size": lambda s: s.args["length_size"],
                    "origin": lambda s: s.args["origin"],
                },
            ),
            least_size=10,
        ),
        size=REST,
    ),
)

SHUFFLED_VALUES: Any = Block(
    records.ShuffledValues,
    Member(
        "planes",
        Array(
            "<u1",
            count=Measure("value_size", lambda s: s.args["value_size"]),
            shape=lambda s: [quotient(s.remaining, s.args["value_size"])],
        ),
    ),
    Member("left_over", Array("<u1"), size=REST),
)

OTHER_VALUES: Any = Block(records.OtherValues, Member("content", Bytes(), size=REST))

CHECKED_PLAIN_VALUES: Any = Block(
    records.CheckedPlainValues,
    Member(
        "content",
        Choice(
            Pick(
                "outer_filter(filters[1:], element_code)",
                lambda s: functions.outer_filter(s, s.args["filters"][1:], s.args["element_code"]),
                {
                    0: Nested(
                        PLAIN_VALUES,
                        args={"element_code": lambda s: s.args["element_code"]},
                    ),
                    2: Nested(SHUFFLED_VALUES, args={"value_size": lambda s: s.args["value_size"]}),
                },
                default=Nested(OTHER_VALUES),
            )
        ),
        size=Measure("remaining - 4", lambda s: s.remaining - 4),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "fletcher32"),
)

INFLATED_VALUES: Any = Block(
    records.InflatedValues,
    Member(
        "content",
        Choice(
            Pick(
                "outer_filter(filters, element_code)",
                lambda s: functions.outer_filter(s, s.args["filters"], s.args["element_code"]),
                {
                    0: Nested(
                        PLAIN_VALUES,
                        args={"element_code": lambda s: s.args["element_code"]},
                    ),
                    2: Nested(SHUFFLED_VALUES, args={"value_size": lambda s: s.args["value_size"]}),
                    3: Nested(
                        CHECKED_PLAIN_VALUES,
                        args={
                            "element_code": lambda s: s.args["element_code"],
                            "value_size": lambda s: s.args["value_size"],
                            "filters": lambda s: s.args["filters"],
                        },
                    ),
                },
                default=Nested(OTHER_VALUES),
            )
        ),
    ),
)

DEFLATED_VALUES: Any = Block(
    records.DeflatedValues,
    Member(
        "content",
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
        ),
        size=REST,
    ),
)

CHECKED_VALUES: Any = Block(
    records.CheckedValues,
    Member(
        "content",
        Choice(
            Pick(
                "outer_filter(filters[1:], element_code)",
                lambda s: functions.outer_filter(s, s.args["filters"][1:], s.args["element_code"]),
                {
                    0: Nested(
                        PLAIN_VALUES,
                        args={"element_code": lambda s: s.args["element_code"]},
                    ),
                    1: Nested(
                        DEFLATED_VALUES,
                        args={
                            "element_code": lambda s: s.args["element_code"],
                            "value_size": lambda s: s.args["value_size"],
                            "filters": lambda s: s.args["filters"][1:],
                        },
                    ),
                    2: Nested(SHUFFLED_VALUES, args={"value_size": lambda s: s.args["value_size"]}),
                },
                default=Nested(OTHER_VALUES),
            )
        ),
        size=Measure("remaining - 4", lambda s: s.remaining - 4),
    ),
    Let("$checksum", lambda s: s.here),
    Fixed(checksum=Number("<u4")),
    Checksum("checksum", "<u4", "fletcher32"),
)

CODEC: Codec[records.Root] = Codec(
    "hdf5",
    Nested(FILE),
    recognised_by=lambda s: s.peek("<u8", functions.superblock_start(s, 0)) == 0xA1A0A0D46444889,
)
