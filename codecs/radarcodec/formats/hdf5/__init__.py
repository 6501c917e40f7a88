"""HDF5 as it is stored: its record classes and enums."""

from radarcodec_generated.hdf5.enums import *  # noqa: F403
from radarcodec_generated.hdf5.records import *  # noqa: F403
