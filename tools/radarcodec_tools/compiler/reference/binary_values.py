"""Small values for a block, picked from its spec. Nothing here is random."""

from __future__ import annotations

import ast
import copy
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec.runtime.binary.areas import Area, InterleavedArea
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.history import INDEX_KEY, History
from radarcodec.runtime.binary.kinds import Choice, Items, Nested
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import holder_of
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.scope import REST, Measure, Scope, evaluate
from radarcodec.runtime.binary.steps import Block, Let, Member, Run
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import Output, Stream
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression, constant_of

ARRAY_LENGTH = 4
_MOST_VALUES = 50_000
_MOST_ITEMS_BEFORE_THE_END = 64


class Maker:
    """With `every_case`, a list whose items depend on each other gets one of each kind.

    What the bytes ahead would decide is decided so that the `wanted` block is there, and not empty.
    """

    def __init__(
        self,
        models: dict[type, model.Block],
        options: dict[str, str],
        every_case: bool,
        wanted: model.Block | None = None,
    ) -> None:
        self._wanted = wanted
        self._every_case = every_case
        self._models = models
        self._stream = Stream(options)
        self._budget = _MOST_VALUES
        self._open: list[type] = []

    def _spend(self, values: int) -> int:
        self._budget -= max(values, 0)
        if self._budget < 0 or values < 0:
            raise RadarCodecError("no small example")
        return values

    def block(self, block: Block, args: dict[str, Any]) -> Any:
        if self._open.count(block.record) > 2:
            raise RadarCodecError("no small example")
        self._open.append(block.record)
        record = self._filled(block, args)
        self._open.pop()
        return record

    def _filled(self, block: Block, args: dict[str, Any]) -> Any:
        fields = {member.name: member for member in self._models[block.record].fields}
        self._spend(len(fields))
        scope = Scope(block.record(), args, self._stream)
        for index, step in enumerate(block.steps):
            if isinstance(step, Member) and "here" in _size_names(fields.get(step.name)):
                # A block of a fixed size cannot be built in part.
                with suppress(RadarCodecError):
                    scope.start = -self._size_of(Block(block.record, *block.steps[:index]), scope)
            match step:
                case Run():
                    for name in step.slots:
                        self._set_simple(scope, fields[name])
                case Let() if step.name in fields:
                    example = _first_example(fields[step.name], args)
                    args[step.name] = step.value(scope) if example is None else example
                case Member() if self._is_absent(step, fields[step.name], scope):
                    setattr(scope.this, step.name, step.absent and step.absent())
                case Member(placement=placement) if placement is not None:
                    waiting = self._stream.areas.setdefault(placement.area(scope), [])
                    waiting.append((step, fields[step.name], scope))
                case Member():
                    self._set(step, fields[step.name], scope, ())
                case Area() | InterleavedArea():
                    rows = (step.count.value(scope),) if isinstance(step, InterleavedArea) else ()
                    while waiting := self._stream.areas.pop(step.name, None):
                        for piece, member, owner in waiting:
                            self._set(piece, member, owner, rows)
        return scope.this

    def _size_of(self, block: Block, scope: Scope) -> int:
        output = Output(self._stream.options, rebuild=True)
        return len(output.built(lambda: block.write(output, scope.this, dict(scope.args))))

    def _is_absent(self, step: Member, member: model.Field, scope: Scope) -> bool:
        if step.when is None or member.condition is None or step.when(scope):
            return False
        return not (self._wanted and "remaining" in model.names_in(member.condition.tree))

    def _rank(self, case: Nested) -> tuple[bool, bool]:
        block = self._models[case.block.record]
        return bool(
            self._wanted and self._wanted not in model.descendants([block])
        ), block.never_first

    def _set_simple(self, scope: Scope, member: model.Field) -> None:
        if member.const is None and not member.equals and not member.usual:
            setattr(scope.this, member.name, _simple_value(member, scope.args))

    def _set(self, step: Member, member: model.Field, scope: Scope, rows: tuple[int, ...]) -> None:
        packed = step.kind if isinstance(step.kind, Packed) else None
        kind, measure = (packed.inner, packed.unpacked_size) if packed else (step.kind, step.size)
        size = None
        if measure and measure is not REST and not measure.sets and member.align == 1:
            is_free = member.example.lengths or "remaining" in _size_names(member)
            size = None if is_free else self._spend(measure.value(scope))
        value: Any
        if isinstance(kind, Items):
            value = self._items(kind, member, scope)
        elif isinstance(kind, Nested | Choice):
            value = self._nested(kind, scope)
            for name, pinned in member.pinned.items():
                setattr(value, name, pinned)
        elif isinstance(kind, Array):
            value = self._array(kind, member, scope, rows, size)
            if packed and isinstance(packed.coding, RunLengths):
                # So that the example has a run, and nothing that the codes cannot say.
                first = int(packed.coding.copies is not None)
                value.reshape(-1)[first:] = np.asarray(packed.coding.setting(scope))
        elif isinstance(member.type, model.BytesType) and member.const is None:
            is_all = member.fills_rest and len(scope.this.__slots__) == 1
            is_needed = measure is not None and measure is not REST and bool(measure.sets)
            least = min(member.example.lengths or [0]) if is_needed else 0
            value = bytes(size or member.own_size or least or 2 * is_all)
        else:
            self._set_simple(scope, member)
            return
        setattr(scope.this, member.name, value)

    def _items(self, kind: Items, member: model.Field, scope: Scope) -> list[Any]:
        if any(self._open.count(case.block.record) > 1 for case in _blocks(kind.item)):
            # A block that contains itself ends here.
            member = replace(member, example=model.Example(lengths=[0]))
        count = self._count(kind.count, member, scope, 1)
        cases: list[Nested | Choice] = [kind.item] * count
        is_free = isinstance(kind, Stepwise) and kind.count is None
        if self._every_case and is_free:
            cases = [*_cases(kind.item)] * (1 + isinstance(kind.item, Nested))
        items: list[Any] = []
        for case in cases:
            _recall(items if isinstance(kind, Stepwise) else [], len(items), scope)
            item = self._nested(case, scope)
            if member.until is not None:
                item = self._varied(item, False, items, kind, member.until, scope)
            if item is not None:
                items.append(item)
        if member.until is None:
            return items
        for _ in range(_MOST_ITEMS_BEFORE_THE_END):
            _recall(items, len(items), scope)
            for item in [self._nested(case, scope) for case in _cases(kind.item)]:
                if last := self._varied(item, True, items, kind, member.until, scope):
                    return [*items, last]
            if member.size or member.fills_rest or member.proceeds:
                break
            _recall(items, len(items), scope)
            items.append(self._nested(kind.item, scope))
        return items

    def _varied(
        self, item: Any, ends: bool, items: list[Any], kind: Any, until: Expression, scope: Scope
    ) -> Any:
        """The item, changed if need be so that it `ends` the list or does not; else None."""
        for variant in _variants(item, self._models[type(item)], until):
            _recall([*items, variant], len(items), scope)
            if bool(kind.until(scope)) == ends:
                return variant
        return None

    def _nested(self, kind: Nested | Choice, scope: Scope) -> Any:
        if isinstance(kind, Choice) and kind.pick.looks_ahead:
            kind = min(kind.pick.distinct(), key=self._rank)
        elif isinstance(kind, Choice):
            kind = kind.pick.choose(scope)
        return self.block(kind.block, evaluate(kind.args, scope))

    def _count(self, count: Measure | None, member: model.Field, scope: Scope, usual: int) -> int:
        lengths = member.example.lengths
        if count is not None and not count.sets and not lengths:
            return self._spend(count.value(scope))
        length = min(filter(None, lengths), default=0) if lengths else usual
        for path, solve in count.sets.items() if count else ():
            setattr(*holder_of(scope.this, path), solve(scope, length))
        return self._spend(length)

    def _array(
        self,
        kind: Array,
        member: model.Field,
        scope: Scope,
        rows: tuple[int, ...],
        size: int | None,
    ) -> Any:
        usual = 1 if member.example.elements else ARRAY_LENGTH
        # For a shape that shares out the bytes that remain.
        self._stream.end = ARRAY_LENGTH
        try:
            dtype, shape = kind.planned(
                scope, rows, size, lambda: self._count(kind.count, member, scope, usual)
            )
        finally:
            self._stream.end = 0
        self._spend(sum(map(self._spend, shape)) + prod(shape))
        codes = np.arange(prod(shape)) % 4 * 10 + 70
        if member.example.elements:
            codes *= 0
        codes[:1] = next((code for code in member.special if 0 <= code < 128), codes[:1])
        return (
            codes.astype("u1").view(dtype).reshape(shape)
            if dtype.kind == "S"
            else codes.astype(dtype).reshape(shape)
        )


