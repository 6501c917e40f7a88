"""What a spec's expressions can see and call. Each public method of `Scope` is a function."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from random import Random
from typing import Any

import numpy as np

from radarcodec.runtime import angles, scanning, units
from radarcodec.runtime.containers.datatypes import Reference
from radarcodec.runtime.containers.netcdf_model import dimension_in
from radarcodec.runtime.containers.nodes import Variable
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.times import instant_of
from radarcodec.runtime.tree import physical
from radarcodec.runtime.tree.schema import ALWAYS, Formula, Item, Rule
from radarcodec.runtime.wording import filled


class UnknownError(Exception):
    """An expression needs something that the file lacks or holds in a useless form."""


# Arrays whose shapes disagree raise these. The shapes have findings of their own.
_UNDECIDED = (UnknownError, ValueError, TypeError, LookupError, ArithmeticError)


def _are_spans(numbers: Any) -> bool:
    return isinstance(numbers, list) and all(isinstance(span, np.ndarray) for span in numbers)


def _by_span(function: Callable[..., Any], *numbers: Any) -> Any:
    if _are_spans(numbers[0]):
        return np.array([function(*spans) for spans in zip(*numbers, strict=True)])
    return np.asarray(function(*numbers))[()]


@dataclass(frozen=True)
class Scope:
    view: Any
    strict: bool = False
    """Whether an unreadable item raises instead of counting as absent."""
    random: Random | None = None
    assuming: bool = True

    @np.errstate(all="ignore")
    def get(self, formula: Formula, otherwise: Any = None) -> Any:
        try:
            return formula.run(self)
        except _UNDECIDED:
            return otherwise
        except RadarCodecError:
            if self.strict:
                raise
            return otherwise

    def holds(self, formula: Formula) -> bool:
        return formula is ALWAYS or self.all(self.get(formula, False))

    def bounds(self, item: Item) -> tuple[Any, Any]:
        """Its least and greatest valid value; None for one that it lacks or that is unknown."""
        return item.low and self.get(item.low), item.high and self.get(item.high)

    def worded(self, rule: Rule) -> str:
        """The message of a rule that fails here."""
        if not rule.shows:
            return rule.message
        values = {name: self.get(formula) for name, formula in rule.shows}
        return filled(rule.message, values, self.get(rule.check))

    # Names.

    def find(self, first: str, *rest: str) -> Any:
        """An item of the nearest layout that declares it, then items of that in turn."""
        view = self.view
        while view is not None and first not in view._layout.by_accessor:
            view = view._parent
        if view is None:
            raise UnknownError
        return self.inside(view, first, *rest)

    def inside(self, found: Any, *accessors: str) -> Any:
        for accessor in accessors:
            item: Item = found._layout.by_accessor[accessor]
            owner, found = found, found._read(item)
            if found is None and self.assuming:
                found = owner._current(item).assumed
            if found is None:
                raise UnknownError
        return found

    def value(self, found: Any) -> Any:
        """A variable as its values; anything else as it is."""
        if not isinstance(getattr(found, "_node", None), Variable):
            return found
        array = found.values()
        return array.tolist() if array.dtype.kind == "U" or not array.ndim else array

    def spec_version(self) -> str:
        return str(self.view.spec_version)

    def file_name(self) -> str:
        if not self.view._context.file_name:
            raise UnknownError
        return str(self.view._context.file_name)

    # About items.

    def has(self, reach: Callable[[Scope], Any]) -> bool:
        try:
            found = reach(replace(self, assuming=False))
        except (UnknownError, LookupError):
            return False
        except RadarCodecError:
            return True
        return found != [] if isinstance(found, list) else getattr(found, "_node", 0) is not None

    def first(self, *choices: Callable[[], Any]) -> Any:
        for choice in choices[:-1]:
            try:
                return choice()
            except (*_UNDECIDED, RadarCodecError):
                continue
        return choices[-1]()

    def name(self, found: Any) -> str:
        return str(found._name)

    def shape(self, found: Any) -> list[int]:
        return list(found.shape if hasattr(found, "shape") else np.shape(found))

    def dims(self, variable: Any) -> list[str]:
        return list(variable._value_axes())

    def type(self, variable: Any) -> str:
        return str(variable._node.type.name)

    def raw(self, variable: Any) -> Any:
        return variable._node.read()

    def in_unit(self, variable: Any, unit: str) -> Any:
        """A variable's values, converted from the unit that it states."""
        stated = physical.unit_of(variable, unit)
        if not units.convertible(stated, unit):
            raise UnknownError
        return units.convert(self.value(variable), stated, unit)

    def size(self, dimension: str) -> int:
        group = self.view._parent if isinstance(self.view._node, Variable) else self.view
        found = dimension_in(group._groups(), dimension)
        if found is None:
            raise UnknownError
        return found.size

    def member(self, name: str) -> Any:
        """The variable or group of this name beside the current variable, or in this group.

        A name that starts with a slash is one of the root's.
        """
        group = self.view._parent if isinstance(self.view._node, Variable) else self.view
        found = group._top()._child(name[1:]) if name[:1] == "/" else group._child(name)
        if not hasattr(found, "_node"):
            raise UnknownError
        return found

    def attribute(self, found: Any, name: str) -> Any:
        return found.attributes[name]

    def reference(self, found: Any) -> Reference:
        return Reference(found._path)

    def uses(self, tag: str) -> bool:
        """Whether this group has any of the variables that its layout tags with this text."""
        tagged = (item for item in self.view._layout.items if tag in dict(item.tags).values())
        return any(self.view._stored_name(item) for item in tagged)

    # About text.

    def matches(self, text: str, format: str) -> bool:
        return self.view._context.schema.formats[format].match(text) is not None

    def part(self, text: str, format: str, name: str) -> str:
        found = self.view._context.schema.formats[format].match(text)
        if found is None or found[name] is None:
            raise UnknownError
        return str(found[name])

    def listed(self, word: str, enum: str) -> bool:
        return word in self.view._context.schema.enums[enum].terms

    def unit(self, word: str, enum: str) -> str:
        term = self.view._context.schema.term(enum, word, self.view.spec_version)
        if term is None:
            raise UnknownError
        return str(term.unit)

    def alias(self, word: str, enum: str) -> str:
        """The first other spelling of a word."""
        return str(self.view._context.schema.enums[enum].terms[word].aliases[0])

    def split(self, text: str, separators: str) -> list[str]:
        parts = re.split(f"[{re.escape(separators)}]", text)
        return [part.strip() for part in parts if part.strip()]

    def join(self, words: Iterable[str], separator: str) -> str:
        return separator.join(words)

    def lower(self, text: str) -> str:
        return str.lower(text)

    def is_text(self, value: object) -> bool:
        return isinstance(value, str)

    def seconds(self, text: str) -> float:
        """The time in a text, as seconds since 1970."""
        moment = instant_of(text)
        if moment is None:
            raise UnknownError
        return float((moment - np.datetime64(0, "s")) / np.timedelta64(1, "s"))

    def timestamp(self, seconds: float) -> str:
        return f"{np.datetime64(int(np.floor(seconds)), 's')}Z"

    # About numbers. NaN, which stands for no value, is left out.

    def all(self, items: Any) -> bool:
        if isinstance(items, bool):
            return items
        return bool(items.all() if isinstance(items, np.ndarray | np.generic) else all(items))

    def any(self, items: Any) -> bool:
        return bool(
            np.any(items) if isinstance(items, np.ndarray | np.generic | bool) else any(items)
        )

    def len(self, items: Any) -> int:
        return len(items) if isinstance(items, str | list) else int(np.size(items))

    def known(self, numbers: Any) -> Any:
        array = np.ravel(numbers if hasattr(numbers, "shape") else list(numbers))
        return array[~np.isnan(array)]

    def sum(self, numbers: Any) -> Any:
        return self.known(numbers).sum().item()

    def min(self, numbers: Any) -> Any:
        return self.known(numbers).min().item()

    def max(self, numbers: Any) -> Any:
        return self.known(numbers).max().item()

    def median(self, numbers: Any) -> Any:
        known = np.sort(self.known(numbers))
        return known[known.size // 2].item()

    def abs(self, numbers: Any) -> Any:
        return np.abs(numbers)

    def steps(self, numbers: Any) -> Any:
        """The difference from each to the next, along the last axis."""
        return self.known(np.diff(numbers))

    def sums(self, numbers: Any) -> Any:
        return np.cumsum(numbers)

    def column(self, numbers: Any, index: int) -> Any:
        return np.asarray(numbers)[..., index]

    def among(self, numbers: Any, allowed: Any) -> Any:
        return np.isin(numbers, allowed)

    def covered(self, length: int, starts: Any, ends: Any) -> Any:
        """For each index below `length`, whether it is in any of the inclusive spans."""
        indexes = self.count(length)
        opened = np.searchsorted(np.sort(starts), indexes, "right")
        return opened > np.searchsorted(np.sort(ends), indexes, "left")

    def number(self, text: str) -> float:
        return float(text)

    def count(self, length: int) -> Any:
        """0, 1, 2 and so on."""
        if length > 1 << 24:
            raise UnknownError
        return np.arange(length)

    def full(self, shape: Sequence[int], value: Any) -> Any:
        return np.full([int(size) for size in shape], value)

    def typed(self, numbers: Any, name: str) -> Any:
        return np.asarray(numbers).astype(f"{name[0]}{int(name[1:]) // 8}")

    def close(self, left: Any, right: Any, tolerance: Any) -> Any:
        """For each pair, whether they differ by at most `tolerance`, or one is no value."""
        return ~(np.abs(np.subtract(left, right)) > tolerance)

    def without(self, numbers: Any, condition: Any) -> Any:
        """No value wherever the condition holds."""
        return np.where(condition, np.nan, numbers)

    def spans(self, numbers: Any, starts: Any, ends: Any) -> list[Any]:
        """The numbers in each of the inclusive spans, which must not overlap."""
        if np.any(starts[1:] <= ends[:-1]) or np.any(starts < 0):
            raise UnknownError
        return [numbers[int(a) : int(b) + 1] for a, b in zip(starts, ends, strict=True)]

    def choose(self, conditions: Any, yes: Any, no: Any) -> Any:
        """For each condition, the number or span of `yes` if it holds, and else that of `no`."""
        if not _are_spans(yes):
            return np.where(conditions, yes, no)
        return [a if chosen else b for chosen, a, b in zip(conditions, yes, no, strict=True)]

    # About angles, in degrees. Those of rays give one result, or one for each of their `spans`.

    def turn(self, degrees: Any) -> Any:
        return angles.turn(degrees)

    def held_angle(self, degrees: Any) -> Any:
        return _by_span(scanning.held_angle, degrees)

    def spread(self, degrees: Any) -> Any:
        return _by_span(scanning.spread, degrees)

    def sweeps_in(self, held: Any, scanned: Any) -> Any:
        return _by_span(scanning.sweeps_in, held, scanned)

    def projected(self, definition: str, longitudes: Any, latitudes: Any) -> Any:
        return physical.projected(definition, longitudes, latitudes)

    # For examples.

    def pick(self, choices: Sequence[Any]) -> Any:
        return self.random.choice(choices) if self.random else choices[0]

    def anything(self) -> Any:
        """Leaves the value to the example maker."""
        raise UnknownError
