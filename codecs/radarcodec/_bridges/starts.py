"""When a volume began, for libraries that need one time for it."""

from __future__ import annotations

import numpy as np

from radarcodec._volume import Volume
from radarcodec.runtime.times import instant_of


def start_of(volume: Volume) -> np.datetime64 | None:
    """The second of its first ray or, if no ray has a time, the start that it states."""
    known = (sweep.time[~np.isnat(sweep.time)] for sweep in volume.sweeps)
    stated = instant_of(str(volume.metadata.get("time_coverage_start", "")))
    start = min((times.min() for times in known if times.size), default=stated)
    return None if start is None else np.datetime64(start.astype("M8[s]"), "us")
