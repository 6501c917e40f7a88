"""A Volume as NCAS-Radar: CfRadial 1, with what that profile adds and can be worked out."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft
from radarcodec._volume import Volume
from radarcodec.formats._cfradial.writer import metadata as metadata_writing
from radarcodec.formats._cfradial.writer.times import timestamp
from radarcodec.formats.cfradial1._writer import build
from radarcodec.formats.ncas._file_names import FileName
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.times import instant_of
from radarcodec_generated.ncas import views

_METRES_IN_A_DEGREE = 111_195
_SCANS = {"azimuth_surveillance": "ppi", "sector": "ppi", "vertical_pointing": "birdbath"}


def encode(
    draft: Draft,
    version: str = "1.0.0",
    container: str = "netcdf4",
    compression: int = USUAL_COMPRESSION,
    keep_order: bool = False,
) -> Any:
    draft.metadata = _derived(draft, version) | draft.metadata
    return build(draft, views, version, compression, keep_order)


def _derived(draft: Draft, version: str) -> dict[str, Any]:
    found = {
        "processing_software_version": f"radarcodec {metadata_writing.own_version()}",
        "last_revised_date": timestamp(np.datetime64("now")),
    }
    if "altitude" in draft.metadata:
        found["platform_altitude"] = f"{draft.metadata['altitude']:g} m"
    if not {"latitude", "longitude"} <= draft.metadata.keys():
        return found
    north, east = draft.metadata["latitude"], draft.metadata["longitude"]
    points_up = all(scan.mode == "vertical_pointing" for scan in draft.scans)
    if not metadata_writing.is_mobile(draft) and (points_up or version == "draft"):
        return found | {"geospatial_bounds": f"{north:.4f}N {east:.4f}E"}
    # The box around all that the longest ray could reach.
    reach = max(gates.range.max() for gates in draft.all_fields()) / _METRES_IN_A_DEGREE
    norths, easts = (
        np.concatenate([[start], *(draft.per_ray(key, scan) for scan in draft.scans)])
        for key, start in (("latitude", north), ("longitude", east))
    )
    across = min(reach / max(np.cos(np.radians(north)), 1e-6), 180)
    low = f"{max(np.nanmin(norths) - reach, -90):.4f}N {np.nanmin(easts) - across:.4f}E"
    high = f"{min(np.nanmax(norths) + reach, 90):.4f}N {np.nanmax(easts) + across:.4f}E"
    return found | {"geospatial_bounds": f"Bounding box: {low}, {high}"}


def file_name(volume: Volume, given: Mapping[str, Any], chosen: Sequence[int] | None) -> str | None:
    """The name that the convention gives such a file, if the metadata has its parts."""
    metadata, count = {**volume.metadata, **given}, len(volume.sweeps)
    sweeps = [volume.sweeps[i] for i in chosen or range(count) if -count <= i < count]
    known = [np.nanmin(sweep.time) for sweep in sweeps if not np.isnat(sweep.time).all()]
    start = min(known) if known else instant_of(str(metadata.get("time_coverage_start")))
    if start is None or not sweeps:
        return None
    modes = [sweep.mode for sweep in sweeps]
    date, _, time = re.sub("[-:]", "", np.datetime_as_string(start, "s")).partition("T")
    scan = "vol" if len(modes) > 1 and "rhi" not in modes else _SCANS.get(modes[0], modes[0])
    try:
        return str(
            FileName(
                instrument=str(metadata["instrument_name"]),
                platform=str(metadata["platform"]).lower().replace(" ", "-"),
                date=date,
                time=time,
                scan=scan.replace("_", "-"),
                version=str(metadata["product_version"]).removeprefix("v"),
            )
        )
    except (KeyError, RadarCodecError):
        return None
