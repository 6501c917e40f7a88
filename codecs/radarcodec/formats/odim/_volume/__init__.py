"""A polar ODIM object as a Volume."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec._volume.lazy_sweeps import lazy_sweeps
from radarcodec._volume.settings import Settings
from radarcodec.formats._tree_volumes import LazySweep, LazyVolume, Once
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._volume.data_groups import datasets_of
from radarcodec.formats.odim._volume.fields import OdimField, fields_of
from radarcodec.formats.odim._volume.how_metadata import Stated, stated_in
from radarcodec.formats.odim._volume.settings import WHERE, sweep_settings, volume_settings
from radarcodec.formats.odim._volume.sweep_splitting import Part, parts_of
from radarcodec.formats.odim._volume.times import stated_instant
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import root_view
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import File

_POLAR = ("PVOL", "SCAN", "RAY", "AZIM", "ELEV")


def is_polar(root: File) -> bool:
    kind = lenient(root.what, "object")
    if kind in SCHEMA.enums["object"].terms:
        return kind in _POLAR
    return any(lenient(dataset.where, "nbins") for dataset in datasets_of(root))


def _parts_by_dataset(root: File) -> list[Callable[[], list[Part]]]:
    datasets = datasets_of(root)

    def parts(index: int) -> list[Part]:
        beside = datasets[max(index - 2, 0) : index] + datasets[index + 1 : index + 3]
        return parts_of(datasets[index], lambda: [stated_instant(d.what, "start") for d in beside])

    return [Once(partial(parts, index)) for index in range(len(datasets))]


def parts_in(root: File) -> list[Part]:
    """One for each sweep."""
    root = root_view(SCHEMA, root._node, root.spec_version)
    return [part for parts in _parts_by_dataset(root) for part in parts()]


def volume_of(root: File) -> Volume:
    if not is_polar(root):
        kind = lenient(root.what, "object")
        term = SCHEMA.enums["object"].terms.get(kind)
        what = f"{kind} ({term.doc.rstrip('.').lower()})" if term else repr(kind)
        raise RadarCodecError(
            f"the object is {what}, which has no sweeps; "
            "radarcodec.formats.odim.products(document.root) gives its arrays"
        )
    root = root_view(SCHEMA, root._node, root.spec_version)
    groups = _parts_by_dataset(root)

    def position(name: str) -> Any:
        stated = getattr(root.where, name)
        return getattr(groups[0]()[0].dataset.where, name) if stated is None and groups else stated

    top = Once(lambda: stated_in(root.how))
    site = Once(lambda: {name: position(name) for name in WHERE})

    def sweeps_of(parts: Callable[[], list[Part]]) -> list[Sweep]:
        return [_sweep(part, top, site) for part in parts()]

    sweeps = [Once(partial(sweeps_of, parts)) for parts in groups]

    def every() -> Iterator[Sweep]:
        return (sweep for own in sweeps for sweep in own())

    def one(index: int) -> Sweep | None:
        # A dataset may be several sweeps, so those before it must be looked into.
        return next(islice(every(), index, None), None)

    @Once
    def settings() -> Settings:
        parts = [part for parts in groups for part in parts()]
        return volume_settings(root, top(), parts, [sweep.metadata for sweep in every()])

    return LazyVolume._of(
        latitude=lambda: position("lat"),
        longitude=lambda: position("lon"),
        altitude=lambda: position("height"),
        sweeps=lambda: lazy_sweeps(one, every=every),
        metadata=lambda: settings().values,
        _settings=settings,
    )


def _sweep(part: Part, top: Callable[[], Stated], site: Callable[[], dict[str, Any]]) -> Sweep:
    @Once
    def fields() -> dict[str, OdimField]:
        # Worked out apart from these fields: a circle of references would keep the file open.
        apart = Once(lambda: sweep_settings(part, fields_of(part, dict), top(), site()).values)
        return fields_of(part, apart)

    @Once
    def settings() -> Settings:
        return sweep_settings(part, fields(), top(), site())

    return LazySweep._of(
        mode=lambda: part.rays.mode(),
        fixed_angle=lambda: part.rays.fixed_angle(),
        azimuth=lambda: part.rays.azimuth(),
        elevation=lambda: part.rays.elevation(),
        time=lambda: part.rays.time(),
        fields=lambda: Fields(fields()),
        metadata=lambda: settings().values,
        _settings=settings,
    )
