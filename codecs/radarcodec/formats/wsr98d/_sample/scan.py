"""What kind of radar made the sample, and how its antenna moved."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VARIATIONS, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec_generated.wsr98d.enums import ScanType

# For a volume, and for a single cut.
_SCAN_TYPES = {
    PPI: (ScanType.PPI_VOLUME, ScanType.SINGLE_PPI),
    SECTOR: (ScanType.SECTOR_VOLUME, ScanType.SINGLE_SECTOR),
    RHI: (ScanType.RHI_VOLUME, ScanType.SINGLE_RHI),
    VERTICAL: (ScanType.PPI_VOLUME, ScanType.SINGLE_PPI),
}
_MEGAHERTZ = {"S": 2800, "C": 5600, "X": 9437.5}
# The last is stored in centimetres.
_GATE_LENGTHS = (250, 75, 1000, 37.5)


@dataclass(frozen=True)
class Scan:
    sweeps: list[SceneSweep]
    scan_type: int
    band: str
    is_array: bool
    is_interleaved: bool

    @property
    def megahertz(self) -> float:
        return _MEGAHERTZ[self.band]


def plan_scan(scene: Scene) -> Scan:
    is_array = scene.has("phased-array", "the file has the layout of a phased array")
    is_manual = scene.has("manual-scan", "the scan type is manual")
    # Any other scan type holds for all the cuts.
    variations = [name for name in VARIATIONS if is_manual or name != "mixed-modes"]
    sweeps = scene.scan(*variations, modes=list(_SCAN_TYPES), gate_lengths=_GATE_LENGTHS)
    is_one = len(sweeps) == 1
    is_single = is_one and scene.has("single-cut-scan", "the scan type is that of a single cut")
    scan_type = _SCAN_TYPES[sweeps[0].mode][is_single]
    if is_manual and not is_single:
        scan_type = ScanType.MANUAL
    words = "a phased array stores the radials of its cuts in turn"
    is_interleaved = is_array and scene.has("interleaved-cuts", words)
    band, start = scene.choose("band", list(_MEGAHERTZ)), sweeps[0].time[0]
    for index, sweep in enumerate(sweeps):
        if is_interleaved:
            sweep = replace(sweep, time=sweep.time - (sweep.time[0] - start))
        if band == "X":
            # No PRF that the standard allows gives more.
            sweep = replace(sweep, nyquist_velocity=sweep.nyquist_velocity / 2)
        if scene.has("far-range-start", "the first gate begins beyond 65535 m"):
            sweep = replace(sweep, range_start=sweep.range_start + 70_001)
        sweeps[index] = _timed(scene, _pointed(scene, sweep), is_array)
    return Scan(sweeps, scan_type, band, is_array, is_interleaved)


def _pointed(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    azimuth, elevation, fixed = sweep.azimuth, sweep.elevation, sweep.fixed_angle
    is_rhi = sweep.mode == RHI
    held = azimuth if is_rhi else elevation
    if sweep.mode != VERTICAL:
        if sweep.index == 0 and scene.has("zero-fixed-angle", "a fixed angle is exactly 0"):
            held, fixed = held - fixed, 0.0
        if scene.has("off-fixed-angle", "every ray is a little off the fixed angle"):
            held = held + 0.1875
    if is_rhi:
        if scene.has("falling-rhi", "an RHI runs from high to low"):
            elevation = elevation[::-1]
        if scene.has("wandering-azimuth", "the rays of an RHI differ in azimuth"):
            held = held + np.resize([0.125, 0, 0.0625], sweep.rays)
        return replace(sweep, azimuth=held, elevation=elevation, fixed_angle=fixed)
    if scene.has("due-north", "a ray has an azimuth of exactly 0"):
        azimuth = azimuth - azimuth.min()
    if scene.has("overlapping-rays", "the last ray has the azimuth of the first"):
        azimuth = np.append(azimuth[:-1], azimuth[0]) if sweep.rays > 3 else azimuth
    return replace(sweep, azimuth=azimuth, elevation=held, fixed_angle=fixed)


def _timed(scene: Scene, sweep: SceneSweep, is_array: bool) -> SceneSweep:
    time = sweep.time.copy()
    if scene.has("clock-steps-back", "a radial's time is earlier than that of the one before"):
        time[-1] = time[-2] - np.timedelta64(1, "ms")
    if is_array and scene.has("after-2038", "a phased array's seconds pass 31 bits"):
        time += np.timedelta64((2040 - scene.start.year) * 365, "D")
    if scene.has("uninitialised-time", "a radial's time is left uninitialised", irregular=True):
        time[-1] = "NaT"
    return replace(sweep, time=time)
