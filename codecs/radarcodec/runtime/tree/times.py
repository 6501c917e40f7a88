"""Times as CF writes them."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

_INSTANT = re.compile(
    r"(\d{1,4})-(\d\d?)-(\d\d?)(?:\D(\d\d?):(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?"
    r"(?:\s*(?:Z|UTC|GMT)|(?:\s*([-+])|\s+)(\d\d?)(?::?(\d\d))?)?\s*$",
    re.ASCII,
)
_SECONDS = {
    **dict.fromkeys(["nanosecond", "ns"], 1e-9),
    **dict.fromkeys(["microsecond", "us"], 1e-6),
    **dict.fromkeys(["millisecond", "msec", "ms"], 1e-3),
    **dict.fromkeys(["second", "sec", "s"], 1.0),
    **dict.fromkeys(["minute", "min"], 60.0),
    **dict.fromkeys(["hour", "hr", "h"], 3600.0),
    **dict.fromkeys(["day", "d"], 86400.0),
}
EPOCH = np.datetime64(0, "us")


def instant_of(text: str) -> np.datetime64 | None:
    """The time with which a text ends, in UTC."""
    found = _INSTANT.search(text[-80:])
    if found is None:
        return None
    year, month, day, hour, minute, second, sign, zone_hours, zone_minutes = found.groups("0")
    if int(hour) > 24 or int(minute) > 59 or float(second) > 61:
        return None
    try:
        date = np.datetime64(f"{year:0>4}-{month:0>2}-{day:0>2}", "us")
    except ValueError:
        return None
    zone = (int(zone_hours) * 60 + int(zone_minutes)) * (-1 if sign == "-" else 1)
    seconds = (int(hour) * 60 + int(minute) - zone) * 60 + float(second)
    return date + np.timedelta64(round(seconds * 1e6), "us")


def seconds_per(unit: str) -> float | None:
    unit = unit.strip().lower()
    return _SECONDS.get(unit) or _SECONDS.get(unit.removesuffix("s"))


def after(start: np.datetime64, seconds: NDArray[Any]) -> NDArray[np.datetime64]:
    """NaT where a number is missing, or too large to be a time."""
    usable = np.abs(seconds) < 1e11
    steps = np.rint(np.where(usable, seconds, 0) * 1e6).astype("timedelta64[us]")
    return np.where(usable, start + steps, np.datetime64("NaT", "us"))
