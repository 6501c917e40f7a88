"""What an object holds, as text for a prompt and as HTML for a notebook."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

_MOST_ROWS, _MOST_LETTERS, _MOST_ITEMS = 40, 160, 20


@dataclass(frozen=True)
class Table:
    heading: str
    rows: Sequence[Sequence[object]]
    columns: Sequence[str] = ()

    def shown(self) -> list[list[str]]:
        """Short enough for a screen. A file's text may hold anything, so it is made printable."""
        rows = [[_printable(cell) for cell in row] for row in self.rows[:_MOST_ROWS]]
        more = len(self.rows) - len(rows)
        return [*rows, [f"... {more} more"]] if more else rows


def _printable(cell: object) -> str:
    text = str(cell)
    text = text if len(text) <= _MOST_LETTERS else f"{text[: _MOST_LETTERS - 3]}..."
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def brief(value: object) -> str:
    """One value on part of a line."""
    if isinstance(value, np.ndarray) and value.size > 4:
        return f"{value.dtype.name}{list(value.shape)}"
    plain = value.tolist() if isinstance(value, np.ndarray | np.generic) else value
    return _printable(f"{plain:.7g}" if isinstance(plain, float) else repr(plain))


def listed(items: Iterable[str]) -> str:
    every = [_printable(item) for item in items]
    more = f" and {len(every) - _MOST_ITEMS} more" if len(every) > _MOST_ITEMS else ""
    return ", ".join(every[:_MOST_ITEMS]) + more


def as_text(title: str, tables: Iterable[Table]) -> str:
    lines = [f"<{title}>"]
    for table in (table for table in tables if table.rows):
        rows = [list(table.columns), *table.shown()] if table.columns else table.shown()
        whole = [row for row in rows if len(row) == len(rows[0])]
        widths = [max(map(len, column)) for column in zip(*whole, strict=True)]
        lines += ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join(lines)


def as_html(title: str, tables: Iterable[Table]) -> str:
    import html  # Its table of entities would slow every start.

    def row(cells: Iterable[str], tag: str) -> str:
        inner = (f'<{tag} style="text-align:left">{html.escape(cell)}</{tag}>' for cell in cells)
        return f"<tr>{''.join(inner)}</tr>"

    parts = [f"<b>{html.escape(_printable(title))}</b>"]
    for place, table in enumerate(table for table in tables if table.rows):
        body = row(table.columns, "th") * bool(table.columns)
        body += "".join(row(cells, "td") for cells in table.shown())
        summary = f"<summary>{html.escape(table.heading)} ({len(table.rows)})</summary>"
        opened = ' open="open"' if place < 2 else ""
        parts.append(f"<details{opened}>{summary}<table>{body}</table></details>")
    return f"<div>{''.join(parts)}</div>"
