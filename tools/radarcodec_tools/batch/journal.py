"""A record of finished checks, so that a rerun need not repeat them."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from radarcodec._bytes.saving import check_writable
from radarcodec._bytes.urls import is_url, stamp_of
from radarcodec._catalogue.users import SpecPath
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.jobs import Report

_MARK = '{"radarcodec_journal": 1}\n'


class Journal:
    """One line of JSON for each file. It holds while the settings and the file stay the same."""

    def __init__(self, path: str, job: partial[Report]) -> None:
        self._path, self._settings = Path(path), f"_{job.func.__name__} {job.keywords}"
        if isinstance(spec := job.keywords["format"], SpecPath):
            self._settings += f" {stamp_of(spec)}"
            if isinstance(inner := spec.loaded.spec, str | os.PathLike):
                self._settings += f" {stamp_of(os.fspath(inner))}"
        # Only where each report starts, so that a long journal takes little memory.
        self._starts: dict[str, int] = {}
        self._keys: dict[str, str] = {}
        last = self._index() if self._path.exists() else b""
        check_writable(path)
        self._append(_MARK if not last else "" if last.endswith(b"\n") else "\n")

    def _index(self) -> bytes:
        """Returns the last line."""
        with self._path.open("rb") as stream:
            line = stream.readline(len(_MARK) + 1)
            if line and line.rstrip() != _MARK.rstrip().encode():
                raise RadarCodecError(f"{self._path} is not a journal, and is left as it is")
            start = len(line)
            for line in stream:
                with suppress(ValueError, TypeError):  # An interrupted run may leave half a line.
                    key, _ = json.loads(line)
                    self._starts[key] = start
                start += len(line)
        return line

    def resume(
        self, inputs: Sequence[Input], run: Callable[[Sequence[Input]], Iterator[Report]]
    ) -> Generator[Report, None, None]:
        """Each input's report. Only those that are not recorded are given to `run`."""
        starts = [self._start_of(item.file) for item in inputs]
        fresh = run([item for item, start in zip(inputs, starts, strict=True) if start is None])
        for item, start in zip(inputs, starts, strict=True):
            if start is None:
                self._record(report := next(fresh))
                yield report
            else:
                yield {**self._report_at(start), "file": item.file, "skipped": True}
        next(fresh, None)  # Which lets go of the workers.

    def _start_of(self, file: str) -> int | None:
        with suppress(OSError, RadarCodecError):
            if file != "-" and (stamp := stamp_of(file)):
                place = file if is_url(file) else os.path.abspath(file)
                self._keys[file] = f"{self._settings} {place} {stamp}"
        return self._starts.get(self._keys.get(file, ""))

    def _report_at(self, start: int) -> Report:
        with self._path.open("rb") as stream:
            stream.seek(start)
            report: Report = json.loads(stream.readline())[1]
        return report

    def _record(self, report: Report) -> None:
        """A file that could not be read is tried again."""
        if "error" not in report and report["file"] in self._keys:
            self._append(json.dumps([self._keys[report["file"]], report], default=str) + "\n")

    def _append(self, text: str) -> None:
        with self._path.open("a", encoding="ascii", newline="") as stream:
            stream.write(text)
