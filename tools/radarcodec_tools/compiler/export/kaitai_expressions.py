"""Spec expressions in Kaitai Struct's language, and the helper attributes that they need."""

from __future__ import annotations

import ast
import re
from dataclasses import dataclass, field
from typing import Any

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import peek_code
from radarcodec_tools.compiler.spec.expression import SYMBOLS, Expression, constant_of

_LACKING = (ast.Div, ast.In, ast.NotIn)
_OPERATORS = {kind: symbol for kind, symbol in SYMBOLS.items() if kind not in _LACKING}
_OPERATORS[ast.FloorDiv] = "/"
TEXT_ENCODING = "ISO-8859-1"


class InexpressibleError(Exception):
    """Its text says what Kaitai Struct lacks."""


def number_name(kind: model.NumberType) -> str:
    letter = {"i": "s", "f": "f"}.get(kind.code[1], "u")
    return f"{letter}{kind.size}" + ("le" if kind.code[0] == "<" else "be") * (kind.size > 1)


def quoted(text: str) -> str:
    if not re.fullmatch(r"[ -~]*", text) or set(text) & set('"\\'):
        raise InexpressibleError("this text constant")
    return f'"{text}"'


@dataclass
class KaitaiType:
    """A type being written. The names of helpers have two underscores, as no field's does."""

    seq: list[dict[str, Any]] = field(default_factory=list)
    instances: dict[str, dict[str, Any]] = field(default_factory=dict)

    def helper(self, kind: str, body: dict[str, Any]) -> str:
        for name, known in self.instances.items():
            if known == body and name.startswith(f"{kind}__"):
                return name
        name = f"{kind}__{len(self.instances)}"
        self.instances[name] = body
        return name

    def position(self) -> str:
        """The stream's position at this point of `seq`.

        An instance is worked out when first used and then kept, so an attribute that is never
        read, but whose condition uses it, fixes it here.
        """
        if self.seq and self.seq[-1]["id"].startswith("mark__"):
            return str(self.seq[-1]["if"].removesuffix(" < 0"))
        name = f"position__{len(self.seq)}"
        self.instances[name] = {"value": "_io.pos"}
        self.seq.append({"id": f"mark__{len(self.seq)}", "size": 0, "if": f"{name} < 0"})
        return name


