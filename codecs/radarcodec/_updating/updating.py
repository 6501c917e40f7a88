"""The steps of an update: pair, compare, write codes, call the format, and check."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast

from radarcodec._convert.report import LossError, losses
from radarcodec._document.base import Document
from radarcodec._updating import following
from radarcodec._updating.changes import Changes
from radarcodec._updating.checking import report_new_findings, report_shortfall
from radarcodec._updating.comparing import changes_between
from radarcodec._updating.following import Followed
from radarcodec._updating.pairing import pair_sweeps
from radarcodec._updating.returning import as_handed_out, completed
from radarcodec._volume import Field, Fields, Volume, methods
from radarcodec._volume.field import MemoryField
from radarcodec._volume.returned import Returned
from radarcodec._volume.settings import same
from radarcodec.runtime.errors import RadarCodecError, with_article
from radarcodec.runtime.findings import Finding


def update(
    document: Document[Any],
    given: Any,
    strict: bool,
    options: Mapping[str, Any],
    number: int | None = None,
) -> list[Finding]:
    """With `number`, it is that volume of the document, with its sweeps and rays in their order."""
    new: Volume = methods.call("as_volume", given, document)
    own = (origin.options_for(document) for origin in new._origins)
    earlier = new.read_with.get(document.format, {}) if isinstance(new, Returned) else {}
    options = {**next(filter(None, own), earlier), **options}
    if number is None:
        new, changes = _changes(document, new, options)
    else:
        old = list(document.volumes(**options))[number]
        changes = changes_between(old, new, None, is_foreign=False, number=number, options=options)
    followed: set[Followed] = set()
    if changes.is_structural or any(sweep.recoded for sweep in changes.kept):
        is_moved = changes.is_rearranged or any(sweep.has_new_fields for sweep in changes.kept)
        is_turned = any("azimuth" in sweep.rays for sweep in changes.kept)
        with document._revision(moves_arrays=is_moved, moves_rays=is_turned) as revised:
            with revised._handed_out.looking_away():
                followed = _revise(revised, new, changes)
            _refuse_losses(changes, strict)
    _refuse_losses(changes, strict)
    document._handed_out.note_update(new, changes.number)
    document._handed_out.followed.setdefault(changes.number, set()).update(followed)
    return changes.report.findings()


def _refuse_losses(changes: Changes, strict: bool) -> None:
    if strict and losses(changes.report.findings()):
        raise LossError(changes.report.findings())


def _revise(document: Document[Any], given: Volume, changes: Changes) -> set[Followed]:
    content, count = document.to_bytes(), len(list(document.volumes(**changes.options)))
    with document._holder_of(changes.number) as (holder, number):
        _apply(holder, replace(changes, number=number))
        holder._settle()
    if findings := [own for own in document.validate() if own.severity != "info"]:
        report_new_findings(document._reopened(content).validate(), findings, changes.report)
    if not changes.is_structural:
        return set()
    volumes = list(document.volumes(**changes.options))
    if len(volumes) != count:
        problem = f"the file would then hold {len(volumes)} volumes instead of {count}"
        raise RadarCodecError(f"{problem}; neighbours need different volume numbers")
    report_shortfall(changes, volumes[changes.number])
    return following.followed(given, changes, volumes[changes.number])


def _changes(
    document: Document[Any], new: Volume, options: Mapping[str, Any]
) -> tuple[Volume, Changes]:
    """Also gives `new`, completed if another library held only a part of it."""
    with document._handed_out.looking_away():
        volumes = list(document.volumes(**options))
    if not volumes:
        raise RadarCodecError("this file has no sweeps to update")
    pairings = [pair_sweeps(old.sweeps, as_handed_out(new)) for old in volumes]
    best = max(score for _, score in pairings)
    numbers = [number for number, (_, score) in enumerate(pairings) if score > best - 1e-9]
    known = [origin.number for origin in new._origins if origin.is_from(document)]
    if len(known) == 1 and known[0] < len(volumes):
        numbers = known
    if len(numbers) > 1:
        problem = f"the file holds {len(volumes)} volumes, and this one resembles none the most"
        raise RadarCodecError(f"{problem}; change its times and its angles in separate updates")
    old, partners = volumes[numbers[0]], pairings[numbers[0]][0]
    if not new.sweeps:
        raise RadarCodecError("the volume has no sweeps, which would leave an empty file")
    is_foreign = isinstance(new, Returned)
    if isinstance(new, Returned):
        new, partners = completed(old, new, partners)
    wanted = following.caught_up(
        new, old, partners, document._handed_out.followed.get(numbers[0], ())
    )
    changes = changes_between(
        old, wanted, partners, is_foreign=is_foreign, number=numbers[0], options=options
    )
    for index in changes.dropped:
        changes.report.note("removed", f"sweeps[{index}]", "the volume does not have this sweep")
    for sweep in changes.kept:
        for name in (name for name in sweep.dropped if name not in sweep.added):
            changes.report.note("removed", name, "the volume does not have this field")
    return new, changes


def _apply(document: Document[Any], changes: Changes) -> None:
    def current() -> Volume:
        return list(document.volumes(**changes.options))[changes.number]

    part = document._update_part()
    if any(sweep.recoded for sweep in changes.kept):
        _write_codes(changes, current())
        if part is None:
            _check_codes(changes, current())
    if part is None and changes.is_structural:
        problem = f"only codes that lie in {with_article(document.format)} file can be updated"
        raise RadarCodecError(f"{problem}, because its format has no `update`; edit doc.root")
    if part is not None:
        part(document, changes)


def _check_codes(changes: Changes, volume: Volume) -> None:
    """A user's format may give fields that are copies, and a write to those is lost."""
    for sweep in changes.kept:
        for name, codes in sweep.recoded.items():
            if not same(volume.sweeps[sweep.index].fields[name]._stored(), codes):
                problem = "its codes are a copy, so the format needs an `update` to write them"
                raise RadarCodecError(problem, path=name)


def _write_codes(changes: Changes, volume: Volume) -> None:
    """A field whose codes cannot be written where they are is replaced, in the same packing."""
    for sweep in changes.kept:
        for name, codes in list(sweep.recoded.items()):
            stored = volume.sweeps[sweep.index].fields[name]
            if isinstance(stored, MemoryField) or not _took(stored, codes):
                copy = MemoryField.copy_of(stored)
                copy._codes, copy._rule = sweep.recoded.pop(name), stored.packing
                stored = sweep.added[name] = copy
                sweep.dropped.append(name)
            cast(Fields, sweep.new.fields).update({name: stored})


def _took(field: Field, codes: Any) -> bool:
    try:
        field.set_raw(codes)
    except RadarCodecError:
        if field.packing is None:
            raise
        return False
    return True
