"""Any sound spec draws files, or the error names the line that needs an example."""

import pytest
from generated_tests import run_generated_tests
from language_files import FOLDER


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_generated_tests_pass_for_each_feature_of_the_language(path):
    assert "test_build_then_parse" in run_generated_tests(path)
