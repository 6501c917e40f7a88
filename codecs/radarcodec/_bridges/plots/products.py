"""ODIM's images, sections and profiles as panels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from radarcodec._bridges.plots import panels
from radarcodec._bridges.plots.panels import Panel, Picture
from radarcodec._document.base import Document
from radarcodec.formats import odim
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._volume import is_polar
from radarcodec.formats.odim._volume.times import clock_time
from radarcodec.runtime.errors import RadarCodecError

_HEIGHT = "Height above sea level (km)"


def can_draw(data: object) -> bool:
    if isinstance(data, Document):
        return data.format == "odim" and not is_polar(data.root)
    return isinstance(data, odim.Image | odim.Section | odim.Profile | odim.Picture)


def picture_of(
    data: Any, dataset: int, level: int, fields: Sequence[str], kind: str | None
) -> Picture:
    """Of one dataset of a document, or of one product."""
    if isinstance(data, Document):
        root, everything = data.root, odim.products(data.root)
        path = root.datasets[panels.numbered(dataset, len(root.datasets), "dataset")]._path
        chosen = [product for product in everything if product._dataset._path == path]
    else:
        panels.numbered(dataset, 1, "dataset")
        root, chosen = data._dataset._parent, [data]
    found: dict[str, Any] = {}
    for product in chosen:
        repeats = sum(other.name == product.name for other in found.values())
        found[f"{product.name}_{repeats + 1}" if repeats else product.name] = product
    names = panels.choose(fields, {name: product.quantity for name, product in found.items()})
    drawn = [_panel(found[name], name, level) for name in names]
    if kind not in (None, drawn[0].kind):
        raise RadarCodecError(f"this dataset can only be drawn as {drawn[0].kind}, not {kind}")
    source = (lenient(root.what, "source") or "").replace(";", ",")
    known = {key.strip(): value for key, _, value in (p.partition(":") for p in source.split(","))}
    nominal = clock_time(lenient(root.what, "date"), lenient(root.what, "time"))
    site = [known[key] for key in ("NOD", "PLC") if known.get(key)] or [source]
    position = panels.position_text(*(lenient(root.where, n) for n in ("lat", "lon", "height")))
    if lenient(root.what, "object") == "COMP":
        # Its source often names the first of its radars.
        site, position = [_composite_name(lenient(root.how, "nodes"))], ""
    return Picture(
        site,
        position,
        "time unknown" if nominal is None else panels.time_text(nominal),
        drawn,
    )


def _composite_name(nodes: Sequence[str] | str | None) -> str:
    count = len(nodes.split(",") if isinstance(nodes, str) else nodes or ())
    return f"Composite of {count} radars" if count > 1 else "Composite"


def _panel(product: Any, name: str, level: int) -> Panel:
    if isinstance(product, odim.Picture):
        raise RadarCodecError("this file holds a finished picture, with no values to plot")
    parts: dict[str, Any] = {"values": product.values(), "title": product.product or ""}
    classes = panels.classes_in(product.legend)
    if classes or product.quantity == "CLASS":
        what = product.group.what
        gain, offset = lenient(what, "gain") or 1, lenient(what, "offset") or 0
        parts["classes"] = {code * gain + offset: name for code, name in classes.items()}
    parts["no_echo"] = panels.without_echo(product.missing())
    if not parts["values"].size:
        raise RadarCodecError(f"{name} is empty")
    if isinstance(product, odim.Profile):
        parts |= {"kind": "profile", "y": product.height / 1000, "y_label": _HEIGHT}
        parts["title"] = "vertical profile"
        if parts["values"].shape != parts["y"].shape:
            expected, found = f"{parts['y'].size} levels", f"the shape {product.shape}"
            raise RadarCodecError(path=product.group._path, expected=expected, found=found)
    elif isinstance(product, odim.Section):
        parts |= _section(product)
    else:
        parts |= _image(product)
        layers = parts["values"].reshape(-1, *product.shape[-2:])
        level = panels.numbered(level, len(layers), "level")
        parts["values"] = layers[level]
        if parts["no_echo"] is not None:
            parts["no_echo"] = parts["no_echo"].reshape(layers.shape)[level]
        if (heights := product.height) is not None and np.size(heights) == len(layers):
            parts["title"] += f" {product._level_text(level)}"
        elif len(layers) > 1:
            parts["title"] += f", level {level}"
    parts["title"] = ": ".join(filter(None, [name, parts["title"]]))
    return Panel(name=name, quantity=product.quantity, units=product.units, **parts)


def _section(section: odim.Section) -> dict[str, Any]:
    try:
        x, y = section.distance / 1000, section.height / 1000
    except RadarCodecError:
        return _unplaced(section) | {"kind": "rhi"}
    axes = {"x": panels.edges(x), "y": panels.edges(y)}
    return axes | {"kind": "rhi", "x_label": "Distance (km)", "y_label": _HEIGHT}


def _image(image: odim.Image) -> dict[str, Any]:
    try:
        projection, x, y = image._projected()
    except RadarCodecError:
        return _unplaced(image) | {"kind": "image"}
    labels = ["Longitude (°E)", "Latitude (°N)"]
    if projection is not None:
        # A Proj object gives coordinates in the units of its definition.
        kilometres = projection.crs.axis_info[0].unit_conversion_factor / 1000
        x, y, labels = x * kilometres, y * kilometres, ["Projected x (km)", "Projected y (km)"]
    axes = {"x": panels.edges(x), "y": panels.edges(y)}
    return axes | {"kind": "image", "x_label": labels[0], "y_label": labels[1]}


def _unplaced(product: odim.Image | odim.Section) -> dict[str, Any]:
    """The pixels are still worth seeing when the file does not say where they lie."""
    if len(product.shape) < 2:
        found = f"the shape {product.shape}"
        raise RadarCodecError(path=product.group._path, expected="rows and columns", found=found)
    rows, columns = product.shape[-2:]
    return {
        "x": np.arange(columns + 1.0),
        "y": np.arange(rows, -1.0, -1),
        "x_label": "Column (the file gives no usable coordinates)",
        "y_label": "Row from the bottom",
    }
