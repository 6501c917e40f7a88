# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import Scope


def radials_begin(s: Scope, ahead: Any, cut_count: Any) -> Any:
    """Whether the file ends, or a believable phased-array radial starts, this far ahead."""
    return (
        (ahead == s.remaining)
        | (
            ((s.peek("<i4", ahead + 16) >= 1) & (s.peek("<i4", ahead + 16) <= cut_count))
            & ((s.peek("<i4", ahead + 44) >= 0) & (s.peek("<i4", ahead + 44) <= 64))
            & (
                (32 * s.peek("<i4", ahead + 44) <= s.peek("<i4", ahead + 40))
                & (s.peek("<i4", ahead + 40) < 0x1000000)
            )
            & (ahead + 128 <= s.remaining)
        )
    )
