"""The byte-layout picture of a block: rows of 16 bytes, as boxes of text."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass, replace
from itertools import pairwise

from radarcodec_tools.compiler.reference.page import Cell, Picture

ROW = 16
_CHARACTERS_A_BYTE = 5


@dataclass(frozen=True)
class Strip:
    """One row. Each cell's size is the part of its field that lies in this row."""

    label: str
    cells: list[Cell]


def strips(picture: Picture) -> list[Strip]:
    """After a field of varying size, offsets start again and are marked with a plus."""
    rows: list[Strip] = []
    position, sign = 0, ""
    for cell in picture.cells:
        if cell.size is None:
            rows.append(Strip("...", [replace(cell, name=f"{cell.name} (varies)", size=ROW)]))
            position, sign = 0, "+"
            continue
        left = cell.size
        while left:
            if position % ROW == 0:
                rows.append(Strip(f"{sign}{position}", []))
            # The whole rows of a long field are drawn as one.
            taken = min(left, ROW - position % ROW)
            taken = left // ROW * ROW if taken == ROW else taken
            name = cell.name if taken <= ROW else f"{cell.name} ({cell.size} bytes in all)"
            rows[-1].cells.append(replace(cell, name=name, size=min(taken, ROW)))
            position, left = position + taken, left - taken
    return rows


def draw(picture: Picture) -> list[str]:
    rows = strips(picture)
    margin = max(len(row.label) for row in rows) + 1
    ruler = "".join(f" {byte:<{_CHARACTERS_A_BYTE - 1}}" for byte in range(ROW))
    lines, above = [" " * margin + ruler.rstrip()], [0]
    for row in rows:
        edges = [0]
        for cell in row.cells:
            edges.append(edges[-1] + (cell.size or 0) * _CHARACTERS_A_BYTE)
        lines.append(" " * margin + _border([*above, *edges]))
        widths = [right - left - 1 for left, right in pairwise(edges)]
        texts = [_wrapped(c.name, width) for c, width in zip(row.cells, widths, strict=True)]
        for line in range(max(map(len, texts))):
            parts = [
                "".join(t[line : line + 1]).ljust(w) for t, w in zip(texts, widths, strict=True)
            ]
            lines.append(f"{'' if line else row.label:>{margin - 1}} |{'|'.join(parts)}|")
        above = edges
    return [*lines, " " * margin + _border(above)]


def _border(edges: list[int]) -> str:
    return "".join("+" if column in edges else "-" for column in range(max(edges) + 1))


def _wrapped(name: str, width: int) -> list[str]:
    if len(name) <= width:
        return [name]
    return [line.replace("_ ", "_") for line in textwrap.wrap(name.replace("_", "_ "), width)]
