"""A Volume as Universal Format, one record to a ray where it fits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from string import ascii_uppercase, digits
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._writing import ranges
from radarcodec._writing.gates import MISSING, Gates
from radarcodec._writing.quantising import Grid, Limits, grid_for, quantise
from radarcodec._writing.records import finish, fitted, position, report_merged_reasons
from radarcodec._writing.scans import Draft, Scan
from radarcodec.formats._rays import SPEED_OF_LIGHT
from radarcodec.formats.uf._volume import MODES, POLARIZATIONS, ppi_mode
from radarcodec.runtime.quantities import UNKNOWN, by_name
from radarcodec_generated.quantities import QUANTITIES
from radarcodec_generated.uf import formulas, records
from radarcodec_generated.uf.enums import Polarization, SweepMode
from radarcodec_generated.uf.layout import CODEC

_MISSING = records.MandatoryHeader().missing_value
_MOST = 32767
_LIMITS = Limits(lowest=_MISSING + 1, highest=_MOST, scale=_MOST, zero=0)
_BY_CODE = by_name(QUANTITIES, "uf")
_MODES = {mode: code for code, mode in MODES.items()} | {
    "azimuth_surveillance": SweepMode.PPI,
    "sector": SweepMode.PPI,
}
# Other readers take a record's length as signed. These leave room for the headers.
_RECORD_WORDS, _HEADER_WORDS = 32_000, 32


def encode(draft: Draft) -> bytes:
    ranges.keep_even(draft)
    names, grids = _codes(draft), _grids(draft)
    tape = records.FortranTape()
    site: dict[str, Any] = {
        "radar_name": fitted(draft, "instrument_name", 8),
        "site_name": fitted(draft, "site_name", 8),
        "volume_number": int(np.nan_to_num(draft.number("volume_number", draft.scans), nan=1))
        % (_MOST + 1),
        "written_by": "RADARCOD",
    }
    ray_number = 0
    for number, scan in enumerate(draft.scans, 1):
        columns = [list(_fields(scan, g, names[g.name], grids[id(g)], draft)) for g in scan.fields]
        groups = _record_groups(scan)
        for ray, header in enumerate(_headers(scan, draft)):
            ray_number += 1
            for place, group in enumerate(groups, 1):
                mandatory = records.MandatoryHeader(
                    record_number=len(tape.blocks) % _MOST + 1,
                    ray_number=(ray_number - 1) % _MOST + 1,
                    record_in_ray=place,
                    sweep_number=number,
                    **site,
                    **header,
                )
                record = records.UfRecord(
                    mandatory=mandatory,
                    fields_in_ray=len(columns),
                    records_in_ray=len(groups),
                    fields=[columns[index][ray] for index in group],
                )
                tape.blocks.append(records.FortranBlock(records=[record]))
    return finish(draft, CODEC, tape)


def _codes(draft: Draft) -> dict[str, str]:
    """Two characters for each field: its own key, those of its quantity, or any that are free."""
    fields = {gates.name: gates for gates in draft.all_fields()}
    codes = {
        name: name
        for name, gates in fields.items()
        if len(name) == 2
        and name.isascii()
        and name.isalnum()
        and _BY_CODE.get(name, UNKNOWN).odim == gates.quantity
        and (name not in _BY_CODE or gates.quantity or gates.units == _BY_CODE[name].units)
    }
    for name, gates in sorted(fields.items(), key=lambda pair: pair[0] != pair[1].quantity):
        row = QUANTITIES.get(gates.quantity or name, UNKNOWN)
        usual = row.names.get("uf", ()) if row.odim == gates.quantity else ()
        code = codes.get(name) or next((c for c in usual if c not in codes.values()), None)
        if code is None:
            letters = [letter for letter in name.upper() if letter in ascii_uppercase] or ["X"]
            # A first V would give the field the header of a velocity.
            first = "X" if letters[0] == "V" else letters[0]
            pairs = product(first + ascii_uppercase[:21], [*letters[1:], *digits, *ascii_uppercase])
            code = next(c for c in map("".join, pairs) if c not in {*_BY_CODE, *codes.values()})
        codes[name] = code
        if code not in _BY_CODE and (gates.quantity or gates.units):
            message = f"it becomes {code}, for which UF states no quantity or units"
            draft.report.note("dropped", name, message)
        elif code != name:
            draft.report.note("renamed", name, f"it becomes {code}")
    return codes


def _grids(draft: Draft) -> dict[int, Grid]:
    """One scale for all sweeps unless that costs precision: some readers use the first ray's."""
    grids: dict[int, Grid] = {}
    for parts in draft.by_name().values():
        limits = _LIMITS
        if parts[0].quantity == "VRADH":
            # The Nyquist velocity is stored with the field's scale.
            speeds = [draft.per_ray("nyquist_velocity", scan) for scan in draft.scans]
            fastest = np.nan_to_num(np.concatenate(speeds)).max()
            limits = replace(limits, scale=max(int(_MOST / max(fastest, 1)), 1))
        shared = grid_for(parts, limits)
        own = [] if shared.is_exact else [grid_for([part], limits) for part in parts]
        is_better = own and all(grid.is_exact for grid in own)
        grids |= {id(part): own[i] if is_better else shared for i, part in enumerate(parts)}
    return grids


