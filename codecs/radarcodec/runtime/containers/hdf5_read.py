"""Reading an HDF5 file from memory, lazily, and without ever opening another file."""

from __future__ import annotations

import io
import math
from collections.abc import Iterable
from dataclasses import replace
from operator import itemgetter
from typing import Any, TypeAlias
from weakref import WeakValueDictionary

import numpy as np
from h5py import File, h5a, h5d, h5f, h5g, h5l, h5o, h5p, h5r, h5s, h5t, h5z
from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.chunks import ChunkReader, chunking_of
from radarcodec.runtime.containers.datatypes import DataType, decode_text, encode_text
from radarcodec.runtime.containers.hdf5_types import from_hdf5, in_memory, with_paths
from radarcodec.runtime.containers.libraries import reporting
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
from radarcodec.runtime.limits import check_limit

_DAMAGED = "HDF5 cannot read this"
# H5LT_FILE_IMAGE_DONT_COPY and _DONT_RELEASE, which h5py passes on but does not name.
_BORROWED = 0x2 | 0x4
# HDF5 1's chunk cache. That of HDF5 2 has a table of 64 KiB, which doubles the cost of an open.
_ACCESS = h5p.create(h5p.DATASET_ACCESS)
_ACCESS.set_chunk_cache(521, 1 << 20, 0.75)

# The shape, None if the dataspace is null, and the shape to which it can grow.
Extent: TypeAlias = tuple[tuple[int, ...] | None, tuple[int | None, ...]]


def _name(stored: bytes) -> str:
    return stored.decode("utf-8", "surrogateescape")


class Image:
    """A file in memory. It opens when something is read, also after `close`."""

    def __init__(self, data: memoryview) -> None:
        self.data = data
        self.nodes: WeakValueDictionary[int, Node] = WeakValueDictionary()
        self.dimensions: dict[str, Dimension] = {}
        self._file: Any = None
        self._unlistable: dict[str, str] = {}
        self._objects: dict[str, Any] = {}
        self._properties: dict[str, Any] = {}
        self.extents: dict[str, Extent] = {}

    def object(self, path: str) -> Any:
        """Only for paths made of hard links: HDF5 would follow any other out of the file."""
        found = self._objects.get(path)
        if found is None:
            if self._file is None:
                with reporting("not a readable HDF5 file", ""):
                    self._file = self._open()
            parent, _, name = path.rpartition("/")
            above = self._objects.get(parent)
            start, way = (self._file, path) if above is None else (above, name)
            found = self._objects[path] = h5o.open(start, encode_text(way), lapl=_ACCESS)
        return found

    def properties(self, path: str) -> Any:
        """Those with which an object was created."""
        if path not in self._properties:
            self._properties[path] = self.object(path).get_create_plist()
        return self._properties[path]

    def _open(self) -> Any:
        try:
            return h5f.open_file_image(self.data, flags=_BORROWED)
        except (OSError, ValueError, RuntimeError):
            # That call hides the reason; an ordinary open gives it.
            File(io.BytesIO(self.data)).close()
            raise

    def close(self) -> None:
        self._properties.clear()
        self._objects.clear()
        if self._file is not None:
            file, self._file = self._file, None
            file.close()

    def __del__(self) -> None:
        # The library borrows `data`, so it must let go first.
        self._objects.clear()
        self._file = None

    def links(self, path: str) -> dict[str, tuple[int, int]]:
        """The kind and address of each link of a group, in the order of creation if it is kept."""
        found: list[tuple[int, str, int, int]] = []

        def note(name: bytes, link: Any) -> None:
            found.append((link.corder if link.corder_valid else 0, _name(name), link.type, link.u))

        if path in self._unlistable:
            raise OSError(self._unlistable[path])
        try:
            self.object(path).links.iterate(note, info=True)
        except (OSError, RuntimeError) as error:
            # A damaged heap can keep the library busy until memory runs out, so ask only once.
            self._unlistable[path] = str(error)
            raise
        found.sort(key=itemgetter(0))
        return {name: (kind, address) for _, name, kind, address in found}

    @cached_property
    def _paths(self) -> dict[int, str]:
        paths = {h5o.get_info(self.object("/")).addr: "/"}
        waiting = ["/"]
        while waiting:
            parent = waiting.pop()
            for name, (kind, address) in self.links(parent).items():
                if kind == h5l.TYPE_HARD and address not in paths:
                    path = paths[address] = child_path(parent, name)
                    check_limit("tree_depth", path.count("/"), path)
                    if isinstance(self.object(path), h5g.GroupID):
                        waiting.append(path)
        return paths

    def path_of(self, target: Any) -> str:
        """The path of an open object; empty if no link leads to it."""
        address = h5g.get_objinfo(target).objno[0]
        return self._top_paths.get(address) or self._paths.get(address, "")

    @cached_property
    def _top_paths(self) -> dict[int, str]:
        """The part of `_paths` that needs no object opened; dimension scales are mostly here."""
        links = reversed(self.links("/").items())
        paths = {address: f"/{name}" for name, (kind, address) in links if kind == h5l.TYPE_HARD}
        return paths | {h5o.get_info(self.object("/")).addr: "/"}

    def path_of_reference(self, reference: Any) -> str:
        try:
            return self.path_of(h5r.dereference(reference, self.object("/")))
        except (KeyError, ValueError, OSError):
            return ""  # Deleting an object leaves the references to it behind.


