"""A block or array that is compressed, run-length coded or spread across records.

Reading only finds its stored bytes. They are unpacked when the field is first used.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.compression import Compression
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.kinds import Nested
from radarcodec.runtime.binary.opaque import opaque_in
from radarcodec.runtime.binary.records import Deferred, Record, are_equal
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.scope import Measure, Scope, evaluate
from radarcodec.runtime.binary.streams import Cursor, Output, Reading, TrackingOutput
from radarcodec.runtime.binary.unpacked import Budget, Content, key_of
from radarcodec.runtime.errors import RadarCodecError, within
from radarcodec.runtime.threads import thread_count

Coding = Compression | RunLengths | Across


@dataclass(frozen=True, eq=False)
class Packed:
    """`companion` is the field in which the record keeps what the coding needs besides."""

    name: str
    inner: Nested | Array
    coding: Coding
    companion: str
    is_sized: bool = False
    unpacked_size: Measure | None = None

    def read(self, scope: Scope) -> Any:
        cursor: Cursor = scope.io
        reading, start, coding = cursor.reading, cursor.position, self.coding
        fills = self.is_sized and not isinstance(coding, Across)
        end = cursor.end if fills else start + coding.stored_size(scope)
        size = None if self.unpacked_size is None else self.unpacked_size.value(scope)
        inner, setting = self.inner.bound(scope), coding.setting(scope)
        stored = Stored(self, inner, reading, start, end, setting, size, cursor.endian)
        reading.streams.exist, cursor.position = True, end
        if isinstance(coding, Compression):
            if coding.repays_a_thread(end - start):
                reading.streams.compressed[start] = end, coding
            setattr(scope.this, self.companion, bytes(stored.stream))
        else:
            setattr(scope.this, self.companion, stored)
        if reading.salvage:
            # So that damage is met where salvage can step over it.
            stored.check()
        return stored

    def write(self, scope: Scope, value: Any) -> None:
        output: Output = scope.io
        record, start, coding = scope.this, output.position, self.coding
        if isinstance(value, Stored):
            if value.can_be_copied(output) and self._reads_alike(scope, value):
                output.write_view(value.stream)
                return
            is_recoded = isinstance(coding, RunLengths) and value.is_changed
            value = getattr(record, self.name)
            if is_recoded:
                # The old codes could copy any new words, and so would never let a stream shrink.
                setattr(record, self.companion, None)
        if isinstance(output, TrackingOutput):
            # Only a stream that was never unpacked is sure to be still the file's own.
            output.in_place = False
        (content, deeper), kept = self._content(scope, value), getattr(record, self.companion)
        copied: int | None = 0
        if isinstance(coding, Across):
            content = coding.pad(value, content)
            starts = self._item_starts(scope, content) if coding.head.args else ()
            kept = coding.write(output, content, kept, starts)
            copied = opaque_in(kept)
        elif isinstance(coding, RunLengths):
            output.write(stream := coding.pack(content, kept, coding.setting(scope)))
            kept = coding.codes_in(stream)
        else:
            kept, copied = coding.pack(content, kept, output.rebuild)
            output.write(kept)
        setattr(record, self.companion, kept)
        if self.unpacked_size is not None:
            self.unpacked_size.settle(scope, len(content))
        if output.opaque is not None and copied is None:
            output.opaque += len(kept) - kept.count(0)
        elif output.opaque is not None and copied is not None:
            # Unpacked bytes count by the share of the file that they take.
            share = min((output.position - start - copied) / max(len(content), 1), 1)
            output.opaque += copied + share * (opaque_in(value) + deeper)

    def _reads_alike(self, scope: Scope, stored: Stored) -> bool:
        """Whether the stream still gives its values, now that its record may have been edited."""
        now = [self.coding.setting(scope), self.inner.basis(scope)]
        return are_equal(now, [stored.setting, stored.inner.basis(scope)])

    def _content(self, scope: Scope, value: Any) -> tuple[bytes, float]:
        """The unpacked bytes, and how many of those in its own packed fields are opaque."""
        output, inner = scope.io, self.inner
        if isinstance(inner, Array):
            array = inner.encode(scope, value)
            if inner.count is not None:
                inner.count.settle(scope, len(array))
            return inner.stored(array).tobytes(), 0
        own, args = Output(output.options, output.rebuild), evaluate(inner.args, scope)
        own.endian, own.opaque = output.endian, None if output.opaque is None else 0
        return own.built(lambda: inner.block.write(own, value, dict(args))), own.opaque or 0

    def _item_starts(self, scope: Scope, content: bytes) -> Sequence[int]:
        assert isinstance(self.inner, Nested)
        cursor = Cursor(Reading(memoryview(content), scope.io.options))
        try:
            self.inner.block.read(cursor, evaluate(self.inner.args, scope))
        except RadarCodecError:
            # Damage that salvage kept is written back. Any other is refused on reading back.
            cursor = Cursor(replace(cursor.reading, salvage=True))
            self.inner.block.read(cursor, evaluate(self.inner.args, scope))
        return list(cursor.item_starts)


@dataclass(eq=False, slots=True)
class Stored(Deferred):
    """A packed field as it was read, with all that unpacking needs of the record around it."""

    field: Packed
    inner: Nested | Array
    reading: Reading
    start: int
    end: int
    setting: Any
    unpacked_size: int | None
    endian: str

    @property
    def stream(self) -> memoryview:
        return self.reading.data[self.start : self.end]

    @property
    def is_changed(self) -> bool:
        content = self.reading.streams.contents.get(key_of(self.start, self.end))
        return content is not None and content.is_changed

    def is_twin(self, other: Deferred) -> bool:
        if not isinstance(other, Stored) or self.is_changed or other.is_changed:
            return False
        is_alike = (self.setting, self.endian) == (other.setting, other.endian)
        is_alike &= self.unpacked_size == other.unpacked_size
        return is_alike and bytes(self.stream) == bytes(other.stream)

    def can_be_copied(self, output: Output) -> bool:
        has_moved = isinstance(self.field.coding, Across) and output.position != self.start
        return not (output.rebuild or output.endian != self.endian or has_moved or self.is_changed)

    def load(self, holder: Record) -> dict[str, Any]:
        field, coding, name = self.field, self.field.coding, self.field.name
        try:
            value, cursor = self._parse([])
            if isinstance(coding, Compression):
                return {field.name: value}
            if isinstance(coding, RunLengths):
                return {field.name: value, field.companion: coding.codes_in(self.stream)}
            name = field.companion
            heads = coding.heads_in(self.reading, self.start, self.end, cursor.item_starts)
        except RadarCodecError as error:
            outer = self.reading.holder
            while outer is not None:
                error, outer = outer.placed(error), outer.reading.holder
            raise within(error, name) from None
        return {field.name: value, field.companion: heads}

    def check(self) -> None:
        findings: list[Any] = []
        cursor = self._parse(findings)[1]
        if isinstance(coding := self.field.coding, Across):
            coding.heads_in(self.reading, self.start, self.end, cursor.item_starts)
        place = f"in the {self.field.coding.about} at byte {self.start}"
        self.reading.findings += [replace(f, message=f"{place}, {f.message}") for f in findings]

    def _parse(self, findings: list[Any]) -> tuple[Any, Cursor]:
        outer = self.reading
        try:
            content = outer.streams.contents.get(key_of(self.start, self.end)) or self._unpack()
            if outer.offsets is not None and content.offsets is None:
                content.offsets = {}
            offsets = None if outer.offsets is None else content.offsets
            reading = Reading(content.data, outer.options, outer.salvage, findings, offsets)
            reading.streams, reading.about, reading.holder = content.streams, "the stream", self
            return self.read_from(cursor := Cursor(reading)), cursor
        except RadarCodecError as error:
            raise self.placed(error) from None

    def read_from(self, cursor: Cursor) -> Any:
        """The value in the unpacked bytes that the cursor spans."""
        if self.unpacked_size not in (None, size := cursor.end - cursor.position):
            assert self.field.unpacked_size is not None
            expected = f"{self.unpacked_size} bytes once unpacked ({self.field.unpacked_size.text})"
            raise RadarCodecError(expected=expected, found=str(size))
        cursor.endian = self.endian
        value = self.inner.read(Scope(None, {}, cursor))
        cursor.leave(cursor.end)
        return value

    def placed(self, error: RadarCodecError, origin: int = 0) -> RadarCodecError:
        """An error's offset is always one of the file, so that in the stream goes into words."""
        if error.offset is not None:
            # For the hex dump, innermost first.
            vars(error).setdefault("_in_streams", []).append(error.offset - origin)
            place = f"at byte {error.offset - origin} of the unpacked {self.field.coding.about}"
            error.problem = ": ".join(filter(None, [place, error.problem]))
        error.offset = self.start
        return error

    def _unpack(self) -> Content:
        streams, data, coding = self.reading.streams, self.reading.data, self.field.coding
        budget = Budget(streams.budget.spent)
        ahead = self._ahead() if isinstance(coding, Compression) and self.stream else {}
        if not isinstance(coding, Compression) or len(ahead) < 2:
            content = coding.unpack(self.stream, self.setting, budget)
            return streams.keep(key_of(self.start, self.end), content, not data.readonly)
        results = coding.unpack_each([data[start:end] for start, end in ahead.items()], budget)
        for start, result in zip(ahead, results, strict=True):
            if isinstance(result, bytes):
                streams.keep(start, result, not data.readonly)
        if self.start not in streams.contents:
            # Alone, in case it was a later stream that used up the limit.
            streams.compressed.clear()
            return self._unpack()
        return streams.contents[self.start]

    def _ahead(self) -> dict[int, int]:
        """This stream and the next few: the more have been used, the more are likely to be."""
        streams = self.reading.streams
        if streams.compressed.pop(self.start, None) is None:
            return {}
        count = min(streams.large_ones_used, 4 * thread_count())
        later = (
            (start, end)
            for start, (end, coding) in islice(streams.compressed.items(), 1000)
            if start > self.start and coding is self.field.coding and start not in streams.contents
        )
        ahead = {self.start: self.end} | dict(islice(later, max(count - 1, 0)))
        for start in ahead:
            streams.compressed.pop(start, None)
        streams.large_ones_used += len(ahead)
        return ahead
