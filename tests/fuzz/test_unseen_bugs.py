"""Bugs that were written from the standards alone are found, and nothing in the right decoders."""

import pytest

from bench import unseen_bugs


@pytest.mark.parametrize("format", unseen_bugs.WITHOUT)
def test_every_bug_is_found_early(format, monkeypatch):
    # The causes are tested elsewhere, and finding them takes most of the time.
    monkeypatch.setattr("radarcodec_tools.fuzz.shrinking._RUNS", 0)
    runs = {bug: run for bug, run, _ in unseen_bugs.first_failures(format, seed=0, runs=120)}
    assert len(runs) > 12
    assert [bug for bug, run in runs.items() if run is None] == [None]
