"""The data types of a sample, with the formulas of the guide's chapter "Data types"."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SPANS, Array, Coded, SceneSweep, span_of
from radarcodec_generated.iris.enums import DataType

_EMPTY = {"below_threshold": 0}
_BOTH_ENDS = {"below_threshold": 0, "not_scanned": 255}
# The type of each quantity in one byte. That in two bytes has a 2 after its name.
_OF_QUANTITY = dict(
    zip(SPANS, ("DBZ", "VEL", "WIDTH", "ZDR", "RHOHV", "PHIDP", "KDP"), strict=True)
)
_FURTHER = {
    "none": "",
    "the corrected ones": "DBT DBZC VELC ZDRC SQI HCLASS DBT2 DBZC2 VELC2 ZDRC2 SQI2 HCLASS2",
    "the cross-polar ones": "LDRH LDRV RHOH RHOV PHIH PHIV LDRH2 LDRV2 RHOH2 RHOV2 PHIH2 PHIV2",
    "the later ones of one byte": "DBTV8 DBZV8 SNR8 DBTE8 DBZE8 PMI8 LOG8 CSP8 CCOR8 AH8 AV8 AZDR8",
    "the later ones of two bytes": "DBTV16 DBZV16 SNR16 DBTE16 DBZE16 PMI16 LOG16 CSP16 CCOR16 "
    "AH16 AV16 AZDR16",
}
# A dozen further types would make a larger scene slow.
_MOST_GATES_WITH_FURTHER = 1000


@dataclass(frozen=True)
class Coding:
    dtype: str
    gain: float = 1
    offset: float = 0
    special: Mapping[str, int] = field(default_factory=_EMPTY.copy)
    highest: int = 65534
    """65535 is kept for other products, as 255 is among reflectivities."""
    curve: Callable[[Array], Any] | None = None
    """From codes to values, where that is not linear."""

    @property
    def bits(self) -> int:
        return 8 * np.dtype(self.dtype).itemsize

    def coded(self, sweep: SceneSweep, quantity: str) -> Coded:
        """The codes of a curve, or of a quantity that no scene has, cover their whole range."""
        valid = (0, min(self.highest, 2**self.bits - 1))
        if self.curve is None and quantity in SPANS:
            return sweep.coded(quantity, self.gain, self.offset, self.dtype, self.special, valid)
        low, high = span_of(quantity)
        coded = sweep.coded(quantity, (high - low) / valid[1], low, self.dtype, self.special, valid)
        codes = np.where(np.isnan(coded.values), np.nan, coded.codes)
        values = self.curve(codes) if self.curve else codes * self.gain + self.offset
        return replace(coded, values=values)


def _by_name(wavelength: float, nyquist: float, single_nyquist: float) -> dict[str, Coding]:
    def kdp(codes: Array) -> Any:
        size = 0.25 * 600 ** (np.where(codes > 128, codes - 129, 127 - codes) / 126)
        return np.sign(codes - 128) * size / wavelength

    byte = Coding("u1", special=_BOTH_ENDS)
    shared = {
        "DBT DBZ DBZC DBTV8 DBZV8 SNR8 DBTE8 DBZE8 LOG8 CSP8 AH8 AV8 AZDR8": Coding(
            "u1", 0.5, -32, highest=254
        ),
        "VEL": Coding("u1", nyquist / 127, -128 * nyquist / 127),
        "WIDTH": Coding("u1", single_nyquist / 256),
        "ZDR ZDRC": Coding("u1", 1 / 16, -8),
        "KDP": replace(byte, curve=kdp),
        "PHIDP PHIH PHIV": replace(byte, gain=180 / 254, offset=-180 / 254),
        "VELC": replace(byte, gain=75 / 127, offset=-128 * 75 / 127),
        "SQI RHOHV RHOH RHOV PMI8 CCOR8": replace(byte, curve=lambda n: np.sqrt((n - 1) / 253)),
        "LDRH LDRV": replace(byte, gain=0.2, offset=-45.2),
        "HCLASS": byte,
        "DBT2 DBZ2 VEL2 ZDR2 KDP2 DBZC2 VELC2 LDRH2 LDRV2 ZDRC2 DBTV16 DBZV16 SNR16 DBTE16 DBZE16 "
        "LOG16 CSP16 AH16 AV16 AZDR16": Coding("u2", 0.01, -327.68),
        "WIDTH2": Coding("u2", 0.01),
        "PHIDP2 PHIH2 PHIV2": Coding("u2", 360 / 65534, -360 / 65534),
        "RHOHV2 SQI2 RHOH2 RHOV2 PMI16 CCOR16": Coding("u2", 1 / 65533, -1 / 65533),
        "HCLASS2": Coding("u2"),
    }
    return {name: coding for names, coding in shared.items() for name in names.split()}


def data_types(
    scene: Scene, wavelength: float, nyquist: float, single_nyquist: float
) -> dict[DataType, tuple[str, Coding]]:
    """In the order of their numbers, each with its quantity. The wavelength is in centimetres."""
    ends = {"2": ("2", "2"), "1": ("", ""), "1 or 2": ("", "2")}
    suffixes = scene.choose("count of bytes in a gate", ends)
    quantities = {
        _OF_QUANTITY[quantity] + suffixes[place % 2]: quantity
        for place, quantity in enumerate(scene.quantities)
    }
    if scene.sweeps * scene.rays * scene.gates < _MOST_GATES_WITH_FURTHER:
        quantities |= {
            name: name for name in scene.choose("set of further types", _FURTHER).split()
        }
    codings = _by_name(wavelength, nyquist, single_nyquist)
    kinds = sorted(DataType[name] for name in quantities)
    return {kind: (quantities[kind.name], codings[kind.name]) for kind in kinds}
