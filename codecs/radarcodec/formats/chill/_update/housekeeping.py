"""The housekeeping of rays, of which a short one takes its settings from the last long one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume.angles import circular_median
from radarcodec.formats._binary.updating import changed_settings, moved, one_number, per_ray
from radarcodec.formats.uf._header_editing import clock_offset, put_clock
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.chill import formulas, records
from radarcodec_generated.chill.enums import SCAN_MODE_MEANS, AntennaStatus, ScanMode

_STEP = formulas.housekeeping_azimuth(1)
_TURN = round(360 / _STEP)
_TENTH = 100_000
# The word of each setting, and how many of its counts make a unit.
_SETTINGS = {
    "nyquist_velocity": ("nyquist_velocity", 1 / formulas.housekeeping_nyquist_velocity(1)),
    "prt": ("prt", 1e6),
    "pulse_width": ("pulse_length", 1e9),
    "n_samples": ("hits", 1),
}
_POSITIVE = (*(word for word, _ in _SETTINGS.values()), "gate_spacing")
_CARRIED = (*_POSITIVE, "scan_mode", "transmit_gate")
_SHORT = records.Housekeeping.__slots__[
    : records.Housekeeping.__slots__.index("programmed_azimuth")
]
_TEXTS = ("segment_name", "program_name", "polarization_sequence")


def _stated(state: Any) -> dict[str, int]:
    words = {name: getattr(state, name) for name in _CARRIED}
    return {k: v for k, v in words.items() if v is not None and (v > 0 or k not in _POSITIVE)}


class Carried:
    """The settings that should hold at each ray, whichever rays come to lie before it."""

    def __init__(self, rays: Sequence[Any]) -> None:
        self._wanted: dict[int, dict[str, int]] = {}
        self._longest: dict[int, Any] = {}
        self._is_longer = False
        words: dict[str, int] = {}
        longest = None
        for ray in rays:
            state = ray.housekeeping
            if state.programmed_azimuth is not None:
                words = words | _stated(state)
                if longest is None or state.nyquist_velocity is not None:
                    longest = replace(state)
            self._wanted[id(ray)], self._longest[id(ray)] = words, longest

    def at(self, ray: Any, name: str) -> int | None:
        return self._wanted[id(ray)].get(name)

    def is_1992(self, ray: Any) -> bool:
        return isinstance(self._longest[id(ray)], records.Housekeeping1992)

    def want(self, ray: Any, name: str, word: int) -> None:
        self._wanted[id(ray)] = self._wanted[id(ray)] | {name: word}
        if getattr(ray.housekeeping, name) is not None:
            setattr(ray.housekeeping, name, word)

    def like(self, model: Any) -> Any:
        """A new ray without fields. In the layout of 1992 too, its housekeeping is short."""
        short = {name: getattr(model.housekeeping, name) for name in _SHORT}
        ray = records.Ray(housekeeping=records.Housekeeping(**short))
        self._wanted[id(ray)] = self._wanted[id(model)]
        self._longest[id(ray)] = self._longest[id(model)]
        return ray

    def lengthen(self, rays: Sequence[Any], ray: Any, name: str) -> None:
        """Until the housekeeping of this ray, among the `rays` of a sweep, has that word."""
        own, model = ray.housekeeping, self._longest[id(ray)] or ray.housekeeping
        if getattr(own, name) is not None:
            return
        longer, is_short = replace(model), True
        for slot in longer.__slots__:
            if (word := getattr(own, slot, None)) is None:
                word = _programmed(rays, slot) if slot.startswith("programmed") else None
            if word is None:
                word = self._wanted[id(ray)].get(slot, getattr(model, slot))
            if word is None and is_short:
                word = "" if slot in _TEXTS else 0
            is_short = is_short and slot != name
            is_past_end = getattr(model, slot) is None and not is_short and slot != name
            setattr(longer, slot, None if is_past_end else word)
        ray.housekeeping, self._is_longer = longer, True

    def restate(self, rays: Sequence[Any]) -> bool:
        """Give a ray the words that it would not inherit. True if any record has grown."""
        inherited: dict[str, int] = {}
        for _, run in groupby(rays, _sweep_of):
            sweep = list(run)
            for ray in sweep:
                inherited |= _stated(ray.housekeeping)
                for name, word in self._wanted[id(ray)].items():
                    if inherited.get(name) != word:
                        self.lengthen(sweep, ray, name)
                        setattr(ray.housekeeping, name, word)
                        inherited |= _stated(ray.housekeeping)
        return self._is_longer


def _sweep_of(ray: Any) -> tuple[int, int]:
    return ray.housekeeping.volume_number, ray.housekeeping.sweep_number


def _programmed(rays: Sequence[Any], name: str) -> int:
    """The sweep's own, or else what the reader takes in its stead."""
    states = [ray.housekeeping for ray in rays]
    for state in states:
        if (word := getattr(state, name)) is not None:
            return int(word)
    angles = np.array([getattr(state, name.removeprefix("programmed_")) for state in states])
    return _counts(circular_median(angles % _TURN * _STEP), name)


