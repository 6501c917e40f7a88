"""What WSR-98D base data holds that its volume does not."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec.formats._binary.left_behind import has_content
from radarcodec.formats.wsr98d._volume import radial_table
from radarcodec.runtime.binary.codec import Parsed
from radarcodec_generated.wsr98d import records
from radarcodec_generated.wsr98d.layout import CODEC

_NO_NOISE = (0, -32768)
_OF_ARRAYS = {
    "site": ("antenna_type", "module_count"),
    "cut": ("transmit_gain", "receive_gain", "beam_width_h", "beam_width_v", "prf_3", "prf_4"),
}


def data_left_behind(parsed: Parsed[Any]) -> Iterator[str]:
    root, numbers = parsed.root, radial_table(parsed)["cut_number"]
    is_lone_cut = len(root.cuts) == len(np.unique(numbers)) == 1
    if not is_lone_cut and (count := np.count_nonzero((numbers < 1) | (numbers > len(root.cuts)))):
        yield f"radials without a cut block ({count})"
    rest = bytes(root.trailing)
    if rest.strip(b"\0") and not CODEC.recognises(memoryview(rest)):
        yield f"bytes after the last radial ({len(rest)})"


def headers_left_behind(parsed: Parsed[Any]) -> Iterator[str]:
    root, radials = parsed.root, radial_table(parsed)
    if any(not np.isin(radials[name], _NO_NOISE).all() for name in ("noise_h", "noise_v")):
        yield "the noise levels of radials"
    if _has_reserved_bytes(parsed):
        yield "reserved bytes that are not zero"
    if len(root.cuts) > len(np.unique(radials["cut_number"])):
        yield "cut blocks without radials"
    if not isinstance(root, records.PhasedArray):
        return
    if root.beams:
        yield "the beam blocks"
    if radials["prf_flag"].any():
        yield "the PRF flags of radials"
    for kind, blocks in (("site", [root.site]), ("cut", root.cuts)):
        names = (name for name in _OF_ARRAYS[kind] if any(getattr(own, name) for own in blocks))
        yield from (f"{kind}.{name}" for name in names)


def _has_reserved_bytes(parsed: Parsed[Any]) -> bool:
    root, radials, moments = parsed.root, radial_table(parsed), parsed.table(records.Moment)
    blocks = (root.header, root.site, root.task, *root.cuts)
    in_blocks = ("reserved", "reserved_thresholds", "reserved_masks")
    columns = [
        radials[name] for name in ("reserved", "reserved_1", "reserved_2") if name in radials
    ]
    columns += [moments["reserved"], moments["flags"]]
    return (
        any(any(getattr(block, name, b"")) for block in blocks for name in in_blocks)
        or any(np.ascontiguousarray(column).view(np.uint8).any() for column in columns)
        or has_content(parsed, radials, "padding")
    )
