"""The two dumps that need a format but no open document: building from JSON, and hex."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from radarcodec._bytes.source import Source, SourceLike, load_source
from radarcodec._catalogue.cut_off import is_cut_off, put_in_words
from radarcodec._catalogue.documents import document_class
from radarcodec._catalogue.listing import shipped
from radarcodec._catalogue.opening import class_of, detect
from radarcodec._catalogue.users import format_from
from radarcodec._document.base import Document
from radarcodec._document.binary.byte_map import Selection
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._document.binary.hex_dump import hex_lines
from radarcodec._document.binary.hex_rows import HexLine
from radarcodec._document.binary.json_dump import root_from
from radarcodec._document.json_dump import read_dump
from radarcodec.runtime.containers.files import format_of_records, hdf5_start
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

_CLASSIC = "netcdf3"
_SHOWN = 64


def build_from(content: bytes, spec: str | None = None) -> bytes:
    """The file that a JSON dump describes."""
    format, dump = read_dump(content)
    if spec is not None and (name := format_from(spec).name) != format:
        raise RadarCodecError(expected=f"a dump of {name}, by {spec}", found=f"one of {format!r}")
    try:
        kind = class_of(spec or format)
    except RadarCodecError as error:
        error.problem += " (a format of your own needs --spec)"
        raise
    if not issubclass(kind, BinaryDocument) and dump.get("container") == _CLASSIC:
        kind = class_of(dump.pop("container"))
    if not issubclass(kind, BinaryDocument):
        from radarcodec._document.tree import json_dump

        return json_dump.build_from(dump)
    nothing = Source(memoryview(bytearray()))
    root = root_from(dump, kind._codec, kind._rules())
    return kind(nothing, dump.get("salvage") is True, dump.get("options", {}), root).to_bytes()


def _detected(source: Source) -> type[Document[Any]]:
    """Damage may hide which format an HDF5 file has, and its bytes are then wanted most."""
    try:
        return document_class(detect(source))
    except RadarCodecError:
        if hdf5_start(source.data) is None:
            raise
        return document_class(shipped(format_of_records(source.data)))


def hex_dump(
    file: SourceLike,
    format: str | None,
    salvage: bool,
    path: str,
    window: range | None,
    everything: bool,
) -> Iterator[HexLine | Finding]:
    # A damaged wrapper still gives the bytes before the damage.
    source = load_source(file, salvage=True)
    kind: Any = class_of(format) if format else _detected(source)
    try:
        if not issubclass(kind, BinaryDocument):
            container = shipped(format_of_records(source.data))
            fields = container._module("records").File.__slots__
            if path and re.split(r"[.\[]", path)[0] not in fields:
                if window is not None:
                    raise RadarCodecError("give either the path of an item, or an offset")
                extent = kind._read(source, salvage, {})._bytes_of(path)
                path, window = "", extent if everything else extent[:_SHOWN]
            kind = document_class(container)
        yield from hex_lines(source, kind, salvage, path, Selection(window, everything))
    except RadarCodecError as error:
        if is_cut_off(error):
            put_in_words(error)
        raise
