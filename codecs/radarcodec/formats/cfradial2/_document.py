"""A CfRadial 2 file."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from radarcodec import _volume
from radarcodec._tree_document import TreeDocument, TreeReader
from radarcodec._volume import Volume
from radarcodec.formats._cfradial.rays import (
    RayGroup,
    constants,
    listed,
    position,
    unread_variables,
)
from radarcodec.formats._packed import LazyVolume
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.cfradial2.views import File, Sweep


class Cfradial2Document(TreeDocument[File]):
    format = "cfradial2"
    _profiles = ("cfradial2",)
    _containers = ("netcdf4",)

    def volume(self, *, valid_range: bool = False, **options: Any) -> Volume:
        """`valid_range` masks each field by its valid_min, valid_max or valid_range."""
        with self._naming_file():
            self._refuse_options(options, ("valid_range",))
            root = self.root
            groups = _in_order(root)
            sweeps = [_sweep(group, angle, valid_range) for group, angle in groups]

        def place(name: str) -> float | None:
            moving = [group.georeference for group, _ in groups[:1] if group.georeference]
            found = (position(group, name) for group in (root, *moving))
            return next((value for value in found if value is not None), None)

        volume = LazyVolume._of(
            latitude=partial(place, "latitude"),
            longitude=partial(place, "longitude"),
            altitude=partial(place, "altitude"),
            sweeps=lambda: sweeps,
            metadata=lambda: _metadata(root),
        )
        return self._traced(volume)

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        return unread_variables([self.root, *self.root.sweeps.values()], self.volume())


def _sweep(group: Sweep, listed_angle: float, valid_range: bool) -> _volume.Sweep:
    def mode(index: int) -> str:
        return str(listed(group.sweep_mode, 1, text=True)[index])

    def angle(index: int) -> float:
        own: float = listed(group.fixed_angle, 1)[index]
        return listed_angle if math.isnan(own) else own

    rays = RayGroup(group, valid_range)
    return rays.sweep(0, slice(0, rays.count), mode, angle, partial(constants, group))


def _in_order(root: File) -> list[tuple[Sweep, float]]:
    """The sweeps as the root lists them, then any others, each with the angle that it lists."""
    groups = dict(root.sweeps)
    names = listed(root.sweep_group_name, len(groups), text=True)
    angles = dict(zip(names, listed(root.sweep_fixed_angle, len(groups)), strict=True))
    others = sorted(
        groups, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)
    )
    order = dict.fromkeys(name for name in (*names, *others) if name in groups)
    return [(groups[name], angles.get(name, math.nan)) for name in order]


def _metadata(root: File) -> dict[str, Any]:
    found = constants(root)
    for member in root.members.values():
        if isinstance(member, GroupView) and member._item and not member._item.many:
            found = constants(member) | found
    return found


READER = TreeReader(Cfradial2Document)
