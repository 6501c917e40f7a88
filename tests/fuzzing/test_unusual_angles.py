"""An angle outside its usual span may be given as the file has it, or within that span."""

import numpy as np
import pytest

from radarcodec._fuzzing.case import Case
from radarcodec._fuzzing.right_values import as_arrays, misreadings


@pytest.mark.parametrize(
    ("key", "stated", "given", "is_right"),
    [
        ("sweep_0/azimuth", -10, -10, True),
        ("sweep_0/azimuth", -10, 350, True),
        ("sweep_0/azimuth", -10, 10, False),
        ("sweep_0/azimuth", 350, -10, False),
        ("sweep_0/elevation", -10, 350, False),
        ("longitude", 250, 250, True),
        ("longitude", 250, -110, True),
        ("longitude", -110, 250, False),
    ],
)
def test_only_such_an_angle_may_differ_by_a_turn(key, stated, given, is_right):
    case = Case("", b"", "", "", "", {key: np.array([stated])})
    assert (not list(misreadings(case, as_arrays({key: [given]})))) == is_right
