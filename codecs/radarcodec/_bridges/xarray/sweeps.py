"""One sweep as a Dataset whose fields are read when they are used."""

from __future__ import annotations

from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray
from xarray.core import indexing

from radarcodec._bridges.xarray import names
from radarcodec._bridges.xarray.arrays import FieldArray
from radarcodec._bridges.xarray.files import HeldVolume, VolumeFile
from radarcodec._bridges.xarray.grids import Grid, grids_of
from radarcodec._bridges.xarray.memory import FileMemory, Rays, SweepMemory, encoding_for
from radarcodec._bridges.xarray.options import Options
from radarcodec._bridges.xarray.reasons import marked_nan
from radarcodec._bridges.xarray.reindexing import NO_RAY, picked, reindexed
from radarcodec._volume import Field, Packing, Volume
from radarcodec._volume.quantities import label_for
from radarcodec._volume.returned import Outline
from radarcodec._volume.settings import settings_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN
from radarcodec.runtime.times import instant_of
from radarcodec_generated.quantities import QUANTITIES

# A DataTree numbers its own sweeps, and a row number means nothing once rays are sorted or picked.
_LEFT_OUT = ("sweep_number", "first_ray")
_SAME_IN_A_SERIES = ("sweep_mode", "sweep_number")


class SweepLayout:
    def __init__(
        self,
        file: VolumeFile | HeldVolume,
        memory: FileMemory,
        volume: Volume,
        index: int,
        options: Options,
        start: np.datetime64 | None,
    ) -> None:
        """With a `start`, everything but the axes lies along the volume time as well."""
        self._start = start
        self._volume, sweep = volume, volume.sweeps[index]
        self._file, self._index, self._sweep, self._options = file, index, sweep, options
        turning = "elevation" if sweep.mode.endswith("rhi") else "azimuth"
        self._rays = turning if options.first_dim == "auto" else options.first_dim
        self._settings, rays = settings_of(sweep), Rays(sweep.azimuth, sweep.elevation, sweep.time)
        self._memory = SweepMemory(memory, rays, self._settings.findings)
        rows = np.arange(len(sweep.azimuth))
        if options.reindex_angle is not False:
            rows, rays = reindexed(rays, turning, options.reindex_angle)
        rising = np.argsort(getattr(rays, self._rays), kind="stable")
        self._order, self._coordinates = rows[rising], Rays._make(own[rising] for own in rays)

    def dataset(self, number: int) -> xr.Dataset:
        sweep, options = self._sweep, self._options
        coords = {
            name: xr.Variable(
                self._rays,
                getattr(self._coordinates, name),
                names.COORDINATES[name],
                encoding_for(self._file.name, self._memory),
            )
            for name in ("azimuth", "elevation")
        }
        coords["time"] = self._time(number)
        described = {
            "sweep_mode": xr.Variable((), sweep.mode),
            "sweep_number": xr.Variable((), number),
            "sweep_fixed_angle": xr.Variable((), float(sweep.fixed_angle), {"units": "degrees"}),
            **self._metadata(),
        }
        unsorted, has_ray = np.zeros(len(sweep.azimuth), np.intp), self._order != NO_RAY
        unsorted[self._order[has_ray]] = np.flatnonzero(has_ray)
        self._memory.described = {
            name: own.values[unsorted] if self._rays in own.dims else own.values
            for name, own in described.items()
        }
        chosen = {name: field for name, field in sweep.fields.items() if options.wants(name)}
        fields: dict[str, tuple[str, xr.Variable]] = {}
        for count, grid in enumerate(grids_of({name: f.range for name, f in chosen.items()}), 1):
            suffix = f"_{count}" if count > 1 else ""
            gates = f"{'range' if grid.range.ndim == 1 else 'gate'}{suffix}"
            coords[f"range{suffix}"] = self._range(grid.range, gates)
            for name in grid.first:
                taken = {*coords, *described, *names.POSITION, *(key for key, _ in fields.values())}
                key = names.free_name(name, taken | (chosen.keys() - {name}))
                fields[name] = (key, self._field(name, key, gates, grid))
                self._memory.fields.add(key)
        handed = {key: name for name, (key, _) in fields.items()}
        self._memory.outline = Outline.of(sweep, handed, options.reindex_angle is not False)
        if self._start is not None:
            coords, described = _along_volume_time(coords), _along_volume_time(described)
            attrs = {"long_name": "start of the volume"}
            coords[names.VOLUME_TIME] = xr.Variable(names.VOLUME_TIME, [self._start], attrs)
        return xr.Dataset(described | dict(fields[name] for name in chosen), coords)

    @property
    def outline(self) -> Outline | None:
        return self._memory.outline

    def _time(self, number: int) -> xr.Variable:
        time, attrs = self._coordinates.time, names.COORDINATES["time"]
        # Py-ART drops each ray that has no time, which for some phased arrays is all of them.
        start = instant_of(str(self._volume.metadata.get("time_coverage_start", "")))
        if np.isnat(time).all() and start is not None:
            # xradar joins sweeps by their times, so no two may have the same.
            time = np.full(time.shape, start + np.timedelta64(number, "us"))
            attrs = attrs | {"comment": names.STAND_IN_TIME}
        return xr.Variable(self._rays, time, attrs)

    def _range(self, centres: NDArray[np.float64], gates: str) -> xr.Variable:
        attrs: dict[str, Any] = dict(names.COORDINATES["range"])
        if centres.ndim == 2:
            return xr.Variable((self._rays, gates), picked(centres, self._order), attrs)
        if centres.size:
            attrs["meters_to_center_of_first_gate"] = centres[0]
        if centres.size > 1:
            # Ranges stored as float32 are a few centimetres uneven.
            is_even = bool(np.ptp(np.diff(centres)) <= 4 * np.spacing(np.float32(centres.max())))
            attrs["spacing_is_constant"] = names.storable(is_even)
            if is_even:
                attrs["meters_between_gates"] = (centres[-1] - centres[0]) / (centres.size - 1)
        return xr.Variable(gates, centres, attrs)

    def _metadata(self) -> dict[str, xr.Variable]:
        found: dict[str, xr.Variable] = {}
        stated = {"prt_mode": names.NOT_SET, "follow_mode": names.NOT_SET, **self._sweep.metadata}
        for name, value in stated.items():
            if name in _LEFT_OUT:
                continue
            key = (
                names.PER_RAY + name
                if name in names.POSITION
                else names.SWEEP_NAMES.get(name, name)
            )
            key = names.free_name(key, (*names.COORDINATES, *self._sweep.fields, *found))
            is_per_ray = np.shape(value)[:1] == self._sweep.azimuth.shape
            found[key] = names.described(
                name,
                picked(np.asarray(value), self._order) if is_per_ray else value,
                self._rays if is_per_ray else f"{key}_dim_0",
                self._settings,
                self._sweep.fields,
            )
        return found

    def _field(self, name: str, key: str, gates: str, grid: Grid) -> xr.Variable:
        field, width = self._sweep.fields[name], grid.range.shape[-1]
        if field.shape[0] != len(self._sweep.azimuth):
            expected, found = f"{len(self._sweep.azimuth)} rays", str(field.shape[0])
            raise RadarCodecError(
                path=f"sweep_{self._index}/{name}", expected=expected, found=found
            )
        stored, decoded = field._dtypes
        attrs, encoding = _meaning(key, field), {}
        packing, padding, as_codes = field.packing, marked_nan("not_scanned", decoded), False
        blanks: list[tuple[str, Any]] = []
        if packing is not None:
            stored = np.dtype(f"u{stored.itemsize}") if packing.unsigned else stored
            blanks = _blank_codes(packing, stored)
            has_padding = bool(blanks) or stored.kind == "f"
            is_whole = width == field.shape[1] and NO_RAY not in self._order
            as_codes = not self._options.decodes(name) and (has_padding or is_whole)
            if as_codes:
                attrs |= _packing_attributes(packing, blanks) | _reason_attributes(blanks)
                padding = np.array(blanks[0][1], stored) if blanks else padding
            elif has_padding:
                encoding = _packing_attributes(packing, blanks) | {"dtype": stored}
        encoding |= encoding_for(self._file.name, self._memory, key, _one_code_each(blanks))
        sizes = {} if self._start is None else {names.VOLUME_TIME: 1}
        sizes |= {self._rays: len(self._order), gates: width}
        array = FieldArray(
            file=self._file,
            memory=self._memory,
            sweep=self._index,
            name=name,
            key=key,
            order=self._order,
            range=grid.range,
            first=grid.first[name],
            shape=tuple(sizes.values()),
            dtype=stored if as_codes else decoded,
            as_codes=as_codes,
            padding=padding,
        )
        return xr.Variable(tuple(sizes), indexing.LazilyIndexedArray(array), attrs, encoding)


