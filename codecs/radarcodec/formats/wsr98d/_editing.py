"""Edits that touch several records at once."""

from __future__ import annotations

from radarcodec.runtime.binary.records import Skipped
from radarcodec_generated.wsr98d.records import BaseData, PhasedArray


def drop_cut(root: BaseData | PhasedArray, index: int) -> None:
    """Remove `root.cuts[index]` and its radials, and renumber the radials of later cuts."""
    if not -len(root.cuts) <= index < len(root.cuts):
        raise IndexError(f"there is no cut {index}; the file has {len(root.cuts)}, counted from 0")
    number = range(1, len(root.cuts) + 1)[index]
    del root.cuts[index]
    for position in reversed(range(len(root.radials))):
        radial = root.radials[position]
        if isinstance(radial, Skipped):
            continue
        if radial.cut_number == number:
            del root.radials[position]
        elif radial.cut_number > number:
            radial.cut_number -= 1
