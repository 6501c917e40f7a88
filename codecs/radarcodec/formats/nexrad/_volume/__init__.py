"""NEXRAD Level II as a Volume."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from radarcodec._document.base import Document
from radarcodec._volume import Sweep, Volume
from radarcodec.formats._binary.rays import known_options
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.nexrad._volume.compressed_radials import (
    CompressedRadialsError,
    plain_copy,
    with_plain_radials,
)
from radarcodec.formats.nexrad._volume.records import (
    all_messages,
    first_messages,
    sweeps_in_records,
)
from radarcodec.formats.nexrad._volume.settings import Plan, site_of, volume_metadata
from radarcodec.formats.nexrad._volume.sweeps import radials_in, sweeps_of


def volumes(document: Document[Any], **options: Any) -> Iterator[Volume]:
    """One, or none if the file has no radials."""
    known_options(options, [])
    yield from with_plain_radials(document, lambda file: _volumes(document, file))


def _volumes(document: Document[Any], file: Tables) -> list[Volume]:
    is_compressed = hasattr(file.root, "records")
    first = first_messages(file) if is_compressed else file
    if not len(radials_in(first)):
        return []
    plan = Plan(first)
    latitude, longitude, altitude = site_of(first)

    def every() -> list[Sweep]:
        try:
            return sweeps_of(all_messages(file), plan)
        except CompressedRadialsError:
            return sweeps_of(plain_copy(document), plan)

    volume = Volume(
        latitude=latitude,
        longitude=longitude,
        altitude=altitude,
        sweeps=sweeps_in_records(file, first, plan, every)
        if is_compressed
        else sweeps_of(file, plan),
        metadata=volume_metadata(getattr(file.root, "header", None), first, plan),
    )
    return [volume]
