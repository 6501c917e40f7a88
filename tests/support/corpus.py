"""The real files, which are kept outside the repository because some state no licence."""

import json
import os
from pathlib import Path

import numpy as np
import pytest

_BESIDE_CHECKOUT = Path(__file__).resolve().parents[3] / "shared" / "corpus"
CORPUS = Path(os.environ.get("RADARCODEC_CORPUS", _BESIDE_CHECKOUT))


def corpus_file(name):
    """Return a real file's path. Its absence skips the test, or fails it in CI."""
    path = CORPUS / name
    if not path.exists():
        reason = f"the corpus is not at {CORPUS}; set RADARCODEC_CORPUS"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return path


def corpus_names(folder):
    """Names to parametrize over; never empty, so that a missing corpus is reported."""
    names = sorted(f"{folder}/{path.name}" for path in (CORPUS / folder).glob("*"))
    return names or [f"{folder}/missing"]


def expected_values():
    return json.loads(corpus_file("expected.json").read_text())


def assert_matches_expected(volume, name):
    expected = expected_values()[name]
    assert len(volume.sweeps) == expected["sweep_count"]
    for index, fields in expected["sweeps"].items():
        for key, want in fields.items():
            field = volume.sweeps[int(index)].fields[key]
            values = field.values().astype(np.float64)
            valid = values[np.isfinite(values)]
            tolerance = 1e-5 * want["abs_sum"]
            assert list(values.shape) == want["shape"], key
            assert valid.size == want["valid"], key
            assert valid.sum() == pytest.approx(want["sum"], abs=tolerance), key
            assert np.abs(valid).sum() == pytest.approx(want["abs_sum"], abs=tolerance), key
            if want["first_range"] is not None:
                assert field.range.flat[0] == pytest.approx(want["first_range"], abs=1e-2), key
