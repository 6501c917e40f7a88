"""An HDF5 file in memory as a tree, read lazily, and without ever opening another file."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import replace
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import memory
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.datatypes import DataType, encode_text, name_of
from radarcodec.runtime.containers.hdf5.arrays import (
    CHUNKED,
    COMPACT,
    Extent,
    StoredArray,
    check_size,
    extent_of,
)
from radarcodec.runtime.containers.hdf5.chunk_indexes import Shape, chunk_sizes
from radarcodec.runtime.containers.hdf5.elements import Element, Targets, element_of
from radarcodec.runtime.containers.hdf5.filters import Allocate
from radarcodec.runtime.containers.hdf5.headers import (
    Header,
    attributes_of,
    links_of,
    read_group,
    shared_body,
)
from radarcodec.runtime.containers.hdf5.heaps import global_object
from radarcodec.runtime.containers.hdf5.read_ahead import SIZES, Job, ReadAhead
from radarcodec.runtime.containers.hdf5.structures import Structures, damaged, parse
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Dimension,
    Group,
    Link,
    Member,
    NamedType,
    Node,
    Storage,
    Variable,
    child_path,
)
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import OUT_OF_MEMORY, check_limit
from radarcodec_generated.hdf5 import readers
from radarcodec_generated.hdf5.enums import MessageType

_LONG_PATH = 4096
_SHARES_TYPE, _SHARES_SPACE = 1, 2
# When space is taken unless the writer chose, for each class of layout.
_USUAL_ALLOCATION = (1, 2, 3, 3)


class _At:
    """Gives an error its place in the tree. Not a generator, which would cost more."""

    __slots__ = ("_path",)

    def __init__(self, path: str) -> None:
        self._path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, RadarCodecError):
            error.path = error.path or self._path
        elif isinstance(error, MemoryError):
            raise RadarCodecError(OUT_OF_MEMORY, path=self._path) from None


class Image(Structures):
    """A file, and what has been read of it."""

    def __init__(self, data: memoryview) -> None:
        super().__init__(data)
        self.nodes: WeakValueDictionary[int, Node] = WeakValueDictionary()
        self.dimensions: dict[str, Dimension] = {}
        self.outlines: dict[bytes, Any] = {}
        self.attributes: dict[bytes, Attribute] = {}
        """By the bytes of their messages, as the outlines are. Most recur in every sweep."""
        self._ahead, self._nodes_seen = ReadAhead(), 0
        self._groups_read: set[int] = set()
        entry = getattr(self.superblock, "root_entry", None)
        self.root_address: int = self.superblock.root_address if entry is None else entry.address

    def prelude(self) -> tuple[int, bytes]:
        """What stands before the root: the superblock's version, and any user block."""
        return self.superblock.version, bytes(self.data[: self.origin])

    def cut_off(self) -> RadarCodecError | None:
        if not self.is_cut_off:
            return None
        expected = f"the {self.stated_size} bytes that the HDF5 superblock states"
        return RadarCodecError(
            offset=len(self.data), expected=expected, found="the end of the file"
        )

    def read_group(self, header: Header) -> None:
        if header.address not in self._groups_read:
            self._groups_read.add(header.address)
            self.read_together(read_group, header)

    def for_another_tree(self) -> Image:
        """Without the nodes, but with all else that has been read."""
        other = copy(self)
        other.nodes, other.dimensions = WeakValueDictionary(), {}
        return other

    def child_path(self, parent: str, name: str) -> str:
        path = child_path(parent, name)
        check_limit("tree_depth", path.count("/"), path)
        if len(path) > _LONG_PATH:
            # A long name is stored once, but is in the path of everything under it.
            self.charge(len(path))
        return path

    def address_of(self, path: str) -> int:
        """Only for paths made of hard links."""
        address: int | Link = self.root_address
        for name in filter(None, path.split("/")):
            assert isinstance(address, int)
            address = links_of(self, Header.at(self, address))[name]
        assert isinstance(address, int)
        return address

    def path_of(self, address: int) -> str:
        """Empty if no link leads there: deleting an object leaves the references to it behind."""
        if address in (0, self.unset):
            return ""
        return self._top_paths.get(address) or self.once("paths", self._paths).get(address, "")

    @cached_property
    def _top_paths(self) -> dict[int | Link, str]:
        """The part of `_paths` that needs no header read; dimension scales are mostly here."""
        links = reversed(links_of(self, Header.at(self, self.root_address)).items())
        return {target: f"/{name}" for name, target in links} | {self.root_address: "/"}

    def _paths(self) -> dict[int, str]:
        paths = {self.root_address: "/"}
        waiting = [self.root_address]
        while waiting:
            parent = waiting.pop()
            links = {}
            with self.passing_over_lost(), _At(paths[parent]):
                header = Header.at(self, parent)
                links = links_of(self, header) if header.is_group else {}
            for name, target in links.items():
                if isinstance(target, int) and target not in paths:
                    paths[target] = self.child_path(paths[parent], name)
                    waiting.append(target)
        return paths

    def cells_read_ahead(self, wanted: Hdf5Object, allocate: Allocate) -> NDArray[Any] | None:
        def job_for(address: int) -> Job | None:
            try:
                return StoredArray(self, Header.at(self, address)).job(allocate)
            except RadarCodecError:
                return None

        ahead = self._ahead
        if not ahead.lock.acquire(blocking=False):
            return None
        try:
            # Looking again only after much growth keeps the work in proportion to the nodes.
            if not ahead.knows(wanted.address) and len(self.nodes) > 1.5 * self._nodes_seen:
                self._nodes_seen = len(self.nodes)
                ahead.expect(self._arrays_like(wanted.path.rpartition("/")[2]))
            return ahead.take(wanted.address, job_for)
        finally:
            ahead.lock.release()

    def _arrays_like(self, name: str) -> Iterator[int]:
        """Among what has been opened: each group's member of this name, and large arrays."""
        for reference in self.nodes.valuerefs():
            known = vars(node.origin) if (node := reference()) else {}
            if isinstance(target := known.get("_links", {}).get(name), int):
                yield target
            elif "_extent" in known and math.prod(known["_extent"][0] or ()) >= SIZES.start // 8:
                yield known["address"]

    def targets(self) -> Targets:
        return Targets(self, self.path_of, global_object)

    def outline(self, message: bytes) -> Any:
        """That of an attribute."""
        found = self.outlines.get(message)
        if found is None:
            found = parse(readers.ATTRIBUTE_OUTLINE, message)[0]
            if found.version not in (1, 2, 3):
                raise damaged(f"an attribute has the version {found.version}")
            found.name = name_of(found.name)
            self.outlines[message] = found
        return found

    def attribute(self, message: bytes) -> Attribute:
        if (known := self.attributes.get(message)) is not None:
            return known
        outline, owner = self.outline(message), None
        datatype, dataspace = outline.datatype, outline.dataspace
        if outline.version > 1 and outline.flags & _SHARES_TYPE:
            datatype, owner = shared_body(self, MessageType.DATATYPE, datatype)
        if outline.version > 1 and outline.flags & _SHARES_SPACE:
            dataspace = shared_body(self, MessageType.DATASPACE, dataspace)[0]
        element, shape = element_of(datatype), extent_of(dataspace, self.length_size)[0]
        values = None
        if shape is not None:
            if check_size(shape, element) > len(outline.content):
                raise damaged(f"an attribute is too short for the shape {shape}")
            cells = np.ndarray(shape, element.cell, outline.content)
            values = element.values(cells, self.targets)
        made = self.attributes[message] = Attribute(self.type_of(element, owner), values)
        return made

    def type_of(self, element: Element, owner: int | None) -> DataType:
        """`owner` is the address of the named type that it is a use of."""
        if owner is None:
            return element.type
        return replace(element.type, committed=self.path_of(owner))


