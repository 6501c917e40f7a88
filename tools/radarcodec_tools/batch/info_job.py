"""The facts of one input, whole or as a row of an inventory."""

from __future__ import annotations

from typing import Any

from radarcodec._document.summary import summary_of
from radarcodec_tools.batch.inputs import Input, open_document
from radarcodec_tools.batch.jobs import Report

COLUMNS = (
    "file",
    "format",
    "bytes",
    "wrappers",
    "site",
    "latitude",
    "longitude",
    "altitude",
    "start",
    "end",
    "volumes",
    "sweeps",
    "rays",
    "modes",
    "lowest_angle",
    "highest_angle",
    "fields",
    "note",
    "error",
)
_NAMES_OF_SITES = ("site_name", "instrument_name")


def summarise(item: Input, format: str | None, salvage: bool) -> Report:
    with open_document(item.file, format, salvage) as document:
        return {"ok": True, **summary_of(document)}


def inventory_row(item: Input, format: str | None, salvage: bool) -> Report:
    """The position is that of the first volume, and the rest is of all."""
    with open_document(item.file, format, salvage) as document:
        facts = summary_of(document)
        details, volumes = facts["details"], facts["volumes"]
        site = details.get("site") or details.get("source")
        if volumes and not site:
            metadata = next(document.volumes()).metadata
            site = next(filter(None, (str(metadata.get(key, "")) for key in _NAMES_OF_SITES)), None)
    sweeps = [sweep for volume in volumes for sweep in volume["sweeps"]]
    angles = _known(sweeps, "fixed_angle")
    first = volumes[0] if volumes else {}
    return {
        "ok": True,
        "format": facts["format"],
        "bytes": facts["bytes"],
        "wrappers": " ".join(facts["wrappers"]),
        "site": site,
        **{name: first.get(name) for name in ("latitude", "longitude", "altitude")},
        "start": min(_known(volumes, "start"), default=None),
        "end": max(_known(volumes, "end"), default=None),
        "volumes": len(volumes),
        "sweeps": len(sweeps),
        "rays": sum(_known(sweeps, "rays")),
        "modes": " ".join(dict.fromkeys(_known(sweeps, "mode"))),
        "lowest_angle": min(angles, default=None),
        "highest_angle": max(angles, default=None),
        "fields": " ".join(dict.fromkeys(name for sweep in sweeps for name in sweep["fields"])),
        "note": details.get("note"),
    }


def _known(owners: list[dict[str, Any]], key: str) -> list[Any]:
    return [owner[key] for owner in owners if owner[key] is not None]
