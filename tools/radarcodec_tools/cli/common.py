"""Options, input and error handling that the commands share."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import wraps
from typing import Any, TypeVar, cast

import click

import radarcodec as rc
from radarcodec._bytes.saving import save_bytes
from radarcodec._catalogue.encoding import suffix_problem
from radarcodec._catalogue.opening import class_of
from radarcodec._catalogue.users import SpecPath
from radarcodec.runtime.limits import OUT_OF_MEMORY, apply_environment
from radarcodec_tools.cli.terminal import say
from radarcodec_tools.messages import explain

FOUND_FAULT = 1
UNREADABLE = 2

Command = TypeVar("Command", bound=Callable[..., Any])


def _load_spec(context: click.Context, option: click.Parameter, path: str | None) -> str | None:
    if path is None:
        return None
    spec = SpecPath(path)
    class_of(spec)  # A mistake in it is then reported once, before any file is read.
    return spec


spec_option = click.option(
    "--spec",
    type=click.Path(exists=True, dir_okay=False),
    callback=_load_spec,
    help="A spec or Python module of your own that defines the format.",
)


def format_option(command: Command) -> Command:
    """`--format` and `--spec`. The command gets either as `format`, which `rc.open` takes."""

    @wraps(command)
    def with_format(*, format: str | None, spec: str | None, **others: Any) -> Any:
        if format and spec:
            raise click.UsageError("give either --format or --spec")
        return command(format=spec or format, **others)

    help = "Read as this format instead of detecting it."
    return cast(
        Command, click.option("--format", metavar="NAME", help=help)(spec_option(with_format))
    )


salvage_option = click.option(
    "--salvage", is_flag=True, help="Read the whole records of a damaged file."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


class Commands(click.Group):
    """Turns a bad file into one line and an exit code."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            apply_environment()
            return super().invoke(ctx)
        except BrokenPipeError:
            raise
        except (rc.RadarCodecError, OSError) as error:
            report(error)
            ctx.exit(UNREADABLE)
        except MemoryError:
            report(rc.RadarCodecError(OUT_OF_MEMORY))
            ctx.exit(UNREADABLE)


def listing_formats(heading: str, names: Callable[[], Iterable[str]]) -> type[click.Command]:
    """A command whose help ends with these. Only the help waits for every format to load."""

    class ListingFormats(click.Command):
        def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
            with formatter.section(heading):
                formatter.write_text(", ".join(names()))

    return ListingFormats


def report(error: Exception) -> None:
    say(("error: ", "bold red"), explain(error), error=True)


def warn_of_suffix(content: bytes, output: str) -> None:
    """For commands that write whichever format they were given."""
    with suppress(rc.RadarCodecError), rc.open(content) as document:
        if problem := suffix_problem(document.format, output):
            say(("warning: ", "yellow"), f"{output}: {problem}", error=True)


def write_output(content: bytes, output: str) -> None:
    if output != "-":
        save_bytes(content, output)
    elif sys.stdout.isatty():
        raise click.UsageError("a radar file is not for a terminal; redirect it or name a file")
    else:
        sys.stdout.buffer.write(content)
