"""A volume as the groups of a DataTree of FM 301, in the arrangement that xradar gives them."""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from radarcodec._bridges.starts import start_of
from radarcodec._bridges.xarray import names
from radarcodec._bridges.xarray.files import HeldVolume, VolumeFile
from radarcodec._bridges.xarray.memory import FileMemory
from radarcodec._bridges.xarray.options import Options, listed
from radarcodec._bridges.xarray.sweeps import SweepLayout, with_like_metadata
from radarcodec._volume import Volume
from radarcodec._volume.model import check_field, fields_named
from radarcodec._volume.returned import options_of
from radarcodec._volume.settings import settings_of, standard_unit
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.runtime.errors import RadarCodecError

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
    options = Options.of(given, "the radarcodec engine")
    file = VolumeFile(source, options.open_options, options.volume, options.volume_options)
    try:
        with file.using() as held:
            yield Layout(file, held.volume, options)
    except BaseException:
        file.close()
        raise


def to_xarray(volume: Volume, given: Mapping[str, Any]) -> xr.DataTree:
    """Every field is read now, so that the DataTree outlives the document and its edits."""
    options = Options.of(given, "to_xarray", without=("volume", "open_options", "volume_options"))
    for sweep in volume.sweeps:
        for name, own in sweep.fields.items():
            check_field(name, own, len(sweep.azimuth))
    groups = Layout(HeldVolume(volume), volume, options).groups()
    for dataset in groups.values():
        dataset.load().close()
    return xr.DataTree.from_dict(groups)


class Layout:
    def __init__(self, file: VolumeFile | HeldVolume, volume: Volume, options: Options) -> None:
        self._file, self._volume, self._options = file, volume, options
        wanted = range(len(volume.sweeps)) if options.sweep is None else listed(options.sweep)
        self._settings = settings_of(volume)
        caveats = {key: own for key, own in volume.metadata.items() if key == LOCAL_TIME_ZONE}
        # A key may come back under the name that the DataTree has for it.
        keys = {*volume.metadata, *_ASSUMED}
        keys |= {names.VOLUME_NAMES.get(key, names.free_name(key, ())) for key in keys}
        reopening = pickle.dumps(file) if file.name else None
        self._memory = FileMemory(
            self._settings.findings,
            caveats,
            reopening,
            options_of(volume),
            keys,
        )
        self._sweeps = [self._sweep_index(name) for name in wanted]

    def groups(self) -> dict[str, xr.Dataset]:
        self._choose_fields(self._sweeps)
        found = {"/": self._root()}
        if self._options.optional_groups:
            found |= {f"/{name}": self._group(name) for name in names.GROUPS if name in self._homes}
        layouts = [self._layout(index) for index in self._sweeps]
        sweeps = [layout.dataset(number) for number, layout in enumerate(layouts)]
        self._memory.in_datatree = [layout.outline for layout in layouts if layout.outline]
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
        self._choose_fields([index])
        return self._finished(self._layout(index).dataset(index).assign_coords(self._site()))

    def _sweep_index(self, name: int | str, others: Iterable[str] = ()) -> int:
        count, found = len(self._volume.sweeps), re.fullmatch(r"(?:sweep_)?([0-9]+)", str(name))
        if found is None or int(found[1]) >= count:
            known = [f"sweep_0 to sweep_{count - 1}" if count else "no sweep", *others]
            raise RadarCodecError(f"there is no group {name!r}; the file has {', '.join(known)}")
        return int(found[1])

    def _choose_fields(self, indexes: list[int]) -> None:
        """Turn the user's words, which may be quantities, into the keys of these sweeps."""
        if words := self._options.named_fields:
            sweeps = (self._volume.sweeps[index] for index in indexes)
            known = {key: own.quantity for sweep in sweeps for key, own in sweep.fields.items()}
            self._options = replace(self._options, fields=fields_named(words, known))

    def _finished(self, dataset: xr.Dataset) -> xr.Dataset:
        kept = dataset.drop_vars(self._options.dropped, errors="ignore")
        dataset = self._options.applied_to(kept)
        dataset.set_close(self._file.close)
        return dataset

    def _layout(self, index: int) -> SweepLayout:
        start = self._start if self._options.volume_time else None
        return SweepLayout(self._file, self._memory, self._volume, index, self._options, start)

    @cached_property
    def _start(self) -> np.datetime64:
        """Of the whole volume, so that all of its sweeps have the same."""
        start = start_of(self._volume)
        if start is None:
            raise RadarCodecError("the volume states no time, so it cannot have a volume_time")
        return start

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
