"""Emits what `validate` checks, with the units and names that `dump` shows."""

from __future__ import annotations

from radarcodec_tools.compiler.emit.binary.expressions import OPERATOR_IMPORTS, Translator
from radarcodec_tools.compiler.emit.binary.formulas import formula_inputs, formula_name
from radarcodec_tools.compiler.emit.binary.pieces import optional
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import (
    call,
    class_name,
    dict_of,
    literal,
    module,
    statement,
    tuple_of,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import block_names
from radarcodec_tools.compiler.spec.binary.fields import kind_of

_IMPORTS = {
    **OPERATOR_IMPORTS,
    **runtime_names("binary", "binary.checks", "binary.space"),
    **dict.fromkeys(["enums", "formulas", "functions", "records"], "."),
}


def emit(spec: model.Spec) -> str:
    blocks = {
        f"records.{class_name(block.name)}": _block_rules(spec, block)
        for block in spec.blocks.values()
    }
    blocks |= {"Structure": "STRUCTURE_RULES"} if spec.has_space else {}
    summary = "Ranges, enums and rules, by record class. Breaking one is a finding, not an error."
    return module(spec.name, summary, statement(f"RULES: Rules = {dict_of(blocks)}"), _IMPORTS)


def _block_rules(spec: model.Spec, block: model.Block) -> str:
    translator = Translator(spec, block_names(spec, block))
    fields = {literal("endian"): 'FieldRules("text")'} if block.keeps_order else {}
    for member in filter(lambda member: member.is_stored, block.fields):
        fields[literal(member.name)] = _field_rules(block, member, translator)
        if member.companion:
            fields[literal(member.companion)] = 'FieldRules("bytes")'
        if member.packing is not None:
            kind = {model.Across: "list", model.Runs: "array"}.get(type(member.packing), "bytes")
            fields[literal(member.packing_companion)] = call("FieldRules", literal(kind))
    rules = [
        call(
            "Rule",
            literal(rule.name),
            f"lambda s: {translator.python(rule.check)}",
            literal(rule.message),
            shows=dict_of({literal(k): f"lambda s: {translator.python(v)}" for k, v in rule.shows})
            if rule.shows
            else None,
            at=optional(rule.at, ""),
            severity=optional(rule.severity, "error"),
            affects_reading="True" if block.rule_affects_reading(rule) else None,
        )
        for rule in block.rules
    ]
    parts = [literal(block.name), literal(block.notes.source), dict_of(fields)]
    return call("BlockRules", *parts, rules=f"[{', '.join(rules)}]" if rules else None)


def _field_rules(block: model.Block, member: model.Field, translator: Translator) -> str:
    kind = kind_of(member.type)
    if kind == "number":
        kind = "float" if any(n.is_float for n in model.numbers_of(member.type)) else "int"
    valid = member.valid and tuple_of(translator.python(bound) for bound in member.valid)
    if member.valid and any(bound.constant is None for bound in member.valid):
        valid = f"lambda s: {valid}"
    stands_alone = member.value and kind != "array" and formula_inputs(block, member) == ["raw"]
    is_checked = (
        member.valid
        or member.one_of
        or member.enum
        or member.bits
        or member.unique
        or member.possible
    )
    return call(
        "FieldRules",
        literal({"area": "bytes", "space": "list"}.get(kind, kind)),
        unit=optional(member.unit if stands_alone or not member.value else "", ""),
        valid=valid,
        possible=optional(member.possible, None),
        limit=translator.function(member.limit),
        one_of=optional(tuple(member.one_of), ()),
        enum=f"enums.{class_name(member.enum.name)}" if member.enum else None,
        bits=f"enums.{class_name(member.bits.name)}" if member.bits else None,
        unset=optional(tuple(member.unset), ()),
        unique=optional(member.unique, ""),
        severity=optional(member.severity, "error"),
        meaning=f"formulas.{formula_name(block, member)}" if stands_alone else None,
        affects_reading="True" if is_checked and block.affects_reading(member) else None,
    )
