"""Checking a loaded spec, and filling in what follows from it."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import replace

from radarcodec_tools.compiler.spec.binary import implied_examples, model, relations
from radarcodec_tools.compiler.spec.binary.cycles import check_cycles, check_space
from radarcodec_tools.compiler.spec.binary.expression_types import (
    CODE_NAMES,
    ListOf,
    Names,
    Typer,
    ValueType,
    block_names,
    field_type,
    function_names,
    is_same_for_all,
    list_names,
    parameter_type,
    spec_names,
)
from radarcodec_tools.compiler.spec.expression import Expression
from radarcodec_tools.compiler.spec.yaml_nodes import Node

_LARGEST_CONSTANT_SIZE = 1 << 24


def check_spec(spec: model.Spec) -> None:
    roots = model.blocks_of(spec.root)
    check_cycles(spec)
    check_space(spec)
    for block in spec.blocks.values():
        _check_names(spec, block)
        _mark_scanned(block)
    for function in spec.functions.values():
        Typer(spec, function.value, function_names(spec, function), (function.name,))
    for block in spec.blocks.values():
        _BlockChecker(spec, block).check()
    if spec.recognised_by is not None:
        Typer(spec, spec.recognised_by, spec_names(spec)).expect("bool")
    if isinstance(spec.root, model.Switch):
        _check_cases(spec.root, Typer(spec, spec.root.selector, spec_names(spec)))
    for root in roots:
        if root.parameters:
            raise root.node.error("the root cannot have parameters; use 'options'")
        for area, member in open_areas(root).items():
            areas = [
                other.name
                for block in spec.blocks.values()
                for other in block.fields
                if isinstance(other.type, model.AreaType)
            ]
            if area in areas:
                raise member.node.error(
                    f"the area '{area}' must follow this field, in a block that holds it"
                )
            raise member.node.unknown("area", area, areas)
    for block in spec.blocks.values():
        _check_inner_areas(block)
        _pad_to_fixed_sizes(spec, block)
    implied_examples.add_hints(spec)


def _check_inner_areas(block: model.Block) -> None:
    """A pointer names its area, so an inner area of the same name would take the outer's pieces."""
    own = {member.name for member in block.fields if isinstance(member.type, model.AreaType)}
    held = [inner for member in block.fields for inner in member.blocks] if own else []
    for member in (member for inner in model.descendants(held) for member in inner.fields):
        if isinstance(member.type, model.AreaType) and member.name in own:
            raise member.node.error(f"'{member.name}' is an area of {block.name} too; rename one")


def _pad_to_fixed_sizes(spec: model.Spec, block: model.Block) -> None:
    """Bytes that only bring a block to a constant size are padding, which the builder makes."""
    holders = [m for outer in spec.blocks.values() for m in outer.fields if block in m.blocks]
    sizes = {
        None if isinstance(m.type, model.ListType) or m.packing else m.own_size for m in holders
    }
    sizes = {block.extent.constant} if block.extent else sizes
    if block.filler and len(sizes) == 1 and not any(m.may_be_absent for m in block.fields):
        block.filler.align = sizes.pop() or block.filler.align
    for member in block.fields:
        match member.type, member.size and member.size.expression.tree:
            case model.BytesType(), ast.BinOp(ast.Constant(int(end)), ast.Sub(), ast.Name("here")):
                member.align = max(end, 1)


def _check_names(spec: model.Spec, block: model.Block) -> None:
    taken = {*spec.constants, *spec.options, *spec.functions}
    taken |= {"endian"} if block.keeps_order else set()
    named = [(parameter.name, block.node) for parameter in block.parameters]
    for member in block.fields:
        own = [member.name, member.companion, member.packing_companion]
        named += [(name, member.node) for name in filter(None, own)]
    for name, node in named:
        if name in taken:
            raise node.error(f"the name '{name}' is already in use in {block.name}")
        taken.add(name)


def _mark_scanned(block: model.Block) -> None:
    for member in (member for member in block.fields if member.bulk):
        scanned = model.descendants(member.blocks)
        for inner in scanned:
            inner.is_scanned = True
        placed = [other for inner in scanned for other in inner.fields if other.at and other.blocks]
        if len({other.node for other in placed}) > 1 or any(open_areas(b) for b in member.blocks):
            raise member.node.error(
                "the items of a bulk list must hold their own areas, and place one field of blocks"
            )


