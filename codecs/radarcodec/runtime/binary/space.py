"""Absolute pointers, and the space in which the records that they lead to lie.

The space is a flat list by address, so a pointer may go backward, share its target or close a
cycle. Building writes each record where it was.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from radarcodec.runtime.binary.kinds import Choice, Nested, wrong_class
from radarcodec.runtime.binary.opaque import opaque_in
from radarcodec.runtime.binary.records import Deferred, Record, as_held, describe, is_list
from radarcodec.runtime.binary.scope import Expression, Measure, Scope, evaluate
from radarcodec.runtime.binary.streams import END, Cursor, Output, Reading, TrackingOutput
from radarcodec.runtime.errors import RadarCodecError, join_path, within
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.wording import error_words


@dataclass(eq=False, repr=False, slots=True)
class Structure(Record):
    """A record at its address, or plain bytes to which no pointer leads."""

    address: int
    size: int
    arguments: list[Any]
    """The values of the block's parameters, in the order of the spec."""
    content: Any


class Lead(NamedTuple):
    """A pointer that has been read, and is yet to be followed."""

    name: str
    origin: int
    address: int
    size: int | None
    block: Any
    """Or the error that came of choosing it."""
    args: dict[str, Any]


@dataclass(frozen=True)
class Pointer:
    """It takes no bytes. The fields that say where it leads are written as any others."""

    name: str
    target: Nested | Choice
    at: Measure
    size: Measure | None = None
    when: Expression | None = None

    def read(self, scope: Scope) -> None:
        try:
            if self.when is None or self.when(scope):
                scope.io.leads.append(self._lead(scope))
        except RadarCodecError as error:
            raise within(error, self.name) from None

    def _lead(self, scope: Scope) -> Lead:
        address, target = self.at.value(scope), self.target
        size = None if self.size is None else self.size.value(scope)
        if isinstance(target, Choice):
            reading = scope.io.reading
            there = Cursor(reading, address if address >= 0 else len(reading.data))
            try:
                target = target.pick.choose(Scope(scope.this, scope.args, there))
            except RadarCodecError as error:
                return Lead(self.name, scope.start, address, size, error, {})
        return Lead(
            self.name, scope.start, address, size, target.block, evaluate(target.args, scope)
        )

    def write(self, scope: Scope) -> None:
        """Reading the file back shows whether it still leads to its record."""


@dataclass(frozen=True)
class Space:
    """`blocks` gives each block of the spec with the names of its parameters."""

    name: str
    blocks: Callable[[], Sequence[tuple[Any, tuple[str, ...]]]]

    @cached_property
    def by_record(self) -> Mapping[type, tuple[Any, tuple[str, ...]]]:
        return {block.record: (block, names) for block, names in self.blocks()}

    def block_of(self, structure: Structure) -> tuple[Any, dict[str, Any]]:
        """The block of its content, and that block's arguments."""
        if type(structure.content) not in self.by_record:
            found = describe(structure.content)
            raise RadarCodecError(path="content", expected="bytes or a record", found=found)
        block, names = self.by_record[type(structure.content)]
        given = structure.arguments
        if not is_list(given) or len(given) != len(names) or not all(map(_is_argument, given)):
            expected = f"whole numbers or lists of them, for {', '.join(names) or 'nothing'}"
            raise RadarCodecError(path="arguments", expected=expected, found=describe(given))
        return block, dict(zip(names, given, strict=True))

    def read(self, scope: Scope) -> None:
        cursor: Cursor = scope.io
        setattr(scope.this, self.name, _Unread(self, cursor.reading, cursor.position, cursor.leads))
        cursor.position = cursor.end
        if cursor.reading.salvage:
            # So that the findings are there from the start.
            getattr(scope.this, self.name)

    def write(self, scope: Scope) -> None:
        output: Output = scope.io
        held = as_held(scope.this, self.name)
        if isinstance(held, _Unread) and not output.rebuild and held.is_unchanged_at(output):
            output.write_view(held.reading.data[held.start :])
            return
        if isinstance(output, TrackingOutput):
            output.in_place = False
        structures = getattr(scope.this, self.name)
        if not is_list(structures):
            raise RadarCodecError(path=self.name, expected="a list", found=describe(structures))
        for index, structure in enumerate(structures):
            try:
                _lay(output, structure, self.built(structure, output))
            except RadarCodecError as error:
                raise within(error, f"{self.name}[{index}]") from None

    def built(self, structure: object, output: Output) -> bytes:
        if not isinstance(structure, Structure):
            raise wrong_class([Structure], structure)
        own = Output(output.options, output.rebuild)
        own.endian, own.opaque = output.endian, None if output.opaque is None else 0
        if not isinstance(content := structure.content, bytes):
            block, args = self.block_of(structure)
            try:
                content = own.built(lambda: block.write(own, structure.content, dict(args)))
            except RadarCodecError as error:
                raise within(error, "content") from None
        if output.opaque is not None:
            output.opaque += opaque_in(structure.content) + (own.opaque or 0)
        return content


