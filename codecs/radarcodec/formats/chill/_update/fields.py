"""Adding, replacing and dropping the fields of rays. CHILL fixes each field's scale."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Field, Sweep
from radarcodec._volume.encoding import DoesNotFitError
from radarcodec._volume.quantities import unit_factor
from radarcodec._volume.settings import SPEED_OF_LIGHT, of_field, same
from radarcodec.formats._binary.updating import changed_settings, keys_of, per_ray, with_fields
from radarcodec.formats.chill._update.housekeeping import Carried
from radarcodec.formats.chill._update.sweeps import Stretch
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN
from radarcodec_generated.chill import records
from radarcodec_generated.quantities import QUANTITIES

_KINDS: dict[str, Any] = {
    "IP": records.Power,
    "DR": records.Zdr,
    "VE": records.Velocity,
    "W1": records.Width,
    "W2": records.Width,
}
_METRES_PER_NANOSECOND = SPEED_OF_LIGHT / 2e9
_BLUR = 3e-7

Wanted = dict[str, tuple[Any, Any]]
"""By key, the values and ranges of each field whose gates are yet to be filled."""


def update_fields(
    stretch: Stretch, sweep: SweepChanges, carried: Carried, changes: Changes
) -> Wanted:
    """It makes room for the gates, and gives what belongs in them."""
    wanted: Wanted = {}
    made: dict[str, list[Any]] = {}
    for name, field in sweep.added.items():
        code = _code(name, field, {*sweep.new.fields, *wanted} - {name}, changes.report)
        if code is None:
            continue
        if stretch.is_new and not made:
            _set_gates(stretch, field, carried)
        first = _first_gates(stretch, sweep.old, field, carried, changes.report)
        if first is None:
            message = "its gates do not lie where those of the sweep's other fields do"
            changes.report.note("dropped", name, f"{message}, so it is not written")
            continue
        factor = unit_factor(field.units, _row(field)) if field.quantity else 1
        values = field.values() * (factor or 1)
        made[name] = [_blank(code, row, start) for row, start in zip(values, first, strict=True)]
        wanted[code] = values, field.range
        changes.rename(name, code)
    if stretch.is_new and not made:
        raise RadarCodecError("CHILL can hold none of its fields", path=sweep.path)
    for place, ray in enumerate(stretch.rays if sweep.has_new_fields else ()):
        stored = dict(zip(keys_of(str(own.code) for own in ray.fields), ray.fields, strict=True))
        own = {name: _in_place_of(stored.get(name), each[place]) for name, each in made.items()}
        ray.fields = with_fields(stored.items(), sweep, own)
    settings = changed_settings(sweep, changes)
    if "nyquist_velocity" in settings and "VE" in sweep.new.fields.keys() - sweep.added:
        # Its codes are fractions of the Nyquist velocity, so they change for its values to stay.
        velocity = sweep.new.fields["VE"]
        wanted["VE"] = velocity.values(), velocity.range
    if settings:
        _update_own_prts(stretch, sweep)
    return wanted


def _row(field: Field) -> Any:
    return QUANTITIES.get(field.quantity or "", UNKNOWN)


def _code(name: str, field: Field, taken: set[str], report: Report) -> str | None:
    slots = _row(field).names.get("chill", ())
    code = name if name in _KINDS else next((own for own in slots if own not in taken), None)
    if code is None:
        message = "CHILL can take only power counts (IP), ZDR, one velocity and two widths"
        report.note("dropped", name, f"{message}, so it is not written")
    return code


def _set_gates(stretch: Stretch, field: Field, carried: Carried) -> None:
    """A new sweep takes the gates of its first field."""
    start, step = _spacing(field, len(stretch.rays))
    for ray, first, length in zip(stretch.rays, start, step, strict=True):
        carried.want(ray, "gate_spacing", round(length / _METRES_PER_NANOSECOND))
        zero = carried.at(ray, "transmit_gate") or 0
        carried.want(ray, "transmit_gate", max(zero, -round(first / length)))
    for own in (own for header in stretch.headers for own in header.fields):
        own.body.gate_spacing = round(step[0])


def _spacing(field: Field, rays: int) -> list[Any]:
    return [np.broadcast_to(own, rays) for own in ranges.spacing(np.asarray(field.range))]


def _gates_of(rays: Sequence[Any], old: Sweep, carried: Carried) -> tuple[Any, Any]:
    """For each ray, the centre of gate 0 and the gate length."""
    for key, field in old.fields.items():
        # What the reader made of them comes first, since it may rest on a CU record or an option.
        if field.shape[1] > 1:
            stored = (own for ray in rays for own in ray.fields if own.code == key[:2])
            firsts = [own.header.first_gate for own in stored if key != "DM" and own.gates.size]
            start, step = _spacing(field, len(rays))
            return start - min(firsts, default=0) * step, step
    spacing, zero = (
        np.array([carried.at(ray, name) for ray in rays], np.float64)
        for name in ("gate_spacing", "transmit_gate")
    )
    return -zero * spacing * _METRES_PER_NANOSECOND, spacing * _METRES_PER_NANOSECOND


def _first_gates(
    stretch: Stretch, old: Sweep, field: Field, carried: Carried, report: Report
) -> list[int] | None:
    """The number of the field's first gate in each ray, if its gates lie on the ray's."""
    origin, step = _gates_of(stretch.rays, old, carried)
    numbers = np.rint((_spacing(field, len(origin))[0] - origin) / step)
    placed = origin[:, None] + step[:, None] * (numbers[:, None] + np.arange(field.shape[1]))
    shift = float(np.abs(placed - field.range).max())
    # Gates lie at whole steps from the radar, which may move those of a new sweep by half a step.
    if not (numbers.min() >= 0 and shift <= step.min() * (0.6 if stretch.is_new else 0.1)):
        return None
    report.worst("rounded", "range", "gates move by up to {} m", shift if shift > 0.01 else 0)
    found: list[int] = numbers.astype(int).tolist()
    return found


def _blank(code: str, values: Any, first_gate: int) -> Any:
    """From the ray's first gate that has a value to its last."""
    known = np.flatnonzero(~np.isnan(values))
    start, stop = (int(known[0]), int(known[-1]) + 1) if known.size else (0, 0)
    made = _KINDS[code](code=code)
    made.header.first_gate, made.gates = (
        first_gate + start,
        np.zeros(stop - start, made.gates.dtype),
    )
    return made


