"""A DataTree of sweeps, ours or xradar's, as a Volume."""

from __future__ import annotations

import re
from collections.abc import Collection, Hashable, Iterator, Mapping
from typing import Any, cast

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.lacking import refuse_incomplete
from radarcodec._bridges.xarray import names
from radarcodec._bridges.xarray.from_datatree.fields import DataTreeField, explanation_of
from radarcodec._bridges.xarray.from_datatree.metadata import (
    add_setting,
    measured,
    plain,
    times_of,
)
from radarcodec._bridges.xarray.from_datatree.reasons import Place
from radarcodec._bridges.xarray.from_datatree.spread_variables import gathered
from radarcodec._bridges.xarray.memory import FileMemory, Rays, source_in
from radarcodec._volume import Fields, Sweep
from radarcodec._volume.angles import apparent_mode
from radarcodec._volume.returned import Returned
from radarcodec._volume.settings import Settings, same, standard_unit
from radarcodec.runtime.errors import RadarCodecError

Variables = Mapping[Any, xr.Variable]

_STRUCTURE = (
    "azimuth",
    "elevation",
    "time",
    "sweep_mode",
    "sweep_fixed_angle",
    "fixed_angle",
    "sweep_group_name",
    "crs_wkt",
    "spatial_ref",
    names.VOLUME_TIME,
)
_POSITION_UNITS = dict(zip(names.POSITION, ("degrees_north", "degrees_east", "m"), strict=True))
_COVERAGE = ("time_coverage_start", "time_coverage_end")
_RANGE = re.compile(r"range(_\d+)?")


def volume_of(datatree: xr.DataTree | xr.Dataset) -> Returned:
    """A Dataset, or a node that is itself a sweep, gives a volume of that one sweep."""
    if isinstance(datatree, xr.Dataset):
        datatree = xr.DataTree(datatree)
    datatree = _of_one_time(datatree)
    nodes = [] if "azimuth" in datatree.variables else _sweep_nodes(datatree)
    if not nodes and _is_sweep(datatree):
        nodes = [datatree]
    if not nodes:
        raise RadarCodecError("the DataTree has no sweep: no group of it has an azimuth")
    _check_complete(nodes)
    settings = _volume_settings(datatree.root, nodes)
    site = {name: _position(name, [datatree.root, *nodes]) for name in names.POSITION}
    sweeps = [_sweep(node, index) for index, node in enumerate(nodes)]
    files = _files_of(nodes)
    for file in files:
        settings.findings += file.findings
        # A lone sweep has no root, but its clock is no more UTC for that.
        settings.values |= {k: v for k, v in file.caveats.items() if datatree.root is nodes[0]}
    sources = [source_in(node.variables.values()) for node in nodes]
    outlines = [source.sweep.outline if source else None for source in sources]
    # A lone sweep says nothing of the others.
    handed = [own for file in files for own in file.in_datatree if datatree is not nodes[0]]
    stated = settings.values.keys() - site.keys() if files and all(outlines) else set()
    return Returned(
        outlines=outlines,
        removed=[outline for outline in handed if outline not in outlines],
        new_keys=stated.difference(_COVERAGE, *(file.keys for file in files)),
        read_with={format: own for file in files for format, own in file.read_with.items()},
        **site,
        sweeps=sweeps,
        metadata={name: value for name, value in settings.values.items() if name not in site},
        _settings=settings,
        _origins=tuple(origin for file in files for origin in file.origins()),
    )


def _of_one_time(datatree: xr.DataTree) -> xr.DataTree:
    count = max(node.sizes.get(names.VOLUME_TIME, 0) for node in datatree.subtree)
    if count > 1:
        problem = f"it holds {count} volumes, and a file takes one"
        raise RadarCodecError(f"{problem}; choose it with .isel({names.VOLUME_TIME}=0) and so on")
    if not count:
        return datatree
    whole = datatree.root.copy()
    for node in whole.subtree:
        own = node.to_dataset(inherit=False)
        node.dataset = own.isel({names.VOLUME_TIME: 0}, missing_dims="ignore")
    return whole if datatree.is_root else cast(xr.DataTree, whole[datatree.path])


def _is_sweep(node: xr.DataTree) -> bool:
    """One without an azimuth is still meant as a sweep if it has what looks like a field."""
    is_lone = node.is_root and not node.children
    has_field = any(own.ndim == 2 for own in node.data_vars.values())
    return "azimuth" in node.variables or (has_field and (is_lone or "range" in node.dims))


def _files_of(nodes: list[xr.DataTree]) -> list[FileMemory]:
    files: dict[FileMemory, None] = {}
    for node in nodes:
        if (source := source_in(node.variables.values())) is None:
            continue
        files[source.sweep.file] = None
        for name in source.sweep.fields & set(node.variables):
            if source.sweep.file.needs_reading:
                node.variables[name].compute()
    return list(files)


