"""The angles of a sweep's rays."""

from __future__ import annotations

import numpy as np

from radarcodec.runtime.angles import Angles, circular_mean, circular_median, turn

__all__ = ["Angles", "apparent_mode", "circular_mean", "circular_median", "turn"]

_STEADY = 0.5
_FULL_TURN = 330


def apparent_mode(azimuth: Angles, elevation: Angles) -> str:
    """The sweep mode that rays show, for a file that states none that is known."""
    turned, lifted = (
        np.ptp(np.unwrap(known, period=360)) if known.size else 0
        for known in (angles[np.isfinite(angles)] for angles in (azimuth, elevation))
    )
    if lifted < _STEADY and abs(circular_median(elevation) - 90) < _STEADY:
        return "vertical_pointing"
    if max(turned, lifted) < _STEADY:
        return "pointing"
    if lifted > turned:
        return "rhi"
    # Few rays leave a wide step between the last and the first.
    step = turned / max(int(np.isfinite(azimuth).sum()) - 1, 3)
    return "azimuth_surveillance" if turned + step > _FULL_TURN else "sector"
