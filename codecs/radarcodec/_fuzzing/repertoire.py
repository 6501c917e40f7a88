"""The features that a format's files can have, found by making one file with each."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from fnmatch import fnmatchcase
from random import Random

from radarcodec._scenes.drawn import DrawnScene, at_random
from radarcodec._scenes.features import NO, Feature, slug
from radarcodec.runtime.errors import RadarCodecError, suggest

# These find the features that need two unrelated others.
_RANDOM_SCENES = 30
_SMALLEST = {"rays": 2, "gates": 2}


class Repertoire:
    """`make` makes a file of a scene, and so shows which choices the format asks it for."""

    def __init__(
        self, make: Callable[[DrawnScene], object], left_out: Collection[Feature] = ()
    ) -> None:
        self._make = make
        self.plain = DrawnScene(left_out=left_out)
        self.ways: dict[Feature, list[tuple[Feature, ...]]] = {}
        """Every feature, with each set of others that gets it offered."""
        self.firsts: set[Feature] = set()
        self.hides: dict[Feature, set[Feature]] = {}
        """The features that are no longer offered once it is taken."""
        self._refused: set[Feature] = set()
        self._explore(self._made(self.plain))
        random = Random(0)
        for _ in range(_RANDOM_SCENES):
            chooser = at_random(random)
            scene = self._made(replace(self.plain, chooser=chooser, sizes=_SMALLEST))
            for feature in _offered(scene):
                if feature not in self.ways and feature not in self._refused:
                    self._explore(self._plainest_offering(feature, scene))

    def _made(self, scene: DrawnScene) -> DrawnScene:
        self._make(scene)
        return scene

    def _explore(self, first: DrawnScene) -> None:
        scenes = deque([(first, set[Feature]())])
        while scenes:
            scene, offered_before = scenes.popleft()
            way, offered = tuple(scene.departures), _offered(scene)
            for feature in (own for own in offered if own not in offered_before):
                if feature == scene.offered[feature.topic][0]:
                    self.firsts.add(feature)
                elif feature not in self.ways:
                    other = self._made(self.plain.with_only([*way, feature]))
                    if other.taken.get(feature.topic) != feature:
                        # A rule of the spec forbids it.
                        self._refused.add(feature)
                        continue
                    self.hides[feature] = {*offered} - {*_offered(other)}
                    scenes.append((other, {*offered}))
                self.ways.setdefault(feature, []).append(way)

    def _plainest_offering(self, feature: Feature, scene: DrawnScene) -> DrawnScene:
        for needless in scene.departures:
            plainer = self._made(scene.with_only({*scene.departures} - {needless}))
            scene = plainer if feature in _offered(plainer) else scene
        return self._made(self.plain.with_only(scene.departures))

    @property
    def listed(self) -> list[Feature]:
        """Those that have a name of their own: all but the absence of something."""
        topics: dict[str, list[Feature]] = {}
        for feature in self.ways:
            topics.setdefault(feature.topic, []).append(feature)
        return [f for own in topics.values() for f in own if len(own) > 1 and f.label != NO]

    @property
    def departures(self) -> list[Feature]:
        return [feature for feature in self.ways if feature not in self.firsts]

    def alone(self, feature: Feature) -> tuple[Feature, ...]:
        """The least that a scene must want to have it."""
        return (*self.ways[feature][0], feature)

    def named(self, patterns: Iterable[str]) -> set[Feature]:
        """A topic's name stands for all its options but the first. `*` stands for anything."""
        found: set[Feature] = set()
        for pattern in (word.strip() for words in patterns for word in words.split(",")):
            text = pattern.lower()
            matching = {
                own
                for own in self.listed
                if (fnmatchcase(own.name, text) and ("=" in text or own not in self.firsts))
                or (fnmatchcase(slug(own.topic), text) and own not in self.firsts)
            }
            if not matching:
                names = dict.fromkeys(n for own in self.listed for n in (own.name, slug(own.topic)))
                raise RadarCodecError(f"there is no feature {pattern!r}; {suggest(text, names)}")
            found |= matching
        for topic in {feature.topic for feature in found}:
            if all(own in found for own in self.ways if own.topic == topic):
                raise RadarCodecError(f"every option of {slug(topic)} is left out; keep one")
        return found


def _offered(scene: DrawnScene) -> list[Feature]:
    return [feature for options in scene.offered.values() for feature in options]
