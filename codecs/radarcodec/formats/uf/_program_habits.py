"""What a file means where that depends on the program that wrote it."""

from __future__ import annotations

from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec.runtime.quantities import by_name
from radarcodec_generated.quantities import QUANTITIES

OUR_NAME = "RADARCOD"
DEALIASED = "VD"
"""UF has no code for a dealiased velocity. Our files keep this one, which has a Nyquist word."""
USUAL_QUANTITIES = by_name(QUANTITIES, "uf")
OUR_QUANTITIES = USUAL_QUANTITIES | {DEALIASED: QUANTITIES["VRADDH"]}

DEPTH_PER_SECOND = SPEED_OF_LIGHT / 2
"""Metres of sample depth for each second of the pulse."""


def stores_whole_pulse(written_by: str) -> bool:
    """RSL, its IDL version and Py-ART store the pulse's length, which is twice the depth."""
    return written_by.startswith(("RSL", "RSIDL", "XXXXXXXX"))
