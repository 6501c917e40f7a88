"""Checking blocks that contain themselves, and absolute pointers."""

from __future__ import annotations

from radarcodec_tools.compiler.spec.binary import model


def check_cycles(spec: model.Spec) -> None:
    for block in spec.blocks.values():
        held = [inner for member in block.fields for inner in member.held_blocks]
        block.is_recursive = block in model.descendants(held, by_pointers=False)
    defined: set[model.Block] = set()
    for block in spec.blocks.values():
        for used in (inner for member in block.fields for inner in member.blocks):
            used.is_named_early |= used.is_recursive or used not in defined
        defined.add(block)
    ending: set[model.Block] = set()
    while found := {own for own in spec.blocks.values() if _can_end(own, ending)} - ending:
        ending |= found
    for block in (own for own in spec.blocks.values() if own.is_recursive):
        if block not in ending:
            raise block.node.error(
                f"'{block.name}' contains itself without end; end it by a list, a switch or 'if'"
            )
        for member in (m for own in model.descendants([block], False) for m in own.fields):
            if member.at or (member.packing and block in model.descendants(member.blocks, False)):
                what = "a field that is placed in an area" if member.at else "itself in a stream"
                raise member.node.error(f"'{block.name}' contains itself, so it cannot hold {what}")


def _can_end(block: model.Block, ending: set[model.Block]) -> bool:
    always = (m for m in block.fields if not m.condition and not isinstance(m.type, model.ListType))
    return all(not own.held_blocks or ending.intersection(own.held_blocks) for own in always)


def check_space(spec: model.Spec) -> None:
    roots = model.blocks_of(spec.root)
    members = [(block, member) for block in spec.blocks.values() for member in block.fields]
    packed = model.descendants([b for _, own in members if own.packing for b in own.blocks], False)
    for block, member in members:
        if isinstance(member.type, model.SpaceType):
            is_held = any(block in own.blocks for _, own in members)
            if block not in roots or is_held or member is not block.fields[-1] or block.size:
                raise member.node.error("a 'space' is the last field of the block of a whole file")
            if block.keeps_order:
                raise member.node.error("a spec with a 'space' has one byte order")
        if member.bulk and spec.has_space:
            raise member.node.error("a spec with a 'space' has no bulk list")
        if isinstance(member.type, model.PointerType):
            _check_pointer(member, roots, block in packed, block)


def _check_pointer(
    member: model.Field, roots: list[model.Block], is_packed: bool, block: model.Block
) -> None:
    for root in roots:
        if block in model.descendants([root]) and not isinstance(
            root.fields[-1].type, model.SpaceType
        ):
            raise member.node.error(
                f"the target needs a place: end {root.name} with {{name: structures, space: true}}"
            )
    if is_packed:
        raise member.node.error("a pointer inside a packed block cannot lead out of it")
    for target in member.blocks:
        if any(parameter.block for parameter in target.parameters):
            raise member.node.error(f"the parameters of {target.name} can only be int or [int]")
        inner = [own for held in model.descendants([target], False) for own in held.fields]
        areas = {own.name for own in inner if isinstance(own.type, model.AreaType)}
        for placed in (own for own in inner if own.area and own.area.constant not in areas):
            raise placed.node.error(
                f"{target.name} lies behind a pointer, so it must hold its areas"
            )
