"""Adding, replacing and dropping the variables of fields, and what refers to them."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.gates import NOT_SCANNED, Gates
from radarcodec._updating.changes import Changes
from radarcodec._volume import Field, Fields, Sweep
from radarcodec._volume.encoding import DoesNotFitError
from radarcodec.formats._cfradial.update.places import Table
from radarcodec.formats._cfradial.update.ranges import make_room
from radarcodec.formats._cfradial.variables import widen_valid_range, words_of
from radarcodec.formats._cfradial.writer import fields as writing
from radarcodec.formats._cfradial.writer.packing import in_one_packing, is_unfolded
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION
from radarcodec.runtime.tree.views import VariableView

_ANCILLARY, _QUALIFIED = "ancillary_variables", "qualified_variables"
_MARKS = ("is_quality_field", "is_quality")
# These describe codes, and so go with them.
_OF_CODES = ("flag_", "valid_", "is_discrete", "actual_range")
Finish = Callable[[Any], None]


def follow_codes(table: Table) -> None:
    """Other readers mask by the valid range, and take the limits of folding on trust."""
    for place in table.places:
        for name, changed in place.sweep.rewritten.items():
            if name not in place.sweep.recoded:
                continue
            variable, codes = table.rays._meanings[name].variable, place.sweep.recoded[name]
            packing = table.rays._meanings[name].packing
            _follow_values(variable, codes[changed], packing.values(codes[changed]))


def _follow_values(variable: VariableView, codes: NDArray[Any], values: NDArray[Any]) -> None:
    known = ~np.isnan(values)
    widen_valid_range(variable, codes[known])
    if "field_folds" in variable.attributes and is_unfolded(values[known], variable.attributes):
        variable.attributes["field_folds"] = "false"


def change_fields(table: Table, changes: Changes, finish: Finish | None = None) -> None:
    """`finish` is called with each variable that is written anew."""
    sweeps = [place.sweep for place in table.places]
    if not any(sweep.has_new_fields for sweep in sweeps):
        return
    make_room(table)
    rays = table.rays
    stored = [name for name in rays._meanings if name not in rays._explanations.values()]
    gone = [name for name in stored if not any(name in sweep.new.fields for sweep in sweeps)]
    names = dict.fromkeys(name for sweep in sweeps for name in sweep.added)
    anew = [name for name in names if name not in stored]
    anew += [name for name in stored if name not in gone and not _fits(table, name)]
    written = _write(table, anew, changes, finish) if anew else []
    gone += [rays._explanations[name] for name in gone if name in rays._explanations]
    for name in gone:
        del table.group.members[name]
    _relink(table.group, gone, written)
    if ordered := next((sweep for sweep in sweeps if sweep.order), None):
        members = table.group._node.members
        for name in (changes.renamed.get(name, name) for name in ordered.new.fields):
            if name in members:
                members[name] = members.pop(name)


def _now(table: Table, index: int, rows: slice) -> Fields:
    return table.rays._fields(index, rows)


def _fits(table: Table, name: str) -> bool:
    """Whether its variable could take the new sweeps, and empty the ones that lose it."""
    if any(name in place.sweep.added and not place.is_new for place in table.places):
        return False
    for place in (p for p in table.places if p.is_new or name in p.sweep.dropped):
        held, given = _now(table, place.index, place.rows)[name], place.sweep.added.get(name)
        values, reasons = np.full(held.shape, np.nan), {NOT_SCANNED: np.ones(held.shape, bool)}
        if given is not None:
            if (given.quantity, given.units or held.units) != (held.quantity, held.units):
                return False
            extra = ((0, 0), (0, held.shape[1] - given.shape[1]))
            values = np.pad(given.values().astype(np.float64), extra, constant_values=np.nan)
            masks = {NOT_SCANNED: np.zeros(given.shape, bool)} | given.missing()
            reasons = {
                why: np.pad(mask, extra, constant_values=why == NOT_SCANNED)
                for why, mask in masks.items()
            }
        try:
            codes = held._codes_for(values, reasons)
        except DoesNotFitError:
            return False
        held.set_raw(codes)
        if not np.allclose(held.values(), values, 1e-6, 0, equal_nan=True):
            return False
        _follow_values(table.rays._meanings[name].variable, codes, values)
    return True


def _write(table: Table, names: list[str], changes: Changes, finish: Finish | None) -> list[str]:
    rays, group, report = table.rays, table.group, changes.report
    spans, sweeps = _sources(table, names)
    draft = changes.draft(sweeps)
    rows = {f"sweeps[{index}]": span for index, span in enumerate(spans)}
    writing.keep_meanings_apart(draft)
    old = {name: rays._meanings[name] for name in names if name in rays._meanings}
    taken = [*group.members, *group._layout.members, *group.dimensions]
    stored = writing.variable_names(draft, [name for name in taken if name not in old])
    is_ragged = any(len(meaning.variable.shape) == 1 for meaning in rays._meanings.values())
    axes = ("n_points",) if is_ragged else (rays.axis, group.range.dimensions[-1])
    for name in old:
        if why := rays._explanations.get(name):
            del group.members[why]
            _unlink(group, [why])
    for name, parts in draft.by_name().items():
        spans = [
            rows[scan.path] for scan in draft.scans if any(g.name == name for g in scan.fields)
        ]
        is_partial = sum(span.stop - span.start for span in spans) < rays.count
        if is_partial and len(spans) < len(table.places):
            report.note("padded", name, "it is marked as not scanned in the sweeps that lack it")
        is_short = any(
            part.codes.shape[1] < _width(table, is_ragged, span)
            for part, span in zip(parts, spans, strict=True)
        )
        packed = in_one_packing(
            parts, report, bool(group._parent), [NOT_SCANNED] * (is_partial or is_short)
        )
        first = packed.parts[0]
        if name in old and (old[name].identity.quantity, old[name].units) == (
            first.quantity,
            first.units,
        ):
            kept = {k: v for k, v in old[name].details.items() if not k.startswith(_OF_CODES)}
            first = replace(first, details=kept | dict(first.details))
        links = {name: _links(first, {name: name for name in group.members} | stored)}
        writer = writing.FieldWriter(group, stored, links, axes, USUAL_COMPRESSION, report)
        writer.add(first, _joined(table, is_ragged, packed.parts, spans, changes), packed)
        if stored[name] != name:
            changes.renamed[name] = stored[name]
        if finish:
            finish(group._child(stored[name]))
    return list(stored.values())


def _sources(table: Table, names: list[str]) -> tuple[list[slice], list[Sweep]]:
    """For each stretch of rays, what it is to have of these fields."""
    found: list[tuple[slice, dict[str, Field]]] = []
    for place in table.places:
        sweep, held = place.sweep, _now(table, place.index, place.rows)
        wanted = (name for name in names if name in sweep.new.fields)
        found.append((place.rows, {n: sweep.added.get(n) or held[n] for n in wanted}))
    meanings = {(n, f.quantity, f.units) for _, fields in found for n, f in fields.items()}
    for rows in table.gaps():
        held = _now(table, 0, rows)
        kept = {n: f for n, f in held.items() if (n, f.quantity, f.units) in meanings}
        found.append((rows, kept))
    found = [(rows, fields) for rows, fields in found if fields]
    rays = table.rays
    sweeps = [rays.sweep(0, rows, lambda _: "", lambda _: 0.0) for rows, _ in found]
    bare = [
        Sweep(
            **{
                name: getattr(sweep, name)
                for name in ("mode", "fixed_angle", "azimuth", "elevation")
            },
            time=np.full(len(sweep.azimuth), np.datetime64("NaT", "us")),
            fields=Fields(fields),
        )
        for sweep, (_, fields) in zip(sweeps, found, strict=True)
    ]
    return [rows for rows, _ in found], bare


def _width(table: Table, is_ragged: bool, rows: slice) -> int:
    group = table.group
    if is_ragged:
        return table.rays._ragged(rows, group.dimensions["n_points"].size).width
    return int(group.range.shape[-1])


def _joined(
    table: Table, is_ragged: bool, parts: list[Gates], spans: list[slice], changes: Changes
) -> NDArray[Any]:
    """All the codes of a variable."""
    group, first = table.group, parts[0]
    points = group.dimensions["n_points"].size if is_ragged else 0
    shape = (points,) if is_ragged else (table.rays.count, group.range.shape[-1])
    blank = first.special.get(NOT_SCANNED, next(iter(first.special.values())))
    codes = np.full(shape, blank, first.codes.dtype)
    for part, rows in zip(parts, spans, strict=True):
        gates = np.arange(part.codes.shape[1])
        if not is_ragged:
            codes[rows, : len(gates)] = part.codes
            continue
        ragged = table.rays._ragged(rows, points)
        is_stored = gates < ragged.counts[:, None]
        codes[(ragged.starts[:, None] + gates)[is_stored]] = part.codes[is_stored]
        lost = int(np.isin(part.codes[~is_stored], part.valid).sum())
        changes.report.total("dropped", part.name, "{} values lie beyond the ends of rays", lost)
    return codes


def _links(gates: Gates, names: dict[str, str]) -> dict[str, Any]:
    """Only to fields that the file has."""
    found: dict[str, Any] = dict.fromkeys(_MARKS)
    for key in (_ANCILLARY, _QUALIFIED):
        words = str(gates.details.get(key, "")).replace(",", " ").split()
        found[key] = " ".join(names[word] for word in words if word in names) or None
    return found | {_MARKS[0]: "true" if found[_QUALIFIED] else None}


def _put_words(variable: Any, key: str, words: list[str]) -> None:
    """In the form that the attribute has: one text, or an array of them."""
    stated = variable.attributes.get(key, "")
    if not words:
        del variable.attributes[key]
    elif isinstance(stated, str):
        joint = ", " if ", " in stated else "," if "," in stated or key == "field_names" else " "
        variable._store(key, joint.join(words), ())
    else:
        variable._store(key, words, ())


def _unlink(group: Any, gone: Collection[str]) -> None:
    for variable in (m for m in group.members.values() if isinstance(m, VariableView)):
        for key in (_ANCILLARY, _QUALIFIED):
            words = words_of(variable, key)
            if (left := [word for word in words if word not in gone]) != words:
                _put_words(variable, key, left)
                for mark in _MARKS if key == _QUALIFIED and not left else ():
                    variable.attributes.pop(mark, None)


def _relink(group: Any, gone: list[str], written: list[str]) -> None:
    if gone:
        _unlink(group, gone)
    for name in written:
        for other in map(group._child, words_of(group._child(name), _QUALIFIED)):
            if name not in (words := words_of(other, _ANCILLARY)):
                _put_words(other, _ANCILLARY, [*words, name])
    if "field_names" in group.attributes:
        listed = words_of(group, "field_names")
        words = [word for word in dict.fromkeys([*listed, *written]) if word in group.members]
        if words != listed:
            _put_words(group, "field_names", words)
