"""`radarcodec diff`"""

from __future__ import annotations

from dataclasses import asdict

import click

import radarcodec as rc
from radarcodec._catalogue.comparing import check_formats
from radarcodec_tools.batch.inputs import open_document
from radarcodec_tools.cli import common
from radarcodec_tools.cli.terminal import print_json, say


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
        open_document(left, format, salvage) as first,
        open_document(right, format, salvage) as second,
    ):
        check_formats(first, second, (left, right))
        found = rc.diff(first, second, limit=limit and limit + 1)
    shown = found[: limit or None]
    more = len(found) > len(shown)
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
