"""What the commands that take an archive share: its options, progress, summary and exit code."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from functools import partial
from typing import Any, NoReturn

import click

from radarcodec_tools.batch.edit_run import EditRun
from radarcodec_tools.batch.inputs import Input, find_inputs
from radarcodec_tools.batch.interrupts import first_interrupt, held
from radarcodec_tools.batch.jobs import Job, Report, failure
from radarcodec_tools.batch.journal import Journal
from radarcodec_tools.batch.receipts import Receipts
from radarcodec_tools.batch.running import run
from radarcodec_tools.cli import common
from radarcodec_tools.cli.terminal import print_json, say

SKIP_EXISTING = "run the command again with --skip-existing, which skips each output that exists"
# As click has it for any command.
_INTERRUPTED = 1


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
    running["going_on"] = (
        "run the same command again, which skips the files that are done"
        if journal
        else "name that file and those after it; with --journal FILE, a rerun finds its own place"
    )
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
    journal: Journal | EditRun | None = None,
    receipts: Receipts | None = None,
    summarise: Callable[[], None] | None = None,
    shows_failures: bool = False,
    going_on: str = "name that file and those after it",
    finish: Callable[[int], None] | None = None,
) -> NoReturn:
    """Work on every file, whatever happens to the others, and exit with the worst outcome.

    `outcomes` are the summary's words for a report that is ok, and for one that is not.
    With `summarise`, `show` is given every report, none is kept, and that has the last word.
    `going_on` is what to do after an interrupt. `finish` gets the exit code once all is printed.
    """
    if scheduler and jobs != 1:
        raise click.UsageError("give either --jobs or --scheduler")
    work = partial(
        run, job, jobs=jobs or os.cpu_count() or 1, scheduler=scheduler, receipts=receipts
    )
    counts = Counter(dict.fromkeys([*outcomes, "skipped", "failed"], 0))
    reports, failed, status = [], [], 0
    with first_interrupt() as interrupt:
        try:
            results = journal.resume(inputs, work) if journal else work(inputs)
            with _progress(len(inputs)) as step, closing(results):
                for report in results:
                    with held(), step():
                        has_result = "error" not in report or "outputs" in report or shows_failures
                        if summarise or (has_result and not as_json):
                            show(report)
                        if as_json and not summarise:
                            reports.append(report)
                        if "error" in report:
                            say(("error: ", "bold red"), report["error"], error=True)
                            status, outcome = common.UNREADABLE, "failed"
                            failed.append(report["file"])
                        elif not report["ok"]:
                            status, outcome = max(status, common.FOUND_FAULT), outcomes[1]
                        else:
                            outcome = "skipped" if report.get("skipped") else outcomes[0]
                        counts[outcome] += 1
            interrupt.is_awaited = False
        except KeyboardInterrupt:
            status = _INTERRUPTED
        left = inputs[counts.total() :]
        has_summary = left or (len(inputs) > 1 and not as_json)
        for file in failed if has_summary else ():
            say(("failed: ", "bold red"), file, error=True)
        if summarise:
            summarise()
        elif as_json:
            print_json(reports + [failure(item, "interrupted before it was done") for item in left])
        if left or (has_summary and not summarise):
            _show_counts(counts, len(left))
        if left:
            say(
                ("interrupted ", "bold yellow"),
                f"at {left[0].file}; to go on, {going_on}",
                error=True,
            )
        sys.stdout.flush()
        if finish:
            finish(status)
    raise SystemExit(status)


def _show_counts(counts: Counter[str], left: int) -> None:
    total, words = counts.total() + left, {**counts, "not done": left}
    summary = ", ".join(f"{count} {word}" for word, count in words.items() if count)
    say((f"{total} file{'s' * (total != 1)}: ", "bold"), summary, error=True)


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
