"""The small scenes that the fuzzer draws."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from random import Random
from typing import Any, TypeVar

import numpy as np

from radarcodec._scenes.scene import SPANS, Array, Scene

_Option = TypeVar("_Option")
_RAYS = (12, 12, 24, 36, 90, 360)
_GATES = (8, 15, 21, 50, 133, 301, 1000, 1840)
_MOST_CELLS = 40_000


@dataclass
class DrawnScene(Scene):
    """The seed decides everything but the size."""

    seed: int
    sweeps: int
    rays: int
    gates: int
    fields: int
    may_be_irregular: bool = False

    def __post_init__(self) -> None:
        place = self._random("site").randint
        self.site = place(-240, 280) / 4, place(-700, 700) / 4, place(0, 3000)
        since = timedelta(self._random("day").uniform(0, 9000))
        self.start = (datetime(2001, 1, 1, tzinfo=UTC) + since).replace(microsecond=0)
        self.gate_length = self.choose("gate length", [250, 150, 500])
        self.quantities = list(SPANS)[: self.fields]
        self.nyquist_velocity = 26.5

    @classmethod
    def draw(cls, random: Random, may_be_irregular: bool = False) -> DrawnScene:
        gates = random.choice(_GATES)
        rays = random.choice([rays for rays in _RAYS if rays * gates <= _MOST_CELLS])
        sweeps, fields = random.randint(1, 3), random.randint(1, len(SPANS))
        return cls(random.randrange(1 << 16), sweeps, rays, gates, fields, may_be_irregular)

    def smaller(self) -> Iterator[DrawnScene]:
        for name, least in (("rays", 2), ("gates", 2), ("sweeps", 1), ("fields", 1)):
            size = getattr(self, name)
            for new in dict.fromkeys([least, size // 2, size * 3 // 4]):
                if least <= new < size:
                    change: dict[str, Any] = {name: new}
                    yield replace(self, **change)

    def __str__(self) -> str:
        return f"{self.sweeps} x {self.rays} rays of {self.gates} gates, {self.fields} per ray"

    def _random(self, *topic: object) -> Random:
        """Choices on one topic stay the same when the scene shrinks."""
        return Random(repr((self.seed, *topic)))

    def choose(
        self, topic: str, options: Sequence[_Option], irregular: Sequence[_Option] = ()
    ) -> _Option:
        allowed = [*options, *irregular] if self.may_be_irregular else options
        return self._random(topic).choice(allowed)

    def elevation(self, sweep: int) -> float:
        return 0.5 + sweep * self.choose("elevation", [1, 1.5, 4])

    def azimuths(self, sweep: int) -> Array:
        """A full turn from any bearing."""
        first = self._random("azimuth", sweep).randrange(self.rays)
        return np.roll(np.round((np.arange(self.rays) + 0.5) * 360 / self.rays * 8) / 8, -first)

    def echoes(self, sweep: int, quantity: str) -> Array:
        """Bands of echo that cover the quantity's span, NaN between them."""
        random = self._random("echoes", sweep, quantity)
        ray, gate = np.ogrid[: self.rays, : self.gates]
        level = random.random() + ray * random.uniform(0.1, 0.4) + gate * random.uniform(0.2, 0.4)
        level %= 1.25
        low, high = SPANS[quantity]
        return np.where(level < 1, low + (high - low) * level, np.nan)
