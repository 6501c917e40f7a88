# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np


def sab_radial_unambiguous_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 10


def sab_radial_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def sab_radial_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def sab_radial_nyquist(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


SAB_RADIAL_REFLECTIVITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SAB_RADIAL_REFLECTIVITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def sab_radial_reflectivity(raw: Any) -> Any:
    """Unit: dBZ."""
    return (raw - 66) / 2


def sab_radial_reflectivity_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 66
    raw /= 2
    return raw


SAB_RADIAL_VELOCITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SAB_RADIAL_VELOCITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def sab_radial_velocity(raw: Any, velocity_step: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) * velocity_step / 4


def sab_radial_velocity_in_place(raw: Any, velocity_step: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw *= velocity_step
    raw /= 4
    return raw


SAB_RADIAL_WIDTH_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SAB_RADIAL_WIDTH_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def sab_radial_width(raw: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) / 2


def sab_radial_width_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw /= 2
    return raw


def cb_radial_unambiguous_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 10


def cb_radial_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def cb_radial_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def cb_radial_nyquist(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


CB_RADIAL_REFLECTIVITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


CB_RADIAL_REFLECTIVITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def cb_radial_reflectivity(raw: Any) -> Any:
    """Unit: dBZ."""
    return (raw - 66) / 2


def cb_radial_reflectivity_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 66
    raw /= 2
    return raw


CB_RADIAL_VELOCITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


CB_RADIAL_VELOCITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def cb_radial_velocity(raw: Any, velocity_step: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) * velocity_step / 4


def cb_radial_velocity_in_place(raw: Any, velocity_step: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw *= velocity_step
    raw /= 4
    return raw


CB_RADIAL_WIDTH_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


CB_RADIAL_WIDTH_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def cb_radial_width(raw: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) / 2


def cb_radial_width_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw /= 2
    return raw


def sc_radial_unambiguous_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 10


def sc_radial_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def sc_radial_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def sc_radial_nyquist(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


SC_RADIAL_REFLECTIVITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SC_RADIAL_REFLECTIVITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def sc_radial_reflectivity(raw: Any) -> Any:
    """Unit: dBZ."""
    return (raw - 66) / 2


def sc_radial_reflectivity_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 66
    raw /= 2
    return raw


SC_RADIAL_VELOCITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SC_RADIAL_VELOCITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def sc_radial_velocity(raw: Any, velocity_step: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) * velocity_step / 4


def sc_radial_velocity_in_place(raw: Any, velocity_step: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw *= velocity_step
    raw /= 4
    return raw


SC_RADIAL_WIDTH_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SC_RADIAL_WIDTH_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def sc_radial_width(raw: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) / 2


def sc_radial_width_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw /= 2
    return raw


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["SabRadial", "day"] = {"unset": (0,)}
_FACTS["SabRadial", "unambiguous_range"] = {"unset": (0,), "formula": sab_radial_unambiguous_range}
_FACTS["SabRadial", "azimuth"] = {"formula": sab_radial_azimuth}
_FACTS["SabRadial", "elevation"] = {"formula": sab_radial_elevation}
_FACTS["SabRadial", "velocity_step"] = {"unset": (0,)}
_FACTS["SabRadial", "scan_pattern"] = {"unset": (0,)}
_FACTS["SabRadial", "nyquist"] = {"unset": (0,), "formula": sab_radial_nyquist}
_FACTS["SabRadial", "gap_1"] = {"is_compound": True}
_FACTS["SabRadial", "reflectivity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "dBZ",
    "is_compound": True,
    "formula": sab_radial_reflectivity_in_place,
}
_FACTS["SabRadial", "gap_2"] = {"is_compound": True}
_FACTS["SabRadial", "velocity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("velocity_step",),
    "formula": sab_radial_velocity_in_place,
}
_FACTS["SabRadial", "gap_3"] = {"is_compound": True}
_FACTS["SabRadial", "width"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": sab_radial_width_in_place,
}
_FACTS["SabRadial", "padding"] = {"is_compound": True}
_FACTS["SabFile", "radials"] = {"is_compound": True}
_FACTS["CbRadial", "day"] = {"unset": (0,)}
_FACTS["CbRadial", "unambiguous_range"] = {"unset": (0,), "formula": cb_radial_unambiguous_range}
_FACTS["CbRadial", "azimuth"] = {"formula": cb_radial_azimuth}
_FACTS["CbRadial", "elevation"] = {"formula": cb_radial_elevation}
_FACTS["CbRadial", "velocity_step"] = {"unset": (0,)}
_FACTS["CbRadial", "scan_pattern"] = {"unset": (0,)}
_FACTS["CbRadial", "nyquist"] = {"unset": (0,), "formula": cb_radial_nyquist}
_FACTS["CbRadial", "gap_1"] = {"is_compound": True}
_FACTS["CbRadial", "reflectivity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "dBZ",
    "is_compound": True,
    "formula": cb_radial_reflectivity_in_place,
}
_FACTS["CbRadial", "gap_2"] = {"is_compound": True}
_FACTS["CbRadial", "velocity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("velocity_step",),
    "formula": cb_radial_velocity_in_place,
}
_FACTS["CbRadial", "gap_3"] = {"is_compound": True}
_FACTS["CbRadial", "width"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": cb_radial_width_in_place,
}
_FACTS["CbRadial", "padding"] = {"is_compound": True}
_FACTS["CbFile", "radials"] = {"is_compound": True}
_FACTS["ScRadial", "day"] = {"unset": (0,)}
_FACTS["ScRadial", "unambiguous_range"] = {"unset": (0,), "formula": sc_radial_unambiguous_range}
_FACTS["ScRadial", "azimuth"] = {"formula": sc_radial_azimuth}
_FACTS["ScRadial", "elevation"] = {"formula": sc_radial_elevation}
_FACTS["ScRadial", "velocity_step"] = {"unset": (0,)}
_FACTS["ScRadial", "scan_pattern"] = {"unset": (0,)}
_FACTS["ScRadial", "nyquist"] = {"unset": (0,), "formula": sc_radial_nyquist}
_FACTS["ScRadial", "gap_1"] = {"is_compound": True}
_FACTS["ScRadial", "reflectivity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "dBZ",
    "is_compound": True,
    "formula": sc_radial_reflectivity_in_place,
}
_FACTS["ScRadial", "gap_2"] = {"is_compound": True}
_FACTS["ScRadial", "velocity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("velocity_step",),
    "formula": sc_radial_velocity_in_place,
}
_FACTS["ScRadial", "gap_3"] = {"is_compound": True}
_FACTS["ScRadial", "width"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"little": ["<u1"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": sc_radial_width_in_place,
}
_FACTS["ScRadial", "padding"] = {"is_compound": True}
_FACTS["ScFile", "radials"] = {"is_compound": True}
_OUTSIDE_BULK = ("SabFile", "CbFile", "ScFile")
