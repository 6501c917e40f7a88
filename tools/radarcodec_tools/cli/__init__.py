"""The `radarcodec` command: a module for each of its commands, which parses and prints."""

from __future__ import annotations

import io
import sys

import click

from radarcodec import __version__
from radarcodec_tools.batch.isolation import CrashError, supervise
from radarcodec_tools.cli import (
    build,
    convert,
    diff,
    dump,
    fuzz,
    generate,
    info,
    plot,
    roundtrip,
    sample,
    set,
    spec,
    validate,
)
from radarcodec_tools.cli.common import UNREADABLE, Commands, report


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def radarcodec() -> None:
    """Read, check, edit and write weather-radar files.

    Exits with 0 on success, 1 when it found a fault or a difference, and 2 for wrong usage or
    unreadable input. A FILE of - is standard input.
    """


for _command in (
    info.info,
    dump.dump,
    plot.plot,
    build.build,
    set.set_fields,
    sample.sample,
    convert.convert,
    diff.diff,
    validate.validate,
    roundtrip.roundtrip,
    generate.generate,
    fuzz.fuzz,
    spec.spec,
):
    radarcodec.add_command(_command)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A site's name may be outside the terminal's character set.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        supervise()
    except CrashError as crash:
        report(crash)
        raise SystemExit(UNREADABLE) from None
    radarcodec(prog_name="radarcodec")
