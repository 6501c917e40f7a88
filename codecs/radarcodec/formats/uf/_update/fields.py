"""Adding, replacing and dropping the fields of sweeps that stay."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.draft import Draft
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec.formats._binary.updating import added_fields, keys_of, with_fields
from radarcodec.formats.uf import _writer
from radarcodec.formats.uf._writer import fields as columns
from radarcodec.formats.uf._writer.field_names import Key, codes_for, key_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.uf import records

Ray = list[Any]
"""Its records."""

_OF_THE_GATES = ("scale", "gates", "start_range", "centre_offset", "gate_spacing")
_OF_THE_RADAR = ("beam_width_h", "beam_width_v", "bandwidth", "polarization", "wavelength")
_SCALED = ("radar_constant", "noise_power", "receiver_gain", "peak_power", "antenna_gain")


def keyed(ray: Ray) -> list[tuple[str, Any]]:
    fields = [field for record in ray for field in record.fields]
    return list(zip(keys_of(str(field.name) for field in fields), fields, strict=True))


def update_fields(sweeps: Sequence[Sequence[Ray]], changes: Changes) -> None:
    with added_fields(changes) as (draft, scans):
        if scans:
            ranges.keep_even(draft)
        codes = _codes(draft, changes)
        grids = columns.grids_for(draft, codes)
        written = {id(gates) for gates in draft.all_fields()}
        for sweep in (sweep for sweep in changes.kept if sweep.has_new_fields):
            scan, made = scans.get(sweep.index), {}
            for gates in scan.fields if scan else ():
                if scan and id(gates) in written:
                    code = codes[key_of(gates)]
                    column = columns.column_of(scan, gates, code, grids[id(gates)], draft)
                    made[gates.name] = list(_writer.field_records(scan, column, 0, draft))
                    changes.renamed[gates.name] = (
                        gates.name if gates.name in sweep.dropped else code
                    )
            for place, ray in enumerate(sweeps[sweep.index]):
                own = {name: fields[place] for name, fields in made.items()}
                _rewrite(ray, sweep, own, changes.report)


def _codes(draft: Draft, changes: Changes) -> dict[Key, str]:
    """A field that takes another's place takes its code too."""
    replaced = {name for sweep in changes.kept for name in sweep.added if name in sweep.dropped}
    added = {name for sweep in changes.kept for name in sweep.added}
    taken = {name for sweep in changes.kept for name in sweep.new.fields} - added | replaced
    scans = [
        replace(scan, fields=[gates for gates in scan.fields if gates.name not in replaced])
        for scan in draft.scans
    ]
    codes = codes_for(replace(draft, scans=scans), taken)
    return {key_of(g): codes.get(key_of(g), g.name[:2]) for g in draft.all_fields()}


def _rewrite(ray: Ray, sweep: SweepChanges, made: Mapping[str, Any], report: Report) -> None:
    stored = dict(keyed(ray))
    for name, field in made.items():
        _adapt(name, field, stored, ray[0].mandatory.missing_value, report)
    fields = with_fields(stored.items(), sweep, made)
    if stored and not fields:
        problem = "a ray would be left without any field; drop the sweep instead"
        raise RadarCodecError(problem, path=sweep.path)
    for field in fields if sweep.order else ():
        # Otherwise the builder would leave their headers and gates in the old order.
        field.pointer = field.body.data_pointer = 0
    # Each record keeps as many of its fields as stay, as far as it has room.
    staying = {id(own) for key, own in stored.items() if key in sweep.new.fields}
    shares = [sum(id(field) in staying for field in record.fields) for record in ray]
    groups: list[list[Any]] = [[] for _ in ray]
    at, words = 0, 0
    for field in fields:
        size = columns.field_words(0 if field.body.gates is None else len(field.body.gates))
        is_full = bool(made) and words > 0 and words + size > columns.RECORD_WORDS
        while is_full or (at < len(ray) - 1 and len(groups[at]) >= shares[at]):
            at, words, is_full = at + 1, 0, False
            groups += [[]] * (at == len(groups))
        groups[at].append(field)
        words += size
    while len(ray) < len(groups):
        header = replace(ray[-1].mandatory, record_in_ray=len(ray) + 1)
        ray.append(records.UfRecord(mandatory=header))
    for record, group in zip(ray, groups, strict=True):
        record.fields, record.field_count = group, len(group)
        record.fields_in_ray, record.records_in_ray = len(fields), len(ray)


def _adapt(name: str, field: Any, stored: Mapping[str, Any], missing: int, report: Report) -> None:
    """A field from the writer, to the header of the one it replaces or of its neighbours."""
    body = field.body
    if missing != columns.MISSING:
        is_empty, is_mistaken = body.gates == columns.MISSING, body.gates == missing
        if is_mistaken.any():
            message = "a value whose code is the file's missing value moves by up to {}"
            report.worst("requantised", name, message, 1 / body.scale)
        nearest = missing + (1 if missing <= 0 else -1)
        gates = np.where(is_empty, missing, np.where(is_mistaken, nearest, body.gates))
        body.gates = gates.astype(body.gates.dtype)
    if name not in stored:
        for model in list(stored.values())[:1]:
            field.body = replace(body, **{own: getattr(model.body, own) for own in _OF_THE_RADAR})
        return
    old = stored[name].body
    field.body = replace(old, **{own: getattr(body, own) for own in _OF_THE_GATES})
    field.pointer = stored[name].pointer
    specific = field.body.specific = replace(old.specific)
    if getattr(specific, "flag", None) == "FL":
        specific.flag = ""
    for own in _SCALED:
        if (word := getattr(specific, own, None)) not in (None, missing) and old.scale:
            setattr(specific, own, round(word * body.scale / old.scale))


def report_unlike_sweeps(changes: Changes) -> None:
    """Py-ART takes the fields of all rays, and their scales, from the first."""
    edits = {(frozenset(sweep.added), frozenset(sweep.dropped)) for sweep in changes.kept}
    if len(edits) > 1:
        message = "the sweeps now differ in their fields or scales, which Py-ART cannot read"
        changes.report.note("misread", "fields", f"{message}; change all sweeps alike for it")
