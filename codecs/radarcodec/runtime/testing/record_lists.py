"""Drawing a list: to a count, to fill a size, or until its condition ends it."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from radarcodec.runtime.binary.history import HISTORY_KEY, INDEX_KEY, Earlier, History
from radarcodec.runtime.binary.kinds import Choice, Items, Nested
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.testing.record_frames import Frame, Spot, View, watched
from radarcodec.runtime.testing.record_layout import LENGTHS, truth
from radarcodec.runtime.testing.record_search import MisfitError
from radarcodec.runtime.testing.record_wishes import length_wish

MOST_ITEMS = 1 << 14
_ATTEMPTS = 8

DrawItem = Callable[[Frame, str, Nested | Choice, View, bool], Any]


class ListDrawing:
    def __init__(self, frame: Frame, name: str, kind: Items, spot: Spot, item: DrawItem) -> None:
        self._frame, self._name, self._kind, self._draw_item = frame, name, kind, item
        self._start = self._spot = spot
        self._sizes: list[Callable[[], int]] = []
        self._items: list[Any] = []
        self._ends = kind if isinstance(kind, Stepwise) else Stepwise(kind.item, 0)

    def draw(self, count: int | None, fills: bool, is_short: bool) -> list[Any]:
        """With `fills`, the list and its tail take all the room that there is."""
        frame, kind, items = self._frame, self._kind, self._items
        lengths = frame.recipe.lengths.get(self._name, LENGTHS)
        lengths = [min(lengths)] if is_short else lengths
        wanted = length_wish(frame, self._name, lengths).value if count is None else count
        if wanted is None:
            wanted = frame.search.chance.choice(lengths)
        if count is None and self._start.peeks.are_open and max(lengths):
            # What a `peek` expects to find here may be in an item.
            is_expected = self._start.peeks.reach(self._start.offset(), None)
            wanted = wanted or is_expected * frame.search.chance.choice(lengths)
        must_fill = fills and not kind.padded
        has_ended = False
        while not has_ended and len(items) < MOST_ITEMS:
            goes_on = bool(self._spot.room) if must_fill else len(items) < wanted
            if self._ends.proceeds is not None and not (must_fill and not goes_on):
                proceeds = partial(self._ends.proceeds, self._view())
                goes_on = truth(frame, self._name, proceeds, goes_on, must=True)
            if not (goes_on or self._ends.needs_end):
                break
            is_last = not must_fill and len(items) + 1 >= wanted
            try:
                has_ended = frame.search.retrying(partial(self._add, is_last, fills), _ATTEMPTS)
            except MisfitError:
                is_free = count is None and not (must_fill or self._ends.needs_end)
                if not (is_free and items) or frame.search.work < 0:
                    raise
                break
        if len(items) == MOST_ITEMS and count is None:
            frame.search.work -= MOST_ITEMS
            raise frame.misfit(self._name, f"the list '{self._name}' never came to its end")
        if kind.tail:
            room = self._spot.room if fills else 0
            setattr(frame.record, kind.tail, bytes(max(room or 0, 0)))
        frame.search.guesses += kind.padded
        return items

    def _view(self, has_item: bool = False) -> View:
        index = len(self._items) - has_item
        earlier = partial(self._earlier, len(self._items))
        return self._frame.view(self._spot, {INDEX_KEY: lambda: index, HISTORY_KEY: earlier})

    def _earlier(self, count: int) -> Earlier:
        """Made anew for each use, because a search may have changed an item."""
        by_class: dict[str, list[Any]] = {}
        earlier = Earlier(by_class)
        for item in self._items[:count]:
            earlier.latest = watched(item, self._frame.search)
            by_class.setdefault(type(item).__name__, []).append(earlier.latest)
        return earlier

    def _add(self, is_last: bool, fills: bool, attempt: int) -> bool:
        """Add an item, and return whether it ends the list."""
        frame, name, items = self._frame, self._name, self._items
        must_end = is_last and self._ends.until is not None
        with frame.search.chance.wishes.suspended(must_end or attempt > 0 or len(items) > 20):
            item = self._draw_item(frame, name, self._kind.item, self._view(), not items)
        for key in frame.recipe.distinct.get(name, ()):
            self._make_distinct(item, key)
        frame.search.on_retry(partial(self._shorten, len(items), self._spot))
        self._sizes.append(cache(partial(self._size_of, len(items))))
        items.append(item)
        self._spot = self._start.after(partial(self._size_of_first, len(items)))
        if fills and (self._spot.room or 0) < 0:
            raise frame.misfit(name, f"the items of '{name}' never fitted its size")
        if self._ends.until is None:
            return False
        ends = truth(frame, name, partial(self._ends.until, self._view(True)), is_last, must=True)
        if ends != is_last and attempt < 2 and len(items) < 20:
            raise frame.misfit(name, f"the list '{name}' never came to its end")
        return ends

    def _make_distinct(self, item: Any, key: str) -> None:
        search, taken = self._frame.search, [str(getattr(old, key)) for old in self._items]
        question = partial(search.read, item, key)
        answer = search.approach(question, lambda value: str(value) in taken, 30)
        if str(answer.value) in taken:
            problem = f"the items of '{self._name}' never differed in '{key}'"
            misfit = self._frame.misfit(self._name, problem, answer)
            misfit.retries = 1
            raise misfit
        search.fix(item, key)

    def _shorten(self, count: int, spot: Spot) -> None:
        del self._items[count:], self._sizes[count:]
        self._spot = spot

    def _size_of_first(self, count: int) -> int:
        return sum(size() for size in self._sizes[:count])

    def _size_of(self, index: int) -> int:
        def write(scope: Scope) -> None:
            history = History(scope)
            for item in self._items[:index] if isinstance(self._kind, Stepwise) else ():
                history.add(item)
            scope.args[INDEX_KEY] = index
            self._kind.item.write(scope, self._items[index])

        return len(self._frame.built(self._name, write))
