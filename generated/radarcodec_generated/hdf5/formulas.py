# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

SIGNATURE_NUMBER = 727905341903489161


COMPOUND_MEMBER_SIZES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


ENUM_PROPERTIES_VALUES_CASES: dict[Any, np.dtype[Any]] = {
    1: np.dtype("<u1"),
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
    17: np.dtype("<i1"),
    18: np.dtype("<i2"),
    20: np.dtype("<i4"),
    24: np.dtype("<i8"),
    33: np.dtype("<u1"),
    34: np.dtype(">u2"),
    36: np.dtype(">u4"),
    40: np.dtype(">u8"),
    49: np.dtype("<i1"),
    50: np.dtype(">i2"),
    52: np.dtype(">i4"),
    56: np.dtype(">i8"),
    68: np.dtype("<f4"),
    72: np.dtype("<f8"),
    100: np.dtype(">f4"),
    104: np.dtype(">f8"),
    128: np.dtype("S1"),
}


ARRAY_PROPERTIES_SIZES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


ARRAY_PROPERTIES_PERMUTATION_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


DATASPACE_SIZES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


DATASPACE_MAX_SIZES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


NAMED_FILTER_VALUES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


UNNAMED_FILTER_VALUES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


HEAP_NAMES_CHARACTERS_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("S1")}


CHUNKED_STORAGE_SIZES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


INDEXED_STORAGE_ARRAY_SETTINGS_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


OLD_STORAGE_SIZES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


ATTRIBUTE_VALUES_CASES: dict[Any, np.dtype[Any]] = {
    1: np.dtype("<u1"),
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
    17: np.dtype("<i1"),
    18: np.dtype("<i2"),
    20: np.dtype("<i4"),
    24: np.dtype("<i8"),
    33: np.dtype("<u1"),
    34: np.dtype(">u2"),
    36: np.dtype(">u4"),
    40: np.dtype(">u8"),
    49: np.dtype("<i1"),
    50: np.dtype(">i2"),
    52: np.dtype(">i4"),
    56: np.dtype(">i8"),
    68: np.dtype("<f4"),
    72: np.dtype("<f8"),
    100: np.dtype(">f4"),
    104: np.dtype(">f8"),
    128: np.dtype("S1"),
}


CHUNK_NODE_LAST_KEY_TYPES: dict[Any, np.dtype[Any]] = {8: np.dtype("<u8")}


INDIRECT_BLOCK_DIRECT_ADDRESSES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


INDIRECT_BLOCK_INDIRECT_ADDRESSES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


CHUNK_RECORD_PLACE_TYPES: dict[Any, np.dtype[Any]] = {8: np.dtype("<u8")}


FIXED_ARRAY_BLOCK_PAGE_FLAGS_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


EXTENSIBLE_INDEX_BLOCK_BLOCK_ADDRESSES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


EXTENSIBLE_INDEX_BLOCK_SECONDARY_ADDRESSES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


EXTENSIBLE_SECONDARY_BLOCK_PAGE_FLAGS_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


EXTENSIBLE_SECONDARY_BLOCK_BLOCK_ADDRESSES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
}


PLAIN_VALUES_VALUES_CASES: dict[Any, np.dtype[Any]] = {
    1: np.dtype("<u1"),
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
    17: np.dtype("<i1"),
    18: np.dtype("<i2"),
    20: np.dtype("<i4"),
    24: np.dtype("<i8"),
    33: np.dtype("<u1"),
    34: np.dtype(">u2"),
    36: np.dtype(">u4"),
    40: np.dtype(">u8"),
    49: np.dtype("<i1"),
    50: np.dtype(">i2"),
    52: np.dtype(">i4"),
    56: np.dtype(">i8"),
    68: np.dtype("<f4"),
    72: np.dtype("<f8"),
    100: np.dtype(">f4"),
    104: np.dtype(">f8"),
    128: np.dtype("S1"),
}


