"""Where the rays of a sample point, when they were measured, and where their gates lie."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.scanning import PPI, RHI, SECONDS_PER_SWEEP, SECTOR, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Array, SceneSweep

# The other modes of section 4.7, by the usual one that they resemble.
_RARER_MODES = {
    PPI: ("manual_ppi", "idle"),
    SECTOR: ("sunscan", "coplane"),
    RHI: ("manual_rhi", "elevation_surveillance"),
    VERTICAL: ("pointing", "idle"),
}


@dataclass(frozen=True, eq=False)
class Rays:
    """Those of a sweep, or those between two sweeps."""

    sweep: SceneSweep
    seconds: Array
    """From the start of the scene to the middle of each ray."""
    counts: NDArray[np.int64]
    """The gates that each has measured, which may be fewer than the sweep's."""
    is_between: bool = False


def scanned(scene: Scene, variations: Sequence[str]) -> list[Rays]:
    modes, lengths = (PPI, SECTOR, RHI, VERTICAL), (250, 62.5, 1000)
    sweeps = scene.scan(*variations, modes=modes, gate_lengths=lengths)
    parts = [_timed(scene, _pointed(scene, _placed(scene, sweep))) for sweep in sweeps]
    if scene.has("single-ray", "the last sweep has one ray only"):
        parts[-1] = some_of(parts[-1], [0])
    if len(parts) > 1 and scene.has("sweeps-out-of-time", "the last sweep was scanned first"):
        for index, part in enumerate(parts):
            turns = (index + 1) % len(parts) - index
            parts[index] = replace(part, seconds=part.seconds + turns * SECONDS_PER_SWEEP)
    return parts


def some_of(part: Rays, rows: Sequence[int]) -> Rays:
    sweep, at = part.sweep, np.array(rows)
    sweep = replace(
        sweep, azimuth=sweep.azimuth[at], elevation=sweep.elevation[at], time=sweep.time[at]
    )
    return replace(part, sweep=sweep, seconds=part.seconds[at], counts=part.counts[at])


def ranges_of(scene: Scene, sweep: SceneSweep) -> Array:
    if not scene.has("uneven-gates", "the gates grow longer along the ray"):
        return sweep.ranges()
    lengths = sweep.gate_length * 2.0 ** np.minimum(np.arange(sweep.gates) // 3, 2)
    return sweep.range_start + np.cumsum(lengths) - lengths / 2


def _placed(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    shifts = {"half a gate beyond its start": 0, "at its start": 0.5, "before its start": 2}
    shift = scene.choose("range of a ray's first gate", shifts)
    return replace(sweep, range_start=sweep.range_start - shift * sweep.gate_length)


def _pointed(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    has, mode = scene.has, sweep.mode
    azimuth, elevation, fixed = sweep.azimuth, sweep.elevation, sweep.fixed_angle
    if mode != VERTICAL and sweep.index == 0 and has("zero-angle", "a fixed angle is zero"):
        azimuth, elevation = azimuth - fixed * (mode == RHI), elevation - fixed * (mode != RHI)
        fixed = 0.0
    if has("off-target", "no ray is at its sweep's fixed angle"):
        azimuth, elevation = azimuth + (mode == RHI) / 4, elevation - (mode != RHI) / 4
    if mode == RHI and has("past-zenith", "an RHI goes on past the zenith"):
        elevation = elevation * 2
    if mode == RHI and has("downward-rhi", "an RHI is scanned downwards"):
        elevation = elevation[::-1]
    if mode == PPI and has("overlap", "the last ray of a turn points where the first did"):
        azimuth = np.append(azimuth[:-1], azimuth[0])
    if has("signed-azimuths", "azimuths west of north are negative"):
        azimuth = (azimuth + 180) % 360 - 180
    if has("rarer-modes", "the sweeps have rarer modes, such as manual_ppi"):
        mode = _RARER_MODES[mode][sweep.index % 2]
    return replace(sweep, mode=mode, azimuth=azimuth, elevation=elevation, fixed_angle=fixed)


def _timed(scene: Scene, sweep: SceneSweep) -> Rays:
    seconds = (sweep.index + (np.arange(sweep.rays) + 0.5) / sweep.rays) * SECONDS_PER_SWEEP
    if scene.has("shared-times", "several rays have the same time"):
        seconds = seconds // 5 * 5
    if scene.has("rays-out-of-time", "the rays of a sweep are not in order of time"):
        seconds = np.roll(seconds, 1 + sweep.rays // 3)
    return Rays(sweep, seconds, np.full(sweep.rays, sweep.gates))
