"""Seeing an HDF5 file as netCDF-4: dimensions in place of the scales that stand for them.

The netCDF library is not used for reading. It follows links into other files, cannot tell a
character attribute from a string, and reads every header of a file as it opens it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.datatypes import Reference
from radarcodec.runtime.containers.hdf5_read import Hdf5Object
from radarcodec.runtime.containers.nodes import Dimension, Member
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit

CLASSIC_MODEL = "_nc3_strict"
_SCALE_ATTRIBUTES = frozenset({"CLASS", "NAME", "REFERENCE_LIST"})
_HIDDEN = frozenset(
    {"DIMENSION_LIST", "_Netcdf4Dimid", "_Netcdf4Coordinates", "_NCProperties", CLASSIC_MODEL}
)
# A variable that shares a dimension's name without being its coordinate is stored under this.
_NOT_A_COORDINATE = "_nc4_non_coord_"
_DIMENSION_ALONE = "This is a netCDF dimension but not a netCDF variable"


class NetcdfObject(Hdf5Object):
    def _value(self, attribute: str) -> Any:
        return self.attribute(attribute).value if self.has_attribute(attribute) else None

    @cached_property
    def _is_scale(self) -> bool:
        return str(self._value("CLASS")) == "DIMENSION_SCALE"

    def attribute_names(self) -> list[str]:
        names = super().attribute_names()
        hidden = _HIDDEN | _SCALE_ATTRIBUTES if "CLASS" in names and self._is_scale else _HIDDEN
        return [name for name in names if name not in hidden]

    @cached_property
    def _classed(self) -> dict[str, NetcdfObject]:
        """The members that may be scales."""
        found = {}
        for name, target in self._links.items():
            if isinstance(target, int):
                member = NetcdfObject(self.image, self.image.child_path(self.path, name), target)
                with self.image.passing_over_lost():
                    if member.has_attribute("CLASS"):
                        found[name] = member
        return found

    @property
    def _scales(self) -> dict[str, NetcdfObject]:
        return {name: scale for name, scale in self._classed.items() if scale._is_scale}

    @cached_property
    def _stored_names(self) -> dict[str, str]:
        alone = {
            name
            for name, scale in self._classed.items()
            if str(scale._value("NAME")).startswith(_DIMENSION_ALONE) and scale._is_scale
        }
        kept = [name for name in self._links if name not in alone]
        return {name.removeprefix(_NOT_A_COORDINATE): name for name in kept}

    def member_names(self) -> Iterable[str]:
        return self._stored_names

    def member(self, name: str) -> Member:
        return super().member(self._stored_names[name])

    def dimensions(self) -> dict[str, Dimension]:
        scales = sorted(self._scales.items(), key=lambda entry: entry[1]._number())
        return {name: scale._dimension() for name, scale in scales}

    def _number(self) -> int:
        number = self._value("_Netcdf4Dimid")
        return int(number) if isinstance(number, np.integer) else -1

    def _dimension(self) -> Dimension:
        known = self.image.dimensions
        if self.path not in known:
            size, unlimited = (*Hdf5Object.shape(self), 0)[0], self._extent[1][:1] == (None,)
            users = None
            with self.image.passing_over_lost():
                if unlimited and self.has_attribute("REFERENCE_LIST"):
                    users = self.attribute("REFERENCE_LIST").data
            if users is not None and users.ndim == 1 and len(users.dtype.names or ()) == 2:
                # Records are stored only as far as each variable was written.
                for user, axis in users.tolist():
                    if isinstance(user, Reference) and user.path and isinstance(axis, int):
                        with self.image.passing_over_lost():
                            stored = Hdf5Object(self.image, user.path).shape()
                            size = max([size, *stored[axis:][:1]])
            known[self.path] = Dimension(size, unlimited)
        return known[self.path]

    @cached_property
    def _scale_paths(self) -> tuple[str, ...]:
        """For each axis, its scale; empty where plain HDF5 gave it none."""
        rank = len(Hdf5Object.shape(self))
        paths: list[str] = []
        if rank and self.has_attribute("DIMENSION_LIST"):
            listed = self.attribute("DIMENSION_LIST").data
            for scales in () if listed is None else listed.flat:
                last = scales[-1] if isinstance(scales, np.ndarray) and scales.size else None
                paths.append(last.path if isinstance(last, Reference) else "")
        elif rank and self._is_scale:
            numbers = np.ravel(self._value("_Netcdf4Coordinates"))[1:] if rank > 1 else ()
            paths = [self.path, *map(self._scale_numbered, numbers)]
        return tuple((paths + [""] * rank)[:rank])

    def _scale_numbered(self, number: object) -> str:
        path = self.path
        while path and isinstance(number, np.integer):
            path = path.rpartition("/")[0]
            group = NetcdfObject(self.image, path or "/")
            numbered = self.image.once(("scales", group.path), group._numbered_scales)
            if number in numbered:
                return numbered[int(number)]
        return ""

    def _numbered_scales(self) -> dict[int, str]:
        return {scale._number(): scale.path for scale in reversed(self._scales.values())}

    def axes(self) -> tuple[str, ...]:
        return tuple(
            path.rpartition("/")[2] or f"phony_dim_{size}"
            for path, size in zip(self._scale_paths, super().shape(), strict=True)
        )

    def shape(self) -> tuple[int, ...]:
        return self._shape

    @cached_property
    def _shape(self) -> tuple[int, ...]:
        stored, most = super().shape(), self._extent[1]
        if None not in most:
            return stored
        return tuple(
            max(size, NetcdfObject(self.image, path)._dimension().size)
            if path and limit is None
            else size
            for size, limit, path in zip(stored, most, self._scale_paths, strict=True)
        )

    def read(self, rows: slice | None = None, to_keep: bool = False) -> NDArray[Any]:
        shape = self.shape()
        if shape == super().shape():
            return super().read(rows, to_keep)
        wanted = range(shape[0])[rows or slice(None)]
        shape = (len(wanted), *shape[1:])
        written = super().read(slice(wanted.start, wanted.stop))
        if written.ndim != len(shape):
            raise RadarCodecError("an array type is not one of netCDF's", path=self.path)
        # An axis of length 0 does not make numpy accept any length for the others.
        check_limit("array_bytes", math.prod(filter(None, shape)) * written.itemsize, self.path)
        fill = self.storage().fill
        data = np.zeros(shape, written.dtype)
        if fill is not None or self.type().is_text:
            data[...] = b"" if fill is None else fill[0]
        data[tuple(map(slice, written.shape))] = written
        return data