SHUFFLED_VALUES_PLANES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SHUFFLED_VALUES_LEFT_OVER_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["OpaqueProperties", "tag"] = {"is_compound": True}
_FACTS["CompoundMember", "name"] = {"is_compound": True}
_FACTS["CompoundMember", "name_padding"] = {"is_compound": True}
_FACTS["CompoundMember", "sizes"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["CompoundMember", "datatype"] = {"is_compound": True}
_FACTS["CompoundProperties", "members"] = {"is_compound": True}
_FACTS["EnumName", "name"] = {"is_compound": True}
_FACTS["EnumName", "name_padding"] = {"is_compound": True}
_FACTS["EnumProperties", "parent"] = {"is_compound": True}
_FACTS["EnumProperties", "names"] = {"is_compound": True}
_FACTS["EnumProperties", "values"] = {
    "types": {
        "little": [
            "<u1",
            "<u2",
            "<u4",
            "<u8",
            "<i1",
            "<i2",
            "<i4",
            "<i8",
            ">u2",
            ">u4",
            ">u8",
            ">i2",
            ">i4",
            ">i8",
            "<f4",
            "<f8",
            ">f4",
            ">f8",
            "S1",
        ]
    },
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["DerivedProperties", "parent"] = {"is_compound": True}
_FACTS["ArrayProperties", "sizes"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ArrayProperties", "permutation"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ArrayProperties", "parent"] = {"is_compound": True}
_FACTS["Datatype", "properties"] = {"is_compound": True}
_FACTS["NilMessage", "unused"] = {"is_compound": True}
_FACTS["Dataspace", "sizes"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["Dataspace", "max_sizes"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["NamedFilter", "name"] = {"is_compound": True}
_FACTS["NamedFilter", "values"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["UnnamedFilter", "values"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["FilterPipeline", "filters"] = {"is_compound": True}
_FACTS["FreeSpaceGroup", "sections"] = {"is_compound": True}
_FACTS["FreeSpaceList", "groups"] = {"is_compound": True}
_FACTS["FractalHeap", "pipeline"] = {"is_compound": True}
_FACTS["LinkInfo", "name_index"] = {"is_compound": True}
_FACTS["LinkInfo", "order_index"] = {"is_compound": True}
_FACTS["SizedValue", "content"] = {"is_compound": True}
_FACTS["FillSettingsV1", "value"] = {"is_compound": True}
_FACTS["FillSettingsV3", "value"] = {"is_compound": True}
_FACTS["FillValue", "settings"] = {"is_compound": True}
_FACTS["SoftLink", "path"] = {"is_compound": True}
_FACTS["ExternalLink", "file_name"] = {"is_compound": True}
_FACTS["ExternalLink", "path"] = {"is_compound": True}
_FACTS["UserLink", "content"] = {"is_compound": True}
_FACTS["Link", "name"] = {"is_compound": True}
_FACTS["Link", "target"] = {"is_compound": True}
_FACTS["HeapNames", "characters"] = {
    "types": {"little": ["S1"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ExternalFiles", "slots"] = {"is_compound": True}
_FACTS["CompactStorage", "content"] = {"is_compound": True}
_FACTS["ChunkedStorage", "sizes"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["GlobalObject", "head_padding"] = {"is_compound": True}
_FACTS["GlobalObject", "content"] = {"is_compound": True}
_FACTS["GlobalObject", "padding"] = {"is_compound": True}
_FACTS["GlobalHeap", "padding"] = {"is_compound": True}
_FACTS["GlobalHeap", "objects"] = {"is_compound": True}
_FACTS["GlobalHeap", "free_space"] = {"is_compound": True}
_FACTS["IndexedStorage", "sizes"] = {"is_compound": True}
_FACTS["IndexedStorage", "array_settings"] = {
    "types": {"little": ["<u1"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["OldStorage", "sizes"] = {
    "types": {"little": ["<u4"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["OldStorage", "compact"] = {"is_compound": True}
_FACTS["DataLayout", "storage"] = {"is_compound": True}
_FACTS["Attribute", "name"] = {"is_compound": True}
_FACTS["Attribute", "name_padding"] = {"is_compound": True}
_FACTS["Attribute", "datatype"] = {"is_compound": True}
_FACTS["Attribute", "datatype_padding"] = {"is_compound": True}
_FACTS["Attribute", "dataspace"] = {"is_compound": True}
_FACTS["Attribute", "dataspace_padding"] = {"is_compound": True}
_FACTS["Attribute", "values"] = {
    "types": {
        "little": [
            "<u1",
            "<u2",
            "<u4",
            "<u8",
            "<i1",
            "<i2",
            "<i4",
            "<i8",
            ">u2",
            ">u4",
            ">u8",
            ">i2",
            ">i4",
            ">i8",
            "<f4",
            "<f8",
            ">f4",
            ">f8",
            "S1",
        ]
    },
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["Attribute", "sequences"] = {"is_compound": True}
_FACTS["Attribute", "content"] = {"is_compound": True}
_FACTS["Comment", "remark"] = {"is_compound": True}
_FACTS["SharedList", "entries"] = {"is_compound": True}
_FACTS["SharedTable", "entries"] = {"is_compound": True}
_FACTS["ContinuationV1", "messages"] = {"is_compound": True}
_FACTS["ContinuationV2", "messages"] = {"is_compound": True}
_FACTS["SymbolNode", "entries"] = {"is_compound": True}
_FACTS["GroupNode", "entries"] = {"is_compound": True}
_FACTS["DriverMessage", "settings"] = {"is_compound": True}
_FACTS["AttributeInfo", "name_index"] = {"is_compound": True}
_FACTS["AttributeInfo", "order_index"] = {"is_compound": True}
_FACTS["FileSpaceInfo", "managers"] = {"is_compound": True}
_FACTS["UnknownMessage", "content"] = {"is_compound": True}
_FACTS["MessageV2", "body"] = {"is_compound": True}
_FACTS["MessageV2", "padding"] = {"is_compound": True}
_FACTS["ObjectHeaderV2", "messages"] = {"is_compound": True}
_FACTS["SharedMessage", "reserved"] = {"is_compound": True}
_FACTS["SharedMessage", "owner"] = {"is_compound": True}
_FACTS["SharingAttribute", "name"] = {"is_compound": True}
_FACTS["SharingAttribute", "name_padding"] = {"is_compound": True}
_FACTS["SharingAttribute", "datatype"] = {"is_compound": True}
_FACTS["SharingAttribute", "dataspace"] = {"is_compound": True}
_FACTS["SharingAttribute", "content"] = {"is_compound": True}
_FACTS["MessageV1", "body"] = {"is_compound": True}
_FACTS["MessageV1", "padding"] = {"is_compound": True}
_FACTS["ObjectHeaderV1", "messages"] = {"is_compound": True}
_FACTS["SymbolEntry", "unused"] = {"is_compound": True}
_FACTS["DriverBlock", "settings"] = {"is_compound": True}
_FACTS["SuperblockV0", "root_entry"] = {"is_compound": True}
_FACTS["File", "user_block"] = {"is_compound": True}
_FACTS["File", "superblock"] = {"is_compound": True}
_FACTS["File", "structures"] = {"is_compound": True}
_FACTS["PooledMessage", "content"] = {"is_compound": True}
_FACTS["ChunkNode", "entries"] = {"is_compound": True}
_FACTS["ChunkNode", "last_key"] = {"types": {"little": ["<u8"]}, "is_compound": True}
_FACTS["IndirectBlock", "direct_addresses"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["IndirectBlock", "filtered_blocks"] = {"is_sealed": True, "is_compound": True}
_FACTS["IndirectBlock", "indirect_addresses"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["HeapObject", "free_space"] = {"is_compound": True}
_FACTS["HeapObject", "body"] = {"is_compound": True}
_FACTS["HeapObject", "padding"] = {"is_compound": True}
_FACTS["DirectBlock", "objects"] = {"is_compound": True}
_FACTS["DirectBlock", "free_space"] = {"is_compound": True}
_FACTS["ManagedId", "padding"] = {"is_compound": True}
_FACTS["HugeId", "padding"] = {"is_compound": True}
_FACTS["TinyId", "content"] = {"is_compound": True}
_FACTS["TinyId", "padding"] = {"is_compound": True}
_FACTS["LinkNameRecord", "heap_id"] = {"is_compound": True}
_FACTS["LinkOrderRecord", "heap_id"] = {"is_compound": True}
_FACTS["AttributeRecord", "heap_id"] = {"is_compound": True}
_FACTS["ChunkRecord", "place"] = {
    "types": {"little": ["<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["TreeLeaf", "entries"] = {"is_compound": True}
_FACTS["TreeBranch", "entries"] = {"is_compound": True}
_FACTS["TreeBranch", "children"] = {"is_compound": True}
_FACTS["FixedArrayBlock", "page_flags"] = {
    "types": {"little": ["<u1"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["FixedArrayBlock", "entries"] = {"is_compound": True}
_FACTS["ArrayPage", "entries"] = {"is_compound": True}
_FACTS["ExtensibleIndexBlock", "entries"] = {"is_compound": True}
_FACTS["ExtensibleIndexBlock", "block_addresses"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ExtensibleIndexBlock", "secondary_addresses"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ExtensibleSecondaryBlock", "page_flags"] = {
    "types": {"little": ["<u1"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ExtensibleSecondaryBlock", "block_addresses"] = {
    "types": {"little": ["<u2", "<u4", "<u8"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ExtensibleDataBlock", "entries"] = {"is_compound": True}
_FACTS["SuperblockOutline", "superblock"] = {"is_compound": True}
_FACTS["MessageOutlineV1", "content"] = {"is_compound": True}
_FACTS["HeaderOutlineV1", "messages"] = {"is_compound": True}
_FACTS["MessageOutlineV2", "content"] = {"is_compound": True}
_FACTS["HeaderOutlineV2", "messages"] = {"is_compound": True}
_FACTS["HeaderOutline", "header"] = {"is_compound": True}
_FACTS["ContinuationOutlineV1", "messages"] = {"is_compound": True}
_FACTS["ContinuationOutlineV2", "messages"] = {"is_compound": True}
_FACTS["AttributeOutline", "name"] = {"is_compound": True}
_FACTS["AttributeOutline", "name_padding"] = {"is_compound": True}
_FACTS["AttributeOutline", "datatype"] = {"is_compound": True}
_FACTS["AttributeOutline", "datatype_padding"] = {"is_compound": True}
_FACTS["AttributeOutline", "dataspace"] = {"is_compound": True}
_FACTS["AttributeOutline", "dataspace_padding"] = {"is_compound": True}
_FACTS["AttributeOutline", "content"] = {"is_compound": True}
_FACTS["HeapLocator", "heap_id"] = {"is_compound": True}
_FACTS["PlainValues", "values"] = {
    "types": {
        "little": [
            "<u1",
            "<u2",
            "<u4",
            "<u8",
            "<i1",
            "<i2",
            "<i4",
            "<i8",
            ">u2",
            ">u4",
            ">u8",
            ">i2",
            ">i4",
            ">i8",
            "<f4",
            "<f8",
            ">f4",
            ">f8",
            "S1",
        ]
    },
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["SequenceValues", "sequences"] = {"is_compound": True}
_FACTS["ShuffledValues", "planes"] = {
    "types": {"little": ["<u1"]},
    "has_more_axes": True,
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["ShuffledValues", "left_over"] = {
    "types": {"little": ["<u1"]},
    "is_sealed": True,
    "is_compound": True,
}
_FACTS["OtherValues", "content"] = {"is_compound": True}
_FACTS["CheckedPlainValues", "content"] = {"is_compound": True}
_FACTS["InflatedValues", "content"] = {"is_compound": True}
_FACTS["DeflatedValues", "content"] = {"is_packed": True, "is_compound": True}
_FACTS["CheckedValues", "content"] = {"is_compound": True}
_OUTSIDE_BULK = (
    "File",
    "SuperblockV0",
    "SuperblockV2",
    "SymbolEntry",
    "DriverBlock",
    "ObjectHeaderV1",
    "ObjectHeaderV2",
    "MessageV1",
    "MessageV2",
    "SharingAttribute",
    "SharedMessage",
    "NilMessage",
    "Dataspace",
    "LinkInfo",
    "Datatype",
    "SizedValue",
    "FillValue",
    "Link",
    "ExternalFiles",
    "DataLayout",
    "GroupInfo",
    "FilterPipeline",
    "Attribute",
    "Comment",
    "OldModificationTime",
    "SharedTableMessage",
    "Continuation",
    "SymbolTable",
    "ModificationTime",
    "TreeWidths",
    "DriverMessage",
    "AttributeInfo",
    "ReferenceCount",
    "FileSpaceInfo",
    "UnknownMessage",
    "HardLink",
    "TreePointer",
    "FractalHeap",
    "IntegerProperties",
    "FloatProperties",
    "TimeProperties",
    "OpaqueProperties",
    "CompoundProperties",
    "EnumProperties",
    "DerivedProperties",
    "ArrayProperties",
    "FillSettingsV1",
    "FillSettingsV3",
    "SoftLink",
    "ExternalLink",
    "UserLink",
    "ExternalSlot",
    "LocalHeap",
    "CompactStorage",
    "ContiguousStorage",
    "ChunkedStorage",
    "VirtualStorage",
    "IndexedStorage",
    "OldStorage",
    "NamedFilter",
    "UnnamedFilter",
    "Sequence",
    "SharedTable",
    "ContinuationV1",
    "ContinuationV2",
    "GroupNode",
    "ManagerPointer",
    "TreeHeader",
    "FreeSpaceManager",
    "CompoundMember",
    "EnumName",
    "HeapNames",
    "GlobalHeap",
    "ChunkSize",
    "FixedArray",
    "ExtensibleArray",
    "SharedIndex",
    "GroupEntry",
    "FreeSpaceList",
    "GlobalObject",
    "SharedList",
    "SymbolNode",
    "FreeSpaceGroup",
    "SharedRecord",
    "FreeSection",
)
