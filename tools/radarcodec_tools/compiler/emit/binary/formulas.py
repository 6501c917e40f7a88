"""Emits the spec's own functions, and the formulas that turn stored codes into values."""

from __future__ import annotations

import ast
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from radarcodec_tools.compiler.emit.binary.expressions import OPERATOR_IMPORTS, Translator
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import (
    WIDTH,
    dict_of,
    docstring,
    literal,
    module,
    statement,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import formula_names
from radarcodec_tools.compiler.spec.binary.expression_types import function_names
from radarcodec_tools.compiler.spec.expression import Expression

_IMPORTS = {
    "Any": "typing",
    "np": "import numpy",
    **runtime_names("binary", "binary.scope"),
    **OPERATOR_IMPORTS,
}
_IN_PLACE: dict[type, str] = {ast.Add: "+=", ast.Sub: "-=", ast.Mult: "*=", ast.Div: "/="}


def _definition(name: str, parameters: list[str], doc: str, value: str) -> list[str]:
    result = f"return {value}" if len(value) + 11 <= WIDTH else f"return ({value})"
    return [
        "",
        "",
        *statement(f"def {name}({', '.join(parameters)}) -> Any:"),
        *(docstring(doc, 4) if doc else []),
        *statement(result, 4),
    ]


def emit_functions(spec: model.Spec) -> str:
    body: list[str] = []
    for function in spec.functions.values():
        translator = Translator(spec, function_names(spec, function), function.takes_arrays, "")
        parameters = ["s: Scope", *(f"{parameter.name}: Any" for parameter in function.parameters)]
        body += _definition(
            function.name, parameters, function.notes.doc, translator.python(function.value)
        )
    return module(spec.name, "The functions that the layout's expressions share.", body, _IMPORTS)


def formula_name(block: model.Block, member: model.Field) -> str:
    return f"{block.name}_{member.name}"


def formula_inputs(block: model.Block, member: model.Field) -> list[str]:
    """`raw`, then the other names that the formula uses."""
    assert member.value is not None
    known = formula_names(block, member)
    return list(
        dict.fromkeys(["raw", *(n for n in model.names_in(member.value.tree) if n in known)])
    )


def _array_types(name: str, element: model.Type) -> list[str]:
    """An array's types by the case of its switch, and by item size where that tells them apart."""
    kinds = model.numbers_of(element)
    if isinstance(element, model.Columns) or kinds[0].is_odd:
        return []
    tables: dict[str, Mapping[Any, Any]] = {}
    if len({kind.size for kind in kinds}) == len(kinds):
        tables["TYPES"] = {kind.size: kind for kind in kinds}
    elif isinstance(element, model.Switch):
        tables["CASES"] = element.cases
    lines = []
    for suffix, table in tables.items():
        entries = {literal(key): f"np.dtype({literal(kind.code)})" for key, kind in table.items()}
        lines += statement(f"{name}_{suffix}: dict[Any, np.dtype[Any]] = {dict_of(entries)}")
    return lines


def in_place_steps(tree: ast.expr) -> list[ast.BinOp]:
    """Empty unless the formula only does one thing after another to `raw`."""
    steps: list[ast.BinOp] = []
    while (
        isinstance(tree, ast.BinOp)
        and type(tree.op) in _IN_PLACE
        and "raw" not in model.names_in(tree.right)
    ):
        steps, tree = [tree, *steps], tree.left
    return steps if isinstance(tree, ast.Name) and tree.id == "raw" else []


def _in_place(
    name: str, parameters: list[str], formula: Expression, translator: Translator
) -> list[str]:
    """The formula without temporary arrays, if it can do without."""
    steps: list[str] = []
    for step in in_place_steps(formula.tree):
        operand = translator.python(replace(formula, tree=step.right))
        steps += statement(f"raw {_IN_PLACE[type(step.op)]} {operand}", 4)
    if not steps:
        return []
    lines = _definition(
        f"{name}_in_place", parameters, "Overwrites `raw`, an array of floats.", "raw"
    )
    return [*lines[:-1], *steps, lines[-1]]


def emit_formulas(spec: model.Spec, facts: list[str]) -> str:
    body = [f"{name.upper()} = {literal(value)}" for name, value in spec.constants.items()]
    for block in spec.blocks.values():
        for member in block.fields:
            name = formula_name(block, member)
            if isinstance(member.type, model.ArrayType):
                body += ["", "", *_array_types(name.upper(), member.type.element)]
            if member.special:
                body += ["", "", *statement(f"{name.upper()}_SPECIAL = {literal(member.special)}")]
            if member.value is not None:
                value = Translator(spec, formula_names(block, member), True).python(member.value)
                parameters = [f"{given}: Any" for given in formula_inputs(block, member)]
                body += _definition(
                    name, parameters, member.unit and f"Unit: {member.unit}.", value
                )
                if isinstance(member.type, model.ArrayType):
                    translator = Translator(spec, formula_names(block, member), True)
                    body += _in_place(name, parameters, member.value, translator)
        if means := {member.name: member.means for member in block.fields if member.means}:
            body += ["", "", *statement(f"{block.name.upper()}_MEANS = {literal(means)}")]
    body += ["", "", *facts]
    summary = "From stored codes to physical values, for single numbers and arrays alike."
    return module(spec.name, summary, body, _IMPORTS)
