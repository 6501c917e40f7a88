"""The lossless tree. A node that came from a file asks its origin for each part when needed."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, MutableMapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.datatypes import DataType, decode_text, type_of

T = TypeVar("T")

DEFLATE, SHUFFLE, FLETCHER32 = 1, 2, 3
USUAL_COMPRESSION = 4
UNNAMED = "unnamed_"
"""With a number, in the order of creation: the name of a member whose own a cut has taken."""


@dataclass(frozen=True, eq=False)
class Attribute:
    """An attribute as stored. To edit one, put another in its place."""

    type: DataType
    data: NDArray[Any] | None
    """None for an attribute that has a type but no elements."""

    def __post_init__(self) -> None:
        if self.data is not None:
            self.data.setflags(write=False)

    @property
    def value(self) -> Any:
        """Text as `str`, one number as a numpy scalar, and several of either as an array."""
        data, type = self.data, self.type
        if data is None or not data.size:
            return "" if type.is_text else np.empty(0, type.dtype)
        if data.size == 1:
            return decode_text(data.item(), type.padding) if type.is_text else data.flat[0]
        if type.is_text:
            texts = [decode_text(item, type.padding) for item in data.flat]
            return np.array(texts).reshape(data.shape)
        return data


@dataclass(frozen=True)
class Dimension:
    size: int
    unlimited: bool = False


@dataclass(frozen=True)
class Link:
    """A soft link or, with `file`, an external one, which is kept but never followed."""

    target: str
    file: str = ""


@dataclass(frozen=True, eq=False)
class Storage:
    """How HDF5 lays an object out. The numbers are the library's own; None is its default."""

    chunks: tuple[int, ...] | None = None
    filters: tuple[tuple[int, int, tuple[int, ...]], ...] = ()
    """(identifier, flags, parameters) of each."""
    most: tuple[int | None, ...] | None = None
    """The shape to which it can grow, None along an unlimited axis."""
    fill: NDArray[Any] | None = None
    fill_time: int | None = None
    allocation_time: int | None = None
    compact: bool = False
    allocated: bool = True
    null: bool = False
    attribute_order: int = 0
    link_order: int = 0
    comment: bytes = b""


