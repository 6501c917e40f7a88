"""Which records of a tape belong to each sweep."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from radarcodec.formats._binary.tape_editing import TapeEntries
from radarcodec_generated.chill import records


@dataclass(eq=False)
class Stretch:
    headers: list[Any]
    """The CU records from the end of the sweep before it to its own."""
    rays: list[Any]
    is_new: bool = False


def stretches(tape: TapeEntries, number: int) -> list[Stretch]:
    """Those of one volume."""
    volumes: list[list[Stretch]] = []
    headers: list[Any] = []
    last = None, None
    for record in tape.records(records.Ray, records.SweepHeader):
        if isinstance(record, records.SweepHeader):
            headers.append(record)
            continue
        own = record.housekeeping.volume_number, record.housekeeping.sweep_number
        if own[0] != last[0]:
            volumes.append([])
        if own != last:
            volumes[-1].append(Stretch([], []))
        volumes[-1][-1].headers += headers
        volumes[-1][-1].rays.append(record)
        headers, last = [], own
    return volumes[number]
