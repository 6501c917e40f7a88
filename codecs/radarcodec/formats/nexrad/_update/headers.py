"""Writing the site, angles, times and settings into the messages that state them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats.nexrad._volume.settings import DAY, PULSES, SPEED_OF_LIGHT, is_one_height
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.nexrad.records import (
    Adaptation,
    Cut,
    LegacyRadial,
    RadialBlock,
    VolumeBlock,
)

# The field for each key, and how many of its units make one of the key's.
_ADAPTATION = {
    "frequency": ("frequency", 1e-6),
    "radar_beam_width_h": ("beam_width", 1),
    "radar_antenna_gain_h": ("antenna_gain", 1),
}
_LIMITS = {
    "nyquist_velocity": ("nyquist", 100),
    "prt": ("unambiguous_range", SPEED_OF_LIGHT / 200),
    "unambiguous_range": ("unambiguous_range", 0.01),
}


def _blocks(radial: Any, kind: type) -> Iterator[Any]:
    blocks = (getattr(slot, "block", None) for slot in getattr(radial, "slots", ()))
    return (block for block in blocks if isinstance(block, kind))


def _numbers(settings: Mapping[str, Any], key: str, count: int) -> list[float]:
    """Zero, which means none, for a value that is removed or unknown."""
    try:
        given = np.asarray(0 if settings[key] is None else settings[key], np.float64)
        numbers: list[float] = np.broadcast_to(np.where(given > 0, given, 0), count).tolist()
    except (TypeError, ValueError):
        expected = "one number" + f", or one for each of the {count} rays" * (count > 1)
        raise RadarCodecError(path=key, expected=expected, found=repr(settings[key])[:60]) from None
    if np.inf in numbers:
        raise RadarCodecError(path=key, expected="a finite number", found="infinity")
    return numbers


def _angle_code(degrees: float) -> int:
    return round(degrees * 32768 / 180) % 65536


def _set_time(record: Any, milliseconds: int) -> None:
    record.day, record.time = milliseconds // DAY + 1, milliseconds % DAY


def update_volume(
    header: Any, messages: Sequence[Any], radials: Sequence[Any], changes: Changes
) -> None:
    site = {key: value for key, value in changes.site.items() if value is not None}
    name = str(changes.settings.get("instrument_name") or "").encode("ascii", "replace")[:4]
    for radial in radials if site else ():
        for block in _blocks(radial, VolumeBlock):
            _move(block, site, radial.station)
    if site and isinstance(radials[0], LegacyRadial):
        for key in site:
            changes.report.note("dropped", key, "message 1 has no place for the radar's position")
    if "instrument_name" in changes.settings:
        for record in (own for own in (header, *radials) if hasattr(own, "station")):
            record.station = name.decode()
    for key in changes.settings.keys() & _ADAPTATION:
        (field, factor), (value,) = _ADAPTATION[key], _numbers(changes.settings, key, 1)
        for message in (own for own in messages if isinstance(own, Adaptation)):
            setattr(message, field, round(value * factor) if field == "frequency" else value)
    if header:
        _update_start(header, changes)


def _move(block: VolumeBlock, site: Mapping[str, float], station: str) -> None:
    for key in site.keys() & {"latitude", "longitude"}:
        in_thousandths = abs(getattr(block, key)) > 360 and abs(site[key]) > 0.36
        setattr(block, key, site[key] * (1000 if in_thousandths else 1))
    if "altitude" in site and is_one_height(station, block.site_height, block.tower_height):
        block.site_height = round(site["altitude"])
        block.tower_height = max(block.site_height, 0)
    elif "altitude" in site:
        block.site_height = round(site["altitude"]) - block.tower_height


def _update_start(header: Any, changes: Changes) -> None:
    """The start follows the first ray, unless it is given."""
    if given := changes.settings.get("time_coverage_start"):
        try:
            _set_time(header, np.datetime64(str(given).rstrip("Z"), "ms").astype(int).item())
        except ValueError:
            expected = "a time such as 2024-06-01T08:00:00Z"
            raise RadarCodecError(path="time_coverage_start", expected=expected) from None
    elif changes.kept and header.day:
        shift = changes.kept[0].new.time[0] - changes.kept[0].old.time[0]
        if not np.isnat(shift) and shift:
            moved = round(shift / np.timedelta64(1, "ms"))
            _set_time(header, (header.day - 1) * DAY + header.time + moved)


def update_sweep(
    radials: Sequence[Any],
    cut: Cut | None,
    sweep: Sweep,
    changed: set[str],
    settings: Mapping[str, Any],
) -> None:
    for name in changed & {"azimuth", "elevation"}:
        for radial, angle in zip(radials, getattr(sweep, name).tolist(), strict=True):
            if not isinstance(radial, LegacyRadial):
                setattr(radial, name, angle % 360 if name == "azimuth" else angle)
            elif np.isfinite(angle):
                setattr(radial, name, _angle_code(angle))
    for radial, time in zip(radials, sweep.time if "time" in changed else (), strict=False):
        micro = -DAY * 1000 if np.isnat(time) else time.astype("M8[us]").astype(int).item()
        _set_time(radial, (micro + 500) // 1000)
    for key in (key for key in _LIMITS if key in settings):
        field, factor = _LIMITS[key]
        for radial, value in zip(radials, _numbers(settings, key, len(radials)), strict=True):
            is_legacy = isinstance(radial, LegacyRadial)
            for holder in [radial] if is_legacy else _blocks(radial, RadialBlock):
                setattr(holder, field, round(value * factor))
    if cut and "fixed_angle" in changed and np.isfinite(sweep.fixed_angle):
        cut.elevation = _angle_code(sweep.fixed_angle)
    if cut and "target_scan_rate" in settings:
        cut.azimuth_rate = round(_numbers(settings, "target_scan_rate", 1)[0] * 32768 / 45)
    if cut and "n_samples" in settings:
        for radial, count in zip(
            radials, _numbers(settings, "n_samples", len(radials)), strict=True
        ):
            setattr(cut, PULSES[min(radial.sector, 3)], round(count))
