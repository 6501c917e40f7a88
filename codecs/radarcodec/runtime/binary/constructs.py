"""The pieces of the generated construct parsers and builders.

They go field by field and keep every record, which makes them the plain account of a spec
that the fast path is tested against. Any `Block` also works on its own or inside other constructs.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import construct
from construct import Adapter, Construct, Subconstruct

from radarcodec.runtime.binary.areas import Area, InterleavedArea, Placement, place
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.byte_orders import ByteOrders
from radarcodec.runtime.binary.checksums import Checksum
from radarcodec.runtime.binary.history import History
from radarcodec.runtime.binary.kinds import Kind, wrong_class
from radarcodec.runtime.binary.numbers import misfit, pack_number, unpack_number
from radarcodec.runtime.binary.records import Record, describe, is_list
from radarcodec.runtime.binary.recursion import Recursive
from radarcodec.runtime.binary.scope import (
    Arguments,
    Expression,
    Measure,
    Pick,
    Scope,
    check_equal,
    evaluate,
    type_code,
)
from radarcodec.runtime.binary.space import Pointer, Space
from radarcodec.runtime.binary.steps import Endian, Extent, Let, after_absent, left_out
from radarcodec.runtime.binary.streams import (
    Cursor,
    Output,
    Reading,
    aligned,
    as_bytes,
    content_end,
)
from radarcodec.runtime.binary.text import Charset
from radarcodec.runtime.errors import RadarCodecError, within
from radarcodec.runtime.limits import check_limit

# construct has no type information, so its classes are Any to the type checker.
# mypy: allow-subclassing-any

_STEPS = (Endian, Extent, Let, Area, InterleavedArea, Checksum, Pointer, Space)


def _parse(part: Any, scope: Scope) -> Any:
    try:
        return part._parsereport(scope.io, scope, "")
    except construct.StreamError as error:
        # construct wraps what the cursor raised.
        raise error.__context__ or error from None


def _build(part: Any, scope: Scope, value: Any) -> None:
    try:
        part._build(value, scope.io, scope, "")
    except construct.FormatFieldError:
        raise misfit(_number_code(part), value) from None


def _number_code(part: Any) -> str:
    order, letter = part.fmtstr
    kind = "f" if letter in "fd" else "u" if letter.isupper() else "i"
    return f"{order}{kind}{part.length}"


def _settle(measure: Measure | None, scope: Scope, measured: int) -> None:
    """The block does it after the field, so that a fault names the length and not the field."""
    if measure is not None:
        scope.io.due.append((measure, measured))


class Standalone(Construct):
    """Lets a part be used with construct's own `parse` and `build`, parameters as keywords."""

    def __init__(self, options: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.options = options or {}

    def _outermost(self, context: Any) -> tuple[dict[str, Any], dict[str, str]]:
        given = {key: value for key, value in context._params.items() if key[0] != "_"}
        return given, {name: str(given.get(name, value)) for name, value in self.options.items()}

    def _parse(self, stream: Any, context: Any, path: str) -> Any:
        if isinstance(context, Scope):
            return self.parse_in(stream, {})
        args, options = self._outermost(context)
        start = stream.tell()
        cursor = Cursor(Reading(memoryview(bytearray(stream.read())), options))
        value = self.parse_in(cursor, args)
        stream.seek(start + cursor.position)
        return value

    def _build(self, value: Any, stream: Any, context: Any, path: str) -> Any:
        if isinstance(context, Scope):
            return self.build_in(stream, value, {})
        args, options = self._outermost(context)
        output = Output(options, rebuild=True)
        stream.write(output.built(lambda: self.build_in(output, value, dict(args))))
        return value

    def parse_in(self, cursor: Cursor, args: dict[str, Any]) -> Any:
        raise NotImplementedError

    def build_in(self, output: Output, value: Any, args: dict[str, Any]) -> None:
        raise NotImplementedError


class File(Standalone):
    """The root, which must account for every byte."""

    def __init__(
        self,
        root: Any,
        options: Mapping[str, str] | None = None,
        orders: ByteOrders | None = None,
    ) -> None:
        super().__init__(options)
        self.root, self.orders = root, orders

    def parse_in(self, cursor: Cursor, args: dict[str, Any]) -> Any:
        scope, file = Scope(None, {}, cursor), self
        if self.orders is not None:
            file = self.orders.for_reading(self, scope) or self
        value = _parse(file.root, scope)
        cursor.leave(cursor.end)
        return value

    def build_in(self, output: Output, value: Any, args: dict[str, Any]) -> None:
        file = self if self.orders is None else self.orders.for_writing(self, value)
        _build(file.root, Scope(None, {}, output), value)


class Block(Standalone):
    """Like `construct.Struct`, but of a typed record."""

    def __init__(
        self, record: type[Record], *parts: Any, options: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(options)
        self.record = record
        self.parts = parts

    def parse_in(self, cursor: Cursor, args: dict[str, Any]) -> Any:
        scope = Scope(object.__new__(self.record), args, cursor)
        for part in self.parts:
            if isinstance(part, _STEPS):
                part.read(scope)
                continue
            try:
                setattr(scope.this, part.name, _parse(part.subcon, scope))
            except RadarCodecError as error:
                raise within(error, part.name) from None
        if scope.outer_end is not None:
            cursor.leave(scope.outer_end)
        return scope.this

    def build_in(self, output: Output, value: Any, args: dict[str, Any]) -> None:
        if not isinstance(value, self.record):
            raise wrong_class([self.record], value)
        scope = Scope(value, args, output)
        for part in self.parts:
            if isinstance(part, _STEPS):
                part.write(scope)
                continue
            try:
                _build(part.subcon, scope, getattr(value, part.name))
            except RadarCodecError as error:
                raise within(error, part.name) from None
            while output.due:
                measure, measured = output.due.pop(0)
                measure.settle(scope, measured, part.name)
        for part in self.parts:
            if isinstance(part, Extent):
                part.size.settle(scope, scope.here)

    # The names by which a packed field reads and writes its block.
    read, write = parse_in, build_in


class With(Construct):
    """A block and the values of its parameters."""

    def __init__(self, block: Block | Recursive, args: Arguments) -> None:
        super().__init__()
        self.block, self.args = block, args

    @property
    def record(self) -> Any:
        return self.block.record

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        return self.block.parse_in(stream, evaluate(self.args, scope))

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        self.block.build_in(stream, value, evaluate(self.args, scope))


class Switch(Construct):
    """Of blocks, which are built by their class, or of numbers."""

    def __init__(self, pick: Pick[Any]) -> None:
        super().__init__()
        self.pick = pick

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        return _parse(self.pick.choose(scope), scope)

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        blocks = [case for case in self.pick.distinct() if isinstance(case, Block | With)]
        if not blocks:
            return _build(self.pick.choose(scope), scope, value)
        for case in blocks:
            if isinstance(value, case.record):
                return _build(case, scope, value)
        raise wrong_class([case.record for case in blocks], value)


class _ExactFloat32(Adapter):
    """Keeps the bits of a signalling NaN, which `construct.Float32l` does not."""

    def __init__(self, code: str) -> None:
        super().__init__(construct.Bytes(4))
        self.code = code

    def _decode(self, raw: bytes, scope: Scope, path: str) -> Any:
        return unpack_number(self.code, raw)

    def _encode(self, value: Any, scope: Scope, path: str) -> bytes:
        return pack_number(self.code, value)


Float32l, Float32b = _ExactFloat32("<f4"), _ExactFloat32(">f4")


class Bytes(Construct):
    def __init__(self, size: int | None = None, align: int = 1) -> None:
        super().__init__()
        self.size, self.align = size, align

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> bytes:
        return stream.rest() if self.size is None else stream.read(self.size)

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        stream.write(aligned(as_bytes(value, self.size), scope.here, self.align))


class Text(Adapter):
    def __init__(self, size: int | None, charset: Charset) -> None:
        super().__init__(Bytes(size))
        self.size, self.charset = size, charset

    def _decode(self, raw: bytes, scope: Scope, path: str) -> str:
        return self.charset.decode(raw, self.size)

    def _encode(self, value: Any, scope: Scope, path: str) -> bytes:
        return self.charset.encode(value, self.size)


class Numbers(Construct):
    def __init__(self, array: Array) -> None:
        super().__init__()
        self.array = array

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        return self.array.read(scope).copy()

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        array = self.array.encode(scope, value)
        stream.write(array.tobytes())
        if self.array.count is not None:
            _settle(self.array.count, scope, len(array))


class Shared(Construct):
    """A type of field that is read and written as on the fast path."""

    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self.kind = kind

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        return self.kind.read(scope)

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        if (count := self.kind.write(scope, value)) is not None:
            _settle(getattr(self.kind, "count", None), scope, count)


class Repeat(Subconstruct):
    """See `kinds.Items`, `bulk.Bulk` and `stepwise.Stepwise`."""

    def __init__(
        self,
        item: Any,
        least_size: int,
        count: Measure | None = None,
        padded: bool = False,
        tail: str | None = None,
        last: Expression | None = None,
        until: Expression | None = None,
        proceeds: Expression | None = None,
        needs_end: bool = False,
    ) -> None:
        super().__init__(item)
        self.least_size, self.count = least_size, count
        self.padded, self.tail, self.last = padded, tail, last
        self.until, self.proceeds, self.needs_end = until, proceeds, needs_end

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> list[Any]:
        count, end = None, stream.end
        if self.count is not None:
            count = self.count.value(scope)
            stream.require_count(count, self.least_size, self.count.text)
            check_limit("records", count)
        stop = content_end(stream.data, stream.position, end) if self.padded else end
        items: list[Any] = []
        may_end, history, starts = False, History(scope), []
        while self.needs_end or (stream.position < stop if count is None else len(items) < count):
            start, is_last = stream.position, self.last is not None and self.last(scope)
            try:
                if self.proceeds is not None and not self.proceeds(scope):
                    break
                item, may_end = _parse(self.subcon, scope), False
                check_limit("records", len(items) + 1)
                items.append(item)
                starts.append(start)
                history.add(items[-1])
                if self.until is not None and self.until(scope):
                    break
            except RadarCodecError as error:
                if not may_end:
                    raise within(error, f"[{len(items)}]") from None
                stream.position, stream.end = start, end
                break
            may_end = is_last
            history.advance()
        stream.item_starts = starts
        if self.tail:
            setattr(scope.this, self.tail, stream.rest())
        return items

    def _build(self, items: Any, stream: Output, scope: Scope, path: str) -> None:
        if not is_list(items):
            raise RadarCodecError(expected="a list", found=describe(items))
        history = History(scope)
        for index, item in enumerate(items):
            try:
                _build(self.subcon, scope, item)
            except RadarCodecError as error:
                raise within(error, f"[{index}]") from None
            history.add(item)
            history.advance()
        if self.tail:
            stream.write(as_bytes(getattr(scope.this, self.tail)))
        _settle(self.count, scope, len(items))


class Sized(Subconstruct):
    """A field that fills exactly this many bytes."""

    def __init__(self, size: Measure, subcon: Any) -> None:
        super().__init__(subcon)
        self.size = size

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        outer = stream.enter(self.size.value(scope), self.size.text)
        value = _parse(self.subcon, scope)
        stream.leave(outer)
        return value

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        start = stream.position
        _build(self.subcon, scope, value)
        _settle(self.size, scope, stream.position - start)


class When(Subconstruct):
    """`companion` is the tail or gap that is empty when the field is absent."""

    def __init__(
        self, when: Expression, subcon: Any, absent: type | None = None, companion: str = ""
    ) -> None:
        super().__init__(subcon)
        self.when, self.absent, self.companion = when, absent, companion

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        if self.when(scope):
            return _parse(self.subcon, scope)
        if self.companion:
            setattr(scope.this, self.companion, b"")
        return self.absent and self.absent()

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        if not left_out(scope, value, self.when, self.absent):
            _build(self.subcon, scope, value)
        elif value is None and isinstance(self.subcon, Sized) and self.when(scope):
            _settle(self.subcon.size, scope, 0)


class IfRoom(Subconstruct):
    """A field of a block that may end early. `after` is the field before it, if that may too."""

    def __init__(self, subcon: Any, size: int, after: str = "") -> None:
        super().__init__(subcon)
        self.size, self.after = size, after

    def _ended(self, scope: Scope) -> bool:
        return bool(self.after) and getattr(scope.this, self.after) is None

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        if self._ended(scope) or scope.remaining == 0:
            return None
        if isinstance(self.subcon, Text):
            raw = stream.read(min(scope.remaining, self.size))
            return self.subcon.charset.decode(raw, self.size)
        return _parse(self.subcon, scope) if scope.remaining >= self.size else None

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        if value is None:
            return
        if self._ended(scope):
            raise after_absent(self.after, value)
        if isinstance(self.subcon, Text):
            stream.write(self.subcon.charset.encode(value, self.size, may_be_cut=True))
        else:
            _build(self.subcon, scope, value)


class Recomputed(Subconstruct):
    """A length, count or pointer, which is patched when what it describes has been built."""

    def __init__(
        self, field: str, subcon: Any, code: str | Pick[str], limit: Expression | None = None
    ) -> None:
        super().__init__(subcon)
        self.field, self.code, self.limit = field, code, limit

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        start = stream.position
        _build(self.subcon, scope, value)
        limit = None if self.limit is None else self.limit(scope)
        stream.mark(scope.this, self.field, start, type_code(self.code, scope), limit)


class Equals(Subconstruct):
    """A constant or, given the field's name, a copy of another value."""

    def __init__(self, expected: Measure, subcon: Any, field: str = "") -> None:
        super().__init__(subcon)
        self.expected, self.field = expected, field

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        start, value = stream.position, _parse(self.subcon, scope)
        check_equal(start, value, self.expected.value(scope), self.expected.text)
        return value

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        if self.field:
            value = self.expected.value(scope)
            setattr(scope.this, self.field, value)
        _build(self.subcon, scope, value)


class Usual(Subconstruct):
    """None stands for the value that the other fields imply."""

    def __init__(self, usual: Expression, subcon: Any) -> None:
        super().__init__(subcon)
        self.usual = usual

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        value = _parse(self.subcon, scope)
        return None if value == self.usual(scope) else value

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        _build(self.subcon, scope, self.usual(scope) if value is None else value)


class Placed(Subconstruct):
    """See `areas`."""

    def __init__(self, field: str, placement: Placement, subcon: Any) -> None:
        super().__init__(subcon)
        self.field, self.placement = field, placement
        self.array = subcon.array if isinstance(subcon, Numbers) else None

    def _parse(self, stream: Cursor, scope: Scope, path: str) -> Any:
        if self.placement.gap:
            setattr(scope.this, self.placement.gap, b"")
        place(scope, self.field, self.placement, self.array or (lambda: _parse(self.subcon, scope)))
        return getattr(scope.this, self.field, None)

    def _build(self, value: Any, stream: Output, scope: Scope, path: str) -> None:
        content = self.array or (lambda: _build(self.subcon, scope, value))
        place(scope, self.field, self.placement, content)


# Their names in `for_binary`, where the fast path has the short ones.
ConstructBlock, ConstructBytes, ConstructText = Block, Bytes, Text
