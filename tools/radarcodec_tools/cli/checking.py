"""The commands that look for faults and differences."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import asdict
from functools import partial
from itertools import islice
from typing import Any

import click

import radarcodec as rc
from radarcodec._bytes.stamps import stamp_of
from radarcodec._catalogue.own_formats import SpecPath
from radarcodec_tools.batch.inputs import Input, find_inputs
from radarcodec_tools.batch.journal import Journal
from radarcodec_tools.batch.running import Report
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.family import family_of
from radarcodec_tools.cli.terminal import print_json, say

_STYLES = {"error": "red", "warning": "yellow", "info": "cyan"}


def _validate(
    item: Input,
    strict: bool,
    profile: str | None,
    version: str | None,
    format: str | None,
    salvage: bool,
) -> Report:
    with common.open_document(item.file, format, salvage) as document:
        standard = document._standard(profile, version)
        findings = document.validate(**standard)
    failing = ("error", "warning") if strict else ("error",)
    return {
        "format": document.format,
        **standard,
        "ok": not any(finding.severity in failing for finding in findings),
        "findings": [asdict(finding) for finding in findings],
    }


def _round_trip(item: Input, format: str | None, salvage: bool) -> Report:
    with common.open_document(item.file, format, salvage) as document:
        ok, message = family_of(document.format).round_trip(document)
    return {"format": document.format, "ok": ok, "message": message}


def _check_each(
    job: partial[Report], files: Sequence[str], show: Callable[[Report], None], running: Any
) -> None:
    path = running.pop("journal")
    settings = f"{job.func.__name__} {job.keywords}"
    if isinstance(spec := job.keywords["format"], SpecPath):
        settings += f" {stamp_of(spec)}"
    journal = path and Journal(path, settings)
    inputs = find_inputs(files, ignored=[path] if path else [])
    many_files.each_file(job, inputs, show, ("passed", "with faults"), journal=journal, **running)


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
        _validate, strict=strict, profile=profile, version=version, format=format, salvage=salvage
    )
    _check_each(job, files, _show_findings, running)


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


@click.command()
@click.argument("files", nargs=-1, required=True)
@many_files.spreading_options
@many_files.journal_option
@common.format_option
@common.salvage_option
@common.json_option
def roundtrip(files: tuple[str, ...], format: str | None, salvage: bool, **running: Any) -> None:
    """Rebuild FILES from their parsed values alone and compare with the originals.

    FILES may be folders, globs and URLs.
    """

    def show(report: Report) -> None:
        style = "green" if report["ok"] else "red"
        say(f"{report['file']} ({report['format']}): ", (report["message"], style))

    _check_each(partial(_round_trip, format=format, salvage=salvage), files, show, running)


@click.command()
@click.argument("left")
@click.argument("right")
@click.option(
    "--limit",
    type=click.IntRange(min=0),
    default=100,
    show_default=True,
    help="Stop after this many differences; 0 for all.",
)
@common.format_option
@common.salvage_option
@common.json_option
def diff(
    left: str, right: str, limit: int, format: str | None, salvage: bool, as_json: bool
) -> None:
    """Compare two files field by field. Exits with 1 if they differ."""
    with (
        common.open_document(left, format, salvage) as first,
        common.open_document(right, format, salvage) as second,
    ):
        if first.format != second.format:
            raise rc.RadarCodecError(
                f"cannot compare across formats: {left} is {first.format}, "
                f"{right} is {second.format}"
            )
        differences = family_of(first.format).differences(first, second)
        shown = list(islice(differences, limit or None))
        more = next(differences, None) is not None
    if as_json:
        print_json({"differences": [asdict(item) for item in shown], "more": more})
    else:
        for item in shown:
            offsets = dict.fromkeys([item.left_offset, item.right_offset])
            place = " and ".join(str(offset) for offset in offsets if offset is not None)
            say(
                (item.path or "file", "bold"),
                (f" at byte {place}" if place else "", "dim"),
                ": ",
                (item.left, "red"),
                " -> ",
                (item.right, "green"),
            )
        if more or not shown:
            say("... and more; --limit 0 shows all" if more else "no differences")
    raise SystemExit(common.FOUND_FAULT if shown else 0)
