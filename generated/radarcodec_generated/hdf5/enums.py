# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = ["FilterId", "IndexType", "MessageType", "RecordType", "TypeClass"]


class MessageType(IntEnum):
    NIL = 0
    DATASPACE = 1
    LINK_INFO = 2
    DATATYPE = 3
    OLD_FILL_VALUE = 4
    FILL_VALUE = 5
    LINK = 6
    EXTERNAL_FILES = 7
    DATA_LAYOUT = 8
    GROUP_INFO = 10
    FILTER_PIPELINE = 11
    ATTRIBUTE = 12
    COMMENT = 13
    OLD_MODIFICATION_TIME = 14
    SHARED_TABLE = 15
    CONTINUATION = 16
    SYMBOL_TABLE = 17
    MODIFICATION_TIME = 18
    TREE_WIDTHS = 19
    DRIVER = 20
    ATTRIBUTE_INFO = 21
    REFERENCE_COUNT = 22
    FILE_SPACE_INFO = 23


class TypeClass(IntEnum):
    INTEGER = 0
    FLOATING = 1
    TIME = 2
    STRING = 3
    BIT_FIELD = 4
    OPAQUE = 5
    COMPOUND = 6
    REFERENCE = 7
    ENUMERATION = 8
    VARIABLE_LENGTH = 9
    ARRAY = 10
    COMPLEX = 11


class RecordType(IntEnum):
    HUGE = 1
    FILTERED_HUGE = 2
    DIRECT_HUGE = 3
    FILTERED_DIRECT_HUGE = 4
    LINK_NAME = 5
    LINK_ORDER = 6
    SHARED_MESSAGE = 7
    ATTRIBUTE_NAME = 8
    ATTRIBUTE_ORDER = 9
    CHUNK = 10
    FILTERED_CHUNK = 11


class FilterId(IntEnum):
    DEFLATE = 1
    SHUFFLE = 2
    FLETCHER32 = 3
    SZIP = 4
    NBIT = 5
    SCALE_OFFSET = 6
    BZIP2 = 307
    LZF = 32000
    BLOSC = 32001
    LZ4 = 32004
    ZSTANDARD = 32015


class IndexType(IntEnum):
    SINGLE = 1
    IMPLICIT = 2
    FIXED_ARRAY = 3
    EXTENSIBLE_ARRAY = 4
    TREE = 5
