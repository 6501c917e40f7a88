"""Radials of message 31 that are compressed one by one, as Table XVII-A allows."""

from __future__ import annotations

import bz2
import zlib
from typing import Any

import numpy as np

from radarcodec._scenes.scene import Scene
from radarcodec_generated.nexrad import layout, records

# The code of each method, its block, and its function.
_METHODS: dict[str, Any] = {
    "none": None,
    "bzip2": (1, records.Bzip2Blocks, bz2.compress),
    "zlib": (2, records.ZlibBlocks, zlib.compress),
}


def compressed(scene: Scene, cuts: list[list[Any]]) -> list[list[Any]]:
    if (method := scene.choose("compression of each radial", _METHODS)) is None:
        return cuts
    first = int(len(cuts) > 1 and scene.has("late-compression", "the first cut is not compressed"))
    return cuts[:first] + [[_compressed(own, *method) for own in cut] for cut in cuts[first:]]


def _compressed(radial: Any, code: int, kind: Any, compress: Any) -> records.CompressedRadial:
    # Building it settles its pointers and lengths.
    content = layout.CODEC.build(records.PlainChunk(messages=[radial]))
    shared = set(records.CompressedRadial.__slots__) & set(radial.__slots__)
    header: dict[str, Any] = {name: getattr(radial, name) for name in shared} | {"compression": 0}
    made = records.CompressedRadial(
        **header,
        pointers=np.array([slot.pointer for slot in radial.slots], np.uint32),
        unused=radial.gap,
        blocks=records.UnpackedBlocks(),
    )
    blocks = content[len(layout.CODEC.build(records.PlainChunk(messages=[made]))) :]
    stream = compress(blocks)
    made.compression = code
    made.blocks = kind(
        content=np.frombuffer(blocks, np.uint8), content_stream=stream + bytes(len(stream) % 2)
    )
    return made
