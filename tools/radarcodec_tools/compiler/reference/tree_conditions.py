"""The expressions of a tree spec in plain words, with items under the names that files have."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping, Sequence
from typing import ClassVar

from radarcodec.runtime.tree.schema import Item, Layout, Rule, Schema
from radarcodec_tools.compiler.reference.page import Code, Link, Text, joined, listed, marked, plain
from radarcodec_tools.compiler.reference.plain_words import (
    Clause,
    Joint,
    PlainWords,
    combined,
    denied,
    filled,
)
from radarcodec_tools.compiler.spec.expression import constant_of, parse_expression
from radarcodec_tools.compiler.spec.own_words import one_line
from radarcodec_tools.compiler.spec.tree.sources import Sources
from radarcodec_tools.compiler.spec.yaml_nodes import Node

_LONGEST_LIST = 8
_NAMES = {"spec_version": "the version", "file_name": "the file's name", "any_length": "any length"}
_VERSIONS: dict[type, tuple[str, str]] = {
    ast.GtE: ("{0} or later", "before {0}"),
    ast.Gt: ("after {0}", "{0} or earlier"),
    ast.Lt: ("before {0}", "{0} or later"),
    ast.LtE: ("{0} or earlier", "after {0}"),
}
TESTS = {
    "has": ("{0} is present", "{0} is absent"),
    "is_text": ("{0} is text", "{0} is not text"),
    "matches": ("{0} has the form {1}", "{0} does not have the form {1}"),
    "listed": ("{0} is in the list {1}", "{0} is not in the list {1}"),
    "uses": ("a variable of {0} is present", "no variable of {0} is present"),
    "close": ("{0} is within {2} of {1}", "{0} is further than {2} from {1}"),
    "covered": (
        "each number below {0} lies in a span from {1} to {2}",
        "some number below {0} lies in no span from {1} to {2}",
    ),
}
"""The functions that are conditions: the words when they hold, and when they do not."""


def slug(name: str) -> str:
    return re.sub(r"[^a-z0-9_]", "", name.lower())


class Vocabulary:
    """What the expressions of one spec share."""

    def __init__(self, schema: Schema, sources: Sources) -> None:
        self.schema, self.sources = schema, sources
        self.terms: dict[str, Layout] = {}
        """The named expressions to which words have linked, with a layout that uses each."""
        self.holders: dict[str, list[tuple[Layout, Item]]] = {name: [] for name in schema.layouts}
        for layout in schema.layouts.values():
            for item in filter(lambda item: item.layout, layout.items):
                self.holders[item.layout].append((layout, item))

    def within(self, layout: Layout) -> TreeWords:
        return TreeWords(self, layout)

    def words_of_rule(self, layout: Layout, rule: Rule) -> Text:
        """The spec's own, if it has any."""
        entries = self.sources.rows(Node(layout.name, "", 0)).rules[rule.name]
        return marked(one_line(entries["in_words"])) if "in_words" in entries else []

    def nearest(self, layout: Layout, accessor: str) -> Item | None:
        outward = [layout]
        for own in outward:
            if accessor in own.by_accessor:
                return own.by_accessor[accessor]
            outward += dict.fromkeys(o for o, _ in self.holders[own.name] if o not in outward)
        return None


