"""Where the choices of a drawing come from, and the values that a spec offers for a field."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from random import Random
from typing import Any, TypeVar

import numpy as np
from hypothesis import strategies as st

from radarcodec.runtime.testing.wishes import Wishes

Option = TypeVar("Option")

# Hypothesis can shrink what it chose, but is slow and has room for only so many choices.
_MOST_CHOICES = 200
_LONGEST_PATTERN = 24
# Making a strategy costs more than drawing from it.
_kept = lru_cache(maxsize=4096, typed=True)
_integers, _floats = _kept(st.integers), _kept(st.floats)


@_kept
def _patterns(size: int) -> st.SearchStrategy[bytes]:
    return st.binary(min_size=size, max_size=size)


class Chance:
    """Hypothesis makes the first choices, if there is a `draw`, and the seed all the others."""

    def __init__(
        self, seed: int, draw: st.DrawFn | None = None, wishes: Wishes | None = None
    ) -> None:
        self.random, self.wishes = Random(seed), wishes or Wishes()
        self._draw = draw
        self._left = 0 if draw is None else _MOST_CHOICES

    def go_by_seed(self) -> None:
        """For a second try, since hypothesis may well make the same choices again."""
        self._left = 0

    def by_seed(self, pick: Callable[[Chance], Option]) -> Option:
        left, self._left = self._left, 0
        picked = pick(self)
        self._left = left
        return picked

    def of(self, strategy: st.SearchStrategy[Option]) -> Option:
        assert self._draw is not None
        self._left -= 1
        return self._draw(strategy)

    def integer(self, low: int, high: int) -> int:
        if self._left > 0:
            return self.of(_integers(low, high))
        if high - low > 16 and self.random.random() < 0.2:
            return min(max(self.random.choice([low, high, 0, 1, -1]), low), high)
        return self.random.randint(low, high)

    def choice(self, options: Sequence[Option]) -> Option:
        return options[self.integer(0, len(options) - 1)]

    def real(self, low: float, high: float, bits: int) -> float:
        if self._left > 0:
            return self.of(_floats(low, high, width=32 if bits == 32 else 64))
        share = self.random.random()
        value = min(max(low * share + high * (1 - share), low), high)
        return float(np.float32(value)) if bits == 32 else value

    def content(self, size: int) -> bytes:
        drawn = min(size, _LONGEST_PATTERN)
        pattern = self.of(_patterns(drawn)) if self._left > 0 else self.random.randbytes(drawn)
        return (pattern * (size // max(drawn, 1) + 1))[:size]

    def letters(self, size: int) -> str:
        return "".join(chr(33 + byte % 94) for byte in self.content(size))


@dataclass(frozen=True)
class Examples:
    """A field takes no other value, unless the builder works it out."""

    values: Sequence[Any]

    def pick(self, chance: Chance) -> Any:
        return chance.choice(self.values)


@dataclass(frozen=True)
class Between:
    """Whole numbers, or floats of so many `bits`."""

    low: Any
    high: Any
    bits: int = 0

    def pick(self, chance: Chance) -> Any:
        if not self.low < self.high or not (self.bits or math.ceil(self.low) <= self.high):
            return self.low
        if self.bits:
            return chance.real(self.low, self.high, self.bits)
        return chance.integer(math.ceil(self.low), math.floor(self.high))


@dataclass(frozen=True)
class Listed:
    """The values that a field's checks allow."""

    values: Sequence[Any]

    def pick(self, chance: Chance) -> Any:
        return chance.choice(self.values or [0])


@dataclass(frozen=True)
class Masks:
    known: int

    def pick(self, chance: Chance) -> int:
        return chance.integer(0, self.known) & self.known


Offer = Examples | Between | Listed | Masks


@_kept
def floats_between(low: float, high: float, bits: int) -> Between:
    if bits == 64:
        return Between(float(low), float(high), bits)
    most = float(np.finfo(np.float32).max)
    first, last = np.float32(max(low, -most)), np.float32(min(high, most))
    first = first if float(first) >= low else np.nextafter(first, np.float32(np.inf))
    last = last if float(last) <= high else np.nextafter(last, np.float32(-np.inf))
    return Between(float(first), float(last), bits)


@_kept
def members_between(enum: Any, low: float = -np.inf, high: float = np.inf) -> Listed:
    return Listed([member.value for member in enum if low <= member <= high])


@_kept
def masks_of(bits: Any) -> Masks:
    return Masks(sum(1 << bit for bit in bits))
