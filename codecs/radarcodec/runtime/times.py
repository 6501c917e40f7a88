"""Times as CF writes them. The tests hold this to cftime, which classic netCDF must not need."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import RadarCodecError

EPOCH = np.datetime64(0, "us")
CIVIL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian", "utc")

_DAY = 86_400_000_000
_MICROSECONDS = {
    **dict.fromkeys(["nanosecond", "nanosec", "nsec", "ns"], 1e-3),
    **dict.fromkeys(["microsecond", "microsec", "usec", "us"], 1),
    **dict.fromkeys(["millisecond", "millisec", "msec", "ms"], 1_000),
    **dict.fromkeys(["second", "sec", "s"], 1_000_000),
    **dict.fromkeys(["minute", "min"], 60_000_000),
    **dict.fromkeys(["hour", "hr", "h"], 3_600_000_000),
    **dict.fromkeys(["day", "d"], _DAY),
}
_COMMON_YEAR = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_LEAP_YEAR = (31, 29, *_COMMON_YEAR[2:])
# The months of each calendar, for as many years as it takes to repeat.
_CYCLES = {
    "julian": _LEAP_YEAR + 3 * _COMMON_YEAR,
    **dict.fromkeys(["noleap", "365_day"], _COMMON_YEAR),
    **dict.fromkeys(["all_leap", "366_day"], _LEAP_YEAR),
    "360_day": (30,) * 12,
}
_UNITS_OF_CALENDARS = {
    ("month", "360_day"): 30 * _DAY,
    ("common_year", "noleap"): 365 * _DAY,
    ("common_year", "365_day"): 365 * _DAY,
}
_JULIAN_DAYS_TO_EPOCH = 719_530
_FIRST, _LAST = np.datetime64("0001-01-01", "us"), np.datetime64("9999-12-31", "us")
_NO_TIME = np.datetime64("NaT", "us")

_SECOND = r"(?P<second>\d\d?)(?:[.,](?P<fraction>\d*))?"
_UTC = r"\(?(?:z|utc?|gmt)\)?"
_ZONE = (
    # An offset needs no sign after a time of day, as in "15:00:06 0:00".
    r"(?:(?:(?:\s*|[_t])(?P<sign>[-+])|(?(minute)\s+|(?!)))"
    r"(?P<zone_hours>\d\d??)(?::?(?P<zone_minutes>\d\d))?(?:\s*\(?(?![ap]m)[a-z]{1,5}\)?)?"
    rf"|[\s_]*{_UTC}(?:\s*(?:{_UTC}|[-+]00?(?::?00)?))?)?\s*$"
)
_SPELLINGS = [
    re.compile(r"(?<![\d+-])" + spelling + _ZONE, re.ASCII | re.IGNORECASE)
    for spelling in (
        r"(?P<year>[-+]?\d{1,5})-(?P<month>\d\d?)-(?P<day>\d\d?)"
        # A sign before a lone number makes it a zone, and not an hour.
        r"(?:(?:\s+|[^\d+-]|[-+](?=\d\d?:))(?P<hour>\d\d?)"
        rf"(?::(?P<minute>\d\d?)(?::{_SECOND})?)?)?",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)"
        rf"(?:[t ](?P<hour>\d\d)(?::?(?P<minute>\d\d)(?::?{_SECOND})?)?)?",
    )
]


class _Moment(NamedTuple):
    year: int
    month: int
    day: int
    microseconds: int
    """From that day's midnight in UTC."""


def _moment(text: str, whole: bool) -> _Moment | None:
    matches = (form.match(text) if whole else form.search(text[-80:]) for form in _SPELLINGS)
    found = next(filter(None, matches), None)
    if found is None:
        return None
    parts = found.groupdict("0")
    sign, fraction = parts.pop("sign"), parts.pop("fraction")
    year, month, day, hour, minute, second, zone_hours, zone_minutes = map(int, parts.values())
    if not 1 <= month <= 12 or hour > 24 or max(minute, zone_minutes) > 59 or second > 61:
        return None
    zone = (zone_hours * 60 + zone_minutes) * (-1 if sign == "-" else 1)
    seconds = (hour * 60 + minute - zone) * 60 + second
    return _Moment(year, month, day, seconds * 1_000_000 + int(fraction[:6].ljust(6, "0")))


