"""A scene as WSR-98D base data."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.wsr98d._sample.common_blocks import common_blocks
from radarcodec.formats.wsr98d._sample.cuts import cut_of, with_unscanned_cuts
from radarcodec.formats.wsr98d._sample.moments import moments_of
from radarcodec.formats.wsr98d._sample.radials import in_file_order, radials_of
from radarcodec.formats.wsr98d._sample.scan import plan_scan
from radarcodec_generated.wsr98d.enums import ScanType


def make(scene: Scene) -> Sample:
    scan, site = plan_scan(scene), scene.site(below_sea=False)
    root = common_blocks(scene, scan, site)
    expected = Expected((*site[:2], root.site.antenna_height))
    radials = []
    for sweep in scan.sweeps:
        doppler = _doppler_gates(scene, sweep)
        moments = moments_of(scene, sweep, doppler, expected)
        cut = cut_of(scene, scan, sweep, doppler.gate_length, moments)
        root.cuts.append(cut)
        radials.append(radials_of(scene, scan, sweep, moments))
        stored: dict[str, Any] = {"azimuth": np.float32(sweep.azimuth)}
        if not cut.nyquist_speed:
            stored["nyquist_velocity"] = None
        if scan.scan_type == ScanType.MANUAL and sweep.mode == "rhi":
            # Nothing says which of the cut's two angles is held.
            stored["fixed_angle"] = None
        expected.sweep(sweep, **stored)
    root.cuts, first_number = with_unscanned_cuts(scene, root.cuts)
    root.radials = in_file_order(scene, scan, radials, first_number)
    if scene.has("trailing-zeros", "zeros follow the last radial", irregular=True):
        root.trailing = bytes(200)
    return expected.sample(root)


def _doppler_gates(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    length, gates = sweep.gate_length, sweep.gates
    if scene.has("doppler-gate-length", "the Doppler gate length differs from reflectivity's"):
        lengths = {"shorter": length // 4, "longer": length // 1 + 50, "in centimetres": 18.75}
        length = scene.choose("Doppler gate", lengths)
    if scene.has("doppler-gate-count", "the Doppler moments have more gates than reflectivity"):
        gates += 5
    return replace(sweep, gate_length=length, gates=gates)
