"""A byte map as a tree of fields, with its long lists shortened."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from radarcodec._document.binary.byte_map import LONG_LIST, ByteMap, Fault, Selection, Span
from radarcodec._document.binary.outline import note_of, show
from radarcodec._document.field_tree import Buffer, Node, fault_node, gap
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.records import (
    Record,
    Skipped,
    as_held,
    describe,
    glance,
    is_list,
    untouched_or_record,
)
from radarcodec.runtime.binary.space import Structure
from radarcodec.runtime.errors import RadarCodecError, join_path

_FIELDS_OF_A_LIST = 2400
"""A list shows no further item once it has this many fields. One inside it gets a share."""
_SHARE_OF_AN_ITEM = 4
_SHARE_OF_A_LONG_LIST = 4
_LEAST_FIELDS = 400
_BYTES_AS_COSTLY_AS_A_FIELD = 2048
_LONGEST_TEXT = 20_000


class FieldTree:
    """The items on the `wanted` paths are shown, however long their lists are."""

    def __init__(self, byte_map: ByteMap, wanted: Iterable[str], everything: bool) -> None:
        self._selection = Selection(everything=everything)
        self._wanted: dict[str, set[int]] = defaultdict(set)
        for path in wanted:
            self._want(path)
        self._cost = 0
        self._buffers: dict[ByteMap, Buffer] = {}
        self.faults: list[tuple[RadarCodecError, Node]] = []
        """They are not yet in the tree."""
        self.root = self._content(byte_map, "file", _FIELDS_OF_A_LIST)

    def _want(self, path: str, before: int = 0) -> None:
        for step in re.finditer(r"\[(\d+)\]", path):
            self._wanted[path[: step.start()]] |= {int(step[1]), int(step[1]) - before}

    def _node(self, byte_map: ByteMap, name: str, path: str, **parts: Any) -> Node:
        self._cost += 1
        return Node(name, path, self._buffers[byte_map], **parts)

    def _content(self, byte_map: ByteMap, name: str, allowance: int) -> Node:
        """Of the file, or of one stream."""
        buffer = self._buffers[byte_map] = Buffer(byte_map.data, byte_map.path)
        self._cost += len(byte_map.data) // _BYTES_AS_COSTLY_AS_A_FIELD
        if fault := byte_map.fault:
            # Damage often lies in the record before the one that cannot be read.
            self._want(fault.error.path, before=1)
            self.faults.append((fault.error, fault_node(fault.error, buffer, fault.offset)))
        if isinstance(byte_map.root, Record):
            return self._record(byte_map, byte_map.root, name, byte_map.path, allowance)
        value = "" if byte_map.root is None else show(byte_map.root)
        whole = [range(len(byte_map.data))]
        return self._node(byte_map, name, byte_map.path, extents=whole, value=value)

    def _record(
        self, byte_map: ByteMap, record: Record, name: str, path: str, allowance: int
    ) -> Node:
        block = byte_map.layouts.block_name(record)
        node = self._node(byte_map, name, path, note=block, declared_as=(block, ""))
        for field in record.__slots__ if id(record) in byte_map.offsets else ():
            for child in self._field(byte_map, record, field, join_path(path, field), allowance):
                if not child.declared_as[0] or child.note == child.declared_as[0]:
                    child.declared_as = (block, child.name)
                node.children.append(child)
        return node

    def _field(
        self, byte_map: ByteMap, record: Record, name: str, path: str, allowance: int
    ) -> Iterator[Node]:
        value = as_held(record, name)
        if byte_map.layouts.packed(record, name) is None:
            if isinstance(value, Record):
                yield self._record(byte_map, value, name, path, allowance)
                return
            if is_list(value):
                yield self._list(byte_map, value, name, path, allowance)
                return
        spans = byte_map.field_spans(record, name, path, self._selection)
        if spans and spans[0].packed:
            yield from self._packed(byte_map, spans[0], allowance)
        elif len(spans) == 1 and spans[0].path == path:
            yield self._leaf(byte_map, spans[0], name)
        elif spans:
            rows = [self._leaf(byte_map, own, own.path.removeprefix(path)) for own in spans]
            yield self._node(byte_map, name, path, value=describe(value), children=rows)

    def _leaf(self, byte_map: ByteMap, span: Span, name: str) -> Node:
        if span.omitted:
            return gap(span.omitted, f"{span.path}[1]", self._buffers[byte_map], [])
        is_whole = isinstance(span.value, str) and len(span.value) <= _LONGEST_TEXT
        return self._node(
            byte_map,
            name,
            span.path,
            extents=[range(span.offset, span.end)],
            value="" if span.value is None else show(span.value, is_whole),
            note="; ".join(filter(None, [note_of(span.value, span.rules), span.note])),
        )

    def _packed(self, byte_map: ByteMap, span: Span, allowance: int) -> Iterator[Node]:
        """It has the stored bytes, and its children have the unpacked ones."""
        assert span.packed is not None
        record, packed = span.packed
        stored, note = [range(span.offset, span.end)], f"stored as a {packed.coding.about}"
        node = self._node(byte_map, packed.name, span.path, extents=stored, note=note)
        yield node
        inner = byte_map.inside(record, packed.name, span.path)
        if isinstance(inner, Fault):
            at = span.offset if inner.offset is None else inner.offset
            self.faults.append((inner.error, fault_node(inner.error, node.buffer, at)))
            return
        content = self._content(inner, "unpacked", allowance)
        node.children = content.children or [content]
        if isinstance(inner.root, np.ndarray):
            node.value = content.value
            content.declared_as = (byte_map.layouts.block_name(record), packed.name)
        if isinstance(packed.coding, Across) and inner.fault is None:
            path = span.path.removesuffix(packed.name) + packed.companion
            heads = getattr(record, packed.companion)
            yield (listed := self._list(byte_map, heads, packed.companion, path, 0))
            for left_out in (own for own in listed.children if own.role):
                left_out.extents = []  # The stream lies between them.

    def _list(self, byte_map: ByteMap, items: Any, name: str, path: str, allowance: int) -> Node:
        node = self._node(byte_map, name, path, note=describe(list(range(len(items)))))
        share = max(allowance // _SHARE_OF_AN_ITEM, _LEAST_FIELDS)
        if len(items) > LONG_LIST and not isinstance(untouched_or_record(items, 0), Structure):
            allowance //= _SHARE_OF_A_LONG_LIST
        following = 0
        for index in self._indexes(byte_map, items, path, self._cost + allowance):
            if index > following:
                left_out = range(
                    byte_map.start_of(items, following), byte_map.start_of(items, index)
                )
                node.children.append(
                    gap(index - following, f"{path}[{following}]", node.buffer, [left_out])
                )
            node.children.append(self._item(byte_map, items, index, f"{path}[{index}]", share))
            following = index + 1
        return node

    def _indexes(
        self, byte_map: ByteMap, items: Sequence[Any], path: str, most: int
    ) -> Iterator[int]:
        """The first two or more, the first of each kind, the last, and those that are wanted."""
        at = byte_map.fault.offset if byte_map.fault else None
        kinds: set[type] = set()
        for index in range(len(items)):
            item = untouched_or_record(items, index)
            is_at_fault = False
            if isinstance(item, Structure):
                is_at_fault = at is not None and item.address <= at < item.address + item.size
                item = item.content
            is_new = type(item) not in kinds or isinstance(item, Skipped)
            is_wanted = (
                is_at_fault or index in self._wanted.get(path, ()) or index in (1, len(items) - 1)
            )
            if is_new or is_wanted or self._cost < most or self._selection.everything:
                kinds.add(type(item))
                yield index

    def _item(self, byte_map: ByteMap, items: Any, index: int, path: str, allowance: int) -> Node:
        item, name = glance(items, index), f"[{index}]"
        content = item.content if isinstance(item, Structure | Skipped) else item
        if isinstance(content, Record):
            path += ".content" * isinstance(item, Structure)
            return self._record(byte_map, content, name, path, allowance)
        (span,) = byte_map.item_spans(items, index, path, self._selection)
        node = self._leaf(byte_map, span, name)
        node.meaning = (
            "Damaged bytes that salvage stepped over."
            if isinstance(item, Skipped)
            else "No pointer leads here."
        )
        return node
