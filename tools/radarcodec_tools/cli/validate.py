"""`radarcodec validate`"""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

import click

from radarcodec._bytes.urls import is_url
from radarcodec_tools.batch import check_jobs
from radarcodec_tools.batch.fix_job import Fixing
from radarcodec_tools.batch.inputs import find_inputs
from radarcodec_tools.batch.receipts import receipts_in
from radarcodec_tools.batch.rule_counts import RuleCounts
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.terminal import print_json
from radarcodec_tools.cli.validation_report import show, show_summary


@click.command()
@click.argument("files", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Exit with 1 for warnings too.")
@click.option("--profile", help="The spec to check against, such as ncas.  [default: the file's]")
@click.option("--version", help="That standard's version, such as 2.2.  [default: the file's]")
@click.option("--all", "every_place", is_flag=True, help="List every place of each finding.")
@click.option("--summary", is_flag=True, help="Only count the findings of all FILES, by rule.")
@click.option("--fix", is_flag=True, help="Mend what has exactly one right answer, into -o.")
@click.option("-o", "--output", help="With --fix: a file, or the folder for several.")
@click.option("--overwrite", is_flag=True, help="With --fix: replace outputs that exist.")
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
    every_place: bool,
    summary: bool,
    fix: bool,
    output: str | None,
    overwrite: bool,
    format: str | None,
    salvage: bool,
    **running: Any,
) -> None:
    """Check FILES against their standard. Exits with 1 if a finding is an error.

    Findings that affect how the data is read come first. FILES may be folders, globs and URLs.
    """
    if summary and (every_place or fix):
        raise click.UsageError("--summary cannot be given with --all or --fix")
    if not fix and (output or overwrite):
        raise click.UsageError("-o and --overwrite are for --fix")
    settings: dict[str, Any] = {
        "strict": strict,
        "profile": profile,
        "version": version,
        "format": format,
        "salvage": salvage,
        "every_place": every_place,
    }
    if fix:
        _fix(files, output, overwrite, settings, running)
    job = partial(check_jobs.validate, **settings)
    if not summary:
        many_files.check_each(job, files, show, running)
    counts, print_summary = RuleCounts(), print_json if running["as_json"] else show_summary
    running["summarise"] = lambda: print_summary(counts.summary())
    many_files.check_each(job, files, counts.add, running)


def _fix(
    files: tuple[str, ...],
    output: str | None,
    overwrite: bool,
    settings: dict[str, Any],
    running: dict[str, Any],
) -> NoReturn:
    if not output or is_url(output):
        raise click.UsageError("--fix needs -o with a local file, or the folder for several")
    if running.pop("journal"):
        raise click.UsageError("--journal cannot be given with --fix")
    is_folder = output.endswith(("/", os.sep)) or os.path.isdir(output)
    inputs = find_inputs(files, ignored=[output] if not os.path.isfile(output) else [])
    is_archive = len(inputs) > 1 or bool(inputs[0].relative)
    if output == "-" and (is_archive or running["as_json"] or running["scheduler"]):
        raise click.UsageError("standard output takes one file, without --json or --scheduler")
    if not is_folder and (
        os.path.exists(output)
        or Path(output).suffix in {item.name.suffix for item in inputs} - {""}
    ):
        if len(inputs) > 1:
            raise click.UsageError(f"several files need a folder, but {output} is a file")
        is_archive = False
    job = Fixing(
        output=output,
        into_folder=is_folder or is_archive,
        overwrite=overwrite,
        to_stdout=partial(common.write_output, output="-"),
        **settings,
    )
    with receipts_in(Path(output) if job.into_folder else Path(output).parent) as receipts:
        many_files.each_file(
            job,
            job.without_clashes(inputs),
            partial(show, aside=output == "-"),
            ("pass now", "still with faults"),
            receipts=receipts,
            going_on="run the command again with --overwrite",
            **running,
        )
