"""Adding, dropping and reordering cuts, with all the numbers and states that follow from that."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest
from typing import Any

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Sweep
from radarcodec.formats._binary.updating import are_consecutive, draft_of_new
from radarcodec.formats.wsr98d import _writer
from radarcodec.runtime.binary.records import Skipped
from radarcodec_generated.wsr98d import formulas, records
from radarcodec_generated.wsr98d.enums import RadialState

_SEQUENCE = 65536


@dataclass
class _Part:
    cut: Any
    radials: list[Any]
    index: int | None = None
    """Among the old sweeps."""


def cut_index(root: Any, sweep: Sweep) -> int:
    """A file of one cut from a volume may keep that cut's number."""
    return int(sweep.metadata["sweep_number"]) if len(root.cuts) > 1 else 0


def radials_of(root: Any, changes: Changes) -> dict[int, list[Any]]:
    """By the index of each old sweep."""
    by_number: dict[int, list[Any]] = {}
    for radial in root.radials:
        if not isinstance(radial, Skipped):
            by_number.setdefault(radial.cut_number, []).append(radial)
    sweeps = enumerate(changes.old.sweeps)
    return {index: by_number[sweep.metadata["sweep_number"] + 1] for index, sweep in sweeps}


def rearrange(root: Any, radials: Mapping[int, list[Any]], changes: Changes) -> None:
    cuts = [root.cuts[cut_index(root, sweep)] for sweep in changes.old.sweeps]
    parts: list[_Part] = []
    for sweep in changes.sweeps:
        if isinstance(sweep, SweepChanges):
            parts.append(_Part(cuts[sweep.index], radials[sweep.index], sweep.index))
        else:
            parts += _new_parts(root, sweep, cuts, changes)
    owners = {id(radial): index for index, own in radials.items() for radial in own}
    before = [radial for radial in root.radials if id(radial) in owners]
    indexes = [part.index for part in parts]
    if indexes == sorted(sweep.index for sweep in changes.kept):
        after = [radial for radial in before if owners[id(radial)] in indexes]
        blocks = [cut for cut in root.cuts if not any(cut is cuts[i] for i in changes.dropped)]
    else:
        turns = sum(owners[id(one)] != owners[id(other)] for one, other in pairwise(before))
        rows = [part.radials for part in parts]
        is_interleaved = turns >= len(radials)
        after = [r for row in (zip_longest(*rows) if is_interleaved else rows) for r in row if r]
        unused = [cut for cut in root.cuts if not any(cut is own for own in cuts)]
        blocks = [part.cut for part in parts] + unused
    _number_cuts(root, blocks, parts)
    _mark_ends(before, after)
    if are_consecutive([radial.sequence_number for radial in before], _SEQUENCE):
        first = before[0].sequence_number
        for place, radial in enumerate(after):
            number = first + place
            radial.sequence_number = number if number <= _SEQUENCE else (number - 1) % _SEQUENCE + 1
    root.radials = list(_among_damage(root.radials, owners, after))


def _among_damage(old: Sequence[Any], owners: Mapping[int, int], new: list[Any]) -> Iterator[Any]:
    """What salvage kept, and belongs to no sweep, stays about as far from the start."""
    waiting, staying = iter(new), set(map(id, new))
    for item in old:
        if id(item) not in owners:
            yield item
        elif id(item) in staying:
            yield next(waiting)
    yield from waiting


def _number_cuts(root: Any, blocks: list[Any], parts: Sequence[_Part]) -> None:
    indexes = [getattr(cut, "index", 0) for cut in root.cuts]
    if isinstance(root, records.PhasedArray) and are_consecutive(indexes, _SEQUENCE):
        for place, cut in enumerate(blocks, indexes[0]):
            cut.index = place
    numbers = {id(cut): number for number, cut in enumerate(blocks, 1)}
    for part in parts:
        for radial in part.radials:
            radial.cut_number = numbers[id(part.cut)]
    root.cuts = blocks


def _mark_ends(before: Sequence[Any], after: Sequence[Any]) -> None:
    """The states that open and close the volume stay on its first and last radial."""
    states = {radial.state for radial in before}
    for end, of_volume, of_cut, of_rhi in (
        (0, RadialState.VOLUME_START, RadialState.CUT_START, RadialState.RHI_START),
        (-1, RadialState.VOLUME_END, RadialState.CUT_END, RadialState.RHI_END),
    ):
        if before[end].state == of_volume:
            before[end].state = of_rhi if of_rhi in states else of_cut
            after[end].state = of_volume


def _new_parts(root: Any, sweep: Sweep, cuts: Sequence[Any], changes: Changes) -> Iterator[_Part]:
    draft, made = draft_of_new(sweep, changes), records.BaseData(task=root.task)
    _writer.add_cuts(made, draft, _writer.split_into_cuts(draft))
    _report_task_settings(sweep, changes)
    for number, cut in enumerate(made.cuts, 1):
        radials: list[Any] = [r for r in made.radials if getattr(r, "cut_number", 0) == number]
        if isinstance(root, records.BaseData):
            yield _Part(cut, radials)
            continue
        # No volume says which beam was transmitted, so it is taken to be the nearest cut's.
        nearest = min(cuts, key=lambda own: abs(own.elevation - cut.elevation))
        changes.report.note("estimated", draft.scans[0].path, "it gets the beam of the nearest cut")
        block = _recast(cut, nearest)
        for name in ("log_resolution", "doppler_resolution"):
            setattr(block, name, float(formulas.cut_log_resolution(getattr(cut, name))))
        blank = records.ArrayRadial(beam_index=nearest.beam_index)
        yield _Part(block, [_recast(radial, blank) for radial in radials])


def _report_task_settings(sweep: Sweep, changes: Changes) -> None:
    for key in ("pulse_width", "polarization_mode"):
        value = sweep.metadata.get(key)
        if value is not None and str(value) != str(changes.old.sweeps[0].metadata.get(key)):
            changes.report.note("changed", key, "the file has one for all sweeps, new ones too")


def _recast(source: Any, model: Any) -> Any:
    """A copy of `model` with all the fields that `source` has too."""
    shared = (set(source.__slots__) & set(model.__slots__)) - {"reserved"}
    return replace(model, **{name: getattr(source, name) for name in shared})
