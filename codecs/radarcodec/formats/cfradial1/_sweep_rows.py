"""Which of a file's rays belong to each sweep."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats._cfradial.volume.geometry import listed
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.cfradial1.views import File


def sweep_rows(root: File, rays: RayGroup, transitions: bool) -> list[slice]:
    """The stated rays of each sweep, widened so that no ray is lost."""
    indexes = (root.sweep_start_ray_index, root.sweep_end_ray_index)
    described = (*indexes, root.fixed_angle)
    count = max([math.prod(v.shape) for v in described if v is not None] + [rays.count > 0])
    check_limit("records", count, "/sweep_start_ray_index")
    starts, ends = (np.array(listed(variable, count)) for variable in indexes)
    starts[1:] = np.where(starts[1:] >= 0, starts[1:], ends[:-1] + 1)
    starts[:1] = np.where(starts[:1] >= 0, starts[:1], 0)
    if not (starts >= 0).all():
        problem = f"the file has {count} sweeps, but does not say where they start"
        raise RadarCodecError(problem, path="/sweep_start_ray_index")
    first = np.minimum(starts, rays.count).astype(np.int64)
    stop = np.clip(np.nan_to_num(ends + 1), first, rays.count).astype(np.int64)
    _widen(first, stop, rays.in_transition, transitions)
    return [slice(a, b) for a, b in zip(first.tolist(), stop.tolist(), strict=True)]


def _widen(
    first: NDArray[np.int64], stop: NDArray[np.int64], between: NDArray[np.bool_], transitions: bool
) -> None:
    """A stray ray joins the sweep before it; a transition ray, if wanted, the one after."""
    reached, previous = 0, None
    for index in [*np.argsort(first, kind="stable").tolist(), None]:
        gap_end = len(between) if index is None else int(first[index])
        strays = reached + np.flatnonzero(~between[reached:gap_end])
        if previous is not None and (strays.size or (transitions and index is None)):
            reached = stop[previous] = gap_end if transitions and index is None else strays[-1] + 1
        if index is None:
            return
        if transitions or (previous is None and strays.size):
            first[index] = min(reached if transitions else strays[0], first[index])
        if stop[index] >= reached:
            reached, previous = int(stop[index]), index
