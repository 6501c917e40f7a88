"""Writing the changes of a volume into a Universal Format file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from radarcodec._document.binary.document import BinaryDocument
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Sweep
from radarcodec.formats._binary.tape_editing import Entry, TapeEntries
from radarcodec.formats._binary.updating import are_consecutive, draft_of_new
from radarcodec.formats.uf import _writer
from radarcodec.formats.uf._header_editing import clock_offset
from radarcodec.formats.uf._update import headers
from radarcodec.formats.uf._update.fields import Ray, report_unlike_sweeps, update_fields
from radarcodec.formats.uf._volume import Rays
from radarcodec.formats.uf._writer.fields import MOST
from radarcodec_generated.uf import records
from radarcodec_generated.uf.layout import CODEC

# Other readers take a length as signed words, and the shortest framing counts bytes in 16 bits.
_BLOCK_BYTES = 2 * MOST


def update(document: BinaryDocument[Any], changes: Changes) -> None:
    if not changes.is_structural:
        return
    edges = Rays(document._current()).record_edges(changes.number)
    tape = TapeEntries(document.root, records)
    before = tape.records(records.UfRecord)
    sweeps = [[before[start:stop] for start, stop in pairwise(own)] for own in edges]
    lasts = {id(ray[-1]): (ray, len(ray)) for rays in sweeps for ray in rays}
    numbering = _Numbering(before, sweeps)
    update_fields(sweeps, changes)
    for sweep in changes.kept:
        headers.update_sweep(sweeps[sweep.index], sweep, changes)
    entries = []
    for entry in tape.entries:
        ray, count = lasts.get(id(entry.item), ([], 0))
        entries += [entry, *map(Entry, ray[count:])]
    is_grown, tape.entries = len(entries) > len(tape.entries), entries
    if changes.is_rearranged:
        _rearrange(tape, sweeps, numbering, changes)
    if changes.is_rearranged or is_grown:
        numbering.of_records(tape.records(records.UfRecord))
    if changes.is_rearranged or any(sweep.added for sweep in changes.kept):
        tape.store(lambda own: len(CODEC.build(records.BareTape(records=[own]))), _BLOCK_BYTES)
    report_unlike_sweeps(changes)


class _Numbering:
    """Which numbers counted up in the file as it was, and so must go on doing that."""

    def __init__(self, every: Sequence[Any], sweeps: Sequence[Sequence[Ray]]) -> None:
        own = [record for rays in sweeps for ray in rays for record in ray]
        self._first_sweep = _first([rays[0][0] for rays in sweeps], "sweep_number")
        self._first_ray = _first([ray[0] for rays in sweeps for ray in rays], "ray_number")
        self._first_in_file = _first(every, "record_number")
        self._first_in_volume = _first(own, "record_number")
        self._own: list[Any] = own

    def of_sweeps(self, sweeps: Sequence[Sequence[Ray]], are_new: Sequence[bool]) -> None:
        numbers = [rays[0][0].mandatory.sweep_number for rays in sweeps]
        first, count = self._first_sweep, 0
        if first is None and (any(are_new) or any(a == b for a, b in pairwise(numbers))):
            first = 1
        for place, rays in enumerate(sweeps):
            for ray in rays:
                for record in ray:
                    if first is not None:
                        record.mandatory.sweep_number = first + place
                    if self._first_ray is not None:
                        record.mandatory.ray_number = _wrapped(self._first_ray + count)
                count += 1
        self._own = [record for rays in sweeps for ray in rays for record in ray]

    def of_records(self, every: Sequence[Any]) -> None:
        first = self._first_in_file
        if first is None:
            first, places = self._first_in_volume, {id(own): at for at, own in enumerate(every)}
            every = every[places[id(self._own[0])] : places[id(self._own[-1])] + 1]
        for place, record in enumerate(every if first is not None else ()):
            record.mandatory.record_number = _wrapped((first or 0) + place)


def _first(own: Sequence[Any], name: str) -> int | None:
    numbers: list[int] = [getattr(record.mandatory, name) for record in own]
    return numbers[0] if are_consecutive(numbers, MOST) else None


def _wrapped(number: int) -> int:
    return number if number <= MOST else (number - 1) % MOST + 1


def _rearrange(
    tape: TapeEntries, sweeps: Sequence[Sequence[Ray]], numbering: _Numbering, changes: Changes
) -> None:
    places = tape.places()
    spans = [slice(places[id(rays[0][0])], places[id(rays[-1][-1])] + 1) for rays in sweeps]
    model = sweeps[changes.kept[0].index if changes.kept else 0][0][0]
    wanted: list[int | list[Any]] = []
    arranged: list[Sequence[Ray]] = []
    for sweep in changes.sweeps:
        if isinstance(sweep, SweepChanges):
            arranged.append(sweeps[sweep.index])
            wanted.append(sweep.index)
        else:
            arranged.append(_new_rays(sweep, model, changes))
            wanted.append([record for ray in arranged[-1] for record in ray])
    opening, first = sweeps[0][0][0], arranged[0][0][0]
    if first.optional is None and opening.optional is not None:
        # Writers give the optional header to a volume's first record, where readers look for it.
        first.optional, opening.optional = opening.optional, None
    tape.rearrange(spans, wanted, (records.UfRecord,))
    numbering.of_sweeps(arranged, [not isinstance(own, int) for own in wanted])


def _new_rays(sweep: Sweep, model: Any, changes: Changes) -> list[Ray]:
    time = np.asarray(sweep.time, "M8[us]") + clock_offset(changes.options)
    draft = draft_of_new(sweep, changes)
    draft.scans = [replace(scan, time=time) for scan in draft.scans]
    rays: list[Ray] = []
    for block in _writer.encode(draft).blocks:
        (record,) = block.records
        for name in ("radar_name", "site_name", "time_zone"):
            setattr(record.mandatory, name, getattr(model.mandatory, name))
        own = changes.new.metadata.get("volume_number", model.mandatory.volume_number)
        record.mandatory.volume_number = int(own)
        if record.mandatory.record_in_ray == 1:
            rays.append([])
        rays[-1].append(record)
    return rays
