"""The typed descriptors from which generated views are made."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, MutableMapping, MutableSequence
from typing import Any, Generic, TypeVar, overload

from numpy.typing import ArrayLike

from radarcodec.runtime.errors import suggest
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.views import GroupView, View

T = TypeVar("T")
V = TypeVar("V", bound=View)


class _Accessor:
    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def _item(self, view: View) -> Item:
        return view._layout.by_accessor[self._name]

    def _get(self, view: View | None) -> Any:
        return self if view is None else view._read(view._layout.by_accessor[self._name])

    def __delete__(self, view: View) -> None:
        view._write(self._item(view), None)


class Attr(_Accessor, Generic[T]):
    """An attribute, from the most local group that has it; None if none has."""

    def __get__(self, view: View, owner: type | None = None) -> T | None:
        found: T | None = self._get(view)
        return found

    def __set__(self, view: View, value: T | None) -> None:
        view._write(self._item(view), value)


class Child(_Accessor, Generic[V]):
    """A group or variable, or None. An array or a text stands for a variable that holds it."""

    def __get__(self, view: View, owner: type | None = None) -> V | None:
        found: V | None = self._get(view)
        return found

    def __set__(self, view: View, value: V | ArrayLike | None) -> None:
        view._write(self._item(view), value)


class Inherited(_Accessor, Generic[V]):
    """A group that shows what the groups above it hold, even if the file lacks it."""

    def __get__(self, view: View, owner: type | None = None) -> V:
        found: V = self._get(view)
        return found

    def __set__(self, view: View, value: V | None) -> None:
        view._write(self._item(view), value)


class Numbered(_Accessor, Generic[V]):
    def __get__(self, view: GroupView, owner: type | None = None) -> MutableSequence[V]:
        return _Sequence(view, self._item(view)) if view else self._get(view)

    def __set__(self, view: GroupView, value: Iterable[V]) -> None:
        view._write(self._item(view), list(value))


class Named(_Accessor, Generic[V]):
    def __get__(self, view: GroupView, owner: type | None = None) -> MutableMapping[str, V]:
        return _Mapping(view, self._item(view)) if view else self._get(view)

    def __set__(self, view: GroupView, value: Mapping[str, V] | Iterable[V]) -> None:
        view._write(self._item(view), value)


class _Sequence(MutableSequence[V]):
    """In the order of their numbers. Removing or inserting one renumbers them all."""

    def __init__(self, view: GroupView, item: Item) -> None:
        self._view, self._item = view, item

    def _all(self) -> list[Any]:
        found: list[Any] = self._view._read(self._item)
        return found

    def __iter__(self) -> Iterator[V]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._view._names_of(self._item))

    @overload
    def __getitem__(self, index: int) -> V: ...
    @overload
    def __getitem__(self, index: slice) -> MutableSequence[V]: ...
    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return self._all()[index]
        return self._view._as_item(self._view._names_of(self._item)[index], self._item)

    def __setitem__(self, index: int | slice, value: Any) -> None:
        members = self._all()
        members[index] = value
        self._view._write(self._item, members)

    def __delitem__(self, index: int | slice) -> None:
        members = self._all()
        del members[index]
        self._view._write(self._item, members)

    def insert(self, index: int, value: V) -> None:
        names = self._view._names_of(self._item)
        if index >= len(names):
            last = self._item.number_in(names[-1]) if names else None
            free = 0 if last is None else last + 1 - self._item.first
            self._view._attach(self._item.numbered(free), self._item, value)
        else:
            members = self._all()
            members.insert(index, value)
            self._view._write(self._item, members)

    def __repr__(self) -> str:
        return repr(self._all())


class _Mapping(MutableMapping[str, V]):
    def __init__(self, view: GroupView, item: Item) -> None:
        self._view, self._item = view, item

    def __getitem__(self, name: str) -> V:
        found: V = self._view._child(name)
        if getattr(found, "_item", None) is not self._item:
            raise KeyError(f"no {name!r} among the {self._item.accessor}; {suggest(name, self)}")
        return found

    def __setitem__(self, name: str, value: V) -> None:
        self._view._attach(name, self._item, value)

    def __delitem__(self, name: str) -> None:
        del self._view._node.members[self[name]._name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._view._names_of(self._item))

    def __len__(self) -> int:
        return len(self._view._names_of(self._item))

    def __repr__(self) -> str:
        return f"<{self._item.accessor} {', '.join(self)}>"
