"""The parameters of a sample, their gates, and where those lie."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Expected, shortened
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep, span_of
from radarcodec.formats.dorade import _blocks
from radarcodec_generated.dorade import records
from radarcodec_generated.dorade.enums import BinaryFormat

# The name, description, units and scale of each.
_PARAMETERS = {
    "DBZH": ("DBZ", "reflectivity", "dBZ", 100),
    "VRADH": ("VEL", "radial velocity", "m/s", 100),
    "WRADH": ("WIDTH", "spectrum width", "m/s", 100),
    "ZDR": ("ZDR", "differential reflectivity", "dB", 100),
    "RHOHV": ("RHOHV", "correlation coefficient", "", 10000),
    "PHIDP": ("PHIDP", "differential phase", "deg", 50),
    "KDP": ("KDP", "specific differential phase", "deg/km", 100),
}
_TYPES = {
    BinaryFormat.INT16: "i2",
    BinaryFormat.INT8: "i1",
    BinaryFormat.INT32: "i4",
    BinaryFormat.FLOAT32: "f4",
}
# The code of an empty gate: in gates of more than a byte, and in those of one.
_EMPTY = {"-32768": (-32768, -128), "-999": (-999, -99), "32767": (32767, 127)}
# The name of a block of gates, and where they start in it if the parameter says so.
_BLOCKS = {
    "RDAT": ("RDAT", None),
    "RDAT, with a long PARM": ("RDAT", 16),
    "QDAT": ("QDAT", 56),
}
_RANGES = ("CELV", "CELV without spare room", "CSFD", "both CELV and CSFD")


class Fields:
    def __init__(self, scene: Scene, first: SceneSweep, expected: Expected) -> None:
        self._scene, self._expected = scene, expected
        forms = {own.name: [own] for own in _TYPES} | {"different for each field": list(_TYPES)}
        self._forms = scene.choose("binary format", forms)
        self.is_compressed = self._forms == [BinaryFormat.INT16] and not scene.has(
            "uncompressed", "16-bit gates are not compressed"
        )
        self._id, self._offset = scene.choose("block of gates", _BLOCKS)
        self._spacing = np.full(first.gates, float(first.gate_length))
        if scene.has("uneven-gates", "the farther gates are longer"):
            self._spacing[first.gates // 2 :] *= 2
        self._centres = first.ranges()[0] + self._spacing.cumsum() - self._spacing
        self.range_leeway = 0.0
        self.parameters = {
            quantity: self._parameter(place, quantity, first.nyquist_velocity)
            for place, quantity in enumerate(scene.quantities)
        }

    def _parameter(self, place: int, quantity: str, nyquist: float) -> records.Parameter:
        has, form = self._scene.has, self._forms[place % len(self._forms)]
        name, description, units, usual = _PARAMETERS[quantity]
        low, high = span_of(quantity)
        scale, bias = float(usual), 0.0
        if form == BinaryFormat.FLOAT32:
            # Readers differ in whether they scale floats.
            scale = 0 if has("unscaled-floats", "floats have a scale of 0", irregular=True) else 1
        elif form == BinaryFormat.INT8:
            scale = float(np.float32(240 / (high - low)))
            bias = -round((high + low) / 2 * scale)
        if form != BinaryFormat.FLOAT32 and has("bias", "scales and biases have fractions"):
            scale, bias = float(np.float32(scale * 0.625)), bias * 0.625 - 12.5
        if has("long-names", "names fill their 8 characters, and differ only in the last"):
            name = f"PRODUCT{place}"
        empty = self._scene.choose("code of an empty gate", _EMPTY)[form == BinaryFormat.INT8]
        parameter = records.Parameter(
            parameter_name=name,
            param_description=description,
            param_units=units,
            binary_format=form,
            parameter_scale=scale,
            parameter_bias=bias,
            bad_data=empty,
        )
        if self._offset is not None:
            extension = records.ParameterExtension(
                offset_to_data=self._offset,
                number_cells=len(self._centres),
                meters_to_first_cell=self._centres.item(0),
                meters_between_cells=self._spacing.item(0),
                eff_unamb_vel=nyquist,
            )
            parameter.nbytes, parameter.extensions = 216, [extension]
        return parameter

    def ranges(self) -> list[Any]:
        source = self._scene.choose("source of the ranges", _RANGES)
        vector = _blocks.cell_vector(self._centres)
        if source == "CELV without spare room":
            vector.unused = b""
        steps, counts = np.unique(self._spacing, return_counts=True)
        table = records.CellSpacing(
            num_segments=len(steps),
            dist_to_first=self._centres.item(0),
            spacing=np.pad(steps, (0, 8 - len(steps))).astype(np.float32),
            num_cells=np.pad(counts, (0, 8 - len(steps))).astype(np.int16),
        )
        return [vector] * ("CELV" in source) + [table] * ("CSFD" in source)

    def of(self, sweep: SceneSweep) -> list[list[Any]]:
        """The blocks of each ray."""
        has, rays = self._scene.has, list[list[Any]]([] for _ in range(sweep.rays))
        is_several = len(self.parameters) > 1
        is_lacking = is_several and has("ray-fields", "some rays lack a field")
        for quantity in sweep.quantities:
            own = self.parameters[quantity]
            name, scale = own.parameter_name, own.parameter_scale or 1
            dtype, empty = _TYPES[BinaryFormat(own.binary_format)], {"missing": own.bad_data}
            coded = sweep.coded(quantity, 1 / scale, -own.parameter_bias / scale, dtype, empty)
            counts = np.full(sweep.rays, sweep.gates)
            counts[::3] *= not (is_lacking and quantity == sweep.quantities[0])
            self._expected.field(sweep, name, shortened(coded, counts), self._centres)
            if self.range_leeway:
                self._expected.tolerances[f"sweep_{sweep.index}/{name}/range"] = self.range_leeway
            for ray in counts.nonzero()[0]:
                rays[ray].append(self._block(own, coded.codes[ray]))
        if is_several and has("ray-field-orders", "the rays differ in the order of their fields"):
            for blocks in rays[1::2]:
                blocks.reverse()
        return rays

    def _block(self, parameter: records.Parameter, codes: NDArray[Any]) -> records.FieldData:
        block = records.FieldData(id=self._id, pdata_name=parameter.parameter_name)
        if self._id == "QDAT":
            block.qualifiers = records.Qualifiers()
        if self.is_compressed:
            block.coded_gates = codes
        elif codes.dtype.kind == "f":
            block.float_gates = codes
        else:
            # A block's length is a multiple of 4.
            block.gates = np.append(
                codes, np.zeros(-codes.nbytes % 4 // codes.itemsize, codes.dtype)
            )
        return block
