"""A CHILL tape as Volumes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume import Field, Fields, Sweep, Volume
from radarcodec._volume.angles import circular_median
from radarcodec._volume.settings import SPEED_OF_LIGHT, Settings
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.formats._binary.gate_field import within_limit
from radarcodec.formats._binary.gates import Gates
from radarcodec.formats._binary.rays import check_option, doubt_placeholders, runs
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.formats.chill._housekeeping import Housekeeping, carried
from radarcodec.formats.uf import _headers
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN, Quantity, by_name
from radarcodec_generated.chill import formulas, records
from radarcodec_generated.chill.enums import SCAN_MODE_MEANS, AntennaStatus
from radarcodec_generated.quantities import QUANTITIES

_QUANTITIES = by_name(QUANTITIES, "chill")
_COUNTS = Quantity(None, "count", "received power, uncalibrated", {})
_ADVICE = {
    "range": "no housekeeping or CU record up to this sweep gives the gates' range; "
    "pass gate_spacing_ns and transmit_gate to volume() or volumes()",
    "nyquist": "no housekeeping or CU record up to this sweep gives the Nyquist velocity; "
    "pass nyquist_velocity (m/s) to volume() or volumes()",
}
_BOUNDS = {
    "latitude": (-90, 90),
    "longitude": (-180, 360),
    "altitude": (-1e3, 1e5),
    "zdr_step": (1e-6, 1),
    "nyquist_velocity": (1e-3, 1e3),
    "gate_spacing_ns": (1, 1e6),
    "transmit_gate": (-1e5, 1e5),
}
_UTC_ZONES = ("UT", "GM", "Z", "ZZ")
_ZDR_SPAN = 3
_LAST_TRANSMIT_GATE = 7


@dataclass(frozen=True, kw_only=True)
class Options:
    """The options of `volume` and `volumes`. What the caller gives overrules the tape."""

    latitude: float | None = None
    longitude: float | None = None
    altitude: float | None = None
    calibration: ArrayLike | None = None
    utc_offset: float | timedelta | None = None
    zdr_step: float | None = None
    nyquist_velocity: float | None = None
    gate_spacing_ns: float | None = None
    transmit_gate: int | None = None

    def __post_init__(self) -> None:
        for name, (low, high) in _BOUNDS.items():
            if (value := getattr(self, name)) is not None:
                check_option(name, value, low, high)


@dataclass
class _Kind:
    """All the fields of one record class."""

    start: Positions
    codes: NDArray[Any]
    gates: Gates
    ranges: tuple[Any, Any]
    quantity: Quantity | None = None
    prt: NDArray[np.float64] | None = None
    """Of each field, if any states its own."""
    lag: str | None = None
    """R1 or R2, of which one record may hold both."""
    has_both_lags: Any = None


class Tape:
    def __init__(self, parsed: Parsed[Any], options: Options) -> None:
        self._tables, self._options = Tables(parsed), options
        self._state = state = Housekeeping(parsed, options.utc_offset or 0)
        self._volume_number = state.always("volume_number")
        self.volume_runs = runs(self._volume_number)
        self._stored = {
            name: state.stored(name)
            for name in (
                "sweep_number",
                "antenna_status",
                "programmed_azimuth",
                "programmed_elevation",
            )
        }
        self._scan_mode = carried(state.stored("scan_mode"))
        self._sweep_headers = self._tables[records.MandatoryHeader]
        self._positions = _headers.positions(self._sweep_headers)
        self._per_ray = {
            "nyquist_velocity": self._nyquist(),
            "prt": state.setting("prt") / 1e6,
            "pulse_width": state.setting("pulse_length") / 1e9,
            "n_samples": state.setting("hits"),
        }
        self._ranges = self._gate_ranges()
        self._kinds = list(self._field_kinds())

    def _from_sweep_headers(self, values: NDArray[np.float64]) -> NDArray[np.float64]:
        """For each ray, the last number among the field headers of the CU records before it."""
        before = np.searchsorted(self._tables[records.FieldBody].start, self._state.rays.start)
        return np.append(np.nan, carried(values))[before]

    def _nyquist(self) -> NDArray[np.float64]:
        tables = self._tables
        speeds = formulas.housekeeping_nyquist_velocity(self._state.setting("nyquist_velocity"))
        other = _headers.nyquist_speeds(tables[records.FieldBody], tables[records.VelocityWords])
        return _first_known(self._options.nyquist_velocity, speeds, self._from_sweep_headers(other))

    def _gate_ranges(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """For each ray, the centre of gate 0 and the gate length."""
        state, options = self._state, self._options
        headers = self._tables[records.PowerHeader]
        gate = headers["transmit_gate"]
        usable = headers.has("transmit_gate") & (gate >= 0) & (gate <= _LAST_TRANSMIT_GATE)
        from_field = np.full(len(state.rays), np.nan)
        from_field[state.rays.rows_owning(headers)[usable]] = gate[usable]
        transmit_gate = _first_known(
            options.transmit_gate,
            np.where(state.is_1992, from_field, np.nan),
            carried(state.stored("transmit_gate")),
            from_field,
        )
        step = (
            _first_known(options.gate_spacing_ns, state.setting("gate_spacing"))
            * SPEED_OF_LIGHT
            / 2e9
        )
        first, spacing = _headers.gate_ranges(self._tables[records.FieldBody])
        first, spacing = (np.where(spacing > 0, value, np.nan) for value in (first, spacing))
        step = _first_known(step, self._from_sweep_headers(spacing))
        return _first_known(-transmit_gate * step, self._from_sweep_headers(first)), step

    def _header_column(self, fields: Table, header: type[Record], name: str) -> NDArray[Any]:
        """Record classes share header classes, so each field picks out its own."""
        headers = self._tables[header]
        return headers[name][np.searchsorted(headers["^"], fields.start)]

    def _kind(self, fields: Table, header: type[Record] | None, **decoding: Any) -> _Kind:
        ray = self._state.rays.rows_owning(fields)
        first = self._header_column(fields, header, "first_gate") if header else None
        gates = Gates(fields, "gates", rays=ray, first_gate=first, advice=_ADVICE, **decoding)
        return _Kind(
            fields.start, fields["code"], gates, (self._ranges[0][ray], self._ranges[1][ray])
        )

    def _field_kinds(self) -> Iterator[_Kind]:
        tables, rays = self._tables, self._state.rays
        power, quantity = _power_decoder(self._options.calibration)
        for record, header in ((records.Power1986, None), (records.Power, records.PowerHeader)):
            if len(fields := tables[record]):
                kind = self._kind(fields, header, decode=power)
                kind.quantity = quantity
                yield kind
        if len(fields := tables[records.Zdr]):
            scale = self._header_column(fields, records.ZdrHeader, "scale")
            is_stated = self._state.is_1992[rays.rows_owning(fields)] & (scale > 0)
            step = self._options.zdr_step or _ZDR_SPAN / np.where(
                is_stated, scale, formulas.ZDR_SCALE
            )
            yield self._kind(fields, records.ZdrHeader, given={"step": step})
        if len(fields := tables[records.Velocity]):
            nyquist = self._per_ray["nyquist_velocity"][rays.rows_owning(fields)]
            yield self._doppler(fields, nyquist=nyquist)
        if len(fields := tables[records.Width]):
            yield self._doppler(fields)
        if len(fields := tables[records.Correlation]):
            yield from self._correlations(fields)

    def _doppler(self, fields: Table, **given: Any) -> _Kind:
        kind = self._kind(fields, records.DopplerHeader, given=given)
        # A header that ends before this word reads as zero.
        prt = self._header_column(fields, records.DopplerHeader, "prt")
        kind.prt = np.where(prt > 0, prt / 1e6, np.nan) if (prt > 0).any() else None
        return kind

    def _correlations(self, fields: Table) -> Iterator[_Kind]:
        word = formulas.CORRELATION_GATES_TYPES[2]
        dtypes = {words * word.itemsize: np.dtype((word, (words,))) for words in (2, 4)}
        first = self._header_column(fields, records.CorrelationHeader, "first_gate")
        stored = fields["gate_count"].astype(np.int64) - first
        sizes = fields.span("gates")[1] // np.maximum(stored, 1)
        for lag in ("R1", "R2"):
            decode = partial(_lag, second=lag == "R2")
            kind = self._kind(
                fields, records.CorrelationHeader, decode=decode, _gate_types=(dtypes, sizes)
            )
            kind.lag, kind.has_both_lags = lag, sizes == max(dtypes)
            yield kind

    def volumes(self) -> Iterator[Volume]:
        for run in self.volume_runs:
            sweeps = runs(self._stored["sweep_number"][run])
            header = self._sweep_header_of(run)
            known = (
                _headers.position_of(self._positions[header]) if header is not None else (None,) * 3
            )
            given = (self._options.latitude, self._options.longitude, self._options.altitude)
            latitude, longitude, altitude = (
                b if a is None else a for a, b in zip(given, known, strict=True)
            )
            metadata: dict[str, Any] = {
                "instrument_name": "CHILL",
                "volume_number": int(self._volume_number[run.start]),
            }
            if header is not None:
                metadata["site_name"] = _headers.text_of(self._sweep_headers["site_name"][header])
            general = Settings(metadata)
            zone = (
                "" if header is None else _headers.text_of(self._sweep_headers["time_zone"][header])
            )
            if self._options.utc_offset is None and zone.upper() not in _UTC_ZONES:
                metadata[LOCAL_TIME_ZONE] = zone or "unknown"
            doubt_placeholders(general, "time", int(np.isnat(self._state.time[run]).sum()))
            yield Volume(
                latitude=latitude,
                longitude=longitude,
                altitude=altitude,
                sweeps=[
                    self._sweep(slice(run.start + s.start, run.start + s.stop)) for s in sweeps
                ],
                metadata=metadata,
                _settings=general,
            )

    def _sweep_header_of(self, rays: slice) -> int | None:
        """The last CU record before the volume ends."""
        before = int(
            np.searchsorted(self._sweep_headers.start, self._state.rays.start[rays.stop - 1])
        )
        return before - 1 if before else None

    def _sweep(self, rays: slice) -> Sweep:
        state, status = self._state, int(self._stored["antenna_status"][rays.start])
        mode = SCAN_MODE_MEANS.get(self._scan_mode[rays.stop - 1])
        if status >> AntennaStatus.RHI & 1 and mode not in ("manual_rhi", "pointing", "idle"):
            mode = "rhi"
        elif mode is None and status >> AntennaStatus.MANUAL & 1:
            mode = "manual_ppi"
        mode = mode or ("sector" if status >> AntennaStatus.SECTOR & 1 else "azimuth_surveillance")
        axis = "azimuth" if mode.endswith("rhi") else "elevation"
        programmed = self._stored[f"programmed_{axis}"][rays]
        programmed = programmed[~np.isnan(programmed)].astype(np.int64)
        to_degrees = getattr(formulas, f"housekeeping_programmed_{axis}")
        # A programmed angle belongs to its own sweep, so it alone does not carry over.
        held = (
            to_degrees(programmed[0])
            if len(programmed)
            else circular_median(getattr(state, axis)[rays])
        )
        per_ray = {name: values[rays] for name, values in self._per_ray.items()}
        fields, prts = self._fields(rays)
        settings = Settings({"sweep_number": int(self._stored["sweep_number"][rays.start]) - 1})
        settings.values |= {key: own for key, own in per_ray.items() if not np.isnan(own).all()}
        if prts:
            usual = settings.values.get("prt")
            settings.share_out(fields, {name: {"prt": prts.get(name, usual)} for name in fields})
        return Sweep(
            mode=mode,
            fixed_angle=float(held),
            azimuth=state.azimuth[rays],
            elevation=state.elevation[rays],
            time=state.time[rays],
            fields=within_limit(fields, f"the sweep from ray {rays.start}"),
            metadata=settings.values,
        )

    def _fields(self, rays: slice) -> tuple[Fields, dict[str, NDArray[np.float64]]]:
        """The fields, and the time between pulses of those that state their own."""
        found: list[tuple[int, Field]] = []
        prts = {}
        for kind in self._kinds:
            gates, codes, (first, step) = kind.gates.of(rays), kind.codes, kind.ranges
            for code, own in gates.split(codes):
                name = code.decode()
                if kind.lag not in (None, name):
                    has_second = kind.lag == "R2" and kind.has_both_lags[own.rows].all()
                    if not has_second or b"R2" in codes[gates.rows]:
                        continue
                    name = "R2"
                row = kind.quantity or _QUANTITIES.get(name, UNKNOWN)
                field = own.field(
                    name, first_range=first, gate_length=step, quantity=row.odim, units=row.units
                )
                found.append((int(kind.start[own.rows[0]]), field))
                if kind.prt is not None and not np.isnan(kind.prt[own.rows]).all():
                    prt = prts[field.name] = self._per_ray["prt"][rays].copy()
                    prt[own.rays] = _first_known(kind.prt[own.rows], prt[own.rays])
        found.sort(key=lambda pair: pair[0])
        return Fields({field.name: field for _, field in found}), prts


def _first_known(*choices: Any) -> NDArray[np.float64]:
    """For each ray, the first of the choices that is neither None nor NaN."""
    result = choices[-1]
    for choice in reversed(choices[:-1]):
        if choice is not None:
            result = np.where(np.isnan(choice), result, choice)
    return np.asarray(result, np.float64)


def _lag(words: NDArray[Any], second: bool) -> NDArray[np.complex64]:
    """A gate of four words holds both lags."""
    pair = words[..., -2:] if second else words[..., :2]
    return np.ascontiguousarray(formulas.correlation_gates(pair)).view(np.complex64)[..., 0]


def _power_decoder(calibration: ArrayLike | None) -> tuple[Callable[..., Any] | None, Quantity]:
    if calibration is None:
        return None, _COUNTS
    table = np.array(calibration, np.float32)
    if table.shape != (256,):
        expected = "a calibration of 256 powers in dBm, one for each count"
        raise RadarCodecError(expected=expected, found=f"the shape {table.shape}")
    return partial(np.take, table), QUANTITIES["POWER"]
