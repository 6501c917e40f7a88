"""Spec expressions as Python. `s` is the runtime's Scope or, in a scan, its Batch."""

from __future__ import annotations

import ast

from radarcodec.runtime.binary.history import HISTORY_KEY
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import call, class_name, dict_of, literal, tuple_of
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import (
    ListOf,
    Names,
    Typer,
    field_type,
    list_names,
    peek_code,
)
from radarcodec_tools.compiler.spec.binary.relations import MEASURED
from radarcodec_tools.compiler.spec.expression import SYMBOLS, Expression, constant_of

OPERATOR_IMPORTS = runtime_names("binary", "binary.operators", "binary.history")
_EARLIER = f"s.args[{literal(HISTORY_KEY)}]"

_CONDITIONAL, _BOOLEAN, _NOT, _COMPARE, _BITS, _SUM, _PRODUCT, _UNARY, _ATOM = range(9)
_LEVELS = {"|": _BITS, "&": _BITS, "^": _BITS, "+": _SUM, "-": _SUM}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def number(value: object) -> str:
    """Masks and magic numbers read better in hex."""
    if type(value) is int and value > 65536 and value % 1000 and str(value).strip("9"):
        return f"0x{value:X}"
    return literal(value)


class Translator:
    """With `on_arrays`, the code has no branch, so that it works on columns too."""

    def __init__(
        self, spec: model.Spec, names: Names, on_arrays: bool = False, prefix: str | None = None
    ) -> None:
        self._spec = spec
        self._names = names
        self._on_arrays = on_arrays
        self._prefix = f"functions{spec.suffix}." if prefix is None else prefix

    def python(self, expression: Expression) -> str:
        self._types = Typer(self._spec, expression, self._names).types
        self._order = expression.byte_order
        return self._at(expression.tree, _CONDITIONAL)

    def function(self, expression: Expression | None) -> str | None:
        return f"lambda s: {self.python(expression)}" if expression else None

    def in_list(self, member: model.Field, after_item: bool = False) -> Translator:
        names = list_names(self._names, member, after_item)
        return Translator(self._spec, names, self._on_arrays, self._prefix)

    def limit(self, member: model.Field) -> str | None:
        """A limit may name the field that it limits."""
        names: Names = self._names | {member.name: ("field", field_type(member))}
        return Translator(self._spec, names).function(member.limit)

    def looks_ahead(self, expression: Expression) -> bool:
        return Typer(self._spec, expression, self._names).looks_ahead

    def measure(self, relation: model.Relation) -> str:
        solver = Translator(self._spec, self._names | {MEASURED: ("local", "int")})
        sets = {
            literal(path): f"lambda s, {MEASURED}: {solver.python(value)}"
            for path, value in relation.sets.items()
        }
        parts = [literal(relation.expression.text), f"lambda s: {self.python(relation.expression)}"]
        return call("Measure", *parts, sets=dict_of(sets) if sets else None)

    def _at(self, tree: ast.expr, least: int) -> str:
        code, level = self._translate(tree)
        return code if level >= least else f"({code})"

    def _free(self, *trees: ast.expr) -> list[str]:
        return [self._at(tree, _CONDITIONAL) for tree in trees]

    def _translate(self, tree: ast.expr) -> tuple[str, int]:
        match tree:
            case ast.Constant(value):
                return number(value), _ATOM
            case ast.Name() | ast.Attribute():
                kind, code = self._types[tree], self._reference(tree)
                from_record = isinstance(tree, ast.Attribute) or code.startswith(("s.this.", "r."))
                is_array = isinstance(kind, ListOf) and kind.is_array and from_record
                return call("numbers", code) if is_array else code, _ATOM
            case ast.UnaryOp(ast.USub(), operand):
                return f"-{self._at(operand, _ATOM)}", _UNARY
            case ast.UnaryOp(_, operand) if self._on_arrays:
                return call("negate", *self._free(operand)), _ATOM
            case ast.UnaryOp(_, operand):
                return f"not {self._at(operand, _ATOM)}", _NOT
            case ast.BoolOp(operator, operands):
                return self._join(
                    isinstance(operator, ast.And), [self._translate(o) for o in operands]
                )
            case ast.BinOp():
                return self._arithmetic(tree)
            case ast.Compare(left, operators, others):
                pairs = zip([left, *others], operators, others, strict=False)
                return self._join(True, [self._comparison(*pair) for pair in pairs])
            case ast.IfExp(test, body, orelse) if self._on_arrays:
                return call("choose", *self._free(test, body, orelse)), _ATOM
            case ast.IfExp(test, body, orelse):
                first = f"{self._at(body, _BOOLEAN)} if {self._at(test, _BOOLEAN)}"
                return f"{first} else {self._at(orelse, _CONDITIONAL)}", _CONDITIONAL
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments), _ATOM
        return self._collection(tree), _ATOM

    def _reference(self, tree: ast.Name | ast.Attribute) -> str:
        if isinstance(tree, ast.Attribute):
            return f"{self._at(tree.value, _ATOM)}.{tree.attr}"
        name = tree.id
        match self._names[name][0] if name in self._names else "local":
            case "field":
                return f"s.this.{name}"
            case "arg":
                return f"s.args[{literal(name)}]"
            case "option":
                return f"s.option({literal(name)})"
            case "list":
                return "index_(s)" if name == "index" else f"{_EARLIER}.latest"
            case "position":
                return f"s.{name}"
            case "constant":
                return number(self._spec.constants.get(name, name == "true"))
        return name

    def _join(self, is_and: bool, parts: list[tuple[str, int]]) -> tuple[str, int]:
        if len(parts) == 1:
            return parts[0]
        least, level = (_SUM, _BITS) if self._on_arrays else (_NOT, _BOOLEAN)
        word = (" | ", " & ")[is_and] if self._on_arrays else (" or ", " and ")[is_and]
        return word.join(code if own >= least else f"({code})" for code, own in parts), level

    def _arithmetic(self, tree: ast.BinOp) -> tuple[str, int]:
        symbol = SYMBOLS[type(tree.op)]
        level = _LEVELS.get(symbol, _PRODUCT)
        if symbol in ("//", "%") and not constant_of(tree.right):
            return call(
                "quotient" if symbol == "//" else "remainder", *self._free(tree.left, tree.right)
            ), _ATOM
        if symbol in ("<<", ">>", "**"):
            power = "pow_" if self._types[tree] == "int" else "fpow_"
            name = {"<<": "lshift_", ">>": "rshift_", "**": power}[symbol]
            return call(name, *self._free(tree.left, tree.right)), _ATOM
        # Few readers know how & and | rank, so their operands are bracketed.
        left, right = (_UNARY, _UNARY) if level == _BITS else (level, level + 1)
        return f"{self._at(tree.left, left)} {symbol} {self._at(tree.right, right)}", level

    def _comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> tuple[str, int]:
        symbol = SYMBOLS[type(operator)]
        if isinstance(right, ast.List):
            options = tuple_of(number(constant_of(option)) for option in right.elts)
            if not self._on_arrays:
                return f"{self._at(left, _SUM)} {symbol} {options}", _COMPARE
            found = call("among", *self._free(left), options)
            return found if symbol == "in" else call("negate", found), _ATOM
        if constant_of(left) is not None:
            left, symbol, right = right, _MIRRORED[symbol], left
        return f"{self._at(left, _SUM)} {symbol} {self._at(right, _SUM)}", _COMPARE

    def _call(self, name: str, arguments: list[ast.expr]) -> str:
        if name in self._spec.functions:
            return call(self._prefix + name, "s", *self._free(*arguments))
        if name == "peek":
            code = peek_code(ast.unparse(arguments[0]), self._order)
            return call("s.peek", literal(code), *self._free(arguments[1]))
        match name, arguments:
            case "earlier", [ast.Name(block)]:
                return call(f"{_EARLIER}.of", literal(class_name(block)))
            case "previous", [ast.Attribute(ast.Name(block), field), default]:
                names = literal(class_name(block)), literal(field)
                return call(f"{_EARLIER}.previous", *names, *self._free(default))
            case "previous_by", [ast.Attribute(ast.Name(block), field), default, key, count]:
                keyed = map(literal, (class_name(block), field, ast.unparse(key)))
                return call(f"{_EARLIER}.previous_by", *keyed, *self._free(default, count))
        parts = self._free(*arguments)
        if name in ("sqrt", "lookup"):
            return call(f"{name}_", *parts)
        if name == "indexes":
            return f"list(range(len({parts[0]})))"
        if name in ("min", "max") and len(parts) == 1:
            return call(name, *parts, default="0")
        if name in ("min", "max") and self._on_arrays:
            return call("smaller" if name == "min" else "larger", *parts)
        return call(name, *parts)

    def _collection(self, tree: ast.expr) -> str:
        match tree:
            case ast.List(items):
                return f"[{', '.join(self._free(*items))}]"
            case ast.Subscript(value, ast.Slice(lower, upper)):
                bounds = [self._at(bound, _ATOM) if bound else "" for bound in (lower, upper)]
                return f"{self._at(value, _ATOM)}[{':'.join(bounds)}]"
            case ast.Subscript(value, index):
                return call("item", *self._free(value, index), literal(ast.unparse(value)))
        assert isinstance(tree, ast.ListComp | ast.GeneratorExp)
        loop = tree.generators[0]
        conditions = "".join(f" if {self._at(condition, _BOOLEAN)}" for condition in loop.ifs)
        each = f"for {ast.unparse(loop.target)} in {self._at(loop.iter, _BOOLEAN)}"
        return f"[{self._at(tree.elt, _BOOLEAN)} {each}{conditions}]"
