"""The fields of a file as a tree, each with its bytes. It is what `dump --html` shows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

_LAST_STEP = re.compile(r"(\[[^\]]*\]|[./:]?[^./:\[]*)$")


@dataclass(frozen=True, eq=False)
class Buffer:
    """The file, or the unpacked content of one stream."""

    data: memoryview
    path: str = ""
    """Of the packed field."""


@dataclass(eq=False)
class Node:
    name: str
    path: str
    buffer: Buffer
    extents: list[range] = field(default_factory=list)
    """Its own bytes, apart from those of its children."""
    value: str = ""
    note: str = ""
    meaning: str = ""
    declared_as: tuple[str, str] = ("", "")
    """The block and field of a binary spec, which has its meaning."""
    role: Literal["", "gap", "fault"] = ""
    """A gap stands for items that are left out."""
    children: list[Node] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def walk(self) -> Iterator[Node]:
        """Parents first. Not recursive, because generators that nest are slow."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.children)


def gap(count: int, path: str, buffer: Buffer, extents: list[range]) -> Node:
    meaning = f"Left out to keep the page small. To see one, give a path such as {path}, or --all."
    return Node(f"{count} more", "", buffer, extents, meaning=meaning, role="gap")


def fault_node(error: RadarCodecError, buffer: Buffer, offset: int | None) -> Node:
    extents = [] if offset is None else [range(offset, min(offset + 1, len(buffer.data)))]
    return Node("cannot be read", error.path, buffer, extents, meaning=str(error), role="fault")


def enclosing_paths(path: str) -> Iterator[str]:
    """The path, and then that of each thing around it, of records and of trees alike."""
    while path:
        yield path
        outer = _LAST_STEP.sub("", path, count=1)
        path = "/" if not outer and path.startswith("/") and path != "/" else outer


class Index:
    """Finds the node of a path."""

    def __init__(self, roots: Iterable[Node]) -> None:
        nodes = [node for root in roots for node in root.walk() if not node.role]
        self.nodes = {node.path: node for node in reversed(nodes)}
        self._top = nodes[0]

    def nearest(self, path: str) -> Node:
        return next(
            (self.nodes[own] for own in enclosing_paths(path) if own in self.nodes), self._top
        )