def _in_place_of(old: Any, new: Any) -> Any:
    if type(old) is type(new):
        new.header = replace(old.header, first_gate=new.header.first_gate)
    return new


def _update_own_prts(stretch: Stretch, sweep: SweepChanges) -> None:
    """A Doppler field may state its time between pulses again, or one of its own."""
    for name in ("VE", "W1", "W2"):
        old, new = (of_field(own.metadata, name).get("prt") for own in (sweep.old, sweep.new))
        if new is None or same(old, new):
            continue
        micro = np.nan_to_num(per_ray("prt", new, len(stretch.rays)) * 1e6)
        for ray, word in zip(stretch.rays, micro, strict=True):
            for field in (own for own in ray.fields if own.code == name):
                if field.header.prt or f"{name}_prt" in sweep.new.metadata:
                    field.header.prt = round(word)


def fill(sweep: Sweep, wanted: Mapping[str, tuple[Any, Any]], report: Report) -> None:
    for key, (values, centres) in wanted.items():
        field = sweep.fields[key]
        if not field.shape[1]:
            continue
        nearest = np.atleast_2d(field.range)[0, 0]
        first = int(np.abs(np.atleast_2d(centres)[0] - nearest).argmin())
        values = values[:, first : first + field.shape[1]]
        try:
            field.set_raw(field._codes_for(values, {}))
        except DoesNotFitError as error:
            problem = f"CHILL has only one packing for it, and {error.problem}"
            raise RadarCodecError(problem, path=key) from None
        error_of = np.nan_to_num(np.abs(field.values() - values))
        most = float(error_of[error_of > _BLUR * (np.abs(values) + 1)].max(initial=0))
        report.worst("requantised", key, f"values change by up to {{}} {field.units}", most)