def _along_volume_time(variables: dict[str, xr.Variable]) -> dict[str, xr.Variable]:
    """xarray would otherwise take one file's ray times and settings for those of all."""
    return {
        name: own
        if own.dims == (name,) or name in _SAME_IN_A_SERIES
        else xr.Variable((names.VOLUME_TIME, *own.dims), own.values[None], own.attrs, own.encoding)
        for name, own in variables.items()
    }


def with_like_metadata(sweeps: list[xr.Dataset]) -> list[xr.Dataset]:
    """Each with NaN or "not_set" for the settings that only others have.

    xradar's CfRadial 1 exporter cannot join sweeps that differ in their variables.
    """
    blanks = {
        name: xr.Variable((), names.NOT_SET if own.dtype.kind == "U" else np.nan, own.attrs)
        for sweep in sweeps
        for name, own in sweep.variables.items()
        if name not in sweep.coords
        and own.dtype.kind in "biufU"
        and set(own.dims) <= {*sweep["azimuth"].dims, names.VOLUME_TIME}
    }
    lacking = [{key: own for key, own in blanks.items() if key not in sweep} for sweep in sweeps]
    return [one.assign(own) if own else one for one, own in zip(sweeps, lacking, strict=True)]


def _meaning(key: str, field: Field) -> dict[str, Any]:
    row = QUANTITIES.get(field.quantity or "", UNKNOWN)
    usual = {"standard_name": row.standard_name, "long_name": row.long_name}
    attrs = {name: value for name, value in usual.items() if value} | field._details()
    if field.units is not None:
        attrs["units"] = field.units
    attrs |= label_for(key, attrs, field.quantity, always=True)
    return {name: names.storable(value) for name, value in attrs.items()}


