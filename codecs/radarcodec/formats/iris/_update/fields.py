"""Adding, replacing and dropping fields. All the sweeps of a file list the same data types."""

from __future__ import annotations

import copy
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes
from radarcodec._volume import Field, Sweep
from radarcodec.formats.iris import _making, _settings, _types
from radarcodec.formats.iris._update import codes
from radarcodec.formats.iris._update.rays import filled, places_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.iris import formulas, records
from radarcodec_generated.iris.enums import DataType

_SAME_METRES = 0.5
NewCodes = dict[int, list[NDArray[Any]]]
"""The codes of each ray, by the place of the sweep."""


class Wanted(NamedTuple):
    sweep: Sweep
    new: set[str]
    """The fields whose codes the file lacks."""


def update(
    root: records.Root,
    pairs: list[tuple[records.Sweep, Wanted]],
    old_scales: dict[str, float],
    changes: Changes,
) -> None:
    wanted = [own for _, own in pairs]
    _follow_ranges(root, wanted)
    stored = {own.data_type: own.bits for sweep, _ in pairs for own in sweep.content.headers}
    listed = _types.types_in(root.ingest.task.processor.data_types)
    has_extended = DataType.XHDR in listed and DataType.XHDR in stored
    bits = {int(DataType.XHDR): stored[DataType.XHDR]} if has_extended else {}
    names = list(dict.fromkeys(name for own in wanted for name in own.sweep.fields))
    old_names = {name for own in changes.old.sweeps for name in own.fields}
    taken = {codes.kind_named(name) for name in old_names.intersection(names)}
    made: dict[int, NewCodes] = {}
    for name in names:
        kind = codes.kind_named(name) if name in old_names else None
        if found := _recoded(root, name, kind, wanted, taken - {kind}, old_scales, changes):
            kind = found[0]
            made[kind] = found[1]
            changes.rename(name, _types.name_of(kind))
            taken.add(kind)
        if kind is not None:
            bits[kind] = _types.bits_of(kind) if kind in made else stored[kind]
    if not bits.keys() - {DataType.XHDR}:
        raise RadarCodecError("IRIS has a data type for none of the fields")
    bits, is_changed = dict(sorted(bits.items())), False
    for place, (record, own) in enumerate(pairs):
        new = {kind: rays[place] for kind, rays in made.items() if place in rays}
        kept = {codes.kind_named(name) for name in own.sweep.fields} | {DataType.XHDR}
        is_changed |= _lay_out(record, bits, new, kept)
    if is_changed:
        _making.set_types(root, [*bits])


def _ranges(root: records.Root) -> tuple[float, float]:
    ranges = root.ingest.task.ranges
    first = formulas.ranges_first_range(ranges.first_range)
    return first, formulas.ranges_gate_length(ranges.gate_length)


def _lies_on(field: Field, first: float, step: float) -> bool:
    return bool(np.allclose(field.range, first + step * np.arange(field.shape[1]), 0, _SAME_METRES))


def _follow_ranges(root: records.Root, wanted: list[Wanted]) -> None:
    """The task has one set of ranges, so they can change only if every field is new."""
    new = [own.sweep.fields[name] for own in wanted for name in own.new]
    first, step = _ranges(root)
    if new and all(own.new == own.sweep.fields.keys() for own in wanted):
        centres = np.atleast_2d(max(new, key=lambda field: field.shape[1]).range)[0]
        if len(centres) > 1 and not any(_lies_on(field, first, step) for field in new):
            first, step = centres[0], round((centres[-1] - centres[0]) / (len(centres) - 1), 2)
    count = max((field.shape[1] for field in new if _lies_on(field, first, step)), default=0)
    stated = root.ingest.task.ranges.gate_count
    if count > stated or (count and (first, step) != _ranges(root)):
        _making.set_ranges(root, first, step, max(count, stated))


def _recoded(
    root: records.Root,
    name: str,
    kind: int | None,
    wanted: list[Wanted],
    taken: set[int | None],
    old_scales: dict[str, float],
    changes: Changes,
) -> tuple[int, NewCodes] | None:
    """The type and the new codes of a field, if it needs any and the file can hold them."""
    scales = _settings.scales(root)
    every = {
        at: own.sweep.fields[name] for at, own in enumerate(wanted) if name in own.sweep.fields
    }
    new = {at: field for at, field in every.items() if name in wanted[at].new}
    scale = _types.SCALED_BY.get(_types.RECORDS.get(kind or 0))
    if scale and old_scales[scale] > 0 and scales[scale] != old_scales[scale]:
        new = every
    if not new:
        return None
    quantity = _types.quantity_of(kind) if kind else next(iter(new.values())).quantity
    kinds = [own for own in codes.candidates(name, quantity, bool(kind)) if own not in taken]
    problem = "IRIS has no free data type for it"
    if not all(_lies_on(field, *_ranges(root)) for field in new.values()):
        kinds, problem = [], "its gates lie at other ranges than those of the task"
    for own in kinds:
        fields = new if own == kind else every
        made = {at: codes.encoded(own, field, scales) for at, field in fields.items()}
        if len(fitting := {at: fit for at, fit in made.items() if fit}) == len(made):
            most = max(fit.rounding for fit in fitting.values())
            changes.report.worst("rounded", name, "its values move by up to {}", most)
            return own, {at: fit.rays for at, fit in fitting.items()}
        problem = f"IRIS has only one packing for {_types.name_of(own)}, which lacks some values"
    if kind:
        raise RadarCodecError(problem, path=name)
    changes.report.note("dropped", name, problem)
    return None


def _lay_out(
    sweep: records.Sweep,
    bits: dict[int, int],
    new: dict[int, list[NDArray[Any]]],
    kept: set[int | None],
) -> bool:
    """A type that only other sweeps have gets rays without gates."""
    content = sweep.content
    old = {header.data_type: column for column, header in enumerate(content.headers)}
    staying = (old.keys() & kept) - new.keys()
    if [*old] == [*bits] and staying == old.keys():
        return False
    rays, number = [], 0
    for place in places_of(sweep):
        data = filled(place) if bits.keys() - staying else []
        for kind in bits:
            if kind in staying and old[kind] < len(place):
                rays.append(place[old[kind]])
            elif not data or kind == DataType.XHDR:
                rays.append(_making.coded(None))
            else:
                own = new.get(kind, [])[number : number + 1] or [np.zeros(0, np.uint8)]
                rays.append(_making.gate_ray(kind, data[0].header, own[0]))
        number += bool(data)
    content.rays = rays
    content.headers = [copy.deepcopy(content.headers[old.get(kind, -1)]) for kind in bits]
    for header, (kind, width) in zip(content.headers, bits.items(), strict=True):
        header.data_type, header.bits = kind, width
    return True
