"""The fast path's blocks: a record class and the steps that fill it or write it out."""

from __future__ import annotations

import math
import struct
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from operator import attrgetter
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.areas import Placement, place
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.kinds import Bytes, Items, Kind, Number, Text, wrong_class
from radarcodec.runtime.binary.numbers import LETTERS
from radarcodec.runtime.binary.records import Record, as_held, describe
from radarcodec.runtime.binary.scope import Expression, Measure, Scope, check_equal
from radarcodec.runtime.binary.streams import END, Cursor, Output
from radarcodec.runtime.errors import RadarCodecError, within

Slot = Number | Text | Bytes


class Step(Protocol):
    def read(self, scope: Scope) -> None: ...

    def write(self, scope: Scope) -> None: ...


class Block:
    def __init__(self, record: type[Record], *steps: Step) -> None:
        self.record = record
        self.steps = steps
        self.extent = next((step for step in steps if isinstance(step, Extent)), None)

    def read(self, cursor: Cursor, args: dict[str, Any]) -> Any:
        scope = Scope(object.__new__(self.record), args, cursor)
        if cursor.reading.offsets is not None:
            return self._read_keeping_faults(scope)
        for step in self.steps:
            step.read(scope)
        if scope.outer_end is not None:
            cursor.leave(scope.outer_end)
        return scope.this

    def _read_keeping_faults(self, scope: Scope) -> Any:
        try:
            self._read_noting_offsets(scope)
            if scope.outer_end is not None:
                scope.io.leave(scope.outer_end)
        except RadarCodecError as error:
            scope.io.reading.note_unfinished(error, scope.this)
            raise
        return scope.this

    def _read_noting_offsets(self, scope: Scope) -> None:
        cursor: Cursor = scope.io
        cursor.reading.note_offset(scope.this, "", cursor.position)
        for step in self.steps:
            starts = step.offsets if isinstance(step, Run) else {getattr(step, "name", None): 0}
            for name, offset in starts.items():
                if name is not None:
                    cursor.reading.note_offset(scope.this, name, cursor.position + offset)
            step.read(scope)
        cursor.reading.note_offset(scope.this, END, cursor.position)

    def write(self, output: Output, record: object, args: dict[str, Any]) -> None:
        if not isinstance(record, self.record):
            raise wrong_class([self.record], record)
        scope = Scope(record, args, output)
        for step in self.steps:
            step.write(scope)
        if self.extent is not None:
            self.extent.size.settle(scope, scope.here)


def slot_code(slot: Slot) -> str:
    if isinstance(slot, Number):
        assert isinstance(slot.code, str)
        return slot.code
    return f"S{slot.size}" if isinstance(slot, Text) else f"V{slot.size}"


class Run:
    """Fields of fixed size, one after another, which make one numpy dtype."""

    def __init__(self, /, **slots: Slot) -> None:
        self.slots = slots
        self.sizes = {name: int(slot_code(slot).lstrip("<>iufSV")) for name, slot in slots.items()}
        self.offsets = dict(zip(slots, accumulate(self.sizes.values(), initial=0), strict=False))
        self.size = sum(self.sizes.values())
        self.pads = {name: s.charset.pad for name, s in slots.items() if isinstance(s, Text)}

    @cached_property
    def dtype(self) -> np.dtype[np.void]:
        return np.dtype([(name, slot_code(slot)) for name, slot in self.slots.items()])


