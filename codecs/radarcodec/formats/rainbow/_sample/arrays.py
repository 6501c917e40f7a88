"""The blobs of a sample, and the elements that name them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import RHI, SECTOR
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.rainbow._blobs import add_blob, angle_codes
from radarcodec.formats.rainbow._xml import written
from radarcodec_generated.rainbow import records

# The quantity of each data type, and its usual least and greatest value.
_TYPES = {
    "dBZ": ("DBZH", -31.5, 95.5),
    "V": ("VRADH", -31.75, 31.75),
    "W": ("WRADH", 0, 15.875),
    "ZDR": ("ZDR", -8, 12),
    "RhoHV": ("RHOHV", 0, 1.1),
    "PhiDP": ("PHIDP", 0, 360),
    "KDP": ("KDP", -10, 10),
}
_DEGREES_PER_CODE, _WIDEST_RAY = 360 / 65536, 60
_Arrays = dict[str, NDArray[Any]]


def ray_width(sweep: SceneSweep) -> float:
    return min((90 if sweep.mode in (RHI, SECTOR) else 360) / sweep.rays, _WIDEST_RAY)


class Arrays:
    """It gathers the right values."""

    def __init__(self, scene: Scene, expected: Expected) -> None:
        self._scene, self._expected, self._root = scene, expected, records.File()
        # Rainbow writes a file for each data type, and other readers expect no more.
        if scene.has("all-data-types", "the file has several data types", irregular=True):
            self._kinds = [kind for kind, own in _TYPES.items() if own[0] in scene.quantities]
        else:
            self._kinds = [scene.choose("data type", list(_TYPES))]

    def sample(self, xml: str) -> Sample:
        root, has = self._root, self._scene.has
        root.xml = xml
        if has("reversed-blobs", "the blobs lie in the reverse of their order"):
            root.blobs = root.blobs[::-1]
        if has("plain-blobs", "the blobs are not compressed"):
            for blob in root.blobs:
                blob.compression, blob.body = "none", records.Plain(content=blob.body.content)
        if has("final-line-break", "a line break follows the last blob"):
            root.trailing = b"\n"
        return self._expected.sample(root)

    def of(self, sweep: SceneSweep, has_nyquist: bool) -> tuple[list[str], dict[str, object]]:
        """The elements in its slicedata, and the attributes of that beyond date and time."""
        has, exact = self._scene.has, dict[str, object]()
        if has("exact-start", "a slice's start is given to the millisecond"):
            sweep = replace(sweep, time=sweep.time + np.timedelta64(789, "ms"))
            exact["datetimehighaccuracy"] = str(sweep.time[0].astype("M8[ms]"))
        stored: dict[str, Any] = {} if has_nyquist else {"nyquist_velocity": None}
        within: dict[str, float] = {}
        arrays = self._angles(sweep, stored, within) | self._times(sweep, stored, within)
        self._expected.sweep(sweep, within, **stored)
        if has("ray-extras", "flags, pulse counts and noise powers are given for each ray"):
            rays = np.arange(sweep.rays)
            arrays = {"dataflag": (rays * 0).astype("u2"), **arrays}
            arrays["numpulses"] = (50 + rays % 5).astype("u2")
            arrays["noisepowerh"] = (rays * 1e-3 + 0.2).astype("f4").view("u4")
        lines = [self._named("rayinfo", own, {"refid": key}, {}) for key, own in arrays.items()]
        data = [self._raw_data(sweep, kind) for kind in self._kinds]
        is_first = has("rawdata-first", "rawdata comes before rayinfo")
        return data + lines if is_first else lines + data, exact

    def _named(self, tag: str, codes: NDArray[Any], before: Any, after: Any) -> str:
        has = self._scene.has
        least = 300 + 7 * len(self._root.blobs)
        least *= has("sparse-blob-numbers", "the numbers of the blobs have gaps")
        attributes = [*(before | add_blob(self._root, codes, least) | after).items()]
        is_sorted = has("sorted-attributes", "the attributes of arrays are in alphabetical order")
        return written(tag, dict(sorted(attributes) if is_sorted else attributes))

    def _angles(self, sweep: SceneSweep, stored: dict[str, Any], within: Any) -> _Arrays:
        has, is_rhi = self._scene.has, sweep.mode == RHI
        names = ("elevation", "azimuth") if is_rhi else ("azimuth", "elevation")
        moving, held = (getattr(sweep, name) for name in names)
        half = ray_width(sweep) / (2 if sweep.is_clockwise else -2)
        if is_rhi and has("past-zenith", "an RHI passes the zenith"):
            moving = moving + 45
        if is_rhi and has("downward", "an RHI runs downward"):
            moving, half = moving[::-1], -half
        if not is_rhi and has("centred-on-north", "a ray is centred on north"):
            moving = moving - moving.min()
        start, stop = (np.rint((moving + own) / _DEGREES_PER_CODE) for own in (-half, half))
        arrays = {"startangle": angle_codes(moving - half)}
        # Two rays do not show which way the antenna turns.
        if has("no-stop-angles", "rays have only a start angle") and sweep.rays > 2:
            centres = start * _DEGREES_PER_CODE + half
        else:
            arrays["stopangle"] = angle_codes(moving + half)
            centres = (start + stop) / 2 * _DEGREES_PER_CODE
        stored[names[0]] = centres if is_rhi else centres % 360
        stored[names[1]] = sweep.fixed_angle
        edges = {"not given": (), "given at both ends": ("start", "stop"), "given once": ("start",)}
        for edge in self._scene.choose("measured fixed angle", edges):
            measured = held + np.resize([0, 0.06, -0.11], sweep.rays)
            arrays[f"{edge}fixangle"] = angle_codes(measured)
            stored[names[1]] = np.rint(measured / _DEGREES_PER_CODE) * _DEGREES_PER_CODE
            # Some readers give every ray the posangle.
            within[names[1]] = float(abs(stored[names[1]] - sweep.fixed_angle).max())
        return arrays

    def _times(self, sweep: SceneSweep, stored: dict[str, Any], within: Any) -> _Arrays:
        dtype = self._scene.choose(
            "ray timestamp", {"32 bits": "u4", "16 bits": "u2", "absent": ""}
        )
        if not dtype:
            # Readers estimate the start or the middle of each ray from the antenna's speed.
            within["time"] = sweep.seconds_per_ray
            return {}
        elapsed = (sweep.time - sweep.time[0]).astype("m8[ms]")
        stored["time"] = sweep.time[0] + elapsed
        return {"timestamp": elapsed.astype(np.int64).astype(dtype)}

    def _raw_data(self, sweep: SceneSweep, kind: str) -> str:
        scene, (quantity, low, high) = self._scene, _TYPES[kind]
        sizes = {"8": 1, "16": 2, "changed between slices": 1 + sweep.index % 2}
        size = scene.choose("depth", sizes)
        if scene.has("own-spans", "each slice has a min and a max of its own"):
            low, high = low - 1.25 * (1 + sweep.index), high + 0.5 * (1 + sweep.index)
        # Code 1 is the least value, and the last code is the greatest.
        gain = (high - low) / (256**size - 2)
        coded = sweep.coded(quantity, gain, low - gain, f"u{size}", {"below_threshold": 0})
        self._expected.field(sweep, kind, coded)
        return self._named("rawdata", coded.codes, {}, {"type": kind, "min": low, "max": high})