def _volume_settings(root: xr.DataTree, nodes: list[xr.DataTree]) -> Settings:
    settings = Settings()
    for key, value in root.attrs.items():
        add_setting(settings, str(key), value)
    attributes = dict(settings.values)
    if root is not nodes[0]:
        _add_described(settings, root.variables, ("time", "sweep"))
    # The engine repeats an attribute as a variable to give its unit.
    for key, value in attributes.items():
        if standard_unit(key) is None and not same(value, settings.values[key]):
            settings.values[key] = value
            settings.doubt("dropped", key, "the attribute is kept; the variable differs from it")
    for name, group in root.children.items():
        if name in names.GROUPS:
            prefix = names.CALIBRATION_PREFIX if name == names.CALIBRATION else ""
            for own, variable in group.to_dataset(inherit=False).variables.items():
                add_setting(settings, names.keys_in(name).get(str(own), f"{prefix}{own}"), variable)
        elif root is not nodes[0] and "azimuth" not in group.variables and group.data_vars:
            settings.doubt("dropped", group.path, "it is neither a sweep nor a group of FM 301")
    if "frequency" in nodes[0].coords and "frequency" not in settings.values:
        add_setting(settings, "frequency", nodes[0]["frequency"].variable)
    return settings


def _sweep_nodes(datatree: xr.DataTree) -> list[xr.DataTree]:
    """By number, because a file may list sweep_10 before sweep_2."""
    nodes = [node for node in datatree.children.values() if _is_sweep(node)]
    numbers = [re.fullmatch(r"sweep_(\d+)", str(node.name)) for node in nodes]
    order = [int(number[1]) for number in numbers if number]
    if len(order) < len(nodes):
        return nodes
    return [nodes[index] for index in np.argsort(order, kind="stable")]


def _add_described(
    settings: Settings,
    variables: Variables,
    along: Collection[Hashable],
    fields: Collection[str] = (),
) -> None:
    """The variables that are neither structure nor on any of these dimensions."""
    for name, variable in variables.items():
        if name not in _STRUCTURE and not set(along) & set(variable.dims):
            add_setting(settings, names.VOLUME_NAMES.get(name, str(name)), variable, fields)


def _position(name: str, nodes: list[xr.DataTree]) -> float | None:
    for node in nodes:
        if name in node.variables:
            values = measured(node.variables[name], _POSITION_UNITS[name], name).ravel()
            if np.isfinite(values).any():
                return float(values[np.isfinite(values)][0])
    return None


def _check_complete(nodes: list[xr.DataTree]) -> None:
    lacking: dict[str, list[str]] = {}
    for node in nodes:
        variables = node.to_dataset().variables
        has_range = any(_RANGE.fullmatch(str(name)) for name in variables)
        needed = [*Rays._fields, "sweep_mode"]
        if "range" in node.dims or not (has_range or all(v.ndim < 2 for v in variables.values())):
            needed.insert(-1, "range")
        if node.parent is None and "fixed_angle" not in variables:
            needed.append("sweep_fixed_angle")
        lacking[node.path] = [name for name in needed if name not in variables]
    site = [name for name in names.POSITION if _position(name, [nodes[0].root, *nodes]) is None]
    refuse_incomplete("sweep", lacking, site)


def _rays(dataset: xr.Dataset, path: str, settings: Settings) -> tuple[Hashable, Rays]:
    azimuth, elevation, time = (dataset.variables[name] for name in Rays._fields)
    dims = {dim for variable in (azimuth, elevation, time) for dim in variable.dims}
    if len(dims) != 1:
        expected = "azimuth, elevation and time along one dimension"
        raise RadarCodecError(path=path, expected=expected, found=str(sorted(map(str, dims))))
    count, within = dataset.sizes[dim := dims.pop()], path.rstrip("/")
    return dim, Rays(
        np.full(count, measured(azimuth, "degrees", f"{within}/azimuth")),
        np.full(count, measured(elevation, "degrees", f"{within}/elevation")),
        np.full(count, times_of(time, f"{within}/time", settings)),
    )


