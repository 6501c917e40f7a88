from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.scan import NYQUIST, SECONDS_PER_SWEEP, Scan
from radarcodec.formats import wsr98d
from radarcodec.formats.wsr98d import MomentType, RadialState
from radarcodec_generated.wsr98d.layout import CODEC

# The type, and the choices of scale, offset and bytes in a gate.
_MOMENTS = {
    "DBZH": (MomentType.DBZ, [(2, 66, 1), (100, 5000, 2)]),
    "VRADH": (MomentType.V, [(2, 129, 1), (100, 32768, 2)]),
    "WRADH": (MomentType.W, [(2, 129, 1), (16, 5, 1)]),
    "ZDR": (MomentType.ZDR, [(16, 130, 1), (1000, 20000, 2)]),
    "RHOHV": (MomentType.CC, [(200, 5, 1), (10000, 5, 2)]),
    "PHIDP": (MomentType.PHIDP, [(100, 50, 2), (300, 5, 2)]),
}
_NAMES = ("Nanhai", "Guangzhou_Z9200", "北京")


def write(scan: Scan) -> tuple[bytes, Values]:
    latitude, longitude, altitude = scan.site
    root = wsr98d.BaseData(
        site=wsr98d.Site(
            code="Z9200",
            name=scan.random("name").choice(_NAMES),
            latitude=latitude,
            longitude=longitude,
            antenna_height=altitude,
            ground_height=altitude,
            frequency=2800,
            beam_width_h=1,
            beam_width_v=1,
            radar_type=wsr98d.RadarType.SAD,
        ),
        task=wsr98d.Task(name="VCP21D", pulse_width=1570, start_time=int(scan.time(0).timestamp())),
    )
    values = scan.geometry()
    for sweep in range(scan.sweeps):
        moments = []
        for quantity in scan.quantities:
            kind, packings = _MOMENTS[quantity]
            scale, offset, size = scan.random("packing", quantity).choice(packings)
            # Below the threshold, or folded in range.
            blank = np.arange(scan.gates) % 3 // 2
            codes, decoded = scan.packed(sweep, quantity, 1 / scale, -offset / scale, "u2", blank)
            head = {"data_type": kind, "scale": scale, "offset": offset, "bin_length": size}
            moments.append((head, codes))
            values |= scan.field(sweep, quantity, decoded)
        root.cuts.append(_cut(scan, sweep, [head for head, _ in moments]))
        root.radials += [_radial(scan, sweep, ray, moments) for ray in range(scan.rays)]
        for radial, azimuth in zip(root.radials[-scan.rays :], scan.azimuths(sweep), strict=True):
            radial.azimuth = azimuth
    root.radials[0].state, root.radials[-1].state = RadialState.VOLUME_START, RadialState.VOLUME_END
    return CODEC.build(root), values


def _cut(scan: Scan, sweep: int, heads: list[dict[str, int]]) -> wsr98d.Cut:
    reach = min(scan.gates * scan.gate_length, 500_000)
    return wsr98d.Cut(
        elevation=scan.elevation(sweep),
        wave_form=wsr98d.WaveForm.CD,
        prf_1=1014,
        prf_2=1014,
        nyquist_speed=NYQUIST,
        angular_resolution=min(360 / scan.rays, 10),
        scan_speed=360 / SECONDS_PER_SWEEP,
        log_resolution=scan.gate_length,
        doppler_resolution=scan.gate_length,
        maximum_range_1=reach,
        maximum_range_2=reach,
        moments_mask=sum(1 << head["data_type"] for head in heads),
        moments_size_mask=sum((head["bin_length"] - 1) << head["data_type"] for head in heads),
    )


def _radial(scan: Scan, sweep: int, ray: int, moments: list[tuple[Any, Any]]) -> wsr98d.Radial:
    time = scan.time(sweep, ray)
    ends = {0: RadialState.CUT_START, scan.rays - 1: RadialState.CUT_END}
    return wsr98d.Radial(
        state=ends.get(ray, RadialState.INTERMEDIATE),
        sequence_number=sweep * scan.rays + ray + 1,
        radial_number=ray + 1,
        cut_number=sweep + 1,
        elevation=scan.elevation(sweep),
        seconds=int(time.timestamp()),
        microseconds=time.microsecond,
        moments=[wsr98d.Moment(**head, gates=codes[ray]) for head, codes in moments],
    )
