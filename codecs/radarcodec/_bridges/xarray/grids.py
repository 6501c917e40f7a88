"""Which fields of a sweep can share a range axis without any gate moving."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

Ranges = NDArray[np.float64]

SAME_METRES = 1e-3


@dataclass
class Grid:
    range: Ranges
    """(gates,) or (rays, gates)."""
    first: dict[str, int] = field(default_factory=dict)
    """The column at which each field starts."""

    def takes(self, name: str, own: Ranges) -> bool:
        """Add a field if its gates and ours are the same where they overlap."""
        if own.ndim != self.range.ndim:
            return False
        if (start := _start_within(self.range, own)) is not None:
            self.range = _joined(self.range, own, start)
            self.first[name] = start
        elif (start := _start_within(own, self.range)) is not None:
            self.range = _joined(own, self.range, start)
            self.first = {other: first + start for other, first in self.first.items()} | {name: 0}
        return start is not None


def _start_within(outer: Ranges, inner: Ranges) -> int | None:
    if not inner.size:
        return 0
    if not outer.size:
        return None
    start = int(np.nan_to_num(np.abs(np.atleast_2d(outer)[0] - inner.flat[0]), nan=np.inf).argmin())
    shared = outer[..., start : start + inner.shape[-1]]
    count = shared.shape[-1]
    # One common gate does not show that the two have the same spacing.
    if count == 1 and min(outer.shape[-1], inner.shape[-1]) > 1:
        return None
    same = np.allclose(shared, inner[..., :count], rtol=0, atol=SAME_METRES, equal_nan=True)
    return start if same else None


def _joined(outer: Ranges, inner: Ranges, start: int) -> Ranges:
    return np.concatenate([outer, inner[..., outer.shape[-1] - start :]], axis=-1)


def grids_of(ranges: dict[str, Ranges]) -> list[Grid]:
    grids: list[Grid] = []
    for name, own in ranges.items():
        if not any(grid.takes(name, own) for grid in grids):
            grids.append(Grid(own, {name: 0}))
    return grids
