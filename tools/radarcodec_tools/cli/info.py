"""`radarcodec info`"""

from __future__ import annotations

from typing import Any

import click

from radarcodec._document.summary import summary_of
from radarcodec_tools.batch.inputs import open_document
from radarcodec_tools.cli import common
from radarcodec_tools.cli.terminal import print_json, say, table


@click.command()
@click.argument("file")
@common.format_option
@common.salvage_option
@common.json_option
def info(file: str, format: str | None, salvage: bool, as_json: bool) -> None:
    """Summarise FILE: its site, times, sweeps and fields."""
    with open_document(file, format, salvage) as document:
        facts = {"file": file, **summary_of(document)}
    if as_json:
        print_json(facts)
        return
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
