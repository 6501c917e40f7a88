"""The CU records, which alone state the site, and repeat what a sweep's first ray says."""

from __future__ import annotations

from collections.abc import Sequence
from copy import deepcopy
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.formats._binary.tape_editing import Entry, TapeEntries
from radarcodec.formats._binary.updating import (
    changed_settings,
    fitted_text,
    one_number,
    start_shift,
)
from radarcodec.formats.chill._update.sweeps import Stretch
from radarcodec.formats.uf import _header_editing as editing
from radarcodec_generated.chill import records
from radarcodec_generated.uf.enums import SWEEP_MODE_MEANS, SweepMode

_TEXTS = {"site_name", LOCAL_TIME_ZONE}


def update_sweep(stretch: Stretch, sweep: SweepChanges, changes: Changes) -> None:
    settings, shift = changed_settings(sweep, changes), start_shift(changes)
    for record in stretch.headers:
        if sweep.rays:
            _repeat(record.mandatory, sweep, changes)
        if shift:
            editing.shift_volume_start(record.optional, shift)
        if (number := changes.settings.get("volume_number")) is not None:
            record.mandatory.volume_number = round(one_number("volume_number", number))
        for body in (field.body for field in record.fields):
            for key, holder, name, per_unit in (
                ("prt", body, "prt", 1e6),
                ("n_samples", body, "sample_count", 1),
                ("nyquist_velocity", body.specific, "nyquist", body.scale),
            ):
                value = one_number(key, settings.get(key))
                if np.isfinite(value) and (getattr(holder, name, 0) or 0) > 0:
                    setattr(holder, name, round(value * per_unit))


def _repeat(header: Any, sweep: SweepChanges, changes: Changes) -> None:
    new = sweep.new
    for name in sweep.rays & {"azimuth", "elevation", "fixed_angle"}:
        angle, before = (np.ravel(getattr(own, name))[0] for own in (new, sweep.old))
        if angle != before:
            editing.put_angle(header, name, angle)
    if "time" in sweep.rays and new.time[0] != sweep.old.time[0] and not np.isnat(new.time[0]):
        editing.put_clock(header, new.time[0] + editing.clock_offset(changes.options))
    if "mode" in sweep.rays:
        modes = {
            mode: code for code, mode in SWEEP_MODE_MEANS.items() if code != SweepMode.SURVEILLANCE
        }
        other = SweepMode.RHI if new.mode.endswith("rhi") else SweepMode.PPI
        header.sweep_mode = int(modes.get(new.mode, other))


def update_site(tape: TapeEntries, stretches: Sequence[Stretch], changes: Changes) -> None:
    settings = {key: changes.settings[key] for key in changes.settings.keys() & _TEXTS}
    if not changes.site and not settings:
        return
    places = tape.places()
    if not any(stretch.headers for stretch in stretches):
        place = places[id(stretches[0].rays[0])]
        stretches[0].headers.append(_header_before(tape, place, stretches[0], changes))
        tape.entries.insert(place, Entry(stretches[0].headers[0]))
        places = tape.places()
    own = [record for stretch in stretches for record in stretch.headers]
    _keep_for_the_next(tape, places[id(stretches[-1].rays[-1])] + 1, own[-1])
    headers = [record.mandatory for record in own]
    for name, value in changes.site.items():
        editing.put_position(headers, name, one_number(name, value))
    for header in headers:
        if "site_name" in settings:
            header.site_name = fitted_text("site_name", settings["site_name"], 8, changes.report)
        if LOCAL_TIME_ZONE in settings:
            zone = str(settings[LOCAL_TIME_ZONE] or "UT")
            header.time_zone = "" if zone == "unknown" else zone[:2]


def _header_before(tape: TapeEntries, place: int, stretch: Stretch, changes: Changes) -> Any:
    """For a volume that has none: a copy of the one that held for it, or one that says nothing."""
    changes.report.note("added", "source", "the volume gets a CU record, to state the site in")
    for entry in reversed(tape.entries[:place]):
        if isinstance(entry.item, records.SweepHeader):
            return deepcopy(entry.item)
    state = stretch.rays[0].housekeeping
    shared = ("year", "month", "day", "hour", "minute", "second", "volume_number", "sweep_number")
    words: dict[str, Any] = {name: getattr(state, name) for name in shared}
    header = records.MandatoryHeader(radar_name="CHILL", time_zone="", **words)
    sweep = changes.new.sweeps[0]
    for name in ("azimuth", "elevation", "fixed_angle"):
        editing.put_angle(header, name, np.ravel(getattr(sweep, name))[0])
    return records.SweepHeader(mandatory=header)


def _keep_for_the_next(tape: TapeEntries, end: int, header: Any) -> None:
    """A later volume without a CU record of its own would otherwise move too."""
    for place, entry in enumerate(tape.entries[end:], end):
        if isinstance(entry.item, records.Ray):
            tape.entries.insert(place, Entry(deepcopy(header)))
        if isinstance(entry.item, records.Ray | records.SweepHeader):
            return
