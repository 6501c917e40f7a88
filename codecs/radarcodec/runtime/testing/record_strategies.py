"""Drawing consistent records with hypothesis, in the order in which they would be read."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from hypothesis import strategies as st

from radarcodec.runtime.binary.areas import Area, InterleavedArea
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.kinds import Bytes, Choice, Items, Nested, Number, Text
from radarcodec.runtime.binary.numbers import unpack_number
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.records import holder_of
from radarcodec.runtime.binary.scope import REST, Expression, Measure, Scope, evaluate, type_code
from radarcodec.runtime.binary.steps import Block, Endian, Let, Member, Partial, Run
from radarcodec.runtime.binary.streams import Stream

_LENGTHS = (0, 1, 2, 3, 8)
_EVEN_SIZES = (0, 2, 4)
# Past this many bytes an array repeats a drawn pattern, to stay within hypothesis's buffer.
_MOST_DRAWN = 24
# Making a strategy costs more than drawing from it.
_kept = lru_cache(maxsize=4096, typed=True)


@dataclass(frozen=True)
class Recipe:
    """How to draw one block. A field that is not mentioned takes any value of its type.

    `values` gives a field's strategy; `lengths` the lengths of a list, array or bytes;
    `distinct` the fields in which a list's items differ; `pinned` fixed fields of a nested block;
    and `elements` the choices for an array's first item and for the others.
    """

    values: Mapping[str, Callable[[Scope], st.SearchStrategy[Any]]] = field(default_factory=dict)
    lengths: Mapping[str, Sequence[int]] = field(default_factory=dict)
    distinct: Mapping[str, Sequence[str]] = field(default_factory=dict)
    pinned: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    elements: Mapping[str, tuple[Expression, Expression]] = field(default_factory=dict)
    whole: bool = False
    never_first: bool = False


@_kept
def floats_between(low: float, high: float, bits: int) -> st.SearchStrategy[float]:
    if bits == 64:
        return st.floats(low, high)
    first, last = np.float32(low), np.float32(high)
    first = first if float(first) >= low else np.nextafter(first, np.float32(np.inf))
    last = last if float(last) <= high else np.nextafter(last, np.float32(-np.inf))
    return st.floats(float(first), float(last), width=32)


@_kept
def members_between(
    enum: Any, low: float = -np.inf, high: float = np.inf
) -> st.SearchStrategy[int]:
    return st.sampled_from([member.value for member in enum if low <= member <= high])


@_kept
def masks_of(bits: Any) -> st.SearchStrategy[int]:
    known = sum(1 << bit for bit in bits)
    return st.integers(0, known).map(lambda mask: mask & known)


@_kept
def _any_bytes(size: int) -> st.SearchStrategy[bytes]:
    drawn = min(size, _MOST_DRAWN)
    patterns = st.binary(min_size=drawn, max_size=drawn)
    return patterns.map(lambda pattern: (pattern * (size // max(drawn, 1) + 1))[:size])


@_kept
def _any_integer(code: str) -> st.SearchStrategy[int]:
    return st.integers(np.iinfo(code).min, np.iinfo(code).max)


@_kept
def _any_text(decode: Callable[..., str], size: int, width: int | None) -> st.SearchStrategy[str]:
    letters = st.characters(min_codepoint=33, max_codepoint=126)
    if width is None:
        return st.text(letters, min_size=size, max_size=size)
    with_junk = _any_bytes(size).map(lambda raw: decode(raw, width))
    return st.text(letters, max_size=min(size, 8)) | with_junk


@dataclass(frozen=True)
class Recipes:
    by_record: Mapping[type, Recipe]
    options: Mapping[str, str]

    def of(self, kind: Block | Nested | Choice, /, **args: Any) -> st.SearchStrategy[Any]:
        """Records of a block with these parameters, or of a root."""

        @st.composite
        def records(draw: st.DrawFn) -> Any:
            drawing = _Drawing(draw, self)
            if isinstance(kind, Block):
                record = drawing.block(kind, dict(args))
            else:
                record = drawing.nested(kind, Scope(None, {}, drawing.stream))
            for area in list(drawing.stream.areas):
                drawing.fill_area(area, ())
            return record

        return records()


class _Drawing:
    def __init__(self, draw: st.DrawFn, recipes: Recipes) -> None:
        self.draw = draw
        self.recipes = recipes.by_record
        self.stream = Stream(recipes.options)

    def nested(self, kind: Nested | Choice, scope: Scope, is_first: bool = True) -> Any:
        if isinstance(kind, Choice) and kind.pick.looks_ahead:
            cases = kind.pick.distinct()
            drawable = [
                case
                for case in cases
                if not (is_first and self.recipes[case.block.record].never_first)
            ]
            kind = drawable[self.draw(st.integers(0, len(drawable) - 1))]
        elif isinstance(kind, Choice):
            kind = kind.pick.choose(scope)
        return self.block(kind.block, evaluate(kind.args, scope))

    def block(self, block: Block, args: dict[str, Any]) -> Any:
        recipe = self.recipes[block.record]
        scope = Scope(block.record(), args, self.stream)
        for step in block.steps:
            match step:
                case Run():
                    kept = self._fields_kept(step, recipe, step is block.steps[0])
                    for name, slot in list(step.slots.items())[:kept]:
                        setattr(scope.this, name, self._simple(slot, name, scope, recipe))
                    if kept < len(step.slots):
                        for name in list(step.slots)[kept:]:
                            setattr(scope.this, name, None)
                        break
                case Endian():
                    step.read(scope)
                case Let():
                    example = recipe.values.get(step.name)
                    args[step.name] = self.draw(example(scope)) if example else step.value(scope)
                case Member():
                    self._member(step, scope, recipe)
                case Area():
                    size = self._length(step.name, recipe, _EVEN_SIZES)
                    setattr(scope.this, step.name, self.draw(_any_bytes(size)))
                    self.fill_area(step.name, ())
                case InterleavedArea():
                    self.fill_area(step.name, (step.count.value(scope),))
        return scope.this

    def _fields_kept(self, run: Run, recipe: Recipe, opens_block: bool) -> int:
        if not isinstance(run, Partial) or recipe.whole:
            return len(run.slots)
        # Blocks like these are measured in words, and an empty one would read as absent.
        cuts = [index for index, offset in enumerate(run.offsets.values()) if offset % 2 == 0]
        return self.draw(
            st.just(len(run.slots)) | st.sampled_from([*cuts[opens_block:], len(run.slots)])
        )

    def _length(self, name: str, recipe: Recipe, usual: Sequence[int]) -> int:
        return self.draw(st.sampled_from(recipe.lengths.get(name, usual)))

    def _count(self, name: str, count: Measure | None, scope: Scope, recipe: Recipe) -> int:
        if count is not None and not count.sets and name not in recipe.lengths:
            return int(count.value(scope))
        return self._length(name, recipe, _LENGTHS)

    def _simple(
        self, kind: object, name: str, scope: Scope, recipe: Recipe, size: int | None = None
    ) -> Any:
        if name in recipe.values:
            return self.draw(recipe.values[name](scope))
        if isinstance(kind, Number):
            if kind.recomputed:
                return getattr(scope.this, name)
            code = type_code(kind.code, scope)
            if code[1] == "f":
                return unpack_number(code, self.draw(_any_bytes(int(code[2:]))))
            return self.draw(_any_integer(code))
        assert isinstance(kind, Text | Bytes)
        size = kind.size if size is None else size
        size = self._length(name, recipe, _EVEN_SIZES) if size is None else size
        if isinstance(kind, Bytes):
            return self.draw(_any_bytes(size))
        return self.draw(_any_text(kind.charset.decode, size, kind.size))

    def _member(self, member: Member, scope: Scope, recipe: Recipe) -> None:
        if member.const is not None or member.equals is not None or member.usual is not None:
            return
        if member.when is not None and not member.when(scope):
            setattr(scope.this, member.name, member.absent and member.absent())
        elif member.placement is not None:
            waiting = self.stream.areas.setdefault(member.placement.area(scope), [])
            waiting.append((member, scope, recipe))
        else:
            setattr(scope.this, member.name, self._value(member, scope, recipe, ()))

    def fill_area(self, name: str, rows: tuple[int, ...]) -> None:
        while waiting := self.stream.areas.pop(name, None):
            for member, scope, recipe in waiting:
                setattr(scope.this, member.name, self._value(member, scope, recipe, rows))

    def _value(self, member: Member, scope: Scope, recipe: Recipe, rows: tuple[int, ...]) -> Any:
        kind, name = member.kind, member.name
        if isinstance(kind, Items):
            return self._items(kind, member.size, name, scope, recipe)
        if isinstance(kind, Nested | Choice):
            record = self.nested(kind, scope)
            for inner, value in recipe.pinned.get(name, {}).items():
                setattr(record, inner, value)
            return record
        size = None
        bound = member.size
        if bound and not bound.sets and bound is not REST and name not in recipe.lengths:
            # Drawing does not follow the position, so padding is left to the builder.
            size = 0 if isinstance(kind, Bytes) and kind.align > 1 else bound.value(scope)
        if isinstance(kind, Array):
            value = self._array(kind, name, scope, recipe, rows, size)
        else:
            value = self._simple(kind, name, scope, recipe, size)
        if bound and bound.text.isidentifier():
            # A later field may have the same size.
            _keep_count(bound, scope, value.nbytes if isinstance(kind, Array) else len(value))
        return value

    def _items(
        self, kind: Items, size: Measure | None, name: str, scope: Scope, recipe: Recipe
    ) -> list[Any]:
        items: list[Any] = []
        if size and size.text.isdigit() and not kind.count and name not in recipe.lengths:
            count = size.value(scope) // kind.least_size
        else:
            count = self._count(name, kind.count, scope, recipe)
        for _ in range(count):
            item = self.nested(kind.item, scope, is_first=not items)
            keys = recipe.distinct.get(name, ())
            if not any(getattr(item, key) == getattr(old, key) for old in items for key in keys):
                items.append(item)
        _keep_count(kind.count, scope, len(items))
        return items

    def _array(
        self,
        kind: Array,
        name: str,
        scope: Scope,
        recipe: Recipe,
        rows: tuple[int, ...],
        size: int | None,
    ) -> Any:
        dtype, shape = kind.planned(
            scope, rows, size, lambda: self._count(name, kind.count, scope, recipe)
        )
        if name in recipe.elements:
            first, others = (choices(scope) for choices in recipe.elements[name])
            pools = [pool for pool in [first, *[others] * 2][: shape[0]] if pool]
            array = np.array([self.draw(st.sampled_from(pool)) for pool in pools], dtype)
        else:
            content = self.draw(_any_bytes(prod(shape) * dtype.itemsize))
            array = np.frombuffer(bytearray(content), dtype).reshape(shape)
        _keep_count(kind.count, scope, array.shape[0] if array.ndim else 0)
        return array


def _keep_count(count: Measure | None, scope: Scope, drawn: int) -> None:
    """Later fields may depend on a count, so it cannot wait for the builder."""
    for path, solve in count.sets.items() if count else ():
        setattr(*holder_of(scope.this, path), solve(scope, drawn))
