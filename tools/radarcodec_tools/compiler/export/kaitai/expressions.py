"""Spec expressions in Kaitai Struct's language, and the helper attributes that they need."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from radarcodec_tools.compiler.export.kaitai.catalogue import Catalogue
from radarcodec_tools.compiler.export.kaitai.parts import (
    TEXT_ENCODING,
    Entry,
    InexpressibleError,
    KaitaiType,
    has_enum,
    is_signed,
    number_name,
    quoted,
    signed,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import (
    Names,
    Typer,
    function_names,
    peek_code,
)
from radarcodec_tools.compiler.spec.binary.relations import substitute
from radarcodec_tools.compiler.spec.expression import SYMBOLS, Expression, constant_of

_LACKING = (ast.Div, ast.In, ast.NotIn, ast.Pow)
_OPERATORS = {kind: symbol for kind, symbol in SYMBOLS.items() if kind not in _LACKING}
_OPERATORS[ast.FloorDiv] = "/"
_MOST_FACTORS = 8
POSITIONAL = frozenset(["peek", "here", "remaining"])


def names_used(spec: model.Spec, expressions: Iterable[Expression | None]) -> set[str]:
    """With those of the functions that they call."""
    names = {name for given in filter(None, expressions) for name in model.names_in(given.tree)}
    called = [spec.functions[name].value for name in names & spec.functions.keys()]
    return names | (names_used(spec, called) if called else set())


@dataclass(frozen=True)
class ItemNames:
    """What the expressions of a list see besides the fields of its block."""

    member: model.Field
    index: str
    item: str = ""
    remembered: Callable[[str, str], str] | None = None
    """By a block and its field, the latest such value; without a field, the number of items."""


@dataclass
class Translator:
    catalogue: Catalogue
    target: KaitaiType
    typed: Names
    names: dict[str, model.Field | None]
    """The fields and parameters that can be used, which are reached through `prefix`."""
    start: str
    end: str
    prefix: str = ""
    items: ItemNames | None = None
    local: dict[str, str] = field(default_factory=dict)

    def __call__(self, expression: Expression) -> str:
        code = _Code(self, expression).of(expression.tree)
        return code[1:-1] if code.startswith("(") and _is_one_group(code) else code

    def below(self, inner: KaitaiType, end: str) -> Translator:
        """For a helper type that this one holds."""
        prefix = f"_parent.{self.prefix}"
        return replace(self, target=inner, start=f"_parent.{self.start}", end=end, prefix=prefix)


class _Code:
    def __init__(self, translator: Translator, expression: Expression) -> None:
        self._in = translator
        self._spec = translator.catalogue.spec
        self._expression = expression

    def of(self, tree: ast.expr) -> str:
        code = self.of
        match tree:
            case ast.Constant(str() as text):
                return quoted(text)
            case ast.Constant(value):
                return str(value).lower()
            case ast.Name(name) if name in self._in.local:
                return self._in.local[name]
            case ast.Name() | ast.Attribute() | ast.Subscript():
                text, member = self._reference(tree)
                return f"{text}.to_i" if member is not None and has_enum(member) else text
            case ast.UnaryOp(operator, operand):
                return f"({'-' if isinstance(operator, ast.USub) else 'not '}{code(operand)})"
            case ast.BoolOp(operator, operands):
                word = " and " if isinstance(operator, ast.And) else " or "
                return f"({word.join(map(code, operands))})"
            case ast.BinOp():
                return self._arithmetic(tree)
            case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.List(options)]):
                found = " or ".join(f"{code(left)} == {code(option)}" for option in options)
                return f"({found})" if isinstance(test, ast.In) else f"(not ({found}))"
            case ast.Compare(left, tests, others) if all(type(t) in _OPERATORS for t in tests):
                steps = zip([left, *others], tests, others, strict=False)
                each = (f"{code(a)} {_OPERATORS[type(test)]} {code(b)}" for a, test, b in steps)
                return f"({' and '.join(each)})"
            case ast.IfExp(test, body, orelse):
                return f"({code(test)} ? {code(body)} : {code(orelse)})"
            case ast.Call(ast.Name(name), arguments):
                if (called := self._call(name, arguments)) is not None:
                    return called
        raise InexpressibleError(f"the expression {ast.unparse(tree)}")

    def _arithmetic(self, tree: ast.BinOp) -> str:
        left, right, constant = self.of(tree.left), self.of(tree.right), constant_of(tree.right)
        match tree.op:
            case ast.Div():
                return f"({left} * 1.0 / {right})"
            case ast.Pow():
                return self._power(tree, left, right)
            case ast.FloorDiv() | ast.Mod() if not constant:
                return f"({right} == 0 ? 0 : {left} {_OPERATORS[type(tree.op)]} {right})"
            case ast.LShift() | ast.RShift() if not isinstance(constant, int) or constant < 0:
                right = f"({right} < 0 ? 0 : {right})"
        return f"({left} {_OPERATORS[type(tree.op)]} {right})"

    def _power(self, tree: ast.BinOp, base: str, exponent: str) -> str:
        """Kaitai has none, but a power of two is a shift, and a small one a product."""
        types = Typer(self._spec, replace(self._expression, tree=tree), self._in.typed).types
        if constant_of(tree.left) == 2 and types[tree.right] == "int":
            if types[tree] == "int":
                return f"({exponent} < 0 ? 0 : (1 << {exponent}))"
            return f"({exponent} < 0 ? 1.0 / (1 << (0 - {exponent})) : 1.0 * (1 << {exponent}))"
        if isinstance(count := constant_of(tree.right), int) and 0 < count <= _MOST_FACTORS:
            return f"({' * '.join([base] * count)})"
        raise InexpressibleError(f"the power {ast.unparse(tree)}")

    def _call(self, name: str, arguments: list[ast.expr]) -> str | None:
        code, items = self.of, self._in.items
        if name in self._spec.functions:
            function = self._spec.functions[name]
            given = {p.name: code(a) for p, a in zip(function.parameters, arguments, strict=True)}
            inside = replace(self._in, local=given, typed=function_names(self._spec, function))
            result = _Code(inside, function.value).of(function.value.tree)
            return self._in.target.helper(name, {"value": result})
        remembered = items.remembered if items else None
        match name, arguments:
            case "peek", [kind, ahead]:
                stored = peek_code(ast.unparse(kind), self._expression.byte_order)
                return self._peek(model.NumberType(str(stored)), code(ahead))
            case "min" | "max", [_, _]:
                one, other = map(code, arguments)
                return f"({one} {'<' if name == 'min' else '>'} {other} ? {one} : {other})"
            case "abs", [value]:
                return f"({code(value)} < 0 ? 0 - {code(value)} : {code(value)})"
            case "lookup", [key, ast.List(keys), ast.List(values), default]:
                found = code(default)
                for own, value in reversed(list(zip(keys, values, strict=False))):
                    found = f"({code(key)} == {code(own)} ? {code(value)} : {found})"
                return found
            case "len" | "sum", [
                ast.ListComp(item, [ast.comprehension(iter=ast.List())]) as listed
            ]:
                terms = self._unrolled(listed, item if name == "sum" else ast.Constant(1))
                return f"({' + '.join(f'({test} ? {value} : 0)' for test, value in terms) or 0})"
            case "sum", [
                ast.Subscript(
                    ast.ListComp(item, [ast.comprehension(iter=ast.List())]) as listed,
                    ast.Slice(None, ast.Constant(1)),
                )
            ]:
                terms = self._unrolled(listed, item)
                return f"({''.join(f'{test} ? {value} : ' for test, value in terms)}0)"
            case "len", [ast.Name(held) as sequence] if self._is_sequence(held):
                return f"{code(sequence)}.size"
            case "len", [ast.Call(ast.Name("earlier"), [ast.Name(block)])] if remembered:
                return remembered(block, "")
            case "previous", [ast.Attribute(ast.Name(block), held), default] if remembered:
                count, latest = remembered(block, ""), remembered(block, held)
                return f"({count} > 0 ? {latest} : {code(default)})"
        return None

    def _unrolled(self, listed: ast.ListComp, item: ast.expr) -> list[tuple[str, str]]:
        """The condition and the value for each turn of a loop over a list that is written out."""
        (loop,) = listed.generators
        assert isinstance(loop.iter, ast.List)
        turns = []
        for value in loop.iter.elts:
            given = {ast.unparse(loop.target): value}
            tests = [self.of(substitute(test, given)) for test in loop.ifs] or ["true"]
            turns.append((f"({' and '.join(tests)})", self.of(substitute(item, given))))
        return turns

    def _is_sequence(self, name: str) -> bool:
        member = self._in.names.get(name)
        if member is None or member.condition:
            return False
        return bool(member.count) or isinstance(member.type, model.BytesType)

    def _reference(self, tree: ast.expr) -> tuple[str, model.Field | None]:
        own, spec = self._in, self._spec
        match tree:
            case ast.Name("here"):
                return f"({own.target.position()} - {own.start})", None
            case ast.Name("remaining"):
                return f"({own.end} - {own.target.position()})", None
            case ast.Name("true" | "false" as word):
                return word, None
            case ast.Name(name) if name in spec.constants:
                return f"({spec.constants[name]})", None
            case ast.Name(name) if name in spec.options:
                return quoted(spec.options[name].values[0]), None
            case ast.Name(name) if name in own.names:
                return own.prefix + name, own.names[name]
            case ast.Name("index") if own.items and own.typed["index"][0] == "list":
                return own.items.index, None
            case ast.Name("item") if own.items and own.items.item:
                return own.items.item, own.items.member
            case ast.Attribute(holder, name):
                text, outer = self._reference(holder)
                inner = outer.blocks[0].field(name) if outer and len(outer.blocks) == 1 else None
                if inner in own.catalogue.usable:
                    return f"{text}.{name}", inner
            case ast.Subscript(holder, index) if not isinstance(index, ast.Slice):
                text, outer = self._reference(holder)
                return f"{text}[{self.of(index)}]" + ".content" * (
                    outer in own.catalogue.wrapped
                ), outer
        raise InexpressibleError(f"the value of {ast.unparse(tree)}")

    def _peek(self, kind: model.NumberType, ahead: str) -> str:
        target, is_text = self._in.target, kind.code[0] == "S"
        at = target.position() if ahead == "0" else f"{target.position()} + {ahead}"
        is_there = f"{at} + {kind.size} <= {self._in.end}"
        is_there += "" if ahead.isdigit() else f" and {ahead} >= 0"
        text: Entry = {"type": "str", "size": kind.size, "encoding": TEXT_ENCODING}
        how = text if is_text else {"type": number_name(kind)}
        stored = target.helper("ahead", {"pos": at, **how, "if": is_there})
        if not is_text and kind.is_odd and is_signed(kind):
            stored = signed(stored, 8 * kind.size)
        nothing = '""' if is_text else "0"
        return target.helper("peek", {"value": f"{is_there} ? {stored} : {nothing}"})


def _is_one_group(code: str) -> bool:
    depth = 0
    for char in re.sub('"[^"]*"', "", code)[:-1]:
        depth += (char == "(") - (char == ")")
        if depth == 0:
            return False
    return True
