"""`radarcodec sample`"""

from __future__ import annotations

import click

from radarcodec._catalogue import listing
from radarcodec._catalogue.users import SpecPath
from radarcodec_tools.cli import common


def _with_samples() -> list[str]:
    return [format.name for format in listing.formats() if format.sample]


@click.command(cls=common.listing_formats("Formats", _with_samples))
@click.argument("words", nargs=-1, required=True, metavar="FORMAT OUTPUT")
@common.spec_option
def sample(words: tuple[str, ...], spec: str | None) -> None:
    """Write a synthetic storm to OUTPUT. --spec takes the place of FORMAT.

    A plain spec has no maker of storms, so each field holds any valid value.
    """
    if len(words) != (1 if spec else 2):
        raise click.UsageError("give FORMAT and OUTPUT, or --spec and OUTPUT")
    content = sample_bytes(spec or words[0])
    common.write_output(content, words[-1])
    common.warn_of_suffix(content, words[-1])


def sample_bytes(format: str) -> bytes:
    # The other commands start sooner without these.
    from radarcodec._catalogue.opening import format_to_open
    from radarcodec._catalogue.samples import make_sample
    from radarcodec._scenes.storm import Storm

    if isinstance(format, SpecPath) and format[-3:] != ".py" and not format_to_open(format).sample:
        from radarcodec._fuzzing.originals import any_valid_file

        return any_valid_file(format)
    return make_sample(format, Storm())[0]
