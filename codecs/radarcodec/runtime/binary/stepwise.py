"""A list that is read an item at a time, because each step depends on those before it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from radarcodec.runtime.binary.history import History
from radarcodec.runtime.binary.kinds import Items
from radarcodec.runtime.binary.records import Skipped
from radarcodec.runtime.binary.salvage import MOST_PASSES_IN_VAIN, candidates, report
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.binary.streams import Cursor, as_bytes
from radarcodec.runtime.errors import RadarCodecError, within
from radarcodec.runtime.limits import check_limit


@dataclass(frozen=True)
class Stepwise(Items):
    """`proceeds` is asked before each item, and `until` after it.

    A list that `needs_end` has no size of its own, so only `until` can end it.
    """

    until: Expression | None = None
    proceeds: Expression | None = None
    needs_end: bool = False
    salvages: bool = False
    resync: Expression | None = None

    def read(self, scope: Scope) -> Any:
        cursor: Cursor = scope.io
        count = self._checked_count(scope)
        stop, history, damage = self.stop(cursor), History(scope), _Damage(self, scope)
        items: list[Any] = []
        starts = []
        try:
            while self.needs_end or (
                cursor.position < stop if count is None else len(items) < count
            ):
                if self.proceeds is not None and not self.proceeds(scope):
                    break
                check_limit("records", len(items) + 1)
                start = cursor.position
                may_skip = self.salvages and cursor.reading.salvage
                item = damage.item_or_skipped(stop) if may_skip else self.item.read(scope)
                if item is None:
                    break
                items.append(item)
                starts.append(start)
                history.add(item)
                if self.until is not None and not isinstance(item, Skipped) and self.until(scope):
                    break
                history.advance()
        except RadarCodecError as error:
            cursor.reading.note_unfinished(error, items)
            raise within(error, f"[{len(items)}]") from None
        cursor.item_starts = starts
        self.read_tail(scope)
        return items

    def write_items(self, scope: Scope, items: Any, first: int = 0) -> None:
        history = History(scope)
        for index, item in enumerate(items):
            try:
                if isinstance(item, Skipped) and self.resync is not None:
                    scope.io.write(as_bytes(item.content))
                else:
                    self.item.write(scope, item)
            except RadarCodecError as error:
                raise within(error, f"[{index}]") from None
            history.add(item)
            history.advance()


@dataclass
class _Damage:
    items: Stepwise
    scope: Scope
    wasted: int = 0

    def _attempt(self, position: int) -> Any:
        """The item there, or the error. A failure leaves no trace."""
        cursor: Cursor = self.scope.io
        reading, end = cursor.reading, cursor.end
        parts = {record: [*found] for record, found in reading.parts.items()}
        areas, findings = dict(cursor.areas), len(reading.findings)
        cursor.position = position
        try:
            return self.items.item.read(self.scope)
        except RadarCodecError as error:
            self.wasted += cursor.position - position
            cursor.position, cursor.end, cursor.areas, reading.parts = position, end, areas, parts
            del reading.findings[findings:]
            return error

    def _is_readable(self, position: int) -> bool:
        cursor: Cursor = self.scope.io
        reading = cursor.reading
        parts, findings = reading.parts, len(reading.findings)
        reading.parts = {}
        found = self._attempt(position)
        reading.parts = parts
        del reading.findings[findings:]
        return not isinstance(found, RadarCodecError)

    def item_or_skipped(self, stop: int) -> Any:
        """None where nothing more can be read, and the tail takes the rest."""
        cursor: Cursor = self.scope.io
        start, resync = cursor.position, self.items.resync
        found = self._attempt(start)
        if not isinstance(found, RadarCodecError):
            return found
        places = candidates(cursor.reading, resync, start + 1, stop, cursor.end) if resync else ()
        for place in places:
            if self.wasted > MOST_PASSES_IN_VAIN * cursor.end:
                break
            if self._is_readable(place):
                report(cursor.reading, "skipped", start, place, found)
                cursor.position = place
                return Skipped(bytes(cursor.data[start:place]))
        report(cursor.reading, "cut_off", start, cursor.end, found)
        cursor.position = start
        return None
