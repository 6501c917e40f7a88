"""A scene as CINRAD base data."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected, Sample, shortened
from radarcodec._scenes.scanning import VARIATIONS
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.cinrad._radials import number_cuts
from radarcodec_generated.cinrad import records
from radarcodec_generated.cinrad.enums import RadialState

# The file, its radial, and the room for gates of reflectivity and of each Doppler field.
_MODELS: dict[str, tuple[Any, Any, int, int]] = {
    "SA or SB": (records.SabFile, records.SabRadial, 460, 920),
    "CB": (records.CbFile, records.CbRadial, 800, 1600),
    "SC": (records.ScFile, records.ScRadial, 1000, 1000),
}
_ARRAYS = {"DBZH": "reflectivity", "VRADH": "velocity", "WRADH": "width"}
_SPECIAL = {"below_threshold": 0, "range_folded": 1}
_VARIATIONS = [name for name in VARIATIONS if name not in ("reversed-fields", "field-orders")]
_CODES_PER_DEGREE, _MILLISECONDS_A_DAY = 32768 / 180, 86_400_000
_FIRST_POINTER, _LAST_SPARE = 100, 4


def make(scene: Scene) -> Sample:
    file, radial, *rooms = scene.choose("model", _MODELS)
    expected, cuts = Expected(), []
    for sweep in scene.scan(*_VARIATIONS, gate_lengths=(250, 125, 1000)):
        headers = _headers(scene, sweep, expected)
        fields = _fields(scene, sweep, rooms, expected)
        cuts.append([radial(**one, **other) for one, other in zip(headers, fields, strict=True)])
    # PyCINRAD fails unless the cuts are counted up to 4 or more.
    firsts = {"high enough to end at 4": max(5 - len(cuts), 1), "1": 1, "0": 0}
    number_cuts(cuts, scene.choose("first cut number", firsts))
    root = file(radials=[own for cut in cuts for own in cut])
    is_unnumbered = scene.has("no-cut-numbers", "only the states tell the cuts apart", True)
    for own in root.radials:
        own.cut_number *= not is_unnumbered
        _place_gates(scene, own, rooms)
    if scene.has("no-volume-end", "no radial ends the volume", irregular=True):
        root.radials[-1].state = RadialState.CUT_END
    if scene.has("trailing-zeros", "zeros follow the last radial", irregular=True):
        root.trailing = bytes(200)
    return expected.sample(root)


def _headers(scene: Scene, sweep: SceneSweep, expected: Expected) -> list[dict[str, Any]]:
    azimuth = np.round(sweep.azimuth * _CODES_PER_DEGREE)
    elevation = np.round(sweep.elevation * _CODES_PER_DEGREE)
    milliseconds = np.round(sweep.time.astype(np.int64) / 1000)
    if scene.has("one-time", "all radials have the same time"):
        milliseconds[:] = scene.start.timestamp() * 1000
    nyquist = np.full(sweep.rays, round(sweep.nyquist_velocity * 100))
    if scene.has("nyquist-by-ray", "the Nyquist velocity changes between rays"):
        nyquist[1::2] -= 650
    is_blank = sweep.index == 0 and scene.has("zero-nyquist", "the first cut's Nyquist word is 0")
    expected.sweep(
        sweep,
        # No word states it, so readers take it from the rays.
        within={"fixed_angle": 0.13},
        azimuth=azimuth / _CODES_PER_DEGREE,
        elevation=elevation / _CODES_PER_DEGREE,
        time=milliseconds / 1000,
        nyquist_velocity=None if is_blank else nyquist / 100,
    )
    days, time = np.divmod(milliseconds, _MILLISECONDS_A_DAY)
    columns = {
        "azimuth": azimuth,
        "elevation": elevation,
        "day": days + 1,
        "time": time,
        "nyquist": nyquist * (not is_blank),
        "radial_number": np.arange(sweep.rays) + scene.choose("first radial number", (1, 0)),
    }
    alike = {"scan_pattern": scene.choose("scan pattern", (21, 11, 31, 0))}
    if scene.has("calibration", "the unambiguous range, sector and calibration are given"):
        alike |= {"unambiguous_range": 1480, "sector": 2, "calibration": 0x4229_8000}
    return [
        alike | {name: int(column[ray]) for name, column in columns.items()}
        for ray in range(sweep.rays)
    ]


def _fields(
    scene: Scene, sweep: SceneSweep, rooms: list[int], expected: Expected
) -> list[dict[str, Any]]:
    """The gates of each ray, and the words that describe them."""
    names = [name for name in ("DBZH", "VRADH") if name in sweep.quantities]
    if "VRADH" in names and not scene.has("no-width", "the width's pointer is 0"):
        names.append("WRADH")
    doppler = sweep
    if scene.has("doppler-gate-length", "the Doppler gate length differs from reflectivity's"):
        doppler = replace(doppler, gate_length=sweep.gate_length // 4)
    if scene.has("doppler-gate-count", "the Doppler fields have more gates than reflectivity"):
        doppler = replace(doppler, gates=2 * sweep.gates)
    kinds = [sweep, doppler]
    kinds = [
        replace(own, gates=min(own.gates, room)) for own, room in zip(kinds, rooms, strict=True)
    ]
    starts = _starts(scene, kinds)
    steps = np.full(sweep.rays, scene.choose("velocity step", {"0.5 m/s": 2, "1 m/s": 4}))
    if sweep.index % 2 and scene.has("step-by-cut", "the velocity step changes between cuts"):
        steps = 6 - steps
    if scene.has("step-by-ray", "the velocity step changes between rays"):
        steps[1::3] = 6 - steps[0]
    rays: list[dict[str, Any]] = [
        {
            "reflectivity_start": starts[0],
            "doppler_start": starts[1],
            "reflectivity_spacing": int(sweep.gate_length),
            "doppler_spacing": int(doppler.gate_length),
            "velocity_step": step,
        }
        for step in steps.tolist()
    ]
    is_ragged = scene.has(
        "gate-count-by-ray", "the radials of a cut differ in their count of gates"
    )
    for name in names:
        own, first = kinds[name != "DBZH"], float(starts[name != "DBZH"])
        gain = steps[:, None] / 4 if name == "VRADH" else np.array(0.5)
        coded = own.coded(name, gain, -gain * (66 if name == "DBZH" else 129), "u1", _SPECIAL)
        counts = np.maximum(own.gates - is_ragged * np.resize([1, 0, 3], own.rays), 1)
        if not any(starts):
            # The gates then begin at the radar, and readers name them by an edge or the centre.
            first = own.gate_length / 2
            expected.tolerances[f"sweep_{sweep.index}/{name}/range"] = first
        ranges = first + np.arange(own.gates) * own.gate_length
        expected.field(sweep, name, shortened(coded, counts), ranges)
        for words, codes, count in zip(rays, coded.codes, counts, strict=True):
            words[_ARRAYS[name]] = codes[:count]
    return rays


def _starts(scene: Scene, kinds: list[SceneSweep]) -> tuple[int, int]:
    first, doppler = (int(own.range_start + own.gate_length // 2) for own in kinds)
    starts = {
        "the centres": (first, doppler),
        "both 0": (0, 0),
        "0 and negative": (0, -375),
        "far apart": (first, doppler + 20_000),
    }
    return scene.choose("pair of first ranges", starts)


def _place_gates(scene: Scene, radial: Any, rooms: list[int]) -> None:
    # PyCINRAD does not follow the pointers, and reads only gates that lie end to end.
    has_slots = scene.has("fixed-slots", "each field lies in a slot of its full size")
    sizes = [len(getattr(radial, array)) for array in _ARRAYS.values()]
    slots = [rooms[0], rooms[1], rooms[1]] if has_slots else sizes
    room = rooms[0] + 2 * rooms[1]
    is_late = scene.has("late-gates", "the first gates do not follow the header at once")
    is_zeroed = scene.has("zero-pointers", "the pointer of an absent field is 0")
    has_junk = scene.has("junk-in-spare", "spare bytes and those between the gates are not zero")
    filler = b"\xa5" if has_junk else b"\0"
    place, end = min(8 * is_late, room - sum(slots)), 0
    for number, (array, size, slot) in enumerate(zip(_ARRAYS.values(), sizes, slots, strict=True)):
        # Velocity and width share their count, so only the pointer can say that there is no width.
        is_unset = not size and (is_zeroed or (array == "width" and sizes[1]))
        pointer = 0 if is_unset else _FIRST_POINTER + place
        setattr(radial, f"{array}_pointer", pointer)
        setattr(radial, f"playback_{array}_pointer", pointer)
        setattr(radial, f"gap_{number + 1}", filler * (place - end) * (size > 0))
        end = place + size if size else end
        place += slot
    radial.reflectivity_count, radial.doppler_count = sizes[:2]
    radial.padding = filler * (room - end + _LAST_SPARE)
    for name in ("spare_1", "spare_2", "spare_3", "spare_4") * has_junk:
        setattr(radial, name, filler * len(getattr(radial, name)))
