"""CfRadial 1: its document, which NCAS-Radar shares, and its parts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

import radarcodec_generated.cfradial1
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec._volume.settings import Settings
from radarcodec.formats._cfradial.document import CfDocument
from radarcodec.formats._cfradial.volume.geometry import listed, position
from radarcodec.formats._cfradial.volume.metadata import add_constants
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.formats._tree_volumes import LazyVolume
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import root_view
from radarcodec_generated.cfradial1.schema import SCHEMA
from radarcodec_generated.cfradial1.views import File


class Cfradial1Document(CfDocument[File]):
    format = "cfradial1"
    _profiles = ("cfradial1", "ncas")
    _containers = ("netcdf4", "netcdf4_classic", "classic", "offset_64", "data_64")

    def _read_view(self) -> File:
        self._loans.settle()
        root: File = root_view(SCHEMA, self._container.root, SCHEMA.default_version)
        return root

    def _sweep_rays(self) -> list[tuple[RayGroup, slice]]:
        root = self._read_view()
        rays = RayGroup(root, self._loans)
        return [(rays, rows) for rows in _sweep_rows(root, rays, transitions=False)]

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        root = self._read_view()
        rays = RayGroup(root, self._loans)
        unclaimed = np.ones(rays.count, bool)
        for rows in _sweep_rows(root, rays, options.get("transitions", False)):
            unclaimed[rows] = False
        if count := unclaimed.sum():
            yield f"{count} rays between sweeps, which the option transitions=true keeps"
        yield from super()._beyond_volume(options)


def _sweep_rows(root: File, rays: RayGroup, transitions: bool) -> list[slice]:
    """The stated rays of each sweep, widened so that no ray is lost."""
    indexes = (root.sweep_start_ray_index, root.sweep_end_ray_index)
    described = (*indexes, root.fixed_angle)
    count = max([int(np.prod(v.shape)) for v in described if v is not None] + [rays.count > 0])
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


def _read_volume(
    document: Cfradial1Document,
    *,
    transitions: bool = False,
    valid_range: bool = False,
    **options: Any,
) -> Volume:
    """`transitions` adds the rays between sweeps to the next; `valid_range` masks by it."""
    with document._naming_file():
        document._refuse_options(options, ("transitions", "valid_range"))
        root = document._read_view()
        rays = RayGroup(root, document._loans, valid_range)
        spans = _sweep_rows(root, rays, transitions)
        modes = cache(lambda: listed(root.sweep_mode, len(spans), text=True))
        angles = cache(lambda: listed(root.fixed_angle, len(spans)))
        sweeps = [
            rays.sweep(index, rows, lambda i: modes()[i], lambda i: angles()[i])
            for index, rows in enumerate(spans)
        ]

    @cache
    def settings() -> Settings:
        found = Settings()
        add_constants(found, root, rays.axis)
        return found

    return LazyVolume._of(
        latitude=lambda: position(root, "latitude"),
        longitude=lambda: position(root, "longitude"),
        altitude=lambda: position(root, "altitude"),
        sweeps=lambda: sweeps,
        metadata=lambda: settings().values,
        _settings=settings,
    )


FORMAT = Format(
    radarcodec_generated.cfradial1,
    document=Cfradial1Document,
    volume=_read_volume,
    write="radarcodec.formats.cfradial1._writer:encode",
    suffixes=(".nc", ".nc4", ".cdf"),
    options=("container", "compression", "keep_order"),
    has_platforms=True,
    sample="radarcodec.formats.cfradial1._sample:make",
)
