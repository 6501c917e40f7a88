"""Writing the changes of a volume into a CSU-CHILL archive file.

Each stretch of rays is given the settings that it should have. The blocks are then laid out so
that those hold for it, and for no other.
"""

from __future__ import annotations

from copy import copy
from typing import Any

from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats._binary.updating import changed_settings
from radarcodec.formats.chl._stretches import Settings, Stretch, kind_of, sweeps_in
from radarcodec.formats.chl._sweep_table import point_to_sweeps
from radarcodec.formats.chl._update import headers
from radarcodec.formats.chl._update.fields import Columns
from radarcodec_generated.chl import records

_EVENTS = records.EventNotice | records.IwrfEvent


def update(document: Document[Any], changes: Changes) -> None:
    if not changes.is_structural:
        return
    root = document.root
    old, columns = sweeps_in(root.blocks), Columns(root.blocks, changes)
    head, spans, tail = _spans(root.blocks, old)
    headers.update_radar(root.blocks, changes)
    model, blocks = dict(old[-1][-1].settings), head
    stretches: list[Stretch] = []
    for sweep in changes.sweeps:
        if isinstance(sweep, Sweep):
            own = [headers.new_stretch(sweep, model, len(spans) + 1)]
            spans.append(span := list(own[0].rays))
            headers.update_rays(own, sweep, headers.OF_RAYS, sweep.metadata, changes)
            columns.rewrite(own, sweep.fields, [])
        else:
            own, span, settings = (
                old[sweep.index],
                spans[sweep.index],
                changed_settings(sweep, changes),
            )
            headers.update_rays(own, sweep.new, sweep.rays, settings, changes)
            columns.rewrite(own, sweep.added, sweep.dropped)
        segment = own[0].settings.get(records.ScanSegment)
        if changes.is_rearranged and not any(isinstance(b, records.ScanSegment) for b in span):
            span = [copy(segment), *span] if segment else span
        blocks, stretches = blocks + span, stretches + own
    before, root.blocks = len(root.blocks), _laid_out(blocks + tail, stretches)
    is_resized = any(sweep.added or sweep.dropped for sweep in changes.kept)
    if changes.is_rearranged or is_resized or len(root.blocks) != before:
        point_to_sweeps(root)


def _spans(
    blocks: list[Any], sweeps: list[list[Stretch]]
) -> tuple[list[Any], list[list[Any]], list[Any]]:
    """What precedes the sweeps, the blocks of each, and what follows them."""
    places = {id(block): place for place, block in enumerate(blocks)}
    first = sweeps[0][0]
    edges = [places[id(first.settings.get(records.ScanSegment, first.rays[0]))]]
    for sweep in sweeps:
        end = places[id(sweep[-1].rays[-1])] + 1
        while end < len(blocks) and isinstance(blocks[end], _EVENTS):
            end += 1
        edges.append(end)
    spans = [blocks[edges[at] : edges[at + 1]] for at in range(len(sweeps))]
    return blocks[: edges[0]], spans, blocks[edges[-1] :]


def _laid_out(blocks: list[Any], stretches: list[Stretch]) -> list[Any]:
    """A block of settings is changed where it is, unless earlier rays depend on it."""
    by_first_ray = {id(own.rays[0]): own for own in stretches}
    result: list[Any] = []
    holding: Settings = {}
    unused: dict[Any, int] = {}
    for block in blocks:
        if (kind := kind_of(block)) is not None:
            holding[kind], unused[kind] = block, len(result)
        elif own := by_first_ray.get(id(block)):
            bits = own.bits
            for kind, wanted in own.settings.items():
                if isinstance(kind, int) and kind not in bits:
                    continue
                place = unused.pop(kind, None)
                if holding.get(kind) is not wanted and holding.get(kind) != wanted:
                    holding[kind] = wanted = copy(wanted)
                    if place is None:
                        result.append(wanted)
                    else:
                        result[place] = wanted
        result.append(block)
    return result
