"""A volume's list of sweeps, for formats in which making a sweep costs time."""

from __future__ import annotations

import operator
from collections import UserList
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from radarcodec._volume.model import Sweep
from radarcodec.runtime.caching import cached_property


def lazy_sweeps(
    one: Callable[[int], Sweep | None],
    *,
    count: int | Callable[[], int | None] | None = None,
    every: Callable[[], Iterable[Sweep]] | None = None,
) -> Sequence[Sweep]:
    """The `sweeps` of a volume, each made when it is first used. Give `count`, `every` or both.

    `one(index)` makes a sweep that is asked for by its index. `every()` makes them all, when all
    are used or `one` returns None. `count` is their number, if that is known beforehand,
    or a function that is asked for it when it is needed, and may return None.
    """
    if every is None and (count is None or callable(count)):
        raise TypeError(
            "lazy_sweeps needs a number as `count`, or `every`, to know where the sweeps end"
        )
    sweeps = _LazySweeps.__new__(_LazySweeps)
    sweeps._one, sweeps._count, sweeps._every, sweeps._made = one, count, every, {}
    return sweeps


class _LazySweeps(UserList[Sweep]):
    """It has no `data` until the whole list is needed, and is a plain list from then on."""

    _one: Callable[[int], Sweep | None]
    _count: int | Callable[[], int | None] | None
    _every: Callable[[], Iterable[Sweep]] | None
    _made: dict[int, Sweep]

    @cached_property
    def data(self) -> list[Sweep]:  # type: ignore[override]
        if self._every is None:
            return [sweep for sweep in map(self._alone, range(len(self))) if sweep is not None]
        # A sweep that was handed out stays the same object, with what the user did to it.
        return [self._made.setdefault(index, sweep) for index, sweep in enumerate(self._every())]

    @property
    def _is_whole(self) -> bool:
        return "data" in vars(self)

    @cached_property
    def _length(self) -> int | None:
        return self._count() if callable(self._count) else self._count

    def _alone(self, index: int) -> Sweep | None:
        if index not in self._made and (sweep := self._one(index)) is not None:
            self._made[index] = sweep
        return self._made.get(index)

    def _now_and_as_made(self) -> tuple[list[Sweep], list[Sweep]]:
        """Only the sweeps that exist, so that looking for changes makes none."""
        made = [self._made[index] for index in sorted(self._made)]
        return self.data if self._is_whole else made, made

    def __getitem__(self, index: Any) -> Any:
        if not self._is_whole and not isinstance(index, slice):
            index = operator.index(index)
            count = None if index >= 0 and callable(self._count) else self._length
            if count is not None:
                if not -count <= index < count:
                    raise IndexError("list index out of range")
                index %= count
            if index >= 0 and (sweep := self._alone(index)) is not None:
                return sweep
        return self.data[index]

    def __len__(self) -> int:
        return len(self.data) if self._is_whole or self._length is None else self._length

    def __iter__(self) -> Iterator[Sweep]:
        return iter(self.data)

    def copy(self) -> Any:
        return list(self.data)

    __copy__ = copy

    def __add__(self, other: Iterable[Sweep]) -> Any:
        return [*self.data, *other]

    def __radd__(self, other: Iterable[Sweep]) -> Any:
        return [*other, *self.data]

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (self.data,)
