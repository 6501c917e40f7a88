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
    class_name,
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
_ARITHMETIC = (ast.BinOp, ast.UnaryOp, ast.USub, ast.Name, ast.Load, ast.Constant, *_IN_PLACE)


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


def _array_types(name: str, element: model.NumberType | model.Switch) -> list[str]:
    """An array's types by the case of its switch, and by item size where that tells them apart."""
    kinds = model.numbers_of(element)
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


def _steps(tree: ast.expr) -> list[ast.BinOp]:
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
    for step in _steps(formula.tree):
        operand = translator.python(replace(formula, tree=step.right))
        steps += statement(f"raw {_IN_PLACE[type(step.op)]} {operand}", 4)
    if not steps:
        return []
    lines = _definition(
        f"{name}_in_place", parameters, "Overwrites `raw`, an array of floats.", "raw"
    )
    return [*lines[:-1], *steps, lines[-1]]


def _is_linear(tree: ast.expr) -> bool:
    """Whether it only scales and shifts `raw`."""
    if isinstance(tree, ast.Name) or "raw" not in model.names_in(tree):
        return True
    if isinstance(tree, ast.UnaryOp):
        return isinstance(tree.op, ast.USub) and _is_linear(tree.operand)
    if not isinstance(tree, ast.BinOp) or not (_is_linear(tree.left) and _is_linear(tree.right)):
        return False
    left, right = ("raw" in model.names_in(side) for side in (tree.left, tree.right))
    if isinstance(tree.op, ast.Mult):
        return not (left and right)
    return isinstance(tree.op, ast.Add | ast.Sub) or (isinstance(tree.op, ast.Div) and not right)


def _array_facts(spec: model.Spec, block: model.Block, member: model.Field) -> dict[str, Any]:
    orders = filter(None, [spec, spec.swapped])
    twins = {
        own.endian: own.blocks[block.name].fields[block.fields.index(member)] for own in orders
    }
    axes = [] if member.shape is None else getattr(member.shape.tree, "elts", [None, None])
    facts: dict[str, Any] = {
        "types": {
            order: [kind.code for kind in model.numbers_of(twin.type.element)]
            for order, twin in twins.items()
            if isinstance(twin.type, model.ArrayType)
        },
        "has_more_axes": len(axes) + bool(member.count) > 1,
        "unit": member.unit,
    }
    if member.value is not None:
        nodes = list(ast.walk(member.value.tree))
        divisions = (n for n in nodes if isinstance(n, ast.BinOp) and isinstance(n.op, ast.Div))
        facts["divisors"] = tuple(n.right.id for n in divisions if isinstance(n.right, ast.Name))
        facts["is_nonlinear"] = not _is_linear(member.value.tree)
        facts["needs_integers"] = not all(isinstance(node, _ARITHMETIC) for node in nodes)
    return facts


def _for_adapters(spec: model.Spec) -> list[str]:
    """What `radarcodec.adapters` takes from a spec. Each entry makes a `FieldFacts` there."""
    lines = ["_FACTS: dict[tuple[str, str], dict[str, Any]] = {}"]
    for block in spec.blocks.values():
        for member in (member for member in block.fields if member.is_stored):
            facts: dict[str, Any] = {"special": member.special, "unset": tuple(member.unset)}
            is_array = isinstance(member.type, model.ArrayType)
            is_text = isinstance(member.type, model.TextType | model.BytesType)
            if is_array:
                facts |= _array_facts(spec, block, member)
            is_column = member.own_size is not None if is_text else model.numbers_of(member.type)
            facts["is_compound"] = is_array or not is_column
            if member.value is not None:
                facts["inputs"] = tuple(formula_inputs(block, member)[1:])
            entries = {literal(key): literal(value) for key, value in facts.items() if value}
            if member.value is not None:
                # Whole numbers cannot be overwritten with fractions.
                in_place = is_array and _steps(member.value.tree) and not facts["needs_integers"]
                entries['"formula"'] = formula_name(block, member) + "_in_place" * bool(in_place)
            if entries:
                key = f"{literal(class_name(block.name))}, {literal(member.name)}"
                lines += statement(f"_FACTS[{key}] = {dict_of(entries)}")
    unscanned = list(model.blocks_of(spec.root))
    for block in unscanned:
        inner = (own for member in block.fields if not member.bulk for own in member.blocks)
        unscanned += [own for own in dict.fromkeys(inner) if own not in unscanned]
    names = literal(tuple(class_name(block.name) for block in unscanned))
    return [*lines, *statement(f"_OUTSIDE_BULK = {names}")]


def emit_formulas(spec: model.Spec) -> str:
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
    body += ["", "", *_for_adapters(spec)]
    summary = "From stored codes to physical values, for single numbers and arrays alike."
    return module(spec.name, summary, body, _IMPORTS)
