# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Recipe, Recipes, members_between

from . import enums, layout, records

RECIPES = Recipes(
    {
        records.IntegerProperties: Recipe(),
        records.FloatProperties: Recipe(),
        records.TimeProperties: Recipe(),
        records.OpaqueProperties: Recipe(values={"tag": lambda s: st.sampled_from([""])}),
        records.CompoundMember: Recipe(),
        records.CompoundProperties: Recipe(),
        records.EnumName: Recipe(),
        records.EnumProperties: Recipe(),
        records.DerivedProperties: Recipe(),
        records.ArrayProperties: Recipe(),
        records.Datatype: Recipe(
            values={
                "type_class": lambda s: st.sampled_from([0, 1, 2, 4, 5, 6, 8, 9, 10, 11]),
                "version": lambda s: st.integers(1, 5),
                "class_bits": lambda s: st.sampled_from([0, 1]),
                "size": lambda s: st.sampled_from([1, 4, 8]),
            }
        ),
        records.NilMessage: Recipe(),
        records.Dataspace: Recipe(
            values={
                "version": lambda s: st.sampled_from([1, 2]),
                "flags": lambda s: st.sampled_from([0, 1]),
                "space_class": lambda s: st.sampled_from([0, 1]),
            },
            lengths={"sizes": [0, 1, 2]},
            elements={"sizes": (lambda s: [1, 2, 3], lambda s: [1, 2, 3])},
        ),
        records.TreeHeader: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)}
        ),
        records.TreePointer: Recipe(),
        records.NamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)}
        ),
        records.UnnamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)}
        ),
        records.FilterPipeline: Recipe(values={"version": lambda s: st.sampled_from([1])}),
        records.FreeSection: Recipe(values={"section_class": lambda s: st.sampled_from([0, 1])}),
        records.FreeSpaceGroup: Recipe(lengths={"sections": [1, 2]}),
        records.FreeSpaceList: Recipe(),
        records.FreeSpaceManager: Recipe(values={"client": lambda s: st.sampled_from([0, 1])}),
        records.FractalHeap: Recipe(values={"pipeline_size": lambda s: st.sampled_from([0])}),
        records.LinkInfo: Recipe(),
        records.SizedValue: Recipe(),
        records.FillSettingsV1: Recipe(values={"is_defined": lambda s: st.sampled_from([0, 1])}),
        records.FillSettingsV3: Recipe(),
        records.FillValue: Recipe(values={"version": lambda s: st.sampled_from([1, 2, 3])}),
        records.SoftLink: Recipe(),
        records.ExternalLink: Recipe(),
        records.UserLink: Recipe(),
        records.Link: Recipe(values={"flags": lambda s: st.sampled_from([0, 4, 17])}),
        records.ExternalSlot: Recipe(),
        records.HeapNames: Recipe(),
        records.LocalHeap: Recipe(),
        records.ExternalFiles: Recipe(),
        records.OldStorage: Recipe(values={"layout_class": lambda s: st.sampled_from([0, 1, 2])}),
        records.CompactStorage: Recipe(),
        records.ContiguousStorage: Recipe(),
        records.ChunkedStorage: Recipe(),
        records.GlobalObject: Recipe(values={"number": lambda s: st.sampled_from([1, 2, 3])}),
        records.GlobalHeap: Recipe(lengths={"free_space": [0]}),
        records.VirtualStorage: Recipe(),
        records.ChunkSize: Recipe(),
        records.FixedArray: Recipe(values={"is_filtered": lambda s: st.sampled_from([0, 1])}),
        records.ExtensibleArray: Recipe(values={"is_filtered": lambda s: st.sampled_from([0, 1])}),
        records.IndexedStorage: Recipe(
            values={
                "width": lambda s: st.sampled_from([1, 2, 3]),
                "index_type": lambda s: st.sampled_from([3, 4, 5]),
            }
        ),
        records.DataLayout: Recipe(values={"version": lambda s: st.sampled_from([3])}),
        records.GroupInfo: Recipe(),
        records.Sequence: Recipe(),
        records.Attribute: Recipe(
            values={
                "version": lambda s: st.sampled_from([1, 2, 3]),
                "flags": lambda s: st.sampled_from([0]),
            }
        ),
        records.Comment: Recipe(),
        records.OldModificationTime: Recipe(),
        records.SharedRecord: Recipe(),
        records.SharedList: Recipe(),
        records.SharedIndex: Recipe(
            values={
                "is_tree": lambda s: st.sampled_from([0, 1]),
                "record_count": lambda s: st.sampled_from([1, 2, 3, 0]),
            }
        ),
        records.SharedTable: Recipe(),
        records.SharedTableMessage: Recipe(
            values={"index_count": lambda s: st.sampled_from([1, 2, 3, 0])}
        ),
        records.ContinuationV1: Recipe(),
        records.ContinuationV2: Recipe(),
        records.Continuation: Recipe(),
        records.SymbolNode: Recipe(),
        records.GroupEntry: Recipe(),
        records.GroupNode: Recipe(values={"level": lambda s: st.sampled_from([0, 1])}),
        records.SymbolTable: Recipe(),
        records.ModificationTime: Recipe(),
        records.TreeWidths: Recipe(),
        records.DriverMessage: Recipe(),
        records.AttributeInfo: Recipe(),
        records.ReferenceCount: Recipe(),
        records.ManagerPointer: Recipe(),
        records.FileSpaceInfo: Recipe(values={"version": lambda s: st.sampled_from([1])}),
        records.UnknownMessage: Recipe(),
        records.MessageV2: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: st.sampled_from([0, 1]),
            },
            lengths={"padding": [0]},
        ),
        records.ObjectHeaderV2: Recipe(values={"flags": lambda s: st.sampled_from([2, 46, 18])}),
        records.HardLink: Recipe(),
        records.SharedMessage: Recipe(values={"version": lambda s: st.sampled_from([1, 2, 3])}),
        records.SharingAttribute: Recipe(
            values={
                "version": lambda s: st.sampled_from([1, 2, 3]),
                "flags": lambda s: st.sampled_from([0]),
            }
        ),
        records.MessageV1: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: st.sampled_from([0, 1]),
            },
            lengths={"padding": [0]},
        ),
        records.ObjectHeaderV1: Recipe(),
        records.SymbolEntry: Recipe(values={"cache_type": lambda s: st.sampled_from([0, 1, 2])}),
        records.DriverBlock: Recipe(),
        records.SuperblockV0: Recipe(
            values={
                "version": lambda s: st.sampled_from([0, 1]),
                "free_space_version": lambda s: st.sampled_from([0]),
                "root_version": lambda s: st.sampled_from([0]),
                "shared_version": lambda s: st.sampled_from([0]),
                "offset_size": lambda s: st.sampled_from([4, 8]),
                "length_size": lambda s: st.sampled_from([4, 8]),
            }
        ),
        records.SuperblockV2: Recipe(
            values={
                "version": lambda s: st.sampled_from([2, 3]),
                "offset_size": lambda s: st.sampled_from([4, 8]),
                "length_size": lambda s: st.sampled_from([4, 8]),
            }
        ),
        records.File: Recipe(lengths={"user_block": [0]}),
        records.PooledMessage: Recipe(),
        records.ChunkNode: Recipe(),
        records.IndirectBlock: Recipe(),
        records.HeapObject: Recipe(lengths={"padding": [0]}),
        records.DirectBlock: Recipe(),
        records.ManagedId: Recipe(values={"flags": lambda s: st.sampled_from([0])}),
        records.HugeId: Recipe(),
        records.TinyId: Recipe(lengths={"content": [1, 6]}),
        records.HugeRecord: Recipe(),
        records.LinkNameRecord: Recipe(),
        records.LinkOrderRecord: Recipe(),
        records.AttributeRecord: Recipe(),
        records.ChunkRecord: Recipe(),
        records.TreeLeaf: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)}
        ),
        records.TreeChild: Recipe(),
        records.TreeBranch: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)}
        ),
        records.ChunkEntry: Recipe(),
        records.FixedArrayBlock: Recipe(values={"is_filtered": lambda s: st.sampled_from([0, 1])}),
        records.ArrayPage: Recipe(),
        records.ExtensibleIndexBlock: Recipe(
            values={"is_filtered": lambda s: st.sampled_from([0, 1])}
        ),
        records.ExtensibleSecondaryBlock: Recipe(
            values={"is_filtered": lambda s: st.sampled_from([0, 1])}
        ),
        records.ExtensibleDataBlock: Recipe(
            values={"is_filtered": lambda s: st.sampled_from([0, 1])}
        ),
        records.PlainValues: Recipe(),
        records.SequenceValues: Recipe(),
        records.ShuffledValues: Recipe(lengths={"left_over": [0]}),
        records.OtherValues: Recipe(),
        records.CheckedPlainValues: Recipe(),
        records.InflatedValues: Recipe(),
        records.DeflatedValues: Recipe(),
        records.CheckedValues: Recipe(),
    },
    options={},
)


