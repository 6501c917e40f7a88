from __future__ import annotations

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec.formats import netcdf3


def sample() -> netcdf3.File:
    root = netcdf3.File(
        dimensions=[
            netcdf3.Dimension(name="azimuth", length=0),
            netcdf3.Dimension(name="distance", length=storm.GATES),
        ],
        attributes=[netcdf3.attribute("title", "A synthetic storm from radarcodec")],
    )
    distance = (np.arange(storm.GATES) + 0.5) * storm.GATE_LENGTH
    reflectivity = storm.sweep(storm.ELEVATIONS[0])["DBZH"].astype(np.float32)
    netcdf3.add_variable(root, "distance", ["distance"], distance, {"units": "m"})
    netcdf3.add_variable(root, "azimuth", ["azimuth"], storm.azimuths(), {"units": "degree"})
    netcdf3.add_variable(root, "DBZH", ["azimuth", "distance"], reflectivity, {"units": "dBZ"})
    return root