class Hdf5Object:
    """The origin of a node."""

    def __init__(self, image: Image, path: str, address: int | None = None) -> None:
        self.image = image
        self.path = path
        self.address = image.address_of(path) if address is None else address
        self._at = _At(path)

    @cached_property
    def header(self) -> Header:
        with self._at:
            return Header.at(self.image, self.address)

    @cached_property
    def array(self) -> StoredArray:
        return StoredArray(self.image, self.header)

    @cached_property
    def _attributes(self) -> dict[str, bytes]:
        with self._at:
            stored = attributes_of(self.image, self.header)
            outline = self.image.outline
            named = sorted([(own.order, outline(own.content).name, own.content) for own in stored])
            found = {name: content for _, name, content in named}
            if len(found) < len(stored):
                raise damaged("two attributes have the same name")
        return found

    def attribute_names(self) -> list[str]:
        return list(self._attributes)

    def has_attribute(self, name: str) -> bool:
        if "_attributes" not in vars(self):
            # A look at the bytes spares most objects the parsing of their attributes.
            spelt = encode_text(name)
            with self._at:
                if not any(spelt in own.content for own in attributes_of(self.image, self.header)):
                    return False
        return name in self._attributes

    def attribute_message(self, name: str) -> bytes:
        return self._attributes[name]

    def attribute(self, name: str) -> Attribute:
        message = self._attributes[name]
        try:
            return self.image.attribute(message)
        except RadarCodecError as error:
            error.path = child_path(self.path, name)
            raise

    @cached_property
    def _links(self) -> dict[str, int | Link]:
        with self._at:
            if MessageType.LINK_INFO in self.header.messages:
                self.image.read_group(self.header)
            return links_of(self.image, self.header)

    def member_names(self) -> Iterable[str]:
        return self._links

    def member(self, name: str) -> Member:
        target, path = self._links[name], self.image.child_path(self.path, name)
        if isinstance(target, Link):
            return target
        node = self.image.nodes.get(target)
        if node is None:
            node = self.image.nodes[target] = type(self)(self.image, path, target)._node()
        assert isinstance(node, Group | Variable | NamedType)
        return node

    def _node(self) -> Node:
        if self.header.is_group:
            return Group(self)
        if MessageType.DATATYPE not in self.header.messages:
            with self._at:
                raise damaged("it is no group, array or named type")
        return Variable(self) if MessageType.DATASPACE in self.header.messages else NamedType(self)

    def dimensions(self) -> dict[str, Dimension]:
        return {}

    def axes(self) -> tuple[str, ...]:
        return ()

    def type(self) -> DataType:
        return self._type

    @cached_property
    def _type(self) -> DataType:
        with self._at:
            element = self.array.element
            return self.image.type_of(element, self.header.owner(self.image, MessageType.DATATYPE))

    def elsewhere(self) -> str:
        with self._at:
            return self.array.elsewhere

    @cached_property
    def _extent(self) -> Extent:
        with self._at:
            return self.array.extent

    def shape(self) -> tuple[int, ...]:
        shape = self._extent[0]
        return (0,) if shape is None else shape

    def storage(self) -> Storage:
        with self._at:
            image, header = self.image, self.header
            if not header.is_group and MessageType.DATASPACE not in header.messages:
                return Storage()
            remark = header.body(image, MessageType.COMMENT)
            comment = name_of(parse(readers.COMMENT, remark)[0].remark) if remark else ""
            shared = Storage(attribute_order=header.attribute_order, comment=encode_text(comment))
            if header.is_group:
                info = header.body(image, MessageType.LINK_INFO)
                flags = parse(readers.LINK_INFO, info, *image.words)[0].flags if info else 0
                return replace(shared, link_order=flags & 3)
            array, (shape, most) = self.array, self._extent
            kind, fill = array.layout.layout_class, array.fill
            return replace(
                shared,
                chunks=chunk_sizes(array.layout)[:-1] if kind == CHUNKED else None,
                filters=array.filters,
                most=most,
                fill=self._fill(fill.value),
                fill_time=fill.fill_time,
                allocation_time=fill.allocation_time or _USUAL_ALLOCATION[kind],
                compact=kind == COMPACT,
                allocated=array.is_allocated,
                null=shape is None,
            )

    def _fill(self, stored: bytes) -> NDArray[Any] | None:
        element = self.array.element
        dtype, is_text = element.type.dtype, element.type.is_text
        if not stored or (dtype.hasobject and not is_text and not dtype.metadata):
            return None
        if dtype.kind == "S":
            text = stored.partition(b"\0")[0]
            return np.array(
                [text.rstrip(b" ") if element.type.padding == "spacepad" else text], dtype
            )
        return element.values(np.frombuffer(bytearray(stored), element.cell), self.image.targets)

    def stored_chunks(self) -> Iterator[tuple[Shape, memoryview, int]]:
        """The corner, the stored bytes and the mask of skipped filters of each."""
        with self._at:
            yield from self.array.stored_chunks()

    def read(self, rows: slice | None = None, to_keep: bool = False) -> NDArray[Any]:
        """Every read of an array passes through here.

        Values to keep may be written to, and so are no view of a file that is the caller's own.
        """
        with self._at:
            array = self.array
            if kind := array.elsewhere:
                problem = f"this is {kind}: its values are in other files, which are never opened"
                raise RadarCodecError(problem)
            allocate: Allocate = memory.empty if to_keep else np.empty
            shape, cells = array.shape, None
            is_all = rows is None or rows == slice(0, shape[0])
            if is_all and math.prod(shape) * array.element.size in SIZES:
                cells = self.image.cells_read_ahead(self, allocate)
            if cells is None:
                cells = array.cells(rows, allocate)
            values = array.element.values(cells, self.image.targets)
            return values.copy() if to_keep and not values.flags.writeable else values


def read_root(image: Image, origin: type[Hdf5Object] = Hdf5Object) -> Group:
    root = Group(top := origin(image, "/"))
    if not top.header.is_group:
        raise damaged("its root is not a group")
    image.nodes[top.address] = root
    return root
