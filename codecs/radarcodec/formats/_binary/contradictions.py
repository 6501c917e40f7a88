"""The contradictions that span records, for which a binary spec has no words."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress

import numpy as np

from radarcodec._volume import Sweep, Volume
from radarcodec.runtime.angles import turn
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.scanning import held_angle, spread, sweeps_in

# Other modes may move in any way.
_HELD = {"azimuth_surveillance": "elevation", "sector": "elevation", "rhi": "azimuth"}


def sweep_findings(
    volumes: Callable[[], Iterable[Volume]], of_elevation: bool = True
) -> Iterator[Finding]:
    """Each sweep against its rays. Without `of_elevation`, a PPI's fixed angle is passed over."""
    # What keeps the sweeps from being read has findings of its own.
    with suppress(RadarCodecError):
        for number, volume in enumerate(volumes()):
            for index, sweep in enumerate(volume.sweeps):
                path = f"volumes[{number}]." * bool(number) + f"sweeps[{index}]"
                if fault := _sweep_fault(sweep, of_elevation):
                    rule, message = fault
                    yield Finding("warning", path, f"sweep.{rule}", message, affects_reading=True)


def _sweep_fault(sweep: Sweep, of_elevation: bool) -> tuple[str, str] | None:
    if np.any(np.abs(np.diff(np.ravel(sweep.metadata.get("altitude", 0)))) > 0):
        return None  # On an aircraft, no angle to the earth is held.
    if (
        sweep.mode == "vertical_pointing"
        and abs(abs(kept := held_angle(sweep.elevation)) - 90) > 10
    ):
        return "vertical_rays", f"it points straight up, but its rays are at {kept:.4g} degrees"
    if (angle := _HELD.get(sweep.mode)) is None:
        return None
    held, scanned = getattr(sweep, angle), sweep.elevation if angle == "azimuth" else sweep.azimuth
    if (count := sweeps_in(held, scanned)) > 1:
        return "several_sweeps", f"its rays make {count} sweeps, but are stated as one"
    if (moved := spread(held)) > 10 and spread(scanned) < 1:
        motion = f"that moves through {moved:.4g} degrees while the other angle stands still"
        return "mode_rays", f"the mode {sweep.mode} holds the {angle}, but {motion}"
    kept = held_angle(held)
    if (of_elevation or angle == "azimuth") and abs(turn(sweep.fixed_angle - kept)) > 1:
        stated = f"its fixed angle is {sweep.fixed_angle:.4g} degrees"
        return "fixed_angle_rays", f"{stated}, but the {angle} of its rays is {kept:.4g}"
    return None
