"""The data types: their names, their meaning, and the records that hold their gates."""

from __future__ import annotations

from typing import Any

from radarcodec_generated.iris import records
from radarcodec_generated.iris.enums import DATA_TYPE_MEANS, DataType
from radarcodec_generated.quantities import QUANTITIES

_HELD_BY: dict[Any, str] = {
    records.Decibels8: "DBT DBZ DBZC DBTV8 DBZV8 SNR8 DBTE8 DBZE8 LOG8 CSP8 AH8 AV8 AZDR8",
    records.Velocity8: "VEL",
    records.Width8: "WIDTH",
    records.Zdr8: "ZDR ZDRC",
    records.Kdp8: "KDP",
    records.Phase8: "PHIDP PHIH PHIV",
    records.UnfoldedVelocity8: "VELC",
    records.Correlation8: "SQI RHOHV RHOH RHOV PMI8 CCOR8",
    records.Ldr8: "LDRH LDRV",
    records.Height8: "HEIGHT",
    records.Shear8: "SHEAR",
    records.Classes8: "HCLASS",
    records.Hundredths16: "DBT2 DBZ2 VEL2 ZDR2 KDP2 DBZC2 VELC2 LDRH2 LDRV2 ZDRC2 DBTV16 DBZV16 "
    "SNR16 DBTE16 DBZE16 LOG16 CSP16 AH16 AV16 AZDR16",
    records.Width16: "WIDTH2",
    records.Phase16: "PHIDP2 PHIH2 PHIV2",
    records.Correlation16: "RHOHV2 SQI2 RHOH2 RHOV2 PMI16 CCOR16",
    records.RainRate16: "RAINRATE2",
    records.Accumulation16: "FLIQUID2",
    records.Liquid16: "VIL2",
    records.Gradient16: "DIVERGE2 DEFORM2",
    records.Wind16: "VVEL2 HVEL2",
    records.Direction16: "HDIR2 AXDIL2",
    records.Time16: "TIME2",
    records.Classes16: "HCLASS2",
}
RECORDS: dict[int, Any] = {
    DataType[name]: record for record, names in _HELD_BY.items() for name in names.split()
}
"""The class that a new ray of each type needs. Any other type has `PlainCodes`."""
GATE_RECORDS = (*_HELD_BY, records.PlainCodes)
SCALED_BY: dict[Any, str] = {
    records.Velocity8: "nyquist",
    records.Width8: "single_nyquist",
    records.Kdp8: "wavelength",
}
"""The codes of these mean nothing without a number from the task."""

_MASK_WORDS, _WORD_BITS = 5, 32
_NAMES = {int(kind): kind.name for kind in DataType}
_UNITS = {row.odim: row.units for row in QUANTITIES.values() if row.odim}


def name_of(kind: int) -> str:
    return _NAMES.get(kind, f"TYPE_{kind}")


def quantity_of(kind: int) -> str | None:
    return DATA_TYPE_MEANS.get(kind)


def units_of(kind: int) -> str | None:
    """None leaves them to the spec, whose blocks for decibels serve several types."""
    if RECORDS.get(kind) not in (records.Decibels8, records.Hundredths16):
        return None
    if quantity := quantity_of(kind):
        return _UNITS[quantity]
    return "dBZ" if name_of(kind).startswith("DB") else "dB"


def bits_of(kind: int) -> int:
    """Of a type in RECORDS."""
    return 16 if RECORDS[kind].__name__.endswith("16") else 8


def types_in(mask: Any) -> list[int]:
    bits = sum(getattr(mask, f"mask_{word}") << word * _WORD_BITS for word in range(_MASK_WORDS))
    return [kind for kind in range(bits.bit_length()) if bits >> kind & 1]


def set_types(mask: Any, kinds: list[int]) -> None:
    for word in range(_MASK_WORDS):
        own = (kind % _WORD_BITS for kind in kinds if kind // _WORD_BITS == word)
        setattr(mask, f"mask_{word}", sum(1 << bit for bit in own))
