"""The engine's options. xarray's decoder arguments apply to what a volume holds already decoded."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from radarcodec.runtime.errors import suggest

_EPOCH = np.datetime64("1970-01-01", "us")
_SINCE = "since 1970-01-01T00:00:00Z"
_RESOLUTIONS = ("s", "ms", "us", "ns")


@dataclass(frozen=True, kw_only=True)
class Options:
    drop_variables: str | Iterable[str] | None = None
    first_dim: str = "auto"
    sweep: int | str | Iterable[int | str] | None = None
    fields: str | Iterable[str] | None = None
    optional_groups: bool = True
    reindex_angle: Mapping[str, Any] | bool = False
    volume_time: bool = False
    volume: int | None = None
    latitude: float | None = None
    longitude: float | None = None
    altitude: float | None = None
    open_options: Mapping[str, Any] = field(default_factory=dict)
    volume_options: Mapping[str, Any] = field(default_factory=dict)
    # Each of the rest may be a mapping from the names of variables, as in xarray.
    mask_and_scale: Any = True
    decode_times: Any = True
    use_cftime: Any = None
    decode_timedelta: Any = False
    decode_coords: Any = True
    concat_characters: Any = True
    """A volume holds whole texts, so there are no characters to join."""

    @classmethod
    def of(cls, given: Mapping[str, Any], owner: str, without: Collection[str] = ()) -> Options:
        known = [option.name for option in dataclasses.fields(cls) if option.name not in without]
        for name in given:
            if name not in known:
                raise TypeError(f"{owner} has no option {name!r}; {suggest(name, known)}")
        options = cls(**{name: own for name, own in given.items() if own is not None})
        if options.first_dim not in ("auto", "time"):
            raise ValueError(f"first_dim must be 'auto' or 'time', not {options.first_dim!r}")
        return options

    @cached_property
    def dropped(self) -> list[str]:
        return listed(self.drop_variables)

    @cached_property
    def named_fields(self) -> list[str]:
        return listed(self.fields)

    def wants(self, name: str) -> bool:
        return name not in self.dropped and (self.fields is None or name in self.named_fields)

    def decodes(self, name: str) -> bool:
        return bool(_choice(self.mask_and_scale, name, True))

    def applied_to(self, dataset: xr.Dataset) -> xr.Dataset:
        for name, variable in list(dataset.variables.items()):
            if variable.dtype.kind == "M":
                dataset[name] = self._times(name, variable)
            elif (coder := _choice(self.decode_timedelta, name, False)) and variable.ndim < 2:
                dataset[name] = _durations(variable, coder)
        return dataset if self.decode_coords else _with_plain_coordinates(dataset)

    def _times(self, name: Hashable, variable: xr.Variable) -> xr.Variable:
        coder, as_objects = _choice(self.decode_times, name, True), _choice(self.use_cftime, name)
        times, resolution = variable.values.astype("datetime64[us]"), "ns"
        if not coder:
            seconds = (times - _EPOCH) / np.timedelta64(1, "s")
            return xr.Variable(
                variable.dims, seconds, variable.attrs | {"units": f"seconds {_SINCE}"}
            )
        if hasattr(coder, "use_cftime"):
            if as_objects is not None:
                raise TypeError("give use_cftime to the CFDatetimeCoder, and not beside it")
            as_objects, resolution = coder.use_cftime, getattr(coder, "time_unit", "ns")
        if as_objects:
            import cftime

            counts = np.ma.masked_array(times.astype(np.int64), np.isnat(times))
            dates = cftime.num2date(counts, f"microseconds {_SINCE}", "proleptic_gregorian")
            return xr.Variable(variable.dims, np.ma.filled(dates, np.nan), variable.attrs)
        # As in xarray, a finer unit is taken if the times need it. Nanoseconds end in 2262.
        for unit in _RESOLUTIONS[_RESOLUTIONS.index(resolution) :]:
            cast = times.astype(f"datetime64[{unit}]")
            if np.array_equal(cast.astype(times.dtype), times, equal_nan=True):
                return xr.Variable(variable.dims, cast, variable.attrs)
        return xr.Variable(variable.dims, times, variable.attrs)


def listed(given: Any) -> list[Any]:
    if given is None:
        return []
    return [given] if isinstance(given, str | int | np.integer) else list(given)


def _choice(given: Any, name: Hashable, otherwise: Any = None) -> Any:
    return given.get(name, otherwise) if isinstance(given, Mapping) else given


def _durations(variable: xr.Variable, coder: Any) -> xr.Variable:
    if variable.attrs.get("units") not in ("s", "seconds"):
        return variable
    spelt = xr.Variable(variable.dims, variable.values, variable.attrs | {"units": "seconds"})
    return xr.decode_cf(xr.Dataset({"it": spelt}), decode_timedelta=coder).variables["it"]


def _with_plain_coordinates(dataset: xr.Dataset) -> xr.Dataset:
    """As a netCDF file has them: variables, which a field's `coordinates` attribute names."""
    others = [name for name in dataset.coords if name not in dataset.dims]
    for name, array in dataset.data_vars.items():
        if array.ndim == 2:
            own = (str(other) for other in others if other in array.coords)
            dataset.variables[name].attrs["coordinates"] = " ".join(own)
    return dataset.reset_coords(others)
