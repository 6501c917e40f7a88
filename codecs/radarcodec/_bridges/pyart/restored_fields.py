"""The fields of a Radar's sweep, with the keys, gates, codes and reasons that they once had."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._bridges.pyart import names
from radarcodec._bridges.pyart.memory import Lent, Memory, Placed
from radarcodec._bridges.pyart.reading import field_of, values_of
from radarcodec._volume import Field, Fields
from radarcodec._volume.encoding import DoesNotFitError, Masks
from radarcodec._volume.field import MemoryField
from radarcodec._volume.quantities import unit_factor
from radarcodec._volume.settings import same
from radarcodec.runtime.errors import RadarCodecError


@dataclass(frozen=True)
class Gates:
    """Where the gates of a sweep were when the Radar was made, and where they lie now."""

    rows: NDArray[np.intp]
    columns: NDArray[np.intp] | None
    """None if they cannot be told, as after averaging along the rays."""
    width: int
    centres: NDArray[np.float64]
    are_unmoved: bool

    @classmethod
    def of(
        cls, centres: NDArray[np.float64], memory: Memory, lent: Lent, rows: NDArray[np.intp]
    ) -> Gates:
        width = len(memory.range)
        columns = np.searchsorted(memory.range, centres).clip(max=width - 1)
        if len(centres) == width:
            is_same = np.allclose(centres, memory.range, rtol=3e-7, atol=0, equal_nan=True)
            moved = lent.centres + (0 if is_same else centres - memory.range)
            return cls(rows, np.arange(width), width, moved, is_same)
        if same(memory.range[columns], centres):
            return cls(rows, columns, width, lent.centres[columns], False)
        return cls(rows, None, width, centres, False)

    def of_field(self, placed: Placed, own: NDArray[Any], padding: Any) -> NDArray[Any]:
        return placed.spread(own, self.width, padding)[self.rows][:, self.columns]

    def reasons(self, placed: Placed | None) -> Masks:
        if placed is None or self.columns is None:
            return {}
        masks = {"not_scanned": np.zeros(placed.field.shape, bool)} | placed.field.missing()
        return {why: self.of_field(placed, own, why == "not_scanned") for why, own in masks.items()}


def restored_fields(radar: Any, rays: slice, lent: Lent, gates: Gates) -> Fields:
    found = Fields()
    for name, stated in radar.fields.items():
        values, placed = values_of(stated, rays), lent.placed.get(name)
        if placed is None and (np.isnan(values).all() or _is_as_shown(name, values, lent, gates)):
            continue
        key = placed.key if placed else name
        if key in found:
            problem = "two fields of the Radar would both get this key; rename the one you added"
            raise RadarCodecError(problem, path=key)
        field = field_of(name, stated, values, gates.centres, {})
        parent = placed or _parent(field, lent.placed.values(), gates)
        reasons, own = gates.reasons(parent), slice(None)
        if parent and gates.are_unmoved and np.isnan(np.delete(values, parent.gates, 1)).all():
            own = parent.gates
            if placed and _means_the_same(field, placed):
                found[key] = _with_values(placed, gates.rows, values[:, own])
                continue
        reasons = {why: mask[:, own] for why, mask in reasons.items()}
        found[key] = field = field_of(name, stated, values[:, own], gates.centres[own], reasons)
        field.name = key
    return found


def _is_as_shown(name: str, values: NDArray[Any], lent: Lent, gates: Gates) -> bool:
    """One that Py-ART's reader made up or misread, and that the user has left alone."""
    shown = lent.shown.fields.get(name)
    return shown is not None and same(shown.values()[gates.rows], values)


def _means_the_same(field: Field, placed: Placed) -> bool:
    """Py-ART's users put dealiased velocities in the place of the measured ones."""
    old = placed.field
    if not field.units or not old.units or field.units == old.units:
        return True
    row = names.identity_of(placed.key, old).row
    return row.units is not None and unit_factor(field.units, row) == unit_factor(old.units, row)


def _parent(field: Field, choices: Iterable[Placed], gates: Gates) -> Placed | None:
    """The field that this was likely made from: it has a value wherever this one has."""
    if gates.columns is None:
        return None
    blank, kind = np.isnan(field.values()), names.identity_of(field.name, field).row.kind
    ranks = {}
    for placed in choices:
        was_blank = gates.of_field(placed, np.isnan(placed.field.values()), True)
        if not (was_blank & ~blank).any():
            is_kin = bool(kind) and names.identity_of(placed.key, placed.field).row.kind == kind
            ranks[placed] = is_kin, np.count_nonzero(was_blank)
    return max(ranks, key=ranks.__getitem__, default=None)


def _with_values(placed: Placed, rows: NDArray[np.intp], given: NDArray[Any]) -> Field:
    """In its own packing, if that holds every value exactly."""
    old = MemoryField.copy_of(placed.field, rows)
    before, held = old.values(), placed.rays[rows]
    values = before.astype(np.result_type(before, given))
    values[held, : given.shape[1]] = given[held]
    with np.errstate(invalid="ignore"):
        values = np.where(np.abs(values - before) <= placed.blur, before, values)
    if same(values, before):
        return old
    reasons: Mapping[str, Any] = old.missing()
    if old.packing is not None:
        try:
            old._codes = old._codes_for(values, {})
        except DoesNotFitError:
            pass
        else:
            if same(old.values(), values):
                return old
    old._codes, old._rule, old._reasons = values, None, dict(reasons)
    old._described = {key: own for key, own in old._described.items() if "valid_" not in key}
    return old
