"""What a decoder did with a file, and whether that is a failure."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from radarcodec._fuzzing.case import CONFORMING, Case
from radarcodec._fuzzing.right_values import in_any_sweep, misreadings

ACCEPTED, REFUSED = "accepted", "refused"
CRASH, HANG, MEMORY = "crash", "hang", "memory"
WRONG_REFUSAL, WRONG_VALUES = "wrong-refusal", "wrong-values"


@dataclass(frozen=True)
class Demands:
    """What a run has learnt of a decoder's keys, each as it is in any sweep."""

    due: frozenset[str] = frozenset()
    """It gave these for the plainest file."""
    ignored: frozenset[str] = frozenset()
    """These are wrong in every file, and would hide its other mistakes."""


_NO_DEMANDS = Demands()


@dataclass(frozen=True)
class Outcome:
    """`place` tells one bug from another, where the decoder gives it away."""

    result: str
    detail: str = ""
    place: str = ""
    output: str = ""
    values: Mapping[str, Any] | None = None
    wrong: frozenset[str] = frozenset()

    @property
    def is_failure(self) -> bool:
        return self.result not in (ACCEPTED, REFUSED)


def without_numbers(text: str) -> str:
    return re.sub(r"0x[0-9a-f]+|-?\d+", "#", text)


def judge(case: Case, outcome: Outcome, demands: Demands = _NO_DEMANDS) -> Outcome:
    """A broken file may be accepted or refused. A conforming one must be read, and read right."""
    if case.values is None or outcome.is_failure:
        return outcome
    if outcome.result == REFUSED and case.kind == CONFORMING:
        place = outcome.place or without_numbers(outcome.detail)
        return Outcome(WRONG_REFUSAL, outcome.detail, place, outcome.output)
    found = () if outcome.values is None else misreadings(case, outcome.values, demands.due)
    wrong = {key: words for key, words in found if in_any_sweep(key) not in demands.ignored}
    for key, words in wrong.items():
        kinds = frozenset(map(in_any_sweep, wrong))
        return Outcome(WRONG_VALUES, words, without_numbers(key), outcome.output, wrong=kinds)
    return outcome
