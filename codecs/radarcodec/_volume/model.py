"""Volume, Sweep and Field."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume.origin import Origin
from radarcodec._volume.settings import Settings
from radarcodec.runtime.errors import RadarCodecError, suggest

if TYPE_CHECKING:
    from radarcodec._volume.quantities import Identity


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
    _identity: Identity | None = None
    """The evidence for `quantity`, in formats that leave it to be worked out."""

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

    @property
    def _dtypes(self) -> tuple[np.dtype[Any], np.dtype[Any]]:
        """The types of `raw`, in native order, and of `values()`. Formats know them unread."""
        return self.raw.dtype.newbyteorder("="), self.values().dtype

    @abstractmethod
    def values(self) -> NDArray[Any]:
        """A new array of physical values, NaN where there is none."""

    @abstractmethod
    def missing(self) -> dict[str, NDArray[np.bool_]]:
        """Why gates have no value: one mask for each reason that the format can give.

        `below_threshold`, `range_folded` and `not_scanned` mean the same in every format.
        """

    @cached_property
    def quality(self) -> tuple[str, ...]:
        """The keys of the sweep's fields that qualify this one."""
        return ()

    def flags(self) -> dict[str, NDArray[np.bool_]]:
        """A mask for each flag value or bit that the file declares, by its meaning."""
        return {}

    @property
    def legend(self) -> list[tuple[Any, ...]] | None:
        """The rows of the file's table of classes, if it has one."""
        return None

    def set_raw(self, codes: ArrayLike) -> None:
        """Write codes into the document, also where `raw` is a padded copy."""
        if not self.raw.flags.writeable:
            raise RadarCodecError("its codes can only be edited through doc.root", path=self.name)
        self.raw[...] = fitted_codes(self, codes)

    def __setattr__(self, name: str, value: object) -> None:
        # `field.raw += 1` assigns the array that it has just changed.
        if name == "range" or (name == "raw" and value is not self.raw):
            raise AttributeError(f"{name} cannot be replaced; use set_raw, or edit doc.root")
        if name != "raw":
            super().__setattr__(name, value)

    def _stored(self) -> NDArray[Any]:
        """`raw` to look at, which the document need not keep in memory."""
        return self.raw

    def _padding(self) -> NDArray[np.bool_] | None:
        """The gates that only fill `raw` out, where their code does not tell them from others."""
        return None

    def _details(self) -> dict[str, Any]:
        """What else the file says of it, as CfRadial's attributes, for a conversion to carry."""
        return {}

    def __repr__(self) -> str:
        return f"<Field {self.name} {self.shape} {self.units or ''}".rstrip() + ">"


def fitted_codes(field: Field, codes: ArrayLike) -> NDArray[Any]:
    """The codes in the shape and type of the field's own, if that changes none of them."""
    given, raw = np.asarray(codes), field.raw
    if given.dtype.kind not in "iuf" or given.shape not in (raw.shape, ()):
        found = f"{given.dtype.name}{list(given.shape)}"
        raise RadarCodecError(
            path=field.name, expected=f"codes shaped {list(raw.shape)}", found=found
        )
    with np.errstate(all="ignore"):
        fitted = given.astype(raw.dtype)
    if raw.dtype.kind != "f" and (lost := fitted != given).any():
        expected = f"codes that fit {raw.dtype.name}"
        raise RadarCodecError(path=field.name, expected=expected, found=str(given[lost].flat[0]))
    return np.broadcast_to(fitted, raw.shape)


class Fields(dict[str, Field]):
    """A sweep's fields by name, which on a miss says what there is."""

    def __missing__(self, key: str) -> Field:
        raise KeyError(f"no field {key!r} in this sweep; {suggest(key, self)}")


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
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
    _settings: Settings = field(default_factory=Settings)

    def __post_init__(self) -> None:
        # These are copies, so a write to them would never reach the file.
        for name in ("azimuth", "elevation", "time"):
            fixed = np.asarray(getattr(self, name)).view()
            fixed.flags.writeable = False
            object.__setattr__(self, name, fixed)

    def __repr__(self) -> str:
        names = " ".join(self.fields) if isinstance(self.fields, dict) else "..."
        return f"<Sweep {self.mode} {self.fixed_angle:g} deg, {len(self.azimuth)} rays: {names}>"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Volume:
    """Sweeps in the file's order. A position that the file does not give is None."""

    latitude: float | None
    longitude: float | None
    altitude: float | None
    """Metres from sea level to the antenna."""
    sweeps: Sequence[Sweep]
    metadata: dict[str, Any] = field(default_factory=dict)
    """What else the file says, under CfRadial's names and in its units."""
    _settings: Settings = field(default_factory=Settings)
    _origins: tuple[Origin, ...] = ()

    def __repr__(self) -> str:
        place = f"{self.latitude}, {self.longitude}, {self.altitude} m"
        return f"<Volume at {place}: {len(self.sweeps)} sweeps>"
