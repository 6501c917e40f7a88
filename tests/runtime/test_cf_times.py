"""Our reading of CF's times, held to cftime's."""

import cftime
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import radarcodec as rc
from radarcodec.runtime import times

pytestmark = pytest.mark.filterwarnings("ignore")

CALENDARS = "standard gregorian Gregorian proleptic_gregorian julian tai noleap 365_day all_leap"
UNITS = """microseconds microsecond microsec microsecs milliseconds millisecond millisec millisecs
    msec msecs ms second seconds Seconds sec secs s minute minutes min mins hour HOURS hr hrs h
    day days d month months common_year common_years"""


def ours(number, units, calendar="standard"):
    return times.decoded(np.array([number], float), *times.split_units(units), calendar)[0]


@st.composite
def origins(draw):
    def number(low, high, width=2):
        return f"{draw(st.integers(low, high)):0{draw(st.sampled_from([1, width]))}}"

    year = draw(st.sampled_from([-4712, -1, 0, 1, 1500, 1582, 1900, 1970, 2000, 2023, 2024]))
    text = f"{year:0{draw(st.sampled_from([1, 4]))}}-{number(1, 12)}-{number(1, 31)}"
    clock = [f"{draw(st.sampled_from(' T_t-'))}{number(0, 23)}:{number(0, 59)}"]
    clock += [f":{number(0, 59)}", f".{number(0, 99_999_999)}"]
    text += "".join(clock[: draw(st.integers(0, 3))])
    zones = ["", "Z", " Z", " UTC", " utc", " +05:30", " -06:00", "+0100", "-08", " +0000 UTC"]
    return text + draw(st.sampled_from(zones))


@settings(max_examples=1500, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(UNITS.split()),
    st.sampled_from([" since ", "  SINCE  "]),
    origins(),
    st.sampled_from([*CALENDARS.split(), "366_day", "360_day"]),
    st.floats(0, 3000),
)
def test_times_agree_with_cftime(unit, since, origin, calendar, days):
    units = unit + since + origin
    try:
        start = cftime.date2num(cftime.datetime(2020, 1, 1, calendar=calendar), units, calendar)
    except ValueError:
        assume(False)
    second = cftime.date2num(cftime.datetime(2020, 1, 2, calendar=calendar), units, calendar)
    number = float(start + days * (second - start))
    date = cftime.num2date(number, units, calendar)
    found = ours(number, units, calendar)
    try:
        wanted = np.datetime64(date.isoformat(), "us")
    except ValueError:  # Such as 30 February.
        assert np.isnat(found)
    else:
        assert abs(found - wanted) <= np.timedelta64(2, "us")


@pytest.mark.parametrize(
    "origin",
    [
        "2024-06-01 08",
        "2024-06-01T08Z",
        "2024-06-01   08:00:00",
        "2024-06-01 08:00:00 0:00",
        "2024-06-01 14:00:00 6:00",
        "2024-06-01 02:00:00 -6:00",
        "2024-06-01 13:30:00  +530",
        "2024-06-01 16:00:00 +0800 CST",
        "20240601T080000Z",
        "20240601 0800",
    ],
)
def test_what_cftime_skips_or_refuses_gives_the_stated_time(origin):
    assert ours(30, f"min since {origin}") == np.datetime64("2024-06-01T08:30")


@pytest.mark.parametrize(
    ("units", "calendar", "cause"),
    [
        ("seconds since 2024-06-01 08:00:00 EST", "standard", "origin"),
        ("seconds since 2024-06-01 08:00:00 PM", "standard", "origin"),
        ("seconds since 2024-06-01 0800", "standard", "origin"),
        ("seconds since 01-06-2024", "standard", "origin"),
        ("seconds since launch", "standard", "origin"),
        ("seconds since 2023-02-29", "standard", "origin"),
        ("seconds since 2024-02-29", "noleap", "origin"),
        ("seconds since 1582-10-10", "standard", "origin"),
        ("days since 0000-01-01", "standard", "origin"),
        ("months since 2024-06-01", "standard", "unit"),
        ("seconds since 2024-06-01", "lunar", "calendar"),
    ],
)
def test_what_is_not_understood_gives_no_time(units, calendar, cause):
    with pytest.raises(rc.RadarCodecError, match=cause):
        ours(0, units, calendar)


@pytest.mark.parametrize("unit", ["nanoseconds", "seconds", "days"])
@pytest.mark.parametrize("number", [np.nan, np.inf, 1e30, -(2.0**63)])
def test_a_number_that_is_no_time_gives_none(unit, number):
    assert np.isnat(ours(number, f"{unit} since 2024-06-01"))
