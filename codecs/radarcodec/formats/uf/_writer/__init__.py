"""A Volume as Universal Format, one record to a ray where it fits."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert import ranges
from radarcodec._convert.binary_targets import fitted, position, report_merged_reasons
from radarcodec._convert.draft import Draft, Scan, numbers
from radarcodec._convert.quantising import quantise
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.formats.uf._headers import sexagesimal
from radarcodec.formats.uf._program_habits import DEPTH_PER_SECOND, OUR_NAME
from radarcodec.formats.uf._volume import (
    BANDWIDTH,
    NO_TIME,
    UTC_ZONES,
    ppi_mode,
)
from radarcodec.formats.uf._writer.fields import (
    LIMITS,
    MISSING,
    MOST,
    Column,
    arranged,
    record_groups,
)
from radarcodec.formats.uf._writer.other_readers import report_misreadings
from radarcodec_generated.uf import formulas, records
from radarcodec_generated.uf.enums import (
    POLARIZATION_MEANS,
    SWEEP_MODE_MEANS,
    Polarization,
    SweepMode,
)

MODES = {mode: code for code, mode in SWEEP_MODE_MEANS.items()} | {
    "azimuth_surveillance": SweepMode.PPI,
    "sector": SweepMode.PPI,
}
_SOME_LOCAL_TIME = "LT"


def encode(draft: Draft) -> records.FortranTape:
    ranges.keep_even(draft)
    sweeps = arranged(draft)
    tape = records.FortranTape()
    today = datetime.now(UTC)
    site: dict[str, Any] = {
        "radar_name": fitted(draft, "instrument_name", 8),
        "site_name": fitted(draft, "site_name", 8),
        "volume_number": int(np.nan_to_num(draft.number("volume_number", draft.scans), nan=1))
        % (MOST + 1),
        "written_by": OUR_NAME,
        "written_year": _stored_year(today.year),
        "written_month": today.month,
        "written_day": today.day,
    }
    ray_number = 0
    for number, (scan, own) in enumerate(zip(draft.scans, sweeps, strict=True), 1):
        polarization, groups = _polarization(scan, draft), record_groups(own)
        columns = [list(field_records(scan, column, polarization, draft)) for column in own]
        for ray, header in enumerate(_headers(scan, draft)):
            ray_number += 1
            for place, group in enumerate(groups, 1):
                mandatory = records.MandatoryHeader(
                    record_number=len(tape.blocks) % MOST + 1,
                    ray_number=(ray_number - 1) % MOST + 1,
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
    report_misreadings(draft, sweeps)
    return tape


def _words(
    key: str, values: NDArray[np.float64], step: float, draft: Draft, absent: int = MISSING
) -> list[int]:
    """Metadata in whole steps."""
    words = np.rint(values / step)
    if (np.abs(words) > MOST).any():
        draft.report.note("dropped", key, "UF's 16 bits cannot hold it")
    found: list[int] = np.where(np.abs(words) <= MOST, words, absent).astype(int).tolist()
    return found


def _setting(
    key: str, values: NDArray[np.float64], step: float, draft: Draft, absent: int = 0
) -> list[int]:
    """As `_words`, for values in the key's own unit, whose rounding is reported."""
    words = np.rint(values / step)
    draft.report_rounding(key, values, np.where(np.abs(words) <= MOST, words * step, np.nan))
    return _words(key, values, step, draft, absent)


def _rounded(key: str, values: Any, step: float, unit: str, draft: Draft) -> list[int]:
    """As `_words`, for what places the gates."""
    shift = float(np.nan_to_num(np.abs(np.rint(values / step) * step - values)).max())
    if shift > step / 200:
        draft.report.worst("rounded", key, f"it moves by up to {{}} {unit}", shift)
    return _words(key, values, step, draft)


