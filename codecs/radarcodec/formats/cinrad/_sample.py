"""A scene as CINRAD base data."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scene import Sample, Scene
from radarcodec.formats.cinrad import _radials
from radarcodec.formats.cinrad._update import ROOM, packing_of
from radarcodec.formats.cinrad._volume import FIELDS, RADIAL_OF
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.cinrad import records


def make(scene: Scene) -> Sample:
    quantities = [quantity for quantity in scene.quantities if quantity in FIELDS]
    if "VRADH" in quantities or "WRADH" in quantities:
        # The two share one count of gates.
        quantities = [name for name in FIELDS if name != "DBZH" or name in quantities]
    if not quantities:
        raise RadarCodecError(f"a cinrad file holds only {', '.join(FIELDS)}")
    is_small = len(quantities) * scene.gates <= ROOM[records.SabRadial]
    kind = scene.choose("model", [records.SabFile] * is_small + [records.CbFile])
    values: dict[str, Any] = {}
    cuts = [
        _cut(scene, sweep, RADIAL_OF[kind], quantities, values) for sweep in range(scene.sweeps)
    ]
    # PyCINRAD fails unless the cuts are counted up to 4 or more.
    _radials.number_cuts(cuts, max(5 - len(cuts), 1))
    return Sample(kind(radials=[radial for cut in cuts for radial in cut]), values)


def _cut(
    scene: Scene, sweep: int, make_radial: Any, quantities: list[str], values: dict[str, Any]
) -> list[Any]:
    step, codes = scene.choose("velocity step", [2, 4]), {}
    most = ROOM[make_radial] // len(quantities)
    for name in quantities:
        gain, offset = packing_of(name, step)
        if name in scene.quantities:
            codes[FIELDS[name][0]], meant = scene.packed(sweep, name, gain, offset, "u1", 0)
        else:
            meant = np.full((scene.rays, scene.gates), np.nan)
            codes[FIELDS[name][0]] = np.zeros(meant.shape, np.uint8)
        expected = scene.expected_field(sweep, name, meant)
        values |= {key: own[..., :most] for key, own in expected.items()}
    start = 0 if scene.gate_length % 2 else scene.gate_length // 2
    radials = []
    for ray, azimuth in enumerate(scene.azimuths(sweep).tolist()):
        radial = make_radial(
            radial_number=ray + 1,
            reflectivity_start=start,
            doppler_start=start,
            reflectivity_spacing=scene.gate_length,
            doppler_spacing=scene.gate_length,
            velocity_step=step,
            scan_pattern=21,
            nyquist=round(scene.nyquist_velocity * 100),
        )
        _radials.set_azimuth(radial, azimuth)
        _radials.set_elevation(radial, scene.elevation(sweep))
        _radials.set_time(radial, np.datetime64(scene.time(sweep, ray).replace(tzinfo=None)))
        _radials.set_gates(radial, {array: own[ray, :most] for array, own in codes.items()})
        radials.append(radial)
    expected = scene.expected_geometry()
    for key in (f"sweep_{sweep}/azimuth", f"sweep_{sweep}/elevation"):
        values[key] = np.round(expected[key] / _radials.ANGLE_STEP) * _radials.ANGLE_STEP
    return radials
