"""Coverage-guided fuzzing of radarcodec itself. Needs `pip install atheris`.

    python tools/bench/atheris_run.py TARGET SEEDS FINDINGS SECONDS

TARGET is a format or `spec`. SEEDS is a folder, such as `radarcodec fuzz FORMAT --corpus` writes.
It goes on after a fault, and keeps the smallest input for each place that raised.
"""

from __future__ import annotations

import filecmp
import multiprocessing
import os
import pkgutil
import shutil
import sys
import time
import traceback
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import atheris


def _instrumented(target: str) -> None:
    ours = ["radarcodec", "radarcodec_generated"] + ["radarcodec_tools"] * (target == "spec")
    wanted = ["radarcodec_tools.compiler.emit"] if target == "spec" else ["radarcodec"]
    with atheris.instrument_imports(include=ours):
        for name in wanted:
            for module in pkgutil.walk_packages(import_module(name).__path__, f"{name}."):
                import_module(module.name)


def _checker(target: str, findings: Path) -> Callable[[bytes], None]:
    from radarcodec_tools.compiler.spec.shipped import shipped_specs
    from radarcodec_tools.fuzz import own_readers

    if target != "spec":
        return lambda content: own_readers.check_reader(content, target)
    shutil.copytree(shipped_specs() / "parts", findings / "specs/parts", dirs_exist_ok=True)
    path = findings / "specs/fuzzed.yaml"

    def check(content: bytes) -> None:
        path.write_bytes(content)
        own_readers.check_spec_compiler(path)

    return check


def _fuzz(target: str, seeds: Path, findings: Path, deadline: float, runs: Any) -> None:
    from radarcodec import limits

    # What is allowed to take a gigabyte would take most of the time too.
    limits.array_bytes = limits.padding_bytes = limits.decompressed_bytes = 1 << 26
    check = _checker(target, findings)

    def one_input(content: bytes) -> None:
        runs.value += 1
        try:
            check(content)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            kept = findings / f"{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
            if not kept.exists() or len(content) < kept.stat().st_size:
                kept.write_bytes(content)
                Path(f"{kept}.txt").write_text(traceback.format_exc())
        if time.monotonic() > deadline:
            os._exit(0)

    flags = [f"-artifact_prefix={findings}/", "-timeout=60", "-rss_limit_mb=4000"]
    flags += [f"-dict={words}" for words in seeds.parent.glob("*.dict")]
    atheris.Setup([sys.argv[0], str(seeds), *flags], one_input)
    atheris.Fuzz()


def main(target: str, seeds: Path, findings: Path, seconds: float) -> None:
    findings.mkdir(parents=True, exist_ok=True)
    deadline, context = time.monotonic() + seconds, multiprocessing.get_context("fork")
    _instrumented(target)
    runs, deaths = context.RawValue("q"), 0
    while time.monotonic() < deadline:
        # libFuzzer saves the input and exits when the HDF5 library crashes or hangs.
        child = context.Process(target=_fuzz, args=(target, seeds, findings, deadline, runs))
        child.start()
        child.join()
        deaths += bool(child.exitcode)
        for fatal in findings.glob("*-" + "?" * 40):
            for seed in seeds.iterdir():
                if filecmp.cmp(seed, fatal, shallow=False):
                    seed.unlink()
    spent = f"{seconds:.0f} s, {sum(os.times()[:4]):.0f} s of CPU"
    faults = len(list(findings.glob("*.txt")))
    print(f"{target}: {runs.value} runs, {spent}, {faults} faults, {deaths} crashes or hangs")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), float(sys.argv[4]))
