"""Counting the sweeps that rays make, against the ways in which real antennas move."""

import numpy as np
import pytest

from radarcodec.runtime.scanning import held_angle, sweeps_in

TURN, SECTOR, RISE = np.arange(360.0), np.arange(-30.0, 60) % 360, np.arange(0.0, 90)
NOISE = np.random.default_rng(1).normal(size=360)


def joined(*parts):
    return np.concatenate([np.broadcast_arrays(*part) for part in parts], axis=1)


SCANS = {
    "turns at three elevations": (3, joined((0.5, TURN), (1.0, TURN), (1.5, TURN))),
    "two turns at one elevation": (2, joined((0.5, TURN), (0.5, TURN))),
    "turns anticlockwise": (2, joined((0.5, TURN[::-1]), (3, TURN[::-1]))),
    "a turn and a turn back": (2, joined((0.5, TURN), (0.5, TURN[::-1]))),
    "a sector to and fro": (3, joined((1, SECTOR), (2, SECTOR[::-1]), (3, SECTOR))),
    "a sector twice": (2, joined((1, SECTOR), (1, SECTOR))),
    "RHIs on both sides of north": (2, joined((359, RISE), (1, RISE[::-1]))),
    "two turns sorted by azimuth": (2, (np.tile([0.5, 0.9], 360), np.repeat(TURN, 2))),
    "a turn that overlaps": (1, joined((0.5, TURN), (0.5, TURN[:40]))),
    "a turn after a ramp": (1, joined((np.linspace(20, 0.5, 60), TURN[300:]), (0.5, TURN))),
    "a tilted pedestal": (1, (1 + 0.6 * np.sin(np.radians(TURN)), TURN)),
    "a noisy elevation": (1, (1 + 0.3 * NOISE, TURN)),
    "an elevation that flickers by one count": (1, (0.44 + 0.09 * (NOISE > 0), TURN)),
    "a turn that follows the terrain": (1, (np.where(TURN < 180, 0.5, 2), TURN)),
    "a slow and noisy RHI": (1, (10, np.linspace(0, 10, 360) + 0.2 * NOISE)),
    "an RHI and its quick return": (1, joined((10, RISE), (10, RISE[::-4]))),
    "an RHI over the zenith": (1, joined((10, RISE), (190, RISE[::-1]))),
    "rays in no order": (1, (0.5, np.random.default_rng(1).permutation(TURN))),
    "an antenna at rest": (1, (0.5, 30 + 0.1 * NOISE)),
    "no known angle": (1, (np.nan, TURN)),
}


@pytest.mark.parametrize("name", SCANS)
def test_sweeps_are_counted(name):
    count, (held, scanned) = SCANS[name]
    assert sweeps_in(held, scanned) == count


def test_an_angle_is_held_across_north_but_not_by_half_the_rays():
    assert held_angle([359.9, 0.1, 359.9, 0.1, 359.9, np.nan]) == pytest.approx(359.9)
    assert np.isnan(held_angle([1, 1, 1, 5, 5, 5]))
