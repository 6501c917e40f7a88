"""A file's levels as HDF5's groups, attributes and arrays."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.odim._sample.levels import Attributes, Level
from radarcodec.formats.odim._sample.plan import Plan
from radarcodec.runtime.containers.datatypes import STRING, DataType, Reference, text_array
from radarcodec.runtime.containers.files import writer
from radarcodec.runtime.containers.nodes import (
    DEFLATE,
    FLETCHER32,
    SHUFFLE,
    Attribute,
    Group,
    Member,
    Node,
    Storage,
    Variable,
)
from radarcodec.runtime.tree import values
from radarcodec.runtime.tree.views import root_view
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import File

_ZLIB = (DEFLATE, 1, (6,))
# Odd sizes, so that the last chunks overhang the array.
_CHUNKS = (5, 13)
_STORAGES = {
    "the usual": None,
    "contiguous": Storage(),
    "in the header": Storage(compact=True),
    "small chunks": Storage(_CHUNKS),
    "compressed chunks": Storage(_CHUNKS, (_ZLIB,)),
    "shuffled and compressed": Storage(_CHUNKS, ((SHUFFLE, 1, ()), _ZLIB)),
    "with checksums": Storage(_CHUNKS, (_ZLIB, (FLETCHER32, 0, ()))),
    "able to grow": Storage(_CHUNKS, (_ZLIB,), most=(None, None)),
}
_MOST_IN_A_HEADER = 60_000
_SUPERBLOCKS = {"1.6": 0, "1.8": 2, "1.10": 3}
_TRACKED = 3
_IMAGE = {"CLASS": "IMAGE", "IMAGE_VERSION": "1.2"}
_LEGEND = SCHEMA.layouts["layer"].members["legend"].columns
# As in a file that the builder has completed, whatever follows from the rest comes last.
_DERIVED = ("product", "offset", "nbins", "nrays")


class Storing:
    def __init__(self, plan: Plan) -> None:
        self._plan, self._version, scene = plan, plan.version, plan.scene
        self._has = has = scene.has
        self._storage = scene.choose("storage of arrays", _STORAGES)
        self._superblock = scene.choose("HDF5 file version", _SUPERBLOCKS)
        self._user_block = bytes(512 * has("user-block", "a user block precedes the HDF5 file"))
        self._is_backward = has("creation-order", "groups are listed last first, as they were made")
        self._swaps_numbers = has("big-endian-attributes", "attributes are big-endian")
        self._spare = 9 * has("roomy-text", "text attributes have room to spare")
        words = "text attributes are of variable length"
        self._is_text_free = plan.version == "2.0" and has("variable-text", words)

    def written(self, root: Group) -> bytes:
        return bytes(writer("hdf5_write").write_file(root, self._superblock, self._user_block))

    def root(self, file: Level) -> File:
        node = self._level(file, "", "dataset")
        self._describe(node, {"Conventions": f"ODIM_H5/V{self._version.replace('.', '_')}"})
        root: File = root_view(SCHEMA, node, self._version)
        # What is left out is meant to be, so the builder must not complete it.
        root._context.in_document = True
        return root

    def _level(self, level: Level, path: str, family: str = "data") -> Group:
        members: dict[str, Member] = {}
        for name in ("what", "where"):
            members |= self._described(name, level.group(name))
        for stem, children in ((family, level.below), ("quality", level.qualities)):
            for number, child in enumerate(children, 1):
                members[f"{stem}{number}"] = self._level(child, f"{path}/{stem}{number}")
        members |= self._described("how", level.how)
        if level.codes is not None:
            members |= self._arrays(level, level.codes, path)
        group = Group()
        if self._is_backward:
            members, group.storage = dict(reversed(members.items())), Storage(link_order=_TRACKED)
        group.members.update(members)
        return group

    def _described(self, name: str, attributes: Attributes) -> dict[str, Member]:
        """Nothing, in place of an empty group."""
        if not attributes:
            return {}
        group, declared = Group(), SCHEMA.layouts[name].attributes
        order = [*(own for own in declared if own in attributes), *attributes]
        order = [*attributes] if name == "what" else order
        order.sort(key=lambda own: own in _DERIVED)
        self._describe(group, {own: attributes[own] for own in order}, name)
        return {name: group}

    def _describe(self, node: Node, attributes: Attributes, layout: str = "") -> None:
        declared = SCHEMA.layouts[layout].attributes if layout else {}
        for name, value in attributes.items():
            if isinstance(value, Mapping) and isinstance(node, Group):
                node.members[name] = subgroup = Group()
                self._describe(subgroup, dict(value))
                continue
            types = declared[name].at(self._version).types if name in declared else ()
            node.attributes[name] = self._varied(values.encode(value, SCHEMA, types))

    def _varied(self, attribute: Attribute) -> Attribute:
        kind, data = attribute.type, attribute.data
        assert data is not None
        if kind.is_number and self._swaps_numbers:
            kind = DataType(kind.dtype.newbyteorder(">"))
        elif kind.is_text and self._is_text_free:
            return Attribute(STRING, text_array(attribute.value, STRING.dtype))
        elif kind.is_text and self._spare:
            kind = replace(kind, dtype=np.dtype(f"S{kind.dtype.itemsize + self._spare}"))
        return Attribute(kind, data.astype(kind.dtype))

    def _arrays(self, level: Level, codes: NDArray[Any], path: str) -> dict[str, Member]:
        has = self._has
        if codes.itemsize > 1 and has("big-endian-codes", "codes are big-endian"):
            codes = codes.astype(codes.dtype.newbyteorder(">"))
        if self._plan.object == "RAY" and has("flat-ray", "a ray's array has one dimension"):
            codes = codes[0]
        array = Variable.of(codes)
        array.storage = self._laid_out(codes)
        members: dict[str, Member] = {"data": array}
        if level.legend:
            members["legend"] = Variable.of(values.records(level.legend, _LEGEND))
        if codes.dtype != np.uint8 or codes.ndim != 2:
            return members
        has_palette = has("palette", "8-bit arrays have a palette")
        if has_palette or self._version < "2.4":
            self._describe(array, _IMAGE)
        if has_palette:
            members["palette"] = palette = Variable.of(np.arange(768).astype("u1").reshape(-1, 3))
            self._describe(palette, {"CLASS": "PALETTE", "PAL_VERSION": "1.2"})
            pointer = Reference(f"{path}/palette")
            self._describe(array, {"PALETTE": pointer, "IMAGE_SUBCLASS": "IMAGE_INDEXED"})
        return members

    def _laid_out(self, codes: NDArray[Any]) -> Storage | None:
        storage = self._storage
        if storage and storage.chunks:
            # A long axis gets longer chunks, or there would be thousands.
            sizes = zip(storage.chunks[-codes.ndim :], codes.shape, strict=True)
            chunks = tuple(min(max(own, size // 3 + 1), max(size - 1, 1)) for own, size in sizes)
            storage = replace(storage, chunks=chunks, most=storage.most and (None,) * codes.ndim)
        elif storage and codes.nbytes > _MOST_IN_A_HEADER:
            storage = Storage()
        if self._has("fill-value", "HDF5's fill value is the first gate's code"):
            # An array that holds nothing else is then left unwritten.
            storage = replace(storage or Storage(), fill=codes.ravel()[:1], allocated=False)
        return storage
