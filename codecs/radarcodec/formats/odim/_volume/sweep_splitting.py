"""A dataset is one sweep, unless its layers say that they have different rays."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from radarcodec._volume.angles import turn
from radarcodec.formats.odim._volume.data_groups import layers_of, qualities_of, ray_count, rows_of
from radarcodec.formats.odim._volume.rays import AZIMUTHS, ELEVATIONS, Rays
from radarcodec.formats.odim._volume.times import RAY_TIMES
from radarcodec.runtime.containers.nodes import Node
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.odim.views import Dataset, Layer, Quality

Starts = Callable[[], Iterable[np.datetime64 | None]]

OF_RAYS = {
    "how": {*AZIMUTHS, *ELEVATIONS, *RAY_TIMES, "astart", "angles"},
    "where": {"elangle", "az_angle", "nrays", "a1gate", "startaz", "stopaz", "startel", "stopel"},
    "what": {"product", "startdate", "starttime", "enddate", "endtime"},
}
# In degrees and seconds. Rays that differ by less are the same, stated with other rounding.
_SAME_ANGLE, _SAME_TIME = 0.05, 1.0
# An elevation or a time that is only worked out may be so far from the stated one.
_NOMINAL_ELEVATION, _NOMINAL_TIME = 0.5, 120.0


@dataclass
class Part:
    """The layers of a dataset that share their rays."""

    dataset: Dataset
    layers: list[Layer]
    other_starts: Starts
    qualities: list[Quality] = field(default_factory=list)
    """Those of the dataset."""
    leader: Layer | None = None
    """The layer that describes the rays, if the dataset does not."""
    is_rounded: bool = False
    """Its layers state rays that differ a little."""

    @cached_property
    def count(self) -> int:
        return ray_count(self.leader or self.dataset, self.layers)

    @cached_property
    def rays(self) -> Rays:
        check_limit("array_bytes", 64 * self.count, self.dataset._path)
        return Rays(self.leader or self.dataset, self.count, self.other_starts)


def parts_of(dataset: Dataset, other_starts: Starts) -> list[Part]:
    layers = layers_of(dataset)
    whole = Part(dataset, layers, other_starts, qualities_of(dataset))
    if len(layers) == 1:
        whole.leader = layers[0]
    if len(layers) < 2 or not any(map(_states_rays, layers)):
        return [whole]
    sound = [Part(dataset, [layer], other_starts, leader=layer) for layer in layers]
    sound = [part for part in sound if _is_sound(part, whole.count)]
    parts: list[Part] = []
    for own in sorted(sound, key=lambda part: -sum(_stated(part.rays))):
        for part in parts:
            if (difference := _difference(part.rays, own.rays)) is not None:
                part.layers += own.layers
                part.is_rounded |= difference > 1e-4
                break
        else:
            parts.append(own)
    if not parts:
        return [whole]
    placed = [layer for part in parts for layer in part.layers]
    parts[0].layers += [layer for layer in layers if layer not in placed]
    for part in parts:
        part.layers.sort(key=layers.index)
        part.qualities = [q for q in whole.qualities if rows_of(q) == part.count]
    parts.sort(key=lambda part: layers.index(part.layers[0]))
    parts[0].qualities += [q for q in whole.qualities if not any(q in p.qualities for p in parts)]
    return parts


def _states_rays(layer: Layer) -> bool:
    for name, names in OF_RAYS.items():
        group = layer._member(name)
        if isinstance(group, Node) and not names.isdisjoint(group.attributes):
            return True
    return False


def _is_sound(part: Part, usual_count: int) -> bool:
    """An array with other rows than its neighbours' is a fault, unless its layer says so."""
    (layer,) = part.layers
    rows = rows_of(layer)
    try:
        part.rays.fixed_angle()
    except RadarCodecError:
        return False
    return rows is not None and (
        rows == usual_count or np.array_equal(layer.where.attributes.get("nrays", ()), rows)
    )


def _stated(rays: Rays) -> list[bool]:
    stated = (rays.stated_azimuth, rays.stated_elevation, rays.clock.edges)
    return [found is not None for found in stated]


@np.errstate(all="ignore")
def _difference(left: Rays, right: Rays) -> float | None:
    """The most by which what `right` states differs from `left`; None if they are other rays."""
    if (left.count, left.mode()) != (right.count, right.mode()):
        return None
    if abs(turn(left.fixed_angle() - right.fixed_angle())) > _SAME_ANGLE:
        return None
    gaps = (
        turn(left.azimuth() - right.azimuth()),
        turn(left.elevation() - right.elevation()),
        (left.time() - right.time()) / np.timedelta64(1, "s"),
    )
    tight = (_SAME_ANGLE, _SAME_ANGLE, _SAME_TIME)
    loose = (360 / max(left.count, 1), _NOMINAL_ELEVATION, _NOMINAL_TIME)
    most = 0.0
    for index, (in_left, in_right) in enumerate(zip(_stated(left), _stated(right), strict=True)):
        gap = float(np.nanmax(np.abs(gaps[index]), initial=0))
        if gap > (tight if in_left == in_right else loose)[index]:
            return None
        most = most if in_left and not in_right else max(most, gap)
    return most
