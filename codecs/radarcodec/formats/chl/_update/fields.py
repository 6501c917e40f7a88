"""Adding columns to the gates of rays, and taking them away."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from copy import copy
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes
from radarcodec._volume import Field
from radarcodec.formats._binary.updating import fitted_text
from radarcodec.formats.chl._stretches import Stretch, ranges_of
from radarcodec.formats.chl._volume import NAMES, column_of, named_scales, packing_of
from radarcodec_generated.chl import enums, records

_TYPES: dict[int, str] = {
    enums.GateFormat.UNSIGNED_8: "u1",
    enums.GateFormat.UNSIGNED_16: "u2",
    enums.GateFormat.UNSIGNED_32: "u4",
}
_MOST_GATES = 65535


class Columns:
    """A name keeps one bit throughout the file."""

    def __init__(self, blocks: list[Any], changes: Changes) -> None:
        scales = (own for own in blocks if isinstance(own, records.FieldScale))
        self._declared = {own.bit_position: own for own in scales if 0 <= own.bit_position < 64}
        self._changes, self._report = changes, changes.report

    def rewrite(
        self, stretches: list[Stretch], added: Mapping[str, Field], dropped: Collection[str]
    ) -> None:
        if not added and not dropped:
            return
        stored, rays = named_scales(stretches), [ray for own in stretches for ray in own.rays]
        if added and not stored.keys() - set(dropped):
            self._adopt_gates(stretches, added)
        counts = np.array([ray.gate_count for ray in rays])
        gone = {stored[name].bit_position for name in dropped if name not in added}
        taken, new = stored.keys() - set(dropped), {}
        for name, field in added.items():
            first, step = ranges_of(stretches[0].settings)
            if not np.allclose(field.range, first + step * np.arange(field.shape[1]), 0, 0.1):
                self._report.note("dropped", name, "its gates do not lie where the sweep's do")
            elif scale := self._scale_for(
                name, field, stored.get(name), taken | set(added) - {name}
            ):
                new[scale.bit_position] = self._codes(name, field, scale, counts)
                taken.add(scale.name)
                for own in stretches:
                    own.settings[scale.bit_position] = scale
        place = 0
        for own in stretches:
            kept = [bit for bit in own.bits if bit not in gone]
            for ray in own.rays:
                columns = {bit: ray.gates[column_of(ray, bit)] for bit in kept}
                _interleave(ray, columns | {bit: codes[place] for bit, codes in new.items()})
                place += 1

    def _adopt_gates(self, stretches: list[Stretch], fields: Mapping[str, Field]) -> None:
        """Where no field stays, the longest of the new ones decides the ranges."""
        centres = max((np.atleast_2d(field.range)[0] for field in fields.values()), key=len)
        for own in stretches:
            for ray in own.rays:
                ray.gate_count = min(len(centres), _MOST_GATES)
            processor = copy(own.settings.get(records.ProcessorInfo))
            if processor and processor.first_range is not None and len(centres) > 1:
                spacing = (centres[1] - centres[0]) / max(processor.gates_averaged, 1)
                processor.first_range, processor.gate_spacing = float(centres[0]), float(spacing)
                own.settings[records.ProcessorInfo] = processor

    def _scale_for(
        self, name: str, field: Field, old: records.FieldScale | None, taken: set[str]
    ) -> records.FieldScale | None:
        """A declared scale if the codes are in it, and otherwise floats, which lose nothing."""
        usual = next((key for key, own in NAMES.items() if own == field.quantity), field.quantity)
        key = name if old or not usual or usual in taken else usual
        key = fitted_text(name, key, 32, self._report)
        old = old or next((own for own in self._declared.values() if own.name == key), None)
        bit = old.bit_position if old else min(set(range(65)) - self._declared.keys())
        if bit == 64:
            self._report.note("dropped", name, "the file has 64 fields already")
            return None
        self._changes.rename(name, key)
        if (
            old
            and packing_of(old) == field.packing
            and field.raw.dtype == _TYPES.get(old.format, "V")
        ):
            return old
        scale = copy(old) or records.FieldScale(type_hint=enums.TypeHint.UNSCALED)
        scale.format, scale.bit_position, scale.name = enums.GateFormat.FLOAT_32, bit, key
        scale.field_factor = scale.data_factor = scale.data_bias = 0
        scale.units = fitted_text(name, field.units or "-", 32, self._report)
        self._declared.setdefault(bit, scale)
        return scale

    def _codes(self, name: str, field: Field, scale: records.FieldScale, counts: Any) -> Any:
        values = field.values()
        if np.isfinite(values[np.arange(field.shape[1]) >= counts[:, None]]).any():
            self._report.note("dropped", name, "its values beyond the last gates of the rays")
        if scale.format != enums.GateFormat.FLOAT_32:
            return field.raw
        for reason, mask in field.missing().items():
            if reason != "missing" and mask.any():
                self._report.note("dropped", name, f"its floats have no code for {reason}")
        return values.astype("<f4")


def _interleave(ray: records.Ray, columns: dict[int, NDArray[Any]]) -> None:
    ordered = [columns[bit][: ray.gate_count] for bit in sorted(columns)]
    dtype = [(f"c{at}", own.dtype.newbyteorder("<")) for at, own in enumerate(ordered)]
    ray.gates, ray.field_mask = np.zeros(ray.gate_count, dtype), sum(1 << bit for bit in columns)
    for (column, _), own in zip(dtype, ordered, strict=True):
        ray.gates[column][: len(own)] = own
        if own.dtype.kind == "f":
            ray.gates[column][len(own) :] = np.nan
