"""Changing fields that are already drawn, until an expression of them has a value that will do.

What was drawn since may rest on such a field, so each use of one is kept as a decision, and a
later search leaves every decision as it was.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_chance import Chance
from radarcodec.runtime.testing.record_comparisons import noting

Result = TypeVar("Result")
Question = Callable[[], Any]
"""An expression in its scope."""
Distance = Callable[[Any], float]
"""How far a value is from one that will do; 0 if it does."""
Decision = Callable[[], bool]

THOROUGH, BRIEF = 400, 40
_WORK_OF_A_RETRY = 25


class MisfitError(Exception):
    """What was drawn cannot stand. `name` is the field of `record` that an example would help."""

    def __init__(self, record: type, name: str, problem: str) -> None:
        super().__init__(record, name, problem)
        self.record, self.name, self.problem = record, name, problem
        self.retries = 0


@dataclass(eq=False, slots=True)
class Unknown:
    """A value that a search may change. `propose` is given the distance that is left."""

    holder: Any
    name: str
    propose: Callable[[float], Any]
    fits: Callable[[Any], bool]
    has_examples: bool = False
    is_recomputed: bool = False
    is_guess: bool = False
    """It stands for bytes that are not drawn yet."""
    decisions: list[Decision] = field(default_factory=list)

    @property
    def value(self) -> Any:
        return getattr(self.holder, self.name)

    @value.setter
    def value(self, value: Any) -> None:
        setattr(self.holder, self.name, value)


@dataclass(frozen=True)
class Answer:
    value: Any
    unknowns: list[Unknown]
    error: RadarCodecError | None = None

    def distance(self, of: Distance) -> float:
        return math.inf if self.error else of(self.value)


class Search:
    """The state of one drawing. It gives up once `work` is spent on tries that failed."""

    def __init__(self, chance: Chance, literals: Sequence[Any], work: int) -> None:
        self.chance = chance
        self.literals = literals
        self.work = work
        self.wanted: Sequence[Any] = ()
        """Values that are likely to answer the present question."""
        self.guesses = 0
        """How often something was drawn that only reading back can confirm."""
        self._unknowns: dict[tuple[int, str], Unknown] = {}
        self._read: dict[Unknown, None] = {}
        self._compared: dict[Unknown, list[Any]] | None = None
        self._undo: list[Callable[[], object]] = []

    def add(self, unknown: Unknown) -> Unknown:
        self._unknowns[id(unknown.holder), unknown.name] = unknown
        return unknown

    def unknown(self, holder: object, name: str) -> Unknown | None:
        return self._unknowns.get((id(holder), name))

    def fix(self, holder: object, name: str) -> None:
        self._unknowns.pop((id(holder), name), None)

    def read(self, holder: object, name: str) -> Any:
        if unknown := self._unknowns.get((id(holder), name)):
            self._read[unknown] = None
            if self._compared is not None:
                return noting(getattr(holder, name), self._compared.setdefault(unknown, []))
        return getattr(holder, name)

    def ask(self, question: Question) -> Answer:
        outer, self._read = self._read, {}
        try:
            return Answer(question(), list(self._read))
        except RadarCodecError as error:
            return Answer(None, list(self._read), error)
        finally:
            self._read = outer

    def _comparisons(self, question: Question) -> dict[Unknown, list[Any]]:
        compared = self._compared = {}
        self.ask(question)
        self._compared = None
        return compared

    def _proposal(self, unknown: Unknown, distance: float, compared: Sequence[Any]) -> Any:
        wanted, self.wanted = self.wanted, compared or self.wanted
        value = unknown.propose(distance)
        self.wanted = wanted
        return value

    def decide(self, question: Question, holds: Callable[[Any], bool]) -> None:
        """From now on, the answer must be one for which this holds."""

        def decision() -> bool:
            answer = self.ask(question)
            return not answer.error and holds(answer.value)

        for unknown in self.ask(question).unknowns:
            self.bind(unknown, decision)
            self.guesses += unknown.is_guess

    def keep(self, question: Question, value: Any) -> None:
        self.decide(question, lambda other: bool(other == value))

    def bind(self, unknown: Unknown, decision: Decision) -> None:
        unknown.decisions.append(decision)
        self.on_retry(unknown.decisions.pop)

    def on_retry(self, undo: Callable[[], object]) -> None:
        self._undo.append(undo)

    def change(self, values: dict[Unknown, Any]) -> bool:
        """Whether the unknowns could take these values, as they then have."""
        if not all(unknown.fits(value) for unknown, value in values.items()):
            return False
        old = {unknown: unknown.value for unknown in values}
        _assign(values)
        decisions = dict.fromkeys(made for unknown in values for made in unknown.decisions)
        broken = [made for made in decisions if not made()]
        if not broken:
            return True
        _assign(old)
        # One that rests on a guess may have been wrong before.
        if any(made() for made in broken):
            return False
        _assign(values)
        return True

    def approach(
        self,
        question: Question,
        distance: Distance,
        tries: int = THOROUGH,
        may_change: Callable[[Unknown], bool] = lambda unknown: True,
    ) -> Answer:
        """The nearest answer that was found, which the unknowns are left to give."""
        best, random = self.ask(question), self.chance.random
        if not best.unknowns:
            return best
        left, is_thorough = best.distance(distance), tries == THOROUGH
        compared: dict[Unknown, list[Any]] = {}
        for _ in range(tries):
            unknowns = list(filter(may_change, best.unknowns))
            if not left or not unknowns:
                break
            if not all(unknown in compared for unknown in unknowns):
                compared |= self._comparisons(question)
            # The last one that was read is the likeliest to be at fault.
            moved = random.choice([unknowns, unknowns[-1:], *[[random.choice(unknowns)]] * 3])
            old = {unknown: unknown.value for unknown in moved}
            proposed = {own: self._proposal(own, left, compared.get(own, ())) for own in moved}
            if not (new := {own: value for own, value in proposed.items() if own.fits(value)}):
                continue
            if all(value is old[own] for own, value in new.items()):
                continue
            _assign(new)
            answer = self.ask(question)
            _assign(old)
            # A step that gains nothing may still lead on, but checking the decisions is costly.
            found = answer.distance(distance)
            leads_on = answer.unknowns != best.unknowns or random.random() < 0.4
            if (found < left or (found == left and leads_on)) and self.change(new):
                best, left = answer, found
        else:
            self.work -= tries * is_thorough
        return best

    def retrying(self, draw: Callable[[int], Result], attempts: int) -> Result:
        """A misfit that was already retried further in is passed on sooner."""
        mark, attempt = len(self._undo), 0
        while True:
            try:
                return draw(attempt)
            except MisfitError as misfit:
                while len(self._undo) > mark:
                    self._undo.pop()()
                self.chance.go_by_seed()
                self.work -= _WORK_OF_A_RETRY
                attempt += 1
                if self.work < 0 or attempt >= (attempts, 3, 2, 1)[min(misfit.retries, 3)]:
                    misfit.retries += 1
                    raise
                if attempt >= attempts:
                    raise


def _assign(values: dict[Unknown, Any]) -> None:
    for unknown, value in values.items():
        unknown.value = value


def free_number(search: Search, holder: object, name: str, is_guess: bool = False) -> Unknown:
    """A whole number from 0 that is no field."""

    def propose(distance: float) -> int:
        return int(nearby_number(search, getattr(holder, name), distance))

    return search.add(Unknown(holder, name, propose, lambda value: value >= 0, is_guess=is_guess))


def nearby_number(search: Search, current: Any, distance: float) -> Any:
    """A number that has a chance of doing better: a small one, one of the spec's, or a step."""
    random, way = search.chance.random, search.chance.random.random()
    sign = random.choice([1, -1])
    wanted = [value for value in search.wanted if not isinstance(value, str)]
    if wanted and random.random() < 0.6:
        return random.choice(wanted) + random.choice([0, 0, 0, sign])
    known = [value for value in search.literals if not isinstance(value, str)] or [0]
    if way < 0.25:
        return random.randrange(random.choice([4, 4, 16, 64]))
    if way < 0.55:
        return random.choice(known) + random.choice([0, 0, 0, 0, sign, random.randrange(16)])
    if way < 0.7 and 1 < distance < 1 << 24:
        return current + sign * max(int(distance) // random.choice([1, 1, 2, 4, 8]), 1)
    if way < 0.88:
        return current + sign * (1 << random.randrange(random.choice([2, 4, 8, 16, 32])))
    if isinstance(current, float):
        return random.choice([1, 1, -1]) * 10 ** random.uniform(-9, 12)
    return random.choice([1, 1, -1]) * int(2 ** random.uniform(0, random.choice([16, 32])))


def nearby_text(search: Search, size: int) -> str:
    random = search.chance.random
    known = search.wanted if search.wanted and random.random() < 0.7 else search.literals
    texts = [value for value in known if isinstance(value, str)]
    if texts and random.random() < 0.8:
        return random.choice(texts)
    return "".join(random.choices("ABCDEFXYZ", k=size))
