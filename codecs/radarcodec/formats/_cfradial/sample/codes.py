"""How a sample packs a quantity, and which codes mark its empty gates (section 4.10)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec._scenes.sweeps import SPANS, Coded, SceneSweep, round_step
from radarcodec.formats._cfradial.sample.making import Items, Making
from radarcodec.runtime.containers.datatypes import NUMBER_TYPES

_NETCDF_NAMES = {"i16": "short", "i8": "byte", "i32": "int", "f32": "float", "f64": "double"}
# The reason that each flag of section 4.10.3 gives for an empty gate.
_FLAGS = {"low_snr": "below_threshold", "no_coverage": "not_scanned", "blocked": "blocked"}
_LIBRARY_FILL = 9.969209968386869e36
_USUAL_FILLS = (0, -1, -9999, -128, 255, -999, -32768)
# So that 64-bit codes are exact as floats.
_LARGEST = 2**40


@dataclass(frozen=True)
class Coding:
    quantity: str
    dtype: np.dtype[Any]
    gain: float
    offset: float
    special: dict[str, float]
    """The code of each reason for an empty gate."""
    valid: tuple[int, int] | None
    attributes: Items
    other_fill: float | None = None
    """A flag that means no more than the fill code does."""


def coding_of(making: Making, quantity: str, sweep: int = 0) -> Coding:
    """`sweep` counts the variables that the quantity has had before, in other groups."""
    scene = making.scene

    def turn(name: str, what: str) -> int:
        """How many options further on than the chosen one this variable is."""
        place = list(scene.quantities).index(quantity)
        by_field = place and scene.has(f"{name}-by-field", f"the fields differ in {what}")
        by_sweep = sweep and scene.has(f"{name}-by-sweep", f"the sweeps differ in {what}")
        return place * by_field + sweep * by_sweep

    dtype = _type(making, turn("type", "the type of their codes"))
    gain, offset, valid = 1.0, 0.0, None
    attributes: Items = {}
    fill_name = "fill_value"
    if making.spec != "ncas" and making.version != "FM301":
        names = {"_FillValue": "fill_value", "missing_value": "missing_value"}
        fill_name = scene.choose("attribute of the fill code", names)
    if dtype.kind != "f":
        low, high = max(np.iinfo(dtype).min, -_LARGEST), min(np.iinfo(dtype).max, _LARGEST)
        # Without a _FillValue, the netCDF library masks a code of its own near the end.
        margin = 2 * (fill_name == "missing_value")
        valid = (low + margin, high - margin)
        gain, offset = _scaling(making, quantity, dtype, turn("scale", "scale and offset"))
        kind: Any = scene.choose("type of scale_factor", {"double": float, "float": np.float32})
        attributes = {"scale_factor": kind(gain), "add_offset": kind(offset) if offset else None}
        gain, offset = float(kind(gain)), float(kind(offset))
    special = {"missing": _fill(making, dtype, turn("fill", "their fill code"))}
    attributes[fill_name] = dtype.type(special["missing"])
    spare = [valid[1] - n for n in (1, 2, 3, 4)] if valid else [-8888, -7777, -6666, -5555]
    flags: dict[str, float] = {}
    if making.allows("field", "flag_values"):
        count = scene.choose("count of flags for empty gates", (0, 1, len(spare)))
        flags = dict(zip([*_FLAGS, "missing"], spare[:count], strict=False))
    if flags:
        special |= {
            reason: flags[meaning] for meaning, reason in _FLAGS.items() if meaning in flags
        }
        attributes["flag_values"] = np.array([*flags.values()], dtype)
        attributes["flag_meanings"] = [*flags]
        valid = valid and (valid[0], min(spare) - 1)
    is_foreign = making.spec != "cfradial2"
    if "below_threshold" not in special and scene.has(
        "undetect", "a field has the attribute _Undetect", irregular=is_foreign
    ):
        special["below_threshold"], attributes["undetect"] = spare[0], dtype.type(spare[0])
    return Coding(quantity, dtype, gain, offset, special, valid, attributes, flags.get("missing"))


def _type(making: Making, turn: int) -> np.dtype[Any]:
    scene, allowed = (
        making.scene,
        making.items_of("file" if making.spec != "cfradial2" else "sweep"),
    )
    types = allowed["fields"].types
    usual = [name for name in types if name in _NETCDF_NAMES]
    first = scene.choose("type of codes", {_NETCDF_NAMES[own]: usual.index(own) for own in usual})
    name = usual[(first + turn) % len(usual)]
    if making.spec != "cfradial2":
        return NUMBER_TYPES[name]
    if name == "i32" and scene.has("64-bit-codes", "integer codes have 64 bits"):
        name = "i64"
    if f"u{name[1:]}" in types and name[0] == "i" and scene.has("unsigned", "codes are unsigned"):
        name = f"u{name[1:]}"
    return NUMBER_TYPES[name]


def _scaling(making: Making, quantity: str, dtype: np.dtype[Any], turn: int) -> tuple[float, float]:
    (low, high), is_signed = SPANS[quantity], dtype.kind == "i"
    steps = min(256**dtype.itemsize, 2**22) - 8
    fine, middle = (high - low) / steps, (low + high) / 2
    alone = (round_step(quantity) * {1: 100, 2: 1}.get(dtype.itemsize, 0.01), 0.0)
    scalings = {
        "a scale alone": alone,
        "a scale and an offset": (fine, middle if is_signed else low),
        "an offset alone": (1.0, low - 0.5),
        "a negative scale": (-fine, middle if is_signed else high),
        "a scale above one": (2.5, -middle),
        "neither scale nor offset": (1.0, 0.0),
    }
    first = making.scene.choose("packing", {name: n for n, name in enumerate(scalings)})
    return [*scalings.values()][(first + turn) % len(scalings)]


def _fill(making: Making, dtype: np.dtype[Any], turn: int) -> float:
    choose = making.scene.choose
    fills: dict[str, float]
    if dtype.kind == "f":
        topic = "fill value of floats"
        fills = {"-9999": -9999, "NaN": np.nan, "netCDF's own": _LIBRARY_FILL, "-999.9": -999.9}
        fills["zero"] = 0
    else:
        topic, limits = "fill code of integers", np.iinfo(dtype)
        within = 99 if dtype.kind == "u" else -99 if dtype.itemsize == 1 else -9999
        fills = {"the lowest": limits.min, "the highest": limits.max, "zero": 0}
        fills["among the values"] = within
    first = choose(topic, {name: n for n, name in enumerate(fills)})
    return [*fills.values()][(first + turn) % len(fills)]


def coded(making: Making, sweep: SceneSweep, coding: Coding) -> Coded:
    has, special, dtype = making.scene.has, coding.special, coding.dtype
    made = sweep.coded(coding.quantity, coding.gain, coding.offset, dtype, special, coding.valid)
    codes, values, reasons = made.codes, made.values, dict(made.reasons)
    # A float may happen to equal a fill value of zero.
    reasons["missing"] = reasons["missing"] | (codes == dtype.type(special["missing"]))
    values[reasons["missing"]] = np.nan
    if coding.other_fill is not None:
        is_flagged = reasons["missing"] & (np.arange(sweep.gates) % 3 == 0)
        codes[is_flagged] = coding.other_fill
    if has("fill-like-values", "gates with values hold 0, -9999 and other usual fill codes"):
        # The last is the code whose value is the number of the fill code.
        like = (special["missing"] - coding.offset) / coding.gain
        low, high = coding.valid or (-1e5, 1e5)
        wanted = [own for own in (*_USUAL_FILLS, np.round(like)) if low <= own <= high]
        wanted = [own for own in wanted if own not in special.values()]
        places = np.flatnonzero(~np.isnan(values))[1::2][: len(wanted)]
        codes.flat[places] = wanted[: len(places)]
        values.flat[places] = codes.flat[places].astype(np.float64) * coding.gain + coding.offset
    if dtype.kind == "f" and has("nan-gates", "empty gates hold NaN, whatever the fill value"):
        is_nan = reasons["missing"] & (np.arange(sweep.gates) % 2 == 0)
        codes[is_nan], reasons["missing"] = np.nan, np.where(is_nan, np.nan, reasons["missing"])
    return Coded(codes, values, reasons)
