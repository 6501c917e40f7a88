"""The small scenes that the fuzzer draws."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from functools import cached_property
from random import Random
from typing import Any, TypeVar

import numpy as np

from radarcodec._scenes.features import Feature
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SPANS, Array, SceneSweep, span_of
from radarcodec.runtime.errors import RadarCodecError

_Option = TypeVar("_Option")
Taken = Mapping[str, Feature]
Chooser = Callable[[Sequence[Feature], Taken], Feature]
"""Picks among the options of a topic, given what the scene has taken so far."""

# The attribute, its topic, its options and its least.
_SIZES = (
    ("sweeps", "sweep count", (2, 1, 3, 11), 1),
    ("fields", "field count", (2, 1, len(SPANS)), 1),
    ("rays", "ray count", (12, 7, 360), 2),
    ("gates", "gate count", (8, 21, 1200), 2),
)
SIZE_TOPICS = {topic: name for name, topic, _, _ in _SIZES}
# A file has one of these at most, and seldom, because they take long to make.
LARGE = {Feature(topic, str(own[-1]), "") for name, topic, own, _ in _SIZES if name != "fields"}
_STARTS = {
    "an ordinary one": None,
    "seconds before midnight": (2019, 6, 30, 23, 59, 50),
    "seconds before a new year": (2020, 12, 31, 23, 59, 35),
    "on a leap day": (2024, 2, 29, 12, 30, 0),
    "before 2000": (1995, 7, 4, 9, 5, 7),
}


def plainest(options: Sequence[Feature], taken: Taken) -> Feature:
    return options[0]


def at_random(random: Random, share: float = 0.5) -> Chooser:
    """About this `share` of the topics depart from their first option."""

    def choose(options: Sequence[Feature], taken: Taken) -> Feature:
        # Hypothesis shrinks its random numbers toward zero.
        if len(options) == 1 or random.random() <= 1 - share:
            return options[0]
        feature = random.choice(options[1:])
        is_passed_over = feature.is_doubtful or (feature in LARGE and random.random() < 0.75)
        return options[0] if is_passed_over else feature

    return choose


@dataclass(eq=False)
class DrawnScene(Scene):
    """It takes the `wanted` features where they are offered, and asks `chooser` elsewhere.

    The seed decides only numbers that should make no difference. `sizes` overrule the chosen ones.
    """

    wanted: Collection[Feature] = ()
    chooser: Chooser = plainest
    seed: int = 0
    sizes: Mapping[str, int] = field(default_factory=dict)
    left_out: Collection[Feature] = ()
    may_be_irregular: bool = False

    @classmethod
    def sized(cls, sweeps: int, rays: int, gates: int, fields: int, **rest: Any) -> DrawnScene:
        return cls(sizes={"sweeps": sweeps, "rays": rays, "gates": gates, "fields": fields}, **rest)

    def __post_init__(self) -> None:
        self.offered: dict[str, Sequence[Feature]] = {}
        self.taken: dict[str, Feature] = {}

    def _among(self, options: Mapping[Feature, _Option]) -> _Option:
        topic = next(iter(options)).topic
        if topic not in self.taken:
            allowed = [own for own in options if self.may_be_irregular or not own.is_irregular]
            # Where all are left out, the file can only be made as it is.
            allowed = [own for own in allowed if own not in self.left_out] or allowed[:1]
            wanted = next((own for own in allowed if own in self.wanted), None)
            self.offered[topic] = allowed
            self.taken[topic] = wanted or self.chooser(allowed, self.taken)
        if self.taken[topic] not in options:
            raise RadarCodecError(f"the topic {topic!r} is offered twice, with other options")
        return options[self.taken[topic]]

    @property
    def is_irregular(self) -> bool:
        return any(feature.is_irregular for feature in self.taken.values())

    @property
    def departures(self) -> list[Feature]:
        """The features that were taken in the place of a topic's first."""
        return [own for topic, own in self.taken.items() if own != self.offered[topic][0]]

    def with_only(self, features: Collection[Feature]) -> DrawnScene:
        return replace(self, wanted=features, chooser=plainest)

    def smaller(self) -> Iterator[DrawnScene]:
        """With the same features. A size that is itself one of them stays."""
        departures = self.departures
        for name, topic, _, least in _SIZES:
            if topic not in self.taken or self.taken[topic] in departures:
                continue
            size = self._sizes[name]
            for new in dict.fromkeys([least, size // 2, size * 3 // 4]):
                if least <= new < size:
                    yield replace(self.with_only(departures), sizes={**self.sizes, name: new})

    def __str__(self) -> str:
        if "_sizes" not in vars(self):
            return ""
        return "{sweeps} x {rays} rays of {gates} gates, {fields} per ray".format(**self._sizes)

    @cached_property
    def _sizes(self) -> dict[str, int]:
        sizes: dict[str, int] = {}
        for name, topic, options, _ in _SIZES:
            is_large = name != "fields" and not LARGE.isdisjoint(self.taken.values())
            fitting = options[:1] if name in self.sizes else options[:-1] if is_large else options
            chosen = self.choose(topic, fitting)
            sizes[name] = self.sizes.get(name, chosen)
        return sizes

    sweeps = property(lambda self: self._sizes["sweeps"])
    rays = property(lambda self: self._sizes["rays"])
    gates = property(lambda self: self._sizes["gates"])
    quantities = property(lambda self: list(SPANS)[: self._sizes["fields"]])
    _nyquist_velocity = 26.5

    def site(self, below_sea: bool = True) -> tuple[float, float, int]:
        place = self._random("site").randrange
        latitude, longitude = place(641, 4480, 2) / 64, place(5825, 11200, 2) / 64
        is_south = self.has("south", "the site is south of the equator")
        is_west = self.has("west", "the site is west of Greenwich")
        if self.has("near-zero", "the latitude and longitude are within a degree of zero"):
            latitude, longitude = latitude % 1, longitude % 1
        is_low = below_sea and self.has("below-sea-level", "the antenna is below sea level")
        altitude = -place(5, 30) if is_low else place(300, 3000)
        return (-1) ** is_south * latitude, (-1) ** is_west * longitude, altitude

    @cached_property
    def start(self) -> datetime:  # type: ignore[override]
        if parts := self.choose("start time", _STARTS):
            return datetime(*parts, tzinfo=UTC)
        number = self._random("start").randrange
        since = timedelta(number(8000), hours=number(1, 23), seconds=number(61, 3000))
        return datetime(2001, 1, 1, tzinfo=UTC) + since

    def _random(self, *topic: object) -> Random:
        """Numbers on one topic stay the same when the scene shrinks."""
        return Random(repr((self.seed, *topic)))

    def _elevation(self, step: int) -> float:
        return 0.5 + step * 1.5

    def _echoes(self, sweep: SceneSweep, quantity: str) -> Array:
        """Bands of echo that cover the quantity's span, NaN between them."""
        random = self._random("echoes", sweep.index, quantity)
        ray, gate = np.ogrid[: sweep.rays, : sweep.gates]
        level = random.random() + ray * random.uniform(0.1, 0.4) + gate * random.uniform(0.2, 0.4)
        level %= 1.25
        if self.has("clear-air", "whole rays, and long runs of gates, have no echo"):
            level[(ray % 3 == 0) | (gate > sweep.gates * (ray % 4 + 1) // 4)] = 1
        low, high = span_of(quantity)
        return np.where(level < 1, low + (high - low) * level, np.nan)
