"""The commands that write a radar file."""

from __future__ import annotations

from typing import IO

import click

import radarcodec as rc
from radarcodec._bytes.saving import replace_file
from radarcodec._document.json_dump import build_from
from radarcodec_tools.cli import common
from radarcodec_tools.cli.family import FAMILIES, family_of


@click.command()
@click.argument("dump", type=click.File("rb"))
@click.option("-o", "--output", required=True, help="The file to write.")
@common.spec_option
def build(dump: IO[bytes], output: str, spec: str | None) -> None:
    """Turn the output of `dump --json` back into a file."""
    try:
        content = build_from(dump.read(), spec)
    except rc.RadarCodecError as error:
        error.file = str(getattr(dump, "name", ""))
        raise
    common.write_output(content, output)


@click.command("set")
@click.argument("file")
@click.argument("assignments", nargs=-1, required=True, metavar="PATH=VALUE...")
@click.option("-o", "--output", help="The file to write.")
@click.option("-i", "--in-place", is_flag=True, help="Replace FILE.")
@common.format_option
@common.salvage_option
def set_fields(
    file: str,
    assignments: tuple[str, ...],
    output: str | None,
    in_place: bool,
    format: str | None,
    salvage: bool,
) -> None:
    """Edit fields by path, and leave all else as it is.

    \b
    radarcodec set in.bin site.name=Nanhai 'cuts[0].elevation=0.5' -o out.bin
    """
    if in_place == (output is not None):
        raise click.UsageError("give either -o FILE or --in-place")
    edits = []
    for assignment in assignments:
        path, equals, value = assignment.partition("=")
        if not equals:
            raise click.UsageError(f"expected PATH=VALUE, found {assignment!r}")
        edits.append((path.strip(), value))
    with common.open_document(file, format, salvage) as document:
        family_of(document.format).assign(document, edits)
        content = document.to_bytes()
    if output is None and file != "-":
        replace_file(document._source.rewrapped(content), file)
    else:
        common.write_output(content, output or file)


@click.command()
@click.argument("format", type=click.Choice(list(FAMILIES)))
@click.argument("output")
def sample(format: str, output: str) -> None:
    """Write a synthetic storm to OUTPUT."""
    common.write_output(family_of(format).sample(format), output)
