"""A scene as an ODIM_H5 polar volume or scan."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scene import (
    BEAM_WIDTH,
    FREQUENCIES,
    SPANS,
    Sample,
    Scene,
    round_step,
    unmeasured_gates,
)
from radarcodec_generated.odim import views as odim


def make(scene: Scene) -> Sample:
    values, (latitude, longitude, altitude) = scene.expected_geometry(), scene.site()
    source = scene.choose("source", ["NOD:xxsyn,PLC:Synthetic", "NOD:xxsyn,WMO:00000"])
    root = odim.File(
        what=odim.What(object="PVOL" if scene.sweeps > 1 else "SCAN", source=source),
        where=odim.Where(lon=longitude, lat=latitude, height=altitude),
        how=odim.How(
            simulated=True,
            frequency=scene.choose("frequency", FREQUENCIES),
            pulsewidth=1.57e-6,
            NI=scene.nyquist_velocity,
            scan_count=scene.sweeps,
            beamwH=BEAM_WIDTH,
            beamwV=BEAM_WIDTH,
            antgainH=45,
            antgainV=45,
            radconstH=68,
            radconstV=68,
            RXlossH=2,
            RXlossV=2,
        ),
        datasets=[_dataset(scene, sweep, values) for sweep in range(scene.sweeps)],
    )
    return Sample(root, values)


def _dataset(scene: Scene, sweep: int, values: dict[str, Any]) -> odim.Dataset:
    """It adds to the `values`."""
    # Rows go clockwise from north, whichever was scanned first.
    first = int(scene.azimuths(sweep)[0] * scene.rays / 360)
    edges = np.linspace(0, 360, scene.rays + 1)
    values[f"sweep_{sweep}/azimuth"] = (edges[:-1] + edges[1:]) / 2
    start, end = scene.time(sweep), scene.time(sweep + 1)
    how: dict[str, Any] = {"startazA": edges[:-1], "stopazA": edges[1:] % 360}
    if scene.choose("times of rays", [True, False]):
        times = np.linspace(start.timestamp(), end.timestamp(), scene.rays + 1)
        how |= {"startT": np.roll(times[:-1], first), "stopT": np.roll(times[1:], first)}
    return odim.Dataset(
        what=odim.What(
            startdate=f"{start:%Y%m%d}",
            starttime=f"{start:%H%M%S}",
            enddate=f"{end:%Y%m%d}",
            endtime=f"{end:%H%M%S}",
        ),
        where=odim.Where(
            elangle=scene.elevation(sweep), rstart=0, rscale=scene.gate_length, a1gate=first
        ),
        how=odim.How(scan_index=sweep + 1, **how),
        layers=[_layer(scene, sweep, quantity, values) for quantity in scene.quantities],
    )


def _layer(scene: Scene, sweep: int, quantity: str, values: dict[str, Any]) -> odim.Layer:
    dtype = scene.choose(f"type of {quantity}", ["i2", "u1", "u1", "u2"])
    gain, offset, nodata, undetect = round_step(quantity), 0.0, -32768, -32767
    if dtype != "i2":
        (low, high), nodata, undetect = SPANS[quantity], int(np.iinfo(dtype).max), 0
        gain = (high - low) / (nodata - 5)
        offset = low - 2 * gain
    empty = np.where(unmeasured_gates(scene), nodata, undetect)
    codes, meant = scene.packed(sweep, quantity, gain, offset, dtype, empty)
    values |= scene.expected_field(sweep, quantity, meant)
    what = odim.What(
        quantity=quantity, gain=gain, offset=offset or None, nodata=nodata, undetect=undetect
    )
    return odim.Layer(what=what, data=codes)
