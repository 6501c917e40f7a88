"""The expressions of a binary spec in plain words. Plain arithmetic stays a formula."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from typing import Any, ClassVar

from radarcodec_tools.compiler.reference.page import Code, Link, Text, joined, listed, plain
from radarcodec_tools.compiler.reference.plain_words import Clause, PlainWords, filled
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression, constant_of
from radarcodec_tools.compiler.spec.own_words import OwnWords

_NAMES = {"remaining": "the number of bytes left", "here": "the offset in the block"}
_ARITHMETIC = (
    ast.BinOp,
    ast.operator,
    ast.USub,
    ast.UnaryOp,
    ast.Name,
    ast.Attribute,
    ast.Subscript,
    ast.Constant,
    ast.Load,
)
_DECIDING = (ast.IfExp, ast.Compare, ast.BoolOp, ast.Not, ast.comprehension)


def decides(expression: Expression) -> bool:
    return any(isinstance(node, _DECIDING) for node in ast.walk(expression.tree))


class BinaryWords(PlainWords):
    VALUES: ClassVar[Mapping[str, str]] = {
        "len": "the length of {0}",
        "min": "the least of {0}",
        "max": "the greatest of {0}",
        "sum": "the sum of {0}",
        "prod": "the product of {0}",
        "indexes": "the places in {0}",
        "bfloat16": "the float whose upper 16 bits are {0}",
        "abs": "the absolute value of {0}",
        "sqrt": "the square root of {0}",
        "lookup": "what stands in {2} where {0} stands in {1} (or else {3})",
        "earlier": "the earlier {0} items",
        "previous": "the latest {0} (or {1} if there is none)",
        "previous_by": "the latest {0} for each {2} below {3} (or {1} if there is none)",
    }

    def __init__(self, spec: model.Spec, block: model.Block | None = None) -> None:
        super().__init__(spec.in_words)
        self._spec, self._block = spec, block

    def holds(self, expression: Expression) -> Text:
        return self.condition(expression.text)

    def formula(self, expression: Expression) -> Text:
        """As the spec writes it, unless it decides something or the spec has words for it."""
        if decides(expression) or self.own_words(expression.tree):
            return self.value(expression.text)
        return [Code(expression.text)]

    def inset(self, expression: Expression) -> Text:
        """A formula for the middle of a sentence."""
        text = self.formula(expression)
        return ["(", *text, ")"] if ";" in plain(text) else text

    def choice(self, switch: model.Switch, name_of: Callable[[model.Type], Text]) -> Text:
        """Each case with its condition. Empty unless conditions alone make the choice."""

        def outcome(node: ast.expr) -> Text:
            if self.is_condition(node) and not isinstance(node, ast.Constant | ast.IfExp):
                node = ast.IfExp(node, ast.Constant(True), ast.Constant(False))
            if not isinstance(node, ast.IfExp):
                key: Any = constant_of(node)
                case = None if key is None else switch.cases.get(key, switch.default)
                return name_of(case) if case else []
            first, rest = outcome(node.body), outcome(node.orelse)
            first = ["(", *first, ")"] if first and isinstance(node.body, ast.IfExp) else first
            return self.either(first, node.test, rest) if first and rest else []

        return outcome(self.parsed(switch.selector.text))

    def _function(self, node: ast.AST) -> model.Function | None:
        return (
            self._spec.functions.get(ast.unparse(node.func)) if isinstance(node, ast.Call) else None
        )

    def is_condition(self, node: ast.expr) -> bool:
        function = self._function(node)
        return self.is_condition(function.value.tree) if function else super().is_condition(node)

    def own_words(self, node: ast.expr) -> OwnWords | None:
        function = self._function(node)
        return super().own_words(node) or (self._own.get(function.name) if function else None)

    def own_text(self, node: ast.expr, template: str) -> Text:
        if (function := self._function(node)) is None or not isinstance(node, ast.Call):
            return super().own_text(node, template)
        given = zip(function.parameters, node.args, strict=True)
        # After a plus, a parameter is a distance ahead.
        values = {
            parameter.name: self._distance(own)
            if f"+{{{parameter.name}}}" in template
            else self.operand(own)
            for parameter, own in given
        }
        text = filled(template, values)
        anchor = f"named-value.{function.name}"
        linked: list[str | Code | Link] = []
        for are_words, group in groupby(text, key=lambda part: isinstance(part, str)):
            parts = list(group)
            linked += [Link(plain(parts), anchor)] if are_words else parts
        return linked

    def derived_clause(self, node: ast.expr, negated: bool) -> Clause:
        if (function := self._function(node)) and isinstance(node, ast.Call):
            given = listed([self.operand(argument) for argument in node.args], "and")
            verb = " fails" if negated else " passes"
            return Clause(["the test ", _link(function), verb, " for " * bool(given), *given])
        return super().derived_clause(node, negated)

    def relation(
        self, left: ast.expr, operator: ast.cmpop, right: ast.expr, negated: bool
    ) -> Clause:
        if ast.unparse(ast.Compare(left, [operator], [right])) == "remaining > 0":
            return Clause(["no bytes are left" if negated else "any bytes are left"])
        return super().relation(left, operator, right, negated)

    def equality(self, left: ast.expr, right: ast.expr, differs: bool) -> Clause | None:
        match left, constant_of(right):
            case ast.BinOp(word, ast.BitAnd(), ast.Constant(int(mask))), 0 if mask.bit_count() == 1:
                state = " is set" if differs else " is clear"
                return Clause([f"bit {mask.bit_length() - 1} of ", *self.operand(word), state])
        return super().equality(left, right, differs)

    def compared_with(self, subject: ast.expr, other: ast.expr) -> Text:
        """A code is followed by its name."""
        member = self._block.field(ast.unparse(subject)) if self._block else None
        code, text = constant_of(other), self.operand(other)
        if member and member.enum and isinstance(code, int) and code in member.enum.members:
            return [*text, " (", Code(member.enum.members[code][0]), ")"]
        return text

    def named(self, node: ast.Name | ast.Attribute) -> Text:
        name = ast.unparse(node)
        owner, _, inner = name.partition(".")
        if owner in self._loops and len(owner) > 2:
            return [f"the {owner}'s ", Code(inner)]
        if name in self._spec.constants:
            return [Code(name, f"named-value.{name}")]
        return [_NAMES.get(name) or Code(name)]

    def derived_phrase(self, node: ast.expr) -> Text:
        parts = list(ast.walk(node))
        function = self._function(node)
        if isinstance(node, ast.BinOp | ast.Subscript) or function:
            is_plain = all(isinstance(own, _ARITHMETIC) or self._function(own) for own in parts)
            has_words = set(model.names_in(node)) & {*_NAMES, *self._own}
            if is_plain and not has_words and not self.is_condition(node):
                return [Code(self.spelt(node), _link(function).link if function else "")]
        return super().derived_phrase(node)

    def call(self, function: str, arguments: Sequence[ast.expr]) -> Text:
        if function == "peek":
            return self._ahead(ast.unparse(arguments[0]), arguments[1])
        texts = [self.operand(argument) for argument in arguments]
        if function in self._spec.functions:
            name = _link(self._spec.functions[function])
            return [name, "(", *joined(texts, ", "), ")"]
        if function in ("min", "max") and len(texts) > 1:
            return [
                f"the {'lesser' if function == 'min' else 'greater'} of ",
                *listed(texts, "and"),
            ]
        return super().call(function, arguments)

    def _ahead(self, kind: str, distance: ast.expr) -> Text:
        what = f"{kind[4:]}-byte text" if kind.startswith("char") else kind
        what = "byte" if what == "u8" else what
        if constant_of(distance) == 0:
            return [f"the next {what}"]
        return [f"the {what} at +", *self._distance(distance)]

    def _distance(self, node: ast.expr) -> Text:
        text = self.phrase(node)
        return ["(", *text, ")"] if " " in plain(text) else text


def _link(function: model.Function) -> Code:
    return Code(function.name, f"named-value.{function.name}")
