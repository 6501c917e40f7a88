"""Packing records into tape blocks."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec_generated.chill import records as types
from radarcodec_generated.chill.formulas import BLOCK_LIMIT
from radarcodec_generated.chill.layout import CODEC

_FRAMINGS = ("bare", "fortran", "simh")

TapeRecord = types.Ray | types.SweepHeader | types.Comment | types.UnknownRecord


def tape_of(
    records: Iterable[TapeRecord], framing: Literal["bare", "fortran", "simh"] = "simh"
) -> types.Root:
    """A tape whose blocks are as full as the format's limit allows. Pass it to `radarcodec.new`.

    "fortran" has big-endian counts. "simh" has little-endian ones, and ends with two tape marks.
    """
    if framing not in _FRAMINGS:
        raise RadarCodecError(f"unknown framing {framing!r}; {suggest(framing, _FRAMINGS)}")
    blocks: list[list[Any]] = []
    room = 0
    for index, record in enumerate(records):
        try:
            size = len(CODEC.build(types.BareTape(records=[record])))
            if size > BLOCK_LIMIT:
                expected = f"a record that fits a block of {BLOCK_LIMIT} bytes"
                raise RadarCodecError(path="records[0]", expected=expected, found=f"{size} bytes")
        except RadarCodecError as error:
            error.path = error.path.replace("[0]", f"[{index}]", 1)
            raise
        if size > room:
            blocks.append([])
            room = BLOCK_LIMIT
        blocks[-1].append(record)
        room -= size
    if framing == "bare":
        return types.BareTape(records=[record for block in blocks for record in block])
    if framing == "fortran":
        return types.FortranTape(blocks=[types.FortranBlock(records=block) for block in blocks])
    filled = [types.SimhBlock(records=block) for block in blocks]
    return types.SimhTape(blocks=[*filled, types.TapeMark(), types.TapeMark()])
