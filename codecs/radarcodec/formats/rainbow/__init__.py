"""Rainbow 5: its record classes, for editing a document's `root` or building one."""

from radarcodec_generated.rainbow.records import *  # noqa: F403
