"""Emits hypothesis strategies for every block and for whole files."""

from __future__ import annotations

from pathlib import Path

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
from radarcodec_tools.compiler.spec.binary.implied_examples import literals_of

_IMPORTS = {
    **OPERATOR_IMPORTS,
    **runtime_names("binary", "testing.record_chance", "testing.record_strategies"),
    **dict.fromkeys(["checks", "enums", "functions", "layout", "records"], "."),
    "Sequence": "collections.abc",
    "st": "hypothesis:strategies",
}


def emit(spec: model.Spec) -> str:
    recipes = {f"records.{class_name(b.name)}": _recipe(spec, b) for b in spec.blocks.values()}
    table = call(
        "Recipes",
        dict_of(recipes),
        options=literal(default_options(spec)),
        rules="checks.RULES",
        literals=f"[{', '.join(map(number, literals_of(spec)))}]",
    )
    body = statement(f"RECIPES = {table}")
    for block in spec.blocks.values():
        body += _function(block)
    body += [
        "",
        "",
        "def roots() -> st.SearchStrategy[records.Root]:",
        *docstring("Root records of whole files.", 4),
        "    return RECIPES.roots(layout.CODEC)",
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
        if strategy := _strategy(member, translator):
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
        lines=_lines(block),
    )


def _lines(block: model.Block) -> str:
    """Where the block, its fields and its rules stand, for the error that asks for an example."""
    nodes = {rule.name: rule.check.node for rule in block.rules}
    nodes |= {"": block.node} | {member.name: member.node for member in block.fields}
    lines: dict[str, list[str]] = {}
    for name, node in nodes.items():
        lines.setdefault(Path(node.file).name, []).append(f"{name}:{node.line}")
    return literal({file: " ".join(own) for file, own in lines.items()})


def _strategy(member: model.Field, translator: Translator) -> str | None:
    if member.example.values:
        return f"Examples([{', '.join(map(translator.python, member.example.values))}])"
    if member.one_of:
        return f"Listed([{', '.join(map(number, member.one_of))}])"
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
    return call("Between", *bounds)
