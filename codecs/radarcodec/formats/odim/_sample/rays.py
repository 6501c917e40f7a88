"""The attributes that tell where each row of a dataset pointed, and when."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

import numpy as np

from radarcodec._scenes.scanning import RHI, SECONDS_PER_SWEEP, SECTOR
from radarcodec._scenes.sweeps import Array, SceneSweep
from radarcodec.formats.odim._sample.levels import Level
from radarcodec.formats.odim._sample.plan import ANGLES, EDGES, ELANGLES, NOMINAL, SPAN, Plan

# In rays. Not by half a ray, because readers may call a centre at north either 0 or 360.
_FIRST_EDGES = {"at north": 0, "before north": -3 / 8, "after north": 1 / 4}
_SHORTER = (10, 17, 5)
_QUARTER = 90


@dataclass
class Stated:
    sweep: SceneSweep
    """With its rays in the order of the rows."""
    time: Array | None
    within: dict[str, float]


@dataclass
class Rays:
    plan: Plan
    sweep: SceneSweep
    dataset: Level

    def __post_init__(self) -> None:
        self._has, self._version = self.plan.scene.has, self.plan.version
        self._is_ray = self.plan.object == "RAY"
        self._turns = np.arange(self.sweep.rays)
        """For each row, how many rays were measured before it."""
        self._direction = 1 if self.sweep.is_clockwise else -1
        self._extent: float = _QUARTER

    def stated(self) -> Stated:
        """It fills the dataset in."""
        if self.sweep.mode == RHI:
            self._rhi()
        else:
            self.dataset.where["elangle"] = self.sweep.fixed_angle
            self._sector() if self.sweep.mode == SECTOR else self._circle()
            self.dataset.where["a1gate"] = int(self._turns.argmin())
            if self.plan.elevations != NOMINAL:
                self._elevations(self.sweep.elevation - self.sweep.fixed_angle)
        return self._times()

    def _sort(self, rows: Array) -> None:
        self._turns = order = np.argsort(rows)
        azimuth, elevation = self.sweep.azimuth[order], self.sweep.elevation[order]
        self.sweep = replace(self.sweep, azimuth=azimuth, elevation=elevation)

    def _circle(self) -> None:
        """Rows go clockwise from north, whichever was measured first."""
        self._sort(self.sweep.azimuth)
        self._extent, rays = 360, self.sweep.rays
        edges = np.linspace(0, 360, rays + 1)
        start, stop = edges[:-1], edges[1:]
        wobble = np.round(self.sweep.azimuth - (start + stop) / 2, 9)
        shift = 0.0
        if self.plan.azimuths == EDGES or self._version >= "2.2":
            topic = "astart" if self.plan.azimuths == NOMINAL else "start of the first row"
            shift = self.plan.scene.choose(topic, _FIRST_EDGES) * 360 / rays
        if shift and self._version >= "2.2":
            self.dataset.how["astart"] = shift
        # Uneven rays differ in width too.
        narrowed = np.abs(wobble) * 2
        start, stop = start + shift + wobble + narrowed, stop + shift + wobble - narrowed
        self.sweep = replace(self.sweep, azimuth=(start + stop) / 2)
        if self.plan.azimuths == NOMINAL:
            return
        # Of two rays, nothing would tell which half of the circle each is.
        if self.plan.is_mirrored and rays > 2:
            start, stop = stop, start
        if not self._has("unwrapped-azimuths", "edges at north are 360 and above, or negative"):
            start, stop = start % 360, stop % 360
        self._azimuths(start, stop)

    def _sector(self) -> None:
        sweep, direction = self.sweep, self._direction
        width = 1.0 if self._is_ray else _QUARTER / sweep.rays
        if self.plan.azimuths != EDGES:
            even = sweep.azimuth[0] + direction * width * np.arange(sweep.rays)
            self.sweep = replace(sweep, azimuth=even % 360)
        elif self.plan.is_mirrored:
            self._sort(-np.arange(sweep.rays, dtype=np.float64))
            direction = 1
        start, stop = (
            (self.sweep.azimuth + side * direction * width / 2) % 360 for side in (-1, 1)
        )
        if self.plan.azimuths != NOMINAL:
            self._azimuths(start, stop)
        if not self._is_ray:
            self.dataset.where |= {"startaz": start[0], "stopaz": stop[-1]}

    def _rhi(self) -> None:
        sweep, where = self.sweep, self.dataset.where
        where["az_angle"] = sweep.fixed_angle
        elevation = sweep.elevation
        if self._has("past-zenith", "an RHI goes on past the zenith"):
            elevation, self._extent = elevation * 1.75, _QUARTER * 1.75
        width = self._extent / sweep.rays
        if self.plan.elevations == SPAN:
            elevation = elevation[0] + width * np.arange(sweep.rays)
        if self._has("descending-rhi", "an RHI goes downward"):
            elevation, width, self._direction = elevation[::-1], -width, -1
        azimuth = sweep.azimuth
        if self.plan.azimuths == EDGES:
            azimuth = azimuth + np.resize([0, 1 / 16, -1 / 8], sweep.rays)
            self._azimuths(azimuth, azimuth)
        self.sweep = replace(sweep, azimuth=azimuth, elevation=elevation)
        if self._version >= "2.3":
            where |= {"startel": elevation[0] - width / 2, "stopel": elevation[-1] + width / 2}
        if self._has("rhi-elangle", "an RHI has an elangle and an a1gate too"):
            where |= {"elangle": elevation[0], "a1gate": 0}
        if self.plan.elevations == ANGLES:
            where["angles"] = elevation
        elif self.plan.elevations != SPAN:
            self._elevations(width / 2)

    def _azimuths(self, start: Array, stop: Array) -> None:
        if self._version == "2.0":
            self.dataset.how["azangles"] = _pairs(map(str, start), map(str, stop))
        elif self.plan.azimuths == EDGES:
            self.dataset.how |= {"startazA": start, "stopazA": stop}
        elif len(start) > 2:
            # It takes more than two to tell their width.
            self.dataset.how["startazA"] = start

    def _elevations(self, half_climb: Array | float) -> None:
        centres = self.sweep.elevation
        if self.plan.elevations == ELANGLES:
            self.dataset.how["elangles"] = centres
        else:
            self.dataset.how |= {"startelA": centres - half_climb, "stopelA": centres + half_climb}

    def _times(self) -> Stated:
        rays, seconds = self.sweep.rays, 0 if self._is_ray else SECONDS_PER_SWEEP
        if seconds and self._has("pauses", "the sweeps differ in duration, with pauses between"):
            seconds = _SHORTER[self.sweep.index % len(_SHORTER)]
        start = self.sweep.datetime()
        end = start + timedelta(seconds=seconds)
        for name, moment in (("start", start), ("end", end)):
            self.dataset.what |= {f"{name}date": f"{moment:%Y%m%d}"}
            self.dataset.what |= {f"{name}time": f"{moment:%H%M%S}"}
        if self._direction < 0 or self._has("antenna-speed", "the antenna's speed is stated"):
            self._speed(self._direction * (self._extent / seconds if seconds else 8))
        edges = np.linspace(start.timestamp(), start.timestamp() + (seconds or 0.125), rays + 1)
        begun, ended = edges[:-1], edges[1:]
        names = self._time_names()
        if names and rays > 1 and self._has("halting-antenna", "the antenna halts within a sweep"):
            halt = (np.arange(rays) >= (rays + 1) // 2) * seconds * 0.75
            begun, ended = (edges[0] + (own - edges[0]) / 4 + halt for own in (begun, ended))
        begun, ended = begun[self._turns], ended[self._turns]
        if len(names) == 1:
            self.dataset.how[names[0]] = _pairs(map(_clock, begun), map(_clock, ended))
        elif names:
            self.dataset.how[names[0]] = begun
            if not self._has("no-stop-times", "the rays have only the times of their starts"):
                self.dataset.how[names[1]] = ended
        # A reader may give any moment of a ray for its time.
        within = {"time": (ended - begun).max() * (0.5 if names else 0.55) + 1e-3}
        if len(names) == 2 and names[1] not in self.dataset.how:
            # A reader may take a ray to last until the next begins, or for the average time.
            within["time"] = np.diff(np.sort([*begun, ended.max()])).max() + 1e-3
        # Before antspeed, a reader need not have looked for the direction of the turn. Nor does
        # the standard say what it means in a sector whose rows go the other way.
        is_mirrored = self.sweep.mode == SECTOR and self.plan.is_mirrored
        is_open = not names and self._direction < 0 and (self._version < "2.3" or is_mirrored)
        return Stated(self.sweep, None if is_open else (begun + ended) / 2, within)

    def _speed(self, degrees_per_second: float) -> None:
        if self._version >= "2.3":
            self.dataset.how["antspeed"] = degrees_per_second
        elif self.sweep.mode == RHI:
            self.dataset.how["elevspeed"] = degrees_per_second
        else:
            self.dataset.how["rpm"] = degrees_per_second / 6

    def _time_names(self) -> tuple[str, ...]:
        version = self._version
        if version == "2.0":
            return ("aztimes",) * self._has("aztimes", "the rays' times are the text aztimes")
        old = ("startelT", "stopelT") if self.sweep.mode == RHI else ("startazT", "stopazT")
        if version == "2.3" and self._has("old-time-names", "version 2.3 has startazT or startelT"):
            return old
        if self._has("no-ray-times", "the rays have no times of their own"):
            return ()
        return old if version < "2.3" else ("startT", "stopT")


def _pairs(starts: Iterable[str], stops: Iterable[str]) -> str:
    return ",".join(map(":".join, zip(starts, stops, strict=True)))


def _clock(seconds: float) -> str:
    return f"{datetime.fromtimestamp(round(seconds, 3), UTC):%H%M%S.%f}"[:-3]
