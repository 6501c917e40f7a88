"""NEXRAD Level II: its record classes and enums, for editing a document's `root`."""

from radarcodec_generated.nexrad.enums import *  # noqa: F403
from radarcodec_generated.nexrad.records import *  # noqa: F403
