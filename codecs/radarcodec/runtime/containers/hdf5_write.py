"""Writing an HDF5 file from values alone, and applying a tree's edits to the file it came from."""

from __future__ import annotations

import io
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeAlias

import h5py
import numpy as np
from h5py import h5a, h5d, h5f, h5g, h5o, h5p, h5r, h5s, h5t
from numpy.typing import NDArray

from radarcodec.runtime.containers.chunks import write_chunks
from radarcodec.runtime.containers.datatypes import DataType, decode_text, encode_text, same_values
from radarcodec.runtime.containers.edited import is_reshaped, kept_members, same_attribute
from radarcodec.runtime.containers.hdf5_read import Image, read_root
from radarcodec.runtime.containers.hdf5_types import in_memory, to_hdf5, with_references
from radarcodec.runtime.containers.libraries import reporting
from radarcodec.runtime.containers.nodes import (
    DEFLATE,
    USUAL_COMPRESSION,
    Attribute,
    Group,
    Link,
    Member,
    NamedType,
    Node,
    Storage,
    Variable,
    child_path,
    deflated,
    follow,
    walk,
)
from radarcodec.runtime.containers.stored_bytes import RecordingStream, copy_chunks, extents_of
from radarcodec.runtime.errors import RadarCodecError

_REFUSED = "HDF5 cannot write this"
_COMPRESS_FROM = 256
# The oldest object header holds no attribute larger than 64 KiB.
_LARGE_ATTRIBUTE = 60_000

# A path, the method of _Writer that edits it, and that method's other arguments.
Edit: TypeAlias = tuple[str, Callable[..., None], *tuple[Any, ...]]


def storage_for(variable: Variable) -> Storage:
    if variable.storage is not None:
        return variable.storage
    worthwhile = variable.type.is_number and math.prod(variable.shape) >= _COMPRESS_FROM
    return deflated(variable.shape, USUAL_COMPRESSION if worthwhile else 0)


def write_file(
    root: Group, superblock: int = 0, user_block: bytes = b"", like: Any = None
) -> bytes:
    """`like` is the open file of the tree, whose sizes and stored chunks are then taken over."""
    large = any(
        attribute.data is not None and attribute.data.nbytes > _LARGE_ATTRIBUTE
        for _, member in walk(root)
        if isinstance(member, Node)
        for attribute in member.attributes.values()
    )
    oldest = h5f.LIBVER_V18 if large or superblock == 2 else h5f.LIBVER_EARLIEST
    stream = io.BytesIO()
    with reporting(_REFUSED, "/"):
        access = h5p.create(h5p.FILE_ACCESS)
        creation = h5p.create(h5p.FILE_CREATE) if like is None else like.get_create_plist()
        access.set_fileobj_driver(h5py.h5fd.fileobj_driver, stream)
        # Each object gets the oldest form that holds it, but a datatype keeps its own version.
        access.set_libver_bounds(h5f.LIBVER_V110 if superblock > 2 else oldest, h5f.LIBVER_LATEST)
        creation.set_userblock(len(user_block))
        _set_orders(creation, root.storage or Storage(), links=True)
        file = h5f.create(repr(stream).encode(), h5f.ACC_TRUNC, fcpl=creation, fapl=access)
    with h5py.File(file):
        writer = _Writer(file, root, copies_chunks=like is not None)
        writer.fill_group("/", root)
        writer.finish()
    return user_block + stream.getvalue()[len(user_block) :]


def apply_edits(original: memoryview, root: Group, add_members: bool = True) -> bytes:
    """The original bytes with the edits made in place; the same bytes if there is none."""
    edits = _edits(root, add_members)
    lost = list(_lost_arrays(edits))
    if not lost:
        return _edited(original, root, edits)
    edited = _edited(original, root, edits, [path for path, is_wipable in lost if is_wipable])
    if all(is_wipable for _, is_wipable in lost):
        return edited
    try:
        return compacted(memoryview(edited))
    except RadarCodecError:
        # Something else in the file cannot be written again, so the room stays, but empty.
        return _edited(original, root, edits, _array_paths(original), spares_linked=True)


