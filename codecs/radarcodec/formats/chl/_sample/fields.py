"""The field scales of a sample, and the interleaved gates of its rays."""

from __future__ import annotations

import copy
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Expected, shortened
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import Coded, SceneSweep
from radarcodec_generated.chl import records
from radarcodec_generated.chl.enums import GateFormat, TypeHint

# The name, kind and units of each quantity, and its least and greatest value.
_FIELDS = {
    "DBZH": ("Z", TypeHint.REFLECTIVITY, "dBZ", -32, 96),
    "VRADH": ("V", TypeHint.VELOCITY, "m/s", -28, 28),
    "WRADH": ("W", TypeHint.WIDTH, "m/s", 0, 14),
    "ZDR": ("ZDR", TypeHint.ZDR, "dB", -4, 9),
    "RHOHV": ("\N{GREEK SMALL LETTER RHO} HV", TypeHint.CORRELATION, "-", 0, 2),
    "PHIDP": ("Ψ DP", TypeHint.PHIDP, "deg", -180, 360),
    "KDP": ("KDP", TypeHint.KDP, "-", -3, 9),
    "SQIH": ("NCP", TypeHint.COHERENT_POWER, "-", 0, 1),
}
# The type of each format, and its steps from the least value to the greatest.
_FORMATS = {
    GateFormat.UNSIGNED_16: ("<u2", 65534),
    GateFormat.UNSIGNED_8: ("u1", 254),
    GateFormat.FLOAT_32: ("<f4", 0),
    GateFormat.UNSIGNED_32: ("<u4", 10**7),
}
_BITS = {"from 0 on": range(8), "with gaps": range(1, 25, 3), "above 31": (63, 32, *range(40, 46))}


class Fields:
    def __init__(self, scene: Scene, expected: Expected) -> None:
        self._scene, self._expected = scene, expected
        quantities = list(scene.quantities)
        if len(quantities) > 1 and scene.has("reversed-fields", "reflectivity is the last field"):
            quantities.reverse()
        if scene.has("unused-scale", "a field is declared that no ray has"):
            quantities.insert(0, "SQIH")
        self._bits = dict(zip(quantities, scene.choose("bit of each field", _BITS), strict=False))
        self._format = list(_FORMATS).index(scene.choose("gate format", list(_FORMATS)))
        self._is_mixed = len(quantities) > 1 and scene.has(
            "mixed-formats", "the fields differ in their gate format"
        )
        self._scales: dict[str, records.FieldScale] = {}

    def scales(self, sweep: int) -> list[records.FieldScale]:
        """The blocks that come before this sweep."""
        has = self._scene.has
        if sweep and not has("rescaled", "the fields are declared anew for each sweep"):
            return []
        self._scales = {
            quantity: self._scale(quantity, place, sweep)
            for place, quantity in enumerate(self._bits)
        }
        is_reversed = len(self._bits) > 1 and has(
            "reversed-scales", "the field scales lie in the reverse of their order"
        )
        return list(self._scales.values())[:: -1 if is_reversed else 1]

    def repeated(self) -> list[records.FieldScale]:
        """The blocks that come in the middle of a sweep."""
        if not self._scene.has("repeated-scales", "the same field scales recur within a sweep"):
            return []
        return [copy.copy(scale) for scale in self._scales.values()]

    def _scale(self, quantity: str, place: int, sweep: int) -> records.FieldScale:
        name, hint, units, low, high = _FIELDS[quantity]
        form = list(_FORMATS)[(self._format + (place + sweep) * self._is_mixed) % len(_FORMATS)]
        steps, low = _FORMATS[form][1], low - sweep
        return records.FieldScale(
            format=form,
            minimum=low,
            maximum=high,
            bit_position=self._bits[quantity],
            type_hint=hint,
            field_factor=steps,
            data_factor=(high - low) * bool(steps),
            data_bias=(low * steps - (high - low)) * bool(steps),
            name=name,
            units=units,
            description=hint.name.capitalize(),
        )

    def gates(self, sweep: SceneSweep, range_tolerance: float) -> list[tuple[int, NDArray[Any]]]:
        """The mask and the gates of each ray."""
        scene, counts = self._scene, np.full(sweep.rays, sweep.gates)
        if scene.has("ray-lengths", "the rays of a sweep differ in their count of gates"):
            counts = np.maximum(counts - np.resize([3, 0, 1, sweep.gates, 2], sweep.rays), 0)
        quantities = sorted(sweep.quantities, key=self._bits.__getitem__)
        is_lacking = np.zeros(sweep.rays, bool)
        if len(scene.quantities) > 1 and scene.has("ray-fields", "the rays differ in their fields"):
            is_lacking[::3] = True
        codes = {}
        for quantity in quantities:
            coded, name = self._coded(sweep, quantity), self._scales[quantity].name
            own = np.where(is_lacking & (quantity == quantities[0]), 0, counts)
            self._expected.field(sweep, name, shortened(coded, own))
            if range_tolerance:
                self._expected.tolerances[f"sweep_{sweep.index}/{name}/range"] = range_tolerance
            codes[self._bits[quantity]] = coded.codes
        kinds = [_interleaved(sweep, dict(list(codes.items())[skip:])) for skip in (0, 1)]
        chosen = (kinds[lacks] for lacks in is_lacking.tolist())
        return [(mask, gates[ray, : counts[ray]]) for ray, (mask, gates) in enumerate(chosen)]

    def _coded(self, sweep: SceneSweep, quantity: str) -> Coded:
        scale = self._scales[quantity]
        dtype, steps = _FORMATS[GateFormat(scale.format)]
        if steps:
            gain, offset = scale.data_factor / steps, scale.data_bias / steps
            return sweep.coded(quantity, gain, offset, dtype, {"below_threshold": 0})
        coded = sweep.coded(quantity, 1, 0, dtype, {"missing": np.nan})
        if self._scene.has("zero-floats", "a gate of floats holds the value 0"):
            places = np.flatnonzero(~np.isnan(coded.values))[:1]
            coded.codes.flat[places] = coded.values.flat[places] = 0
        return coded


def _interleaved(sweep: SceneSweep, codes: dict[int, NDArray[Any]]) -> tuple[int, NDArray[Any]]:
    columns = {f"c{place}": own for place, own in enumerate(codes.values())}
    gates = np.zeros(
        (sweep.rays, sweep.gates), [(name, own.dtype) for name, own in columns.items()]
    )
    for name, own in columns.items():
        gates[name] = own
    return sum(1 << bit for bit in codes), gates
