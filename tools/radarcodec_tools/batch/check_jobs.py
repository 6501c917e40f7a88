"""Validating one input, and rebuilding one from its values."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import radarcodec as rc
from radarcodec_tools.batch.inputs import Input, open_document
from radarcodec_tools.batch.jobs import Report


def validate(
    item: Input,
    strict: bool,
    profile: str | None,
    version: str | None,
    format: str | None,
    salvage: bool,
    every_place: bool,
) -> Report:
    with open_document(item.file, format, salvage) as document:
        return report_on(document, strict, profile, version, every_place)


def report_on(
    document: rc.Document[Any],
    strict: bool,
    profile: str | None,
    version: str | None,
    every_place: bool,
) -> Report:
    standard = document._standard(profile, version)
    findings = document.validate(**standard, every_place=every_place)
    findings.sort(key=lambda finding: not finding.affects_reading)
    failing = ("error", "warning") if strict else ("error",)
    return {
        "format": document.format,
        **standard,
        "ok": not any(finding.severity in failing for finding in findings),
        "findings": [asdict(finding) for finding in findings],
    }


def round_trip(item: Input, format: str | None, salvage: bool) -> Report:
    with open_document(item.file, format, salvage) as document:
        return {"format": document.format, **vars(document._round_trip())}
