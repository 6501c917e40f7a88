"""What a format's maker of samples is given."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from radarcodec._scenes.expected import Sample as Sample
from radarcodec._scenes.features import Feature, Options, features_of, yes_or_no
from radarcodec._scenes.scanning import PPI, Scanning
from radarcodec._scenes.scanning import SECONDS_PER_SWEEP as SECONDS_PER_SWEEP
from radarcodec._scenes.sweeps import SPANS as SPANS
from radarcodec._scenes.sweeps import Array, SceneSweep
from radarcodec._scenes.sweeps import round_step as round_step

_Option = TypeVar("_Option")

FREQUENCIES, BEAM_WIDTH = (2.8e9, 5.6e9), 0.95


class Scene(ABC):
    """A made-up volume scan: the storm of `radarcodec sample`, or one that the fuzzer drew."""

    sweeps: int
    rays: int
    gates: int
    quantities: Sequence[str]
    """By their ODIM names."""
    start: datetime
    _nyquist_velocity: float

    @abstractmethod
    def site(self, below_sea: bool = True) -> tuple[float, float, int]:
        """Latitude and longitude in sixty-fourths of a degree, and altitude in whole metres.

        `below_sea` says whether the format allows a negative altitude.
        """

    @overload
    def choose(
        self, topic: str, options: Mapping[str, _Option], irregular: Options[_Option] = ()
    ) -> _Option: ...

    @overload
    def choose(
        self, topic: str, options: Iterable[_Option], irregular: Options[_Option] = ()
    ) -> _Option: ...

    def choose(
        self, topic: str, options: Options[_Option], irregular: Options[_Option] = ()
    ) -> _Option:
        """One of the ways that the format allows; the same whenever `topic` is the same.

        The storm takes the first. Reports say "the TOPIC is OPTION", so give options that are
        not plain words or numbers as a mapping from their names. The `irregular` ways are met in
        real files but are against the standard, so a file that takes one is only broken.
        """
        return self._among(features_of(topic, options) | features_of(topic, irregular, True))

    def has(self, name: str, words: str, irregular: bool = False) -> bool:
        """Whether the file has something that the storm lacks. `words` follow "misread when"."""
        return self._among(yes_or_no(name, words, irregular))

    def scan(
        self,
        *variations: str,
        modes: Sequence[str] = (PPI,),
        gate_lengths: Sequence[float] = (250, 150, 500),
    ) -> list[SceneSweep]:
        """The sweeps. They are regular and alike, but for the `variations` that are named."""
        return Scanning(self, variations, modes, gate_lengths).sweeps()

    @abstractmethod
    def _among(self, options: Mapping[Feature, _Option]) -> _Option: ...

    @abstractmethod
    def _elevation(self, step: int) -> float: ...

    @abstractmethod
    def _echoes(self, sweep: SceneSweep, quantity: str) -> Array: ...

    # OLD: goes when every maker uses `scan`.
    @property
    def nyquist_velocity(self) -> float:
        return self._nyquist_velocity

    @property
    def gate_length(self) -> int:
        return self.choose("gate length", (250, 150, 500))

    def elevation(self, sweep: int) -> float:
        return self._elevation(sweep)

    def azimuths(self, sweep: int) -> Array:
        return (np.arange(self.rays, dtype=np.float64) + 0.5) * 360 / self.rays

    def echoes(self, sweep: int, quantity: str) -> Array:
        return Scanning(self, (), (PPI,), (250, 150, 500))._sweep(sweep).echoes(quantity)

    def time(self, sweep: int, ray: int = 0) -> datetime:
        elapsed = (sweep * self.rays + ray) * SECONDS_PER_SWEEP * 1_000_000 // self.rays
        return self.start + timedelta(microseconds=elapsed)

    def ranges(self) -> Array:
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
        codes = np.round((self.echoes(sweep, quantity) - offset) / gain)
        kind: np.dtype[Any] = np.dtype(dtype)
        if kind.kind in "iu":
            codes = np.clip(codes, np.iinfo(kind).min, np.iinfo(kind).max)
        return np.where(np.isnan(codes), empty, codes).astype(kind), codes * gain + offset

    def expected_geometry(self) -> dict[str, NDArray[Any]]:
        names = ("latitude", "longitude", "altitude")
        values = dict(zip(names, map(np.array, self.site()), strict=True))
        for sweep in range(self.sweeps):
            values[f"sweep_{sweep}/azimuth"] = self.azimuths(sweep)
            values[f"sweep_{sweep}/elevation"] = np.full(self.rays, self.elevation(sweep))
        return values

    def expected_field(self, sweep: int, name: str, values: Array) -> dict[str, NDArray[Any]]:
        return {f"sweep_{sweep}/{name}": values, f"sweep_{sweep}/{name}/range": self.ranges()}


def unmeasured_gates(scene: Scene) -> NDArray[np.bool_]:
    is_mixed = scene.choose("unmeasured gates", [False, True, True, True])
    return np.asarray((np.arange(scene.gates) % 3 == 2) & is_mixed)
