"""Names and types in the expressions of a binary spec."""

from __future__ import annotations

import ast
import re
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from radarcodec.runtime.errors import with_article
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression, constant_of
from radarcodec_tools.compiler.spec.yaml_nodes import SpecError

NUMBER_NAMES = ("u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64", "f32", "f64")
BUILT_IN = ("peek", "len", "min", "max", "sum", "prod", "indexes", "bfloat16")
BUILT_IN_LATER = ("abs", "sqrt", "lookup", "earlier", "previous", "previous_by")
"""A spec may use these names for its own."""
_MOST_BITS = 256
_MOST_KEYS = 4096
_CALLS = {
    "peek": "peek(u32, 8)",
    "earlier": "earlier(BLOCK)",
    "previous": "previous(BLOCK.FIELD, 0)",
    "previous_by": "previous_by(BLOCK.FIELD, 0, KEY, 64)",
    "lookup": "lookup(KEY, KEYS, VALUES, 0)",
}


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
Origin: TypeAlias = Literal[
    "field", "arg", "option", "constant", "local", "position", "list", "code"
]
Names: TypeAlias = "dict[str, tuple[Origin, ValueType | Unusable]]"

CODE_NAMES: Names = {"raw": ("code", "int")}
"""What the expressions of `runs` see."""
IN_LIST = "$items"


def number_type(name: str, order: str) -> model.NumberType | None:
    if name == "char":
        return model.NumberType("S1")
    found = re.fullmatch(r"([iuf]\d+)(le|be)?", name)
    widths = [f"{sign}{bits}" for sign in "iu" for bits in range(8, _MOST_BITS + 1, 8)]
    if not found or found[1] not in (*NUMBER_NAMES, *widths):
        return None
    order = {"le": "<", "be": ">", None: order}[found[2]]
    return model.NumberType(f"{order}{name[0]}{int(found[1][1:]) // 8}")


def peek_code(name: str, order: str) -> str | None:
    if found := re.fullmatch(r"char([1-9]\d?)", name):
        return f"S{found[1]}"
    number = number_type(name, order)
    return number.code if number and number.size <= 8 else None


def spec_names(spec: model.Spec) -> Names:
    names: Names = {"here": ("position", "int"), "remaining": ("position", "int")}
    names |= {"true": ("constant", "bool"), "false": ("constant", "bool")}
    names |= dict.fromkeys(spec.constants, ("constant", "int"))
    return names | dict.fromkeys(spec.options, ("option", "text"))


def parameter_type(parameter: model.Parameter) -> ValueType:
    return ListOf(parameter.block or "int") if parameter.is_list else "int"


def field_type(member: model.Field) -> ValueType | Unusable:
    if member.checksum:
        return Unusable("a checksum is worked out last")
    if member.is_optional or member.at is not None:
        return Unusable("it may be absent" if member.is_optional else "it is placed by a pointer")
    if isinstance(member.type, model.PointerType | model.SpaceType):
        return Unusable("what a pointer leads to is read only later")
    if member.packing is not None:
        return Unusable("it is packed, and so is unpacked only when it is used")
    match member.type:
        case model.ArrayType(model.Columns()):
            return Unusable("its columns differ in type")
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


def list_names(names: Names, member: model.Field, after_item: bool = False) -> Names:
    """What `with`, a switch, `while` and `until` see. The block's own names come first."""
    if not isinstance(member.type, model.ListType):
        return names
    own: Names = {"index": ("list", "int"), IN_LIST: ("list", ListOf("record"))}
    own |= {f"{IN_LIST}.{block.name}": ("list", block) for block in member.blocks}
    if after_item:
        advice = Unusable("the items are of several blocks; use previous(BLOCK.FIELD, DEFAULT)")
        own["item"] = ("list", member.blocks[0] if len(member.blocks) == 1 else advice)
    is_later = "index" in names and isinstance(names["index"][1], Unusable)
    return own | {key: entry for key, entry in names.items() if not (is_later and key == "index")}


def function_names(spec: model.Spec, function: model.Function) -> Names:
    own = {parameter.name: parameter_type(parameter) for parameter in function.parameters}
    return spec_names(spec) | {name: ("local", kind) for name, kind in own.items()}


