"""The layers and quality groups of a sweep as its fields."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.settings import FIELD_SETTINGS, same
from radarcodec.formats._tree_volumes import PackedField
from radarcodec.formats.odim._arrays import array_of, legend_of, lenient, needed, quantity_of
from radarcodec.formats.odim._prfs import RATE_KEYS
from radarcodec.formats.odim._volume.data_groups import has_array, qualities_of
from radarcodec.formats.odim._volume.how_metadata import FOREIGN, NATIVE, Stated, stated_in
from radarcodec.formats.odim._volume.sweep_splitting import Part
from radarcodec.formats.odim._volume.times import EPOCHS
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.odim.views import Layer, Quality

SweepMetadata = Callable[[], Mapping[str, Any]]


class OdimField(PackedField):
    def __init__(self, group: Layer | Quality, part: Part, of_sweep: SweepMetadata) -> None:
        self._group, self._part, self._of_sweep = group, part, of_sweep
        name, quantity, units = quantity_of(group, group.spec_version)
        self.name = name or group._name
        self._has_unit = units not in (None, "1")
        if quantity is not None:
            self.quantity, self.units = quantity, units

    # What ODIM has no name for is stated in `how`, which is opened only when asked.

    @cached_property
    def quantity(self) -> str | None:  # type: ignore[override]
        return self._foreign("quantity")

    @cached_property
    def units(self) -> str | None:  # type: ignore[override]
        # No version has what/units, but it is where other writers put them.
        own = self._group.what.attributes.get("units")
        return self._foreign("units") or (own if isinstance(own, str) else None)

    def _foreign(self, key: str) -> str | None:
        stated = self._group.how.attributes.get(FOREIGN + key)
        return None if stated is None else str(stated)

    @cached_property
    def _stated(self) -> Stated:
        return stated_in(self._group.how)

    @cached_property
    def _variable(self) -> Any:  # type: ignore[override]
        array = array_of(self._group)
        if len(array.shape) not in (1, 2) or array.shape == (0,):
            found = f"the shape {array.shape}"
            raise RadarCodecError(path=array._path, expected="(rays, bins)", found=found)
        return array

    @property
    def _lacks_gain(self) -> bool:
        """Its values are then its codes, which for a physical quantity is seldom meant."""
        array = self._group.data
        are_codes = array is not None and array._node.type.dtype.kind in "iu"
        return are_codes and self._has_unit and lenient(self._group.what, "gain") is None

    @property
    def shape(self) -> tuple[int, ...]:
        return (1, *self._variable.shape)[-2:]

    @property
    def raw(self) -> NDArray[Any]:
        return np.atleast_2d(self._variable.raw)

    def _codes(self) -> NDArray[Any]:
        if self.shape[0] != self._part.count:
            expected = f"a row for each of the sweep's {self._part.count} rays"
            found = f"the shape {self._variable.shape}"
            raise RadarCodecError(path=self._variable._path, expected=expected, found=found)
        return np.atleast_2d(self._variable._node.read())

    @cached_property
    def range(self) -> NDArray[np.float64]:
        where = self._group.where
        start, step = where.get("rstart", "m") or 0.0, needed(where, "rscale", "m")
        check_limit("array_bytes", 8 * self.shape[1], self._variable._path)
        with np.errstate(over="ignore", invalid="ignore"):
            return np.asarray(start + (np.arange(self.shape[1]) + 0.5) * step)

    @property
    def legend(self) -> list[tuple[Any, ...]] | None:
        return legend_of(self._group)

    @property
    def _merges_reasons(self) -> bool:
        nodata, undetect = (lenient(self._group.what, name) for name in ("nodata", "undetect"))
        return nodata is not None and nodata == undetect and isinstance(self._group, Layer)

    def _details(self) -> dict[str, Any]:
        stated, of_sweep = self._stated, self._of_sweep()
        found = {k: v for k, v in stated.others.items() if k not in ("quantity", "units")}
        for spot in self._part.rays.clock.placeholders():
            if spot.name in EPOCHS and spot.group._node is self._group.how._node:
                found.pop(NATIVE + spot.name, None)
        for key, value in stated.settings.items():
            is_sweeps = key in FIELD_SETTINGS or same(value, of_sweep.get(key, ()))
            if is_sweeps and isinstance(self._group, Layer):
                continue
            if name := stated.names.get(key):
                item = self._group.how._layout.attributes[name]
                found[NATIVE + name] = self._group.how.get(item.accessor, item.unit)
            elif key in RATE_KEYS:
                found[key] = value
        if isinstance(self._group, Quality):
            found["is_quality_field"] = "true"
        if self.quality:
            found["ancillary_variables"] = " ".join(self.quality)
        # Writers differ in which of a legend's two columns has the codes.
        rows = [sorted(map(str, row), key=_is_code) for row in self.legend or ()]
        if rows and all(len(row) == 2 and _is_code(row[1]) for row in rows):
            found["flag_meanings"] = " ".join("_".join(row[0].split()) or "_" for row in rows)
            found["flag_values"] = np.array([int(row[1]) for row in rows])
        return found


def _is_code(text: str) -> bool:
    return text.strip().removeprefix("-").isdecimal()


def fields_of(part: Part, of_sweep: SweepMetadata) -> dict[str, OdimField]:
    fields: dict[str, OdimField] = {}

    def add(group: Layer | Quality, prefix: str = "") -> OdimField:
        field = OdimField(group, part, of_sweep)
        wanted = field.name = prefix + field.name
        number = 1
        while field.name in fields:
            number += 1
            field.name = f"{wanted}_{number}"
        fields[field.name] = field
        return field

    # A sweep must not pass for empty: if no layer has an array, each says so when it is used.
    layers = [layer for layer in part.layers if has_array(layer)] or part.layers
    moments = [(layer, add(layer)) for layer in layers]
    shared = [add(quality).name for quality in filter(has_array, part.qualities)]
    for layer, field in moments:
        qualities = filter(has_array, qualities_of(layer))
        field.quality = (*(add(quality, f"{field.name}_").name for quality in qualities), *shared)
    return fields
