"""netCDF classic as a tree, on top of the codec that is generated from its binary spec."""

from __future__ import annotations

from collections.abc import Callable
from operator import is_not, mul
from typing import Any, Self

import numpy as np

from radarcodec._bytes.source import Source
from radarcodec.formats import netcdf3
from radarcodec.formats.netcdf3._format import Netcdf3Document
from radarcodec.runtime.binary.streams import END, Offsets
from radarcodec.runtime.containers.datatypes import DataType
from radarcodec.runtime.containers.files import Container
from radarcodec.runtime.containers.netcdf_model import check_model
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Dimension,
    Entries,
    Group,
    Node,
    Spot,
    Variable,
)
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

# Each container's name, and the version byte of its files.
VERSIONS = {"classic": 1, "offset_64": 2, "data_64": 5}


class ClassicFile(Container):
    """Arrays are the records' own. Other edits are carried over to the records before writing."""

    def __init__(self, document: Any, root: Group | None = None) -> None:
        self.document = document
        # Once the records are handed out, they count only what salvage kept.
        damage: list[Finding] = document._damage() if root is None else []
        self._cut = [finding for finding in damage if finding.rule == "salvage.cut_off"]
        self._records: netcdf3.File = document.root
        self.name = next(name for name, byte in VERSIONS.items() if byte == self._records.version)
        self._known: dict[str, tuple[Variable, netcdf3.Variable]] = {}
        self._dimensions: dict[str, Dimension] = {}
        self.root = self._tree() if root is None else root

    @classmethod
    def read(cls, source: Source, salvage: bool) -> Self:
        return cls(Netcdf3Document._read(source, salvage, {}))

    @classmethod
    def new(cls, root: Group, kind: str) -> Self:
        return cls(Netcdf3Document._new(netcdf3.File(version=VERSIONS[kind]), {}), root)

    def _tree(self) -> Group:
        records, root = self._records, Group()
        nodes: dict[str, Variable] = {}
        sizes: dict[str, int] = {}
        for record in records.variables:
            axes = [str(records.dimensions[index].name) for index in record.dimension_ids]
            if str(record.name) not in nodes:
                node = nodes[str(record.name)] = Variable.of(record.data, axes)
                node.attributes = _attributes(record)
                self._known[str(record.name)] = (node, record)
            sizes.update(zip(axes, record.data.shape, strict=True))
        for dimension in records.dimensions:
            size = dimension.length or sizes.get(str(dimension.name), 0)
            root.dimensions[str(dimension.name)] = Dimension(size, not dimension.length)
        self._dimensions = dict(root.dimensions)
        root.attributes, root.members = _attributes(records), Entries(nodes, nodes.__getitem__)
        return root

    def findings(self, every_place: bool = False) -> list[Finding]:
        found: list[Finding] = self.document.validate(every_place=every_place)
        if not self._cut:
            return found
        others = (own for own in found if own not in self._cut and own.rule != "file.trailing")
        return [*self._cut, *others]

    def to_bytes(self, rebuild: bool = False) -> bytes:
        if self._is_edited():
            self._store()
        return bytes(self.document.to_bytes(rebuild))

    def locator(self) -> Callable[[Spot], range | None]:
        offsets: Offsets = {}
        file = self.document._codec.parse(self.to_bytes(), salvage=True, offsets=offsets).root

        def locate(spot: Spot) -> range | None:
            named = (own for own in file.variables if f"/{own.name}" == spot.path)
            if (owner := file if spot.path == "/" else next(named, None)) is None:
                return None
            if spot.attribute is not None:
                for record in (own for own in owner.attributes if own.name == spot.attribute):
                    start = offsets[id(record)][1]["values"]
                    return range(start, start + record.values.nbytes)
            elif spot.element is not None:
                start = owner.begin + sum(map(mul, spot.element, owner.data.strides))
                return range(start, start + owner.data.itemsize)
            elif owner is not file:
                return range(offsets[id(owner)][1][""], offsets[id(owner)][1][END])
            return None

        return locate

    def _is_edited(self) -> bool:
        """Apart from writing into arrays. What was read is always written, however odd."""
        root = self.root
        return (
            bool(root.members.changed or root.attributes.changed)
            or root.dimensions != self._dimensions
            or any(
                node.attributes.changed or node.data is not record.data
                for node, record in self._known.values()
            )
            or len(root.members) != len(self._known)
        )

    def _store(self) -> None:
        root, records = self.root, self._records
        check_model(root, f"the {self.name} container", wide_types=self.name == "data_64")
        self._store_dimensions()
        _store_attributes(root, records, everything=not records.attributes)
        order = [str(dimension.name) for dimension in records.dimensions]
        for name, (node, record) in list(self._known.items()):
            if root.members.get(name) is not node:
                records.variables[:] = [other for other in records.variables if other is not record]
                del self._known[name]
        for name, member in root.members.items():
            assert isinstance(member, Variable)
            if any(root.dimensions[axis].unlimited for axis in member.axes[1:]):
                raise RadarCodecError("only the first dimension can be unlimited", path=f"/{name}")
            is_new = name not in self._known
            if is_new:
                self._known[name] = (
                    member,
                    netcdf3.add_variable(records, name, member.axes, member.data),
                )
            record = self._known[name][1]
            ids = [order.index(axis) for axis in member.axes]
            if ids != list(record.dimension_ids):
                record.dimension_ids = np.array(ids, np.int32)
            if record.data is not member.data:
                record.data = member.data
                record.data_type = netcdf3.attribute(name, member.data.ravel()[:0]).data_type
            _store_attributes(member, record, everything=is_new)
        ordered = [self._known[name][1] for name in root.members]
        if len(ordered) == len(records.variables) and any(map(is_not, ordered, records.variables)):
            records.variables[:] = ordered

    def _store_dimensions(self) -> None:
        listed, wanted = self._records.dimensions, self.root.dimensions
        if self._dimensions.keys() - wanted.keys():
            listed[:] = [dimension for dimension in listed if str(dimension.name) in wanted]
        by_name = {str(dimension.name): dimension for dimension in listed}
        for name, dimension in wanted.items():
            length = 0 if dimension.unlimited else dimension.size
            if name not in by_name:
                listed.append(netcdf3.Dimension(name=name, length=length))
            elif by_name[name].length != length:
                by_name[name].length = length
        if sum(not dimension.length for dimension in listed) > 1 and self._dimensions != wanted:
            raise RadarCodecError(f"the {self.name} container has one unlimited dimension at most")
        self._dimensions = dict(wanted)


def _attributes(owner: netcdf3.File | netcdf3.Variable) -> Entries[Attribute]:
    records = {str(record.name): record for record in owner.attributes}

    def load(name: str) -> Attribute:
        data = np.array(records[name].values)
        if data.dtype.kind != "S":
            return Attribute(DataType(data.dtype), data)
        text = np.array(data.tobytes(), f"S{max(data.size, 1)}")
        return Attribute(DataType(text.dtype), text if data.size else None)

    return Entries(records, load)


def _store_attributes(node: Node, owner: netcdf3.File | netcdf3.Variable, everything: bool) -> None:
    entries = node.attributes
    places = {str(record.name): index for index, record in enumerate(owner.attributes)}
    for name in [name for name in entries if everything or name in entries.changed]:
        data, type = entries[name].data, entries[name].type
        if type.is_text:
            record = netcdf3.attribute(name, b"" if data is None else data.tobytes())
        else:
            record = netcdf3.attribute(
                name, np.empty(0, type.dtype) if data is None else data.copy()
            )
        if name in places:
            owner.attributes[places[name]] = record
        else:
            owner.attributes.append(record)
    if gone := entries.changed - entries.keys():
        owner.attributes[:] = [
            record for record in owner.attributes if str(record.name) not in gone
        ]
