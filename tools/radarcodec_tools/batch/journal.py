"""A record of finished checks, so that a rerun need not repeat them."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path

from radarcodec._bytes.saving import check_writable
from radarcodec._bytes.stamps import stamp_of
from radarcodec._bytes.urls import is_url
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.running import Report

_MARK = '{"radarcodec_journal": 1}\n'


class Journal:
    """One line of JSON for each file. It holds while the settings and the file stay the same."""

    def __init__(self, path: str, settings: str) -> None:
        self._path, self._settings = Path(path), settings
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

    def earlier(self, file: str) -> Report | None:
        with suppress(OSError, RadarCodecError):
            if file != "-" and (stamp := stamp_of(file)):
                place = file if is_url(file) else os.path.abspath(file)
                self._keys[file] = f"{self._settings} {place} {stamp}"
        found = self._reports.get(self._keys.get(file, ""))
        return found and {**found, "file": file, "skipped": True}

    def record(self, report: Report) -> None:
        """A file that could not be read is tried again."""
        if "error" not in report and report["file"] in self._keys:
            self._append(json.dumps([self._keys[report["file"]], report], default=str) + "\n")

    def _append(self, text: str) -> None:
        with self._path.open("a", encoding="ascii", newline="") as stream:
            stream.write(text)
