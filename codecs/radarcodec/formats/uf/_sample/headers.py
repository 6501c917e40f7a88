"""The mandatory header of each ray."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected
from radarcodec._scenes.scanning import PPI, RHI, SECONDS_PER_SWEEP, SECTOR, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec_generated.uf.enums import SweepMode

Site = tuple[float, float, int]
_CLOCK = ("month", "day", "hour", "minute", "second")
_MODES = {
    PPI: SweepMode.PPI,
    SECTOR: SweepMode.PPI,
    RHI: SweepMode.RHI,
    VERTICAL: SweepMode.VERTICAL,
}
_OTHER_MODES = [SweepMode.PPI, *(mode for mode in SweepMode if mode not in _MODES.values())]
_WRITERS = {"unnamed": "", "RSL": "RSLv1.50", "radarcodec": "RADARCOD"}
_NAMES: dict[str, tuple[Any, Any]] = {
    "padded with spaces": ("SAMPLE", "SYNTHET"),
    "padded with zeros": (b"SPOL\0\0\0\0", b"UF\0\0\0\0\0\0"),
    "as long as its field": ("SAMPLE01", "SYNTHETI"),
}


def mandatory_header(sweep: SceneSweep, ray: int, site: Site, rays_before: int) -> dict[str, Any]:
    """Its usual values. CHILL's sweep headers hold them too."""
    time, number = sweep.datetime(ray), rays_before + ray + 1
    return {
        "record_number": number,
        "volume_number": 1,
        "ray_number": number,
        "sweep_number": sweep.index + 1,
        "radar_name": "SAMPLE",
        "site_name": "SYNTHET",
        **_position(site),
        "year": time.year % 100,
        **{name: getattr(time, name) for name in _CLOCK},
        "azimuth": round(sweep.azimuth[ray] * 64),
        "elevation": round(sweep.elevation[ray] * 64),
        "sweep_mode": _MODES[sweep.mode],
        "fixed_angle": round(sweep.fixed_angle * 64),
        "sweep_rate": 360 * 64 // SECONDS_PER_SWEEP * (1 if sweep.is_clockwise else -1),
        "written_year": time.year % 100,
        "written_month": time.month,
        "written_day": time.day,
    }


def _position(site: Site) -> dict[str, int]:
    words = {"altitude": site[2]}
    for name, angle in (("latitude", site[0]), ("longitude", site[1])):
        minutes, seconds = divmod(round(abs(angle) * 3600 * 64), 60 * 64)
        parts = {"degrees": minutes // 60, "minutes": minutes % 60, "seconds": seconds}
        words |= {f"{name}_{part}": -own if angle < 0 else own for part, own in parts.items()}
    return words


def varied_headers(
    scene: Scene, sweep: SceneSweep, site: Site, rays_before: int, missing: int, expected: Expected
) -> tuple[list[dict[str, Any]], dict[str, Any]]:
    """The values of each ray's header, and the sweep's angles and times as they are stored."""
    headers = [mandatory_header(sweep, ray, site, rays_before) for ray in range(sweep.rays)]
    stored = {
        name: np.array([header[name] for header in headers]) / 64
        for name in ("azimuth", "elevation")
    }
    stored["fixed_angle"] = headers[0]["fixed_angle"] / 64
    alike = _alike(scene, sweep, missing)
    is_local = alike["time_zone"] == "CS"
    is_full = scene.has("four-digit-year", "the year has four digits")
    is_signed = scene.has("signed-azimuths", "azimuths beyond 180 are negative", irregular=True)
    is_wrapped = scene.has("wrapped-elevations", "an elevation of -1 is stored as 359", True)
    restarts = scene.has("ray-numbers-by-sweep", "the rays of each sweep are numbered from 1")
    if is_moving := scene.has("moving-radar", "the position changes from ray to ray"):
        # Readers may give any of the positions as the site.
        expected.tolerances |= {"latitude": 0.002, "altitude": 3}
    for ray, header in enumerate(headers):
        header |= alike
        if (year := sweep.datetime(ray).year) < 1971 or is_full:
            header["year"] = year
        if is_signed and header["azimuth"] > 180 * 64:
            header["azimuth"] -= 360 * 64
        if is_wrapped:
            header["elevation"] %= 360 * 64
        if restarts:
            header["ray_number"] = ray + 1
        if is_moving and sweep.index != 1:
            header |= _position((site[0] + ray % 4 / 2048, site[1], site[2] + ray % 4))
    return headers, {**stored, "time": None if is_local else sweep.time.astype("M8[s]")}


def _alike(scene: Scene, sweep: SceneSweep, missing: int) -> dict[str, Any]:
    radar, site = scene.choose("radar's name", _NAMES)
    first, step = scene.choose(
        "numbering of sweeps", {"from 1": (1, 1), "with gaps": (4, 3)}, irregular={"from 0": (0, 1)}
    )
    words: dict[str, Any] = {
        "radar_name": radar,
        "site_name": site,
        "missing_value": missing,
        "sweep_number": first + step * sweep.index,
        "time_zone": scene.choose("time zone", {"UT": "UT", "GM": "GM", "blank": "", "CS": "CS"}),
        "written_by": scene.choose("writer", _WRITERS),
    }
    if sweep.mode != RHI:
        code = scene.choose("mode's code", _OTHER_MODES)
        words["sweep_mode"] = _MODES[sweep.mode] if code == SweepMode.PPI else code
    if scene.has("later-volume", "the volume is not the first, and was written years later"):
        words |= {"volume_number": 300, "written_year": 26, "written_month": 3, "written_day": 17}
    if scene.has("missing-sweep-rate", "the sweep rate is the missing value"):
        words["sweep_rate"] = missing
    return words
