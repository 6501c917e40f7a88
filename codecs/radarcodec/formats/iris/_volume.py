"""An IRIS RAW product as a Volume. A sweep is unpacked when it is first used."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._document.base import Document
from radarcodec._volume import Field, Sweep, Volume
from radarcodec._volume.lazy_sweeps import lazy_sweeps
from radarcodec.formats._binary.gates import Gates, by_name
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.formats.iris import _settings, _types
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.iris import formulas, records
from radarcodec_generated.iris.enums import SCAN_MODE_MEANS

Angles = NDArray[np.float64]
_NO_NYQUIST = "its codes are shares of the Nyquist velocity, but the task lacks a usable "
_ADVICE = {
    "nyquist": _NO_NYQUIST + "wavelength, PRF or PRF scheme",
    "single_nyquist": _NO_NYQUIST + "wavelength or PRF",
    "wavelength": "its codes are scaled by the wavelength, which the task does not state",
    "range": "the task's gates are unevenly spaced or have no length, so their ranges are unknown",
}


def volume(document: Document[Any], **options: Any) -> Volume:
    for name in options:
        raise RadarCodecError(f"a volume of this format has no option {name!r}")
    tables = Tables(document)
    sweeps = tables["sweep"]
    return Volume(
        **_settings.site_of(tables.root),
        sweeps=lazy_sweeps(partial(_sweep, tables, sweeps), count=len(sweeps)),
        metadata=_settings.volume_settings(tables.root),
    )


class _Rays:
    """A sweep has a place for each angle, with a coded ray of each data type. Some stay empty."""

    def __init__(self, sweeps: Table, index: int, salvage: bool) -> None:
        packed = sweeps.inside("content", [index])
        self.headers: list[records.DataHeader] = packed.root[0].headers
        self._coded, self._width = packed["ray"], len(self.headers)
        self.tables = self._coded.inside("content")
        stated = sum(header.ray_count for header in self.headers)
        if len(self._coded) != stated and not salvage:
            raise RadarCodecError(
                "the sweep is cut off or damaged; salvage keeps the rays before the fault",
                path=f"sweeps[{index}].content.rays",
                expected=f"{stated} rays of all data types",
                found=str(len(self._coded)),
            )
        if len(self._coded) != stated:
            self.tables = self._coded.inside("content", slice(self._in_step()))
        self._pointing = self.tables["ray_header"]
        places = self._coded.rows_owning(self._pointing) // self._width
        self._places, self._firsts = np.unique(places, return_index=True)

    def _in_step(self) -> int:
        """How many coded rays are sure of their types, which one ray more or less would shift."""
        pointing = self.tables["ray_header"]
        places = self._coded.rows_owning(pointing) // self._width
        angles = np.array([pointing["first_azimuth"], pointing["first_elevation"]])
        differs = (places[1:] == places[:-1]) & (angles[:, 1:] != angles[:, :-1]).any(axis=0)
        if not differs.any():
            return len(self._coded)
        # A shift can also begin at an angle that seems to lack some of its types.
        whole = np.flatnonzero(np.bincount(places)[: places[differs.argmax()]] == self._width)
        return int(whole.max(initial=-1) + 1) * self._width

    def __len__(self) -> int:
        return len(self._places)

    def numbers_and_types(self, table: Table) -> tuple[NDArray[Any], NDArray[Any]]:
        place, column = np.divmod(self._coded.rows_owning(table), self._width)
        kinds = np.array([header.data_type for header in self.headers])
        return self._places.searchsorted(place), kinds[column]

    def own(self, name: str) -> Angles:
        return self._pointing.values(name)[self._firsts]

    def middle(self, angle: str) -> Angles:
        first, last = self.own(f"first_{angle}"), self.own(f"last_{angle}")
        return np.asarray(first + turn(last - first) / 2)

    def spread(self, table: Table, name: str) -> Angles:
        """A field of the extended headers for each ray; NaN where there is none."""
        values = np.full(len(self), np.nan)
        if len(table):
            values[self.numbers_and_types(table)[0]] = table.values(name)
        return values


def turn(degrees: Any) -> Any:
    return (degrees + 180) % 360 - 180


def _as_elevation(degrees: Any) -> Any:
    """An RHI may pass the zenith, and dip below either horizon."""
    return (degrees + 90) % 360 - 90


def _sweep(tables: Tables, sweeps: Table, index: int) -> Sweep:
    root, rays = tables.root, _Rays(sweeps, index, tables.salvage)
    header, scan = rays.headers[0], root.ingest.task.scan
    azimuth, elevation = rays.middle("azimuth") % 360, _as_elevation(rays.middle("elevation"))
    mode, fixed = (
        SCAN_MODE_MEANS.get(scan.mode),
        formulas.data_header_fixed_angle(header.fixed_angle),
    )
    if mode is None:
        mode, fixed = _steered(azimuth, elevation, fixed)
    exact = rays.spread(rays.tables["extended_header"], "milliseconds")
    elapsed = np.where(np.isnan(exact), rays.own("seconds") * 1000, exact).astype("m8[ms]")
    metadata = _settings.sweep_settings(root) | _platform(rays)
    return Sweep(
        mode=mode,
        fixed_angle=fixed % 360 if holds_azimuth(mode) else _as_elevation(fixed),
        azimuth=azimuth,
        elevation=elevation,
        time=_settings.utc(header.start, root) + elapsed,
        fields=by_name(_fields(rays, root)),
        metadata=metadata | {"sweep_number": header.sweep - 1},
    )


def holds_azimuth(mode: str) -> bool:
    return mode in ("rhi", "manual_rhi", "elevation_surveillance")


def _steered(azimuth: Angles, elevation: Angles, stated: float) -> tuple[str, float]:
    """The mode and the fixed angle of a scan that has no plan."""
    if not len(azimuth):
        return "manual_ppi", stated
    turned, tilted = (np.abs(turn(np.diff(own))).sum() for own in (azimuth, elevation))
    mode, held = ("manual_rhi", azimuth) if tilted > turned else ("manual_ppi", elevation)
    return mode, float(held[0] + np.median(turn(held - held[0])))


def _platform(rays: _Rays) -> dict[str, Any]:
    table = rays.tables["platform"]
    if not len(table) or not (table["latitude"].any() or table["longitude"].any()):
        return {}
    state = {key: rays.spread(table, name) for name, key in formulas.PLATFORM_MEANS.items()}
    return state | {"georefs_applied": np.ones(len(rays), np.int8)}


def _fields(rays: _Rays, root: records.Root) -> Iterator[Field]:
    ranges, scales = root.ingest.task.ranges, _settings.scales(root)
    is_even = ranges.gate_length > 0 and not ranges.is_uneven
    step = formulas.ranges_gate_length(ranges.gate_length) if is_even else np.nan
    found: dict[int, list[Field]] = {header.data_type: [] for header in rays.headers}
    for record in _types.GATE_RECORDS:
        if not len(table := rays.tables[record]):
            continue
        numbers, kinds = rays.numbers_and_types(table)
        given = {name: scales[name]} if (name := _types.SCALED_BY.get(record)) else {}
        gates = Gates(table, "gates", rays=numbers, given=given, advice=_ADVICE)
        for kind, own in gates.of(slice(0, len(rays))).split(kinds):
            if not own:
                continue
            field = own.field(
                _types.name_of(kind),
                first_range=formulas.ranges_first_range(ranges.first_range),
                gate_length=step,
                quantity=_types.quantity_of(kind),
                units=_types.units_of(kind),
            )
            found[kind].append(field)
    return (field for fields in found.values() for field in fields)
