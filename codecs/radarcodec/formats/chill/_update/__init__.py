"""Writing the changes of a volume onto a CHILL tape."""

from __future__ import annotations

from collections.abc import Sequence
from copy import deepcopy
from typing import Any

import numpy as np

from radarcodec._document.binary.document import BinaryDocument
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Fields, Sweep
from radarcodec.formats._binary.tape_editing import Entry, TapeEntries
from radarcodec.formats._binary.updating import are_consecutive
from radarcodec.formats.chill._update import fields, housekeeping, sweep_headers
from radarcodec.formats.chill._update.housekeeping import Carried
from radarcodec.formats.chill._update.sweeps import Stretch, stretches
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.chill import records
from radarcodec_generated.chill.formulas import BLOCK_LIMIT
from radarcodec_generated.chill.layout import CODEC

_RAY_NUMBERS = 1 << 16


def update(document: BinaryDocument[Any], changes: Changes) -> None:
    if not changes.is_structural:
        return
    tape = TapeEntries(document.root, records)
    carried, count = Carried(tape.records(records.Ray)), len(tape.entries)
    old = stretches(tape, changes.number)
    edits = [
        (old[sweep.index], sweep)
        if isinstance(sweep, SweepChanges)
        else _blank(sweep, old[0], carried, place)
        for place, sweep in enumerate(changes.sweeps)
    ]
    for stretch, sweep in edits:
        housekeeping.update_rays(stretch.rays, sweep, carried, changes)
        sweep_headers.update_sweep(stretch, sweep, changes)
    if changes.is_rearranged:
        _rearrange(tape, old, [stretch for stretch, _ in edits])
    sweep_headers.update_site(tape, [stretch for stretch, _ in edits], changes)
    values = [fields.update_fields(stretch, sweep, carried, changes) for stretch, sweep in edits]
    is_longer = carried.restate(tape.records(records.Ray)) or len(tape.entries) != count
    if is_longer or changes.is_rearranged or any(sweep.added for _, sweep in edits):
        tape.store(lambda own: len(CODEC.build(records.BareTape(records=[own]))), BLOCK_LIMIT)
    if not any(values):
        return
    # Scales rest on the housekeeping, so it is the reader's fields that find the codes.
    document._restore(document.to_bytes())
    volume = list(document.volumes(**changes.options))[changes.number]
    for read, wanted in zip(volume.sweeps, values, strict=True):
        fields.fill(read, wanted, changes.report)


def _blank(
    sweep: Sweep, model: Stretch, carried: Carried, place: int
) -> tuple[Stretch, SweepChanges]:
    """Rays without fields for a new sweep, and all of that sweep as their changes."""
    if not len(sweep.azimuth) or not sweep.fields:
        raise RadarCodecError("a new sweep needs rays and fields", path=f"sweeps[{place}]")
    rays = [carried.like(model.rays[0]) for _ in sweep.azimuth]
    headers = [deepcopy(header) for header in model.headers[:1]]
    unknown = np.full(len(rays), np.nan)
    nothing = sweep.replace(
        azimuth=unknown,
        elevation=unknown,
        time=np.datetime64("NaT", "us"),
        fields=Fields(),
        metadata={},
    )
    changed = {"mode", "fixed_angle", "azimuth", "elevation", "time"}
    return Stretch(headers, rays, is_new=True), SweepChanges(
        index=place,
        old=nothing,
        new=sweep,
        rays=changed,
        settings=dict(sweep.metadata),
        added=dict(sweep.fields),
    )


def _rearrange(tape: TapeEntries, old: Sequence[Stretch], new: Sequence[Stretch]) -> None:
    places = tape.places()
    spans = [
        slice(places[id([*own.headers, *own.rays][0])], places[id(own.rays[-1])] + 1) for own in old
    ]
    numbers = {id(own): number for number, own in enumerate(old)}
    wanted = [numbers.get(id(own), [*own.headers, *own.rays]) for own in new]
    # The site is stated in CU records alone, so the last of them must not go.
    orphans = [header for own in old for header in own.headers]
    tape.rearrange(spans, wanted, (records.Ray, records.SweepHeader))
    if orphans and not any(own.headers for own in new):
        tape.entries.insert(tape.places()[id(new[0].rays[0])], Entry(orphans[-1]))
        new[0].headers.append(orphans[-1])
    sweep_number = old[0].rays[0].housekeeping.sweep_number
    ray_numbers = [ray.housekeeping.ray_number for own in old for ray in own.rays]
    counts_rays, ray_number = are_consecutive(ray_numbers, _RAY_NUMBERS), ray_numbers[0]
    for own in new:
        ray_number = ray_number if counts_rays else ray_numbers[0]
        for header in own.headers:
            header.mandatory.sweep_number = sweep_number
        for ray in own.rays:
            ray.housekeeping.sweep_number = sweep_number
            if counts_rays or own.is_new:
                ray.housekeeping.ray_number = ray_number % _RAY_NUMBERS
            ray_number += 1
        for header in own.headers if counts_rays else ():
            header.mandatory.ray_number = own.rays[0].housekeeping.ray_number % (1 << 15)
        sweep_number += 1
