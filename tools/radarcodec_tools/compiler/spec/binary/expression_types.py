"""Names and types in the expressions of a binary spec."""

from __future__ import annotations

import ast
import re
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression, constant_of
from radarcodec_tools.compiler.spec.yaml_nodes import SpecError

NUMBER_NAMES = ("u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64", "f32", "f64")
BUILT_IN = ("peek", "len", "min", "max", "sum", "prod", "indexes", "bfloat16")


@dataclass(frozen=True)
class ListOf:
    item: ValueType
    is_array: bool = False


@dataclass(frozen=True)
class Unusable:
    """A name that exists, and why an expression cannot use it here."""

    reason: str


ValueType: TypeAlias = (
    "Literal['int', 'float', 'bool', 'text', 'bytes', 'record'] | ListOf | model.Block"
)
Origin: TypeAlias = Literal["field", "arg", "option", "constant", "local", "position"]
Names: TypeAlias = "dict[str, tuple[Origin, ValueType | Unusable]]"


def number_type(name: str, order: str) -> model.NumberType | None:
    if name == "char":
        return model.NumberType("S1")
    found = re.fullmatch(r"([iuf]\d+)(le|be)?", name)
    if not found or found[1] not in NUMBER_NAMES:
        return None
    order = {"le": "<", "be": ">", None: order}[found[2]]
    return model.NumberType(f"{order}{name[0]}{int(found[1][1:]) // 8}")


def peek_code(name: str, order: str) -> str | None:
    if found := re.fullmatch(r"char([1-9]\d?)", name):
        return f"S{found[1]}"
    number = number_type(name, order)
    return number.code if number else None


def spec_names(spec: model.Spec) -> Names:
    names: Names = {"here": ("position", "int"), "remaining": ("position", "int")}
    names |= {"true": ("constant", "bool"), "false": ("constant", "bool")}
    names |= dict.fromkeys(spec.constants, ("constant", "int"))
    return names | dict.fromkeys(spec.options, ("option", "text"))


def parameter_type(parameter: model.Parameter) -> ValueType:
    return ListOf(parameter.block or "int") if parameter.is_list else "int"


def field_type(member: model.Field) -> ValueType | Unusable:
    if member.is_optional or member.at is not None:
        return Unusable("it may be absent" if member.is_optional else "it is placed by a pointer")
    match member.type:
        case model.TextType():
            return "text"
        case model.BytesType() | model.AreaType():
            return "bytes" if member.is_stored else Unusable("it has no value")
        case model.Block():
            return member.type
        case model.ListType(item):
            return ListOf(item if isinstance(item, model.Block) else "record")
        case model.ArrayType(element):
            return ListOf(_number_value(element), is_array=True)
    return "record" if member.blocks else _number_value(member.type)


def _number_value(kind: model.Type) -> ValueType:
    return (
        "float" if any(number.code[1] not in "iu" for number in model.numbers_of(kind)) else "int"
    )


def block_names(spec: model.Spec, block: model.Block, before: model.Field | None = None) -> Names:
    """What an expression sees: all of the block, or what is read before one field."""
    names = spec_names(spec)
    names |= {parameter.name: ("arg", parameter_type(parameter)) for parameter in block.parameters}
    later = False
    for member in block.fields:
        later = later or member is before
        if later:
            names[member.name] = ("field", Unusable("it is not read before this point"))
        elif isinstance(member.type, model.LetType):
            names[member.name] = ("arg", Typer(spec, member.type.value, names).result)
        else:
            names[member.name] = ("field", field_type(member))
            if member.tail:
                names[member.tail] = ("field", "bytes")
    return names


def function_names(spec: model.Spec, function: model.Function) -> Names:
    own = {parameter.name: parameter_type(parameter) for parameter in function.parameters}
    return spec_names(spec) | {name: ("local", kind) for name, kind in own.items()}


def word_for(kind: ValueType) -> str:
    if isinstance(kind, ListOf):
        return "a list"
    if isinstance(kind, model.Block):
        return f"a {kind.name}"
    words = {
        "int": "a whole number",
        "float": "a number",
        "bool": "a condition",
        "record": "a record",
    }
    return words.get(kind, kind)


