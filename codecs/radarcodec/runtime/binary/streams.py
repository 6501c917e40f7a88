"""Where reading and writing stand. Every size passes through `Cursor.require` before it is used."""

from __future__ import annotations

import io
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.records import Record, describe, holder_of
from radarcodec.runtime.binary.unpacked import Streams
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.errors import RadarCodecError, within
from radarcodec.runtime.findings import Finding

Offsets = dict[int, tuple[Record, dict[str, int]]]
"""By a record's id: the record, which keeps the id alive, and where it and its fields start."""
END = "$"
"""Among a record's offsets, where it ends."""
_MOST_PASSES = 20


@dataclass
class Reading:
    """What all the cursors on one file share."""

    data: memoryview
    options: Mapping[str, str] = field(default_factory=dict)
    salvage: bool = False
    findings: list[Finding] = field(default_factory=list)
    offsets: Offsets | None = None
    parts: dict[type[Record], list[Any]] = field(default_factory=dict)
    """What the scan of bulk lists found, by record class; see `tables.Table`."""
    streams: Streams = field(default_factory=Streams)
    about: str = "the file"
    holder: Any = None
    """The `packed.Stored` whose content this is; None for a file."""
    walker: Callable[[Any], None] | None = None
    """See `space.Finder`."""

    def note_offset(self, record: Record, name: str, offset: int) -> None:
        if self.offsets is not None:
            self.offsets.setdefault(id(record), (record, {}))[1][name] = offset

    def note_unfinished(self, error: RadarCodecError, part: object) -> None:
        """Keep the records and lists that a fault interrupted, innermost first, to show them."""
        if self.offsets is not None:
            vars(error).setdefault("_unfinished", []).append(part)


class Stream:
    """A position among no bytes. Checks and strategies evaluate expressions against this."""

    position = 0
    end = 0
    depth = 0
    endian = ""
    """The file's byte order, if its format has two."""

    def __init__(self, options: Mapping[str, str]) -> None:
        self.options = options
        self.areas: dict[str, Any] = {}

    def tell(self) -> int:
        return self.position

    def fault(self, expected: str, found: str) -> RadarCodecError:
        return RadarCodecError(expected=expected, found=found)


class Cursor(Stream):
    zeros_searched = 0
    item_starts: Any = ()
    """Of the list that was read last, for the heads of a stream across records."""

    def __init__(self, reading: Reading, position: int = 0, end: int | None = None) -> None:
        super().__init__(reading.options)
        self.reading = reading
        self.data = reading.data
        self.position = position
        self.end = len(self.data) if end is None else end

    @cached_property
    def leads(self) -> list[Any]:
        """The absolute pointers that were passed."""
        return []

    def fault(self, expected: str, found: str) -> RadarCodecError:
        return RadarCodecError(offset=self.position, expected=expected, found=found)

    def shortfall(self, expected: str) -> RadarCodecError:
        boundary = self.reading.about if self.end == len(self.data) else "the enclosing block"
        left = self.end - self.position
        return self.fault(expected, f"{_bytes(left)} before the end of {boundary}")

    def require(self, size: int, origin: str = "") -> None:
        if size < 0:
            raise self.fault(f"a size of 0 or more ({origin})", str(size))
        if size > self.end - self.position:
            raise self.shortfall(_bytes(size) + (f" ({origin})" if origin else ""))

    def require_count(self, count: int, least_size: int, origin: str) -> None:
        if count < 0:
            raise self.fault(f"a count of 0 or more ({origin})", str(count))
        if count * least_size > self.end - self.position:
            raise self.shortfall(f"{count} items ({origin}) of {_bytes(least_size)} or more")

    def read(self, size: int) -> bytes:
        self.require(size)
        self.position += size
        return bytes(self.data[self.position - size : self.position])

    def rest(self) -> bytes:
        return self.read(self.end - self.position)

    def enter(self, size: int, origin: str) -> int:
        """Narrow to the next `size` bytes. Pass the result to `leave`."""
        self.require(size, origin)
        outer, self.end = self.end, self.position + size
        return outer

    def enter_block(self, start: int, size: int, origin: str) -> int:
        """Narrow to a block whose head has been read."""
        position, self.position = self.position, start
        if size < position - start:
            raise self.fault(f"a size of {position - start} or more ({origin})", str(size))
        outer = self.enter(size, origin)
        self.position = position
        return outer

    def leave(self, outer: int) -> None:
        if self.position != self.end:
            raise self.fault(
                "the end of the block, by its size and counts",
                f"{_bytes(self.end - self.position)} that no field covers",
            )
        self.end = outer


def _bytes(count: int) -> str:
    return f"{count} byte" + "s" * (count != 1)


def content_end(data: memoryview, start: int, end: int) -> int:
    """Where the run of zeros that ends a region begins."""
    step = 64
    while end > start:
        first = max(start, end - step)
        if kept := len(bytes(data[first:end]).rstrip(b"\0")):
            return first + kept
        end, step = first, min(step * 4, 1 << 20)
    return start


