"""The ways to break a file of any binary spec."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from importlib import import_module
from typing import Any

import numpy as np

from radarcodec._catalogue.opening import class_of
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._fuzzing.case import Fault, Original, Pick, Values
from radarcodec._fuzzing.field_faults import FieldFaults
from radarcodec._fuzzing.field_positions import Place, Places
from radarcodec._fuzzing.layers import Route, follow
from radarcodec._fuzzing.nesting import DEPTHS, deepened, nested_pairs, room_to_nest
from radarcodec._fuzzing.pointer_faults import Links
from radarcodec._fuzzing.seals import SIZE
from radarcodec._fuzzing.stream_faults import stream_faults
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.checksums import Checksum
from radarcodec.runtime.binary.kinds import Items, Number, Text
from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import Record, fields_of, glance, is_list
from radarcodec.runtime.binary.recursion import Recursive
from radarcodec.runtime.binary.scope import type_code
from radarcodec.runtime.binary.space import Pointer
from radarcodec.runtime.binary.spelt import Delimited, Written
from radarcodec.runtime.binary.steps import Member
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import END, Output
from radarcodec.runtime.errors import RadarCodecError, join_path

# Past what a byte can count, and past the buffers that decoders set aside.
_MANY_ITEMS, _MANY_VALUES, _MOST_GROWTH = 300, 20_000, 4 << 20


def document_class(format: str) -> type[BinaryDocument[Any]]:
    kind = class_of(format)
    assert issubclass(kind, BinaryDocument)
    return kind


def unpack_all(part: Any) -> None:
    """Opening a file leaves its streams packed, and so does not meet the damage in them."""
    if isinstance(part, Record):
        part = [value for _, value in fields_of(part)]
    for index in range(len(part)) if is_list(part) else ():
        unpack_all(glance(part, index))


def _numbers(part: Any, path: str = "") -> Values:
    """Every number and array of a record, by its path."""
    if isinstance(part, Record):
        children = [(join_path(path, name), value) for name, value in fields_of(part)]
    elif is_list(part):
        children = [(f"{path}[{index}]", item) for index, item in enumerate(part)]
    elif isinstance(part, np.ndarray) and part.dtype.names:
        children = [(join_path(path, name), part[name]) for name in part.dtype.names]
    else:
        return {path: np.asarray(part)} if np.asarray(part).dtype.kind in "iuf" else {}
    return {key: v for at, child in children for key, v in _numbers(child, at).items()}


@dataclass(eq=False)
class BinaryOriginal(Original):
    KINDS = ("length", "enum", "range", "number", "float", "text", "cut", "block", "resize")

    @classmethod
    def kinds_of(cls, format: str) -> tuple[str, ...]:
        layout = import_module(f"{document_class(format)._package()}.layout")
        blocks = [own for own in vars(layout).values() if not isinstance(own, type)]
        steps = [step for block in blocks for step in getattr(block, "steps", ())]
        parts = [*blocks, *steps, *(getattr(step, "kind", None) for step in steps)]
        further = {
            "stream": Packed,
            "pointer": Pointer,
            "checksum": Checksum,
            "nesting": Recursive,
        }
        present = (k for k, needs in further.items() if any(isinstance(p, needs) for p in parts))
        return (*cls.KINDS, *present)

    @staticmethod
    def stored_values(root: Any) -> Values:
        return _numbers(root)

    @cached_property
    def _places(self) -> Places:
        kind = document_class(self.format)
        return Places(kind._codec, kind._rules(), self.content)

    @cached_property
    def _links(self) -> Links:
        return Links(self._places, self.content)

    def faults(self, pick: Pick) -> Iterator[Fault]:
        blocks: dict[str, list[Place]] = {}
        for place in self._places.all:
            blocks.setdefault(place.rules.name, []).append(place)
        for alike in blocks.values():
            yield from self._cuts(pick(alike))
            for name in dict.fromkeys(name for place in alike for name in place.kinds):
                place = pick([place for place in alike if name in place.kinds])
                faults, where = self._of_field(place, name, pick), place.where
                yield from (replace(f, cause=f.cause + where) if where else f for f in faults)
        if self._places.space:
            yield from self._links.faults(pick)
        for pairs in nested_pairs(self._places.all).values():
            yield from self._nestings(*pick(pairs))
        yield Fault("block", "file", "junk", "", "junk added at the end", self._with_junk)

    def _of_field(self, place: Place, name: str, pick: Pick) -> Iterator[Fault]:
        if name in place.checksums:
            yield from self._wrong_checksums(place, name)
            return
        yield from FieldFaults(place, name)
        if name in place.packed:
            yield from stream_faults(place, name)
        yield from self._resizings(place, name)
        if isinstance(place.kinds[name], Items) and len(getattr(place.record, name)):
            yield from self._shuffles(place, name, pick)
            yield from self._lost_ends(place, name)

    def _wrong_checksums(self, place: Place, name: str) -> Iterator[Fault]:
        seal = place.checksums[name]
        others = tuple(own for own in place.layer.seals if own is not seal)
        layer = replace(place.layer, seals=others, read=None)
        right = layer.content[seal.at : seal.at + SIZE]
        ways = {
            "wrong in one bit": bytes([right[0] ^ 1]) + right[1:],
            "set to zero": bytes(SIZE),
            "stored in the other byte order": right[::-1],
        }
        for how, new in ways.items():
            target, cause = f"{place.rules.name}.{name}", f"{place.words_for(name)} {how}"
            make = layer.spliced(seal.at, seal.at + SIZE, new)
            yield Fault("checksum", target, how, place.path(name), cause + layer.words, make)

    def _nestings(self, place: Place, inward: Route) -> Iterator[Fault]:
        def make(depth: int) -> bytes:
            def edit(_: Any) -> Any:
                return deepened(inward, depth, place.record)

            with room_to_nest():
                return self._rebuilt((*place.route, inward[0]), edit)

        for depth in DEPTHS:
            how = f"nested in itself {depth} times more"
            cause = f"{place.words} {how}{place.layer.words}{place.where}"
            yield Fault("nesting", place.rules.name, how, place.path(), cause, partial(make, depth))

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
            if isinstance(kind, Array | Items | Packed):
                sizes[f"before {place.words_for(name)}"] = place.starts[name]
        for where, size in sizes.items():
            if not place.layer.words:
                yield self.cut(place.rules.name, where, place.path(), where, max(size, 0))
                continue
            make = place.layer.spliced(max(size, 0), len(place.layer.content))
            cause = f"content cut off {where}{place.layer.words}"
            yield Fault("stream", f"cut in {place.rules.name}", where, place.path(), cause, make)

    def _lost_ends(self, place: Place, name: str) -> Iterator[Fault]:
        """Of a list that ends by a condition."""
        kind, items, layer = place.kinds[name], getattr(place.record, name), place.layer
        if not isinstance(kind, Stepwise) or not (kind.until or kind.proceeds):
            return
        first, (start, end) = layer.content[slice(*layer.span(items[0]))], layer.span(items[-1])
        ways = {
            "made to go on to the very end": layer.spliced(start, len(layer.content), first * 3)
        }
        if kind.until:
            ways["left without the item that ends it"] = layer.spliced(start, end)
        else:
            after = place.starts[name + END]
            ways["followed by the start of another item"] = layer.spliced(after, after, first[:-1])
        for how, make in ways.items():
            target, cause = f"{place.rules.name}.{name}", f"{place.words_for(name)} {how}"
            yield Fault("block", target, how, place.path(name), cause + layer.words, make)

    def _shuffles(self, place: Place, name: str, pick: Pick) -> Iterator[Fault]:
        items, layer = getattr(place.record, name), place.layer
        index = pick(range(len(items)))
        start, end = layer.span(items[index])
        item, path = layer.content[start:end], f"{place.path(name)}[{index}]"
        times = max(2, min(_MANY_ITEMS, _MOST_GROWTH // max(len(item), 1)))
        target, route = f"{place.rules.name}.{name}", (*place.route, name)

        def copies(count: int) -> Callable[[], bytes]:
            def edit(old: Any) -> Any:
                old[index : index + 1] = [copy.deepcopy(old[index]) for _ in range(count)]
                return old

            return partial(self._rebuilt, route, edit)

        ways = {
            "dropped, with counts left as they were": layer.spliced(start, end),
            "repeated, with counts left as they were": layer.spliced(start, start, item),
            "dropped": copies(0),
            "repeated": copies(2),
            "repeated many times": copies(times),
        }
        for how, other in (("the next", index + 1), ("the last", len(items) - 1)):
            if index < other < len(items):
                first, last = layer.span(items[other])
                swapped = layer.content[first:last] + layer.content[end:first] + item
                ways[f"swapped with {how}"] = layer.spliced(start, last, swapped)
        for how, make in ways.items():
            yield Fault("block", target, how, path, f"{name}[{index}] {how}{layer.words}", make)

    def _resizings(self, place: Place, name: str) -> Iterator[Fault]:
        """The lengths agree with the content, so these get past a decoder's first checks."""
        kind = place.unpacked_kind(name)
        edits: dict[str, Callable[[Any], Any]] = {}
        if isinstance(kind, Items):
            edits = {"emptied": lambda old: []}
        elif isinstance(kind, Delimited) or (isinstance(kind, Text) and kind.size is None):
            edits = {"emptied": lambda old: "", "made very long": lambda old: "A" * _MANY_VALUES}
        elif isinstance(kind, Array) and (kind.count or kind.fills_region):
            edits = {
                "emptied": lambda old: old[:0],
                "shortened by one": lambda old: old[:-1],
                "lengthened by one": lambda old: np.resize(old, (len(old) + 1, *old.shape[1:])),
                "made very long": lambda old: np.resize(old, (_MANY_VALUES, *old.shape[1:])),
            }
        for how, edit in edits.items():
            cause = f"{place.words_for(name)} {how}, with lengths to match{place.layer.words}"
            make = partial(self._rebuilt, (*place.route, name), edit)
            target = f"{place.rules.name}.{name}"
            yield Fault("resize", target, how, place.path(name), cause, make, rarity=0.25)

    def _rebuilt(self, route: Route, edit: Callable[[Any], Any]) -> bytes:
        codec = document_class(self.format)._codec
        root, space = codec.parse(self.content).root, self._places.space
        holder, name = follow(root, route[:-1]), str(route[-1])
        setattr(holder, name, edit(getattr(holder, name)))
        output = Output(codec.settings({}))
        output.depth = -2 * max(DEPTHS)
        if space is None or route[0] != space.name:
            return codec.write(root, output)
        structure, output.endian = follow(root, route[:2]), getattr(root, "endian", "")
        block, args = space.block_of(structure)
        new = output.built(lambda: block.write(output, structure.content, args))
        return self._links.with_moved(structure, new)

    def tokens(self) -> Iterator[bytes]:
        for place in self._places.all:
            marks = [step.const for step in place.block.steps if isinstance(step, Member)]
            yield from (mark.encode() for mark in marks if isinstance(mark, str))
            yield from (mark for mark in marks if isinstance(mark, bytes))
            for name, kind in place.kinds.items():
                rules = place.rules.fields[name]
                if isinstance(kind, Delimited | Written):
                    yield kind.delimiter
                for value in [*(rules.enum or ()), *rules.one_of]:
                    if isinstance(kind, Number) and not isinstance(kind, Written):
                        with suppress(RadarCodecError):
                            yield pack_number(type_code(kind.code, place.scope), value)
                    else:
                        yield str(value).encode()

    def pruned(self) -> Iterator[Original]:
        # Records that pointers lead to keep their places, so nothing would be saved.
        for place in () if self._places.space else self._places.all:
            for name in place.kinds:
                if isinstance(place.unpacked_kind(name), Items | Array):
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
                unpack_all(document_class(self.format)._codec.parse(content).root)
            except RadarCodecError:
                continue
            if len(content) < len(self.content):
                yield self.reduced_to(content)
