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
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Patch
from matplotlib.ticker import MaxNLocator

from radarcodec._bridges.plots.colours import CYCLIC, classes_of, scale_of
from radarcodec._bridges.plots.panels import Panel, Picture
from radarcodec.runtime.errors import RadarCodecError, suggest

_INCHES = {"ppi": (6.2, 5.2), "image": (6.2, 5.2), "profile": (4.6, 5.2)}
_WIDE = (7.6, 4.0)
_TOP_OF_WEATHER_KM = 20
# An image file is always lettered so. A figure follows its caller's style.
_SETTINGS: Any = {"text.parse_math": False, "text.usetex": False, "font.size": 9}
# For text from the file, where a dollar sign is no formula.
_PLAIN: Any = {"parse_math": False, "usetex": False}
_LEGEND: Any = {"fontsize": "small", "framealpha": 0.9}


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
            _colours(axes, panel, style, label)
        if not np.isfinite(panel.values).any():
            axes.text(0.5, 0.5, "no values", ha="center", transform=axes.transAxes)
        axes.grid(alpha=0.25, linewidth=0.5)
        if style.xlim:
            axes.set_xlim(style.xlim)
        if style.ylim:
            axes.set_ylim(style.ylim)
        if panel.kind == "ppi":
            _rings(axes, panel)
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


def _colours(axes: Any, panel: Panel, style: Style, label: str) -> None:
    """The mesh, and what its colours mean. Limits that the user gives ask for a plain scale."""
    is_free = style.vmin is None and style.vmax is None
    if is_free and (classes := classes_of(panel)):
        codes = np.array(list(classes))
        bounds = [codes[0] - 1, *(codes[1:] + codes[:-1]) / 2, codes[-1] + 1]
        cmap = matplotlib.colormaps[style.cmap or ("tab10" if len(codes) <= 10 else "tab20")]
        is_listed = cmap.N <= 20 and len(codes) <= cmap.N
        picked = cmap(np.arange(len(codes)) if is_listed else np.linspace(0, 1, len(codes)))
        norm = BoundaryNorm(bounds, len(codes))
        _mesh(axes, panel, style, panel.values, cmap=ListedColormap(picked), norm=norm)
        keys = [
            Patch(color=own, label=_drawable(name))
            for own, name in zip(picked, classes.values(), strict=True)
        ]
        keys += _empty_gates(axes, panel)
        legend = axes.legend(
            handles=keys, title=label, loc="upper left", bbox_to_anchor=(1, 1), **_LEGEND
        )
        for text in (*legend.get_texts(), legend.get_title()):
            text.set(**_PLAIN)
        return
    name, low, high = scale_of(panel)
    is_cyclic = is_free and name == CYCLIC
    values = (panel.values - low) % 360 + low if is_cyclic else panel.values
    low = low if style.vmin is None else style.vmin
    high = high if style.vmax is None else style.vmax
    if not low < high:
        raise RadarCodecError(
            f"the colours would run from {low:g} to {high:g}; give --vmin and --vmax"
        )
    mesh = _mesh(axes, panel, style, values, cmap=style.cmap or name, vmin=low, vmax=high)
    bar = axes.figure.colorbar(mesh, ax=axes, extend="neither" if is_cyclic else "both")
    bar.set_label(label, **_PLAIN)
    if keys := _empty_gates(axes, panel):
        axes.legend(handles=keys, loc="lower left", **_LEGEND)


def _empty_gates(axes: Any, panel: Panel) -> list[Patch]:
    """Draws the gates without an echo, and gives the key to both kinds of empty gate."""
    if panel.no_echo is None or not panel.no_echo.any():
        return []
    mesh = axes.collections[0]
    colour = axes.get_facecolor()
    axes.set_facecolor("0.35" if mesh.cmap.name == "balance" else "white")
    corners = mesh.get_coordinates()
    empty = np.ma.array(np.zeros(panel.no_echo.shape), mask=~panel.no_echo)
    limits = axes.axis()
    axes.pcolormesh(
        corners[..., 0], corners[..., 1], empty, cmap=ListedColormap([colour]), rasterized=True
    ).set_zorder(mesh.zorder - 0.1)
    axes.axis(limits)
    kinds = {"no echo": colour, "not observed": axes.get_facecolor()}
    return [Patch(facecolor=own, edgecolor="0.3", label=kind) for kind, own in kinds.items()]


def _rings(axes: Any, panel: Panel) -> None:
    """At round distances from the radar, as far as the rays reach."""
    assert panel.x is not None
    farthest = float(np.nanmax(np.hypot(panel.x, panel.y), initial=0))
    left, right, bottom, top = axes.axis()
    locator = MaxNLocator(10, steps=[1, 2, 5, 10])
    step = float(np.diff(locator.tick_values(0, max(right - left, top - bottom)))[0])
    for radius in np.arange(step, min(farthest * 1.001, 50 * step), step):
        # Not by add_patch, which would widen the axes around a sector.
        axes.add_artist(Circle((0, 0), radius, fill=False, color="0.25", linewidth=0.5, alpha=0.6))
        axes.annotate(f"{radius:g}", (0, radius), size="x-small", color="0.25", clip_on=True)


def _mesh(axes: Any, panel: Panel, style: Style, values: Any, **colours: Any) -> Any:
    assert panel.x is not None
    x = panel.x
    if x.dtype.kind == "M":
        if style.xlim:
            raise RadarCodecError("--xlim takes numbers, and this picture's x axis is time")
        x, locator = dates.date2num(x), dates.AutoDateLocator(minticks=3, maxticks=7)
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(_clock(locator))
    # As pixels even in SVG and PDF, where a path for each gate would take many megabytes.
    mesh = axes.pcolormesh(x, panel.y, values, rasterized=True, **colours)
    # Still air is pale grey in the map for velocity, and must not look like an empty gate.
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
