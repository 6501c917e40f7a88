"""Running a decoder on one file, under limits of time and memory."""

from __future__ import annotations

import faulthandler
import json
import os
import pkgutil
import re
import signal
import subprocess
import sys
import time
import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import psutil

from radarcodec._fuzzing.case import Case
from radarcodec._fuzzing.right_values import as_arrays
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.isolation import CrashError, Worker, ending
from radarcodec_tools.fuzz.outcomes import (
    ACCEPTED,
    CRASH,
    HANG,
    MEMORY,
    REFUSED,
    Outcome,
    without_numbers,
)

_KEPT_OUTPUT = 8000
_MOST_OUTPUT = 1 << 30
_LOOK_EVERY = 0.01
_OUT_OF_MEMORY = re.compile(
    r"MemoryError|std::bad_alloc|memory allocation of \d+ bytes failed|runtime: out of memory"
    r"|Sanitizer: (allocation-size-too-big|out-of-memory|calloc-overflow)"
)
# These end a program with an ordinary exit status, yet are no refusal.
_SANITIZER = re.compile(r"^SUMMARY: \w+Sanitizer: .*|^\S+: runtime error: .*", re.MULTILINE)
_LAST_WORDS = re.compile(r"^.*Assertion .* failed.*|^  File .*, line \d+ in .*", re.MULTILINE)
# A shell that wraps the decoder exits with 128 and the signal's number.
_FATAL = {
    getattr(signal, name, 0) for name in ("SIGILL", "SIGABRT", "SIGFPE", "SIGSEGV", "SIGBUS")
} - {0}
_WINDOWS_EXCEPTIONS = 0xC0000000


@dataclass(frozen=True)
class Terms:
    """`refusals` holds names of exceptions and exit statuses; `memory` is in MB."""

    timeout: float = 5
    memory: int = 1024
    refusals: Sequence[str] = ()
    values: bool = False


