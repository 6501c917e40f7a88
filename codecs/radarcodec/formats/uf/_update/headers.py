"""The mandatory header of each record, and the settings in the header of each field."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume.settings import POSITION, SPEED_OF_LIGHT, of_field, overlaid, same
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.formats._binary.updating import (
    changed_settings,
    fitted_text,
    moved,
    one_number,
    per_ray,
    start_shift,
)
from radarcodec.formats.uf import _header_editing as editing
from radarcodec.formats.uf import _writer
from radarcodec.formats.uf._program_habits import DEPTH_PER_SECOND, stores_whole_pulse
from radarcodec.formats.uf._update.fields import Ray, keyed
from radarcodec.formats.uf._volume import BANDWIDTH, NO_TIME, UTC_ZONES
from radarcodec_generated.uf import formulas, records
from radarcodec_generated.uf.enums import POLARIZATION_MEANS, SweepMode

_OF_A_FIELD = {"prt": "prt", "n_samples": "sample_count", "pulse_width": "sample_depth"}


def update_sweep(rays: Sequence[Ray], sweep: SweepChanges, changes: Changes) -> None:
    settings = changed_settings(sweep, changes)
    _update_rays(rays, sweep, changes)
    _update_position(rays, sweep, changes)
    words, shift = _mandatory_words(sweep, settings, changes), start_shift(changes)
    for record in (record for ray in rays for record in ray):
        for name, word in words.items():
            setattr(record.mandatory, name, word)
        if "fixed_angle" in sweep.rays:
            editing.put_angle(record.mandatory, "fixed_angle", sweep.new.fixed_angle)
        if shift:
            editing.shift_volume_start(record.optional, shift)
    for key in settings.keys() & {"scan_rate"}:
        for ray, rate in zip(rays, per_ray(key, settings[key], len(rays)), strict=True):
            for record in ray:
                editing.put(
                    record.mandatory, "sweep_rate", rate / formulas.mandatory_header_sweep_rate(1)
                )
    if settings or sweep.added:
        _update_field_headers(rays, sweep, settings, changes)


def _update_rays(rays: Sequence[Ray], sweep: SweepChanges, changes: Changes) -> None:
    for name in ("azimuth", "elevation"):
        for ray, angle in moved(sweep, name):
            for record in rays[ray]:
                editing.put_angle(record.mandatory, name, angle)
    offset = editing.clock_offset(changes.options)
    for ray, time in moved(sweep, "time"):
        for record in rays[ray]:
            editing.put_clock(record.mandatory, NO_TIME if np.isnat(time) else time + offset)


def _update_position(rays: Sequence[Ray], sweep: SweepChanges, changes: Changes) -> None:
    """Where the platform moves, a change of the site shifts its whole track."""
    headers = [record.mandatory for ray in rays for record in ray]
    for name in POSITION:
        site, before = getattr(changes.new, name), getattr(changes.old, name)
        if sweep.settings.get(name) is not None:
            values = sweep.settings[name]
        elif name not in changes.site and name not in sweep.settings:
            continue
        elif name in sweep.new.metadata and None not in (site, before):
            values = sweep.new.metadata[name] + (site - before)
        else:
            values = site
        each = per_ray(name, values, len(rays))
        editing.put_position(headers, name, each.repeat(list(map(len, rays))))


def _mandatory_words(
    sweep: SweepChanges, settings: Mapping[str, Any], changes: Changes
) -> dict[str, Any]:
    words: dict[str, Any] = {}
    for name, key in (("radar_name", "instrument_name"), ("site_name", "site_name")):
        if key in changes.settings:
            words[name] = fitted_text(key, changes.settings[key], 8, changes.report)
    if (number := changes.settings.get("volume_number")) is not None:
        words["volume_number"] = round(one_number("volume_number", number))
    if LOCAL_TIME_ZONE in settings:
        zone = str(settings[LOCAL_TIME_ZONE] or "UT")[:2]
        words["time_zone"] = "UT" if zone.upper() in UTC_ZONES else zone
    if "mode" in sweep.rays:
        mode = sweep.new.mode
        other = SweepMode.RHI if mode.endswith("rhi") else SweepMode.MANUAL
        words["sweep_mode"] = _writer.MODES.get(mode, other)
    return words


def _instrument_words(settings: Mapping[str, Any]) -> dict[str, int]:
    def number(key: str) -> float:
        return one_number(key, settings[key])

    found = {}
    for name in ("beam_width_h", "beam_width_v"):
        if f"radar_{name}" in settings:
            found[name] = number(f"radar_{name}") / formulas.field_body_beam_width_h(1)
    if "frequency" in settings:
        found["wavelength"] = 100 * SPEED_OF_LIGHT / number("frequency")
        found["wavelength"] /= formulas.field_body_wavelength(1)
    if BANDWIDTH in settings:
        found["bandwidth"] = number(BANDWIDTH)
    for code, name in POLARIZATION_MEANS.items():
        if same(settings.get("polarization_mode"), name):
            found["polarization"] = code
    return {name: round(np.nan_to_num(word)) for name, word in found.items()}


def _update_field_headers(
    rays: Sequence[Ray], sweep: SweepChanges, settings: Mapping[str, Any], changes: Changes
) -> None:
    words = _instrument_words(settings)
    depth = DEPTH_PER_SECOND * (2 if stores_whole_pulse(rays[0][0].mandatory.written_by) else 1)
    per_unit = {"prt": 1e6, "n_samples": 1, "pulse_width": depth}
    wanted = {}
    for name in sweep.new.fields:
        old = {} if name in sweep.added else of_field(sweep.old.metadata, name)
        new = overlaid(changes.new.metadata, of_field(sweep.new.metadata, name))
        wanted[changes.renamed.get(name, name)] = {
            key: np.nan_to_num(per_ray(key, new.get(key), len(rays))).tolist()
            for key in (*_OF_A_FIELD, "nyquist_velocity")
            if not same(old.get(key), new.get(key))
        }
    for place, ray in enumerate(rays):
        for name, field in keyed(ray):
            body = field.body
            for word, value in words.items():
                setattr(body, word, value)
            for key, values in wanted.get(name, {}).items():
                if key in _OF_A_FIELD:
                    setattr(body, _OF_A_FIELD[key], round(values[place] * per_unit[key]))
                elif isinstance(body.specific, records.VelocityWords):
                    body.specific.nyquist = round(values[place] * body.scale)
