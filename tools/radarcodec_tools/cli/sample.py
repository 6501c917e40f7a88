"""`radarcodec sample`"""

from __future__ import annotations

from importlib import import_module

import click

import radarcodec as rc
from radarcodec._catalogue.opening import READERS
from radarcodec_tools.cli import common


@click.command()
@click.argument("format", type=click.Choice(list(READERS)))
@click.argument("output")
def sample(format: str, output: str) -> None:
    """Write a synthetic storm to OUTPUT."""
    common.write_output(sample_bytes(format), output)


def sample_bytes(format: str) -> bytes:
    return rc.new(import_module(f"radarcodec_tools.samples.{format}").sample()).to_bytes()
