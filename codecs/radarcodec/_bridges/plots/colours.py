"""The colour map and its limits for each quantity."""

from __future__ import annotations

import re

import numpy as np

from radarcodec._bridges.plots.panels import Panel

# All are cmweather's, and chosen to work for colour-blind readers where it has such a map.
_USUAL = {
    r"U?(DBZ[HV]?|T[HV])": ("ChaseSpectral", -10.0, 70.0),
    r"U?ZDR": ("HomeyerRainbow", -2.0, 6.0),
    r"U?RHOHV": ("plasmidis", 0.7, 1.0),
    r"U?KDP": ("HomeyerRainbow", -1.0, 5.0),
    r"U?SQI[HV]?": ("plasmidis", 0.0, 1.0),
}
_VELOCITY = r"U?VRAD\w*|[UV]WND"
_PHASE = r"U?PHIDP"
_MOST_CLASSES = 20
_OTHER = "HomeyerRainbow"
CYCLIC = "twilight_shifted"


def classes_of(panel: Panel) -> dict[float, str]:
    """Those to give a colour each: all that are named if they are few, and those that occur."""
    if panel.classes is None:
        return {}
    present = set(np.unique(panel.values[np.isfinite(panel.values)].astype(np.float32)).tolist())
    named = {float(np.float32(value)): name for value, name in panel.classes.items()}
    every = {*present, *named}
    shown = every if len(every) <= _MOST_CLASSES else present
    if len(shown) > _MOST_CLASSES:
        return {}
    return {
        value: f"{value:g} {named.get(value, '')}".replace("_", " ").strip()
        for value in sorted(shown)
    }


def scale_of(panel: Panel) -> tuple[str, float, float]:
    """Fixed limits keep pictures comparable; where they would hide the data, it sets its own."""
    known = panel.values[np.isfinite(panel.values)]
    low, high = map(float, np.percentile(known, [0.5, 99.5])) if known.size else (0.0, 1.0)
    if low == high:
        low, high = float(known.min()), float(known.max())
    if low == high:
        low, high = low - max(abs(low), 1) / 2, high + max(abs(high), 1) / 2
    if re.fullmatch(_VELOCITY, panel.quantity or ""):
        fastest = max(-low, high)
        # Dealiased velocities exceed the Nyquist velocity.
        limit = panel.nyquist if panel.nyquist and fastest < 1.05 * panel.nyquist else fastest
        return "balance", -limit, limit
    if re.fullmatch(_PHASE, panel.quantity or ""):
        # One whole turn, so that the two ends, which are one phase, have one colour.
        start = 0.0 if not known.size or known.min() >= 0 or known.max() > 180 else -180.0
        return CYCLIC, start, start + 360
    quantity = "DBZH" if (panel.units or "").lower() == "dbz" else panel.quantity or ""
    for pattern, (name, usual_low, usual_high) in _USUAL.items():
        if re.fullmatch(pattern, quantity):
            if not known.size or np.mean((known >= usual_low) & (known <= usual_high)) > 1 / 3:
                return name, usual_low, usual_high
            return name, low, high
    return _OTHER, low, high
