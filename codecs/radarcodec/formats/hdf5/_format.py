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
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5 import records


class Hdf5Document(BinaryDocument[records.File]):
    format = "hdf5"
    _codec = CODEC

    def _summary(self) -> dict[str, object]:
        version = f"superblock {self._root.superblock.version}"
        return {"version": version, "content": looks_like(self._content())}


def plain_hdf5(content: bytes | memoryview, salvage: bool = False) -> Hdf5Document:
    """The records under a file of a tree format."""
    return Hdf5Document(Source(memoryview(content)), salvage, {})


def _read_volume(document: Hdf5Document, **options: Any) -> Volume:
    raise RadarCodecError(
        "this file is open as plain HDF5, not as ODIM_H5 or CfRadial, so it has no sweeps; "
        f"it is {looks_like(document._content())}"
    )


FORMAT = Format(
    radarcodec_generated.hdf5,
    document=Hdf5Document,
    volume=_read_volume,
    suffixes=(".h5", ".hdf5", ".hdf", ".nc", ".nc4"),
    sample="radarcodec.formats.hdf5._sample:make",
)
