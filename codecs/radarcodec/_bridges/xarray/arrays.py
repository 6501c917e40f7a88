"""A field as the array that xarray reads when it is used."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray
from xarray.backends import BackendArray
from xarray.core import indexing

from radarcodec._bridges.xarray import reasons
from radarcodec._bridges.xarray.files import HeldVolume, VolumeFile
from radarcodec._bridges.xarray.memory import EmptyGates, SweepMemory
from radarcodec._bridges.xarray.reindexing import NO_RAY
from radarcodec._volume import Field


@dataclass(eq=False, kw_only=True)
class FieldArray(BackendArray):
    """One field, with its rays in `order` and its gates from column `first` of a padded array."""

    file: VolumeFile | HeldVolume
    memory: SweepMemory = field(repr=False)
    sweep: int
    name: str
    key: str
    """Its name in the dataset."""
    order: NDArray[np.intp] = field(repr=False)
    range: NDArray[np.float64] = field(repr=False)
    """Of the padded array, with the rays in the file's order."""
    first: int
    shape: tuple[int, ...]
    """Rays by gates, after an axis of length 1 if there is a volume time."""
    dtype: np.dtype[Any]
    as_codes: bool
    padding: Any

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.OUTER
        return indexing.explicit_indexing_adapter(key, self.shape, support, self._read)

    def _read(self, key: tuple[Any, ...]) -> NDArray[Any]:
        if len(key) == 3:
            return np.asarray(self._read(key[1:])[None][key[0]])
        rays, gates = key
        order = np.atleast_1d(self.order[rays])
        rows = self._padded(self._whole()[order], self.padding)
        if (gaps := order == NO_RAY).any():
            rows[gaps] = self.padding
        picked = rows[:, gates]
        return np.asarray(picked if np.ndim(self.order[rays]) else picked[0], self.dtype)

    def _padded(self, rows: NDArray[Any], padding: Any) -> NDArray[Any]:
        after = self.shape[-1] - self.first - rows.shape[1]
        if not (self.first or after):
            return rows
        return np.pad(rows, [(0, 0), (self.first, after)], constant_values=padding)

    def _whole(self) -> NDArray[Any]:
        """A field is decoded whole, so the last one is kept for its other chunks."""
        with self.file.using() as opened:
            wanted = (self.sweep, self.name, self.as_codes)
            is_forgotten = not self.as_codes and self.key not in self.memory.empty_gates
            if opened.last is None or opened.last[0] != wanted or is_forgotten:
                opened.check_unchanged()
                self.memory.file.learn_from(opened.volume)
                source = opened.volume.sweeps[self.sweep].fields[self.name]
                whole = (
                    source._stored().astype(self.dtype) if self.as_codes else self._decoded(source)
                )
                opened.last = (wanted, whole)
            return opened.last[1]

    def _decoded(self, source: Field) -> NDArray[Any]:
        values = source.values()
        masks = reasons.one_each({why: own for why, own in source.missing().items() if own.any()})
        reasons.mark(values, masks)
        if values.shape[1] != self.shape[-1]:
            masks.setdefault("not_scanned", np.zeros(values.shape, bool))
            masks = {why: self._padded(own, why == "not_scanned") for why, own in masks.items()}
        self.memory.empty_gates[self.key] = EmptyGates.of(source.quantity, self.range, masks)
        return values
