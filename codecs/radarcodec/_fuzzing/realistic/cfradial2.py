from __future__ import annotations

import radarcodec as rc
from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.realistic._cfradial import MODE, rays, site
from radarcodec._fuzzing.scan import Scan
from radarcodec.formats import cfradial2


def write(scan: Scan) -> tuple[bytes, Values]:
    values = scan.geometry()
    sweeps = [
        cfradial2.Sweep(
            sweep_mode=MODE,
            fixed_angle=scan.elevation(sweep),
            frequency=[5.6e9],
            **rays(scan, [sweep], cfradial2, values),
        )
        for sweep in range(scan.sweeps)
    ]
    return rc.new(cfradial2.File(sweeps=sweeps, **site(scan))).to_bytes(), values
