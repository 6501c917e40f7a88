# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""Names for coded values. Records hold plain numbers, so that unknown ones survive."""

from __future__ import annotations

from enum import IntEnum

__all__ = [
    "Acknowledgment",
    "Activity",
    "AlarmGroup",
    "Authorization",
    "Blanking",
    "Channel",
    "Control",
    "EnabledMoment",
    "Operability",
    "OperationalMode",
    "PerformanceCheck",
    "PhaseCoding",
    "PowerSupply",
    "Processing",
    "Pulse",
    "RadialState",
    "Recombined",
    "RemoteMonitoring",
    "Resolution",
    "Setting",
    "TransitionPower",
    "Waveform",
]


class RadialState(IntEnum):
    """(Table III-C)"""

    CUT_START = 0
    INTERMEDIATE = 1
    CUT_END = 2
    VOLUME_START = 3
    VOLUME_END = 4
    LAST_CUT_START = 5
    BAD_CUT_START = 128
    BAD_INTERMEDIATE = 129
    BAD_CUT_END = 130
    BAD_VOLUME_START = 131
    BAD_VOLUME_END = 132
    BAD_LAST_CUT_START = 133


class Blanking(IntEnum):
    """Bit numbers."""

    RADIAL = 0
    CUT = 1
    VOLUME = 2


class Activity(IntEnum):
    """Bit numbers."""

    START_UP = 1
    STANDBY = 2
    RESTART = 3
    OPERATE = 4
    PLAYBACK = 5
    OFF_LINE = 6


class Operability(IntEnum):
    """Bit numbers."""

    CALIBRATION_OFF = 0
    ON_LINE = 1
    MAINTENANCE_REQUIRED = 2
    MAINTENANCE_MANDATORY = 3
    SHUT_DOWN = 4
    INOPERABLE = 5


class Control(IntEnum):
    """Bit numbers."""

    LOCAL = 1
    REMOTE = 2
    EITHER = 3


class PowerSupply(IntEnum):
    """Bit numbers."""

    ON_AUXILIARY = 0
    MAINS_AVAILABLE = 1
    GENERATOR_ON = 2
    MANUAL_SWITCH = 3
    COMMANDED_SWITCHOVER = 4


class EnabledMoment(IntEnum):
    """Bit numbers."""

    NONE = 1
    REFLECTIVITY = 2
    VELOCITY = 3
    WIDTH = 4


class Authorization(IntEnum):
    """Bit numbers."""

    LOCAL_REQUESTED = 1
    REMOTE_REQUESTED = 2


class OperationalMode(IntEnum):
    """Bit numbers. Erratum: Bit 1 is maintenance in revision B."""

    TEST = 1
    OPERATIONAL = 2
    MAINTENANCE = 3


class Setting(IntEnum):
    """Bit numbers."""

    ENABLED = 1
    DISABLED = 2


class AlarmGroup(IntEnum):
    """Bit numbers. Erratum: In revision B bit 7 is the link to users. Only that revision has bit 8.
    """

    TOWER = 1
    PEDESTAL = 2
    TRANSMITTER = 3
    RECEIVER = 4
    CONTROL = 5
    COMMUNICATION = 6
    SIGNAL_PROCESSOR = 7
    RECORDER = 8


class Acknowledgment(IntEnum):
    NONE = 0
    PATTERN = 1
    BYPASS_MAP = 2
    CENSOR_ZONES = 3
    CHANNEL_CONTROL = 4


class TransitionPower(IntEnum):
    NOT_INSTALLED = 0
    SWITCHED_OFF = 1
    OK = 3
    UNKNOWN = 4


class RemoteMonitoring(IntEnum):
    NOT_INSTALLED = 0
    IN_CONTROL = 2
    RADAR_IN_CONTROL = 4


class PerformanceCheck(IntEnum):
    NONE = 0
    PENDING = 1
    RUNNING = 2


class Pulse(IntEnum):
    SHORT = 2
    LONG = 4


class PhaseCoding(IntEnum):
    CONSTANT = 0
    RANDOM = 1
    SZ2 = 2


class Waveform(IntEnum):
    SURVEILLANCE = 1
    """A low PRF."""
    DOPPLER = 2
    """A high PRF, with folded echoes placed by the cut before."""
    DOPPLER_ALONE = 3
    """A high PRF."""
    BATCH = 4
    """A low and a high PRF in each radial."""
    STAGGERED = 5
    """Two alternating intervals between pulses."""


class Resolution(IntEnum):
    """Bit numbers."""

    HALF_DEGREE = 0
    QUARTER_KM_REFLECTIVITY = 1
    DOPPLER_TO_300_KM = 2
    DUAL_POL_TO_300_KM = 3


class Channel(IntEnum):
    """Bit numbers."""

    REDUNDANT_1 = 0
    REDUNDANT_2 = 1
    OPEN_HARDWARE = 3


class Processing(IntEnum):
    """Bit numbers."""

    RADIAL_NOISE = 0
    """The noise is estimated for each radial."""
    COHERENCY_THRESHOLD = 1
    """Weak gates are kept if they are coherent."""


class Recombined(IntEnum):
    """Bit numbers."""

    RADIALS = 0
    GATES = 1
