"""Attributes that belong together, and so come from one `how`: the most local that has any."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.odim._arrays import lenient
from radarcodec.runtime.tree.views import View

V = TypeVar("V", bound=View)
Edges = tuple[NDArray[np.float64], NDArray[np.float64]]


def nearest(view: V, names: Iterable[str]) -> V | None:
    wanted = set(names)
    return next(
        (level for level in view._levels() if not wanted.isdisjoint(level.attributes)), None
    )


def own(level: View | None, name: str) -> object:
    """What this very group holds. None too if it is of no use."""
    if level is None or name not in level.attributes:
        return None
    return lenient(level, name) if name in level._layout.by_accessor else level.attributes[name]


def per_ray(level: View | None, name: str, count: int) -> NDArray[np.float64] | None:
    """None too for an array of another length, which cannot be about these rays."""
    stated = own(level, name)
    found = np.atleast_1d(stated)  # type: ignore[call-overload]
    usable = found.dtype.kind in "iuf" and found.shape == (count,)
    return found.astype(np.float64) if usable else None


def listed_edges(level: View | None, name: str, count: int) -> Edges | None:
    """Version 2.0 writes them as the text start:stop,start:stop,..."""
    found = own(level, name)
    pairs = found.split(",") if isinstance(found, str) else found
    if not isinstance(pairs, list):
        return None
    try:
        edges = np.array([pair.split(":") for pair in pairs if pair.strip()], np.float64)
    except ValueError:
        return None
    return (edges[:, 0], edges[:, 1]) if edges.shape == (count, 2) else None
