"""Radials of message 1, as Table III lays them out."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.nexrad._sample.cuts import DEGREES_PER_CODE, Plan
from radarcodec.formats.nexrad._sample.moments import NO_VALUE, USUAL, names_in
from radarcodec_generated.nexrad import records

# The array of each moment, the gates that it has, and the farthest place at which it may start.
_ARRAYS = {
    "REF": ("reflectivity", "reflectivity", 100),
    "VEL": ("velocity", "doppler", 560),
    "SW": ("width", "doppler", 1480),
}
_MOST_GATES = {"reflectivity": 460, "doppler": 920}
_FIRST_PLACE, _FRAME_END = 100, 2404
_UNUSED_COUNT = "a moment with a pointer of zero has a count of gates"
_STEPS = ("0.5 m/s", "1 m/s", "changed between cuts", "changed between rays")


def legacy_radials(plan: Plan) -> list[list[Any]]:
    """By cut."""
    return [_radials(plan, sweep) for sweep in plan.sweeps]


def _radials(plan: Plan, sweep: SceneSweep) -> list[Any]:
    scene = plan.scene
    names = [name for name in _ARRAYS if name in names_in(scene, sweep)]
    azimuth, elevation = plan.angle_codes(sweep.azimuth) % 65536, plan.angle_codes(sweep.elevation)
    is_surveillance = not sweep.index and scene.has(
        "surveillance-cut", "the first cut has only reflectivity, and zeros as Doppler settings"
    )
    names = ["REF"] if is_surveillance else names
    nyquist, steps = plan.nyquist_codes(sweep), _velocity_steps(scene, sweep)
    plan.expect(
        sweep,
        azimuth=azimuth * DEGREES_PER_CODE,
        elevation=elevation * DEGREES_PER_CODE,
        nyquist_velocity=None if is_surveillance else nyquist / 100,
    )
    columns: dict[str, Any] = {"azimuth": azimuth, "elevation": elevation % 65536}
    columns |= {"nyquist": nyquist, "velocity_step": steps}
    gates, lacking = {}, plan.lacking(sweep)
    for kind, own in _gates_by_kind(scene, sweep).items():
        counts = plan.gate_counts(own)
        held = [name for name in names if _ARRAYS[name][1] == kind]
        if names[0] in held:
            counts[lacking] = 0
        for name in held:
            # Table III-E.
            gain = steps[:, None] / 4 if name == "VEL" else 0.5
            offset = -33 if name == "REF" else -129 * gain
            coded = own.coded(USUAL[name][0], gain, offset, "u1", NO_VALUE)
            plan.expect_field(own, name, coded, counts)
            gates[name] = [codes[:count] for codes, count in zip(coded.codes, counts, strict=True)]
        is_stated = bool(held) or scene.has("unused-gate-count", _UNUSED_COUNT)
        columns |= {f"{kind}_range": round(own.ranges()[0]), f"{kind}_spacing": own.gate_length}
        columns[f"{kind}_count"] = counts * is_stated
    if is_surveillance:
        zeros = ("nyquist", "velocity_step", "doppler_range", "doppler_spacing", "sector")
        columns |= dict.fromkeys(zeros, 0)
    columns |= {"unambiguous_range": 1480, "pattern_number": plan.pattern_number}
    lists: dict[str, Any] = {
        name: np.full(sweep.rays, own, np.int64).tolist() for name, own in columns.items()
    }
    constants: dict[str, Any] = {"calibration": -31.5, "attenuation": -12, "overlay_threshold": 50}
    return [
        records.LegacyRadial(
            **head | {name: own[ray] for name, own in lists.items()},
            **(constants if plan.is_calibrated else {}),
            **_placed(scene, {name: own[ray] for name, own in gates.items() if len(own[ray])}),
        )
        for ray, head in enumerate(plan.heads(sweep))
    ]


def _velocity_steps(scene: Scene, sweep: SceneSweep) -> NDArray[np.int64]:
    """In quarters of a metre a second."""
    turns: list[Any] = [0, 1, sweep.index + 1, np.arange(sweep.rays)]
    turn = scene.choose("velocity step", dict(zip(_STEPS, turns, strict=True)))
    return np.full(sweep.rays, 2 + 2 * (turn % 2))


def _gates_by_kind(scene: Scene, sweep: SceneSweep) -> dict[str, SceneSweep]:
    centres = {"half a gate out": (sweep.gate_length + 1) // 2, "zero": 0, "negative": -375}
    centre = sweep.range_start + scene.choose("first gate centre of message 1", centres)
    gates, length = sweep.gates, sweep.gate_length
    kinds = {"reflectivity": (gates, length, centre)}
    if scene.has("moment-gate-counts", "the moments differ in their count of gates"):
        gates += 3
    if scene.has("moment-gate-lengths", "the moments differ in gate length"):
        length = 500 if length == 250 else 250
    if scene.has("moment-first-gates", "the moments differ in the range of their first gate"):
        centre -= 125
    kinds["doppler"] = gates, length, centre
    return {
        kind: replace(
            sweep,
            gates=min(count, _MOST_GATES[kind]),
            gate_length=spacing,
            range_start=first - spacing / 2,
        )
        for kind, (count, spacing, first) in kinds.items()
    }


def _placed(scene: Scene, gates: dict[str, NDArray[Any]]) -> dict[str, Any]:
    """The arrays of one ray, their pointers, and what fills the frame around them."""
    is_apart = scene.has("fixed-places", "each moment starts at the farthest place allowed")
    fill = b"\xa5" if scene.has("stale-frames", "unused parts of frames hold old bytes") else b"\0"
    fields: dict[str, Any] = {}
    end = _FIRST_PLACE
    for name, codes in gates.items():
        array, _, farthest = _ARRAYS[name]
        start = farthest if is_apart else end
        fields |= {array: codes, f"{array}_pointer": start, f"before_{array}": fill * (start - end)}
        end = start + len(codes)
    return fields | {"padding": fill * (_FRAME_END - end)}
