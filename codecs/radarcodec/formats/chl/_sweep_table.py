"""The offsets in the file header and in the sweep table."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec_generated.chl import records
from radarcodec_generated.chl.layout import CODEC

Places = tuple[list[int], list[int]]


def places(root: records.File) -> Places:
    """Where the scan segments and the sweep tables start, by the lengths of the last build."""
    found: dict[type, list[int]] = {records.ScanSegment: [], records.SweepTable: []}
    position = 0
    block: Any
    for block in root.blocks:
        if type(block) is records.Ray:
            position += block.length + np.asarray(block.gates).nbytes
            continue
        found.get(type(block), []).append(position)
        position += block.length if hasattr(block, "length") else len(block.content)
    return found[records.ScanSegment], found[records.SweepTable]


def point_to_sweeps(root: records.File) -> None:
    """Make the sweep table list every scan segment, and the file header point to that table."""
    tables = [block for block in root.blocks if isinstance(block, records.SweepTable)]
    if not tables:
        return
    count = sum(isinstance(block, records.ScanSegment) for block in root.blocks)
    tables[-1].offsets = np.zeros(count, "<u8")
    CODEC.build(root)  # It works out the lengths.
    segments, starts = places(root)
    tables[-1].offsets = np.array(segments, "<u8")
    header = root.blocks[0]
    if isinstance(header, records.FileHeader) and header.sweep_table_offset is not None:
        header.sweep_table_offset = starts[-1]


def points_right(root: records.File) -> bool:
    tables = [block for block in root.blocks if isinstance(block, records.SweepTable)]
    if not tables:
        return True
    (segments, starts), stated = places(root), getattr(root.blocks[0], "sweep_table_offset", None)
    return stated in (None, starts[-1]) and np.array_equal(tables[-1].offsets, segments)
