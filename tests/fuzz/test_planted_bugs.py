import os
import shutil
import sys

import pytest

from bench import planted_bugs

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the bugs show as Linux shows them")


@pytest.fixture(scope="module")
def cases():
    return planted_bugs.from_spec(seed=0, small=True)


@pytest.mark.parametrize("language", ["py", "c"])
def test_every_planted_bug_is_found_and_nothing_in_the_correct_decoder(language, cases, tmp_path):
    if language == "c" and not shutil.which("gcc"):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("gcc is not installed")
    program = planted_bugs.compile_decoder(tmp_path) if language == "c" else None
    bugs = planted_bugs.bugs(language)
    assert len(bugs) >= 12
    assert planted_bugs.first_failure(program, "none", cases[:600]) is None
    # A case takes milliseconds, and one that seems to hang is run again.
    found = {bug: planted_bugs.first_failure(program, bug, cases, timeout=0.5) for bug in bugs}
    assert [bug for bug in bugs if not found[bug]] == []
