"""The fields of a sweep, in each type and way of storage."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.sweeps import SceneSweep, span_of
from radarcodec.formats.hdf5._sample.draft import Draft
from radarcodec_generated.hdf5.enums import FilterId
from radarcodec_generated.quantities import QUANTITIES

_USUAL, _CONTIGUOUS, _COMPACT = "the library's chunks", "contiguous", "compact"
_ONE, _ROWS, _TILES, _TINY = "one chunk", "chunks of rows", "overhanging chunks", "many chunks"
_LAYOUTS = (_USUAL, _CONTIGUOUS, _COMPACT, _ONE, _ROWS, _TILES, _TINY)
_LZF = 32000
_DEFLATE, _SHUFFLE, _CHECKSUM = FilterId.DEFLATE, FilterId.SHUFFLE, FilterId.FLETCHER32
_PIPELINES: dict[str, tuple[int, ...]] = {
    "deflate": (_DEFLATE,),
    "none": (),
    "shuffle": (_SHUFFLE,),
    "shuffle and deflate": (_SHUFFLE, _DEFLATE),
    "a checksum": (_CHECKSUM,),
    "shuffle, deflate and a checksum": (_SHUFFLE, _DEFLATE, _CHECKSUM),
    "a checksum, shuffle and deflate": (_CHECKSUM, _SHUFFLE, _DEFLATE),
    "lzf": (_LZF,),
}
_GROWTH = ("none", "along the first axis", "along the last axis", "along all axes", "up to a limit")
_KINDS = {"float": "f", "signed": "i", "unsigned": "u"}
_MOST_IN_A_HEADER = 60_000
# The right values are compared as doubles.
_WIDEST = 2**52
_FILL = 77


@dataclass
class Fields:
    draft: Draft
    sweep: SceneSweep

    def add(self) -> None:
        scene, prefix = self.draft.scene, ""
        if scene.has("nested-groups", "the fields are in a group within a group"):
            self.draft.group("scans")
            self.draft.group("scans/1")
            prefix = "scans/1/"
        if scene.has("unusual-names", "names have spaces, or letters beyond ASCII"):
            prefix += "Målt på 0.5° "
        for quantity in self.sweep.quantities:
            array = self._stored(prefix + quantity, self._values(quantity))
            array.attrs["units"] = QUANTITIES[quantity].units

    def _values(self, quantity: str) -> NDArray[Any]:
        scene = self.draft.scene
        kind = scene.choose("kind of number", _KINDS)
        order = ">" if scene.has("big-endian", "numbers are big-endian") else "<"
        if kind == "f":
            bits = scene.choose("width of floats", (32, 64, 16))
            values = self.sweep.echoes(quantity).astype(f"{order}f{bits // 8}")
        else:
            dtype = np.dtype(f"{kind}{scene.choose('width of integers', (16, 8, 32, 64)) // 8}")
            low, high = max(np.iinfo(dtype).min, -_WIDEST), min(np.iinfo(dtype).max, _WIDEST)
            least, most = span_of(quantity)
            gain = (most - least) / (high - low)
            coded = self.sweep.coded(quantity, gain, least - low * gain, dtype, {}, (low, high))
            values = coded.codes.astype(order + dtype.str[1:])
        ranks = {"2": values, "1": values.ravel(), "3": np.stack([values, values[::-1]] * 2)[:3]}
        return np.asarray(scene.choose("count of axes", ranks), values.dtype)

    def _stored(self, path: str, values: NDArray[Any]) -> Any:
        draft, h5d, has = self.draft, self.draft.h5py.h5d, self.draft.scene.has
        layout, properties = draft.scene.choose("layout", _LAYOUTS), draft.properties()
        options: dict[str, Any] = {"dcpl": properties}
        filters: tuple[int, ...] = ()
        if layout == _COMPACT and values.nbytes < _MOST_IN_A_HEADER:
            properties.set_layout(h5d.COMPACT)
        elif layout not in (_CONTIGUOUS, _COMPACT):
            options |= {"chunks": _chunks(layout, values.shape), "maxshape": self._most(values)}
            for number in (filters := draft.scene.choose("list of filters", _PIPELINES)):
                is_optional = int(number != _CHECKSUM)
                properties.set_filter(number, is_optional, (4,) * (number == _DEFLATE))
        if has("early-allocation", "room is taken for arrays when they are made"):
            properties.set_alloc_time(h5d.ALLOC_TIME_EARLY)
        if has("fill-value", "arrays have a fill value"):
            options["fillvalue"] = _FILL
        if has("named-type", "the fields' type is a named one"):
            if "number" not in draft.file:
                draft.file["number"] = values.dtype
            options["dtype"] = draft.file["number"]
        shares = {"all": 1, "the first and last rays": 0.25, "none": 0}
        if (share := draft.scene.choose("written part of a field", shares)) < 1:
            return self._partly_written(path, values, share, options)
        array = draft.numbers(path, values, **options)
        if filters and has("skipped-filters", "a chunk has skipped its filters"):
            block = np.zeros(array.chunks, values.dtype)
            corner = tuple(map(slice, np.minimum(array.chunks, values.shape)))
            block[corner] = values[corner]
            # Twice, because the library keeps the mask of a chunk whose size stays the same.
            for content in (block.tobytes() + b"\0", block.tobytes()):
                array.id.write_direct_chunk((0,) * block.ndim, content, 2 ** len(filters) - 1)
        return array

    def _most(self, values: NDArray[Any]) -> tuple[int | None, ...] | None:
        if not self.draft.allows_unlimited:
            return None
        shape = values.shape
        limits = [
            None,
            (None, *shape[1:]),
            (*shape[:-1], None),
            (None,) * len(shape),
            tuple(2 * size + 1 for size in shape),
        ]
        return self.draft.scene.choose("room to grow", dict(zip(_GROWTH, limits, strict=True)))

    def _partly_written(
        self, path: str, values: NDArray[Any], share: float, options: dict[str, Any]
    ) -> Any:
        array = self.draft.array(path, shape=values.shape, **{"dtype": values.dtype, **options})
        right = self.draft.values[path] = np.full_like(values, options.get("fillvalue", 0))
        for rows in (slice(int(len(values) * share)), slice(-1, None)) if share else ():
            array[rows] = right[rows] = values[rows]
        return array


def _chunks(layout: str, shape: tuple[int, ...]) -> tuple[int, ...] | bool:
    if layout == _ROWS:
        return (max(shape[0] // 4, 1), *shape[1:])
    if layout == _TILES:
        return tuple(min(size * 2 // 5 + 1, size) for size in shape)
    if layout == _TINY:
        # More than one node of a B-tree holds, but never thousands.
        count = round(100 ** (1 / len(shape)))
        return tuple(max(size // count, 1) for size in shape)
    return shape if layout == _ONE else True