def _record_groups(scan: Scan) -> list[list[int]]:
    groups: list[list[int]] = []
    words = _RECORD_WORDS
    for index, gates in enumerate(scan.fields):
        size = gates.codes.shape[1] + _HEADER_WORDS
        if words + size > _RECORD_WORDS:
            groups.append([])
            words = 0
        groups[-1].append(index)
        words += size
    return groups


def _words(
    key: str, values: NDArray[np.float64], step: float, draft: Draft, absent: int = _MISSING
) -> list[int]:
    """Metadata in whole steps. Coarser steps than the source's are the format's nature."""
    words = np.rint(values / step)
    if (np.abs(words) > _MOST).any():
        draft.report.note("dropped", key, "UF's 16 bits cannot hold it")
    found: list[int] = np.where(np.abs(words) <= _MOST, words, absent).astype(int).tolist()
    return found


def _rounded(key: str, values: Any, step: float, unit: str, draft: Draft) -> list[int]:
    """As `_words`, for what places the gates, so that rounding is reported."""
    shift = float(np.nan_to_num(np.abs(np.rint(values / step) * step - values)).max())
    if shift > step / 200:
        draft.report.worst("rounded", key, f"it moves by up to {{}} {unit}", shift)
    return _words(key, values, step, draft)


def _headers(scan: Scan, draft: Draft) -> Iterator[dict[str, Any]]:
    step = formulas.mandatory_header_azimuth(1)
    mode = _MODES.get(scan.mode, SweepMode.RHI if scan.is_rhi else SweepMode.MANUAL)
    if (read_as := MODES.get(mode) or ppi_mode(scan.azimuth % 360)) != scan.mode:
        draft.report.note("dropped", scan.path, f"its mode, {scan.mode}, becomes {read_as}")
    latitude, longitude, altitude = position(draft, scan)
    has_rate = draft.value("scan_rate", scan) is not None
    rate = "scan_rate" if has_rate else "target_scan_rate"
    columns = {
        "azimuth": _rounded("azimuth", scan.azimuth % 360, step, "degrees", draft),
        "elevation": _rounded("elevation", scan.elevation, step, "degrees", draft),
        "fixed_angle": _rounded(
            "fixed_angle", np.full(scan.count, scan.fixed_angle), step, "degrees", draft
        ),
        "altitude": _rounded("altitude", altitude, 1, "m", draft),
        "sweep_rate": _words(rate, draft.per_ray(rate, scan), step, draft),
        **_sexagesimal("latitude", latitude),
        **_sexagesimal("longitude", longitude),
        **_clock(scan, draft),
    }
    for row in zip(*columns.values(), strict=True):
        yield dict(zip(columns, row, strict=True), sweep_mode=mode)


