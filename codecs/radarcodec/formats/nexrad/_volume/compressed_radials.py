"""Radials that are compressed one by one, read as the ordinary ones that they stand for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from radarcodec._document.base import Document
from radarcodec.formats._binary.tables import Tables
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.nexrad import layout, records

_Result = TypeVar("_Result")


class CompressedRadialsError(RadarCodecError):
    """It tells `with_plain_radials` to try again, so that other files pay nothing for these."""


def with_plain_radials(document: Document[Any], read: Callable[[Tables], _Result]) -> _Result:
    """What `read` gives, if need be for a read-only copy whose radials are not compressed."""
    try:
        return read(Tables(document))
    except CompressedRadialsError:
        return read(plain_copy(document))


def plain_copy(document: Document[Any]) -> Tables:
    root = document.root
    messages = [_unpacked(message) for own in message_lists(root) for message in own]
    plain: Any = records.PlainChunk(messages=messages, trailing=b"")
    if hasattr(root, "header"):
        plain = records.PlainArchive(header=root.header, messages=messages, trailing=b"")
    # Bytes cannot be written to, so that no edit is lost in the copy.
    source = replace(
        document._source, data=memoryview(bytes(layout.CODEC.build(plain))), mapped=None
    )
    return Tables(document._read(source, Tables(document).salvage, {}))


def message_lists(root: Any) -> list[list[Any]]:
    if not hasattr(root, "records"):
        return [root.messages]
    return [
        own.content.messages for own in root.records if isinstance(own, records.CompressedRecord)
    ]


def uncompress(messages: list[Any]) -> bool:
    """Put ordinary radials in the place of compressed ones, and say if there were any."""
    places = [at for at, own in enumerate(messages) if isinstance(own, records.CompressedRadial)]
    for at in places:
        content = layout.CODEC.build(records.PlainChunk(messages=[_unpacked(messages[at])]))
        chunk: Any = layout.CODEC.parse(bytearray(content)).root
        messages[at] = chunk.messages[0]
    return bool(places)


def _unpacked(message: Any) -> Any:
    if not isinstance(message, records.CompressedRadial):
        return message
    blocks = records.UnpackedBlocks(content=message.blocks.content)
    return replace(message, compression=0, blocks=blocks)
