"""Printing. All text passes through `safe`, because files and their names hold anything."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text


def safe(text: str) -> str:
    """Escape control, bidirectional and other unprintable characters."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def say(*parts: str | tuple[str, str], error: bool = False) -> None:
    """Print one line of plain or (text, style) parts. Only a terminal gets the styles."""
    stream = sys.stderr if error else sys.stdout
    if error:
        sys.stdout.flush()  # So that the lines keep their order where both go to one place.
    styled = [(part, "") if isinstance(part, str) else part for part in parts]
    if stream.isatty():
        line = Text.assemble(*((safe(text), style) for text, style in styled))
        Console(file=stream, soft_wrap=True).print(line)
    else:
        print("".join(safe(text) for text, _ in styled), file=stream, flush=error)


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    cells = [[safe(cell) for cell in row] for row in rows]
    if sys.stdout.isatty():
        grid = Table(box=None, pad_edge=False)
        for column in columns:
            grid.add_column(column, overflow="fold")
        for row in cells:
            grid.add_row(*map(Text, row))
        Console().print(grid)
        return
    lines = [list(columns), *cells]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for row in lines:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def print_json(value: object) -> None:
    """ASCII only, so that it is the same under any locale and free of control characters."""
    text = json.dumps(value, indent=1, allow_nan=False, default=str)
    print(text.replace("\x7f", "\\u007f"))