def _sweep(node: xr.DataTree, index: int) -> Sweep:
    dataset, settings = node.to_dataset(), Settings()
    dim, rays = _rays(dataset, node.path, settings)
    source = source_in(dataset.variables[name] for name in (*Rays._fields, *dataset.data_vars))
    memory = source.sweep if source else None
    rows = memory.rows_of(rays) if memory else np.full(len(rays.time), -1)
    settings.findings += memory.findings if memory else []
    axes = _axes(dataset, dim, node.path)
    variables = gathered(dataset, dim, axes, memory, rows, settings)
    found = _field_variables(dataset, variables, dim, axes, settings)
    places = {gates: Place(centres, memory, rows) for gates, centres in axes.items()}
    explanations = {explanation_of(name, found) for name in found}
    fields = Fields(
        (name, DataTreeField(name, places[own.dims[1]], found, settings))
        for name, own in found.items()
        if name not in explanations
    )
    settings.values |= _track(node, len(rays.time))
    variables.pop("frequency", None)
    _add_metadata(settings, variables, node, axes, memory.fields | set(found) if memory else found)
    if settings.values.get("time_is_estimated") == "true":
        first = int(rays.time.argmin()) if rays.time.size else 0
        settings.values |= {"time_is_estimated": True, "first_ray": first}
    return Sweep(
        mode=_mode(variables, rays, node.path, settings),
        fixed_angle=_fixed_angle(variables, node, index),
        azimuth=rays.azimuth,
        elevation=rays.elevation,
        time=rays.time,
        fields=fields,
        metadata=settings.values,
        _settings=settings,
    )


def _add_metadata(
    settings: Settings,
    variables: Variables,
    node: xr.DataTree,
    gates: Collection[Hashable],
    fields: Collection[str],
) -> None:
    children = {name: child.to_dataset(False).variables for name, child in node.children.items()}
    for group, own in {"": variables, **children}.items():
        keys = names.keys_in(group)
        # One number under these names is the site, which the volume has.
        kept: Variables = {
            keys.get(str(key), key): item
            for key, item in own.items()
            if item.size > 1 or key not in names.POSITION
        }
        _add_described(settings, kept, gates, fields)


def _mode(variables: Variables, rays: Rays, path: str, settings: Settings) -> str:
    mode = plain(variables["sweep_mode"])
    if isinstance(mode, str):
        return mode
    mode = apparent_mode(rays.azimuth, rays.elevation)
    settings.doubt("uncertain", path, f"its sweep_mode is not one word; its rays suggest {mode}")
    return mode


def _fixed_angle(variables: Variables, node: xr.DataTree, index: int) -> float:
    choices = ("sweep_fixed_angle", "fixed_angle")
    for name in (name for name in choices if name in variables):
        return float(measured(variables[name], "degrees", name).flat[0])
    if node.parent is None or choices[0] not in node.parent.variables:
        return np.nan
    listed = measured(node.parent.variables[choices[0]], "degrees", choices[0]).ravel()
    return float(listed[index]) if len(listed) == len(_sweep_nodes(node.parent)) else np.nan


def _track(node: xr.DataTree, count: int) -> Iterator[tuple[str, Any]]:
    """xradar leaves a moving platform's positions in the root, in order of time."""
    root = node.root
    own = node.variables["time"].values
    if root is node or np.shape(own) != (count,):
        return
    for name in names.POSITION:
        if name not in root.variables or root.variables[name].size < 2:
            continue
        times = np.concatenate([np.ravel(n.variables["time"].values) for n in _sweep_nodes(root)])
        track = measured(root.variables[name], _POSITION_UNITS[name], name)
        if track.shape == times.shape:
            yield name, track[np.searchsorted(np.sort(times), own).clip(max=len(track) - 1)]
        elif plain(root.attrs.get("platform_is_mobile", "")) == "true":
            problem = f"its {track.size} positions cannot be matched with the {times.size} rays"
            raise RadarCodecError(
                f"{problem}; give each sweep a {names.PER_RAY}{name}", path=f"/{name}"
            )


def _axes(dataset: xr.Dataset, rays: Hashable, path: str) -> dict[Hashable, NDArray[np.float64]]:
    """The ranges of each dimension along which gates lie."""
    axes = {}
    for name, variable in dataset.variables.items():
        gates = [dim for dim in variable.dims if dim != rays]
        if _RANGE.fullmatch(str(name)) and len(gates) == 1:
            axes[gates[0]] = measured(variable.transpose(..., *gates), "m", f"{path}/{name}")
    if "range" in dataset.dims and "range" not in axes:
        raise RadarCodecError("its range does not lie along its gates", path=path)
    return axes


def _field_variables(
    dataset: xr.Dataset,
    variables: Variables,
    rays: Hashable,
    gates: Collection[Hashable],
    settings: Settings,
) -> dict[str, xr.Variable]:
    found = {}
    for name in map(str, dataset.data_vars):
        variable = variables[name]
        if _RANGE.fullmatch(name) or name in _STRUCTURE or not set(gates) & set(variable.dims):
            continue
        if variable.ndim != 2 or rays not in variable.dims:
            dims = " and ".join(map(str, variable.dims))
            settings.doubt("dropped", name, f"it lies along {dims}, but a field is rays by gates")
        elif variable.dtype.kind not in "biufc":
            settings.doubt("dropped", name, f"it holds {variable.dtype}, but a field holds numbers")
        else:
            found[name] = variable.transpose(rays, ...)
    return found
