"""What the writers of binary formats share."""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.draft import Draft, Scan
from radarcodec._convert.gates import MISSING, Gates
from radarcodec._convert.report import Report
from radarcodec._volume.settings import POSITION


def fitted(draft: Draft, key: str, size: int) -> str:
    """A text of the metadata, cut to so many bytes."""
    text = draft.text(key, draft.scans)
    kept = text.encode(errors="replace")[:size].decode(errors="ignore")
    if kept != text:
        draft.report.note("dropped", key, f"it is cut to {size} bytes, as {kept!r}")
    return kept


def positive(draft: Draft, key: str, scans: list[Scan], most: float = math.inf) -> float:
    """A number of the metadata, or 0 for none. Some files hold -9999 without calling it fill."""
    value = draft.number(key, scans)
    if value < 0 or value > most:
        draft.report.note("dropped", key, f"the target cannot hold {value:g}")
    return value if 0 < value <= most else 0.0


def position(draft: Draft, scan: Scan) -> list[NDArray[np.float64]]:
    """Of each ray, NaN where it is not known."""
    found = []
    for name in POSITION:
        own = draft.per_ray(name, scan)
        found.append(np.where(np.isfinite(own), own, draft.metadata.get(name, np.nan)))
        if np.isnan(found[-1]).any():
            draft.report.missing(name)
    return found


def report_merged_reasons(gates: Gates, held: Collection[str], into: str, report: Report) -> None:
    for reason in gates.reasons:
        if reason not in (*held, MISSING):
            report.note("dropped", "fields", f"gates that are {reason} become {into}")
