# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = [
    "ClutterClassifier",
    "ClutterFilter",
    "ClutterWindow",
    "DealiasingMode",
    "Direction",
    "Filter",
    "GenericType",
    "MomentType",
    "PhaseMode",
    "Polarization",
    "ProcessMode",
    "RadarType",
    "RadialState",
    "RayOrder",
    "ScanType",
    "SpotBlank",
    "Threshold",
    "WaveForm",
    "ZipType",
]


class GenericType(IntEnum):
    """(Table 2-3)"""

    BASE_DATA = 1
    PRODUCT = 2
    PHASED_ARRAY = 16


class RadarType(IntEnum):
    """The first letter is the band; a final D marks dual polarisation."""

    SA = 1
    SB = 2
    SC = 3
    SAD = 4
    SBD = 5
    SCD = 6
    S_ARRAY = 7
    S_ARRAY_D = 8
    CA = 33
    CB = 34
    CC = 35
    CCJ = 36
    CD = 37
    CAD = 38
    CBD = 39
    CCD = 40
    CCJD = 41
    CDD = 42
    C_ARRAY = 43
    C_ARRAY_D = 44
    XA = 65
    XAD = 66
    XSD = 68
    X_ARRAY = 69
    X_ARRAY_D = 70


class Polarization(IntEnum):
    HORIZONTAL = 1
    VERTICAL = 2
    SIMULTANEOUS = 3
    ALTERNATING = 4


POLARIZATION_MEANS: dict[int, str] = {1: "horizontal", 2: "vertical", 3: "hv_sim", 4: "hv_alt"}


class ScanType(IntEnum):
    PPI_VOLUME = 0
    SINGLE_PPI = 1
    SINGLE_RHI = 2
    SINGLE_SECTOR = 3
    SECTOR_VOLUME = 4
    RHI_VOLUME = 5
    MANUAL = 6


SCAN_TYPE_MEANS: dict[int, str] = {
    0: "azimuth_surveillance",
    1: "azimuth_surveillance",
    2: "rhi",
    3: "sector",
    4: "sector",
    5: "rhi",
}


class ProcessMode(IntEnum):
    PPP = 1
    FFT = 2


class WaveForm(IntEnum):
    """Erratum: Later C headers call 6 staggered PRT and have no 7."""

    CS = 0
    CD = 1
    CDX = 2
    RX_TEST = 3
    BATCH = 4
    DUAL_PRF = 5
    RANDOM_PHASE = 6
    SZ = 7


class DealiasingMode(IntEnum):
    SINGLE_PRF = 1
    RATIO_3_2 = 2
    RATIO_4_3 = 3
    RATIO_5_4 = 4


class PhaseMode(IntEnum):
    FIXED = 1
    RANDOM = 2
    SZ = 3


class MomentType(IntEnum):
    """(Table 2-7) Erratum: The document gives 16 to 18 to the corrected moments. In files 16 and 17
    are signal-to-noise ratios, and the corrected moments start at 32. Readers disagree on 18 to 31.
    """

    DBT = 1
    """Reflectivity before clutter removal."""
    DBZ = 2
    """Reflectivity."""
    V = 3
    """Radial velocity."""
    W = 4
    """Spectrum width."""
    SQI = 5
    """Signal quality index."""
    CPA = 6
    """Clutter phase alignment."""
    ZDR = 7
    """Differential reflectivity."""
    LDR = 8
    """Linear depolarisation ratio."""
    CC = 9
    """Co-polar correlation."""
    PHIDP = 10
    """Differential phase."""
    KDP = 11
    """Specific differential phase."""
    CP = 12
    """Clutter probability."""
    FLAG = 13
    """Flags of the signal processor; later reserved."""
    HCL = 14
    """Hydrometeor class."""
    CF = 15
    """Clutter flag."""
    SNR_H = 16
    """Horizontal signal-to-noise ratio."""
    SNR_V = 17
    """Vertical signal-to-noise ratio."""
    ZC = 32
    """Corrected reflectivity."""
    VC = 33
    """Corrected velocity."""
    WC = 34
    """Corrected spectrum width."""
    ZDRC = 35
    """Corrected differential reflectivity."""


class Filter(IntEnum):
    """Bit numbers. (Table 2-8) Erratum: Bits 6 and 7 are spare in the 2013 document."""

    INTERFERENCE = 0
    CENSOR = 1
    SPECKLE_1D_SURVEILLANCE = 2
    SPECKLE_1D_DOPPLER = 3
    SPECKLE_2D_SURVEILLANCE = 4
    SPECKLE_2D_DOPPLER = 5
    NOISE_ESTIMATION = 6
    CLUTTER_CALIBRATION = 7


class Threshold(IntEnum):
    """Bit numbers."""

    SQI = 0
    SIG = 1
    CSR = 2
    LOG = 3
    CPA = 4
    PMI = 5
    DPLOG = 6


class Direction(IntEnum):
    CLOCKWISE = 1
    COUNTERCLOCKWISE = 2


class ClutterClassifier(IntEnum):
    ALL_PASSED = 1
    NONE_PASSED = 2
    REAL_TIME = 3
    BYPASS_MAP = 4


class ClutterFilter(IntEnum):
    """Erratum: In the 2013 document 4 is IIR, and 2, 3 and 5 are absent."""

    NONE = 0
    ADAPTIVE = 1
    FIXED_WIDTH = 2
    VARIABLE_WIDTH = 3
    VARIABLE_LEAST_SQUARES = 4
    IIR = 5


class ClutterWindow(IntEnum):
    """Erratum: No window is -1 in the 2013 document and 4 later."""

    NONE_2013 = -1
    RECTANGULAR = 0
    HAMMING = 1
    BLACKMAN = 2
    ADAPTIVE = 3
    NONE = 4


class RadialState(IntEnum):
    """Erratum: States 5 and 6 come from later C headers."""

    CUT_START = 0
    INTERMEDIATE = 1
    CUT_END = 2
    VOLUME_START = 3
    VOLUME_END = 4
    RHI_START = 5
    RHI_END = 6


class SpotBlank(IntEnum):
    NORMAL = 0
    BLANKED = 1


class ZipType(IntEnum):
    NONE = 0
    LZO = 1


class RayOrder(IntEnum):
    BY_TIME = 0
    BY_AZIMUTH_THEN_ELEVATION = 1
