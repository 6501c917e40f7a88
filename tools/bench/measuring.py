"""Timing rivals in one run, turn by turn, so that a busy machine slows all of them alike."""

from __future__ import annotations

import gc
import time
import tracemalloc
from collections.abc import Callable, Mapping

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
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def report(title: str, times: Mapping[str, float]) -> None:
    """The first entry is ours."""
    print(title)
    ours = next(iter(times.values()))
    for name, seconds in times.items():
        print(f"  {name:14}{seconds * 1000:9.1f} ms{seconds / ours:8.1f} x")
