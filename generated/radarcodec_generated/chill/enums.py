# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = ["AntennaStatus", "GateGeometry", "Mark", "Polarization", "ScanMode", "SweepMode"]


class AntennaStatus(IntEnum):
    """Bit numbers. (Table 6)"""

    CLOCKWISE = 0
    SECTOR = 1
    RECORDING = 2
    ZDR_RECORDED = 3
    RHI = 7
    MANUAL = 8
    R2_RECORDED = 14
    R1_RECORDED = 15


class ScanMode(IntEnum):
    """(Table 6)"""

    PPI = 0
    RHI = 1
    MANUAL = 2
    PPI_MANUAL = 3
    RHI_MANUAL = 4
    IDLE = 5
    SEEK = 6
    HOLD = 7
    RHI_HOLD = 8


SCAN_MODE_MEANS: dict[int, str] = {
    1: "rhi",
    2: "pointing",
    3: "manual_ppi",
    4: "manual_rhi",
    5: "idle",
    6: "idle",
    7: "pointing",
    8: "pointing",
}


class SweepMode(IntEnum):
    """Erratum: Mode 8 is a later extension."""

    CALIBRATION = 0
    PPI = 1
    COPLANE = 2
    RHI = 3
    VERTICAL = 4
    TARGET = 5
    MANUAL = 6
    IDLE = 7
    SURVEILLANCE = 8


SWEEP_MODE_MEANS: dict[int, str] = {
    0: "calibration",
    2: "coplane",
    3: "rhi",
    4: "vertical_pointing",
    5: "pointing",
    6: "manual_ppi",
    7: "idle",
    8: "azimuth_surveillance",
}


class GateGeometry(IntEnum):
    CONSTANT_IN_VOLUME = 0
    CONSTANT_IN_SWEEP = 1
    CONSTANT_IN_RAY = 2


class Polarization(IntEnum):
    """Erratum: IRIS is reported to number these from 1, so that its horizontal reads as vertical.
    Py-ART does so when it writes a radar that states no polarisation; otherwise it numbers them as
    here.
    """

    HORIZONTAL = 0
    VERTICAL = 1
    CIRCULAR = 2
    ELLIPTICAL = 3


POLARIZATION_MEANS: dict[int, str] = {0: "horizontal", 1: "vertical", 2: "circular"}


class Mark(IntEnum):
    END_OF_FILE = 0
    ERASE_GAP = 0xFFFFFFFE
    END_OF_MEDIUM = 0xFFFFFFFF
