"""Finding what no pointer of the spec can declare, because its form depends on other records."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.formats.hdf5._heaps import claim_global_heaps, claim_heap, id_sizes
from radarcodec.formats.hdf5._indexes import tree_records
from radarcodec.formats.hdf5._values import claim_values
from radarcodec.runtime.binary.space import Finder
from radarcodec_generated.hdf5 import layout, readers, records
from radarcodec_generated.hdf5.enums import MessageType

_HEADERS = (records.ObjectHeaderV1, records.ObjectHeaderV2)
_DENSE = {records.LinkInfo: MessageType.LINK, records.AttributeInfo: MessageType.ATTRIBUTE}
_DESCRIBING = (MessageType.DATATYPE, MessageType.DATASPACE, MessageType.FILTER_PIPELINE)
_SHARED = 2


class _Walk:
    def __init__(self, finder: Finder) -> None:
        self._claims = Claims(finder)
        self._pooled: dict[tuple[int, int], int] = {}
        """The address of each message in a heap of shared ones, by its type and its ID."""

    def run(self) -> None:
        found = self._claims.finder.found
        for table in [own.content for own in found if isinstance(own.content, records.SharedTable)]:
            for index in table.entries:
                self._pool(index)
        # The list grows meanwhile, by the objects that links in heaps lead to.
        for structure in found:
            if isinstance(structure.content, _HEADERS):
                self._object(structure.content)
        claim_global_heaps(self._claims)

    def _object(self, header: Any) -> None:
        bodies: dict[type, Any] = {}
        for message in self._claims.messages(header):
            body = message.body
            if isinstance(body, records.SharedMessage) and message.message_type in _DESCRIBING:
                body = self._shared(body, message.message_type)
            if type(body) in _DENSE:
                self._dense(body)
            bodies.setdefault(type(body), body)
        if records.DataLayout in bodies:
            claim_values(self._claims, bodies)

    def _dense(self, info: Any) -> None:
        claims = self._claims
        if heap := claims.found(records.FractalHeap, info.heap_address):
            pointers = filter(None, [info.name_index, info.order_index])
            trees = (claims.found(records.TreeHeader, own.address) for own in pointers)
            entries = [
                own for tree in trees for own in tree_records(claims, tree, **id_sizes(heap))
            ]
            own_entries = (own for own in entries if not getattr(own, "flags", 0) & _SHARED)
            ids = [getattr(own, "heap_id", None) for own in own_entries]
            claim_heap(claims, heap, _DENSE[type(info)].value, ids)

    def _pool(self, index: Any) -> None:
        claims = self._claims
        if not (heap := claims.found(records.FractalHeap, index.heap_address)):
            return
        listing = claims.found(records.SharedList, index.index_address)
        tree = claims.found(records.TreeHeader, index.index_address)
        ids = {}
        for entry in listing.entries if listing else tree_records(claims, tree):
            if isinstance(entry, records.SharedRecord) and entry.place == 0:
                stored = memoryview(entry.locator.to_bytes(8, "little"))
                if stored[0] == 0:
                    ids[entry.locator], _ = readers.MANAGED_ID(
                        stored, 0, 8, 8, *id_sizes(heap).values()
                    )
        addresses = claim_heap(claims, heap, 0, ids.values())
        for kind in (own for own in _DESCRIBING if index.message_types >> own & 1):
            known = (item for item in ids.items() if item[1].offset in addresses)
            self._pooled |= {(kind, locator): addresses[own.offset] for locator, own in known}

    def _shared(self, shared: Any, kind: int) -> Any:
        """The message that it stands for, or None."""
        claims = self._claims
        if shared.owner is not None:
            headers = filter(None, (claims.found(own, shared.owner.address) for own in _HEADERS))
            messages = (own for header in headers for own in claims.messages(header))
            return next((own.body for own in messages if own.message_type == kind), None)
        if (address := self._pooled.get((kind, shared.heap_id))) is None:
            return None
        data = claims.finder.data
        place = data, claims.origin + address, len(data)
        if kind == MessageType.DATASPACE:
            return readers.DATASPACE(*place, claims.length_size)[0]
        read = readers.DATATYPE if kind == MessageType.DATATYPE else readers.FILTER_PIPELINE
        return read(*place)[0]


CODEC = replace(layout.CODEC, walker=lambda finder: _Walk(finder).run())
