"""The site of a sample, or the track and attitude of its platform (sections 4.6 and 4.9)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from radarcodec._scenes.expected import SITE
from radarcodec._scenes.sweeps import Array
from radarcodec.formats._cfradial.sample.making import Items, Making
from radarcodec.formats._cfradial.sample.rays import Rays

# Each one's type, and the axis about which its antenna turns.
_PLATFORMS = {
    "fixed": None,
    "a vehicle": ("vehicle", "axis_z"),
    "an aircraft's tail": ("aircraft_tail", "axis_y_prime"),
}


def carrier(making: Making) -> tuple[str, str] | None:
    """None if it does not move."""
    return None if making.version == "FM301" else making.scene.choose("platform", _PLATFORMS)


def site(making: Making) -> Items:
    """For the root. A moving platform is there at the first ray of the file."""
    scene = making.scene
    latitude, longitude, whole = scene.site()
    if longitude < 0 and scene.has("longitude-past-180", "a western longitude is above 180"):
        longitude += 360
    altitudes = {"whole metres": whole, "fractional": whole + 0.375, "zero": 0}
    place = (latitude, longitude, scene.choose("altitude", altitudes))
    items: Items = dict(zip(SITE, place, strict=True))
    making.expected.values |= {name: np.array(value) for name, value in items.items()}
    if scene.has("height-above-ground", "the file has altitude_agl"):
        items["altitude_agl"] = 23.5
    if moving := carrier(making):
        items |= {"platform_is_mobile": True, "platform_type": moving[0], "primary_axis": moving[1]}
    return items


def track(making: Making, parts: Sequence[Rays], start: Items, earlier_rays: int = 0) -> Items:
    """Position and attitude at each ray, which agree with its azimuth and elevation."""
    moving = carrier(making)
    assert moving is not None
    azimuth = np.concatenate([part.sweep.azimuth for part in parts])
    elevation = np.concatenate([part.sweep.elevation for part in parts])
    steps = earlier_rays + np.arange(len(azimuth))
    rates = {"latitude": -1 / 4096, "longitude": -1 / 8192, "altitude": 0.25, "altitude_agl": 0.25}
    items = {name: start[name] + rate * steps for name, rate in rates.items() if name in start}
    heading, pitch, roll = (205 + steps / 8) % 360, 2 - steps % 5 / 2, steps % 7 / 2 - 1
    x, y, z = _on_platform(*np.radians([azimuth, elevation, heading, pitch, roll]))
    ahead, along_axis = (y, z) if moving[1] == "axis_z" else (z, y)
    items |= {"heading": heading, "pitch": pitch, "roll": roll}
    items["rotation"] = np.degrees(np.arctan2(x, ahead)) % 360
    items["tilt"] = np.degrees(np.arcsin(np.clip(along_axis, -1, 1)))
    if moving[0] != "vehicle":
        items["drift"] = np.full(len(steps), 3.5)
    if making.scene.has("navigation", "the rays have georefs_applied and the platform's velocity"):
        items["georefs_applied"] = np.ones(len(steps), np.int8)
        velocities = ("eastward_velocity", "northward_velocity", "vertical_velocity")
        items |= {name: np.full(len(steps), -7.5) for name in velocities}
    return items


def _on_platform(
    azimuth: Array, elevation: Array, heading: Array, pitch: Array, roll: Array
) -> tuple[Array, Array, Array]:
    """The beam along the platform's right, front and top: section 7.4.2 the other way round."""
    level, up = np.cos(elevation), np.sin(elevation)
    x, y = level * np.sin(azimuth - heading), level * np.cos(azimuth - heading)
    y, z = y * np.cos(pitch) + up * np.sin(pitch), up * np.cos(pitch) - y * np.sin(pitch)
    return x * np.cos(roll) - z * np.sin(roll), y, x * np.sin(roll) + z * np.cos(roll)
