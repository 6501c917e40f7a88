"""`radarcodec generate`

The compiler is imported when it is used, so that other commands start sooner.
"""

from __future__ import annotations

from pathlib import Path

import click

from radarcodec._bytes.saving import check_writable
from radarcodec_tools.cli.common import FOUND_FAULT
from radarcodec_tools.cli.terminal import say


@click.command()
@click.argument("specs", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder for what SPECS generate.",
)
@click.option("--check", is_flag=True, help="Write nothing; exit with 1 if anything is stale.")
def generate(specs: tuple[Path, ...], output: Path | None, check: bool) -> None:
    """Compile SPECS into a codec, strategies, tests and a reference each.

    Without SPECS, regenerate radarcodec's own formats in its checkout.
    """
    from radarcodec_tools.compiler import generate as compiler

    if bool(specs) != (output is not None):
        raise click.UsageError("give both a spec and a folder: generate my.yaml -o DIR")
    if output is not None:
        files = compiler.compile_own(specs, output)
    else:
        files, output = _shipped(check)
    stale = compiler.stale_files(files, output)
    if not check:
        for name in stale:
            check_writable(output / name)
        changed = compiler.write_files(files, output)
        say(f"{len(changed)} of {len(files)} files changed in {output}")
        return
    for name, reason in stale.items():
        say(f"{output / name}: ", (reason, "yellow"))
    if stale:
        say("run the same command without --check")
        raise SystemExit(FOUND_FAULT)
    say(f"{len(files)} generated files are up to date")


def _shipped(check: bool) -> tuple[dict[str, str], Path]:
    from radarcodec_tools.compiler import generate as compiler
    from radarcodec_tools.compiler.spec.shipped import PACKAGE, shipped_specs

    in_checkout = Path("specs").is_dir() and Path("generated", PACKAGE).is_dir()
    specs = Path("specs") if in_checkout else shipped_specs()
    if specs.parent != Path(compiler.__file__).parents[1]:
        return compiler.compile_shipped(specs), specs.parent / "generated"
    if not check:
        raise click.UsageError("outside a checkout, name a spec: generate my.yaml -o DIR")
    # An installed wheel holds the generated package, but not its tests or reference.
    files = compiler.compile_shipped(specs)
    package = {name: text for name, text in files.items() if name.startswith(PACKAGE)}
    return package, specs.parents[1]
