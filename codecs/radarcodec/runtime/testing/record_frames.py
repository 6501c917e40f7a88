"""A block while it is drawn, and what the spec's expressions see of it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from types import SimpleNamespace
from typing import Any

from hypothesis import strategies as st

from radarcodec.runtime.binary.checks import BlockRules
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.binary.streams import Output, Stream
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_chance import Offer
from radarcodec.runtime.testing.record_peeks import Peeks
from radarcodec.runtime.testing.record_search import (
    Answer,
    MisfitError,
    Question,
    Search,
    Unknown,
    free_number,
)

Offset = Callable[[], int]
"""Finding one means building what lies before it, so that waits until it is needed."""


@dataclass(frozen=True)
class Recipe:
    """How to draw one block. A field that is not mentioned takes any value of its type.

    `values` gives what a field is drawn from; `lengths` the lengths of a list, array or bytes;
    `distinct` the fields in which a list's items differ; `pinned` fixed fields of a nested block;
    and `elements` the choices for an array's first item and for the others.
    `lines` has, for each file of the spec, where the block and its fields and rules stand.
    """

    values: Mapping[str, Callable[[Scope], Offer | st.SearchStrategy[Any]]] = field(
        default_factory=dict
    )
    lengths: Mapping[str, Sequence[int]] = field(default_factory=dict)
    distinct: Mapping[str, Sequence[str]] = field(default_factory=dict)
    pinned: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    elements: Mapping[str, tuple[Expression, Expression]] = field(default_factory=dict)
    whole: bool = False
    never_first: bool = False
    lines: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Spot:
    """A place in the file or in one stream of it, and where its region ends if that is settled."""

    peeks: Peeks
    offset: Offset = int
    end: Offset | None = None

    def after(self, size: Offset) -> Spot:
        return replace(self, offset=cache(lambda: self.offset() + size()))

    def with_room(self, room: int | None) -> Spot:
        return replace(self, end=None if room is None else lambda: self.offset() + room)

    @property
    def room(self) -> int | None:
        return None if self.end is None else self.end() - self.offset()


class Watched:
    """A record that tells the search which of its fields are read."""

    __slots__ = ("_record", "_search")

    def __init__(self, record: object, search: Search) -> None:
        self._record, self._search = record, search

    def __getattr__(self, name: str) -> Any:
        return watched(self._search.read(self._record, name), self._search)


def watched(value: Any, search: Search) -> Any:
    if isinstance(value, list):
        return [watched(item, search) for item in value]
    return Watched(value, search) if isinstance(value, Record) else value


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_plain, value))
    return value._record if isinstance(value, Watched) else value


class _Arguments(dict[str, Any]):
    """Each is worked out when it is read, so that a search reaches the fields behind it."""

    def __getitem__(self, name: str) -> Any:
        return super().__getitem__(name)()


class View(Scope):
    """The scope of the expressions at one spot of a block."""

    __slots__ = ("_frame", "_left", "spot")

    def __init__(self, frame: Frame, spot: Spot, args: Mapping[str, Question]) -> None:
        super().__init__(Watched(frame.record, frame.search), _Arguments(args), frame.stream)
        self._frame, self.spot = frame, spot
        self._left: Unknown | None = None

    @property
    def here(self) -> int:
        return self.spot.offset() - self._frame.start.offset()

    @property
    def remaining(self) -> Any:
        search = self._frame.search
        if (room := self.spot.room) is not None:
            return max(room, 0)
        if self._left is None:
            self._left = free_number(search, SimpleNamespace(remaining=0), "remaining", True)
        return search.read(self._left.holder, "remaining")

    def peek(self, code: str, ahead: Any) -> Any:
        return self.spot.peeks.at(self.spot.offset() + max(ahead, 0), code)


class Scratch(Output):
    """For building a part of a block, without the fields before it."""

    def settle(self, record: Any, path: str, value: int) -> None:
        try:
            super().settle(record, path, value)
        except KeyError:
            raise RadarCodecError(f"{path} cannot be {value}") from None


@dataclass
class Frame:
    """`spot` moves on with each field. `args` are the parameters and each `let` so far."""

    search: Search
    stream: Stream
    record: Any
    recipe: Recipe
    rules: BlockRules | None
    args: dict[str, Question]
    start: Spot
    spot: Spot

    def view(self, spot: Spot | None = None, more: Mapping[str, Question] | None = None) -> View:
        return View(self, spot or self.spot, {**self.args, **(more or {})})

    def question(self, expression: Expression) -> Question:
        return partial(expression, self.view())

    def plain_args(self) -> dict[str, Any]:
        return {name: _plain(value()) for name, value in self.args.items()}

    def built(self, name: str, write: Callable[[Scope], object], here: int = 0) -> bytes:
        """The bytes of a part of the block, which starts `here` bytes into it."""
        output = Scratch(self.stream.options, rebuild=True)
        output.endian = self.stream.endian

        def once() -> None:
            output.areas.clear()
            scope = Scope(self.record, self.plain_args(), output)
            output.write(bytes(here))
            write(scope)

        try:
            return output.built(once)[here:]
        except RadarCodecError as error:
            raise self.misfit(name, f"it cannot be built ({error})") from None

    def misfit(self, name: str, problem: str, answer: Answer | None = None) -> MisfitError:
        """It blames the field behind the answer, if there is one."""
        for unknown in reversed(answer.unknowns if answer else ()):
            if isinstance(unknown.holder, Record) and not unknown.is_recomputed:
                return MisfitError(type(unknown.holder), unknown.name, problem)
        return MisfitError(type(self.record), name, problem)

    def workable(self, name: str, question: Question) -> Answer:
        """An answer that is no error, and that will never become one."""
        answer = self.search.approach(question, lambda value: 0)
        if answer.error:
            raise self.misfit(name, f"'{name}' cannot be worked out ({answer.error})", answer)
        if answer.unknowns:
            self.search.decide(question, lambda value: True)
        return answer
