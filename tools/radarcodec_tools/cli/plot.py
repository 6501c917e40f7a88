"""`radarcodec plot`"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import click

import radarcodec as rc
from radarcodec._bridges.plots.panels import KINDS
from radarcodec._bridges.plots.plotting import picture_of, require_extra
from radarcodec_tools.batch.inputs import open_document
from radarcodec_tools.cli import common

_SUFFIXES = ("png", "svg", "pdf", "jpg", "jpeg")


def _finite(context: click.Context, option: click.Parameter, value: Any) -> Any:
    given = value if isinstance(value, tuple) else () if value is None else (value,)
    if not all(abs(number) < float("inf") for number in given) or len(set(given)) < len(given):
        raise click.BadParameter("limits must be finite and differ")
    return value


@click.command()
@click.argument("file")
@click.option("-o", "--output", required=True, help="A .png, .svg, .pdf or .jpg file.")
@click.option(
    "--fields",
    metavar="NAMES",
    multiple=True,
    help="Names or ODIM quantities, with commas, or 'all'. The default is reflectivity.",
)
@click.option("--sweep", type=int, help="The sweep, or a product's dataset, counted from 0.")
@click.option("--volume", type=click.IntRange(0), default=0, help="The volume of a tape.")
@click.option("--level", type=int, default=0, help="The layer of a 3-D image.")
@click.option("--kind", type=click.Choice(KINDS), help="Instead of what the data suggests.")
@click.option("--cmap", metavar="NAME", help="A colour map of cmweather or matplotlib.")
@click.option("--vmin", type=float, callback=_finite, help="The lowest value of the scale.")
@click.option("--vmax", type=float, callback=_finite, help="The highest value of the scale.")
@click.option("--xlim", type=(float, float), callback=_finite, help="The ends of the x axis.")
@click.option("--ylim", type=(float, float), callback=_finite, help="The ends of the y axis.")
@click.option("--dpi", type=click.IntRange(30, 600), default=120, show_default=True)
@common.format_option
@common.salvage_option
def plot(
    file: str,
    output: str,
    fields: tuple[str, ...],
    sweep: int | None,
    volume: int,
    level: int,
    kind: str | None,
    dpi: int,
    format: str | None,
    salvage: bool,
    **style: Any,
) -> None:
    """Draw FILE as a PPI, RHI, time-height plot, image or profile."""
    suffix = "png" if output == "-" else Path(output).suffix.lower().lstrip(".")
    if suffix not in _SUFFIXES:
        raise click.UsageError("the output must end in .png, .svg, .pdf or .jpg")
    if output == "-" and sys.stdout.isatty():
        raise click.UsageError("a picture is not for a terminal; redirect it or name a file")
    require_extra()
    from radarcodec._bridges.plots import figure  # It needs that extra.

    names = [name.strip() for listed in fields for name in listed.split(",") if name.strip()]
    with open_document(file, format, salvage) as document:
        try:
            picture = picture_of(document, names, sweep, volume, level, kind)
        except rc.RadarCodecError as error:
            error.file = error.file or file
            raise
    common.write_output(figure.render(picture, figure.Style(**style), suffix, dpi), output)
