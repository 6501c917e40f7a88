"""A sample under way."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from radarcodec._scenes.expected import Expected
from radarcodec._scenes.scene import Scene
from radarcodec.runtime.tree.schema import Item

Items = dict[str, Any]
"""Keywords for the class of a group or variable."""


@dataclass
class Making:
    """`classes` are the generated views of one spec, and `version` is one of that spec's."""

    scene: Scene
    classes: Any
    version: str
    expected: Expected = field(default_factory=Expected)

    @property
    def spec(self) -> str:
        return str(self.classes.File._schema.name)

    def items_of(self, layout: str) -> dict[str, Item]:
        """Those that this version has, by accessor."""
        declared = self.classes.File._schema.layouts[layout].by_accessor
        version = self.version
        return {key: item.at(version) for key, item in declared.items() if item.exists_in(version)}

    def ray_groups(self, root: Any) -> list[Any]:
        return list(root.sweeps.values()) if self.spec == "cfradial2" else [root]

    def allows(self, layout: str, accessor: str) -> bool:
        item = self.classes.File._schema.layouts[layout].by_accessor.get(accessor)
        return item is not None and item.exists_in(self.version)