class Fixed(Run):
    """A run that is always whole, and so is read and written in one call."""

    def __init__(self, /, **slots: Slot) -> None:
        super().__init__(**slots)
        codes = [slot_code(slot) for slot in slots.values()]
        wide = [code[0] for code in codes if code[0] in "<>" and code[2] != "1"]
        letters = [LETTERS[code[1:]] if code[0] in "<>" else f"{code[1:]}s" for code in codes]
        self._struct = struct.Struct((wide[0] if wide else "<") + "".join(letters))
        self._names = tuple(slots)
        self._get = attrgetter(*slots, "__class__")
        indexed = list(enumerate(slots.values()))
        self._floats = [index for index, code in enumerate(codes) if code[1:] == "f4"]
        self._texts = [(index, slot) for index, slot in indexed if isinstance(slot, Text)]
        self._bytes = [(index, slot.size) for index, slot in indexed if isinstance(slot, Bytes)]
        self._marked = [
            (name, slot)
            for name, slot in slots.items()
            if isinstance(slot, Number) and slot.recomputed
        ]

    def read(self, scope: Scope) -> None:
        cursor, record = scope.io, scope.this
        if cursor.position + self.size <= cursor.end:
            values = self._struct.unpack_from(cursor.data, cursor.position)
            if not (self._floats and self._has_nan(values)):
                for name, value in zip(self._names, values, strict=True):
                    setattr(record, name, value)
                for index, slot in self._texts:
                    text = slot.charset.decode(values[index], slot.size)
                    setattr(record, self._names[index], text)
                cursor.position += self.size
                return
        # Field by field, to keep a NaN's bits or to name the field that is cut off.
        for name, kind in self.slots.items():
            try:
                setattr(record, name, kind.read(scope))
            except RadarCodecError as error:
                raise within(error, name) from None

    def _has_nan(self, values: Any) -> bool:
        return any(values[index] != values[index] for index in self._floats)

    def write(self, scope: Scope) -> None:
        output: Output = scope.io
        start = output.position
        content = self._pack(list(self._get(scope.this))[:-1])
        if content is not None:
            output.write(content)
        else:
            for name, kind in self.slots.items():
                try:
                    kind.write(scope, getattr(scope.this, name))
                except RadarCodecError as error:
                    raise within(error, name) from None
        for name, number in self._marked:
            number.mark(scope, name, start + self.offsets[name])

    def _pack(self, values: list[Any]) -> bytes | None:
        """None if some value needs care, or is wrong and must be named."""
        try:
            for index, slot in self._texts:
                values[index] = slot.charset.encode(values[index], slot.size)
            for index, size in self._bytes:
                if len(values[index]) != size:
                    return None
            content = self._struct.pack(*values)
        except (RadarCodecError, struct.error, OverflowError, TypeError):
            return None
        return None if self._floats and self._has_nan(values) else content

    def pack_many(self, column: Callable[[str], list[Any]]) -> list[bytes]:
        """Raises whatever comes if some value needs care."""
        columns = list(map(column, self._names))
        for index, slot in self._texts:
            columns[index] = [slot.charset.encode(text, slot.size) for text in columns[index]]
        if any(set(map(len, columns[index])) != {size} for index, size in self._bytes):
            raise ValueError("bytes of another size")
        if any(any(map(math.isnan, columns[index])) for index in self._floats):
            raise ValueError("a NaN, whose bits must be kept")
        return list(map(self._struct.pack, *columns))


class Partial(Run):
    """A run that may end after any field, or within a text. What is absent is None."""

    @cached_property
    def used(self) -> NDArray[np.int64]:
        """By the bytes that are there, how many of them the run takes."""
        used = np.zeros(self.size + 1, np.int64)
        for name, slot in self.slots.items():
            offset, size = self.offsets[name], self.sizes[name]
            reach = slice(offset + (1 if isinstance(slot, Text) else size), None)
            used[reach] = np.minimum(np.arange(self.size + 1), offset + size)[reach]
        return used

    def read(self, scope: Scope) -> None:
        cursor: Cursor = scope.io
        present = True
        for name, slot in self.slots.items():
            left = cursor.end - cursor.position
            present = present and left >= (1 if isinstance(slot, Text) else self.sizes[name])
            value: object = None
            if present and isinstance(slot, Text):
                value = slot.charset.decode(cursor.read(min(left, self.sizes[name])), slot.size)
            elif present:
                value = slot.read(scope)
            setattr(scope.this, name, value)

    def write(self, scope: Scope) -> None:
        first_absent = None
        for name, slot in self.slots.items():
            value = getattr(scope.this, name)
            try:
                if value is None:
                    first_absent = first_absent or name
                elif first_absent:
                    raise after_absent(first_absent, value)
                elif isinstance(slot, Text):
                    scope.io.write(slot.charset.encode(value, slot.size, may_be_cut=True))
                else:
                    slot.write(scope, value)
            except RadarCodecError as error:
                raise within(error, name) from None


def after_absent(absent: str, value: object) -> RadarCodecError:
    return RadarCodecError(
        f"the block ends before {absent}, which is None", expected="None", found=describe(value)
    )


