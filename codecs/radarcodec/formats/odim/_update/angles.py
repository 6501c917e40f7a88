"""A sweep's mode, fixed angle and ray angles, in every attribute that states them."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.report import Report
from radarcodec._updating.changes import SweepChanges
from radarcodec._volume.angles import Angles, turn
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._update.levels import Levels
from radarcodec.formats.odim._volume.data_groups import rows_of
from radarcodec.formats.odim._volume.how_metadata import ITEMS
from radarcodec.formats.odim._volume.rays import AZIMUTHS, ELEVATIONS, Rays
from radarcodec.formats.odim._writer.how_metadata import is_of_rays
from radarcodec.formats.odim._writer.ray_order import typical_step
from radarcodec.runtime.tree.views import GroupView

_PRODUCTS = {"rhi": "RHI", "sector": "AZIM", "pointing": "RAY", "azimuth_surveillance": "SCAN"}
_SAME = 1e-4


def may_move_rows(sweep: SweepChanges) -> bool:
    azimuth = sweep.new.azimuth
    if "azimuth" not in sweep.rays or sweep.new.mode in ("rhi", "sector"):
        return False
    width = 360 / len(azimuth)
    is_clockwise = (np.diff(azimuth) % 360).sum() < 360
    return not (is_clockwise and abs(turn(azimuth[0] - width / 2)) < width / 4)


def move_rays(levels: Levels, sweep: SweepChanges, report: Report) -> None:
    old, new, before = sweep.old, sweep.new, levels.rays
    had_north, had_order, had_offset = _conformance(before)
    if "mode" in sweep.rays and new.mode in _PRODUCTS:
        _change_product(levels, sweep)
    if "fixed_angle" in sweep.rays and np.isfinite(new.fixed_angle):
        _put_fixed_angle(levels, old.fixed_angle, new.fixed_angle)
    if "elevation" in sweep.rays:
        lift = np.nan_to_num(new.elevation - old.elevation)
        for name in (*ELEVATIONS, *["angles"] * before.is_rhi):
            levels.edit("how", name, partial(_moved, shift=lift))
        levels.edit("where", "angles", partial(_moved, shift=lift))
        levels.edit("where", "startel", lambda angle: angle + lift[0])
        levels.edit("where", "stopel", lambda angle: angle + lift[-1])
    if _differ(levels.rays.elevation(), new.elevation):
        edges = _edges(new.elevation, typical_step(np.diff(new.elevation)) * levels.rays.is_rhi)
        stated = dict(zip(ELEVATIONS, (*edges, new.elevation), strict=True))
        if levels.root.spec_version >= "2.3":
            del stated["elangles"]
        levels.replace(ELEVATIONS, stated)
    if "azimuth" in sweep.rays:
        _turn(levels, np.nan_to_num(turn(new.azimuth - old.azimuth)))
    rays = levels.rays
    is_whole = _is_whole_turn(rays)
    # Other readers take the azimuths of a whole turn from the rays' edges, or from north.
    is_unstated = "azimuth" in sweep.rays and is_whole and rays.stated_azimuth is None
    if is_unstated or _differ(rays.azimuth(), new.azimuth):
        width = abs(typical_step(turn(np.diff(new.azimuth)))) * (not rays.is_rhi)
        start, stop = _edges(new.azimuth, width)
        levels.replace(AZIMUTHS, {"startazA": start % 360, "stopazA": stop % 360})
    if is_whole and may_move_rows(sweep):
        has_north, has_order, has_offset = _conformance(levels.rays)
        if had_north > has_north or had_order > has_order or had_offset > has_offset:
            _start_at_north(levels, sort=had_order > has_order)
            report.note("rotated", sweep.path, "its rows are moved round, to start at north again")


def _differ(held: Angles, wanted: Angles) -> bool:
    return bool(
        ((np.abs(turn(held - wanted)) > _SAME) | (np.isnan(held) != np.isnan(wanted))).any()
    )


def _edges(centres: Angles, width: float) -> tuple[Angles, Angles]:
    return centres - width / 2, centres + width / 2


def _change_product(levels: Levels, sweep: SweepChanges) -> None:
    new, product = sweep.new, _PRODUCTS[sweep.new.mode]
    levels.put("what", "product", product)
    if product == "AZIM":
        start, stop = _edges(new.azimuth, typical_step(turn(np.diff(new.azimuth))))
        levels.put("where", "startaz", float(start[0]))
        levels.put("where", "stopaz", float(stop[-1]))
    if product == "RHI":
        levels.put("what", "prodpar", new.fixed_angle)
        levels.put("where", "angles", new.elevation)
        if levels.root.spec_version >= "2.3":
            levels.put("what", "prodname", product)
    elif lenient(levels.rays.owner.where, "a1gate") is None:
        levels.put("where", "a1gate", 0)
    if levels.root.what.object in ("ELEV", "AZIM", "RAY"):
        # It would overrule the product. The object is settled when all sweeps are known.
        levels.root.what.object = "SCAN"
    _put_fixed_angle(levels, sweep.old.fixed_angle, new.fixed_angle)


def _put_fixed_angle(levels: Levels, old: float, new: float) -> None:
    def follow(stated: Any) -> float | None:
        return new if isinstance(stated, int | float) and abs(stated - old) < 0.01 else None

    rays = levels.rays
    name = "az_angle" if rays.is_rhi else "elangle"
    levels.edit("what", "prodpar", follow)
    if lenient(rays.owner.where, name) is not None or levels.rays.fixed_angle() != new:
        levels.put("where", name, new)


def _turn(levels: Levels, shift: Angles) -> None:
    for name in AZIMUTHS:
        levels.edit("how", name, partial(_moved, shift=shift, wraps=True))
    levels.edit("how", "astart", lambda angle: round(float(turn(angle + shift[0])), 9))
    start = lenient(levels.rays.owner.where, "startaz") or 0.0
    # Both by the same whole turns, because Py-ART runs from one to the other in a line.
    whole = 360 * ((start + shift[0]) // 360)
    levels.edit("where", "startaz", lambda angle: angle + shift[0] - whole)
    levels.edit("where", "stopaz", lambda angle: angle + shift[-1] - whole)


def _moved(stated: Any, shift: Angles, wraps: bool = False) -> Any:
    """None for what does not have one angle, or one start:stop, for each ray."""
    entries = stated.split(",") if isinstance(stated, str) else stated
    is_text = isinstance(entries, list)
    try:
        rows = [row.split(":") for row in entries if row.strip()] if is_text else np.ravel(entries)
        angles = np.array(rows, np.float64).reshape(len(rows), -1)
    except ValueError:
        return None
    if len(angles) != len(shift):
        return None
    moved = np.round(angles + shift[:, None], 9)
    angles = np.where(shift[:, None] == 0, angles, moved % 360 if wraps else moved)
    if is_text:
        return ",".join(":".join(f"{angle:.10g}" for angle in row) for row in angles)
    return angles[:, 0]


def _is_whole_turn(rays: Rays) -> bool:
    azimuth = rays.azimuth()
    if rays.is_rhi or lenient(rays.owner.what, "object") not in ("PVOL", "SCAN"):
        return False
    known = np.sort(azimuth[np.isfinite(azimuth)])
    return len(known) == rays.count > 1 and np.diff(known, append=known[0] + 360).max() <= 180


def _starts(rays: Rays) -> Angles:
    return rays.azimuth_edges[0] if rays.azimuth_edges else rays.azimuth() - 180 / rays.count


def _conformance(rays: Rays) -> tuple[bool, bool, bool]:
    """Whether the rows start at north, whether they run clockwise, and whether astart is small."""
    if not rays.count:
        return False, False, False
    width, starts = 360 / rays.count, _starts(rays)
    return (
        rays.stated_azimuth is None or bool(abs(turn(starts[0])) <= width),
        bool((np.diff(starts) % 360).sum() < 360),
        abs(lenient(rays.owner.how, "astart") or 0) <= width / 2 + 1e-9,
    )


def _start_at_north(levels: Levels, sort: bool) -> None:
    rays, count = levels.rays, levels.count
    starts, width = _starts(rays), 360 / count
    north = int(np.abs(turn(starts)).argmin())
    order = np.roll(np.arange(count), -north)
    if sort:
        order = np.argsort((starts - starts[north]) % 360, kind="stable")
    first = (lenient(rays.owner.where, "a1gate") or 0) % count
    _reorder(levels, order)
    places = np.argsort(order)
    levels.edit("where", "a1gate", lambda row: int(places[row]) if 0 <= row < count else None)
    if lenient(rays.owner.where, "a1gate") is None:
        levels.put("where", "a1gate", int(places[first]))

    def offset(angle: float) -> float:
        moved = float(turn(angle + north * width))
        moved = moved if abs(moved) <= width / 2 else float(turn(starts[north]))
        return float(np.clip(round(moved, 9), -width / 2, width / 2))

    levels.edit("how", "astart", offset)


def _reorder(levels: Levels, order: NDArray[np.intp]) -> None:
    """All that has a row, or an entry, for each ray."""

    def reordered(stated: Any) -> Any:
        if isinstance(stated, np.ndarray):
            return stated[order] if stated.shape[:1] == order.shape else None
        entries = stated.split(",") if isinstance(stated, str) else stated
        entries = [entry for entry in entries if entry.strip()] if isinstance(entries, list) else []
        return ",".join(entries[row] for row in order) if len(entries) == len(order) else None

    arrays = {id(g.data._node): g.data for g in levels.arrayed if rows_of(g) == len(order)}
    for array in arrays.values():
        array.raw[...] = array.raw[order]
    hows = list(levels.groups("how"))
    for name in {
        name for how in (*hows, *levels.rays.owner.how._levels()) for name in how.attributes
    }:
        if name not in ITEMS or name in ("azangles", "aztimes") or is_of_rays(f"odim_{name}"):
            levels.edit("how", name, reordered)
    for group in (inner for how in hows for inner in how.members.values()):
        for name, value in list(group.attributes.items()) if isinstance(group, GroupView) else ():
            if isinstance(value, np.ndarray) and (new := reordered(value)) is not None:
                group.attributes[name] = new
