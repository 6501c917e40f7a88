"""A CHILL tape as Volumes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec._volume.angles import circular_median
from radarcodec._volume.settings import SPEED_OF_LIGHT, Settings
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.formats._binary.gate_field import GateField, GateRows, within_limit
from radarcodec.formats._binary.rays import check_option, field_rows, runs
from radarcodec.formats.chill._housekeeping import Housekeeping, carried
from radarcodec.formats.uf import _headers
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN, Quantity, by_name
from radarcodec_generated.chill import formulas, records
from radarcodec_generated.chill.enums import AntennaStatus, ScanMode
from radarcodec_generated.quantities import QUANTITIES

_MODES: dict[float, str] = {
    ScanMode.RHI: "rhi",
    ScanMode.MANUAL: "pointing",
    ScanMode.PPI_MANUAL: "manual_ppi",
    ScanMode.RHI_MANUAL: "manual_rhi",
    ScanMode.IDLE: "idle",
    ScanMode.SEEK: "idle",
    ScanMode.HOLD: "pointing",
    ScanMode.RHI_HOLD: "pointing",
}
_QUANTITIES = by_name(QUANTITIES, "chill")
_COUNTS = Quantity(None, "count", "received power, uncalibrated", {})
_REQUIRED = {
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
    ray: Positions
    gates: GateRows
    ranges: tuple[Any, Any]
    quantity: Quantity | None = None
    prt: NDArray[np.float64] | None = None
    """Of each field, if any states its own."""


class Tape:
    def __init__(self, parsed: Parsed[Any], options: Options) -> None:
        self._parsed, self._options = parsed, options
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
        self._sweep_headers = parsed.table(records.MandatoryHeader)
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
        before = np.searchsorted(
            self._parsed.table(records.FieldBody).start, self._state.rays.start
        )
        return np.append(np.nan, carried(values))[before]

    def _nyquist(self) -> NDArray[np.float64]:
        table = self._parsed.table
        speeds = formulas.housekeeping_nyquist_velocity(self._state.setting("nyquist_velocity"))
        other = _headers.nyquist_speeds(table(records.FieldBody), table(records.VelocityWords))
        return _first_known(self._options.nyquist_velocity, speeds, self._from_sweep_headers(other))

    def _gate_ranges(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """For each ray, the centre of gate 0 and the gate length."""
        state, options = self._state, self._options
        headers = self._parsed.table(records.PowerHeader)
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
        first, spacing = _headers.gate_ranges(self._parsed.table(records.FieldBody))
        first, spacing = (np.where(spacing > 0, value, np.nan) for value in (first, spacing))
        step = _first_known(step, self._from_sweep_headers(spacing))
        return _first_known(-transmit_gate * step, self._from_sweep_headers(first)), step

    def _header_column(self, fields: Table, header: type[Record], name: str) -> NDArray[Any]:
        """Record classes share header classes, so each field picks out its own."""
        headers = self._parsed.table(header)
        return headers[name][np.searchsorted(headers["^"], fields.start)]

    def _kind(
        self,
        record: type[Record],
        header: type[Record] | None,
        dtypes: dict[int, np.dtype[Any]],
        decode: Callable[..., Any],
    ) -> _Kind:
        fields = self._parsed.table(record)
        offset, size, item_size = fields.span("gates")
        ray = self._state.rays.rows_owning(fields)
        gates = GateRows(
            data=self._parsed.reading.data,
            offset=offset,
            size=size,
            item_size=item_size,
            dtypes=dtypes,
            decode=decode,
            first_gate=self._header_column(fields, header, "first_gate") if header else None,
            required=_REQUIRED,
        )
        return _Kind(
            fields.start, fields["code"], ray, gates, (self._ranges[0][ray], self._ranges[1][ray])
        )

    def _field_kinds(self) -> Iterator[_Kind]:
        power, quantity = _power_decoder(self._options.calibration)
        for record, header in ((records.Power1986, None), (records.Power, records.PowerHeader)):
            kind = self._kind(record, header, formulas.POWER_GATES_TYPES, power)
            kind.gates.is_linear = self._options.calibration is None
            yield replace(kind, quantity=quantity)
        kind = self._kind(
            records.Zdr, records.ZdrHeader, formulas.ZDR_GATES_TYPES, formulas.zdr_gates_in_place
        )
        scale = self._header_column(self._parsed.table(records.Zdr), records.ZdrHeader, "scale")
        scale = np.where(self._state.is_1992[kind.ray] & (scale > 0), scale, formulas.ZDR_SCALE)
        kind.gates.parameters = {"step": self._options.zdr_step or _ZDR_SPAN / scale}
        yield kind
        doppler = records.DopplerHeader
        kind = self._kind(
            records.Velocity,
            doppler,
            formulas.VELOCITY_GATES_TYPES,
            formulas.velocity_gates_in_place,
        )
        kind.gates.parameters = {"nyquist": self._per_ray["nyquist_velocity"][kind.ray]}
        yield self._with_prt(kind, records.Velocity)
        kind = self._kind(
            records.Width, doppler, formulas.WIDTH_GATES_TYPES, formulas.width_gates_in_place
        )
        yield self._with_prt(kind, records.Width)
        yield self._correlations()

    def _with_prt(self, kind: _Kind, record: type[Record]) -> _Kind:
        headers = self._parsed.table(records.DopplerHeader)
        stated = np.where(headers.has("prt") & (headers["prt"] > 0), headers["prt"] / 1e6, np.nan)
        own = stated[np.searchsorted(headers["^"], self._parsed.table(record).start)]
        return kind if np.isnan(own).all() else replace(kind, prt=own)

    def _correlations(self) -> _Kind:
        word = formulas.CORRELATION_GATES_TYPES[2]
        dtypes = {words * word.itemsize: np.dtype((word, (words,))) for words in (2, 4)}
        kind = self._kind(records.Correlation, records.CorrelationHeader, dtypes, _lag)
        fields = self._parsed.table(records.Correlation)
        first = self._header_column(fields, records.CorrelationHeader, "first_gate")
        stored = fields["gate_count"].astype(np.int64) - first
        kind.gates.item_size = kind.gates.size // np.maximum(stored, 1)
        kind.gates.is_linear = False
        return kind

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
            if count := np.count_nonzero(np.isnat(self._state.time[run])):
                general.doubt("unknown", "time", f"{count} rays have a placeholder for their time")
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
        mode = _MODES.get(self._scan_mode[rays.stop - 1])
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
        found: list[tuple[int, GateField]] = []
        prts = {}
        for kind in self._kinds:
            first, last = np.searchsorted(kind.ray, [rays.start, rays.stop])
            place = kind.ray[first:last] - rays.start
            for own, suffix in field_rows(kind.codes[first:last], place):
                rows = np.arange(first, last)[own]
                code = kind.codes[rows[0]].decode()
                if kind.prt is not None and not np.isnan(kind.prt[rows]).all():
                    prt = prts[code + suffix] = self._per_ray["prt"][rays].copy()
                    prt[place[own]] = _first_known(kind.prt[rows], prt[place[own]])
                both_lags = (
                    code == "R1" and (kind.gates.item_size[rows] == max(kind.gates.dtypes)).all()
                )
                for name in (
                    ("R1", "R2") if both_lags and b"R2" not in kind.codes[first:last] else (code,)
                ):
                    gates = (
                        replace(kind.gates, decode=partial(_lag, second=True))
                        if name == "R2"
                        else kind.gates
                    )
                    quantity = kind.quantity or _QUANTITIES.get(name, UNKNOWN)
                    field = GateField(
                        name + suffix,
                        quantity,
                        gates,
                        rows,
                        place[own],
                        rays.stop - rays.start,
                        kind.ranges,
                    )
                    found.append((int(kind.start[rows[0]]), field))
        found.sort(key=lambda pair: pair[0])
        return Fields({field.name: field for _, field in found}), prts


def _first_known(*choices: Any) -> NDArray[np.float64]:
    """For each ray, the first of the choices that is neither None nor NaN."""
    result = choices[-1]
    for choice in reversed(choices[:-1]):
        if choice is not None:
            result = np.where(np.isnan(choice), result, choice)
    return np.asarray(result, np.float64)


def _lag(words: NDArray[Any], second: bool = False) -> NDArray[np.complex64]:
    """A gate of four words holds both lags."""
    pair = words[..., -2:] if second else words[..., :2]
    return np.ascontiguousarray(formulas.correlation_gates(pair)).view(np.complex64)[..., 0]


def _power_decoder(calibration: ArrayLike | None) -> tuple[Callable[..., Any], Quantity]:
    if calibration is None:
        return np.asarray, _COUNTS
    table = np.asarray(calibration, np.float32)
    if table.shape != (256,):
        expected = "a calibration of 256 powers in dBm, one for each count"
        raise RadarCodecError(expected=expected, found=f"the shape {table.shape}")
    return partial(_calibrated, table), QUANTITIES["POWER"]


def _calibrated(table: NDArray[np.float32], counts: NDArray[np.float32]) -> NDArray[np.float32]:
    return table[counts.astype(np.intp)]
