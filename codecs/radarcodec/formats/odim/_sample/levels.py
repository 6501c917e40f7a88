"""A file in the making."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

Attributes = dict[str, Any]


@dataclass(eq=False)
class Level:
    """The file, a dataset, a layer or a quality group."""

    what: Attributes = field(default_factory=dict)
    where: Attributes = field(default_factory=dict)
    how: Attributes = field(default_factory=dict)
    """A mapping in it is a subgroup."""
    below: list[Level] = field(default_factory=list)
    """A file's datasets, or a dataset's layers."""
    qualities: list[Level] = field(default_factory=list)
    codes: NDArray[Any] | None = None
    legend: dict[str, int] = field(default_factory=dict)

    def group(self, name: str) -> Attributes:
        attributes: Attributes = getattr(self, name)
        return attributes
