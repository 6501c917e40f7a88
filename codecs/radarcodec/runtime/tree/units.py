"""Converting between the units that a standard's versions use for one item."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.errors import RadarCodecError

# Each unit as a multiple of the base unit of its kind.
_MULTIPLES = {
    "m": ("m", 1.0),
    "km": ("m", 1e3),
    "cm": ("m", 1e-2),
    "mm": ("m", 1e-3),
    "s": ("s", 1.0),
    "us": ("s", 1e-6),
    "Hz": ("Hz", 1.0),
    "MHz": ("Hz", 1e6),
    "dB/m": ("dB/m", 1.0),
    "dB/km": ("dB/m", 1e-3),
    "mW": ("mW", 1.0),
    "W": ("mW", 1e3),
    "kW": ("mW", 1e6),
    "degree/s": ("degree/s", 1.0),
    "rpm": ("degree/s", 6.0),
}
_DECIBELS = {"dBm": "mW"}


def convertible(source: str, target: str) -> bool:
    kinds = [_MULTIPLES.get(_DECIBELS.get(unit, unit), (unit,))[0] for unit in (source, target)]
    return kinds[0] == kinds[1]


def convert(value: Any, source: str, target: str) -> Any:
    if source == target:
        return value
    if not convertible(source, target):
        raise RadarCodecError(f"cannot convert {source or 'a plain number'} to {target}")
    number = np.asarray(value, np.float64)
    with np.errstate(all="ignore"):
        if source in _DECIBELS:
            number = 10 ** (number / 10)
        old, new = (_MULTIPLES[_DECIBELS.get(unit, unit)][1] for unit in (source, target))
        # Dividing by a whole factor rounds better than multiplying by its inverse.
        number = number * (old / new) if old > new else number / round(new / old, 6)
        if target in _DECIBELS:
            number = 10 * np.log10(number)
    return number if np.ndim(number) else float(number)
