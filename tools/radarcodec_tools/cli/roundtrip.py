"""`radarcodec roundtrip`"""

from __future__ import annotations

from functools import partial
from typing import Any

import click

from radarcodec_tools.batch import check_jobs
from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.terminal import say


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

    many_files.check_each(
        partial(check_jobs.round_trip, format=format, salvage=salvage), files, show, running
    )
