"""An expression in plain words, from its syntax tree. Each kind of spec adds its vocabulary."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping, Sequence
from enum import IntEnum
from itertools import pairwise
from typing import ClassVar, NamedTuple

from radarcodec_tools.compiler.reference.page import Code, Link, Text, joined, listed, marked, plain
from radarcodec_tools.compiler.spec.expression import constant_of
from radarcodec_tools.compiler.spec.own_words import OwnWords

_RELATIONS: dict[type, tuple[str, str]] = {
    ast.Eq: ("is", "is not"),
    ast.NotEq: ("is not", "is"),
    ast.Lt: ("is below", "is not below"),
    ast.LtE: ("is at most", "is above"),
    ast.Gt: ("is above", "is not above"),
    ast.GtE: ("is at least", "is below"),
}
_MIRRORED: dict[type, ast.cmpop] = {ast.Lt: ast.Gt(), ast.LtE: ast.GtE()}
# With how tightly each binds.
_OPERATIONS: dict[type, tuple[str, int]] = {
    ast.BitOr: ("{0} with the bits of {1} set", 0),
    ast.BitXor: ("{0} with the bits of {1} flipped", 0),
    ast.BitAnd: ("{0} masked by {1}", 0),
    ast.LShift: ("{0} shifted left by {1}", 0),
    ast.RShift: ("{0} shifted right by {1}", 0),
    ast.Add: ("{0} plus {1}", 1),
    ast.Sub: ("{0} minus {1}", 1),
    ast.Mult: ("{0} times {1}", 2),
    ast.Div: ("{0} divided by {1}", 2),
    ast.FloorDiv: ("the whole part of {0} divided by {1}", 0),
    ast.Mod: ("{0} modulo {1}", 2),
    ast.Pow: ("{0} to the power of {1}", 3),
}


class Joint(IntEnum):
    """What holds a clause together, the tightest first."""

    NONE = 0
    AND = 1
    OR = 2
    IF = 3


class Clause(NamedTuple):
    text: Text
    joint: Joint = Joint.NONE
    parts: Sequence[Clause] = ()

    def within(self, joint: Joint) -> Text:
        return ["(", *self.text, ")"] if self.joint > joint else self.text


def filled(template: str, values: Mapping[str, Text] | Sequence[Text]) -> Text:
    """Each name or number in braces gives way to its value, and backticks mark code."""
    named = values if isinstance(values, Mapping) else {str(i): v for i, v in enumerate(values)}
    pieces = re.split("(" + "|".join(rf"\{{{name}\}}" for name in named or ["0"]) + ")", template)
    texts = (
        named.get(piece[1:-1], [piece]) if i % 2 else marked(piece)
        for i, piece in enumerate(pieces)
    )
    return [part for text in texts for part in text]


def denied(clause: Clause, negated: bool) -> Clause:
    return Clause(["it is not so that ", *clause.within(Joint.NONE)]) if negated else clause


def combined(given: Sequence[Clause], joint: Joint) -> Clause:
    """Commas, semicolons and last brackets show how the parts group."""
    clauses = _needed(
        [part for own in given for part in (own.parts if own.joint is joint else [own])]
    )
    if len(clauses) == 1:
        return clauses[0]
    if joint is Joint.AND and (factored := _factored(clauses)):
        return factored
    word, texts = joint.name.lower(), [clause.within(joint) for clause in clauses]
    if joint is Joint.AND and clauses[-1].joint is Joint.OR and ";" not in plain(clauses[-1].text):
        texts[-1] = ["either ", *clauses[-1].text]
    if joint is Joint.OR and any(clause.joint is Joint.AND for clause in clauses):
        return Clause(joined(texts, "; or "), joint, clauses)
    if any(re.search(r",| or | and | but ", plain(text)) for text in texts):
        return Clause(joined(texts, f", {word} "), joint, clauses)
    return Clause(listed(texts, word), joint, clauses)


def _factored(clauses: Sequence[Clause]) -> Clause | None:
    """What "a or b" and "a or c" have in common is said once: "a; or b and c"."""
    shared = [own for own in clauses[0].parts if all(own in other.parts for other in clauses)]
    if not shared:
        return None
    rests = [combined([p for p in own.parts if p not in shared], Joint.OR) for own in clauses]
    return combined([*shared, combined(rests, Joint.AND)], Joint.OR)


def _needed(clauses: Sequence[Clause]) -> list[Clause]:
    """Once "a or b" has been said, "and a or b or c" adds nothing."""
    distinct = {frozenset(plain(p.text) for p in own.parts or [own]): own for own in clauses}
    return [own for said, own in distinct.items() if not any(other < said for other in distinct)]


class PlainWords:
    VALUES: ClassVar[Mapping[str, str]] = {}
    """What each function gives, with its arguments as {0}, {1} and so on."""

    def __init__(self, own: Mapping[str, OwnWords]) -> None:
        self._own = own
        self._spelling: dict[ast.AST, str] = {}
        self._loops: dict[str, ast.expr] = {}

    def condition(self, expression: str) -> Text:
        return self.clause(self.parsed(expression)).text

    def all_of(self, expressions: Sequence[str]) -> Text:
        return combined([self.clause(self.parsed(own)) for own in expressions], Joint.AND).text

    def value(self, expression: str) -> Text:
        return self.phrase(self.parsed(expression))

    def parsed(self, expression: str) -> ast.expr:
        """It notes how each part is spelt, because the tree forgets that a number was in hex."""
        tree, stored = ast.parse(expression, mode="eval").body, expression.encode()
        for node in ast.walk(tree):
            if isinstance(node, ast.expr):
                self._spelling[node] = stored[node.col_offset : node.end_col_offset].decode()
        return tree

    def spelt(self, node: ast.expr) -> str:
        return self._spelling.get(node) or ast.unparse(node)

    # What each vocabulary refines.

    def is_condition(self, node: ast.expr) -> bool:
        match node:
            case ast.IfExp(body=body):
                return self.is_condition(body)
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.Constant(bool()):
                return True
        return isinstance(node, ast.Name) and node.id in ("true", "false")

    def own_text(self, node: ast.expr, template: str) -> Text:
        return marked(template)

    def own_words(self, node: ast.expr) -> OwnWords | None:
        is_loop = isinstance(node, ast.Name) and node.id in self._loops
        return None if is_loop else self._own.get(ast.unparse(node))

    def named(self, node: ast.Name | ast.Attribute) -> Text:
        return [Code(ast.unparse(node))]

    def compared_with(self, subject: ast.expr, other: ast.expr) -> Text:
        return self.operand(other)

    # Conditions.

    def clause(self, node: ast.expr, negated: bool = False) -> Clause:
        if (own := self.own_words(node)) is None:
            return self.derived_clause(node, negated)
        is_opposite = negated and bool(own.opposite)
        text = self.own_text(node, own.opposite if is_opposite else own.words)
        return denied(Clause(text), negated and not is_opposite)

    def derived_clause(self, node: ast.expr, negated: bool) -> Clause:
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return self.clause(operand, not negated)
            case ast.BoolOp(operator, operands):
                joint = Joint.AND if isinstance(operator, ast.And) != negated else Joint.OR
                return combined([self.clause(own, negated) for own in operands], joint)
            case ast.Compare(left, [operator], [right]):
                return self.relation(left, operator, right, negated)
            case ast.Compare():
                return self._chain(node, negated)
            case ast.IfExp(test, body, otherwise):
                parts = [self.clause(test), self.clause(body, negated)]
                texts = [part.within(Joint.AND) for part in parts]
                texts.append(self.clause(otherwise, negated).text)
                return Clause(filled("if {0}, then {1}; otherwise {2}", texts), Joint.IF)
            case ast.List(items) if items:
                return denied(combined([self.clause(item) for item in items], Joint.AND), negated)
            case ast.ListComp() | ast.GeneratorExp():
                return self.quantified(node, is_every=not negated, negated=negated)
            case ast.Constant(bool()) | ast.Name("true" | "false"):
                is_true = ast.unparse(node).lower() == "true"
                return Clause(["always" if is_true != negated else "never"])
        return Clause([*self.operand(node), " is false" if negated else " is true"])

    def quantified(
        self, node: ast.ListComp | ast.GeneratorExp, is_every: bool, negated: bool
    ) -> Clause:
        outer = dict(self._loops)
        scope = self._enter(node.generators, "every" if is_every else "some")
        body = self.clause(node.elt, negated).within(Joint.AND)
        self._loops = outer
        return Clause(["for ", *scope, ", ", *body])

    def _enter(self, loops: Sequence[ast.comprehension], article: str) -> Text:
        texts = []
        for loop in loops:
            name, items = ast.unparse(loop.target), self.operand(loop.iter)
            self._loops[name] = loop.iter
            tests = combined([self.clause(t) for t in loop.ifs], Joint.AND) if loop.ifs else None
            which = [" for which ", *tests.within(Joint.AND)] if tests else []
            texts.append([f"{article} ", *_noun(name), " in ", *items, *which])
        return joined(texts, " and ")

    def _chain(self, node: ast.Compare, negated: bool) -> Clause:
        match node:
            case ast.Compare(low, [ast.LtE(), ast.LtE()], [subject, high]):
                template = "{0} is outside {1} to {2}" if negated else "{0} is from {1} to {2}"
                return Clause(filled(template, [self.operand(n) for n in (subject, low, high)]))
            case ast.Compare(low, [first, second], [subject, high]) if {
                type(first),
                type(second),
            } <= _MIRRORED.keys():
                above = _RELATIONS[type(_MIRRORED[type(first)])][0]
                below = _RELATIONS[type(second)][0].removeprefix("is ")
                texts = [self.operand(own) for own in (subject, low, high)]
                return denied(
                    Clause(filled(f"{{0}} {above} {{1}} but {below} {{2}}", texts)), negated
                )
        steps = zip(pairwise([node.left, *node.comparators]), node.ops, strict=True)
        clauses = [
            self.relation(left, operator, right, negated) for (left, right), operator in steps
        ]
        return combined(clauses, Joint.OR if negated else Joint.AND)

    def relation(
        self, left: ast.expr, operator: ast.cmpop, right: ast.expr, negated: bool
    ) -> Clause:
        if isinstance(operator, ast.In | ast.NotIn):
            return self.membership(left, right, negated != isinstance(operator, ast.NotIn))
        if isinstance(operator, ast.Eq | ast.NotEq):
            if idiom := self.equality(left, right, negated != isinstance(operator, ast.NotEq)):
                return idiom
        elif isinstance(operator, ast.Gt) and constant_of(right) == 0 and _is_count(left):
            return self.relation(left, ast.NotEq(), right, negated)
        verb = _RELATIONS[type(operator)][negated]
        if constant_of(right) is None:
            verb = {"is": "equals", "is not": "differs from"}.get(verb, verb)
        return Clause([*self.operand(left), f" {verb} ", *self.compared_with(left, right)])

    def equality(self, left: ast.expr, right: ast.expr, differs: bool) -> Clause | None:
        """For those that have a better form than "a is b"."""
        match left, constant_of(right):
            case ast.Call(ast.Name("len"), [ast.ListComp(generators=loops)]), 0:
                outer = dict(self._loops)
                scope, self._loops = self._enter(loops, "some" if differs else "no"), outer
                return Clause(["there is ", *scope])
            case ast.Call(ast.Name("len"), [items]), 0:
                return Clause([*self.operand(items), " is not empty" if differs else " is empty"])
            case ast.Subscript(whole, ast.Slice(lower, upper, None)), str(text) if text:
                ends = [bound and constant_of(bound) for bound in (lower, upper)]
                if ends in ([None, len(text)], [-len(text), None]) and not (lower and upper):
                    verb = "start" if lower is None else "end"
                    words = f" does not {verb} with " if differs else f" {verb}s with "
                    return Clause([*self.operand(whole), words, *self.phrase(right)])
        if self.is_condition(left) or self.is_condition(right):
            sides = [self.clause(left), self.clause(right, differs)]
            texts = [side.within(Joint.NONE) for side in sides]
            return Clause(filled("{0} if, and only if, {1}", texts), Joint.IF)
        return None

    def membership(self, item: ast.expr, whole: ast.expr, negated: bool) -> Clause:
        if not isinstance(whole, ast.List):
            verb = " does not contain " if negated else " contains "
            return Clause([*self.operand(whole), verb, *self.operand(item)])
        choices = [self.compared_with(item, choice) for choice in whole.elts]
        verb = " is not " if negated else " is "
        return Clause([*self.operand(item), verb, *(listed(choices, "or") or ["in an empty list"])])

    # Values.

    def phrase(self, node: ast.expr) -> Text:
        if (own := self.own_words(node)) is not None and not self.is_condition(node):
            return self.own_text(node, own.words)
        return self.derived_phrase(node)

    def operand(self, node: ast.expr) -> Text:
        """In brackets, if it would run into what stands beside it."""
        is_loose = isinstance(node, ast.IfExp | ast.ListComp | ast.GeneratorExp)
        text = self.phrase(node)
        return ["(", *text, ")"] if is_loose and self.own_words(node) is None else text

    def derived_phrase(self, node: ast.expr) -> Text:
        match node:
            case ast.Constant(bool()) | ast.Name("true" | "false"):
                return [ast.unparse(node).lower()]
            case _ if self.is_condition(node):
                return ["whether ", *self.clause(node).within(Joint.NONE)]
            case ast.Constant(str(text)):
                is_visible = text.isprintable() and text == text.strip()
                return [Code(f'"{text}"' if is_visible else repr(text))] if text else ["empty"]
            case _ if constant_of(node) is not None:
                return [self.spelt(node).removesuffix(".0")]
            case ast.Name(name) if name in self._loops:
                return ["the " * (len(name) > 2), *_noun(name)]
            case ast.Name() | ast.Attribute():
                return self.named(node)
            case ast.UnaryOp(operand=operand):
                return ["minus ", *self._term(operand, 3)]
            case ast.BinOp(left, operator, right):
                template, binding = _OPERATIONS[type(operator)]
                if any(isinstance(constant_of(side), str) for side in (left, right)):
                    template = template.replace("plus", "followed by")
                inner = binding or 3
                return filled(template, [self._term(left, inner), self._term(right, inner + 1)])
            case ast.IfExp(test, body, otherwise):
                return self.either(self.operand(body), test, self.phrase(otherwise))
            case ast.List(items):
                return ["[", *joined(map(self.operand, items), ", "), "]"]
            case ast.Subscript(whole, index):
                return [*self._selection(index), " of ", *self._term(whole, 4)]
            case ast.ListComp(
                ast.Attribute(ast.Name(name), inner), [ast.comprehension(ast.Name(own), items, [])]
            ) if name == own:
                return ["the ", Code(inner), " of each of ", *self.operand(items)]
            case ast.ListComp(element, loops) | ast.GeneratorExp(element, loops):
                outer = dict(self._loops)
                scope = self._enter(loops, "each")
                is_whole = isinstance(element, ast.Name) and element.id in self._loops
                each, self._loops = [] if is_whole else [*self.operand(element), " for "], outer
                return [*each, *scope]
            case ast.Call(ast.Name(function), arguments):
                return self.call(function, arguments)
        return [Code(self.spelt(node))]

    def either(self, first: Text, test: ast.expr, rest: Text) -> Text:
        clause = self.clause(test)
        words = clause.within(Joint.AND if ";" in plain(clause.text) else Joint.OR)
        return [*first, " if ", *words, "; otherwise ", *rest]

    def call(self, function: str, arguments: Sequence[ast.expr]) -> Text:
        texts = [self._term(argument, 4) for argument in arguments]
        if function in self.VALUES:
            return filled(self.VALUES[function], texts)
        return [Code(function), " of " * bool(texts), *listed(texts, "and")]

    def _term(self, node: ast.expr, binding: int) -> Text:
        text = self.operand(node)
        is_loose = isinstance(node, ast.BinOp) and _OPERATIONS[type(node.op)][1] < binding
        is_one_piece = len(text) == 1 and isinstance(text[0], Code | Link)
        return ["(", *text, ")"] if is_loose and not is_one_piece else text

    def _selection(self, index: ast.expr) -> Text:
        match index:
            case ast.Slice(lower, upper, step):
                bounds = [
                    (" from place ", lower),
                    (" before place ", upper),
                    (" in steps of ", step),
                ]
                match [bound and constant_of(bound) for _, bound in bounds]:
                    case [None, -1, None] if not lower and not step:
                        return ["all but the last"]
                    case [1, None, None] if not upper and not step:
                        return ["all but the first"]
                    case [None, int(count), None] if count > 0 and not lower and not step:
                        return [f"the first {count}"]
                texts = ([words, *self._term(bound, 4)] for words, bound in bounds if bound)
                return ["the part", *joined(texts, "")]
        places: dict[object, str] = {0: "first", 1: "second", -1: "last", -2: "last but one"}
        place = places.get(constant_of(index))
        return [f"the {place}"] if place else ["the item at ", *self._term(index, 4)]


def _noun(name: str) -> Text:
    """A name after `for` is the spec's own word for one item, unless it is a mere letter."""
    return [name.replace("_", " ") if len(name) > 2 else Code(name)]


def _is_count(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and ast.unparse(node.func) == "len"
