"""A Volume as WSR-98D base data."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.binary_targets import fitted, positive, report_merged_reasons
from radarcodec._convert.draft import Draft, Scan
from radarcodec._convert.gates import Gates, slots_for
from radarcodec._convert.quantising import Limits, grid_for, quantise
from radarcodec._convert.report import Report
from radarcodec._volume.settings import POSITION
from radarcodec.formats.wsr98d import _volume
from radarcodec.formats.wsr98d._volume import CLOCK_SLACK, DOPPLER, MOMENTS, NATIVE, SPECIAL
from radarcodec.formats.wsr98d._writer.prfs import set_pulses
from radarcodec_generated.quantities import CORRECTED_NAMES
from radarcodec_generated.wsr98d import formulas, records
from radarcodec_generated.wsr98d.enums import POLARIZATION_MEANS, MomentType, RadialState, ScanType

_LIMITS = Limits(lowest=max(SPECIAL.values()) + 1, highest=65535, scale=32768, zero=32768)
_UNSET = formulas.UNSET
_CENTIMETRES = 32768
SCAN_TYPES = {
    "azimuth_surveillance": (ScanType.SINGLE_PPI, ScanType.PPI_VOLUME),
    "vertical_pointing": (ScanType.SINGLE_PPI, ScanType.PPI_VOLUME),
    "sector": (ScanType.SINGLE_SECTOR, ScanType.SECTOR_VOLUME),
    "rhi": (ScanType.SINGLE_RHI, ScanType.RHI_VOLUME),
}


def encode(draft: Draft) -> records.BaseData:
    types = split_into_cuts(draft)
    root = records.BaseData(site=_site(draft), task=_task(draft))
    add_cuts(root, draft, types)
    root.radials[0].state = RadialState.VOLUME_START
    root.radials[-1].state = RadialState.VOLUME_END
    return root


def split_into_cuts(draft: Draft) -> dict[str, int]:
    """Afterwards each scan of the draft fits a cut. It gives the moment type of each field."""
    report, types = draft.report, moment_types(draft)
    ranges.keep_fields(draft, lambda gates: gates if gates.name in types else None)
    ranges.keep_even(draft)
    draft.scans = [part for scan in draft.scans for part in _cuts(scan, types, report)]
    ranges.keep_fields(draft, lambda gates: _from_the_antenna(gates, report))
    return types


def add_cuts(root: records.BaseData, draft: Draft, types: dict[str, int]) -> None:
    report = draft.report
    for scan in draft.scans:
        read_as = _volume.mode_of(root.task.scan_type, scan.azimuth, scan.elevation)
        if read_as != scan.mode:
            report.note("changed", scan.path, f"its mode, {scan.mode}, becomes {read_as}")
        root.cuts.append(_cut(scan, types, draft, read_as.endswith("rhi")))
        _add_radials(root, scan, types, draft)


def moment_types(draft: Draft, taken: Collection[int] = ()) -> dict[str, int]:
    """Each field's moment type: the one that its key names, or a free one that means the same."""
    by_key = {name: kind for kind, (name, _) in MOMENTS.items()}
    fields, parts = draft.by_claim(), draft.by_name()
    types: dict[str, int] = {}
    slots = {
        name: [MomentType[slot.upper()] for slot in slots_for(gates, "wsr98d")]
        for name, gates in fields
    }
    for name, gates in fields:
        number, kind = name.removeprefix("MOMENT_"), by_key.get(name)
        is_empty = not any(part.valid.size for part in parts[name])
        has_rival = any(kind in own for other, own in slots.items() if other != name)
        if kind is not None and kind not in taken and MOMENTS[kind][1].odim == gates.quantity:
            if not (is_empty and has_rival and name not in CORRECTED_NAMES):
                types[name] = kind
        elif number != name and number.isdecimal() and int(number) not in MOMENTS:
            types[name] = int(number)
    for name, _ in fields:
        if name in types:
            continue
        kind = next((kind for kind in slots[name] if kind not in {*types.values(), *taken}), None)
        if kind is None:
            draft.report.note("dropped", name, "WSR-98D has no free moment type for it")
        else:
            types[name] = kind
            if MOMENTS[kind][0] != name:
                draft.report.note("renamed", name, f"it becomes {MOMENTS[kind][0]}")
    return types


def geometry(gates: Gates) -> tuple[int, int, float]:
    """The start range, the gate length as stored, and that length in metres."""
    first, step = map(float, ranges.spacing(gates.range))
    stored = max(round(step), 1)
    if abs(stored - step) >= 0.005 and 0 < round(step * 100) < _CENTIMETRES:
        stored = _CENTIMETRES + round(step * 100)
    length = float(formulas.cut_log_resolution(stored))
    return round(first - length / 2), stored, length


