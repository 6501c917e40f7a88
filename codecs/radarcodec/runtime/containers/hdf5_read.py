"""An HDF5 file in memory as a tree, read lazily, and without ever opening another file."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import replace
from typing import Any
from weakref import ref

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
    plain_attributes,
    read_group,
    read_objects,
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
    Storage,
    Variable,
    child_path,
)
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, OUT_OF_MEMORY, check_limit
from radarcodec_generated.hdf5 import readers
from radarcodec_generated.hdf5.enums import MessageType

_LONG_PATH = 4096
_SHARES_TYPE, _SHARES_SPACE = 1, 2
# When space is taken unless the writer chose, for each class of layout.
_USUAL_ALLOCATION = (1, 2, 3, 3)
_FAILURES = (RadarCodecError, MemoryError)
_LINK_INFO = int(MessageType.LINK_INFO)
_OF_ARRAY = {int(MessageType.DATATYPE), int(MessageType.DATASPACE)}


def _placed(error: BaseException, path: str) -> RadarCodecError:
    """The error with its place in the tree."""
    if not isinstance(error, RadarCodecError):
        return RadarCodecError(OUT_OF_MEMORY, path=path)
    error.path = error.path or path
    return error


class _At:
    """Places an error. What is done for every object uses `try`, which costs nothing."""

    __slots__ = ("_path",)

    def __init__(self, path: str) -> None:
        self._path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, _FAILURES):
            raise _placed(error, self._path) from None


class Image(Structures):
    """A file, and what has been read of it."""

    def __init__(self, data: memoryview) -> None:
        super().__init__(data)
        self.nodes: dict[int, ref[Group | Variable | NamedType]] = {}
        self.dimensions: dict[str, Dimension] = {}
        self.outlines: dict[bytes, Any] = {}
        self.attributes: dict[bytes, Attribute] = {}
        """By the bytes of their messages, as the outlines are. Most recur in every sweep."""
        self._named: dict[tuple[bytes, ...], dict[str, bytes]] = {}
        self._ahead, self._nodes_seen = ReadAhead(), 0
        self._groups_read: set[int] = set()
        self._members_read: set[int] = set()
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

    def read_members(self, group: int, links: dict[str, int | Link]) -> None:
        if group not in self._members_read:
            self._members_read.add(group)
            self.read_objects(links.values())

    def read_objects(self, targets: Iterable[int | Link]) -> None:
        """Those that have not been read, with their checksums checked together."""
        new = [own for own in targets if isinstance(own, int) and own not in self._made]
        if len(new) > 1:
            self.read_together(read_objects, new)

    def for_another_tree(self) -> Image:
        """Without the nodes, but with all else that has been read."""
        other = copy(self)
        other.nodes, other.dimensions = {}, {}
        return other

    def child_path(self, parent: str, name: str) -> str:
        path = child_path(parent, name)
        if len(path) > LIMITS.tree_depth:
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
        for reference in list(self.nodes.values()):
            origin = node.origin if (node := reference()) else None
            if not isinstance(origin, Hdf5Object):
                continue
            if origin.links_read:
                if isinstance(target := origin.links_read.get(name), int):
                    yield target
            elif origin.extent_read and math.prod(origin.extent_read[0] or ()) >= SIZES.start // 8:
                yield origin.address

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

    def attributes_by_name(self, header: Header) -> dict[str, bytes]:
        """The bodies of their messages, in their order. Objects may share the result."""
        plain = plain_attributes(header)
        if plain is None:
            stored = attributes_of(self, header)
            named = [(own.order, self.outline(own.content).name, own.content) for own in stored]
            return _by_name([entry[1:] for entry in sorted(named)])
        found = self._named.get(key := tuple(plain))
        if found is None:
            found = self._named[key] = _by_name([(self.outline(own).name, own) for own in plain])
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


def _by_name(named: list[tuple[str, bytes]]) -> dict[str, bytes]:
    found = dict(named)
    if len(found) < len(named):
        raise damaged("two attributes have the same name")
    return found


class Hdf5Object:
    """The origin of a node."""

    def __init__(self, image: Image, path: str, address: int | None = None) -> None:
        self.image = image
        self.path = path
        self.address = image.address_of(path) if address is None else address
        try:
            self.header = Header.at(image, self.address)
        except _FAILURES as error:
            raise _placed(error, path) from None
        self._attributes: dict[str, bytes] | None = None
        self.links_read: dict[str, int | Link] | None = None
        self.extent_read: Extent | None = None

    @property
    def _at(self) -> _At:
        return _At(self.path)

    @cached_property
    def array(self) -> StoredArray:
        return StoredArray(self.image, self.header)

    def _messages(self) -> dict[str, bytes]:
        """Those of its attributes."""
        if self._attributes is None:
            try:
                self._attributes = self.image.attributes_by_name(self.header)
            except _FAILURES as error:
                raise _placed(error, self.path) from None
        return self._attributes

    def attribute_names(self) -> list[str]:
        return list(self._messages())

    def has_attribute(self, name: str) -> bool:
        if self._attributes is None:
            # A look at the bytes spares most objects the parsing of their attributes.
            spelt = encode_text(name)
            with self._at:
                if not any(spelt in own.content for own in attributes_of(self.image, self.header)):
                    return False
        return name in self._messages()

    def attribute_message(self, name: str) -> bytes:
        return self._messages()[name]

    def attribute(self, name: str) -> Attribute:
        message = self._messages()[name]
        try:
            return self.image.attribute(message)
        except RadarCodecError as error:
            error.path = child_path(self.path, name)
            raise

    def links(self) -> dict[str, int | Link]:
        if self.links_read is None:
            try:
                if _LINK_INFO in self.header.messages:
                    self.image.read_group(self.header)
                self.links_read = links_of(self.image, self.header)
            except _FAILURES as error:
                raise _placed(error, self.path) from None
        return self.links_read

    def member_names(self) -> Iterable[str]:
        return self.links()

    def read_members(self) -> None:
        """Only the newer kind of group has members with checksums."""
        if _LINK_INFO in self.header.messages:
            self.image.read_members(self.address, self.links())

    def member(self, name: str) -> Member:
        self.read_members()
        return self._member(name)

    def _member(self, name: str) -> Member:
        image, target = self.image, self.links()[name]
        path = image.child_path(self.path, name)
        if isinstance(target, Link):
            return target
        node = known() if (known := image.nodes.get(target)) else None
        if node is None:
            node = type(self)(image, path, target)._node()
            image.nodes[target] = ref(node)
        return node

    def _node(self) -> Group | Variable | NamedType:
        if self.header.is_group:
            return Group(self)
        if self.header.messages.keys() >= _OF_ARRAY:
            return Variable(self)
        if MessageType.DATATYPE not in self.header.messages:
            raise _placed(damaged("it is no group, array or named type"), self.path)
        return NamedType(self)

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

    def extent(self) -> Extent:
        if self.extent_read is None:
            try:
                self.extent_read = self.array.extent
            except _FAILURES as error:
                raise _placed(error, self.path) from None
        return self.extent_read

    def shape(self) -> tuple[int, ...]:
        shape = (self.extent_read or self.extent())[0]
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
            array, (shape, most) = self.array, self.extent()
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
        try:
            array, allocate = self.array, memory.empty if to_keep else np.empty
            element, shape, cells = array.element, array.shape, None
            is_all = rows is None or rows == slice(0, shape[0])
            if is_all and math.prod(shape) * element.size in SIZES:
                cells = self.image.cells_read_ahead(self, allocate)
            if cells is None:
                cells = array.cells(rows, allocate)
            values = element.values(cells, self.image.targets)
            return values.copy() if to_keep and not values.flags.writeable else values
        except _FAILURES as error:
            raise _placed(error, self.path) from None


def read_root(image: Image, origin: type[Hdf5Object] = Hdf5Object) -> Group:
    root = Group(top := origin(image, "/"))
    if not top.header.is_group:
        raise damaged("its root is not a group")
    image.nodes[top.address] = ref(root)
    return root
