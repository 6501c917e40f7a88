# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = [
    "Compression",
    "EventCause",
    "EventFlag",
    "FilterPoles",
    "FilterType",
    "FollowMode",
    "GateFormat",
    "Polarization",
    "ProcessingFlag",
    "PulseType",
    "Quality",
    "ScanFlag",
    "ScanType",
    "TestType",
    "Transmitter",
    "TypeHint",
]


class FollowMode(IntEnum):
    """(follow_mode)"""

    NOTHING = 0
    SUN = 1
    VEHICLE = 2


FOLLOW_MODE_MEANS: dict[int, str] = {0: "none", 1: "sun", 2: "vehicle"}


class ScanType(IntEnum):
    """(scan_types)"""

    PPI = 0
    RHI = 1
    FIXED = 2
    MANUAL_PPI = 3
    MANUAL_RHI = 4
    IDLE = 5


SCAN_TYPE_MEANS: dict[int, str] = {
    0: "azimuth_surveillance",
    1: "rhi",
    2: "pointing",
    3: "manual_ppi",
    4: "manual_rhi",
    5: "idle",
}


class ScanFlag(IntEnum):
    """(The SF_ constants)"""

    ENDS_VOLUME = 0
    SECTOR = 1
    STARTS_CLOCKWISE = 2
    STARTS_ANTICLOCKWISE = 3
    RECORDS_TIME_SERIES = 4
    RECORDS_1 = 5
    RECORDS_2 = 6
    RECORDS_3 = 7
    SECOND_TRANSMITTER = 8


class Polarization(IntEnum):
    """(pol_mode)"""

    VERTICAL = 0
    HORIZONTAL = 1
    ALTERNATING = 2
    """By a switch.."""
    SIMULTANEOUS = 3
    ALTERNATING_UNSWITCHED = 4
    ALTERNATING_PAIRS = 5
    """Two pulses of V, then two of H.."""


POLARIZATION_MEANS: dict[int, str] = {
    0: "vertical",
    1: "horizontal",
    2: "hv_alt",
    3: "hv_sim",
    4: "hv_alt",
    5: "hv_alt",
}


class ProcessingFlag(IntEnum):
    """(proc_mode_t)"""

    INDEXED_BEAMS = 0
    LONG_INTEGRATION = 1
    DUAL_PRT = 2
    PHASE_CODED = 3


class PulseType(IntEnum):
    """(pulse_type)"""

    RECTANGLE_1_US = 0
    RECTANGLE_200_NS = 1
    GAUSSIAN_1_US = 2


class TestType(IntEnum):
    """(test_type)"""

    NO_TEST = 0
    CONTINUOUS_WAVE = 1
    SUN_FIXED = 2
    SUN_SCAN = 3
    NOISE_SOURCE_H = 4
    NOISE_SOURCE_V = 5
    CLEAR_SKY = 6
    SAVE_RESULTS = 7


class EventFlag(IntEnum):
    """(event_notice_flags_t)"""

    ENDS_SWEEP = 0
    ENDS_VOLUME = 1
    STARTS_SWEEP = 2


class EventCause(IntEnum):
    """(event_notice_cause)"""

    DONE = 0
    TIMED_OUT = 1
    TIMER = 2
    OPERATOR = 3
    FAULT = 4
    RESTART = 5


class Transmitter(IntEnum):
    """(The XMIT_ constants)"""

    HORIZONTAL = 0
    VERTICAL = 1


class FilterType(IntEnum):
    """(clutter_filter_type)"""

    RECURSIVE = 0
    SPECTRAL = 1


class FilterPoles(IntEnum):
    """(iir_filter_type)"""

    NO_POLES = 0
    THREE = 1
    FOUR = 2
    FIVE = 3


class Compression(IntEnum):
    """(compression)"""

    UNCOMPRESSED = 0
    GZIP = 1
    BZIP2 = 2


class Quality(IntEnum):
    """(quality)"""

    BITS_8 = 0
    BITS_16 = 1


class GateFormat(IntEnum):
    """(format)"""

    UNSIGNED_8 = 0
    UNSIGNED_32 = 1
    FLOAT_32 = 2
    UNSIGNED_16 = 3


class TypeHint(IntEnum):
    """(type_id_hint)"""

    REFLECTIVITY = 0
    VELOCITY = 1
    WIDTH = 2
    COHERENT_POWER = 3
    ZDR = 4
    LDR = 5
    PHIDP = 6
    CORRELATION = 7
    KDP = 8
    ANY_POWER = 9
    ANY_VELOCITY = 10
    ANY_ANGLE = 11
    UNSCALED = 12
    ANY_RATIO = 13
