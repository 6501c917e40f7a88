"""Working a size, count or position backward, so that a spec states each relation once."""

from __future__ import annotations

import ast
import copy

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression, constant_of

MEASURED = "measured"
EXACTLY = "exactly"


def dotted(tree: ast.expr) -> str | None:
    match tree:
        case ast.Name(name):
            return name
        case ast.Attribute(value, name) if outer := dotted(value):
            return f"{outer}.{name}"
    return None


def settable(block: model.Block, path: str) -> model.Field | None:
    """The whole-number field at a dotted path, if the builder may recompute it."""
    name, _, rest = path.partition(".")
    member = block.field(name)
    if (
        member is None
        or member.is_optional
        or member.at
        or member.equals
        or member.const is not None
    ):
        return None
    if rest:
        return settable(member.type, rest) if isinstance(member.type, model.Block) else None
    numbers = model.numbers_of(member.type)
    return member if numbers and not any(number.is_float for number in numbers) else None


def paths_in(tree: ast.AST) -> list[str]:
    if isinstance(tree, ast.expr) and (path := dotted(tree)):
        return [path]
    return [path for child in ast.iter_child_nodes(tree) for path in paths_in(child)]


def invert(block: model.Block, expression: Expression) -> dict[str, Expression]:
    """Solve for the first field that is named, if only +, - and * by a number stand around it."""
    paths = paths_in(expression.tree)
    target = next((path for path in paths if settable(block, path)), None)
    if target is None or paths.count(target) > 1:
        return {}
    # The builder solves after it has written the field, when `here` has moved on.
    at_start = ast.BinOp(ast.Name("here"), ast.Sub(), ast.Name(MEASURED))
    tree = substitute(expression.tree, {"here": at_start})
    solved: ast.expr = ast.Name(MEASURED)
    while dotted(tree) != target:
        if not isinstance(tree, ast.BinOp):
            return {}
        on_left = target in paths_in(tree.left)
        inner, other = (tree.left, tree.right) if on_left else (tree.right, tree.left)
        factor = constant_of(other)
        if isinstance(tree.op, ast.Add):
            solved = ast.BinOp(solved, ast.Sub(), other)
        elif (
            isinstance(tree.op, ast.Sub)
            and ast.dump(other) == ast.dump(at_start)
            and dotted(solved)
        ):
            solved = ast.Name("here")
        elif isinstance(tree.op, ast.Sub):
            solved = ast.BinOp(other, ast.Add() if on_left else ast.Sub(), solved)
        elif isinstance(tree.op, ast.Mult) and isinstance(factor, int) and factor > 0:
            solved = ast.Call(ast.Name(EXACTLY), [solved, other], [])
        else:
            return {}
        tree = inner
    return {target: Expression(solved, expression.node, expression.byte_order)}


def substitute(tree: ast.expr, values: dict[str, ast.expr]) -> ast.expr:
    class Replace(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.expr:
            return copy.deepcopy(values.get(node.id, node))

    replaced: ast.expr = Replace().visit(copy.deepcopy(tree))
    return replaced


def head_peeks(block: model.Block) -> dict[str, ast.expr]:
    """Each number at a fixed offset, as a `peek` from the start of the block."""
    peeks: dict[str, ast.expr] = {}
    for name, offset in block.offsets.items():
        member = block.field(name)
        if member and isinstance(member.type, model.NumberType) and not member.is_optional:
            kind = member.type.name + ("le" if member.type.code[0] == "<" else "be")
            peeks[name] = ast.Call(ast.Name("peek"), [ast.Name(kind), ast.Constant(offset)], [])
    return peeks


def extent_of(member: model.Field) -> Expression | None:
    """The size of a list's item from the bytes at its start, or None if that never varies."""
    assert isinstance(member.type, model.ListType)
    item = member.type.item
    if isinstance(item, model.Block):
        tree = None if item.fixed_size is not None else _block_extent(item, member)
        return Expression(tree, member.node) if tree else None
    extents = {block: _block_extent(block, member) for block in model.blocks_of(item)}
    fallback = extents[model.blocks_of(item)[-1]]
    tree = fallback
    for block, extent in extents.items():
        if ast.dump(extent) != ast.dump(fallback):
            keys = [ast.Constant(key) for key, case in item.cases.items() if case is block]
            chosen = ast.Compare(copy.deepcopy(item.selector.tree), [ast.In()], [ast.List([*keys])])
            tree = ast.IfExp(chosen, extent, tree)
    return Expression(tree, member.node, item.selector.byte_order)


def _block_extent(block: model.Block, holder: model.Field) -> ast.expr:
    if block.extent is not None:
        tree = block.extent.expression.tree
    else:
        tree = ast.Constant(sum(member.fixed_size or 0 for member in block.fields))
        for member in block.fields:
            if member.fixed_size is None:
                tree = ast.BinOp(tree, ast.Add(), _varying_size(member, block, holder))
    known = head_peeks(block) | {name: value.tree for name, value in holder.args.items()}
    own = {"here", "remaining", "peek", *(member.name for member in block.fields)}
    if any(name in own and name not in known for name in model.names_in(tree)):
        raise _unmeasurable(block, holder)
    return substitute(tree, known)


def _varying_size(member: model.Field, block: model.Block, holder: model.Field) -> ast.expr:
    kind = member.type
    inner = kind.element if isinstance(kind, model.ArrayType) else getattr(kind, "item", None)
    each = model.fixed_size(inner) if inner is not None and not member.shape else None
    size: ast.expr
    if member.size is not None:
        size = member.size.expression.tree
    elif member.own_size is not None and not member.may_be_absent:
        size = ast.Constant(member.own_size)
    elif member.count is not None and each is not None:
        size = ast.BinOp(member.count.expression.tree, ast.Mult(), ast.Constant(each))
    else:
        raise _unmeasurable(block, holder)
    return (
        size
        if member.condition is None
        else ast.IfExp(member.condition.tree, size, ast.Constant(0))
    )


def _unmeasurable(block: model.Block, holder: model.Field) -> Exception:
    return holder.node.error(
        f"in a bulk list, the size of a {block.name} must follow from numbers at fixed offsets "
        "in it; give that block a 'size', or leave 'bulk' out"
    )
