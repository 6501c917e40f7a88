"""The order of conforming files: the plainest, every pair of features, each alone, then any."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, product
from random import Random

from radarcodec._fuzzing.case import Original
from radarcodec._fuzzing.originals import from_scene, repertoire_of
from radarcodec._scenes.drawn import LARGE, SIZE_TOPICS, DrawnScene, Taken, at_random
from radarcodec._scenes.features import Feature

# Of the topics on which a file is free, the shares that depart from their first option.
_SHARES = (0.1, 0.3, 0.6)


class Covering:
    """Features that a decoder failed on are avoided from then on, or they would hide others."""

    def __init__(
        self,
        format: str,
        random: Random,
        left_out: Collection[Feature] = (),
        sizes: Mapping[str, int] | None = None,
    ) -> None:
        self.format, self._random, self._sizes = format, random, sizes or {}
        self.repertoire = repertoire_of(format, frozenset(left_out))
        self.is_early = True
        """Some pair or single feature has yet to be tried."""
        self._avoided: list[frozenset[Feature]] = []
        self._untried: dict[Feature, set[Feature]] = {}

    def avoid(self, cause: Collection[Feature]) -> None:
        if cause and frozenset(cause) not in self._avoided:
            self._avoided.append(frozenset(cause))

    def leave_out(self, feature: Feature) -> None:
        """For one that the plainest file has. The order then begins again."""
        left_out = frozenset([*self.repertoire.plain.left_out, feature])
        self.repertoire = repertoire_of(self.format, left_out)

    def originals(self) -> Iterator[Original]:
        repertoire = None
        while repertoire is not self.repertoire:
            repertoire = self.repertoire
            yield self.made(self.scene((), share=0))
        yield from self._singles([own for own in repertoire.departures if own.is_doubtful])
        yield from self._pairs()
        yield from self._singles([own for own in repertoire.departures if not own.is_doubtful])
        self.is_early = False
        while True:
            yield self.made(self.scene())

    def made(self, scene: DrawnScene) -> Original:
        return from_scene(self.format, scene)

    def scene(self, wanted: Collection[Feature] = (), share: float | None = None) -> DrawnScene:
        """With these features, and others at random."""
        freely = at_random(self._random, self._random.choice(_SHARES) if share is None else share)
        fixed = {feature.topic: feature for feature in wanted}

        def chooser(options: Sequence[Feature], taken: Taken) -> Feature:
            if (feature := freely(options, taken)) == options[0]:
                return feature
            return feature if self._allows([feature], {**fixed, **taken}) else options[0]

        plain, seed = self.repertoire.plain, self._random.randrange(1 << 16)
        return replace(plain, wanted=wanted, chooser=chooser, seed=seed, sizes=self._sizes)

    def _allows(self, features: Iterable[Feature], taken: Taken) -> bool:
        both, hides = dict(taken), self.repertoire.hides
        added = [feature for feature in features if taken.get(feature.topic) != feature]
        if any(both.setdefault(feature.topic, feature) != feature for feature in added):
            return False
        held = set(both.values())
        hidden = (hides[own] for own in held if hides.get(own))
        return (
            all(held.isdisjoint(hides.get(own, ())) for own in added)
            and all(own.isdisjoint(added) for own in hidden)
            and not any(cause <= held for cause in self._avoided)
        )

    def _singles(self, features: Sequence[Feature]) -> Iterator[Original]:
        for feature in self._random.sample(features, len(features)):
            if self._allows(alone := self.repertoire.alone(feature), {}):
                yield self.made(self.scene(alone, share=0))

    def _pairs(self) -> Iterator[Original]:
        features = [
            own
            for own in self.repertoire.ways
            if not own.is_doubtful and SIZE_TOPICS.get(own.topic) not in self._sizes
        ]
        self._untried = untried = {
            one: {other for other in features if other.topic != one.topic} for one in features
        }
        while untried[one := max(features, key=lambda own: len(untried[own]))]:
            other = max(sorted(untried[one]), key=lambda own: len(untried[own]))
            self._mark([one, other])
            ways = product(self.repertoire.ways[one], self.repertoire.ways[other])
            unions = ([*left, one, *right, other] for left, right in ways)
            if not (wanted := next((own for own in unions if self._allows(own, {})), None)):
                continue
            scene = self.scene(self._packed({feature.topic: feature for feature in wanted}))
            # Some features are hidden only by several others together, which trying shows.
            for own in (scene, self.scene(wanted, share=0)):
                original, causes = self.made(own), len(self._avoided)
                if {one, other} <= (taken := set(own.taken.values())):
                    yield original
                    if len(self._avoided) == causes:
                        self._mark(taken)
                    else:
                        untried[one].add(other)
                        untried[other].add(one)
                    break

    def _packed(self, wanted: dict[str, Feature]) -> list[Feature]:
        """With every further feature that makes untried pairs, the one that makes most first."""
        untried, held = self._untried, set(wanted.values())
        candidates = [own for own in untried if untried[own]]
        self._random.shuffle(candidates)
        gains = {own: len(untried[own] & held) for own in candidates}
        while gains:
            best = max(gains, key=gains.__getitem__)
            if (not gains.pop(best) and best in LARGE) or best.topic in wanted:
                continue
            if not self._allows(new := self.repertoire.alone(best), wanted):
                continue
            for feature in (own for own in new if own.topic not in wanted):
                wanted[feature.topic] = feature
                for partner in untried.get(feature, set()) & gains.keys():
                    gains[partner] += 1
        return list(wanted.values())

    def _mark(self, features: Collection[Feature]) -> None:
        for one, other in combinations(self._untried.keys() & features, 2):
            self._untried[one].discard(other)
            self._untried[other].discard(one)
