"""Finding sweeps in compressed records, so that only those in use are unpacked."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from radarcodec._volume import Sweep
from radarcodec._volume.lazy_sweeps import lazy_sweeps
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.nexrad._volume.settings import Plan
from radarcodec.formats.nexrad._volume.sweeps import ENDS, STARTS, radials_in, sweeps_of
from radarcodec.runtime.errors import RadarCodecError

RADIALS_IN_RECORD = 120


def all_messages(file: Tables) -> Tables:
    return file["compressed_record"].inside("content") if hasattr(file.root, "records") else file


def first_messages(file: Tables) -> Tables:
    """Those of the first few records: the metadata and some radials, if there are any."""
    # The metadata is soon unpacked, so a second core has time for one more record, or two small.
    records = file["compressed_record"]
    sizes = records.span("content")[1]
    count = 4 if sizes[2:4].sum() <= sizes[1:2].sum() else 3
    while True:
        messages = records.inside("content", slice(count))
        if count >= len(records) or len(radials_in(messages)):
            return messages
        count *= 2


def sweeps_in_records(
    file: Tables, first: Tables, plan: Plan, all_sweeps: Callable[[], list[Sweep]]
) -> Sequence[Sweep]:
    """The pattern says in which records each cut should lie. What they hold must confirm it."""
    records = file["compressed_record"]
    sizes = [radials // RADIALS_IN_RECORD for radials in plan.radials_in_cuts()]
    bounds = np.cumsum([records.rows_owning(radials_in(first))[0], *sizes]).tolist()
    handed_out: dict[int, Sweep] = {}
    # While these are held, their records are not unpacked again.
    unpacked = [first]

    def one(index: int) -> Sweep | None:
        if index >= len(sizes):
            return None
        messages = records.inside("content", slice(*bounds[index : index + 2]))
        if len(messages["compressed_radial"]):
            return None
        radials = radials_in(messages)
        if not len(radials) or (radials["cut_number"] != index + 1).any():
            return None
        states, is_last = radials["state"], bounds[index + 1] >= len(records)
        if states[0] not in STARTS or not (states[-1] in ENDS or is_last):
            return None
        sweep, *others = sweeps_of(messages, plan)
        return None if others else handed_out.setdefault(index, sweep)

    def count() -> int | None:
        """The last record must belong to the cut that should lie there."""
        number = int(np.searchsorted(bounds, len(records)))
        if not 0 < number <= len(sizes):
            return None
        unpacked.append(records.inside("content", slice(-1, None)))
        if len(unpacked[-1]["compressed_radial"]):
            return None
        numbers = radials_in(unpacked[-1])["cut_number"]
        return number if len(numbers) and (numbers == number).all() else None

    def every() -> list[Sweep]:
        sweeps = all_sweeps()
        unpacked.clear()
        for index, sweep in handed_out.items():
            if not any(own.time.tobytes() == sweep.time.tobytes() for own in sweeps[index:][:1]):
                problem = "the cuts before it are not those of the pattern, so it has another index"
                advice = "call volume() again, and use list(volume.sweeps)"
                raise RadarCodecError(f"{problem}; {advice}", path=f"sweeps[{index}]")
        return sweeps

    return lazy_sweeps(one, count=count, every=every)