def _lost_arrays(edits: list[Edit]) -> Iterator[tuple[str, bool]]:
    """What loses its values, and whether it is enough to wipe the bytes in which they were."""
    for path, method, *arguments in edits:
        if method is _Writer.overwrite:
            yield path, not arguments[0].type.dtype.hasobject
        elif method is _Writer.replace and arguments[1]:
            yield path, False


def compacted(content: memoryview) -> bytes:
    """HDF5 neither gives back nor clears the room of what is removed."""
    image = Image(content)
    with reporting(_REFUSED, "/"), h5py.File(io.BytesIO(content), "r") as file:
        return write_file(read_root(image), *image.prelude(), file.id)


def _array_paths(content: memoryview) -> list[str]:
    found: list[str] = []

    def note(name: bytes, about: Any) -> None:
        if about.type == h5o.TYPE_DATASET:
            found.append(decode_text(name))

    with reporting(_REFUSED, "/"), h5py.File(io.BytesIO(content), "r") as file:
        h5o.visit(file.id, note, info=True)
    return found


def fill_in(skeleton: memoryview, root: Group, pairs: Sequence[tuple[Node, Node]]) -> bytes:
    """Give empty objects of a file the attributes and values of the nodes paired with them."""
    edits: list[Edit] = []
    for target, source in pairs:
        assert target.origin is not None
        path = target.origin.path
        for name, new in source.attributes.items():
            edits.append((path, _Writer.replace_attribute, name, target.attributes.get(name), new))
        if isinstance(source, Variable) and isinstance(target, Variable):
            edits.append((path, _Writer.copy, source, target.type))
    return _edited(skeleton, root, edits)


def _edited(
    original: memoryview,
    root: Group,
    edits: list[Edit],
    wiped: Sequence[str] = (),
    spares_linked: bool = False,
) -> bytes:
    """The old bytes of the arrays `wiped` go. `spares_linked` keeps those that are still in use."""
    if not edits:
        return bytes(original)
    stream = RecordingStream(original)
    with reporting(_REFUSED, "/"):
        file = h5py.File(stream, "r+", libver=("earliest", "latest"))
    with file:
        with reporting(_REFUSED, "/"):
            stale = {extent for path in wiped for extent in extents_of(file.id, path, original)}
        writer = _Writer(file.id, root, copies_chunks=True)
        for path, method, *arguments in edits:
            with reporting(_REFUSED, path):
                method(writer, path, *arguments)
        writer.finish()
    if spares_linked:
        edited = memoryview(stream.getvalue())
        with reporting(_REFUSED, "/"), h5py.File(io.BytesIO(edited), "r") as file:
            stale -= {
                own for path in _array_paths(edited) for own in extents_of(file.id, path, edited)
            }
    return stream.wiped(stale) if stale else stream.getvalue()


def _edits(root: Group, add_members: bool) -> list[Edit]:
    edits: list[Edit] = []
    for path, node in kept_members(root):
        assert node.origin is not None
        if isinstance(node, Variable) and node.has_loaded("data"):
            if is_reshaped(node) or node.origin.elsewhere():
                edits.append((path, _Writer.replace, node, True))
                continue
            if not same_values(node.data, node.origin.read()):
                edits.append((path, _Writer.overwrite, node))
        if node.has_loaded("attributes") and node.attributes.changed:
            stored = list(node.origin.attribute_names())
            for name in dict.fromkeys([*stored, *node.attributes]):
                if name in node.attributes.changed:
                    old = node.origin.attribute(name) if name in stored else None
                    new = node.attributes.get(name)
                    if not (old and new and same_attribute(old, new)):
                        edits.append((path, _Writer.replace_attribute, name, old, new))
        if isinstance(node, Group) and node.has_loaded("members") and add_members:
            stored = list(node.origin.member_names())
            for name in dict.fromkeys([*stored, *node.members]):
                if name in node.members.changed:
                    member = node.members.get(name)
                    edits.append((child_path(path, name), _Writer.replace, member, name in stored))
    return edits


def _set_orders(properties: Any, storage: Storage, links: bool) -> None:
    # Without times, the same tree always gives the same bytes.
    properties.set_obj_track_times(False)
    properties.set_attr_creation_order(storage.attribute_order)
    if links:
        properties.set_link_creation_order(storage.link_order)


