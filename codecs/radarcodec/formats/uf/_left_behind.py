"""What a Universal Format file holds that its volumes do not."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats._binary.left_behind import has_content
from radarcodec.formats.uf._headers import text_of
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.tables import Table
from radarcodec_generated.uf import records
from radarcodec_generated.uf.enums import POLARIZATION_MEANS, SWEEP_MODE_MEANS, SweepMode

# LROSE gives every field the edit code NO.
_UNEDITED = {"", "NO"}
_ONE_FOR_A_VOLUME = {
    "beam_width_h": "beam widths",
    "beam_width_v": "beam widths",
    "wavelength": "wavelengths",
    "bandwidth": "bandwidths",
}


def data_left_behind(parsed: Parsed[records.Root]) -> Iterator[str]:
    blocks = parsed.table(records.UfRecord)
    if (blocks["data_pointer"] > blocks["local_pointer"]).any():
        yield "the local-use header"
    if any(parsed.root.trailing):
        yield f"{len(parsed.root.trailing)} bytes after its last record"


def headers_left_behind(parsed: Parsed[records.Root]) -> Iterator[str]:
    bodies, power = parsed.table(records.FieldBody), parsed.table(records.PowerWords)
    headers, blocks = parsed.table(records.MandatoryHeader), parsed.table(records.UfRecord)
    missing = headers["missing_value"][blocks.rows_owning(bodies)]
    thresholds = bodies["threshold_value"]
    added = [
        (blocks, "mandatory_extra"),
        *((parsed.table(k), "extra") for k in (records.VelocityWords, records.OtherWords)),
        (power, "extra"),
    ]
    is_held = {
        "the optional header": len(parsed.table(records.OptionalHeader)),
        "the calibration in the header of DM": power.has("radar_constant").any(),
        "the thresholds of the fields": _texts(bodies, "threshold_field") - {""}
        or ((thresholds != 0) & (thresholds != missing)).any(),
        "the edit codes of the fields": _texts(bodies, "edit_code") - _UNEDITED,
        "the words that the writer added to headers": any(
            has_content(parsed, table, name) for table, name in added
        ),
        "elliptical polarisation": (bodies["polarization"] > max(POLARIZATION_MEANS)).any(),
        "the unknown sweep mode": set(headers["sweep_mode"].tolist())
        - {*SWEEP_MODE_MEANS, SweepMode.PPI},
        "the marks of read errors": (parsed.table(records.SimhBlock)["length"] >> 31).any(),
    }
    yield from (what for what, held in is_held.items() if held)
    yield from dict.fromkeys(_variations(headers, bodies, blocks.rows_owning(bodies)))


def _variations(headers: Table, bodies: Table, record: NDArray[Any]) -> Iterator[str]:
    """Of words of which a volume or a sweep keeps only its first."""
    volume = np.cumsum(_changes(headers["volume_number"]))
    sweep = np.cumsum(_changes(volume) | _changes(headers["sweep_number"]))
    words = [
        *((bodies[name], volume[record], what) for name, what in _ONE_FOR_A_VOLUME.items()),
        (bodies["polarization"], sweep[record], "polarisations"),
        (headers["fixed_angle"], sweep, "fixed angles"),
        (headers["sweep_mode"], sweep, "sweep modes"),
        (headers["radar_name"], volume, "radar names"),
        (headers["site_name"], volume, "site names"),
    ]
    for values, owner, what in words:
        if (_changes(values) & ~_changes(owner)).any():
            yield f"the {what} of later fields or rays"


def _changes(values: NDArray[Any]) -> NDArray[np.bool_]:
    changes = np.zeros(len(values), bool)
    changes[1:] = values[1:] != values[:-1]
    return changes


def _texts(table: Table, name: str) -> set[str]:
    return {text_of(stored) for stored in np.unique(table[name]).tolist()}
