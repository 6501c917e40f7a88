"""What a scan found, as one table for each record class. Format code reads these."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.columns import Part, Positions, last_at_or_before
from radarcodec.runtime.caching import cached_property


class Table:
    """A row for each record, in file order. A field that a record lacks reads as zero."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self._parts = parts

    @cached_property
    def _order(self) -> Positions | None:
        """None if the rows are in order already."""
        starts = self._joined("@")
        return starts.argsort(kind="stable") if np.count_nonzero(starts[1:] < starts[:-1]) else None

    def _joined(self, name: str) -> NDArray[Any]:
        if len(self._parts) == 1 and name in self._parts[0].columns:
            column: NDArray[Any] = self._parts[0].get(name)
            return column
        columns = [
            part.get(name) if name in part.columns else np.zeros(len(part.get("@")), np.int64)
            for part in self._parts
        ]
        return np.concatenate(columns) if columns else np.empty(0, np.int64)

    def __len__(self) -> int:
        return sum(len(part.get("@")) for part in self._parts)

    def column(self, name: str) -> NDArray[Any]:
        column = self._joined(name)
        return column if self._order is None else column[self._order]

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.column(name)

    @cached_property
    def start(self) -> Positions:
        return self["@"]

    def has(self, name: str) -> NDArray[np.bool_]:
        if any(f"{name}?" in part.columns for part in self._parts):
            return self[f"{name}?"].astype(bool)
        return np.full(len(self), any(name in part.columns for part in self._parts))

    def span(self, name: str) -> tuple[Positions, Positions, NDArray[Any]]:
        """An array field's offsets, sizes in bytes, and bytes in one item."""
        return self[f"{name}@"], self[f"{name}#"], self[f"{name}*"]

    def rows_owning(self, children: Table) -> Positions:
        """For each row of `children`, the row here that it lies in or is placed by."""
        return last_at_or_before(self.start, children["^"])
