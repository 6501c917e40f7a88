"""The numpy fast path: checks every record of a bulk list without building one.

Python work is done per field of the spec, not per record, so it does not matter whether
neighbouring records are alike. It accepts exactly what `Block.read` accepts.
"""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.areas import Area
from radarcodec.runtime.binary.arrays import Array, OddArray
from radarcodec.runtime.binary.bit_fields import BitField
from radarcodec.runtime.binary.columns import (
    Batch,
    Positions,
    ScanError,
    for_expressions,
    gather,
    gather_where,
    last_at_or_before,
)
from radarcodec.runtime.binary.history import INDEX_KEY
from radarcodec.runtime.binary.kinds import Bytes, Choice, Items, Kind, Nested, Number, Text, always
from radarcodec.runtime.binary.numbers import is_odd
from radarcodec.runtime.binary.operators import among
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.packed_rows import PackedRows, item_sizes
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.scope import Pick
from radarcodec.runtime.binary.steps import Extent, Fixed, Let, Member, Partial, Step, slot_code
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import content_end
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, check_limit

_SHORTEST_RUN = 3
# How many items are tried at once, for each that had the size of the one before.
_LEAP = 16
_NO_CUT = np.array([np.iinfo(np.int64).max])


def scan_whole(kind: Nested | Choice, batch: Batch) -> None:
    """Scan blocks that must each fill their region."""
    _scan_kind(kind, batch, "")
    batch.require(batch.position == batch.end)


def _scan_nested(nested: Nested, outer: Batch, name: str) -> None:
    batch = Batch(outer.reading, outer.position, outer.end, outer.start)
    batch.areas, batch.is_measured = outer.areas, outer.is_measured
    batch.args = {key: outer.result(value) for key, value in nested.args.items()}
    for step in nested.block.steps:
        _scan_step(step, batch)
    if nested.block.extent is not None:
        batch.require(batch.position == batch.end)
    outer.reading.parts.setdefault(nested.block.record, []).append(batch.part)
    outer.position = batch.position
    if name and outer.rows is None:
        outer.part.columns[name] = batch.part


def _scan_step(step: Step, batch: Batch) -> None:
    match step:
        case Fixed():
            rows = gather(batch.reading.data, batch.advance(step.size), step.dtype)
            batch.part.columns.update({name: rows[name] for name in step.slots})
            batch.part.pads |= step.pads
        case Partial():
            _scan_partial(step, batch)
        case Extent():
            end = batch.start + batch.evaluate(step.size.value)
            batch.require((end >= batch.position) & (end <= batch.end))
            batch.end = end
        case Let():
            value = batch.result(step.value)
            is_list = isinstance(value, list)
            batch.args[step.name] = value if is_list else batch.evaluate(always(value))
        case Member(when=None):
            _scan_member(step, batch)
        case Member(when=condition) if condition is not None:
            present = batch.evaluate(condition)
            batch.put(f"{step.name}?", present)
            _scan_some(batch, present, partial(_scan_member, step))
        case Area():
            _scan_area(step, batch)
    if isinstance(step, Member) and step.placement is not None:
        pieces = _pieces_of(step, batch)
        if pieces.holder is not None:
            batch.end = np.minimum(batch.end, _next_cut(pieces, batch.start))


def _scan_some(batch: Batch, chosen: NDArray[np.bool_], scan: Callable[[Batch], None]) -> None:
    count = np.count_nonzero(chosen)
    if count == len(chosen) > 0:
        scan(batch)
    elif count:
        rows = chosen.nonzero()[0]
        subset = batch.select(rows)
        end = subset.end
        scan(subset)
        batch.position = batch.position.copy()
        batch.position[rows] = subset.position
        if subset.end is not end:
            batch.end = batch.end.copy()
            batch.end[rows] = subset.end


def _scan_partial(run: Partial, batch: Batch) -> None:
    """Most of these fields are absent from most records, so each is read only on demand."""
    start, available = batch.position, batch.remaining
    for name, slot in run.slots.items():
        offset, size = run.offsets[name], run.sizes[name]
        whole = partial(np.greater_equal, available, offset + size)
        read = partial(_read_column, batch.reading.data, start, offset, slot_code(slot), whole)
        batch.part.columns.update({name: read, f"{name}?": whole})
    batch.position = start + run.used[np.minimum(available, run.size)]


