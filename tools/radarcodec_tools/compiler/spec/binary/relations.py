"""Working a size, count or position backward, so that a spec states each relation once."""

from __future__ import annotations

import ast
import copy

from radarcodec.runtime.errors import with_article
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
        or member.packing
        or member.checksum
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


def invert(
    block: model.Block, expression: Expression, has_abs: bool = True
) -> dict[str, Expression]:
    """Solve for the first field that is named, if all that stands around it can be undone.

    `has_abs` is false if the spec has a function of its own by that name.
    """
    paths = paths_in(expression.tree)
    target = next((path for path in paths if settable(block, path)), None)
    if target is None or paths.count(target) > 1:
        return {}
    # The builder solves after it has written the field, when `here` has moved on.
    at_start = ast.BinOp(ast.Name("here"), ast.Sub(), ast.Name(MEASURED))
    tree = substitute(expression.tree, {"here": at_start})
    solved: ast.expr = ast.Name(MEASURED)
    while dotted(tree) != target:
        match tree:
            case ast.Call(ast.Name("abs"), [signed]) if dotted(signed) == target and has_abs:
                # The sign says something else, and stays.
                is_negative = ast.Compare(signed, [ast.Lt()], [ast.Constant(0)])
                solved, tree = (
                    ast.IfExp(is_negative, ast.UnaryOp(ast.USub(), solved), solved),
                    signed,
                )
                continue
            case ast.BinOp(left, ast.LShift(), ast.Constant(int(count))) if 0 <= count < 32:
                tree = ast.BinOp(left, ast.Mult(), ast.Constant(1 << count))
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
        if not member or not isinstance(member.type, model.NumberType) or member.is_optional:
            continue
        kind = member.type.name + ("le" if member.type.code[0] == "<" else "be")
        peek = f"peek({kind}, {offset})"
        if member.bit_range is not None:
            half, mask = -member.bounds[0], member.bounds[1] - member.bounds[0]
            peek = f"({peek} >> {member.bit_range[0]}) & {mask}"
            peek = f"(({peek}) ^ {half}) - {half}" if half else peek
        if not member.written and member.type.size <= 8:
            peeks[name] = ast.parse(peek, mode="eval").body
    return peeks


def coded_from(item: model.Block | model.Switch) -> int | None:
    """The offset of the run-length codes, if an item ends where those do."""
    if not isinstance(item, model.Block) or item.extent is not None:
        return None
    last = item.fields[-1]
    ends_itself = isinstance(last.packing, model.Runs) and not (last.size or last.fills_rest)
    return item.offsets.get(last.name) if ends_itself and not last.condition else None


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
    elif member.count is not None and each is not None and not member.packing:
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
        f"in a bulk list, the size of {with_article(block.name)} must follow from numbers at "
        "fixed offsets in it; give that block a 'size', or leave 'bulk' out"
    )
