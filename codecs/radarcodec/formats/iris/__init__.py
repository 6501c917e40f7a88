"""IRIS RAW: its record classes and enums, for editing a document's `root` or building one."""

from radarcodec_generated.iris.enums import *  # noqa: F403
from radarcodec_generated.iris.records import *  # noqa: F403
