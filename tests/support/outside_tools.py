"""Programs that pip cannot install. A test that needs one skips without it, or fails in CI."""

import os
import shutil

import pytest


def missing(reason):
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


def program(*names):
    for name in names:
        if found := shutil.which(name):
            return found
    return missing(f"{names[0]} is not installed")