class _Single(Attribute):
    """One element. Few need its rank, and asking HDF5 for that adds a third to the cost."""

    _element: NDArray[Any]
    _owner: Hdf5Object
    _name: str

    def __init__(self, type: DataType, element: NDArray[Any], owner: Hdf5Object, name: str) -> None:
        vars(self).update(type=type, _element=element, _owner=owner, _name=name)

    @property
    def value(self) -> Any:
        element: Any = self._element[()]
        return decode_text(element, self.type.padding) if self.type.is_text else element

    @cached_property
    def data(self) -> NDArray[Any]:
        with reporting(_DAMAGED, child_path(self._owner.path, self._name)):
            data = self._element.reshape(h5a.open(self._owner.id, encode_text(self._name)).shape)
        data.setflags(write=False)
        return data

    def __reduce__(self) -> tuple[Any, ...]:
        return Attribute, (self.type, self.data)


class Hdf5Object:
    """The origin of a node."""

    def __init__(self, image: Image, path: str) -> None:
        self.image = image
        self.path = path

    @property
    def id(self) -> Any:
        return self.image.object(self.path)

    def attribute_names(self) -> list[str]:
        order: dict[bytes, int] = {}

        def note(name: bytes, details: Any) -> None:
            order[name] = details.corder if details.corder_valid else 0

        with reporting(_DAMAGED, self.path):
            h5a.iterate(self.id, note, info=True)
        return list(map(_name, sorted(order, key=order.__getitem__)))

    def attribute(self, name: str) -> Attribute:
        path = child_path(self.path, name)
        with reporting(_DAMAGED, path):
            attribute = h5a.open(self.id, encode_text(name))
            stored = attribute.get_type()
            type = self._described(stored)
            if type.is_plain and h5a.get_info(attribute).data_size == type.dtype.itemsize:
                check_limit("array_bytes", type.dtype.itemsize, path)
                element = np.zeros((), type.dtype)
                attribute.read(element, mtype=stored)
                return _Single(type, element, self, name)
            shape = attribute.get_space().get_simple_extent_dims()
            if shape is None:
                return Attribute(type, None)
            dtype, memory = in_memory(type, stored)
            check_limit("array_bytes", math.prod(shape) * dtype.itemsize, path)
            data = np.zeros(shape, dtype)
            if data.size:
                attribute.read(data, mtype=memory)
            return Attribute(type, self._plain(data, type, path))

    def _described(self, stored: Any) -> DataType:
        type = from_hdf5(stored)
        return replace(type, committed=self.image.path_of(stored)) if stored.committed() else type

    def _plain(self, data: NDArray[Any], type: DataType, path: str) -> NDArray[Any]:
        if not data.dtype.hasobject or type.is_text:
            return data
        try:
            return with_paths(data, self.image.path_of_reference)
        except RadarCodecError as error:
            error.path = path
            raise

    @cached_property
    def _links(self) -> dict[str, tuple[int, int]]:
        with reporting(_DAMAGED, self.path):
            return self.image.links(self.path)

    def member_names(self) -> Iterable[str]:
        return self._links

    def member(self, name: str) -> Member:
        kind, address = self._links[name]
        path = child_path(self.path, name)
        check_limit("tree_depth", path.count("/"), path)
        with reporting(_DAMAGED, path):
            if kind == h5l.TYPE_SOFT:
                return Link(_name(self.id.links.get_val(encode_text(name))))
            if kind != h5l.TYPE_HARD:
                file, target = self.id.links.get_val(encode_text(name))
                return Link(_name(target), _name(file))
            node = self.image.nodes.get(address)
            if node is None:
                opened = self.image.object(path)
                origin = type(self)(self.image, path)
                if isinstance(opened, h5t.TypeID):
                    node = NamedType(origin)
                else:
                    node = Group(origin) if isinstance(opened, h5g.GroupID) else Variable(origin)
                self.image.nodes[address] = node
        assert isinstance(node, Group | Variable | NamedType)
        return node

    def dimensions(self) -> dict[str, Dimension]:
        return {}

    def axes(self) -> tuple[str, ...]:
        return ()

    def type(self) -> DataType:
        return self._type

    @cached_property
    def _type(self) -> DataType:
        with reporting(_DAMAGED, self.path):
            if isinstance(self.id, h5t.TypeID):
                return from_hdf5(self.id)
            return self._described(self.id.get_type())

    @property
    def _properties(self) -> Any:
        return self.image.properties(self.path)

    @cached_property
    def _elsewhere(self) -> str:
        with reporting(_DAMAGED, self.path):
            properties = self._properties
            if properties.get_layout() == h5d.VIRTUAL:
                return "a virtual dataset"
            return "external storage" if properties.get_external_count() else ""

    def elsewhere(self) -> str:
        return self._elsewhere

    @property
    def _extent(self) -> Extent:
        # Kept by the image, because an unlimited dimension asks for those of all its variables.
        known = self.image.extents
        if self.path not in known:
            known[self.path] = self._read_extent()
        return known[self.path]

    def _read_extent(self) -> Extent:
        with reporting(_DAMAGED, self.path):
            if self._elsewhere == "a virtual dataset":
                # Asking the dataset for its extent can make HDF5 open the sources.
                properties = self._properties
                if not properties.get_virtual_count():
                    return None, ()
                space = properties.get_virtual_vspace(0)
            else:
                space = self.id.get_space()
            most = space.get_simple_extent_dims(True) or ()
            unlimited = tuple(None if size == h5s.UNLIMITED else size for size in most)
            return space.get_simple_extent_dims(), unlimited

    def shape(self) -> tuple[int, ...]:
        shape = self._extent[0]
        return (0,) if shape is None else shape

    def storage(self) -> Storage:
        with reporting(_DAMAGED, self.path):
            if isinstance(self.id, h5t.TypeID):
                return Storage()
            properties = self._properties
            shared = Storage(
                attribute_order=properties.get_attr_creation_order(),
                comment=self.image.object("/").get_comment(encode_text(self.path)),
            )
            if isinstance(self.id, h5g.GroupID):
                return replace(shared, link_order=properties.get_link_creation_order())
            filters = map(properties.get_filter, range(properties.get_nfilters()))
            layout = properties.get_layout()
            shape, most = self._extent
            return replace(
                shared,
                chunks=properties.get_chunk() if layout == h5d.CHUNKED else None,
                filters=tuple(tuple(described[:3]) for described in filters),
                most=most,
                fill=self._fill(properties),
                fill_time=properties.get_fill_time(),
                allocation_time=properties.get_alloc_time(),
                compact=layout == h5d.COMPACT,
                allocated=bool(self._elsewhere or self.id.get_storage_size()),
                null=shape is None,
            )

    def _fill(self, properties: Any) -> NDArray[Any] | None:
        type = self.type()
        if properties.fill_value_defined() != h5d.FILL_VALUE_USER_DEFINED:
            return None
        is_list = isinstance(h5t.check_vlen_dtype(type.dtype), np.dtype)
        if type.dtype.hasobject and not type.is_text and not is_list:
            return None
        # h5py passes a fill value of any text type as text of variable length.
        text = h5t.string_dtype("utf-8" if type.utf8 else "ascii")
        fill = np.zeros(1, text if type.is_text else type.dtype)
        properties.get_fill_value(fill)
        return fill.astype(type.dtype) if type.is_text else fill

    @cached_property
    def _chunks(self) -> ChunkReader | None:
        chunking = chunking_of(self._properties, self.type())
        return ChunkReader(self.image.data, chunking, Hdf5Object.shape(self)) if chunking else None

    def read(self, rows: slice | None = None) -> NDArray[Any]:
        """Every read of an array passes through here."""
        if self._elsewhere:
            raise RadarCodecError(
                f"this is {self._elsewhere}: its values are in other files, which are never opened",
                path=self.path,
            )
        type, shape = self.type(), Hdf5Object.shape(self)
        with reporting(_DAMAGED, self.path):
            wanted = into = h5s.ALL
            start = 0
            if rows is not None:
                start, stop, _ = rows.indices(shape[0])
                shape = (max(stop - start, 0), *shape[1:])
            check_limit("array_bytes", math.prod(shape) * type.dtype.itemsize, self.path)
            if shape and self._chunks:
                direct = self._chunks.read(self.id, range(start, start + shape[0]))
                if direct is not None:
                    return direct
            dtype, memory = in_memory(type, self.id.get_type())
            data = np.zeros(shape, dtype)
            if not data.size:
                return data
            if rows is not None:
                wanted, into = self.id.get_space(), h5s.create_simple(shape)
                wanted.select_hyperslab((start,) + (0,) * (len(shape) - 1), shape)
            try:
                self.id.read(into, wanted, data, memory)
            except OSError:
                self._require_filters()
                raise
            return self._plain(data, type, self.path)

    def _require_filters(self) -> None:
        for number, _, _ in self.storage().filters:
            if not h5z.filter_avail(number):
                raise RadarCodecError(
                    f"compressed with HDF5 filter {number}, which is not installed; "
                    "importing hdf5plugin adds the common ones",
                    path=self.path,
                )


def read_root(image: Image, origin: type[Hdf5Object] = Hdf5Object) -> Group:
    root = Group(origin(image, "/"))
    with reporting(_DAMAGED, "/"):
        if not isinstance(image.object("/"), h5g.GroupID):
            raise ValueError("its root is not a group")
        image.nodes[h5g.get_objinfo(image.object("/")).objno[0]] = root
    return root
