"""The state of the radar at each ray of a tape."""

from __future__ import annotations

from datetime import timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.times import sweep_moment, without_placeholders
from radarcodec.formats._binary.rays import clock_times, runs
from radarcodec.runtime.binary.codec import Parsed
from radarcodec_generated.chill import formulas, records


def carried(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Each NaN replaced by the last number before it."""
    last_known = np.where(np.isnan(values), 0, np.arange(len(values)))
    return values[np.maximum.accumulate(last_known)]


class Housekeeping:
    """Both layouts of housekeeping as one table, with a row for each ray."""

    def __init__(self, parsed: Parsed[Any], utc_offset: float | timedelta = 0) -> None:
        self.rays = parsed.table(records.Ray)
        tables = [parsed.table(records.Housekeeping), parsed.table(records.Housekeeping1992)]
        self._layouts = [(table, self.rays.rows_owning(table)) for table in tables]
        self.azimuth = formulas.housekeeping_azimuth(self.always("azimuth"))
        self.elevation = formulas.housekeeping_elevation(self.always("elevation"))
        year = formulas.housekeeping_year(self.always("year"))
        month, day, hour, minute = map(self.always, ("month", "day", "hour", "minute"))
        second = self.always("second") + self.always("tenths") / 10
        self.time = clock_times(year, month, day, hour, minute, second, utc_offset)
        if self.time.size and not np.ptp(self.time) < np.timedelta64(1, "D"):
            self._drop_placeholders()

    def _drop_placeholders(self) -> None:
        """Volume by volume, because a tape may span a season."""
        sweeps = self.always("sweep_number")
        for volume in runs(self.always("volume_number")):
            times = self.time[volume]
            moment = sweep_moment(times)
            for sweep in runs(sweeps[volume]):
                times[sweep] = without_placeholders(times[sweep], moment)

    def always(self, name: str) -> NDArray[np.int64]:
        """A word of the short form, which every ray has."""
        return self.stored(name).astype(np.int64)

    def stored(self, name: str) -> NDArray[np.float64]:
        """NaN where the ray's own housekeeping ends before this word."""
        values = np.full(len(self.rays), np.nan)
        for table, rows in self._layouts:
            has = table.has(name)
            values[rows[has]] = table[name][has]
        return values

    def setting(self, name: str) -> NDArray[np.float64]:
        """A value that must be positive, carried over from the last ray that gave it."""
        values = self.stored(name)
        return carried(np.where(values > 0, values, np.nan))

    @property
    def is_1992(self) -> NDArray[np.bool_]:
        """The short forms look alike, so a ray goes by the last header that could tell."""
        known = np.where(np.isnan(self.stored("nyquist_velocity")), np.nan, 0)
        known[self._layouts[1][1]] = 1
        return np.asarray(carried(known) == 1)