def _headers(scan: Scan, draft: Draft) -> Iterator[dict[str, Any]]:
    step = formulas.mandatory_header_azimuth(1)
    mode = MODES.get(scan.mode, SweepMode.RHI if scan.is_rhi else SweepMode.MANUAL)
    if (read_as := SWEEP_MODE_MEANS.get(mode) or ppi_mode(scan.azimuth % 360)) != scan.mode:
        draft.report.note("changed", scan.path, f"its mode, {scan.mode}, becomes {read_as}")
    latitude, longitude, altitude = position(draft, scan)
    zone = _zone(scan, draft)
    has_rate = draft.value("scan_rate", scan) is not None
    rate = "scan_rate" if has_rate else "target_scan_rate"
    columns = {
        "azimuth": _rounded("azimuth", scan.azimuth % 360, step, "degrees", draft),
        "elevation": _rounded("elevation", _within_a_turn(scan.elevation), step, "degrees", draft),
        "fixed_angle": _rounded(
            "fixed_angle",
            _within_a_turn(np.full(scan.count, scan.fixed_angle)),
            step,
            "degrees",
            draft,
        ),
        "altitude": _rounded("altitude", altitude, 1, "m", draft),
        "sweep_rate": _setting(rate, draft.per_ray(rate, scan), step, draft, MISSING),
        **_sexagesimal("latitude", latitude),
        **_sexagesimal("longitude", longitude),
        **_clock(scan, draft),
    }
    for row in zip(*columns.values(), strict=True):
        yield dict(zip(columns, row, strict=True), sweep_mode=mode, time_zone=zone)


