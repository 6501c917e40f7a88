"""The fast path's types of field. Each reads and writes one value; `write` returns its count."""

from __future__ import annotations

import copy
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from radarcodec.runtime.binary.history import index_
from radarcodec.runtime.binary.numbers import pack_number, packer, unpack_number
from radarcodec.runtime.binary.records import describe, is_list
from radarcodec.runtime.binary.scope import (
    Arguments,
    Expression,
    Measure,
    Pick,
    Scope,
    evaluate,
    type_code,
)
from radarcodec.runtime.binary.streams import Cursor, aligned, as_bytes, content_end
from radarcodec.runtime.binary.text import Charset
from radarcodec.runtime.errors import RadarCodecError, with_article, within
from radarcodec.runtime.limits import check_limit


class Kind(Protocol):
    def read(self, scope: Scope) -> Any: ...

    def write(self, scope: Scope, value: Any) -> int | None: ...


@dataclass(frozen=True)
class Number:
    code: str | Pick[str]
    recomputed: bool = False
    limit: Expression | None = None

    def read(self, scope: Scope) -> Any:
        code = type_code(self.code, scope)
        return unpack_number(code, scope.io.read(packer(code).size))

    def write(self, scope: Scope, value: Any) -> None:
        scope.io.write(pack_number(type_code(self.code, scope), value))

    def mark(self, scope: Scope, name: str, position: int) -> None:
        limit = None if self.limit is None else self.limit(scope)
        scope.io.mark(scope.this, name, position, self.patch_code(scope), limit)

    def patch_code(self, scope: Scope) -> str:
        """The type in which a recomputed value can be written over the old one, if any."""
        return str(type_code(self.code, scope))


@dataclass(frozen=True)
class Text:
    """Without a size it fills its region."""

    size: int | None
    charset: Charset

    def read(self, scope: Scope) -> str:
        raw = scope.io.rest() if self.size is None else scope.io.read(self.size)
        return self.charset.decode(raw, self.size)

    def write(self, scope: Scope, value: Any) -> None:
        scope.io.write(self.charset.encode(value, self.size))


@dataclass(frozen=True)
class Bytes:
    """Without a size it fills its region. `align` pads what is written, within the block."""

    size: int | None = None
    align: int = 1

    def read(self, scope: Scope) -> bytes:
        content: bytes = scope.io.rest() if self.size is None else scope.io.read(self.size)
        return content

    def write(self, scope: Scope, value: Any) -> None:
        scope.io.write(aligned(as_bytes(value, self.size), scope.here, self.align))


@dataclass(frozen=True)
class Nested:
    block: Any
    """A `steps.Block`, which is itself made of fields."""
    args: Arguments = field(default_factory=dict)

    def read(self, scope: Scope) -> Any:
        return self.block.read(scope.io, evaluate(self.args, scope) if self.args else {})

    def write(self, scope: Scope, value: Any) -> None:
        self.block.write(scope.io, value, evaluate(self.args, scope) if self.args else {})

    def case_of(self, value: object) -> Nested:
        return self

    def bound(self, scope: Scope) -> Nested:
        """A copy that no longer needs its parent, which may be edited before it is read."""
        args = {
            name: value if value is index_ else always(_detached(value(scope)))
            for name, value in self.args.items()
        }
        return Nested(self.block, args)

    def basis(self, scope: Scope) -> list[Any]:
        """All that the parent decides of how the bytes are read."""
        return [value(scope) for value in self.args.values() if value is not index_]


def _detached(value: object) -> object:
    return [copy.copy(item) for item in value] if isinstance(value, list) else value


def always(value: object) -> Expression:
    return lambda scope: value


@dataclass(frozen=True)
class Choice:
    """Reading goes by the switch, and writing by the record's class."""

    pick: Pick[Nested]

    def read(self, scope: Scope) -> Any:
        return self.pick.choose(scope).read(scope)

    def write(self, scope: Scope, value: Any) -> None:
        self.case_of(value).write(scope, value)

    def case_of(self, value: object) -> Nested:
        cases = self.pick.distinct()
        for case in cases:
            if isinstance(value, case.block.record):
                return case
        raise wrong_class([case.block.record for case in cases], value)

    def bound(self, scope: Scope) -> Choice:
        copies = {id(case): case.bound(scope) for case in self.pick.distinct()}
        cases = {key: copies[id(case)] for key, case in self.pick.cases.items()}
        return Choice(replace(self.pick, cases=cases, default=copies.get(id(self.pick.default))))

    def basis(self, scope: Scope) -> list[Any]:
        return [case.basis(scope) for case in self.pick.distinct()]


def wrong_class(classes: list[type], value: object) -> RadarCodecError:
    names = " or ".join(dict.fromkeys(record.__name__ for record in classes))
    found = describe(value)
    if type(value).__name__ in names.split():
        found += f" of another spec ({type(value).__module__})"
    return RadarCodecError(expected=with_article(names), found=found)


@dataclass(frozen=True)
class Items:
    """A list, of `count` items or up to the end of its region.

    `extent` gives an item's size from its first bytes, which lets a scan find the next one.
    A `padded` list ends where only zeros remain, and `tail` is the field that keeps them.
    """

    item: Nested | Choice
    least_size: int
    count: Measure | None = None
    extent: Expression | None = None
    padded: bool = False
    tail: str | None = None

    def _checked_count(self, scope: Scope) -> int | None:
        if self.count is None:
            return None
        count: int = self.count.value(scope)
        scope.io.require_count(count, self.least_size, self.count.text)
        check_limit("records", count)
        return count

    def read(self, scope: Scope) -> Any:
        cursor: Cursor = scope.io
        count = self._checked_count(scope)
        stop = self.stop(cursor)
        items: list[Any] = []
        try:
            while cursor.position < stop if count is None else len(items) < count:
                check_limit("records", len(items) + 1)
                items.append(self.item.read(scope))
        except RadarCodecError as error:
            cursor.reading.note_unfinished(error, items)
            raise within(error, f"[{len(items)}]") from None
        self.read_tail(scope)
        return items

    def stop(self, cursor: Cursor) -> int:
        stop = content_end(cursor.data, cursor.position, cursor.end) if self.padded else cursor.end
        cursor.zeros_searched += cursor.end - stop
        return stop

    def read_tail(self, scope: Scope) -> None:
        if self.tail:
            scope.io.reading.note_offset(scope.this, self.tail, scope.io.position)
            setattr(scope.this, self.tail, scope.io.rest())

    def write(self, scope: Scope, value: Any) -> int:
        if not is_list(value):
            raise RadarCodecError(expected="a list", found=describe(value))
        self.write_items(scope, value)
        if self.tail:
            scope.io.write(as_bytes(getattr(scope.this, self.tail)))
        return len(value)

    def write_items(self, scope: Scope, items: Any, first: int = 0) -> None:
        for index, item in enumerate(items, first):
            try:
                self.write_item(scope, item)
            except RadarCodecError as error:
                raise within(error, f"[{index}]") from None

    def write_item(self, scope: Scope, item: Any) -> None:
        self.item.write(scope, item)