def integer_properties() -> st.SearchStrategy[records.IntegerProperties]:
    return RECIPES.of(layout.INTEGER_PROPERTIES)


def float_properties() -> st.SearchStrategy[records.FloatProperties]:
    return RECIPES.of(layout.FLOAT_PROPERTIES)


def time_properties() -> st.SearchStrategy[records.TimeProperties]:
    return RECIPES.of(layout.TIME_PROPERTIES)


def opaque_properties(class_bits: int = 0) -> st.SearchStrategy[records.OpaqueProperties]:
    return RECIPES.of(layout.OPAQUE_PROPERTIES, class_bits=class_bits)


def compound_member(version: int = 1, width: int = 1) -> st.SearchStrategy[records.CompoundMember]:
    return RECIPES.of(layout.COMPOUND_MEMBER, version=version, width=width)


def compound_properties(
    version: int = 1,
    class_bits: int = 0,
    size: int = 1,
) -> st.SearchStrategy[records.CompoundProperties]:
    return RECIPES.of(layout.COMPOUND_PROPERTIES, version=version, class_bits=class_bits, size=size)


def enum_name(version: int = 1) -> st.SearchStrategy[records.EnumName]:
    return RECIPES.of(layout.ENUM_NAME, version=version)


def enum_properties(
    version: int = 1,
    class_bits: int = 0,
) -> st.SearchStrategy[records.EnumProperties]:
    return RECIPES.of(layout.ENUM_PROPERTIES, version=version, class_bits=class_bits)


