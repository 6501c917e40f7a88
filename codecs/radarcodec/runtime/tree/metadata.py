"""The attributes that a spec marks with `metadata`, in the names and units of a Volume."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.views import View


def is_out_of_range(view: View, item: Item, value: Any) -> bool:
    """`value` is in the unit of the view's version."""
    if np.asarray(value).dtype.kind not in "iuf":
        return False
    low, high = Scope(view).bounds(view._current(item))
    return bool(
        (low is not None and np.any(value < low)) or (high is not None and np.any(value > high))
    )


def metadata_value(view: View, item: Item) -> Any:
    """In the newest version's unit. None for what is of the wrong type or shape."""
    scope, stored = Scope(view), view._current(item)
    try:
        value = view._read(item)
    except RadarCodecError:
        return None
    shape = scope.get(stored.shapes[0]) if stored.shapes else None
    if shape is not None and list(np.shape(value)) != shape:
        return None
    return (
        scope.get(item.metadata_value)
        if item.metadata_value
        else view.get(item.accessor, item.unit)
    )
