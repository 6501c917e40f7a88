from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

FREQUENCY, BEAM_WIDTH, PULSE_WIDTH = 2.8e9, 0.95, 1.57e-6
_STEPS = {"RHOHV": 1e-4, "PHIDP": 0.02}


def packed(quantity: str, values: NDArray[np.float64], no_echo: int) -> tuple[NDArray[Any], float]:
    """16-bit codes, and the value of one step."""
    step = _STEPS.get(quantity, 0.01)
    return np.where(np.isnan(values), no_echo, np.round(values / step)).astype(np.int16), step
