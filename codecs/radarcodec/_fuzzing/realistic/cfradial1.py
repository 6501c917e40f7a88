from __future__ import annotations

import numpy as np

import radarcodec as rc
from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.realistic._cfradial import MODE, rays, site
from radarcodec._fuzzing.scan import Scan
from radarcodec.formats import cfradial1


def write(scan: Scan) -> tuple[bytes, Values]:
    values, sweeps = scan.geometry(), range(scan.sweeps)
    root = cfradial1.File(
        sweep_start_ray_index=np.array(sweeps) * scan.rays,
        sweep_end_ray_index=(np.array(sweeps) + 1) * scan.rays - 1,
        sweep_mode=[MODE for _ in sweeps],
        fixed_angle=[scan.elevation(sweep) for sweep in sweeps],
        **site(scan),
        **rays(scan, sweeps, cfradial1, values),
    )
    container = scan.random("container").choice(["netcdf4", "netcdf4", "classic"])
    return rc.new(root, container=container).to_bytes(), values
