"""WSR-98D base data as a Volume."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field, Fields, Sweep, Volume
from radarcodec._volume.angles import circular_median
from radarcodec._volume.settings import Settings
from radarcodec._volume.times import is_far, sweep_moment, without_placeholders
from radarcodec.formats._binary.gate_field import within_limit
from radarcodec.formats._binary.gates import Gates
from radarcodec.formats._binary.rays import doubt_placeholders, groups
from radarcodec.formats._binary.tables import Table, Tables
from radarcodec.formats.wsr98d._prfs import AT_LOW_PRF, cut_pulses, low_pulses
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN, Quantity, by_name
from radarcodec_generated.quantities import CORRECTED_NAMES, QUANTITIES
from radarcodec_generated.wsr98d import formulas, records
from radarcodec_generated.wsr98d.enums import (
    POLARIZATION_MEANS,
    SCAN_TYPE_MEANS,
    MomentType,
    ZipType,
)

DOPPLER = {MomentType.V, MomentType.W, MomentType.VC, MomentType.WC}
SPECIAL = {reason: code for code, reason in formulas.MOMENT_GATES_SPECIAL.items()}
_UNSET = formulas.UNSET
_LAST_SECOND, _DAY = 1 << 32, 86_400
CLOCK_SLACK = np.timedelta64(60, "s")
"""How much earlier than the start of its task a radial may be."""
PLACEHOLDER_START = "the start of the task is a placeholder, and is read as unknown"

NATIVE = "wsr98d_"
"""Starts the key of a header field for which CfRadial has no name."""
CUT_MODES = ("process_mode", "wave_form", "dealiasing_mode")
"""Each of their codes means something, even 0, so a file cannot leave them open."""
_ADVICE = {
    "scale": "a moment's scale is 0, so its codes cannot be decoded",
    "range": "the cut's gate length is not positive, so the gates have no range",
}

AnyCut = records.Cut | records.ArrayCut


def _moment_names() -> dict[int, tuple[str, Quantity]]:
    rows = by_name(QUANTITIES, "wsr98d")
    names: dict[int, tuple[str, Quantity]] = {}
    for kind in MomentType:
        row = rows.get(kind.name.lower(), UNKNOWN)
        is_usual = row.odim is not None and row.names["wsr98d"][0] == kind.name.lower()
        is_usual = is_usual and kind.name not in CORRECTED_NAMES
        names[kind] = (str(row.odim) if is_usual else kind.name, row)
    return names


MOMENTS = _moment_names()
_AT_LOW_PRF = {MOMENTS[kind][0] for kind in AT_LOW_PRF}


def radial_table(parsed: Parsed[Any]) -> Table:
    phased = isinstance(parsed.root, records.PhasedArray)
    return Tables(parsed)[records.ArrayRadial if phased else records.Radial]


def read_volume(parsed: Parsed[Any], salvage: bool) -> Volume:
    root, radials = parsed.root, radial_table(parsed)
    cut_numbers = radials["cut_number"]
    sweep_rays = groups(cut_numbers)
    cuts = [
        _cut_of(root, int(cut_numbers[rays[0]]), int(rays[0]), len(sweep_rays), salvage)
        for rays in sweep_rays
    ]
    fields = _fields(Tables(parsed)[records.Moment], radials, sweep_rays, cuts)
    compressed = radials["zip_type"] == ZipType.LZO if "zip_type" in radials else None
    blanked = radials["spot_blank"]
    azimuth, elevation = _angles(radials["azimuth"]), _angles(radials["elevation"])
    time, start, unknown = known_times(root, radials, sweep_rays)
    general = Settings(_volume_metadata(root))
    if start is not None:
        general.values["time_coverage_start"] = f"{np.datetime_as_string(start, 's')}Z"
    elif root.task.start_time:
        general.doubt("unknown", "time_coverage_start", PLACEHOLDER_START)
    doubt_placeholders(general, "time", unknown)
    sweeps = []
    for rays, cut, own in zip(sweep_rays, cuts, fields, strict=True):
        if cut is None:
            continue
        if compressed is not None and compressed[rays].any():
            first = int(rays[compressed[rays]][0])
            own = _Compressed(first, int(radials.start[first]))
        mode = mode_of(root.task.scan_type, azimuth[rays], elevation[rays])
        held = cut.azimuth if mode.endswith("rhi") else cut.elevation
        measured = azimuth if mode.endswith("rhi") else elevation
        sweeps.append(
            Sweep(
                mode=mode,
                fixed_angle=held if _is_set(held) else circular_median(measured[rays]),
                azimuth=azimuth[rays],
                elevation=elevation[rays],
                time=time[rays],
                fields=own,
                metadata=_sweep_metadata(root, cut, int(cut_numbers[rays[0]]), own)
                | ({f"{NATIVE}spot_blank": blanked[rays]} if blanked[rays].any() else {}),
            )
        )
    site = root.site
    return Volume(
        latitude=site.latitude if _is_set(site.latitude) else None,
        longitude=site.longitude if _is_set(site.longitude) else None,
        altitude=float(site.antenna_height) if _is_set(site.antenna_height) else None,
        sweeps=sweeps,
        metadata=general.values,
        _settings=general,
    )


def _cut_of(root: Any, number: int, radial: int, sweeps: int, salvage: bool) -> AnyCut | None:
    cuts: list[AnyCut] = root.cuts
    if 1 <= number <= len(cuts):
        return cuts[number - 1]
    if len(cuts) == sweeps == 1:
        # One cut of a volume, with only its own block kept.
        return cuts[0]
    if salvage:
        return None
    raise RadarCodecError(
        "no cut block gives this radial's gate length",
        path=f"radials[{radial}].cut_number",
        expected=f"1 to {len(cuts)}",
        found=str(number),
    )


def _fields(
    moments: Table, radials: Table, sweep_rays: list[Positions], cuts: list[AnyCut | None]
) -> list[Mapping[str, Field]]:
    gates = Gates(moments, "gates", rays=radials, advice=_ADVICE)
    types, all_fields = moments["data_type"], []
    for rays, cut in zip(sweep_rays, cuts, strict=True):
        all_fields.append(fields := Fields())
        if cut is None:
            continue
        ranges = cut_ranges(cut)
        for kind, own in gates.of(rays).split(types):
            name, row = MOMENTS.get(kind) or (f"MOMENT_{kind}", UNKNOWN)
            first, step = ranges[kind in DOPPLER]
            field = own.field(
                name, first_range=first, gate_length=step, quantity=row.odim, units=row.units
            )
            fields[field.name] = field
    return [within_limit(own, f"sweeps[{index}]") for index, own in enumerate(all_fields)]


def cut_ranges(cut: AnyCut) -> list[tuple[float, float]]:
    """The first centre and the gate length: of most moments, then of the Doppler ones."""
    steps = [cut.log_resolution, cut.doppler_resolution]
    if isinstance(cut, records.Cut):
        steps = [formulas.cut_log_resolution(steps[0]), formulas.cut_doppler_resolution(steps[1])]
    start = cut.start_range if _is_set(cut.start_range) else 0
    return [(start + step / 2, step) if step > 0 else (math.nan, math.nan) for step in steps]


class _Compressed(Mapping[str, Field]):
    """The fields of a sweep with LZO radials. Even their names are inside the compressed bytes."""

    def __init__(self, radial: int, offset: int) -> None:
        self._radial, self._offset = radial, offset

    def _refusal(self) -> RadarCodecError:
        return RadarCodecError(
            "its moments are LZO-compressed, in a layout that is not documented; "
            "they are kept as bytes, but cannot be decoded",
            path=f"radials[{self._radial}]",
            offset=self._offset,
        )

    def __getitem__(self, key: str) -> Field:
        raise self._refusal()

    def __iter__(self) -> Iterator[str]:
        raise self._refusal()

    def __len__(self) -> int:
        raise self._refusal()


def _is_set(value: float) -> bool:
    return math.isfinite(value) and value != _UNSET


def _angles(stored: NDArray[Any]) -> NDArray[np.float64]:
    with np.errstate(invalid="ignore"):
        angles = stored.astype(np.float64)
    angles[(angles == _UNSET) | ~np.isfinite(angles)] = np.nan
    return angles


def _times(radials: Table) -> NDArray[np.datetime64]:
    """Some radars leave the time uninitialised, which must not pass for a date."""
    seconds, micro = radials["seconds"].astype(np.int64), radials["microseconds"].astype(np.int64)
    times = (seconds * 1_000_000 + micro).astype("datetime64[us]")
    possible = (seconds >= 0) & (seconds < _LAST_SECOND) & (micro >= 0) & (micro <= 1_000_000)
    times[~possible] = np.datetime64("NaT", "us")
    return times


def known_times(
    root: Any, radials: Table, sweep_rays: list[Positions]
) -> tuple[NDArray[np.datetime64], np.datetime64 | None, int]:
    """The radials' times and the task's start, without placeholders, and how many are unknown."""
    seconds, stored = root.task.start_time, radials["seconds"]
    start = np.datetime64(seconds, "s") if 0 < seconds < _LAST_SECOND else None
    times = _times(radials)
    unknown = int(np.count_nonzero(np.isnat(times)))
    if unknown == len(times):
        return times, start, unknown
    ends = (int(stored.min()), int(stored.max()), *([] if start is None else [seconds]))
    if max(ends) - min(ends) < _DAY:
        return times, start, unknown
    moment = sweep_moment(times, start)
    for rays in sweep_rays:
        times[rays] = without_placeholders(times[rays], start, moment)
    if start is not None and is_far(np.append(times, start), moment)[-1]:
        start = None
    return times, start, int(np.count_nonzero(np.isnat(times)))


def mode_of(scan_type: int, azimuth: NDArray[np.float64], elevation: NDArray[np.float64]) -> str:
    if scan_type in SCAN_TYPE_MEANS:
        return SCAN_TYPE_MEANS[scan_type]
    turned = np.nansum(np.abs((np.diff(azimuth) + 180) % 360 - 180))
    return "manual_rhi" if np.nansum(np.abs(np.diff(elevation))) > turned else "manual_ppi"


def _positive(values: dict[str, float]) -> dict[str, Any]:
    """Zero is how older files leave a value unset."""
    return {name: value for name, value in values.items() if math.isfinite(value) and value > 0}


def _sweep_metadata(
    root: Any, cut: AnyCut, number: int, fields: Mapping[str, Field]
) -> dict[str, Any]:
    metadata = cut_pulses(cut) | _positive(
        {
            "nyquist_velocity": cut.nyquist_speed,
            "ray_angle_res": cut.angular_resolution,
            "target_scan_rate": cut.scan_speed,
            "pulse_width": getattr(root.task, "pulse_width", 0) / 1e9,
        }
    )
    if (low := low_pulses(cut)) and isinstance(fields, Fields):
        for name in fields:
            if name.partition("_")[0] in _AT_LOW_PRF:
                metadata |= {f"{name}_{key}": value for key, value in low.items()}
    if root.task.polarization in POLARIZATION_MEANS:
        metadata["polarization_mode"] = POLARIZATION_MEANS[root.task.polarization]
    modes = {NATIVE + name: getattr(cut, name) for name in CUT_MODES}
    return metadata | {"sweep_number": number - 1} | modes | _settings(cut, formulas.CUT_MEANS)


def _settings(block: object, keys: Mapping[str, str]) -> dict[str, Any]:
    """Those that are set, as stored. The blocks of a phased array lack some."""
    stored = ((key, getattr(block, name, 0)) for name, key in keys.items())
    return {
        key: value
        for key, value in stored
        if value and value != _UNSET and (key.startswith(NATIVE) or math.isfinite(value))
    }


def _volume_metadata(root: records.BaseData | records.PhasedArray) -> dict[str, Any]:
    site = root.site
    metadata: dict[str, Any] = {
        "instrument_name": str(site.code),
        "site_name": str(site.name),
        "scan_name": str(root.task.name),
        **_settings(site, formulas.SITE_MEANS),
        **_settings(root.task, formulas.TASK_MEANS),
    }
    if not isinstance(root, records.BaseData):
        return metadata | _positive({"frequency": site.frequency * 1e9})
    instrument = {
        "frequency": site.frequency * 1e6,
        "radar_beam_width_h": root.site.beam_width_h,
        "radar_beam_width_v": root.site.beam_width_v,
        "radar_antenna_gain_h": formulas.site_antenna_gain(root.site.antenna_gain),
    }
    return metadata | _positive(instrument)
