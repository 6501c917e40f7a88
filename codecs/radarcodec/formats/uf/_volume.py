"""Universal Format records as Volumes."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec.formats._gates import GateField, GateRows, within_limit
from radarcodec.formats._rays import SPEED_OF_LIGHT, clock_times, field_rows, runs
from radarcodec.formats.uf import _headers
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.quantities import UNKNOWN, by_name
from radarcodec_generated.quantities import QUANTITIES
from radarcodec_generated.uf import formulas, records
from radarcodec_generated.uf.enums import Polarization, SweepMode

MODES: dict[int, str] = {
    SweepMode.CALIBRATION: "calibration",
    SweepMode.COPLANE: "coplane",
    SweepMode.RHI: "rhi",
    SweepMode.VERTICAL: "vertical_pointing",
    SweepMode.TARGET: "pointing",
    SweepMode.MANUAL: "manual_ppi",
    SweepMode.IDLE: "idle",
    SweepMode.SURVEILLANCE: "azimuth_surveillance",
}
POLARIZATIONS: dict[int, str] = {
    Polarization.HORIZONTAL: "horizontal",
    Polarization.VERTICAL: "vertical",
    Polarization.CIRCULAR: "circular",
}
_GATE_TYPES = {
    "big": formulas.FIELD_BODY_GATES_TYPES,
    "little": {
        size: kind.newbyteorder("<") for size, kind in formulas.FIELD_BODY_GATES_TYPES.items()
    },
}
_QUANTITIES = by_name(QUANTITIES, "uf")
# Mode 1 serves for sectors and full circles alike, so the widest gap in azimuth decides.
_SECTOR_GAP = 30


def ray_starts(headers: Table) -> NDArray[np.bool_]:
    """Whether each record opens a ray, or goes on with the one before it."""
    starts = headers["record_in_ray"] <= 1
    for key in ("volume_number", "sweep_number", "ray_number"):
        starts[1:] |= headers[key][1:] != headers[key][:-1]
    starts[:1] = True
    return starts


class Rays:
    """The columns of a whole file. A ray's header is that of its first record."""

    def __init__(self, parsed: Parsed[Any], *, utc_offset: float | timedelta = 0) -> None:
        self._headers = headers = parsed.table(records.MandatoryHeader)
        starts = ray_starts(headers)
        self._first = first = np.flatnonzero(starts)
        self.volume_runs = runs(headers["volume_number"][first])
        self._position = _headers.positions(headers)[first]
        self._moves = self._position[1:].tobytes() != self._position[:-1].tobytes()
        self._azimuth = formulas.mandatory_header_azimuth(self._column("azimuth")) % 360
        self._elevation = formulas.mandatory_header_elevation(self._column("elevation"))
        self._fixed_angle = formulas.mandatory_header_fixed_angle(self._column("fixed_angle"))
        year = formulas.mandatory_header_year(headers["year"][first].astype(np.int64))
        month, day, hour, minute, second = (
            headers[name][first] for name in ("month", "day", "hour", "minute", "second")
        )
        self._time = clock_times(year, month, day, hour, minute, second, utc_offset)

        entries = parsed.table(records.Field)
        self._bodies = bodies = parsed.table(records.FieldBody)
        record = parsed.table(records.UfRecord).rows_owning(bodies)
        self._ray = (np.cumsum(starts) - 1)[record]
        self._names = entries["name"][entries.rows_owning(bodies)]
        self._ranges = _headers.gate_ranges(bodies)
        self._per_ray = {
            "scan_rate": formulas.mandatory_header_sweep_rate(self._column("sweep_rate")),
            "nyquist_velocity": self._stated(
                _headers.nyquist_speeds(bodies, parsed.table(records.VelocityWords))
            ),
            "prt": self._stated(bodies["prt"]) / 1e6,
            "n_samples": self._stated(bodies["sample_count"]),
        }
        offset, size, item_size = bodies.span("gates")
        marks = headers["missing_value"]
        missing = marks.item(0) if len(set(marks.tolist())) == 1 else marks[record]
        self._gates = GateRows(
            data=parsed.reading.data,
            offset=offset,
            size=size,
            item_size=item_size,
            dtypes=_GATE_TYPES[parsed.root.endian],
            decode=formulas.field_body_gates_in_place,
            parameters={"scale": bodies["scale"]},
            special={"missing": missing},
            fill=missing,
            required={"scale": "a field header's scale is 0, so its codes cannot be decoded"},
        )

    def _column(self, name: str) -> Any:
        return _headers.present(self._headers, name)[self._first]

    def _stated(self, per_field: NDArray[Any]) -> NDArray[np.float64]:
        """For each ray, what the last of its fields with a positive value says; else NaN."""
        per_ray, given = np.full(len(self._first), np.nan), (per_field > 0).nonzero()[0]
        per_ray[self._ray[given]] = per_field[given]
        return per_ray

    def volumes(self) -> Iterator[Volume]:
        for run in self.volume_runs:
            sweeps = runs(self._headers["sweep_number"][self._first[run]])
            latitude, longitude, altitude = _headers.position_of(self._position[run.start])
            yield Volume(
                latitude=latitude,
                longitude=longitude,
                altitude=altitude,
                sweeps=[
                    self._sweep(slice(run.start + s.start, run.start + s.stop)) for s in sweeps
                ],
                metadata=self._metadata(run),
            )

    def _rows(self, rays: slice) -> slice:
        return slice(*self._ray.searchsorted([rays.start, rays.stop]).tolist())

    def _sweep(self, rays: slice) -> Sweep:
        own, fields = self._rows(rays), Fields()
        place, count = self._ray[own] - rays.start, rays.stop - rays.start
        names, numbers = self._names[own], np.arange(own.start, own.stop)
        for rows, suffix in field_rows(names.view(np.uint16), place):
            code = _headers.text_of(names[rows].item(0))
            name = code + suffix
            while name in fields:
                name += "_"
            quantity = _QUANTITIES.get(code, UNKNOWN)
            fields[name] = GateField(
                name, quantity, self._gates, numbers[rows], place[rows], count, self._ranges
            )
        header = self._first[rays.start]
        metadata: dict[str, Any] = {"sweep_number": int(self._headers["sweep_number"][header]) - 1}
        for code in self._bodies["polarization"][own][:1].tolist():
            if code in POLARIZATIONS:
                metadata["polarization_mode"] = POLARIZATIONS[code]
        per_ray = {name: values[rays] for name, values in self._per_ray.items()}
        if self._moves and (np.ptp(self._position[rays], axis=0) > 0).any():
            per_ray |= zip(
                ("latitude", "longitude", "altitude"), self._position[rays].T, strict=True
            )
        return Sweep(
            mode=MODES.get(int(self._headers["sweep_mode"][header]))
            or ppi_mode(self._azimuth[rays]),
            fixed_angle=float(self._fixed_angle[rays.start]),
            azimuth=self._azimuth[rays],
            elevation=self._elevation[rays],
            time=self._time[rays],
            fields=within_limit(fields, f"the sweep from ray {rays.start}"),
            metadata=metadata | {k: v for k, v in per_ray.items() if np.count_nonzero(v == v)},
        )

    def _metadata(self, rays: slice) -> dict[str, Any]:
        header, own = self._first[rays.start], self._rows(rays)
        metadata: dict[str, Any] = {
            "instrument_name": _headers.text_of(self._headers["radar_name"][header]),
            "site_name": _headers.text_of(self._headers["site_name"][header]),
            "volume_number": int(self._headers["volume_number"][header]),
        }
        if own.stop > own.start:
            first = {
                name: int(self._bodies[name][own.start])
                for name in ("beam_width_h", "beam_width_v", "wavelength")
            }
            centimetres = formulas.field_body_wavelength(first["wavelength"])
            instrument = {
                "radar_beam_width_h": formulas.field_body_beam_width_h(first["beam_width_h"]),
                "radar_beam_width_v": formulas.field_body_beam_width_v(first["beam_width_v"]),
                "frequency": 100 * SPEED_OF_LIGHT / centimetres if centimetres else 0,
            }
            metadata |= {name: value for name, value in instrument.items() if value > 0}
        return metadata


def ppi_mode(azimuth: Any) -> str:
    ordered = np.sort(azimuth[~np.isnan(azimuth)])
    gaps = np.diff(ordered, append=ordered[:1] + 360)
    is_sector = len(gaps) > 1 and gaps.max() > max(_SECTOR_GAP, 2 * np.sort(gaps)[-2])
    return "sector" if is_sector else "azimuth_surveillance"
