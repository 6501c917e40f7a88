"""Work on several cores. The threads end with each call, so the process can still be forked."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_THREADS = 8


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_THREADS)


def in_threads(work: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """As `map`, with the caller as one of the threads. The first item's error is the one raised."""
    count = min(thread_count(), len(items))
    if count < 2:
        return list(map(work, items))
    from threading import Thread

    waiting = iter(range(len(items)))
    results: dict[int, Result] = {}
    errors: dict[int, Exception] = {}

    def take_turns() -> None:
        for index in waiting:
            try:
                results[index] = work(items[index])
            except Exception as error:
                errors[index] = error
                return

    others = []
    try:
        for thread in (Thread(target=take_turns) for _ in range(count - 1)):
            try:
                thread.start()
            except RuntimeError:
                break  # Some systems have no threads, and then the caller works alone.
            others.append(thread)
        take_turns()
    finally:
        # After an interruption, the others get nothing more to do.
        list(waiting)
        for thread in others:
            thread.join()
    if errors:
        raise errors[min(errors)]
    return [results[index] for index in range(len(items))]
