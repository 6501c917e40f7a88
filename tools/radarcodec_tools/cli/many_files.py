"""What the commands that take an archive share: its options, progress, summary and exit code."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from typing import Any, NoReturn

import click

from radarcodec_tools.batch.inputs import Input, find_inputs
from radarcodec_tools.batch.jobs import Job, Report
from radarcodec_tools.batch.journal import Journal
from radarcodec_tools.batch.receipts import Receipts
from radarcodec_tools.batch.running import run
from radarcodec_tools.cli import common
from radarcodec_tools.cli.terminal import print_json, say


def spreading_options(command: common.Command) -> common.Command:
    jobs = click.option(
        "-j",
        "--jobs",
        type=click.IntRange(min=0),
        default=1,
        metavar="N",
        help="Work on so many files at once; 0 for one on each core.",
    )
    scheduler = click.option(
        "--scheduler", metavar="ADDRESS", help="Run on the workers of this Dask scheduler."
    )
    return jobs(scheduler(command))


journal_option = click.option(
    "--journal",
    type=click.Path(dir_okay=False),
    help="Record each result in this file, and skip the files that it has unchanged.",
)


def check_each(
    job: partial[Report], files: Sequence[str], show: Callable[[Report], None], running: Any
) -> NoReturn:
    path = running.pop("journal")
    journal = path and Journal(path, job)
    inputs = find_inputs(files, ignored=[path] if path else [])
    each_file(job, inputs, show, ("passed", "with faults"), journal=journal, **running)


def each_file(
    job: Job,
    inputs: Sequence[Input],
    show: Callable[[Report], None],
    outcomes: tuple[str, str],
    *,
    jobs: int,
    scheduler: str | None,
    as_json: bool,
    journal: Journal | None = None,
    receipts: Receipts | None = None,
    summarise: Callable[[], None] | None = None,
) -> NoReturn:
    """Work on every file, whatever happens to the others, and exit with the worst outcome.

    `outcomes` are the summary's words for a report that is ok, and for one that is not.
    With `summarise`, `show` is given every report, none is kept, and that has the last word.
    """
    if scheduler and jobs != 1:
        raise click.UsageError("give either --jobs or --scheduler")
    work = partial(
        run, job, jobs=jobs or os.cpu_count() or 1, scheduler=scheduler, receipts=receipts
    )
    counts = Counter(dict.fromkeys([*outcomes, "skipped", "failed"], 0))
    reports, status = [], 0
    with _progress(len(inputs)) as step:
        for report in journal.resume(inputs, work) if journal else work(inputs):
            with step():
                if summarise or (not as_json and ("error" not in report or "outputs" in report)):
                    show(report)
                if "error" in report:
                    say(("error: ", "bold red"), report["error"], error=True)
            if as_json and not summarise:
                reports.append(report)
            if "error" in report:
                status, outcome = common.UNREADABLE, "failed"
            elif not report["ok"]:
                status, outcome = max(status, common.FOUND_FAULT), outcomes[1]
            else:
                outcome = "skipped" if report.get("skipped") else outcomes[0]
            counts[outcome] += 1
    if summarise:
        summarise()
    elif as_json:
        print_json(reports)
    elif len(inputs) > 1:
        summary = ", ".join(f"{count} {word}" for word, count in counts.items() if count)
        say((f"{len(inputs)} files: ", "bold"), summary, error=True)
    raise SystemExit(status)


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], AbstractContextManager[None]]]:
    """A bar on a terminal. What it gives counts one file, and hides the bar meanwhile."""
    if total < 2 or not sys.stderr.isatty():
        yield nullcontext
        return
    # Only a terminal needs these, and they slow the start.
    from rich import progress
    from rich.console import Console

    # A thread that redraws could hold a lock at the moment when a worker is forked.
    bar = progress.Progress(
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    task = bar.add_task("", total=total)

    @contextmanager
    def step() -> Iterator[None]:
        bar.stop()
        yield
        sys.stdout.flush()
        bar.advance(task)
        bar.start()

    with bar:
        yield step