def area_names(tree: ast.expr) -> Iterator[str]:
    if isinstance(tree, ast.IfExp):
        yield from area_names(tree.body)
        yield from area_names(tree.orelse)
    elif isinstance(tree, ast.Constant):
        yield str(tree.value)


def open_areas(block: model.Block) -> dict[str, model.Field]:
    """The areas that the block's fields are placed in, but that it does not hold."""
    waiting: dict[str, model.Field] = {}
    for member in block.fields:
        if isinstance(member.type, model.AreaType):
            piece = waiting.pop(member.name, None)
            if piece and member.type.stride and (piece.blocks or piece.count):
                raise piece.node.error("an area with a 'stride' holds only arrays with a 'shape'")
        for inner in member.held_blocks:
            waiting |= {} if inner.is_recursive else open_areas(inner)
        if member.area is not None:
            waiting |= dict.fromkeys(area_names(member.area.tree), member)
    return waiting


def _check_cases(switch: model.Switch, selector: Typer) -> None:
    wanted = {"int": int, "text": str, "bool": bool}[str(selector.expect("int", "text", "bool"))]
    for key in switch.cases:
        if type(key) is not wanted:
            raise switch.selector.node.error(
                f"the case {key!r} can never equal this switch's value"
            )


class _BlockChecker:
    def __init__(self, spec: model.Spec, block: model.Block) -> None:
        self._spec = spec
        self._block = block
        self._solved: set[str] = set()

    def check(self) -> None:
        for member in self._block.fields:
            self._member, names = member, block_names(self._spec, self._block, member)
            self._check_layout(member, names)
            self._check_packing(member, names)
            self._check_arguments(member, list_names(names, member))
            self._check_list(member, names)
            self._check_meaning(member, names)
        self._check_size()
        everything = block_names(self._spec, self._block)
        places = [*(name for name, entry in everything.items() if entry[0] == "field"), ""]
        for rule in self._block.rules:
            self._plain(rule.check, everything, "bool", ListOf("bool"))
            for _, shown in rule.shows:
                self._plain(
                    shown, everything, "float", "int", "text", ListOf("float"), ListOf("int")
                )
            if rule.at not in places:
                raise rule.check.node.unknown("field", rule.at, places[:-1])

    def _plain(self, expression: Expression, names: Names, *allowed: ValueType) -> Typer:
        """Check an expression that is evaluated where there are no bytes to look at."""
        typer = Typer(self._spec, expression, names)
        if allowed:
            typer.expect(*allowed)
        if typer.looks_ahead:
            raise expression.node.error("'peek' and 'remaining' are only known while reading")
        return typer

    def _layout(self, expression: Expression, names: Names, *allowed: ValueType) -> Typer:
        typer = Typer(self._spec, expression, names)
        if allowed:
            typer.expect(*allowed)
        if self._block.is_scanned and typer.needs_records:
            raise expression.node.error(
                "inside a bulk list, a layout cannot depend on a list, unless that is a parameter"
            )
        self._member.is_stepwise |= typer.follows_items
        return typer

    def _check_layout(self, member: model.Field, names: Names) -> None:
        kind = member.type
        if member.condition is not None:
            self._layout(member.condition, names, "bool")
        if member.shape is not None:
            self._layout(member.shape, names, ListOf("int"))
        if isinstance(kind, model.LetType):
            self._layout(kind.value, names)
        if isinstance(kind, model.AreaType) and kind.stride is not None:
            self._plain(kind.stride, names, "int")
        if member.area is not None:
            self._plain(member.area, names, "text")
        for expression in filter(None, [member.equals, member.usual]):
            self._plain(expression, names, "int")
            self._layout(expression, names)
        inner = kind.element if isinstance(kind, model.ArrayType) else getattr(kind, "item", kind)
        if isinstance(kind, model.PointerType):
            inner = kind.target
            for relation in filter(None, [kind.at, kind.size]):
                self._plain(relation.expression, names, "int")
                # The builder leaves these alone; they are for strategies, which place the records.
                relation.sets = self._inverted(relation)
        if isinstance(inner, model.Switch):
            _check_cases(inner, self._layout(inner.selector, list_names(names, member)))
            if model.numbers_of(inner):
                self._plain(inner.selector, names)
        if isinstance(inner, model.Columns) and inner.keys is not None:
            self._plain(inner.keys, names, ListOf("int"))
        for condition in filter(None, [member.until, member.proceeds]):
            self._layout(condition, list_names(names, member, condition is member.until), "bool")
        self._relate(member, names)
        if self._block.is_scanned:
            self._check_scannable(member, names)

    def _check_scannable(self, member: model.Field, names: Names) -> None:
        kind = member.type
        element = kind.element if isinstance(kind, model.ArrayType) else None
        is_unsized = member.size is None and not member.fills_rest
        unsupported = {
            "another bulk list": member.bulk,
            "a checksum": member.checksum,
            "a block that contains itself": self._block.is_recursive,
            "a list with 'until', 'while' or 'resync'": any(
                [member.until, member.proceeds, member.resync]
            ),
            "'ends_with' or 'written'": member.ends_with or member.written,
            "a number of over 64 bits": any(own.size > 8 for own in model.numbers_of(kind)),
            "an array with 'columns'": isinstance(element, model.Columns),
            "a 'let' of a list that differs by item": isinstance(kind, model.LetType)
            and isinstance(Typer(self._spec, kind.value, names).result, ListOf)
            and not is_same_for_all(kind.value.tree, names),
            "'across'": isinstance(member.packing, model.Across),
            "'compression' without a 'size'": is_unsized
            and isinstance(member.packing, model.Compression),
            "a switch between numbers": isinstance(kind, model.Switch) and not member.blocks,
            "'usual'": member.usual is not None,
            "an area with a 'stride'": isinstance(kind, model.AreaType) and kind.stride is not None,
            "a choice of areas": member.area is not None and member.area.constant is None,
        }
        for what, used in unsupported.items():
            if used:
                raise member.node.error(f"{what} cannot stand inside a bulk list")

    def _relate(self, member: model.Field, names: Names) -> None:
        present = [relation for relation in (member.count, member.size, member.at) if relation]
        present += filter(None, [member.unpacked_size])
        if member.sets and not present:
            raise member.node.error("'sets' needs a 'count' or a 'size' to measure")
        for relation in present:
            self._layout(relation.expression, names, "int")
            if not 0 <= (relation.constant or 0) <= _LARGEST_CONSTANT_SIZE:
                raise relation.expression.node.error(f"expected 0 to {_LARGEST_CONSTANT_SIZE}")
            if relation is not member.size and "here" in model.names_in(relation.expression.tree):
                raise relation.expression.node.error("'here' is for sizes, not counts or positions")
            if member.sets and relation is present[0]:
                for path, value in member.sets.items():
                    self._plain(value, names | {relations.MEASURED: ("local", "int")}, "int")
                    self._plain(Expression(_name_tree(path), value.node), names, "int")
                self._solve(relation, member.sets)
            else:
                found = self._inverted(relation)
                # Only the first user of a field recomputes it; the others must agree with it.
                self._solve(relation, {} if self._solved.intersection(found) else found)

    def _inverted(self, relation: model.Relation) -> dict[str, Expression]:
        return relations.invert(self._block, relation.expression, "abs" not in self._spec.functions)

    def _check_packing(self, member: model.Field, names: Names) -> None:
        packing = member.packing
        if packing is not None and any(map(open_areas, member.blocks)):
            raise member.node.error("a pointer inside a packed block cannot lead out of it")
        if isinstance(packing, model.Across) and packing.proceeds is not None:
            self._layout(packing.proceeds, names, "bool")
        if not isinstance(packing, model.Runs):
            return
        own: Names = dict.fromkeys(self._spec.constants, ("constant", "int")) | CODE_NAMES
        own |= {"true": ("constant", "bool"), "false": ("constant", "bool")}
        by_code = [packing.copies, packing.repeats, packing.fill if packing.fills_by_code else None]
        for expression in filter(None, [*by_code, packing.ends]):
            typer = self._plain(expression, own, "bool" if expression is packing.ends else "int")
            if typer.uses_lists or self._spec.functions.keys() & model.names_in(expression.tree):
                raise expression.node.error("this uses only raw and numbers")
        if packing.fill is not None and not packing.fills_by_code:
            self._plain(packing.fill, names, "int")
            self._layout(packing.fill, names)

    def _solve(self, relation: model.Relation, sets: dict[str, Expression]) -> None:
        relation.sets = sets
        for path, value in sets.items():
            target = relations.settable(self._block, path)
            if target is None:
                raise value.node.error(f"'{path}' is not a plain whole-number field")
            target.recomputed = True
            self._solved.add(path)

    def _check_arguments(self, member: model.Field, names: Names) -> None:
        wanted = {p.name: p for block in member.blocks for p in block.parameters}
        for name, value in member.args.items():
            if name not in wanted:
                raise value.node.unknown("parameter", name, wanted)
        for name, parameter in wanted.items():
            if name not in member.args and name not in names:
                raise member.node.error(f"the block needs '{name}'; add 'with: {{{name}: ...}}'")
            same_name = Expression(ast.Name(name), Node(name, member.node.file, member.node.line))
            self._layout(member.args.setdefault(name, same_name), names, parameter_type(parameter))
            self._check_given_in_bulk(member, parameter, names)

    def _check_given_in_bulk(
        self, member: model.Field, parameter: model.Parameter, names: Names
    ) -> None:
        given = member.args[parameter.name]
        typer = Typer(self._spec, given, names)
        if member.bulk and typer.follows_items and (typer.needs_records or str(given) != "index"):
            raise given.node.error(
                "a bulk list can give its items only the plain index; work the rest out inside them"
            )
        if member.resync and "index" in model.names_in(given.tree) and typer.follows_items:
            raise given.node.error("after 'resync' has stepped over damage, the index is not known")
        if parameter.is_list and self._block.is_scanned and not is_same_for_all(given.tree, names):
            for block in member.blocks:
                if parameter.name in _names_in_layout(block):
                    raise given.node.error(
                        "inside a bulk list, a layout cannot depend on a list that differs by item"
                    )

    def _check_list(self, member: model.Field, names: Names) -> None:
        if not isinstance(member.type, model.ListType):
            return
        item = member.type.item
        if model.least_size(item) == 0:
            raise member.node.error("a list's item must take at least one byte")
        for key in filter(None, [member.unique, *member.example.distinct]):
            for block in member.blocks:
                known = [other.name for other in block.fields if other.is_stored]
                if key not in known:
                    raise member.node.unknown(f"field of {block.name}", key, known)
        member.coded_from = relations.coded_from(item) if member.bulk else None
        if (member.bulk or self._block.is_scanned) and member.coded_from is None:
            member.extent = relations.extent_of(member)
        if (
            member.extent
            and Typer(self._spec, member.extent, list_names(names, member)).follows_items
        ):
            raise member.node.error("in a bulk list, an item's size cannot depend on its index")
        peeks = relations.head_peeks(item) if isinstance(item, model.Block) else {}
        for key in ("last", "resync"):
            if (condition := getattr(member, key)) is not None:
                setattr(
                    member,
                    key,
                    replace(condition, tree=relations.substitute(condition.tree, peeks)),
                )
        # These are evaluated when the parent may have been edited, so they see only the bytes.
        alone = spec_names(self._spec)
        for condition in filter(None, [member.last, member.resync]):
            Typer(self._spec, condition, alone).expect("bool")
        selector = getattr(item, "selector", None)
        for expression in filter(None, [member.extent, selector] if member.bulk else []):
            outer = [n for n in model.names_in(expression.tree) if n in names and n not in alone]
            if outer:
                raise member.node.error(
                    "in a bulk list, an item's size and kind must follow from its own bytes, "
                    f"not from '{outer[0]}'; leave 'bulk' out"
                )
            Typer(self._spec, expression, alone)

    def _check_meaning(self, member: model.Field, names: Names) -> None:
        for bound in member.valid or ():
            self._plain(bound, names, "float", "int")
        low, high = (bound.constant for bound in member.valid) if member.valid else (None, None)
        if isinstance(low, int | float) and isinstance(high, int | float) and low > high:
            raise member.node.error(f"'valid' runs from low to high, but {low} is above {high}")
        if member.possible and member.given:
            raise member.node.error("'possible' needs a value that follows from the field alone")
        if member.limit is not None:
            self._plain(member.limit, names | {member.name: ("field", field_type(member))}, "int")
        for example in member.example.values:
            self._plain(example, names, "int", "float", "text", "bool")
        for choices in member.example.elements or ():
            self._plain(choices, names, ListOf("int"))
        if (member.enum or member.bits) and any(n.is_float for n in model.numbers_of(member.type)):
            raise member.node.error("an enum needs a whole number, not a float")
        if member.bits and not all(0 <= bit < 64 for bit in member.bits.members):
            raise member.node.error(f"'bits' needs bit numbers from 0 to 63 in {member.bits.name}")
        element = member.type.element if isinstance(member.type, model.ArrayType) else member.type
        if isinstance(element, model.Columns) and (member.value or member.special):
            raise member.node.error("columns differ in meaning, so they share no formula or code")
        if member.value is not None and model.NumberType("S1") in model.numbers_of(element):
            raise member.value.node.error("a formula decodes numbers; use u8 instead of char")
        if member.value is not None:
            typer = self._plain(member.value, formula_names(self._block, member), "float", "int")
            if typer.uses_lists or any(
                n in self._spec.functions for n in model.names_in(member.value.tree)
            ):
                raise member.value.node.error(
                    "a formula uses numbers only, and no function of the spec"
                )

    def _check_size(self) -> None:
        block = self._block
        if block.extent is not None and block.extent.constant is not None:
            least = sum(member.fixed_size or 0 for member in block.fields)
            if not max(least, 1) <= block.extent.constant <= _LARGEST_CONSTANT_SIZE:
                problem = f"expected a size from {max(least, 1)} to {_LARGEST_CONSTANT_SIZE}"
                raise block.extent.expression.node.error(problem)
        if block.extent is not None:
            end = extent_anchor(block)
            names = block_names(
                self._spec, block, block.fields[end] if end < len(block.fields) else None
            )
            self._layout(block.extent.expression, names, "int")
            if {"here", "remaining"} & set(model.names_in(block.extent.expression.tree)):
                raise block.extent.expression.node.error(
                    "a block's size cannot use 'here' or 'remaining'"
                )
            self._solve(block.extent, self._inverted(block.extent))
        elif block.size is not None:
            self._check_total(block.size.expression.node, block.fields)
        if block.head is not None:
            head = block.fields[
                : next((i for i, f in enumerate(block.fields) if f.fixed_size is None), None)
            ]
            self._check_total(block.head, head)

    def _check_total(self, declared: Node, fields: list[model.Field]) -> None:
        for member in fields:
            if member.fixed_size is None:
                raise declared.error(
                    f"the size of '{member.name}' varies; use 'head' for the block's fixed part, "
                    "or end the block with bytes of size rest"
                )
        total, size = sum(member.fixed_size or 0 for member in fields), declared.integer()
        if total != size:
            advice = (
                f"is a field of {size - total} bytes missing?"
                if total < size
                else f"is a field {total - size} bytes too long, or there twice?"
            )
            raise declared.error(
                f"the fields of {self._block.name} add up to {total} bytes, not {size}; {advice}"
            )


