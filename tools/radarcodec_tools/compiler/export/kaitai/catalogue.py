"""The types of one byte order, and what has turned out to be beyond Kaitai Struct."""

from __future__ import annotations

from dataclasses import dataclass, field

from radarcodec_tools.compiler.export.kaitai.parts import Entry
from radarcodec_tools.compiler.spec.binary import model


@dataclass
class Catalogue:
    spec: model.Spec
    unknown: set[tuple[str, str]]
    """Each block and parameter that some holder cannot give a value for."""
    types: dict[str, Entry] = field(default_factory=dict)
    limits: dict[str, None] = field(default_factory=dict)
    open_ended: set[model.Block] = field(default_factory=set)
    """Blocks that could not be followed to their end."""
    usable: set[model.Field] = field(default_factory=set)
    """Fields whose value an expression can use."""
    wrapped: set[model.Field] = field(default_factory=set)
    """Lists whose items lie in the `content` of a helper type."""

    def type_name(self, block: model.Block) -> str:
        """Those of the second byte order start with its name."""
        return f"{self.spec.endian}__{block.name}" if self.spec.suffix else block.name

    def enum_name(self, enum: model.Enum) -> str:
        """Types and enums become classes side by side."""
        return enum.name + "_enum" * (enum.name in self.spec.blocks)

    def parameters(self, block: model.Block) -> list[str]:
        numbers = (parameter.name for parameter in block.parameters if not parameter.is_list)
        return [name for name in numbers if (block.name, name) not in self.unknown]
