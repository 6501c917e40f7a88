"""The moments of message 31: which a cut has, their gates and their packing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Coded, SceneSweep
from radarcodec.formats.nexrad._sample.cuts import Plan
from radarcodec_generated.nexrad import records

NO_VALUE = {"below_threshold": 0, "range_folded": 1}
_NOT_REMOVED = {"not_filtered": 0, "point_filtered": 1, "dual_pol_filtered": 2, "reserved": 3}
# Table XVII-I, in its order: the quantity, scale, offset, bits in a gate and highest code.
USUAL = {
    "REF": ("DBZH", 2, 66, 8, 255),
    "VEL": ("VRADH", 2, 129, 8, 255),
    "SW": ("WRADH", 2, 129, 8, 255),
    "ZDR": ("ZDR", 32, 418, 16, 1058),
    "PHI": ("PHIDP", 2.8361, 2, 16, 1023),
    "RHO": ("RHOHV", 300, -60.5, 8, 255),
    "CFP": ("CCORH", 1, 8, 8, 81),
}
_UNLISTED = {"KDP": ("KDP", 20, 43, 8, 255)}
_ALL = USUAL | _UNLISTED
_NAMES = {quantity: name for name, (quantity, *_) in USUAL.items()}
_CHANGES = ("the same throughout", "changed between cuts", "changed between rays")


def names_in(scene: Scene, sweep: SceneSweep) -> list[str]:
    names = [_NAMES[quantity] for quantity in sweep.quantities if quantity in _NAMES]
    if "WRADH" in scene.quantities and scene.has("no-velocity", "there is width but no velocity"):
        names = [name for name in names if name != "VEL"]
    return names


def moments_by_ray(plan: Plan, sweep: SceneSweep) -> list[dict[str, Any]]:
    """The blocks of each ray, by their names."""
    scene, rays = plan.scene, list[dict[str, Any]]({} for _ in range(sweep.rays))
    names = names_in(scene, sweep)
    names += ["CFP"] * scene.has("clutter-power", "there is the moment CFP")
    names += ["KDP"] * scene.has("unlisted-moment", "a moment is not in the standard's list")
    lacking = plan.lacking(sweep)
    elsewhere = [name for other in plan.sweeps for name in names_in(scene, other)]
    absent = [name for name in dict.fromkeys(elsewhere) if name not in names]
    is_kept = bool(lacking or absent) and scene.has(
        "empty-moment", "a ray that lacks a moment has its block, with no gates"
    )
    for name in names:
        own = _with_gates_of(scene, sweep, name)
        counts = plan.gate_counts(own)
        if name == names[0]:
            counts[lacking] = 0
        for ray, block in enumerate(_blocks(plan, own, name, counts)):
            if counts[ray] or is_kept:
                rays[ray][name] = block
    for name in absent * is_kept:
        for blocks in rays:
            blocks[name] = records.Moment(name=name, gates=np.zeros(0, np.uint8))
    return rays


def _with_gates_of(scene: Scene, sweep: SceneSweep, name: str) -> SceneSweep:
    centres = {"half a gate out": (sweep.gate_length + 1) // 2, "zero": 0, "28 km": 28_000}
    centre = sweep.range_start + scene.choose("first gate centre", centres, {"negative": -375})
    gates, length = sweep.gates, sweep.gate_length
    if place := list(_ALL).index(name):
        if scene.has("moment-gate-counts", "the moments differ in their count of gates"):
            gates = max(gates + (3, -1, 2)[(place - 1) % 3], 1)
        if scene.has("moment-gate-lengths", "the moments differ in gate length"):
            length += 50 * place * (1 if length < 2000 else -1)
        if scene.has("moment-first-gates", "the moments differ in the range of their first gate"):
            centre += 125 * place
    return replace(sweep, gates=gates, gate_length=length, range_start=centre - length / 2)


def _blocks(plan: Plan, sweep: SceneSweep, name: str, counts: NDArray[Any]) -> Iterator[Any]:
    head: dict[str, Any] = {
        "first_range": round(sweep.ranges()[0]),
        "gate_spacing": int(sweep.gate_length),
    }
    if plan.is_calibrated:
        head |= {"overlay_threshold": 50, "snr_threshold": -28, "recombined": 3}
    if name != "CFP" and plan.scene.has("float-gates", "a scale of 0 announces floats", True):
        coded = sweep.coded(_ALL[name][0], 1, 0, "f4", {})
        for codes, count in zip(coded.codes, counts, strict=True):
            yield records.FloatMoment(name=name, **head, gates=codes[:count])
    else:
        coded, packings = _coded(plan.scene, sweep, name)
        kind = records.ClutterMoment if name == "CFP" else records.Moment
        for codes, count, (scale, offset, bits) in zip(coded.codes, counts, packings, strict=True):
            gates = codes[:count].astype(f"u{bits // 8}")
            yield kind(name=name, **head, scale=scale, offset=offset, word_size=bits, gates=gates)
    plan.expect_field(sweep, name, coded, counts)


def _packing(scene: Scene, name: str) -> tuple[float, float, int, int]:
    """The scale, the offset, the bits in a gate and the highest code."""
    _, scale, offset, bits, highest = _ALL[name]
    if name == "VEL" and scene.has("coarse-velocity", "velocity is in steps of 1 m/s"):
        scale = 1
    if bits == 16 and scene.has("narrow-dual-pol", "ZDR and PHI have 8 bits to a gate"):
        scale, offset, bits, highest = (16, 128, 8, 255) if name == "ZDR" else (0.7027, 2, 8, 255)
    packing = scene.choose("packing", ("usual", "unusual", "16 bits for all"))
    if packing == "unusual":
        return scale * 0.75, max(offset, 0) + 2.25, bits, highest
    if packing == "16 bits for all":
        factor = 65536 // (highest + 1) if name != "RHO" else 200
        return scale * factor, max(offset, 2 / factor) * factor, 16, 65535
    return scale, offset, bits, highest


def _coded(scene: Scene, sweep: SceneSweep, name: str) -> tuple[Coded, list[Any]]:
    """With the scale, the offset and the word size of each ray."""
    usual_scale, usual_offset, usual_bits, highest = _packing(scene, name)

    def turns(topic: str) -> NDArray[np.int64]:
        change = _CHANGES.index(scene.choose(topic, _CHANGES))
        return (np.full(sweep.rays, sweep.index * (change == 1)), np.arange(sweep.rays))[change > 1]

    scale = np.array(usual_scale * (1 - turns("scale") % 3 / 4), "f4").astype(np.float64)
    offset = np.array(usual_offset + 63 * (turns("offset") % 3), "f4").astype(np.float64)
    bits = np.where(turns("word size") % 2, 16, usual_bits)
    special = _NOT_REMOVED if name == "CFP" else NO_VALUE
    valid = (8 if name == "CFP" else 2, highest)
    # Note 15 to Table XVII-B: a value is (code - offset) / scale.
    gain, zero = 1 / scale[:, None], -(offset / scale)[:, None]
    coded = sweep.coded(_ALL[name][0], gain, zero, "u2", special, valid)
    if name == "CFP":
        reserved = coded.reasons["reserved"]
        coded.codes[reserved] = np.resize([7, 3, 4, 5, 6], reserved.sum())
    return coded, list(zip(scale.tolist(), offset.tolist(), bits.tolist(), strict=True))
