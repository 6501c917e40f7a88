"""What the samples of both generations of CfRadial say alike, as keywords for their builders."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from radarcodec._scenes.scene import SECONDS_PER_SWEEP, SPANS, Scene, round_step
from radarcodec_generated.quantities import QUANTITIES

MODE = "azimuth_surveillance"


def site(scene: Scene) -> dict[str, Any]:
    latitude, longitude, altitude = scene.site()
    return {
        "title": "A synthetic storm",
        "institution": "none",
        "references": "none",
        "source": "radarcodec sample",
        "history": "none",
        "comment": "Not a measurement.",
        "instrument_name": "synthetic",
        "latitude": latitude,
        "longitude": longitude,
        "altitude": altitude,
    }


def rays(
    scene: Scene, sweeps: Sequence[int], classes: Any, values: dict[str, Any]
) -> dict[str, Any]:
    """The rays of these sweeps, built with one format's classes. It adds to the `values`."""
    turns = np.add.outer(sweeps, (np.arange(scene.rays) + 0.5) / scene.rays).ravel()
    since = f"seconds since {scene.start:%Y-%m-%dT%H:%M:%SZ}"
    items = {
        "time": classes.Time(turns * SECONDS_PER_SWEEP, units=since),
        "range": scene.ranges(),
        "azimuth": np.concatenate([scene.azimuths(sweep) for sweep in sweeps]),
        "elevation": np.repeat([scene.elevation(sweep) for sweep in sweeps], scene.rays),
        "fields": {name: _field(scene, sweeps, name, classes, values) for name in scene.quantities},
    }
    if scene.choose("Nyquist velocity given", [True, False]):
        items["nyquist_velocity"] = np.full(len(turns), scene.nyquist_velocity)
    return items


def _field(
    scene: Scene, sweeps: Sequence[int], quantity: str, classes: Any, values: dict[str, Any]
) -> Any:
    dtype, has_offset = scene.choose(
        f"packing of {quantity}", [("i2", False), ("i2", True), ("i2", True), ("i1", True)]
    )
    fill, gain, offset = int(np.iinfo(dtype).min), round_step(quantity), 0.0
    if has_offset:
        low, high = SPANS[quantity]
        gain, offset = (high - low) / (-2 * fill - 8), (low + high) / 2
    codes = []
    for sweep in sweeps:
        own, meant = scene.packed(sweep, quantity, gain, offset, dtype, fill)
        codes.append(own)
        values |= scene.expected_field(sweep, quantity, meant)
    row = QUANTITIES[quantity]
    return classes.Field(
        np.concatenate(codes),
        long_name=row.long_name,
        standard_name=row.standard_name,
        units=row.units,
        scale_factor=gain,
        add_offset=offset if has_offset else None,
        fill_value=fill,
    )
