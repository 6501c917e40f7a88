"""What the samples of both generations of CfRadial say alike, as keywords for their builders."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec_generated.quantities import QUANTITIES
from radarcodec_tools.samples._packing import packed

_FILL = -32768
TIME_UNITS = f"seconds since {storm.START:%Y-%m-%dT%H:%M:%SZ}"
SITE: dict[str, Any] = {
    "title": "A synthetic storm",
    "institution": "none",
    "references": "none",
    "source": "radarcodec sample",
    "history": "none",
    "comment": "Not a measurement.",
    "instrument_name": "synthetic",
    "latitude": storm.LATITUDE,
    "longitude": storm.LONGITUDE,
    "altitude": storm.ALTITUDE,
}


def rays(sweeps: list[int], classes: Any) -> dict[str, Any]:
    """The rays and fields of these sweeps, built with the classes of one format's module."""
    elevations = [storm.ELEVATIONS[index] for index in sweeps]
    turns = np.concatenate([index + (np.arange(storm.RAYS) + 0.5) / storm.RAYS for index in sweeps])
    scans = [storm.sweep(elevation) for elevation in elevations]
    fields = {}
    for quantity in scans[0]:
        codes, step = packed(quantity, np.concatenate([scan[quantity] for scan in scans]), _FILL)
        row = QUANTITIES[quantity]
        fields[quantity] = classes.Field(
            codes,
            long_name=row.long_name,
            standard_name=row.standard_name,
            units=row.units,
            scale_factor=step,
            fill_value=_FILL,
        )
    return {
        "time": classes.Time(turns * storm.SECONDS_PER_SWEEP, units=TIME_UNITS),
        "range": (np.arange(storm.GATES) + 0.5) * storm.GATE_LENGTH,
        "azimuth": np.tile(storm.azimuths(), len(sweeps)),
        "elevation": np.repeat(elevations, storm.RAYS),
        "nyquist_velocity": np.full(len(turns), storm.NYQUIST),
        "fields": fields,
    }
