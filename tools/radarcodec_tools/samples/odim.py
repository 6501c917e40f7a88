from __future__ import annotations

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec.formats import odim
from radarcodec_tools.samples._packing import BEAM_WIDTH, FREQUENCY, PULSE_WIDTH, packed

_NO_DATA, _UNDETECT = -32768, -32767


def sample() -> odim.File:
    return odim.File(
        what=odim.What(object="PVOL", source="NOD:xxsyn,PLC:Synthetic"),
        where=odim.Where(lon=storm.LONGITUDE, lat=storm.LATITUDE, height=storm.ALTITUDE),
        how=odim.How(
            simulated=True,
            frequency=FREQUENCY,
            pulsewidth=PULSE_WIDTH,
            NI=storm.NYQUIST,
            scan_count=len(storm.ELEVATIONS),
            beamwH=BEAM_WIDTH,
            beamwV=BEAM_WIDTH,
            antgainH=45,
            antgainV=45,
            radconstH=68,
            radconstV=68,
            RXlossH=2,
            RXlossV=2,
        ),
        datasets=[_scan(index) for index in range(len(storm.ELEVATIONS))],
    )


def _scan(index: int) -> odim.Dataset:
    start, end = storm.ray_time(index, 0), storm.ray_time(index + 1, 0)
    edges = np.linspace(0, 360, storm.RAYS + 1)
    times = np.linspace(start.timestamp(), end.timestamp(), storm.RAYS + 1)
    layers = []
    for quantity, values in storm.sweep(storm.ELEVATIONS[index]).items():
        codes, step = packed(quantity, values, _UNDETECT)
        what = odim.What(quantity=quantity, gain=step, nodata=_NO_DATA, undetect=_UNDETECT)
        layers.append(odim.Layer(what=what, data=codes))
    return odim.Dataset(
        what=odim.What(
            startdate=f"{start:%Y%m%d}",
            starttime=f"{start:%H%M%S}",
            enddate=f"{end:%Y%m%d}",
            endtime=f"{end:%H%M%S}",
        ),
        where=odim.Where(
            elangle=storm.ELEVATIONS[index], rstart=0, rscale=storm.GATE_LENGTH, a1gate=0
        ),
        how=odim.How(
            scan_index=index + 1,
            startazA=edges[:-1],
            stopazA=edges[1:] % 360,
            startT=times[:-1],
            stopT=times[1:],
        ),
        layers=layers,
    )
