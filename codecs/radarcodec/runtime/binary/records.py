"""The base of generated record classes, and walking and comparing records."""

from __future__ import annotations

import copy
import struct
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, MutableSequence, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar, overload

import numpy as np

from radarcodec.runtime.display import Table, as_html
from radarcodec.runtime.errors import RadarCodecError, join_path, with_article, within

Item = TypeVar("Item")


class Record:
    """One block of a file. Records are equal when their values are, bit for bit."""

    __slots__: tuple[str, ...] = ()
    _recomputed: ClassVar[tuple[str, ...]] = ()
    """Lengths, counts, pointers and padding: what the builder works out again."""
    _unstored: ClassVar[tuple[str, ...]] = ()
    """Fields that have no bytes of their own, and that a dump may leave out."""
    _understood: ClassVar[tuple[str, ...]] = ()
    """Constants of bytes, and packed fields with their companions: no plain bytes to count."""
    _companions: ClassVar[Mapping[str, str]] = {}
    """By each packed field, the one that keeps its stream, codes or heads."""

    def __eq__(self, other: object) -> bool:
        return next(differences(self, other), None) is None

    def __repr__(self) -> str:
        shown = ", ".join(f"{name}={describe(value)}" for name, value in _unread(self))
        return f"{type(self).__name__}({shown})"

    def _repr_html_(self) -> str:
        rows = [(name, describe(value)) for name, value in _unread(self)]
        return as_html(type(self).__name__, [Table("Fields", rows)])


@dataclass(eq=False, repr=False, slots=True)
class Skipped(Record):
    """Damaged bytes that salvage stepped over. They are written back as they are."""

    content: bytes


class Deferred(ABC):
    """Stands in a record for a packed field or a space, until that is first used."""

    __slots__ = ()
    is_packed: ClassVar[bool] = True

    @abstractmethod
    def load(self, holder: Record) -> dict[str, Any]:
        """The values of the fields that it stands for."""

    @abstractmethod
    def is_twin(self, other: Deferred) -> bool:
        """Whether both are sure to give the same values."""


class _OnUse:
    def __init__(self, name: str, slot: Any) -> None:
        self.name, self.slot = name, slot

    def held(self, record: Record) -> Any:
        try:
            return self.slot.__get__(record)
        except AttributeError:
            return None

    def __get__(self, record: Record | None, owner: type | None = None) -> Any:
        if record is None:
            return self
        if isinstance(deferred := self.held(record), Deferred):
            for name, value in deferred.load(record).items():
                if as_held(record, name) is deferred:
                    setattr(record, name, value)
        return self.held(record)

    def __set__(self, record: Record, value: object) -> None:
        self.slot.__set__(record, value)


def unpacked_on_use(*names: str) -> Callable[[type[Item]], type[Item]]:
    """For a record class whose fields may hold a `Deferred`: each, then its companion."""

    def decorate(record: type[Item]) -> type[Item]:
        record._companions = dict(zip(names[::2], names[1::2], strict=True))  # type: ignore[attr-defined]
        for name in names:
            setattr(record, name, _OnUse(name, vars(record)[name]))
        return record

    return decorate


def read_on_use(name: str) -> Callable[[type[Item]], type[Item]]:
    """For a root whose space is this field."""

    def decorate(record: type[Item]) -> type[Item]:
        setattr(record, name, _OnUse(name, vars(record)[name]))
        return record

    return decorate


def as_held(record: Record, name: str) -> Any:
    """A field's value, without unpacking it."""
    field = getattr(type(record), name, None)
    return field.held(record) if isinstance(field, _OnUse) else getattr(record, name, None)


class LazyList(MutableSequence[Item]):
    """A list whose items become records when first used; until then each is a number."""

    def __init__(
        self,
        slots: list[Any],
        load: Callable[[int], Item],
        content: Callable[[int], memoryview],
        endian: str = "",
        is_outdated: Callable[[Any, Any], bool] = lambda item, scope: False,
    ) -> None:
        """It `is_outdated` for an item type and scope that its unparsed bytes may not suit."""
        self._is_outdated = is_outdated
        self._endian = endian
        self._slots = slots
        self._load = load
        self._content = content

    def __len__(self) -> int:
        return len(self._slots)

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | list[Item]:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self))[index]]
        if type(self._slots[index]) is int:
            self._slots[index] = self._load(self._slots[index])
        item: Item = self._slots[index]
        return item

    def __setitem__(self, index: Any, value: Any) -> None:
        many = isinstance(index, slice)
        self._slots[index] = [_record(item) for item in value] if many else _record(value)

    def __delitem__(self, index: int | slice) -> None:
        del self._slots[index]

    def insert(self, index: int, value: Item) -> None:
        self._slots.insert(index, _record(value))

    def sort(self, *, key: Callable[[Item], Any], reverse: bool = False) -> None:
        self._slots = sorted(self, key=key, reverse=reverse)

    def __add__(self, other: Iterable[Item]) -> list[Item]:
        return [*self, *other]

    def __radd__(self, other: Iterable[Item]) -> list[Item]:
        return [*other, *self]

    def __eq__(self, other: object) -> bool:
        return next(differences(self, other), None) is None

    def __deepcopy__(self, memo: dict[int, Any]) -> list[Item]:
        return copy.deepcopy(list(self), memo)

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)

    def __repr__(self) -> str:
        return f"<{len(self)} records>"


def _record(value: object) -> object:
    if not isinstance(value, Record):
        raise TypeError(f"this list holds records, not {type(value).__name__}")
    return value


