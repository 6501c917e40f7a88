"""WSR-98D: its record classes and enums, for editing a document's `root` or building one."""

from radarcodec.formats.wsr98d._editing import drop_cut as drop_cut
from radarcodec_generated.wsr98d.enums import *  # noqa: F403
from radarcodec_generated.wsr98d.records import *  # noqa: F403