def _names_in_layout(block: model.Block) -> set[str]:
    expressions: list[Expression | None] = [block.size.expression if block.size else None]
    for member in block.fields:
        sizes = filter(None, [member.size, member.count, member.at, member.unpacked_size])
        switch = model.switch_of(member.type)
        expressions += [*(size.expression for size in sizes), member.shape, member.condition]
        expressions += [switch.selector if switch else None, getattr(member.type, "value", None)]
        expressions += [member.equals, getattr(member.packing, "fill", None), *member.args.values()]
    return {name for own in filter(None, expressions) for name in model.names_in(own.tree)}


def _name_tree(path: str) -> ast.expr:
    first, *others = path.split(".")
    tree: ast.expr = ast.Name(first)
    for name in others:
        tree = ast.Attribute(tree, name)
    return tree


def extent_anchor(block: model.Block) -> int:
    """How many fields are read before the block's own size is known."""
    assert block.extent is not None
    used = set(model.names_in(block.extent.expression.tree))
    return max(
        (index + 1 for index, member in enumerate(block.fields) if member.name in used), default=0
    )


def formula_names(block: model.Block, member: model.Field) -> Names:
    """A formula sees the stored code, the numbers beside it, and what the caller is to give."""
    kind = member.type.element if isinstance(member.type, model.ArrayType) else member.type
    whole = not all(number.is_float for number in model.numbers_of(kind))
    names: Names = {"raw": ("local", "int" if whole else "float")}
    for other in block.fields:
        if other is not member and field_type(other) in ("int", "float") and other.is_stored:
            names[other.name] = ("local", field_type(other))
    return names | dict.fromkeys(member.given, ("local", "float"))
