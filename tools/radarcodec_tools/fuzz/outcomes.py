"""What a decoder did with a file, and whether that is a failure."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec._fuzzing.case import Case, Values
from radarcodec.runtime.errors import suggest

ACCEPTED, REFUSED = "accepted", "refused"
CRASH, HANG, MEMORY = "crash", "hang", "memory"
WRONG_REFUSAL, WRONG_VALUES = "wrong-refusal", "wrong-values"

# Loose enough for 32-bit arithmetic, and tighter than one step of any code.
_RELATIVE, _ABSOLUTE = 1e-6, 4e-5


@dataclass(frozen=True)
class Outcome:
    """`place` tells one bug from another, where the decoder gives it away."""

    result: str
    detail: str = ""
    place: str = ""
    output: str = ""
    values: Mapping[str, Any] | None = None

    @property
    def is_failure(self) -> bool:
        return self.result not in (ACCEPTED, REFUSED)


def without_numbers(text: str) -> str:
    return re.sub(r"0x[0-9a-f]+|-?\d+", "#", text)


def judge(case: Case, outcome: Outcome) -> Outcome:
    """A broken file may be accepted or refused. A conforming one must be read, and read right."""
    if case.values is None or outcome.is_failure:
        return outcome
    if outcome.result == REFUSED:
        place = outcome.place or without_numbers(outcome.detail)
        return Outcome(WRONG_REFUSAL, outcome.detail, place, outcome.output)
    if outcome.values is not None and (wrong := _first_wrong(case.values, outcome.values)):
        key, words = wrong
        return Outcome(WRONG_VALUES, words, without_numbers(key), outcome.output)
    return outcome


def _first_wrong(expected: Values, found: Mapping[str, Any]) -> tuple[str, str] | None:
    if expected and not found:
        return "", "the decoder gave no values"
    for key, array in found.items():
        if key not in expected:
            return key, f"the file holds no {key}; {suggest(key, expected)}"
        if words := _difference(np.asarray(expected[key], np.float64), array):
            return key, f"{key}{words}"
    # An adapter may leave out what it likes, but not for some sweeps only.
    given = {_in_any_sweep(key) for key in found}
    for key in expected:
        if key not in found and _in_any_sweep(key) in given:
            return key, f"{key} is missing"
    return None


def _in_any_sweep(key: str) -> str:
    return re.sub(r"^sweep_\d+/", "/", key)


def _difference(expected: Any, found: Any) -> str:
    if found is None:
        return " is not an array of numbers"
    if not found.size and not expected.size:
        return ""
    if found.shape != expected.shape:
        return f" has the shape {found.shape}, not {expected.shape}"
    with np.errstate(all="ignore"):
        wrong = ~np.isclose(found, expected, _RELATIVE, _ABSOLUTE, equal_nan=True)
    if not wrong.any():
        return ""
    index = np.unravel_index(wrong.argmax(), wrong.shape)
    place = "".join(f"[{position}]" for position in index)
    return f"{place} is {found[index]:.7g}, not {expected[index]:.7g} ({wrong.sum()} differ)"


def as_arrays(returned: object) -> dict[str, Any]:
    """An adapter's answer as floats, NaN where masked or null; None for what is not numbers."""

    def floats(value: Any) -> Any:
        try:
            with np.errstate(all="ignore"):
                narrow = getattr(value, "dtype", None) == np.float32
                return np.ma.asarray(value, np.float32 if narrow else np.float64).filled(np.nan)
        except (TypeError, ValueError, OverflowError):
            return None

    entries = returned.items() if isinstance(returned, Mapping) else ()
    return {str(key): floats(value) for key, value in entries}
