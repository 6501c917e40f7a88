"""`radarcodec dump`"""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from radarcodec import Finding, RadarCodecError
from radarcodec._bytes.saving import save_bytes
from radarcodec._bytes.source import SourceLike
from radarcodec._document.json_dump import dump_of
from radarcodec_tools.batch.inputs import open_document
from radarcodec_tools.cli import common
from radarcodec_tools.cli.terminal import print_json, say

_USUAL_LENGTH = 64
_STYLES = {"": "", "path": "cyan", "note": "dim", "fault": "red", "marker": "bold red"}


def _byte_count(context: click.Context, option: click.Parameter, typed: str | None) -> int | None:
    if typed is None:
        return None
    text = typed.strip().lower()
    if not re.fullmatch(r"[0-9]{1,20}|0x[0-9a-f]{1,16}", text):
        raise click.BadParameter(f"expected bytes such as 416 or 0x1a0, found {typed!r}")
    return int(text, 16 if text.startswith("0x") else 10)


@click.command()
@click.argument("file")
@click.argument("path", default="")
@click.option("--all", "everything", is_flag=True, help="Show every item of long lists and arrays.")
@click.option("--json", "as_json", is_flag=True, help="Print a lossless dump that `build` reads.")
@click.option("--hex", "as_hex", is_flag=True, help="Print the bytes beside their fields.")
@click.option("--html", "as_html", is_flag=True, help="Print a web page of the bytes and fields.")
@click.option("-o", "--output", help="With --html, the file to write.")
@click.option("--offset", metavar="N", callback=_byte_count, help="With --hex, start at this byte.")
@click.option(
    "--length",
    metavar="N",
    callback=_byte_count,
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
    as_html: bool,
    output: str | None,
    offset: int | None,
    length: int | None,
    format: str | None,
    salvage: bool,
) -> None:
    """Print the fields of FILE, or those under PATH (such as 'cuts[0]')."""
    if as_json and as_hex:
        raise click.UsageError("give either --json or --hex")
    if as_html and (as_json or as_hex):
        raise click.UsageError(f"give either --html or {'--json' if as_json else '--hex'}")
    if output is not None and not as_html:
        raise click.UsageError("-o goes with --html; redirect any other dump with >")
    if not as_hex and (offset, length) != (None, None):
        raise click.UsageError("--offset and --length go with --hex")
    if as_html:
        _dump_html(file, format, salvage, path, everything, output or "-")
        return
    if as_hex:
        start, size = offset or 0, _USUAL_LENGTH if length is None else length
        window = None if offset is None and length is None else range(start, start + size)
        _dump_hex(file, format, salvage, path, window, everything)
        return
    if as_json and path:
        raise click.UsageError("--json dumps the whole file; leave PATH out")
    with open_document(file, format, salvage) as document:
        if as_json:
            print_json(dump_of(document))
            return
        for line in document._outline(path, everything):
            say(
                "  " * line.depth,
                (line.name, "cyan" if line.value else "bold"),
                f": {line.value}" if line.value else "",
                (f"  {line.note}" if line.note else "", "dim"),
            )


def _dump_hex(
    file: str, format: str | None, salvage: bool, path: str, window: range | None, everything: bool
) -> None:
    from radarcodec._catalogue.dumps import hex_dump  # Other commands start sooner without it.

    with _source_of(file) as source:
        for line in hex_dump(source, format, salvage, path, window, everything):
            if isinstance(line, Finding):
                say(("warning: ", "yellow"), line.message, error=True)
            else:
                say(*((text, _STYLES[role]) for text, role in line))


def _dump_html(
    file: str, format: str | None, salvage: bool, path: str, everything: bool, output: str
) -> None:
    """A broken file still gets its page, and then its error."""
    from radarcodec._catalogue.inspecting import inspect
    from radarcodec_tools.compiler.reference import file_page

    if os.path.exists(file) and os.path.exists(output) and os.path.samefile(file, output):
        raise click.UsageError("the page would replace FILE; give -o another name")
    with _source_of(file) as source:
        inspection = inspect(source, format, salvage, path, everything)
        page = file_page.render(inspection, everything).encode()
        if output == "-":
            click.echo(page, nl=False)
        else:
            save_bytes(page, output)
        if inspection.faults:
            raise inspection.faults[0][0]


@contextmanager
def _source_of(file: str) -> Iterator[SourceLike]:
    try:
        yield sys.stdin.buffer if file == "-" else file
    except RadarCodecError as error:
        error.file = "<stdin>" if file == "-" else file
        raise
