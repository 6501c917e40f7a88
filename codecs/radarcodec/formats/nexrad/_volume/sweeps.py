"""From radials of either kind to sweeps and their fields."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field, Sweep
from radarcodec.formats._binary.gates import Gates, by_name
from radarcodec.formats._binary.rays import runs
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.formats.nexrad._volume.compressed_radials import CompressedRadialsError
from radarcodec.formats.nexrad._volume.settings import Plan, ray_settings, sweep_metadata, times
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.nexrad.enums import RadialState

MOMENTS = {
    "REF": ("DBZH", "dBZ"),
    "VEL": ("VRADH", "m/s"),
    "SW": ("WRADH", "m/s"),
    "ZDR": ("ZDR", "dB"),
    "PHI": ("PHIDP", "degree"),
    "RHO": ("RHOHV", "1"),
    "CFP": ("CCORH", "dB"),
}
LEGACY = {
    "REF": ("reflectivity", "reflectivity"),
    "VEL": ("velocity", "doppler"),
    "SW": ("width", "doppler"),
}
"""For each field of message 1: its array, and how the names of its range and spacing begin."""
STARTS = [state for state in RadialState if state.name.endswith("_START")]
ENDS = [state for state in RadialState if state.name.endswith("_END")]
_ADVICE = {"velocity_step": "the radials give no resolution of velocity, so it cannot be decoded"}

_FieldsOf = Callable[[slice], Iterator[Field]]


def radials_in(messages: Tables) -> Table:
    generic, legacy = messages["radial"], messages["legacy_radial"]
    if len(generic) and len(legacy):
        problem = "the file has radials of both message 1 and message 31, which no volume has"
        raise RadarCodecError(problem)
    if len(messages["compressed_radial"]):
        raise CompressedRadialsError("some radials are compressed one by one")
    return legacy if len(legacy) else generic


def cuts_among(radials: Table) -> list[slice]:
    """A cut that the radar started again is a sweep of its own."""
    starts = np.isin(radials["state"], STARTS) & (radials["radial_number"] == 1)
    return runs(radials["cut_number"], np.cumsum(starts))


def sweeps_of(messages: Tables, plan: Plan) -> list[Sweep]:
    radials = radials_in(messages)
    fields = _generic_fields(messages, radials) if "slots" in radials else _legacy_fields(radials)
    azimuth, elevation = radials.values("azimuth"), radials.values("elevation")
    time, settings = times(radials), ray_settings(messages, radials)
    sweeps = []
    for rays in cuts_among(radials):
        own = {key: column[rays] for key, column in settings.items()}
        named, cut = by_name(fields(rays)), plan.cut(own)
        sweeps.append(
            Sweep(
                mode="azimuth_surveillance",
                fixed_angle=cut["elevation"] if cut else _median(elevation[rays]),
                azimuth=azimuth[rays],
                elevation=elevation[rays],
                time=time[rays],
                fields=named,
                metadata=sweep_metadata(own, cut, named),
            )
        )
    return sweeps


def _median(angles: NDArray[Any]) -> float:
    known = np.sort(angles[np.isfinite(angles)])
    return float(known[len(known) // 2]) if len(known) else np.nan


def _generic_fields(messages: Tables, radials: Table) -> _FieldsOf:
    tables = (messages[block] for block in ("moment", "float_moment", "clutter_moment"))
    kinds = [
        (Gates(own, "gates", rays=radials), own["name"], own["first_range"], own["gate_spacing"])
        for own in tables
        if len(own)
    ]

    def fields(rays: slice) -> Iterator[Field]:
        for gates, names, first, spacing in kinds:
            for stored, own in gates.of(rays).split(names):
                if own:
                    name = stored.decode("latin-1").strip(" \0") or "unnamed"
                    quantity, units = MOMENTS.get(name, (None, None))
                    yield own.field(
                        name, first_range=first, gate_length=spacing, quantity=quantity, units=units
                    )

    return fields


def _legacy_fields(radials: Table) -> _FieldsOf:
    arrays = {name: Gates(radials, array, advice=_ADVICE) for name, (array, _) in LEGACY.items()}

    def fields(rays: slice) -> Iterator[Field]:
        for name, (_, kind) in LEGACY.items():
            if own := arrays[name].of(rays):
                first, spacing = radials[f"{kind}_range"], radials[f"{kind}_spacing"]
                quantity = MOMENTS[name][0]
                yield own.field(name, first_range=first, gate_length=spacing, quantity=quantity)

    return fields
