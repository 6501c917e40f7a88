"""Where each block and field of a binary file lies, and what its spec says of it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from radarcodec.runtime.binary.areas import Area
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.checks import BlockRules, Rules
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.history import History
from radarcodec.runtime.binary.kinds import Choice, Items, Nested, Number
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.binary.scope import Expression, Measure, Pick, Scope, evaluate
from radarcodec.runtime.binary.steps import Block, Extent, Let, Member, Run
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import END, Offsets, Stream
from radarcodec.runtime.errors import RadarCodecError, join_path

Route = tuple[str | int, ...]

# Of a longer list, only this many items are looked at, so that a real volume is quick.
_MOST_ITEMS = 8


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

    @cached_property
    def shaping(self) -> set[str]:
        """The fields that a size, count, condition or switch of the block depends on."""
        watched = _Watched(self.record)
        scope = Scope(watched, self.scope.args, self.scope.io)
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

    def path(self, name: str = "") -> str:
        path = ""
        for step in (*self.route, name):
            path = join_path(path, f"[{step}]" if isinstance(step, int) else step)
        return path

    def words_for(self, name: str) -> str:
        return name.replace("_", " ") if "_" in name else f"{self.words} {name}"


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
        case Member() | Extent() | Area() | Array() | Items() | Choice() | Number():
            for inner in vars(part).values():
                yield from _layout_expressions(inner)
            yield from filter(None, [getattr(part, name, None) for name in ("when", "shape")])


def follow(root: Any, route: Route) -> Any:
    for step in route:
        root = root[step] if isinstance(step, int) else getattr(root, step)
    return root


class Places:
    def __init__(self, codec: Codec[Any], rules: Rules, content: bytes) -> None:
        self._rules = rules
        self._offsets: Offsets = {}
        root = codec.parse(content, offsets=self._offsets).root
        outermost = Scope(None, {}, Stream(codec.settings({})))
        self.all = list(self._walk(codec.for_root(root).root, root, outermost, (), None))

    def span(self, record: Record) -> tuple[int, int]:
        starts = self._offsets[id(record)][1]
        return starts[""], starts[END]

    def _walk(
        self, kind: object, value: Any, outer: Scope, route: Route, before: Any
    ) -> Iterator[Place]:
        if isinstance(kind, Items):
            step = -(-len(value) // _MOST_ITEMS) or 1
            chosen = {*range(0, len(value), step), len(value) - 1} - {-1}
            history, remembers = History(outer), isinstance(kind, Stepwise)
            if remembers:
                # Such a list is parsed already, so its rare kinds of item cost nothing to find.
                chosen |= {*{type(item): index for index, item in enumerate(value)}.values()}
            for index in range(len(value)):
                if index in chosen:
                    elder = value[index - 1] if index else None
                    yield from self._walk(kind.item, value[index], outer, (*route, index), elder)
                if remembers:
                    history.add(value[index])
                history.advance()
        elif isinstance(kind, Nested | Choice):
            nested = kind.case_of(value)
            scope = Scope(value, evaluate(nested.args, outer), outer.io)
            kinds: dict[str, Any] = {}
            for part in nested.block.steps:
                if isinstance(part, Let):
                    part.read(scope)
                elif isinstance(part, Run):
                    kinds |= {n: k for n, k in part.slots.items() if getattr(value, n) is not None}
                elif isinstance(part, Member) and (
                    part.usual or getattr(value, part.name) is not None
                ):
                    kinds[part.name] = part.kind
            starts = self._offsets[id(value)][1]
            yield Place(route, scope, self._rules[type(value)], kinds, starts, before, nested.block)
            for name, inner in kinds.items():
                yield from self._walk(inner, getattr(value, name), scope, (*route, name), None)
