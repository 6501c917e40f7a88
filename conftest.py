"""Seeds the property tests, hand-written and generated alike."""

import os

from hypothesis import HealthCheck, Phase, settings

_UNTIMED = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
# Shrinking a drawn file takes minutes, so only `explore` does it.
_UNSHRUNK = {"phases": [Phase.explicit, Phase.generate], "report_multiple_bugs": False}
settings.register_profile("seeded", derandomize=True, max_examples=25, **_UNTIMED, **_UNSHRUNK)
settings.register_profile("explore", derandomize=False, max_examples=500, **_UNTIMED)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))
