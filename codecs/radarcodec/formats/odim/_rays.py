"""The angles and times of a dataset's rays, from whichever attributes it has for them."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.odim._arrays import lenient
from radarcodec.runtime.tree.times import EPOCH, after, instant_of
from radarcodec_generated.odim.views import Dataset

Angles = NDArray[np.float64]
Edges = tuple[Angles, Angles]

_DAY = 86400


def clock_time(date: str | None, time: str | None) -> np.datetime64 | None:
    date, time = (date or "").strip(), (time or "").strip().ljust(6, "0")
    if len(date) != 8 or not (date + time[:6]).isdigit():
        return None
    return instant_of(f"{date[:4]}-{date[4:6]}-{date[6:]} {time[:2]}:{time[2:4]}:{time[4:6]}")


def _middle(edges: Edges) -> Angles:
    """Along the shorter arc, so that 359.5 to 0.5 gives 0."""
    start, stop = edges
    return start + ((stop - start + 180) % 360 - 180) / 2


class Rays:
    def __init__(self, dataset: Dataset, count: int) -> None:
        self._what, self._where, self._how = dataset.what, dataset.where, dataset.how
        self._count = count
        self._steps = (np.arange(count) + 0.5) / max(count, 1)

    @cached_property
    def is_rhi(self) -> bool:
        kind, product = (lenient(self._what, name) for name in ("object", "product"))
        return bool(kind == "ELEV" or product == "RHI")

    def _per_ray(self, name: str) -> Angles | None:
        """None too for an array of another length, which cannot be about these rays."""
        found = lenient(self._how, name)
        usable = isinstance(found, np.ndarray) and found.dtype.kind in "iuf"
        return found.astype(np.float64) if usable and found.shape == (self._count,) else None

    def _edges(self, *pairs: tuple[str, str]) -> Edges | None:
        for names in pairs:
            start, stop = map(self._per_ray, names)
            if start is not None and stop is not None:
                return start, stop
        return None

    def _listed_edges(self, name: str) -> Edges | None:
        """Version 2.0 writes them as the text start:stop,start:stop,..."""
        found = lenient(self._how, name)
        pairs = found.split(",") if isinstance(found, str) else found
        try:
            edges = np.array([pair.split(":") for pair in pairs if pair.strip()], np.float64)
        except (TypeError, ValueError, AttributeError):
            return None
        return (edges[:, 0], edges[:, 1]) if edges.shape == (self._count, 2) else None

    @cached_property
    def azimuth_edges(self) -> Edges | None:
        return self._edges(("startazA", "stopazA")) or self._listed_edges("azangles")

    @cached_property
    def elevation_edges(self) -> Edges | None:
        return self._edges(("startelA", "stopelA"))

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

    def _turns_back(self) -> bool:
        speed = lenient(self._how, "antspeed") or lenient(self._how, "rpm")
        return bool(speed and speed < 0)

    def azimuth(self) -> Angles:
        if self.azimuth_edges:
            return _middle(self.azimuth_edges) % 360
        if (centres := self._per_ray("azangles")) is not None:
            return centres % 360
        if self.is_rhi:
            return np.full(self._count, self.fixed_angle())
        if (starts := self._per_ray("startazA")) is not None:
            width = np.median((np.diff(starts) + 180) % 360 - 180) if len(starts) > 1 else 0
            return np.asarray((starts + width / 2) % 360)
        start, stop = lenient(self._where, "startaz"), lenient(self._where, "stopaz")
        partial = bool({"RAY", "AZIM"} & {lenient(self._what, n) for n in ("object", "product")})
        if start is not None and stop is not None and (partial or (stop - start) % 360):
            span = -((start - stop) % 360) if self._turns_back() else (stop - start) % 360
            whole = span == 0 and start != stop
            return np.asarray((start + (360 if whole else span) * self._steps) % 360)
        if partial:
            return np.full(self._count, np.nan if start is None else start)
        return np.asarray(((lenient(self._how, "astart") or 0) + 360 * self._steps) % 360)

    def elevation(self) -> Angles:
        if self.elevation_edges:
            return (_middle(self.elevation_edges) + 90) % 360 - 90
        for name in ("elangles", "angles")[: 1 + self.is_rhi]:
            if (angles := self._per_ray(name)) is not None:
                return angles
        if not self.is_rhi:
            return np.full(self._count, self.fixed_angle())
        start, stop = lenient(self._where, "startel"), lenient(self._where, "stopel")
        known = start is not None and stop is not None
        return start + (stop - start) * self._steps if known else np.full(self._count, np.nan)

    @cached_property
    def _start(self) -> np.datetime64 | None:
        what = self._what
        return clock_time(lenient(what, "startdate"), lenient(what, "starttime")) or clock_time(
            lenient(what, "date"), lenient(what, "time")
        )

    @cached_property
    def time_edges(self) -> Edges | None:
        """In seconds since 1970."""
        stated = self._edges(("startT", "stopT"), ("startazT", "stopazT"), ("startelT", "stopelT"))
        if stated is None and (starts := self._per_ray("startT")) is not None:
            stated = starts, starts
        clock = None if stated or self._start is None else self._listed_edges("aztimes")
        if clock is None or self._start is None:
            return stated
        begun = (self._start - EPOCH) / np.timedelta64(1, "s")
        of_day = (edge // 10000 * 3600 + edge // 100 % 100 * 60 + edge % 100 for edge in clock)
        # The nearest such time to the start, in case the scan runs over midnight.
        first, last = (begun + (t - begun + _DAY / 2) % _DAY - _DAY / 2 for t in of_day)
        return first, last

    def time(self) -> NDArray[np.datetime64]:
        if self.time_edges:
            return after(EPOCH, (self.time_edges[0] + self.time_edges[1]) / 2)
        if self._start is None:
            return np.full(self._count, np.datetime64("NaT", "us"))
        first = 0 if self.is_rhi else lenient(self._where, "a1gate") or 0
        order = np.arange(self._count) - first % max(self._count, 1)
        if self._turns_back() and self.mode() != "sector" and not self.is_rhi:
            order = -order
        return after(self._start, self._duration() * self._steps[order % max(self._count, 1)])

    def _duration(self) -> float:
        end = clock_time(lenient(self._what, "enddate"), lenient(self._what, "endtime"))
        if end is not None and self._start is not None and end > self._start:
            return float((end - self._start) / np.timedelta64(1, "s"))
        speed = lenient(self._how, "antspeed") or 6 * (lenient(self._how, "rpm") or 0)
        return 360 / abs(speed) if speed and self.mode() == "azimuth_surveillance" else 0.0

    def metadata(self) -> dict[str, Any]:
        found: dict[str, Any] = {"time_is_estimated": self.time_edges is None}
        for name, edges in (("azimuth", self.azimuth_edges), ("elevation", self.elevation_edges)):
            if edges:
                found[f"{name}_start"], found[f"{name}_stop"] = edges
        if self.time_edges:
            found["time_start"], found["time_stop"] = (after(EPOCH, e) for e in self.time_edges)
        if (first := lenient(self._where, "a1gate")) is not None:
            found["first_ray"] = first
        return found
