"""The commands that show what a file holds."""

from __future__ import annotations

import math
from typing import Any

import click
import numpy as np

import radarcodec as rc
from radarcodec._document.json_dump import dump_of
from radarcodec_tools.cli import common
from radarcodec_tools.cli.binary import hex_dump
from radarcodec_tools.cli.family import family_of
from radarcodec_tools.cli.terminal import print_json, say, table


@click.command()
@click.argument("file")
@common.format_option
@common.salvage_option
@common.json_option
def info(file: str, format: str | None, salvage: bool, as_json: bool) -> None:
    """Summarise FILE: its site, times, sweeps and fields."""
    with common.open_document(file, format, salvage) as document:
        facts: dict[str, Any] = {
            "file": file,
            "format": document.format,
            "bytes": len(document._source.data),
            "wrappers": list(document._source.wrappers),
        }
        details = document._summary()
        volumes = []
        try:
            for volume in document.volumes():
                volumes.append(_volume_facts(volume))
        except rc.RadarCodecError as error:
            error.file = ""
            details["note"] = str(error)
    if as_json:
        print_json({**facts, "details": details, "volumes": volumes})
        return
    _show_facts(facts | details)
    for index, volume_facts in enumerate(volumes):
        if len(volumes) > 1:
            say()
            say((f"volume {index}", "bold"))
        _show_volume(volume_facts)


def _number(value: float | None) -> float | None:
    return round(float(value), 5) if value is not None and math.isfinite(value) else None


def _volume_facts(volume: rc.Volume) -> dict[str, Any]:
    known = [sweep.time[~np.isnat(sweep.time)] for sweep in volume.sweeps]
    times = [
        f"{np.datetime_as_string(moment, 's')}Z"
        for sweep_times in known
        if sweep_times.size
        for moment in (sweep_times.min(), sweep_times.max())
    ]
    return {
        "latitude": _number(volume.latitude),
        "longitude": _number(volume.longitude),
        "altitude": _number(volume.altitude),
        "start": min(times, default=None),
        "end": max(times, default=None),
        "sweeps": [
            {
                "mode": sweep.mode,
                "fixed_angle": _number(sweep.fixed_angle),
                "rays": len(sweep.azimuth),
                "fields": {
                    name: {"quantity": item.quantity, "units": item.units, "gates": item.shape[1]}
                    for name, item in sweep.fields.items()
                },
            }
            for sweep in volume.sweeps
        ],
    }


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


@click.command()
@click.argument("file")
@click.argument("path", default="")
@click.option("--all", "everything", is_flag=True, help="Show every item of long lists.")
@click.option("--json", "as_json", is_flag=True, help="Print a lossless dump that `build` reads.")
@click.option("--hex", "as_hex", is_flag=True, help="Print the bytes beside their fields.")
@click.option(
    "--offset", metavar="N", callback=hex_dump.byte_count, help="With --hex, start at this byte."
)
@click.option(
    "--length",
    metavar="N",
    callback=hex_dump.byte_count,
    help="Bytes from --offset.  [default: 64]",
)
@common.format_option
@common.salvage_option
def dump(
    file: str,
    path: str,
    everything: bool,
    as_json: bool,
    as_hex: bool,
    offset: int | None,
    length: int | None,
    format: str | None,
    salvage: bool,
) -> None:
    """Print the fields of FILE, or those under PATH (such as 'cuts[0]')."""
    if as_json and as_hex:
        raise click.UsageError("give either --json or --hex")
    if not as_hex and (offset, length) != (None, None):
        raise click.UsageError("--offset and --length go with --hex")
    if as_hex:
        window = hex_dump.window_of(offset, length)
        hex_dump.dump_hex(file, format, salvage, path, window, everything)
        return
    if as_json and path:
        raise click.UsageError("--json dumps the whole file; leave PATH out")
    with common.open_document(file, format, salvage) as document:
        if as_json:
            print_json(dump_of(document))
            return
        for line in family_of(document.format).outline(document, path, everything):
            say(
                "  " * line.depth,
                (line.name, "cyan" if line.value else "bold"),
                f": {line.value}" if line.value else "",
                (f"  {line.note}" if line.note else "", "dim"),
            )
