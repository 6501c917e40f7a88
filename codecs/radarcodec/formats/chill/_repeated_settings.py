"""The settings that both a CU record and the housekeeping of the next ray state."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.chill._housekeeping import Housekeeping
from radarcodec.formats.uf._headers import nyquist_speeds
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.findings import Finding
from radarcodec_generated.chill import formulas, records

_TOLERANCE = 0.1


def repeated_settings(parsed: Parsed[Any], ray_paths: Callable[[], list[str]]) -> Iterator[Finding]:
    tables, state = Tables(parsed), Housekeeping(parsed)
    bodies = tables[records.FieldBody]
    next_ray = np.searchsorted(state.rays.start, bodies.start)

    def of_ray(name: str) -> Any:
        return np.append(state.stored(name), np.nan)[next_ray]

    pairs = {
        "nyquist_velocity": (
            formulas.housekeeping_nyquist_velocity(of_ray("nyquist_velocity")),
            nyquist_speeds(bodies, tables[records.VelocityWords]),
            "m/s",
        ),
        "gate_spacing": (
            of_ray("gate_spacing") * SPEED_OF_LIGHT / 2e9,
            bodies["gate_spacing"],
            "m",
        ),
        "prt": (of_ray("prt"), bodies["prt"], "us"),
    }
    for name, (own, other, unit) in pairs.items():
        differs = (own > 0) & (other > 0) & (np.abs(own - other) > _TOLERANCE * own)
        wrong = {int(next_ray[at]): at for at in np.flatnonzero(differs)}
        paths, rule = ray_paths() if wrong else [], f"housekeeping.{name}.agrees"
        for ray, at in wrong.items():
            path, stated = f"{paths[ray]}.housekeeping.{name}", f"it is {own[at]:.4g} {unit}"
            message = f"{stated}, but the CU record before it says {other[at]:.4g} {unit}"
            yield Finding("warning", path, rule, message, "Section 7.5", 1, name != "prt")
