"""How each field of a format is stored, looked up by its record and name."""

from __future__ import annotations

from types import ModuleType

from radarcodec.runtime.binary.bit_fields import BitField
from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.binary.steps import Block, Member, Run


class Layouts:
    def __init__(self, layout: ModuleType, rules: Rules) -> None:
        self.rules = rules
        self._sizes: dict[tuple[type, str], int] = {}
        self._kinds: dict[tuple[type, str], object] = {}
        for block in (value for value in vars(layout).values() if isinstance(value, Block)):
            for step in block.steps:
                if isinstance(step, Run):
                    self._sizes |= {(block.record, name): n for name, n in step.sizes.items()}
                elif isinstance(step, Member):
                    self._kinds[block.record, step.name] = step.kind
                    if isinstance(step.kind, Packed):
                        self._kinds[block.record, step.kind.companion] = step.kind

    def block_name(self, record: Record) -> str:
        return self.rules[type(record)].name

    def fixed_size(self, record: Record, name: str) -> int:
        return self._sizes.get((type(record), name), 0)

    def bit_field(self, record: Record, name: str) -> BitField | None:
        kind = self._kinds.get((type(record), name))
        return kind if isinstance(kind, BitField) else None

    def packed(self, record: Record, name: str) -> Packed | None:
        """For a packed field and for its companion alike."""
        kind = self._kinds.get((type(record), name))
        return kind if isinstance(kind, Packed) else None
