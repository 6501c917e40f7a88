# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = ["DataType", "Fault", "Polarization", "PrfScheme", "ScanMode", "Structure"]


class Structure(IntEnum):
    """(structure_header)"""

    TASK = 22
    INGEST_HEADER = 23
    DATA_HEADER = 24
    TAPE_INVENTORY = 25
    PRODUCT_CONFIGURATION = 26
    PRODUCT_HEADER = 27
    TAPE_HEADER = 28


class Fault(IntEnum):
    """(ingest_configuration)"""

    BUILT_IN_TEST = 0
    CRITICAL_BUILT_IN_TEST = 1
    ANTENNA_CONTROL = 2
    CRITICAL_ANTENNA_CONTROL = 3
    CRITICAL_SYSTEM = 4
    PRODUCT_GENERATOR = 5
    OUTPUT = 6
    SYSTEM = 7


class PrfScheme(IntEnum):
    """The lower PRF is N / (N + 1) of the higher, which multiplies the Nyquist velocity by N.
    (task_dsp_info, and 1-byte Velocity Format)
    """

    SINGLE = 0
    RATIO_2_3 = 1
    RATIO_3_4 = 2
    RATIO_4_5 = 3


class ScanMode(IntEnum):
    """(task_scan_info)"""

    SECTOR = 1
    RHI = 2
    MANUAL = 3
    PPI = 4
    FILE = 5
    """The angles come from a file.."""
    COMMAND = 6
    """A program is run.."""
    FULL_RHI = 7
    """Whole turns in elevation, as of a tail radar.."""


SCAN_MODE_MEANS: dict[int, str] = {
    1: "sector",
    2: "rhi",
    4: "azimuth_surveillance",
    7: "elevation_surveillance",
}


class Polarization(IntEnum):
    """(The C header dsp_lib.h)"""

    HORIZONTAL = 0
    VERTICAL = 1
    ALTERNATING = 2
    """It halves the Nyquist velocity.."""
    SIMULTANEOUS = 3
    UNCHANGED = 7


POLARIZATION_MEANS: dict[int, str] = {0: "horizontal", 1: "vertical", 2: "hv_alt", 3: "hv_sim"}


class DataType(IntEnum):
    """The guide's names without \"DB_\". `means` is the ODIM quantity. (Constants)"""

    XHDR = 0
    """Extended headers.."""
    DBT = 1
    """Reflectivity before clutter removal.."""
    DBZ = 2
    """Reflectivity.."""
    VEL = 3
    """Radial velocity.."""
    WIDTH = 4
    """Spectrum width.."""
    ZDR = 5
    """Differential reflectivity.."""
    ORAIN = 6
    """An old rain rate.."""
    DBZC = 7
    """Fully corrected reflectivity.."""
    DBT2 = 8
    DBZ2 = 9
    VEL2 = 10
    WIDTH2 = 11
    ZDR2 = 12
    RAINRATE2 = 13
    """Rain rate.."""
    KDP = 14
    """Specific differential phase.."""
    KDP2 = 15
    PHIDP = 16
    """Differential phase.."""
    VELC = 17
    """Unfolded velocity.."""
    SQI = 18
    """Signal quality index.."""
    RHOHV = 19
    """Co-polar correlation.."""
    RHOHV2 = 20
    DBZC2 = 21
    VELC2 = 22
    SQI2 = 23
    PHIDP2 = 24
    LDRH = 25
    """Linear depolarisation ratio when sending H.."""
    LDRH2 = 26
    LDRV = 27
    """The same when sending V.."""
    LDRV2 = 28
    FLAGS = 29
    """Flags for each gate.."""
    FLAGS2 = 30
    FLOAT32 = 31
    """A trial of floats.."""
    HEIGHT = 32
    """Height of echo tops.."""
    VIL2 = 33
    """Vertically integrated liquid.."""
    RAW = 34
    """No particular type.."""
    SHEAR = 35
    """Wind shear.."""
    DIVERGE2 = 36
    """Divergence.."""
    FLIQUID2 = 37
    """Accumulated rain.."""
    USER = 38
    """The user's own.."""
    OTHER = 39
    """Unspecified.."""
    DEFORM2 = 40
    """Deformation.."""
    VVEL2 = 41
    """Vertical velocity.."""
    HVEL2 = 42
    """Horizontal velocity.."""
    HDIR2 = 43
    """Wind direction.."""
    AXDIL2 = 44
    """Axis of dilatation.."""
    TIME2 = 45
    """Time of the data.."""
    RHOH = 46
    """Cross-polar correlation when sending H.."""
    RHOH2 = 47
    RHOV = 48
    """The same when sending V.."""
    RHOV2 = 49
    PHIH = 50
    """Cross-polar phase when sending H.."""
    PHIH2 = 51
    PHIV = 52
    """The same when sending V.."""
    PHIV2 = 53
    USER2 = 54
    HCLASS = 55
    """Echo classes.."""
    HCLASS2 = 56
    ZDRC = 57
    """Corrected differential reflectivity.."""
    ZDRC2 = 58
    TEMPERATURE16 = 59
    """Temperature.."""
    VIR16 = 60
    """Vertically integrated reflectivity.."""
    DBTV8 = 61
    """Vertical reflectivity before clutter removal.."""
    DBTV16 = 62
    DBZV8 = 63
    """Vertical reflectivity.."""
    DBZV16 = 64
    SNR8 = 65
    """Signal-to-noise ratio.."""
    SNR16 = 66
    ALBEDO8 = 67
    """Albedo.."""
    ALBEDO16 = 68
    VILD16 = 69
    """Density of integrated liquid.."""
    TURB16 = 70
    """Turbulence.."""
    DBTE8 = 71
    """Reflectivity from both channels before clutter removal.."""
    DBTE16 = 72
    DBZE8 = 73
    """Reflectivity from both channels.."""
    DBZE16 = 74
    PMI8 = 75
    """Polarimetric meteorological index.."""
    PMI16 = 76
    LOG8 = 77
    """Ratio of signal and noise together to noise.."""
    LOG16 = 78
    CSP8 = 79
    """Power of clutter over that of the signal.."""
    CSP16 = 80
    CCOR8 = 81
    """Uncorrected co-polar correlation.."""
    CCOR16 = 82
    AH8 = 83
    """Integrated attenuation of H.."""
    AH16 = 84
    AV8 = 85
    """Integrated attenuation of V.."""
    AV16 = 86
    AZDR8 = 87
    """Integrated attenuation of ZDR.."""
    AZDR16 = 88


DATA_TYPE_MEANS: dict[int, str] = {
    1: "TH",
    2: "DBZH",
    3: "VRADH",
    4: "WRADH",
    5: "ZDR",
    7: "DBZH",
    8: "TH",
    9: "DBZH",
    10: "VRADH",
    11: "WRADH",
    12: "ZDR",
    13: "RATE",
    14: "KDP",
    15: "KDP",
    16: "PHIDP",
    17: "VRADDH",
    18: "SQIH",
    19: "RHOHV",
    20: "RHOHV",
    21: "DBZH",
    22: "VRADDH",
    23: "SQIH",
    24: "PHIDP",
    25: "LDR",
    26: "LDR",
    33: "VIL",
    37: "ACRR",
    55: "CLASS",
    56: "CLASS",
    57: "ZDR",
    58: "ZDR",
    61: "TV",
    62: "TV",
    63: "DBZV",
    64: "DBZV",
    65: "SNRHC",
    66: "SNRHC",
    81: "URHOHV",
    82: "URHOHV",
    83: "PIA",
    84: "PIA",
}
