"""The rays of a DORADE file as columns, with their platforms and their sweeps."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats._binary.rays import runs
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.formats.dorade._headers import Headers, known

Column = NDArray[np.float64]


class Rays:
    """A ray has the blocks that follow its RYIB, and a sweep those that follow its SWIB."""

    def __init__(self, tables: Tables) -> None:
        self.table, self.infos = tables["ray"], tables["sweep_info"]
        self.platforms = tables["platform"]
        self.info_of = self.infos.start.searchsorted(self.table.start) - 1
        """The row of each ray's SWIB; -1 if it has none."""
        self.sweeps = runs(self.info_of)
        self._of_platform = self.owning(self.platforms)

    def owning(self, table: Table) -> NDArray[np.intp]:
        """The ray of each block; -1 before the first."""
        return self.table.start.searchsorted(table.start) - 1

    def of_platform(self, name: str) -> Column:
        """For each ray; NaN where it has no ASIB."""
        values = np.full(len(self.table) + 1, np.nan)
        values[self._of_platform] = known(self.platforms[name])
        return values[:-1]

    def times(self, headers: Headers) -> NDArray[np.datetime64]:
        """In the year, or for a ray without a day on the day, that is nearest to the volume's."""
        none = np.full(len(self.table), "NaT", "M8[us]")
        if (start := headers.start) is None:
            return none
        names = ("julian_day", "hour", "minute", "second", "millisecond")
        day, hour, minute, second, millisecond = (self.table[own].astype(np.int64) for own in names)
        clock = (((hour * 60 + minute) * 60 + second) * 1000 + millisecond).astype("m8[ms]")
        around = np.array([[0], [-1], [1]])
        dates: Any = np.where(
            (day >= 1) & (day <= 366),
            (start.astype("M8[Y]") + around).astype("M8[D]") + (day - 1),
            start.astype("M8[D]") + around,
        )
        nearest = np.abs(dates + clock - start).argmin(axis=0)
        is_clock = (hour < 24) & (minute < 60) & (second <= 60) & (millisecond <= 1000)
        is_clock &= np.minimum.reduce([hour, minute, second, millisecond]) >= 0
        return np.where(is_clock, dates[nearest, np.arange(len(day))] + clock, none)
