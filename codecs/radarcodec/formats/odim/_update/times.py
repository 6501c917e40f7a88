"""The times of a sweep and its rays, in every attribute that states them."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume.times import Times, is_far
from radarcodec.formats.odim._update.levels import Levels
from radarcodec.formats.odim._volume.nearest_how import own
from radarcodec.formats.odim._volume.times import (
    EPOCHS,
    ESTIMATED,
    PAIRS,
    RAY_TIMES,
    UNKNOWN_RAYS,
    stated_instant,
)
from radarcodec.formats.odim._writer.ray_order import typical_step
from radarcodec.formats.odim._writer.rays import stamp
from radarcodec.runtime.times import EPOCH, after
from radarcodec_generated.odim.views import File

_SECOND = np.timedelta64(1, "s")
_SAME = 1e-5
Seconds = NDArray[np.float64]
Span = tuple[np.datetime64 | None, np.datetime64 | None]


def seconds_of(times: Times) -> Seconds:
    return np.asarray((times - EPOCH) / _SECOND)


def _later(instant: np.datetime64, seconds: float) -> np.datetime64:
    return instant + round(seconds) * _SECOND


def _moved_epoch(stated: Any, seconds: float, near: np.datetime64) -> float | None:
    """A placeholder stays one."""
    is_time = isinstance(stated, int | float) and not is_far(after(EPOCH, np.array([stated])), near)
    return stated + (round(seconds) if stated % 1 == 0 else seconds) if is_time else None


def move_volume(root: File, changes: Changes) -> None:
    """The times at the top follow the first and the last ray."""
    if not any("time" in sweep.rays for sweep in changes.kept):
        return
    old, new = (np.concatenate([getattr(s, n).time for s in changes.kept]) for n in ("old", "new"))
    if np.isnat(old).all() or np.isnat(new).all():
        return
    moves = [float((end(new) - end(old)) / _SECOND) for end in (np.nanmin, np.nanmax)]
    for name, seconds in zip(EPOCHS, moves, strict=True):
        if (moved := _moved_epoch(own(root.how, name), seconds, np.nanmin(old))) is not None:
            root.how.attributes[name] = moved
    nominal = stated_instant(root.what)
    # It names the volume, so only a correction of the whole clock takes it along.
    is_whole = abs(moves[0] - moves[1]) < 1e-3 and round(moves[0]) != 0
    if is_whole and nominal is not None and not is_far(np.array([nominal]), np.nanmin(old)):
        root.what.date, root.what.time = stamp(_later(nominal, moves[0]))


def span_of(levels: Levels) -> Span:
    clock = levels.rays.clock
    return clock.start, clock.end


def move_rays(levels: Levels, sweep: SweepChanges, span: Span) -> None:
    old: Any = sweep.old.time
    new: Any = sweep.new.time
    clock = levels.rays.clock
    if np.isnat(new).all():
        if clock.edges and clock.level is not None:
            levels.put("how", UNKNOWN_RAYS, np.ones(levels.count, np.int64))
        return
    shift = np.nan_to_num((new - old) / _SECOND)
    ends = zip(("start", "end"), span, (np.nanmin, np.nanmax), strict=True)
    for (which, stated, end), epoch in list(zip(ends, EPOCHS, strict=True)):
        seconds = 0.0 if np.isnat(old).all() else float((end(new) - end(old)) / _SECOND)
        if stated is None or np.isnat(old).all():
            stated, seconds = end(new), 0.0
        date, time = stamp(_later(stated, seconds))
        levels.put("what", f"{which}date", date)
        levels.put("what", f"{which}time", time)
        for how in levels.groups("how"):
            moved = _moved_epoch(own(how, epoch), seconds, _later(stated, 0))
            if moved is not None and how._parent is not levels.root:
                how.attributes[epoch] = moved
    for name in (name for pair in PAIRS for name in pair):
        levels.edit("how", name, lambda s: s + shift if np.shape(s) == shift.shape else None)
    levels.edit("how", "aztimes", partial(_moved_clocks, shift=shift))
    held = levels.rays.time()
    if (np.abs(held - new) / _SECOND > _SAME).any() or (np.isnat(held) != np.isnat(new)).any():
        is_steady = np.ptp(shift) < _SAME and not np.isnat(old).all()
        store(levels, new, is_estimated=clock.is_estimated and bool(is_steady))
    if not np.isnat(old).all() and np.nanargmin(seconds_of(old)) != np.nanargmin(seconds_of(new)):
        levels.edit("where", "a1gate", lambda _: int(np.nanargmin(seconds_of(new))))


def _moved_clocks(entries: Any, shift: Seconds) -> str | None:
    """Version 2.0 has start:stop for each ray, each as HHMMSS.sss."""
    try:
        clock = np.array([entry.split(":") for entry in entries if entry.strip()], np.float64)
    except ValueError:
        return None
    if clock.shape != (len(shift), 2):
        return None
    seconds = clock // 10000 * 3600 + clock // 100 % 100 * 60 + clock % 100
    seconds = np.round(seconds + shift[:, None], 6) % 86400
    clock = seconds // 3600 * 10000 + seconds % 3600 // 60 * 100 + seconds % 60
    form = "010.3f" if np.allclose(clock, clock.round(3), 0, 1e-7) else "013.6f"
    return ",".join(f"{start:{form}}:{stop:{form}}" for start, stop in clock)


def store(levels: Levels, time: Times, is_estimated: bool, pair: tuple[str, ...] = ()) -> None:
    """Under the names that the sweep has already, or else under its version's."""
    seconds, rays, level = seconds_of(time), np.arange(len(time)), levels.rays.clock.level
    unknown = np.isnan(seconds)
    half = typical_step(np.diff(np.sort(seconds))) / 2
    # Py-ART fails on NaN.
    seconds = np.interp(rays, rays[~unknown], seconds[~unknown])
    pairs = [own for own in PAIRS if own == pair or (level and own[0] in level.attributes)]
    stated: dict[str, Any] = {}
    for start, stop in pairs or [PAIRS[levels.root.spec_version < "2.3"]]:
        stated |= {start: seconds - half, stop: seconds + half}
    if unknown.any():
        stated[UNKNOWN_RAYS] = unknown.astype(np.int64)
    if is_estimated:
        stated[ESTIMATED] = "true"
    levels.replace((*RAY_TIMES, UNKNOWN_RAYS, ESTIMATED), stated)