def derived_properties() -> st.SearchStrategy[records.DerivedProperties]:
    return RECIPES.of(layout.DERIVED_PROPERTIES)


def array_properties(version: int = 1) -> st.SearchStrategy[records.ArrayProperties]:
    return RECIPES.of(layout.ARRAY_PROPERTIES, version=version)


def datatype() -> st.SearchStrategy[records.Datatype]:
    return RECIPES.of(layout.DATATYPE)


def nil_message() -> st.SearchStrategy[records.NilMessage]:
    return RECIPES.of(layout.NIL_MESSAGE)


def dataspace(length_size: int = 4) -> st.SearchStrategy[records.Dataspace]:
    return RECIPES.of(layout.DATASPACE, length_size=length_size)


def tree_header(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.TreeHeader]:
    return RECIPES.of(layout.TREE_HEADER, offset_size=offset_size, length_size=length_size)


def tree_pointer(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.TreePointer]:
    return RECIPES.of(
        layout.TREE_POINTER,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def named_filter(version: int = 1) -> st.SearchStrategy[records.NamedFilter]:
    return RECIPES.of(layout.NAMED_FILTER, version=version)


def unnamed_filter() -> st.SearchStrategy[records.UnnamedFilter]:
    return RECIPES.of(layout.UNNAMED_FILTER)


def filter_pipeline() -> st.SearchStrategy[records.FilterPipeline]:
    return RECIPES.of(layout.FILTER_PIPELINE)


def free_section(
    client: int = 0,
    block_offset_size: int = 1,
) -> st.SearchStrategy[records.FreeSection]:
    return RECIPES.of(layout.FREE_SECTION, client=client, block_offset_size=block_offset_size)


def free_space_group(
    client: int = 0,
    count_size: int = 1,
    width: int = 1,
    block_offset_size: int = 1,
) -> st.SearchStrategy[records.FreeSpaceGroup]:
    return RECIPES.of(
        layout.FREE_SPACE_GROUP,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )


def free_space_list(
    offset_size: int = 4,
    client: int = 0,
    count_size: int = 1,
    width: int = 1,
    block_offset_size: int = 1,
) -> st.SearchStrategy[records.FreeSpaceList]:
    return RECIPES.of(
        layout.FREE_SPACE_LIST,
        offset_size=offset_size,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )


def free_space_manager(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.FreeSpaceManager]:
    return RECIPES.of(
        layout.FREE_SPACE_MANAGER,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def fractal_heap(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.FractalHeap]:
    return RECIPES.of(
        layout.FRACTAL_HEAP,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def link_info(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.LinkInfo]:
    return RECIPES.of(
        layout.LINK_INFO,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def sized_value() -> st.SearchStrategy[records.SizedValue]:
    return RECIPES.of(layout.SIZED_VALUE)


def fill_settings_v1() -> st.SearchStrategy[records.FillSettingsV1]:
    return RECIPES.of(layout.FILL_SETTINGS_V1)


def fill_settings_v3() -> st.SearchStrategy[records.FillSettingsV3]:
    return RECIPES.of(layout.FILL_SETTINGS_V3)


def fill_value() -> st.SearchStrategy[records.FillValue]:
    return RECIPES.of(layout.FILL_VALUE)


def soft_link() -> st.SearchStrategy[records.SoftLink]:
    return RECIPES.of(layout.SOFT_LINK)


def external_link() -> st.SearchStrategy[records.ExternalLink]:
    return RECIPES.of(layout.EXTERNAL_LINK)


def user_link() -> st.SearchStrategy[records.UserLink]:
    return RECIPES.of(layout.USER_LINK)


def link(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.Link]:
    return RECIPES.of(layout.LINK, offset_size=offset_size, length_size=length_size, origin=origin)


def external_slot(length_size: int = 4) -> st.SearchStrategy[records.ExternalSlot]:
    return RECIPES.of(layout.EXTERNAL_SLOT, length_size=length_size)


def heap_names() -> st.SearchStrategy[records.HeapNames]:
    return RECIPES.of(layout.HEAP_NAMES)


def local_heap(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.LocalHeap]:
    return RECIPES.of(
        layout.LOCAL_HEAP,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def external_files(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ExternalFiles]:
    return RECIPES.of(
        layout.EXTERNAL_FILES,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def old_storage(offset_size: int = 4) -> st.SearchStrategy[records.OldStorage]:
    return RECIPES.of(layout.OLD_STORAGE, offset_size=offset_size)


def compact_storage() -> st.SearchStrategy[records.CompactStorage]:
    return RECIPES.of(layout.COMPACT_STORAGE)


def contiguous_storage(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.ContiguousStorage]:
    return RECIPES.of(layout.CONTIGUOUS_STORAGE, offset_size=offset_size, length_size=length_size)


def chunked_storage(offset_size: int = 4) -> st.SearchStrategy[records.ChunkedStorage]:
    return RECIPES.of(layout.CHUNKED_STORAGE, offset_size=offset_size)


def global_object(length_size: int = 4) -> st.SearchStrategy[records.GlobalObject]:
    return RECIPES.of(layout.GLOBAL_OBJECT, length_size=length_size)


def global_heap(length_size: int = 4) -> st.SearchStrategy[records.GlobalHeap]:
    return RECIPES.of(layout.GLOBAL_HEAP, length_size=length_size)


def virtual_storage(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.VirtualStorage]:
    return RECIPES.of(
        layout.VIRTUAL_STORAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def chunk_size(width: int = 1) -> st.SearchStrategy[records.ChunkSize]:
    return RECIPES.of(layout.CHUNK_SIZE, width=width)


def fixed_array(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.FixedArray]:
    return RECIPES.of(layout.FIXED_ARRAY, offset_size=offset_size, length_size=length_size)


def extensible_array(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.ExtensibleArray]:
    return RECIPES.of(layout.EXTENSIBLE_ARRAY, offset_size=offset_size, length_size=length_size)


def indexed_storage(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.IndexedStorage]:
    return RECIPES.of(
        layout.INDEXED_STORAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def data_layout(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.DataLayout]:
    return RECIPES.of(
        layout.DATA_LAYOUT,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def group_info() -> st.SearchStrategy[records.GroupInfo]:
    return RECIPES.of(layout.GROUP_INFO)


def sequence(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.Sequence]:
    return RECIPES.of(
        layout.SEQUENCE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def attribute(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.Attribute]:
    return RECIPES.of(
        layout.ATTRIBUTE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def comment() -> st.SearchStrategy[records.Comment]:
    return RECIPES.of(layout.COMMENT)


def old_modification_time() -> st.SearchStrategy[records.OldModificationTime]:
    return RECIPES.of(layout.OLD_MODIFICATION_TIME)


def shared_record() -> st.SearchStrategy[records.SharedRecord]:
    return RECIPES.of(layout.SHARED_RECORD)


def shared_list(record_count: int = 0) -> st.SearchStrategy[records.SharedList]:
    return RECIPES.of(layout.SHARED_LIST, record_count=record_count)


def shared_index(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharedIndex]:
    return RECIPES.of(
        layout.SHARED_INDEX,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def shared_table(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    index_count: int = 0,
) -> st.SearchStrategy[records.SharedTable]:
    return RECIPES.of(
        layout.SHARED_TABLE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        index_count=index_count,
    )


def shared_table_message(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharedTableMessage]:
    return RECIPES.of(
        layout.SHARED_TABLE_MESSAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def continuation_v1(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ContinuationV1]:
    return RECIPES.of(
        layout.CONTINUATION_V1,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def continuation_v2(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    order_size: int = 0,
) -> st.SearchStrategy[records.ContinuationV2]:
    return RECIPES.of(
        layout.CONTINUATION_V2,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        order_size=order_size,
    )


def continuation(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    header_version: int = 1,
    order_size: int = 0,
) -> st.SearchStrategy[records.Continuation]:
    return RECIPES.of(
        layout.CONTINUATION,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        header_version=header_version,
        order_size=order_size,
    )


def symbol_node(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SymbolNode]:
    return RECIPES.of(
        layout.SYMBOL_NODE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def group_entry(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    level: int = 0,
) -> st.SearchStrategy[records.GroupEntry]:
    return RECIPES.of(
        layout.GROUP_ENTRY,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        level=level,
    )


def group_node(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.GroupNode]:
    return RECIPES.of(
        layout.GROUP_NODE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def symbol_table(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SymbolTable]:
    return RECIPES.of(
        layout.SYMBOL_TABLE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def modification_time() -> st.SearchStrategy[records.ModificationTime]:
    return RECIPES.of(layout.MODIFICATION_TIME)


def tree_widths() -> st.SearchStrategy[records.TreeWidths]:
    return RECIPES.of(layout.TREE_WIDTHS)


def driver_message() -> st.SearchStrategy[records.DriverMessage]:
    return RECIPES.of(layout.DRIVER_MESSAGE)


def attribute_info(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.AttributeInfo]:
    return RECIPES.of(
        layout.ATTRIBUTE_INFO,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def reference_count() -> st.SearchStrategy[records.ReferenceCount]:
    return RECIPES.of(layout.REFERENCE_COUNT)


def manager_pointer(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ManagerPointer]:
    return RECIPES.of(
        layout.MANAGER_POINTER,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def file_space_info(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.FileSpaceInfo]:
    return RECIPES.of(
        layout.FILE_SPACE_INFO,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def unknown_message() -> st.SearchStrategy[records.UnknownMessage]:
    return RECIPES.of(layout.UNKNOWN_MESSAGE)


def message_v2(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    order_size: int = 0,
) -> st.SearchStrategy[records.MessageV2]:
    return RECIPES.of(
        layout.MESSAGE_V2,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        order_size=order_size,
    )


def object_header_v2(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ObjectHeaderV2]:
    return RECIPES.of(
        layout.OBJECT_HEADER_V2,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def hard_link(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.HardLink]:
    return RECIPES.of(
        layout.HARD_LINK,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def shared_message(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharedMessage]:
    return RECIPES.of(
        layout.SHARED_MESSAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def sharing_attribute(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharingAttribute]:
    return RECIPES.of(
        layout.SHARING_ATTRIBUTE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def message_v1(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.MessageV1]:
    return RECIPES.of(
        layout.MESSAGE_V1,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def object_header_v1(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ObjectHeaderV1]:
    return RECIPES.of(
        layout.OBJECT_HEADER_V1,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def symbol_entry(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SymbolEntry]:
    return RECIPES.of(
        layout.SYMBOL_ENTRY,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def driver_block() -> st.SearchStrategy[records.DriverBlock]:
    return RECIPES.of(layout.DRIVER_BLOCK)


def superblock_v0(origin: int = 0) -> st.SearchStrategy[records.SuperblockV0]:
    return RECIPES.of(layout.SUPERBLOCK_V0, origin=origin)


def superblock_v2(origin: int = 0) -> st.SearchStrategy[records.SuperblockV2]:
    return RECIPES.of(layout.SUPERBLOCK_V2, origin=origin)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def pooled_message() -> st.SearchStrategy[records.PooledMessage]:
    return RECIPES.of(layout.POOLED_MESSAGE)


def chunk_node(offset_size: int = 4, rank: int = 2) -> st.SearchStrategy[records.ChunkNode]:
    return RECIPES.of(layout.CHUNK_NODE, offset_size=offset_size, rank=rank)


def indirect_block(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    direct_count: int = 0,
    indirect_count: int = 0,
    is_filtered: int = 0,
) -> st.SearchStrategy[records.IndirectBlock]:
    return RECIPES.of(
        layout.INDIRECT_BLOCK,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        direct_count=direct_count,
        indirect_count=indirect_count,
        is_filtered=is_filtered,
    )


def heap_object(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    message_type: int = 0,
    gap: int = 0,
    object_size: int = 1,
) -> st.SearchStrategy[records.HeapObject]:
    return RECIPES.of(
        layout.HEAP_OBJECT,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        message_type=message_type,
        gap=gap,
        object_size=object_size,
    )


def direct_block(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    block_offset_size: int = 1,
    has_checksum: int = 0,
    message_type: int = 0,
    starts: Sequence[int] = (),
    sizes: Sequence[int] = (),
) -> st.SearchStrategy[records.DirectBlock]:
    return RECIPES.of(
        layout.DIRECT_BLOCK,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        block_offset_size=block_offset_size,
        has_checksum=has_checksum,
        message_type=message_type,
        starts=starts,
        sizes=sizes,
    )


def managed_id(
    id_size: int = 7,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.ManagedId]:
    return RECIPES.of(
        layout.MANAGED_ID,
        id_size=id_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def huge_id(
    id_size: int = 7,
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.HugeId]:
    return RECIPES.of(
        layout.HUGE_ID,
        id_size=id_size,
        offset_size=offset_size,
        length_size=length_size,
    )


def tiny_id(id_size: int = 7) -> st.SearchStrategy[records.TinyId]:
    return RECIPES.of(layout.TINY_ID, id_size=id_size)


def huge_record(
    offset_size: int = 4,
    length_size: int = 4,
    record_type: int = 1,
) -> st.SearchStrategy[records.HugeRecord]:
    return RECIPES.of(
        layout.HUGE_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        record_type=record_type,
    )


def link_name_record(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.LinkNameRecord]:
    return RECIPES.of(
        layout.LINK_NAME_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def link_order_record(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.LinkOrderRecord]:
    return RECIPES.of(
        layout.LINK_ORDER_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def attribute_record(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
    record_type: int = 8,
) -> st.SearchStrategy[records.AttributeRecord]:
    return RECIPES.of(
        layout.ATTRIBUTE_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
        record_type=record_type,
    )


def chunk_record(
    offset_size: int = 4,
    record_size: int = 24,
    rank: int = 1,
    record_type: int = 10,
) -> st.SearchStrategy[records.ChunkRecord]:
    return RECIPES.of(
        layout.CHUNK_RECORD,
        offset_size=offset_size,
        record_size=record_size,
        rank=rank,
        record_type=record_type,
    )


def tree_leaf(
    offset_size: int = 4,
    length_size: int = 4,
    record_size: int = 40,
    record_count: int = 0,
    rank: int = 1,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.TreeLeaf]:
    return RECIPES.of(
        layout.TREE_LEAF,
        offset_size=offset_size,
        length_size=length_size,
        record_size=record_size,
        record_count=record_count,
        rank=rank,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def tree_child(
    offset_size: int = 4,
    count_size: int = 1,
    total_size: int = 0,
) -> st.SearchStrategy[records.TreeChild]:
    return RECIPES.of(
        layout.TREE_CHILD,
        offset_size=offset_size,
        count_size=count_size,
        total_size=total_size,
    )


def tree_branch(
    offset_size: int = 4,
    length_size: int = 4,
    record_size: int = 40,
    record_count: int = 0,
    rank: int = 1,
    block_offset_size: int = 1,
    object_length_size: int = 1,
    count_size: int = 1,
    total_size: int = 0,
) -> st.SearchStrategy[records.TreeBranch]:
    return RECIPES.of(
        layout.TREE_BRANCH,
        offset_size=offset_size,
        length_size=length_size,
        record_size=record_size,
        record_count=record_count,
        rank=rank,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
        count_size=count_size,
        total_size=total_size,
    )


def chunk_entry(
    offset_size: int = 4,
    entry_size: int = 16,
) -> st.SearchStrategy[records.ChunkEntry]:
    return RECIPES.of(layout.CHUNK_ENTRY, offset_size=offset_size, entry_size=entry_size)


def fixed_array_block(
    offset_size: int = 4,
    entry_size: int = 16,
    entry_count: int = 0,
    page_count: int = 0,
) -> st.SearchStrategy[records.FixedArrayBlock]:
    return RECIPES.of(
        layout.FIXED_ARRAY_BLOCK,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        page_count=page_count,
    )


def array_page(
    offset_size: int = 4,
    entry_size: int = 16,
    entry_count: int = 0,
) -> st.SearchStrategy[records.ArrayPage]:
    return RECIPES.of(
        layout.ARRAY_PAGE,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )


def extensible_index_block(
    offset_size: int = 4,
    entry_size: int = 16,
    entry_count: int = 0,
    block_count: int = 0,
    secondary_count: int = 0,
) -> st.SearchStrategy[records.ExtensibleIndexBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_INDEX_BLOCK,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        block_count=block_count,
        secondary_count=secondary_count,
    )


def extensible_secondary_block(
    offset_size: int = 4,
    block_offset_size: int = 1,
    block_count: int = 0,
    page_count: int = 0,
) -> st.SearchStrategy[records.ExtensibleSecondaryBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_SECONDARY_BLOCK,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        block_count=block_count,
        page_count=page_count,
    )


def extensible_data_block(
    offset_size: int = 4,
    block_offset_size: int = 1,
    entry_size: int = 16,
    entry_count: int = 0,
) -> st.SearchStrategy[records.ExtensibleDataBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_DATA_BLOCK,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )


def plain_values(element_code: int = 1) -> st.SearchStrategy[records.PlainValues]:
    return RECIPES.of(layout.PLAIN_VALUES, element_code=element_code)


def sequence_values(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SequenceValues]:
    return RECIPES.of(
        layout.SEQUENCE_VALUES,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def shuffled_values(value_size: int = 1) -> st.SearchStrategy[records.ShuffledValues]:
    return RECIPES.of(layout.SHUFFLED_VALUES, value_size=value_size)


def other_values() -> st.SearchStrategy[records.OtherValues]:
    return RECIPES.of(layout.OTHER_VALUES)


def checked_plain_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.CheckedPlainValues]:
    return RECIPES.of(
        layout.CHECKED_PLAIN_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def inflated_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.InflatedValues]:
    return RECIPES.of(
        layout.INFLATED_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def deflated_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.DeflatedValues]:
    return RECIPES.of(
        layout.DEFLATED_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def checked_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.CheckedValues]:
    return RECIPES.of(
        layout.CHECKED_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