def _counts(degrees: float, path: str) -> int:
    if not math.isfinite(degrees):
        raise RadarCodecError("CHILL has no way to say that an angle is unknown", path=path)
    return int(round(degrees / _STEP) % _TURN)


def update_rays(rays: list[Any], sweep: SweepChanges, carried: Carried, changes: Changes) -> None:
    new, offset = sweep.new, clock_offset(changes.options)
    for name in ("azimuth", "elevation"):
        for ray, angle in moved(sweep, name):
            setattr(rays[ray].housekeeping, name, _counts(angle, name))
    for ray, time in moved(sweep, "time"):
        if np.isnat(time):
            raise RadarCodecError("CHILL has no way to say that a time is unknown", path="time")
        state = rays[ray].housekeeping
        state.tenths = put_clock(state, time + offset, _TENTH).microsecond // _TENTH
    settings = changed_settings(sweep, changes)
    for key in settings.keys() & _SETTINGS.keys():
        name, per_unit = _SETTINGS[key]
        for own, value in zip(rays, per_ray(key, settings[key], len(rays)), strict=True):
            if math.isfinite(value):
                carried.want(own, name, round(value * per_unit))
    if (number := changes.settings.get("volume_number")) is not None:
        for own in rays:
            own.housekeeping.volume_number = round(one_number("volume_number", number))
    if "mode" in sweep.rays:
        _put_mode(rays, new.mode, carried)
    if sweep.rays & {"mode", "fixed_angle"}:
        name = "programmed_azimuth" if new.mode.endswith("rhi") else "programmed_elevation"
        word = _counts(new.fixed_angle, "fixed_angle")
        if word != _programmed(rays, name):
            carried.lengthen(rays, rays[0], name)
        for state in (own.housekeeping for own in rays):
            if getattr(state, name) is not None:
                setattr(state, name, word)
    if new.mode == sweep.old.mode == "sector" and "azimuth" in sweep.rays:
        _move_limits(rays, (new.azimuth - sweep.old.azimuth) % 360)


def _put_mode(rays: Sequence[Any], mode: str, carried: Carried) -> None:
    code = next((code for code, own in SCAN_MODE_MEANS.items() if own == mode), ScanMode.PPI)
    bits = {
        AntennaStatus.RHI: mode.endswith("rhi"),
        AntennaStatus.MANUAL: mode.startswith("manual"),
        AntennaStatus.SECTOR: mode == "sector",
    }
    for ray in rays:
        for bit, is_set in bits.items():
            status = ray.housekeeping.antenna_status
            ray.housekeeping.antenna_status = status & ~(1 << bit) | is_set << bit
        if code != (carried.at(ray, "scan_mode") or ScanMode.PPI):
            carried.want(ray, "scan_mode", int(code))


def _move_limits(rays: Sequence[Any], shift: Any) -> None:
    """A sector that turns as a whole takes its edges along."""
    if np.ptp(shift) < _STEP / 2:
        for state in (ray.housekeeping for ray in rays):
            edges = state.clockwise_limit, state.anticlockwise_limit
            if None not in edges and edges[0] != edges[1]:
                turned = [(edge + _counts(shift[0], "azimuth")) % _TURN for edge in edges]
                state.clockwise_limit, state.anticlockwise_limit = turned
