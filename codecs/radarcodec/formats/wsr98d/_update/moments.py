"""Adding, replacing and dropping the moments of sweeps that stay."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.gates import NOT_SCANNED, Gates
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec.formats._binary.updating import added_fields, keys_of, with_fields
from radarcodec.formats.wsr98d import _writer
from radarcodec.formats.wsr98d._volume import DOPPLER, MOMENTS, cut_ranges
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.wsr98d import records


def update_moments(
    cuts: Mapping[int, Any], radials: Mapping[int, Sequence[Any]], changes: Changes
) -> None:
    with added_fields(changes) as (draft, scans):
        for sweep in (sweep for sweep in changes.kept if sweep.has_new_fields):
            cut, own, made = cuts[sweep.index], radials[sweep.index], {}
            stored = {key: moment.data_type for radial in own for key, moment in _keyed(radial)}
            if scan := scans.get(sweep.index):
                staying = {k: t for k, t in stored.items() if k not in sweep.dropped}
                replaced = {k: t for k, t in stored.items() if k in sweep.added}
                new = replace(scan, fields=[g for g in scan.fields if g.name not in replaced])
                taken = {*staying.values(), *replaced.values()}
                types = replaced | _writer.moment_types(replace(draft, scans=[new]), taken)
                fields = []
                for gates in (gates for gates in scan.fields if gates.name in types):
                    kind = types[gates.name]
                    if placed := _on_the_cut(gates, kind, cut, staying, draft.report):
                        fields.append(placed)
                        staying[gates.name] = kind
                        if gates.name not in replaced:
                            changes.renamed[gates.name] = _name(kind)
                moments = _writer.moments(replace(scan, fields=fields), types, draft.report)
                made = {gates.name: moment for gates, moment in zip(fields, moments, strict=True)}
            _rewrite(own, sweep, made)
            touched = [stored[key] for key in sweep.dropped]
            _update_masks(cut, own, touched + [moment["data_type"] for moment in made.values()])


def _name(kind: int) -> str:
    return MOMENTS[kind][0] if kind in MOMENTS else f"MOMENT_{kind}"


def _keyed(radial: Any) -> list[tuple[str, Any]]:
    keys = keys_of(_name(moment.data_type) for moment in radial.moments)
    return list(zip(keys, radial.moments, strict=True))


def _on_the_cut(
    gates: Gates, kind: int, cut: Any, others: Mapping[str, int], report: Report
) -> Gates | None:
    """The field from the cut's first gate on. The cut changes where no other field rests on it."""
    is_doppler = kind in DOPPLER
    is_alone = all((other in DOPPLER) != is_doppler for other in others.values())
    trial = replace(cut)
    if gates.range.ndim == 1 and len(gates.range) > 1 and is_alone:
        start, stored, length = _writer.geometry(gates)
        name = "doppler_resolution" if is_doppler else "log_resolution"
        setattr(trial, name, stored if isinstance(cut, records.Cut) else length)
        if not others and start >= 0:
            trial.start_range = start
    for own in (cut, trial):
        first, step = cut_ranges(own)[is_doppler]
        skipped = np.rint((gates.range.flat[0] - first) / step)
        centres = first + step * (skipped + np.arange(gates.codes.shape[1]))
        if skipped >= 0 and np.abs(centres - gates.range).max() <= step / 10:
            break
    else:
        message = "its gates do not lie where those of the sweep's other fields do"
        report.note("dropped", gates.name, f"{message}, so it is not written")
        return None
    for name in ("start_range", "log_resolution", "doppler_resolution"):
        setattr(cut, name, getattr(own, name))
    ranges.report_shift(gates, centres[0], step, report)
    if not skipped:
        return gates
    gates = gates.with_reason(NOT_SCANNED)
    before = ((0, 0), (int(skipped), 0))
    codes = np.pad(gates.codes, before, constant_values=gates.special[NOT_SCANNED])
    return replace(gates, codes=codes, range=first + step * np.arange(codes.shape[1]))


def _rewrite(radials: Sequence[Any], sweep: SweepChanges, made: Mapping[str, Any]) -> None:
    for ray, radial in enumerate(radials):
        stored = dict(_keyed(radial))
        own = {
            key: replace(stored.get(key, records.Moment()), **head | {"gates": head["gates"][ray]})
            for key, head in made.items()
        }
        radial.moments = with_fields(stored.items(), sweep, own)
        if stored and not radial.moments:
            problem = "a radial would be left without any field; drop the sweep instead"
            raise RadarCodecError(problem, path=sweep.path)


def _update_masks(cut: Any, radials: Sequence[Any], touched: Sequence[int]) -> None:
    sizes = {(moment.data_type, moment.bin_length) for own in radials for moment in own.moments}
    bits = _writer.mask(set(touched))
    held = _writer.mask({kind for kind, _ in sizes})
    wide = _writer.mask({kind for kind, size in sizes if size == 2})
    cut.moments_mask = cut.moments_mask & ~bits | held & bits
    cut.moments_size_mask = cut.moments_size_mask & ~bits | wide & bits
