"""Panels as a matplotlib figure. It uses no pyplot, and so no display and no global state."""

from __future__ import annotations

import io
import math
from dataclasses import dataclass
from typing import Any

import cmweather  # noqa: F401  (registers its colour maps)
import matplotlib
import numpy as np
from matplotlib import dates, font_manager
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from radarcodec._bridges.plots.colours import scale_of
from radarcodec._bridges.plots.panels import Panel, Picture
from radarcodec.runtime.errors import RadarCodecError, suggest

_INCHES = {"ppi": (6.2, 5.2), "image": (6.2, 5.2), "profile": (4.6, 5.2)}
_WIDE = (7.6, 4.0)
_TOP_OF_WEATHER_KM = 20
# An image file is always lettered so. A figure follows its caller's style.
_SETTINGS: Any = {"text.parse_math": False, "text.usetex": False, "font.size": 9}
# For text from the file, where a dollar sign is no formula.
_PLAIN: Any = {"parse_math": False, "usetex": False}


@dataclass(frozen=True, kw_only=True)
class Style:
    """What the user chose; None leaves it to the data."""

    cmap: str | None = None
    vmin: float | None = None
    vmax: float | None = None
    xlim: tuple[float, float] | None = None
    ylim: tuple[float, float] | None = None


def render(picture: Picture, style: Style, suffix: str, dpi: int) -> bytes:
    with matplotlib.rc_context(_SETTINGS):
        content = io.BytesIO()
        figure_of(picture, style).savefig(content, format=suffix, dpi=dpi)
    return content.getvalue()


def figure_of(picture: Picture, style: Style, dpi: float | None = None) -> Figure:
    if style.cmap is not None and style.cmap not in matplotlib.colormaps:
        hint = suggest(style.cmap, matplotlib.colormaps)
        raise RadarCodecError(f"no colour map {style.cmap!r}; {hint}")
    count = len(picture.panels)
    columns = math.ceil(math.sqrt(count))
    rows = math.ceil(count / columns)
    width, height = _INCHES.get(picture.panels[0].kind, _WIDE)
    shrink = 1 if count == 1 else 0.75
    size = (width * columns * shrink, height * rows * shrink)
    figure = Figure(size, dpi, layout="constrained")
    FigureCanvasAgg(figure)
    names = [name for name in dict.fromkeys(picture.site) if name]
    site = " ".join([name for name in names if _drawable(name) == name] or map(_drawable, names))
    place = ", ".join(filter(None, [site[:60], picture.position])) or "site unknown"
    figure.suptitle(f"{place}\n{picture.time}", **_PLAIN)
    for index, panel in enumerate(picture.panels):
        axes = figure.add_subplot(rows, columns, index + 1)
        label = _drawable(
            f"{panel.name} ({panel.units})" if panel.units not in (None, "", "1") else panel.name
        )
        axes.set_title(_drawable(panel.title), **_PLAIN)
        axes.set_xlabel(panel.x_label or label, **_PLAIN)
        axes.set_ylabel(panel.y_label)
        if panel.kind == "profile":
            _profile(axes, panel, style)
        else:
            bar = figure.colorbar(_mesh(axes, panel, style), ax=axes, extend="both")
            bar.set_label(label, **_PLAIN)
        if not np.isfinite(panel.values).any():
            axes.text(0.5, 0.5, "no values", ha="center", transform=axes.transAxes)
        axes.grid(alpha=0.25, linewidth=0.5)
        if style.xlim:
            axes.set_xlim(style.xlim)
        if style.ylim:
            axes.set_ylim(style.ylim)
    return figure


def _drawable(text: str) -> str:
    """Escape what the font lacks, such as Chinese, which would be drawn as empty boxes."""
    font = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    return "".join(
        char if char.isprintable() and font.get_char_index(ord(char)) else ascii(char)[1:-1]
        for char in text
    )


def _profile(axes: Any, panel: Panel, style: Style) -> None:
    lines = np.atleast_2d(panel.values)
    opacity = max(1 / math.sqrt(len(lines)), 0.1)
    axes.plot(lines.T, np.atleast_2d(panel.y).T, ".-", color="C0", alpha=opacity, markersize=4)
    known = panel.y[np.isfinite(panel.y)]
    if known.size and np.ptp(known):
        axes.set_ylim(min(known.min(), 0), known.max())
    axes.set_xlim(style.vmin, style.vmax)


def _mesh(axes: Any, panel: Panel, style: Style) -> Any:
    assert panel.x is not None
    cmap, low, high = scale_of(panel)
    low, high = (
        low if style.vmin is None else style.vmin,
        high if style.vmax is None else style.vmax,
    )
    if not low < high:
        raise RadarCodecError(
            f"the colours would run from {low:g} to {high:g}; give --vmin and --vmax"
        )
    x = panel.x
    if x.dtype.kind == "M":
        if style.xlim:
            raise RadarCodecError("--xlim takes numbers, and this picture's x axis is time")
        x, locator = dates.date2num(x), dates.AutoDateLocator(minticks=3, maxticks=7)
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(_clock(locator))
    # As pixels even in SVG and PDF, where a path for each gate would take many megabytes.
    mesh = axes.pcolormesh(
        x, panel.y, panel.values, cmap=style.cmap or cmap, vmin=low, vmax=high, rasterized=True
    )
    # Still air is pale grey in the map for velocity, and must not look like no echo.
    axes.set_facecolor("0.6" if mesh.cmap.name == "balance" else "0.9")
    if panel.kind in ("ppi", "image"):
        middle = math.radians(min(abs(float(panel.y.mean())), 80))
        axes.set_aspect(1 / math.cos(middle) if panel.y_label.startswith("Latitude") else 1)
    elif panel.kind == "rhi" and panel.y.ndim == 2:
        bottom, top = axes.get_ylim()
        # Steep rays reach far above any weather, and an aircraft's far below the ground.
        if bottom < _TOP_OF_WEATHER_KM and top > 0:
            axes.set_ylim(max(bottom, -1), min(top, _TOP_OF_WEATHER_KM))
    return mesh


def _clock(locator: Any) -> Any:
    """Whole clock times, since the heading has the date and bare seconds read as minutes."""
    formats = ["%Y", "%b", "%d %b", "%H:%M", "%H:%M", "%H:%M:%S.%f"]
    zeros = ["%Y", "%Y", "%d %b", "%d %b", "%H:%M", "%H:%M:%S.%f"]
    return dates.ConciseDateFormatter(locator, None, formats, None, zeros, show_offset=False)
