"""Sorting a file's rays into sweeps, and finding the settings that hold for each."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from radarcodec_generated.chl import records

Settings = dict[Any, Any]
"""The latest block of each kind: by its class, or for a field scale by its bit."""

_KINDS: dict[type, type] = {
    records.RadarInfo: records.RadarInfo,
    records.ScanSegment: records.ScanSegment,
    records.ProcessorInfo: records.ProcessorInfo,
    records.Calibration: records.Calibration,
    records.PowerUpdate: records.PowerUpdate,
    records.TransmitterSample: records.PowerUpdate,
}


@dataclass(eq=False)
class Stretch:
    """Rays between which no setting changes, and which all have the same fields."""

    settings: Settings
    rays: list[records.Ray] = field(default_factory=list)

    @property
    def bits(self) -> list[int]:
        return bits_of(self.rays[0].field_mask)


def bits_of(mask: int) -> list[int]:
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]


def kind_of(block: object) -> Any:
    """Its key among the settings, if it has one."""
    if isinstance(block, records.FieldScale):
        return block.bit_position if 0 <= block.bit_position < 64 else None
    return _KINDS.get(type(block))


def ranges_of(settings: Settings) -> tuple[float, float]:
    """The range of the first gate and the gate length, in metres."""
    if (processor := settings.get(records.ProcessorInfo)) is None:
        return math.nan, math.nan
    first = processor.first_range or 0.0
    step = processor.gate_spacing * max(processor.gates_averaged, 1)
    return first if math.isfinite(first) else 0.0, step if step > 0 else math.nan


def meaning_of(scale: records.FieldScale) -> tuple[object, ...]:
    return scale.name, scale.format, scale.field_factor, scale.data_factor, scale.data_bias


def sweeps_in(blocks: Iterable[object]) -> list[list[Stretch]]:
    """A sweep ends at a scan segment, and where its gates or a field's codes change meaning."""
    sweeps: list[list[Stretch]] = []
    settings: Settings = {}
    used: dict[int, records.FieldScale] = {}
    rays, mask = [], None
    for block in blocks:
        if type(block) is not records.Ray:
            if (kind := kind_of(block)) is not None:
                settings[kind], mask = block, None
            continue
        if block.field_mask != mask:
            stretch, mask = Stretch(dict(settings)), block.field_mask
            scales = {bit: settings[bit] for bit in bits_of(mask)}
            if not sweeps or not _continues(sweeps[-1][-1].settings, used, settings, scales):
                sweeps.append([])
                used = {}
            sweeps[-1].append(stretch)
            rays, used = stretch.rays, used | scales
        rays.append(block)
    return sweeps


def _continues(old: Settings, used: Settings, new: Settings, scales: Settings) -> bool:
    return (
        old.get(records.ScanSegment) is new.get(records.ScanSegment)
        and ranges_of(old) == ranges_of(new)
        and all(
            used.get(bit, own) is own or meaning_of(used[bit]) == meaning_of(own)
            for bit, own in scales.items()
        )
    )
