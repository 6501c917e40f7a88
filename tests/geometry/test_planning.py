"""Sections 4 to 6 of the CHILL guide, against its tables and against simulated echoes."""

import numpy as np
import pytest

import radarcodec as rc
from radarcodec import geometry

PRT = 1.04e-3
# The guide never states it, but gives a Nyquist velocity of 26.42 m/s at that PRT.
RADAR = {"wavelength": 4 * 26.42 * PRT, "prt": PRT}
WIDTHS = np.arange(1, 9)
# The first and last column of Tables 1a and 1g: scan rate, pulses, and samples for each width.
TABLE_1 = [
    (0, 60, [4.2, 7.3, 10.3, 13.2, 15.9, 18.5, 20.9, 23.3]),
    (0, 180, [10.9, 20.6, 29.7, 38.4, 46.6, 54.5, 61.9, 69.0]),
    (30, 20, [3.9, 4.3, 4.9, 5.6, 6.3, 7.0, 7.7, 8.4]),
    (30, 140, [23.1, 26.3, 30.7, 35.7, 40.9, 46.1, 51.3, 56.3]),
]
TABLE_1G_WIDTHS = [2.98, 3.45, 4.11, 4.89, 5.74, 6.63, 7.54, 8.48]
TABLE_2 = [1842, 450, 195, 107, 67, 46, 33, 24, 19, 15, 12, 10, 8, 7, 6, 5, 4, 4, 3, 3, 3, 2, 2, 2]
# The columns for 40 pulses, by the signal-to-noise ratio.
TABLE_3 = {
    15: [0.94, 1.18, 1.40, 1.66, 1.98, 2.35, 2.59],
    0: [2.65, 2.65, 3.35, 3.53, 3.79, 4.40, 4.65, 5.07],
}
TABLE_5 = [
    0.5,
    4.95,
    7.17,
    9.38,
    11.58,
    13.76,
    15.92,
    18.24,
    20.87,
    23.87,
    27.27,
    31.11,
    35.43,
    40.27,
]


def echoes(width, pulses, snr):
    """Many series of echoes with a Gaussian spectrum about zero, and noise."""
    random, length = np.random.default_rng(1), 512
    speeds = np.fft.fftfreq(length, PRT) * RADAR["wavelength"] / 2
    power = np.exp(-(speeds**2) / (2 * width**2))

    def white(count):
        return random.normal(size=(4000, count, 2)) @ [0.5**0.5, 0.5**0.5 * 1j]

    signal = np.fft.fft(white(length) * np.sqrt(power / power.sum()))[:, :pulses]
    return signal + white(pulses) * 10 ** (-snr / 20)


@pytest.mark.parametrize("width", [1, 4, 8])
def test_independent_samples_agree_with_simulated_echoes(width):
    power = (np.abs(echoes(width, 60, snr=np.inf)) ** 2).mean(axis=1)
    found = geometry.independent_samples(n_samples=60, width=width, **RADAR)
    assert found == pytest.approx(power.mean() ** 2 / power.var(), rel=0.08)


@pytest.mark.parametrize(("width", "snr"), [(2, 15), (4, 15), (7, 15), (4, 0)])
def test_velocity_accuracy_agrees_with_simulated_echoes(width, snr):
    series = echoes(width, 201, snr)
    speeds = np.angle((series[:, 1:] * series[:, :-1].conj()).sum(axis=1)) * 26.42 / np.pi
    found = geometry.velocity_accuracy(n_samples=200, width=width, snr=snr, **RADAR)
    assert found == pytest.approx(speeds.std(), rel=0.06)


def test_table_1_has_fewer_samples_and_more_broadening_than_theory():
    ratios = []
    for scan_rate, pulses, table in TABLE_1:
        widths = TABLE_1G_WIDTHS if scan_rate else WIDTHS
        ratios += [table / geometry.independent_samples(n_samples=pulses, width=widths, **RADAR)]
    assert (np.min(ratios), np.max(ratios)) == pytest.approx((0.70, 0.96), abs=0.01)
    broadening = geometry.effective_width(width=0, scan_rate=30, wavelength=RADAR["wavelength"])
    stated = np.sqrt(np.square(TABLE_1G_WIDTHS) - WIDTHS**2)
    assert stated / broadening == pytest.approx(6.4, abs=0.1)


def test_table_2():
    """Each count is right to within its rounding, or 0.1 %."""
    decibels, slack = np.arange(1, 25) / 10, np.maximum(0.6, np.multiply(TABLE_2, 0.001))
    for sign in (-1, 1):
        found = geometry.reflectivity_accuracy(independent_samples=TABLE_2 + sign * slack)
        assert (sign * (decibels - found) > 0).all()


def test_table_3_is_more_cautious_than_theory():
    ratios = {
        snr: table
        / geometry.velocity_accuracy(n_samples=40, width=WIDTHS[: len(table)], snr=snr, **RADAR)
        for snr, table in TABLE_3.items()
    }
    assert (ratios[15].min(), ratios[15].max()) == pytest.approx((1.8, 2.2), abs=0.05)
    assert (ratios[0].min(), ratios[0].max()) == pytest.approx((1.8, 2.5), abs=0.05)


def test_table_5_but_for_the_sweep_that_it_leaves_out():
    found = geometry.optimised_elevations(separation=1750, range=45_000, height=12_000, highest=41)
    assert found[1] == pytest.approx(2.73, abs=0.01)
    assert np.delete(found, 1) == pytest.approx(TABLE_5, abs=0.065)


def test_a_tape_lasts_as_the_guides_formula_says():
    seconds = geometry.tape_time(integration_time=[0.1, 0.2], gates=1000, bytes_per_gate=5)
    assert seconds / 60 == pytest.approx([52, 104])


def test_arrays_broadcast_and_nonsense_is_refused():
    found = geometry.independent_samples(n_samples=[[1], [60]], width=[0, 4, 1e3], **RADAR)
    assert found[0] == pytest.approx(1) and found[1, [0, 2]] == pytest.approx([1, 60])
    with pytest.raises(rc.RadarCodecError, match="n_samples"):
        geometry.independent_samples(n_samples=0, width=1, **RADAR)
    with pytest.raises(rc.RadarCodecError, match="separation"):
        geometry.optimised_elevations(separation=0, range=1, height=1)