class Decoder(ABC):
    def __init__(self, terms: Terms, folder: Path, file_name: str) -> None:
        self.terms = terms
        self._file = folder / "input" / file_name
        self._errors = folder / "stderr"
        self._file.parent.mkdir()

    def run(self, case: Case) -> Outcome:
        # A library that was left holding the last file would take this for the same one.
        self._file.unlink(missing_ok=True)
        self._file.write_bytes(case.content)
        outcome = self._run(self.terms.values and case.values is not None)
        # The folder's name differs from run to run.
        folder = f"{self._file.parent}{os.sep}"
        texts = {name: getattr(outcome, name) for name in ("detail", "place", "output")}
        return replace(outcome, **{name: text.replace(folder, "") for name, text in texts.items()})

    @abstractmethod
    def _run(self, with_values: bool) -> Outcome: ...

    def close(self) -> None:  # noqa: B027  A command leaves nothing running.
        """End any process that is kept between runs."""

    def _watch(
        self, pid: int, finished: Callable[[float], bool], before: int = 0
    ) -> Outcome | None:
        """Wait until it has finished, or give the limit that it passed."""
        deadline = time.monotonic() + self.terms.timeout
        while not finished(_LOOK_EVERY):
            if _resident(pid) - before > self.terms.memory << 20:
                return Outcome(MEMORY, f"took over {self.terms.memory} MB")
            if time.monotonic() > deadline:
                return Outcome(HANG, f"still running after {self.terms.timeout:g} s")
            if sum(path.stat().st_size for path in self._errors.parent.glob("std*")) > _MOST_OUTPUT:
                return Outcome(HANG, "printed without end")
        return None

    def _ended(self, status: int) -> Outcome:
        with self._errors.open("rb") as stream:
            # A crash's stack names its cause first, and a traceback names it last.
            start = stream.read(_KEPT_OUTPUT // 2)
            stream.seek(max(len(start), self._errors.stat().st_size - _KEPT_OUTPUT // 2))
            gap = b"\n...\n" if stream.tell() > len(start) else b""
            output = (start + gap + stream.read()).decode(errors="replace").strip()
        status = 128 - status if status - 128 in _FATAL else status
        if status and (found := _OUT_OF_MEMORY.search(output)):
            return Outcome(MEMORY, found[0], output=output)
        if found := _SANITIZER.search(output):
            place, _, words = found[0].partition("runtime error")
            return Outcome(
                CRASH, found[0], re.sub(r"0x\w+", "", place) + without_numbers(words), output
            )
        clean = [int(name) for name in self.terms.refusals if name.isdecimal()]
        if not 0 <= status < _WINDOWS_EXCEPTIONS or (status and clean and status not in clean):
            found = _LAST_WORDS.search(output)
            return Outcome(CRASH, ending(status), found[0] if found else "", output)
        detail = ": ".join([ending(status), *output.splitlines()[-1:]])
        return Outcome(REFUSED if status else ACCEPTED, detail, output=output)


def _family(pid: int) -> list[psutil.Process]:
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        return [process, *process.children(recursive=True)]
    return []


def _resident(pid: int) -> int:
    total = 0
    for process in _family(pid):
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total


def _end_group(pid: int) -> None:
    """Whatever the decoder started ends with it."""
    if sys.platform == "win32":
        for process in _family(pid):
            with suppress(psutil.Error):
                process.kill()
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(pid, signal.SIGKILL)


class Command(Decoder):
    """`{}` in an argument is the file's name. Without one, the file is standard input."""

    def __init__(
        self, arguments: Sequence[str], terms: Terms, folder: Path, file_name: str
    ) -> None:
        super().__init__(terms, folder, file_name)
        self._arguments = [argument.replace("{}", str(self._file)) for argument in arguments]
        self._input = os.devnull if any("{}" in word for word in arguments) else self._file
        self._answer = folder / "stdout" if terms.values else Path(os.devnull)

    def _run(self, with_values: bool) -> Outcome:
        with (
            open(self._input, "rb") as given,
            self._answer.open("wb") as answer,
            self._errors.open("wb") as errors,
        ):
            process = subprocess.Popen(
                self._arguments, stdin=given, stdout=answer, stderr=errors, start_new_session=True
            )

        def finished(seconds: float) -> bool:
            with suppress(subprocess.TimeoutExpired):
                process.wait(seconds)
            return process.returncode is not None

        try:
            overrun = self._watch(process.pid, finished)
        finally:
            _end_group(process.pid)
            process.wait()
        outcome = overrun or self._ended(process.returncode)
        if outcome.result != ACCEPTED or not with_values:
            return outcome
        try:
            return replace(outcome, values=as_arrays(json.loads(self._answer.read_bytes())))
        except (ValueError, RecursionError):
            return replace(outcome, values={})


class Call(Decoder):
    """A Python function of the file's name, in a worker that lives until it fails."""

    def __init__(self, name: str, terms: Terms, folder: Path, file_name: str) -> None:
        super().__init__(terms, folder, file_name)
        self._worker = Worker(_Caller(name, terms, self._errors))

    def _run(self, with_values: bool) -> Outcome:
        worker = self._worker
        if worker.process is None:
            # Importing is not the decoder's time.
            worker.submit(None)
            worker.result()
        pid = worker.process.pid
        before = psutil.Process(pid).memory_info().rss
        self._errors.write_bytes(b"")
        worker.submit((str(self._file), with_values))
        try:
            outcome = self._watch(pid, worker.pipe.poll, before) or worker.result()
        except CrashError as crash:
            _end_group(pid)
            return self._ended(crash.status)
        if outcome.result in (HANG, MEMORY):
            self.close()
        return outcome

    def close(self) -> None:
        if self._worker.process is not None:
            _end_group(self._worker.process.pid)
        self._worker.close()


class _Caller:
    """The worker's side."""

    def __init__(self, name: str, terms: Terms, errors: Path) -> None:
        self._name, self._terms, self._errors = name, terms, errors
        self._function: Any = None

    def __call__(self, request: tuple[str, bool] | None) -> Outcome:
        if request is None:
            self._start()
            return Outcome(ACCEPTED)
        file, with_values = request
        try:
            with _memory_capped(self._terms.memory):
                returned = self._function(file)
        except SystemExit as end:
            return Outcome(REFUSED if end.code else ACCEPTED, f"exit status {end.code}")
        except BaseException as error:
            return self._raised(error)
        return Outcome(ACCEPTED, values=as_arrays(returned) if with_values else None)

    def _start(self) -> None:
        if sys.platform != "win32":
            os.setsid()
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        os.dup2(os.open(self._errors, os.O_WRONLY | os.O_CREAT | os.O_APPEND), 2)
        sys.stdout, sys.stderr = (open(number, "w", closefd=False) for number in (1, 2))  # noqa: SIM115
        faulthandler.enable(2, all_threads=False)
        sys.path.insert(0, os.getcwd())
        try:
            self._function = pkgutil.resolve_name(self._name)
        except BaseException as error:
            raise RadarCodecError(f"cannot import {self._name}: {error!r}") from None
        if not callable(self._function):
            raise RadarCodecError(f"{self._name} is not a function; write MODULE:FUNCTION")

    def _raised(self, error: BaseException) -> Outcome:
        frames = traceback.extract_tb(error.__traceback__)[1:]
        lines = " ".join(f"{Path(frame.filename).name}:{frame.lineno}" for frame in frames[-3:])
        detail = f"{type(error).__name__}: {error}".splitlines()[0].removesuffix(": ")[:200]
        output = "".join([*traceback.format_list(frames), detail])[-_KEPT_OUTPUT:]
        named = {name.replace(":", ".").rpartition(".")[2] for name in self._terms.refusals}
        result = MEMORY if isinstance(error, MemoryError) else CRASH
        if {kind.__name__ for kind in type(error).__mro__} & {*named, RadarCodecError.__name__}:
            result = REFUSED if result == CRASH or "MemoryError" in named else result
        return Outcome(result, detail, f"{type(error).__name__} {lines}", output)


@contextmanager
def _memory_capped(megabytes: int) -> Iterator[None]:
    """Then a huge allocation fails at once and with a traceback, even if it is never touched."""
    if sys.platform != "linux":
        yield
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
    cap = psutil.Process().memory_info().data + (megabytes << 20)
    resource.setrlimit(resource.RLIMIT_DATA, (cap if soft < 0 else min(cap, soft), hard))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_DATA, (soft, hard))