class TreeWords(PlainWords):
    VALUES: ClassVar[Mapping[str, str]] = {
        "anything": "anything",
        "name": "the name of {0}",
        "shape": "the shape of {0}",
        "dims": "the list of dimensions of {0}",
        "type": "the type of {0}",
        "raw": "the stored codes of {0}",
        "reference": "a reference to {0}",
        "attribute": "the attribute {1} of {0}",
        "member": "the member named {0}",
        "in_unit": "{0} in {1}",
        "size": "the length of the dimension {0}",
        "part": "the {2} part of {0}",
        "unit": "the unit that the list {1} gives for {0}",
        "alias": "the other spelling that the list {1} gives for {0}",
        "split": "the parts of {0}",
        "join": "{0} joined by {1}",
        "lower": "{0} in lower case",
        "number": "{0} as a number",
        "seconds": "the time in {0}",
        "timestamp": "{0} as a date and time",
        "len": "the length of {0}",
        "known": "{0}",
        "sum": "the sum of {0}",
        "min": "the least of {0}",
        "max": "the greatest of {0}",
        "median": "the median of {0}",
        "abs": "the absolute value of {0}",
        "steps": "the steps of {0}",
        "sums": "the running sum of {0}",
        "column": "column {1} of {0}",
        "count": "the whole numbers below {0}",
        "full": "an array of the shape {0}, filled with {1}",
        "typed": "{0} converted to {1}",
        "pick": "any one of {0}",
        "without": "{0} except where {1}",
        "spans": "the spans of {0} from {1} to {2}",
        "choose": "{1} where {0}, and else {2}",
        "turn": "{0} as an angle from -180 to 180",
        "held_angle": "the angle that most of {0} keep to",
        "spread": "the degrees that {0} span",
        "sweeps_in": "the number of times that {1} cover the same angles, holding {0}",
        "projected": "the points {1}, {2} in the projection {0}",
    }

    def __init__(self, vocabulary: Vocabulary, layout: Layout) -> None:
        super().__init__(vocabulary.sources.in_words)
        self._vocabulary, self._layout = vocabulary, layout

    def home(self, layout: str) -> Text:
        is_root = layout == self._vocabulary.schema.root
        return ["the ", Link("file", layout)] if is_root else ["each ", Code(layout, layout)]

    def of_member(self, item: Item) -> TreeWords:
        return self._vocabulary.within(self._vocabulary.schema.layouts[item.layout])

    def term(self, name: str) -> Text:
        node = ast.Name(name)
        return self.clause(node).text if self.is_condition(node) else self.phrase(node)

    def definition(self, name: str) -> Text:
        """What a named expression stands for, past any words that the spec has for the name."""
        tree = self._defined(ast.Name(name))
        assert tree is not None
        if isinstance(self._vocabulary.sources.tables["define"][name][-1].value, list):
            assert isinstance(tree, ast.List)
            return joined(map(self.phrase, tree.elts), ", ")
        return self.clause(tree).text if self.is_condition(tree) else self.phrase(tree)

    def _defined(self, node: ast.expr) -> ast.expr | None:
        defined = self._vocabulary.sources.tables["define"]
        if not isinstance(node, ast.Name) or node.id in self._loops or node.id not in defined:
            return None
        source = defined[node.id][-1]
        if isinstance(source.value, list):
            return ast.List([ast.Constant(item.scalar()) for item in source.value])
        return self.parsed(parse_expression(source).text)

    def _expanded(self, node: ast.expr) -> ast.expr:
        """A name without words of its own gives way to what it stands for."""
        tree = None if self.own_words(node) else self._defined(node)
        if tree is None or (isinstance(tree, ast.List) and len(tree.elts) > _LONGEST_LIST):
            return node
        return self._expanded(tree)

    def _term_link(self, name: str, words: str) -> Text:
        self._vocabulary.terms.setdefault(name, self._layout)
        anchor = f"named-value.{slug(name)}"
        return [Link(own, anchor) if isinstance(own, str) else own for own in marked(words)]

    def own_text(self, node: ast.expr, template: str) -> Text:
        if isinstance(node, ast.Name) and self._defined(node):
            return self._term_link(node.id, template)
        return super().own_text(node, template)

    def is_condition(self, node: ast.expr) -> bool:
        match node:
            case ast.Name() if tree := self._defined(node):
                return self.is_condition(tree)
            case ast.Call(ast.Name("first"), choices):
                return any(map(self.is_condition, choices))
            case ast.Call(ast.Name(function)):
                return function in (*TESTS, "all", "any", "among")
            case ast.BinOp(left, ast.BitAnd() | ast.BitOr(), right):
                return self.is_condition(left) or self.is_condition(right)
        return super().is_condition(node)

    # Conditions.

    def derived_clause(self, node: ast.expr, negated: bool) -> Clause:
        match node:
            case ast.Name() if (tree := self._expanded(node)) is not node:
                return self.clause(tree, negated)
            case ast.BinOp(left, ast.BitAnd() | ast.BitOr() as operator, right):
                joint = ast.And() if isinstance(operator, ast.BitAnd) else ast.Or()
                return self.derived_clause(ast.BoolOp(joint, [left, right]), negated)
            case ast.Call(ast.Name("all" | "any" as function), [tests]):
                return self._of_many(self._expanded(tests), function == "all", negated)
            case ast.Call(ast.Name("among"), [test, ast.List([ast.Name("false")])]):
                return self.clause(test, not negated)
            case ast.Call(ast.Name("among"), [item, whole]):
                return self.membership(item, whole, negated)
            case ast.Call(ast.Name("first"), [test, ast.Name("true" | "false" as otherwise)]):
                clause = self.clause(test, negated)
                unknown = Clause(["that cannot be told"])
                # What is absent "is not" any given value, without more being said.
                goes_unsaid = (
                    negated
                    and isinstance(test, ast.Compare)
                    and isinstance(test.ops[0], ast.Eq | ast.In)
                )
                holds_if_unknown = (otherwise == "true") != negated and not goes_unsaid
                return combined([clause, unknown], Joint.OR) if holds_if_unknown else clause
            case ast.Call(ast.Name("first"), choices):
                texts = [self.clause(choice, negated).within(Joint.NONE) for choice in choices]
                return Clause(joined(texts, "; if that cannot be told, "), Joint.IF)
            case ast.Call(
                ast.Name("has"), [ast.Call(ast.Name("attribute"), [ast.Name("this"), name])]
            ):
                verb = " has no " if negated else " has its own "
                return Clause([*self.phrase(ast.Name("this")), verb, *self._argument(name)])
            case ast.Call(
                ast.Name("close"),
                [
                    ast.Call(ast.Name("turn"), [ast.BinOp(left, ast.Sub(), right)]),
                    ast.Constant(0),
                    most,
                ],
            ):
                texts = [self.operand(left), self.operand(right), [*self.operand(most), " degrees"]]
                return Clause(filled(TESTS["close"][negated], texts))
            case ast.Call(ast.Name(function), arguments) if function in TESTS:
                return Clause(
                    filled(TESTS[function][negated], self._arguments(function, arguments))
                )
        return super().derived_clause(node, negated)

    def _of_many(self, tests: ast.expr, is_every: bool, negated: bool) -> Clause:
        if isinstance(tests, ast.ListComp | ast.GeneratorExp):
            return self.quantified(tests, is_every != negated, negated)
        if isinstance(tests, ast.List) and tests.elts:
            return self.clause(ast.BoolOp(ast.And() if is_every else ast.Or(), tests.elts), negated)
        clause = self.clause(tests)
        if not is_every:
            clause = Clause([*clause.within(Joint.NONE), " in at least one place"])
        return denied(clause, negated)

    def relation(
        self, left: ast.expr, operator: ast.cmpop, right: ast.expr, negated: bool
    ) -> Clause:
        match self._expanded(left), operator, constant_of(right):
            case ast.Name("spec_version"), _, str(version) if type(operator) in _VERSIONS:
                return Clause(
                    ["the version is ", _VERSIONS[type(operator)][negated].format(version)]
                )
            case ast.Call(ast.Name("steps"), [numbers]), ast.Gt() | ast.GtE(), 0:
                verb = " always rises" if isinstance(operator, ast.Gt) else " never falls"
                return denied(Clause([*self.operand(numbers), verb]), negated)
            case ast.Call(ast.Name("seconds"), [earlier]), ast.LtE(), None:
                if isinstance(right, ast.Call) and ast.unparse(right.func) == "seconds":
                    verb = " is later than " if negated else " is not later than "
                    return Clause([*self.operand(earlier), verb, *self.operand(right.args[0])])
        return super().relation(left, operator, right, negated)

    def equality(self, left: ast.expr, right: ast.expr, differs: bool) -> Clause | None:
        match self._expanded(left), constant_of(right):
            case ast.Call(ast.Name("len"), [ast.Call(ast.Name("shape" | "dims"), [array])]), int(
                count
            ):
                verb = " does not have " if differs else " has "
                return Clause(
                    [*self.operand(array), f"{verb}{count} {'axis' if count == 1 else 'axes'}"]
                )
        return super().equality(self._expanded(left), right, differs)

    def membership(self, item: ast.expr, whole: ast.expr, negated: bool) -> Clause:
        whole = self._expanded(whole)
        if isinstance(whole, ast.Name) and isinstance(self._defined(whole), ast.List):
            verb = " is none of " if negated else " is one of "
            return Clause([*self.operand(item), verb, *self.phrase(whole)])
        if isinstance(whole, ast.List) and self.own_words(whole) is None:
            return super().membership(item, whole, negated)
        verb = " does not contain " if negated else " contains "
        return Clause([*self.operand(whole), verb, *self.operand(item)])

    # Values.

    def phrase(self, node: ast.expr) -> Text:
        return super().phrase(self._expanded(node))

    def operand(self, node: ast.expr) -> Text:
        return super().operand(self._expanded(node))

    def _term(self, node: ast.expr, binding: int) -> Text:
        return super()._term(self._expanded(node), binding)

    def named(self, node: ast.Name | ast.Attribute) -> Text:
        if isinstance(node, ast.Name):
            if self._defined(node):
                return self._term_link(node.id, f"the list {node.id.replace('_', ' ')}")
            if node.id in _NAMES:
                return [_NAMES[node.id]]
            if node.id == "this":
                return ["this variable" if self._layout.of_variable else "this group"]
        owner, path, _ = self._path(node)
        return [*owner, "'s " * bool(owner), Code(path)]

    def _path(self, node: ast.expr) -> tuple[Text, str, Layout | None]:
        """Words for where the path starts unless that is an item, the path, and its layout."""
        layouts, item = self._vocabulary.schema.layouts, None
        match node := self._expanded(node):
            case ast.Name(name) if name in self._loops:
                items = self._loops.pop(name)
                layout, self._loops[name] = self._path(items)[2], items
                return self.phrase(node), "", layout
            case ast.Name("this"):
                return [], "", self._layout
            case ast.Name(name) if item := self._vocabulary.nearest(self._layout, name):
                return [], item.name, layouts.get(item.layout)
            case ast.Name(name):
                return [], name, None
            case ast.Attribute(outer, accessor):
                owner, path, layout = self._path(outer)
                item = layout.by_accessor.get(accessor) if layout else None
                mark = ":" if layout and layout.of_variable else "/"
                path += mark * bool(path) + (item.name if item else accessor)
                return owner, path, layouts.get(item.layout) if item else None
            case ast.Subscript(outer):
                return self.operand(node), "", self._path(outer)[2]
        return self.operand(node), "", None

    def call(self, function: str, arguments: Sequence[ast.expr]) -> Text:
        match function, arguments:
            case "first", [only, ast.Constant("")]:
                return self.phrase(only)
            case "first", [wanted, *others]:
                fallbacks = joined(map(self.operand, others), ", or else ")
                return [*self.operand(wanted), *([" (or else ", *fallbacks, ")"] if others else [])]
            case "name" | "shape" | "type" | "dims", [ast.Name("this")]:
                return [self.VALUES[function].replace("the", "its", 1).removesuffix(" of {0}")]
            case "len", [ast.Call(ast.Name("shape" | "dims"), [array])]:
                return ["the number of axes of ", *self.operand(array)]
            case "len", [ast.Name() as items] if "{n}" in plain(self.phrase(items)):
                return ["the number of ", *self.phrase(items)]
            case "min" | "max", [ast.List(items)]:
                return filled(self.VALUES[function], [listed([*map(self.operand, items)], "and")])
        if function not in self.VALUES:
            return super().call(function, arguments)
        return filled(self.VALUES[function], self._arguments(function, arguments))

    def _arguments(self, function: str, arguments: Sequence[ast.expr]) -> list[Text]:
        texts = [self._argument(argument) for argument in arguments]
        if function == "matches":
            texts[1] = [Code(plain(texts[1]), f"text-format.{slug(plain(texts[1]))}")]
        elif function in ("listed", "unit", "alias"):
            texts[1] = [Code(plain(texts[1]), f"words-{slug(plain(texts[1]))}")]
        return texts

    def _argument(self, node: ast.expr) -> Text:
        """A text that a function is given is a name, and needs no quotes."""
        if isinstance(name := constant_of(node), str) and name.strip():
            return [Code(name)]
        return (
            self.clause(node).within(Joint.NONE) if self.is_condition(node) else self._term(node, 4)
        )
