"""Seeing an HDF5 file as netCDF-4: dimensions in place of the scales that stand for them.

The netCDF library is not used for reading. It follows links into other files, cannot tell a
character attribute from a string, and reads every header of a file as it opens it.
"""

from __future__ import annotations

import math
from collections.abc import Container, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.datatypes import Reference
from radarcodec.runtime.containers.hdf5.headers import MANY_MEMBERS
from radarcodec.runtime.containers.hdf5_read import Hdf5Object
from radarcodec.runtime.containers.nodes import CostlyNames, Dimension, Member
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

    def _if_classed(self, name: str) -> NetcdfObject | None:
        """A member, if it may be a scale."""
        if isinstance(target := self.links()[name], int):
            path = self.image.child_path(self.path, name)
            with self.image.passing_over_lost():
                if (member := NetcdfObject(self.image, path, target)).has_attribute("CLASS"):
                    return member
        return None

    @cached_property
    def _classed(self) -> dict[str, NetcdfObject]:
        self.read_members()
        return {name: member for name in self.links() if (member := self._if_classed(name))}

    @property
    def _is_dimension_alone(self) -> bool:
        return str(self._value("NAME")).startswith(_DIMENSION_ALONE) and self._is_scale

    @property
    def _scales(self) -> dict[str, NetcdfObject]:
        return {name: scale for name, scale in self._classed.items() if scale._is_scale}

    @cached_property
    def _stored_names(self) -> dict[str, str]:
        alone = {name for name, scale in self._classed.items() if scale._is_dimension_alone}
        kept = [name for name in self.links() if name not in alone]
        return {name.removeprefix(_NOT_A_COORDINATE): name for name in kept}

    @cached_property
    def _is_listed_late(self) -> bool:
        """Only its header tells a variable from a mere dimension, and few of many are wanted."""
        links = self.links()
        is_renamed = any(name.startswith(_NOT_A_COORDINATE) for name in links)
        return len(links) >= MANY_MEMBERS and not is_renamed and not self.image.is_cut_off

    def member_names(self) -> Iterable[str]:
        return _MemberNames(self) if self._is_listed_late else self._stored_names

    def member(self, name: str) -> Member:
        return self._member(name if self._is_listed_late else self._stored_names[name])

    def dimensions(self) -> dict[str, Dimension]:
        scales = sorted(self._scales.items(), key=lambda entry: entry[1]._number())
        return {name: scale._dimension() for name, scale in scales}

    def _number(self) -> int:
        number = self._value("_Netcdf4Dimid")
        return int(number) if isinstance(number, np.integer) else -1

    def _dimension(self) -> Dimension:
        known = self.image.dimensions
        if self.path not in known:
            size, unlimited = (*Hdf5Object.shape(self), 0)[0], self.extent()[1][:1] == (None,)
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
        stored, most = super().shape(), self.extent()[1]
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


class _MemberNames(CostlyNames):
    def __init__(self, group: NetcdfObject) -> None:
        self._group = group
        self._is_member: dict[object, bool] = {}

    def __contains__(self, name: object) -> bool:
        if name not in self._group.links():
            return False
        if name not in self._is_member:
            scale = self._group._if_classed(str(name))
            self._is_member[name] = not (scale and scale._is_dimension_alone)
        return self._is_member[name]

    def apart_from(self, names: Container[str]) -> list[str]:
        links = {name: own for name, own in self._group.links().items() if name not in names}
        self._group.image.read_objects(links.values())
        return [name for name in links if name in self]
