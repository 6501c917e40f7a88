"""Where gates are: sections 7.1 and 7.2 of CfRadial."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from radarcodec._volume import Sweep, Volume
from radarcodec.geometry._equations import EARTH_RADIUS, Numbers, beam_height, numbers
from radarcodec.geometry._pointing import Platform, ray_angles
from radarcodec.runtime.errors import RadarCodecError

_CORRECTED_BY = {"latitude": "latitude", "longitude": "longitude", "altitude": "pressure_altitude"}


def gate_positions(
    volume: Volume, sweep: Sweep, range: ArrayLike, *, corrections: bool = True
) -> GatePositions:
    """The positions along each ray of `sweep` at `range`, which is usually a field's."""
    return GatePositions(volume, sweep, range, corrections)


class GatePositions:
    """Arrays of (rays, gates), each computed when it is first used. `gate_positions` makes it."""

    def __init__(self, volume: Volume, sweep: Sweep, range: ArrayLike, corrections: bool) -> None:
        ranges, rays = np.atleast_2d(numbers(range)), len(sweep.azimuth)
        if ranges.ndim > 2 or len(ranges) not in (1, rays):
            raise ValueError(f"range must be (gates,) or ({rays}, gates), not {np.shape(range)}")
        self._volume, self._platform = volume, Platform(volume, sweep, corrections)
        self._range = ranges + self._platform.correction("range")[:, None]
        azimuth, elevation = ray_angles(volume, sweep, corrections=corrections)
        self._bearing, self._elevation = np.radians(azimuth)[:, None], elevation[:, None]

    @cached_property
    def x(self) -> Numbers:
        """Metres east of the volume's position."""
        return np.asarray(self._travelled[0] + self._ground * np.sin(self._bearing))

    @cached_property
    def y(self) -> Numbers:
        """Metres north of the volume's position."""
        return np.asarray(self._travelled[1] + self._ground * np.cos(self._bearing))

    @cached_property
    def z(self) -> Numbers:
        """Metres above the volume's altitude."""
        if self._volume.altitude is None:
            return self._height
        return np.asarray(self._height + (self._instrument("altitude") - self._volume.altitude))

    @cached_property
    def altitude(self) -> Numbers:
        """Metres above sea level."""
        return self._instrument("altitude") + self._height

    @cached_property
    def latitude(self) -> Numbers:
        return np.asarray(np.degrees(np.arctan2(self._globe[2], np.hypot(*self._globe[:2]))))

    @cached_property
    def longitude(self) -> Numbers:
        """From -180 to 180."""
        eastward = np.degrees(np.arctan2(self._globe[1], self._globe[0]))
        return np.asarray((self._instrument("longitude") + eastward + 180) % 360 - 180)

    @cached_property
    def _ground(self) -> Numbers:
        return np.asarray(self._range * np.cos(np.radians(self._elevation)))

    @cached_property
    def _height(self) -> Numbers:
        if self._platform.beam_is_straight:
            return np.asarray(self._range * np.sin(np.radians(self._elevation)))
        return beam_height(self._range, self._elevation)

    @cached_property
    def _globe(self) -> tuple[Numbers, Numbers, Numbers]:
        """Unit vectors from the earth's centre, with the instrument's meridian as the prime one."""
        start, arc = np.radians(self._instrument("latitude")), self._ground / EARTH_RADIUS
        up, along = np.cos(arc), np.sin(arc)
        north, east = along * np.cos(self._bearing), along * np.sin(self._bearing)
        cos, sin = np.cos(start), np.sin(start)
        return up * cos - north * sin, east, up * sin + north * cos

    def _instrument(self, name: str) -> Numbers:
        """A column of its latitude, longitude or altitude at each ray."""
        platform, site = self._platform, getattr(self._volume, name)
        # A parked radar's own fixes only jitter, and would overrule a site that the caller set.
        if platform.is_mobile and platform.has(name):
            stated = platform.per_ray(name)
        elif site is None:
            raise RadarCodecError(
                f"the volume has no {name}; give it with dataclasses.replace(volume, {name}=...)"
            )
        else:
            stated = numbers(site)
        return (stated + platform.correction(_CORRECTED_BY[name]))[:, None]

    @cached_property
    def _travelled(self) -> tuple[Numbers, Numbers]:
        """The instrument's way east and north from the volume's position, along a great circle."""
        volume = self._volume
        if volume.latitude is None or volume.longitude is None:
            return np.zeros(1), np.zeros(1)
        start, end = np.radians(volume.latitude), np.radians(self._instrument("latitude"))
        across = np.radians(self._instrument("longitude") - volume.longitude)
        east = np.cos(end) * np.sin(across)
        north = np.cos(start) * np.sin(end) - np.sin(start) * np.cos(end) * np.cos(across)
        up = np.sin(start) * np.sin(end) + np.cos(start) * np.cos(end) * np.cos(across)
        distance = EARTH_RADIUS * np.arctan2(np.hypot(east, north), up)
        bearing = np.arctan2(east, north)
        return distance * np.sin(bearing), distance * np.cos(bearing)
