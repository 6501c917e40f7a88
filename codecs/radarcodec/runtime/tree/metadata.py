"""The attributes that a spec marks with `metadata`, in the names and units of a Volume."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.views import View


def declared_metadata(view: View) -> dict[str, Any]:
    """In the newest version's units. Of two with one name, an array or else the first wins."""
    found: dict[str, Any] = {}
    for item in view._layout.items:
        value = metadata_value(view, item) if item.metadata and view._holder(item) else None
        if value is None:
            continue
        if item.metadata not in found or np.ndim(value) > np.ndim(found[item.metadata]):
            found[item.metadata] = value
    return found


def metadata_value(view: View, item: Item) -> Any:
    """None for what the validator would reject, since it may be in any unit."""
    scope, stored = Scope(view), view._current(item)
    try:
        value = view._read(item)
    except RadarCodecError:
        return None
    low, high = scope.bounds(stored)
    if (low is not None and np.any(value < low)) or (high is not None and np.any(value > high)):
        return None
    shape = scope.get(stored.shapes[0]) if stored.shapes else None
    if shape is not None and list(np.shape(value)) != shape:
        return None
    return (
        scope.get(item.metadata_value)
        if item.metadata_value
        else view.get(item.accessor, item.unit)
    )
