"""Counting findings by rule over many files, without keeping their reports."""

from __future__ import annotations

from collections import Counter
from typing import Any

from radarcodec.runtime.findings import SEVERITIES
from radarcodec_tools.batch.jobs import Report


class RuleCounts:
    def __init__(self) -> None:
        self._files = Counter(
            dict.fromkeys(("files", "passed", "with_faults", "failed", "affected"), 0)
        )
        self._rows: dict[tuple[str, str, str, bool], dict[str, Any]] = {}

    def add(self, report: Report) -> None:
        findings = report.get("findings", [])
        outcome = "failed" if "error" in report else "passed" if report["ok"] else "with_faults"
        self._files.update(["files", outcome])
        self._files["affected"] += any(finding["affects_reading"] for finding in findings)
        names, counted = ("format", "rule", "severity", "affects_reading"), set()
        for finding in findings:
            standard = report.get("profile") or report["format"]
            key = (standard, finding["rule"], finding["severity"], finding["affects_reading"])
            example = {
                "file": report["file"],
                "path": finding["path"],
                "message": finding["message"],
            }
            new = dict(zip(names, key, strict=True)) | {"files": 0, "places": 0, "example": example}
            row = self._rows.setdefault(key, new)
            row["files"] += key not in counted
            row["places"] += finding["count"]
            counted.add(key)

    def summary(self) -> dict[str, Any]:
        """The rules that affect reading first, then the worst, then the most widespread."""
        rows = sorted(
            self._rows.values(),
            key=lambda row: (
                not row["affects_reading"],
                SEVERITIES.index(row["severity"]),
                -row["files"],
                row["format"],
                row["rule"],
            ),
        )
        return {**self._files, "rules": rows}
