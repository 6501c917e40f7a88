# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = ["Feature", "State"]


class Feature(IntEnum):
    HAS_HEIGHT = 0
    MOVING = 7


class State(IntEnum):
    IDLE = 0
    SCANNING = 1
