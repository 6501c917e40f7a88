"""The radar's position, wherever a file states it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes
from radarcodec._volume.angles import turn
from radarcodec.formats._cfradial.update.places import Table
from radarcodec.formats._cfradial.update.variables import store, variable_in
from radarcodec.formats._cfradial.volume.geometry import POSITION, in_usual_units

# ARM's variables, CF's attributes of a projection, and ACDD's of the extent.
_TWINS = {"latitude": "lat", "longitude": "lon", "altitude": "alt"}
_EXTENTS = _TWINS | {"altitude": "vertical"}
_NUMBER = r"-?\d+(?:\.(\d*))?"
_BOUNDS = {"latitude": rf"{_NUMBER}(?=\s*([NS]))", "longitude": rf"{_NUMBER}(?=\s*([EW]))"}


def move_site(root: Any, tables: Sequence[Table], changes: Changes) -> None:
    """A moving platform's whole track moves with its first position."""
    groups = {id(group._node): group for table in tables for group in table.groups}
    for key, new in changes.site.items():
        old, unit = getattr(changes.old, key), POSITION[key]
        if getattr(root, key) is None and old is None and new is not None:
            setattr(root, key, new)
        for group in (groups | {id(root._node): root}).values():
            variable = variable_in(group, key)
            if variable is None or not variable._node.type.is_number:
                continue
            stated = in_usual_units(variable)
            moved = np.full(stated.shape, np.nan if new is None else new)
            if old is not None and new is not None:
                moved = np.where(stated == old, new, stated + (new - old))
            if key == "longitude":
                moved = np.where((moved < -180) | (moved > 360), turn(moved), moved)
            store(variable, moved, unit=unit)
        if old is not None and new is not None:
            _follow(root, key, old, new)


def _follow(root: Any, key: str, old: float, new: float) -> None:
    def is_old(value: Any) -> bool:
        is_number = np.size(value) == 1 and np.asarray(value).dtype.kind in "iuf"
        return bool(is_number and np.isclose(value, old, 1e-6, 1e-4))

    twin = variable_in(root, _TWINS[key])
    if twin is not None and is_old(twin.values()):
        store(twin, new)
    mapping, origin = variable_in(root, "grid_mapping"), f"{key}_of_projection_origin"
    if mapping is not None and is_old(mapping.attributes.get(origin)):
        mapping.attributes[origin] = new
    attributes = root.attributes
    for name in (key, f"geospatial_{_EXTENTS[key]}_min", f"geospatial_{_EXTENTS[key]}_max"):
        if isinstance(attributes.get(name), np.number):
            attributes[name] = float(attributes[name]) + new - old
    name = "platform_altitude" if key == "altitude" else "geospatial_bounds"
    if not isinstance(text := attributes.get(name), str):
        return

    def moved(found: re.Match[str]) -> str:
        sign = -1 if found[2] in ("S", "W") else 1
        value = float(found[0]) + sign * (new - old)
        if key == "altitude":
            # It may be that of the ground, which has not moved.
            return f"{value:g}" if abs(float(found[0]) - old) < 0.51 else found[0]
        digits = len(found[1] or "")
        return f"{value:.{digits if abs(round(value, digits) - value) < 5e-5 else 4}f}"

    attributes[name] = re.sub(_BOUNDS.get(key, rf"{_NUMBER}(?=\s*(m))"), moved, text)