class Output(Stream):
    """Bytes being built. A length is written as it stands and patched once it is known."""

    notes_views = False
    opaque: float | None = None
    """Set it to 0 to have the opaque bytes of packed fields counted."""

    def __init__(self, options: Mapping[str, str], rebuild: bool = False) -> None:
        super().__init__(options)
        # Unlike a bytearray, this becomes bytes without a copy.
        self._buffer = io.BytesIO()
        self.write = self._buffer.write
        self.rebuild = rebuild
        self.due: list[tuple[Any, int]] = []
        self._marks: dict[tuple[int, str], tuple[int, str, int | None]] = {}
        self._unsettled = ""
        self.last_steps: list[Callable[[], None]] = []

    def built(self, write: Callable[[], object]) -> bytes:
        """Write, and write again while a length has changed that cannot be patched in place."""
        for _ in range(_MOST_PASSES):
            self.last_steps.clear()
            write()
            if not self._unsettled:
                for step in self.last_steps:
                    step()
                self.last_steps.clear()
                return self.content
            path, self._unsettled = self._unsettled, ""
            self._buffer.seek(0)
            self._buffer.truncate()
            self.opaque = None if self.opaque is None else 0
        raise RadarCodecError(
            "no value fits, because its digits change what it measures", path=path
        )

    @property
    def position(self) -> int:  # type: ignore[override]
        return self._buffer.tell()

    @property
    def content(self) -> bytes:
        return self._buffer.getvalue()

    def write_all(self, pieces: list[Any]) -> None:
        if self.position > len(pieces):
            self._buffer.writelines(pieces)
        elif pieces:
            # So little is there that copying it costs less than growing step by step.
            self._buffer = io.BytesIO(b"".join([self.content, *pieces]))
            self._buffer.seek(0, io.SEEK_END)
            self.write = self._buffer.write

    def write_view(self, view: NDArray[Any] | memoryview) -> None:
        """Write what may be a view of the source."""
        self.note_view(view, self.position)
        self.write(view if isinstance(view, memoryview) else _flat(view))

    def note_view(self, view: NDArray[Any] | memoryview, position: int, stride: int = 0) -> None:
        """For `TrackingOutput`."""

    def mark(self, record: Record, name: str, position: int, code: str, limit: int | None) -> None:
        """Without a `code` the field is not patched; all is written again instead."""
        self._marks[id(record), name] = (position, code, limit)

    def settle(self, record: Any, path: str, value: int) -> None:
        """Give a marked field its recomputed value, in the bytes and in the record."""
        record, name = holder_of(record, path)
        if getattr(record, name) == value:
            return
        position, code, limit = self._marks[id(record), name]
        try:
            if limit is not None and value > limit:
                raise RadarCodecError(
                    "over the format's limit", expected=f"at most {limit}", found=str(value)
                )
            if not code:
                self._unsettled = path
                setattr(record, name, value)
                return
            content = pack_number(code, value)
        except RadarCodecError as error:
            error.problem = error.problem or "the recomputed value does not fit"
            raise within(error, path) from None
        self.patch(position, content)
        setattr(record, name, value)

    def patch(self, position: int, content: bytes) -> None:
        self._buffer.seek(position)
        self.write(content)
        self._buffer.seek(0, io.SEEK_END)

    def written(self, start: int, end: int) -> bytes:
        self._buffer.seek(start)
        content = self._buffer.read(end - start)
        self._buffer.seek(0, io.SEEK_END)
        return content


def _flat(array: NDArray[Any]) -> bytes | memoryview:
    return array.tobytes() if array.dtype.kind == "V" else np.ascontiguousarray(array).data


class TrackingOutput(Output):
    """Also finds out whether every array is still a view of the source at its own place."""

    notes_views = True

    def __init__(self, options: Mapping[str, str], source: memoryview) -> None:
        super().__init__(options)
        self.in_place = True
        self._base = np.asarray(source).ctypes.data

    def note_view(self, view: NDArray[Any] | memoryview, position: int, stride: int = 0) -> None:
        array = np.asarray(view)
        if self.in_place and array.size:
            row = array[0:1] if stride else array
            spaced = not stride or len(array) == 1 or array.strides[0] == stride
            at_home = array.ctypes.data == self._base + position
            self.in_place = at_home and spaced and row.flags.c_contiguous


def as_bytes(value: object, size: int | None = None) -> bytes:
    if not isinstance(value, bytes | bytearray | memoryview):
        raise RadarCodecError(expected="bytes", found=describe(value))
    content = bytes(value)
    if size is not None and len(content) != size:
        raise RadarCodecError(expected=_bytes(size), found=str(len(content)))
    return content


def aligned(padding: bytes, position: int, multiple: int) -> bytes:
    """The padding if it still ends on a boundary; else its whole multiples, and zeros."""
    if (position + len(padding)) % multiple == 0:
        return padding
    return padding[: len(padding) - len(padding) % multiple] + bytes(-position % multiple)
