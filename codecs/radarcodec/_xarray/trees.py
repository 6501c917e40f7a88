"""A tree of sweeps, ours or xradar's, as a Volume."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec._xarray import names
from radarcodec._xarray.tree_fields import TreeField
from radarcodec.runtime.errors import RadarCodecError

# xradar writes "None" for each attribute that a file lacks.
_NOTHING = ("", "None", names.NOT_SET)
_STRUCTURE = (
    *("azimuth", "elevation", "time", "sweep_mode", "sweep_fixed_angle", "fixed_angle"),
    *("sweep_group_name", "crs_wkt", "spatial_ref"),
)
_VOLUME_NAMES = {tree: own for own, tree in names.SWEEP_NAMES.items()} | {
    names.PER_RAY + name: name for name in names.POSITION
}
_METRES = {"": 1, "m": 1, "meter": 1, "metre": 1, "km": 1000, "kilometer": 1000, "kilometre": 1000}


def volume_of(tree: xr.DataTree | xr.Dataset) -> Volume:
    """A Dataset, or a node that is itself a sweep, gives a volume of that one sweep."""
    if isinstance(tree, xr.Dataset):
        tree = xr.DataTree(tree)
    nodes = [tree] if "azimuth" in tree.variables else _sweep_nodes(tree)
    if not nodes:
        raise RadarCodecError("the tree has no sweep: no group of it has an azimuth")
    root = tree.root
    metadata = _attributes(root.attrs)
    if root is not nodes[0]:
        metadata |= _described(root.to_dataset(), ("time", "sweep"))
    for group in names.GROUPS:
        if group in root.children:
            prefix = names.CALIBRATION_PREFIX if group == names.CALIBRATION else ""
            own = root.children[group].to_dataset(inherit=False)
            found = {str(name): _plain(variable) for name, variable in own.variables.items()}
            metadata |= {prefix + name: value for name, value in found.items() if value is not None}
    if "frequency" in nodes[0].variables and (hertz := _plain(nodes[0]["frequency"])) is not None:
        metadata.setdefault("frequency", hertz)
    site = {name: _position(name, [root, *nodes]) for name in names.POSITION}
    return Volume(
        **site,
        sweeps=[_sweep(node, index) for index, node in enumerate(nodes)],
        metadata={name: value for name, value in metadata.items() if name not in site},
    )


def _sweep_nodes(tree: xr.DataTree) -> list[xr.DataTree]:
    """By number, because a file may list sweep_10 before sweep_2."""
    nodes = [node for node in tree.children.values() if "azimuth" in node.variables]
    numbers = [re.fullmatch(r"sweep_(\d+)", str(node.name)) for node in nodes]
    order = [int(number[1]) for number in numbers if number]
    if len(order) < len(nodes):
        return nodes
    return [nodes[index] for index in np.argsort(order, kind="stable")]


def _plain(variable: Any) -> Any:
    """Text as str and one value as a Python one; None where there is nothing."""
    values = np.asarray(getattr(variable, "values", variable))
    if values.dtype.kind == "O":
        values = np.array([item for item in values.ravel().tolist() if item is not None])
    if values.dtype.kind == "S":
        values = np.char.decode(values, "utf-8", "replace")
    if values.dtype.kind == "m":
        values = values / np.timedelta64(1, "s")
    if values.dtype.kind == "U":
        values = np.char.strip(values, " \0")
        known = ~np.isin(values, _NOTHING)
    else:
        known = values == values
    if values.dtype.kind == "O" or not np.any(known):
        return None
    if values.dtype.kind == "M":
        values = values.astype("datetime64[us]")
        return values if values.size > 1 else f"{np.datetime_as_string(values.flat[0], 's')}Z"
    return values.item() if values.size == 1 else values


def _attributes(attrs: Mapping[Hashable, Any]) -> dict[str, Any]:
    found = {str(name): _plain(np.asarray(value)) for name, value in attrs.items()}
    return {name: value for name, value in found.items() if value is not None}


def _described(dataset: xr.Dataset, along: tuple[Hashable, ...]) -> dict[str, Any]:
    """The variables that are neither structure nor on any of these dimensions."""
    found = {
        _VOLUME_NAMES.get(str(name), str(name)): _plain(variable)
        for name, variable in dataset.variables.items()
        if name not in _STRUCTURE and not set(along) & set(variable.dims)
    }
    return {name: value for name, value in found.items() if value is not None}


def _position(name: str, nodes: list[xr.DataTree]) -> float | None:
    for node in nodes:
        if name in node.variables:
            values = np.ravel(node.variables[name].values).astype(np.float64)
            if np.isfinite(values).any():
                return float(values[np.isfinite(values)][0])
    return None


def _sweep(node: xr.DataTree, index: int) -> Sweep:
    dataset = node.to_dataset()

    def needed(*choices: str) -> xr.Variable:
        for name in choices:
            if name in dataset.variables:
                return dataset.variables[name]
        raise RadarCodecError(f"this sweep has no {choices[0]}", path=node.path)

    pointing = [needed(name) for name in ("azimuth", "elevation", "time")]
    dims = {dim for variable in pointing for dim in variable.dims}
    if len(dims) != 1:
        expected = "azimuth, elevation and time along one dimension"
        raise RadarCodecError(path=node.path, expected=expected, found=str(sorted(map(str, dims))))
    rays = dims.pop()
    azimuth, elevation = (
        np.full(dataset.sizes[rays], item.values, np.float64) for item in pointing[:2]
    )
    fields, gates = _fields(dataset, rays, node.path)
    mode = _plain(needed("sweep_mode"))
    if not isinstance(mode, str):
        raise RadarCodecError(path=node.path, expected="one word as sweep_mode", found=repr(mode))
    if node.parent is None or {"sweep_fixed_angle", "fixed_angle"} & set(dataset.variables):
        fixed = np.ravel(needed("sweep_fixed_angle", "fixed_angle").values)[0]
    else:
        fixed = _listed_angle(node.parent, index)
    metadata = _described(dataset.drop_vars("frequency", errors="ignore"), tuple(gates))
    for child in node.children.values():
        metadata |= _described(child.to_dataset(inherit=False), tuple(gates))
    # One number under these names is the site, which the volume has.
    metadata = {
        name: value
        for name, value in metadata.items()
        if np.ndim(value) or name not in names.POSITION
    }
    times = np.full(len(azimuth), _times(pointing[2], node.path))
    if metadata.get("time_is_estimated") == "true":
        metadata |= {
            "time_is_estimated": True,
            "first_ray": int(times.argmin()) if times.size else 0,
        }
    return Sweep(
        mode=mode,
        fixed_angle=float(fixed),
        azimuth=azimuth,
        elevation=elevation,
        time=times,
        fields=fields,
        metadata=dict(_track(node, len(times))) | metadata,
    )


def _listed_angle(root: xr.DataTree, index: int) -> float:
    listed = (
        np.ravel(root.variables["sweep_fixed_angle"].values)
        if "sweep_fixed_angle" in root.variables
        else ()
    )
    return float(listed[index]) if len(listed) == len(_sweep_nodes(root)) else np.nan


def _track(node: xr.DataTree, count: int) -> Iterator[tuple[str, Any]]:
    """xradar leaves a moving platform's positions in the root, in order of time."""
    root = node.root
    own = node.variables["time"].values
    if root is node or np.shape(own) != (count,):
        return
    times = np.concatenate([np.ravel(n.variables["time"].values) for n in _sweep_nodes(root)])
    for name in names.POSITION:
        if name not in root.variables or root.variables[name].size < 2:
            continue
        track = np.asarray(root.variables[name].values, np.float64)
        if track.shape == times.shape:
            yield name, track[np.searchsorted(np.sort(times), own).clip(max=len(track) - 1)]
        elif _plain(np.asarray(root.attrs.get("platform_is_mobile", ""))) == "true":
            problem = f"its {track.size} positions cannot be matched with the {times.size} rays"
            raise RadarCodecError(
                f"{problem}; give each sweep a {names.PER_RAY}{name}", path=f"/{name}"
            )


