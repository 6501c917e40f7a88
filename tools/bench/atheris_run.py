"""Coverage-guided fuzzing of radarcodec itself. Needs `pip install atheris`.

    python tools/bench/atheris_run.py TARGET SEEDS FINDINGS SECONDS

TARGET is a format or `spec`. SEEDS is a folder, such as `radarcodec fuzz FORMAT --corpus` or
hdf5_seeds.py writes, and is only read. SECONDS are of CPU. It goes on after a fault, and keeps the
smallest input for each place that raised. A second run goes on from FINDINGS/corpus.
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
import zlib
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import atheris

# Coverage of these says nothing of the input, and would take most of the time.
_UNWATCHED = ["radarcodec.runtime.binary.checksums"]
_UNWATCHED += [f"radarcodec_generated.hdf5.{name}" for name in ("layout", "checks", "formulas")]
_UNWATCHED_GENERATED = ("constructs", "strategies")
_SHARES = (("READ", 27), ("VALIDATE", 4), ("REBUILD", 1))


def _instrumented(target: str) -> None:
    ours = ["radarcodec", "radarcodec_generated"] + ["radarcodec_tools"] * (target == "spec")
    wanted = ["radarcodec_tools.compiler.emit"] if target == "spec" else ["radarcodec"]
    with atheris.instrument_imports(include=ours, exclude=_UNWATCHED):
        for name in wanted:
            for module in pkgutil.walk_packages(import_module(name).__path__, f"{name}."):
                import_module(module.name)
        # Generated modules are otherwise imported on first use, which is too late.
        for name in () if target == "spec" else {target, "hdf5", "netcdf3"}:
            package = import_module(f"radarcodec_generated.{name}")
            for module in pkgutil.iter_modules(package.__path__):
                if module.name not in _UNWATCHED_GENERATED:
                    import_module(f"{package.__name__}.{module.name}")


def _checker(target: str, findings: Path) -> Callable[[bytes], None]:
    from radarcodec_tools.compiler.spec.shipped import shipped_specs
    from radarcodec_tools.fuzz import own_readers

    if target != "spec":
        # The content decides, so that an input always takes the same way.
        efforts = [own_readers.Effort[name] for name, share in _SHARES for _ in range(share)]
        return lambda content: own_readers.check_reader(
            content, target, efforts[zlib.crc32(content) % len(efforts)]
        )
    shutil.copytree(shipped_specs() / "parts", findings / "specs/parts", dirs_exist_ok=True)
    path = findings / "specs/fuzzed.yaml"

    def check(content: bytes) -> None:
        path.write_bytes(content)
        own_readers.check_spec_compiler(path)

    return check


def _fuzz(
    target: str, seeds: Path, findings: Path, seconds: float, runs: Any, mutator: Any
) -> None:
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
        if time.process_time() > seconds:
            os._exit(0)

    flags = [f"-artifact_prefix={findings}/", "-timeout=60", "-rss_limit_mb=4000"]
    flags += [f"-dict={words}" for words in seeds.parent.glob("*.dict")]
    options = {"custom_mutator": mutator} if mutator else {}
    atheris.Setup([sys.argv[0], str(findings / "corpus"), *flags], one_input, **options)
    atheris.Fuzz()


def _mutator(seeds: Path) -> Any:
    from radarcodec_tools.fuzz.hdf5_mutation import Hdf5Mutator

    def mutate(content: bytes, most: int) -> Any:
        # atheris puts the real one in place only once it runs.
        return atheris.Mutate(content, most)

    mutator = Hdf5Mutator((seed.read_bytes() for seed in sorted(seeds.iterdir())), mutate)
    return mutator if mutator.knows_any else None


def _spent() -> float:
    times = os.times()
    return times.children_user + times.children_system


def main(target: str, seeds: Path, findings: Path, seconds: float) -> None:
    corpus, context = findings / "corpus", multiprocessing.get_context("fork")
    shutil.copytree(seeds, corpus, dirs_exist_ok=True)
    _instrumented(target)
    runs, deaths = context.RawValue("q"), 0
    mutator, start = _mutator(seeds), _spent()
    while (left := seconds - (_spent() - start)) > 1:
        # libFuzzer saves the input and exits after a crash or a hang.
        child = context.Process(target=_fuzz, args=(target, seeds, findings, left, runs, mutator))
        child.start()
        child.join()
        deaths += bool(child.exitcode)
        for fatal in findings.glob("*-" + "?" * 40):
            for seed in corpus.iterdir():
                if filecmp.cmp(seed, fatal, shallow=False):
                    seed.unlink()
    spent = f"{_spent() - start:.0f} s of CPU"
    faults = len(list(findings.glob("*.txt")))
    print(f"{target}: {runs.value} runs, {spent}, {faults} faults, {deaths} crashes or hangs")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), float(sys.argv[4]))
