"""The ways to break a file of any binary spec."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from radarcodec._catalogue.opening import class_of
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._fuzzing.case import Fault, Original, Pick, Values
from radarcodec._fuzzing.field_faults import FieldFaults
from radarcodec._fuzzing.field_positions import Place, Places, Route, follow
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.kinds import Items, Number, Text
from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.records import Record, fields_of, is_list
from radarcodec.runtime.binary.scope import type_code
from radarcodec.runtime.binary.steps import Member
from radarcodec.runtime.binary.streams import Output
from radarcodec.runtime.errors import RadarCodecError, join_path

# Past what a byte can count, and past the buffers that decoders set aside.
_MANY_ITEMS, _MANY_VALUES, _MOST_GROWTH = 300, 20_000, 4 << 20


def document_class(format: str) -> type[BinaryDocument[Any]]:
    kind = class_of(format)
    assert issubclass(kind, BinaryDocument)
    return kind


def _numbers(part: Any, path: str = "") -> Values:
    """Every number and array of a record, by its path."""
    if isinstance(part, Record):
        children = [(join_path(path, name), value) for name, value in fields_of(part)]
    elif is_list(part):
        children = [(f"{path}[{index}]", item) for index, item in enumerate(part)]
    else:
        return {path: np.asarray(part)} if np.asarray(part).dtype.kind in "iuf" else {}
    return {key: v for at, child in children for key, v in _numbers(child, at).items()}


@dataclass(eq=False)
class BinaryOriginal(Original):
    KINDS = ("length", "enum", "range", "number", "float", "text", "cut", "block", "resize")

    @staticmethod
    def stored_values(root: Any) -> Values:
        return _numbers(root)

    @cached_property
    def _places(self) -> Places:
        kind = document_class(self.format)
        return Places(kind._codec, kind._rules(), self.content)

    def faults(self, pick: Pick) -> Iterator[Fault]:
        blocks: dict[str, list[Place]] = {}
        for place in self._places.all:
            blocks.setdefault(place.rules.name, []).append(place)
        for alike in blocks.values():
            yield from self._cuts(pick(alike))
            for name in dict.fromkeys(name for place in alike for name in place.kinds):
                place = pick([place for place in alike if name in place.kinds])
                yield from FieldFaults(self, place, name)
                yield from self._resizings(place, name)
                if isinstance(place.kinds[name], Items) and len(getattr(place.record, name)):
                    yield from self._shuffles(place, name, pick)
        yield Fault("block", "file", "junk", "", "junk added at the end", self._with_junk)

    def _with_junk(self) -> bytes:
        return self.content + b"\xa5" * 7

    def _cuts(self, place: Place) -> Iterator[Fault]:
        sizes = {
            f"before the {place.words} block": place.start,
            f"one byte into the {place.words} block": place.start + 1,
            f"in the middle of the {place.words} block": (place.start + place.end) // 2,
            f"one byte before the end of the {place.words} block": place.end - 1,
            f"after the {place.words} block": place.end,
        }
        for name, kind in place.kinds.items():
            if isinstance(kind, Array | Items):
                sizes[f"before {place.words_for(name)}"] = place.starts[name]
        for where, size in sizes.items():
            yield self.cut(place.rules.name, where, place.path(), where, max(size, 0))

    def _shuffles(self, place: Place, name: str, pick: Pick) -> Iterator[Fault]:
        items = getattr(place.record, name)
        index = pick(range(len(items)))
        start, end = self._places.span(items[index])
        item, path = self.content[start:end], f"{place.path(name)}[{index}]"
        times = max(2, min(_MANY_ITEMS, _MOST_GROWTH // max(len(item), 1)))
        target, route = f"{place.rules.name}.{name}", (*place.route, name)

        def copies(count: int) -> Callable[[], bytes]:
            def edit(old: Any) -> Any:
                old[index : index + 1] = [copy.deepcopy(old[index]) for _ in range(count)]
                return old

            return partial(self._rebuilt, route, edit)

        ways = {
            "dropped, with counts left as they were": self.spliced(start, end),
            "repeated, with counts left as they were": self.spliced(start, start, item),
            "dropped": copies(0),
            "repeated": copies(2),
            "repeated many times": copies(times),
        }
        for how, other in (("the next", index + 1), ("the last", len(items) - 1)):
            if index < other < len(items):
                first, last = self._places.span(items[other])
                swapped = self.content[first:last] + self.content[end:first] + item
                ways[f"swapped with {how}"] = self.spliced(start, last, swapped)
        for how, make in ways.items():
            yield Fault("block", target, how, path, f"{name}[{index}] {how}", make)

    def _resizings(self, place: Place, name: str) -> Iterator[Fault]:
        """The lengths agree with the content, so these get past a decoder's first checks."""
        kind = place.kinds[name]
        edits: dict[str, Callable[[Any], Any]] = {}
        if isinstance(kind, Items):
            edits = {"emptied": lambda old: []}
        elif isinstance(kind, Text) and kind.size is None:
            edits = {"emptied": lambda old: "", "made very long": lambda old: "A" * _MANY_VALUES}
        elif isinstance(kind, Array) and (kind.count or kind.fills_region):
            edits = {
                "emptied": lambda old: old[:0],
                "shortened by one": lambda old: old[:-1],
                "lengthened by one": lambda old: np.resize(old, (len(old) + 1, *old.shape[1:])),
                "made very long": lambda old: np.resize(old, (_MANY_VALUES, *old.shape[1:])),
            }
        for how, edit in edits.items():
            cause = f"{place.words_for(name)} {how}, with lengths to match"
            make = partial(self._rebuilt, (*place.route, name), edit)
            target = f"{place.rules.name}.{name}"
            yield Fault("resize", target, how, place.path(name), cause, make, rarity=0.25)

    def _rebuilt(self, route: Route, edit: Callable[[Any], Any]) -> bytes:
        codec = document_class(self.format)._codec
        root = codec.parse(self.content).root
        holder, name = follow(root, route[:-1]), str(route[-1])
        setattr(holder, name, edit(getattr(holder, name)))
        return codec.write(root, Output(codec.settings({})))

    def tokens(self) -> Iterator[bytes]:
        for place in self._places.all:
            marks = [step.const for step in place.block.steps if isinstance(step, Member)]
            yield from (mark.encode() for mark in marks if isinstance(mark, str))
            for name, kind in place.kinds.items():
                rules = place.rules.fields[name]
                for value in [*(rules.enum or ()), *rules.one_of]:
                    if isinstance(kind, Number):
                        with suppress(RadarCodecError):
                            yield pack_number(type_code(kind.code, place.scope), value)
                    else:
                        yield str(value).encode()

    def pruned(self) -> Iterator[Original]:
        for place in self._places.all:
            for name, kind in place.kinds.items():
                if isinstance(kind, Items | Array):
                    yield from self._halves((*place.route, name), getattr(place.record, name))

    def _halves(self, route: Route, value: Any) -> Iterator[Original]:
        size = len(value) if is_list(value) or value.ndim else 0
        parts = [slice(1, None), slice(-1), slice(size // 2, None), slice(size // 2)]
        for dropped in parts[: 4 if is_list(value) else 1] if size > 1 else ():

            def edit(old: Any, dropped: slice = dropped) -> Any:
                if not is_list(old):
                    return np.delete(old, dropped, 0)
                del old[dropped]
                return old

            try:
                content = self._rebuilt(route, edit)
                document_class(self.format)._codec.parse(content)
            except RadarCodecError:
                continue
            if len(content) < len(self.content):
                yield self.reduced_to(content)
