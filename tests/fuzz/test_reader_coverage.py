"""The conforming files of 500 runs are read rightly, and reach all but the listed branches."""

import os
import subprocess
import sys
from contextlib import nullcontext
from itertools import islice
from pathlib import Path

import pytest
import yaml
from covering import EXPLORING
from format_names import READABLE

from bench import reader_coverage

LISTS = sorted(reader_coverage.LISTS.glob("*.yaml"))
SLOW = ("odim", "cfradial", "hdf5", "shared")


def test_every_format_has_a_list():
    listed = {format for file in LISTS for format in yaml.safe_load(file.read_text())["formats"]}
    assert listed == set(READABLE)


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2", "hdf5"])
def test_the_first_files_of_the_slow_formats_are_read_rightly(format):
    originals = islice(reader_coverage.conforming(format), 14)
    assert [fault for own in originals for fault in reader_coverage.faults(own, nullcontext)] == []


@pytest.mark.parametrize("name", [file.stem for file in LISTS])
def test_only_the_listed_branches_are_left(name):
    if name in SLOW and not EXPLORING:
        pytest.skip("it takes a minute or so; HYPOTHESIS_PROFILE=explore runs it")
    # What other tests have left in caches would hide branches.
    tools = str(Path(reader_coverage.__file__).parents[1])
    path = os.pathsep.join(filter(None, [tools, os.environ.get("PYTHONPATH")]))
    result = subprocess.run(
        [sys.executable, "-m", "bench.reader_coverage", name],
        env={**os.environ, "PYTHONPATH": path},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
