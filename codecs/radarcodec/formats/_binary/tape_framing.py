"""What CHILL and Universal Format share as tape images."""

from __future__ import annotations

_FRAMINGS = {
    "BareTape": "bare records",
    "FortranTape": "big-endian 4-byte counts",
    "SimhTape": "little-endian 4-byte counts (SIMH or Fortran)",
    "ShortTape": "big-endian 2-byte counts",
    "ShortLittleTape": "little-endian 2-byte counts",
}


def framing_of(root: object) -> str:
    return _FRAMINGS[type(root).__name__]
