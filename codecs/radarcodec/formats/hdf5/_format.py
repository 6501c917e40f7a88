"""HDF5 that follows no radar convention, and the records under every other HDF5 file."""

from __future__ import annotations

from typing import Any

import radarcodec_generated.hdf5
from radarcodec._bytes.foreign import looks_like
from radarcodec._bytes.source import Source
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.formats.hdf5._walker import CODEC
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.unpacked import Streams
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.wording import error_words
from radarcodec_generated.hdf5 import records


class Hdf5Document(BinaryDocument[records.File]):
    format = "hdf5"
    _codec = CODEC
    _what_salvage_reads = "no sweeps, but only HDF5 structures"

    def _parse(self, streams: Streams | None = None) -> Parsed[records.File]:
        parsed = super()._parse(streams)
        superblock, size = parsed.root.superblock, len(self._source.data)
        stated = superblock.end_address - superblock.base_address + len(parsed.root.user_block)
        if size < stated:
            expected = f"{stated} bytes, as the superblock says"
            error = RadarCodecError(offset=size, expected=expected, found="the end of the file")
            if not self._salvage:
                raise error
            parsed.reading.findings.append(
                Finding("error", "", "salvage.cut_off", error_words(error), affects_reading=True)
            )
        return parsed

    def _summary(self) -> dict[str, object]:
        superblock = self._root.superblock
        return {"superblock": superblock.version, "user_block": len(self._root.user_block)}


def plain_hdf5(content: bytes | memoryview, salvage: bool) -> Hdf5Document:
    """The records under a file of a tree format."""
    return Hdf5Document(Source(memoryview(content)), salvage, {})


def _read_volume(document: Hdf5Document, **options: Any) -> Volume:
    raise RadarCodecError(
        "this file is open as plain HDF5, not as ODIM_H5 or CfRadial, so it has no sweeps; "
        f"found {looks_like(document._content())}"
    )


FORMAT = Format(
    radarcodec_generated.hdf5,
    document=Hdf5Document,
    volume=_read_volume,
    suffixes=(".h5", ".hdf5", ".hdf", ".nc", ".nc4"),
    sample="radarcodec.formats.hdf5._sample:make",
)
