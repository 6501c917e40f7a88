# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = [
    "BinaryFormat",
    "Compression",
    "KeyTableType",
    "LidarType",
    "Polarization",
    "RadarType",
    "RayStatus",
    "ScanMode",
]


class KeyTableType(IntEnum):
    """(Section 9)"""

    BY_TIME = 1
    BY_ROTATION = 2
    EDIT_HISTORY = 3


class RadarType(IntEnum):
    """(Section 8)"""

    GROUND = 0
    AIR_FORE = 1
    AIR_AFT = 2
    AIR_TAIL = 3
    AIR_LOWER_FUSELAGE = 4
    SHIP = 5
    AIR_NOSE = 6
    SATELLITE = 7
    MOVING_LIDAR = 8
    FIXED_LIDAR = 9


RADAR_TYPE_MEANS: dict[int, str] = {
    0: "fixed",
    1: "aircraft_fore",
    2: "aircraft_aft",
    3: "aircraft_tail",
    4: "aircraft_belly",
    5: "ship",
    6: "aircraft_nose",
    7: "satellite_orbit",
    8: "vehicle",
    9: "fixed",
}


class ScanMode(IntEnum):
    """(Section 8)"""

    CALIBRATION = 0
    PPI = 1
    """A sector or a full circle.."""
    COPLANE = 2
    RHI = 3
    VERTICAL = 4
    TARGET = 5
    MANUAL = 6
    IDLE = 7
    SURVEILLANCE = 8
    AIRBORNE = 9
    HORIZONTAL = 10


SCAN_MODE_MEANS: dict[int, str] = {
    0: "calibration",
    2: "coplane",
    3: "rhi",
    4: "vertical_pointing",
    5: "pointing",
    6: "manual_ppi",
    7: "idle",
    8: "azimuth_surveillance",
    9: "elevation_surveillance",
}


class Compression(IntEnum):
    """(Section 8)"""

    PLAIN = 0
    HRD = 1


class LidarType(IntEnum):
    """(Section 8)"""

    GROUND = 0
    AIR_FORE = 1
    AIR_AFT = 2
    AIR_TAIL = 3
    AIR_LOWER_FUSELAGE = 4
    SHIP = 5
    AIR_FIXED = 6
    SATELLITE = 7


LIDAR_TYPE_MEANS: dict[int, str] = {
    0: "fixed",
    1: "aircraft_fore",
    2: "aircraft_aft",
    3: "aircraft_tail",
    4: "aircraft_belly",
    5: "ship",
    6: "aircraft",
    7: "satellite_orbit",
}


class Polarization(IntEnum):
    """(Section 8)"""

    HORIZONTAL = 0
    VERTICAL = 1
    CIRCULAR = 2
    ELLIPTICAL = 3
    ALTERNATING = 4
    SIMULTANEOUS = 5


POLARIZATION_MEANS: dict[int, str] = {
    0: "horizontal",
    1: "vertical",
    2: "circular",
    4: "hv_alt",
    5: "hv_sim",
}


class BinaryFormat(IntEnum):
    """(Section 8)"""

    INT8 = 1
    INT16 = 2
    INT32 = 3
    FLOAT32 = 4


class RayStatus(IntEnum):
    """(Section 7.11)"""

    NORMAL = 0
    TRANSITION = 1
    BAD = 2