def _cuts(scan: Scan, types: dict[str, int], report: Report) -> Iterable[Scan]:
    """A cut has one start range, one gate length for Doppler moments, and one for the rest."""
    if all(gates.range.ndim == 1 for gates in scan.fields):
        kinds = {(types[gates.name] in DOPPLER, *geometry(gates)) for gates in scan.fields}
        starts, families = {kind[1] for kind in kinds}, {kind[0] for kind in kinds}
        # Gates behind the antenna are dropped, which would leave two lengths with two starts.
        if len(kinds) == 1 or (
            len(starts) == 1 and min(starts) >= 0 and len(families) == len(kinds)
        ):
            return [scan]
    return ranges.by_geometry(scan, report)


def _from_the_antenna(gates: Gates, report: Report) -> Gates | None:
    start, _, length = geometry(gates)
    if start >= 0:
        return gates
    behind = math.ceil(-start / length)
    message = "the first {} gates of each ray begin behind the antenna, where no cut can start"
    report.worst("dropped", "range", message, behind)
    if behind >= len(gates.range):
        return None
    return replace(
        gates, codes=np.ascontiguousarray(gates.codes[:, behind:]), range=gates.range[behind:]
    )


def _known(value: float, otherwise: float = 0) -> float:
    return value if math.isfinite(value) else otherwise


def _settings(draft: Draft, scans: list[Scan], block: Any, keys: Mapping[str, str]) -> None:
    """The header fields to which the spec gives a key in the metadata."""
    for name, key in keys.items():
        usual = getattr(block, name)
        if isinstance(usual, str):
            setattr(block, name, fitted(draft, key, 128))
        elif not key.startswith(NATIVE):
            setattr(block, name, _known(draft.number(key, scans), _UNSET))
        elif math.isfinite(value := draft.number(key, scans)):
            setattr(block, name, value if isinstance(usual, float) else round(value))
            draft.report_rounding(key, value, getattr(block, name))


def _in_steps(draft: Draft, key: str, most: float, per_unit: float) -> int:
    """A setting of the whole volume, as a whole number."""
    value = positive(draft, key, draft.scans, most)
    draft.report_rounding(key, value, round(value * per_unit) / per_unit)
    return round(value * per_unit)


def microseconds(times: Any, path: str, report: Report) -> Any:
    """A time before 1970 is read as none."""
    micro = np.asarray(times, "M8[us]").astype(np.int64)
    is_held = (micro >= 0) & (micro < 2**31 * 1_000_000)
    if (~is_held & ~np.isnat(times)).any():
        report.note("dropped", path, "WSR-98D holds times only from 1970 to 2038")
    return np.where(is_held, micro, -1_000_000)


def _site(draft: Draft) -> records.Site:
    scans = draft.scans
    latitude, longitude, altitude = (draft.number(key, scans) for key in POSITION)
    for key, value in zip(POSITION, (latitude, longitude, altitude), strict=True):
        if math.isnan(value):
            draft.report.missing(key)
    if abs(altitude - np.rint(altitude)) > 1e-3:
        draft.report.worst(
            "rounded", "altitude", "it moves by {} m", abs(altitude - round(altitude))
        )
    site = records.Site(
        code=fitted(draft, "instrument_name", 8),
        name=fitted(draft, "site_name", 32),
        latitude=_known(latitude, _UNSET),
        longitude=_known(longitude - 360 * (longitude > 180), _UNSET),
        antenna_height=round(_known(altitude, _UNSET)),
        frequency=positive(draft, "frequency", scans, 1e12) / 1e6,
        beam_width_h=positive(draft, "radar_beam_width_h", scans),
        beam_width_v=positive(draft, "radar_beam_width_v", scans),
        antenna_gain=_in_steps(draft, "radar_antenna_gain_h", 300, 100),
    )
    _settings(draft, scans, site, formulas.SITE_MEANS)
    return site


