"""A small volume scan, from which each format's module writes a realistic file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The span of each quantity's values.
SPANS = {
    "DBZH": (-10.0, 70.0),
    "VRADH": (-26.0, 26.0),
    "WRADH": (0.0, 12.0),
    "ZDR": (-3.0, 6.0),
    "RHOHV": (0.2, 1.0),
    "PHIDP": (0.0, 180.0),
}
NYQUIST = 26.5
SECONDS_PER_SWEEP = 20

_RAYS = (12, 12, 24, 36, 90, 360)
_GATES = (8, 15, 21, 50, 133, 301, 1000, 1840)
_MOST_CELLS = 40_000


@dataclass(frozen=True)
class Scan:
    """The seed decides everything but the size."""

    seed: int
    sweeps: int
    rays: int
    gates: int
    fields: int

    @classmethod
    def draw(cls, random: Random) -> Scan:
        gates = random.choice(_GATES)
        rays = random.choice([rays for rays in _RAYS if rays * gates <= _MOST_CELLS])
        sweeps, fields = random.randint(1, 3), random.randint(1, len(SPANS))
        return cls(random.randrange(1 << 16), sweeps, rays, gates, fields)

    def smaller(self) -> Iterator[Scan]:
        for name, least in (("rays", 2), ("gates", 2), ("sweeps", 1), ("fields", 1)):
            size = getattr(self, name)
            for new in dict.fromkeys([least, size // 2, size * 3 // 4]):
                if least <= new < size:
                    yield replace(self, **{name: new})

    def __str__(self) -> str:
        return f"{self.sweeps} x {self.rays} rays of {self.gates} gates, {self.fields} per ray"

    def random(self, *topic: object) -> Random:
        """Choices on one topic stay the same when the scan shrinks."""
        return Random(repr((self.seed, *topic)))

    @property
    def site(self) -> tuple[float, float, int]:
        """Latitude, longitude and altitude, in steps that every format holds exactly."""
        random = self.random("site")
        return random.randint(-240, 280) / 4, random.randint(-700, 700) / 4, random.randint(0, 3000)

    @property
    def gate_length(self) -> int:
        return self.random("gate length").choice([250, 150, 500])

    @property
    def quantities(self) -> list[str]:
        return list(SPANS)[: self.fields]

    def elevation(self, sweep: int) -> float:
        return 0.5 + sweep * self.random("elevation").choice([1, 1.5, 4])

    def azimuths(self, sweep: int) -> NDArray[np.float64]:
        """A full turn from any bearing."""
        first = self.random("azimuth", sweep).randrange(self.rays)
        return np.roll(np.round((np.arange(self.rays) + 0.5) * 360 / self.rays * 8) / 8, -first)

    def time(self, sweep: int, ray: int = 0) -> datetime:
        start = datetime(2001, 1, 1, tzinfo=UTC) + timedelta(self.random("day").uniform(0, 9000))
        elapsed = SECONDS_PER_SWEEP * (sweep + ray / self.rays)
        return start.replace(microsecond=0) + timedelta(seconds=elapsed)

    def echoes(self, sweep: int, quantity: str) -> NDArray[np.float64]:
        """Bands of echo that cover the quantity's span, NaN between them."""
        random = self.random("echoes", sweep, quantity)
        ray, gate = np.ogrid[: self.rays, : self.gates]
        level = random.random() + ray * random.uniform(0.1, 0.4) + gate * random.uniform(0.2, 0.4)
        level %= 1.25
        low, high = SPANS[quantity]
        return np.where(level < 1, low + (high - low) * level, np.nan)

    def packed(
        self, sweep: int, quantity: str, step: float, zero: float, dtype: Any, blank: Any
    ) -> tuple[NDArray[Any], NDArray[np.float64]]:
        """The echoes as codes, of which `blank` is none; and the values that those stand for."""
        codes = np.round((self.echoes(sweep, quantity) - zero) / step)
        return np.where(np.isnan(codes), blank, codes).astype(dtype), codes * step + zero

    def geometry(self) -> dict[str, NDArray[Any]]:
        """The expected values that do not depend on the fields."""
        values = dict(
            zip(("latitude", "longitude", "altitude"), map(np.array, self.site), strict=True)
        )
        for sweep in range(self.sweeps):
            values[f"sweep_{sweep}/azimuth"] = self.azimuths(sweep)
            values[f"sweep_{sweep}/elevation"] = np.full(self.rays, self.elevation(sweep))
        return values

    def field(self, sweep: int, name: str, values: NDArray[Any]) -> dict[str, NDArray[Any]]:
        """The expected values of one field."""
        centres = (np.arange(values.shape[1]) + 0.5) * self.gate_length
        return {f"sweep_{sweep}/{name}": values, f"sweep_{sweep}/{name}/range": centres}
