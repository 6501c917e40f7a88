"""The header words of a CHILL tape that its volumes do not hold."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec.formats._binary.left_behind import has_content
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.binary.tables import Table
from radarcodec_generated.chill import records

_OF_HOUSEKEEPING = (
    "clockwise_limit", "anticlockwise_limit", "elevation_up", "elevation_down", "sweep_rate",
    "transmit_power", "maximum_top", "bypass", "step_optimizer", "optimizer_range",
    "optimizer_height", "optimizer_resolution", "filtered_gates", "filter_number", "quality",
    "spare", "segment_name", "program_name", "polarization_sequence",
)  # fmt: skip
_WORDS: dict[type[Record], tuple[str, tuple[str, ...]]] = {
    records.Housekeeping: ("housekeeping", _OF_HOUSEKEEPING),
    records.Housekeeping1992: ("housekeeping", _OF_HOUSEKEEPING),
    records.PowerHeader: ("IP", ("threshold", "range_averaging", "processor_mode", "resolution")),
    records.ZdrHeader: ("DR", ("offset",)),
    records.CorrelationHeader: ("R1", ()),
    records.DopplerHeader: ("VE", ()),
}


def headers_left_behind(parsed: Parsed[Any]) -> Iterator[str]:
    """Those that are set."""
    for record, (owner, names) in _WORDS.items():
        table = parsed.table(record)
        yield from (f"{owner}.{name}" for name in names if _is_set(table, name))
        if has_content(parsed, table, "extra"):
            yield "header words that the guide does not describe"
    if len(parsed.table(records.MandatoryHeader)):
        yield "further words of the CU records"


def _is_set(table: Table, name: str) -> bool:
    stated = table[name][table.has(name)]
    return bool((np.char.strip(stated) != b"").any() if stated.dtype.kind == "S" else stated.any())