def _size_names(member: model.Field | None) -> set[str]:
    return set(model.names_in(member.size.expression.tree)) if member and member.size else set()


def _cases(item: Nested | Choice) -> list[Nested] | list[Nested | Choice]:
    """What the next item can be. Only a switch that looks ahead leaves that to the item."""
    return item.pick.distinct() if isinstance(item, Choice) and item.pick.looks_ahead else [item]


def _blocks(item: Nested | Choice) -> list[Nested]:
    return item.pick.distinct() if isinstance(item, Choice) else [item]


def _recall(items: list[Any], index: int, scope: Scope) -> None:
    """Let the expressions of a list see these items and this index."""
    history = History(scope)
    for item in items:
        history.add(item)
    scope.args[INDEX_KEY] = index


def _variants(item: Any, block: model.Block, until: Expression) -> Iterator[Any]:
    """The item, and copies in which a field that the condition names has another value."""
    yield item
    parts = [part for part in ast.walk(until.tree) if isinstance(part, ast.expr)]
    values = [0, 1, *(value for value in map(constant_of, parts) if value is not None)]
    for part in parts:
        member = block.field(part.attr) if isinstance(part, ast.Attribute) else None
        if member is not None and member.const is None and member.is_stored:
            for value in values:
                if type(value) is type(getattr(item, member.name)):
                    setattr(variant := copy.copy(item), member.name, value)
                    yield variant


