"""The angles and times of rays, from whichever attributes a dataset or a layer has for them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from radarcodec._volume.angles import Angles, turn
from radarcodec._volume.times import Times
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._volume.nearest_how import Edges, listed_edges, nearest, own, per_ray
from radarcodec.formats.odim._volume.times import RAY_TIMES, Clock, no_times
from radarcodec.runtime.times import EPOCH, after
from radarcodec_generated.odim.views import Dataset, How, Layer, Quality

AZIMUTHS = ("startazA", "stopazA", "azangles")
ELEVATIONS = ("startelA", "stopelA", "elangles")


def _middle(edges: Edges) -> Angles:
    """Along the shorter arc, so that 359.5 to 0.5 gives 0. Half a turn goes clockwise."""
    start, stop = edges
    return start - turn(start - stop) / 2


class Rays:
    def __init__(
        self,
        owner: Dataset | Layer | Quality,
        count: int,
        other_starts: Callable[[], Iterable[np.datetime64 | None]],
    ) -> None:
        self.owner, self.count, self._other_starts = owner, count, other_starts
        self._what, self._where, self._how = owner.what, owner.where, owner.how
        self._steps = (np.arange(count) + 0.5) / max(count, 1)

    @cached_property
    def clock(self) -> Clock:
        return Clock(self.owner, self.count, self._other_starts)

    @cached_property
    def is_rhi(self) -> bool:
        kind, product = (lenient(self._what, name) for name in ("object", "product"))
        return bool(kind == "ELEV" or product == "RHI")

    @cached_property
    def _azimuths(self) -> How | None:
        return nearest(self._how, AZIMUTHS)

    @cached_property
    def _elevations(self) -> How | None:
        return nearest(self._how, (*ELEVATIONS, "angles") if self.is_rhi else ELEVATIONS)

    def _edges(self, level: How | None, *names: str) -> Edges | None:
        start, stop = (per_ray(level, name, self.count) for name in names)
        return None if start is None or stop is None else (start, stop)

    @cached_property
    def azimuth_edges(self) -> Edges | None:
        stated = self._edges(self._azimuths, "startazA", "stopazA")
        return stated or listed_edges(self._azimuths, "azangles", self.count)

    @cached_property
    def elevation_edges(self) -> Edges | None:
        return self._edges(self._elevations, "startelA", "stopelA")

    def _from_one_edge(self, level: How | None, start: str, stop: str) -> Angles | None:
        for name, side in ((start, 1), (stop, -1)):
            if (edge := per_ray(level, name, self.count)) is not None:
                steps = turn(np.diff(edge[np.isfinite(edge)]))
                return np.asarray(edge + side * (np.median(steps) if steps.size else 0) / 2)
        return None

    def fixed_angle(self) -> float:
        angle = self._where.az_angle if self.is_rhi else self._where.elangle
        if angle is None and self.is_rhi:
            angle = lenient(self._what, "prodpar")
        return float(angle) if isinstance(angle, int | float) else np.nan

    def mode(self) -> str:
        kinds = {lenient(self._what, "object"), lenient(self._what, "product")}
        if self.is_rhi:
            return "rhi"
        if abs(self.fixed_angle() - 90) < 0.5:
            return "vertical_pointing"
        if "RAY" in kinds:
            return "pointing"
        return "sector" if "AZIM" in kinds else "azimuth_surveillance"

    def _speed(self) -> float:
        """In degrees per second; 0 if it is not known."""
        level = nearest(self._how, ("antspeed", "rpm"))
        speed, rpm = (own(level, name) or 0.0 for name in ("antspeed", "rpm"))
        return float(speed or 6 * rpm)  # type: ignore[arg-type,operator]

    @cached_property
    def stated_azimuth(self) -> Angles | None:
        if self.azimuth_edges:
            return _middle(self.azimuth_edges) % 360
        centres = per_ray(self._azimuths, "azangles", self.count)
        if centres is None and not self.is_rhi:
            centres = self._from_one_edge(self._azimuths, "startazA", "stopazA")
        return None if centres is None else centres % 360

    def azimuth(self) -> Angles:
        if self.stated_azimuth is not None:
            return self.stated_azimuth
        if self.is_rhi:
            return np.full(self.count, self.fixed_angle())
        start, stop = self._span("startaz", "stopaz")
        partial = bool({"RAY", "AZIM"} & {lenient(self._what, n) for n in ("object", "product")})
        if start is not None and stop is not None and (partial or (stop - start) % 360):
            span = -((start - stop) % 360) if self._speed() < 0 else (stop - start) % 360
            whole = span == 0 and start != stop
            return np.asarray((start + (360 if whole else span) * self._steps) % 360)
        if partial:
            return np.full(self.count, np.nan if start is None else start)
        return np.asarray(((lenient(self._how, "astart") or 0) + 360 * self._steps) % 360)

    def _span(self, *names: str) -> list[Any]:
        level = nearest(self._where, names)
        return [own(level, name) for name in names]

    @cached_property
    def stated_elevation(self) -> Angles | None:
        if self.elevation_edges:
            return (_middle(self.elevation_edges) + 90) % 360 - 90
        places: list[tuple[Any, str]] = [(self._elevations, "elangles")]
        if self.is_rhi:
            places += [(self._elevations, "angles"), (nearest(self._where, ["angles"]), "angles")]
        for level, name in places:
            if (angles := per_ray(level, name, self.count)) is not None:
                return angles
        return self._from_one_edge(self._elevations, "startelA", "stopelA")

    def elevation(self) -> Angles:
        if self.stated_elevation is not None:
            return self.stated_elevation
        if not self.is_rhi:
            return np.full(self.count, self.fixed_angle())
        start, stop = self._span("startel", "stopel")
        known = start is not None and stop is not None
        return start + (stop - start) * self._steps if known else np.full(self.count, np.nan)

    def time(self) -> Times:
        clock = self.clock
        if clock.edges:
            return after(EPOCH, (clock.edges[0] + clock.edges[1]) / 2)
        duration, start = self._duration(), clock.start
        if start is None and clock.end is not None:
            start = clock.end - np.timedelta64(round(duration * 1e6), "us")
        if start is None and (start := clock.fallback) is None:
            return no_times(self.count)
        first = 0 if self.is_rhi else lenient(self._where, "a1gate") or 0
        order = np.arange(self.count) - first % max(self.count, 1)
        if self.mode() == "sector":
            # Its rows may run either way round, so only where it began tells the direction.
            order = -order if first == self.count - 1 else order
        elif self._speed() < 0 and not self.is_rhi:
            order = -order
        return after(start, duration * self._steps[order % max(self.count, 1)])

    def _duration(self) -> float:
        start, end = self.clock.start, self.clock.end
        if start is not None and end is not None and end > start:
            return float((end - start) / np.timedelta64(1, "s"))
        speed = abs(self._speed())
        return 360 / speed if speed > 1e-3 and self.mode() == "azimuth_surveillance" else 0.0

    def metadata(self) -> dict[str, Any]:
        found: dict[str, Any] = {"time_is_estimated": self.clock.is_estimated}
        for name, edges in (("azimuth", self.azimuth_edges), ("elevation", self.elevation_edges)):
            if edges:
                found[f"{name}_start"], found[f"{name}_stop"] = edges
        if self.clock.edges:
            found["time_start"], found["time_stop"] = (after(EPOCH, e) for e in self.clock.edges)
        if (first := lenient(self._where, "a1gate")) is not None:
            found["first_ray"] = first
        return found

    def misfits(self) -> Iterator[str]:
        """The arrays that were passed over, for not having one value for each ray."""
        for level, names in ((self._azimuths, AZIMUTHS), (self._elevations, ELEVATIONS)):
            yield from (name for name in names if self._is_misfit(level, name))
        yield from (name for name in RAY_TIMES if self._is_misfit(self.clock.level, name))

    def _is_misfit(self, level: How | None, name: str) -> bool:
        if level is None or name not in level.attributes:
            return False
        readings = (read(level, name, self.count) for read in (per_ray, listed_edges))
        return all(reading is None for reading in readings)
