"""The fields of a sweep's rays, and what they stand for."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Expected, shortened
from radarcodec._scenes.scene import BEAM_WIDTH, Scene
from radarcodec._scenes.sweeps import Array, Coded, SceneSweep
from radarcodec_generated.uf import records as uf
from radarcodec_generated.uf.enums import Polarization

# The name and the usual scale.
_USUAL = {
    "DBZH": ("DZ", 100),
    "VRADH": ("VR", 100),
    "WRADH": ("SW", 100),
    "ZDR": ("DR", 100),
    "RHOHV": ("RH", 10000),
    "PHIDP": ("PH", 50),
    "KDP": ("KD", 100),
}
# By name, the quantity whose echoes each takes.
_FURTHER = {
    "none": {},
    "corrected reflectivity": {"CZ": "DBZH"},
    "power": {"DM": "DBZH"},
    "a second velocity": {"VD": "VRADH"},
    "unknown ones": {"X1": "KDP", "Q": "RHOHV"},
}
_FLAGGED = "the lowest bit of a velocity marks the good gates"
_SCALES = {"the usual one": None, "1": 1, "64": 64, "1000": 1000}
_SETTINGS = {
    "beam_width_h": round(BEAM_WIDTH * 64),
    "beam_width_v": round(BEAM_WIDTH * 64),
    "wavelength": 685,
    "sample_count": 54,
    "prt": 1014,
}
_EDITING = {"threshold_field": "NC", "threshold_value": 25, "threshold_scale": 7, "edit_code": "ED"}
_POWER_WORDS: dict[str, Any] = {
    "radar_constant": 70,
    "noise_power": -110,
    "receiver_gain": 30,
    "peak_power": 88,
    "antenna_gain": 45,
    "pulse_length": 96,
}


def fields_of(
    scene: Scene, sweep: SceneSweep, missing: int, expected: Expected
) -> tuple[list[list[uf.Field]], Array | None]:
    """Those of each ray, and its Nyquist velocity if a field states it."""
    named = {_USUAL[quantity][0]: quantity for quantity in sweep.quantities}
    if "VR" in named:
        velocity = scene.choose("velocity's name", ("VR", "VE", "VF", "VT"))
        named = {velocity if name == "VR" else name: own for name, own in named.items()}
    named |= scene.choose("set of further fields", _FURTHER)
    rays: list[list[uf.Field]] = [[] for _ in range(sweep.rays)]
    speeds = []
    for place, (name, quantity) in enumerate(named.items()):
        # The further fields get other echoes than the quantity's own, or a mix-up would go unseen.
        is_further = place >= len(sweep.quantities)
        own = _with_gates(scene, replace(sweep, index=sweep.index + 100 * is_further), place)
        scales = _scales(scene, sweep, quantity)
        coded = own.coded(quantity, 1 / scales[:, None], 0, ">i2", {"missing": missing})
        is_flagged = quantity == "VRADH" and scene.has("flagged-velocity", _FLAGGED)
        if is_flagged:
            coded = _flagged(coded, scales, missing)
            # Readers may clear the flag before they scale.
            expected.tolerances[f"sweep_{sweep.index}/{name}"] = 1 / scales.min()
        counts, is_stored = _extents(scene, own, is_last=0 < place == len(named) - 1)
        firsts = _first_centres(scene, own, is_stored & (counts > 0))
        ranges = firsts[:, None] + np.arange(counts[is_stored].max()) * own.gate_length
        ranges = ranges[0] if np.ptp(firsts) == 0 else ranges
        expected.field(sweep, name, shortened(coded, counts * is_stored), ranges)
        nyquist = np.round(_nyquist_velocities(scene, sweep, quantity) * scales)
        if quantity == "VRADH":
            speeds.append(np.where(is_stored, nyquist / scales, np.nan))
        alike = _settings(scene, own, place, missing)
        for ray in np.flatnonzero(is_stored).tolist():
            body = uf.FieldBody(
                scale=int(scales[ray]),
                gates=coded.codes[ray, : counts[ray]] if counts[ray] else None,
                specific=_specific(scene, name, quantity, int(nyquist[ray]), is_flagged),
                **_range_words(scene, int(firsts[ray])),
                **alike,
            )
            rays[ray].append(uf.Field(name=name, body=body))
    if scene.has("field-order-by-ray", "the rays of a sweep differ in the order of their fields"):
        for fields in rays[1::2]:
            fields.reverse()
    # Without a velocity, the wavelength and the PRT still imply one.
    is_stated = speeds and all(np.array_equal(own, speeds[0]) for own in speeds)
    return rays, speeds[0] if is_stated else None


def _with_gates(scene: Scene, sweep: SceneSweep, place: int) -> SceneSweep:
    if place % 2 == 0:
        return sweep
    if scene.has("field-gate-lengths", "the fields of a ray differ in gate length"):
        sweep = replace(sweep, gate_length=sweep.gate_length + 50)
    if scene.has("field-range-starts", "the fields of a ray differ in their first range"):
        sweep = replace(sweep, range_start=sweep.range_start + 1200)
    if scene.has("field-gate-counts", "the fields of a ray differ in their count of gates"):
        sweep = replace(sweep, gates=sweep.gates + 5)
    return sweep


def _scales(scene: Scene, sweep: SceneSweep, quantity: str) -> NDArray[np.int64]:
    scales = np.full(sweep.rays, scene.choose("scale", _SCALES) or _USUAL[quantity][1])
    if sweep.index % 2 and scene.has("scale-by-sweep", "a field's scale changes between sweeps"):
        scales = scales // 2 + 3
    if scene.has("scale-by-ray", "a field's scale changes between rays"):
        scales[1::3] = scales[0] // 4 + 7
    return scales


def _first_centres(scene: Scene, sweep: SceneSweep, has_gates: NDArray[Any]) -> NDArray[np.int64]:
    shifts = {"usual": 0, "before the radar": -3600, "beyond 32767 m": 40_000}
    first = sweep.range_start + sweep.gate_length // 2 + scene.choose("first gate", shifts)
    firsts = np.full(sweep.rays, int(first))
    if scene.has("range-start-by-ray", "the first range changes between rays"):
        firsts[np.flatnonzero(has_gates)[1::3]] += 300
    return firsts


def _range_words(scene: Scene, first: int) -> dict[str, Any]:
    splits = {
        "rounded down": first // 1000,
        "rounded up": first // 1000 + 1,
        "as few as can be": 30 * (first > 32_767),
    }
    kilometres = scene.choose("kilometre word of the first range", splits)
    return {"start_range": kilometres, "centre_offset": first - 1000 * kilometres}


def _flagged(coded: Coded, scales: NDArray[np.int64], missing: int) -> Coded:
    is_empty = coded.reasons["missing"]
    is_bad = (np.arange(is_empty.shape[1]) % 5 == 3) & ~is_empty
    codes = np.where(is_bad, coded.codes & ~1, coded.codes | 1)
    codes = np.where(codes == missing, codes + (2 if missing < 0 else -2), codes)
    values = np.where(is_empty | is_bad, np.nan, codes / scales[:, None])
    reasons = {"missing": is_empty, "flagged_bad": is_bad}
    return Coded(np.where(is_empty, missing, codes).astype(">i2"), values, reasons)


def _extents(scene: Scene, sweep: SceneSweep, is_last: bool) -> tuple[NDArray[Any], NDArray[Any]]:
    """How many gates each ray stores, and whether it has the field at all."""
    counts, is_stored = np.full(sweep.rays, sweep.gates), np.ones(sweep.rays, bool)
    if scene.has("gate-count-by-ray", "the rays of a sweep differ in their count of gates"):
        counts = np.maximum(counts - np.resize([1, 0, 3], sweep.rays), 1)
    if is_last:
        if scene.has("absent-field", "some rays of a sweep lack a field, the first among them"):
            is_stored = np.arange(sweep.rays) % 3 != 0
        if scene.has("empty-field", "a field has no gates in some rays"):
            counts[2::4] = 0
    return counts, is_stored


def _nyquist_velocities(scene: Scene, sweep: SceneSweep, quantity: str) -> Array:
    speeds = np.full(sweep.rays, sweep.nyquist_velocity)
    if quantity == "VRADH" and scene.has("nyquist-by-ray", "the Nyquist velocity changes by ray"):
        speeds[1::2] *= 0.75
    return speeds


def _settings(scene: Scene, sweep: SceneSweep, place: int, missing: int) -> dict[str, Any]:
    usual = _SETTINGS | {"sample_depth": int(sweep.gate_length)}
    choices: dict[str, Any] = {
        "the usual one": usual,
        "different for each field": usual | {"prt": 1014 + 9 * place, "sample_depth": 135 + place},
        "with thresholds and a bandwidth": usual | _EDITING | {"bandwidth": 16},
        "zero": {},
        "the missing value": dict.fromkeys(usual, missing),
    }
    polarization = scene.choose("polarization", Polarization)
    words = {"gate_spacing": int(sweep.gate_length), "polarization": polarization}
    return {**scene.choose("set of instrument words", choices), **words}


def _specific(scene: Scene, name: str, quantity: str, nyquist: int, is_flagged: bool) -> Any:
    extra = b"\x01\x02" * 2 * scene.has("long-field-headers", "field headers have extra words")
    if name == "DM":
        return uf.PowerWords(**_POWER_WORDS, extra=extra)
    if quantity != "VRADH":
        return uf.OtherWords(extra=extra)
    is_short = scene.has("short-velocity-header", "a velocity's header ends with its 20th word")
    if is_short and not (is_flagged or extra):
        return uf.VelocityWords(nyquist=nyquist)
    return uf.VelocityWords(nyquist=nyquist, flag="FL" * is_flagged, extra=extra)