def _first_example(member: model.Field, args: dict[str, Any]) -> Any:
    values = [args.get(value.text, value.constant) for value in member.example.values]
    is_number = bool(model.numbers_of(member.type))
    known = [own for own in values if own is not None and not (is_number and isinstance(own, str))]
    # Zero would often mean that something is absent, which shows nothing.
    return (
        next(filter(None, known[: 2 if len(set(known)) == len(known) else 1]), known[0])
        if known
        else None
    )


def _simple_value(member: model.Field, args: dict[str, Any]) -> Any:
    for given in (member.default, _first_example(member, args), *member.one_of):
        if given is not None:
            return given
    if isinstance(member.type, model.BytesType):
        return bytes(member.own_size or 0)
    if isinstance(member.type, model.TextType):
        return "ABCD"[: member.own_size]
    kind = model.numbers_of(member.type)[0]
    least, most = member.bounds if member.bit_range else kind.bounds
    coded = member.enum or member.bits
    if coded is not None:
        usable = [code for code in coded.members if least <= code <= most]
        if member.enum:
            return next(iter(usable), 0)
        return sum(1 << bit for bit in usable[:2] if 2 << bit <= most)
    low, high = (bound.constant for bound in member.valid) if member.valid else (None, None)
    value: float = low if isinstance(low, int | float) else min(1, most)
    if isinstance(low, int | float) and isinstance(high, int | float) and not member.recomputed:
        low, high = max(low, least), min(high, most)
        rounded = float(f"{low * 0.375 + high * 0.625:.2g}")
        value = rounded if low <= rounded <= high else low
    return float(value) if kind.is_float else int(value)
