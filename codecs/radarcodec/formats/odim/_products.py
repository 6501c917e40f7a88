"""The ODIM objects that are not polar: images, cross-sections, profiles and pictures."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.odim._arrays import (
    array_of,
    legend_of,
    lenient,
    needed,
    palette_of,
    quantity_of,
)
from radarcodec.formats.odim._volume import is_polar
from radarcodec.runtime import units
from radarcodec.runtime.containers.libraries import reporting, require
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.odim.views import Dataset, File, Layer, Quality

Coordinates = NDArray[np.float64]

_PANELS = ("HSP", "VSP", "XSEC", "RHI")


class _Product:
    """One array of a dataset, with its meaning."""

    def __init__(self, dataset: Dataset, group: Layer | Quality) -> None:
        self._dataset = dataset
        self.group = group
        """Its group in the tree, whose what, where and how include all that they inherit."""
        self.product: str | None = lenient(group.what, "product")
        name, self.quantity, self.units = quantity_of(group, group.spec_version)
        self.name = name or group._name

    @property
    def raw(self) -> NDArray[Any]:
        """The stored codes. Writing to them edits the document."""
        return array_of(self.group).raw

    @property
    def shape(self) -> tuple[int, ...]:
        return array_of(self.group).shape

    def values(self) -> NDArray[Any]:
        """A new array of physical values, NaN where there is none."""
        array = array_of(self.group)
        array._require_numbers()
        return array._packing().values(array._node.read()).reshape(self.shape)

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        array = array_of(self.group)
        return array._packing().missing(array._node.read().reshape(self.shape))

    @property
    def qualities(self) -> list[Any]:
        """Its measures of quality and then its dataset's, as products of the same kind."""
        if not isinstance(self.group, Layer):
            return []
        groups = [*self.group.qualities, *self._dataset.qualities]
        return [type(self)(self._dataset, group) for group in groups]

    @property
    def legend(self) -> list[tuple[Any, ...]] | None:
        return legend_of(self.group)

    @property
    def palette(self) -> NDArray[Any] | None:
        return palette_of(self.group)

    def __repr__(self) -> str:
        shape = "x".join(map(str, self.shape)) if "data" in self.group.members else "empty"
        return f"<{' '.join(filter(None, [type(self).__name__, self.product, self.name, shape]))}>"

    def _centres(self, axis: int) -> Coordinates:
        if len(self.shape) < -axis:
            path = array_of(self.group)._path
            raise RadarCodecError(path=path, expected="rows and columns", found=str(self.shape))
        check_limit("array_bytes", 8 * self.shape[axis], self.group._path)
        return np.arange(self.shape[axis], dtype=np.float64) + 0.5


class Image(_Product):
    """A map. Its last two axes run from north to south and from west to east."""

    def _projected(self) -> tuple[Any, Coordinates, Coordinates]:
        """Between the corners, because some writers give xscale in km and others round it."""
        where = self.group.where
        pyproj = require("pyproj", "maps", "placing an image on a map")
        with reporting("PROJ cannot use this projection", where._attribute_path("projdef")):
            definition = needed(where, "projdef")
            projection = pyproj.Proj(definition)
            if projection.crs.is_geographic:
                projection = None
        corners = [(needed(where, f"{c}_lon"), needed(where, f"{c}_lat")) for c in ("LL", "UR")]
        (west, south), (east, north) = (projection(*c) if projection else c for c in corners)
        if not np.isfinite([west, south, east, north]).all():
            raise RadarCodecError("a corner lies outside the projection", path=where._path)
        if projection is None and east < west:
            east += 360
        columns, rows = self._centres(-1), self._centres(-2)
        x = west + (east - west) * columns / len(columns)
        return projection, x, north + (south - north) * rows / len(rows)

    @property
    def x(self) -> Coordinates:
        """The centre of each column, in the coordinates of where/projdef."""
        return self._projected()[1]

    @property
    def y(self) -> Coordinates:
        """The centre of each row, in the coordinates of where/projdef."""
        return self._projected()[2]

    def lonlat(self) -> tuple[Coordinates, Coordinates]:
        """The longitude and latitude of each pixel's centre."""
        projection, x, y = self._projected()
        check_limit("array_bytes", 16 * x.size * y.size, self.group._path)
        east, north = np.meshgrid(x, y)
        longitude, latitude = projection(east, north, inverse=True) if projection else (east, north)
        return longitude, latitude

    @property
    def height(self) -> Coordinates | None:
        """Metres from `height_reference` to the middle of each layer; None if it states none."""
        layers = self._layer_heights()
        return self._cappi_height() if layers is None else layers

    @property
    def height_reference(self) -> str | None:
        """ODIM counts layers from "sea level", but the height of a CAPPI from "the radar"."""
        if self._layer_heights() is not None:
            return "sea level"
        return None if self._cappi_height() is None else "the radar"

    def _cappi_height(self) -> Coordinates | None:
        if self.product not in ("CAPPI", "PCAPPI"):
            return None
        try:
            # Some writers store the number as text.
            stated = np.ravel(lenient(self.group.what, "prodpar")).astype(np.float64)
        except (TypeError, ValueError):
            return None
        layers = self.shape[-3] if "data" in self.group.members and len(self.shape) > 2 else 1
        return stated if stated.size == layers and np.isfinite(stated).all() else None

    def _level_text(self, level: int | None = None) -> str:
        """Such as "at 500 m above the radar", for one layer or for all."""
        try:
            heights = self.height
        except RadarCodecError:
            return ""
        if heights is None or not heights.size:
            return ""
        ends = heights[[0, -1] if level is None else [level]]
        span = " to ".join(dict.fromkeys(f"{end:g}" for end in ends))
        return f"at {span} m above {self.height_reference}"

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]} {self._level_text()}".rstrip() + ">"

    def _layer_heights(self) -> Coordinates | None:
        where, how = self.group.where, self.group.how
        for bottom, top in ((where.zbottom, where.ztop), (how.bottom_heights, how.top_heights)):
            if bottom is not None and top is not None and bottom.shape == top.shape:
                return np.asarray((bottom + top) / 2, np.float64)
        if where.zstart is None or where.zscale is None or len(self.shape) < 3:
            return None
        return where.zstart + (self._centres(-3) - 0.5) * where.zscale


