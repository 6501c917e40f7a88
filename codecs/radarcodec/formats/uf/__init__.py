"""Universal Format: its record classes and enums, for editing or building a `root`."""

from radarcodec_generated.uf.enums import *  # noqa: F403
from radarcodec_generated.uf.records import *  # noqa: F403
