"""The blocks of a sample that are neither rays nor field scales."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.scanning import RHI, SECONDS_PER_SWEEP, SECTOR, VERTICAL
from radarcodec._scenes.scene import BEAM_WIDTH, Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec_generated.chl import enums, records
from radarcodec_generated.chl.enums import Polarization, ScanType

_LENGTHS = ("today's", "the shortest", "longer than today's")
_POLARIZATIONS = (
    Polarization.SIMULTANEOUS, Polarization.VERTICAL, Polarization.HORIZONTAL,
    Polarization.ALTERNATING,
)  # fmt: skip


class Settings:
    def __init__(self, scene: Scene) -> None:
        self._scene, self._length = scene, scene.choose("length of the blocks", _LENGTHS)
        self.is_short = self._length == "the shortest"
        self._wavelength = scene.choose("wavelength", {"11 cm": 11.0, "3.2 cm": 3.1875})
        self._polarization = scene.choose("polarisation", _POLARIZATIONS)
        self._processor: records.ProcessorInfo | None = None

    def _block(self, kind: Any, always: dict[str, Any], later: dict[str, Any]) -> Any:
        """`later` has fields that the shortest form lacks. The rest of those are zero."""
        if self.is_short:
            return kind(**always)
        blank = kind()
        zeros = {name: 0 for name in blank.__slots__ if getattr(blank, name) is None}
        extra = {} if self._length == _LENGTHS[0] else {"extra": b"\xa5" * 12}
        return kind(**zeros | always | later | extra)

    def file_header(self) -> Any:
        return self._block(records.FileHeader, {"creator": "radarcodec"}, {})

    def radar(self) -> Any:
        place = dict(zip(("latitude", "longitude", "altitude"), self._scene.site(), strict=True))
        beam = {"radar_name": "Synthetic", "wavelength": self._wavelength, "beam_width": BEAM_WIDTH}
        gains = {"antenna_gain_h": 43, "antenna_gain_v": 43}
        return self._block(records.RadarInfo, place | beam, gains)

    def with_gates(self, sweep: SceneSweep) -> SceneSweep:
        """The shortest block gives no first range, so the gates start at the radar."""
        return replace(sweep, range_start=-sweep.gate_length / 2) if self.is_short else sweep

    def range_tolerance(self, sweep: SceneSweep) -> float:
        return sweep.gate_length / 2 * self.is_short

    def opening(self, sweep: SceneSweep) -> list[Any]:
        """The scan segment, and the processor's settings if they have changed."""
        processor = self._processor_of(sweep, sweep.nyquist_velocity)
        blocks = [processor] * (processor != self._processor)
        self._processor = processor
        is_later = self._scene.has("segment-first", "a scan segment precedes its sweep's settings")
        blocks.insert(0 if is_later else len(blocks), self._segment(sweep))
        return blocks

    def halfway(self, sweep: SceneSweep) -> tuple[list[Any], Any]:
        """The settings that change in the middle of a sweep, and each ray's Nyquist velocity."""
        nyquist, blocks = np.full(sweep.rays, sweep.nyquist_velocity), []
        if self._scene.has("prt-change", "the PRT changes within a sweep"):
            nyquist[sweep.rays // 2 :] -= 4.25
            self._processor = self._processor_of(sweep, nyquist[-1])
            blocks.append(self._processor)
        # With alternating pulses, readers differ in which lag they take.
        return blocks, None if self._polarization == Polarization.ALTERNATING else nyquist

    def _processor_of(self, sweep: SceneSweep, nyquist: float) -> Any:
        scene, lag = self._scene, self._wavelength * 1e4 / (4 * nyquist)
        averaged = scene.choose("count of gates averaged", (1, 4))
        always: dict[str, Any] = {"polarization": self._polarization, "cycle_pulses": 54}
        always |= {"gates_averaged": averaged, "gate_spacing": sweep.gate_length / averaged}
        later = {"first_range": sweep.ranges().item(0), "digitised_gates": sweep.gates * averaged}
        uses = ("zero", "in use", "stated but not in use")
        second = "zero" if self.is_short else scene.choose("second PRT", uses)
        always["prt"] = lag * (2 if second == "in use" else 1)
        later["prt_2"] = 0 if second == "zero" else lag * 3
        always["processing_mode"] = (second == "in use") << enums.ProcessingFlag.DUAL_PRT
        return self._block(records.ProcessorInfo, always, later)

    def _segment(self, sweep: SceneSweep) -> Any:
        has = self._scene.has
        kind = {RHI: ScanType.RHI, VERTICAL: ScanType.FIXED}.get(sweep.mode, ScanType.PPI)
        if has("manual", "the antenna is steered by hand"):
            kind = ScanType.MANUAL_RHI if sweep.mode == RHI else ScanType.MANUAL_PPI
        is_new = sweep.index > 0 and has("new-volume", "each sweep starts a volume of its own")
        always = {
            "name": "SAMPLE",
            "scan_rate": 360 / SECONDS_PER_SWEEP,
            "scan_type": kind,
            "flags": (sweep.mode == SECTOR) << enums.ScanFlag.SECTOR,
            "volume_number": 1 + sweep.index * is_new,
            "sweep_number": 1 if is_new else sweep.index + 1,
        }
        later = {"project": "", "fixed_angle": sweep.fixed_angle}
        return self._block(records.ScanSegment, always, later)


def asides(scene: Scene) -> list[Any]:
    """Blocks that may lie between two rays, and change no value."""
    blocks: list[Any] = []
    if scene.has("power-blocks", "readings of power and calibration lie among the rays"):
        samples = np.arange(-8, 8, dtype="<i2")
        blocks += [
            records.PowerUpdate(power_h=88.5, power_v=88.25),
            records.TransmitterSample(power_h=88.75, power_v=88, valid_samples=8, samples=samples),
            records.Calibration(),
        ]
    if scene.has("other-blocks", "tracks and blocks of unknown kinds lie among the rays"):
        blocks += [
            records.TrackInfo(latitude=12.5, longitude=-33, altitude=5000),
            records.IwrfEvent(),
            records.StreamVersion(version=0x10000),
            records.OtherBlock(content=bytes.fromhex("0300a85a") * 5),
        ]
    return blocks