def _task(draft: Draft) -> records.Task:
    scans, span = draft.scans, draft.span()
    kinds = {SCAN_TYPES.get(scan.mode, (ScanType.MANUAL,) * 2) for scan in scans}
    start = draft.metadata.get("time_coverage_start", span and span[0])
    if start is None:
        draft.report.missing("time_coverage_start")
    elif span and start - span[0] > CLOCK_SLACK:
        # ODIM's nominal time may be that of the volume's end.
        draft.report.note(
            "changed", "time_coverage_start", "the first ray is earlier, and its time is taken"
        )
        start = span[0]
    micro = 0 if start is None else int(microseconds(start, "time_coverage_start", draft.report))
    task = records.Task(
        name=fitted(draft, "scan_name", 32),
        scan_type=kinds.pop()[len(scans) > 1] if len(kinds) == 1 else ScanType.MANUAL,
        pulse_width=_in_steps(draft, "pulse_width", 1, 1e9),
        start_time=max(micro, 0) // 1_000_000,
    )
    polarizations = {name: code for code, name in POLARIZATION_MEANS.items()}
    if (mode := draft.text("polarization_mode", scans)) in polarizations:
        task.polarization = polarizations[mode]
    else:
        draft.report.missing("polarization_mode", f"one of {', '.join(polarizations)}")
    _settings(draft, scans, task, formulas.TASK_MEANS)
    return task


def _cut(scan: Scan, types: dict[str, int], draft: Draft, is_rhi: bool) -> records.Cut:
    rates = (draft.number(key, [scan]) for key in ("target_scan_rate", "scan_rate"))
    lengths = {}
    for gates in scan.fields:
        start, lengths[types[gates.name] in DOPPLER], length = geometry(gates)
        ranges.report_shift(gates, start + length / 2, length, draft.report)
    angle = scan.fixed_angle % 360 if is_rhi else signed(np.array(scan.fixed_angle)).item()
    angle = _known(angle, _UNSET) if is_rhi == scan.is_rhi else _UNSET
    cut = records.Cut(
        azimuth=angle if is_rhi else _UNSET,
        elevation=_UNSET if is_rhi else angle,
        angular_resolution=positive(draft, "ray_angle_res", [scan], 1e6),
        scan_speed=next(filter(None, map(_known, rates)), 0),
        log_resolution=lengths.get(False) or lengths[True],
        doppler_resolution=lengths.get(True) or lengths[False],
        start_range=start,
        moments_mask=mask(types[gates.name] for gates in scan.fields),
    )
    _settings(draft, [scan], cut, formulas.CUT_MEANS)
    settled = set_pulses(cut, scan, types, draft)
    for name in _volume.CUT_MODES:
        if draft.value(NATIVE + name, scan) is None and name not in settled:
            draft.report.missing(NATIVE + name)
    return cut


def mask(kinds: Iterable[int]) -> int:
    return sum(1 << kind for kind in kinds if 0 <= kind < 64)


def signed(angles: Any) -> Any:
    return np.where(angles > 270, angles - 360, angles)


def moments(scan: Scan, types: dict[str, int], report: Report) -> Iterator[dict[str, Any]]:
    for gates in scan.fields:
        report_merged_reasons(gates, SPECIAL, "unknown", report)
        grid = grid_for([gates], _LIMITS)
        codes = quantise(gates, grid, _LIMITS, SPECIAL, SPECIAL["unknown"], report)
        size = 1 if codes.max() < 256 and gates.codes.dtype != np.uint16 else 2
        yield {
            "data_type": types[gates.name],
            "scale": grid.scale,
            "offset": grid.zero,
            "bin_length": size,
            "gates": codes.astype(formulas.MOMENT_GATES_TYPES[size]),
        }


def _add_radials(root: records.BaseData, scan: Scan, types: dict[str, int], draft: Draft) -> None:
    heads = list(moments(scan, types, draft.report))
    wide = (moment["data_type"] for moment in heads if moment["bin_length"] == 2)
    root.cuts[-1].moments_size_mask = mask(wide)
    micro = microseconds(scan.time, scan.path, draft.report)
    columns = zip(
        np.nan_to_num(scan.azimuth % 360, nan=_UNSET).tolist(),
        np.nan_to_num(signed(scan.elevation), nan=_UNSET).tolist(),
        micro.tolist(),
        np.nan_to_num(draft.per_ray(f"{NATIVE}spot_blank", scan)).astype(int).tolist(),
        strict=True,
    )
    states = {scan.count - 1: RadialState.CUT_END, 0: RadialState.CUT_START}
    for ray, (azimuth, elevation, time, blanked) in enumerate(columns):
        root.radials.append(
            records.Radial(
                state=states.get(ray, RadialState.INTERMEDIATE),
                spot_blank=blanked,
                sequence_number=len(root.radials) % 65536 + 1,
                radial_number=ray + 1,
                cut_number=len(root.cuts),
                azimuth=azimuth,
                elevation=elevation,
                seconds=time // 1_000_000,
                microseconds=time % 1_000_000,
                moments=[records.Moment(**(own | {"gates": own["gates"][ray]})) for own in heads],
            )
        )
