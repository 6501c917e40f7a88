"""CINRAD SA, SB and CB: the record classes and enums, for editing a `root` or building one."""

from radarcodec_generated.cinrad.enums import *  # noqa: F403
from radarcodec_generated.cinrad.records import *  # noqa: F403
