"""Where and when the rays of a slice were measured."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.rainbow._scan import Slice, moment

Angles = NDArray[np.float64]

MOVING, HELD = ("startangle", "stopangle"), ("startfixangle", "stopfixangle")
"""The arrays for the two edges of each ray, on the axis that scans and on the other."""
_DAY = 86_400


def turn(degrees: Any) -> Any:
    return (degrees + 180) % 360 - 180


def edges(own: Slice, name: str) -> Angles:
    codes = own.array(own.ray_info[name])
    return np.asarray(codes * (360 / 256**codes.itemsize))


def step_of(angles: Angles) -> float:
    """From one ray to the next, with its sign."""
    steps = turn(np.diff(angles[np.isfinite(angles)]))
    return float(np.median(steps)) if len(steps) else 0.0


def centres(own: Slice, names: tuple[str, str]) -> Angles:
    if names[0] not in own.ray_info:
        return np.full(own.rays, own.number("posangle"))
    start = edges(own, names[0])
    if names[1] in own.ray_info:
        return np.asarray(start + turn(edges(own, names[1]) - start) / 2)
    if names == HELD:
        return start
    seen, stated = step_of(start), abs(own.number("anglestep"))
    is_reversed = seen < 0 if seen else own.number("antdirection") == 1
    return start + (stated if stated <= 360 else abs(seen)) / (-2 if is_reversed else 2)


def times(own: Slice) -> NDArray[np.datetime64]:
    """Older files have only the start of a slice, and the rest follows from the antenna's speed."""
    if "timestamp" in own.ray_info:
        micro = own.array(own.ray_info["timestamp"]) * 1000.0
    else:
        speed = abs(own.number("antspeed"))
        each = abs(own.number("anglestep")) / speed if speed else 0
        micro = (np.arange(own.rays) + 0.5) * (each * 1e6 if each * own.rays < _DAY else 0)
    return np.asarray(moment(own.data) + np.rint(micro).astype("m8[us]"))
