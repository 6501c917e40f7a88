"""Runs radarcodec beside the other readers. In tools/: python -m bench [NAME...] --corpus DIR"""

from __future__ import annotations

import os
import tempfile
import warnings
from importlib import import_module
from pathlib import Path

import click

# Each module has `run(corpus, scratch)`.
NAMES = ("wsr98d", "uf", "chill", "more_formats", "trees", "converting")


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(NAMES))
@click.option(
    "--corpus",
    envvar="RADARCODEC_CORPUS",
    default=Path(__file__).parents[3] / "shared" / "corpus",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The folder of real files.",
)
def main(names: tuple[str, ...], corpus: Path) -> None:
    """Print time, peak memory and ratio, after checking that all give the same values."""
    os.environ["PYART_QUIET"] = "1"
    warnings.simplefilter("ignore")
    for name in names or NAMES:
        with tempfile.TemporaryDirectory() as scratch:
            import_module(f"bench.{name}").run(corpus, Path(scratch))


main()
