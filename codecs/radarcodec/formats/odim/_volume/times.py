"""The times of a sweep's rays, from whichever attributes have them, without the placeholders."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.times import Times, is_far, sweep_moment
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._volume.nearest_how import Edges, listed_edges, nearest, per_ray
from radarcodec.runtime.times import EPOCH, after, instant_of
from radarcodec.runtime.tree.views import View
from radarcodec_generated.odim.views import Dataset, File, How, Layer, Quality, What

PAIRS = (("startT", "stopT"), ("startazT", "stopazT"), ("startelT", "stopelT"))
RAY_TIMES = (*(name for pair in PAIRS for name in pair), "aztimes")
EPOCHS = ("startepochs", "endepochs")
# These mark the times that were written only because other readers need one for each ray.
UNKNOWN_RAYS, ESTIMATED = "extra_time_is_unknown", "extra_time_is_estimated"

_DAY, _HOUR = 86400, 3600
_NO_TIME = np.datetime64("NaT", "us")
# Times that agree so well, within these years, need no weighing.
_NEAR, _USUAL = np.timedelta64(1, "D"), np.array(["1971", "2100"], "M8[us]")
_BLANK_CLOCKS = ("", "000000", "235959")


class Placeholder(NamedTuple):
    group: View
    name: str

    @property
    def path(self) -> str:
        return self.group._attribute_path(self.name)

    @property
    def message(self) -> str:
        return f"{self.group._name}/{self.name} has a placeholder far from the sweep for a time"


def clock_time(date: str | None, time: str | None) -> np.datetime64 | None:
    date, time = (date or "").strip(), (time or "").strip().ljust(6, "0")
    if len(date) != 8 or not (date + time[:6]).isdigit():
        return None
    return instant_of(f"{date[:4]}-{date[4:6]}-{date[6:]} {time[:2]}:{time[2:4]}:{time[4:6]}")


def stated_instant(what: What, which: str = "") -> np.datetime64 | None:
    """`which` is start or end; without it, the nominal time."""
    return clock_time(lenient(what, f"{which}date"), lenient(what, f"{which}time"))


def _epoch(how: How, name: str) -> np.datetime64 | None:
    seconds = lenient(how, name)
    return None if seconds is None else after(EPOCH, np.array([seconds], np.float64))[0]


def _are_placeholders(times: Times, moment: np.datetime64 | None) -> NDArray[np.bool_]:
    return np.isnat(times) | (moment is None) | is_far(times, moment)


def _is_placeholder(instant: np.datetime64 | None, moment: np.datetime64 | None) -> bool:
    if instant is not None and moment is not None and abs(instant - moment) <= _NEAR:
        return False
    return instant is None or bool(_are_placeholders(np.array([instant], "M8[us]"), moment)[0])


def _holder(view: View, name: str) -> View | None:
    return nearest(view, (name,))


class Clock:
    """What a dataset, or one of its layers, says of when it was measured."""

    def __init__(
        self,
        owner: Dataset | Layer | Quality,
        count: int,
        other_starts: Callable[[], Iterable[np.datetime64 | None]],
    ) -> None:
        self._what, self._how, self._count = owner.what, owner.how, count
        self._other_starts = other_starts
        self.level = nearest(self._how, RAY_TIMES)
        self._stated = {which: stated_instant(self._what, which) for which in ("start", "end", "")}

    @cached_property
    def _seconds(self) -> dict[str, NDArray[np.float64]]:
        """One or both of a pair, by name."""
        for names in PAIRS if self.level else ():
            found = {name: per_ray(self.level, name, self._count) for name in names}
            if known := {name: edge for name, edge in found.items() if edge is not None}:
                return known
        return {}

    @cached_property
    def moment(self) -> np.datetime64 | None:
        """None if no attribute has a date that can be believed."""
        start, end, nominal = self._stated.values()
        is_usual = start is not None and _USUAL[0] < start < _USUAL[1]
        if is_usual and not (_is_placeholder(end, start) or _is_placeholder(nominal, start)):
            return start
        rays = after(EPOCH, np.concatenate([np.empty(0), *self._seconds.values()]))
        stated = [start, end, nominal, *(_epoch(self._how, name) for name in EPOCHS)]
        if start is None or _is_placeholder(nominal, start):
            stated += self._other_starts()
        return sweep_moment(rays, *stated)

    def _believed(self, which: str) -> np.datetime64 | None:
        instant = self._stated[which]
        if instant is None or _is_placeholder(instant, self.moment):
            return None
        if which and (lenient(self._what, f"{which}time") or "").strip() in _BLANK_CLOCKS:
            # A true date with such a time is still a placeholder, if all else is hours away.
            others = [at for key, at in self._stated.items() if key != which and at is not None]
            rays = [after(EPOCH, edge) for edge in self._seconds.values()]
            near = np.concatenate([np.array(others, "M8[us]"), *rays])
            apart = np.abs(near[~_are_placeholders(near, self.moment)] - instant)
            if apart.size and apart.min() > np.timedelta64(_HOUR, "s"):
                return None
        return instant

    @cached_property
    def start(self) -> np.datetime64 | None:
        return self._believed("start")

    @cached_property
    def end(self) -> np.datetime64 | None:
        return self._believed("end")

    @cached_property
    def fallback(self) -> np.datetime64 | None:
        """For a sweep without a start."""
        nominal = self._believed("")
        return self.moment if nominal is None else nominal

    @cached_property
    def _checked(self) -> tuple[list[NDArray[np.float64]], list[str]]:
        """The edges with NaN for each placeholder, and the attributes that have any."""
        edges, faulty = [], []
        for name, seconds in self._seconds.items():
            wrong = _are_placeholders(after(EPOCH, seconds), self.moment)
            edges.append(np.where(wrong, np.nan, seconds))
            faulty += [name] * bool(wrong.any())
        if not edges and (edges := self._listed()) and np.isnan(edges).any():
            faulty.append("aztimes")
        return [edge for edge in edges if not np.isnan(edge).all()], faulty

    def _listed(self) -> list[NDArray[np.float64]]:
        """Version 2.0 gives only the time of day."""
        clock = listed_edges(self.level, "aztimes", self._count)
        day = next((at for at in (self.start, self.end, self.fallback) if at is not None), None)
        if clock is None or day is None:
            return []
        begun = (day - EPOCH) / np.timedelta64(1, "s")
        edges = []
        for edge in clock:
            of_day = edge // 10000 * 3600 + edge // 100 % 100 * 60 + edge % 100
            # The nearest such time to the start, in case the scan runs over midnight.
            later = (of_day - begun + _DAY / 2) % _DAY - _DAY / 2
            wrong = (edge < 0) | (of_day > _DAY) | ((edge == 0) & (np.abs(later) > _HOUR))
            edges.append(np.where(wrong, np.nan, begun + later))
        return edges

    @cached_property
    def edges(self) -> Edges | None:
        """In seconds since 1970. Where the file has only one edge, it stands for both."""
        edges = self._checked[0]
        if not edges:
            return None
        unknown = per_ray(self.level, UNKNOWN_RAYS, self._count)
        blank = np.zeros(self._count) if unknown is None else np.where(unknown == 1, np.nan, 0)
        return edges[0] + blank, edges[-1] + blank

    @property
    def is_estimated(self) -> bool:
        if self.edges is None or self.level is None:
            return True
        return str(self.level.attributes.get(ESTIMATED)) == "true"

    def placeholders(self) -> Iterator[Placeholder]:
        """Those at the top of the file are for `of_volume` to judge, unless they are of rays."""
        if self.level:
            yield from (Placeholder(self.level, name) for name in self._checked[1])
        for which, believed in (("start", self.start), ("end", self.end)):
            name = f"{which}date"
            if believed is None and (what := _holder(self._what, name)):
                has_day = not _is_placeholder(clock_time(lenient(what, name), ""), self.moment)
                yield Placeholder(what, f"{which}time" if has_day else name)
        for name in EPOCHS:
            how = _holder(self._how, name)
            is_local = how is not None and not isinstance(how._parent, File)
            if how and is_local and _is_placeholder(_epoch(self._how, name), self.moment):
                yield Placeholder(how, name)


def of_volume(root: File, moments: list[np.datetime64 | None]) -> Iterator[Placeholder]:
    """The times at the top of a file that are near none of its sweeps."""
    stated: list[tuple[View, str, np.datetime64 | None]] = [
        (root.what, "date", stated_instant(root.what)),
        *((root.how, name, _epoch(root.how, name)) for name in EPOCHS),
    ]
    for group, name, instant in stated if moments else ():
        if name in group.attributes and all(_is_placeholder(instant, at) for at in moments):
            yield Placeholder(group, name)


def no_times(count: int) -> Times:
    return np.full(count, _NO_TIME)
