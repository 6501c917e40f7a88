"""Where gates are, and the equations that the standards give. Units are SI, angles degrees."""

from radarcodec.geometry._equations import (
    azimuth_interval,
    beam_height,
    nyquist_velocity,
    radar_constant,
    range_velocity_product,
    reflectivity,
    unambiguous_range,
)
from radarcodec.geometry._planning import (
    effective_width,
    independent_samples,
    optimised_elevations,
    reflectivity_accuracy,
    tape_time,
    velocity_accuracy,
)
from radarcodec.geometry._pointing import earth_angles, ray_angles
from radarcodec.geometry._positions import GatePositions, gate_positions

__all__ = [
    "GatePositions",
    "azimuth_interval",
    "beam_height",
    "earth_angles",
    "effective_width",
    "gate_positions",
    "independent_samples",
    "nyquist_velocity",
    "optimised_elevations",
    "radar_constant",
    "range_velocity_product",
    "ray_angles",
    "reflectivity",
    "reflectivity_accuracy",
    "tape_time",
    "unambiguous_range",
    "velocity_accuracy",
]
