"""Checking a tree spec's expressions, and translating them into calls on a `Scope`."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NoReturn

from radarcodec.runtime.tree.schema import ANY_LENGTH, Formula
from radarcodec.runtime.tree.scope import Scope
from radarcodec_tools.compiler.python_text import literal
from radarcodec_tools.compiler.spec.expression import BINARY_ONLY, SYMBOLS, parse_expression
from radarcodec_tools.compiler.spec.tree.sources import Sources
from radarcodec_tools.compiler.spec.yaml_nodes import Node

_PLUMBING = (
    "get",
    "holds",
    "bounds",
    "worded",
    "find",
    "inside",
    "value",
    "spec_version",
    "file_name",
)
FUNCTIONS = {
    name: inspect.signature(method)
    for name, method in vars(Scope).items()
    if inspect.isfunction(method) and not name.startswith("_") and name not in _PLUMBING
}
# These take an item itself as their first argument, not its value.
_OF_ITEMS = ("name", "shape", "dims", "type", "raw", "attribute", "reference", "in_unit")
# The table from which a function's second argument must name an entry.
_NAMING = {"matches": "formats", "part": "formats"} | dict.fromkeys(
    ("listed", "unit", "alias"), "enums"
)
_WORDS = {
    "true": "True",
    "false": "False",
    "any_length": str(ANY_LENGTH),
    "this": "s.view",
    "spec_version": "s.spec_version()",
    "file_name": "s.file_name()",
}
_LONGEST_CODE = 20_000


def _not_compiled(scope: object) -> NoReturn:
    raise RuntimeError("a formula runs only in generated code")


@dataclass(frozen=True, eq=False)
class Translated(Formula):
    code: str
    """A Python expression in `s`, the scope."""


def constant(value: Any) -> Translated:
    return Translated(
        str(value).lower() if isinstance(value, bool) else repr(value),
        _not_compiled,
        literal(value),
    )


@dataclass(frozen=True)
class Outline:
    """For each layout, the layout of each of its accessors, and the layouts that hold it."""

    items: Mapping[str, Mapping[str, str]]
    holders: Mapping[str, set[str]]

    def visible_from(self, layout: str) -> list[str]:
        found = [layout]
        for name in found:
            found += sorted(self.holders[name] - set(found))
        return found


class Translator:
    """Each part comes out as its code and, if it is an item, the layouts that it may have."""

    def __init__(self, sources: Sources, outline: Outline, layout: str) -> None:
        self._sources, self._outline, self._layout = sources, outline, layout
        self._visible = outline.visible_from(layout)

    def formula(self, node: Node) -> Translated:
        if isinstance(node.value, bool):
            return constant(node.value)
        if isinstance(node.value, list):
            parts = [self.formula(item) for item in node.value]
            text, code = (", ".join(getattr(p, key) for p in parts) for key in ("text", "code"))
            return Translated(f"[{text}]", _not_compiled, f"[{code}]")
        expression = parse_expression(node)
        code = _Walk(self, node, {}, ()).value(expression.tree, bare=True)
        return Translated(str(expression), _not_compiled, code)

    def check_target(self, node: Node, outward: bool = True) -> str:
        """A dotted path of accessors, as `at` and `broken_by` hold."""
        first, *rest = node.text().split(".")
        layouts = self.layouts_of(first, self._visible if outward else [self._layout], node)
        for accessor in rest:
            layouts = self.layouts_of(accessor, layouts, node)
        return node.text()

    def layouts_of(self, accessor: str, owners: list[str], node: Node) -> list[str]:
        items = self._outline.items
        found = [items[owner][accessor] for owner in owners if accessor in items.get(owner, ())]
        if not found:
            raise node.unknown("item", accessor, [n for o in owners for n in items.get(o, ())])
        return found


@dataclass(frozen=True)
class _Walk:
    translator: Translator
    node: Node
    loops: Mapping[str, list[str]]
    expanding: tuple[str, ...]

    def value(self, part: ast.expr, bare: bool = False) -> str:
        code, layouts = self._part(part)
        if len(code) > _LONGEST_CODE:
            raise self.node.error("this expression is too long once its names are expanded")
        if layouts and any(layouts):
            return f"s.value({code})"
        return code[1:-1] if bare and _is_bracketed(code) else code

    def _part(self, part: ast.expr) -> tuple[str, list[str]]:
        match part:
            case ast.Constant(value):
                return literal(value), []
            case ast.Name(name):
                return self._name(name)
            case ast.Attribute(owner, accessor):
                code, layouts = self._part(owner)
                inner = self.translator.layouts_of(accessor, layouts, self.node)
                if isinstance(owner, ast.Name | ast.Attribute) and code.startswith(
                    ("s.find(", "s.inside(")
                ):
                    return f"{code[:-1]}, {literal(accessor)})", inner
                return f"s.inside({code}, {literal(accessor)})", inner
            case ast.Subscript(owner, ast.Slice(lower, upper, step)):
                bounds = [self.value(bound) if bound else "" for bound in (lower, upper, step)]
                return f"{self.value(owner)}[{':'.join(bounds).removesuffix(':')}]", []
            case ast.Subscript(owner, index):
                return f"{self.value(owner)}[{self.value(index, bare=True)}]", self._part(owner)[1]
            case ast.Call(ast.Name(function), arguments):
                return self._call(function, arguments), ["?"] if function == "member" else []
            case ast.GeneratorExp(element, loops) | ast.ListComp(element, loops):
                return self._comprehension(element, loops), []
            case ast.Compare(
                ast.Name("spec_version"), [operator], [ast.Constant(str() as version)]
            ):
                return self._version_test(operator, version), []
        return self._operation(part), []

    def _operation(self, part: ast.expr) -> str:
        match part:
            case ast.List(items):
                return "[" + ", ".join(self.value(item, bare=True) for item in items) + "]"
            case ast.IfExp(test, body, otherwise):
                return (
                    f"({self.value(body)} if {self.value(test)} else {self.value(otherwise, True)})"
                )
            case ast.BinOp(left, operator, right) if not isinstance(operator, BINARY_ONLY):
                return f"({self.value(left)} {SYMBOLS[type(operator)]} {self.value(right)})"
            case ast.UnaryOp(operator, operand):
                return f"({SYMBOLS[type(operator)]}{self.value(operand)})"
            case ast.BoolOp(operator, operands):
                return "(" + f" {SYMBOLS[type(operator)]} ".join(map(self.value, operands)) + ")"
            case ast.Compare(left, operators, others):
                pairs = zip(operators, others, strict=True)
                rest = "".join(f" {SYMBOLS[type(o)]} {self.value(other)}" for o, other in pairs)
                return f"({self.value(left)}{rest})"
        raise self.node.error(f"'{ast.unparse(part)}' is not part of the expression language")

    def _name(self, name: str) -> tuple[str, list[str]]:
        translator = self.translator
        defined = translator._sources.tables["define"]
        if name in self.loops:
            return f"each_{name}", self.loops[name]
        if name in _WORDS:
            return _WORDS[name], [translator._layout] if name == "this" else []
        if name in defined:
            if name in self.expanding:
                raise self.node.error(f"'{name}' is defined by itself")
            node = defined[name][-1]
            inner = _Walk(translator, node, {}, (*self.expanding, name))
            if isinstance(node.value, list):
                return literal([item.scalar() for item in node.value]), []
            return inner._part(parse_expression(node).tree)
        return f"s.find({literal(name)})", translator.layouts_of(
            name, translator._visible, self.node
        )

    def _call(self, function: str, arguments: list[ast.expr]) -> str:
        if function not in FUNCTIONS:
            raise self.node.unknown("function", function, FUNCTIONS)
        try:
            FUNCTIONS[function].bind(None, *arguments)
        except TypeError as error:
            raise self.node.error(f"{function}(): {error}") from None
        if function == "has":
            return f"s.has(lambda s: {self._part(arguments[0])[0]})"
        codes = [self.value(argument, bare=True) for argument in arguments]
        if function == "first":
            codes = [f"lambda: {code}" for code in codes]
        elif function in _OF_ITEMS:
            codes[0] = self._part(arguments[0])[0]
        elif function in _NAMING:
            known = self.translator._sources.tables[_NAMING[function]]
            named = getattr(arguments[1], "value", None)
            if not isinstance(named, str) or named not in known:
                raise self.node.unknown(_NAMING[function][:-1], ast.unparse(arguments[1]), known)
        return f"s.{function}({', '.join(codes)})"

    def _comprehension(self, element: ast.expr, loops: list[ast.comprehension]) -> str:
        walk, clauses = self, []
        for loop in loops:
            assert isinstance(loop.target, ast.Name)
            if not loop.target.id.isascii():
                raise self.node.error("a name after 'for' is written in ASCII")
            clauses.append(f"for each_{loop.target.id} in {walk.value(loop.iter)}")
            named = {**walk.loops, loop.target.id: walk._part(loop.iter)[1]}
            walk = _Walk(self.translator, self.node, named, self.expanding)
            clauses += [f"if {walk.value(test)}" for test in loop.ifs]
        return f"[{walk.value(element, bare=True)} {' '.join(clauses)}]"

    def _version_test(self, operator: ast.cmpop, version: str) -> str:
        sources = self.translator._sources
        later = sources.since(version, self.node, not isinstance(operator, ast.Gt | ast.LtE))
        if isinstance(operator, ast.Lt | ast.LtE):
            later = sources.other_than(later)
        elif not isinstance(operator, ast.Gt | ast.GtE):
            raise self.node.error("compare spec_version with <, <=, > or >=")
        return f"(s.spec_version() in {literal(list(later))})"


def _is_bracketed(code: str) -> bool:
    """Only operations start with a bracket, but one may be the owner of an index."""
    return code.startswith("(") and code.endswith(")")
