"""Running many cases, and keeping the simplest example of each failure, with its cause."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from radarcodec._fuzzing.case import Case, Original
from radarcodec._fuzzing.covering import Covering
from radarcodec._fuzzing.right_values import in_any_sweep, is_field
from radarcodec._fuzzing.trials import Trial
from radarcodec._scenes.drawn import SIZE_TOPICS
from radarcodec._scenes.features import Feature, in_words
from radarcodec_tools.fuzz.decoders import Decoder
from radarcodec_tools.fuzz.feature_table import FeatureTable
from radarcodec_tools.fuzz.outcomes import (
    ACCEPTED,
    HANG,
    MEMORY,
    WRONG_REFUSAL,
    WRONG_VALUES,
    Demands,
    Outcome,
    judge,
)
from radarcodec_tools.fuzz.shrinking import Shrinking

_VERBS = {WRONG_VALUES: "misread", WRONG_REFUSAL: "refused"}
# These shift or garble all that follows them, so they say little about the decoder's mistake.
_SWEEPING_DAMAGE = ("length", "block", "resize", "stream", "pointer", "structure", "byte")
_SECONDS_FOR_A_CURE = 20
# Damage that needs more features than this most likely needs only the bytes to lie as they do.
_MOST_NAMED = 4


@dataclass(eq=False)
class Failure:
    """`count` cases failed in this way, of which the first was number `run`."""

    case: Case
    outcome: Outcome
    run: int
    features: Sequence[Feature]
    """Those without which the file does not fail."""
    demands: Demands
    count: int = 1


class Campaign:
    def __init__(self, decoder: Decoder, covering: Covering | None = None) -> None:
        self._decoder, self._covering = decoder, covering
        self._whole: WeakKeyDictionary[Original, Outcome] = WeakKeyDictionary()
        self._slow: set[tuple[str, str]] = set()
        self._demands = Demands()
        self._of_every_file: Failure | None = None
        self.failures: dict[tuple[str, ...], Failure] = {}
        self.results = Counter[str]()
        self.table = FeatureTable(covering.repertoire.listed if covering else [])

    def run(self, trials: Iterable[Trial]) -> Iterator[Failure]:
        """Each new failure, shrunk; and again whenever a plainer cause of it is found."""
        for trial in trials:
            if trial.fault and trial.fault.key in self._slow:
                continue
            outcome = self._try(trial)
            if outcome.result == HANG:
                # A busy machine can look like a hang, but seldom twice.
                outcome = self._try(trial)
            self.results[outcome.result] += 1
            if not outcome.is_failure:
                if _is_of_features(trial) and (scene := trial.original.scene):
                    is_right = outcome.result == ACCEPTED
                    shown = scene.taken.values() if is_right else scene.departures
                    self.table.count(shown, outcome.result)
                continue
            if trial.fault and outcome.result in (HANG, MEMORY):
                self._slow.add(trial.fault.key)
            if trial.fault and _alike(self._outcome_of_whole(trial.original), outcome):
                trial = Trial(trial.original.intact(), trial.original)
            if self._of_every_file and _alike(outcome, self._of_every_file.outcome):
                self._of_every_file.count += 1
            elif _is_of_features(trial):
                yield from self._explain(trial, outcome)
            else:
                yield from self._explain_damage(trial, outcome)

    def _try(self, trial: Trial) -> Outcome:
        answer = self._decoder.run(trial.case)
        if not self.results and answer.values:
            self._demands = Demands(due=_due_after(trial.case, answer.values))
        outcome = judge(trial.case, answer, self._demands)
        if trial.fault is None:
            self._whole[trial.original] = outcome
        return outcome

    def _outcome_of_whole(self, original: Original) -> Outcome:
        """If the intact file fails alike, the damage is not the cause."""
        return self._whole.get(original) or self._try(Trial(original.intact(), original))

    def _explain(self, trial: Trial, outcome: Outcome) -> Iterator[Failure]:
        """The failure of a conforming file, by the features that it needs."""
        assert self._covering is not None
        shrinking = Shrinking(trial, outcome, self._try, lambda own: own.result == outcome.result)
        is_complete = shrinking.drop_features()
        features = shrinking.features or self._blamed_in_the_plainest(shrinking.trial)
        self._covering.avoid(features)
        self.table.count(features, outcome.result)
        outcome = shrinking.outcome
        signature = (*_signature(shrinking.trial, outcome), *(own.topic for own in features))
        if features and signature in self.failures:
            self.failures[signature].count += 1
            return
        shrinking.fails = lambda own: _alike(own, outcome)
        shrinking.reduce_size()
        verb = _VERBS.get(outcome.result, "fails")
        when = f"when {in_words(features)}" if features else "even when the file is the plainest"
        doubt = "" if is_complete else ", or for only some of these"
        failure = self._failure(shrinking, f"{verb} {when}{doubt}", features)
        if not features:
            self._of_every_file = failure
            self._demands = replace(self._demands, ignored=self._demands.ignored | outcome.wrong)
        # A broken file that crashed in the same place was only a longer way to it.
        earlier = self.failures.pop(_signature(trial, outcome), None) if outcome.place else None
        yield self._kept(signature, failure, earlier)

    def _blamed_in_the_plainest(self, trial: Trial) -> list[Feature]:
        """The first option of a topic, if the file passes with another."""
        covering, plain = self._covering, trial.original.scene
        assert covering is not None and plain is not None
        deadline = time.monotonic() + _SECONDS_FOR_A_CURE
        others = [own for options in plain.offered.values() for own in options[1:]]
        # Having fewer sweeps or fields hides many a mistake, without being its cause.
        for other in (own for own in others if own.topic not in SIZE_TOPICS):
            if time.monotonic() > deadline:
                break
            original = covering.made(plain.with_only([other]))
            if original.values is not None and not self._outcome_of_whole(original).is_failure:
                covering.leave_out(first := plain.offered[other.topic][0])
                return [first]
        return []

    def _explain_damage(self, trial: Trial, outcome: Outcome) -> Iterator[Failure]:
        signature = _signature(trial, outcome)
        known = self.failures.get(signature)
        if known is None and outcome.place:
            known = next((own for key, own in self.failures.items() if key[:2] == signature), None)
        if known and not (known.case.kind in _SWEEPING_DAMAGE and _is_pointed(trial)):
            known.count += 1
            return
        shrinking = Shrinking(trial, outcome, self._try, lambda own: _alike(own, outcome))
        shrinking.drop_features()
        features = shrinking.features
        shrinking.reduce_size()
        where = f", where {in_words(features)}" if 0 < len(features) <= _MOST_NAMED else ""
        failure = self._failure(shrinking, shrinking.trial.case.cause + where, features)
        yield self._kept(signature, failure, known)

    def _failure(self, shrinking: Shrinking, cause: str, features: Sequence[Feature]) -> Failure:
        case = replace(shrinking.trial.case, cause=cause)
        return Failure(case, shrinking.outcome, self.results.total(), features, self._demands)

    def _kept(self, key: tuple[str, ...], failure: Failure, earlier: Failure | None) -> Failure:
        if earlier is not None:
            vars(earlier).update(vars(failure), run=earlier.run, count=earlier.count + 1)
        self.failures[key] = earlier or failure
        return self.failures[key]


def _is_of_features(trial: Trial) -> bool:
    return trial.case.values is not None and trial.original.scene is not None


def _is_pointed(trial: Trial) -> bool:
    return trial.fault is not None and trial.fault.kind not in (*_SWEEPING_DAMAGE, "cut")


def _due_after(first: Case, given: Iterable[str]) -> frozenset[str]:
    """A decoder that gives every field of the first file is held to all that it gave there."""
    fields = {key for key in first.values or () if is_field(key)}
    return frozenset(map(in_any_sweep, given) if fields and fields <= {*given} else ())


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
