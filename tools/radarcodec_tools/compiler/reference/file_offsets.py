"""Where blocks and fields lie in a file, as far as that is the same in every file of its kind."""

from __future__ import annotations

from dataclasses import dataclass, field

from radarcodec_tools.compiler.reference.page import Code, Text, joined
from radarcodec_tools.compiler.spec.binary import model


@dataclass
class Starts:
    """Of one block."""

    roots: dict[int, list[str]] = field(default_factory=dict)
    """By offset: the kinds of file in which it starts there."""
    is_repeated: bool = False
    """Whether that is only the first of a list."""

    def in_words(self, spec: model.Spec) -> Text:
        texts = []
        for offset, roots in sorted(self.roots.items()):
            is_everywhere = len(roots) == len(model.blocks_of(spec.root))
            where = [] if is_everywhere else [" in ", *joined(([Code(r, r)] for r in roots), ", ")]
            texts.append([f"byte {both_ways(offset)}", *where])
        return ["the first starts at " * (self.is_repeated and bool(texts)), *joined(texts, "; ")]


def both_ways(offset: int) -> str:
    return f"{offset} (0x{offset:X})"


def offset_in_block(block: model.Block, member: model.Field) -> int | None:
    has_no_place = member.at or isinstance(member.type, model.LetType | model.PointerType)
    return None if has_no_place else block.offsets.get(member.name)


def starts_of(spec: model.Spec) -> dict[model.Block, Starts]:
    found = {block: Starts() for block in spec.blocks.values()}

    def visit(block: model.Block, start: int, root: str, is_repeated: bool) -> None:
        roots = found[block].roots.setdefault(start, [])
        if root in roots:
            return
        roots.append(root)
        found[block].is_repeated |= is_repeated
        for member in block.fields:
            offset, is_list = (
                offset_in_block(block, member),
                isinstance(member.type, model.ListType),
            )
            # Any of a list's kinds of item may come first, so none has a place of its own.
            if offset is None or member.packing or (is_list and len(member.blocks) > 1):
                continue
            for inner in (inner for inner in member.blocks if not inner.is_recursive):
                visit(inner, start + offset, root, is_repeated or is_list)

    for root in model.blocks_of(spec.root):
        visit(root, 0, root.name, False)
    return found
