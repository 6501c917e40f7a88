from __future__ import annotations

import numpy as np

from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.scan import Scan
from radarcodec.formats import netcdf3
from radarcodec_generated.netcdf3.layout import CODEC


def write(scan: Scan) -> tuple[bytes, Values]:
    """The values are each variable's, as stored."""
    version, unlimited = (
        scan.random("version").choice([1, 2, 5]),
        scan.random("axis").random() < 0.6,
    )
    root = netcdf3.File(
        version=version,
        dimensions=[
            netcdf3.Dimension(name="azimuth", length=0 if unlimited else scan.rays),
            netcdf3.Dimension(name="distance", length=scan.gates),
        ],
        attributes=[netcdf3.attribute("title", "One sweep"), netcdf3.attribute("site", scan.site)],
    )
    values = {
        "distance": (np.arange(scan.gates, dtype=np.float32) + 0.5) * scan.gate_length,
        "azimuth": scan.azimuths(0),
    }
    for name, units in (("distance", "m"), ("azimuth", "degree")):
        netcdf3.add_variable(root, name, [name], values[name], {"units": units})
    for quantity in scan.quantities:
        dtype = scan.random("type", quantity).choice(["i1", "i2", "i4", "f4", "f8"])
        values[quantity], _ = scan.packed(0, quantity, 2, 0, dtype, -100)
        netcdf3.add_variable(root, quantity, ["azimuth", "distance"], values[quantity])
    return CODEC.build(root), values
