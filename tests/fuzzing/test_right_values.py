"""What counts as a misreading, and what a decoder may do its own way."""

import numpy as np
import pytest

from radarcodec._fuzzing.case import Case
from radarcodec._fuzzing.right_values import as_arrays, misreadings

NAN = np.nan
RIGHT = {
    "sweep_0/azimuth": [1, 2],
    "sweep_0/time": [1.6e9, 1.6e9 + 0.5],
    "sweep_0/nyquist_velocity": [26, 26],
    "sweep_0/Z": [[5, NAN], [NAN, NAN]],
    "sweep_0/Z/range": [50, 150],
    "sweep_0/Z/range_folded": [[0, 1], [0, NAN]],
    "sweep_1/azimuth": [1],
    "sweep_1/time": [1.6e9 + 20],
    "sweep_1/nyquist_velocity": [NAN],
}
CASE = Case("", b"", "", "", "", as_arrays(RIGHT), {"sweep_1/time": 10})


def wrong(changes, due=()):
    found = {key: own for key, own in (RIGHT | changes).items() if own is not ...}
    return [key for key, _ in misreadings(CASE, as_arrays(found), due)]


@pytest.mark.parametrize(
    "changes",
    [
        {"sweep_0/time": np.array([1_600_000_000_000, 1_600_000_000_500], "M8[ms]")},
        {"sweep_1/time": [1.6e9 + 29]},
        {"sweep_1/time": ..., "sweep_1/nyquist_velocity": ...},
        {"sweep_0/nyquist_velocity": 26},
        {"sweep_0/Z/range": [[50, 150], [50, 150]]},
        {"sweep_0/Z/range_folded": [[False, True], [False, True]]},
        {"sweep_0/Z/not_scanned": [[0, 0], [0, 1]], "sweep_0/fixed_angle": 3, "latitude": None},
        {"sweep_0/Z": [[5, None, None], [None] * 3], "sweep_0/Z/range": [50, 150, 250]},
        {"sweep_1/Z": [[None]], "sweep_1/Z/range": [50]},
    ],
)
def test_these_are_right_too(changes):
    assert wrong(changes) == []


@pytest.mark.parametrize(
    "changes",
    [
        {"sweep_0/time": [1.6e9, 1.6e9]},
        {"sweep_1/time": [1.6e9 + 31]},
        {"sweep_0/time": ...},
        {"sweep_0/nyquist_velocity": 13},
        {"sweep_1/nyquist_velocity": 26},
        {"sweep_0/Z/range_folded": [[0, 0], [0, 0]]},
        {"sweep_0/Z": [[5, None, 7], [None] * 3]},
        {"sweep_0/Z/range": [50, 150, 250]},
        {"sweep_1/Z": [[5]]},
        {"sweep_2/time": [0]},
        {"latitude": 0},
    ],
)
def test_these_are_wrong(changes):
    assert wrong(changes) == list(changes)


def test_sweeps_may_be_numbered_with_gaps():
    found = {key.replace("sweep_1", "sweep_4"): own for key, own in RIGHT.items()}
    assert list(misreadings(CASE, as_arrays(found))) == []
    alone = {"sweep_1/azimuth": RIGHT["sweep_1/azimuth"]}
    assert [key for key, _ in misreadings(CASE, as_arrays(alone))] == ["sweep_0/azimuth"]


def test_a_key_is_due_only_once_the_decoder_is_known_to_give_it():
    lacking = {"sweep_0/Z/range_folded": ...}
    assert wrong(lacking) == []
    assert wrong(lacking, due=["sweep_N/Z/range_folded"]) == list(lacking)
