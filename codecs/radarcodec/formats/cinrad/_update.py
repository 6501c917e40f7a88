"""Writing a changed volume into CINRAD radials."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.report import Report
from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec._volume import Field, Sweep
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.cinrad import _radials
from radarcodec.formats.cinrad._volume import FIELDS, RADIAL_OF, cuts_of, radials_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.cinrad import formulas, records
from radarcodec_generated.cinrad.enums import RadialState

ROOM = {records.SabRadial: 2300, records.CbRadial: 4000, records.ScRadial: 3000}
"""The gates of all fields that a radial holds."""
# Each setting's field, and the stored units in one of its own.
_SETTINGS = {"nyquist_velocity": ("nyquist", 100), "unambiguous_range": ("unambiguous_range", 0.01)}
_BELOW_THRESHOLD, _RANGE_FOLDED, _LOWEST, _HIGHEST = 0, 1, 2, 255


def update(document: Document[Any], changes: Changes) -> None:
    if not (changes.settings or changes.dropped or any(map(_differs, enumerate(changes.sweeps)))):
        return
    rows = cuts_of(radials_of(Tables(document)))[changes.number]
    stored = document.root.radials
    places = [place for place, own in enumerate(stored) if type(own) in ROOM]
    old = [[stored[place] for place in places[own]] for own in rows]
    cuts = []
    for sweep in changes.sweeps:
        if isinstance(sweep, Sweep):
            cuts.append(_new_cut(sweep, RADIAL_OF[type(document.root)], old[0][0], changes))
            continue
        cuts.append(radials := old[sweep.index])
        _write_rays(radials, sweep.new, sweep.rays)
        _write_settings(radials, changes.settings | sweep.settings)
        if sweep.added or sweep.dropped:
            _write_fields(radials, sweep.new.fields, sweep.added, sweep.dropped, changes)
    if [getattr(sweep, "index", None) for sweep in changes.sweeps] != list(range(len(old))):
        is_whole = old[-1][-1].state == RadialState.VOLUME_END
        _radials.number_cuts(cuts, min(old[0][0].cut_number, 1), is_whole)
        span = slice(places[rows[0].start], places[rows[-1].stop - 1] + 1)
        stored[span] = [radial for radials in cuts for radial in radials]


def _differs(placed: tuple[int, Any]) -> bool:
    place, sweep = placed
    if isinstance(sweep, Sweep) or sweep.index != place:
        return True
    return bool(sweep.rays or sweep.settings or sweep.added or sweep.dropped)


def _new_cut(sweep: Sweep, make: Any, model: Any, changes: Changes) -> list[Any]:
    if sweep.mode not in ("azimuth_surveillance", "sector", "manual_ppi") or not len(sweep.time):
        raise RadarCodecError(f"a cinrad file holds only PPI sweeps with rays, not {sweep!r}")
    numbers = range(first := min(model.radial_number, 1), first + len(sweep.time))
    radials = [make(radial_number=own, scan_pattern=model.scan_pattern) for own in numbers]
    _write_rays(radials, sweep, ("azimuth", "elevation", "time"))
    _write_settings(radials, changes.new.metadata | sweep.metadata)
    _write_fields(radials, {}, sweep.fields, [], changes)
    return radials


def _write_rays(radials: Sequence[Any], sweep: Sweep, names: Iterable[str]) -> None:
    setters = {"azimuth": _radials.set_azimuth, "elevation": _radials.set_elevation}
    for name in setters.keys() & names:
        if not np.isfinite(angles := getattr(sweep, name)).all():
            raise RadarCodecError("every radial must have one", path=name)
        for radial, angle in zip(radials, angles.tolist(), strict=True):
            setters[name](radial, angle)
    if "time" in names:
        for radial, time in zip(radials, sweep.time, strict=True):
            _radials.set_time(radial, time)


def _write_settings(radials: Sequence[Any], settings: Mapping[str, Any]) -> None:
    for key in settings.keys() & _SETTINGS:
        name, factor = _SETTINGS[key]
        try:
            values = np.broadcast_to(np.asarray(settings[key], float), len(radials))
        except (TypeError, ValueError):
            raise RadarCodecError("expected one number, or one for each ray", path=key) from None
        for radial, value in zip(radials, np.nan_to_num(values * factor).tolist(), strict=True):
            setattr(radial, name, round(value))
    if "scan_name" in settings:
        named = re.fullmatch(r"VCP ?(\d{1,4})", str(settings["scan_name"] or "VCP0"))
        for radial in radials if named else ():
            radial.scan_pattern = int(named[1]) if named else 0


def packing_of(quantity: str, velocity_step: int) -> tuple[float, float]:
    """The gain and offset."""
    codes = np.array([0.0, 1.0])
    offset, above = {
        "DBZH": formulas.sab_radial_reflectivity(codes),
        "VRADH": formulas.sab_radial_velocity(codes, velocity_step),
        "WRADH": formulas.sab_radial_width(codes),
    }[quantity].tolist()
    return above - offset, offset


def _write_fields(
    radials: Sequence[Any],
    wanted: Mapping[str, Field],
    added: Mapping[str, Field],
    dropped: Sequence[str],
    changes: Changes,
) -> None:
    fields = {name: own for name, own in wanted.items() if name not in added}
    arrays = {name: [getattr(own, FIELDS[name][0]) for own in radials] for name in fields}
    for name, field in sorted(added.items(), key=lambda item: item[0] not in FIELDS):
        quantity = name if name in FIELDS else field.quantity or ""
        if problem := _why_not(quantity, field, fields, ROOM[type(radials[0])]):
            if name in dropped:
                raise RadarCodecError(problem, path=name)
            changes.report.note("dropped", name, f"{problem}, so it is not written")
            continue
        if quantity == "VRADH":
            step = 4 if (np.abs(field.values()) > 63.5).any() else 2
            for radial in radials:
                radial.velocity_step = step
        packing = packing_of(quantity, radials[0].velocity_step)
        fields[quantity] = field
        arrays[quantity] = list(_codes(name, field, *packing, changes.report))
        changes.rename(name, quantity)
    if not fields:
        raise RadarCodecError("a sweep would be left without any field; drop the sweep instead")
    for ray, radial in enumerate(radials):
        own = {name: arrays[name][ray] if name in arrays else np.zeros(0, "u1") for name in FIELDS}
        # Velocity and width share one count, so either is there, if empty, while the other is.
        count = max(len(own["VRADH"]), len(own["WRADH"]))
        for name in ("VRADH", "WRADH"):
            own[name] = np.append(own[name], np.zeros(count - len(own[name]), np.uint8))
        _radials.set_gates(radial, {FIELDS[name][0]: codes for name, codes in own.items()})
    if any(field in added.values() for field in fields.values()):
        _write_ranges(radials, fields)


def _why_not(quantity: str, field: Field, others: Mapping[str, Field], room: int) -> str:
    if quantity not in FIELDS or quantity in others:
        return f"the format holds only one field each of {', '.join(FIELDS)}"
    centres, steps = field.range, np.diff(field.range)
    if centres.ndim > 1 or len(centres) < 2 or np.abs(steps - round(steps[0])).sum() > 1:
        return "its gates are not a whole number of metres apart, alike in every ray"
    counts = {"reflectivity": 0, "doppler": 0}
    for name, own in {**others, quantity: field}.items():
        kind = FIELDS[name][1]
        counts[kind] = max(counts[kind], own.shape[1])
        shared = min(own.shape[1], len(centres))
        if (
            kind == FIELDS[quantity][1]
            and np.abs(own.range[..., :shared] - centres[:shared]).max() > 1
        ):
            return f"its gates do not lie where those of {name} do"
    if counts["reflectivity"] + 2 * counts["doppler"] > room:
        return f"a radial has room for only {room} gates of all fields"
    return ""


def _write_ranges(radials: Sequence[Any], fields: Mapping[str, Field]) -> None:
    for ray, radial in enumerate(radials):
        for name, field in fields.items():
            centres = np.broadcast_to(field.range, field.shape)[ray]
            setattr(radial, f"{FIELDS[name][1]}_start", round(centres[0]))
            if len(centres) > 1:
                setattr(radial, f"{FIELDS[name][1]}_spacing", round(centres[1] - centres[0]))
        if not (radial.reflectivity_start or radial.doppler_start):
            raise RadarCodecError("the format cannot centre the first gates on the radar itself")


def _codes(name: str, field: Field, gain: float, offset: float, report: Report) -> NDArray[Any]:
    values = field.values().astype(np.float64)
    nearest = np.round((values - offset) / gain)
    codes = nearest.clip(_LOWEST, _HIGHEST)
    if outside := np.count_nonzero((codes != nearest) & ~np.isnan(values)):
        low, high = _LOWEST * gain + offset, _HIGHEST * gain + offset
        problem = f"it has only one packing, from {low:g} to {high:g}; {outside} values lie beyond"
        raise RadarCodecError(problem, path=name)
    if (error := np.nan_to_num(np.abs(codes * gain + offset - values)).max()) > 1e-5:
        report.note("requantised", name, f"values change by up to {error:.2g} {field.units or ''}")
    empty = np.where(field.missing().get("range_folded", False), _RANGE_FOLDED, _BELOW_THRESHOLD)
    return np.where(np.isnan(values), empty, codes).astype(np.uint8)
