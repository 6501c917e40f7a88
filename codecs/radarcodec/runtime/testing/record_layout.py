"""Settling what a layout rests on: conditions, switches, and each size with what it measures."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.records import holder_of
from radarcodec.runtime.binary.scope import REST, Expression, Measure, Pick
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_frames import Frame, Spot, View
from radarcodec.runtime.testing.record_search import BRIEF, THOROUGH, Answer, Question, Unknown
from radarcodec.runtime.testing.record_wishes import MIXED, case_wish

LENGTHS = (0, 1, 2, 3, 8)
MOST_BYTES = 1 << 24
# Distances at which a length will not do at all, and at which it is only empty or large.
_UNUSABLE, _DULL = 1 << 25, 1 << 12


def _is_free(unknown: Unknown) -> bool:
    """Examples give their own variety, so they are changed only where they must be."""
    return not unknown.has_examples


def is_open(frame: Frame, question: Question) -> bool:
    """Whether something may be changed to suit the answer."""
    return any(map(_is_free, frame.search.ask(question).unknowns))


def truth(frame: Frame, name: str, question: Question, wanted: bool, must: bool = False) -> bool:
    """The value of a condition, which is the wanted one if that can be had."""
    search = frame.search
    answer = frame.workable(name, question)
    may_change = (lambda unknown: True) if must else _is_free
    can_move = must or not all(unknown.decisions[1:] for unknown in answer.unknowns)
    tries = THOROUGH // 2 if can_move else BRIEF // 4
    found = search.approach(question, lambda value: bool(value) != wanted, tries, may_change).value
    search.decide(question, lambda value: bool(value) == bool(found))
    return bool(found)


def case_of(frame: Frame, name: str, pick: Pick[Any], view: View, among: Sequence[Any] = ()) -> Any:
    """One of a switch's cases, with the fields or bytes behind it made to choose that."""
    search, selector = frame.search, partial(pick.selector, view)

    def case(key: Any) -> Any:
        return pick.cases.get(key, pick.default)

    def distance(is_right: Callable[[Any], bool], key: Any) -> float:
        if is_right(case(key)):
            return 0
        near = [abs(key - own) for own in search.wanted if type(own) is type(key) is int]
        return min(near, default=1) if is_plain else 1

    answer = search.ask(selector)
    # Where a selector looks at several things, a key that is nearer is no sign of being on the way.
    is_plain = len(answer.unknowns) == 1 and not answer.unknowns[0].is_guess
    is_guessed = any(unknown.is_guess for unknown in answer.unknowns)
    outcome: list[Any] = []
    try:
        if any(map(_is_free, answer.unknowns)):
            wish = case_wish(frame, name, pick)
            is_allowed = any(own is wish.value for own in among or pick.distinct())
            wanted = wish.value if is_allowed else search.chance.choice(among or pick.distinct())
            wish.is_met_if(lambda: wish.value is MIXED or outcome[0] is wish.value)
            search.wanted = [key for key, own in pick.cases.items() if own is wanted]
            can_move = is_guessed or not all(own.decisions[1:] for own in answer.unknowns)
            tries = THOROUGH // 4 if can_move else BRIEF // 4
            to_wanted = partial(distance, lambda own: own is wanted)
            answer = search.approach(selector, to_wanted, tries, _is_free)
            is_bound = not answer.error and any(own.decisions for own in answer.unknowns)
            if is_guessed and not is_bound and (answer.error or case(answer.value) is not wanted):
                # The bytes of that case may choose it all the same.
                search.guesses += 1
                outcome.append(wanted)
                return wanted
        search.wanted = list(pick.cases)
        answer = search.approach(selector, partial(distance, lambda own: own is not None))
    finally:
        search.wanted = ()
    if answer.error or (chosen := case(answer.value)) is None:
        raise frame.misfit(name, f"the switch of '{name}' meets none of its cases", answer)
    search.decide(selector, lambda key: case(key) is chosen)
    outcome.append(chosen)
    return chosen


