"""`radarcodec build`"""

from __future__ import annotations

from typing import IO

import click

import radarcodec as rc
from radarcodec_tools.cli import common


@click.command()
@click.argument("dump", type=click.File("rb"))
@click.option("-o", "--output", required=True, help="The file to write.")
@common.spec_option
def build(dump: IO[bytes], output: str, spec: str | None) -> None:
    """Turn the output of `dump --json` back into a file."""
    from radarcodec._catalogue.dumps import build_from  # Other commands start sooner without it.

    try:
        content = build_from(dump.read(), spec)
    except rc.RadarCodecError as error:
        error.file = str(getattr(dump, "name", ""))
        raise
    common.write_output(content, output)
    common.warn_of_suffix(content, output)
