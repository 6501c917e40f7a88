"""What the engine remembers of a file, so that `rc.write` can restore what xarray let go.

`where` and arithmetic drop a field's encoding but keep that of its coordinates, so the memory
is found there. It holds no open file and no values, and is never saved.
"""

from __future__ import annotations

import pickle
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.xarray.grids import SAME_METRES
from radarcodec._bridges.xarray.reasons import Masks
from radarcodec._volume import Volume
from radarcodec._volume.origin import Origin
from radarcodec._volume.returned import Outline
from radarcodec.runtime.findings import Finding


class Shared:
    """Copies of a dataset have one memory, which grows when any of them reads a field."""

    def __deepcopy__(self, memo: object) -> Self:
        return self


class Rays(NamedTuple):
    azimuth: NDArray[np.float64]
    elevation: NDArray[np.float64]
    time: NDArray[np.datetime64]

    def identities(self) -> list[tuple[int, ...]]:
        """Bits, under which an unknown angle or time equals itself."""
        angles = (np.asarray(own, np.float64) for own in (self.azimuth, self.elevation))
        columns = (*angles, np.asarray(self.time, "datetime64[us]"))
        return list(zip(*(column.view(np.int64).tolist() for column in columns), strict=True))


@dataclass(frozen=True, eq=False)
class EmptyGates:
    """A field's gates without a value, at one bit for each gate and each reason that occurs."""

    quantity: str | None
    range: NDArray[np.float64]
    bits: dict[str, NDArray[np.uint8]]

    @classmethod
    def of(cls, quantity: str | None, centres: NDArray[np.float64], masks: Masks) -> Self:
        return cls(quantity, centres, {why: np.packbits(own, 1) for why, own in masks.items()})

    def at(
        self, rows: NDArray[np.intp], centres: NDArray[np.float64]
    ) -> tuple[Masks, NDArray[np.bool_]]:
        """The reasons at these rays and ranges, and which of those gates the field has."""
        if self.range.ndim == centres.ndim == 1:
            columns = np.tile(_columns(self.range, centres), (len(rows), 1))
        else:
            own = self.range[rows] if self.range.ndim == 2 else [self.range] * len(rows)
            wanted = np.broadcast_to(centres, (len(rows), centres.shape[-1]))
            pairs = zip(own, wanted, strict=True)
            columns = np.array([_columns(*pair) for pair in pairs], np.intp).reshape(wanted.shape)
        is_known = (rows >= 0)[:, None] & (columns >= 0)
        return {
            reason: np.unpackbits(bits, 1).view(bool)[rows[:, None], columns] & is_known
            for reason, bits in self.bits.items()
        }, is_known


def _columns(own: NDArray[np.float64], wanted: NDArray[np.float64]) -> NDArray[np.intp]:
    """Where each wanted range is among a field's own; -1 unless it is there just once."""
    order = np.argsort(own)
    first, after = (np.searchsorted(own[order], wanted + side * SAME_METRES) for side in (-1, 1))
    return np.where(after - first == 1, np.append(order, -1)[first], -1)


class RememberedOrigin(Origin):
    """Without its document. Validating would take too long, so no validity is claimed."""

    def __init__(self, origin: Origin) -> None:
        parts = ("format", "standard", "damage", "data_left_behind", "metadata_left_behind")
        vars(self).update({name: getattr(origin, name) for name in parts}, is_valid=False)


@dataclass(eq=False)
class FileMemory(Shared):
    findings: list[Finding]
    """The reader's doubts."""
    caveats: dict[str, Any]
    """Metadata of the root without which a lone sweep would be misunderstood."""
    reopening: bytes | None
    """A named file, pickled, in case none of its fields is read in this process."""
    read_with: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    keys: Collection[str] = ()
    """Of the metadata that was handed out."""
    in_datatree: list[Outline] = field(default_factory=list)
    """The sweeps that were handed out together."""
    _origins: list[Origin] | None = None

    @property
    def needs_reading(self) -> bool:
        return self._origins is None and self.reopening is None

    def learn_from(self, volume: Volume) -> None:
        """What the file holds beyond its volume, which opening does not wait for."""
        if self._origins is None:
            self._origins = list(map(RememberedOrigin, volume._origins))

    def origins(self) -> list[Origin]:
        if self._origins is None and self.reopening is not None:
            with pickle.loads(self.reopening).using() as opened:
                self.learn_from(opened.volume)
        return self._origins or []


@dataclass(eq=False)
class SweepMemory(Shared):
    file: FileMemory
    rays: Rays
    """In the file's order, as the rows of `empty_gates` and `described` are."""
    findings: list[Finding]
    outline: Outline | None = None
    described: dict[str, Any] = field(default_factory=dict)
    """The value of each variable that is no field."""
    fields: set[str] = field(default_factory=set)
    empty_gates: dict[str, EmptyGates] = field(default_factory=dict)
    """Of the fields that have been read."""

    def rows_of(self, rays: Rays) -> NDArray[np.intp]:
        return rows_among(self.rays, rays)


def rows_among(known: Rays, rays: Rays) -> NDArray[np.intp]:
    """The row of each ray; -1 unless its angles and time are those of just one."""
    own = known.identities()
    counts = Counter(own)
    rows = {identity: row for row, identity in enumerate(own) if counts[identity] == 1}
    return np.array([rows.get(identity, -1) for identity in rays.identities()], np.intp)


class SourceName(Shared, str):
    """The file's name, as `encoding["source"]`. Under any other key, netCDF would refuse it."""

    sweep: SweepMemory
    field: str | None
    codes: Mapping[str, Any]
    """The field's code for each reason."""

    def __bool__(self) -> bool:
        """Bytes, streams and volumes have no name, but they have a memory."""
        return True


def encoding_for(
    name: str, sweep: SweepMemory, field: str | None = None, codes: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    source = SourceName(name)
    source.sweep, source.field, source.codes = sweep, field, codes or {}
    return {"source": source}


def source_in(variables: Iterable[xr.Variable]) -> SourceName | None:
    sources = (variable.encoding.get("source") for variable in variables)
    return next((source for source in sources if isinstance(source, SourceName)), None)
