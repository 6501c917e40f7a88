"""Ctrl-C at a moment when what is done can still be told exactly."""

from __future__ import annotations

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def _handled_by(handler: Callable[..., object]) -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or not callable(signal.getsignal(signal.SIGINT)):
        yield
        return
    before = signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


@contextmanager
def held() -> Iterator[None]:
    """An interrupt waits until the block has ended."""
    came = []
    with _handled_by(lambda *_: came.append(True)):
        yield
    if came:
        signal.raise_signal(signal.SIGINT)


class FirstInterrupt:
    """Only the first one raises, so that a second cannot cut the tidying and the summary short."""

    def __init__(self) -> None:
        self.is_awaited = True

    def __call__(self, *_: object) -> None:
        if self.is_awaited:
            self.is_awaited = False
            raise KeyboardInterrupt


@contextmanager
def first_interrupt() -> Iterator[FirstInterrupt]:
    with _handled_by(handler := FirstInterrupt()):
        yield handler
