"""A sweep as panels. Each ray is its own strip, so that gaps stay gaps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec import geometry
from radarcodec._bridges.plots import panels
from radarcodec._bridges.plots.panels import Numbers, Panel, Picture
from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec.geometry._pointing import Platform
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.times import instant_of

# Rays further apart than this many usual steps have a gap between them.
_GAP = 1.8
_STEADY_DEGREES = 0.5
_WIDEST_RAY_DEGREES = 12.0
_STEEP_DEGREES = 20


def picture_of(
    volume: Volume, index: int | None, fields: Sequence[str], kind: str | None
) -> Picture:
    if kind == "image":
        raise RadarCodecError("this file holds sweeps, not an image")
    if index is None:
        index = _first_with(volume, fields)
    index = panels.numbered(index, len(volume.sweeps), "sweep")
    sweep = volume.sweeps[index]
    view = _View(volume, sweep, kind)
    names = panels.choose(fields, _quantities(sweep))
    site = [str(volume.metadata.get(name, "")) for name in ("instrument_name", "site_name")]
    return Picture(
        site,
        panels.position_text(volume.latitude, volume.longitude, volume.altitude),
        _when(volume, sweep),
        [view.panel(sweep.fields[name], index) for name in names],
    )


def _quantities(sweep: Sweep) -> dict[str, str | None]:
    return {name: field.quantity for name, field in sweep.fields.items()}


def _classes(field: Field) -> dict[float, str] | None:
    """By their values, where the file names them by their codes."""
    details, packing = field._details(), field.packing or Packing()
    meanings = str(details.get("flag_meanings", "")).split() * ("flag_masks" not in details)
    codes = np.ravel(details.get("flag_values", ())).tolist()
    names = dict(zip(codes, meanings, strict=False))
    if names or field.quantity == "CLASS" or str(details.get("is_discrete")).lower() == "true":
        return {code * packing.gain + packing.offset: name for code, name in names.items()}
    return None


def _first_with(volume: Volume, fields: Sequence[str]) -> int:
    """A split cut has velocity only in its second sweep."""
    for index, sweep in enumerate(volume.sweeps):
        try:
            panels.choose(fields, _quantities(sweep))
        except RadarCodecError:
            continue
        if len(sweep.azimuth):
            return index
    return 0


def _when(volume: Volume, sweep: Sweep) -> str:
    known = sweep.time[~np.isnat(sweep.time)]
    if known.size:
        return panels.time_text(known.min())
    for name in ("time_coverage_start", "nominal_time"):
        if (start := instant_of(str(volume.metadata.get(name, "")))) is not None:
            return f"{panels.time_text(start)} (volume)"
    return "time unknown"


def _strips(
    centres: Numbers, lone: float, widest: float = np.inf
) -> tuple[NDArray[np.intp], Numbers]:
    """The rays in order of `centres`, and a column of each one's two sides in turn."""
    order = np.flatnonzero(np.isfinite(centres))
    if not order.size:
        raise RadarCodecError("no ray of this sweep has a known direction")
    order = order[np.argsort(centres[order], kind="stable")]
    ordered = centres[order]
    steps = np.diff(ordered)
    # Repeated rays, as of an antenna at rest, say nothing about the usual step.
    moving = steps[steps > steps.mean() / 10] if steps.size else steps
    usual = min(float(np.median(moving)), widest) if moving.size else lone
    reach = np.concatenate([[usual], np.where(steps > _GAP * usual, usual, steps), [usual]]) / 2
    return order, np.column_stack([ordered - reach[:-1], ordered + reach[1:]]).reshape(-1, 1)


def _wedges(degrees: Numbers) -> tuple[NDArray[np.intp], Numbers]:
    """As strips, with the circle opened at its widest gap so that north leaves no seam."""
    known = np.sort(degrees[np.isfinite(degrees)] % 360)
    start = known[np.diff(known, prepend=known[-1] - 360).argmax()] if known.size else 0
    return _strips((degrees % 360 - start) % 360 + start, 1.0, _WIDEST_RAY_DEGREES)


def _spread(degrees: Numbers) -> float:
    known = degrees[np.isfinite(degrees)]
    return float(np.ptp(np.unwrap(known, period=360))) if known.size else 0.0


