"""What the task's headers say, under the keys and in the units that all formats share."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from radarcodec_generated.iris import formulas, records
from radarcodec_generated.iris.enums import POLARIZATION_MEANS, Polarization, PrfScheme, ScanMode

LIGHT_SPEED = 299_792_458.0
PLANNED = (ScanMode.SECTOR, ScanMode.RHI, ScanMode.PPI, ScanMode.FULL_RHI)
"""The modes whose sweeps hold an angle from the task's list."""
_YEARS = range(1900, 2200)


def formula(block: str, name: str) -> Callable[[Any], Any]:
    return getattr(formulas, f"{block}_{name}", lambda raw: raw)


def plain_settings(ingest: records.IngestHeader) -> Iterator[tuple[str, Any, str, str]]:
    """Those that are one field each: the key, the record, its block's name and the field's."""
    task = ingest.task
    blocks = {name: getattr(task, name) for name in ("processor", "calibration", "radar")}
    blocks |= {"identity": task.identity, "ingest_configuration": ingest.configuration}
    for block, record in blocks.items():
        for name, key in getattr(formulas, f"{block.upper()}_MEANS").items():
            yield key, record, block, name


def _stated(ingest: records.IngestHeader, of_pulses: bool) -> dict[str, Any]:
    """Zero is how IRIS leaves a number unset."""
    return {
        key: stored.strip() if isinstance(stored, str) else formula(block, name)(stored)
        for key, record, block, name in plain_settings(ingest)
        if (block == "processor") == of_pulses and (stored := getattr(record, name))
    }


def scales(root: records.Root) -> dict[str, float]:
    """The numbers by which one-byte types are scaled; NaN for one that is unknown."""
    task = root.ingest.task
    stored = task.radar.wavelength or root.product.end.wavelength
    wavelength = formulas.radar_wavelength(stored) if stored > 0 else math.nan
    single = wavelength / 100 * _prf(root) / 4
    if task.radar.polarization == Polarization.ALTERNATING:
        single /= 2
    scheme = task.processor.prf_scheme
    nyquist = single * (scheme + 1) if scheme <= PrfScheme.RATIO_4_5 else math.nan
    return {"wavelength": wavelength, "single_nyquist": single, "nyquist": nyquist}


def _prf(root: records.Root) -> float:
    prf = root.ingest.task.processor.prf or root.product.end.prf
    return prf if prf > 0 else math.nan


def _positive(values: dict[str, float]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value > 0}


def volume_settings(root: records.Root) -> dict[str, Any]:
    found = _stated(root.ingest, of_pulses=False)
    found |= _positive({"frequency": LIGHT_SPEED * 100 / scales(root)["wavelength"]})
    found |= _positive({"iris_transmit_power": root.ingest.task.radar.power})
    start = utc(root.ingest.configuration.start, root)
    if not np.isnat(start):
        found["time_coverage_start"] = f"{np.datetime_as_string(start, 's')}Z"
    mask = root.ingest.task.processor.data_types
    if mask.mask_0 & 1 and mask.extended_header_type == 1:
        found["platform_is_mobile"] = "true"
    return found


def sweep_settings(root: records.Root) -> dict[str, Any]:
    task, prf = root.ingest.task, _prf(root)
    numbers = {"prt": 1 / prf, "unambiguous_range": LIGHT_SPEED / 2 / prf}
    numbers["nyquist_velocity"] = scales(root)["nyquist"]
    if task.scan.mode in PLANNED:
        numbers["ray_angle_res"] = formulas.scan_resolution(task.scan.resolution)
        numbers["target_scan_rate"] = formulas.scan_speed(task.scan.speed)
    found = _stated(root.ingest, of_pulses=True) | _positive(numbers)
    if PrfScheme.SINGLE < (scheme := task.processor.prf_scheme) <= PrfScheme.RATIO_4_5:
        found |= {"prt_mode": "dual", "prt_ratio": (scheme + 1) / (scheme + 2)}
    if task.radar.polarization in POLARIZATION_MEANS:
        found["polarization_mode"] = POLARIZATION_MEANS[task.radar.polarization]
    return found


def site_of(root: records.Root) -> dict[str, Any]:
    site = root.ingest.configuration
    altitude = formulas.ingest_configuration_altitude(site.altitude)
    return {
        "latitude": formulas.ingest_configuration_latitude(site.latitude),
        "longitude": formulas.ingest_configuration_longitude(site.longitude),
        "altitude": altitude or float(site.ground_height + site.tower_height),
    }


def utc(time: records.Time, root: records.Root) -> np.datetime64:
    """NaT for a date or time that cannot be."""
    try:
        day = datetime(time.year, time.month, time.day)
    except ValueError:
        return np.datetime64("NaT", "us")
    if time.year not in _YEARS or not 0 <= time.seconds <= 86_400:
        return np.datetime64("NaT", "us")
    behind = 0 if time.is_utc else root.ingest.configuration.minutes_west - 60 * time.is_summer_time
    clock = timedelta(minutes=behind, seconds=time.seconds, milliseconds=time.milliseconds)
    return np.datetime64(day + clock, "us")


def time_record(moment: np.datetime64) -> records.Time:
    if np.isnat(moment):
        return records.Time()
    at: datetime = moment.astype("M8[ms]").item()
    return records.Time(
        seconds=at.hour * 3600 + at.minute * 60 + at.second,
        milliseconds=at.microsecond // 1000,
        is_utc=1,
        year=at.year,
        month=at.month,
        day=at.day,
    )