def _read_column(
    data: memoryview, start: Positions, offset: int, code: str, whole: Callable[[], Any]
) -> NDArray[Any]:
    return gather_where(data, start + offset, np.dtype(code), whole())


def _scan_member(member: Member, batch: Batch) -> None:
    if member.placement is not None:
        _place(member, batch)
        return
    outer_end = batch.end
    if member.size is not None:
        start = batch.advance(batch.evaluate(member.size.value))
        batch.position, batch.end = start, batch.position
    values = _scan_kind(member.kind, batch, member.name)
    if member.size is not None:
        batch.require(batch.position == batch.end)
        batch.end = outer_end
    if member.const is not None:
        if isinstance(member.const, bytes):
            batch.require(values == np.void(member.const))
        else:
            pad = batch.part.pads.get(member.name)
            batch.require(for_expressions(values, pad) == member.const)
    if member.equals is not None:
        batch.require(for_expressions(values) == batch.evaluate(member.equals.value))


def _scan_kind(kind: Kind, batch: Batch, name: str) -> Any:
    match kind:
        case Text(size=None) | Bytes(size=None):
            _put_span(batch, name, batch.remaining)
        case Number() if isinstance(kind, BitField) or is_odd(str(kind.code)):
            batch.put(name, values := _scan_integer(kind, batch))
            return values
        case Packed():
            _scan_packed(kind, batch, name)
        case Number() | Text() | Bytes():
            dtype = np.dtype(slot_code(kind))
            values = gather(batch.reading.data, batch.advance(dtype.itemsize), dtype)
            batch.put(name, values)
            if isinstance(kind, Text):
                batch.part.pads[name] = kind.charset.pad
            return values
        case Array():
            size, item_size = _array_size(kind, batch)
            _put_span(batch, name, size)
            batch.put(f"{name}*", item_size)
        case Nested():
            _scan_nested(kind, batch, name)
        case Choice():
            for case, chosen in _cases(kind.pick, batch, np.zeros(len(batch), bool)):
                _scan_some(batch, chosen, partial(_scan_nested, case, name=""))
        case Items():
            _scan_items(kind, batch)
    return None


def _scan_integer(kind: Number, batch: Batch) -> NDArray[Any]:
    code = kind.word_code if isinstance(kind, BitField) else str(kind.code)
    values, start = batch.peek(code, 0), batch.advance(int(code[2:]))
    if not isinstance(kind, BitField):
        return values
    batch.position = batch.position if kind.is_last else start
    bits: NDArray[Any] = kind.taken_from(values)
    return bits


def _scan_packed(packed: Packed, batch: Batch, name: str) -> None:
    coding, inner, start = packed.coding, packed.inner, batch.position
    end = batch.end
    if isinstance(coding, RunLengths) and not (packed.is_sized or batch.is_measured):
        spans = zip(start.tolist(), end.tolist(), strict=True)
        end = np.array([coding.end_of(batch.reading.data, *span) or -1 for span in spans], np.int64)
    size = packed.unpacked_size and batch.result(packed.unpacked_size.value)
    rows = PackedRows(packed, start, end, batch.result(coding.setting), size)
    if isinstance(inner, Array):
        rows.axes, rows.element = _axes(inner, batch), inner.element
        if isinstance(inner.element, Pick):
            rows.element = np.empty(len(batch), object)
            for code, chosen in _cases(inner.element, batch, False):
                rows.element[chosen] = code
        batch.put(f"{name}*", np.full(len(batch), item_sizes(rows.element), np.uint8))
    else:
        rows.args = {key: batch.result(value) for key, value in inner.args.items()}
    _put_span(batch, name, end - start)
    batch.put(f"{name}!", np.full(len(batch), rows, object))
    batch.put(f"{name}!?", np.ones(len(batch), bool))
    batch.put(f"{name}!row", np.arange(len(batch)))
    batch.reading.streams.exist = True
    for row in range(len(batch)) if batch.reading.salvage else ():
        try:
            rows.stored(batch.reading, row).check()
        except RadarCodecError:
            raise ScanError(int(batch.start[row])) from None


