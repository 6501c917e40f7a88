from __future__ import annotations

import numpy as np

import radarcodec as rc
from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.scan import NYQUIST, SPANS, Scan
from radarcodec.formats import odim


def write(scan: Scan) -> tuple[bytes, Values]:
    values, (latitude, longitude, altitude) = scan.geometry(), scan.site
    datasets = []
    for sweep in range(scan.sweeps):
        # Rows go clockwise from north, whichever was scanned first.
        edges = np.linspace(0, 360, scan.rays + 1)
        values[f"sweep_{sweep}/azimuth"] = (edges[:-1] + edges[1:]) / 2
        layers = []
        for quantity in scan.quantities:
            layer, decoded = _layer(scan, sweep, quantity)
            layers.append(layer)
            values |= scan.field(sweep, quantity, decoded)
        start, end = scan.time(sweep), scan.time(sweep + 1)
        clock = {
            **{"startdate": f"{start:%Y%m%d}", "starttime": f"{start:%H%M%S}"},
            **{"enddate": f"{end:%Y%m%d}", "endtime": f"{end:%H%M%S}"},
        }
        where = odim.Where(
            elangle=scan.elevation(sweep),
            rscale=scan.gate_length,
            rstart=0,
            a1gate=int(scan.azimuths(sweep)[0] * scan.rays / 360),
        )
        how = odim.How(scan_index=sweep + 1, startazA=edges[:-1], stopazA=edges[1:] % 360)
        what = odim.What(**clock)  # type: ignore[arg-type]
        datasets.append(odim.Dataset(what=what, where=where, how=how, layers=layers))
    calibration = {"antgain": 45, "beamw": 1, "radconst": 68, "RXloss": 2}
    how = odim.How(
        **{name + side: value for name, value in calibration.items() for side in "HV"},  # type: ignore[arg-type]
        NI=NYQUIST,
        frequency=5.6e9,
        pulsewidth=1e-6,
        simulated=True,
        scan_count=scan.sweeps,
    )
    root = odim.File(
        what=odim.What(object="PVOL" if scan.sweeps > 1 else "SCAN", source="NOD:xxsyn,WMO:00000"),
        where=odim.Where(lat=latitude, lon=longitude, height=altitude),
        how=how,
        datasets=datasets,
    )
    return rc.new(root).to_bytes(), values


def _layer(
    scan: Scan, sweep: int, quantity: str
) -> tuple[odim.Layer, np.typing.NDArray[np.float64]]:
    dtype = scan.random("type", quantity).choice(["u1", "u1", "u2"])
    (low, high), nodata = SPANS[quantity], int(np.iinfo(dtype).max)
    gain = (high - low) / (nodata - 5)
    offset = low - 2 * gain
    blank = np.arange(scan.gates) % 3 // 2 * nodata
    codes, decoded = scan.packed(sweep, quantity, gain, offset, dtype, blank)
    what = odim.What(quantity=quantity, gain=gain, offset=offset, nodata=nodata, undetect=0)
    return odim.Layer(what=what, data=codes), decoded