class Section(_Product):
    """A vertical slice or side panel. Rows run downwards."""

    def _checked(self) -> Any:
        where = self.group.where
        stated = (where.ysize, where.xsize)
        if None not in stated and stated != self.shape:
            raise RadarCodecError(
                "its axes cannot be told apart",
                path=array_of(self.group)._path,
                expected=f"the shape (ysize, xsize) = {stated}",
                found=str(self.shape),
            )
        return where

    @property
    def distance(self) -> Coordinates:
        """Metres from the start to each column's centre. A westward RHI starts at the right."""
        where = self._checked()
        distance: Coordinates = self._centres(-1) * needed(where, "xscale", "m")
        to_the_west = self.product == "RHI" and (where.az_angle or 0) % 360 > 180
        return distance[::-1] if to_the_west else distance

    @property
    def height(self) -> Coordinates:
        """Metres from sea level to the centre of each row."""
        where = self._checked()
        depth = self._centres(-2) * needed(where, "yscale", "m")
        return np.asarray(needed(where, "maxheight", "m") - depth)


class Profile(_Product):
    """One value for each level, from the bottom up."""

    def __init__(self, dataset: Dataset, group: Layer | Quality) -> None:
        super().__init__(dataset, group)
        if self.quantity == "HGHT" and self.units == "km":
            top, highest = lenient(group.where, "maxheight"), np.nanmax(self.values(), initial=0)
            # Most writers of profiles used metres before the standard did.
            if highest * 1000 > 10 * (top or 100_000):
                self.units = "m"

    @property
    def shape(self) -> tuple[int, ...]:
        stored = array_of(self.group).shape
        return stored[:1] if stored[1:] == (1,) else stored

    @property
    def raw(self) -> NDArray[Any]:
        return super().raw.reshape(self.shape)

    @property
    def height(self) -> Coordinates:
        """Metres above sea level: the quantity HGHT, or else the middle of each interval."""
        for layer in self._dataset.layers:
            if lenient(layer.what, "quantity") == "HGHT":
                heights = Profile(self._dataset, layer)
                stated = array_of(layer).values().reshape(heights.shape)
                return np.asarray(units.convert(stated, heights.units or "m", "m"))
        where = self.group.where
        if not needed(where, "interval") > 0:
            raise RadarCodecError(
                "the levels vary, but no HGHT gives them", path=self._dataset._path
            )
        return np.asarray(
            needed(where, "minheight") + self._centres(-1) * needed(where, "interval")
        )


class Picture(_Product):
    """A file in a graphics format."""

    @property
    def content(self) -> bytes:
        return self.raw.tobytes()


def products(root: File) -> list[Image | Section | Profile | Picture]:
    """Each quantity of each dataset of an object that is not polar, in the file's order."""
    kind = lenient(root.what, "object")
    if is_polar(root):
        raise RadarCodecError(f"the object is {kind}, which is polar; use the document's volume()")
    found: list[Image | Section | Profile | Picture] = []
    for dataset in root.datasets:
        for layer in dataset.layers:
            if kind in ("VP", "PIC"):
                found.append((Profile if kind == "VP" else Picture)(dataset, layer))
            elif kind == "XSEC" or lenient(layer.what, "product") in _PANELS:
                found.append(Section(dataset, layer))
            else:
                found.append(Image(dataset, layer))
    return found
