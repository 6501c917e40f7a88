"""What both generations of CfRadial say alike, as keywords for their builders."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from radarcodec._fuzzing.scan import SECONDS_PER_SWEEP, SPANS, Scan
from radarcodec_generated.quantities import QUANTITIES

MODE = "azimuth_surveillance"


def site(scan: Scan) -> dict[str, Any]:
    texts = ("title", "institution", "references", "source", "history", "comment")
    place = zip(("latitude", "longitude", "altitude"), scan.site, strict=True)
    return {**dict.fromkeys(texts, "none"), **dict(place), "instrument_name": "RADAR"}


def rays(scan: Scan, sweeps: Sequence[int], classes: Any, values: dict[str, Any]) -> dict[str, Any]:
    """The rays of these sweeps, built with one format's classes. It adds to the `values`."""
    fields = {}
    for quantity in scan.quantities:
        dtype = scan.random("type", quantity).choice(["i2", "i2", "i1"])
        (low, high), fill = SPANS[quantity], int(np.iinfo(dtype).min)
        step, zero = (high - low) / (-2 * fill - 8), (low + high) / 2
        codes = []
        for sweep in sweeps:
            own, decoded = scan.packed(sweep, quantity, step, zero, dtype, fill)
            codes.append(own)
            values |= scan.field(sweep, quantity, decoded)
        row = QUANTITIES[quantity]
        names = {"long_name": row.long_name, "standard_name": row.standard_name}
        packing = {"scale_factor": step, "add_offset": zero, "fill_value": fill}
        fields[quantity] = classes.Field(np.concatenate(codes), units=row.units, **names, **packing)
    turns = np.add.outer(sweeps, np.arange(scan.rays) / scan.rays).ravel()
    since = f"seconds since {scan.time(0):%Y-%m-%dT%H:%M:%SZ}"
    return {
        "fields": fields,
        "time": classes.Time(turns * SECONDS_PER_SWEEP, units=since),
        "range": (np.arange(scan.gates) + 0.5) * scan.gate_length,
        "azimuth": np.concatenate([scan.azimuths(sweep) for sweep in sweeps]),
        "elevation": np.repeat([scan.elevation(sweep) for sweep in sweeps], scan.rays),
    }
