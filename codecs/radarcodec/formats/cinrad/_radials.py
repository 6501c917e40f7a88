"""Putting angles, times and values into radials, for updates and samples."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.cinrad._volume import DAY_ZERO, MILLISECONDS_A_DAY
from radarcodec_generated.cinrad import formulas
from radarcodec_generated.cinrad.enums import RadialState

ANGLE_STEP = formulas.sab_radial_azimuth(1)


def set_azimuth(radial: Any, degrees: float) -> None:
    radial.azimuth = round(degrees / ANGLE_STEP) % 2**16


def set_elevation(radial: Any, degrees: float) -> None:
    radial.elevation = (round(degrees / ANGLE_STEP) + 2**15) % 2**16 - 2**15


def set_time(radial: Any, time: np.datetime64) -> None:
    elapsed = 0 if np.isnat(time) else round((time - DAY_ZERO) / np.timedelta64(1, "ms"))
    radial.day, radial.time = divmod(elapsed, MILLISECONDS_A_DAY)


def set_gates(radial: Any, arrays: dict[str, NDArray[np.uint8]]) -> None:
    """They lie end to end, because PyCINRAD does not follow the pointers."""
    usual = type(radial)()
    for name, codes in arrays.items():
        setattr(radial, name, codes)
    radial.gap_1 = radial.gap_2 = radial.gap_3 = radial.padding = b""
    radial.reflectivity_count, radial.doppler_count = len(radial.reflectivity), len(radial.velocity)
    radial.reflectivity_pointer = usual.reflectivity_pointer
    radial.velocity_pointer = radial.reflectivity_pointer + radial.reflectivity_count
    radial.width_pointer = radial.velocity_pointer + radial.doppler_count
    for name in ("reflectivity", "velocity", "width"):
        setattr(radial, f"playback_{name}_pointer", getattr(radial, f"{name}_pointer"))


def number_cuts(cuts: Sequence[Sequence[Any]], first: int, is_whole: bool = True) -> None:
    """Other readers find the cuts by these numbers and states."""
    for number, radials in enumerate(cuts, first):
        for radial in radials:
            radial.cut_number, radial.state = number, RadialState.INTERMEDIATE
        radials[-1].state, radials[0].state = RadialState.CUT_END, RadialState.CUT_START
    cuts[0][0].state = RadialState.VOLUME_START
    if is_whole:
        cuts[-1][-1].state = RadialState.VOLUME_END
