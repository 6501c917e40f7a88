"""What the expressions of a list know of its items so far."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.binary.records import Skipped
from radarcodec.runtime.binary.scope import Scope

INDEX_KEY, HISTORY_KEY = "$index", "$items"


def index_(scope: Scope) -> Any:
    """The number of the item, from 0. A bulk list knows this argument by its identity."""
    return scope.args[INDEX_KEY]


class History:
    """Making one starts a list in that scope."""

    def __init__(self, scope: Scope) -> None:
        self._args = scope.args
        self._by_class: dict[str, list[Any]] = {}
        # A view without the scope, which would otherwise keep itself and the file alive.
        scope.args[INDEX_KEY], scope.args[HISTORY_KEY] = 0, Earlier(self._by_class)

    def add(self, item: object) -> None:
        """After this, `index` is still that of the item, for `until`."""
        if not isinstance(item, Skipped):
            self._by_class.setdefault(type(item).__name__, []).append(item)
            self._args[HISTORY_KEY].latest = item

    def advance(self) -> None:
        self._args[INDEX_KEY] += 1


class Earlier:
    latest: Any = None

    def __init__(self, by_class: dict[str, list[Any]]) -> None:
        self._by_class = by_class
        self._tables: dict[tuple[object, ...], tuple[int, list[int]]] = {}

    def of(self, record: str) -> list[Any]:
        return self._by_class.get(record, [])

    def previous(self, record: str, name: str, default: Any) -> Any:
        return getattr(items[-1], name) if (items := self.of(record)) else default

    def previous_by(self, record: str, name: str, key: str, default: int, count: int) -> list[int]:
        """Each item is entered once, so that the cost does not grow with the list."""
        items, asked = self.of(record), (record, name, key, default, count)
        entered, table = self._tables.get(asked) or (0, [default] * count)
        if entered < len(items):
            table = table.copy()
            for item in items[entered:]:
                if (place := getattr(item, key)) is not None and 0 <= place < count:
                    table[place] = getattr(item, name)
        self._tables[asked] = len(items), table
        return table
