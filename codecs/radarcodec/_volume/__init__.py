"""The volume level: sweeps, rays and fields with physical meaning, the same for all formats."""

from radarcodec._volume.model import Field, Fields, Packing, Sweep, Volume, fitted_codes

__all__ = ["Field", "Fields", "Packing", "Sweep", "Volume", "fitted_codes"]
