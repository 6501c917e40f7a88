"""Finding the Changes from a document's volume to the one that a user wants.

A volume that went through another library `is_foreign`: what that library blurs, pads or leaves
out is no change.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.draft import steady
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._updating.pairing import BLUR, Order, gates_within, ray_order, shifts
from radarcodec._volume import Field, Fields, Sweep, Volume
from radarcodec._volume.angles import turn
from radarcodec._volume.encoding import DoesNotFitError
from radarcodec._volume.field import MemoryField
from radarcodec._volume.model import check_field
from radarcodec._volume.returned import Returned
from radarcodec._volume.settings import FIELD_SETTINGS, POSITION, same
from radarcodec.runtime import units
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import spelling
from radarcodec_generated.quantities import POSSIBLE, UNIT_SPELLINGS

FLOAT32 = 3e-7
# These follow from the rays, and other libraries work out their own.
_DERIVED = ("sweep_number", "first_ray", "time_coverage_start", "time_coverage_end")


def changes_between(
    old: Volume, new: Volume, partners: list[int | None] | None, *, is_foreign: bool, **parts: Any
) -> Changes:
    """Nothing in the result depends on the document, which is about to change.

    Without `partners`, each sweep and ray is known to be in its old place.
    """
    report = Report({name for sweep in new.sweeps for name in sweep.fields})
    sweeps: list[SweepChanges | Sweep] = []
    for sweep, index in zip(new.sweeps, partners or range(len(old.sweeps)), strict=True):
        for name, own in sweep.fields.items():
            check_field(name, own, len(sweep.azimuth))
        if index is None:
            copies = Fields({name: MemoryField.copy_of(f) for name, f in sweep.fields.items()})
            sweeps.append(sweep.replace(fields=copies))
            continue
        order = ray_order(old.sweeps[index], sweep)[0] if partners else np.arange(sweep.time.size)
        changes = _of_rays(index, old.sweeps[index], sweep, order, is_foreign)
        changes.settings = _settings(
            changes.old.metadata, changes.new.metadata, is_foreign, old.metadata
        )
        _compare_fields(changes, sweep, order, is_foreign, report)
        sweeps.append(changes)
    site = {
        name: getattr(new, name)
        for name in POSITION
        if not _is_same(getattr(old, name), getattr(new, name), is_foreign)
        and not (is_foreign and getattr(new, name) is None)
    }
    added = dict.fromkeys(new.new_keys if isinstance(new, Returned) else ())
    settings = _settings(old.metadata, new.metadata, is_foreign, added)
    for owner in (site, settings, *(s.settings for s in sweeps if isinstance(s, SweepChanges))):
        _check_possible(owner)
    metadata = {k: v for k, v in (old.metadata | settings).items() if v is not None}
    wanted = Volume(
        **{name: site.get(name, getattr(old, name)) for name in POSITION},
        sweeps=[getattr(sweep, "new", sweep) for sweep in sweeps],
        metadata=metadata,
        _settings=replace(new._settings, findings=[]),
    )
    return Changes(
        old=old, new=wanted, site=site, settings=settings, sweeps=sweeps, report=report, **parts
    )


def _check_possible(settings: Mapping[str, Any]) -> None:
    for key, given in settings.items():
        of_field = (own for own in FIELD_SETTINGS if key.endswith(f"_{own}"))
        limits = POSSIBLE.get(key) or POSSIBLE.get(next(of_field, ""))
        if given is None or limits is None:
            continue
        (low, high), values = limits, np.asarray(given)
        if values.dtype.kind not in "iuf":
            raise RadarCodecError(path=key, expected="a number", found=repr(given))
        if (wrong := (values < low) | (values > high)).any():
            expected, found = f"{low:g} to {high:g}", f"{values[wrong].flat[0]:g}"
            raise RadarCodecError("it is impossible", path=key, expected=expected, found=found)


def _of_rays(index: int, old: Sweep, given: Sweep, order: Order, is_foreign: bool) -> SweepChanges:
    parts: dict[str, Any] = {"mode": given.mode, "fixed_angle": old.fixed_angle}
    moved = {name: shifts(old, given, name, order) for name in BLUR}
    for name, shift in moved.items():
        # A ray that has not moved keeps its very number.
        has_moved = np.abs(shift) > (BLUR[name] if is_foreign else 0)
        own = getattr(given, name)[order]
        own = own.astype("M8[us]") if name == "time" else own % 360 if name == "azimuth" else own
        parts[name] = np.where(has_moved, own, getattr(old, name))
    if not _is_same(old.fixed_angle, given.fixed_angle, is_foreign):
        parts["fixed_angle"] = float(given.fixed_angle)
    # The fixed angle and the rays' own state one thing twice, so one takes the other along.
    held = "azimuth" if old.mode.endswith("rhi") else "elevation"
    shift, is_held = moved[held], same(parts[held], getattr(old, held))
    if same(parts["fixed_angle"], old.fixed_angle):
        if not is_held and np.isfinite(shift).all() and np.ptp(shift) <= 2 * BLUR[held]:
            angle = round(old.fixed_angle + float(np.median(shift)), 9)
            parts["fixed_angle"] = angle % 360 if held == "azimuth" else angle
    elif is_held and (np.abs(turn(parts[held] - old.fixed_angle)) <= BLUR[held]).all():
        parts[held] = np.full(len(order), parts["fixed_angle"])
    metadata = {
        key: np.asarray(value)[order] if np.shape(value)[:1] == order.shape else value
        for key, value in given.metadata.items()
    }
    if (rows := np.flatnonzero(order == metadata.get("first_ray"))).size:
        metadata["first_ray"] = int(rows[0])
    new = Sweep(
        **parts, fields=Fields(), metadata=metadata, _settings=replace(given._settings, findings=[])
    )
    rays = {name for name in parts if not same(getattr(new, name), getattr(old, name))}
    return SweepChanges(index=index, old=old, new=new, rays=rays)


def _is_same(old: Any, new: Any, is_foreign: bool) -> bool:
    if old is None or new is None:
        return old is new
    old, new = np.asarray(steady(np.asarray(old))), np.asarray(steady(np.asarray(new)))
    if not is_foreign or old.shape != new.shape:
        return same(old, new)
    if old.dtype.kind in "iuf" and new.dtype.kind in "iuf":
        return bool(np.allclose(old, new, rtol=FLOAT32, atol=0, equal_nan=True))
    texts = (np.char.lower(np.char.strip(own.astype(str), " \0")) for own in (old, new))
    return same(*texts) or same(old, new)


def _settings(
    old: Mapping[str, Any], new: Mapping[str, Any], is_foreign: bool, inherited: Mapping[str, Any]
) -> dict[str, Any]:
    if is_foreign:
        old = {**inherited, **old}
        keys = [k for k in new if (k in old or k in FIELD_SETTINGS) and k not in _DERIVED]
    else:
        keys = list({**old, **new})
    return {k: new.get(k) for k in keys if not _is_same(old.get(k), new.get(k), is_foreign)}


def _compare_fields(
    changes: SweepChanges, given: Sweep, order: Order, is_foreign: bool, report: Report
) -> None:
    olds, news = changes.old.fields, dict(given.fields)
    if is_foreign:
        # Another library has an empty field where a sweep lacks one.
        news = {k: own for k, own in news.items() if k in olds or not np.isnan(own.values()).all()}
    wanted: Any = changes.new.fields
    changes.dropped = [name for name in olds if name not in news]
    shared = [name for name in news if name in olds]
    changes.order = not is_foreign and shared != [name for name in olds if name in news]
    for name, new in news.items():
        if name in olds and _recode(changes, name, new, order, is_foreign, report):
            dict.__setitem__(wanted, name, olds[name])
            continue
        copy = MemoryField.copy_of(new, order)
        copy.name = name
        changes.dropped += [name] * (name in olds)
        wanted[name] = changes.added[name] = copy


def _means_the_same(old: Field, new: Field, is_foreign: bool) -> bool:
    if new.quantity not in (old.quantity, None):
        return False
    classes = new._details().get("flag_meanings") if isinstance(new, MemoryField) else None
    if not is_foreign and classes and classes != old._details().get("flag_meanings"):
        return False
    if not new.units or not old.units:
        return True
    both = {spelling(old.units), spelling(new.units)}
    return (
        len(both) == 1
        or any(both <= set(alike) for alike in UNIT_SPELLINGS.values())
        or units.factor(new.units, old.units) == 1
    )


def _recode(
    changes: SweepChanges, name: str, new: Field, order: Order, is_foreign: bool, report: Report
) -> bool:
    """Whether the field can stay, with other codes where its values differ."""
    old = changes.old.fields[name]
    if is_foreign and new is old:
        # The other library never held it, so its rays are not in that library's order.
        return True
    try:
        is_in_order = bool((order == np.arange(len(order))).all())
        if is_in_order and old._shows_the_same_bytes(new) and same(old.range, new.range):
            return _means_the_same(old, new, is_foreign)
        before = old.values()
    except RadarCodecError:
        # What cannot be read stays as it is, unless it was given anew.
        return not isinstance(new, MemoryField)
    gates = gates_within(old, new, order)
    if gates is None or not _means_the_same(old, new, is_foreign):
        return False
    values = new.values()[order][:, gates]
    if is_foreign or values.dtype != before.dtype:
        offset = abs(old.packing.offset) if old.packing else 0
        with np.errstate(invalid="ignore"):
            is_blur = np.abs(values - before) <= FLOAT32 * (np.abs(before) + offset)
        values = np.where(is_blur, before, values)
    reasons = {why: mask[order][:, gates] for why, mask in new.missing().items()}
    try:
        codes = old._codes_for(values, reasons)
    except DoesNotFitError as error:
        report.note("repacked", name, f"it gets a new packing, because {error.problem}")
        return False
    if not same(codes, old._stored()):
        changes.recoded[name], changes.rewritten[name] = codes, codes != old._stored()
    if not same(values, before):
        with np.errstate(invalid="ignore"):
            error_of = np.nan_to_num(np.abs(old._values_of(codes) - values))
        # A value that was worked out from the old one has that one's rounding error too.
        sizes = np.fmax(np.abs(values), np.abs(before)) + abs(getattr(old.packing, "offset", 0))
        is_lost = error_of > FLOAT32 * sizes
        message = f"values change by up to {{}} {old.units or ''}".strip()
        report.worst("requantised", name, message, float(error_of[is_lost].max(initial=0)))
        for why, mask in reasons.items():
            was_other = mask & ~np.isnan(before) if why != "missing" else False
            if old.packing and why not in old.packing.special and np.any(was_other):
                report.note("dropped", name, f"its packing has no code for {why}")
    return True
