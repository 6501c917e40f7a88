"""CINRAD radials as sweeps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._document.base import Document
from radarcodec._volume import Field, Sweep, Volume
from radarcodec.formats._binary.gates import Gates, by_name
from radarcodec.formats._binary.rays import runs
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.cinrad import records
from radarcodec_generated.cinrad.enums import RadialState

RADIAL_OF: dict[type, Any] = {
    records.SabFile: records.SabRadial,
    records.CbFile: records.CbRadial,
    records.ScFile: records.ScRadial,
}
FIELDS = {
    "DBZH": ("reflectivity", "reflectivity"),
    "VRADH": ("velocity", "doppler"),
    "WRADH": ("width", "doppler"),
}
"""Each one's array, and how the names of its start, spacing and count begin."""
DAY_ZERO, MILLISECONDS_A_DAY = np.datetime64("1969-12-31", "ms"), 86_400_000
_ADVICE = {"velocity_step": "its radials do not state the step of velocities; set velocity_step"}


def radials_of(tables: Tables) -> Table:
    return tables[RADIAL_OF[type(tables.root)]]


def cuts_of(radials: Table) -> list[list[slice]]:
    """The rows of each sweep of each volume. Files that were joined hold several volumes."""
    state, number = radials["state"], radials["cut_number"]
    ends = np.append(False, state[:-1] == RadialState.VOLUME_END)[: len(state)]
    volume = np.cumsum(ends & (state == RadialState.VOLUME_START))
    # Some radars leave the cut number at 0, and only mark where one cut ends and the next begins.
    after_cut = np.append(False, state[:-1] == RadialState.CUT_END)[: len(state)]
    cuts = runs(volume, number, np.cumsum(after_cut & (state == RadialState.CUT_START)))
    return [cuts[own] for own in runs(volume[[cut.start for cut in cuts]])]


def volumes(document: Document[Any], **options: Any) -> Iterator[Volume]:
    for name in options:
        raise RadarCodecError(f"a volume of this format has no option {name!r}")
    radials = radials_of(Tables(document))
    rays = _Rays(radials)
    for cuts in cuts_of(radials):
        pattern = int(radials["scan_pattern"][cuts[0].start])
        yield Volume(
            latitude=None,
            longitude=None,
            altitude=None,
            sweeps=[rays.sweep(cut) for cut in cuts],
            metadata={"scan_name": f"VCP{pattern}"} if pattern else {},
        )


class _Rays:
    def __init__(self, radials: Table) -> None:
        self._azimuth, self._elevation = radials.values("azimuth"), radials.values("elevation")
        elapsed = radials["day"].astype(np.int64) * MILLISECONDS_A_DAY + radials["time"]
        is_known = (radials["day"] > 1) & (radials["time"] <= MILLISECONDS_A_DAY)
        self._time = np.where(is_known, DAY_ZERO + elapsed, np.datetime64("NaT")).astype("M8[us]")
        self._settings = {
            "nyquist_velocity": radials.values("nyquist"),
            "unambiguous_range": radials["unambiguous_range"] * 100.0,
        }
        self._settings["unambiguous_range"][radials["unambiguous_range"] == 0] = np.nan
        self._gates = {
            name: Gates(radials, array, advice=_ADVICE) for name, (array, _) in FIELDS.items()
        }
        self._ranges = {kind: _ranges(radials, kind) for kind in ("reflectivity", "doppler")}

    def sweep(self, rays: slice) -> Sweep:
        settings = {key: own[rays] for key, own in self._settings.items()}
        return Sweep(
            mode="azimuth_surveillance",
            fixed_angle=float(np.median(self._elevation[rays])),
            azimuth=self._azimuth[rays],
            elevation=self._elevation[rays],
            time=self._time[rays],
            fields=by_name(self._fields(rays)),
            metadata={key: own for key, own in settings.items() if not np.isnan(own).all()},
        )

    def _fields(self, rays: slice) -> Iterator[Field]:
        for name, (_, kind) in FIELDS.items():
            if gates := self._gates[name].of(rays):
                first, step = self._ranges[kind]
                yield gates.field(name, quantity=name, first_range=first, gate_length=step)


def _ranges(radials: Table, kind: str) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The centre of the first gate, and the spacing. Two starts of 0 mean the radar itself."""
    start, step = radials.values(f"{kind}_start"), radials.values(f"{kind}_spacing")
    is_edge = (radials["reflectivity_start"] == 0) & (radials["doppler_start"] == 0)
    return np.where(is_edge, step / 2, start), step