def _blank_codes(packing: Packing, dtype: np.dtype[Any]) -> list[tuple[str, Any]]:
    """(reason, code) of the special codes that the type can hold; the first serves as padding."""
    found = []
    for reason, codes in packing.special.items():
        for code in codes:
            if packing.unsigned and code < 0:
                code += 256**dtype.itemsize
            if dtype.kind == "f" or (
                np.iinfo(dtype).min <= code <= np.iinfo(dtype).max and code % 1 == 0
            ):
                with np.errstate(over="ignore"):
                    found.append((reason, dtype.type(code)))
    return sorted(found, key=lambda pair: (pair[0] != "not_scanned", pair[0] != "missing"))


def _one_code_each(blanks: list[tuple[str, Any]]) -> dict[str, Any]:
    """A code with two reasons has neither for certain."""
    codes = [code for _, code in blanks]
    return {why if codes.count(code) < 2 else "missing": code for why, code in reversed(blanks)}


def _packing_attributes(packing: Packing, blanks: list[tuple[str, Any]]) -> dict[str, Any]:
    found = {"_FillValue": blanks[0][1]} if blanks else {}
    if (packing.gain, packing.offset) != (1, 0):
        found |= {"scale_factor": packing.gain, "add_offset": packing.offset}
    return found


def _reason_attributes(blanks: list[tuple[str, Any]]) -> dict[str, Any]:
    """`missing_value` makes `decode_cf` mask them all, which `flag_values` would not."""
    if not blanks:
        return {}
    return {
        "missing_value": np.array([code for _, code in blanks]),
        "missing_meanings": " ".join(reason for reason, _ in blanks),
    }
