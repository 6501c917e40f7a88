"""Running the property tests that a spec generates, without writing them anywhere."""

import inspect
import itertools
from pathlib import Path

from hypothesis import settings

from radarcodec_tools.compiler.in_memory import import_package
from radarcodec_tools.compiler.package import compile_package


def run_generated_tests(path, examples=10):
    """Returns the names of the tests."""
    files = compile_package(Path(path))
    name, source = next(item for item in files.items() if item[0].startswith("tests/"))
    spec = Path(name).stem.removeprefix("test_").removesuffix("_properties")
    source = source.replace(f"from {spec} import", f"from {import_package(files).__name__} import")
    exec(compile(source, name, "exec"), module := {"__name__": Path(name).stem})
    tests = {k: test for k, test in module.items() if k[:5] == "test_" and inspect.isfunction(test)}
    for test in tests.values():
        given = dict(mark.args for mark in getattr(test, "pytestmark", ()))
        settings(max_examples=examples)(test)
        for values in itertools.product(*given.values()):
            test(**dict(zip(given, values, strict=True)))
    return list(tests)