class _View:
    """One way of looking at one sweep."""

    def __init__(self, volume: Volume, sweep: Sweep, kind: str | None) -> None:
        if not len(sweep.azimuth):
            raise RadarCodecError("this sweep has no rays")
        self._sweep, self._platform = sweep, Platform(volume, sweep)
        self._azimuth, self._elevation = geometry.ray_angles(volume, sweep)
        self._kind = kind or self._suggested_kind()
        self._base = np.zeros(len(sweep.azimuth))
        self._height_label = "Height above the instrument (km)"
        if volume.altitude is not None:
            self._base = geometry.gate_positions(volume, sweep, [0.0]).altitude[:, 0]
            self._base[np.isnan(self._base)] = volume.altitude
            self._height_label = "Height above sea level (km)"

    def _suggested_kind(self) -> str:
        mode = self._sweep.mode
        turned, lifted = _spread(self._azimuth), _spread(self._elevation)
        if len(self._azimuth) == 1:
            return "profile"
        overhead = (np.abs(np.abs(self._elevation) - 90) < _STEADY_DEGREES).all()
        staring = mode in ("vertical_pointing", "pointing", "idle", "doppler_beam_swinging")
        if staring or overhead or max(turned, lifted) < _STEADY_DEGREES:
            return "time-height"
        if mode.endswith("rhi") or mode == "elevation_surveillance":
            return "rhi"
        return "rhi" if lifted > turned else "ppi"

    def panel(self, field: Field, index: int) -> Panel:
        values, name = field.values(), field.name
        if not values.size:
            raise RadarCodecError(f"{name} has no gates in this sweep")
        if np.iscomplexobj(values):
            values, name = np.abs(values), f"|{name}|"
        ranges = np.broadcast_to(field.range, values.shape)
        layouts = {"ppi": self._ppi, "rhi": self._rhi, "time-height": self._time_height}
        if self._kind == "profile":
            parts = self._profile(values, ranges)
        else:
            order, parts = layouts[self._kind](panels.edges(ranges, lone_width=100))
            # Every other row of the mesh lies between two rays.
            parts["values"] = np.full((2 * len(order) - 1, values.shape[1]), np.nan, values.dtype)
            parts["values"][::2] = values[order]
            if (no_echo := panels.without_echo(field.missing())) is not None:
                parts["no_echo"] = np.zeros(parts["values"].shape, bool)
                parts["no_echo"][::2] = no_echo[order]
        parts["title"] = f"{name}, sweep {index}: {parts['title']}"
        nyquist = self._platform.per_ray("nyquist_velocity")
        return Panel(
            kind=self._kind,
            name=name,
            quantity=field.quantity,
            units=field.units,
            classes=_classes(field),
            nyquist=float(nyquist[nyquist > 0].max()) if (nyquist > 0).any() else None,
            **parts,
        )

    def _held(self, measured: Numbers, is_fixed_angle: bool) -> float:
        known = measured[np.isfinite(measured)]
        if is_fixed_angle and np.isfinite(self._sweep.fixed_angle):
            return float(self._sweep.fixed_angle)
        return float(np.median(np.unwrap(known, period=360))) if known.size else np.nan

    def _heights(self, ranges: Numbers, elevation: Numbers, rays: Any) -> Numbers:
        """In kilometres."""
        straight = ranges * np.sin(np.radians(elevation))
        bends = not self._platform.beam_is_straight
        rise = geometry.beam_height(ranges, elevation) if bends else straight
        return np.asarray((rise + self._base[rays, None]) / 1000)

    def _ppi(self, bounds: Numbers) -> tuple[NDArray[np.intp], dict[str, Any]]:
        order, sides = _wedges(np.where(np.isnan(self._elevation), np.nan, self._azimuth))
        rays = order.repeat(2)
        ground = (
            np.maximum(bounds[rays], 0) * np.cos(np.radians(self._elevation[rays, None])) / 1000
        )
        elevation = self._held(self._elevation, not self._sweep.mode.endswith("rhi"))
        return order, {
            "title": f"PPI at {elevation:.1f}°",
            "x": ground * np.sin(np.radians(sides)),
            "y": ground * np.cos(np.radians(sides)),
            "x_label": "Distance east (km)",
            "y_label": "Distance north (km)",
        }

    def _rhi(self, bounds: Numbers) -> tuple[NDArray[np.intp], dict[str, Any]]:
        """A tail radar's cone is seen from behind; any other scan, in its own plane."""
        lift = np.radians(self._elevation)
        if self._platform.word("primary_axis").startswith("axis_y") and self._platform.has(
            "heading"
        ):
            outward = np.sin(np.radians(self._azimuth - self._platform.per_ray("heading")))
            title, label = "seen from behind", "Distance to the right of the platform (km)"
        else:
            azimuth = round(self._held(self._azimuth, False), 1) % 360
            outward = np.where(np.cos(np.radians(self._azimuth - azimuth)) < 0, -1.0, 1.0)
            title, label = f"RHI at {azimuth:.1f}°", "Distance (km)"
        across, up = outward * np.cos(lift), np.sin(lift)
        order, sides = _wedges(np.degrees(np.arctan2(up, across)))
        rays = order.repeat(2)
        ranges, in_plane = np.maximum(bounds[rays], 0), np.hypot(across, up)[rays, None]
        sine = np.clip(in_plane * np.sin(np.radians(sides)), -1, 1)
        return order, {
            "title": title,
            "x": ranges * in_plane * np.cos(np.radians(sides)) / 1000,
            "y": self._heights(ranges, np.degrees(np.arcsin(sine)), rays),
            "x_label": label,
            "y_label": self._height_label,
        }

    def _upwards(self, ranges: Numbers, rays: Any) -> tuple[Numbers, str]:
        """Height, unless the beam is too flat for that to tell its gates apart."""
        if (np.abs(self._elevation) > _STEEP_DEGREES).all():
            return self._heights(ranges, self._elevation[rays, None], rays), self._height_label
        return ranges / 1000, "Range (km)"

    def _time_height(self, bounds: Numbers) -> tuple[NDArray[np.intp], dict[str, Any]]:
        time = self._sweep.time.astype("datetime64[us]")
        x: NDArray[Any]
        # Rays that share a time, or have none, would hide each other.
        if np.isnat(time).any() or len(np.unique(time)) < len(time):
            (order, x), x_label = _strips(np.arange(len(time), dtype=np.float64), 1), "Ray"
        else:
            order, sides = _strips((time - time[0]).astype(np.float64), 1e6)
            x, x_label = time[0] + sides.astype("timedelta64[us]"), "Time (UTC)"
        rays = order.repeat(2)
        y, y_label = self._upwards(bounds[rays], rays)
        return order, {
            "title": self._sweep.mode.replace("_", " "),
            "x": np.broadcast_to(x, y.shape),
            "y": y,
            "x_label": x_label,
            "y_label": y_label,
        }

    def _profile(self, values: NDArray[Any], ranges: Numbers) -> dict[str, Any]:
        """A line for each ray. An average would be wrong for decibels and folded velocities."""
        y, label = self._upwards(ranges, slice(None))
        return {"title": "profile of each ray", "values": values, "y": y, "y_label": label}
