"""Building many records at once, a field of the spec at a time.

It gives the bytes that `Block.write` gives, or none. Pointers, values that must be converted,
lengths that have changed and every fault are left to that, which also knows how to name them.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, chain, compress, repeat
from operator import attrgetter, eq, is_not
from typing import Any

import numpy as np

from radarcodec.runtime.binary.arrays import Array, OddArray
from radarcodec.runtime.binary.bit_fields import BitField
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.binary.kinds import Bytes, Choice, Items, Kind, Nested, Number, Text
from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.scope import Measure, Pick, Scope, evaluate
from radarcodec.runtime.binary.steps import Extent, Fixed, Let, Member, Partial, Step
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import Output
from radarcodec.runtime.errors import RadarCodecError


class _UnusualError(Exception):
    pass


_FAULTS = (RadarCodecError, struct.error, OverflowError, TypeError, ValueError, AttributeError)


def _require(condition: object) -> None:
    if not condition:
        raise _UnusualError


class _Probe:
    """Stands in for the `Scope` of one record after another. It cannot look ahead."""

    __slots__ = ("args", "here", "option", "this")
    this: Any
    args: dict[str, Any]
    here: int
    option: Any


@dataclass
class _Pieces:
    """Runs of bytes, each with the row of its block and its offset in that."""

    content: Sequence[Any]
    row: Positions
    offset: Positions


@dataclass
class _Blocks:
    """Records of one class, and how far each has been laid out."""

    records: list[Any]
    args: list[dict[str, Any]]
    options: Mapping[str, str]
    position: Positions
    pieces: list[_Pieces] = field(default_factory=list)

    def column(self, name: str) -> list[Any]:
        return list(map(attrgetter(name), self.records))

    def scopes(self) -> Iterator[Any]:
        probe = _Probe()
        probe.option = lambda name: self.options.get(name, "")
        for probe.this, probe.args, probe.here in zip(
            self.records, self.args, self.position.tolist(), strict=True
        ):
            yield probe

    def evaluate(self, expression: Callable[..., Any], *columns: list[int]) -> list[Any]:
        probe = _Probe()
        try:
            # Most expressions look at the record alone, which saves setting the rest.
            if not columns:
                return [expression(probe) for probe.this in self.records]
            pairs = zip(self.records, *columns, strict=True)
            return [expression(probe, amount) for probe.this, amount in pairs]
        except AttributeError:
            return list(map(expression, self.scopes(), *columns))

    def add(self, content: Sequence[Any], size: Any) -> None:
        if np.count_nonzero(size):
            self.pieces.append(_Pieces(content, np.arange(len(content)), self.position))
            self.position = self.position + size

    def some(self, chosen: list[bool]) -> _Blocks:
        """To be laid out further, and then given to `rejoin`."""
        records, args = (list(compress(column, chosen)) for column in (self.records, self.args))
        return _Blocks(records, args, self.options, self.position[np.flatnonzero(chosen)])

    def rejoin(self, part: _Blocks, chosen: list[bool]) -> None:
        rows = np.flatnonzero(chosen)
        self.pieces += [_Pieces(own.content, rows[own.row], own.offset) for own in part.pieces]
        self.position = self.position.copy()
        self.position[rows] = part.position

    def append(self, inner: _Blocks, counts: list[int]) -> None:
        """Put the inner blocks end to end, so many of them after each of these."""
        owner = np.repeat(np.arange(len(self.records)), counts)
        reach = np.concatenate([[0], inner.position.cumsum()])
        before = reach[list(accumulate(counts, initial=0))]
        start = reach[:-1] + (self.position - before[:-1])[owner]
        for own in inner.pieces:
            self.pieces.append(_Pieces(own.content, owner[own.row], own.offset + start[own.row]))
        self.position = self.position + before[1:] - before[:-1]

    def check_settled(self, measure: Measure | None, measured: list[int]) -> None:
        if measure is None:
            return
        _require(not measure.text.isdigit() or set(measured) <= {0, int(measure.text)})
        for path, solve in measure.sets.items():
            _require(self.evaluate(solve, measured) == self.column(path))


def lay_out(item: Nested | Choice, scope: Scope, records: list[Any]) -> list[Any] | None:
    """These items of a list in `scope` as runs of bytes, or None if they must go one by one."""
    holder = _Blocks([scope.this], [scope.args], scope.io.options, np.zeros(1, np.int64))
    try:
        _lay_list(item, holder, [records])
        _require(holder.pieces)
    except (_UnusualError, *_FAULTS):
        return None
    content = np.fromiter(chain.from_iterable(own.content for own in holder.pieces), object)
    order = np.concatenate([own.offset for own in holder.pieces]).argsort(kind="stable")
    return list(content[order].tolist())


def _lay_list(item: Nested | Choice, outer: _Blocks, lists: list[Any]) -> list[int]:
    _require(set(map(type, lists)) <= {list, tuple})
    counts, values = list(map(len, lists)), list(chain.from_iterable(lists))
    cases = item.pick.distinct() if isinstance(item, Choice) else [item]
    classes = list(map(type, values))
    items = _Blocks(values, [{}] * len(values), outer.options, np.zeros(len(values), np.int64))
    for record in (kinds := set(classes)):
        nested = next((case for case in cases if issubclass(record, case.block.record)), None)
        if nested is None:
            raise _UnusualError
        if nested.args:
            items.args = _arguments(nested, outer, counts)
        if len(kinds) == 1:
            _lay_blocks(nested, items)
        else:
            chosen = list(map(eq, classes, repeat(record)))
            _lay_blocks(nested, part := items.some(chosen))
            items.rejoin(part, chosen)
    outer.append(items, counts)
    return counts


def _arguments(nested: Nested, outer: _Blocks, counts: list[int]) -> list[dict[str, Any]]:
    given = []
    for scope in outer.scopes():
        del scope.here  # It differs from item to item, and is not yet known.
        given.append(evaluate(nested.args, scope))
    return list(chain.from_iterable(map(repeat, given, counts)))


def _lay_blocks(nested: Nested, blocks: _Blocks) -> None:
    for step in nested.block.steps:
        _lay_step(step, blocks)
    if nested.block.extent is not None:
        blocks.check_settled(nested.block.extent.size, blocks.position.tolist())


def _lay_step(step: Step, blocks: _Blocks) -> None:
    match step:
        case Fixed():
            blocks.add(step.pack_many(blocks.column), step.size)
        case Partial():
            _lay_bytes(blocks, [_written(step, record, blocks) for record in blocks.records])
        case Let():
            blocks.args = [s.args | {step.name: step.value(s)} for s in blocks.scopes()]
        case Member(placement=None, usual=None) if not isinstance(step.kind, Packed):
            _lay_member(step, blocks)
        case _:
            _require(isinstance(step, Extent))


def _written(step: Partial, record: Any, blocks: _Blocks) -> bytes:
    output = Output(blocks.options)
    step.write(Scope(record, {}, output))
    return output.content


def _lay_member(member: Member, blocks: _Blocks) -> None:
    values = blocks.column(member.name)
    if member.equals is not None:
        _require(blocks.evaluate(member.equals.value) == values)
    present = [True] if member.when is None else blocks.evaluate(member.when)
    if all(present):
        _require(member.when is None or all(map(is_not, values, repeat(None))))
        return _lay_values(member, blocks, values)
    absent = [value for value, stated in zip(values, present, strict=True) if not stated]
    _require(set(map(type, absent)) == {member.absent or type(None)} and not any(absent))
    if any(present):
        _lay_member(member, part := blocks.some(present))
        blocks.rejoin(part, present)
    return None


def _lay_values(member: Member, blocks: _Blocks, values: list[Any]) -> None:
    start = blocks.position
    _lay_kind(member.kind, blocks, values)
    blocks.check_settled(member.size, (blocks.position - start).tolist())


def _lay_kind(kind: Kind, blocks: _Blocks, values: list[Any]) -> None:
    match kind:
        case BitField() | OddArray() | Stepwise():
            raise _UnusualError
        case Number(code=str(code)):
            _lay_bytes(blocks, list(map(pack_number, repeat(code), values)))
        case Text():
            _lay_bytes(blocks, list(map(kind.charset.encode, values, repeat(kind.size))))
        case Bytes():
            _require(set(map(type, values)) == {bytes})
            _require(kind.size is None or set(map(len, values)) == {kind.size})
            _lay_bytes(blocks, values)
            _require(not (blocks.position % kind.align).any())
        case Array(shape=None):
            _lay_arrays(kind, blocks, values)
        case Nested() | Choice():
            _lay_list(kind, blocks, list(zip(values)))
        case Items():
            counts = _lay_list(kind.item, blocks, values)
            if kind.tail:
                _lay_kind(Bytes(), blocks, blocks.column(kind.tail))
            blocks.check_settled(kind.count, counts)
        case _:
            raise _UnusualError


def _lay_bytes(blocks: _Blocks, content: list[bytes]) -> None:
    blocks.add(content, np.fromiter(map(len, content), np.int64, len(content)))


def _lay_arrays(array: Array, blocks: _Blocks, values: list[Any]) -> None:
    element = array.element
    keys = blocks.evaluate(element.selector) if isinstance(element, Pick) else [None] * len(values)
    # Few arrays differ in all of this, and a comprehension is the quickest way through them.
    forms = {
        (key, type(own), own.dtype, own.strides) for key, own in zip(keys, values, strict=True)
    }
    for key, kind, dtype, strides in forms:
        code = element.cases.get(key, element.default) if isinstance(element, Pick) else element
        _require(kind is np.ndarray and isinstance(code, str) and dtype == np.dtype(code))
        _require(len(strides) == 1)
        # Empty arrays have other strides too, and are fine.
        _require(strides[0] == dtype.itemsize or all(own.flags.contiguous for own in values))
    blocks.add(values, np.array([own.nbytes for own in values]))
    if array.count is not None:
        blocks.check_settled(array.count, list(map(len, values)))
