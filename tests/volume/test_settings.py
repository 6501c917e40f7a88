"""Units, impossible values, and the settings of single fields."""

import made_volumes as made
import numpy as np
import pytest
from format_names import WRITABLE
from made_volumes import ArrayField, codes, rules, through

import radarcodec as rc
from radarcodec._volume.settings import Settings, in_unit


@pytest.mark.parametrize(
    ("value", "stated", "wanted", "right"),
    [
        (2, "microseconds", "seconds", 2e-6),
        (2, "µs", "seconds", 2e-6),
        (1, "msec", "seconds", 1e-3),
        (5.6, "GHz", "s-1", 5.6e9),
        (5600, "mhz", "s-1", 5.6e9),
        (3, "1/s", "s-1", 3),
        (36, "km/h", "meters per second", 10),
        (10, "knots", "meters per second", 5.14444),
        (8, "ms-1", "meters per second", 8),
        (8, "MetersPerSecond", "meters per second", 8),
        (800, "cm s^-1", "meters per second", 8),
        (2, "rpm", "degrees per second", 12),
        (np.pi, "radians", "degrees_north", 180),
        (1, "degrees", "milliradians", 17.4533),
        (1.5, "KM", "meters", 1500),
        (100, "feet above sea level", "meters", 30.48),
        (250, "kW", "dBm", 83.9794),
        (1, "MW", "dBm", 90),
        (1, "mW", "dBm", 0),
        (30, "dBW", "dBm", 60),
        (45, "dBi", "dB", 45),
        (-110, "dB", "dBm", -110),
        (7, "unitless", "seconds", 7),
        (300, "meters", "seconds", None),
        (1, "furlongs", "meters", None),
    ],
)
def test_units(value, stated, wanted, right):
    assert in_unit(value, stated, wanted) == (right and pytest.approx(right, rel=1e-5))


def test_a_unit_that_cannot_be_converted_is_kept_and_reported():
    settings = Settings()
    settings.add("pulse_width", 300.0, "meters")
    assert settings.values == {"pulse_width_as_stated": 300}
    assert settings.labels["pulse_width_as_stated"].unit == "meters"
    assert [found.path for found in settings.findings] == ["pulse_width"]


@pytest.mark.parametrize("format", WRITABLE)
@pytest.mark.parametrize(
    ("key", "value"), [("pulse_width", 2.0), ("frequency", 5.6), ("nyquist_velocity", -9999.0)]
)
def test_an_impossible_value_is_reported_and_left_out(format, key, value, tmp_path):
    fields = {"VRADH": ArrayField(codes(), "VRADH")}
    for source in (
        made.volume(made.sweep(fields, metadata={key: value})),
        made.volume(made.sweep(fields), **{key: value}),
    ):
        document, findings = through(source, tmp_path, format)
        back = document.volume()
        assert ("impossible", key) in rules(findings)
        assert key not in back.metadata | back.sweeps[0].metadata


def part(quantity, **settings):
    sweep = made.sweep()
    sweep.fields.clear()
    sweep.fields[quantity] = ArrayField(codes(), quantity)
    return made.volume(sweep, **settings)


def test_merging_keeps_each_fields_settings_in_either_order():
    slow = part("DBZH", nyquist_velocity=8.0, prt=1 / 300)
    fast = part("VRADH", nyquist_velocity=32.0, prt=1 / 1200, prt_ratio=0.75, prt_mode="dual")
    for parts in ([slow, fast], [fast, slow]):
        volume = rc.merge(parts)
        assert "prt_ratio" not in volume.metadata
        assert volume.sweeps[0].metadata == {
            "nyquist_velocity": 32,
            "prt": 1 / 1200,
            "prt_ratio": 0.75,
            "prt_mode": "dual",
            "DBZH_nyquist_velocity": 8,
            "DBZH_prt": 1 / 300,
        }


@pytest.mark.parametrize("format", WRITABLE)
def test_a_field_that_is_written_alone_gives_the_sweep_its_settings(format, tmp_path):
    volume = rc.merge([part("DBZH", prt=1 / 250), part("VRADH", prt=1 / 1000, prt_ratio=0.8)])
    back = through(volume, tmp_path, format, fields=["DBZH"])[0].volume()
    settings = back.metadata | back.sweeps[0].metadata
    assert np.ravel(settings["prt"])[0] == pytest.approx(1 / 250)
    assert "prt_ratio" not in settings


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2", "wsr98d"])
def test_a_sweeps_prf_does_not_take_the_volumes_second(format, tmp_path):
    sweeps = [made.sweep(metadata={"prt": 1 / 250}), made.sweep(after=30, angle=2)]
    back = through(made.volume(*sweeps, prt=1e-3, prt_ratio=0.8), tmp_path, format)[0].volume()
    ratios = [
        np.ravel((back.metadata | s.metadata).get("prt_ratio", np.nan))[0] for s in back.sweeps
    ]
    assert not abs(ratios[0] - 1) > 0 and ratios[1] == pytest.approx(0.8)


@pytest.mark.parametrize("format", ["odim", "wsr98d"])
def test_rays_that_alternate_between_two_prfs(format, tmp_path):
    source = made.volume(made.sweep(metadata={"prt": np.resize([1 / 900, 1 / 1200], 12)}))
    document, _ = through(source, tmp_path, format, version="2.2" if format == "odim" else None)
    if format == "odim":
        how = document.root.datasets[0].how
        assert (how.highprf, how.lowprf) == pytest.approx((1200, 900))
    else:
        cut = document.root.cuts[0]
        assert (cut.prf_1, cut.prf_2) == pytest.approx((1200, 900))
