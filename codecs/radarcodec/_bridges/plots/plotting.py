"""`rc.plot`: which picture a volume, a document or an ODIM product gives."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeAlias

from radarcodec._bridges.plots.panels import KINDS, Picture, numbered
from radarcodec._document.base import Document
from radarcodec._volume import Volume
from radarcodec.runtime.containers.libraries import require
from radarcodec.runtime.errors import RadarCodecError, suggest

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from radarcodec.formats import odim

Drawable: TypeAlias = "Volume | Document[Any] | odim.Image | odim.Section | odim.Profile"


def plot(
    data: Drawable,
    *,
    fields: str | Sequence[str] = (),
    sweep: int | None = None,
    volume: int = 0,
    level: int = 0,
    kind: str | None = None,
    cmap: str | None = None,
    vmin: float | None = None,
    vmax: float | None = None,
    xlim: tuple[float, float] | None = None,
    ylim: tuple[float, float] | None = None,
    dpi: float = 120,
) -> Figure:
    """Draw a volume, a document or an ODIM product, with a panel for each field.

    The keywords are the flags of `radarcodec plot`. The figure is not known to pyplot; use its
    `savefig`, or change its `axes` first.
    """
    require_extra()
    from radarcodec._bridges.plots.figure import Style, figure_of  # It needs that extra.

    style = Style(cmap=cmap, vmin=vmin, vmax=vmax, xlim=xlim, ylim=ylim)
    return figure_of(picture_of(data, fields, sweep, volume, level, kind), style, dpi)


def require_extra() -> None:
    for module in ("matplotlib", "cmweather", "pyproj"):
        require(module, "plot", "plotting")


def picture_of(
    data: Drawable,
    fields: str | Sequence[str] = (),
    sweep: int | None = None,
    volume: int = 0,
    level: int = 0,
    kind: str | None = None,
) -> Picture:
    # Geometry and ODIM would slow the start of every command.
    from radarcodec._bridges.plots import products, sweeps

    if kind is not None and kind not in KINDS:
        raise RadarCodecError(f"no kind of picture {kind!r}; {suggest(kind, KINDS)}")
    if isinstance(fields, str):
        fields = [name.strip() for name in fields.split(",") if name.strip()]
    if products.can_draw(data):
        numbered(volume, 1, "volume")
        return products.picture_of(data, sweep or 0, level, fields, kind)
    if not isinstance(data, Volume | Document):
        expected = "a volume, a document or an ODIM product, as from rc.open(file)"
        raise TypeError(f"expected {expected}, not {type(data).__name__}")
    numbered(level, 1, "level")
    volumes = [data] if isinstance(data, Volume) else data.volumes()
    reached = list(islice(volumes, volume + 1 if volume >= 0 else None))
    return sweeps.picture_of(reached[numbered(volume, len(reached), "volume")], sweep, fields, kind)
