from __future__ import annotations

from radarcodec._fuzzing import storm
from radarcodec.formats import cfradial2
from radarcodec_tools.samples._cfradial import SITE, rays
from radarcodec_tools.samples._packing import BEAM_WIDTH, FREQUENCY


def sample() -> cfradial2.File:
    sweeps = [
        cfradial2.Sweep(
            **rays([index], cfradial2),
            sweep_mode="azimuth_surveillance",
            fixed_angle=elevation,
            frequency=[FREQUENCY],
        )
        for index, elevation in enumerate(storm.ELEVATIONS)
    ]
    beam = cfradial2.RadarGroup(radar_beam_width_h=BEAM_WIDTH, radar_beam_width_v=BEAM_WIDTH)
    return cfradial2.File(**SITE, simulated=True, sweeps=sweeps, radar_parameters=beam)
