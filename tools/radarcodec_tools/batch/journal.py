"""A record of finished checks, so that a rerun need not repeat them."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterator, Sequence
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
        # Spelt as in the journals that exist, which must go on matching.
        self._path, self._settings = Path(path), f"_{job.func.__name__} {job.keywords}"
        if isinstance(spec := job.keywords["format"], SpecPath):
            self._settings += f" {stamp_of(spec)}"
            if isinstance(inner := spec.loaded.spec, str | os.PathLike):
                self._settings += f" {stamp_of(os.fspath(inner))}"
        self._reports: dict[str, Report] = {}
        self._keys: dict[str, str] = {}
        text = self._path.read_text("ascii", "replace") if self._path.exists() else ""
        if text and not text.startswith(_MARK):
            raise RadarCodecError(f"{path} is not a journal, and is left as it is")
        check_writable(path)
        for line in text.splitlines()[1:]:
            with suppress(ValueError, TypeError):  # An interrupted run may leave half a line.
                key, report = json.loads(line)
                self._reports[key] = report
        self._append(_MARK if not text else "" if text.endswith("\n") else "\n")

    def resume(
        self, inputs: Sequence[Input], run: Callable[[Sequence[Input]], Iterator[Report]]
    ) -> Iterator[Report]:
        """Each input's report. Only those that are not recorded are given to `run`."""
        known = [self._earlier(item.file) for item in inputs]
        fresh = run([item for item, report in zip(inputs, known, strict=True) if report is None])
        for report in known:
            if report is None:
                self._record(report := next(fresh))
            yield report
        next(fresh, None)  # Which lets go of the workers.

    def _earlier(self, file: str) -> Report | None:
        with suppress(OSError, RadarCodecError):
            if file != "-" and (stamp := stamp_of(file)):
                place = file if is_url(file) else os.path.abspath(file)
                self._keys[file] = f"{self._settings} {place} {stamp}"
        found = self._reports.get(self._keys.get(file, ""))
        return found and {**found, "file": file, "skipped": True}

    def _record(self, report: Report) -> None:
        """A file that could not be read is tried again."""
        if "error" not in report and report["file"] in self._keys:
            self._append(json.dumps([self._keys[report["file"]], report], default=str) + "\n")

    def _append(self, text: str) -> None:
        with self._path.open("a", encoding="ascii", newline="") as stream:
            stream.write(text)