@dataclass(frozen=True)
class Extent:
    """From here on the block is bounded by the size that its head gives."""

    size: Measure

    def read(self, scope: Scope) -> None:
        scope.outer_end = scope.io.enter_block(scope.start, self.size.value(scope), self.size.text)

    def write(self, scope: Scope) -> None:
        """`Block.write` settles the size, once it is known."""


@dataclass(frozen=True)
class Endian:
    """The byte order that this block was compiled for, which a root keeps in its record."""

    order: str

    def read(self, scope: Scope) -> None:
        scope.this.endian = scope.io.endian = self.order

    def write(self, scope: Scope) -> None:
        scope.io.endian = self.order


@dataclass(frozen=True)
class Let:
    name: str
    value: Expression

    def read(self, scope: Scope) -> None:
        scope.args[self.name] = self.value(scope)

    write = read


@dataclass(frozen=True)
class Member:
    """Any field that is not part of a run. `absent` makes its value when `when` is false."""

    name: str
    kind: Kind
    size: Measure | None = None
    when: Expression | None = None
    absent: type | None = None
    const: object = None
    equals: Measure | None = None
    usual: Expression | None = None
    placement: Placement | None = None

    def read(self, scope: Scope) -> None:
        try:
            if self.placement is not None:
                self._place(scope, self.placement)
            elif self.when is None or self.when(scope):
                setattr(scope.this, self.name, self._read_value(scope))
                if scope.io.reading.offsets is not None:
                    scope.io.reading.note_offset(scope.this, self.name + END, scope.io.position)
            else:
                setattr(scope.this, self.name, self.absent and self.absent())
                if tail := getattr(self.kind, "tail", None):
                    setattr(scope.this, tail, b"")
        except RadarCodecError as error:
            raise within(error, self.name) from None

    def _place(self, scope: Scope, placement: Placement) -> None:
        setattr(scope.this, self.name, None)
        if placement.gap:
            setattr(scope.this, placement.gap, b"")
        if self.when is None or self.when(scope):
            kind = self.kind
            content = kind if isinstance(kind, Array) else lambda: kind.read(scope)
            place(scope, self.name, placement, content)

    def _read_value(self, scope: Scope) -> Any:
        cursor: Cursor = scope.io
        start = cursor.position
        if self.size is not None:
            outer = cursor.enter(self.size.value(scope), self.size.text)
            value = self.kind.read(scope)
            cursor.leave(outer)
        else:
            value = self.kind.read(scope)
        if self.const is not None:
            check_equal(start, value, self.const, "")
        if self.equals is not None:
            check_equal(start, value, self.equals.value(scope), self.equals.text)
        return None if self.usual is not None and value == self.usual(scope) else value

    def write(self, scope: Scope) -> None:
        output, kind = scope.io, self.kind
        start, count = output.position, None
        try:
            value = self._value_to_write(scope)
            if self.when is not None and left_out(scope, value, self.when, self.absent):
                # A size goes to zero only if that may be what makes the field absent.
                if value is not None or not self.when(scope):
                    return
            elif self.placement is not None:
                content = kind if isinstance(kind, Array) else lambda: kind.write(scope, value)
                place(scope, self.name, self.placement, content)
            else:
                count = kind.write(scope, value)
        except RadarCodecError as error:
            raise within(error, self.name) from None
        if isinstance(kind, Number) and kind.recomputed:
            kind.mark(scope, self.name, start)
        if count is not None and isinstance(kind, Items | Array) and kind.count is not None:
            kind.count.settle(scope, count, self.name)
        if self.size is not None:
            self.size.settle(scope, output.position - start, self.name)

    def _value_to_write(self, scope: Scope) -> Any:
        if self.equals is not None and not (self.when and getattr(scope.this, self.name) is None):
            setattr(scope.this, self.name, self.equals.value(scope))
        value = (as_held if scope.this._understood else getattr)(scope.this, self.name)
        return self.usual(scope) if value is None and self.usual is not None else value


def left_out(scope: Scope, value: Any, when: Expression, absent: type | None) -> bool:
    """The value decides, since the condition may test a length that is yet to be recomputed."""
    if absent is None:
        return value is None
    return isinstance(value, absent) and not value and not when(scope)
