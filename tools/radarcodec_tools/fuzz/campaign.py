"""Running many cases, and keeping the smallest example of each failure."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from operator import itemgetter
from weakref import WeakKeyDictionary

from radarcodec._fuzzing.case import Case, Original
from radarcodec._fuzzing.trials import Trial
from radarcodec_tools.fuzz.decoders import Decoder
from radarcodec_tools.fuzz.outcomes import HANG, MEMORY, Outcome, judge

# Shrinking one failure stops at whichever comes first.
_SHRINK_RUNS, _SHRINK_SECONDS = 150, 10


@dataclass
class Failure:
    """`count` cases failed in this way, of which the first was number `run`."""

    case: Case
    outcome: Outcome
    run: int
    count: int = 1


class Campaign:
    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder
        self._whole: WeakKeyDictionary[Original, Outcome] = WeakKeyDictionary()
        self._slow: set[tuple[str, str]] = set()
        self.failures: dict[tuple[str, ...], Failure] = {}
        self.results = Counter[str]()

    def run(self, trials: Iterable[Trial]) -> Iterator[Failure]:
        """Each new failure, shrunk."""
        for trial in trials:
            if trial.fault and trial.fault.key in self._slow:
                continue
            outcome = self._try(trial)
            if outcome.result == HANG:
                # A busy machine can look like a hang, but seldom twice.
                outcome = self._try(trial)
            self.results[outcome.result] += 1
            if not outcome.is_failure:
                continue
            if trial.fault and outcome.result in (HANG, MEMORY):
                self._slow.add(trial.fault.key)
            if trial.fault and _alike(self._outcome_of_whole(trial.original), outcome):
                trial = Trial(trial.original.intact(), trial.original)
            signature = _signature(trial, outcome)
            if signature in self.failures:
                self.failures[signature].count += 1
                continue
            self.failures[signature] = failure = Failure(trial.case, outcome, self.results.total())
            self._shrink(failure, trial)
            yield failure

    def _try(self, trial: Trial) -> Outcome:
        outcome = judge(trial.case, self._decoder.run(trial.case))
        if trial.fault is None:
            self._whole[trial.original] = outcome
        return outcome

    def _outcome_of_whole(self, original: Original) -> Outcome:
        """If the intact file fails alike, the damage is not the cause."""
        return self._whole.get(original) or self._try(Trial(original.intact(), original))

    def _shrink(self, failure: Failure, trial: Trial) -> None:
        deadline = time.monotonic() + _SHRINK_SECONDS
        candidates = _smaller(trial)
        for _ in range(_SHRINK_RUNS):
            candidate = next(candidates, None)
            if candidate is None or time.monotonic() > deadline:
                return
            outcome = self._try(candidate)
            if _alike(outcome, failure.outcome):
                failure.case, failure.outcome = candidate.case, outcome
                candidates = _smaller(candidate)


def _alike(left: Outcome, right: Outcome) -> bool:
    same_ending = bool(left.place) or left.detail == right.detail
    return (left.result, left.place) == (right.result, right.place) and same_ending


def _signature(trial: Trial, outcome: Outcome) -> tuple[str, ...]:
    """Without a place in the decoder, the field that was broken stands for the bug."""
    if outcome.place:
        return outcome.result, outcome.place
    fault = trial.fault
    target = "" if fault is None else "cut" if fault.kind == "cut" else fault.target
    return outcome.result, outcome.detail, target


def _smaller(trial: Trial) -> Iterator[Trial]:
    """The same damage done to smaller files, so that the cause stays true."""
    for original in _smaller_originals(trial):
        if trial.fault is None:
            options = [Trial(original.intact(), original)]
        else:
            options = [
                Trial(case, original, fault)
                for end in (0, -1)
                for fault in original.faults(itemgetter(end))
                if fault.key == trial.fault.key and (case := original.broken(fault))
            ]
        distinct = {option.case.content: option for option in options}
        yield from (t for content, t in distinct.items() if len(content) <= len(trial.case.content))


def _smaller_originals(trial: Trial) -> Iterator[Original]:
    original = trial.original
    yield from original.redrawn() if original.redrawn else ()
    # A conforming file must stay one.
    if trial.case.values is None or not original.redrawn:
        yield from original.pruned()
