"""What real files do against the standard, or in ways that readers take differently."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from radarcodec.formats._cfradial.sample.making import Making


def depart(making: Making, root: Any) -> None:
    """Each way changes the group that holds the rays: the root, or each sweep."""
    if way := _WAYS.get(making.scene.choose("departure from the standard", ["none"], [*_WAYS])):
        for group in making.ray_groups(root):
            way(group)


def _unnamed_coordinates(group: Any) -> None:
    for variable in (group.range, group.azimuth, group.elevation):
        del variable.attributes["standard_name"], variable.attributes["axis"]
    for field in group.fields.values():
        field.attributes["coordinates"] = "time range"


def _kilometres(group: Any) -> None:
    group.range.raw[...] /= 1000
    group.range.attributes["units"] = "km"


def _zoned_origin(group: Any) -> None:
    group.time.attributes["units"] = group.time.attributes["units"].removesuffix("Z") + " 0:00"


def _no_origin(group: Any) -> None:
    group.time.attributes["units"] = "seconds"


def _unsigned_attribute(group: Any) -> None:
    for field in group.fields.values():
        field.attributes["_Unsigned"] = "true"


def _two_fill_codes(group: Any) -> None:
    for field in group.fields.values():
        field.attributes["missing_value"] = field.raw.ravel()[:2]


def _other_scaling(group: Any) -> None:
    for field in group.fields.values():
        is_float = field.raw.dtype.kind == "f"
        field.scale_factor, field.add_offset = (0.5, 1.0) if is_float else (None, None)


def _transitions_in_sweeps(group: Any) -> None:
    group.antenna_transition = (np.arange(group.time.shape[0]) % 12 == 0).astype(np.int8)


def _lost_angle(group: Any) -> None:
    group.azimuth.raw[0] = -9999
    group.azimuth.attributes["_FillValue"] = np.float32(-9999)


def _no_mode(group: Any) -> None:
    group.sweep_mode = None


_WAYS: dict[str, Callable[[Any], None]] = {
    "coordinates without standard names": _unnamed_coordinates,
    "ranges in kilometres": _kilometres,
    "a time zone in the units of time": _zoned_origin,
    "times without an origin": _no_origin,
    "the attribute _Unsigned": _unsigned_attribute,
    "several codes in missing_value": _two_fill_codes,
    "scaled floats and unscaled integers": _other_scaling,
    "transition rays within sweeps": _transitions_in_sweeps,
    "a ray without an azimuth": _lost_angle,
    "no sweep_mode": _no_mode,
}
