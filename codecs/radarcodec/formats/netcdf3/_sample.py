"""A scene's first sweep as a netCDF classic file."""

from __future__ import annotations

from typing import Any

from radarcodec._scenes.scene import Sample, Scene
from radarcodec.formats.netcdf3._editing import add_variable, attribute
from radarcodec_generated.netcdf3.records import Dimension, File
from radarcodec_generated.quantities import QUANTITIES


def make(scene: Scene) -> Sample:
    """The values are each variable's, as stored."""
    is_unlimited = scene.choose("unlimited dimension", [True, True, False])
    root = File(
        version=scene.choose("version", [2, 1, 5]),
        dimensions=[
            Dimension(name="azimuth", length=0 if is_unlimited else scene.rays),
            Dimension(name="distance", length=scene.gates),
        ],
        attributes=[attribute("title", "A synthetic storm from radarcodec")],
    )
    if scene.choose("site given", [False, True, True, True]):
        root.attributes.append(attribute("site", scene.site()))
    values: dict[str, Any] = {
        "distance": scene.ranges().astype(scene.choose("type of distance", ["f8", "f4"])),
        "azimuth": scene.azimuths(0),
    }
    for name, units in (("distance", "m"), ("azimuth", "degree")):
        add_variable(root, name, [name], values[name], {"units": units})
    is_whole = scene.choose("every quantity", [False, True, True, True])
    for quantity in scene.quantities if is_whole else scene.quantities[:1]:
        dtype = scene.choose(f"packing of {quantity}", [None, "i1", "i2", "i4", "f4", "f8"])
        attributes: dict[str, Any] = {} if dtype else {"units": QUANTITIES[quantity].units}
        if dtype:
            values[quantity], _ = scene.packed(0, quantity, 2, 0, dtype, -100)
        else:
            values[quantity] = scene.echoes(0, quantity).astype("f4")
        add_variable(root, quantity, ["azimuth", "distance"], values[quantity], attributes)
    return Sample(root, values)