def _is_argument(value: Any) -> bool:
    return all(isinstance(item, int) for item in (value if is_list(value) else [value]))


def _lay(output: Output, structure: Structure, content: bytes) -> None:
    address = structure.address
    if len(content) != structure.size:
        problem = (
            "a record that a pointer leads to is written where it was, so it must keep its size"
        )
        raise RadarCodecError(problem, expected=f"{structure.size} bytes", found=str(len(content)))
    if not isinstance(address, int) or not 0 <= address <= output.position:
        expected = f"the address {output.position}, where what comes before it ends"
        raise RadarCodecError(path="address", expected=expected, found=describe(address))
    shared = min(output.position - address, len(content))
    if shared and output.written(address, address + shared) != content[:shared]:
        raise RadarCodecError("it shares bytes with what comes before it, but no longer agrees")
    output.write(content[shared:])


@dataclass(eq=False, slots=True)
class _Unread(Deferred):
    space: Space
    reading: Reading
    start: int
    leads: list[Lead]

    is_packed = False

    def is_unchanged_at(self, output: Output) -> bool:
        return output.position == self.start and not self.reading.streams.are_changed

    def is_twin(self, other: Deferred) -> bool:
        if not isinstance(other, _Unread) or self.leads != other.leads:
            return False
        first, second = (bytes(own.reading.data[own.start :]) for own in (self, other))
        return first == second and not self.reading.streams.are_changed

    def load(self, holder: Record) -> dict[str, Any]:
        finder = Finder(self.space, self.reading, self.start, holder)
        try:
            finder.follow_all(self.leads)
            if self.reading.walker is not None:
                self.reading.walker(finder)
        except RadarCodecError as error:
            vars(error)["_structures"] = list(finder.in_order())
            raise
        return {self.space.name: list(finder.in_order())}


@dataclass
class Finder:
    """Follows pointers. A format's walker follows further ones, which no spec can declare."""

    space: Space
    reading: Reading
    start: int
    root: Any
    found: list[Structure] = field(default_factory=list)
    _by_place: dict[tuple[int, type], Any] = field(default_factory=dict)
    _bytes_read: int = 0

    @property
    def data(self) -> memoryview:
        return self.reading.data

    def at(self, address: int, record: type[Record]) -> Any:
        return self._by_place.get((address, record))

    def follow(self, block: Any, address: int, size: int | None = None, **arguments: Any) -> Any:
        """The record there. With salvage, None if it cannot be read."""
        self.follow_all([Lead("", address, address, size, block, arguments)])
        return self.at(address, block.record)

    def follow_all(self, leads: Sequence[Lead]) -> None:
        waiting = deque(leads)
        while waiting:
            lead = waiting.popleft()
            place = lead.address, getattr(lead.block, "record", Record)
            if place in self._by_place:
                continue
            self._by_place[place] = None
            check_limit("records", len(self._by_place))
            cursor = Cursor(self.reading, lead.address)
            try:
                self._by_place[place] = self._read(lead, cursor)
                waiting += cursor.leads
            except RadarCodecError as error:
                self._fail(lead, error)
            self._bytes_read += cursor.position - lead.address
            check_limit("shared_bytes", self._bytes_read - len(self.data))

    def _read(self, lead: Lead, cursor: Cursor) -> Any:
        address, size = lead.address, len(self.data)
        if not self.start <= address <= size:
            raise RadarCodecError(
                offset=lead.origin,
                expected=f"a pointer to a byte from {self.start} to {size}",
                found=f"byte {address}" + ", past the end of the file" * (address > size),
            )
        if isinstance(lead.block, RadarCodecError):
            raise lead.block
        outer = None if lead.size is None else cursor.enter(lead.size, "by its pointer")
        record = lead.block.read(cursor, dict(lead.args))
        if outer is not None:
            cursor.leave(outer)
        arguments = [lead.args[name] for name in self.space.by_record[type(record)][1]]
        arguments = [[*map(int, own)] if is_list(own) else int(own) for own in arguments]
        self.found.append(self._placed(address, cursor.position, arguments, record))
        return record

    def _fail(self, lead: Lead, error: RadarCodecError) -> None:
        error.path = join_path(lead.name, error.path)
        if not self.reading.salvage:
            raise error
        message = f"skipped the record at byte {lead.address}: {error_words(error)}"
        self.reading.findings.append(
            Finding("error", self.space.name, "salvage.skipped", message, affects_reading=True)
        )

    def _placed(self, start: int, end: int, arguments: list[Any], content: Any) -> Structure:
        structure = Structure(start, end - start, arguments, content)
        for name, offset in (("", start), ("content", start), (END, end)):
            self.reading.note_offset(structure, name, offset)
        return structure

    def in_order(self) -> Iterator[Structure]:
        """What was found, with what is unclaimed in between."""
        reached = self.start
        for structure in [*sorted(self.found, key=lambda own: own.address), None]:
            address = len(self.data) if structure is None else structure.address
            if address > reached:
                yield self._placed(reached, address, [], bytes(self.data[reached:address]))
            if structure is not None:
                yield structure
                reached = max(reached, address + structure.size)
