"""Where rays point, relative to the earth: sections 7.3 to 7.5 of CfRadial."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from radarcodec._volume import Sweep, Volume
from radarcodec.geometry._equations import Numbers, numbers
from radarcodec.runtime.errors import RadarCodecError

# Table 7.1: the platform's axis (right, ahead, up) at rotation 0, at rotation 90, and at tilt 90.
_AXES = {"axis_z": "yxz", "axis_y": "xzy", "axis_y_prime": "zxy", "axis_x": "zyx"}
ATTITUDE = ("rotation", "tilt", "heading", "pitch", "roll")


def earth_angles(
    *,
    rotation: ArrayLike,
    tilt: ArrayLike,
    heading: ArrayLike = 0,
    pitch: ArrayLike = 0,
    roll: ArrayLike = 0,
    primary_axis: str = "axis_z",
) -> tuple[Numbers, Numbers]:
    """The azimuth and elevation of a beam whose rotation and tilt are relative to its platform."""
    if primary_axis not in _AXES:
        raise RadarCodecError(
            path="primary_axis",
            expected=f"an axis that section 7 of CfRadial defines ({', '.join(_AXES)})",
            found=repr(primary_axis),
        )
    turn, lean = np.radians(numbers(rotation)), np.radians(numbers(tilt))
    parts = (np.cos(turn) * np.cos(lean), np.sin(turn) * np.cos(lean), np.sin(lean))
    x, y, z = (parts[_AXES[primary_axis].index(axis)] for axis in "xyz")
    x, z = _turned(x, z, roll)
    z, y = _turned(z, y, pitch)
    x, y = _turned(x, y, heading)
    return np.degrees(np.arctan2(x, y)) % 360, np.degrees(np.arctan2(z, np.hypot(x, y)))


def _turned(first: Numbers, second: Numbers, degrees: ArrayLike) -> tuple[Numbers, Numbers]:
    """One of the matrices of section 7.4.2, on the two axes that it changes."""
    angle = np.radians(numbers(degrees))
    cos, sin = np.cos(angle), np.sin(angle)
    return first * cos + second * sin, second * cos - first * sin


def ray_angles(
    volume: Volume, sweep: Sweep, *, corrections: bool = True
) -> tuple[Numbers, Numbers]:
    """Each ray's azimuth and elevation relative to the earth.

    Rays marked `georefs_applied` are as stored. The others come from the attitude of a moving
    platform if the file has it, and get the file's geometry corrections.
    """
    platform = Platform(volume, sweep, corrections)
    applied = platform.per_ray("georefs_applied") == 1
    if platform.is_mobile and all(map(platform.has, ATTITUDE)) and not applied.all():
        attitude = {name: platform.per_ray(name) + platform.correction(name) for name in ATTITUDE}
        azimuth, elevation = earth_angles(
            **attitude, primary_axis=platform.word("primary_axis") or "axis_z"
        )
    else:
        azimuth = (sweep.azimuth + platform.correction("azimuth")) % 360
        elevation = sweep.elevation + platform.correction("elevation")
    return (
        np.where(applied, sweep.azimuth % 360, azimuth),
        np.where(applied, sweep.elevation, elevation),
    )


class Platform:
    """What the metadata says about the instrument's carrier during one sweep."""

    def __init__(self, volume: Volume, sweep: Sweep, corrections: bool = True) -> None:
        self._metadata = {**volume.metadata, **sweep.metadata}
        self._rays, self._corrections = len(sweep.azimuth), corrections

    def has(self, name: str) -> bool:
        return self._metadata.get(name) is not None

    def word(self, name: str) -> str:
        return str(self._metadata.get(name, "")).strip().lower()

    def per_ray(self, name: str) -> Numbers:
        """NaN where the file has no value."""
        stated = self._metadata.get(name, np.nan)
        try:
            return np.broadcast_to(numbers(stated), self._rays)
        except (TypeError, ValueError):
            expected = f"one number, or one for each of {self._rays} rays"
            found = repr(stated) if np.ndim(stated) == 0 else f"the shape {np.shape(stated)}"
            raise RadarCodecError(path=name, expected=expected, found=found) from None

    def correction(self, name: str) -> Numbers:
        if not self._corrections:
            return np.zeros(self._rays)
        return np.nan_to_num(self.per_ray(f"{name}_correction"))

    @property
    def is_airborne(self) -> bool:
        return self.word("platform_type").startswith(("aircraft", "satellite"))

    @property
    def is_mobile(self) -> bool:
        if self.has("platform_is_mobile"):
            return self.word("platform_is_mobile") == "true" or self.is_airborne
        return self.word("platform_type") not in ("", "fixed")

    @property
    def beam_is_straight(self) -> bool:
        return self.is_airborne or self.word("instrument_type") == "lidar"
