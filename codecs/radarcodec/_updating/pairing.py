"""Which sweep, ray and gate of a changed volume is which of the document's.

It goes by content, because xarray and Py-ART sort, pad and copy. A wrong guess costs bytes, and
never meaning: whatever differs from the partner is written.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field, Sweep
from radarcodec._volume.angles import turn

Order = NDArray[np.intp]

BLUR = {"azimuth": 1e-4, "elevation": 1e-4, "time": 1e-3}
"""What float32, or seconds in a float, do to each. It is no change when another library did it."""


def shifts(old: Sweep, new: Sweep, name: str, order: Order | slice) -> NDArray[np.float64]:
    """In degrees or seconds: zero where neither has a value, and infinite where only one has."""
    before, after = getattr(old, name), getattr(new, name)[order]
    if name == "time":
        before, after = (np.asarray(own, "M8[us]") for own in (before, after))
        moved = (after - before) / np.timedelta64(1, "s")
    else:
        with np.errstate(invalid="ignore"):
            moved = np.where(after == before, 0, turn(after - before))
    neither = (before != before) & (after != after)
    return np.where(neither, 0, np.nan_to_num(moved, nan=np.inf))


def ray_order(old: Sweep, new: Sweep) -> tuple[Order, float]:
    """The ray of `new` for each of `old`, and how well they agree, from 0 to 3."""
    count = len(old.azimuth)
    best = np.arange(count), _agreement(old, new, np.arange(count))
    for name in BLUR if best[1] < len(BLUR) else ():
        ranks, sorted_new = (np.argsort(getattr(own, name), kind="stable") for own in (old, new))
        # Sorted by it before the change, or holding the same values in any order.
        for rays in (np.arange(count), sorted_new):
            order = np.empty(count, np.intp)
            order[ranks] = rays
            if (agreement := _agreement(old, new, order)) > best[1] + 1e-9:
                best = order, agreement
    return best


def _agreement(old: Sweep, new: Sweep, order: Order) -> float:
    """A coordinate that moved as a whole agrees nearly as well as one that stayed."""
    total = 0.0
    for name, blur in BLUR.items():
        moved = np.clip(shifts(old, new, name, order), -1e12, 1e12)
        if moved.size:
            steady = np.abs(moved - np.median(moved)) <= 2 * blur
            total += 0.75 * steady.mean() + 0.25 * (np.abs(moved) <= blur).mean()
    return total


def pair_sweeps(olds: Sequence[Sweep], news: Sequence[Sweep]) -> tuple[list[int | None], float]:
    """For each new sweep its partner's index, or None; and how well the volumes agree."""
    if _are_shifted(olds, news):
        return list(range(len(olds))), 2.75 * len(olds)
    scores = {}
    for place, new in enumerate(news):
        is_same = [old for old in olds if old is new]
        for index, old in enumerate(olds):
            if len(old.azimuth) == len(new.azimuth) and (not is_same or old is new):
                scores[place, index] = _likeness(old, new) - 1e-4 * abs(place - index)
    partners: list[int | None] = [None] * len(news)
    total = 0.0
    for (place, index), score in sorted(scores.items(), key=lambda pair: -pair[1]):
        if partners[place] is None and index not in partners:
            partners[place], total = index, total + score
    if len(olds) != len(news):
        # Where sweeps come and go, one that shares nothing with its partner is a new one.
        for place, partner in enumerate(partners):
            if partner is not None and place != partner and scores[place, partner] < 2:
                partners[place] = None
    return partners, total


def _are_shifted(olds: Sequence[Sweep], news: Sequence[Sweep]) -> bool:
    """A corrected clock can give one sweep the very times that another had."""
    if len(olds) < 2 or [s.time.shape for s in olds] != [s.time.shape for s in news]:
        return False
    old, new = (np.concatenate([np.sort(s.time)[:1] for s in own]) for own in (olds, news))
    moved = (new - old) / np.timedelta64(1, "s")
    return bool(moved.size and np.ptp(moved) <= BLUR["time"] < abs(moved[0]))


def _likeness(old: Sweep, new: Sweep) -> float:
    """Cheap, since every pair is tried. Times tell sweeps apart best."""
    starts = [np.sort(np.asarray(own.time, "M8[ms]"))[:1] for own in (old, new)]
    is_then = bool((np.abs(starts[0] - starts[1]) <= np.timedelta64(1, "ms")).any())
    apart = abs(float(turn(old.fixed_angle - new.fixed_angle)))
    names = set(old.fields), set(new.fields)
    shared = len(names[0] & names[1]) / max(len(names[0] | names[1]), 1)
    is_there = apart < 1e-3 or (np.isnan(old.fixed_angle) and np.isnan(new.fixed_angle))
    return 4 * is_then + 1.5 * is_there + shared + 0.25 * (old.mode == new.mode)


def gates_within(old: Field, new: Field, order: Order) -> slice | None:
    """Where the old field's gates lie among the new one's, if all others are empty."""
    before, after = np.asarray(old.range), np.asarray(new.range)
    after = after[order] if after.ndim == 2 else after
    count, width = before.shape[-1], after.shape[-1]
    if not count or count > width:
        return slice(0, 0) if count == width else None
    first = int(np.abs(np.nan_to_num(np.atleast_2d(after)[0] - before.flat[0])).argmin())
    gates = slice(first, first + count)
    blur = 1e-3 + 5e-7 * float(np.nan_to_num(np.abs(before)).max())
    if first + count > width or (np.abs(after[..., gates] - before) > blur).any():
        return None
    if count < width and not np.isnan(np.delete(new.values(), gates, axis=1)).all():
        return None
    return gates
