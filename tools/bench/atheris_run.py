"""Coverage-guided fuzzing of radarcodec itself. Needs `pip install atheris`.

    python tools/bench/atheris_run.py TARGET SEEDS FINDINGS SECONDS

TARGET is a format or `spec`. SEEDS is a folder, such as `radarcodec fuzz FORMAT --corpus` writes.
It goes on after a fault, and keeps the smallest input for each place that raised.
"""

from __future__ import annotations

import os
import pkgutil
import shutil
import sys
import time
import traceback
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

import atheris


def _instrumented(target: str) -> None:
    ours = ["radarcodec", "radarcodec_generated"] + ["radarcodec_tools"] * (target == "spec")
    wanted = ["radarcodec_tools.emit"] if target == "spec" else ["radarcodec"]
    with atheris.instrument_imports(include=ours):
        for name in wanted:
            for module in pkgutil.walk_packages(import_module(name).__path__, f"{name}."):
                import_module(module.name)


def _checker(target: str, findings: Path) -> Callable[[bytes], None]:
    from radarcodec_tools.fuzz import promises
    from radarcodec_tools.generate import shipped_specs

    if target != "spec":
        return lambda content: promises.check_reader(content, target)
    shutil.copytree(shipped_specs() / "parts", findings / "specs/parts", dirs_exist_ok=True)
    path = findings / "specs/fuzzed.yaml"

    def check(content: bytes) -> None:
        path.write_bytes(content)
        promises.check_spec_compiler(path)

    return check


def main(target: str, seeds: Path, findings: Path, seconds: float) -> None:
    findings.mkdir(parents=True, exist_ok=True)
    _instrumented(target)
    check, smallest = _checker(target, findings), dict[str, int]()
    runs, started = 0, time.monotonic()

    def one_input(content: bytes) -> None:
        nonlocal runs
        runs += 1
        try:
            check(content)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = f"{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
            if len(content) < smallest.get(place, sys.maxsize):
                smallest[place] = len(content)
                (findings / place).write_bytes(content)
                (findings / f"{place}.txt").write_text(traceback.format_exc())
        if (elapsed := time.monotonic() - started) > seconds:
            spent = f"{elapsed:.0f} s, {time.process_time():.0f} s of CPU"
            print(f"{target}: {runs} runs, {spent}, {len(smallest)} faults")
            sys.stdout.flush()
            os._exit(bool(smallest))

    flags = [f"-artifact_prefix={findings}/", "-timeout=120", "-rss_limit_mb=6000"]
    flags += [f"-dict={words}" for words in seeds.parent.glob("*.dict")]
    atheris.Setup([sys.argv[0], str(seeds), *flags], one_input)
    atheris.Fuzz()


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), float(sys.argv[4]))
