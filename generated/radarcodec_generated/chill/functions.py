# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import Scope, among, smaller


def starts_tape(s: Scope) -> Any:
    """Whether a record comes first in any framing, after at most two tape marks."""
    return (
        starts_record(s, 0)
        | starts_record(s, 2)
        | starts_record(s, 4)
        | (
            among(s.peek("<u4", 0), (0, 0xFFFFFFFE))
            & (starts_record(s, 8) | ((s.peek("<u4", 4) == 0) & starts_record(s, 12)))
        )
    )


def counts_match(s: Scope, before: Any, after: Any) -> Any:
    return (before > 0) & (before == after)


def even(s: Scope, size: Any) -> Any:
    return size + size % 2


def starts_record(s: Scope, ahead: Any) -> Any:
    return (
        ((s.peek("<u2", ahead + 2) >= 2) & (s.peek("<u2", ahead + 2) <= 16896 // 2))
        & (
            (s.peek("S2", ahead) == "Cc")
            | (
                (s.peek("S2", ahead) == "CD")
                & (
                    (s.peek("<i2", ahead + 4) >= 13)
                    & (s.peek("<i2", ahead + 4) <= smaller(s.peek("<u2", ahead + 2) - 3, 255))
                )
            )
            | (
                (s.peek("S2", ahead) == "CU")
                & (
                    (s.peek(">u2", ahead + 4) >= 46)
                    & (s.peek(">u2", ahead + 4) <= s.peek("<u2", ahead + 2))
                )
            )
        )
    )


def signs_agree(s: Scope, degrees: Any, minutes: Any, seconds: Any, missing: Any) -> Any:
    return (
        ((degrees * minutes >= 0) & (degrees * seconds >= 0) & (minutes * seconds >= 0))
        | ((missing != 0) & ((degrees == missing) | (minutes == missing) | (seconds == missing)))
    )


def follows_unknown(s: Scope, ahead: Any) -> Any:
    """Whether a record of unknown type is here, and a known one after it."""
    return (
        ((s.peek("<u2", ahead + 2) >= 2) & (s.peek("<u2", ahead + 2) <= 16896 // 2))
        & starts_record(s, ahead + s.peek("<u2", ahead + 2) * 2)
    )
