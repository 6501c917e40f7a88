# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

__all__ = []
