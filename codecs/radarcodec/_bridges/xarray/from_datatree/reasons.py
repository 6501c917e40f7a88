"""Why the gates of a DataTree's field are NaN, as far as that is certain."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.xarray.memory import EmptyGates, SweepMemory, source_in
from radarcodec._bridges.xarray.reasons import UNOBSERVED, USUAL, Masks, any_of, marks_in
from radarcodec._volume.quantities import QUANTITY_ATTRIBUTE


@dataclass(frozen=True, eq=False)
class Place:
    """Where a field's gates are. `rows` are those of its rays in the remembered sweep."""

    range: NDArray[np.float64]
    memory: SweepMemory | None
    rows: NDArray[np.intp]


def reasons_of(
    name: str, variable: xr.Variable, values: NDArray[Any], place: Place, are_codes: bool
) -> tuple[Masks, int]:
    """A mask for each reason, and the number of NaNs that may have lost theirs.

    There are two witnesses. A NaN's mark moves with its gate, but `where` wipes it and a filter
    spreads it to gates that had an echo. The memory of the file knows each gate by its place,
    which holds until values are moved without their coordinates. `are_codes` says that the
    encoding still gives every value, so that no filter has been at work.
    """
    source, blank = source_in([variable]), np.isnan(values)
    if not blank.any():
        return {}, 0
    read = dict(place.memory.empty_gates) if place.memory else {}
    parent = _parent_of(source.field if source and source.field else name, variable, read)
    stated = [
        *(source.codes if source else ()),
        *(why for own in read.values() for why in own.bits),
    ]
    marks = marks_in(values, [*USUAL, *stated])
    known, is_known = parent.at(place.rows, place.range) if parent else ({}, np.zeros_like(blank))
    confirmed = {why: marks[why] & known[why] for why in marks if why in known}
    marked, was_blank = any_of(marks, blank.shape), any_of(known, blank.shape)
    have_strayed = (marked & is_known & ~any_of(confirmed, blank.shape)).any()
    # Masking only empties gates and filling only fills them, but moving does both.
    has_moved = have_strayed or (
        (was_blank & ~blank).any() and (blank & is_known & ~was_blank).any()
    )
    found = marks if source is not None and (are_codes or not have_strayed) else confirmed
    if not has_moved:
        found = found | {why: found.get(why, False) | own & blank for why, own in known.items()}
        blank = blank & ~is_known
    is_replaced = source is None and place.memory is not None and name in place.memory.fields
    is_derived = QUANTITY_ATTRIBUTE in variable.attrs and "dtype" not in variable.encoding
    if parent is not None:
        stated = list(parent.bits)
    elif is_replaced or (is_derived and not stated):
        # What it came from was not read in this process, and may have had any reason.
        stated = list(USUAL)
    has_any_to_lose = any(why not in UNOBSERVED for why in (*marks, *stated))
    lost = np.count_nonzero(blank & ~any_of(found, blank.shape)) if has_any_to_lose else 0
    return {why: mask for why, mask in found.items() if mask.any()}, int(lost)


def _parent_of(name: str, variable: xr.Variable, read: dict[str, EmptyGates]) -> EmptyGates | None:
    """The field of this name, or else the only one from which it can have inherited its label."""
    if name in read:
        return read[name]
    label = variable.attrs.get(QUANTITY_ATTRIBUTE)
    alike = [own for own in read.values() if own.quantity and own.quantity == str(label)]
    return alike[0] if len(alike) == 1 else None
