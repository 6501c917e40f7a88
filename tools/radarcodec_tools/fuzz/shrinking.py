"""Taking away from a failing file all that the failure does not need: features, then size."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from operator import itemgetter

from radarcodec._fuzzing.case import Original
from radarcodec._fuzzing.originals import from_scene
from radarcodec._fuzzing.trials import Trial
from radarcodec._scenes.features import Feature
from radarcodec_tools.fuzz.outcomes import Outcome

# Each stage stops at whichever comes first. A cause is worth more than a few bytes.
_RUNS, _SECONDS_FOR_FEATURES, _SECONDS_FOR_SIZE = 150, 60, 10


@dataclass
class Shrinking:
    """`trial` and `outcome` are those of the simplest file so far that `fails` in the same way."""

    trial: Trial
    outcome: Outcome
    run: Callable[[Trial], Outcome]
    fails: Callable[[Outcome], bool]

    @property
    def features(self) -> list[Feature]:
        scene = self.trial.original.scene
        return scene.departures if scene else []

    def drop_features(self) -> bool:
        """In halves, then quarters, down to single ones. Says if it came to the end."""
        deadline, runs = time.monotonic() + _SECONDS_FOR_FEATURES, 0
        size = len(self.features)
        while size:
            before = self.features
            for start in reversed(range(0, len(before), size)):
                if runs >= _RUNS or time.monotonic() > deadline:
                    return False
                runs += self._drop({*before[start : start + size]})
            if size == 1 and self.features == before:
                break
            size = min((size + 1) // 2, len(self.features))
        return True

    def _drop(self, features: set[Feature]) -> bool:
        original = self.trial.original
        if original.scene is None or features.isdisjoint(self.features):
            return False
        scene = original.scene.with_only({*self.features} - features)
        any(map(self._adopts, self._same_damage(from_scene(original.format, scene))))
        return True

    def reduce_size(self) -> None:
        deadline = time.monotonic() + _SECONDS_FOR_SIZE
        candidates = self._smaller()
        for _ in range(_RUNS):
            candidate = next(candidates, None)
            if candidate is None or time.monotonic() > deadline:
                return
            if self._adopts(candidate):
                candidates = self._smaller()

    def _adopts(self, candidate: Trial) -> bool:
        if is_alike := self.fails(outcome := self.run(candidate)):
            self.trial, self.outcome = candidate, outcome
        return is_alike

    def _smaller(self) -> Iterator[Trial]:
        size = len(self.trial.case.content)
        for original in self._smaller_originals():
            yield from (own for own in self._same_damage(original) if len(own.case.content) <= size)

    def _smaller_originals(self) -> Iterator[Original]:
        original = self.trial.original
        for scene in original.scene.smaller() if original.scene else ():
            yield from_scene(original.format, scene)
        # A conforming file must stay one.
        if self.trial.case.values is None or original.scene is None:
            yield from original.pruned()

    def _same_damage(self, original: Original) -> list[Trial]:
        """So that the cause stays true."""
        if self.trial.fault is None:
            return [Trial(original.intact(), original)]
        kind, (target, how) = self.trial.fault.kind, self.trial.fault.key
        faults = [own for end in (0, -1) for own in original.faults(itemgetter(end))]
        near = [own for own in faults if (own.kind, own.target) == (kind, target)]
        # In a smaller file, two ways to break a field may come to the same, and be offered as one.
        chosen = [own for own in near if own.how == how] or near
        cases = ((original.broken(fault), fault) for fault in chosen)
        return list(
            {case.content: Trial(case, original, own) for case, own in cases if case}.values()
        )
