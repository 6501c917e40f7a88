"""`radarcodec validate`"""

from __future__ import annotations

from functools import partial
from typing import Any

import click

from radarcodec_tools.batch import check_jobs
from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.terminal import say

_STYLES = {"error": "red", "warning": "yellow", "info": "cyan"}


@click.command()
@click.argument("files", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Exit with 1 for warnings too.")
@click.option("--profile", help="The spec to check against, such as ncas.  [default: the file's]")
@click.option("--version", help="That standard's version, such as 2.2.  [default: the file's]")
@many_files.spreading_options
@many_files.journal_option
@common.format_option
@common.salvage_option
@common.json_option
def validate(
    files: tuple[str, ...],
    strict: bool,
    profile: str | None,
    version: str | None,
    format: str | None,
    salvage: bool,
    **running: Any,
) -> None:
    """Check FILES against their standard. Exits with 1 if a finding is an error.

    FILES may be folders, globs and URLs.
    """
    job = partial(
        check_jobs.validate,
        strict=strict,
        profile=profile,
        version=version,
        format=format,
        salvage=salvage,
    )
    many_files.check_each(job, files, _show_findings, running)


def _show_findings(report: Report) -> None:
    severities = [finding["severity"] for finding in report["findings"]]
    counts = [(severities.count(name), name) for name in _STYLES if name in severities]
    total = ", ".join(f"{n} {name}{'s' * (n > 1 and name != 'info')}" for n, name in counts)
    standard = " ".join(
        filter(None, [report.get("profile", report["format"]), report.get("version")])
    )
    say((report["file"], "bold"), f" ({standard}): {total or 'no findings'}")
    for finding in report["findings"]:
        repeats = f" (and {finding['count'] - 1} more)" if finding["count"] > 1 else ""
        rule = ", ".join(filter(None, [finding["rule"], finding["section"]]))
        say(
            (f"  {finding['severity']:8}", _STYLES[finding["severity"]]),
            (f"{finding['path'] or 'file'}{repeats}: ", "bold"),
            finding["message"],
            (f" [{rule}]", "dim"),
        )
