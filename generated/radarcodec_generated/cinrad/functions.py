# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import Scope, choose, remainder


def radial_starts(s: Scope, ahead: Any) -> Any:
    """Whether the header of a believable radial lies this far ahead."""
    return (
        (s.peek("<u2", ahead + 14) == 1)
        & (s.peek("<u4", ahead + 28) <= 86400000)
        & (s.peek("<u2", ahead + 40) <= 4)
        & (s.peek("<u2", ahead + 44) < 100)
        & (s.peek("<u2", ahead + 54) <= 4000)
        & (s.peek("<u2", ahead + 56) <= 2000)
        & (
            (
                (s.peek("<u2", ahead + 54) > 0)
                & ((s.peek("<u2", ahead + 64) >= 100) & (s.peek("<u2", ahead + 64) < 4104))
            )
            | (
                (s.peek("<u2", ahead + 56) > 0)
                & ((s.peek("<u2", ahead + 66) >= 100) & (s.peek("<u2", ahead + 66) < 4104))
            )
        )
    )


def votes(s: Scope, step: Any) -> Any:
    """How well the start of the file suits radials of this size."""
    return (
        choose(radial_starts(s, step), 2, 0)
        + choose(radial_starts(s, 2 * step), 2, 0)
        + choose(radial_starts(s, 3 * step), 2, 0)
        + choose(remainder(s.remaining, step) == 0, 1, 0)
    )
