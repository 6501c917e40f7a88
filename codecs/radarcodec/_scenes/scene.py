"""What a format's maker of samples is given, and what it returns."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

Array = NDArray[np.float64]
_Option = TypeVar("_Option")

# The values that a packing of each quantity must hold.
SPANS = {
    "DBZH": (-10.0, 70.0),
    "VRADH": (-26.0, 26.0),
    "WRADH": (0.0, 12.0),
    "ZDR": (-3.0, 6.0),
    "RHOHV": (0.2, 1.0),
    "PHIDP": (0.0, 180.0),
}
SECONDS_PER_SWEEP = 20
FREQUENCIES, BEAM_WIDTH = (2.8e9, 5.6e9), 0.95


def round_step(quantity: str) -> float:
    """A step with which signed 16-bit codes hold the quantity, and need no offset."""
    return {"RHOHV": 1e-4, "PHIDP": 0.02}.get(quantity, 0.01)


@dataclass(frozen=True, eq=False)
class Sample:
    """A scene as a file of one format."""

    root: Any
    values: Mapping[str, NDArray[Any]]
    """What a reader must find in the file. They come from the scene, never from a reader."""
    options: Mapping[str, Any] = field(default_factory=dict)
    """What `radarcodec.new` needs beside the root."""
    conforms: bool = True
    """False if the file departs from the standard, so that a decoder may refuse it."""


class Scene(ABC):
    """A volume of PPI sweeps: the storm of `radarcodec sample`, or one that the fuzzer drew."""

    sweeps: int
    rays: int
    gates: int
    gate_length: int
    """In metres. The first gate begins at the radar."""
    quantities: Sequence[str]
    """By their ODIM names."""
    site: tuple[float, float, int]
    """Latitude and longitude in quarters of a degree, and altitude in whole metres."""
    start: datetime
    nyquist_velocity: float

    @abstractmethod
    def choose(
        self, topic: str, options: Sequence[_Option], irregular: Sequence[_Option] = ()
    ) -> _Option:
        """One of the ways that the format allows; the same whenever `topic` is the same.

        The storm takes the first. The `irregular` ways are met in real files but are against the
        standard, and are never taken when a conforming file is wanted.
        """

    @abstractmethod
    def elevation(self, sweep: int) -> float:
        """In degrees."""

    @abstractmethod
    def azimuths(self, sweep: int) -> Array:
        """In degrees, in the order of scanning."""

    @abstractmethod
    def echoes(self, sweep: int, quantity: str) -> Array:
        """Values by ray and gate, NaN where there is none."""

    def time(self, sweep: int, ray: int = 0) -> datetime:
        """When the ray begins."""
        elapsed = (sweep * self.rays + ray) * SECONDS_PER_SWEEP * 1_000_000 // self.rays
        return self.start + timedelta(microseconds=elapsed)

    def ranges(self) -> Array:
        """Metres to the centre of each gate."""
        return (np.arange(self.gates, dtype=np.float64) + 0.5) * self.gate_length

    def packed(
        self,
        sweep: int,
        quantity: str,
        gain: float,
        offset: float,
        dtype: DTypeLike,
        empty: ArrayLike,
    ) -> tuple[NDArray[Any], Array]:
        """The echoes as codes, `empty` where there is none; and `codes * gain + offset`, or NaN."""
        codes = np.round((self.echoes(sweep, quantity) - offset) / gain)
        kind: np.dtype[Any] = np.dtype(dtype)
        if kind.kind in "iu":
            codes = np.clip(codes, np.iinfo(kind).min, np.iinfo(kind).max)
        return np.where(np.isnan(codes), empty, codes).astype(kind), codes * gain + offset

    def expected_geometry(self) -> dict[str, NDArray[Any]]:
        """The site and the angles, as `Sample.values`."""
        names = ("latitude", "longitude", "altitude")
        values = dict(zip(names, map(np.array, self.site), strict=True))
        for sweep in range(self.sweeps):
            values[f"sweep_{sweep}/azimuth"] = self.azimuths(sweep)
            values[f"sweep_{sweep}/elevation"] = np.full(self.rays, self.elevation(sweep))
        return values

    def expected_field(self, sweep: int, name: str, values: Array) -> dict[str, NDArray[Any]]:
        """A field and its ranges, as `Sample.values`."""
        return {f"sweep_{sweep}/{name}": values, f"sweep_{sweep}/{name}/range": self.ranges()}


def unmeasured_gates(scene: Scene) -> NDArray[np.bool_]:
    """Where an empty gate was not measured, for formats that tell this from a lack of echo."""
    is_mixed = scene.choose("unmeasured gates", [False, True, True, True])
    return np.asarray((np.arange(scene.gates) % 3 == 2) & is_mixed)
