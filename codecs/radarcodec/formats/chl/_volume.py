"""A CSU-CHILL archive file as a Volume."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._document.base import Document
from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec._volume.lazy_sweeps import lazy_sweeps
from radarcodec.formats._binary.array_field import ArrayField
from radarcodec.formats._binary.gates import by_name
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.chl._stretches import Settings, Stretch, ranges_of, sweeps_in
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.chl import enums, formulas, records
from radarcodec_generated.quantities import QUANTITIES

LIGHT = 299_792_458.0
POSITION = ("latitude", "longitude", "altitude")
NAMES = {
    "Z": "DBZH", "V": "VRADH", "W": "WRADH", "NCP": "SQIH", "ZDR": "ZDR", "LDRH": "LDR",
    "Ψ DP": "PHIDP", "\N{GREEK SMALL LETTER RHO} HV": "RHOHV", "KDP": "KDP",
}  # fmt: skip
"""The ODIM quantity of each field that has one."""
_WHEN_VERTICAL = {"DBZH": "DBZV", "VRADH": "VRADV", "WRADH": "WRADV", "SQIH": "SQIV"}
MEANS: dict[type, Mapping[str, str]] = {
    records.ScanSegment: formulas.SCAN_SEGMENT_MEANS,
    records.ProcessorInfo: formulas.PROCESSOR_INFO_MEANS,
    records.Calibration: formulas.CALIBRATION_MEANS,
    records.PowerUpdate: formulas.POWER_UPDATE_MEANS,
}
"""The blocks whose fields go into a sweep's metadata, and their keys."""
OF_VOLUME = ("scan_name", "volume_number", "chl_project")
PULSE_WIDTHS = {
    enums.PulseType.RECTANGLE_1_US: 1e-6,
    enums.PulseType.RECTANGLE_200_NS: 2e-7,
    enums.PulseType.GAUSSIAN_1_US: 1e-6,
}
DUAL_PRT, SECTOR = 1 << enums.ProcessingFlag.DUAL_PRT, 1 << enums.ScanFlag.SECTOR
_RAY_NUMBERS = attrgetter(
    "azimuth", "elevation", "seconds", "nanoseconds", "gate_count", "pulse_count"
)


def read_volume(document: Document[Any], **options: Any) -> Volume:
    for name in options:
        raise RadarCodecError(f"a volume of this format has no option {name!r}")
    blocks = Tables(document).root.blocks
    sweeps = sweeps_in(blocks)
    first = sweeps[0][0].settings if sweeps else {}
    radars = (block for block in blocks if isinstance(block, records.RadarInfo))
    radar = first.get(records.RadarInfo) or next(radars, None)
    position: dict[str, Any] = dict.fromkeys(POSITION) | _stated(radar, {k: k for k in POSITION})
    metadata = _stated(radar, formulas.RADAR_INFO_MEANS)
    if radar and 0 < radar.wavelength < math.inf:
        metadata["frequency"] = LIGHT * 100 / radar.wavelength
    scan = _stated(first.get(records.ScanSegment), formulas.SCAN_SEGMENT_MEANS)
    metadata |= {key: scan[key] for key in OF_VOLUME if key in scan}
    made = lazy_sweeps(lambda index: _sweep(sweeps[index], metadata), count=len(sweeps))
    return Volume(**position, sweeps=made, metadata=dict(metadata))


def _stated(block: object, keys: Mapping[str, str]) -> dict[str, Any]:
    found = ((key, getattr(block, name, None)) for name, key in keys.items())
    return {
        key: str(value) if isinstance(value, str) else value
        for key, value in found
        if (value if isinstance(value, str | None) else math.isfinite(value))
    }


