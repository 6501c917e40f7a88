"""The moments of a sweep: which there are, how they are coded, and what they stand for."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Expected, shortened
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Coded, SceneSweep
from radarcodec.formats.wsr98d._sample.common_blocks import filled, has_junk
from radarcodec_generated.wsr98d import records
from radarcodec_generated.wsr98d.enums import MomentType as Type
from radarcodec_generated.wsr98d.formulas import MOMENT_GATES_SPECIAL

_SPECIAL = {reason: code for code, reason in MOMENT_GATES_SPECIAL.items()}
# The scale, offset and bytes in a gate that radars use.
_USUAL = {
    "DBZH": (2, 66, 1),
    "VRADH": (2, 129, 1),
    "WRADH": (2, 129, 1),
    "ZDR": (16, 130, 1),
    "RHOHV": (200, 5, 1),
    "PHIDP": (100, 50, 2),
    "KDP": (10, 50, 1),
}
_PACKINGS = {
    "the usual one": None,
    "two bytes": (100, 20_000, 2),
    "one byte with an odd scale": (3, 100, 1),
    "scale 1 and offset 0": (1, 0, 1),
    "scale 32768 and offset 32768": (32_768, 32_768, 2),
}
# By the key of its field: the type, and the quantity whose echoes it takes.
_MOMENTS = {
    "DBZH": (Type.DBZ, "DBZH"),
    "VRADH": (Type.V, "VRADH"),
    "WRADH": (Type.W, "WRADH"),
    "ZDR": (Type.ZDR, "ZDR"),
    "RHOHV": (Type.CC, "RHOHV"),
    "PHIDP": (Type.PHIDP, "PHIDP"),
    "KDP": (Type.KDP, "KDP"),
    "TH": (Type.DBT, "DBZH"),
    "SQIH": (Type.SQI, "RHOHV"),
    "CPA": (Type.CPA, "RHOHV"),
    "LDR": (Type.LDR, "VRADH"),
    "CP": (Type.CP, "RHOHV"),
    "FLAG": (Type.FLAG, "WRADH"),
    "CLASS": (Type.HCL, "WRADH"),
    "CF": (Type.CF, "WRADH"),
    "SNRHC": (Type.SNR_H, "DBZH"),
    "SNRVC": (Type.SNR_V, "DBZH"),
    "ZC": (Type.ZC, "DBZH"),
    "VC": (Type.VC, "VRADH"),
    "WC": (Type.WC, "WRADH"),
    "ZDRC": (Type.ZDRC, "ZDR"),
    "MOMENT_63": (63, "KDP"),
}
_FURTHER = {
    "none": [],
    "total reflectivity": ["TH"],
    "quality and classes": ["SQIH", "CPA", "LDR", "CP", "FLAG", "CLASS", "CF"],
    "signal-to-noise ratios": ["SNRHC", "SNRVC"],
    "corrected ones": ["ZC", "VC", "WC", "ZDRC"],
    "a spare type": ["MOMENT_63"],
}
_DOPPLER = {Type.V, Type.W, Type.VC, Type.WC}


def moments_of(
    scene: Scene, sweep: SceneSweep, doppler: SceneSweep, expected: Expected
) -> list[list[records.Moment]]:
    """Those of each ray. `doppler` is the sweep with the gates of velocity and width."""
    further = scene.choose("set of further moments", _FURTHER)
    # A reader that passes over these must still find the others.
    names = [*further[:1], *sweep.quantities, *further[1:]]
    rays: list[list[records.Moment]] = [[] for _ in range(sweep.rays)]
    for place, name in enumerate(names):
        kind, quantity = _MOMENTS[name]
        own = doppler if kind in _DOPPLER else sweep
        if place and scene.has("moment-gate-counts", "each moment has its own count of gates"):
            own = replace(own, gates=own.gates + place)
        if name != quantity:
            # Other echoes than those of the quantity itself, or a mix-up would go unseen.
            own = replace(own, index=own.index + 100 * kind)
        packings = _packings(scene, sweep, quantity)
        coded = _coded(own, quantity, packings)
        counts, is_stored = _extents(scene, own, place, len(names))
        expected.field(sweep, name, shortened(coded, counts * is_stored), own.ranges())
        for ray in np.flatnonzero(is_stored).tolist():
            scale, offset, size = packings[ray % len(packings)]
            gates = coded.codes[ray, : counts[ray]].astype(f"u{size}")
            rays[ray].append(
                records.Moment(
                    data_type=kind, scale=scale, offset=offset, bin_length=size, gates=gates
                )
            )
    if "SQIH" in names:
        # The standard does not say whether this one counts as Doppler data.
        gap = abs(doppler.gate_length - sweep.gate_length)
        key = f"sweep_{sweep.index}/SQIH/range"
        expected.tolerances[key] = gap * len(expected.values[key])
    if has_junk(scene):
        for moment in (moment for ray in rays for moment in ray):
            filled(scene, moment, "reserved").flags = 0x8000
    words = "the radials of a cut differ in the order of their moments"
    if len(names) > 1 and scene.has("moment-order-by-ray", words):
        for moments in rays[1::2]:
            moments.reverse()
    return rays


def _packings(scene: Scene, sweep: SceneSweep, quantity: str) -> list[tuple[int, int, int]]:
    """The scale, offset and bytes in a gate. The rays take them in turn."""
    scale, offset, size = scene.choose("packing", _PACKINGS) or _USUAL[quantity]

    def other(number: int, step: int) -> int:
        return number + step if number < 32_768 else number - 99 * step

    if sweep.index % 2:
        if scene.has("packing-by-cut", "a moment's scale and offset change between cuts"):
            scale, offset = other(scale, 1), other(offset, 7) if offset < 32_768 else 30_000
        if scene.has("gate-size-by-cut", "a moment's bytes in a gate change between cuts"):
            size = 3 - size
    second = (
        other(scale, 2 * scene.has("scale-by-ray", "a moment's scale changes between rays")),
        other(offset, 9 * scene.has("offset-by-ray", "a moment's offset changes between rays")),
        3 - size
        if scene.has("gate-size-by-ray", "a moment's bytes in a gate change between rays")
        else size,
    )
    # With twelve rays the first and the last are alike, which misleads a reader that compares them.
    first = (scale, offset, size)
    return [first] if second == first else [first, second, first]


def _coded(sweep: SceneSweep, quantity: str, packings: list[tuple[int, int, int]]) -> Coded:
    by_packing = {
        (scale, offset, size): sweep.coded(
            quantity, 1 / scale, -offset / scale, f"u{size}", _SPECIAL
        )
        for scale, offset, size in set(packings)
    }
    first = by_packing[packings[0]]
    codes, values = first.codes.astype(np.uint16), first.values
    for turn, packing in enumerate(packings):
        rays, own = slice(turn, None, len(packings)), by_packing[packing]
        codes[rays], values[rays] = own.codes[rays], own.values[rays]
    return Coded(codes, values, first.reasons)


def _extents(
    scene: Scene, sweep: SceneSweep, place: int, moments: int
) -> tuple[NDArray[Any], NDArray[Any]]:
    """How many gates each ray stores, and whether it has the moment at this place at all."""
    ray = np.arange(sweep.rays)
    counts, is_stored = np.full(sweep.rays, sweep.gates), np.ones(sweep.rays, bool)
    if scene.has("gate-count-by-ray", "the radials of a cut differ in their count of gates"):
        counts = np.maximum(counts - np.resize([1, 0, 3], sweep.rays), 1)
    # The first and the last moment have their gaps in different radials.
    if moments > 1 and place in (0, moments - 1):
        if scene.has("absent-moment", "some radials of a cut lack a moment, the first among them"):
            is_stored = ray % 3 != (0 if place else 2)
        if scene.has("empty-moment", "a moment has no gates in some radials"):
            counts[ray % 4 == (2 if place else 3)] = 0
    return counts, is_stored