def is_same_for_all(tree: ast.expr, names: Names) -> bool:
    """Whether it rests only on constants and on parameters that are lists, which a scan shares."""
    for name in model.names_in(tree):
        origin, kind = names.get(name, ("constant", "int"))
        is_list_given = origin == "arg" and isinstance(kind, ListOf)
        if name == "peek" or not (origin in ("constant", "option", "local") or is_list_given):
            return False
    return True


def word_for(kind: ValueType) -> str:
    if isinstance(kind, ListOf):
        return "a list"
    if isinstance(kind, model.Block):
        return with_article(kind.name)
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
        """Whether it uses a record's own lists, which the columns of a scan do not have."""
        self.uses_lists = False
        self.follows_items = False
        """Whether it uses the index of a list's item, or the items before it."""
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
        self.uses_lists = True
        self.needs_records |= not is_same_for_all(tree, names)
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
                    known = [own for own in names if not own.startswith(IN_LIST)]
                    raise self._expression.node.unknown("name", name, known)
                self.follows_items |= names[name][0] == "list"
                self.needs_records |= name == "item"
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
                self.needs_records |= not is_same_for_all(tree, names)
                return ListOf(self._list(value, names).item)
            case ast.Subscript(value, index):
                self._of(index, names, "int")
                kind = self._list(value, names).item
                self.needs_records |= kind not in ("int", "float") and not is_same_for_all(
                    tree, names
                )
                return kind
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
                self.needs_records |= not is_same_for_all(tree, names)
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
        whole = not isinstance(tree.op, ast.Add | ast.Sub | ast.Mult | ast.Div | ast.Pow)
        allowed: tuple[ValueType, ...] = ("int",) if whole else ("int", "float")
        kinds = {self._of(side, names, *allowed) for side in (tree.left, tree.right)}
        exponent = constant_of(tree.right) if isinstance(tree.op, ast.Pow) else 0
        # In a formula, 2 ** (raw - 15) must be able to give a fraction.
        is_formula = "raw" in names and names["raw"][0] == "local"
        is_fraction = exponent < 0 if isinstance(exponent, int) else is_formula
        return "float" if "float" in kinds or isinstance(tree.op, ast.Div) or is_fraction else "int"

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
                self.needs_records |= not is_same_for_all(value, names)
                return "int"
            case "abs", [value]:
                return self._of(value, names, "int", "float")
            case "sqrt", [value]:
                self._of(value, names, "int", "float")
                return "float"
            case "lookup", [key, keys, values, default]:
                self._of(key, names, self._list(keys, names).item)
                self.expect("int", "text", tree=key)
                self._of(default, names, self._list(values, names).item)
                return self.expect("int", "float", tree=default)
            case "earlier", [ast.Name(block)]:
                return ListOf(self._earlier(block, names))
            case "previous", [ast.Attribute(ast.Name(block), field), default]:
                held = self._attribute(self._earlier(block, names), field)
                self._of(default, names, held, "int" if held == "float" else held)
                return held
            case "previous_by", [
                ast.Attribute(ast.Name(block), field),
                default,
                ast.Name(key),
                ast.Constant(int(count)),
            ] if 0 <= count <= _MOST_KEYS:
                own = self._earlier(block, names)
                if not self._attribute(own, field) == self._attribute(own, key) == "int":
                    raise self._error(f"{field} and {key} must be whole numbers")
                self._of(default, names, "int")
                return ListOf("int")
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
        if name in BUILT_IN or name in BUILT_IN_LATER:
            example = f"; write it like {_CALLS[name]}" if name in _CALLS else ""
            raise self._error(f"wrong arguments for {name}{example}")
        known = [*BUILT_IN, *BUILT_IN_LATER, *self._spec.functions]
        raise self._expression.node.unknown("function", name, known)

    def _earlier(self, block: str, names: Names) -> model.Block:
        if IN_LIST not in names:
            raise self._error(
                "earlier items are known only to a list's 'with', 'until', 'while' and switch"
            )
        known = {key.partition(".")[2]: kind for key, (_, kind) in names.items() if "." in key}
        if not isinstance(found := known.get(block), model.Block):
            raise self._expression.node.unknown("block of this list", block, known)
        self.follows_items = self.needs_records = True
        return found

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
        self.needs_records |= body.needs_records or body.uses_lists or not function.takes_arrays
        return body.result
