"""The instrument settings in the field headers, for each sweep and for fields that differ."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Fields
from radarcodec._volume.settings import shared_out
from radarcodec.formats._binary.gate_field import is_uniform
from radarcodec.formats.uf._program_habits import DEPTH_PER_SECOND
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.binary.tables import Table

Column = NDArray[np.float64]
_PER_UNIT = {"prt": 1e6, "n_samples": 1, "nyquist_velocity": 1}


class FieldSettings:
    """`ray` and `missing` are those of each field header; `speeds` is its Nyquist velocity."""

    def __init__(
        self, bodies: Table, speeds: Column, ray: Positions, ray_count: int, missing: Any
    ) -> None:
        self._ray, self._missing = ray, missing
        self._stored = {
            "nyquist_velocity": speeds,
            "prt": bodies["prt"],
            "n_samples": bodies["sample_count"],
            "pulse_width": bodies["sample_depth"],
        }
        self._by_ray: dict[str, Column] = {}
        self._fields_differ = False
        for key, stored in self._stored.items():
            if isinstance(missing, int) and len(stored) and is_uniform(stored):
                if 0 < stored.item(0) != missing:
                    self._by_ray[key] = np.full(ray_count, stored.item(0), np.float64)
            elif len(given := _is_given(stored, missing).nonzero()[0]):
                rays, values = ray[given], stored[given]
                self._by_ray[key] = by_ray = np.full(ray_count, np.nan)
                by_ray[rays] = values
                self._fields_differ |= bool(np.count_nonzero(by_ray[rays] != values))

    def of_sweep(
        self, rays: slice, rows: Mapping[str, Positions], fields: Fields, whole_pulse: bool
    ) -> dict[str, Any]:
        """`rows` are the headers of each field."""
        units = _PER_UNIT | {"pulse_width": DEPTH_PER_SECOND * (2 if whole_pulse else 1)}
        if not self._fields_differ:
            return _in_units({key: values[rays] for key, values in self._by_ray.items()}, units)
        each = {name: _in_units(self._of_field(rays, own), units) for name, own in rows.items()}
        # A velocity whose code the table lacks still sets the sweep's PRT before reflectivity does.
        ranked = {
            name: fields[name].quantity or ("UVRADH" if "nyquist_velocity" in own else None)
            for name, own in each.items()
        }
        return shared_out(ranked, each)

    def _of_field(self, rays: slice, rows: Positions) -> dict[str, Column]:
        found = {}
        missing = self._missing if isinstance(self._missing, int) else self._missing[rows]
        for key, column in self._stored.items():
            stored = column[rows]
            found[key] = np.full(rays.stop - rays.start, np.nan)
            given = _is_given(stored, missing)
            found[key][self._ray[rows[given]] - rays.start] = stored[given]
        return found


def _is_given(stored: NDArray[Any], missing: Any) -> NDArray[np.bool_]:
    return np.asarray((stored > 0) & (stored != missing))


def _in_units(stored: Mapping[str, Column], per_unit: Mapping[str, float]) -> dict[str, Column]:
    return {k: v / per_unit[k] for k, v in stored.items() if np.count_nonzero(v == v)}
