"""Equations 1 to 5 of the CHILL guide, and ODIM's Appendix A. All of them broadcast."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume.settings import SPEED_OF_LIGHT

Numbers = NDArray[np.float64]

EARTH_RADIUS = 6_374_000.0
"""As section 7.1.2 of CfRadial has it."""

# Appendix A defines its constant with this figure, which moves it by 0.003 dB.
_ODIM_SPEED_OF_LIGHT = 3e8


def numbers(values: ArrayLike) -> Any:
    return np.asarray(values, np.float64)


def beam_height(
    range: ArrayLike, elevation: ArrayLike, *, effective_radius: float = EARTH_RADIUS * 4 / 3
) -> Numbers:
    """Metres above the antenna under standard refraction (CHILL 1, CfRadial 7.1.2)."""
    slant = numbers(range)
    rise = slant * (slant + 2 * effective_radius * np.sin(np.radians(numbers(elevation))))
    # The printed form subtracts two nearly equal radii; this one keeps its digits.
    height: Numbers = rise / (np.sqrt(rise + effective_radius**2) + effective_radius)
    return height


def unambiguous_range(*, prt: ArrayLike) -> Numbers:
    """Metres that an echo can come from before the next pulse (CHILL 2)."""
    metres: Numbers = SPEED_OF_LIGHT * numbers(prt) / 2
    return metres


def nyquist_velocity(*, wavelength: ArrayLike, prt: ArrayLike) -> Numbers:
    """The speed in m/s at which velocities fold (CHILL 3)."""
    speed: Numbers = numbers(wavelength) / (4 * numbers(prt))
    return speed


def range_velocity_product(*, wavelength: ArrayLike) -> Numbers:
    """Unambiguous range times Nyquist velocity, which no single PRT can raise (CHILL 4)."""
    product: Numbers = SPEED_OF_LIGHT * numbers(wavelength) / 8
    return product


def azimuth_interval(*, scan_rate: ArrayLike, n_samples: ArrayLike, prt: ArrayLike) -> Numbers:
    """Degrees that the antenna turns while one ray is integrated (CHILL 5)."""
    degrees: Numbers = numbers(scan_rate) * numbers(n_samples) * numbers(prt)
    return degrees


def radar_constant(
    *,
    wavelength: ArrayLike,
    peak_power: ArrayLike,
    pulse_width: ArrayLike,
    beam_width_h: ArrayLike,
    beam_width_v: ArrayLike,
    antenna_gain: ArrayLike,
    radome_loss: ArrayLike = 0,
    transmit_loss: ArrayLike = 0,
    receive_loss: ArrayLike = 0,
    dielectric_factor: ArrayLike = 0.93,
) -> Numbers:
    """ODIM's `radconstH` or `radconstV` in dB (Appendix A, equation 1).

    The power is in watts, gain and losses are in dB, and the radome's loss is one way.
    """
    centimetres, kilowatts = numbers(wavelength) * 100, numbers(peak_power) / 1000
    pulse_volume = numbers(beam_width_h) * numbers(beam_width_v) * numbers(pulse_width) * 1e6
    above = 2.025 * 2**14 * np.log(2) * centimetres**2
    below = np.pi**5 * 1e-23 * _ODIM_SPEED_OF_LIGHT * kilowatts * pulse_volume
    losses = 2 * numbers(radome_loss) + numbers(transmit_loss) + numbers(receive_loss)
    lossless = 10 * np.log10(above / (below * numbers(dielectric_factor)))
    constant: Numbers = lossless - 2 * numbers(antenna_gain) + losses
    return constant


def reflectivity(*, power: ArrayLike, range: ArrayLike, radar_constant: ArrayLike) -> Numbers:
    """dBZ from received dBm (Appendix A, equation 2). NaN where the range is not positive."""
    kilometres = np.where(numbers(range) > 0, numbers(range) / 1000, np.nan)
    dbz: Numbers = numbers(radar_constant) + 20 * np.log10(kilometres) + numbers(power)
    return dbz
