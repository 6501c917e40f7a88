"""Finding the values with which an expression compares a field, which are worth trying for it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

_NOTED = ("__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__", "__and__", "__mod__")


def _noting(base: type) -> type:
    def method(name: str) -> Callable[[Any, object], Any]:
        def compare(self: Any, other: object) -> Any:
            if isinstance(other, base):
                self.notes.append(base(other))
            return getattr(base, name)(self, other)

        return compare

    methods = {name: method(name) for name in _NOTED if hasattr(base, name)}
    return type(f"Noting{base.__name__}", (base,), {**methods, "__hash__": base.__hash__})


_CLASSES = {base: _noting(base) for base in (int, str)}


def noting(value: Any, notes: list[Any]) -> Any:
    """The same value, but what it is compared with is added to the notes."""
    for base, kind in _CLASSES.items():
        if isinstance(value, base):
            value = kind(value)
            value.notes = notes
    return value