def _within_a_turn(angles: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.where((angles < -180) | (angles > 360), turn(angles), angles)


def _zone(scan: Scan, draft: Draft) -> str:
    stated = str(draft.value(LOCAL_TIME_ZONE, scan) or "UT")
    if stated.upper() in (*UTC_ZONES, "UTC", "GMT"):
        return "UT"
    zone = stated[:2]
    if stated == "unknown" or not zone.isascii() or zone.upper().strip() in UTC_ZONES:
        zone = _SOME_LOCAL_TIME
    if zone != stated:
        draft.report.note("renamed", LOCAL_TIME_ZONE, f"{stated} becomes {zone}")
    return zone


def _sexagesimal(name: str, angles: NDArray[np.float64]) -> dict[str, list[int]]:
    parts = sexagesimal(name, angles).items()
    return {part: np.nan_to_num(words, nan=MISSING).astype(int).tolist() for part, words in parts}


def _clock(scan: Scan, draft: Draft) -> dict[str, list[int]]:
    names = ("year", "month", "day", "hour", "minute", "second")
    span, time = draft.span([scan]), scan.time
    if span is None:
        draft.report.missing("time_coverage_start")
        time = np.full(scan.count, NO_TIME)
    elif np.isnat(time).any():
        start = "volume's" if np.isnat(time).all() else "sweep's"
        draft.report.note("estimated", scan.path, f"rays that have no time get the {start} start")
        time = np.where(np.isnat(time), span[0], time)
    whole = (time + np.timedelta64(500_000, "us")).astype("M8[s]")
    shift = float(np.abs(whole - time).max() / np.timedelta64(1, "s"))
    draft.report.worst("rounded", "time", "it moves by up to {} s", shift)
    found = {name: [getattr(moment, name) for moment in whole.tolist()] for name in names}
    found["year"] = [_stored_year(year) for year in found["year"]]
    return found


def _stored_year(year: int) -> int:
    """Readers disagree on the century of two digits, except in the years since 2000."""
    return year % 100 if 2000 <= year < 2070 else year


def field_records(
    scan: Scan, column: Column, polarization: int, draft: Draft
) -> Iterator[records.Field]:
    def words(key: str, step: float) -> list[int]:
        return _setting(key, draft.per_ray(key, scan, column.gates), step, draft)

    first, scale = column.first, column.grid.scale
    kilometres = np.where(np.abs(first) > MOST, first // formulas.field_body_start_range(1), 0)
    is_stored = draft.value("radar_receiver_bandwidth", scan) is None
    columns = {
        "start_range": kilometres.astype(int).tolist(),
        "centre_offset": (first - formulas.field_body_start_range(kilometres)).astype(int).tolist(),
        "gate_spacing": column.step.astype(int).tolist(),
        "sample_depth": words("pulse_width", 1 / DEPTH_PER_SECOND),
        "beam_width_h": words("radar_beam_width_h", formulas.field_body_beam_width_h(1)),
        "beam_width_v": words("radar_beam_width_v", formulas.field_body_beam_width_v(1)),
        "bandwidth": words(BANDWIDTH, 1) if is_stored else words("radar_receiver_bandwidth", 1e6),
        "wavelength": _wavelengths(scan, draft),
        "sample_count": words("n_samples", 1),
        "prt": words("prt", 1e-6),
    }
    _report_second_prf(scan, column, draft)
    speeds = words("nyquist_velocity", 1 / scale) if column.has_nyquist else []
    gates = column.gates
    lacks_place = gates and gates.identity.row.kind == "velocity" and not column.has_nyquist
    if gates and lacks_place and (draft.per_ray("nyquist_velocity", scan, gates) > 0).any():
        draft.report.lost_metadata(f"{gates.name}_nyquist_velocity")
    rows = _gates(scan, column, draft)
    for ray, row in enumerate(zip(*columns.values(), strict=True)):
        body = records.FieldBody(
            scale=scale,
            gates=rows[ray],
            polarization=polarization,
            specific=_specific(column.code, speeds[ray] if speeds else None),
            **dict(zip(columns, row, strict=True)),
        )
        yield records.Field(name=column.code, body=body)


def _gates(scan: Scan, column: Column, draft: Draft) -> NDArray[np.int16]:
    rows = np.full((scan.count, column.width), MISSING, formulas.FIELD_BODY_GATES_TYPES[2])
    if (gates := column.gates) is not None:
        report_merged_reasons(gates, (), "missing", draft.report)
        codes = quantise(gates, column.grid, LIMITS, {}, MISSING, draft.report)
        rows[:, : codes.shape[1]] = codes
    return rows


def _wavelengths(scan: Scan, draft: Draft) -> list[int]:
    frequency, step = draft.per_ray("frequency", scan), formulas.field_body_wavelength(1)
    with np.errstate(divide="ignore"):
        words = _words("frequency", 100 * SPEED_OF_LIGHT / frequency, step, draft, 0)
    stored = np.array([100 * SPEED_OF_LIGHT / (word * step) if word else np.nan for word in words])
    draft.report_rounding("frequency", frequency, stored)
    return words


def _report_second_prf(scan: Scan, column: Column, draft: Draft) -> None:
    ratio = numbers("prt_ratio", draft.value("prt_ratio", scan, column.gates))
    modes = np.ravel(draft.value("prt_mode", scan, column.gates)).tolist()
    if (np.abs(ratio - 1) > 1e-6).any() or {"dual", "staggered"} & set(modes):
        message = "UF has one PRT for a field, so the second PRF and prt_mode are left out"
        draft.report.note("dropped", "prt_ratio", message)


def _polarization(scan: Scan, draft: Draft) -> int:
    """Py-ART fails on the missing value, so the format's default stands in for it."""
    mode = draft.text("polarization_mode", [scan])
    if not mode:
        draft.report.missing("polarization_mode")
    elif mode not in POLARIZATION_MEANS.values():
        draft.report.note("changed", "polarization_mode", f"{mode} becomes horizontal")
    known = {name: code for code, name in POLARIZATION_MEANS.items()}
    return known.get(mode, Polarization.HORIZONTAL)


def _specific(code: str, nyquist: int | None) -> Any:
    if nyquist is not None:
        return records.VelocityWords(nyquist=nyquist, flag="")
    return records.PowerWords() if code == "DM" else records.OtherWords()
