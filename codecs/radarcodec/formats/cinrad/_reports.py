"""What `validate`, `info` and the report of a conversion say of a CINRAD file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.cinrad._volume import cuts_of, radials_of
from radarcodec.runtime.findings import Finding
from radarcodec_generated.cinrad import records
from radarcodec_generated.cinrad.enums import RadialState

_MODELS = {records.SabFile: "SA or SB", records.CbFile: "CB", records.ScFile: "SC"}
_SPARE = ("spare_1", "spare_2", "spare_3", "spare_4")


def details(document: Document[Any]) -> dict[str, object]:
    model = _MODELS[type(Tables(document).root)]
    return {"radar": model, "site": "not stated; the format has no place for it"}


def check(document: Document[Any]) -> Iterator[Finding]:
    radials = radials_of(Tables(document))
    if not len(radials):
        yield Finding("warning", "radials", "volume.empty", "the file has no radials", "", 1, True)
    elif radials["state"][-1] != RadialState.VOLUME_END:
        message = "no radial ends the volume, so the file may hold only part of it"
        yield Finding("info", "radials", "volume.no_end", message)
    has_velocity = radials["doppler_count"] > 0
    faults = {
        "velocity_step": has_velocity & (radials["velocity_step"] == 0),
        "doppler_spacing": has_velocity & (radials["doppler_spacing"] == 0),
        "reflectivity_spacing": (radials["reflectivity_count"] > 0)
        & (radials["reflectivity_spacing"] == 0),
    }
    for name, is_faulty in faults.items():
        for row in np.flatnonzero(is_faulty).tolist():
            path, message = f"radials[{row}].{name}", "it is 0, but the radial has such gates"
            yield Finding("warning", path, f"radial.{name}.stated", message, "", 1, True)


def left_behind(document: Document[Any]) -> tuple[list[str], list[str]]:
    tables = Tables(document)
    radials, rest = radials_of(tables), bytes(tables.root.trailing)
    items = [name for name in ("calibration", "sector") if radials[name].any()]
    if any(radials[name].tobytes().strip(b"\0") for name in _SPARE):
        items.append("spare bytes that are not zero")
    if any(
        np.ptp(radials["scan_pattern"][own[0].start : own[-1].stop]) for own in cuts_of(radials)
    ):
        items.append("the scan pattern of later radials")
    return [f"bytes after the last radial ({len(rest)})"] if rest.strip(b"\0") else [], items
