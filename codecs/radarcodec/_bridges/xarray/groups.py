"""A volume as the groups of a DataTree of FM 301, in the arrangement that xradar gives them."""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import fields
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from radarcodec._bridges.xarray import names
from radarcodec._bridges.xarray.files import VolumeFile
from radarcodec._bridges.xarray.memory import FileMemory
from radarcodec._bridges.xarray.options import Options, listed
from radarcodec._bridges.xarray.sweeps import SweepLayout, with_like_metadata
from radarcodec._volume import Volume
from radarcodec._volume.settings import settings_of, standard_unit
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.runtime.errors import RadarCodecError, suggest

_REQUIRED_TEXTS = (
    "title",
    "institution",
    "references",
    "source",
    "history",
    "comment",
    "instrument_name",
)
_ASSUMED = {"platform_type": "fixed", "instrument_type": "radar"}


@contextmanager
def opened(source: Any, **given: Any) -> Iterator[Layout]:
    """The file stays open for the datasets that are made inside, unless making them fails."""
    known = [option.name for option in fields(Options)]
    for name in given:
        if name not in known:
            raise TypeError(f"the radarcodec engine has no option {name!r}; {suggest(name, known)}")
    options = Options(**{name: given[name] for name in known if given.get(name) is not None})
    if options.first_dim not in ("auto", "time"):
        raise ValueError(f"first_dim must be 'auto' or 'time', not {options.first_dim!r}")
    file = VolumeFile(source, options.open_options, options.volume, options.volume_options)
    try:
        with file.using() as held:
            yield Layout(file, held.volume, options)
    except BaseException:
        file.close()
        raise


class Layout:
    def __init__(self, file: VolumeFile, volume: Volume, options: Options) -> None:
        self._file, self._volume, self._options = file, volume, options
        wanted = range(len(volume.sweeps)) if options.sweep is None else listed(options.sweep)
        self._settings = settings_of(volume)
        caveats = {key: own for key, own in volume.metadata.items() if key == LOCAL_TIME_ZONE}
        reopening = pickle.dumps(file) if file.name else None
        self._memory = FileMemory(self._settings.findings, caveats, reopening)
        self._sweeps = [self._sweep_index(name) for name in wanted]

    def groups(self) -> dict[str, xr.Dataset]:
        self._check_fields(self._sweeps)
        found = {"/": self._root()}
        if self._options.optional_groups:
            found |= {f"/{name}": self._group(name) for name in names.GROUPS if name in self._homes}
        sweeps = [self._sweep(index, number) for number, index in enumerate(self._sweeps)]
        found |= {f"/sweep_{n}": sweep for n, sweep in enumerate(with_like_metadata(sweeps))}
        return {path: self._finished(dataset) for path, dataset in found.items()}

    def dataset(self, group: str) -> xr.Dataset:
        if self._options.sweep is not None:
            raise TypeError(
                "sweep= is for a DataTree; choose a dataset with group='sweep_0' and so on"
            )
        name = str(group).strip("/")
        if name in self._homes:
            return self._finished(self._group(name) if name else self._root())
        index = self._sweep_index(name, filter(None, self._homes))
        self._check_fields([index])
        return self._finished(self._sweep(index, index).assign_coords(self._site()))

    def _sweep_index(self, name: int | str, others: Iterable[str] = ()) -> int:
        count, found = len(self._volume.sweeps), re.fullmatch(r"(?:sweep_)?([0-9]+)", str(name))
        if found is None or int(found[1]) >= count:
            known = [f"sweep_0 to sweep_{count - 1}" if count else "no sweep", *others]
            raise RadarCodecError(f"there is no group {name!r}; the file has {', '.join(known)}")
        return int(found[1])

    def _check_fields(self, indexes: list[int]) -> None:
        for wanted in self._options.named_fields:
            known = {name for index in indexes for name in self._volume.sweeps[index].fields}
            if wanted not in known:
                raise RadarCodecError(f"no field {wanted!r}; {suggest(wanted, known)}")

    def _finished(self, dataset: xr.Dataset) -> xr.Dataset:
        kept = dataset.drop_vars(self._options.dropped, errors="ignore")
        dataset = self._options.applied_to(kept)
        dataset.set_close(self._file.close)
        return dataset

    def _sweep(self, index: int, number: int) -> xr.Dataset:
        layout = SweepLayout(self._file, self._memory, self._volume, index, self._options)
        return layout.dataset(number)

    def _site(self) -> dict[str, xr.Variable]:
        found = {}
        for name in names.POSITION:
            choices = (getattr(self._options, name), getattr(self._volume, name), np.nan)
            value = next(float(choice) for choice in choices if choice is not None)
            found[name] = xr.Variable((), value, names.COORDINATES[name])
        return found

    @cached_property
    def _homes(self) -> dict[str, dict[str, str]]:
        """For each group, its names and the volume's for them."""
        homes: dict[str, dict[str, str]] = {"": {}}
        for name in self._volume.metadata:
            if name not in names.POSITION:
                group, key = names.home_of(name)
                homes.setdefault(group, {})[key] = name
        return homes

    def _group(self, group: str) -> xr.Dataset:
        variables: dict[str, xr.Variable] = {}
        for key, name in self._homes[group].items():
            value = self._volume.metadata[name]
            axis = "calib" if group == names.CALIBRATION else f"{key}_dim_0"
            variables[names.free_name(key, variables)] = names.described(
                name, value, axis, self._settings
            )
        return xr.Dataset(variables)

    def _root(self) -> xr.Dataset:
        sweeps = [self._volume.sweeps[index] for index in self._sweeps]
        times = [sweep.time[~np.isnat(sweep.time)] for sweep in sweeps]
        stated = _ASSUMED | {name: self._volume.metadata[name] for name in self._homes[""]}
        if any(known.size for known in times):
            known = np.concatenate(times)
            for end, time in (("start", known.min()), ("end", known.max())):
                stated[f"time_coverage_{end}"] = f"{np.datetime_as_string(time, 's')}Z"
        elif "time_coverage_start" in stated:
            # xradar's ODIM exporter needs it, and the rays have the start as their time.
            stated.setdefault("time_coverage_end", stated["time_coverage_start"])
        coords, attrs = self._site(), dict.fromkeys(_REQUIRED_TEXTS, "")
        variables = {
            "sweep_group_name": xr.Variable("sweep", [f"sweep_{n}" for n in range(len(sweeps))]),
            "sweep_fixed_angle": xr.Variable(
                "sweep", [float(sweep.fixed_angle) for sweep in sweeps], {"units": "degrees"}
            ),
        }
        for name, value in stated.items():
            if name == "frequency" and np.asarray(value).dtype.kind in "iuf":
                coords[name] = names.described(name, np.ravel(value), name, self._settings)
                continue
            if standard_unit(name) is None and np.ndim(value) < 2 and "/" not in name:
                attrs[name] = names.storable(value)
            # Only a variable can have a unit and a description.
            if name not in attrs or name in self._settings.labels:
                variable = names.described(name, value, f"{name}_dim_0", self._settings)
                variables[names.free_name(name, variables)] = variable
        return xr.Dataset(variables, coords, attrs)
