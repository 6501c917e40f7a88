"""Emits hypothesis strategies for every block and for whole files."""

from __future__ import annotations

from radarcodec_tools.compiler.emit.binary.expressions import OPERATOR_IMPORTS, Translator, number
from radarcodec_tools.compiler.emit.binary.pieces import default_options, optional
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import (
    call,
    class_name,
    dict_of,
    docstring,
    literal,
    module,
    statement,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import block_names

_IMPORTS = {
    **OPERATOR_IMPORTS,
    **runtime_names("binary", "testing.record_strategies"),
    **dict.fromkeys(["enums", "functions", "layout", "records"], "."),
    "Sequence": "collections.abc",
    "st": "hypothesis:strategies",
}


def emit(spec: model.Spec) -> str:
    recipes = {f"records.{class_name(b.name)}": _recipe(spec, b) for b in spec.blocks.values()}
    table = call("Recipes", dict_of(recipes), options=literal(default_options(spec)))
    body = statement(f"RECIPES = {table}")
    for block in spec.blocks.values():
        body += _function(block)
    other_order = " | RECIPES.of(layout._swapped().root)" * (spec.swapped is not None)
    body += [
        "",
        "",
        "def roots() -> st.SearchStrategy[records.Root]:",
        *docstring(
            "Root records of whole files. Building one recomputes its lengths and pointers.", 4
        ),
        f"    return RECIPES.of(layout.CODEC.root){other_order}",
        "",
        "",
        "def files() -> st.SearchStrategy[bytes]:",
        "    return roots().map(layout.CODEC.build)",
    ]
    return module(spec.name, "Strategies that draw conforming records and files.", body, _IMPORTS)


def _function(block: model.Block) -> list[str]:
    parameters = []
    for parameter in block.parameters:
        item = f"records.{class_name(parameter.block.name)}" if parameter.block else "int"
        kind = f"Sequence[{item}] = ()" if parameter.is_list else f"int = {parameter.examples[0]}"
        parameters.append(f"{parameter.name}: {kind}")
    result = f"st.SearchStrategy[records.{class_name(block.name)}]"
    passed = [f"{parameter.name}={parameter.name}" for parameter in block.parameters]
    return [
        "",
        "",
        *statement(f"def {block.name}({', '.join(parameters)}) -> {result}:"),
        *statement(f"return {call('RECIPES.of', f'layout.{block.name.upper()}', *passed)}", 4),
    ]


def _recipe(spec: model.Spec, block: model.Block) -> str:
    tables: dict[str, dict[str, str]] = {
        name: {} for name in ("values", "lengths", "distinct", "pinned", "elements")
    }
    for member in block.fields:
        translator = Translator(spec, block_names(spec, block, member))
        name, example = literal(member.name), member.example
        strategy = _strategy(member, translator)
        if not member.example.values and not member.one_of and _sets_a_size(block, member):
            # The builder cannot work it out, so its value decides how much is drawn.
            bounds = [bound.constant for bound in member.valid or ()] or [0, 3]
            if not member.enum and isinstance(bounds[0], int) and isinstance(bounds[1], int):
                low = max(bounds[0], 0)
                strategy = f"st.integers({low}, {max(low, min(bounds[1], low + 3))})"
        if strategy:
            tables["values"][name] = f"lambda s: {strategy}"
        if example.lengths:
            tables["lengths"][name] = literal(example.lengths)
        if distinct := [*filter(None, [member.unique]), *example.distinct]:
            tables["distinct"][name] = literal(distinct)
        if member.pinned:
            tables["pinned"][name] = literal(member.pinned)
        if example.elements:
            first, others = (translator.function(choices) for choices in example.elements)
            tables["elements"][name] = f"({first}, {others})"
    return call(
        "Recipe",
        **{key: dict_of(table) for key, table in tables.items() if table},
        whole=optional(block.draw_whole, False),
        never_first=optional(block.never_first, False),
    )


def _sets_a_size(block: model.Block, member: model.Field) -> bool:
    relations = [r for other in block.fields for r in (other.size, other.count) if r and not r.sets]
    sizes = [
        *(r.expression for r in relations),
        *(other.shape for other in block.fields if other.shape),
    ]
    is_free = (
        isinstance(member.type, model.NumberType)
        and not member.type.is_float
        and not member.recomputed
    )
    return is_free and any(member.name in model.names_in(size.tree) for size in sizes)


def _strategy(member: model.Field, translator: Translator) -> str | None:
    choices = [translator.python(value) for value in member.example.values]
    if choices := choices or [number(value) for value in member.one_of]:
        return f"st.sampled_from([{', '.join(choices)}])"
    if member.recomputed:
        return None
    bounds = [translator.python(bound) for bound in member.valid or ()]
    if member.enum is not None:
        enum = f"enums.{class_name(member.enum.name)}"
        return call("members_between", enum, *bounds)
    if member.bits is not None:
        return f"masks_of(enums.{class_name(member.bits.name)})"
    if not bounds:
        return None
    kind = model.numbers_of(member.type)[0]
    if kind.is_float:
        return call("floats_between", *bounds, literal(8 * kind.size))
    assert member.valid is not None
    # A standard's range may exceed what its own type can hold.
    for side, clip in enumerate((max, min)):
        if isinstance(bound := member.valid[side].constant, int | float):
            bounds[side] = number(
                int(clip(bound, (member.bounds if member.bit_range else kind.bounds)[side]))
            )
    return call("st.integers", *bounds)
