"""Variables and attributes of a writer's own, which change none of a sample's right values."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.formats._cfradial.sample.making import Making
from radarcodec.formats._cfradial.volume.times import TIME_IS_UNKNOWN


def add_extras(making: Making, root: Any) -> None:
    if not making.scene.has("extras", "the file has variables that the standard does not name"):
        return
    for group in making.ray_groups(root):
        for name, (values, dimensions, units) in _variables(group).items():
            variable = making.classes.Variable(values, dimensions=dimensions, units=units)
            # Any number along time is a ray qualifier, which needs these (section 4.11).
            variable.fill_value, variable.attributes["standard_name"] = -9999.0, name
            group.members[name] = variable
        if "n_points" not in group.dimensions:
            group.members["ZLO"] = _time_series(making, group)
        group.attributes.update(operator="", platform_is_mobile=bool(root.platform_is_mobile))


def _time_series(making: Making, group: Any) -> Any:
    """A value for each pulse and gate, as NCAS-Radar has it."""
    codes = np.ones((group.time.shape[0], 2, group.range.shape[-1]), "i2")
    series = making.classes.Variable(codes, dimensions=("time", "pulses", "range"), fill_value=-1)
    series.attributes.update(long_name="power", units="dB", scale_factor=0.5, add_offset=0.0)
    series.attributes.update(valid_min=np.int16(0), valid_max=np.int16(4095))
    return series


def _variables(group: Any) -> dict[str, tuple[Any, tuple[str, ...], str]]:
    """The values, dimensions and units of each. Most are as radarcodec itself writes them."""
    ones, along, field = np.ones(group.time.shape), ("time",), next(iter(group.fields))
    return {
        "cabinet_temperatures": (np.outer(ones, [290, 295, 300]), ("time", "sensor"), "K"),
        "azimuth_start": (group.azimuth.raw - 0.5 * ones, along, "degrees"),
        "time_start": (group.time.raw - 0.01, along, group.time.units),
        TIME_IS_UNKNOWN: (0 * ones, along, "1"),
        f"{field}_pulse_width": (ones, along, "us"),
        f"{field}_unambiguous_range": (500 * ones, along, "gates"),
    }
