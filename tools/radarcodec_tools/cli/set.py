"""`radarcodec set`"""

from __future__ import annotations

import glob
import os
from collections.abc import Sequence
from functools import partial
from typing import Any

import click

from radarcodec._bytes.saving import replace_file
from radarcodec._bytes.urls import is_url
from radarcodec._document.edits import Edit, split_sign
from radarcodec_tools.batch.convert_job import is_folder
from radarcodec_tools.batch.edit_run import EditRun
from radarcodec_tools.batch.inputs import Input, find_inputs, is_one_file
from radarcodec_tools.batch.isolation import end_with
from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.batch.set_job import Editing
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.terminal import say

_AGAIN = "run the same command again: it adds no offset to a file that has it"


@click.command("set")
@click.argument("words", nargs=-1, required=True, metavar="FILES... PATH=VALUE...")
@click.option("-o", "--output", help="The file to write, or the folder for several.")
@click.option("-i", "--in-place", is_flag=True, help="Replace FILES.")
@click.option("--dry-run", is_flag=True, help="Show the old and new values, and write nothing.")
@click.option("--overwrite", is_flag=True, help="Replace outputs that exist in the folder.")
@click.option("--skip-existing", is_flag=True, help="Take those outputs as finished.")
@click.option(
    "--journal",
    type=click.Path(dir_okay=False),
    help="Record the files that are done, and skip them in every later run of this edit.",
)
@many_files.spreading_options
@common.format_option
@common.salvage_option
@common.json_option
def set_fields(
    words: tuple[str, ...],
    output: str | None,
    in_place: bool,
    dry_run: bool,
    overwrite: bool,
    skip_existing: bool,
    journal: str | None,
    format: str | None,
    salvage: bool,
    **running: Any,
) -> None:
    """Edit fields by path, and leave all else as it is.

    FILES may be folders and globs. Paths that start with `volume.` mean the same in every format.
    `+=` and `-=` add to numbers and times. If a run is interrupted, give the same command again.

    \b
    radarcodec set in.bin site.name=Nanhai 'cuts[0].elevation=0.5' -o out.bin
    radarcodec set raw/ volume.altitude=123 volume.azimuth+=1.5 --in-place
    """
    if in_place == (output is not None) and (in_place or not dry_run):
        raise click.UsageError("give either -o FILE or --in-place")
    if overwrite and skip_existing:
        raise click.UsageError("give either --overwrite or --skip-existing")
    files, edits = _files_and_edits(words)
    inputs = find_inputs(files, ignored=filter(None, [output, journal]))
    is_single = is_one_file(files, inputs)
    into_folder = output is not None and output != "-" and (is_folder(output) or not is_single)
    job = Editing(
        edits=edits,
        output=output,
        into_folder=into_folder,
        dry_run=dry_run,
        format=format,
        salvage=salvage,
    )
    adds_in_place = job.replaces(inputs[0]) and any(split_sign(path)[1] for path, _ in edits)
    is_plain = not (dry_run or journal or running["as_json"] or running["scheduler"])
    if is_single and is_plain and not (into_folder or adds_in_place or skip_existing):
        _set_one(job, inputs[0])
        return
    _check_output(output, into_folder, skip_existing)
    existing = "overwrite" if overwrite else "skip" if skip_existing else "refuse"
    run = EditRun(job, inputs, existing, journal)
    many_files.each_file(
        job,
        run.inputs,
        _show,
        ("would be edited" if dry_run else "edited", "refused"),
        journal=run,
        going_on=many_files.SKIP_EXISTING if into_folder and not dry_run else _AGAIN,
        finish=partial(_finish, run),
        **running,
    )


def _files_and_edits(words: Sequence[str]) -> tuple[Sequence[str], list[Edit]]:
    """The first word is a file and the last an edit. A file's name may have an equals sign."""
    if len(words) < 2:
        raise click.UsageError("Missing argument 'PATH=VALUE...'.")
    count = next((at for at in range(1, len(words)) if not _is_file(words[at])), len(words) - 1)
    edits = []
    for assignment in words[count:]:
        path, equals, value = assignment.partition("=")
        if not equals:
            raise click.UsageError(f"expected PATH=VALUE, found {assignment!r}")
        edits.append((path.strip(), value))
    return words[:count], edits


def _is_file(word: str) -> bool:
    if "=" not in word or is_url(word.partition("=")[0]) or os.path.lexists(word):
        return True
    return "*" in word.partition("=")[2] and any(glob.iglob(word, recursive=True))


def _check_output(output: str | None, into_folder: bool, skip_existing: bool) -> None:
    if output == "-":
        raise click.UsageError("standard output takes one file, and none of the options for many")
    if output and is_url(output):
        raise click.UsageError("the output must be a local file or folder")
    is_like_file = output and (os.path.exists(output) or os.path.splitext(output)[1])
    if output and into_folder and is_like_file and not is_folder(output):
        raise click.UsageError(f"several files need a folder, but {output} names a file")
    if skip_existing and not into_folder:
        raise click.UsageError("--skip-existing is for -o FOLDER")


def _set_one(job: Editing, item: Input) -> None:
    content, source, report = job.edited(item)
    if job.output is None and item.file != "-":
        replace_file(source.rewrapped(content), item.file)
    else:
        common.write_output(content, job.path_for(item))
        common.warn_of_suffix(content, job.path_for(item))
    _warn(item.file, report)


def _show(report: Report) -> None:
    file, status, output = report["file"], report["status"], report.get("output", report["file"])
    if status == "previewed":
        say((file, "bold"))
        for change in report["changes"]:
            for place in change["places"]:
                say(f"  {place['path']}: {place['old']} -> {place['new']}")
            if change["more"]:
                say((f"  and {change['more']} more for {change['edit']}", "dim"))
    elif output != file:
        say((file, "bold"), f" -> {output}", (" (exists)" * (status == "skipped"), "dim"))
    else:
        remarks = {"written": "edited", "skipped": "skipped, because an earlier run edited it"}
        say((file, "bold"), f": {remarks.get(status, status)}")
    _warn(file, report)


def _warn(file: str, report: Report) -> None:
    for found in report["findings"]:
        repeats = f" (and {found['count'] - 1} more)" * (found["count"] > 1)
        is_rejected = found["severity"] == "error"
        say(
            ("note: ", "cyan") if found["severity"] == "info" else ("warning: ", "yellow"),
            f"{file}: {found['path']}{repeats}: {found['message']}",
            "; validate will reject the file" * is_rejected,
            (f" [{found['rule']}]", "dim"),
            error=True,
        )


def _finish(run: EditRun, status: int) -> None:
    if journals := run.needed_journals(is_finished=status == 0):
        others = f" and {len(journals) - 1} more" * (len(journals) > 1)
        note = f"{journals[0]}{others} will make a rerun of this edit skip the files that have it"
        say(("note: ", "cyan"), note, error=True)
    else:
        end_with(run.forget, status)
