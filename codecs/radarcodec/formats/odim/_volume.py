"""A polar ODIM object as a Volume."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec.formats._packed import LazySweep, LazyVolume, PackedField
from radarcodec.formats.odim._arrays import array_of, legend_of, lenient, needed, quantity_of
from radarcodec.formats.odim._how import FOREIGN, identifiers_of, other_metadata
from radarcodec.formats.odim._rays import Rays, clock_time
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.tree.metadata import declared_metadata
from radarcodec.runtime.tree.views import root_view
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import Dataset, File, Layer, Quality

_POLAR = ("PVOL", "SCAN", "RAY", "AZIM", "ELEV")


def is_polar(root: File) -> bool:
    kind = lenient(root.what, "object")
    if kind in SCHEMA.enums["object"].terms:
        return kind in _POLAR
    return any(lenient(dataset.where, "nbins") for dataset in root.datasets)


class OdimField(PackedField):
    def __init__(self, group: Layer | Quality, version: str, rays: int) -> None:
        self._group, self._rays = group, rays
        name, quantity, units = quantity_of(group, version)
        self.name = name or group._name
        if quantity is not None:
            self.quantity, self.units = quantity, units

    # What ODIM has no name for is stated in `how`, which is opened only when asked.

    @cached_property
    def quantity(self) -> str | None:  # type: ignore[override]
        return self._foreign("quantity")

    @cached_property
    def units(self) -> str | None:  # type: ignore[override]
        return self._foreign("units")

    def _foreign(self, key: str) -> str | None:
        stated = self._group.how.attributes.get(FOREIGN + key)
        return None if stated is None else str(stated)

    @cached_property
    def _variable(self) -> Any:  # type: ignore[override]
        array = array_of(self._group)
        if len(array.shape) not in (1, 2):
            found = f"the shape {array.shape}"
            raise RadarCodecError(path=array._path, expected="(rays, bins)", found=found)
        return array

    @property
    def shape(self) -> tuple[int, ...]:
        return (1, *self._variable.shape)[-2:]

    @property
    def raw(self) -> NDArray[Any]:
        return np.atleast_2d(self._variable.raw)

    def _codes(self) -> NDArray[Any]:
        if self.shape[0] != self._rays:
            expected = f"a row for each of the sweep's {self._rays} rays"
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

    def _details(self) -> dict[str, Any]:
        found = other_metadata(self._group.how)
        found = {key: value for key, value in found.items() if key not in ("quantity", "units")}
        if isinstance(self._group, Quality):
            found["is_quality_field"] = "true"
            if "task" in self._group.how.attributes:
                found["odim_task"] = self._group.how.attributes["task"]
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


def volume_of(root: File) -> Volume:
    if not is_polar(root):
        kind = lenient(root.what, "object")
        term = SCHEMA.enums["object"].terms.get(kind)
        what = f"{kind} ({term.doc.rstrip('.').lower()})" if term else repr(kind)
        raise RadarCodecError(
            f"the object is {what}, which has no sweeps; "
            "radarcodec.formats.odim.products(document.root) gives its arrays"
        )
    version = root.spec_version
    root = root_view(SCHEMA, root._node, version)
    datasets = list(root.datasets)
    sweeps = [_sweep(dataset, version) for dataset in datasets]

    def position(name: str) -> Any:
        found = (getattr(group.where, name) for group in (root, *datasets[:1]))
        return lambda: next((value for value in found if value is not None), None)

    return LazyVolume._of(
        latitude=position("lat"),
        longitude=position("lon"),
        altitude=position("height"),
        sweeps=lambda: sweeps,
        metadata=lambda: _volume_metadata(root, sweeps),
    )


def _sweep(dataset: Dataset, version: str) -> Sweep:
    @cache
    def count() -> int:
        # The arrays are the truth; nrays only says what they should be.
        shapes = (array.shape for layer in dataset.layers if (array := layer.data) is not None)
        shape = next(shapes, None)
        return int((1, *shape)[-2] if shape else max(lenient(dataset.where, "nrays") or 0, 0))

    @cache
    def rays() -> Rays:
        check_limit("array_bytes", 64 * count(), dataset._path)
        return Rays(dataset, count())

    return LazySweep._of(
        mode=lambda: rays().mode(),
        fixed_angle=lambda: rays().fixed_angle(),
        azimuth=lambda: rays().azimuth(),
        elevation=lambda: rays().elevation(),
        time=lambda: rays().time(),
        fields=lambda: _fields(dataset, version, count()),
        metadata=lambda: _sweep_metadata(dataset) | rays().metadata(),
    )


def _fields(dataset: Dataset, version: str, rays: int) -> Fields:
    fields = Fields()

    def add(group: Layer | Quality, prefix: str = "") -> OdimField:
        field = OdimField(group, version, rays)
        wanted = field.name = prefix + field.name
        number = 1
        while field.name in fields:
            number += 1
            field.name = f"{wanted}_{number}"
        fields[field.name] = field
        return field

    def arrays(groups: Any) -> Iterator[Any]:
        return (group for group in groups if "data" in group._node.members)

    moments = [(layer, add(layer)) for layer in arrays(dataset.layers)]
    shared = [add(quality).name for quality in arrays(dataset.qualities)]
    for layer, field in moments:
        own = [add(quality, f"{field.name}_").name for quality in arrays(layer.qualities)]
        field.quality = (*own, *shared)
    return fields


def _sweep_metadata(dataset: Dataset) -> dict[str, Any]:
    """Some writers put what holds for the whole scan, such as NI, beside one of its quantities."""
    found = declared_metadata(dataset.how)
    for layer in dataset.layers:
        if layer.how._node is not None:
            found = declared_metadata(layer.how) | found
    return found | other_metadata(dataset.how)


def _volume_metadata(root: File, sweeps: list[Sweep]) -> dict[str, Any]:
    found = declared_metadata(root.how)
    for name, value in declared_metadata(root.datasets[0].how).items() if sweeps else ():
        if np.ndim(value) == 0 and all(
            np.array_equal(s.metadata.get(name, ()), value) for s in sweeps
        ):
            found[name] = value
    source = lenient(root.what, "source") or ""
    identifiers = identifiers_of(source)
    names = (identifiers.get(key) for key in ("NOD", "RAD", "WIGOS", "WMO"))
    nominal = clock_time(lenient(root.what, "date"), lenient(root.what, "time"))
    described = {
        "instrument_name": next(filter(None, names), None),
        "site_name": identifiers.get("PLC"),
        "odim_source": source,
        "nominal_time": nominal and f"{np.datetime_as_string(nominal, 's')}Z",
    }
    known = {name: value for name, value in described.items() if value}
    return known | found | other_metadata(root.how)
