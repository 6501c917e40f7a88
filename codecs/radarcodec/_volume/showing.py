"""The tables by which volumes, sweeps and documents show what they hold."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from radarcodec.runtime.display import Table, brief, listed
from radarcodec.runtime.errors import RadarCodecError


def field_names(sweep: Any) -> str:
    try:
        return listed(sweep.fields)
    except RadarCodecError:
        return "(unreadable)"


def _start(sweep: Any) -> str:
    known = sweep.time[~np.isnat(sweep.time)] if sweep.time.dtype.kind == "M" else ()
    return str(np.datetime_as_string(np.min(known), "s")) if len(known) else "unknown"


def sweep_table(volume: Any) -> Table:
    rows = [
        (index, s.mode, f"{s.fixed_angle:.2f}", s.azimuth.size, _start(s), field_names(s))
        for index, s in enumerate(volume.sweeps)
    ]
    return Table("Sweeps", rows, ("sweep", "mode", "angle", "rays", "start", "fields"))


def field_table(fields: Mapping[str, Any]) -> Table:
    rows = []
    for name, field in fields.items():
        centres = np.asarray(field.range)
        span = f"{centres.min():g} to {centres.max():g}" if centres.size else ""
        rows.append((name, field.quantity or "", field.units or "", field.shape, span))
    return Table("Fields", rows, ("field", "quantity", "units", "(rays, gates)", "range (m)"))


def metadata_table(metadata: Mapping[str, Any]) -> Table:
    return Table("Metadata", [(key, brief(value)) for key, value in metadata.items()])


def place_of(volume: Any) -> str:
    if volume.latitude is None or volume.longitude is None:
        return "an unknown place"
    height = "" if volume.altitude is None else f", {volume.altitude:g} m"
    return f"{volume.latitude:.4f} N, {volume.longitude:.4f} E{height}"
