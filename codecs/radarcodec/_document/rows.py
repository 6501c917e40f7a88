"""The rows of an outline and of a comparison."""

from __future__ import annotations

from dataclasses import dataclass

LONG_ARRAY = 200
"""An array that is asked for by name is shown whole, unless it has more values than this."""
SHORTENED = "--all shows every value"


@dataclass(frozen=True)
class Line:
    """One row of a readable dump. A row without a value heads those deeper than it."""

    depth: int
    name: str
    value: str = ""
    note: str = ""


@dataclass(frozen=True)
class Difference:
    """What each side has at `path`, as text. The offsets are in bytes, where they are known."""

    path: str
    left: str
    right: str
    left_offset: int | None = None
    right_offset: int | None = None


@dataclass(frozen=True)
class Rebuilt:
    """Whether a rebuild kept the format's promise, and in what words."""

    ok: bool
    message: str
    opaque_bytes: int
    """Those, zeros apart, that it copied without understanding them."""
