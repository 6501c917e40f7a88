"""Where the rays of each sweep lie."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import SweepChanges
from radarcodec.formats._cfradial.volume.empty_gates import Loans
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.runtime.tree.views import GroupView


@dataclass(frozen=True)
class Place:
    sweep: SweepChanges
    rows: slice
    index: int
    """Along the dimension sweep."""
    is_new: bool = False
    """Its rows were made for it, and are still empty."""


@dataclass(frozen=True)
class Table:
    """A group whose variables lie along the rays: a CfRadial 1 file, or a sweep of CfRadial 2."""

    group: Any
    places: Sequence[Place]

    @property
    def rays(self) -> RayGroup:
        """As the file has them now."""
        return RayGroup(self.group, Loans())

    @property
    def groups(self) -> list[Any]:
        inner = (member for member in self.group.members.values() if isinstance(member, GroupView))
        return [self.group, *inner]

    @property
    def between(self) -> NDArray[np.bool_]:
        """The rays that belong to no sweep."""
        found = np.ones(self.rays.count, bool)
        for place in self.places:
            found[place.rows] = False
        return found

    def gaps(self) -> Iterator[slice]:
        edges = np.flatnonzero(np.diff(self.between, prepend=False, append=False)).tolist()
        return map(slice, edges[::2], edges[1::2])

    def shifts(self, of_places: Sequence[NDArray[np.float64]]) -> NDArray[np.float64]:
        """For every ray. Those between sweeps follow a correction that all the others get."""
        found, between = np.zeros(self.rays.count), self.between
        for place, shift in zip(self.places, of_places, strict=True):
            found[place.rows] = shift
        known = found[~between & np.isfinite(found)]
        if known.size and np.ptp(known) < 1e-3:
            found[between] = np.median(known)
        return np.nan_to_num(found)