def _space(shape: tuple[int, ...] | None, most: tuple[int | None, ...] | None = None) -> Any:
    if not shape:
        return h5s.create(h5s.NULL if shape is None else h5s.SCALAR)
    limits = tuple(h5s.UNLIMITED if size is None else size for size in most or shape)
    return h5s.create_simple(shape, limits)


class _Writer:
    """Creates objects at once, and writes values last, when all that they refer to exists."""

    def __init__(self, file: Any, root: Group, copies_chunks: bool) -> None:
        self._file = file
        self._copies_chunks = copies_chunks
        self._root = root
        self._written: dict[int, str] = {id(root): "/"}
        self._moved: dict[str, str] = {}
        self._awaiting_type: list[tuple[str, Variable]] = []
        self._last: list[tuple[str, Callable[[], None]]] = []

    def _open(self, path: str) -> Any:
        return h5o.open(self._file, encode_text(path))

    def _inside(self, path: str) -> bytes:
        """A path that the tree gave, which HDF5 must not follow into another file."""
        path = self._moved.get(path, path)
        if not isinstance(follow(self._root, self._root, path), Node):
            raise RadarCodecError(f"refers to {path}, which is not in the file")
        return encode_text(path)

    def finish(self) -> None:
        for path, variable in self._awaiting_type:
            with reporting(_REFUSED, path):
                self._create_variable(path, variable)
        for path, step in self._last:
            with reporting(_REFUSED, path):
                step()

    def fill_group(self, path: str, group: Group) -> None:
        self._describe(path, group)
        for name, member in group.members.items():
            if not name or "/" in name or name == ".":
                raise RadarCodecError(f"{name!r} cannot name a member of a group", path=path)
            with reporting(_REFUSED, child_path(path, name)):
                self._create(child_path(path, name), member)

    def replace(self, path: str, member: Member | None, exists: bool) -> None:
        parent, _, name = path.rpartition("/")
        group = self._open(parent or "/")
        if exists:
            group.unlink(encode_text(name))
        if member is not None:
            self._create(path, member)

    def _create(self, path: str, member: Member) -> None:
        top, name = self._open("/"), encode_text(path)
        if isinstance(member, Link):
            if member.file:
                top.links.create_external(name, *map(encode_text, (member.file, member.target)))
            else:
                top.links.create_soft(name, encode_text(member.target))
            return
        first = self._written.setdefault(id(member), path)
        if member.origin:
            self._moved[member.origin.path] = first
        if first != path:
            self._last.append((path, lambda: top.links.create_hard(name, top, encode_text(first))))
        elif isinstance(member, Group):
            properties = h5p.create(h5p.GROUP_CREATE)
            _set_orders(properties, member.storage or Storage(), links=True)
            h5g.create(top, name, gcpl=properties)
            self.fill_group(path, member)
        elif isinstance(member, NamedType):
            to_hdf5(member.type).copy().commit(top, name)
            self._describe(path, member)
        elif member.type.committed:
            self._awaiting_type.append((path, member))
        else:
            self._create_variable(path, member)

    def _type(self, type: DataType) -> Any:
        if type.committed:
            return h5t.open(self._file, self._inside(type.committed))
        return to_hdf5(type)

    def _create_variable(self, path: str, variable: Variable) -> None:
        if variable.elsewhere:
            variable.read()  # It raises the error that names the cause.
        storage = _fitted(storage_for(variable), variable)
        properties = h5p.create(h5p.DATASET_CREATE)
        _set_orders(properties, storage, links=False)
        if storage.chunks:
            properties.set_chunk(storage.chunks)
        elif storage.compact:
            properties.set_layout(h5d.COMPACT)
        for described in storage.filters:
            properties.set_filter(*described)
        if storage.fill is not None:
            text = h5t.string_dtype("utf-8" if variable.type.utf8 else "ascii")
            fill = storage.fill.astype(text) if variable.type.is_text else storage.fill
            properties.set_fill_value(fill)
        if storage.fill_time is not None:
            properties.set_fill_time(storage.fill_time)
        if storage.allocation_time is not None:
            properties.set_alloc_time(storage.allocation_time)
        # An array type's own axes follow those of the dataspace.
        shape = variable.shape[: len(variable.shape) - variable.type.dtype.ndim]
        space = _space(None if storage.null else shape, storage.most)
        h5d.create(self._file, encode_text(path), self._type(variable.type), space, properties)
        self._describe(path, variable)
        if self._copies_chunks and copy_chunks(variable, self._open(path)):
            return
        data = variable.read()
        blank = np.zeros(1, data.dtype) if storage.fill is None else storage.fill
        if not storage.allocated and _holds_only(data, blank):
            return
        if data.dtype.hasobject:
            self._last.append((path, lambda: self.overwrite(path, variable)))
        else:
            self._write(path, variable.type, data)

    def copy(self, path: str, variable: Variable, type: DataType) -> None:
        if not copy_chunks(variable, self._open(path)):
            self._write(path, type, np.asarray(variable.read(), type.dtype))

    def overwrite(self, path: str, variable: Variable) -> None:
        self._write(path, variable.type, variable.read())

    def _write(self, path: str, type: DataType, data: NDArray[Any]) -> None:
        dataset = self._open(path)
        if data.size:
            if dataset.shape != data.shape[: dataset.rank]:
                dataset.set_extent(data.shape)  # netCDF leaves unwritten records out.
            done, given, wanted = write_chunks(dataset, type, data), h5s.ALL, h5s.ALL
            if done:
                data = data[done:]
                given, wanted = _space(data.shape), dataset.get_space()
                wanted.select_hyperslab((done,) + (0,) * (data.ndim - 1), data.shape)
            if data.size:
                dataset.write(given, wanted, *self._transfer(type, data))

    def _transfer(self, type: DataType, data: NDArray[Any]) -> tuple[NDArray[Any], Any]:
        dtype, memory = in_memory(type, to_hdf5(type))
        if not type.is_text:
            data = with_references(
                data, lambda path: h5r.create(self._file, self._inside(path), h5r.OBJECT)
            )
        return np.asarray(data, dtype.base, order="C"), memory

    def _describe(self, path: str, node: Node) -> None:
        def write() -> None:
            if node.storage and node.storage.comment:
                self._open("/").set_comment(encode_text(path), node.storage.comment)
            target = self._open(path)
            for name, attribute in node.attributes.items():
                self._write_attribute(target, name, attribute, exists=False)

        self._last.append((path, write))

    def replace_attribute(
        self, path: str, name: str, old: Attribute | None, new: Attribute | None
    ) -> None:
        fits = bool(old and new and old.type == new.type and _shape(old) == _shape(new))
        if old and not fits:
            h5a.delete(self._open(path), encode_text(name))
        if new:
            self._last.append(
                (path, lambda: self._write_attribute(self._open(path), name, new, exists=fits))
            )

    def _write_attribute(self, target: Any, name: str, attribute: Attribute, exists: bool) -> None:
        if exists:
            stored = h5a.open(target, encode_text(name))
        else:
            space = _space(_shape(attribute))
            stored = h5a.create(target, encode_text(name), self._type(attribute.type), space)
        if attribute.data is not None and attribute.data.size:
            stored.write(*self._transfer(attribute.type, attribute.data))
        stored.close()


def _shape(attribute: Attribute) -> tuple[int, ...] | None:
    data = attribute.data
    return None if data is None else data.shape[: data.ndim - attribute.type.dtype.ndim]


def _holds_only(data: NDArray[Any], blank: NDArray[Any]) -> bool:
    if data.dtype.hasobject:
        return all(isinstance(item, bytes) and item == (blank[0] or b"") for item in data.flat)
    return same_values(data, np.broadcast_to(blank[0:1].reshape(()), data.shape))


def _fitted(storage: Storage, variable: Variable) -> Storage:
    """The storage that a variable had, as far as its new values allow."""
    if not is_reshaped(variable):
        return storage
    level = next((values[0] for number, _, values in storage.filters if number == DEFLATE), 0)
    fresh = deflated(variable.shape, level)
    return replace(fresh, attribute_order=storage.attribute_order, comment=storage.comment)
