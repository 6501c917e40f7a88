"""Inflating the next arrays in a second thread, while a caller goes through one after another.

A radar field is mostly a single chunk, so only the arrays after it can keep another core busy.
A caller who wants one field, or one of each sweep, starts no thread.
"""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.threads import thread_count

Job = Callable[[], NDArray[Any]]

SIZES = range(1 << 17, 1 << 22)
"""Of the chunks and the arrays that repay a thread, and are not too large to inflate in vain."""
_AHEAD = 12
# Planning holds the GIL, so much of it at once would leave the thread idle.
_AT_ONCE = 3


class ReadAhead:
    """Arrays are known by the addresses of their headers. Hold `lock` to call its methods."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.order: list[int] = []
        self._places: dict[int, int] = {}
        self._last, self._reached = -2, 0
        self._planned: set[int] = set()
        self._waiting: deque[tuple[int, Job]] = deque()
        self._done: dict[int, NDArray[Any]] = {}
        self._thread: threading.Thread | None = None

    def knows(self, address: int) -> bool:
        return address in self._places

    def expect(self, addresses: Iterable[int]) -> None:
        """Add to the order in which arrays are likely to be read."""
        for address in addresses:
            if address not in self._places:
                self._places[address] = len(self.order)
                self.order.append(address)

    def take(self, address: int, job_for: Callable[[int], Job | None]) -> NDArray[Any] | None:
        """Note that an array is wanted, and return its cells if they have been read ahead."""
        if (place := self._places.get(address)) is None:
            return None
        if place == self._last + 1:
            self._plan(place, job_for)
        else:
            self._reached = 0
        self._last = place
        if address not in self._planned:
            return None
        self._planned.remove(address)
        while address not in self._done and self._step():
            pass
        if address not in self._done and self._thread:
            self._thread.join()
        return self._done.pop(address, None)

    def _plan(self, place: int, job_for: Callable[[int], Job | None]) -> None:
        first = max(self._reached, place + 1)
        # A thread ends when it has no work, so a new one waits until there is enough to do.
        lead = _AHEAD if self._is_working() else _AHEAD // 2
        if first - place > lead or len(self._planned) > _AHEAD or not self._has_cores:
            return
        self._reached = first + _AT_ONCE
        for address in self.order[first : self._reached]:
            if address not in self._planned and (job := job_for(address)):
                self._planned.add(address)
                self._waiting.append((address, job))
        if self._waiting and not self._is_working():
            self._start()

    @cached_property
    def _has_cores(self) -> bool:
        return thread_count() > 1

    def _is_working(self) -> bool:
        return self._thread is not None and self._thread.is_alive()

    def _start(self) -> None:
        self._thread = threading.Thread(target=self._work, name="radarcodec read-ahead")
        try:
            self._thread.start()
        except RuntimeError:
            self._thread = None  # Some systems have no threads, and then the caller works.

    def _work(self) -> None:
        while self._step():
            pass

    def _step(self) -> bool:
        try:
            address, job = self._waiting.popleft()
        except IndexError:
            return False
        # Whoever wants that array reads it again, and gets the error.
        with suppress(Exception):
            self._done[address] = job()
        return True