def _times(time: xr.Variable, path: str) -> NDArray[np.datetime64]:
    if time.dtype.kind in "iuf":
        time = xr.decode_cf(xr.Dataset({"stated": time})).variables["stated"]
    if time.dtype.kind != "M":
        expected = "datetime64, or numbers with units such as 'seconds since 1970-01-01'"
        raise RadarCodecError(path=f"{path}/time", expected=expected, found=str(time.dtype))
    values = time.values
    if time.attrs.get("comment") == names.STAND_IN_TIME and len(np.unique(values)) == 1:
        return np.full(values.shape, np.datetime64("NaT", "us"))
    # Seconds in float64 decode a few nanoseconds short, which a cast would floor.
    is_fine = values.dtype == np.dtype("datetime64[ns]")
    return np.array(values + np.timedelta64(500, "ns") if is_fine else values, "datetime64[us]")


def _fields(dataset: xr.Dataset, rays: Hashable, path: str) -> tuple[Fields, set[Hashable]]:
    """The fields, and the dimensions along which their gates lie."""
    axes = {}
    for name, variable in dataset.variables.items():
        gates = [dim for dim in variable.dims if dim != rays]
        if re.fullmatch(r"range(_\d+)?", str(name)) and len(gates) == 1:
            unit = str(variable.attrs.get("units", "")).strip().lower().removesuffix("s")
            if unit not in _METRES:
                raise RadarCodecError(path=f"{path}/{name}", expected="m or km", found=repr(unit))
            axes[gates[0]] = np.asarray(variable.transpose(..., *gates), np.float64) * _METRES[unit]
    fields = Fields()
    for name, array in dataset.data_vars.items():
        own = [dim for dim in array.dims if dim in axes or dim == "range"]
        if not own or re.fullmatch(r"range(_\d+)?", str(name)):
            continue
        if own[0] not in axes:
            raise RadarCodecError("this sweep has no range", path=path)
        if set(array.dims) != {rays, own[0]}:
            expected, found = f"the dimensions {(rays, own[0])}", str(array.dims)
            raise RadarCodecError(
                "drop it to write the rest", path=f"{path}/{name}", expected=expected, found=found
            )
        fields[str(name)] = TreeField(str(name), array.variable.transpose(rays, ...), axes[own[0]])
    return fields, set(axes)
