"""The expression language: a subset of Python's syntax that is parsed and checked, never run."""

from __future__ import annotations

import ast
import warnings
from dataclasses import dataclass

from radarcodec_tools.compiler.spec.yaml_nodes import Node

_LONGEST = 2000
_DEEPEST = 60
SYMBOLS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.FloorDiv: "//",
    ast.Mod: "%",
    ast.BitAnd: "&",
    ast.BitOr: "|",
    ast.BitXor: "^",
    ast.LShift: "<<",
    ast.RShift: ">>",
    ast.Pow: "**",
    ast.And: "and",
    ast.Or: "or",
    ast.USub: "-",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.In: "in",
    ast.NotIn: "not in",
    ast.Not: "not ",
}
"""The operators of the language, as Python writes them."""
BINARY_ONLY = (ast.BitXor, ast.LShift, ast.RShift, ast.Pow)
"""Those that a tree spec does not have."""
_ALLOWED = (
    ast.Constant,
    ast.Name,
    ast.Attribute,
    ast.Subscript,
    ast.Slice,
    ast.List,
    ast.Load,
    ast.Call,
    ast.GeneratorExp,
    ast.ListComp,
    ast.comprehension,
    ast.Store,
    ast.IfExp,
    ast.BinOp,
    ast.UnaryOp,
    ast.BoolOp,
    ast.Compare,
    *SYMBOLS,
)


@dataclass(frozen=True, eq=False)
class Expression:
    tree: ast.expr
    node: Node
    byte_order: str = "<"
    """Of the file that it was written in, for the binary vocabulary's `peek`."""

    @property
    def text(self) -> str:
        """As the spec words it."""
        return " ".join(str(self.node.value).split())

    @property
    def constant(self) -> object:
        """The value if the expression is one literal, else None."""
        return constant_of(self.tree)

    def __str__(self) -> str:
        return ast.unparse(self.tree)


def constant_of(tree: ast.expr) -> object:
    match tree:
        case ast.Constant(value):
            return value
        case ast.UnaryOp(ast.USub(), ast.Constant(int() | float() as value)):
            return -value
    return None


def parse_expression(node: Node, byte_order: str = "<") -> Expression:
    """Parse and check the syntax. Names and types are for each vocabulary to check."""
    if isinstance(node.value, list):
        raise node.error("expected an expression, found a list; put the brackets in quotes")
    value = node.scalar()
    if value is None:
        raise node.error("expected an expression, found nothing")
    text = " ".join(str(value).split())
    if len(text) > _LONGEST:
        raise node.error(f"an expression has at most {_LONGEST} characters; name its parts")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise node.error(f"cannot read the expression '{text}'") from None
    _check_syntax(tree, node, 0)
    return Expression(tree, node, byte_order)


def _check_syntax(part: ast.AST, node: Node, depth: int) -> None:
    if depth > _DEEPEST:
        raise node.error(f"an expression nests at most {_DEEPEST} deep; name its parts")
    if not isinstance(part, _ALLOWED) or not isinstance(getattr(part, "op", part), _ALLOWED):
        shown = ast.unparse(part) or node.value
        raise node.error(f"'{shown}' is not part of the expression language")
    match part:
        case ast.Constant(value) if not isinstance(value, int | float | str) or value == 1e999:
            raise node.error(f"{value!r} is not a number or text")
        case ast.Name(name) | ast.Attribute(attr=name) if name.startswith("_"):
            raise node.error(f"a name cannot start with an underscore: '{name}'")
        case ast.Call(func) if not isinstance(func, ast.Name):
            raise node.error("only named functions can be called")
        case ast.comprehension(target) if not isinstance(target, ast.Name) or part.is_async:
            raise node.error("'for' takes one name")
    for child in ast.iter_child_nodes(part):
        _check_syntax(child, node, depth + 1)
