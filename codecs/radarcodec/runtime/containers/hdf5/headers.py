"""An object's messages, wherever they are kept: in its header, in heaps or with other objects."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from radarcodec.runtime.containers.datatypes import name_of
from radarcodec.runtime.containers.hdf5.btrees import symbols, tree_records
from radarcodec.runtime.containers.hdf5.heaps import FractalHeap
from radarcodec.runtime.containers.hdf5.structures import Structures, Visits, damaged, parse
from radarcodec.runtime.containers.nodes import UNNAMED, Link
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5 import readers, records
from radarcodec_generated.hdf5.enums import MessageType

_SHARED, _MUST_BE_UNDERSTOOD = 0x02, 0x80
_KNOWN = frozenset(map(int, MessageType))
_CONTINUATION, _ATTRIBUTE = int(MessageType.CONTINUATION), int(MessageType.ATTRIBUTE)
_SYMBOL_TABLE, _LINK_INFO = int(MessageType.SYMBOL_TABLE), int(MessageType.LINK_INFO)
_ATTRIBUTE_INFO = int(MessageType.ATTRIBUTE_INFO)
_LINK_NAMES, _ATTRIBUTE_NAMES = (5,), (8,)
_SOFT_LINK = 2
_NO_ORDER = 0xFFFF
MANY_MEMBERS = 48
"""From so many on, reading some of them alone beats reading all of them together."""


class Header:
    """Its messages by their type. Their bodies are parsed only when they are needed."""

    __slots__ = ("address", "attribute_order", "blocks", "is_group", "messages")

    def __init__(self, file: Structures, address: int) -> None:
        block: Any = file.sized(readers.HEADER_OUTLINE, address)[0].header
        self.address = address
        self.attribute_order = block.flags >> 2 & 3 if block.version > 1 else 0
        """Bit 0: the order in which attributes were made is tracked. Bit 1: it is indexed."""
        self.blocks: list[tuple[int, int | None, Any]] = [(address, None, block)]
        """The address, the size and the outline of the header and of each continuation."""
        self.messages: dict[int, list[Any]] = {}
        version, by_type, visits = block.version, self.messages, None
        for _, _, block in self.blocks:
            for message in block.messages:
                kind = message.message_type
                if kind in by_type:
                    by_type[kind].append(message)
                else:
                    by_type[kind] = [message]
                if kind == _CONTINUATION:
                    order_size, visits = 2 * (self.attribute_order & 1), visits or Visits()
                    try:
                        self.blocks.append(_continued(file, message, version, order_size, visits))
                    except RadarCodecError as error:
                        file.pass_over(error, address)
        for kind in () if _KNOWN.issuperset(by_type) else by_type.keys() - _KNOWN:
            if any(message.flags & _MUST_BE_UNDERSTOOD for message in by_type[kind]):
                raise damaged(f"a message of the unknown type {kind} must be understood")
        self.is_group = _SYMBOL_TABLE in by_type or _LINK_INFO in by_type

    @staticmethod
    def at(file: Structures, address: int) -> Header:
        return file.once(address, Header, file, address)

    def body(self, file: Structures, kind: int) -> bytes | None:
        """That of its first message of a type."""
        if kind not in self.messages:
            return None
        message = self.messages[kind][0]
        content: bytes = message.content
        return shared_body(file, kind, content)[0] if message.flags & _SHARED else content

    def owner(self, file: Structures, kind: int) -> int | None:
        """The address of the object from which it borrows its message of a type, if it does."""
        message = self.messages[kind][0]
        return shared_body(file, kind, message.content)[1] if message.flags & _SHARED else None


def _continued(
    file: Structures, message: Any, version: int, order_size: int, visits: Visits
) -> tuple[int, int, Any]:
    more = parse(readers.CONTINUATION, message.content, *file.words, version, order_size)[0]
    at, size = visits.enter(more.address), more.size
    if version > 1:
        return at, size, file.read(readers.CONTINUATION_OUTLINE_V2, at, order_size, size=size)
    # Each sweep's groups mostly have the attributes of the last one's, to the byte.
    content = file.bytes_at(at, size).tobytes()
    if (outline := file.continuations.get(content)) is None:
        outline = file.read(readers.CONTINUATION_OUTLINE_V1, at, size=size)
        file.continuations[content] = outline
    else:
        file.charge(size)
    return at, size, outline


def _body(file: Structures, kind: int, message: Any) -> bytes:
    content: bytes = message.content
    return shared_body(file, kind, content)[0] if message.flags & _SHARED else content


def shared_body(file: Structures, kind: int, stand_in: bytes) -> tuple[bytes, int | None]:
    """The message that another stands for, and the address of any object that has it."""
    shared = parse(readers.SHARED_MESSAGE, stand_in, *file.words)[0]
    if shared.owner is None:
        heap = _shared_heap(file, kind)
        stored = (shared.heap_id or 0).to_bytes(8, "little")
        found = parse(readers.HEAP_LOCATOR, stored, *file.words[:2], *heap.id_sizes)[0]
        return heap.shared_content(file, found.heap_id), None
    messages = Header.at(file, shared.owner.address).messages.get(kind)
    if not messages or messages[0].flags & _SHARED:
        raise damaged("a message is borrowed from an object that does not have it")
    return messages[0].content, shared.owner.address


def _shared_heap(file: Structures, kind: int) -> FractalHeap:
    bit = 1 << (MessageType.FILL_VALUE if kind == MessageType.OLD_FILL_VALUE else kind)
    for index in shared_indexes(file):
        if index.message_types & bit:
            return FractalHeap.at(file, index.heap_address)
    raise damaged("a message is shared, but the file has no heap for such messages")


def shared_indexes(file: Structures) -> list[Any]:
    return file.once("shared messages", _shared_indexes, file)


def _shared_indexes(file: Structures) -> list[Any]:
    address = getattr(file.superblock, "extension_address", file.unset)
    messages = Header.at(file, address).messages if address != file.unset else {}
    for message in messages.get(MessageType.SHARED_TABLE, ()):
        found = parse(readers.SHARED_TABLE_MESSAGE, message.content, *file.words)[0]
        given = *file.words, found.index_count
        return list(file.read(readers.SHARED_TABLE, found.address, *given).entries)
    return []


def _dense(
    file: Structures, header: Header, info: Any, types: tuple[int, ...]
) -> Iterator[tuple[bytes, FractalHeap, Any]]:
    """Each message of an object that is kept in a heap, with that heap and its index entry."""
    entries = []
    try:
        own_heap = FractalHeap.at(file, info.heap_address)
        entries = tree_records(
            file, info.name_index.address, types, 0, own_heap.id_sizes, header.address
        )
    except RadarCodecError as error:
        file.pass_over(error, header.address)
    for entry in entries:
        try:
            is_shared = types == _ATTRIBUTE_NAMES and entry.flags & _SHARED
            heap = _shared_heap(file, _ATTRIBUTE) if is_shared else own_heap
            read = heap.shared_content if is_shared else heap.content
            yield read(file, entry.heap_id), heap, entry
        except RadarCodecError as error:
            file.pass_over(error, header.address)


class StoredAttribute(NamedTuple):
    content: bytes
    """The body of its message."""
    order: int
    source: Any
    """The outline of its message in a header, or else its fractal heap and its ID there."""


def attributes_of(file: Structures, header: Header) -> list[StoredAttribute]:
    return file.once(("attributes", header.address), _attributes, file, header)


def plain_attributes(header: Header) -> list[bytes] | None:
    """The bodies of their messages, if it has them all itself and in their order, as is usual."""
    if _ATTRIBUTE_INFO in header.messages or header.attribute_order:
        return None
    messages = header.messages.get(_ATTRIBUTE, ())
    plain = [own.content for own in messages if not own.flags & _SHARED]
    return plain if len(plain) == len(messages) else None


def _attributes(file: Structures, header: Header) -> list[StoredAttribute]:
    stated = header.body(file, _ATTRIBUTE_INFO)
    info = None if stated is None else parse(readers.ATTRIBUTE_INFO, stated, *file.words)[0]
    if info is None or info.heap_address == file.unset:
        is_tracked = header.attribute_order & 1
        return [
            StoredAttribute(
                _body(file, _ATTRIBUTE, own), own.creation_order if is_tracked else n, own
            )
            for n, own in enumerate(header.messages.get(_ATTRIBUTE, ()))
        ]
    return [
        StoredAttribute(content, entry.creation_order % _NO_ORDER, (heap, entry.heap_id))
        for content, heap, entry in _dense(file, header, info, _ATTRIBUTE_NAMES)
    ]


def links_of(file: Structures, header: Header) -> dict[str, int | Link]:
    """Where each leads, an address for a hard link, in the order of creation if that is kept."""
    return file.once(("links", header.address), _links, file, header)


def read_group(file: Structures, header: Header) -> None:
    """Its links and attributes, and those of its members unless they are many."""
    links = links_of(file, header)
    read_objects(file, [header.address, *(links.values() if len(links) < MANY_MEMBERS else ())])


def read_objects(file: Structures, targets: Iterable[int | Link]) -> None:
    """The header and the attributes of each."""
    for target in targets:
        try:
            if isinstance(target, int):
                attributes_of(file, Header.at(file, target))
        except RadarCodecError:
            continue  # It is raised again for whoever asks for that member.


def _links(file: Structures, header: Header) -> dict[str, int | Link]:
    if (stated := header.body(file, _LINK_INFO)) is not None:
        listed = _newer_links(file, header, parse(readers.LINK_INFO, stated, *file.words)[0])
    elif (stated := header.body(file, _SYMBOL_TABLE)) is not None:
        listed = _older_links(file, header, parse(readers.SYMBOL_TABLE, stated, *file.words)[0])
    else:
        raise damaged("it is not a group")
    links = dict(listed)
    if len(links) != len(listed) or "" in links or "/" in "".join(links):
        raise damaged("the name of a link is empty, has a slash or comes twice")
    return links


def _older_links(
    file: Structures, header: Header, table: records.SymbolTable
) -> list[tuple[str, int | Link]]:
    heap = file.read(readers.LOCAL_HEAP, table.heap_address, *file.words)
    try:
        names = file.bytes_at(heap.address, heap.size).tobytes()
    except RadarCodecError as error:
        file.pass_over(error, header.address)
        # A heap moves to the end of the file when it grows, but the members stay where they are.
        entries = symbols(file, table.tree_address, header.address)
        kept = sorted(
            (own.name_offset, own.address) for own in entries if own.cache_type != _SOFT_LINK
        )
        return [(f"{UNNAMED}{number}", address) for number, (_, address) in enumerate(kept, 1)]
    file.charge(heap.size)

    def text_at(offset: int) -> str:
        end = names.find(0, offset) if offset < len(names) else -1
        if end < 0:
            raise damaged("a name lies outside the heap of its group")
        file.charge(end - offset)
        return names[offset:end].decode("utf-8", "surrogateescape")

    return [
        (
            text_at(entry.name_offset),
            Link(text_at(entry.cached_tree & 0xFFFFFFFF))
            if entry.cache_type == _SOFT_LINK
            else entry.address,
        )
        for entry in symbols(file, table.tree_address, header.address)
    ]


def _newer_links(file: Structures, header: Header, info: Any) -> list[tuple[str, int | Link]]:
    if info.heap_address == file.unset:
        bodies = [message.content for message in header.messages.get(MessageType.LINK, ())]
    else:
        bodies = [content for content, _, _ in _dense(file, header, info, _LINK_NAMES)]
    links = [parse(readers.LINK, body, *file.words)[0] for body in bodies]
    links.sort(key=lambda link: (link.creation_order or 0, link.name))
    return [(name_of(link.name), _target(link.target)) for link in links]


def _target(target: Any) -> int | Link:
    if isinstance(target, records.HardLink):
        return target.address
    if isinstance(target, records.SoftLink):
        return Link(name_of(target.path))
    if isinstance(target, records.ExternalLink):
        return Link(name_of(target.path), name_of(target.file_name))
    # Only the program that defined it knows where it leads, so it counts as leading outside.
    return Link("", "a link of a program's own kind")
