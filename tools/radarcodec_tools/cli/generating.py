"""The command that runs the spec compiler."""

from __future__ import annotations

from pathlib import Path

import click

from radarcodec_tools.cli.common import FOUND_FAULT
from radarcodec_tools.cli.terminal import say


@click.command()
@click.option("--check", is_flag=True, help="Write nothing; exit with 1 if anything is stale.")
@click.option(
    "--specs",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The folder of specs.  [default: ./specs in a checkout, else the shipped ones]",
)
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the code goes.  [default: generated, beside the specs of a checkout]",
)
def generate(check: bool, specs: Path | None, output: Path | None) -> None:
    """Compile the specs into codecs, strategies and tests."""
    from radarcodec_tools import generate as compiler

    if specs is None:
        in_checkout = Path("specs").is_dir() and Path("generated").is_dir()
        specs = Path("specs") if in_checkout else compiler.shipped_specs()
    if not any(specs.glob("*.yaml")):
        raise click.UsageError(f"there is no .yaml file in {specs}")
    files = compiler.compile_specs(specs)
    if output is None and specs.parent == Path(compiler.__file__).parent:
        if not check:
            raise click.UsageError("outside a checkout, say where the code goes with -o DIR")
        # An installed wheel holds the generated package but not the generated tests.
        output = specs.parents[1]
        files = {name: text for name, text in files.items() if name.startswith(compiler.PACKAGE)}
    output = output or specs.parent / "generated"
    if not check:
        changed = compiler.write_files(files, output)
        say(f"{len(changed)} of {len(files)} files changed in {output}")
        return
    stale = compiler.stale_files(files, output)
    for name, reason in stale.items():
        say(f"{output / name}: ", (reason, "yellow"))
    if stale:
        say("run `radarcodec generate`")
        raise SystemExit(FOUND_FAULT)
    say(f"{len(files)} generated files are up to date")
