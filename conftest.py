"""Seeds the property tests, hand-written and generated alike, and keeps the suite quick."""

import gc
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

_PROFILE = os.environ.get("HYPOTHESIS_PROFILE", "seeded")
_UNTIMED = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
# Shrinking a drawn file takes minutes, so only `explore` does it.
_UNSHRUNK = {"phases": [Phase.explicit, Phase.generate], "report_multiple_bugs": False}
settings.register_profile("seeded", derandomize=True, max_examples=25, **_UNTIMED, **_UNSHRUNK)
settings.register_profile("explore", derandomize=False, max_examples=500, **_UNTIMED)
settings.load_profile(_PROFILE)

_GENERATED = Path(__file__).parent / "generated" / "tests"
_EXAMPLES_OF_A_BLOCK = 8


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    if _PROFILE == "seeded":
        generated = [item for item in items if item.path.parent == _GENERATED]
        _draw_fewer_blocks(generated)
        repeats = _repeated_breakages(generated, {item.name for item in items})
        config.hook.pytest_deselected(items=repeats)
        items[:] = [item for item in items if item not in repeats]


def _draw_fewer_blocks(generated):
    """Blocks are drawn again in the whole files, so on their own they need fewer examples."""
    for test in {item.function for item in generated if item.originalname.endswith("_round_trips")}:
        settings(max_examples=_EXAMPLES_OF_A_BLOCK)(test)


def _repeated_breakages(generated, names):
    """The slowest generated tests, if a test that asserts the same and more is to run."""
    fuller = "test_each_breakage_is_reported_in_plain_words_and_once_at_its_place"
    return [
        item
        for item in generated
        if item.name == "test_breaking_any_one_rule_yields_its_finding"
        and f"{fuller}[{item.path.stem.removeprefix('test_').removesuffix('_properties')}]" in names
    ]


@pytest.hookimpl(hookwrapper=True)
def pytest_collection():
    """What is imported stays, so the garbage collector need not visit it again and again."""
    gc.disable()
    yield
    gc.collect()
    gc.freeze()
    gc.set_threshold(5000, 5, 5)
    gc.enable()