def _gregorian(months: Any, days: Any) -> Any:
    """The dates of these months since year 0, and days since their first. NaT where none is."""
    month = np.asarray(months - 1970 * 12).astype("M8[M]")
    date = month.astype("M8[D]") + np.asarray(days).astype("m8[D]")
    return np.where(date.astype("M8[M]") == month, date, _NO_TIME)


def _day_number(moment: _Moment, calendar: str) -> int | None:
    """Days since 1970 in our calendar, and since year 0 in the others. None for no such date."""
    year, month, day, _ = moment
    is_mixed = calendar in ("standard", "gregorian")
    if (is_mixed or calendar == "julian") and year <= 0:
        if year == 0:
            return None
        year += 1
    if is_mixed and (year, month, day) < (1582, 10, 15):
        days = _day_number(moment, "julian") if (year, month, day) < (1582, 10, 5) else None
        return None if days is None else days - _JULIAN_DAYS_TO_EPOCH
    if calendar not in _CYCLES:
        date = _gregorian(year * 12 + month - 1, day - 1)
        return None if np.isnat(date) else int(date.astype(np.int64)) // _DAY
    lengths = _CYCLES[calendar]
    cycles, index = divmod(year * 12 + month - 1, len(lengths))
    days = cycles * sum(lengths) + sum(lengths[:index]) + day - 1
    return days if 1 <= day <= lengths[index] else None


def instant_of(text: str) -> np.datetime64 | None:
    """The time with which a text ends, in UTC."""
    moment = _moment(text, whole=False)
    days = moment and _day_number(moment, "proleptic_gregorian")
    if moment is None or days is None:
        return None
    return np.datetime64(days * _DAY + moment.microseconds, "us")


def split_units(units: str) -> tuple[str, str]:
    """The unit and the origin of "seconds since 1970-01-01". The origin is empty if it has none."""
    unit, *origin = re.split(r"\s+since\s+", units.strip(), maxsplit=1, flags=re.IGNORECASE)
    return unit, "".join(origin)


def decoded(
    numbers: NDArray[np.float64], unit: str, origin: str, calendar: str = "standard"
) -> NDArray[np.datetime64]:
    """NaT where a number is missing or no time. Another calendar's dates are kept as they read."""
    calendar, word = calendar.strip().lower(), unit.lower()
    if calendar not in (*CIVIL_CALENDARS, "tai", *_CYCLES):
        raise RadarCodecError(f"{calendar!r} is no calendar of CF")
    singular = word if word in _MICROSECONDS else word.removesuffix("s")
    step = _MICROSECONDS.get(singular) or _UNITS_OF_CALENDARS.get((singular, calendar))
    if step is None:
        raise RadarCodecError(f"{unit!r} is no unit of time")
    moment = _moment(origin.strip(), whole=True)
    start = moment and _day_number(moment, calendar)
    if moment is None or start is None:
        raise RadarCodecError(f"the origin {origin!r} is not understood")
    # The least number of 64 bits is how xarray writes no time.
    usable = (np.abs(numbers) < 4e18 / step) & (numbers > -(2.0**63))
    # Apart, because a float that counts from a distant origin has no room for microseconds.
    fraction, whole = np.modf(np.where(usable, numbers, 0) * min(step, 1))
    step = int(max(step, 1))
    elapsed = whole.astype(np.int64) * step + np.rint(fraction * step).astype(np.int64)
    elapsed += start * _DAY + moment.microseconds
    found = _as_they_read(elapsed, calendar) if calendar in _CYCLES else elapsed.view("M8[us]")
    return np.where(usable & (found >= _FIRST) & (found <= _LAST), found, _NO_TIME)


def _as_they_read(elapsed: NDArray[np.int64], calendar: str) -> Any:
    starts = np.cumsum((0, *_CYCLES[calendar]))
    days, into_day = np.divmod(elapsed, _DAY)
    cycles, into_cycle = np.divmod(days, starts[-1])
    month = np.searchsorted(starts, into_cycle, "right") - 1
    dates = _gregorian(cycles * (len(starts) - 1) + month, into_cycle - starts[month])
    return dates + into_day.astype("m8[us]")


def after(start: np.datetime64, seconds: NDArray[Any]) -> NDArray[np.datetime64]:
    """NaT where a number is missing, or too large to be a time."""
    usable = np.abs(seconds) < 1e11
    steps = np.rint(np.where(usable, seconds, 0) * 1e6).astype("timedelta64[us]")
    return np.where(usable, start + steps, _NO_TIME)
