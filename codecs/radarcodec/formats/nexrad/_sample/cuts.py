"""What both kinds of radial share: the cuts, their angles and times, and the state of each ray."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._scenes.expected import Expected, shortened
from radarcodec._scenes.scanning import VARIATIONS
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.storm import Storm
from radarcodec._scenes.sweeps import Coded, SceneSweep
from radarcodec._scenes.thinning import thinned
from radarcodec_generated.nexrad.enums import RadialState

DAY = 86_400_000
DEGREES_PER_CODE = 180 / 32768
_BAD_DATA = 0x80
_BLANKED, _BESIDE_BLANKED = 7, 6
_IRREGULAR_CUTS = ("without the first", "with one skipped", "with one started again")


class Plan:
    """The choices that hold for a whole file. It gathers the right values."""

    def __init__(self, scene: Scene) -> None:
        self.scene, self.expected = scene, Expected()
        self.is_legacy = scene.choose("radial message", (31, 1)) == 1
        self.is_chunk = scene.has("chunk", "records come without a header or metadata", True)
        self.has_pattern = not self.is_chunk and not (
            self.is_legacy and scene.has("no-pattern", "no message states the coverage pattern")
        )
        self.pattern_number = scene.choose("coverage pattern", (215, 31, 767))
        self.is_calibrated = scene.has(
            "calibration", "the calibration constants, noise levels and thresholds are not zero"
        )
        self.ends_early = scene.has("ends-early", "the volume ends before the pattern's last cut")
        channel = scene.choose("redundant channel", {"none": 0, "1": 1, "2": 2})
        is_old = self.is_legacy and scene.has("old-hardware", "the radar is older than the ORDA")
        self.sender: dict[str, Any] = {"channel": channel + 8 * (not is_old)}
        if scene.has("link-header", "the 12 bytes before each message are not empty", True):
            self.sender["link_header"] = bytes.fromhex("000009800000000204000001")
        self.is_half_degree = not self.is_legacy and scene.has(
            "super-resolution", "the first cut has twice as many rays, half a degree apart"
        )
        sweeps = scene.scan(*VARIATIONS, gate_lengths=(250, 1000, 333))
        self.sweeps = [self._varied(thinned(scene, sweep)) for sweep in sweeps]
        self.numbers = self._cut_numbers()

    def _varied(self, sweep: SceneSweep) -> SceneSweep:
        has = self.scene.has
        azimuth, elevation, time = sweep.azimuth, sweep.elevation, sweep.time
        if self.is_half_degree and not sweep.index:
            quarter = 90 / sweep.rays * (1 if sweep.is_clockwise else -1)
            azimuth = np.add.outer(azimuth, [-quarter, quarter]).ravel() % 360
            halves = np.array([0, sweep.seconds_per_ray * 5e5]).astype("timedelta64[us]")
            elevation, time = elevation.repeat(2), np.add.outer(time, halves).ravel()
        if has("due-north", "a ray's azimuth is exactly zero"):
            azimuth = (azimuth - azimuth.min()) % 360
        if len(azimuth) > 2 and has("overlap", "the last ray of a cut points where the first did"):
            azimuth = np.append(azimuth[:-1], azimuth[0])
        if has("elevation-bias", "the rays lie above the elevation of the pattern"):
            elevation = elevation + 0.25
        if has("after-2059", "the count of days is above 32767"):
            time = time + np.timedelta64(30_000, "D")
        return replace(sweep, azimuth=azimuth, elevation=elevation, time=time)

    def _cut_numbers(self) -> list[int]:
        count = len(self.sweeps)
        order = self.scene.choose("order of cuts", ["whole"], _IRREGULAR_CUTS)
        first, later = {
            "without the first": (2, 2),
            "with one skipped": (1, 2),
            "with one started again": (1, 0),
        }.get(order, (1, 1))
        return [first, *range(later + 1, later + count)]

    def angle_codes(self, degrees: ArrayLike) -> NDArray[np.int64]:
        """Table III-A leaves the lowest three bits unused. The storm fills them."""
        step = 1 if isinstance(self.scene, Storm) else 8
        return (np.round(np.divide(degrees, DEGREES_PER_CODE * step)) * step).astype(np.int64)

    def expect(self, sweep: SceneSweep, **stored: Any) -> None:
        fixed = self.angle_codes(sweep.fixed_angle) * DEGREES_PER_CODE if self.has_pattern else None
        self.expected.sweep(sweep, fixed_angle=fixed, time=_milliseconds(sweep) / 1000, **stored)

    def expect_field(self, sweep: SceneSweep, name: str, coded: Coded, counts: ArrayLike) -> None:
        kept = shortened(coded, counts)
        self.expected.field(sweep, name, kept, sweep.ranges()[: kept.values.shape[1]])

    def sectors(self, sweep: SceneSweep) -> NDArray[np.int64]:
        if self.scene.has("prf-sectors", "the Nyquist velocity changes within a cut"):
            return 1 + np.arange(sweep.rays) * 3 // sweep.rays
        return np.ones(sweep.rays, np.int64)

    def nyquist_codes(self, sweep: SceneSweep) -> NDArray[np.int64]:
        steps = np.array([0, 0, 233, -1407])[self.sectors(sweep)]
        return np.asarray(round(sweep.nyquist_velocity * 100) + steps)

    def heads(self, sweep: SceneSweep) -> Iterator[dict[str, Any]]:
        """For each ray, the fields that have the same name in both messages."""
        has = self.scene.has
        number = sum(own.rays for own in self.sweeps[: sweep.index])
        if has("sequence-rollover", "the count of messages passes 65535 and starts again"):
            number -= 2
        delay = 1700 * has("sent-later", "messages are sent some time after their collection")
        is_blanking = has("spot-blanking", "some rays are marked as spot blanked")
        columns = _milliseconds(sweep).tolist(), self._states(sweep), self.sectors(sweep).tolist()
        for ray, (instant, state, sector) in enumerate(zip(*columns, strict=True)):
            yield self.sender | {
                "sequence_number": (number + ray) % 65536,
                "sent_day": (instant + delay) // DAY + 1,
                "sent_time": (instant + delay) % DAY,
                "day": instant // DAY + 1,
                "time": instant % DAY,
                "radial_number": ray + 1,
                "state": state,
                "cut_number": self.numbers[sweep.index],
                "sector": sector,
                "spot_blanking": is_blanking * (_BLANKED if ray % 3 == 1 else _BESIDE_BLANKED),
            }

    def _states(self, sweep: SceneSweep) -> list[int]:
        """Table III-C."""
        has, is_last = self.scene.has, sweep is self.sweeps[-1]
        first, last = RadialState.CUT_START, RadialState.CUT_END
        if self.numbers[sweep.index] == 1 and not sweep.index:
            first = RadialState.VOLUME_START
        elif is_last and not self.ends_early:
            is_marked = has("last-cut-state", "the last cut starts with radial status 5")
            first = RadialState.LAST_CUT_START if is_marked else first
        if is_last and not has("no-volume-end", "the last ray ends its cut, but not the volume"):
            last = RadialState.VOLUME_END
        states = np.array([first, *[RadialState.INTERMEDIATE] * (sweep.rays - 2), last])
        marked = {"none": [], "the second": [1], "the first and last": [0, -1]}
        states[self.scene.choose("ray marked as bad data", marked)] |= _BAD_DATA
        return [RadialState(state) for state in states.tolist()]

    def gate_counts(self, sweep: SceneSweep) -> NDArray[np.int64]:
        """For each ray. The longest is neither the first nor the last, if there are others."""
        counts = np.full(sweep.rays, sweep.gates)
        if self.scene.has("ray-lengths", "the rays of a cut differ in their count of gates"):
            counts = np.maximum(counts - np.resize([3, 0, 1, 4, 2], sweep.rays), 1)
        return counts

    def lacking(self, sweep: SceneSweep) -> range:
        """The rays that lack a moment which the others of their cut have."""
        rays = {"none": range(0), "the first": range(1), "every second": range(1, sweep.rays, 2)}
        return self.scene.choose("ray that lacks a moment", rays)


def _milliseconds(sweep: SceneSweep) -> NDArray[np.int64]:
    return (sweep.time.astype("datetime64[us]").astype(np.int64) + 500) // 1000
