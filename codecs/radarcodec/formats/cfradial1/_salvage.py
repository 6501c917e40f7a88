"""The sweeps that a netCDF-4 file still has after it was cut off."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate

import numpy as np

from radarcodec.formats._cfradial.volume.empty_gates import Loans
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.formats.cfradial1._sweep_rows import sweep_rows
from radarcodec.runtime.containers.files import Loss
from radarcodec.runtime.containers.nodes import Group, Variable
from radarcodec_generated.cfradial1.views import File

_PLACING_RAYS = ("time", "azimuth", "elevation")
_PLACING_SWEEPS = ("range", "sweep_start_ray_index", "sweep_end_ray_index")
_PLACING_POINTS = ("ray_n_gates", "ray_start_index")
_POINTS = "n_points"


def keep_whole_sweeps(root: File, loss: Loss) -> bool:
    """Returns whether any is left.

    Most files hold one field after another, and so have no sweep with all its fields. Then as
    many gates are kept as can be, in sweeps that all have the same fields.
    """
    group: Group = root._node
    needed = {*_PLACING_SWEEPS, *_PLACING_POINTS}
    if {*needed, *_PLACING_RAYS} & {*loss.dropped} or needed & loss.rows_left.keys():
        return False
    rays = RayGroup(root, Loans())
    sizes = _sizes_by_sweeps(root, rays)
    arrays = {name: own for name, own in group.members.items() if isinstance(own, Variable)}

    def sweeps_in(name: str) -> int:
        if name not in loss.rows_left:
            return len(sizes)
        axis, rows = arrays[name].axes[0], loss.rows_left[name]
        return sum(axis in own and own[axis] <= rows for own in sizes)

    most = min(map(sweeps_in, _PLACING_RAYS))
    fields = [min(sweeps_in(name), most) for name in root.fields]
    if not any(fields):
        return False
    count = min(fields) or max(fields, key=lambda own: own * sum(n >= own for n in fields))
    for name in list(loss.rows_left):
        if sweeps_in(name) < count or count == len(sizes):
            loss.drop(group, name)
    if count < len(sizes):
        _shorten(group, sizes[count - 1])
        loss.dropped.append(f"the last {len(sizes) - count} of {len(sizes)} sweeps")
    return all(name not in loss.dropped for name in _PLACING_RAYS)


def _sizes_by_sweeps(root: File, rays: RayGroup) -> list[dict[str, int]]:
    """How long each dimension must be for the first sweep, for the first two, and so on."""
    stops = list(accumulate((rows.stop for rows in sweep_rows(root, rays, False)), max))
    starts = root.sweep_start_ray_index
    axis = starts.dimensions[0] if starts is not None and starts.dimensions else "sweep"
    sizes = [{rays.axis: stop, axis: number} for number, stop in enumerate(stops, 1)]
    if (counts := rays.per_ray("ray_n_gates")) is not None:
        firsts = rays.per_ray("ray_start_index")
        ends = np.nan_to_num(np.cumsum(counts) if firsts is None else firsts + counts)
        reached = np.maximum.accumulate(np.append(0, ends))
        for own, stop in zip(sizes, stops, strict=True):
            own[_POINTS] = int(reached[stop])
    return sizes


def _shorten(group: Group, sizes: Mapping[str, int]) -> None:
    for array in group.members.values():
        if isinstance(array, Variable) and array.origin and not sizes.keys().isdisjoint(array.axes):
            rows, *others = (slice(sizes.get(axis)) for axis in array.axes)
            array.data = array.origin.read(rows)[:, *others].copy()
    for name in sizes.keys() & group.dimensions.keys():
        group.dimensions[name] = replace(group.dimensions[name], size=sizes[name])
