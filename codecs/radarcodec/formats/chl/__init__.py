"""CSU-CHILL archive files: the record classes and enums, for editing a `root` or building one."""

from radarcodec.formats.chl._sweep_table import point_to_sweeps as point_to_sweeps
from radarcodec_generated.chl.enums import *  # noqa: F403
from radarcodec_generated.chl.records import *  # noqa: F403
