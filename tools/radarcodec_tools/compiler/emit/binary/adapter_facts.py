"""Emits what `radarcodec.adapters` takes from a spec: types, formulas and special codes."""

from __future__ import annotations

import ast
from typing import Any

from radarcodec_tools.compiler.emit.binary.formulas import (
    formula_inputs,
    formula_name,
    in_place_steps,
)
from radarcodec_tools.compiler.python_text import class_name, dict_of, literal, statement
from radarcodec_tools.compiler.spec.binary import model

_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.USub)
_ARITHMETIC = (ast.BinOp, ast.UnaryOp, ast.Name, ast.Load, ast.Constant, *_OPERATORS)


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


def _has_one_numpy_type(element: model.Type) -> bool:
    return not (isinstance(element, model.Columns) or model.numbers_of(element)[0].is_odd)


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
            if isinstance(twin.type, model.ArrayType) and _has_one_numpy_type(twin.type.element)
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


def emit(spec: model.Spec) -> list[str]:
    """Lines for the module of formulas. Each entry makes a `FieldFacts` in the library."""
    lines = ["_FACTS: dict[tuple[str, str], dict[str, Any]] = {}"]
    blocks = spec.blocks.values()
    sealed = model.descendants([own for own in blocks if any(m.checksum for m in own.fields)])
    for block in spec.blocks.values():
        for member in (member for member in block.fields if member.is_stored):
            facts: dict[str, Any] = {"special": member.special, "unset": tuple(member.unset)}
            is_array = isinstance(member.type, model.ArrayType)
            is_text = isinstance(member.type, model.TextType | model.BytesType)
            if is_array:
                facts |= _array_facts(spec, block, member)
                facts["is_sealed"] = block in sealed
            is_column = member.own_size is not None if is_text else model.numbers_of(member.type)
            facts["is_packed"] = member.packing is not None
            facts["is_compound"] = is_array or not is_column
            if member.value is not None:
                facts["inputs"] = tuple(formula_inputs(block, member)[1:])
            entries = {literal(key): literal(value) for key, value in facts.items() if value}
            if member.value is not None:
                # Whole numbers cannot be overwritten with fractions.
                in_place = (
                    is_array and in_place_steps(member.value.tree) and not facts["needs_integers"]
                )
                entries['"formula"'] = formula_name(block, member) + "_in_place" * bool(in_place)
            if entries:
                key = f"{literal(class_name(block.name))}, {literal(member.name)}"
                lines += statement(f"_FACTS[{key}] = {dict_of(entries)}")
    unscanned = list(model.blocks_of(spec.root))
    for block in unscanned:
        inner = (own for member in block.fields if not member.bulk for own in member.blocks)
        unscanned += [own for own in dict.fromkeys(inner) if own not in unscanned]
    names = literal(tuple(class_name(block.name) for block in unscanned))
    lines += statement(f"_OUTSIDE_BULK = {names}")
    plain = list(model.blocks_of(spec.root))
    for block in plain:
        inner = (own for member in block.fields if not member.packing for own in member.blocks)
        plain += [own for own in dict.fromkeys(inner) if own not in plain]
    packed = [own for own in model.descendants(plain) if own not in plain]
    names = literal(tuple(class_name(block.name) for block in packed))
    return lines + (statement(f"_PACKED = {names}") if packed else [])
