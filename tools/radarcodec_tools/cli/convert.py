"""`radarcodec convert`"""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import click

from radarcodec._bytes.urls import is_url
from radarcodec._catalogue.encoding import check_options, format_for, target_named, targets
from radarcodec._catalogue.users import SpecPath
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.convert_job import Conversion, is_folder
from radarcodec_tools.batch.inputs import find_inputs
from radarcodec_tools.batch.receipts import receipts_in
from radarcodec_tools.cli import common, many_files
from radarcodec_tools.cli.conversion_report import show

_CONTAINERS = ("netcdf4", "netcdf4_classic", "classic", "offset_64", "data_64")


def _chosen_target(context: click.Context, option: click.Parameter, name: str | None) -> str | None:
    if name is None:
        return None
    name = SpecPath(name) if name.endswith(".py") else name.lower()
    try:
        target_named(name)
    except RadarCodecError as error:
        raise click.BadParameter(str(error)) from None
    return name


@click.command(cls=common.listing_formats("Formats for --to", lambda: (f.name for f in targets())))
@click.argument("files", nargs=-1, required=True)
@click.option("-o", "--output", help="A file, or the folder for several.")
@click.option(
    "--to",
    "target",
    metavar="NAME",
    callback=_chosen_target,
    help="A format to write, or a module of your own.  [default: by the output's suffix]",
)
@click.option(
    "--version",
    help="Of ODIM (2.0 to 2.4.1), CfRadial 2 (2.0, 2.1, FM301) or NCAS-Radar (draft, 1.0.0),"
    " or 'source' for the input's.",
)
@click.option("--container", type=click.Choice(_CONTAINERS), help="Of CfRadial 1 or NCAS-Radar.")
@click.option("--compression", type=click.IntRange(0, 9), help="The deflate level.  [default: 4]")
@click.option(
    "--keep-order",
    is_flag=True,
    default=None,
    help="Never sort CfRadial 1 by time. xradar may then misread it.",
)
@click.option("--fields", multiple=True, metavar="NAME,...", help="Only these keys or quantities.")
@click.option("--sweeps", multiple=True, metavar="0,2-4", help="Only these sweeps, counted from 0.")
@click.option("--merge", is_flag=True, help="All FILES are parts of one volume.")
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    help="Metadata that the source lacks, or has wrong.",
)
@click.option(
    "--metadata",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The same from a YAML or JSON file. --set overrules it.",
)
@click.option(
    "--template",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Convert nothing. List the metadata still missing in this YAML file, for --metadata.",
)
@click.option(
    "--volume-option",
    "options",
    multiple=True,
    metavar="KEY=VALUE",
    help="For reading the volume, such as utc_offset=-6 for a tape.",
)
@click.option("--strict", is_flag=True, help="Write nothing that loses or lacks anything.")
@click.option("--overwrite", is_flag=True, help="Replace outputs that exist.")
@click.option("--skip-existing", is_flag=True, help="Take outputs that exist as finished.")
@many_files.spreading_options
@common.format_option
@common.salvage_option
@common.json_option
def convert(
    files: tuple[str, ...],
    output: str | None,
    target: str | None,
    fields: tuple[str, ...],
    sweeps: tuple[str, ...],
    merge: bool,
    settings: tuple[str, ...],
    metadata: Path | None,
    template: Path | None,
    options: tuple[str, ...],
    strict: bool,
    overwrite: bool,
    skip_existing: bool,
    jobs: int,
    scheduler: str | None,
    format: str | None,
    salvage: bool,
    as_json: bool,
    **of_target: Any,
) -> None:
    """Write the volumes of FILES in another format, and report what that changes.

    FILES may be folders, globs and URLs. Exits with 1 if --strict refuses one.
    """
    if overwrite and skip_existing:
        raise click.UsageError("give either --overwrite or --skip-existing")
    if template and (strict or skip_existing):
        raise click.UsageError(
            "--template converts nothing, so it takes no --strict or --skip-existing"
        )
    if output is None and template is None:
        raise click.UsageError("Missing option '-o' / '--output'.")
    output = output or ""
    if is_url(output):
        raise click.UsageError("the output must be a local file or folder")
    own_files = [str(path) for path in (output, metadata, template) if path]
    inputs = find_inputs(files, ignored=own_files)
    if template:
        read = [*(item.file for item in inputs), *([str(metadata)] if metadata else [])]
        _check_template(template, read, overwrite)
        target, output = target or _target_by_name(output), str(template)
    is_archive = not merge and (len(inputs) > 1 or bool(inputs[0].relative))
    into_folder = not template and output != "-" and (is_archive or is_folder(output))
    if output == "-" and (as_json or (not template and (is_archive or scheduler))):
        raise click.UsageError("standard output takes one file, without --json or --scheduler")
    if into_folder and not is_folder(output) and (Path(output).exists() or _target_by_name(output)):
        if len(inputs) > 1:
            raise click.UsageError(
                f"several files need --merge, or a folder, but {output} is a file"
            )
        into_folder = False
    target = target or (None if into_folder or template else _target_by_name(output))
    if target is None:
        choices = "|".join(sorted(format.name for format in targets()))
        raise click.UsageError(f"say which format to write: --to {choices}")
    given, from_file = _pairs(settings, "--set"), {}
    if metadata:
        # YAML would slow the start of every command.
        from radarcodec_tools.batch.metadata_file import read_metadata

        from_file = read_metadata(metadata)
    conversion = Conversion(
        output=output,
        into_folder=into_folder,
        target=target,
        format=format,
        salvage=salvage,
        reading={
            key: _option(key, text) for key, text in _pairs(options, "--volume-option").items()
        },
        writing={
            "fields": _words(fields) if fields else None,
            "sweeps": _indexes(sweeps) if sweeps else None,
            "metadata": from_file | given,
            **check_options(target_named(target), of_target),
        },
        strict=strict,
        existing="overwrite" if overwrite else "skip" if skip_existing else "refuse",
        is_trial=template is not None,
        from_file=[key for key in from_file if key not in given],
        is_archive=is_archive,
        merged=inputs if merge else (),
        to_stdout=partial(common.write_output, output="-"),
    )
    if template:
        # It loads the specs that describe the keys.
        from radarcodec_tools.cli.convert_template import write_template

        write_template(conversion, inputs[:1] if merge else inputs, jobs, scheduler, as_json)
    with receipts_in(Path(output) if into_folder else Path(output).parent) as receipts:
        many_files.each_file(
            conversion,
            inputs[:1] if merge else conversion.without_clashes(inputs),
            partial(show, merged=len(inputs) if merge else 1, seen=set(), aside=output == "-"),
            ("converted", "refused"),
            jobs=jobs,
            scheduler=scheduler,
            as_json=as_json,
            receipts=receipts,
            going_on=many_files.SKIP_EXISTING,
        )


