"""A scene's first sweep as an HDF5 file that follows no radar convention."""

from __future__ import annotations

import io
from typing import Any

from radarcodec._scenes.scene import Sample, Scene
from radarcodec.formats.hdf5._walker import CODEC
from radarcodec.runtime.containers.libraries import require
from radarcodec_generated.quantities import QUANTITIES

_STORAGES: dict[str, dict[str, Any]] = {
    "deflate": {"compression": "gzip"},
    "contiguous": {},
    "chunks": {"chunks": True},
    "shuffle": {"compression": "gzip", "shuffle": True},
    "fletcher32": {"compression": "gzip", "fletcher32": True},
    "growing": {"compression": "gzip", "maxshape": (None, None)},
}


def make(scene: Scene) -> Sample:
    """The values are each array's, as stored. h5py lays the file out, which no spec can."""
    h5py = require("h5py", "hdf5", "making an HDF5 file")
    oldest = scene.choose("oldest library", ["earliest", "v108", "v110"])
    values: dict[str, Any] = {"distance": scene.ranges(), "azimuth": scene.azimuths(0)}
    stream = io.BytesIO()
    with h5py.File(stream, "w", libver=(oldest, "v110")) as file:
        file.attrs["title"] = "A synthetic storm from radarcodec"
        file.attrs["site"] = scene.site()
        for name, units in (("distance", "m"), ("azimuth", "degree")):
            file.create_dataset(name, data=values[name], track_times=False).attrs["units"] = units
        for quantity in scene.quantities:
            values[quantity] = scene.echoes(0, quantity).astype("f4")
            storage = _STORAGES[scene.choose(f"storage of {quantity}", list(_STORAGES))]
            array = file.create_dataset(
                quantity, data=values[quantity], track_times=False, **storage
            )
            array.attrs["units"] = QUANTITIES[quantity].units
    return Sample(CODEC.parse(bytearray(stream.getvalue())).root, values)
