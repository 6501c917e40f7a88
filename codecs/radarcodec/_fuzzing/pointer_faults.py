"""Faults of absolute pointers, and moving a record with the pointers that lead to it."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from radarcodec._fuzzing.case import Fault, Pick
from radarcodec._fuzzing.field_positions import Place, Places, words_of
from radarcodec._fuzzing.number_forms import NumberForm, form_of, word_at
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.kinds import Number
from radarcodec.runtime.binary.records import Record, is_list
from radarcodec.runtime.binary.scope import Measure, Scope
from radarcodec.runtime.binary.space import Pointer, Structure
from radarcodec.runtime.errors import RadarCodecError

# A longer array holds values rather than addresses.
_MOST_ADDRESSES = 4096


@dataclass(frozen=True)
class Dial:
    """A stored number, each unit of which adds `step` to an address or size that is now `value`."""

    name: str
    form: NumberForm
    value: int
    step: int = 1

    def set_to(self, wanted: int, place: Place, content: bytes) -> bytes:
        units, left = divmod(wanted - self.value, self.step)
        low, high = self.form.bounds
        if left or not low <= self.form.stored + units <= high:
            raise RadarCodecError(f"{self.name} cannot say {wanted}")
        new = self.form.content(self.form.stored + units)
        return place.layer.edited(content, self.form.start, self.form.end, new)


@dataclass(frozen=True)
class Link:
    """One pointer of a file."""

    place: Place
    address: Dial
    size: Dial | None = None

    def aimed(self, content: bytes, address: int, size: int | None = None) -> bytes:
        content = self.address.set_to(address, self.place, content)
        return self.size.set_to(size, self.place, content) if self.size and size else content


class Links:
    def __init__(self, places: Places, content: bytes) -> None:
        self._content = content
        self._places = [place for place in places.all if not place.layer.words]
        self._by_route = {place.route: place for place in self._places}
        self._targets = {own.address: own for own in places.structures}
        self.all = [link for place in self._places for link in _declared(place)]
        self.all += self._undeclared()
        self._leading_to: dict[int, list[Link]] = {}
        for link in self.all:
            self._leading_to.setdefault(link.address.value, []).append(link)

    def _undeclared(self) -> list[Link]:
        """What a walker follows: numbers like pointers, with the address of an unreached record."""
        dials = [link.address for link in self.all]
        unreached = self._targets.keys() - {dial.value for dial in dials}
        bases = {dial.form.code: dial.value - dial.form.stored for dial in dials if dial.step == 1}
        return [
            Link(place, Dial(name, form, form.stored + bases[form.code]))
            for place in (self._places if unreached else ())
            for name, form in _whole_numbers(place)
            if form.code in bases and form.stored + bases[form.code] in unreached
        ]

    def with_moved(self, structure: Structure, new: bytes) -> bytes:
        """A record that has changed its size goes to the end of the file."""
        content, links = self._content + new, self._leading_to.get(structure.address)
        if not links:
            raise RadarCodecError("no known pointer leads to the record")
        if any(map(is_list, structure.arguments)):
            raise RadarCodecError("other records say what lies where in it")
        for link in links:
            content = link.aimed(content, len(self._content), len(new))
        return content

    def faults(self, pick: Pick) -> Iterator[Fault]:
        alike: dict[str, list[Link]] = {}
        for link in self.all:
            holder = link.place.structure
            within = f" in {words_of(holder)}" if holder else ""
            target = f"{link.place.rules.name}.{link.address.name}{within}"
            alike.setdefault(target, []).append(link)
        for target, links in alike.items():
            link = pick(links)
            place, name = link.place, link.address.name
            for how, address, make in self._ways(link, pick):
                cause = f"{place.words_for(name)}{place.where} led to byte {address}, {how}"
                yield Fault("pointer", target, how, place.path(name), cause, make)

    def _ways(self, link: Link, pick: Pick) -> Iterator[tuple[str, int, Callable[[], bytes]]]:
        for how, (address, size) in self._aims(link, pick).items():
            yield how, address, partial(link.aimed, self._content, address, size)
        if (holder := link.place.structure) is None:
            return
        # A leaf of a tree takes its children for nodes only once its level is raised.
        head = self._by_route[link.place.route[:3]]
        for name, form in _whole_numbers(head):
            is_free = name in head.free_numbers and form.end - form.start == 1
            if is_free and form.stored == 0:
                make = partial(self._looped, link, holder, head, Dial(name, form, 0))
                yield f"the record that holds it, with {name} set to 1", holder.address, make

    def _looped(self, link: Link, holder: Structure, head: Place, level: Dial) -> bytes:
        return level.set_to(1, head, link.aimed(self._content, holder.address, holder.size))

    def _aims(self, link: Link, pick: Pick) -> dict[str, tuple[int, int | None]]:
        dial, end, route = link.address, len(self._content), link.place.route
        farthest = dial.value + (dial.form.bounds[1] - 1 - dial.form.stored) * dial.step
        addresses = {
            "the start of the file": 0,
            "the last of the file": end - 1,
            "the end of the file": end,
            "past the end of the file": end + 8,
            "far past the end of the file": farthest,
            "where it is stored itself": dial.form.start,
            "one byte before its target": dial.value - 1,
            "one byte into its target": dial.value + 1,
        }
        aims: dict[str, tuple[int, int | None]] = {k: (v, None) for k, v in addresses.items()}
        for length in range(3, len(route) + 1):
            if around := self._by_route.get(route[:length]):
                aims[f"the {around.words} that holds it"] = around.start, around.end - around.start
        for own in self._above(link):
            aims[f"the {words_of(own)} that leads to it"] = own.address, own.size
        if (target := self._targets.get(dial.value)) is None:
            return aims
        others = [own for own in self._targets.values() if own is not target]
        kind = type(target.content)
        groups: dict[str, Sequence[Structure]] = {
            "another record of its kind": [o for o in others if type(o.content) is kind],
            "a record of another kind": [o for o in others if type(o.content) is not kind],
        }
        for how, group in groups.items():
            if group:
                aims[how] = (other := pick(group)).address, other.size
        if others:
            aims["inside another record"] = (other := pick(others)).address + other.size // 2, None
        if link.size:
            aims["and made to overlap all that follows"] = dial.value, end - dial.value
        return aims

    def _above(self, link: Link) -> Iterator[Structure]:
        """The records on a way from the root to the one that holds it, the nearest first."""
        holder, seen = link.place.structure, set[int]()
        while holder is not None and holder.address not in seen:
            if seen:
                yield holder
            seen.add(holder.address)
            leading = self._leading_to.get(holder.address)
            holder = leading[0].place.structure if leading else None


def _declared(place: Place) -> Iterator[Link]:
    for step in (own for own in place.block.steps if isinstance(own, Pointer)):
        with suppress(RadarCodecError):
            is_followed = not step.when or step.when(place.scope)
            if is_followed and (address := _dial(place, step.at)):
                yield Link(place, address, _dial(place, step.size) if step.size else None)


def _dial(place: Place, measure: Measure) -> Dial | None:
    """The last field of the block that moves the measure."""
    scope, value = place.scope, measure.value(place.scope)
    for name in reversed(list(place.kinds)):
        stored = getattr(place.record, name)
        if isinstance(place.kinds[name], Number) and isinstance(stored, int):
            raised: Record = copy.copy(place.record)
            setattr(raised, name, stored + 1)
            if step := measure.value(Scope(raised, scope.args, scope.io)) - value:
                return Dial(name, form_of(place, name), value, step)
    return None


def _whole_numbers(place: Place) -> Iterator[tuple[str, NumberForm]]:
    for name, kind in place.kinds.items():
        value: Any = getattr(place.record, name) if isinstance(kind, Number | Array) else None
        if isinstance(value, int):
            yield name, form_of(place, name)
        elif isinstance(value, np.ndarray) and value.ndim == 1 and len(value) <= _MOST_ADDRESSES:
            columns: Any = value.dtype.fields or {"": (value.dtype, 0)}
            for own, offset in columns.values():
                for row in range(len(value)) if own.kind == "u" and own.itemsize > 1 else ():
                    start = place.starts[name] + row * value.strides[0] + offset
                    if start + own.itemsize <= place.end:
                        yield name, word_at(place.layer.content, start, own.str)
