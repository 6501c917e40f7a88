"""Sizes past which a file is refused, because a few bytes can ask for any amount of memory."""

from __future__ import annotations

from dataclasses import dataclass

from radarcodec.runtime.errors import RadarCodecError


@dataclass
class Limits:
    decompressed_bytes: int = 4 << 30
    array_bytes: int = 2 << 30
    tree_depth: int = 64


LIMITS = Limits()


def check_limit(name: str, amount: int, path: str = "") -> None:
    limit = getattr(LIMITS, name)
    if amount > limit:
        raise RadarCodecError(
            f"over the limit {name}", path=path, expected=f"at most {limit}", found=str(amount)
        )
