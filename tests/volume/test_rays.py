"""Placeholder times, local clocks, and angles that wrap or move with a platform."""

import made_volumes as made
import numpy as np
import pytest
from format_names import WRITABLE
from made_volumes import START, rules, through

from radarcodec._volume.angles import circular_mean, circular_median
from radarcodec._volume.times import without_placeholders

SECOND, DAY = np.timedelta64(1, "s"), np.timedelta64(1, "D")
EPOCH = np.datetime64(0, "us")
GROUNDED = [name for name, target in WRITABLE.items() if not target.has_platforms]


@pytest.mark.parametrize("placeholder", [EPOCH, EPOCH + (2**32 - 1) * SECOND, START - 40 * DAY])
@pytest.mark.parametrize("count", [1, 4])
def test_a_placeholder_is_no_time(placeholder, count):
    times = START + np.arange(12) * SECOND
    times[:count] = placeholder
    assert np.isnat(without_placeholders(times)).tolist() == [True] * count + [False] * (12 - count)


def test_what_else_the_file_states_decides_between_rays():
    times = START + np.arange(12) * SECOND
    assert np.isnat(without_placeholders(np.full(12, EPOCH), START)).all()
    assert np.isnat(without_placeholders(times + 900 * DAY, START, START)).all()
    assert not np.isnat(without_placeholders(times, EPOCH, EPOCH)).any()
    assert not np.isnat(without_placeholders(times, START + 900 * DAY)).any()
    mostly_zero = np.where(np.arange(12) < 11, EPOCH, times)
    assert np.isnat(without_placeholders(mostly_zero)).sum() == 11


def test_a_long_stare_keeps_its_times():
    for times in (
        START + np.arange(200) * 3600 * SECOND,
        START + np.array([0, 1, 2, 9999]) * SECOND,
    ):
        assert not np.isnat(without_placeholders(times, START)).any()


@pytest.mark.parametrize("format", WRITABLE)
def test_a_placeholder_does_not_date_the_output(format, tmp_path):
    times = START + np.arange(12) * SECOND
    times[3] = EPOCH
    source = made.volume(made.sweep(time=times), nominal_time="1970-01-01T00:00:00Z")
    document, findings = through(source, tmp_path, format)
    back = document.volume()
    assert {("unknown", "sweeps[0]"), ("unknown", "nominal_time")} <= rules(findings)
    assert np.nanmin(back.sweeps[0].time) >= START
    assert "1970" not in str(
        back.metadata.get("nominal_time", back.metadata.get("time_coverage_start"))
    )


@pytest.mark.parametrize("format", WRITABLE)
def test_a_local_clock_is_warned_of(format, tmp_path):
    findings = through(made.volume(local_time_zone="CS"), tmp_path, format)[1]
    assert any(f.rule == "uncertain" and "utc_offset" in f.message for f in findings)


def test_angles_wrap():
    assert circular_median([359, 359.5, 0.5, 1, 2]) == pytest.approx(0.5)
    assert circular_median([358, 359, 1, np.nan]) == pytest.approx(359)
    assert circular_mean([358, 0]) == pytest.approx(359)
    assert circular_mean([-1, 0.5]) == pytest.approx(-0.25)
    assert abs(circular_median([179.5, -179.5])) == pytest.approx(180)


@pytest.mark.parametrize("format", GROUNDED)
def test_a_ships_angles_are_turned_to_north(format, tmp_path):
    bow = (np.arange(12) + 0.5) * 30
    attitude = {"heading": 90.0, "roll": 0.0, "pitch": 0.0, "tilt": 0.5, "rotation": bow}
    sweep = made.sweep(metadata=attitude | {"georefs_applied": np.zeros(12)})
    source = made.volume(sweep, platform_is_mobile="true", platform_type="ship")
    document, findings = through(source, tmp_path, format)
    (back,) = document.volume().sweeps
    assert back.azimuth[back.time.argsort()] == pytest.approx((bow + 90) % 360)
    assert ("changed", "sweeps[0]") in rules(findings)
    del sweep.metadata["rotation"]
    assert ("uncertain", "sweeps[0]") in rules(through(source, tmp_path, format)[1])


@pytest.mark.parametrize("format", GROUNDED)
def test_a_full_turn_of_unknown_mode_stays_a_full_turn(format, tmp_path):
    document, _ = through(made.volume(made.sweep(mode="round")), tmp_path, format)
    assert document.volume().sweeps[0].mode == "azimuth_surveillance"
