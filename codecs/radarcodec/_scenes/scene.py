"""What a format's maker of samples is given."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import TypeVar, overload

from radarcodec._scenes.features import Feature, Options, features_of, yes_or_no
from radarcodec._scenes.scanning import PPI, Scanning
from radarcodec._scenes.sweeps import Array, SceneSweep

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
        return self._among(yes_or_no(name, words, is_irregular=irregular))

    def _has_doubtful(self, name: str, words: str) -> bool:
        """For what the standard gives a meaning, without making clear that it allows it."""
        return self._among(yes_or_no(name, words, is_doubtful=True))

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
