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
from radarcodec.formats._binary.gate_field import GateField, GateRows, within_limit
from radarcodec.formats._binary.rays import field_rows, groups
from radarcodec.formats.wsr98d._prfs import AT_LOW_PRF, cut_pulses, low_pulses
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN, Quantity, by_name
from radarcodec_generated.quantities import CORRECTED_NAMES, QUANTITIES
from radarcodec_generated.wsr98d import formulas, records
from radarcodec_generated.wsr98d.enums import MomentType, Polarization, ScanType, ZipType

MODES: dict[int, str] = {
    ScanType.PPI_VOLUME: "azimuth_surveillance",
    ScanType.SINGLE_PPI: "azimuth_surveillance",
    ScanType.SINGLE_RHI: "rhi",
    ScanType.RHI_VOLUME: "rhi",
    ScanType.SINGLE_SECTOR: "sector",
    ScanType.SECTOR_VOLUME: "sector",
}
POLARIZATIONS: dict[int, str] = {
    Polarization.HORIZONTAL: "horizontal",
    Polarization.VERTICAL: "vertical",
    Polarization.SIMULTANEOUS: "hv_sim",
    Polarization.ALTERNATING: "hv_alt",
}
DOPPLER = {MomentType.V, MomentType.W, MomentType.VC, MomentType.WC}
SPECIAL = {reason: code for code, reason in formulas.MOMENT_GATES_SPECIAL.items()}
_UNSET = formulas.UNSET
_LAST_SECOND, _DAY = 1 << 32, 86_400
PLACEHOLDER_START = "the start of the task is a placeholder, and is read as unknown"

NATIVE = "wsr98d_"
"""Starts the key of a header field for which CfRadial has no name."""
SITE_SETTINGS = (
    *("ground_height", "rda_version", "radar_type", "transmit_loss", "receive_loss", "other_loss"),
)
TASK_SETTINGS = (
    *(
        "description",
        "calibration_h",
        "calibration_v",
        "noise_temperature_h",
        "noise_temperature_v",
    ),
)
CUT_MODES = ("process_mode", "wave_form", "dealiasing_mode")
CUT_SETTINGS = (
    *("prf_2", "start_angle", "end_angle", "maximum_range_1", "maximum_range_2", "samples_2"),
    *("phase_mode", "atmospheric_loss", "filter_mask", "scan_sync", "direction"),
    *(f"{name}_threshold" for name in ("sqi", "sig", "csr", "log", "cpa", "pmi", "dplog")),
    *(f"{name}_mask" for name in ("dbt", "dbz", "velocity", "width", "dual_pol")),
    *(f"clutter_{name}" for name in ("classifier", "filter", "notch_width", "window")),
)
CALIBRATION = {
    "r_calib_noise_hc": "noise_h",
    "r_calib_noise_vc": "noise_v",
    "r_calib_zdr_correction": "zdr_calibration",
    "r_calib_system_phidp": "phidp_calibration",
    "r_calib_ldr_correction_h": "ldr_calibration",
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
    return parsed.table(records.ArrayRadial if phased else records.Radial)


def read_volume(parsed: Parsed[Any], salvage: bool) -> Volume:
    root, radials = parsed.root, radial_table(parsed)
    cut_numbers = radials["cut_number"]
    sweep_rays = groups(cut_numbers)
    cuts = [
        _cut_of(root, int(cut_numbers[rays[0]]), int(rays[0]), len(sweep_rays), salvage)
        for rays in sweep_rays
    ]
    fields: list[Mapping[str, Field]] = list(_fields(parsed, radials, sweep_rays, cuts))
    compressed = radials["zip_type"] == ZipType.LZO
    blanked = radials["spot_blank"]
    azimuth, elevation = _angles(radials["azimuth"]), _angles(radials["elevation"])
    time, start, unknown = known_times(root, radials, sweep_rays)
    general = Settings(_volume_metadata(root))
    if start is not None:
        general.values["time_coverage_start"] = f"{np.datetime_as_string(start, 's')}Z"
    elif root.task.start_time:
        general.doubt("unknown", "time_coverage_start", PLACEHOLDER_START)
    if unknown:
        general.doubt("unknown", "time", f"{unknown} rays have a placeholder for their time")
    sweeps = []
    for rays, cut, own in zip(sweep_rays, cuts, fields, strict=True):
        if cut is None:
            continue
        if compressed[rays].any():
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
    parsed: Parsed[Any], radials: Table, sweep_rays: list[Positions], cuts: list[AnyCut | None]
) -> list[Fields]:
    moments = parsed.table(records.Moment)
    offset, size, item_size = moments.span("gates")
    gates = GateRows(
        data=parsed.reading.data,
        offset=offset,
        size=size,
        item_size=item_size,
        dtypes=formulas.MOMENT_GATES_TYPES,
        decode=formulas.moment_gates_in_place,
        parameters={"scale": moments["scale"], "offset": moments["offset"]},
        special=SPECIAL,
        fill=SPECIAL["not_scanned"],
        required={
            "scale": "a moment's scale is 0, so its codes cannot be decoded",
            "range": "the cut's gate length is not positive, so the gates have no range",
        },
    )
    # Each radial's moments are the rows from its own first to the next radial's.
    firsts = np.append(np.searchsorted(moments.start, radials.start), len(moments))
    types, all_fields = moments["data_type"], []
    for rays, cut in zip(sweep_rays, cuts, strict=True):
        all_fields.append(fields := Fields())
        if cut is None:
            continue
        counts, ranges = firsts[rays + 1] - firsts[rays], _ranges(cut)
        place = np.repeat(np.arange(len(rays)), counts)
        own = np.arange(len(place)) + firsts[rays[0]]
        if rays[-1] - rays[0] >= len(rays):
            # The radials of other cuts lie between.
            own += (firsts[rays + 1] - firsts[rays[0]] - np.cumsum(counts))[place]
        own_types = types[own]
        for rows, suffix in field_rows(own_types, place):
            kind = own_types[rows].item(0)
            name, quantity = MOMENTS.get(kind) or (f"MOMENT_{kind}", UNKNOWN)
            fields[name + suffix] = GateField(
                name + suffix,
                quantity,
                gates,
                own[rows],
                place[rows],
                len(rays),
                ranges[kind in DOPPLER],
            )
    return [within_limit(own, f"sweeps[{index}]") for index, own in enumerate(all_fields)]


