"""Numbers that share the bits of one word."""

from __future__ import annotations

from dataclasses import dataclass
from numbers import Integral
from typing import Any

from radarcodec.runtime.binary.kinds import Number
from radarcodec.runtime.binary.numbers import pack_number, packer, unpack_number
from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.streams import Cursor
from radarcodec.runtime.errors import RadarCodecError

_WORD = "$word"


@dataclass(frozen=True, kw_only=True)
class BitField(Number):
    """`width` bits from bit `low`. The last field of a word steps over it, and writes it."""

    low: int
    width: int
    is_last: bool = False

    @property
    def word_code(self) -> str:
        return str(self.code).replace("i", "u")

    @property
    def bounds(self) -> tuple[int, int]:
        half = 1 << (self.width - 1)
        return (0, 2 * half - 1) if self.code == self.word_code else (-half, half - 1)

    def taken_from(self, word: Any) -> Any:
        """Of one word, or of a column of them."""
        if self.width == 64 and not isinstance(word, int):
            return word
        half = -self.bounds[0]
        return ((word >> self.low & (1 << self.width) - 1) ^ half) - half

    def read(self, scope: Scope) -> Any:
        cursor: Cursor = scope.io
        size = packer(self.word_code).size
        cursor.require(size)
        word = unpack_number(self.word_code, cursor.data, cursor.position)
        cursor.position += size * self.is_last
        return self.taken_from(word)

    def write(self, scope: Scope, value: Any) -> None:
        low, high = self.bounds
        if not isinstance(value, Integral) or not low <= int(value) <= high:
            expected = f"a whole number from {low} to {high}"
            raise RadarCodecError(expected=expected, found=describe(value))
        word = scope.args.pop(_WORD, 0) | (int(value) & (1 << self.width) - 1) << self.low
        if self.is_last:
            scope.io.write(pack_number(self.word_code, word))
        else:
            scope.args[_WORD] = word

    def patch_code(self, scope: Scope) -> str:
        return ""
