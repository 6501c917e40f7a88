"""Work in child processes, because a C library that crashes takes its whole process along."""

from __future__ import annotations

import faulthandler
import math
import mmap
import multiprocessing
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, Self, TypeVar

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, over_limit

Item = TypeVar("Item")
Result = TypeVar("Result")

_CONTEXT: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
_NOTE_SIZE = 1 << 14
_note: mmap.mmap | None = None


class CrashError(RadarCodecError):
    """A child process ended without an answer. A negative `status` is a signal."""

    def __init__(self, status: int = 0, file: str = "") -> None:
        cause = "a damaged file can crash the HDF5 library"
        if status == -getattr(signal, "SIGKILL", 9):
            cause = "memory may have run out"
        elif ending(status) == "SIGXCPU":
            cause = over_limit("command_seconds")
        super().__init__(f"the process that read it died ({ending(status)}); {cause}")
        self.status, self.file = status, file


def ending(status: int) -> str:
    with suppress(ValueError):
        return signal.Signals(-status).name
    return f"exit status {status}"


class Worker(Generic[Item, Result]):
    """Calls one function in a child, which is started again after it dies.

    Items and results must pickle; so must the function, except on Linux.
    """

    def __init__(self, function: Callable[[Item], Result]) -> None:
        self._function = function
        self.process: Any = None
        self.pipe: Any = None

    def submit(self, item: Item) -> None:
        if self.process is None:
            self.pipe, theirs = _CONTEXT.Pipe()
            self.process = _CONTEXT.Process(target=_serve, args=(self._function, theirs, self.pipe))
            self.process.start()
            theirs.close()
        with suppress(ConnectionError):  # `result` reports the death.
            self.pipe.send(item)

    def result(self) -> Result:
        """Wait for the answer. Raises what the function raised, or CrashError."""
        try:
            raised, value = self.pipe.recv()
        except (EOFError, ConnectionError):
            self.process.join()
            status = self.process.exitcode
            self.close()
            raise CrashError(status) from None
        if raised:
            raise value
        result: Result = value
        return result

    def close(self) -> None:
        if self.process is not None:
            self.process.kill()
            self.process.join()
            self.pipe.close()
            self.process = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _serve(function: Callable[[Any], Any], pipe: Connection, parents_end: Connection) -> None:
    parents_end.close()
    end_with_parent()
    if fsspec := sys.modules.get("fsspec.asyn"):
        # Its thread did not survive the fork, and older versions would wait for it for ever.
        fsspec.reset_lock()
    faulthandler.disable()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, ConnectionError):
        while True:
            item = pipe.recv()
            try:
                answer = False, function(item)
            except Exception as error:
                error.add_note(traceback.format_exc())
                answer = True, error
            sys.stdout.flush()
            pipe.send(answer)


def isolated_map(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int = 1
) -> Iterator[Result | CrashError]:
    """Each item's result in order, from `jobs` children. A crash costs only its own item."""
    waiting = enumerate(items)
    busy: dict[Worker[Item, Result], int] = {}
    done: dict[int, Result | CrashError] = {}
    due = 0
    with ExitStack() as stack:
        idle = [stack.enter_context(Worker(function)) for _ in range(jobs)]
        while True:
            while idle and (entry := next(waiting, None)):
                busy[worker := idle.pop()] = entry[0]
                worker.submit(entry[1])
            while due in done:
                yield done.pop(due)
                due += 1
            if not busy:
                return
            ready = wait([worker.pipe for worker in busy])
            for worker in [worker for worker in busy if worker.pipe in ready]:
                index = busy.pop(worker)
                idle.append(worker)
                try:
                    done[index] = worker.result()
                except CrashError as crash:
                    done[index] = crash


def note_file(name: str) -> None:
    """Tell the supervisor, if there is one, of a file that is about to be read."""
    entry = os.fsencode(name) + b"\0"
    if _note is not None and multiprocessing.parent_process() is None:
        with suppress(ValueError):  # It is full.
            _note.write(entry)


def ration() -> None:
    """Give a supervised process its memory and time for one file, since HDF5 can loop for ever."""
    if _note is not None and sys.platform == "linux":
        import resource

        with suppress(OSError, ValueError, OverflowError), open("/proc/self/statm") as pages:
            memory = int(pages.read().split()[5]) * mmap.PAGESIZE + LIMITS.command_bytes
            seconds = math.ceil(time.process_time()) + LIMITS.command_seconds
            for kind, cap in ((resource.RLIMIT_DATA, memory), (resource.RLIMIT_CPU, seconds)):
                hard = resource.getrlimit(kind)[1]
                resource.setrlimit(kind, (cap if hard < 0 else min(cap, hard), hard))


def supervise() -> None:
    """Go on in a child. The parent exits as the child does, or raises CrashError if it crashes."""
    global _note
    if sys.platform != "linux":
        # Elsewhere a fork without an exec is absent or unsafe.
        return
    _note = mmap.mmap(-1, _NOTE_SIZE)
    child = os.fork()
    if not child:
        end_with_parent()
        return

    def interrupted(number: int, frame: object) -> None:
        # A child that loops inside a C library never sees the interrupt.
        signal.signal(signal.SIGALRM, lambda *_: os._exit(128 + signal.SIGINT))
        signal.alarm(5)
        if not _in_foreground():
            os.kill(child, signal.SIGINT)

    signal.signal(signal.SIGINT, interrupted)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status >= 0 or -status in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGPIPE):
        os._exit(status if status >= 0 else 128 - status)
    names = dict.fromkeys(map(os.fsdecode, filter(None, _note[:].split(b"\0"))))
    raise CrashError(status, " or ".join(names))


def end_with(last_step: Callable[[], None], status: int) -> None:
    """A supervised command exits straight after it, so that being killed means it was not taken."""
    last_step()
    if _note is not None:
        os._exit(status)


def _in_foreground() -> bool:
    """Whether a terminal's interrupt reaches the child by itself."""
    for stream in range(3):
        with suppress(OSError):
            return os.tcgetpgrp(stream) == os.getpgrp()
    return False


def end_with_parent() -> None:
    if sys.platform == "linux":
        import ctypes

        set_parent_death_signal = 1
        ctypes.CDLL(None).prctl(set_parent_death_signal, signal.SIGKILL)
