"""The conforming files of 500 runs are read rightly, and reach all but the listed branches."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from format_names import READABLE

from bench import reader_coverage

LISTS = sorted(reader_coverage.LISTS.glob("*.yaml"))


def test_every_format_has_a_list():
    listed = {format for file in LISTS for format in yaml.safe_load(file.read_text())["formats"]}
    assert listed == set(READABLE)


@pytest.mark.parametrize("name", [file.stem for file in LISTS])
def test_only_the_listed_branches_are_left(name):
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