class Typer:
    """Checks one expression, and remembers the type of each of its parts."""

    def __init__(
        self, spec: model.Spec, expression: Expression, names: Names, callers: tuple[str, ...] = ()
    ) -> None:
        self._spec = spec
        self._expression = expression
        self._callers = callers
        self.types: dict[ast.expr, ValueType] = {}
        self.looks_ahead = False
        self.needs_records = False
        """Whether it uses lists, and so cannot be evaluated on the columns of a scan."""
        self.result = self._type(expression.tree, names)

    def _error(self, problem: str) -> SpecError:
        return self._expression.node.error(problem)

    def expect(self, *allowed: ValueType, tree: ast.expr | None = None) -> ValueType:
        tree = tree or self._expression.tree
        kind = self.types[tree]
        if (replace(kind, is_array=False) if isinstance(kind, ListOf) else kind) not in allowed:
            found = f"'{ast.unparse(tree)}' is {word_for(kind)}"
            raise self._error(f"expected {word_for(allowed[0])}, but {found}")
        return kind

    def _of(self, tree: ast.expr, names: Names, *allowed: ValueType) -> ValueType:
        self._type(tree, names)
        return self.expect(*allowed, tree=tree)

    def _list(self, tree: ast.expr, names: Names) -> ListOf:
        kind = self._type(tree, names)
        if not isinstance(kind, ListOf):
            raise self._error(f"expected a list, but '{ast.unparse(tree)}' is {word_for(kind)}")
        self.needs_records = True
        return kind

    def _type(self, tree: ast.expr, names: Names) -> ValueType:
        self.types[tree] = self._infer(tree, names)
        return self.types[tree]

    def _infer(self, tree: ast.expr, names: Names) -> ValueType:
        match tree:
            case ast.Constant(bool()):
                return "bool"
            case ast.Constant(value):
                return (
                    "int"
                    if isinstance(value, int)
                    else "float"
                    if isinstance(value, float)
                    else "text"
                )
            case ast.Name(name):
                if name not in names:
                    raise self._expression.node.unknown("name", name, names)
                self.looks_ahead |= name == "remaining"
                return self._usable(name, names[name][1])
            case ast.Attribute(value, name):
                return self._attribute(self._type(value, names), name)
            case ast.UnaryOp(ast.Not(), operand):
                return self._of(operand, names, "bool")
            case ast.UnaryOp(_, operand):
                return self._of(operand, names, "int", "float")
            case ast.BoolOp(_, operands):
                for operand in operands:
                    self._of(operand, names, "bool")
                return "bool"
            case ast.BinOp():
                return self._arithmetic(tree, names)
            case ast.Compare():
                return self._comparison(tree, names)
            case ast.IfExp(test, body, orelse):
                self._of(test, names, "bool")
                return self._common([body, orelse], names)
            case ast.List(items):
                return ListOf(self._common(items, names) if items else "int")
            case ast.Subscript(value, ast.Slice(lower, upper, None)):
                for bound in filter(None, [lower, upper]):
                    self._of(bound, names, "int")
                return ListOf(self._list(value, names).item)
            case ast.Subscript(value, index):
                self._of(index, names, "int")
                return self._list(value, names).item
            case ast.ListComp(item, [loop]) | ast.GeneratorExp(item, [loop]):
                assert isinstance(loop.target, ast.Name)
                inner: Names = names | {
                    loop.target.id: ("local", self._list(loop.iter, names).item)
                }
                if (
                    loop.target.id in names
                    or not re.fullmatch("[a-z]{1,60}", loop.target.id)
                    or loop.target.id in "sn"
                ):
                    raise self._error(
                        f"'{loop.target.id}' cannot name a loop's item; choose another"
                    )
                for condition in loop.ifs:
                    self._of(condition, inner, "bool")
                return ListOf(self._type(item, inner))
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments, names)
        raise self._error(f"'{ast.unparse(tree)}' is not part of the expression language")

    def _usable(self, name: str, kind: ValueType | Unusable) -> ValueType:
        if isinstance(kind, Unusable):
            raise self._error(f"'{name}' cannot be used here: {kind.reason}")
        return kind

    def _attribute(self, owner: ValueType, name: str) -> ValueType:
        if not isinstance(owner, model.Block):
            raise self._error(f"'.{name}' needs one known block before it, not {word_for(owner)}")
        stored = {member.name: member for member in owner.fields if member.is_stored}
        if name not in stored:
            raise self._expression.node.unknown(f"field of {owner.name}", name, stored)
        return self._usable(name, field_type(stored[name]))

    def _common(self, trees: list[ast.expr], names: Names) -> ValueType:
        kinds = [self._type(tree, names) for tree in trees]
        if set(kinds) == {"int", "float"}:
            return "float"
        first = replace(kinds[0], is_array=False) if isinstance(kinds[0], ListOf) else kinds[0]
        for tree in trees:
            self.expect(first, tree=tree)
        return first

    def _arithmetic(self, tree: ast.BinOp, names: Names) -> ValueType:
        whole = isinstance(tree.op, ast.BitAnd | ast.BitOr | ast.FloorDiv | ast.Mod)
        allowed: tuple[ValueType, ...] = ("int",) if whole else ("int", "float")
        kinds = {self._of(side, names, *allowed) for side in (tree.left, tree.right)}
        return "float" if "float" in kinds or isinstance(tree.op, ast.Div) else "int"

    def _comparison(self, tree: ast.Compare, names: Names) -> ValueType:
        sides = [tree.left, *tree.comparators]
        for left, operator, right in zip(sides, tree.ops, sides[1:], strict=False):
            if isinstance(operator, ast.In | ast.NotIn):
                if not isinstance(right, ast.List) or None in map(constant_of, right.elts):
                    raise self._error("'in' takes a list of literals, such as [1, 2]")
                self._type(right, names)
                self._common([left, *right.elts], names)
            else:
                self._common([left, right], names)
            ordered = not isinstance(operator, ast.Eq | ast.NotEq | ast.In | ast.NotIn)
            self.expect("int", "float", *(() if ordered else ("text", "bool")), tree=left)
        return "bool"

    def _call(self, name: str, arguments: list[ast.expr], names: Names) -> ValueType:
        if name in self._spec.functions:
            return self._function(self._spec.functions[name], arguments, names)
        match name, arguments:
            case "peek", [ast.Name(kind), ahead] if code := peek_code(kind, "<"):
                self._of(ahead, names, "int")
                self.looks_ahead = True
                return "text" if code[0] == "S" else "float" if code[1] == "f" else "int"
            case "len", [value]:
                if self._type(value, names) != "bytes":
                    self._list(value, names)
                self.needs_records = True
                return "int"
            case "indexes", [value]:
                self._list(value, names)
                return ListOf("int")
            case "min" | "max", [_, _]:
                self._common(arguments, names)
                return self.expect("int", "float", tree=arguments[0])
            case "min" | "max" | "sum" | "prod", [values]:
                self._list(values, names)
                self.expect(ListOf("int"), tree=values)
                return "int"
            case "exactly", [_, _] if "measured" in names:
                return self._common(arguments, names)
            case "bfloat16", [ast.Name("raw") as value]:
                self._type(value, names)
                return "float"
        if name in BUILT_IN:
            example = "; write it like peek(u32, 8)" if name == "peek" else ""
            raise self._error(f"wrong arguments for {name}{example}")
        raise self._expression.node.unknown("function", name, [*BUILT_IN, *self._spec.functions])

    def _function(
        self, function: model.Function, arguments: list[ast.expr], names: Names
    ) -> ValueType:
        if function.name in self._callers or len(self._callers) > 5:
            raise self._error(f"the function '{function.name}' calls itself, or nests too deep")
        if len(arguments) != len(function.parameters):
            wanted = ", ".join(parameter.name for parameter in function.parameters)
            raise self._error(f"the function is called as {function.name}({wanted})")
        for argument, parameter in zip(arguments, function.parameters, strict=True):
            self._of(argument, names, parameter_type(parameter))
        own = function_names(self._spec, function)
        body = Typer(self._spec, function.value, own, (*self._callers, function.name))
        self.looks_ahead |= body.looks_ahead
        self.needs_records |= body.needs_records or not function.takes_arrays
        return body.result
