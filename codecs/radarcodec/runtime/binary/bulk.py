"""A file's long list of records: found by a scan, parsed on use, and salvaged when damaged."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from radarcodec.runtime.binary.bulk_scanning import scan_whole
from radarcodec.runtime.binary.columns import Batch, Positions, ScanError
from radarcodec.runtime.binary.history import INDEX_KEY, index_
from radarcodec.runtime.binary.kinds import Choice, Items, Nested
from radarcodec.runtime.binary.records import (
    LazyList,
    Skipped,
    Untouched,
    are_equal,
    glance,
    untouched_or_record,
)
from radarcodec.runtime.binary.salvage import MOST_PASSES_IN_VAIN, candidates, report
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.binary.streams import Cursor, Output, Reading, as_bytes
from radarcodec.runtime.errors import RadarCodecError, within
from radarcodec.runtime.limits import LIMITS, check_limit

# Probing with numpy pays only after a few records of one size.
_ALIKE_BEFORE_PROBING = 16
# Enough to share the work for each field, and few enough to stay in the cache.
_BUILT_TOGETHER = 512


@dataclass(frozen=True)
class Bulk(Items):
    """`last` and `resync` look at the bytes of an item, from its start.

    What cannot be read after a `last` item is the tail, not damage. With `resync`, salvage goes
    on at the next place where it holds and an item can be read.
    """

    last: Expression | None = None
    resync: Expression | None = None
    coded_from: int | None = None
    """Each item has run-length codes from this offset on, and ends where they do."""

    @cached_property
    def is_indexed(self) -> bool:
        cases = self.item.pick.distinct() if isinstance(self.item, Choice) else [self.item]
        return any(value is index_ for case in cases for value in case.args.values())

    def read(self, scope: Scope) -> LazyList[Any]:
        cursor: Cursor = scope.io
        region = _Region(self, self.item.bound(scope), cursor.reading, cursor.end, cursor.endian)
        first, stop = cursor.position, self.stop(cursor)
        bounds = np.fromiter(region.walk(first, stop), np.int64)
        bounds = bounds[: region.scan(bounds[:-1], bounds[1:]) + 1]
        slots: list[Any] = list(range(len(bounds) - 1))
        starts, ends, position = bounds[:-1], bounds[1:], int(bounds[-1])

        def items() -> LazyList[Any]:
            return LazyList(
                slots,
                lambda index: region.read(int(starts[index]), int(ends[index]), index)[0],
                lambda index: region.reading.data[starts[index] : ends[index]],
                cursor.endian,
                region.is_outdated,
            )

        if position < stop and not (slots and region.holds(self.last, int(starts[-1]))):
            error = region.fault_at(position, len(slots))
            assert error is not None, "the scan refused a record that can be read"
            if not cursor.reading.salvage or not self.tail:
                cursor.reading.note_unfinished(error, items())
                raise within(error, f"[{len(slots)}]")
            if self.resync is None:
                report(cursor.reading, "cut_off", position, cursor.end, error)
            else:
                slots, starts, ends, position = region.recover(first, stop)
        for record, parts in region.parts.items():
            cursor.reading.parts.setdefault(record, []).extend(parts)
        cursor.position, cursor.item_starts = position, starts
        self.read_tail(scope)
        return items()

    def write_items(self, scope: Scope, items: Any, first: int = 0) -> None:
        # Imported here, because reading never needs it and starts sooner without it.
        from radarcodec.runtime.binary.bulk_building import lay_out

        output: Output = scope.io
        waiting: list[Any] = []
        is_lazy = isinstance(items, LazyList)
        must_parse = is_lazy and (
            items._endian != output.endian or items._is_outdated(self.item, scope)
        )
        take = glance if output.rebuild or must_parse else untouched_or_record
        if self.is_indexed:
            for index in range(len(items)):
                # An item that has moved may have to be written in another way.
                is_home = (
                    is_lazy and type(items._slots[index]) is int and items._slots[index] == index
                )
                scope.args[INDEX_KEY] = index
                super().write_items(scope, [(take if is_home else glance)(items, index)], index)
            return
        for start in range(0, len(items), _BUILT_TOGETHER):
            part = slice(start, start + _BUILT_TOGETHER)
            if isinstance(items, LazyList):
                some = [take(items, index) for index in range(len(items))[part]]
            else:
                some = items[part]
            if not output.notes_views and (pieces := lay_out(self.item, scope, some)):
                waiting += pieces
                continue
            output.write_all(waiting)
            waiting.clear()
            super().write_items(scope, some, first + start)
        output.write_all(waiting)

    def write_item(self, scope: Scope, item: Any) -> None:
        if isinstance(item, Untouched):
            scope.io.write_view(item.content)
        elif isinstance(item, Skipped) and self.resync is not None:
            scope.io.write(as_bytes(item.content))
        else:
            self.item.write(scope, item)


def _check_count(count: int) -> None:
    """Names the first item that is too many, as a list does that is read item by item."""
    try:
        check_limit("records", min(count, LIMITS.records + 1))
    except RadarCodecError as error:
        raise within(error, f"[{LIMITS.records}]") from None


@dataclass
class _Region:
    bulk: Bulk
    item: Nested | Choice
    reading: Reading
    end: int
    endian: str
    wasted: int = 0
    """Bytes gone through in attempts that failed."""
    parts: dict[type, list[Any]] = field(default_factory=dict)

    def is_outdated(self, item: Nested | Choice, scope: Scope) -> bool:
        """Whether a stream was edited, or the parent now gives its items other parameters."""
        return self.reading.streams.are_changed or not are_equal(
            self.item.basis(scope), item.basis(scope)
        )

    def _scope(self, position: int, end: int) -> Scope:
        return Scope(None, {}, Cursor(self.reading, position, end))

    def _batch(self, positions: Positions) -> Batch:
        return Batch(self.reading, positions, np.full(len(positions), self.end))

    def read(self, start: int, end: int, index: int = 0) -> tuple[Any, int]:
        scope = self._scope(start, end)
        scope.args[INDEX_KEY], scope.io.endian = index, self.endian
        try:
            return self.item.read(scope), scope.io.position
        except RadarCodecError:
            self.wasted += scope.io.position - start + scope.io.zeros_searched
            raise

    def holds(self, condition: Expression | None, position: int) -> bool:
        return condition is not None and bool(condition(self._scope(position, self.end)))

    def fault_at(self, position: int, index: int = 0) -> RadarCodecError | None:
        try:
            self.read(position, self.end, index)
        except RadarCodecError as error:
            return error
        return None

    def walk(self, position: int, stop: int) -> list[int]:
        """The boundaries of the items, as far as their sizes fit the region."""
        if self.bulk.coded_from is not None:
            assert isinstance(self.item, Nested)
            coding = self.item.block.steps[-1].kind.coding
            data, head = self.reading.data, self.bulk.coded_from
            found: list[int] = coding.boundaries(data, position, stop, self.end, head)
            _check_count(len(found) - 1)
            return found
        least = self.bulk.least_size
        extent = self.bulk.extent or (lambda _: least)
        scope = self._scope(position, self.end)
        bounds, previous, alike = [position], 0, 0
        cursor, end, most = scope.io, self.end, LIMITS.records + 1
        while position < stop and len(bounds) <= most:
            cursor.position = position
            size = extent(scope)
            if not least <= size <= end - position:
                break
            alike = alike + 1 if size == previous else 1
            previous = size
            if alike < _ALIKE_BEFORE_PROBING:
                position += size
                bounds.append(position)
                continue
            # The window grows with the run, so that the work stays linear.
            window = min(16 * alike, (self.end - position) // size, -((position - stop) // size))
            window = min(window, LIMITS.records + 2 - len(bounds))
            differs = self._batch(position + size * np.arange(window)).evaluate(extent) != size
            run = int(differs.argmax()) if differs.any() else window
            alike += run
            bounds += range(position + size, position + size * run + 1, size)
            position += size * run
        _check_count(len(bounds) - 1)
        return bounds

    def scan(self, starts: Positions, ends: Positions) -> int:
        """Index the items up to the first bad one, and return how many that is."""
        count = len(starts)
        while count:
            trial = replace(self.reading, parts={})
            batch = Batch(trial, starts[:count], ends[:count])
            batch.is_measured = self.bulk.coded_from is not None
            if self.bulk.is_indexed:
                batch.args[INDEX_KEY] = np.arange(count)
            try:
                scan_whole(self.item, batch)
            except ScanError as error:
                count = min(count, int(np.searchsorted(starts, error.offset, "right"))) - 1
            else:
                self.parts = trial.parts
                break
        return count

    def recover(self, position: int, stop: int) -> tuple[list[Any], Positions, Positions, int]:
        """Read item by item, stepping over damage."""
        slots: list[Any] = []
        spans: list[tuple[int, int]] = []
        while position < stop:
            try:
                end = self._trusted_end(position, stop)
            except RadarCodecError as error:
                if spans and spans[-1][1] == position and self.holds(self.bulk.last, spans[-1][0]):
                    break
                readable = (
                    at for at in self._candidates(position + 1, stop) if not self.fault_at(at)
                )
                end = next(readable, self.end)
                rule = "cut_off" if end == self.end else "skipped"
                report(self.reading, rule, position, end, error)
                if end == self.end:
                    break
                slots.append(Skipped(bytes(self.reading.data[position:end])))
            else:
                slots.append(len(spans))
                spans.append((position, end))
            position = end
            check_limit("records", len(slots))
        starts, ends = np.array(spans, np.int64).reshape(-1, 2).T
        self.parts = {}
        indexed = self.scan(starts, ends)
        assert indexed == len(spans), "the scan refused a record that can be read"
        return slots, starts, ends, position

    def _trusted_end(self, position: int, stop: int) -> int:
        """Junk can pass for an unknown record, and would then swallow the good ones after it."""
        _, end = self.read(position, self.end)
        if not self.holds(self.bulk.resync, position):
            for inner in self._candidates(position + 1, min(end, stop)):
                if not self.fault_at(inner):
                    expected, found = "a known record", f"junk that covers the one at byte {inner}"
                    raise RadarCodecError(offset=position, expected=expected, found=found)
        return end

    def _candidates(self, position: int, stop: int) -> Iterator[int]:
        assert self.bulk.resync is not None
        for candidate in candidates(self.reading, self.bulk.resync, position, stop, self.end):
            if self.wasted > MOST_PASSES_IN_VAIN * self.end:
                return
            yield candidate
