"""The volume level: sweeps, rays and fields with physical meaning, the same for all formats."""

from radarcodec._volume.field import Field, Packing, fitted_codes
from radarcodec._volume.model import Fields, Sweep, Volume

__all__ = ["Field", "Fields", "Packing", "Sweep", "Volume", "fitted_codes"]
