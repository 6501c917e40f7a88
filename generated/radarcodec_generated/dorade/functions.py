# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import Scope


def stated_offset(s: Scope, extensions: Any) -> Any:
    """Where a parameter's long form says that gates begin in their block; 0 for the short form."""
    return sum([own.offset_to_data for own in extensions])
