"""The volume level: sweeps, rays and fields with physical meaning, the same for all formats."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import suggest


@dataclass(frozen=True, kw_only=True)
class Packing:
    """How a field's `raw` gives its values: code * gain + offset, unless the code is special."""

    gain: float = 1.0
    offset: float = 0.0
    special: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """The codes that stand for no value, by reason."""
    unsigned: bool = False
    """Signed codes stand for the unsigned ones with the same bits, as with netCDF's _Unsigned."""


class Field(ABC):
    """One quantity of one sweep. Arrays are shaped (rays, gates) and read when first asked for."""

    name: str
    """The field's key: the file's own name for it."""
    quantity: str | None
    """The ODIM name of what it measures."""
    units: str | None

    @property
    @abstractmethod
    def range(self) -> NDArray[np.float64]:
        """Metres to the gate centres: (gates,), or (rays, gates) if the rays differ in them."""

    @property
    @abstractmethod
    def raw(self) -> NDArray[Any]:
        """The stored codes. Writable only when writing to it edits the document."""

    @property
    def shape(self) -> tuple[int, ...]:
        """(rays, gates)."""
        return self.raw.shape[:2]

    @property
    def packing(self) -> Packing | None:
        """None unless one linear rule turns all of `raw` into `values()`: it may vary by ray."""
        return None

    @abstractmethod
    def values(self) -> NDArray[Any]:
        """A new array of physical values, NaN where there is none."""

    @abstractmethod
    def missing(self) -> dict[str, NDArray[np.bool_]]:
        """Why gates have no value: one mask for each reason that the format can give.

        `below_threshold`, `range_folded` and `not_scanned` mean the same in every format.
        """

    def __repr__(self) -> str:
        return f"<Field {self.name} {self.shape} {self.units or ''}".rstrip() + ">"


class Fields(dict[str, Field]):
    """A sweep's fields by name, which on a miss says what there is."""

    def __missing__(self, key: str) -> Field:
        raise KeyError(f"no field {key!r} in this sweep; {suggest(key, self)}")


@dataclass(eq=False, repr=False, kw_only=True)
class Sweep:
    """Rays in the file's order. Angles are degrees; times are UTC, NaT where a file has none."""

    mode: str
    """A CfRadial sweep mode: azimuth_surveillance, sector, rhi, vertical_pointing and so on."""
    fixed_angle: float
    azimuth: NDArray[np.float64]
    elevation: NDArray[np.float64]
    time: NDArray[np.datetime64]
    fields: Mapping[str, Field]
    metadata: dict[str, Any] = field(default_factory=dict)
    """What else the file says, under CfRadial's names and in its units; some of it per ray."""

    def __repr__(self) -> str:
        names = " ".join(self.fields) if isinstance(self.fields, dict) else "..."
        return f"<Sweep {self.mode} {self.fixed_angle:g} deg, {len(self.azimuth)} rays: {names}>"


@dataclass(eq=False, repr=False, kw_only=True)
class Volume:
    """Sweeps in the file's order. A position that the file does not give is None."""

    latitude: float | None
    longitude: float | None
    altitude: float | None
    """Metres from sea level to the antenna."""
    sweeps: Sequence[Sweep]
    metadata: dict[str, Any] = field(default_factory=dict)
    """What else the file says, under CfRadial's names and in its units."""

    def __repr__(self) -> str:
        place = f"{self.latitude}, {self.longitude}, {self.altitude} m"
        return f"<Volume at {place}: {len(self.sweeps)} sweeps>"