def _ranges(cut: AnyCut) -> list[tuple[float, float]]:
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
    if scan_type in MODES:
        return MODES[scan_type]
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
    if root.task.polarization in POLARIZATIONS:
        metadata["polarization_mode"] = POLARIZATIONS[root.task.polarization]
    modes = {NATIVE + name: getattr(cut, name) for name in CUT_MODES}
    return metadata | {"sweep_number": number - 1} | modes | _settings(cut, CUT_SETTINGS)


def _settings(block: object, names: tuple[str, ...]) -> dict[str, Any]:
    """As stored. The blocks of a phased array lack some."""
    return {
        NATIVE + name: value
        for name in names
        if (value := getattr(block, name, 0)) and value != _UNSET
    }


def _volume_metadata(root: records.BaseData | records.PhasedArray) -> dict[str, Any]:
    site = root.site
    metadata: dict[str, Any] = {
        "instrument_name": str(site.code),
        "site_name": str(site.name),
        "scan_name": str(root.task.name),
        **_settings(site, SITE_SETTINGS),
        **_settings(root.task, TASK_SETTINGS),
    }
    if not isinstance(root, records.BaseData):
        return metadata | _positive({"frequency": site.frequency * 1e9})
    task = root.task
    calibration = {key: getattr(task, name) for key, name in CALIBRATION.items()}
    instrument = {
        "frequency": site.frequency * 1e6,
        "radar_beam_width_h": root.site.beam_width_h,
        "radar_beam_width_v": root.site.beam_width_v,
        "radar_antenna_gain_h": formulas.site_antenna_gain(root.site.antenna_gain),
    }
    measured = {name: value for name, value in calibration.items() if _is_set(value) and value}
    return metadata | _positive(instrument) | measured
