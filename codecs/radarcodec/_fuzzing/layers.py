"""The bytes in which a block lies: the file itself, or the unpacked content of a stream in it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any

from radarcodec._fuzzing.seals import Seal, renew_moved
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.compression import Compression
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.packed import Stored
from radarcodec.runtime.binary.records import holder_of
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.streams import END, Offsets, Output
from radarcodec.runtime.binary.unpacked import key_of
from radarcodec.runtime.errors import RadarCodecError

Route = tuple[str | int, ...]


def follow(root: Any, route: Route) -> Any:
    for step in route:
        root = root[step] if isinstance(step, int) else getattr(root, step)
    return root


@dataclass(frozen=True)
class Layer:
    """`file_with` gives the whole file for other content. `words` say where this is."""

    content: bytes
    offsets: Offsets
    file_with: Callable[[bytes], bytes] = bytes
    words: str = ""
    seals: tuple[Seal, ...] = ()
    """The checksums of the blocks around, the innermost first."""
    read: Callable[[bytes], object] | None = None
    """Reads those blocks in other content."""
    fixed_from: int | None = None
    """Where the bytes start that must stay at their addresses."""

    def spliced(self, start: int, end: int, new: bytes = b"") -> Callable[[], bytes]:
        return lambda: self.file_with(self.edited(self.content, start, end, new))

    def edited(self, content: bytes, start: int, end: int, new: bytes) -> bytes:
        """With checksums made right again. What grows is written over the records after it."""
        edited = bytearray(content)
        if self.fixed_from is None:
            edited[start:end] = new
        else:
            new = (new + content[end : self.fixed_from]).ljust(self.fixed_from - start, b"\0")
            edited[start : start + len(new)] = new
        for seal in self.seals if len(edited) == len(content) else ():
            seal.renew(edited)
        if self.seals and self.read:
            renew_moved(edited, self.read)
        return bytes(edited)

    def span(self, record: object) -> tuple[int, int]:
        starts = self.offsets[id(record)][1]
        return starts[""], starts[END]


class _Verbatim(Stored):
    """A packed field that the builder takes for untouched, and so writes as it is given."""

    given: bytes

    @property
    def stream(self) -> memoryview:
        return memoryview(self.given)

    def can_be_copied(self, output: Output) -> bool:
        return True


class _FieldByField(Output):
    notes_views = True


@dataclass(frozen=True)
class PackedField:
    """One that has been unpacked. `route` leads to the record that holds it, seen in `scope`."""

    codec: Codec[Any]
    file: bytes
    route: Route
    scope: Scope
    stored: Stored
    around: Layer

    @property
    def layer(self) -> Layer:
        stored = self.stored
        content = stored.reading.streams.contents[key_of(stored.start, stored.end)]

        def file_with(new: bytes) -> bytes:
            return self.file_with(self.packed(new), len(new))

        words = f", in the {stored.field.coding.about}"
        return Layer(content.original, content.offsets or {}, file_with, words)

    def packed(self, content: bytes) -> bytes:
        coding, old = self.stored.field.coding, bytes(self.stored.stream)
        if isinstance(coding, Compression):
            return coding.pack(content, old, rebuild=False)[0]
        if not isinstance(coding, Across):
            return coding.pack(content, None, self.stored.setting)
        output = Output(self.stored.reading.options)
        output.write(bytes(self.stored.start))
        content += bytes(-len(content) % coding.room if content else coding.room)
        coding.write(output, content, getattr(self.scope.this, self.stored.field.companion), ())
        records = bytearray(output.content[self.stored.start :])
        # The old heads still say where the items start, as they would after damage.
        for at in range(0, min(len(old), len(records)), coding.size):
            records[at : at + coding.head_size] = old[at : at + coding.head_size]
        return bytes(records)

    def file_with(self, stream: bytes, unpacked_size: int | None = None) -> bytes:
        """All that lies around the stream is built to match it, unless it has a fixed place."""
        if self.around.fixed_from is not None:
            start, end = self.stored.start, self.stored.end
            if len(stream) > end - start:
                raise RadarCodecError("the stream does not fit its place")
            return self.around.spliced(start, end, stream.ljust(end - start, b"\0"))()
        packed, root = self.stored.field, self.codec.parse(self.file).root
        record = follow(root, self.route)
        verbatim = _Verbatim(*(getattr(self.stored, own.name) for own in fields(Stored)))
        verbatim.given = stream
        setattr(record, packed.name, verbatim)
        if packed.unpacked_size is not None and unpacked_size is not None:
            for path, solve in packed.unpacked_size.sets.items():
                setattr(*holder_of(record, path), solve(self.scope, unpacked_size))
        return self.codec.write(root, _FieldByField(self.codec.settings({})))