def shape_of(frame: Frame, name: str, shape: Expression) -> tuple[int, ...]:
    def distance(most: int, axes: Sequence[int]) -> float:
        below = -sum(min(axis, 0) for axis in axes)
        return below + max(prod(max(axis, 1) for axis in axes) - most, 0)

    question = frame.question(shape)
    frame.search.approach(question, partial(distance, 64), BRIEF, _is_free)
    answer = frame.search.approach(question, partial(distance, MOST_BYTES // 16))
    if answer.distance(partial(distance, MOST_BYTES // 16)):
        raise frame.misfit(name, f"no shape was found for '{name}' that can be drawn", answer)
    frame.search.keep(question, answer.value)
    return tuple(answer.value)


@dataclass
class Length:
    """A size or count of one field, over all the attempts to draw that.

    Either the content is drawn first and the fields behind the length are made to measure it, or
    the length is settled first and the content is made to fill it.
    """

    frame: Frame
    name: str
    measure: Measure | None
    about: str = "size"
    most: int = MOST_BYTES
    least: int = 0
    """What the content took when it last did not fit."""

    def __post_init__(self) -> None:
        self._spot: Spot = self.frame.spot
        measure = self.measure
        self._question: Question = int if measure is None else self.frame.question(measure.value)

    def _words(self) -> str:
        assert self.measure is not None
        what = f"'{self.name}'" if self.name else "the block"
        return f"the {self.about} of {what} ({self.measure.text})"

    def _rests_on_the_end(self, answer: Answer) -> bool:
        return any(own.is_guess and own.name == "remaining" for own in answer.unknowns)

    def planned(self, attempt: int, can_be_filled: bool, unit: int = 1) -> int | None:
        """The length that the content must have; None if the content comes first."""
        if self.measure is None:
            return None
        if self.measure is REST:
            return None if (room := self._spot.room) is None else self._usable(room, unit)
        answer = self.frame.search.ask(self._question)
        if self._rests_on_the_end(answer):
            return None
        is_hinted = self.name in self.frame.recipe.lengths or (
            self.name in self.frame.recipe.values
        )
        is_peeked = any(unknown.is_guess for unknown in answer.unknowns)
        follows = bool(self.measure.sets) or is_hinted or is_peeked or not can_be_filled
        if answer.unknowns and (attempt % 3 != 2 if follows else attempt % 3 == 2):
            return None
        return self.settled(unit)

    def _usable(self, length: int, unit: int, answer: Answer | None = None) -> int:
        if (answer and answer.error) or not 0 <= length <= self.most or length % unit:
            whole = f", in whole items of {unit} bytes" * (unit > 1)
            problem = f"{self._words()} was never from 0 to {self.most}{whole}"
            raise self.frame.misfit(self.name, problem, answer)
        return length

    def settled(self, unit: int = 1) -> int:
        """Any length that can be drawn, and a small one if there is a choice."""
        search, question = self.frame.search, self._question

        def unusable(length: int) -> float:
            beyond = max(-length, length - self.most, 0) + length % unit
            return beyond and _UNUSABLE + beyond

        answer = search.ask(question)
        if answer.unknowns:
            items = search.chance.choice(LENGTHS)
            low = self.least or min(items, 1) * unit
            high = self.least + items * unit

            def distance(length: int) -> float:
                return unusable(length) or max(length - high, 0) + _DULL * (length < low)

            is_fresh = any(_is_free(own) and not own.decisions[1:] for own in answer.unknowns)
            if is_fresh or self.least or answer.distance(distance) > self.most**0.5:
                answer = search.approach(question, distance, 2 * BRIEF, _is_free)
            if answer.distance(unusable):
                answer = search.approach(question, distance)
        length = self._usable(answer.value or 0, unit, answer)
        search.keep(question, length)
        return length

    def fit(self, measured: Callable[[], int]) -> None:
        """Make the fields behind the length say what the content has."""
        search, measure = self.frame.search, self.measure
        if measure is None:
            return
        if measure is REST:
            search.guesses += self._spot.end is None
            if self._spot.end is not None and (length := measured()) != self._spot.room:
                raise self._misfit(length)
            return
        answer = search.ask(self._question)
        if self._rests_on_the_end(answer):
            search.guesses += 1
            return
        length = measured()
        if measure.sets and not self._solve(measure, length):
            raise self._misfit(length)
        if not measure.sets:
            answer = search.approach(self._question, lambda value: abs(value - length))
            if answer.distance(lambda value: value != length):
                raise self._misfit(length, answer)
        # It may count digits of its own, and so be right only once it is built.
        if search.ask(self._question).value == length:
            search.keep(self._question, length)

    def _solve(self, measure: Measure, length: int) -> bool:
        search = self.frame.search
        after = self.frame.view(self._spot.after(lambda: length * (self.about == "size")))
        for path, solve in measure.sets.items():
            holder, name = holder_of(self.frame.record, path)
            try:
                value = solve(after, length)
            except RadarCodecError:
                return False
            if (unknown := search.unknown(holder, name)) is None:
                setattr(holder, name, value)
            elif not search.change({unknown: value}):
                return False
        return True

    def _misfit(self, length: int, answer: Answer | None = None) -> Exception:
        self.least = length
        problem = f"{self._words()} never agreed with its content"
        return self.frame.misfit(self.name, problem, answer)
