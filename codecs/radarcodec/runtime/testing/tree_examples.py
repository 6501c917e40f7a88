"""Conforming trees, made from the spec alone. All choices come from one `Random`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any

import numpy as np

from radarcodec.runtime.containers.datatypes import NUMBER_TYPES
from radarcodec.runtime.containers.netcdf_model import dimension_in
from radarcodec.runtime.containers.nodes import Dimension, Group, Variable
from radarcodec.runtime.testing.wishes import Wishes
from radarcodec.runtime.tree.building import FREE_NAME, applies, at_home, children, complete
from radarcodec.runtime.tree.item_checks import shapes_of
from radarcodec.runtime.tree.schema import ANY_LENGTH, TEXT_TYPES, Item, Schema
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.values import records
from radarcodec.runtime.tree.views import GroupView, View, root_view

_TEXTS = ("a", "Luleå", "two words", "x" * 40, "雷达")
_WORDS = ("alpha", "beta", "gamma")
_MOST_OPTIONAL = 8
# Every pair of wishes is tried, so a larger vocabulary is left to chance.
_MOST_WISHED_WORDS = 16


@dataclass(eq=False)
class Example:
    """A conforming tree, and the value given to each item, by its owner's path and accessor."""

    root: Any
    expected: dict[tuple[str, str], Any] = field(default_factory=dict, repr=False)


def conforming(
    schema: Schema, random: Random, version: str | None = None, share: float | None = None
) -> Example:
    """`share` is the chance that each optional item is there; without it, a few are."""
    version = schema.checked_version(version) if version else random.choice(schema.versions)
    maker = Maker(random, share)
    root = root_view(schema, Group(), version)
    maker.fill(root)
    complete(root)
    return Example(root, maker.expected)


def wished(schema: Schema, random: Random, wishes: Wishes) -> Any:
    """The root of a conforming tree, with the version, items, types and words that are wished."""
    maker = Maker(random, share=0, wishes=wishes)
    root = root_view(schema, Group(), maker.pick("version", schema.versions[::-1]))
    maker.fill(root)
    complete(root)
    return root


def _given_by_row(view: View) -> set[str]:
    """The attributes that the builder takes from a netCDF variable's own row."""
    if view._item is None or view._context.schema.container != "netcdf":
        return set()
    item = view._item.at(view.spec_version)
    return {name for name, text in (("units", item.unit), *item.tags) if text}


def _named(view: View, item: Item) -> str:
    return f"{view._layout.name}.{item.accessor}"


