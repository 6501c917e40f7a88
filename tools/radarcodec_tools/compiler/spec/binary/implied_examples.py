"""What drawing can learn from how a spec uses its values, where that gives no example."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass, replace

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.relations import dotted
from radarcodec_tools.compiler.spec.expression import Expression, constant_of

_Holders = dict[model.Block, list[tuple[model.Block, model.Field]]]
_NO_EXAMPLE = (0,)
# These say what a value means or may be, and no other field has to agree with them.
_NOT_COMPARED = ("value", "example", "valid", "shows", "node")


def has_examples(parameter: model.Parameter) -> bool:
    return parameter.examples != _NO_EXAMPLE


def add_hints(spec: model.Spec) -> None:
    """A parameter that chooses a case takes the keys as its examples."""
    holders: _Holders = {block: [] for block in spec.blocks.values()}
    for outer in spec.blocks.values():
        for member in outer.fields:
            for inner in member.blocks:
                holders[inner].append((outer, member))
    for block in spec.blocks.values():
        for switch in filter(None, (model.switch_of(member.type) for member in block.fields)):
            keys = [key for key in switch.cases if type(key) is int]
            if keys and 0 not in keys and not switch.default:
                _give(holders, block, dotted(switch.selector.tree), keys, set())


def _give(
    holders: _Holders, block: model.Block, name: str | None, keys: Sequence[int], seen: set[object]
) -> None:
    if (block, name) in seen:
        return
    seen.add((block, name))
    for index, parameter in enumerate(block.parameters):
        if parameter.name != name:
            continue
        if not has_examples(parameter):
            block.parameters[index] = replace(parameter, examples=tuple(keys))
        for outer, holder in holders[block]:
            _give(holders, outer, dotted(holder.args[parameter.name].tree), keys, seen)


def literals_of(spec: model.Spec) -> list[int | float | str]:
    """The numbers and texts with which the spec's layout and rules compare or compute."""
    parts = [spec.recognised_by, spec.root, *(own.value for own in spec.functions.values())]
    for block in spec.blocks.values():
        parts += [block.size, *block.rules, *block.fields]  # type: ignore[list-item]
    found: set[object] = set()
    for tree in (tree for part in parts for own in _expressions(part) for tree in ast.walk(own)):
        if isinstance(tree, ast.expr):
            found.add(spec.constants.get(dotted(tree) or "", constant_of(tree)))
    usable = [value for value in found if isinstance(value, int | float | str)]
    numbers = sorted(value for value in usable if not isinstance(value, str | bool))
    return [*numbers, *sorted(value for value in usable if isinstance(value, str))]


def _expressions(part: object) -> Iterator[ast.expr]:
    """Those in a part of a block, without those of the blocks that it holds."""
    match part:
        case Expression(tree=tree) | model.LetType(value=Expression(tree=tree)):
            yield tree
        case model.Relation(expression=expression) if part.constant is None:
            yield expression.tree
        case dict():
            for inner in part.values():
                yield from _expressions(inner)
        case model.Block() | model.Enum() | model.Relation():
            return
        case _ if is_dataclass(part):
            for own in (own for own in fields(part) if own.name not in _NOT_COMPARED):
                yield from _expressions(getattr(part, own.name))
