"""`radarcodec sample`"""

from __future__ import annotations

import click

from radarcodec_tools.cli import common


@click.command()
@click.argument("format")
@click.argument("output")
def sample(format: str, output: str) -> None:
    """Write a synthetic storm to OUTPUT."""
    common.write_output(sample_bytes(format), output)


def sample_bytes(format: str) -> bytes:
    # The other commands start sooner without these.
    from radarcodec._catalogue.samples import make_sample
    from radarcodec._scenes.storm import Storm

    return make_sample(format, Storm())[0]
