"""CfRadial 2: its document and its parts."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import numpy as np

import radarcodec_generated.cfradial2
from radarcodec import _volume
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec._volume.settings import Settings
from radarcodec.formats._cfradial.document import CfDocument
from radarcodec.formats._cfradial.volume.geometry import doubt_units, listed, position
from radarcodec.formats._cfradial.volume.metadata import add_constants, plain
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.formats._tree_volumes import LazyVolume
from radarcodec.formats.cfradial2._sweep_groups import in_order
from radarcodec.formats.cfradial2._versions import FM301, WMO_PREFIX
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.tree.views import GroupView, VariableView
from radarcodec_generated.cfradial2.views import File


class Cfradial2Document(CfDocument[File]):
    format = "cfradial2"
    _profiles = ("cfradial2",)
    _containers = ("netcdf4",)

    def _sweep_rays(self) -> list[tuple[RayGroup, slice]]:
        groups = (RayGroup(group, self._loans) for group in self.root.sweeps.values())
        return [(rays, slice(0, rays.count)) for rays in groups]

    def _further_findings(self, checked: GroupView) -> Iterator[Finding]:
        yield from undefined_attributes(checked)
        yield from super()._further_findings(checked)


def undefined_attributes(root: Any) -> Iterator[Finding]:
    """Those of a file of FM 301 that take the WMO's prefix without being the WMO's."""
    if root.spec_version != FM301:
        return
    # Reading does not wait for the builder.
    from radarcodec.runtime.tree.building import descend

    layouts = root._context.schema.layouts.values()
    defined = {name for layout in layouts for name in layout.attributes}
    for view in descend(root):
        for name in view.attributes:
            if name.startswith(WMO_PREFIX) and name not in defined:
                message = f"FM 301 allows only its own attributes to begin with {WMO_PREFIX}"
                yield Finding("error", view._attribute_path(name), "unknown", message, "WMO-CF.2")


def _calibration_numbers(root: Any) -> list[float]:
    """Those by which the rays of FM 301 point at calibrations, unless they are the rows' own."""
    group = root._child("radar_calibration")
    variable = group._child("calib_index") if isinstance(group, GroupView) else None
    if not isinstance(variable, VariableView) or root.spec_version != FM301:
        return []
    numbers = listed(variable, math.prod(variable.shape))
    return numbers if len(set(numbers)) == len(numbers) > 0 and not np.isnan(numbers).any() else []


class _SweepRays(RayGroup):
    def _settings(self, index: int, rows: slice) -> Settings:
        settings = super()._settings(index, rows)
        stated = np.asarray(settings.values.get("r_calib_index", ""))
        if stated.dtype.kind in "iuf" and (numbers := _calibration_numbers(self.group._parent)):
            hits = stated[..., None] == numbers
            found = hits.argmax(-1)
            is_known = hits.any(-1)
            settings.values["r_calib_index"] = (
                found if is_known.all() else np.where(is_known, found, np.nan)
            )
        return settings


def _sweep(rays: RayGroup, listed_angle: float) -> _volume.Sweep:
    group = rays.group

    def mode(index: int) -> str:
        return str(listed(group.sweep_mode, 1, text=True)[index])

    def angle(index: int) -> float:
        own: float = listed(group.fixed_angle, 1)[index]
        return listed_angle if math.isnan(own) else own

    return rays.sweep(0, slice(0, rays.count), mode, angle)


def _settings(root: File) -> Settings:
    settings = Settings()
    for member in reversed(list(root.members.values())):
        if isinstance(member, GroupView) and member._item and not member._item.many:
            add_constants(settings, member)
    add_constants(settings, root)
    doubt_units(settings, root)
    if numbers := _calibration_numbers(root):
        # In a volume, rays point at the rows themselves.
        settings.values["calib_index"] = plain(np.arange(len(numbers)))
    return settings


def _read_volume(
    document: Cfradial2Document, *, valid_range: bool = False, **options: Any
) -> Volume:
    """`valid_range` masks each field by its valid_min, valid_max or valid_range."""
    with document._naming_file():
        document._refuse_options(options, ("valid_range",))
        root = document.root
        groups = in_order(root)
        sweeps = [
            _sweep(_SweepRays(group, document._loans, valid_range), angle)
            for group, angle in groups
        ]

    def place(name: str) -> float | None:
        moving = [group.georeference for group, _ in groups[:1] if group.georeference]
        found = (position(group, name) for group in (root, *moving))
        return next((value for value in found if value is not None), None)

    settings = cache(partial(_settings, root))
    return LazyVolume._of(
        latitude=partial(place, "latitude"),
        longitude=partial(place, "longitude"),
        altitude=partial(place, "altitude"),
        sweeps=lambda: sweeps,
        metadata=lambda: settings().values,
        _settings=settings,
    )


FORMAT = Format(
    radarcodec_generated.cfradial2,
    document=Cfradial2Document,
    volume=_read_volume,
    write="radarcodec.formats.cfradial2._writer:encode",
    update="radarcodec.formats.cfradial2._update:update",
    suffixes=(".nc",),
    options=("version", "compression"),
    has_platforms=True,
    sample="radarcodec.formats.cfradial2._sample:make",
)
