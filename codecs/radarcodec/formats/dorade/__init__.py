"""DORADE: its record classes and enums, for editing a document's `root` or building one."""

from radarcodec_generated.dorade.enums import *  # noqa: F403
from radarcodec_generated.dorade.records import *  # noqa: F403
