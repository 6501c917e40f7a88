"""The housekeeping of a sweep's rays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec._scenes.scanning import PPI, RHI, SECONDS_PER_SWEEP, SECTOR, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Array, SceneSweep
from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec_generated.chill import records as chill
from radarcodec_generated.chill.enums import AntennaStatus, ScanMode

_COUNTS_PER_DEGREE, _METRES_PER_NANOSECOND = 4096 / 360, SPEED_OF_LIGHT / 2e9
_CLOCK = ("year", "month", "day", "hour", "minute", "second")
_EACH_SWEEP, _EACH_RAY = "long at each sweep's start", "long in every ray"
_ON_CHANGE, _EARLY, _OF_1992 = "long only when it changes", "as before 1989", "as in 1992"
_POINTING = (ScanMode.HOLD, ScanMode.MANUAL, ScanMode.IDLE, ScanMode.SEEK, ScanMode.RHI_HOLD)


@dataclass(frozen=True)
class Settings:
    """As the tape states them."""

    form: str
    gate_length: float
    transmit_gate: int
    nyquist: Array
    scan_mode: int

    @property
    def is_early(self) -> bool:
        """Only the CU record then gives the ranges and the Nyquist velocity."""
        return self.form == _EARLY

    @property
    def origin(self) -> float:
        """Metres to the centre of gate 0."""
        return -self.transmit_gate * self.gate_length


def settings_of(scene: Scene, sweep: SceneSweep, has_sweep_headers: bool) -> Settings:
    # Sources differ on the units of the 1992 layout, and the guide does not know it.
    form = scene.choose("housekeeping", (_EACH_SWEEP, _EACH_RAY, _ON_CHANGE, _EARLY), [_OF_1992])
    form = _EACH_SWEEP if form == _EARLY and not has_sweep_headers else form
    length, nyquist = sweep.gate_length, np.full(sweep.rays, sweep.nyquist_velocity)
    if form != _EARLY:
        length = round(length / _METRES_PER_NANOSECOND) * _METRES_PER_NANOSECOND
        if scene.has("nyquist-by-ray", "the Nyquist velocity changes within a sweep"):
            nyquist[sweep.rays // 2 :] *= 0.75
    gate = 3 * scene.has("transmit-gate", "range zero is not at the first gate")
    if sweep.index % 2 and scene.has(
        "transmit-gates", "the sweeps differ in the gate of range zero"
    ):
        gate += 2
    is_rhi = sweep.mode == RHI
    mode = ScanMode.RHI if is_rhi else ScanMode.PPI
    if scene.has("manual-scan", "the fixed angle is under manual control"):
        mode = ScanMode.RHI_MANUAL if is_rhi else ScanMode.PPI_MANUAL
    if sweep.mode == VERTICAL:
        mode = scene.choose("mode of a pointing antenna", _POINTING)
    return Settings(form, length, gate, np.round(nyquist * 256) / 256, mode)


def housekeeping_of(
    scene: Scene, sweep: SceneSweep, settings: Settings, rays_before: int, last: Settings | None
) -> tuple[list[Any], dict[str, Any]]:
    """That of each ray, and the sweep's right values as they are stored."""
    azimuth = np.round(sweep.azimuth * _COUNTS_PER_DEGREE).astype(int) % 4096
    elevation = np.round(sweep.elevation * _COUNTS_PER_DEGREE).astype(int)
    fixed = round(sweep.fixed_angle * _COUNTS_PER_DEGREE)
    is_signed = scene.has("signed-elevations", "negative elevations are negative words", True)
    is_short_year = scene.has("two-digit-year", "the year has two digits")
    volume = 300 if scene.has("later-volume", "the volume is not the first") else 1
    status, long_words = _status(sweep, settings), _long_words(scene, sweep, settings, fixed)
    is_long = _long_rays(settings, last)
    states = []
    for ray in range(sweep.rays):
        time = sweep.datetime(ray)
        words: dict[str, Any] = {name: getattr(time, name) for name in _CLOCK} | {
            "year": time.year % 100 if is_short_year else time.year,
            "tenths": time.microsecond // 100_000,
            "azimuth": int(azimuth[ray]),
            "elevation": int(elevation[ray] if is_signed else elevation[ray] % 4096),
            "antenna_status": status,
            "ray_number": rays_before + ray + 1,
            "volume_number": volume,
            "sweep_number": sweep.index + 1,
        }
        if is_long[ray]:
            words |= long_words
        states.append(_state(words, settings, ray) if is_long[ray] else chill.Housekeeping(**words))
    is_stated = is_long.any() and sweep.mode != VERTICAL
    return states, {
        "azimuth": azimuth / _COUNTS_PER_DEGREE,
        "elevation": elevation / _COUNTS_PER_DEGREE,
        "fixed_angle": fixed / _COUNTS_PER_DEGREE if is_stated else None,
        "time": sweep.time.astype(np.int64) // 100_000 / 10,
        "nyquist_velocity": settings.nyquist,
    }


