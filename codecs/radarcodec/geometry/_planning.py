"""Planning a scan: sections 4 to 6 of the CHILL guide.

The guide prints tables but not the formulas behind them. These are the textbook ones for its
stated assumptions, and docs/guides/geometry.md says how far each table is from them.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from radarcodec.geometry._equations import EARTH_RADIUS, Numbers, numbers
from radarcodec.runtime.errors import RadarCodecError

# Section 5 gives minutes as 2.6 million times seconds for each byte of a ray.
_TAPE_BYTES = 2.6e6 * 60
_MOST_SWEEPS = 10_000


def effective_width(
    *, width: ArrayLike, scan_rate: ArrayLike, wavelength: ArrayLike, beam_width: ArrayLike = 1
) -> Numbers:
    """The spectrum width in m/s, broadened by the turning of a Gaussian beam."""
    turning = numbers(scan_rate) * numbers(wavelength) / numbers(beam_width)
    broadened: Numbers = np.hypot(numbers(width), turning * math.sqrt(math.log(2)) / (2 * math.pi))
    return broadened


def _correlation(width: ArrayLike, lag: ArrayLike, wavelength: ArrayLike) -> Numbers:
    """Of two echoes `lag` seconds apart, for a Gaussian spectrum."""
    found: Numbers = np.exp(-8 * (np.pi * numbers(width) * numbers(lag) / numbers(wavelength)) ** 2)
    return found


def independent_samples(
    *, n_samples: ArrayLike, width: ArrayLike, wavelength: ArrayLike, prt: ArrayLike
) -> Numbers:
    """How many independent samples of power so many pulses are worth (section 4.1)."""
    pulses = numbers(n_samples)
    if not ((pulses >= 1) & (pulses % 1 == 0)).all():
        raise RadarCodecError(path="n_samples", expected="whole numbers from 1", found=str(pulses))
    pairs = pulses * _correlation(width, 0 * numbers(prt), wavelength)
    for lag in range(1, int(pulses.max(initial=1))):
        alike = _correlation(width, lag * numbers(prt), wavelength) ** 2
        pairs = pairs + 2 * np.maximum(pulses - lag, 0) * alike
    samples: Numbers = pulses**2 / pairs
    return samples


def reflectivity_accuracy(*, independent_samples: ArrayLike) -> Numbers:
    """The dB by which one standard deviation of the mean power exceeds it (Table 2)."""
    decibels: Numbers = 10 * np.log10(1 + 1 / np.sqrt(numbers(independent_samples)))
    return decibels


def velocity_accuracy(
    *, n_samples: ArrayLike, width: ArrayLike, snr: ArrayLike, wavelength: ArrayLike, prt: ArrayLike
) -> Numbers:
    """The standard deviation in m/s of a pulse-pair velocity (section 4.3). `snr` is in dB."""
    period, noise = numbers(prt), 10 ** (-numbers(snr) / 10)
    first, second = (_correlation(width, lag * period, wavelength) for lag in (1, 2))
    share_of_interval = 2 * numbers(width) * period / numbers(wavelength)
    spread = (1 - first**2) / (2 * math.sqrt(math.pi) * share_of_interval)
    terms = spread + noise**2 + 2 * noise * (1 - second)
    scale = numbers(wavelength) / (np.pi * first * period)
    deviation: Numbers = scale * np.sqrt(terms / (32 * numbers(n_samples)))
    return deviation


def tape_time(
    *, integration_time: ArrayLike, gates: ArrayLike, bytes_per_gate: ArrayLike
) -> Numbers:
    """Seconds until one of CHILL's tapes is full (section 5)."""
    rays = _TAPE_BYTES / (numbers(gates) * numbers(bytes_per_gate))
    seconds: Numbers = rays * numbers(integration_time)
    return seconds


def optimised_elevations(
    *,
    separation: float,
    range: float,
    height: float,
    lowest: float = 0.5,
    highest: float = 90,
    effective_radius: float = EARTH_RADIUS * 4 / 3,
) -> Numbers:
    """The elevations of CHILL's scan optimiser, from `lowest` up to `highest` (section 6).

    Each beam is `separation` from the last where that leaves the region of interest, which
    reaches `range` along the ground and `height` above the antenna.
    """
    for name, metres in (("separation", separation), ("range", range), ("height", height)):
        if not 0 < metres < math.inf:
            raise RadarCodecError(path=name, expected="a positive length", found=repr(metres))
    if not -90 < lowest <= highest <= 90:
        found = f"{lowest} and {highest}"
        raise RadarCodecError(expected="lowest <= highest, within 90 degrees", found=found)
    elevations = [float(lowest)]
    while elevations[-1] <= highest:
        if len(elevations) > _MOST_SWEEPS:
            raise RadarCodecError(f"so small a separation needs over {_MOST_SWEEPS} sweeps")
        angle = math.radians(elevations[-1])
        # The guide's equation 1, solved for the range.
        rise = effective_radius * math.sin(angle)
        to_top = math.sqrt(rise**2 + height * (height + 2 * effective_radius)) - rise
        slant = min(to_top, range / math.cos(angle))
        elevations.append(elevations[-1] + math.degrees(math.atan(separation / slant)))
    return np.array(elevations[:-1])
