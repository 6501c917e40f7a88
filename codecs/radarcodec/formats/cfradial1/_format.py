"""CfRadial 1: its document, which NCAS-Radar shares, and its parts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

import radarcodec_generated.cfradial1
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec._volume.settings import Settings
from radarcodec.formats._cfradial.document import CfDocument
from radarcodec.formats._cfradial.volume.geometry import listed, position
from radarcodec.formats._cfradial.volume.metadata import add_constants
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.formats._tree_volumes import LazyVolume
from radarcodec.formats.cfradial1._sweep_rows import sweep_rows
from radarcodec.runtime.containers.files import Loss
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

    def _salvaged(self, loss: Loss) -> bool:
        # Reading a whole file does not wait for this.
        from radarcodec.formats.cfradial1._salvage import keep_whole_sweeps

        return keep_whole_sweeps(self._read_view(), loss)

    def _sweep_rays(self) -> list[tuple[RayGroup, slice]]:
        root = self._read_view()
        rays = RayGroup(root, self._loans)
        return [(rays, rows) for rows in sweep_rows(root, rays, transitions=False)]

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        root = self._read_view()
        rays = RayGroup(root, self._loans)
        unclaimed = np.ones(rays.count, bool)
        for rows in sweep_rows(root, rays, options.get("transitions", False)):
            unclaimed[rows] = False
        if count := unclaimed.sum():
            yield f"{count} rays between sweeps, which the option transitions=true keeps"
        yield from super()._beyond_volume(options)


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
        spans = sweep_rows(root, rays, transitions)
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
    update="radarcodec.formats.cfradial1._update:update",
    suffixes=(".nc", ".nc4", ".cdf"),
    options=("container", "compression", "keep_order"),
    has_platforms=True,
    sample="radarcodec.formats.cfradial1._sample:make",
)
