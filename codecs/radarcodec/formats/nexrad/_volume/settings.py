"""The site, the times and the settings that the messages state."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats._binary.tables import Table, Tables
from radarcodec_generated.nexrad.enums import Blanking, Pulse, RadialState

DAY = 86_400_000
SPEED_OF_LIGHT = 299_792_458.0
_OF_CUTS = ("elevation", "azimuth_rate", "waveform", "phase_coding", "super_resolution")
PULSES = ("surveillance_pulses", "doppler_pulses_1", "doppler_pulses_2", "doppler_pulses_3")
"""The field of a cut that counts the pulses of a radial, by the radial's sector."""

Columns = Mapping[str, NDArray[Any]]


def _first(table: Table, name: str) -> float:
    return float(table.values(name)[0]) if len(table) else np.nan


def _positive(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: own for key, own in values.items() if np.all((own > 0) & (own < np.inf))}


class Plan:
    """The first coverage pattern in the file that has cuts, with the length of its pulse."""

    def __init__(self, messages: Tables) -> None:
        patterns, cuts = messages["pattern"], messages["cut"]
        self.number, self._cuts = -1, []
        if not len(cuts):
            return
        owners = patterns.rows_owning(cuts)
        self.number = int(patterns["pattern_number"][owners[0]])
        pulse = "long_pulse" if patterns["pulse"][owners[0]] == Pulse.LONG else "short_pulse"
        width = {"pulse_width": _first(messages["adaptation"], pulse) / 1e9}
        columns = {name: cuts.values(name)[owners == owners[0]] for name in (*_OF_CUTS, *PULSES)}
        rows = zip(*(column.tolist() for column in columns.values()), strict=True)
        self._cuts = [dict(zip(columns, row, strict=True)) | width for row in rows]

    def radials_in_cuts(self) -> list[int]:
        return [720 if int(cut["super_resolution"]) & 1 else 360 for cut in self._cuts]

    def cut(self, rays: Columns) -> dict[str, float]:
        """Empty if the rays name another pattern, or a cut that this one lacks."""
        number = int(rays["cut_number"][0])
        is_planned = rays["pattern_number"][0] == self.number and 0 < number <= len(self._cuts)
        return self._cuts[number - 1] if is_planned else {}


def times(radials: Table) -> NDArray[np.datetime64]:
    day, time = radials["day"].astype(np.int64), radials["time"].astype(np.int64)
    instants = (((day - 1) * DAY + time) * 1000).astype("datetime64[us]")
    return np.where((day > 0) & (time <= DAY), instants, np.datetime64("NaT", "us"))


def ray_settings(messages: Tables, radials: Table) -> Columns:
    """A column for each, whether the radial states it or one of its blocks."""
    columns = {name: radials[name] for name in ("cut_number", "sector", "state", "spot_blanking")}
    if "azimuth_spacing" in radials:
        columns["azimuth_spacing"] = radials.values("azimuth_spacing")
    wanted = {"radial_block": ("nyquist", "unambiguous_range"), "volume_block": ("pattern_number",)}
    for block, names in wanted.items():
        holders = radials if names[0] in radials else messages[block]
        rows = slice(None) if holders is radials else radials.rows_owning(holders)
        for name in names:
            columns[name] = np.full(len(radials), np.nan)
            columns[name][rows] = holders.values(name)
    return columns


def _steady(column: NDArray[Any]) -> Any:
    """One number if the rays agree, and None if none has a value."""
    if not (column > 0).any():
        return None
    return column.item(0) if (column == column[0]).all() else column


def sweep_metadata(
    rays: Columns, cut: Mapping[str, float], fields: Collection[str]
) -> dict[str, Any]:
    reach = rays["unambiguous_range"] * 1000
    columns = {
        "nyquist_velocity": rays["nyquist"],
        "unambiguous_range": reach,
        "prt": 2 * reach / SPEED_OF_LIGHT,
        "ray_angle_res": rays.get("azimuth_spacing", reach[:0])[:1],
    }
    metadata: dict[str, Any] = {"sweep_number": int(rays["cut_number"][0]) - 1}
    if cut:
        pulses = np.array([int(cut[name]) for name in PULSES])[np.minimum(rays["sector"], 3)]
        columns["n_samples"] = pulses if pulses.all() else pulses[:0]
        metadata |= _positive(
            {"target_scan_rate": cut["azimuth_rate"], "pulse_width": cut["pulse_width"]}
        )
        codes = {name: cut[name] for name in ("waveform", "phase_coding")}
        metadata |= {f"nexrad_{name}": int(code) for name, code in codes.items() if code >= 0}
    metadata |= {key: own for key, each in columns.items() if (own := _steady(each)) is not None}
    if {"ZDR", "PHI", "RHO"} & set(fields):
        metadata["polarization_mode"] = "hv_sim"
    flags = {
        "nexrad_spot_blank": rays["spot_blanking"] >> Blanking.RADIAL & 1,
        "nexrad_bad_data": rays["state"] >= RadialState.BAD_CUT_START,
    }
    return metadata | {key: own.astype(np.int8) for key, own in flags.items() if own.any()}


def is_one_height(station: str, site_height: float, tower_height: float) -> bool:
    """A TDWR, whose name starts with T, gives the altitude of its antenna as both heights."""
    return station.startswith("T") and site_height == tower_height


def site_of(messages: Tables) -> tuple[float | None, float | None, float | None]:
    """Message 1 has no position, and none is made up."""
    blocks = messages["volume_block"]
    if not len(blocks):
        return None, None, None
    names = ("latitude", "longitude", "site_height", "tower_height")
    latitude, longitude, ground, tower = (_first(blocks, name) for name in names)
    station = messages["radial"]["station"][0].decode("latin-1")
    altitude = ground if is_one_height(station, ground, tower) else ground + tower
    if not np.isfinite(latitude + longitude):
        return None, None, altitude
    return latitude, longitude, altitude


def volume_metadata(header: Any, messages: Tables, plan: Plan) -> dict[str, Any]:
    blocks, adaptation = messages["volume_block"], messages["adaptation"]
    stations = [own.decode("latin-1") for own in messages["radial"]["station"][:1].tolist()]
    stations = [own.strip(" \0") for own in ([str(header.station)] if header else []) + stations]
    metadata = _positive(
        {
            "frequency": _first(adaptation, "frequency") * 1e6,
            "radar_beam_width_h": _first(adaptation, "beam_width"),
            "radar_beam_width_v": _first(adaptation, "beam_width"),
            "radar_antenna_gain_h": _first(adaptation, "antenna_gain"),
        }
    )
    if station := next(filter(None, stations), ""):
        metadata["instrument_name"] = station
    number = _first(blocks if len(blocks) else messages["legacy_radial"], "pattern_number")
    if number > 0:
        metadata |= {"scan_id": int(number), "scan_name": f"VCP-{number:.0f}"}
    if header and 0 < header.day < 1 << 16 and header.time < DAY:
        start = np.datetime64((header.day - 1) * DAY + header.time, "ms")
        metadata["time_coverage_start"] = f"{np.datetime_as_string(start, 's')}Z"
    return metadata
