"""Universal Format records as Volumes."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec._volume.settings import SPEED_OF_LIGHT, Label, Settings
from radarcodec._volume.times import LOCAL_TIME_ZONE, without_placeholders
from radarcodec.formats._binary.gate_field import is_uniform, within_limit
from radarcodec.formats._binary.gates import Gates
from radarcodec.formats._binary.rays import clock_times, doubt_placeholders, runs
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.uf import _headers, _program_habits
from radarcodec.formats.uf._volume.settings import FieldSettings
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.quantities import UNKNOWN
from radarcodec_generated.uf import formulas, records
from radarcodec_generated.uf.enums import POLARIZATION_MEANS, SWEEP_MODE_MEANS

_ADVICE = {"scale": "a field header's scale is 0, so its codes cannot be decoded"}
UTC_ZONES = ("UT", "GM", "Z", "ZZ", "")
BANDWIDTH = "uf_bandwidth"
NO_TIME = np.datetime64("1970-01-01", "us")
"""What writers give a ray without a time, because other readers fail on an impossible date."""
_BANDWIDTH_LABEL = Label("", "receiver bandwidth as UF stores it; writers differ in its unit")
_AT_AN_ELEVATION = ("azimuth_surveillance", "sector", "manual_ppi")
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

    def __init__(self, parsed: Parsed[Any], *, utc_offset: float | timedelta | None = None) -> None:
        tables = Tables(parsed)
        self._knows_utc = utc_offset is not None
        self._headers = headers = tables[records.MandatoryHeader]
        starts = ray_starts(headers)
        self._first = first = np.flatnonzero(starts)
        self.volume_runs = runs(headers["volume_number"][first])
        self._position = _headers.positions(headers)[first]
        self._moves = self._position[1:].tobytes() != self._position[:-1].tobytes()
        self._azimuth = formulas.mandatory_header_azimuth(self._column("azimuth")) % 360
        self._elevation = _signed(formulas.mandatory_header_elevation(self._column("elevation")))
        self._fixed_angle = formulas.mandatory_header_fixed_angle(self._column("fixed_angle"))
        year = formulas.mandatory_header_year(headers["year"][first].astype(np.int64))
        month, day, hour, minute, second = (
            headers[name][first] for name in ("month", "day", "hour", "minute", "second")
        )
        offset_given = 0 if utc_offset is None else utc_offset
        self._time = clock_times(year, month, day, hour, minute, second, offset_given)
        if year.min(initial=2000) <= 1970:
            self._time[clock_times(year, month, day, hour, minute, second, 0) == NO_TIME] = "NaT"
        self._is_brief = not len(first) or np.ptp(self._time) < np.timedelta64(1, "D")

        entries = tables[records.Field]
        self._bodies = bodies = tables[records.FieldBody]
        record = tables[records.UfRecord].rows_owning(bodies)
        self._ray = (np.cumsum(starts) - 1)[record]
        self._names = entries["name"][entries.rows_owning(bodies)]
        self._ranges = _headers.gate_ranges(bodies)
        self._scan_rate = formulas.mandatory_header_sweep_rate(self._column("sweep_rate"))
        marks = headers["missing_value"]
        missing = marks.item(0) if len(set(marks.tolist())) == 1 else marks[record]
        velocity = tables[records.VelocityWords]
        speeds = _headers.nyquist_speeds(bodies, velocity)
        self._settings = FieldSettings(bodies, speeds, self._ray, len(first), missing)
        self._gates = Gates(
            bodies,
            "gates",
            rays=self._ray,
            special={"missing": missing},
            advice=_ADVICE,
            _marks_good=_marks_good(bodies, velocity),
        )

    def _column(self, name: str) -> Any:
        return _headers.present(self._headers, name)[self._first]

    def volumes(self) -> Iterator[Volume]:
        for run in self.volume_runs:
            latitude, longitude, altitude = _headers.position_of(self._position[run.start])
            sweeps = [self._sweep(rays, run.start) for rays in self._sweep_runs(run)]
            settings = self._volume_settings(run, {name for s in sweeps for name in s.fields})
            yield Volume(
                latitude=latitude,
                longitude=longitude,
                altitude=altitude,
                sweeps=sweeps,
                metadata=settings.values,
                _settings=settings,
            )

    def placeholder_times(self) -> list[int]:
        """The rays that have a time that is no date, or far from that of their sweep."""
        sweeps = (rays for run in self.volume_runs for rays in self._sweep_runs(run))
        return [
            rays.start + int(ray)
            for rays in sweeps
            for ray in np.flatnonzero(np.isnat(self._times(rays)))
        ]

    def record_edges(self, volume: int) -> list[list[int]]:
        """For each sweep of a volume, the record at which each ray starts, and then its end."""
        edges = [*self._first.tolist(), len(self._headers)]
        return [
            edges[own.start : own.stop + 1] for own in self._sweep_runs(self.volume_runs[volume])
        ]

    def _sweep_runs(self, volume: slice) -> list[slice]:
        sweeps = runs(self._headers["sweep_number"][self._first[volume]])
        return [slice(volume.start + run.start, volume.start + run.stop) for run in sweeps]

    def _times(self, rays: slice) -> NDArray[np.datetime64]:
        return self._time[rays] if self._is_brief else without_placeholders(self._time[rays])

    def _text(self, name: str, ray: int) -> str:
        return _headers.text_of(self._headers[name][self._first[ray]])

    def _rows(self, rays: slice) -> slice:
        return slice(*self._ray.searchsorted([rays.start, rays.stop]).tolist())

    def _sweep(self, rays: slice, volume_start: int) -> Sweep:
        gates, fields, rows_of = self._gates.of(rays), Fields(), {}
        first, step = self._ranges
        written_by = self._text("written_by", rays.start)
        is_ours = written_by == _program_habits.OUR_NAME
        quantities = _program_habits.OUR_QUANTITIES if is_ours else _program_habits.USUAL_QUANTITIES
        for stored, own in gates.split(self._names):
            row = quantities.get(code := _headers.text_of(stored), UNKNOWN)
            field = own.field(
                code, first_range=first, gate_length=step, quantity=row.odim, units=row.units
            )
            while field.name in fields:
                field.name += "_"
            fields[field.name], rows_of[field.name] = field, own.rows
        header = self._first[rays.start]
        settings = Settings({"sweep_number": int(self._headers["sweep_number"][header]) - 1})
        for code in self._bodies["polarization"][gates.rows[:1]].tolist():
            if code in POLARIZATION_MEANS:
                settings.values["polarization_mode"] = POLARIZATION_MEANS[code]
        settings.values |= self._of_rays(rays, volume_start)
        whole_pulse = _program_habits.stores_whole_pulse(written_by)
        settings.values |= self._settings.of_sweep(rays, rows_of, fields, whole_pulse)
        if whole_pulse and "pulse_width" in settings.values:
            message = (
                "the program that wrote the file stores the pulse's length as the sample depth"
            )
            settings.doubt("estimated", "pulse_width", f"{message}, and it is read so")
        time = self._times(rays)
        if not self._is_brief:
            doubt_placeholders(settings, "", int(np.count_nonzero(np.isnat(time))))
        mode = SWEEP_MODE_MEANS.get(int(self._headers["sweep_mode"][header])) or ppi_mode(
            self._azimuth[rays]
        )
        angle = float(self._fixed_angle[rays.start])
        return Sweep(
            mode=mode,
            fixed_angle=angle - 360 if angle > 270 and mode in _AT_AN_ELEVATION else angle,
            azimuth=self._azimuth[rays],
            elevation=self._elevation[rays],
            time=time,
            fields=within_limit(fields, f"the sweep from ray {rays.start}"),
            metadata=settings.values,
            _settings=settings,
        )

    def _of_rays(self, rays: slice, volume_start: int) -> dict[str, Any]:
        found = {"scan_rate": self._scan_rate[rays]}
        if self._moves:
            places, start = self._position[rays], self._position[volume_start]
            if ((places != start) & ~np.isnan(places)).any():
                found |= zip(("latitude", "longitude", "altitude"), places.T, strict=True)
        return {key: values for key, values in found.items() if np.count_nonzero(values == values)}

    def _volume_settings(self, rays: slice, codes: set[str]) -> Settings:
        header, own = self._first[rays.start], self._rows(rays)
        settings = Settings(
            {
                "instrument_name": self._text("radar_name", rays.start),
                "site_name": self._text("site_name", rays.start),
                "volume_number": int(self._headers["volume_number"][header]),
            }
        )
        if own.stop > own.start:
            self._add_instrument(settings, own.start, int(self._headers["missing_value"][header]))
        zones = local_zones(self._headers["time_zone"][self._first[rays]])
        if zones and not self._knows_utc:
            settings.values[LOCAL_TIME_ZONE] = zones[0]
        is_ours = self._text("written_by", rays.start) == _program_habits.OUR_NAME
        if {"DZ", "CZ"} <= codes and not codes & {"ZT", "UZ"} and not is_ours:
            message = (
                "beside CZ it is the reflectivity before clutter removal if IRIS wrote the file"
            )
            settings.doubt("unidentified", "DZ", f"{message}; give DZ:quantity=TH if so")
        return settings

    def _add_instrument(self, settings: Settings, row: int, missing: int) -> None:
        names = ("beam_width_h", "beam_width_v", "wavelength", "bandwidth")
        words = {name: int(self._bodies[name][row]) for name in names}
        words = {name: 0 if word == missing else word for name, word in words.items()}
        centimetres = formulas.field_body_wavelength(words["wavelength"])
        instrument = {
            "radar_beam_width_h": formulas.field_body_beam_width_h(words["beam_width_h"]),
            "radar_beam_width_v": formulas.field_body_beam_width_v(words["beam_width_v"]),
            "frequency": 100 * SPEED_OF_LIGHT / centimetres if centimetres else 0,
            BANDWIDTH: words["bandwidth"],
        }
        settings.values |= {name: value for name, value in instrument.items() if value > 0}
        if BANDWIDTH in settings.values:
            settings.labels[BANDWIDTH] = _BANDWIDTH_LABEL


def local_zones(stored: NDArray[np.bytes_]) -> list[str]:
    """Those of these zones that are not UTC."""
    distinct = stored[:1] if is_uniform(stored) else np.unique(stored)
    zones = map(_headers.text_of, distinct.tolist())
    return [zone for zone in zones if zone.upper() not in UTC_ZONES]


def _signed(elevation: NDArray[np.float64]) -> NDArray[np.float64]:
    """Some writers store half a degree below the horizon as 359.5."""
    elevation[elevation > 270] -= 360
    return elevation


def _marks_good(bodies: Table, velocity_words: Table) -> NDArray[np.bool_] | None:
    has_mark = velocity_words["flag"] == b"FL" if len(velocity_words) else None
    if has_mark is None or not has_mark.any():
        return None
    marks = np.zeros(len(bodies), bool)
    marks[bodies.rows_owning(velocity_words)] = has_mark
    return marks


def ppi_mode(azimuth: Any) -> str:
    ordered = np.sort(azimuth[~np.isnan(azimuth)])
    gaps = np.diff(ordered, append=ordered[:1] + 360)
    is_sector = len(gaps) > 1 and gaps.max() > max(_SECTOR_GAP, 2 * np.sort(gaps)[-2])
    return "sector" if is_sector else "azimuth_surveillance"
