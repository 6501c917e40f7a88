# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = ["DataType", "Version"]


class Version(IntEnum):
    CLASSIC = 1
    OFFSET_64 = 2
    DATA_64 = 5


class DataType(IntEnum):
    BYTE = 1
    CHAR = 2
    SHORT = 3
    INT = 4
    FLOAT = 5
    DOUBLE = 6
    UBYTE = 7
    USHORT = 8
    UINT = 9
    INT64 = 10
    UINT64 = 11