def _sweep(stretches: list[Stretch], general: Mapping[str, Any]) -> Sweep:
    rays = [ray for stretch in stretches for ray in stretch.rays]
    with np.errstate(invalid="ignore"):
        numbers = np.array(list(map(_RAY_NUMBERS, rays)), np.float64).T
    numbers[~np.isfinite(numbers)] = np.nan
    azimuth, elevation, seconds, nanoseconds, counts, pulses = numbers
    elevation = np.where(elevation > 270, elevation - 360, elevation)
    is_known = (seconds > 0) & (seconds < 1 << 32) & (nanoseconds < 1e9)
    micro = np.where(is_known, seconds * 1e6 + np.rint(nanoseconds / 1000), 0)
    segment = stretches[0].settings.get(records.ScanSegment)
    mode = mode_of(segment, azimuth, elevation)
    fixed = getattr(segment, "fixed_angle", None)
    if fixed is None or not math.isfinite(fixed):
        held = np.sort(azimuth if mode.endswith("rhi") else elevation)
        fixed = held[np.count_nonzero(~np.isnan(held)) // 2]
    metadata = _metadata(stretches) | ({"n_samples": pulses.astype(int)} if pulses.all() else {})
    for key in OF_VOLUME:
        if metadata.get(key) == general.get(key):
            metadata.pop(key, None)
    return Sweep(
        mode=mode,
        fixed_angle=float(fixed),
        azimuth=azimuth % 360,
        elevation=elevation,
        time=np.where(is_known, micro.astype("M8[us]"), np.datetime64("NaT", "us")),
        fields=by_name(_fields(stretches, counts.astype(np.int64))),
        metadata=metadata,
    )


def mode_of(segment: records.ScanSegment | None, azimuth: Any, elevation: Any) -> str:
    if segment is None or segment.scan_type not in enums.SCAN_TYPE_MEANS:
        turned = np.nansum(np.abs((np.diff(azimuth) + 180) % 360 - 180))
        return "manual_rhi" if np.nansum(np.abs(np.diff(elevation))) > turned else "manual_ppi"
    is_sector = segment.scan_type == enums.ScanType.PPI and segment.flags & SECTOR
    return "sector" if is_sector else enums.SCAN_TYPE_MEANS[segment.scan_type]


def _metadata(stretches: list[Stretch]) -> dict[str, Any]:
    """The pulses and the power may change from ray to ray. The rest is that of the first."""
    settings = stretches[0].settings
    metadata: dict[str, Any] = {}
    for kind, keys in MEANS.items():
        metadata |= _stated(settings.get(kind), keys)
    if segment := settings.get(records.ScanSegment):
        metadata["follow_mode"] = enums.FOLLOW_MODE_MEANS.get(segment.follow_mode)
    if processor := settings.get(records.ProcessorInfo):
        metadata["polarization_mode"] = enums.POLARIZATION_MEANS.get(processor.polarization)
    each, lengths = [_pulses(own.settings) for own in stretches], [len(s.rays) for s in stretches]
    for key in dict.fromkeys(key for own in each for key in own):
        values = [own.get(key, math.nan) for own in each]
        metadata[key] = values[0] if len(set(values)) == 1 else np.repeat(values, lengths)
    if "prt_ratio" in metadata:
        metadata["prt_mode"] = "staggered"
    return {key: value for key, value in metadata.items() if value is not None}


def _pulses(settings: Settings) -> dict[str, float]:
    found = _stated(settings.get(records.PowerUpdate), MEANS[records.PowerUpdate])
    processor, radar = settings.get(records.ProcessorInfo), settings.get(records.RadarInfo)
    if processor and processor.pulse_type in PULSE_WIDTHS:
        found["pulse_width"] = PULSE_WIDTHS[processor.pulse_type]
    if not processor or not 0 < processor.prt < math.inf:
        return found
    found["prt"] = lag = processor.prt / 1e6
    second = (processor.prt_2 or 0) if processor.processing_mode & DUAL_PRT else 0
    if 0 < second < math.inf and second != processor.prt:
        found["prt_ratio"], lag = processor.prt / second, abs(processor.prt - second) / 1e6
    if radar and 0 < radar.wavelength < math.inf:
        found["nyquist_velocity"] = radar.wavelength / 100 / (4 * lag)
    return found


def named_scales(stretches: list[Stretch]) -> dict[str, records.FieldScale]:
    """Those of a sweep's fields, by their keys."""
    scales = {bit: own.settings[bit] for own in stretches for bit in own.bits}
    named: dict[str, records.FieldScale] = {}
    for bit in sorted(scales):
        name = scales[bit].name.strip() or f"FIELD_{bit}"
        while name in named:
            name += "_2"
        named[name] = scales[bit]
    return named


def quantity_of(name: str) -> str | None:
    return NAMES.get(name) or (QUANTITIES[name].odim if name in QUANTITIES else None)


def packing_of(scale: records.FieldScale) -> Packing | None:
    """None if the factors give no values."""
    if scale.format == enums.GateFormat.FLOAT_32:
        return Packing()
    if not scale.field_factor or not scale.data_factor:
        return None
    gain, offset = scale.data_factor / scale.field_factor, scale.data_bias / scale.field_factor
    return Packing(gain=gain, offset=offset, special={"below_threshold": (0,)})


def column_of(ray: records.Ray, bit: int) -> str:
    return f"c{(ray.field_mask & ((1 << bit) - 1)).bit_count()}"


def _columns(stretches: list[Stretch], scale: records.FieldScale) -> list[NDArray[Any]]:
    if packing_of(scale) is None:
        problem = "a factor of its field scale is 0, so its codes give no values"
        raise RadarCodecError(problem, path=scale.name)
    found: list[NDArray[Any]] = []
    for own in stretches:
        if own.rays[0].field_mask >> scale.bit_position & 1:
            column = column_of(own.rays[0], scale.bit_position)
            found += [ray.gates[column] for ray in own.rays]
        else:
            found += [np.empty(0)] * len(own.rays)
    return found


def _fields(stretches: list[Stretch], counts: NDArray[np.int64]) -> Iterator[Field]:
    settings, lengths = stretches[0].settings, [len(own.rays) for own in stretches]
    (first, step), processor = ranges_of(settings), settings.get(records.ProcessorInfo)
    is_vertical = processor and processor.polarization == enums.Polarization.VERTICAL
    for name, scale in named_scales(stretches).items():
        has = [own.rays[0].field_mask >> scale.bit_position & 1 for own in stretches]
        ray, quantity = stretches[has.index(1)].rays[0], quantity_of(name)
        if is_vertical and name in NAMES:
            quantity = _WHEN_VERTICAL.get(NAMES[name], quantity)
        units = None if scale.units.strip() in ("", "-") else scale.units.strip()
        yield ArrayField(
            name,
            partial(_columns, stretches, scale),
            counts=counts * np.repeat(has, lengths),
            dtype=ray.gates.dtype[column_of(ray, scale.bit_position)],
            packing=packing_of(scale) or Packing(),
            first_range=first,
            gate_length=step,
            quantity=quantity,
            units=QUANTITIES[quantity].units if quantity else units,
        )