def _put_span(batch: Batch, name: str, size: Positions) -> None:
    batch.put(f"{name}@", batch.advance(size))
    batch.put(f"{name}#", size)


def _cases(pick: Pick[Any], batch: Batch, excused: Any) -> list[tuple[Any, NDArray[np.bool_]]]:
    keys = batch.evaluate(pick.selector)
    if keys[0] == keys[-1] and among(keys, [keys[0].item()]).all() and keys[0].item() in pick.cases:
        return [(pick.cases[keys[0].item()], np.ones(len(batch), bool))]
    masks = {id(case): np.zeros(len(batch), bool) for case in pick.distinct()}
    matched = np.zeros(len(batch), bool)
    for key, case in pick.cases.items():
        chosen = among(keys, [key])
        masks[id(case)] |= chosen
        matched |= chosen
    if pick.default is None:
        batch.require(matched | excused)
    masks[id(pick.default or pick.distinct()[0])] |= ~matched
    return [(case, masks[id(case)]) for case in pick.distinct()]


def _axes(array: Array, batch: Batch) -> list[Positions]:
    axes = [] if array.count is None else [batch.evaluate(array.count.value)]
    if array.shape is not None:
        axes += [np.broadcast_to(axis, len(batch)) for axis in batch.result(array.shape)]
    return axes


def _array_size(array: Array, batch: Batch) -> tuple[Positions, NDArray[np.uint8]]:
    axes = _axes(array, batch)
    item_size = np.zeros(len(batch), np.uint8)
    if isinstance(array.element, str):
        item_size[:] = int(array.element.lstrip("<>iufS"))
    else:
        assert isinstance(array.element, Pick)
        counted = array.count is not None and axes[0] == 0
        empty = batch.remaining == 0 if array.fills_region else counted
        for code, chosen in _cases(array.element, batch, empty):
            item_size += chosen * np.uint8(np.dtype(code).itemsize)
    if array.fills_region:
        size = batch.remaining
        is_odd_size = isinstance(array, OddArray)
        left = size % item_size if is_odd_size else size.astype(np.uint8) & (item_size - 1)
        batch.require(left == 0)
        return size, item_size
    # In floats, because the product of hostile counts could wrap round.
    amount = item_size.astype(np.float64)
    for axis in axes:
        batch.require(axis >= 0)
        amount = amount * axis
    batch.require(amount <= len(batch.reading.data))
    return amount.astype(np.int64), item_size