class Maker:
    def __init__(
        self,
        random: Random,
        share: float | None = None,
        derive: bool = True,
        wishes: Wishes | None = None,
    ) -> None:
        """Without `derive`, it draws even the values that the builder would work out."""
        self._random = random
        self._share = share
        self._derive = derive
        self._wishes = wishes or Wishes()
        self.expected: dict[tuple[str, str], Any] = {}

    def pick(self, topic: str, options: Sequence[Any]) -> Any:
        wish = self._wishes.pick("", topic, {str(option): option for option in options})
        if wish is None:
            return self._random.choice(options)
        self._wishes.note(topic)
        return wish

    def _is_wished(self, view: View, item: Item) -> bool:
        """Attributes go together, because a layout may have hundreds."""
        if self._wishes.choose is None:
            return False
        topic = f"optional {item.kind} {_named(view, item)}"
        if item.kind == "attribute":
            topic = f"set of optional attributes of {view._layout.name}"
        return bool(self.pick(topic, ["absent", "present"]) == "present")

    def fill(self, view: View) -> None:
        version, scope = view.spec_version, Scope(view, random=self._random)
        given = _given_by_row(view)
        items = [i for i in view._layout.items if at_home(view, i) and i.name not in given]
        if self._share is None:
            # Choosing a few takes fewer draws than deciding on each, and so shrinks better.
            count = self._random.randint(0, min(_MOST_OPTIONAL, len(items)))
            chosen = {self._random.randrange(len(items)) for _ in range(count)}
        else:
            chosen = {index for index in range(len(items)) if self._random.random() < self._share}
        for index, declared in enumerate(items):
            item = declared.at(version)
            if not item.exists_in(version) or version in item.deprecated:
                continue
            wanted = index in chosen or item.inherits
            wanted = wanted or bool(item.required and scope.holds(item.required))
            is_open = wanted or self._wishes.choose is not None
            if is_open and applies(scope, item) and (wanted or self._is_wished(view, item)):
                self.add(view, declared)

    def add(self, view: Any, declared: Item) -> None:
        item, scope = view._current(declared), Scope(view, random=self._random)
        if item.kind == "dimension":
            size = scope.get(item.example) if item.example else None
            view.dimensions[item.name] = Dimension(int(size or self._random.randint(2, 4)))
        elif item.kind == "attribute":
            value = self._value(scope, item, self._shape(scope, item), self._type(view, item))
            if value is not None:
                view._write(declared, value)
                self.expected[view._path, item.accessor] = value
        elif item.inherits:
            self.fill(view._read(declared))
        else:
            stated = (
                scope.get(item.example)
                if item.many and item.kind == "group" and item.example
                else None
            )
            count = stated or (item.many and self._count(view, item)) or 1
            for index in range(int(count)):
                self._add_member(view, declared, item.numbered(index))

    def _count(self, view: View, item: Item) -> int:
        if self._wishes.choose is None:
            return self._random.randint(1, 2)
        return int(self.pick(f"count of {_named(view, item)}", [1, 2]))

    def _add_member(self, view: GroupView, declared: Item, name: str) -> None:
        item, scope = view._current(declared), Scope(view, random=self._random)
        member: Group | Variable = Group()
        if item.columns:
            member = Variable.of(records([_WORDS[: len(item.columns)]], item.columns))
        elif item.kind == "variable":
            axes = self._axes(view, item)
            sizes = [dimension_in(view._groups(), axis) for axis in axes]
            shape = [size.size if size else self._random.randint(2, 3) for size in sizes]
            type = self._type(view, item)
            value = self._value(scope, item, shape if item.dims else self._shape(scope, item), type)
            if value is None:
                return
            array = np.asarray(value)
            if array.dtype.kind in "iuf" and type in NUMBER_TYPES:
                array = array.astype(NUMBER_TYPES[type])
            if array.dtype.kind == "b":
                array = np.where(array, *view._context.schema.booleans)
            stored = array.astype(object) if array.dtype.kind == "U" else array
            member = Variable.of(stored, axes if array.ndim == len(axes) else ())
        view._attach(name, declared, member)
        child = view._view(name, member, declared)
        if isinstance(member, Variable):
            self.expected[child._path, ""] = member.data if item.columns else array
        self.fill(child)

    def _axes(self, view: GroupView, item: Item) -> tuple[str, ...]:
        """The first choice whose dimensions exist, or else the last."""
        choices = [tuple(name.removesuffix(FREE_NAME) for name in dims) for dims in item.dims]
        ready = (c for c in choices if all(dimension_in(view._groups(), axis) for axis in c))
        return next(ready, choices[-1]) if choices else ()

    def _type(self, view: View, item: Item) -> str:
        if item.types == ("same",):
            return str(view._node.type.name)
        if len(item.types) == 1:
            return item.types[0]
        return str(self.pick(f"type of {_named(view, item)}", item.types))

    def _shape(self, scope: Scope, item: Item) -> list[int] | None:
        shapes = shapes_of(scope, item) if item.shapes else [[]]
        if not shapes:
            return None
        return [self._random.randint(2, 3) if size == ANY_LENGTH else size for size in shapes[0]]

    def _value(self, scope: Scope, item: Item, shape: list[int] | None, type: str) -> Any:
        for formula in (item.example, item.equals, item.default):
            if formula and (value := scope.get(formula)) is not None:
                return value
        if shape is None or (self._derive and not item.example and (item.equals or item.default)):
            return None
        if type in TEXT_TYPES and not (item.kind == "attribute" and item.shapes):
            texts = [self._text(scope, item, type) for _ in range(int(np.prod(shape)))]
            return np.array(texts).reshape(shape) if shape else texts[0]
        numbers = self._numbers(scope, item, shape, NUMBER_TYPES.get(type, NUMBER_TYPES["f64"]))
        return numbers if shape else numbers.item()

    def _text(self, scope: Scope, item: Item, type: str) -> Any:
        schema, version = scope.view._context.schema, scope.view.spec_version
        choices: Any = item.one_of or (_WORDS if type in ("sequence", "words") else _TEXTS)
        if "bool" in item.types:
            choices = (False, True)
        elif item.enum:
            choices = [
                word
                for word, term in schema.enums[item.enum].terms.items()
                if version in (term.at(version).versions or [version])
                and version not in term.deprecated
            ]
        elif item.format:
            choices = (schema.formats[item.format].example,)
        is_few = bool(item.enum or item.one_of) and len(choices) <= _MOST_WISHED_WORDS
        topic = f"value of {_named(scope.view, item)}"
        text = self.pick(topic, choices) if is_few else self._random.choice(choices)
        return [text, self._random.choice(choices)] if type in ("sequence", "words") else text

    def _numbers(self, scope: Scope, item: Item, shape: list[int], dtype: np.dtype[Any]) -> Any:
        generator = np.random.default_rng(self._random.randrange(256))
        if item.one_of:
            return generator.choice(np.array(item.one_of), shape).astype(dtype)
        low, high = scope.bounds(item)
        if item.possible:
            low = item.possible[0] if low is None else max(low, item.possible[0])
            high = min(low + 100, item.possible[1], np.inf if high is None else high)
        if low is None:
            low = 0 if high is None else min(0, high)
        high = low + 100 if high is None else high
        if dtype.kind != "f":
            return generator.integers(low, high, shape, endpoint=True).astype(dtype)
        # Within the bounds even after rounding, and exact in a float of either width.
        fractions = generator.integers(1, 64, shape) / 64
        return np.asarray(low + (high - low) * fractions).astype(np.float32).astype(dtype)


def view_at(root: GroupView, path: str) -> Any:
    view: Any = root
    for name in filter(None, path.split("/")):
        item = view._layout.members.get(name)
        view = children(view, item)[0] if item and item.inherits else view._child(name)
    return view