def deflated(shape: tuple[int, ...], level: int) -> Storage:
    """Compressed in chunks of whole rows, about a million elements each."""
    if not level or not shape or not all(shape):
        return Storage()
    rows = max(1, min(shape[0], (1 << 20) // int(np.prod(shape[1:]))))
    return Storage(chunks=(rows, *shape[1:]), filters=((DEFLATE, 1, (level,)),))


class Spot(NamedTuple):
    """An attribute of the node at a path, or else one value of that array, or else the node."""

    path: str
    attribute: str | None = None
    element: tuple[int, ...] | None = None


class Origin(Protocol):
    """An object of an open file."""

    path: str

    def attribute_names(self) -> Iterable[str]: ...
    def attribute(self, name: str) -> Attribute: ...
    def member_names(self) -> Iterable[str]: ...
    def member(self, name: str) -> Member: ...
    def dimensions(self) -> dict[str, Dimension]: ...
    def axes(self) -> tuple[str, ...]: ...
    def type(self) -> DataType: ...
    def shape(self) -> tuple[int, ...]: ...
    def storage(self) -> Storage: ...
    def elsewhere(self) -> str: ...
    def read(self, rows: slice | None = None, to_keep: bool = False) -> NDArray[Any]: ...


class Entries(MutableMapping[str, T]):
    """Named things in the file's order, each loaded on first use, with a record of the edits."""

    def __init__(self, names: Iterable[str] = (), load: Callable[[str], T] | None = None) -> None:
        self._entries: dict[str, T | None] = dict.fromkeys(names)
        self._load = load
        self.changed: set[str] = set()

    def __getitem__(self, name: str) -> T:
        entry = self._entries[name]
        if entry is None:
            assert self._load is not None
            entry = self._entries[name] = self._load(name)
        return entry

    def get(self, name: str, default: Any = None) -> Any:
        entry = self._entries.get(name, default)
        return self[name] if entry is None and name in self._entries else entry

    def __setitem__(self, name: str, entry: T) -> None:
        if self._entries.get(name) is not entry:
            self._entries[name] = entry
            self.changed.add(name)

    def __delitem__(self, name: str) -> None:
        del self._entries[name]
        self.changed.add(name)

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def apart_from(self, names: Container[str]) -> list[str]:
        return [name for name in self._entries if name not in names]

    def loaded(self) -> list[tuple[str, T]]:
        """The only entries that can have been edited."""
        return [(name, entry) for name, entry in self._entries.items() if entry is not None]


class CostlyNames:
    """Names of which a few are found much sooner than all."""

    def __contains__(self, name: object) -> bool:
        raise NotImplementedError

    def apart_from(self, names: Container[str]) -> list[str]:
        raise NotImplementedError

    def __iter__(self) -> Iterator[str]:
        return iter(self.apart_from(()))


class _UnlistedEntries(Entries[T]):
    """They are listed only when all are asked for, or one is changed."""

    def __init__(self, names: CostlyNames, load: Callable[[str], T]) -> None:
        self._names, self._load, self.changed = names, load, set()
        self._early: dict[str, T] = {}

    @cached_property
    def _entries(self) -> dict[str, T | None]:  # type: ignore[override]
        return {name: self._early.get(name) for name in self._names}

    @property
    def _is_listed(self) -> bool:
        return "_entries" in vars(self)

    def __getitem__(self, name: str) -> T:
        if self._is_listed:
            return super().__getitem__(name)
        if name not in self._early:
            if name not in self._names:
                raise KeyError(name)
            assert self._load is not None
            self._early[name] = self._load(name)
        return self._early[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default  # noqa: SIM401  This is `get`.

    def __contains__(self, name: object) -> bool:
        return name in (self._entries if self._is_listed else self._names)

    def apart_from(self, names: Container[str]) -> list[str]:
        return super().apart_from(names) if self._is_listed else self._names.apart_from(names)


class Node:
    def __init__(self, origin: Origin | None = None) -> None:
        self.origin = origin

    @cached_property
    def attributes(self) -> Entries[Attribute]:
        origin = self.origin
        return Entries(origin.attribute_names(), origin.attribute) if origin else Entries()

    @cached_property
    def storage(self) -> Storage | None:
        """None leaves it to the writer."""
        return self.origin.storage() if self.origin else None

    def has_loaded(self, part: str) -> bool:
        return part in self.__dict__


class Group(Node):
    @cached_property
    def members(self) -> Entries[Member]:
        origin = self.origin
        if origin is None:
            return Entries()
        names = origin.member_names()
        if isinstance(names, CostlyNames):
            return _UnlistedEntries(names, origin.member)
        return Entries(names, origin.member)

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        """Those of netCDF; plain HDF5 has none."""
        return self.origin.dimensions() if self.origin else {}


class NamedType(Node):
    @cached_property
    def type(self) -> DataType:
        assert self.origin is not None
        return self.origin.type()


class Variable(Node):
    """An array: a dataset of HDF5 or a variable of netCDF."""

    @classmethod
    def of(
        cls, data: NDArray[Any], axes: Iterable[str] = (), type: DataType | None = None
    ) -> Variable:
        variable = cls()
        variable.data, variable.axes, variable.type = data, tuple(axes), type or type_of(data)
        return variable

    @cached_property
    def data(self) -> NDArray[Any]:
        """The stored values. Writing to them edits the tree."""
        assert self.origin is not None
        return self.origin.read(None, True)

    @cached_property
    def type(self) -> DataType:
        assert self.origin is not None
        return self.origin.type()

    @cached_property
    def axes(self) -> tuple[str, ...]:
        """The names of its netCDF dimensions."""
        return self.origin.axes() if self.origin else ()

    @property
    def shape(self) -> tuple[int, ...]:
        return self.origin.shape() if self.origin and "data" not in vars(self) else self.data.shape

    @property
    def elsewhere(self) -> str:
        """What kind of pointer to other files holds its values, if one does."""
        return self.origin.elsewhere() if self.origin and "data" not in vars(self) else ""

    def read(self, rows: slice | None = None) -> NDArray[Any]:
        """The values, or some rows of them, to look at; the tree does not keep them."""
        if self.origin is None or "data" in vars(self):
            return self.data if rows is None else self.data[rows]
        if rows is not None and rows != slice(0, *self.shape[:1]):
            chunks = self.storage.chunks if self.storage else None
            if chunks and chunks[0] > 2 * (rows.stop - rows.start):
                # Other rows share these chunks, and would each inflate them again.
                return self.data[rows]
        return self.origin.read(rows)


Member: TypeAlias = Group | Variable | NamedType | Link


def child_path(path: str, name: str) -> str:
    return f"{path.rstrip('/')}/{name}"


def walk(root: Group) -> Iterator[tuple[str, Member]]:
    """Each member, parents first. What has two names comes twice, but what is under it once."""
    seen: set[int] = set()
    waiting: list[tuple[str, Member]] = [("/", root)]
    while waiting:
        path, member = waiting.pop()
        yield path, member
        if not isinstance(member, Group) or id(member) in seen:
            continue
        seen.add(id(member))
        entries = list(member.members.items())
        waiting += [(child_path(path, name), child) for name, child in reversed(entries)]


def follow(root: Group, start: Group, target: str, hops: int = 16) -> Member | None:
    """Where a path leads, through soft links. An external link is where it ends."""
    found: Member | None = root if target.startswith("/") else start
    for name in target.split("/"):
        if name in ("", "."):
            continue
        if not isinstance(found, Group):
            return found if isinstance(found, Link) else None
        parent, found = found, found.members.get(name)
        if isinstance(found, Link) and not found.file:
            # Halving bounds the work of links that lead through each other.
            found = follow(root, parent, found.target, hops // 2) if hops else None
    return found


def clone(group: Group) -> Group:
    """A tree that can be edited apart from `group`."""
    copies: dict[int, Member] = {}
    originals = {id(member): member for _, member in walk(group)}
    for key, member in originals.items():
        copy: Member = member
        if isinstance(member, Variable):
            copy = Variable.of(member.read().copy(), member.axes, member.type)
        elif isinstance(member, Group):
            copy = Group()
            copy.dimensions = dict(member.dimensions)
        if isinstance(copy, Group | Variable) and isinstance(member, Node):
            copy.attributes = Entries(member.attributes, member.attributes.__getitem__)
            copy.storage = member.storage
        copies[key] = copy
    for key, member in originals.items():
        parent = copies[key]
        if isinstance(member, Group) and isinstance(parent, Group):
            for name, child in member.members.items():
                parent.members[name] = copies[id(child)]
    root = copies[id(group)]
    assert isinstance(root, Group)
    return root
