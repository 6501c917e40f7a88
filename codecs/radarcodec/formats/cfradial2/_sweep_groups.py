"""The order of a file's sweeps."""

from __future__ import annotations

import math
import re

from radarcodec.formats._cfradial.volume.geometry import listed
from radarcodec_generated.cfradial2.views import File, Sweep


def in_order(root: File) -> list[tuple[Sweep, float]]:
    """The sweeps as the root lists them, then any others, each with the angle that it lists."""
    groups = dict(root.sweeps)
    names = listed(root.sweep_group_name, len(groups), text=True)
    angles = dict(zip(names, listed(root.sweep_fixed_angle, len(groups)), strict=True))
    others = sorted(
        groups, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)
    )
    order = dict.fromkeys(name for name in (*names, *others) if name in groups)
    return [(groups[name], angles.get(name, math.nan)) for name in order]
