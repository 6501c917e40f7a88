"""A Volume as NCAS-Radar: CfRadial 1, with what that profile adds and can be worked out."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft
from radarcodec._volume import Volume
from radarcodec.formats._cfradial.writer import metadata as metadata_writing
from radarcodec.formats._cfradial.writer.times import timestamp
from radarcodec.formats.cfradial1._writer import build
from radarcodec.formats.ncas._file_names import FileName
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION, Variable
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.times import instant_of
from radarcodec_generated.ncas import views
from radarcodec_generated.ncas.schema import SCHEMA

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
    root = build(draft, views, version, compression, keep_order)
    _report_unusable(draft, version)
    _lay_along_pulses(root)
    draft.key_of = partial(_key_of, root)
    return root


def _report_unusable(draft: Draft, version: str) -> None:
    """What the source has in a form that the profile refuses must be given, like what it lacks."""
    for key, declared in SCHEMA.layouts[SCHEMA.root].attributes.items():
        item, value = declared.at(version), draft.metadata.get(key)
        if value is None or key in draft.given or not item.required or item.severity != "error":
            continue
        format = SCHEMA.formats.get(item.format)
        is_listed = not item.one_of or str(value) in item.one_of
        if not is_listed or (format and not format.match(str(value))):
            draft.report.note("missing", key, f"the target cannot use the source's {value!r}")


def _key_of(root: views.File, finding: Finding) -> str | None:
    name = finding.path.removeprefix("/:")
    is_blank = name in root.attributes and not str(root.attributes[name]).strip()
    return name if is_blank else metadata_writing.key_of(finding)


def _lay_along_pulses(root: Any) -> None:
    """Each letter of polarization_sequence is a pulse, and checksit wants that dimension."""
    if (sequence := root.polarization_sequence) is None:
        return
    pulses = root.dimensions.get("n_prts")
    longest = max(len(text.encode()) for text in sequence.values())
    if longest and (pulses is None or pulses.size >= longest):
        letters = np.array(
            [text.encode() for text in sequence.values()], f"S{pulses.size if pulses else longest}"
        )
        root.polarization_sequence = None
        root.polarization_sequence = Variable.of(
            letters.view("S1").reshape(len(letters), -1), ("sweep", "n_prts")
        )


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
                platform=re.sub("[ _/]", "-", str(metadata["platform"]).lower()),
                date=date,
                time=time,
                scan=scan.replace("_", "-"),
                version=str(metadata["product_version"]).removeprefix("v"),
            )
        )
    except (KeyError, RadarCodecError):
        return None