def _status(sweep: SceneSweep, settings: Settings) -> int:
    mode = settings.scan_mode
    bits = {
        AntennaStatus.CLOCKWISE: sweep.is_clockwise,
        AntennaStatus.SECTOR: sweep.mode == SECTOR,
        AntennaStatus.RECORDING: True,
        AntennaStatus.RHI: sweep.mode == RHI or mode == ScanMode.RHI_HOLD,
        AntennaStatus.MANUAL: mode in (ScanMode.MANUAL, ScanMode.PPI_MANUAL, ScanMode.RHI_MANUAL),
    }
    return sum(1 << bit for bit, is_set in bits.items() if is_set)


def _long_rays(settings: Settings, last: Settings | None) -> Any:
    is_long = np.diff(settings.nyquist, prepend=0) != 0
    if settings.form == _ON_CHANGE and last is not None:
        now = (
            settings.gate_length,
            settings.transmit_gate,
            settings.scan_mode,
            settings.nyquist[0],
        )
        is_long[0] = now != (last.gate_length, last.transmit_gate, last.scan_mode, last.nyquist[-1])
    return is_long | (settings.form in (_EACH_RAY, _EARLY))


def _long_words(scene: Scene, sweep: SceneSweep, settings: Settings, fixed: int) -> dict[str, Any]:
    unused = 700 * scene.has("idle-programmed-angle", "the angle that is not held is set too")
    limits = [0, 0] if sweep.mode == PPI else [sweep.azimuth[-1], sweep.azimuth[0]]
    words: dict[str, Any] = {
        "programmed_azimuth": fixed if sweep.mode == RHI else unused,
        "programmed_elevation": unused if sweep.mode == RHI else fixed % 4096,
        "clockwise_limit": round(limits[0] * _COUNTS_PER_DEGREE),
        "anticlockwise_limit": round(limits[1] * _COUNTS_PER_DEGREE),
        "prt": 1040,
        "sweep_rate": 36000 // SECONDS_PER_SWEEP,
        "hits": 54,
    }
    if settings.is_early:
        return words
    if scene.has("step-optimizer", "the step optimiser and the clutter filter are on"):
        words |= {"step_optimizer": 1, "optimizer_range": 15_000, "optimizer_height": 1800}
        words |= {"maximum_top": 18, "filtered_gates": 300, "filter_number": 3}
    is_cut = scene.has("short-sequence", "the housekeeping ends before the polarisation sequence")
    return words | {
        "scan_mode": settings.scan_mode,
        "pulse_length": 1000,
        "gate_spacing": round(settings.gate_length / _METRES_PER_NANOSECOND),
        "transmit_gate": settings.transmit_gate,
        "segment_name": "SAMPLE",
        "program_name": "SAMPLE",
        "polarization_sequence": None if is_cut else "HV",
    }


def _state(words: dict[str, Any], settings: Settings, ray: int) -> Any:
    if settings.is_early:
        return chill.Housekeeping(**words)
    kind: Any = chill.Housekeeping1992 if settings.form == _OF_1992 else chill.Housekeeping
    zeros = {name: 0 for name in kind.__slots__ if name != "extra"}
    return kind(**zeros | words | {"nyquist_velocity": round(settings.nyquist[ray] * 256)})
