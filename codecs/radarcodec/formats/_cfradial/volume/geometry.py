"""Angles, ranges and positions, in degrees and metres whatever the file's units."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.settings import Settings, in_unit
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import Schema
from radarcodec.runtime.tree.views import GroupView, VariableView

Numbers = NDArray[np.float64]

POSITION = {"latitude": "degrees", "longitude": "degrees", "altitude": "meters"}
UNITS = {
    **POSITION,
    **dict.fromkeys(["azimuth", "elevation", "fixed_angle", "sweep_fixed_angle"], "degrees"),
    **dict.fromkeys(["range", "ray_start_range", "ray_gate_spacing"], "meters"),
}


def _in_usual_unit(variable: VariableView, values: Any) -> Any:
    """None if its unit is not one of its kind."""
    wanted = UNITS.get(variable._item.accessor if variable._item else "")
    stated = str(variable.attributes.get("units", wanted))
    if wanted is None or stated == wanted:
        return values
    return in_unit(values, stated, wanted)


def in_usual_units(variable: VariableView) -> Numbers:
    """Values in a unit that is not understood are left as they are, and `doubt_units` says so."""
    variable._require_numbers()
    values = variable.values()
    converted = _in_usual_unit(variable, values)
    return np.asarray(values if converted is None else converted)


def doubt_units(settings: Settings, group: GroupView) -> None:
    for name, wanted in UNITS.items():
        variable = getattr(group, name, None)
        if isinstance(variable, VariableView) and _in_usual_unit(variable, 1.0) is None:
            stated = variable.attributes["units"]
            message = f"its unit, {stated!r}, is not understood, and is taken for {wanted}"
            settings.doubt("uncertain", name, message)


def position(group: Any, name: str) -> float | None:
    """Of a moving platform, the first."""
    variable = getattr(group, name)
    try:
        values = np.ravel(np.nan if variable is None else in_usual_units(variable))
    except RadarCodecError:
        # It is among what the volume leaves behind.
        return None
    known = values[np.isfinite(values)]
    return float(known[0]) if known.size else None


def listed(variable: VariableView | None, count: int, text: bool = False) -> list[Any]:
    """One text or number for each of `count` sweeps, empty or NaN where the file has none."""
    usable = variable is not None and (
        variable._node.type.is_text if text else variable._node.type.is_number
    )
    found = []
    if variable is not None and usable:
        found = np.ravel(variable.values() if text else in_usual_units(variable)).tolist()
    return [*found, *["" if text else np.nan] * count][:count]


def standard_mode(stated: str, schema: Schema) -> str:
    """The standard's word for a sweep mode, however it is spelt. Any other mode stays as it is."""
    terms = schema.enums["sweep_mode"].terms
    if stated in terms:
        return stated
    modes = {alias: name for name, term in terms.items() for alias in (name, *term.aliases)}
    return modes.get(_nearest(re.sub(r"[\s_-]+", "_", stated.lower()), modes), stated)


def _nearest(word: str, words: Iterable[str]) -> str:
    """The one that differs by a slip of the pen, if any does."""
    return "".join(difflib.get_close_matches(word, words, 1, 0.88))
