"""Where each block and field of a binary file lies, and what its spec says of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from radarcodec._fuzzing.layers import Layer, PackedField, Route
from radarcodec._fuzzing.seals import Seal
from radarcodec.runtime.binary.areas import Area
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.checks import BlockRules, Rules
from radarcodec.runtime.binary.checksums import Checksum
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.history import History
from radarcodec.runtime.binary.kinds import Choice, Items, Nested, Number, always
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import Record, as_held
from radarcodec.runtime.binary.scope import Expression, Measure, Pick, Scope, evaluate
from radarcodec.runtime.binary.space import Space, Structure
from radarcodec.runtime.binary.steps import Block, Extent, Let, Member, Run
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import END, Cursor, Offsets, Reading, Stream
from radarcodec.runtime.errors import RadarCodecError, join_path

# Of a longer list, only this many items are looked at, so that a real volume is quick.
_MOST_ITEMS = 8
# The records of a space, and the items in them, differ more.
_MOST_IN_SPACE = 64


@dataclass(frozen=True)
class Place:
    """One block. `kinds` holds the fields that it has, and `before` its elder sibling."""

    route: Route
    scope: Scope
    rules: BlockRules
    kinds: Mapping[str, Any]
    starts: Mapping[str, int]
    before: Any
    block: Block
    layer: Layer
    packed: Mapping[str, PackedField]
    structure: Structure | None = None
    """The record of a space in which it lies."""

    @property
    def where(self) -> str:
        own = self.structure
        return "" if own is None else f" in the {words_of(own)} at byte {own.address}"

    @property
    def checksums(self) -> dict[str, Seal]:
        own = (seal for seal in self.layer.seals if seal.step in self.block.steps)
        return {s.step.field: s for s in own if s.at == self.starts.get(s.step.field)}

    @property
    def free_numbers(self) -> set[str]:
        """Those that are no constant and have no list of values."""
        fixed = {s.name for s in self.block.steps if isinstance(s, Member) and s.const is not None}
        numbers = {name for name, kind in self.kinds.items() if isinstance(kind, Number)}
        return {name for name in numbers - fixed if not self.rules.fields[name].one_of}

    @cached_property
    def shaping(self) -> set[str]:
        """The fields that a size, count, condition or switch of the block depends on."""
        watched = _Watched(self.record)
        scope = Scope(watched, dict(self.scope.args), self.scope.io)
        History(scope)
        for step in self.block.steps:
            for expression in _layout_expressions(step):
                with suppress(RadarCodecError):
                    expression(scope)
        return watched._asked

    @property
    def record(self) -> Any:
        return self.scope.this

    @property
    def start(self) -> int:
        return self.starts[""]

    @property
    def end(self) -> int:
        return self.starts[END]

    @property
    def words(self) -> str:
        return self.rules.name.replace("_", " ")

    def unpacked_kind(self, name: str) -> Any:
        return self.kinds[name].inner if name in self.packed else self.kinds[name]

    def path(self, name: str = "") -> str:
        path = ""
        for step in (*self.route, name):
            path = join_path(path, f"[{step}]" if isinstance(step, int) else step)
        return path

    def words_for(self, name: str) -> str:
        return name.replace("_", " ") if "_" in name else f"{self.words} {name}"


def words_of(structure: Structure) -> str:
    return re.sub(r"(?<=.)(?=[A-Z])", " ", type(structure.content).__name__).lower()


class _Watched:
    def __init__(self, record: Record) -> None:
        self._record, self._asked = record, set[str]()

    def __getattr__(self, name: str) -> Any:
        self._asked.add(name)
        return getattr(self._record, name)


def _layout_expressions(part: Any) -> Iterator[Expression]:
    match part:
        case Measure(value=expression) | Let(value=expression) | Pick(selector=expression):
            yield expression
        case Member() | Extent() | Area() | Array() | Items() | Choice() | Number() | Packed():
            for inner in vars(part).values():
                yield from _layout_expressions(inner)
            yield from filter(None, [getattr(part, name, None) for name in ("when", "shape")])


class Places:
    def __init__(self, codec: Codec[Any], rules: Rules, content: bytes) -> None:
        self._codec, self._rules, self._content = codec, rules, content
        offsets: Offsets = {}
        root = codec.parse(content, offsets=offsets).root
        outermost = Scope(None, {}, Stream(codec.settings({})))
        kind = codec.for_root(root).root
        layer = Layer(content, offsets, read=codec.parse)
        steps = kind.case_of(root).block.steps
        self.space = next((step for step in steps if isinstance(step, Space)), None)
        self.structures: list[Structure] = []
        if self.space is not None:
            layer = replace(layer, fixed_from=offsets[id(root)][1][self.space.name])
        self.all = list(self._walk(kind, root, outermost, (), layer))
        if self.space is not None:
            self.all += self._in_space(self.space, root, outermost, layer)

    def _in_space(self, space: Space, root: Any, outer: Scope, layer: Layer) -> Iterator[Place]:
        alike: dict[type, list[tuple[int, Structure]]] = {}
        for index, own in enumerate(getattr(root, space.name)):
            if not isinstance(own.content, bytes):
                self.structures.append(own)
                alike.setdefault(type(own.content), []).append((index, own))
        for group in alike.values():
            for index, own in (group[n] for n in sorted(_spread(len(group), _MOST_IN_SPACE))):
                block, args = space.block_of(own)
                kind = Nested(block, {name: always(value) for name, value in args.items()})
                read = partial(self._read, block, args, own)
                fixed = replace(layer, read=read, fixed_from=own.address + own.size)
                route = space.name, index, "content"
                for place in self._walk(kind, own.content, outer, route, fixed):
                    yield replace(place, structure=own)

    def _read(self, block: Block, args: dict[str, Any], own: Structure, content: bytes) -> None:
        """Within its old size, which its pointer may state, and else as far as it goes."""
        reading = Reading(memoryview(content), self._codec.settings({}))
        try:
            block.read(Cursor(reading, own.address, own.address + own.size), dict(args))
        except RadarCodecError as error:
            if "_right_checksum" in vars(error):
                raise
            block.read(Cursor(reading, own.address), dict(args))

    def _walk(
        self, kind: object, value: Any, outer: Scope, route: Route, layer: Layer, before: Any = None
    ) -> Iterator[Place]:
        if isinstance(kind, Items):
            chosen = _spread(len(value), _MOST_IN_SPACE if self.space else _MOST_ITEMS)
            history, remembers = History(outer), isinstance(kind, Stepwise)
            if remembers:
                # Such a list is parsed already, so its rare kinds of item cost nothing to find.
                chosen |= {*{type(item): index for index, item in enumerate(value)}.values()}
            for index in range(len(value)):
                if index in chosen:
                    item, elder = value[index], value[index - 1] if index else None
                    yield from self._walk(kind.item, item, outer, (*route, index), layer, elder)
                if remembers:
                    history.add(value[index])
                history.advance()
        elif isinstance(kind, Nested | Choice):
            place = self._place(kind.case_of(value), value, outer, route, layer, before)
            yield place
            for name, inner in place.kinds.items():
                own = place.layer
                if name in place.packed:
                    yield from self._heads(place, inner)
                    inner, own = inner.inner, place.packed[name].layer
                yield from self._walk(inner, getattr(value, name), place.scope, (*route, name), own)

    def _place(
        self, nested: Nested, record: Any, outer: Scope, route: Route, layer: Layer, before: Any
    ) -> Place:
        scope = Scope(record, evaluate(nested.args, outer), outer.io)
        rules, starts = self._rules[type(record)], layer.offsets[id(record)][1]
        for part in nested.block.steps:
            if isinstance(part, Checksum) and getattr(record, part.field) is not None:
                end = min(starts[END], layer.fixed_from or starts[END])
                seal = Seal(part, starts[""], starts[part.field], end)
                layer = replace(layer, seals=(seal, *layer.seals))
        kinds: dict[str, Any] = {}
        packed: dict[str, PackedField] = {}
        for part in nested.block.steps:
            if isinstance(part, Let):
                part.read(scope)
            elif isinstance(part, Run):
                kinds |= {n: k for n, k in part.slots.items() if getattr(record, n) is not None}
            elif isinstance(part, Member):
                held = as_held(record, part.name)
                if isinstance(part.kind, Packed) and held is not None:
                    packed[part.name] = PackedField(
                        self._codec, self._content, route, scope, held, layer
                    )
                is_usual = part.usual and (part.when is None or part.when(scope))
                if getattr(record, part.name) is not None or is_usual:
                    kinds[part.name] = part.kind
        return Place(route, scope, rules, kinds, starts, before, nested.block, layer, packed)

    def _heads(self, place: Place, kind: Packed) -> Iterator[Place]:
        if not isinstance(coding := kind.coding, Across):
            return
        heads = getattr(place.record, kind.companion)
        given = list(coding.arguments(place.starts[kind.name], len(heads), ()))
        for index in sorted(_spread(len(heads))):
            head = Nested(coding.head.block, {k: always(v) for k, v in given[index].items()})
            route, elder = (
                (*place.route, kind.companion, index),
                heads[index - 1] if index else None,
            )
            yield from self._walk(head, heads[index], place.scope, route, place.layer, elder)


def _spread(count: int, most: int = _MOST_ITEMS) -> set[int]:
    return {*range(0, count, -(-count // most) or 1), count - 1} - {-1}