def _scan_items(items: Items, batch: Batch) -> None:
    """Find the items of all the blocks' lists, then scan them all at once."""
    count = None if items.count is None else batch.evaluate(items.count.value)
    if count is not None:
        batch.require((count >= 0) & (count <= batch.remaining // items.least_size))
        check_limit("records", int(count.sum()))
    if count is not None and items.extent is None:
        owners, starts, ends, position = _items_of_one_size(items.least_size, batch, count)
    elif count is not None and _scan_like_neighbours(items, batch, count):
        return
    else:
        owners, starts, ends, position = _any_items(items, batch, count)
    _scan_found(items, batch, owners, starts, ends)
    batch.position = batch.end if items.tail else position


def _scan_found(
    items: Items, batch: Batch, owners: Positions, starts: Positions, ends: Positions
) -> None:
    if len(children := batch.select(owners, starts, ends)):
        if isinstance(items, Stepwise):
            places = np.arange(len(owners))
            opens = np.append(True, owners[1:] != owners[:-1])
            children.args[INDEX_KEY] = places - np.maximum.accumulate(places * opens)
        scan_whole(items.item, children)


_Found = tuple[Positions, Positions, Positions, Positions]
"""Each item's block, start and end, in file order; and where each block's list ends."""


def _items_of_one_size(size: int, batch: Batch, count: Positions) -> _Found:
    owners = np.repeat(np.arange(len(batch)), count)
    starts = (batch.position - (np.cumsum(count) - count) * size)[owners] + np.arange(
        len(owners)
    ) * size
    return owners, starts, starts + size, batch.position + count * size


def _step_over(items: Items, probe: Batch) -> Positions:
    size = probe.evaluate(items.extent or (lambda _: items.least_size))
    end: Positions = probe.position + size
    probe.require((end >= probe.position + items.least_size) & (end <= probe.end))
    return end


def _scan_like_neighbours(items: Items, batch: Batch, count: Positions) -> bool:
    """Guess that blocks of one size and count divide alike, and step through only the first.

    Each item must then fill its guessed place exactly, so a scan that passes proves the guess.
    """
    room = batch.remaining
    opens_run = np.append(True, (room[1:] != room[:-1]) | (count[1:] != count[:-1]))
    leaders = np.flatnonzero(opens_run)
    if batch.areas or len(leaders) > len(batch) // _SHORTEST_RUN:
        return False
    parts = {record: [*found] for record, found in batch.reading.parts.items()}
    try:
        owners, starts, ends, position = _any_items(items, batch.select(leaders), count[leaders])
        bounds = np.searchsorted(owners, np.arange(len(leaders) + 1))
        guesses, list_ends = [], []
        for run, rows in enumerate(np.split(np.arange(len(batch)), leaders[1:])):
            shift = batch.position[rows] - batch.position[rows[0]]
            own = slice(bounds[run], bounds[run + 1])
            places = [(shift[:, None] + column[own]).ravel() for column in (starts, ends)]
            guesses.append((np.repeat(rows, own.stop - own.start), *places))
            list_ends.append(shift + position[run])
        found = guesses[0] if len(guesses) == 1 else map(np.concatenate, zip(*guesses, strict=True))
        _scan_found(items, batch, *found)
    except ScanError:
        batch.reading.parts = parts
        batch.areas.clear()
        return False
    batch.position = np.concatenate(list_ends)
    return True


def _any_items(items: Items, batch: Batch, count: Positions | None) -> _Found:
    """Step through all the lists together, dropping each as it ends."""
    position, stop = batch.position.copy(), batch.end.copy()
    unsearched = np.full(len(batch), items.padded)
    rows = np.arange(len(batch))
    found, total = [(rows[:0], rows[:0], rows[:0])], 0
    # A few long lists would take a step for each item, unless they leap over those of one size.
    leaps = count is None and not items.padded and items.extent is not None
    sizes, alike = np.zeros((2, len(batch)), np.int64)
    while True:
        rows = rows[position[rows] < stop[rows] if count is None else count[rows] >= len(found)]
        if items.padded:
            rows = _before_padding(batch, rows, position, stop, unsearched)
        if not len(rows):
            break
        check_limit("records", total := total + len(rows))
        probe = batch.select(rows, position[rows])
        position[rows] = end = _step_over(items, probe)
        found.append((rows, probe.position, end))
        if leaps:
            size = end - probe.position
            alike[rows], sizes[rows] = (alike[rows] + 1) * (size == sizes[rows]), size
            most = np.minimum(_LEAP * alike[rows], (stop[rows] - end) // size)
            if most.sum() <= LIMITS.records and most.any():
                owners, starts = _run_of_one_size(items, batch, rows, end, size, most)
                found.append((owners, starts, starts + sizes[owners]))
                run = np.bincount(owners, minlength=len(batch))
                position += run * sizes
                alike += run
                check_limit("records", total := total + len(owners))
    owners, starts, ends = (np.concatenate(column) for column in zip(*found, strict=True))
    order = np.argsort(starts, kind="stable")
    return owners[order], starts[order], ends[order], position


def _run_of_one_size(
    items: Items, batch: Batch, rows: Positions, start: Positions, size: Positions, most: Positions
) -> tuple[Positions, Positions]:
    """The list and the start of each next item, up to `most` of them, while they have this size."""
    assert items.extent is not None
    own, first = np.arange(len(rows)).repeat(most), np.cumsum(most) - most
    starts: Any = start[own] + (np.arange(len(own)) - first[own]) * size[own]
    try:
        differs = batch.select(rows[own], starts).evaluate(items.extent) != size[own]
    except ScanError:
        # Beyond the run, the bytes may be anything.
        return rows[:0], starts[:0]
    faults = np.append(0, differs.cumsum())
    is_in_run = faults[1:] == faults[first[own]]
    return rows[own[is_in_run]], starts[is_in_run]


def _before_padding(
    batch: Batch, rows: Positions, position: Positions, stop: Positions, unsearched: Any
) -> Positions:
    at_zero = np.asarray(batch.reading.data)[position[rows]] == 0
    for row in rows[at_zero & unsearched[rows]].tolist():
        stop[row] = content_end(batch.reading.data, int(position[row]), int(stop[row]))
        unsearched[row] = False
    return rows[position[rows] < stop[rows]]


@dataclass
class _Pieces:
    """The pieces of one area in all the blocks of a batch."""

    waiting: list[tuple[Member, Batch]] = field(default_factory=list)
    holder: Batch | None = None
    cuts: Positions = field(default_factory=lambda: np.empty(0, np.int64))


def _pieces_of(member: Member, batch: Any) -> _Pieces:
    assert member.placement is not None
    pieces: _Pieces = batch.areas.setdefault(member.placement.area(batch), _Pieces())
    return pieces


def _place(member: Member, batch: Batch) -> None:
    placed = copy(batch)
    if isinstance(member.kind, Array):
        size, item_size = _array_size(member.kind, batch)
        for suffix, values in (("@", 0 * size), ("#", size), ("*", item_size)):
            batch.put(member.name + suffix, values)
        if np.count_nonzero(size) < len(size):
            placed = batch.select(np.flatnonzero(size))
    pieces = _pieces_of(member, batch)
    pieces.waiting.append((member, placed))
    if pieces.holder is not None:
        _locate(member, placed, pieces, placed.position)


def _locate(member: Member, placed: Batch, pieces: _Pieces, earliest: Positions | None) -> None:
    assert pieces.holder is not None and member.placement is not None
    holder = pieces.holder
    rows = last_at_or_before(holder.start, placed.start)
    start = holder.start[rows] + placed.evaluate(member.placement.at.value)
    first = holder.position[rows] if earliest is None else earliest
    placed.position, placed.end = start, holder.end[rows]
    placed.require((start >= first) & (start < placed.end))
    pieces.cuts = cuts = _merged(pieces.cuts, start)
    if np.count_nonzero(shared := cuts[1:] == cuts[:-1]):
        raise ScanError(int(cuts[shared.argmax()]))


def _merged(cuts: Positions, more: Positions) -> Positions:
    """In order. As a rule each new cut follows one old one, and nothing needs sorting."""
    if len(cuts) == len(more):
        merged = np.empty(2 * len(cuts), np.int64)
        merged[::2], merged[1::2] = cuts, more
    else:
        merged = np.concatenate([cuts, more])
    if np.count_nonzero(merged[1:] < merged[:-1]):
        merged.sort(kind="stable")
    return merged


def _next_cut(pieces: _Pieces, start: Positions) -> Positions:
    cuts = np.concatenate([pieces.cuts, _NO_CUT])
    return cuts[last_at_or_before(pieces.cuts, start) + 1]


def _scan_area(area: Area, batch: Batch) -> None:
    pieces = batch.areas.setdefault(area.name, _Pieces())
    pieces.holder = holder = copy(batch)
    batch.advance(batch.evaluate(area.size.value))
    holder.end = batch.position
    for member, placed in pieces.waiting:
        _locate(member, placed, pieces, None)
    # Blocks go first, because the pointers in them cut the area further.
    for member, placed in [*pieces.waiting]:
        if not isinstance(member.kind, Array):
            start, area_end = placed.position, placed.end
            placed.end = np.minimum(area_end, _next_cut(pieces, start))
            _scan_kind(member.kind, placed, "")
            end = np.minimum(area_end, _next_cut(pieces, start))
            has_gap = member.placement is not None and member.placement.gap
            placed.require(placed.position <= end if has_gap else placed.position == end)
    for member, placed in pieces.waiting:
        if isinstance(member.kind, Array):
            end = np.minimum(placed.end, _next_cut(pieces, placed.position))
            size = placed.part.get(f"{member.name}#")
            placed.require(
                placed.position + (size if placed.rows is None else size[placed.rows]) <= end
            )
            placed.put(f"{member.name}@", placed.position)
    del batch.areas[area.name]
