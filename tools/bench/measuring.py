"""Timing rivals in one run, turn by turn, so that a busy machine slows all of them alike."""

from __future__ import annotations

import gc
import time
import tracemalloc
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

import radarcodec as rc

Work = Callable[[], object]


def best_times(rivals: Mapping[str, Work], rounds: int = 5) -> dict[str, float]:
    """The least seconds of each, after one call to warm up."""
    best = dict.fromkeys(rivals, float("inf"))
    for _ in range(rounds):
        for name, work in rivals.items():
            for warm in (False, True):
                gc.collect()
                start = time.perf_counter()
                work()
                if warm:
                    best[name] = min(best[name], time.perf_counter() - start)
    return best


def peak_allocation(work: Work) -> int:
    gc.collect()
    tracemalloc.start()
    # tracemalloc does not see slabs of huge pages.
    with patch("radarcodec.runtime.memory.has_huge_pages", bool):
        work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def compare(title: str, rivals: Mapping[str, Work], rounds: int = 5) -> None:
    """The first is ours. Memory is what Python and numpy allocate, not other native code."""
    times = best_times(rivals, rounds)
    ours = next(iter(times.values()))
    print(title)
    for name, seconds in times.items():
        peak = peak_allocation(rivals[name]) / 1e6
        print(
            f"  {name:16}{seconds * 1000:9.1f} ms{peak:8.1f} MB{seconds / ours:8.2f} x", flush=True
        )


def all_fields(path: Path) -> list[rc.Field]:
    return [field for sweep in rc.open(path).volume().sweeps for field in sweep.fields.values()]


def assert_same_values(field: rc.Field, theirs: Any) -> None:
    """Others sort the rays, and some give a gate below the threshold its code's value."""
    ours = field.values()
    ours, theirs = np.sort(ours[np.isfinite(ours)]), np.sort(theirs[np.isfinite(theirs)])
    below = int(np.sum(field.missing().get("below_threshold", 0)))
    assert len(theirs) in (len(ours), len(ours) + below)
    np.testing.assert_allclose(ours, theirs[len(theirs) - len(ours) :], rtol=1e-5, atol=1e-4)
