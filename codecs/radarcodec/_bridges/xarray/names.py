"""Where a volume's metadata stands in a DataTree, and under which attributes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Any

import numpy as np
import xarray as xr

from radarcodec._volume.settings import FIELD_SETTINGS, Label, Settings, standard_unit
from radarcodec._volume.settings import POSITION as POSITION
from radarcodec_generated.cfradial1.schema import SCHEMA

PER_RAY = "ray_"
"""Before a moving platform's position, because xradar needs one position under the plain names."""
VOLUME_TIME = "volume_time"
NOT_SET = "not_set"
CALIBRATION, CALIBRATION_PREFIX = "radar_calibration", "r_calib_"
GROUPS = ("radar_parameters", "lidar_parameters", "georeferencing_correction", CALIBRATION)
SWEEP_NAMES = {
    "ray_angle_res": "rays_angle_resolution",
    "r_calib_index": "calib_index",
    "frequency": "sweep_frequency",
}
"""A sweep's names and FM 301's for them. The root's frequency is a dimension of every group."""
VOLUME_NAMES = {fm301: own for own, fm301 in SWEEP_NAMES.items()} | {
    PER_RAY + name: name for name in POSITION
}
STAND_IN_TIME = "the file has no ray times; this is the start of the volume"

COORDINATES = {
    "azimuth": {
        "standard_name": "ray_azimuth_angle",
        "long_name": "azimuth_angle_from_true_north",
        "units": "degrees",
        "axis": "radial_azimuth_coordinate",
    },
    "elevation": {
        "standard_name": "ray_elevation_angle",
        "long_name": "elevation_angle_from_horizontal_plane",
        "units": "degrees",
        "axis": "radial_elevation_coordinate",
    },
    "range": {
        "standard_name": "projection_range_coordinate",
        "long_name": "range_to_measurement_volume",
        "units": "meters",
        "axis": "radial_range_coordinate",
    },
    "time": {"standard_name": "time"},
    "latitude": {"standard_name": "latitude", "units": "degrees_north"},
    "longitude": {"standard_name": "longitude", "units": "degrees_east"},
    "altitude": {"standard_name": "altitude", "units": "meters", "positive": "up"},
}


def setting_of_field(key: str, fields: Iterable[str]) -> str | None:
    """The setting that a key such as DBZH_prt gives for one of these fields."""
    own = (one for one in FIELD_SETTINGS for name in fields if key == f"{name}_{one}")
    return next(own, None)


def is_setting(name: str, fields: Iterable[str]) -> bool:
    """Whether a standard has a sweep's variable of this name, which is then no field."""
    is_standard = standard_unit(VOLUME_NAMES.get(name, name)) is not None
    return is_standard or name == "sweep_fixed_angle" or bool(setting_of_field(name, fields))


def reason_named(meaning: str) -> str | None:
    """The reason for having no value that a flag's meaning gives, if it gives one."""
    terms = SCHEMA.enums["absence"].terms
    return next((name for name, term in terms.items() if meaning in (name, *term.aliases)), None)


def home_of(name: str) -> tuple[str, str]:
    """The group and the name in it of an item of a volume's metadata. The root is ""."""
    if name.startswith(CALIBRATION_PREFIX):
        return CALIBRATION, name.removeprefix(CALIBRATION_PREFIX)
    if name.endswith("_correction"):
        return "georeferencing_correction", name
    group = f"{name.partition('_')[0]}_parameters"
    return group if group in GROUPS else "", name


@cache
def keys_in(group: str) -> dict[str, str]:
    """The key in a volume of each name that a version of CfRadial 2 has in a group or a sweep."""
    # Loaded late, because making a DataTree needs none of it.
    from radarcodec_generated.cfradial2.schema import SCHEMA

    root, sweep = SCHEMA.layouts[SCHEMA.root], SCHEMA.layouts["sweep"]
    item = root.members.get(group) or sweep.members.get(group)
    layout = SCHEMA.layouts[item.layout] if item else sweep
    return {name: own.accessor for name, own in layout.members.items()}


def storable(value: Any) -> Any:
    """netCDF has no booleans, so CfRadial spells them."""
    return str(bool(value)).lower() if isinstance(value, bool | np.bool_) else value


def described(
    name: str, value: Any, first: str, settings: Settings, fields: Iterable[str] = ()
) -> xr.Variable:
    """An item of metadata as a variable, whose first axis, if it has any, is `first`."""
    values = np.asarray(storable(value))
    dims = [first, *(f"{name}_dim_{axis}" for axis in range(1, values.ndim))][: values.ndim]
    unit = standard_unit(setting_of_field(name, fields) or name)
    label = settings.labels.get(name, Label()) if unit is None else Label(unit)
    has_unit = values.dtype.kind in "iuf"
    attrs = {"units": label.unit if has_unit else "", "long_name": label.description}
    return xr.Variable(dims, values, {key: text for key, text in attrs.items() if text})


def free_name(wanted: str, taken: Any) -> str:
    """A slash would be a path in a DataTree."""
    name = wanted.replace("/", "_") or "_"
    while name in taken:
        name += "_"
    return name
