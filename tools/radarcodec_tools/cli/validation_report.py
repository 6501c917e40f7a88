"""What `radarcodec validate` prints for people."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.cli.terminal import say, table

_STYLES = {"error": "red", "warning": "yellow", "info": "cyan"}


def show(report: Report, aside: bool = False) -> None:
    """`aside` leaves standard output to the mended file."""
    line, findings = partial(say, error=aside), report["findings"]
    if "changes" in report:
        changes = report["changes"]
        line(
            (report["file"], "bold"), f" -> {report['output']}: {_counted(len(changes), 'change')}"
        )
        for change in changes:
            line(
                ("  fixed   ", "green"),
                (f"{change['path'] or 'file'}: ", "bold"),
                f"{change['before']} -> {change['after']}",
                (f" [{change['rule']}]", "dim"),
            )
    standard = " ".join(
        filter(None, [report.get("profile", report["format"]), report.get("version")])
    )
    line((report.get("output") or report["file"], "bold"), f" ({standard}): {_totals(findings)}")
    is_mixed = len({finding["affects_reading"] for finding in findings}) > 1
    for index, finding in enumerate(findings):
        affects = finding["affects_reading"]
        if is_mixed and (not index or affects != findings[index - 1]["affects_reading"]):
            line((" Affecting how the data is read:" if affects else " Others:", "bold"))
        repeats = f" (and {finding['count'] - 1} more)" if finding["count"] > 1 else ""
        rule = ", ".join(filter(None, [finding["rule"], finding["section"]]))
        line(
            (f"  {finding['severity']:8}", _STYLES[finding["severity"]]),
            (f"{finding['path'] or 'file'}{repeats}: ", "bold"),
            finding["message"],
            (f" [{rule}]", "dim"),
        )


def show_summary(summary: dict[str, Any]) -> None:
    outcomes = [
        f"{summary[key]} {key.replace('_', ' ')}"
        for key in ("passed", "with_faults", "failed")
        if summary[key]
    ]
    subject = f"in {summary['affected']} a finding" if summary["affected"] else "no finding"
    affected = f"{subject} affects how the data is read"
    say((f"{_counted(summary['files'], 'file')}: ", "bold"), f"{', '.join(outcomes)}; {affected}")
    rows = [
        [
            "yes" if row["affects_reading"] else "no",
            *(str(row[key]) for key in ("severity", "format", "rule", "files", "places")),
            row["example"]["path"] or "file",
        ]
        for row in summary["rules"]
    ]
    if rows:
        table(
            ["affects reading", "severity", "format", "rule", "files", "places", "first at"], rows
        )


def _totals(findings: Sequence[dict[str, Any]]) -> str:
    if not findings:
        return "no findings"
    severities = [finding["severity"] for finding in findings]
    counts = [_counted(severities.count(name), name) for name in _STYLES if name in severities]
    affecting = sum(finding["affects_reading"] for finding in findings)
    verb = "affect" if affecting > 1 else "affects"
    return f"{', '.join(counts)}; {affecting or 'none'} {verb} how the data is read"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1 and noun != 'info')}"
