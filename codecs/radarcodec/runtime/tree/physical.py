"""The physical side of items: their units, what values they can have, and places on a map."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from radarcodec.runtime import units
from radarcodec.runtime.containers.libraries import reporting, require
from radarcodec.runtime.findings import Severity
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.wording import impossible


def unit_of(variable: Any, otherwise: str) -> str:
    """The unit that a variable states, or else that of its row."""
    stated = str(variable.attributes.get("units", "")).strip()
    declared = variable._item.at(variable.spec_version).unit if variable._item else ""
    return (declared or otherwise) if stated.lower() in ("", "1", "unitless", "none") else stated


def impossible_values(item: Item, value: Any, unit: str) -> Iterator[tuple[Severity, str, str]]:
    """`unit` is that of `value`. One of another kind than the item's has a finding of its own."""
    array = np.ravel(value)
    if item.possible is None or array.dtype.kind not in "iuf":
        return
    unit = unit if item.unit else ""
    if units.convertible(item.unit, unit):
        low, high = units.convert(np.array(item.possible), item.unit, unit)
        # A limit that was stored in 32 bits is still within the limits.
        wrong = array[(array < low - abs(low) * 1e-6) | (array > high + abs(high) * 1e-6)]
        if wrong.size:
            yield "warning", "impossible", impossible(wrong[0], unit, low, high)


@lru_cache(maxsize=8)
def _projection(definition: str) -> Any:
    return require("pyproj", "maps", "placing points on a map").Proj(definition)


def projected(definition: str, longitudes: Any, latitudes: Any) -> Any:
    """A row of metres east and one of metres north; NaN where the projection gives no length."""
    with reporting("PROJ cannot use this projection", ""):
        projection = _projection(definition)
        places = np.array(projection(longitudes, latitudes), np.float64)
        metres = projection.crs.axis_info[0].unit_conversion_factor
        return np.where(np.isfinite(places) & projection.crs.is_projected, places * metres, np.nan)
