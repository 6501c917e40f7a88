"""A file of any format as trees of fields, with what is wrong with it, as far as it can be read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from radarcodec._bytes.source import Source, SourceLike, load_source
from radarcodec._catalogue.cut_off import is_cut_off, put_in_words
from radarcodec._catalogue.documents import document_class
from radarcodec._catalogue.dumps import _detected
from radarcodec._catalogue.listing import shipped
from radarcodec._catalogue.opening import class_of
from radarcodec._document.base import Document
from radarcodec._document.binary import field_tree as binary_tree
from radarcodec._document.binary import paths as binary_paths
from radarcodec._document.binary.byte_map import ByteMap
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._document.binary.hex_dump import byte_map_of
from radarcodec._document.field_tree import Buffer, Index, Node, fault_node
from radarcodec._document.tree import field_tree as item_tree
from radarcodec._document.tree import paths as item_paths
from radarcodec._document.tree.document import TreeDocument
from radarcodec.runtime.containers.files import format_of_records
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import SEVERITIES, Finding, grouped

_Fault = tuple[RadarCodecError, Node]
_PLACES_WANTED = 40
"""Each may bring a record of its own into the page."""


@dataclass
class Inspection:
    source: Source
    format: str
    records_format: str
    """The binary format whose records it has: its own, as it was named, or its container."""
    roots: list[Node]
    faults: list[_Fault]
    findings: list[tuple[Finding, Node]]
    """Grouped, each with the first place that breaks the rule."""
    chosen: Node | None


def inspect(
    file: SourceLike, format: str | None, salvage: bool, path: str, everything: bool
) -> Inspection:
    # A damaged wrapper still gives the bytes before the damage.
    source = load_source(file, salvage=True)
    kind: Any = class_of(format) if format else _detected(source)
    is_tree = not issubclass(kind, BinaryDocument)
    records: Any = document_class(shipped(format_of_records(source.data))) if is_tree else kind
    document, findings, errors = _validated(kind, source, salvage)
    errors = [RadarCodecError(own.message) for own in source.findings if not salvage] + errors
    byte_map = byte_map_of(source, records, salvage)
    groups = sorted(grouped(findings), key=lambda own: SEVERITIES.index(own.severity))
    if path and document is not None and not errors:
        path = _spelt_out(path, document, byte_map)
    wanted = [path, *(own.path for own in errors), *(own.path for own in groups[:_PLACES_WANTED])]

    fields = binary_tree.FieldTree(byte_map, wanted, everything)
    fields.root.name = f"{records.format} records" if is_tree else "file"
    roots, faults = [fields.root], fields.faults
    if isinstance(document, TreeDocument):
        locate = document._container.locator()
        items = item_tree.FieldTree(document.root, locate, fields.root.buffer, wanted, everything)
        roots, faults = [items.root, *roots], items.faults + faults

    index = Index(roots)
    faults = _distinct(faults, errors, fields.root.buffer)
    for error, node in faults:
        if is_cut_off(error):
            put_in_words(error)
        node.meaning = str(error)
        index.nearest(error.path).children.append(node)
    placed = [(finding, index.nearest(finding.path)) for finding in groups]
    _attach(findings, placed, index)
    chosen = index.nearest(path) if path else None
    records_format = format if format and not is_tree else records.format
    return Inspection(source, kind.format, records_format, roots, faults, placed, chosen)


def _validated(
    kind: Any, source: Source, salvage: bool
) -> tuple[Document[Any] | None, list[Finding], list[RadarCodecError]]:
    """What salvage reads of a broken file still has its findings."""
    document = None
    errors: list[RadarCodecError] = []
    for attempt in dict.fromkeys((salvage, True)):
        try:
            document = kind._read(source, attempt, {})
            return document, document.validate(every_place=True), errors
        except RadarCodecError as error:
            error.file = ""
            errors.append(error)
    return document, [], errors[:1]


def _spelt_out(path: str, document: Document[Any], byte_map: ByteMap) -> str:
    """As the nodes have it. A path may count from the end, or name an item by what it holds."""
    is_of_records = re.split(r"[.\[]", path)[0] in getattr(byte_map.root, "__slots__", ())
    if isinstance(document, TreeDocument) and not is_of_records:
        place = item_paths.resolve(document.root, path)[0]
        if not place.exists:
            raise place.unknown()
        return place.path
    # The map must be the first to unpack its own streams, so the document's records are asked.
    root = byte_map.root if isinstance(document, TreeDocument) else document.root
    return next(
        (own.path for own in binary_paths.resolve(root, path, byte_map.layouts.rules)), path
    )


def _distinct(
    faults: Sequence[_Fault], errors: Sequence[RadarCodecError], file: Buffer
) -> list[_Fault]:
    """The errors of opening come first, at the node that the walk found for them if it did."""

    def key(error: RadarCodecError) -> object:
        return str(error) if error.offset is None else error.offset

    found = {key(error): (error, fault_node(error, file, error.offset)) for error in errors}
    return list((found | {key(error): (error, node) for error, node in faults}).values())


def _attach(
    findings: Sequence[Finding], placed: Sequence[tuple[Finding, Node]], index: Index
) -> None:
    """A node has the findings about itself, and those about what it lacks or leaves out."""
    for finding in findings:
        if finding.path in index.nodes:
            index.nodes[finding.path].findings.append(finding)
    for finding, node in placed:
        if finding.path != node.path:
            node.findings.append(finding)
