"""Examples that follow from how a field is used, where the spec gives none.

A strategy that drew any number for a count would make huge records, and one that drew any number
for a switch would hit no case.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator, Sequence
from dataclasses import replace

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.relations import dotted, paths_in
from radarcodec_tools.compiler.spec.expression import Expression
from radarcodec_tools.compiler.spec.yaml_nodes import Node, Scalar

_SMALL = (1, 2, 3, 0)
_NO_EXAMPLE = (0,)


def add_hints(spec: model.Spec) -> None:
    members = [(block, member) for block in spec.blocks.values() for member in block.fields]
    for block, member in members:
        switch = model.switch_of(member.type)
        if switch is not None and (path := dotted(switch.selector.tree)):
            keys = [key for key in switch.cases if not isinstance(key, bool)]
            for source in _sources(spec, block, path, [] if switch.default else keys):
                _hint_cases(source, keys, switch.default is not None)
    for block, member in members:
        relations = filter(None, [member.size, member.count])
        for expression in filter(None, [*(r.expression for r in relations), member.shape]):
            for path in _paths_behind(block, expression):
                for source in _sources(spec, block, path, ()):
                    _hint_small(source)


def _paths_behind(block: model.Block, expression: Expression) -> set[str]:
    """The names in an expression, and those in each `let` that it uses."""
    paths = set(paths_in(expression.tree))
    for member in reversed(block.fields):
        if member.name in paths and isinstance(member.type, model.LetType):
            paths.update(() if member.example.values else paths_in(member.type.value.tree))
    return paths


def _sources(
    spec: model.Spec,
    block: model.Block,
    path: str,
    keys: Sequence[Scalar],
    seen: set[tuple[str, str]] | None = None,
) -> Iterator[model.Field]:
    """The stored fields that a name stands for. A parameter on the way takes `keys` as examples."""
    seen = set() if seen is None else seen
    if (block.name, path) in seen:
        return
    seen.add((block.name, path))
    name, _, rest = path.partition(".")
    member = block.field(name)
    if member is not None and isinstance(member.type, model.Block) and rest:
        yield from _sources(spec, member.type, rest, keys, seen)
    elif member is not None:
        yield member
    for index, parameter in enumerate(block.parameters):
        if parameter.name != path:
            continue
        if parameter.examples == _NO_EXAMPLE and keys and 0 not in keys:
            numbers = tuple(key for key in keys if isinstance(key, int))
            block.parameters[index] = replace(parameter, examples=numbers)
        for outer in spec.blocks.values():
            given = (holder.args[path].tree for holder in outer.fields if block in holder.blocks)
            for inner in set(filter(None, map(dotted, given))):
                yield from _sources(spec, outer, inner, keys, seen)


def _is_free(member: model.Field) -> bool:
    decided = member.recomputed or member.equals or member.const is not None or member.usual
    return not (decided or member.example.values or member.one_of)


def _within_range(member: model.Field, values: Sequence[int]) -> list[int]:
    low, high = member.bounds if member.bit_range else model.numbers_of(member.type)[0].bounds
    bounds = [bound.constant for bound in member.valid or ()]
    if bounds and isinstance(bounds[0], int | float) and isinstance(bounds[1], int | float):
        low, high = max(low, bounds[0]), min(high, bounds[1])
    known = member.enum.members if member.enum else values
    return [value for value in values if low <= value <= high and value in known]


def _give(member: model.Field, values: Sequence[int | str]) -> None:
    place = member.node
    member.example.values = [
        Expression(ast.Constant(value), Node(value, place.file, place.line)) for value in values
    ]


def _hint_cases(member: model.Field, keys: Sequence[Scalar], has_default: bool) -> None:
    if not _is_free(member):
        return
    numbers = [key for key in keys if isinstance(key, int)]
    if isinstance(member.type, model.TextType):
        _give(member, [*(key for key in keys if isinstance(key, str)), *["?"] * has_default])
    elif member.enum and (has_default or set(member.enum.members) <= set(numbers)):
        return
    elif numbers and model.numbers_of(member.type):
        _give(member, _within_range(member, [*numbers, *[max(numbers) + 1] * has_default]))


def _hint_small(member: model.Field) -> None:
    if _is_free(member) and model.numbers_of(member.type) and not (member.enum or member.bits):
        low = member.valid[0].constant if member.valid else None
        _give(member, _within_range(member, _SMALL) or ([low] if isinstance(low, int) else []))