def _check_template(path: Path, read: Sequence[str], overwrite: bool) -> None:
    if str(path) == "-" or not path.exists():
        return
    if any(os.path.exists(file) and path.samefile(file) for file in read):
        raise click.UsageError(f"the template would replace {path}, which this command reads")
    if not overwrite:
        raise click.UsageError(f"{path} exists; give --overwrite to replace it")


def _target_by_name(output: str) -> str | None:
    try:
        return format_for(output)
    except RadarCodecError:
        return None


def _words(lists: Sequence[str]) -> list[str]:
    return [word.strip() for text in lists for word in text.split(",") if word.strip()]


def _indexes(lists: Sequence[str]) -> list[int]:
    found: list[int] = []
    for word in _words(lists) or [""]:
        match = re.fullmatch(r"(-?\d{1,5})|(\d{1,5}) *- *(\d{1,5})", word, re.ASCII)
        span = match and range(int(match[1] or match[2]), int(match[1] or match[3]) + 1)
        if not span:
            raise click.BadParameter(f"{word!r} is not like 0, -1 or 2-4", param_hint="--sweeps")
        found += span
    return found


def _pairs(texts: Sequence[str], flag: str) -> dict[str, Any]:
    found = {}
    for text in texts:
        key, equals, value = text.partition("=")
        if not equals or not key.strip():
            raise click.BadParameter(f"{text!r} is not KEY=VALUE", param_hint=flag)
        found[key.strip()] = value.strip()
    return found


def _option(key: str, text: str) -> Any:
    """The options of a volume are truth values, numbers and lists of numbers."""
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    try:
        numbers = [float(word) for word in text.split(",")]
    except ValueError:
        problem = f"{key} takes true, false or numbers, not {text!r}"
        raise click.BadParameter(problem, param_hint="--volume-option") from None
    return (
        numbers if len(numbers) > 1 else int(numbers[0]) if numbers[0].is_integer() else numbers[0]
    )