def _sexagesimal(name: str, angles: NDArray[np.float64]) -> dict[str, list[int]]:
    """Every part carries the sign."""
    per_second = round(1 / formulas.mandatory_header_latitude_seconds(1))
    minutes, seconds = np.divmod(np.rint(np.abs(angles) * 3600 * per_second), 60 * per_second)
    parts = {"degrees": minutes // 60, "minutes": minutes % 60, "seconds": seconds}
    return {
        f"{name}_{part}": np.nan_to_num(values * np.sign(angles), nan=_MISSING).astype(int).tolist()
        for part, values in parts.items()
    }


def _clock(scan: Scan, draft: Draft) -> dict[str, list[int]]:
    names = ("year", "month", "day", "hour", "minute", "second")
    span, time = draft.span(), scan.time
    if span is None:
        draft.report.missing("time_coverage_start")
        return {name: [_MISSING] * scan.count for name in names}
    if np.isnat(time).any():
        draft.report.note("estimated", scan.path, "rays that have no time get the volume's start")
        time = np.where(np.isnat(time), span[0], time)
    whole = (time + np.timedelta64(500_000, "us")).astype("M8[s]")
    shift = float(np.abs(whole - time).max() / np.timedelta64(1, "s"))
    draft.report.worst("rounded", "time", "it moves by up to {} s", shift)
    found = {name: [getattr(moment, name) for moment in whole.tolist()] for name in names}
    # Readers disagree on the century of two digits, except in the years since 2000.
    found["year"] = [year % 100 if 2000 <= year < 2070 else year for year in found["year"]]
    return found


def _fields(
    scan: Scan, gates: Gates, code: str, grid: Grid, draft: Draft
) -> Iterator[records.Field]:
    def words(key: str, step: float) -> list[int]:
        return _words(key, draft.per_ray(key, scan), step, draft, absent=0)

    report_merged_reasons(gates, (), MISSING, draft.report)
    codes = quantise(gates, grid, _LIMITS, {}, _MISSING, draft.report)
    rows = codes.astype(formulas.FIELD_BODY_GATES_TYPES[2])
    first, step = (np.broadcast_to(value, scan.count) for value in ranges.spacing(gates.range))
    first, step = np.rint(first), np.maximum(np.rint(step), 1)
    alike = slice(None) if gates.range.ndim == 2 else 0
    ranges.report_shift(gates, first[alike], step[alike], draft.report)
    kilometres = np.where(np.abs(first) > _MOST, first // formulas.field_body_start_range(1), 0)
    with np.errstate(divide="ignore"):
        wavelength = 100 * SPEED_OF_LIGHT / draft.per_ray("frequency", scan)
    columns = {
        "start_range": kilometres.astype(int).tolist(),
        "centre_offset": (first - formulas.field_body_start_range(kilometres)).astype(int).tolist(),
        "gate_spacing": step.astype(int).tolist(),
        "sample_depth": _words(
            "pulse_width", draft.per_ray("pulse_width", scan), 2 / SPEED_OF_LIGHT, draft, 0
        ),
        "beam_width_h": words("radar_beam_width_h", formulas.field_body_beam_width_h(1)),
        "beam_width_v": words("radar_beam_width_v", formulas.field_body_beam_width_v(1)),
        "bandwidth": words("radar_receiver_bandwidth", 1e6),
        "wavelength": _words("frequency", wavelength, formulas.field_body_wavelength(1), draft, 0),
        "sample_count": words("n_samples", 1),
        "prt": words("prt", 1e-6),
    }
    polarization = _polarization(scan, draft)
    is_velocity = _BY_CODE.get(code, UNKNOWN).odim == "VRADH"
    speeds = words("nyquist_velocity", 1 / grid.scale) if is_velocity else []
    for ray, row in enumerate(zip(*columns.values(), strict=True)):
        body = records.FieldBody(
            scale=grid.scale,
            gates=rows[ray],
            polarization=polarization,
            specific=_specific(code, speeds[ray] if speeds else None),
            **dict(zip(columns, row, strict=True)),
        )
        yield records.Field(name=code, body=body)


def _polarization(scan: Scan, draft: Draft) -> int:
    """Py-ART fails on the missing value, so the format's default stands in for it."""
    mode = draft.text("polarization_mode", [scan])
    if not mode:
        draft.report.missing("polarization_mode")
    elif mode not in POLARIZATIONS.values():
        draft.report.note("dropped", "polarization_mode", f"{mode} becomes horizontal")
    known = {name: code for code, name in POLARIZATIONS.items()}
    return known.get(mode, Polarization.HORIZONTAL)


def _specific(code: str, nyquist: int | None) -> Any:
    if nyquist is not None:
        return records.VelocityWords(nyquist=nyquist, flag="")
    if code in ("VL", "VS"):
        return records.VelocityWords(nyquist=0, flag="")
    return records.PowerWords() if code == "DM" else records.OtherWords()