def glance(items: Sequence[Item], index: int) -> Item:
    """An item for reading only, which a lazy list need not keep."""
    if isinstance(items, LazyList) and type(items._slots[index]) is int:
        item: Item = items._load(items._slots[index])
        return item
    return items[index]


@dataclass
class Untouched:
    """An item of a lazy list that was never parsed, and so cannot have been edited."""

    content: memoryview


def untouched_or_record(items: Sequence[Item], index: int) -> Item | Untouched:
    if isinstance(items, LazyList) and type(items._slots[index]) is int:
        return Untouched(items._content(items._slots[index]))
    return items[index]


def is_list(value: object) -> bool:
    return isinstance(value, list | tuple | LazyList)


def fields_of(record: Record) -> Iterator[tuple[str, Any]]:
    for name in record.__slots__:
        yield name, getattr(record, name, None)


def _unread(record: Record) -> Iterator[tuple[str, Any]]:
    for name in record.__slots__:
        yield name, as_held(record, name)


def holder_of(record: Any, dotted: str) -> tuple[Any, str]:
    """The record that holds a field such as "task.cut_count", and the field's own name."""
    *outer, name = dotted.split(".")
    for step in outer:
        record = getattr(record, step)
    return record, name


def describe(value: object) -> str:
    """A short form of any value, for messages."""
    if isinstance(value, np.ndarray) and value.dtype.names is not None:
        columns = ", ".join(value.dtype[name].name for name in value.dtype.names)
        return f"({columns}){list(value.shape)}"
    if isinstance(value, np.ndarray):
        return f"{value.dtype.name}{list(value.shape)}"
    if isinstance(value, Deferred):
        return "not yet unpacked" if value.is_packed else "not yet read"
    if isinstance(value, Record):
        return with_article(type(value).__name__)
    if isinstance(value, list | LazyList):
        return f"{len(value)} item{'s' * (len(value) != 1)}"
    if isinstance(value, bytes) and len(value) > 24:
        return f"{len(value)} bytes"
    if isinstance(value, int) and value.bit_length() > 256:
        return f"a number of {value.bit_length()} bits"
    return repr(value)[:120]


def path_to(root: object, wanted: Record) -> str | None:
    if root is wanted:
        return ""
    children: Iterable[tuple[str, object]] = ()
    if isinstance(root, Record):
        children = _unread(root)
    elif isinstance(root, list | tuple):
        children = ((f"[{index}]", item) for index, item in enumerate(root))
    for step, child in children:
        if (rest := path_to(child, wanted)) is not None:
            return join_path(step, rest)
    return None


def identical(left: Any, right: Any) -> bool:
    """Whether two values that are neither records nor lists would be stored as the same bytes."""
    if isinstance(left, np.ndarray) or isinstance(right, np.ndarray):
        left, right = np.asarray(left), np.asarray(right)
        if left.shape != right.shape:
            return False
        if left.dtype.newbyteorder("=") != right.dtype.newbyteorder("="):
            if left.dtype.names != right.dtype.names:
                return False
            if left.dtype.names:
                return all(identical(left[name], right[name]) for name in left.dtype.names)
            return bool(np.array_equal(left, right))
        return bool(left.astype(right.dtype, copy=False).tobytes() == right.tobytes())
    if isinstance(left, float) and isinstance(right, float):
        is_equal = struct.pack("d", left) == struct.pack("d", right)
    else:
        is_equal = bool(left == right)
    return is_equal and getattr(left, "raw", None) == getattr(right, "raw", None)


def differences(
    left: Any,
    right: Any,
    *,
    same: Callable[[Any, Any], bool] = identical,
    recomputed: bool = True,
    path: str = "",
) -> Iterator[tuple[str, Any, Any]]:
    """Each place where two records differ, with the two values."""
    pairs: Iterable[tuple[str, Any, Any]]
    if isinstance(left, Record) and type(left) is type(right):
        pairs = (
            _both(left, right, name, path)
            for name in left.__slots__
            if (recomputed or name not in left._recomputed)
            and not (name in left._understood and packed_twins(left, right, name))
        )
    elif is_list(left) and is_list(right) and len(left) == len(right):
        pairs = (
            (f"[{index}]", glance(left, index), glance(right, index))
            for index in range(len(left))
            if not untouched_twins(left, index, right, index)
        )
    else:
        containers = any(isinstance(side, Record | LazyList) for side in (left, right))
        if containers or (is_list(left) and is_list(right)) or not same(left, right):
            yield path, left, right
        return
    for step, first, second in pairs:
        inner = join_path(path, step)
        yield from differences(first, second, same=same, recomputed=recomputed, path=inner)


def _both(left: Record, right: Record, name: str, path: str) -> tuple[str, Any, Any]:
    try:
        return name, getattr(left, name, None), getattr(right, name)
    except RadarCodecError as error:
        # Damage in a packed field is met only now.
        raise within(error, path) from None


def are_equal(left: Any, right: Any) -> bool:
    return next(differences(left, right), None) is None


def packed_twins(left: Record, right: Record, name: str) -> bool:
    """Whether a field is still packed in both and alike, so that it need not be unpacked."""
    first, second = as_held(left, name), as_held(right, name)
    return isinstance(first, Deferred) and isinstance(second, Deferred) and first.is_twin(second)


def untouched_twins(left: Any, left_index: int, right: Any, right_index: int) -> bool:
    """Whether both items are still unparsed and of equal bytes, so that neither needs parsing."""
    first, second = untouched_or_record(left, left_index), untouched_or_record(right, right_index)
    if not (isinstance(first, Untouched) and isinstance(second, Untouched)):
        return False
    return bytes(first.content) == bytes(second.content)
