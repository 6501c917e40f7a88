"""Converting between units, however files spell them."""

from __future__ import annotations

import math
import re
from collections import Counter
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from radarcodec.runtime.errors import RadarCodecError


class _Unit(NamedTuple):
    size: float
    """In metres, seconds, degrees and milliwatts."""
    powers: frozenset[tuple[str, int]]
    is_decibels: bool = False


_PREFIXES = {
    "n": ("nano", 1e-9),
    "u": ("micro", 1e-6),
    "m": ("milli", 1e-3),
    "c": ("centi", 1e-2),
    "k": ("kilo", 1e3),
    "M": ("mega", 1e6),
    "G": ("giga", 1e9),
    "T": ("tera", 1e12),
}
# Symbols and names, size, and dimensions. The first six take prefixes.
_ROWS: list[tuple[str, float, dict[str, int]]] = [
    ("m meter metre", 1, {"m": 1}),
    ("s sec second", 1, {"s": 1}),
    ("Hz hertz", 1, {"s": -1}),
    ("W watt", 1e3, {"mW": 1}),
    ("J joule", 1e3, {"mW": 1, "s": 1}),
    ("rad radian", math.degrees(1), {"degree": 1}),
    ("deg degree °", 1, {"degree": 1}),
    ("ft foot feet", 0.3048, {"m": 1}),
    ("nmi nauticalmile", 1852, {"m": 1}),
    ("min minute", 60, {"s": 1}),
    ("h hr hour", 3600, {"s": 1}),
    ("kt kn knot", 1852 / 3600, {"m": 1, "s": -1}),
    ("mph", 0.44704, {"m": 1, "s": -1}),
    ("mps", 1, {"m": 1, "s": -1}),
    ("rpm", 6, {"degree": 1, "s": -1}),
    ("rev revolution rotation turn", 360, {"degree": 1}),
    ("dB decibel dBi", 1, {"dB": 1}),
    ("% percent", 0.01, {}),
    ("1", 1, {}),
]
_DECIBELS = {"dbm": 1.0, "dbw": 1e3}
_REWORDINGS = (
    ("[\u00b5\u03bc]", "u"),
    (r"(?<=[a-z]{2})(?=[A-Z])|_", " "),
    (r"(?i)\s+(above .*|a?msl|asl|agl)$|(?<=[a-z°])\s+(north|east|true|n|e)$", ""),
    (r"(?i)nautical mile", "nauticalmile"),
    (r"(?i)\bper\b", "/"),
    (r"\^|\*\*|[()\[\]{}]", ""),
    # FM 301 spells hertz "s -1".
    (r"(?<=[a-z]) (?=-[1-3]$)", ""),
    # Nobody means "per millisecond" by it.
    (r"^ms-1$", "m s-1"),
)


@lru_cache(maxsize=1)
def _words() -> dict[str, tuple[float, dict[str, int]]]:
    """Each spelling as it should be, and in lower case where that is free."""
    found: dict[str, tuple[float, dict[str, int]]] = {}
    for index, (words, size, powers) in enumerate(_ROWS):
        for word in words.split():
            found[word] = (size, powers)
            for letter, (prefix, times) in _PREFIXES.items() if index < 6 else ():
                found[letter + word] = found[prefix + word] = (size * times, powers)
    del found["mHz"]  # So that "mhz" is megahertz.
    return {word.lower(): meaning for word, meaning in found.items()} | found


def _word(word: str) -> tuple[float, dict[str, int]] | None:
    lower = word.lower()
    spellings = (word, lower, lower.removesuffix("s") if len(word) > 2 else "")
    return next((_words()[spelling] for spelling in spellings if spelling in _words()), None)


@lru_cache(maxsize=512)
def _parsed(text: str) -> _Unit | None:
    text = text.strip()[:80]
    if text.lower() in _DECIBELS:
        return _Unit(_DECIBELS[text.lower()], frozenset({("mW", 1)}), is_decibels=True)
    for pattern, replacement in _REWORDINGS:
        text = re.sub(pattern, replacement, text)
    size, powers, sign = 1.0, Counter[str](), 1
    for term in re.findall(r"/|[^\s/.*·]+", text):
        if term == "/":
            sign = -1
            continue
        parts = re.fullmatch(r"(1|[^\d-]+)(-?[1-3])?", term, re.ASCII)
        if parts is None or (meaning := _word(parts[1])) is None:
            return None
        power, sign = sign * int(parts[2] or 1), 1
        size *= meaning[0] ** power
        powers.update({name: own * power for name, own in meaning[1].items()})
    if not text or not 0 < size < math.inf:
        return None
    return _Unit(size, frozenset(pair for pair in powers.items() if pair[1]))


def convertible(source: str, target: str) -> bool:
    old, new = _parsed(source), _parsed(target)
    return source == target or bool(old and new and old.powers == new.powers)


def factor(source: str, target: str) -> float | None:
    """What values are multiplied by; None if no factor converts them."""
    old, new = _parsed(source), _parsed(target)
    if old is None or new is None or old.powers != new.powers:
        return 1.0 if source == target else None
    if old.is_decibels or new.is_decibels:
        return 1.0 if old == new else None
    return float(convert(1.0, source, target))


def convert(value: Any, source: str, target: str) -> Any:
    old, new = _parsed(source), _parsed(target)
    if not convertible(source, target):
        raise RadarCodecError(f"cannot convert {source or 'a plain number'} to {target}")
    if old is None or new is None or old == new:
        return value
    number = np.asarray(value, np.float64)
    with np.errstate(all="ignore"):
        if old.is_decibels:
            number = 10 ** (number / 10)
        # Dividing by a whole factor rounds better than multiplying by its inverse.
        ratio = float(f"{max(old.size / new.size, new.size / old.size):.15g}")
        number = number * ratio if old.size > new.size else number / ratio
        if new.is_decibels:
            number = 10 * np.log10(number)
    return number if np.ndim(number) else float(number)
