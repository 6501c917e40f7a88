"""`radarcodec set`"""

from __future__ import annotations

import click

from radarcodec._bytes.saving import replace_file
from radarcodec_tools.batch.inputs import open_document
from radarcodec_tools.cli import common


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
    with open_document(file, format, salvage) as document:
        document._assign(edits)
        content = document.to_bytes()
    if output is None and file != "-":
        replace_file(document._source.rewrapped(content), file)
    else:
        common.write_output(content, output or file)
