"""`radarcodec spec`

The compiler is imported when it is used, so that other commands start sooner.
"""

from __future__ import annotations

import re
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

import click

import radarcodec as rc
from radarcodec._bytes.saving import check_writable
from radarcodec._catalogue.opening import class_of
from radarcodec._catalogue.users import SpecPath, entry_points
from radarcodec_tools.cli import common
from radarcodec_tools.cli.terminal import print_json, say, table
from radarcodec_tools.messages import explain

if TYPE_CHECKING:
    from radarcodec_tools.compiler.reference.page import Page


@click.group()
def spec() -> None:
    """Look up, check and export the specs of formats.

    A SPEC is the name of a format, or the path of a YAML file or of a format's Python module.
    """


def _page(name: str) -> Page:
    from radarcodec_tools.compiler.generate import page_of
    from radarcodec_tools.compiler.spec.locating import kind_of_spec, spec_path

    return page_of(spec_path(name), kind_of_spec(spec_path(name)))


@spec.command()
@click.argument("what", default="", metavar="[SPEC[.BLOCK[.FIELD]]]")
def show(what: str) -> None:
    """Print the reference of a spec, or of one block, layout, enum or field.

    \b
    radarcodec spec show wsr98d.cut
    radarcodec spec show odim.how.NI
    radarcodec spec show my.yaml.header
    """
    from radarcodec_tools.compiler.reference import terminal
    from radarcodec_tools.compiler.spec.locating import shipped_formats
    from radarcodec_tools.compiler.spec.yaml_nodes import load_yaml

    if not what:
        tops = [{k.value: v for k, v in load_yaml(p).pairs()} for p in shipped_formats().values()]
        columns = ("name", "kind", "title")
        rows = [[top[column].text() for column in columns] for top in tops]
        table(
            columns, rows + [[name, "", "Registered by another package"] for name in entry_points()]
        )
        return
    found = re.fullmatch(r"(.*\.(?:ya?ml|py)|[^.]*)(?:\.(.*))?", what, re.DOTALL)
    assert found is not None
    for line in terminal.lines_of(_page(found[1]), found[2] or ""):
        say(line)


@spec.command()
@click.argument("specs", nargs=-1, required=True)
@common.json_option
def check(specs: tuple[str, ...], as_json: bool) -> None:
    """Check SPECS. Exits with 1 for a mistake, which it names by file and line."""
    from radarcodec_tools.compiler.spec.locating import spec_path
    from radarcodec_tools.compiler.spec.yaml_nodes import SpecError

    reports: list[dict[str, object]] = []
    status = 0
    for name in specs:
        try:
            class_of(SpecPath(spec_path(name)))
        except (rc.RadarCodecError, OSError) as error:
            is_mistake = isinstance(error, SpecError)
            status = max(status, common.FOUND_FAULT if is_mistake else common.UNREADABLE)
            line = getattr(error, "line", None)
            reports.append({"file": name, "ok": False, "line": line, "error": explain(error)})
            common.report(error)
        else:
            reports.append({"file": name, "ok": True})
            if not as_json:
                say(f"{name}: ", ("ok", "green"))
    if as_json:
        print_json(reports)
    raise SystemExit(status)


@spec.command()
@click.argument("name", metavar="SPEC")
@click.option("--to", "target", required=True, type=click.Choice(["c", "kaitai", "json"]))
def export(name: str, target: str) -> None:
    """Print a spec as a C header, a Kaitai Struct description or JSON.

    Comments in the output say what the target cannot express.
    """
    from radarcodec_tools.compiler.spec.locating import kind_of_spec, spec_path

    path = spec_path(name)
    kind = kind_of_spec(path)
    if target == "json":
        print_json(import_module("radarcodec_tools.compiler.export.json_model").export(path, kind))
    elif kind == "binary":
        module = import_module(
            f"radarcodec_tools.compiler.export.{'c_header' if target == 'c' else target}"
        )
        click.echo(module.export(path), nl=False)
    else:
        raise rc.RadarCodecError(
            f"{name} lays out groups and attributes, not bytes, so {target} cannot express it; "
            "use --to json"
        )


@spec.command()
@click.argument("output", type=click.Path(file_okay=False, path_type=Path))
@click.argument("specs", nargs=-1)
def site(output: Path, specs: tuple[str, ...]) -> None:
    """Write the reference of SPECS, or of all shipped formats, as a static site with search."""
    from radarcodec_tools.compiler.reference.site import build_site
    from radarcodec_tools.compiler.spec.locating import shipped_formats

    pages = [_page(name) for name in specs or shipped_formats()]
    if len({page.name for page in pages}) < len(pages):
        raise click.UsageError("two of these specs have the same name")
    for pattern in ("*.html", "*.js", "*.css", "formats/*.html"):
        for path in output.glob(pattern):
            check_writable(path)
    build_site(pages, output)
    say(f"open {output / 'index.html'}")


@spec.command()
def schema() -> None:
    """Print the JSON Schema of the spec language, for completion in editors."""
    from radarcodec_tools.compiler.spec.json_schema import schema_text

    click.echo(schema_text(), nl=False)
