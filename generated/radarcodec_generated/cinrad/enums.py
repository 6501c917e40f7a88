# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = ["RadialState"]


class RadialState(IntEnum):
    CUT_START = 0
    INTERMEDIATE = 1
    CUT_END = 2
    VOLUME_START = 3
    VOLUME_END = 4
