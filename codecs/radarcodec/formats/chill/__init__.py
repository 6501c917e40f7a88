"""CHILL tapes: their record classes and enums, and what a tape holds besides sweeps."""

from radarcodec.formats.chill._besides_sweeps import AircraftTrack as AircraftTrack
from radarcodec.formats.chill._besides_sweeps import Samples as Samples
from radarcodec.formats.chill._format import ChillDocument as ChillDocument
from radarcodec.formats.chill._tape_blocks import tape_of as tape_of
from radarcodec_generated.chill.enums import *  # noqa: F403
from radarcodec_generated.chill.records import *  # noqa: F403
