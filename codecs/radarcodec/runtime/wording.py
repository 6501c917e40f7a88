"""Putting values, types and shapes into the message of a finding, without a spec's syntax."""

from __future__ import annotations

import keyword
import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import Any

import numpy as np

from radarcodec.runtime.errors import RadarCodecError

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_MOST_SHOWN = 6
_LONGEST_TEXT = 200
_NUMBER_KINDS = {"i": "integer", "u": "unsigned integer", "f": "float"}
_TYPES = {
    "text": "text",
    "char": "text of fixed length",
    "string": "text of variable length",
    "bool": "true or false as text",
    "sequence": "text with commas between its values",
    "words": "text with spaces between its words",
    "same": "the type of its variable",
    "reference": "a reference to another object",
    "compound": "a table",
    "other": "a type that is neither number nor text",
}


def filled(message: str, values: Mapping[str, Any], check: Any = False) -> str:
    """Where `check` is many conditions, of as many values the first that fails is shown."""
    failing = int(np.argmin(np.ravel(check)))

    def shown(found: re.Match[str]) -> str:
        if found[1] not in values:
            return found[0]
        many = np.ravel(values[found[1]])
        place = failing if many.size == np.size(check) else 0
        return _text(many[place]) if many.size else _text(None)

    return PLACEHOLDER.sub(shown, message)


def _text(value: Any) -> str:
    if not isinstance(value, float | np.floating):
        return "unknown" if value is None else str(value)
    return f"{value:.0f}" if 1e4 <= abs(float(value)) < 1e7 else f"{value + 0:.4g}"


def impossible(value: float, unit: str, low: float, high: float) -> str:
    stated, most = (f"{number:.4g} {unit}".strip() for number in (value, high))
    return f"{stated} is physically impossible; it can only be from {low:.4g} to {most}"


def listing(words: Iterable[object], last: str = "and") -> str:
    """As in "a, b and c"."""
    *others, final = [str(word) for word in words] or ["none"]
    return f"{', '.join(others)} {last} {final}" if others else final


def choices(values: Iterable[object]) -> str:
    return listing(map(value_words, values), "or")


def type_words(*names: str) -> str:
    """For the names that specs give to types."""

    def words(name: str) -> str:
        if name in _TYPES:
            return _TYPES[name]
        return f"{'an' if name[1:] == '8' else 'a'} {name[1:]}-bit {_NUMBER_KINDS[name[0]]}"

    return listing(dict.fromkeys(map(words, names)), "or")


def shape_words(shape: Sequence[int]) -> str:
    """A negative size stands for any."""
    sizes = ["any number of" if size < 0 else str(size) for size in shape]
    if sizes == ["1"]:
        return "an array of one value"
    return f"{' by '.join(sizes)} values".replace(" of by", " by") if sizes else "a single value"


def dimension_words(names: Sequence[str]) -> str:
    if not names:
        return "no dimensions"
    return f"the dimension{'s' * (len(names) > 1)} {listing(names)}"


def value_words(value: Any) -> str:
    if isinstance(value, bytes):
        value = value.decode("latin-1")
    if isinstance(value, str):
        return repr(str(value)[:_LONGEST_TEXT]) + "..." * (len(value) > _LONGEST_TEXT)
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, np.void):
        return "a row of a table"
    if not isinstance(value, np.ndarray | list | tuple):
        return str(value)
    flat = value.ravel() if isinstance(value, np.ndarray) else value
    more = [f"{len(flat) - _MOST_SHOWN} more"] * (len(flat) > _MOST_SHOWN)
    return listing([*map(value_words, flat[:_MOST_SHOWN]), *more]) if len(flat) else "no value"


def error_words(error: RadarCodecError) -> str:
    """A fault of structure, without the formulas of the spec."""
    plain = copy(error)
    plain.expected = without_formula(error.expected)
    return str(plain)


def without_formula(expected: str) -> str:
    """With the fields that a size rests on in the place of the formula in brackets."""

    def fields(formula: re.Match[str]) -> str:
        names = re.findall(r"""(?<![\w'"])[A-Za-z][\w.]*+(?![('"])""", formula[1])
        named = dict.fromkeys(name for name in names if not keyword.iskeyword(name))
        return f" (by {listing(named)})" if named else ""

    return re.sub(r" \((?!by )(.*)\)", fields, expected)
