"""A format whose files have either byte order. Each order has a parser of its own."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.errors import RadarCodecError

Parser = TypeVar("Parser")


@dataclass(frozen=True)
class ByteOrders:
    """The first order's parser holds this. `swapped` imports that of the second."""

    first: str
    second: str
    recognises_first: Expression
    recognises_second: Expression
    swapped: Callable[[], Any]

    def for_reading(self, own: Parser, start: Scope) -> Parser | None:
        """The parser of the first order in which the file is recognised."""
        if self.recognises_first(start):
            return own
        return self.swapped() if self.recognises_second(start) else None

    def for_writing(self, own: Parser, root: object) -> Parser:
        endian = getattr(root, "endian", self.first)
        if not isinstance(endian, str) or endian not in (self.first, self.second):
            expected = f"{self.first!r} or {self.second!r}"
            raise RadarCodecError(path="endian", expected=expected, found=describe(endian))
        return own if endian == self.first else self.swapped()
