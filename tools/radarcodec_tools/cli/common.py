"""Options, input and error handling that the commands share."""

from __future__ import annotations

import sys
from typing import Any

import click

import radarcodec as rc
from radarcodec._save import save_bytes
from radarcodec_tools.cli.terminal import say
from radarcodec_tools.isolation import note_file

FOUND_FAULT = 1
UNREADABLE = 2

format_option = click.option(
    "--format", "format", metavar="NAME", help="Read as this format instead of detecting it."
)
salvage_option = click.option(
    "--salvage", is_flag=True, help="Read the whole records of a damaged file."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


class Commands(click.Group):
    """Turns a bad file into one line and an exit code."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise
        except (rc.RadarCodecError, OSError) as error:
            report(error)
            ctx.exit(UNREADABLE)


def explain(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return str(error)


def report(error: Exception) -> None:
    say(("error: ", "bold red"), explain(error), error=True)


def open_document(file: str, format: str | None, salvage: bool = False) -> rc.Document[Any]:
    note_file(file)
    return rc.open(sys.stdin.buffer if file == "-" else file, format, salvage=salvage)


def write_output(content: bytes, output: str) -> None:
    if output != "-":
        save_bytes(content, output)
    elif sys.stdout.isatty():
        raise click.UsageError("a radar file is not for a terminal; redirect it or name a file")
    else:
        sys.stdout.buffer.write(content)
