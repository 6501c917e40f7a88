"""`radarcodec sample`"""

from __future__ import annotations

from importlib import import_module

import click

import radarcodec as rc
from radarcodec._catalogue.opening import format_to_open
from radarcodec_tools.cli import common


@click.command()
@click.argument("format")
@click.argument("output")
def sample(format: str, output: str) -> None:
    """Write a synthetic storm to OUTPUT."""
    common.write_output(sample_bytes(format), output)


def sample_bytes(format: str) -> bytes:
    name = format_to_open(format).name
    return rc.new(import_module(f"radarcodec_tools.samples.{name}").sample()).to_bytes()
