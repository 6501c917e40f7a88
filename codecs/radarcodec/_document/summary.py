"""The main facts of a file, as plain values."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec._volume import Volume
from radarcodec.runtime.errors import RadarCodecError


def summary_of(document: Document[Any]) -> dict[str, Any]:
    details, volumes = document._summary(), []
    try:
        for volume in document.volumes():
            volumes.append(_volume_facts(volume))
    except RadarCodecError as error:
        error.file = ""
        details["note"] = str(error)
    return {
        "format": document.format,
        "bytes": len(document._source.data),
        "wrappers": list(document._source.wrappers),
        "details": details,
        "volumes": volumes,
    }


def _number(value: float | None) -> float | None:
    return round(float(value), 5) if value is not None and math.isfinite(value) else None


def _volume_facts(volume: Volume) -> dict[str, Any]:
    known = [sweep.time[~np.isnat(sweep.time)] for sweep in volume.sweeps]
    times = [
        f"{np.datetime_as_string(moment, 's')}Z"
        for sweep_times in known
        if sweep_times.size
        for moment in (sweep_times.min(), sweep_times.max())
    ]
    return {
        "latitude": _number(volume.latitude),
        "longitude": _number(volume.longitude),
        "altitude": _number(volume.altitude),
        "start": min(times, default=None),
        "end": max(times, default=None),
        "sweeps": [
            {
                "mode": sweep.mode,
                "fixed_angle": _number(sweep.fixed_angle),
                "rays": len(sweep.azimuth),
                "fields": {
                    name: {"quantity": item.quantity, "units": item.units, "gates": item.shape[1]}
                    for name, item in sweep.fields.items()
                },
            }
            for sweep in volume.sweeps
        ],
    }
