from __future__ import annotations

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec.formats import cfradial1
from radarcodec_tools.samples._cfradial import SITE, rays
from radarcodec_tools.samples._packing import BEAM_WIDTH, FREQUENCY


def sample() -> cfradial1.File:
    count = len(storm.ELEVATIONS)
    starts = np.arange(count) * storm.RAYS
    return cfradial1.File(
        **SITE,
        **rays(list(range(count)), cfradial1),
        sweep_mode=["azimuth_surveillance"] * count,
        fixed_angle=storm.ELEVATIONS,
        sweep_start_ray_index=starts,
        sweep_end_ray_index=starts + storm.RAYS - 1,
        frequency=[FREQUENCY],
        radar_beam_width_h=BEAM_WIDTH,
        radar_beam_width_v=BEAM_WIDTH,
    )
