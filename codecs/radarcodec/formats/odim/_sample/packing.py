"""The type, gain, offset and special codes of a layer."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Coded, SceneSweep, round_step, span_of
from radarcodec.formats.odim._sample.levels import Attributes
from radarcodec.runtime.containers.datatypes import NUMBER_TYPES
from radarcodec_generated.odim.schema import SCHEMA

NO_ECHO, NOT_SCANNED = "below_threshold", "not_scanned"

# Integers of 64 bits are a feature of those of 32.
_TYPES = [
    name
    for name in dict.fromkeys(["i16", *SCHEMA.layouts["layer"].members["data"].types])
    if name not in ("i64", "u64")
]
# Beyond this, the double that holds nodata would soon fail to tell codes apart.
_WIDEST = 2**40
_USUAL, _FITTED, _NEGATIVE = "round", "fitted to the values", "by a negative gain"
_SHIFTED, _UNSCALED = "by an offset alone", "none"
_SCALINGS = (_USUAL, _FITTED, _NEGATIVE, _SHIFTED, _UNSCALED)
_SPECIALS = ("the usual", "swapped", "the two highest", "amid the values", "one for both")


def packed(scene: Scene, sweep: SceneSweep, quantity: str, place: int) -> tuple[Coded, Attributes]:
    """`place` counts the layers of the dataset."""

    def differs(name: str, words: str) -> int:
        return sweep.index % 3 if sweep.index and scene.has(name, words) else 0

    turn = differs("sweep-types", "the sweeps differ in code type")
    turn += place if place and scene.has("field-types", "the fields differ in code type") else 0
    dtype = _type(scene, turn)
    low, high = _limits(dtype)
    gain, offset = _scaling(scene, quantity, dtype, low, high)
    if step := differs("sweep-gains", "the sweeps differ in gain and offset"):
        gain, offset = gain * (1 + step / 4), offset - step / 2
    # Table 13 gives them defaults, though section 7 lists them among what a file must have.
    words = "a layer leaves its gain and offset to their defaults"
    if by_default := place == 1 and scene._has_doubtful("default-packing", words):
        gain, offset = 1.0, 0.0
    nodata, undetect = _special(scene, dtype, low, high)
    if differs("sweep-special-codes", "the sweeps differ in nodata and undetect") == 1:
        nodata, undetect = undetect, nodata
    special = {NO_ECHO: undetect, NOT_SCANNED: nodata}
    coded = sweep.coded(quantity, gain, offset, dtype, special, (low, high))
    coded = _emptied(scene, coded, special, place)
    is_unused = dtype.kind != "f" and not coded.reasons[NOT_SCANNED].any()
    if nodata == undetect:
        coded = replace(coded, reasons=dict.fromkeys(special, np.isnan(coded.values)))
    elif is_unused and scene.has("unstorable-nodata", "nodata is beyond the code type"):
        # Cast to that type, it would be the code of a gate.
        nodata = int(coded.codes.flat[np.isnan(coded.values).argmin()]) + high - low + 1
    stated = {"gain": gain, "nodata": nodata, "undetect": undetect, "offset": offset}
    return coded, {"nodata": nodata, "undetect": undetect} if by_default else stated


def _type(scene: Scene, turn: int) -> np.dtype[Any]:
    first = scene.choose("code type", _TYPES)
    name = _TYPES[(_TYPES.index(first) + turn) % len(_TYPES)]
    if first in ("i32", "u32") and scene.has("64-bit-codes", "codes are integers of 64 bits"):
        name = name.replace("i32", "i64").replace("u32", "u64")
    return NUMBER_TYPES[name]


def _limits(dtype: np.dtype[Any]) -> tuple[int, int]:
    if dtype.kind == "f":
        return 0, 100
    return max(int(np.iinfo(dtype).min), -_WIDEST), min(int(np.iinfo(dtype).max), _WIDEST)


def _scaling(
    scene: Scene, quantity: str, dtype: np.dtype[Any], low: int, high: int
) -> tuple[float, float]:
    scaling, (least, most) = scene.choose("scaling", _SCALINGS), span_of(quantity)
    step = (most - least) / (high - low - 5)
    if scaling == _FITTED:
        return step, least - (low + 2) * step
    if scaling == _NEGATIVE:
        return -step, most + (low + 2) * step
    if scaling == _SHIFTED:
        return 1.0, least - 2.5
    if scaling == _UNSCALED or dtype.kind == "f":
        return 1.0, 0.0
    if dtype.kind == "i" and dtype.itemsize > 1:
        return round_step(quantity), 0.0
    step = 2.0 ** math.ceil(math.log2(step))
    return step, (math.floor(least / step) - low - 2) * step


def _special(scene: Scene, dtype: np.dtype[Any], low: int, high: int) -> tuple[float, float]:
    """nodata and undetect."""
    usual: tuple[float, float] = (high, low) if dtype.kind == "u" else (low, low + 1)
    highest: tuple[float, float] = (high, high - 1)
    amid = (-1, 0) if dtype.kind != "u" else (high // 2, high // 2 + 1)
    if dtype.kind == "f":
        top = np.finfo(np.float32).max
        usual, highest = (-9999, -8888.5), (float(top), float(np.nextafter(top, np.float32(0))))
    pairs = (usual, usual[::-1], highest, amid, usual[:1] * 2)
    options = dict(zip(_SPECIALS, pairs, strict=True))
    nodata, undetect = scene.choose("pair of nodata and undetect", options)
    if dtype == np.float32 and scene.has("rounded-nodata", "32-bit floats round the special codes"):
        nodata, undetect = (own + 0.1 for own in (nodata, undetect))
    if dtype.kind == "f" and nodata != undetect and scene.has("nan-nodata", "nodata is NaN"):
        nodata = math.nan
    return nodata, undetect


def _emptied(scene: Scene, coded: Coded, special: dict[str, float], place: int) -> Coded:
    ray = np.arange(len(coded.codes))[:, None]
    if place == 1 and scene.has("empty-field", "a field has no echo at all"):
        coded = _marked(coded, ray >= 0, NO_ECHO, special[NO_ECHO])
    if scene.has("unscanned-rays", "whole rays are filled in with nodata"):
        coded = _marked(coded, ray % 5 == 1, NOT_SCANNED, special[NOT_SCANNED])
    return coded


def _marked(coded: Coded, rays: Any, reason: str, code: float) -> Coded:
    codes = np.where(rays, np.array(code, coded.codes.dtype), coded.codes)
    reasons = {name: np.where(rays, name == reason, own) for name, own in coded.reasons.items()}
    return Coded(codes, np.where(rays, np.nan, coded.values), reasons)
