"""What every ODIM array has, polar or not: a quantity, units, a legend and a palette."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import decode_text
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import by_name
from radarcodec.runtime.tree.views import View
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import Array, Layer, Quality
from radarcodec_generated.quantities import QUANTITIES

_RETIRED = by_name(QUANTITIES, "odim")


def lenient(view: View, accessor: str) -> Any:
    """For details that a reader can do without: None if the file's value is of no use."""
    try:
        return getattr(view, accessor)
    except RadarCodecError:
        return None


def needed(view: View, accessor: str, unit: str = "") -> Any:
    value = view.get(accessor, unit) if unit else getattr(view, accessor)
    if value is None:
        raise RadarCodecError("this attribute is missing", path=view._attribute_path(accessor))
    return value


def array_of(group: Layer | Quality) -> Array:
    array = group.data
    if array is None:
        raise RadarCodecError("this group has no array named data", path=group._path)
    return array


def quantity_of(group: Layer | Quality, version: str) -> tuple[str | None, str | None, str | None]:
    """The file's name for what a group holds, today's ODIM name for it, and its units."""
    name = group.what.quantity
    name = name.strip() if name else None
    term = SCHEMA.term("quantity", name, version)
    if term is None:
        return name, None, None
    quantity = _RETIRED[name].odim if name in _RETIRED else name
    row = QUANTITIES.get(quantity or "")
    return name, quantity, term.unit or (row.units if row else None)


def legend_of(group: Layer | Quality) -> list[tuple[Any, ...]] | None:
    """The rows of a legend, whichever columns its writer gave it."""
    if group.legend is None:
        return None
    rows = np.ravel(group.legend._node.read()).tolist()
    return [
        tuple(decode_text(cell) if isinstance(cell, bytes) else cell for cell in cells)
        for cells in (row if isinstance(row, tuple) else (row,) for row in rows)
    ]


def palette_of(group: Layer | Quality) -> NDArray[Any] | None:
    """The colours to which the array points, wherever in the file they are."""
    pointed = np.ravel(array_of(group).attributes.get("PALETTE", ""))[0]
    found: Any = group.palette
    if path := getattr(pointed, "path", ""):
        found = group._top()
        for name in filter(None, path.split("/")):
            found = getattr(found, "members", {}).get(name)
    return getattr(found, "raw", None)
