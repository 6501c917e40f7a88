"""ODIM's attributes for pulse repetition, to and from the settings of a Volume."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from radarcodec._volume.settings import PRF_SETTINGS, dual_prf

RATES = ("highprf", "midprf", "lowprf")
RATE_KEYS = tuple(f"odim_{name}" for name in RATES)
"""For a rate that the standard settings do not tell, such as the middle one of three."""
PRF_KEYS = (*PRF_SETTINGS, *RATE_KEYS)


def with_prf_settings(found: Mapping[str, Any]) -> dict[str, Any]:
    """The metadata of one `how`, with its rates as `prt`, `prt_ratio` and `prt_mode`."""
    stated = {key: found[key] for key in RATE_KEYS if isinstance(found.get(key), int | float)}
    rates = [rate for rate in stated.values() if 0 < rate < np.inf]
    if not rates:
        return dict(found)
    high, low = max(rates), min(rates)
    settings = dual_prf(high, low)
    if "prt" in found and low < high and np.asarray(found["prt"]).dtype.kind in "iuf":
        # A ray that used the low rate has the high one as its second.
        is_low = np.abs(1 / found["prt"] - low) < np.abs(1 / found["prt"] - high)
        settings["prt_ratio"] = np.where(is_low, high / low, low / high)[()]
    told = {high, low} if low < high else set()
    left = {
        key: value
        for key, value in found.items()
        if not (key == "odim_highprf" and key in stated and value in rates)
        and not (key == "odim_lowprf" and key in stated and value in told)
    }
    return settings | left
