"""Finding what no pointer of the spec can declare, because its form depends on other records."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.formats.hdf5._heaps import claim_dense, claim_global_heaps, claim_shared
from radarcodec.formats.hdf5._values import claim_values
from radarcodec.runtime.binary.space import Finder, Structure
from radarcodec.runtime.containers.hdf5.headers import Header
from radarcodec.runtime.containers.hdf5.structures import parse
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.wording import error_words
from radarcodec_generated.hdf5 import layout, readers, records
from radarcodec_generated.hdf5.enums import MessageType

_INFOS = {
    MessageType.LINK_INFO: readers.LINK_INFO,
    MessageType.ATTRIBUTE_INFO: readers.ATTRIBUTE_INFO,
}


def _walk(finder: Finder) -> None:
    file = Claims(finder)
    # The list grows meanwhile, by the objects that the links in heaps lead to.
    for structure in finder.found:
        if isinstance(structure.content, records.ObjectHeaderV1 | records.ObjectHeaderV2):
            with _salvaging(finder, structure):
                _claim_parts(file, structure)
        elif isinstance(structure.content, records.SharedTable):
            with _salvaging(finder, structure):
                for index in structure.content.entries:
                    claim_shared(file, index)
    claim_global_heaps(file)


def _claim_parts(file: Claims, structure: Structure) -> None:
    header = Header.at(file, structure.address - file.origin)
    for kind, reader in _INFOS.items():
        if (body := header.body(file, kind)) is not None:
            with _salvaging(file.finder, structure):
                claim_dense(file, parse(reader, body, *file.words)[0])
    if MessageType.DATA_LAYOUT in header.messages:
        claim_values(file, header)


@contextmanager
def _salvaging(finder: Finder, owner: Structure) -> Iterator[None]:
    try:
        yield
    except RadarCodecError as error:
        if not finder.reading.salvage:
            error.offset = owner.address if error.offset is None else error.offset
            raise
        message = f"skipped part of the object at byte {owner.address}: {error_words(error)}"
        finder.reading.findings.append(
            Finding("error", finder.space.name, "salvage.skipped", message, affects_reading=True)
        )


CODEC = replace(layout.CODEC, walker=_walk)
