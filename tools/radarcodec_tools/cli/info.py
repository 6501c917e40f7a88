"""`radarcodec info`"""

from __future__ import annotations

import csv
import re
import sys
from collections.abc import Iterable
from functools import partial
from typing import Any

import click

from radarcodec_tools.batch import info_job
from radarcodec_tools.batch.inputs import find_inputs, is_one_file
from radarcodec_tools.batch.jobs import Report
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.terminal import print_json, safe, say, table

# A cell starts after a semicolon too, where a spreadsheet takes that for the separator.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@\uff0d\uff1d\uff0b\uff20])""")


@click.command()
@click.argument("files", nargs=-1, required=True)
@click.option("--csv", "as_csv", is_flag=True, help="Print an inventory, a row for each file.")
@many_files.spreading_options
@common.format_option
@common.salvage_option
@common.json_option
def info(
    files: tuple[str, ...], as_csv: bool, format: str | None, salvage: bool, **running: Any
) -> None:
    """Summarise FILES: their sites, times, sweeps and fields.

    FILES may be folders, globs and URLs.
    """
    if as_csv and running["as_json"]:
        raise click.UsageError("give either --csv or --json")
    inputs = find_inputs(files)
    if is_one_file(files, inputs) and not as_csv:
        facts = _facts({"file": files[0], **info_job.summarise(inputs[0], format, salvage)})
        (print_json if running["as_json"] else _show_file)(facts)
        return
    if as_csv:
        _write_row(info_job.COLUMNS)
    job = info_job.inventory_row if as_csv else info_job.summarise
    many_files.each_file(
        partial(job, format=format, salvage=salvage),
        inputs,
        _show_row if as_csv else _show_among_others,
        ("read", "with faults"),
        shows_failures=as_csv,
        **running,
    )


def _show_row(report: Report) -> None:
    _write_row(map(report.get, info_job.COLUMNS))


def _write_row(cells: Iterable[object]) -> None:
    """An apostrophe keeps a text from being run as a formula. Numbers need none."""
    row = (_FORMULA.sub(r"\1'", safe(cell)) if isinstance(cell, str) else cell for cell in cells)
    csv.writer(sys.stdout, lineterminator="\n").writerow(row)


def _facts(report: Report) -> dict[str, Any]:
    return {key: value for key, value in report.items() if key != "ok"}


def _show_among_others(report: Report) -> None:
    _show_file(_facts(report))
    say()


def _show_file(facts: dict[str, Any]) -> None:
    details, volumes = facts.pop("details"), facts.pop("volumes")
    _show_facts(facts | details)
    for index, volume_facts in enumerate(volumes):
        if len(volumes) > 1:
            say()
            say((f"volume {index}", "bold"))
        _show_volume(volume_facts)


def _show_facts(facts: dict[str, Any]) -> None:
    for name, value in facts.items():
        if value not in (None, "", []):
            shown = ", ".join(map(str, value)) if isinstance(value, list) else str(value)
            say((f"{name.replace('_', ' '):12} ", "bold"), shown)


def _show_volume(facts: dict[str, Any]) -> None:
    _show_facts({name: value for name, value in facts.items() if name != "sweeps"})
    rows = []
    for index, sweep in enumerate(facts["sweeps"]):
        gates = sorted({item["gates"] for item in sweep["fields"].values()})
        angle = "-" if sweep["fixed_angle"] is None else f"{sweep['fixed_angle']:.2f}"
        counts = [str(sweep["rays"]), "/".join(map(str, gates))]
        rows.append([str(index), sweep["mode"], angle, *counts, " ".join(sweep["fields"])])
    table(["sweep", "mode", "angle", "rays", "gates", "fields"], rows)