@dataclass
class Translator:
    spec: model.Spec
    target: KaitaiType
    names: dict[str, str | model.Field]
    """What each usable name becomes. A field is reached through `prefix`."""
    start: str
    end: str
    prefix: str = ""

    def __call__(self, expression: Expression, **local: str) -> str:
        code = self._code(expression.tree, expression.byte_order, local)
        return code[1:-1] if code.startswith("(") and _is_one_group(code) else code

    def _code(self, tree: ast.expr, order: str, local: dict[str, str]) -> str:
        def code(part: ast.expr) -> str:
            return self._code(part, order, local)

        match tree:
            case ast.Constant(str() as text):
                return quoted(text)
            case ast.Constant(value):
                return str(value).lower()
            case ast.Name(name) if name in local:
                return local[name]
            case ast.Name() | ast.Attribute() | ast.Subscript():
                text, member = self._reference(tree, order, local)
                return f"{text}.to_i" if member is not None and has_enum(member) else text
            case ast.UnaryOp(operator, operand):
                return f"({'-' if isinstance(operator, ast.USub) else 'not '}{code(operand)})"
            case ast.BoolOp(operator, operands):
                word = " and " if isinstance(operator, ast.And) else " or "
                return f"({word.join(map(code, operands))})"
            case ast.BinOp(left, ast.Div(), right):
                return f"({code(left)} * 1.0 / {code(right)})"
            case ast.BinOp(left, ast.FloorDiv() | ast.Mod(), right) if not constant_of(right):
                divided = f"{code(left)} {_OPERATORS[type(tree.op)]} {code(right)}"
                return f"({code(right)} == 0 ? 0 : {divided})"
            case ast.BinOp(left, operator, right):
                return f"({code(left)} {_OPERATORS[type(operator)]} {code(right)})"
            case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.List(options)]):
                found = " or ".join(f"{code(left)} == {code(option)}" for option in options)
                return f"({found})" if isinstance(test, ast.In) else f"(not ({found}))"
            case ast.Compare(left, tests, others) if all(type(t) in _OPERATORS for t in tests):
                steps = zip([left, *others], tests, others, strict=False)
                each = (f"{code(a)} {_OPERATORS[type(test)]} {code(b)}" for a, test, b in steps)
                return f"({' and '.join(each)})"
            case ast.IfExp(test, body, orelse):
                return f"({code(test)} ? {code(body)} : {code(orelse)})"
            case ast.Call(ast.Name("peek"), [kind, ahead]):
                return self._peek(str(peek_code(ast.unparse(kind), order)), code(ahead))
            case ast.Call(ast.Name("min" | "max" as name), arguments) if len(arguments) == 2:
                one, other = map(code, arguments)
                return f"({one} {'<' if name == 'min' else '>'} {other} ? {one} : {other})"
            case ast.Call(ast.Name("len"), [ast.Name(name)]) if self._is_sequence(name):
                return f"{code(tree.args[0])}.size"
            case ast.Call(ast.Name(name), arguments) if name in self.spec.functions:
                function = self.spec.functions[name]
                given = {
                    p.name: code(a) for p, a in zip(function.parameters, arguments, strict=True)
                }
                result = self._code(function.value.tree, function.value.byte_order, given)
                return self.target.helper(name, {"value": result})
        raise InexpressibleError(f"the expression {ast.unparse(tree)}")

    def _is_sequence(self, name: str) -> bool:
        member = self.names.get(name)
        return isinstance(member, model.Field) and bool(member.count) and not member.condition

    def _reference(
        self, tree: ast.expr, order: str, local: dict[str, str]
    ) -> tuple[str, model.Field | None]:
        match tree:
            case ast.Name("here"):
                return f"({self.target.position()} - {self.start})", None
            case ast.Name("remaining"):
                return f"({self.end} - {self.target.position()})", None
            case ast.Name("true" | "false" as word):
                return word, None
            case ast.Name(name) if name in self.spec.constants:
                return f"({self.spec.constants[name]})", None
            case ast.Name(name) if name in self.spec.options:
                return quoted(self.spec.options[name].values[0]), None
            case ast.Name(name) if name in self.names:
                member = self.names[name]
                return self.prefix + name, member if isinstance(member, model.Field) else None
            case ast.Attribute(holder, name):
                text, outer = self._reference(holder, order, local)
                if outer is not None and len(outer.blocks) == 1:
                    return f"{text}.{name}", outer.blocks[0].field(name)
            case ast.Subscript(holder, index) if not isinstance(index, ast.Slice):
                text, outer = self._reference(holder, order, local)
                return f"{text}[{self._code(index, order, local)}]", outer
        raise InexpressibleError(f"the value of {ast.unparse(tree)}")

    def _peek(self, code: str, ahead: str) -> str:
        kind, position = model.NumberType(code), self.target.position()
        at = position if ahead == "0" else f"{position} + {ahead}"
        is_there = f"{at} + {kind.size} <= {self.end}" + f" and {ahead} >= 0" * (
            not ahead.isdigit()
        )
        how: dict[str, Any] = {"type": number_name(kind)}
        if code[0] == "S":
            how = {"type": "str", "size": kind.size, "encoding": TEXT_ENCODING}
        stored = self.target.helper("ahead", {"pos": at, **how, "if": is_there})
        nothing = '""' if code[0] == "S" else "0"
        return self.target.helper("peek", {"value": f"{is_there} ? {stored} : {nothing}"})


def has_enum(member: model.Field) -> bool:
    return member.enum is not None and isinstance(member.type, model.NumberType)


def _is_one_group(code: str) -> bool:
    depth = 0
    for char in re.sub('"[^"]*"', "", code)[:-1]:
        depth += (char == "(") - (char == ")")
        if depth == 0:
            return False
    return True
