"""Sorting rays into sweeps and their runs of gates into fields, for the binary formats."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from datetime import timedelta
from functools import reduce
from itertools import pairwise
from numbers import Real
from operator import or_
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.settings import Settings
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.findings import Finding


def runs(*keys: NDArray[Any]) -> list[slice]:
    """The stretches over which every key stays the same."""
    if not len(keys[0]):
        return []
    changes = reduce(or_, [key[1:] != key[:-1] for key in keys])
    edges = [0, *(changes.nonzero()[0] + 1).tolist(), len(keys[0])]
    return [slice(start, stop) for start, stop in pairwise(edges)]


def groups(key: NDArray[Any]) -> list[Positions]:
    """The rows that share each value of a key, in the order of first appearance."""
    if len(key) and key.dtype.kind in "iu" and 0 <= key.min() <= key.max() < 1 << 16:
        key = key.astype(np.uint16)  # numpy sorts these by radix.
    order = np.argsort(key, kind="stable")
    return sorted((order[run] for run in runs(key[order])), key=lambda rows: rows[0])


def field_rows(key: NDArray[Any], ray: Positions) -> Iterator[tuple[Positions | slice, str]]:
    """The rows of each field, and a suffix for its name: "_2" for a ray's second of that key."""
    period = int(ray.searchsorted(ray[0], "right")) if len(ray) else 0
    if period and len(key) % period == 0 and len(set(key[:period].tolist())) == period:
        # As a rule every ray has the same fields in the same order, and nothing needs sorting.
        repeats = key[period:].tobytes() == key[:-period].tobytes()
        firsts = ray[::period]
        one_ray_each = firsts.tobytes() == ray[period - 1 :: period].tobytes()
        if repeats and one_ray_each and not np.count_nonzero(firsts[1:] <= firsts[:-1]):
            yield from ((slice(first, None, period), "") for first in range(period))
            return
    for rows in groups(key):
        rays = ray[rows]
        if not np.count_nonzero(rays[1:] == rays[:-1]):
            yield rows, ""
            continue
        occurrence = np.arange(len(rows)) - np.searchsorted(rays, rays)
        for number, own in enumerate(groups(occurrence), 1):
            yield rows[own], f"_{number}" if number > 1 else ""


def clock_times(
    year: Any,
    month: Any,
    day: Any,
    hour: Any,
    minute: Any,
    second: Any,
    utc_offset: float | timedelta,
) -> NDArray[np.datetime64]:
    """UTC from a calendar and a clock that is `utc_offset` (hours) ahead. NaT where impossible."""
    year, month, day, hour, minute = (
        np.asarray(x, np.int64) for x in (year, month, day, hour, minute)
    )
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    dates = months.astype("datetime64[D]") + (day - 1).astype("timedelta64[D]")
    hours = utc_offset / timedelta(hours=1) if isinstance(utc_offset, timedelta) else utc_offset
    check_option("utc_offset (hours)", hours, -24, 24)
    seconds = (hour - hours) * 3600 + minute * 60 + np.asarray(second, np.float64)
    times = dates + np.round(seconds * 1e6).astype("timedelta64[us]")
    possible = (year >= 1900) & (year <= 2200) & (month >= 1) & (month <= 12)
    possible &= dates.astype("datetime64[M]") == months
    possible &= (hour >= 0) & (hour < 24) & (minute >= 0) & (minute < 60)
    possible &= (second >= 0) & (second < 61)
    return np.where(possible, times, np.datetime64("NaT", "us"))


def placeholder_findings(
    rule: str, rows: Positions, paths: Callable[[], list[str]]
) -> Iterator[Finding]:
    """`paths` gives those of all rows, which takes a walk through the file."""
    message = "its time is a placeholder, and is read as unknown"
    known = paths() if len(rows) else []
    for row in rows.tolist():
        yield Finding("warning", known[row], f"{rule}.time.placeholder", message, "", 1, True)


def doubt_placeholders(settings: Settings, path: str, count: int) -> None:
    if count:
        settings.doubt("unknown", path, f"{count} rays have a placeholder for their time")


def check_option(name: str, value: object, low: float, high: float) -> None:
    if not isinstance(value, Real) or not low <= float(value) <= high:
        raise RadarCodecError(expected=f"{name} from {low:g} to {high:g}", found=repr(value))


def known_options(options: dict[str, Any], known: Collection[str]) -> dict[str, Any]:
    for name in options.keys() - known:
        raise RadarCodecError(
            f"a volume of this format has no option {name!r}; {suggest(name, known)}"
        )
    return options
