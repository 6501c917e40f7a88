"""A whole format on the fast path: bytes to records and tables, and records to bytes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

import numpy as np

from radarcodec.runtime.binary.byte_orders import ByteOrders
from radarcodec.runtime.binary.kinds import Choice, Nested
from radarcodec.runtime.binary.records import Record, describe, differences
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.binary.streams import Cursor, Offsets, Output, Reading
from radarcodec.runtime.binary.tables import Table
from radarcodec.runtime.binary.unpacked import Streams
from radarcodec.runtime.errors import RadarCodecError, suggest

Root = TypeVar("Root", bound=Record)

_UNREADABLE = "the edited file could not be read back"


@dataclass
class Parsed(Generic[Root]):
    root: Root
    reading: Reading

    def table(self, record: type[Record]) -> Table:
        return Table(self.reading.parts.get(record, []))


@dataclass(frozen=True)
class Codec(Generic[Root]):
    """`options` lists the values of each reader option, the default first."""

    name: str
    root: Nested | Choice
    recognised_by: Expression | None = None
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    orders: ByteOrders | None = None
    walker: Callable[[Any], None] | None = None
    """Follows the pointers that the spec cannot declare; see `space.Finder`."""

    def recognises(self, data: memoryview) -> bool:
        scope = Scope(None, {}, Cursor(Reading(data, self.settings({}))))
        if self.recognised_by is not None and self.recognised_by(scope):
            return True
        return self.orders is not None and bool(self.orders.recognises_second(scope))

    def for_root(self, root: object) -> Codec[Root]:
        """The codec of the byte order that this root record has."""
        return self if self.orders is None else self.orders.for_writing(self, root)

    def is_root(self, value: object) -> bool:
        cases = self.root.pick.distinct() if isinstance(self.root, Choice) else [self.root]
        return any(isinstance(value, case.block.record) for case in cases)

    def settings(self, given: Mapping[str, object] | None) -> dict[str, str]:
        settings = {name: values[0] for name, values in self.options.items()}
        for name, value in (given or {}).items():
            if name not in settings:
                raise RadarCodecError(
                    f"{self.name} has no option {name!r}; {suggest(name, settings)}"
                )
            if str(value) not in self.options[name]:
                expected = f"{name} to be one of {', '.join(self.options[name])}"
                raise RadarCodecError(expected=expected, found=repr(value))
            settings[name] = str(value)
        return settings

    def parse(
        self,
        data: bytes | bytearray | memoryview,
        options: Mapping[str, object] | None = None,
        salvage: bool = False,
        offsets: Offsets | None = None,
        streams: Streams | None = None,
    ) -> Parsed[Root]:
        """`streams` are those of an earlier parse of the same bytes, to share with it."""
        reading = Reading(memoryview(data), self.settings(options), salvage, offsets=offsets)
        reading.streams, reading.walker = streams or reading.streams, self.walker
        if self.orders is None:
            return self._read(reading)
        codec = self.orders.for_reading(self, Scope(None, {}, Cursor(reading)))
        if codec is None and salvage:
            codec = max(self, self.orders.swapped(), key=lambda own: own._salvageable(reading))
        return (codec or self)._read(reading)

    def _salvageable(self, reading: Reading) -> int:
        """How many records can be read. Damage at the start leaves only this to go by."""
        trial = replace(reading, findings=[], offsets=None, parts={}, streams=Streams())
        with suppress(RadarCodecError):
            parsed = self._read(trial)
            return 1 + sum(len(parsed.table(record)) for record in trial.parts)
        return 0

    def _read(self, reading: Reading) -> Parsed[Root]:
        cursor = Cursor(reading)
        root = self.root.read(Scope(None, {}, cursor))
        cursor.leave(cursor.end)
        return Parsed(root, reading)

    def build(self, root: Root, options: Mapping[str, object] | None = None) -> bytes:
        """Write every value of the records. Lengths, counts and pointers are recomputed in them."""
        return self.write(root, Output(self.settings(options), rebuild=True))

    def write(self, root: Root, output: Output) -> bytes:
        kind = self.for_root(root).root
        return output.built(lambda: kind.write(Scope(None, {}, output), root))

    def read_back(
        self, root: Root, content: bytes, options: Mapping[str, object], salvage: bool
    ) -> Parsed[Root]:
        """Parse what was built, and refuse it unless it means what the records say.

        This catches every edit that contradicts a switch, a condition or a shape.
        """
        try:
            parsed = self.parse(content, options, salvage)
        except RadarCodecError as error:
            error.problem = _UNREADABLE
            raise
        try:
            first = next(differences(root, parsed.root, same=_alike, recomputed=False), None)
        except RadarCodecError as error:
            # Only comparing unpacks the streams.
            error.problem = f"{_UNREADABLE}: {error.problem}"
            raise
        if first is not None:
            path, written, read = first
            raise RadarCodecError(
                "it contradicts the other fields",
                path=path,
                expected=f"{describe(read)}, as which it would be read back",
                found=describe(written),
            )
        return parsed


def _alike(written: Any, read: Any) -> bool:
    """Writing has checked each value, so what is left to compare is the structure."""
    if isinstance(read, np.ndarray):
        return isinstance(written, str | bytes) or (
            written is not None and np.shape(written) == read.shape
        )
    if isinstance(written, np.ndarray):
        return False
    if isinstance(read, float | str):
        return written is not None
    # A field that holds its usual value reads as None.
    return bool(written == read) or (read is None and isinstance(written, int | np.integer))
