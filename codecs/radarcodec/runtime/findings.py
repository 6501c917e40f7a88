"""What validation reports."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal, get_args

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = get_args(Severity)
"""Worst first."""

_NUMBER = re.compile(r"\[\d+\]|\d+(?=/|$)")


@dataclass(frozen=True)
class Finding:
    """One broken rule. `count` places break it in the same way; `path` is the first of them."""

    severity: Severity
    path: str
    rule: str
    message: str
    section: str = ""
    count: int = 1
    affects_reading: bool = False
    """Whether values, their positions or their times may be read otherwise because of it."""


@dataclass(frozen=True)
class Change:
    """What mending did about a finding of this rule."""

    path: str
    rule: str
    before: str
    after: str
    new_path: str = ""
    """Only if it was renamed."""


Mend = Callable[[], list[Change]]
"""Edits the document, or leaves it alone if the fault has no one right answer."""


def grouped(findings: Iterable[Finding]) -> list[Finding]:
    """Merge findings that differ only in an index, so that a report stays short."""
    first: dict[tuple[str, str, str], Finding] = {}
    counts: dict[tuple[str, str, str], int] = {}
    for finding in findings:
        key = (finding.severity, finding.rule, _NUMBER.sub("#", finding.path))
        first.setdefault(key, finding)
        counts[key] = counts.get(key, 0) + finding.count
    return [replace(finding, count=counts[key]) for key, finding in first.items()]
