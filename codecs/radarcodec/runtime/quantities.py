"""A row of the generated table of quantities."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple


class Quantity(NamedTuple):
    odim: str | None
    units: str | None
    long_name: str
    names: Mapping[str, tuple[str, ...]]
    """By format, the usual one first."""
    standard_name: str | None = None
    kind: str = ""
    """What it has in common with the rows that differ from it in channel or correction."""
    qualifiers: frozenset[str] = frozenset()


UNKNOWN = Quantity(None, None, "", {})


def by_name(table: Mapping[str, Quantity], format: str) -> dict[str, Quantity]:
    return {name: row for row in table.values() for name in row.names.get(format, ())}


def spelling(unit: str) -> str:
    """A unit without what writers vary at will: case, blanks and underscores."""
    return "".join(unit.lower().replace("_", " ").split())
