"""How to read a binary spec's page. It explains only what that page has."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import fields, is_dataclass

from radarcodec_tools.compiler.reference.page import Section, legend
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression

_ALWAYS = (
    "Offsets and sizes are decimal bytes from the start of the block. Where a field always lies at "
    "the same byte of the file, that is given too. Nothing is padded unless a field says so.",
    "`u`, `i` and `f` are unsigned, two's complement and IEEE 754 numbers of that many bits. `le` "
    "or `be` marks another byte order than the format's.",
    "Text ends at its first NUL or at the end of the field. Any bytes may follow the NUL.",
    "A range applies to the stored number, `raw`, and a unit to the decoded one. A number outside "
    "its range can still be read; an advisory range is one that real files may leave. An unset "
    "value means that the writer gave none.",
    "The bytes left, or the rest, are those to the end of the innermost sized block or field, or "
    "else of the file. A condition may look ahead: the u16 at +4 is the one that starts 4 bytes "
    "further on, or zero past that end. Places in a list count from 0.",
    "Formulas are written as in Python, but `//` or `%` by zero gives zero. In them `here` is the "
    "offset of the field, `remaining` the bytes left, and `peek(u16, 4)` the u16 at +4.",
    "The examples hold made-up values. Their columns are the offset, the first bytes in hex, how "
    "many more there are, and the field.",
)
_BIT_FIELDS = (
    "Bit fields at one offset share one word, whose bit 0 is the least significant. A signed one "
    "is two's complement in its own bits."
)
_PACKED = (
    "The offset and size of a packed field (compressed, run-length coded or across records) are "
    "those of its stored bytes. The block or array in it is described as it is once unpacked. In "
    "the examples, an offset after `:` counts in the unpacked bytes, and a zlib stream is left "
    "uncompressed."
)
_STEPWISE = (
    "In the expressions of a list, `index` is an item's number from 0 and `item` the one just "
    "read. `earlier(BLOCK)` is the earlier items of that block. `previous(BLOCK.FIELD, DEFAULT)` "
    "is that field of the latest one, or the default if there is none."
)
_OPERATORS = (
    "`^` is exclusive or, and `**` a power. In a layout, a power of whole numbers is zero if the "
    "exponent is negative. A shift by a negative count shifts by nothing."
)


def legend_of(spec: model.Spec) -> Section:
    members = [member for block in spec.blocks.values() for member in block.fields]
    parts = [*members, *spec.functions.values(), *(block.size for block in spec.blocks.values())]
    nodes = (node for given in _expressions(parts) for node in ast.walk(given.tree))
    applies = {
        _BIT_FIELDS: any(member.bit_range for member in members),
        _PACKED: any(member.packing for member in members),
        _STEPWISE: any(member.is_stepwise or member.until for member in members),
        _OPERATORS: any(
            isinstance(n, ast.BitXor | ast.Pow | ast.LShift | ast.RShift) for n in nodes
        ),
    }
    return legend(*_ALWAYS, *(sentence for sentence, needed in applies.items() if needed))


def _expressions(part: object) -> Iterator[Expression]:
    """Those in a part of the model, without entering the blocks that it holds."""
    if isinstance(part, Expression):
        yield part
    elif isinstance(part, dict | list | tuple):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _expressions(inner)
    elif is_dataclass(part) and not isinstance(part, model.Block):
        yield from _expressions([getattr(part, f.name) for f in fields(part) if f.name != "node"])
