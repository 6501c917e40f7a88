"""How a number is put in the place of another: as a word, as bits of one, or as text."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from radarcodec._fuzzing.field_positions import Place
from radarcodec.runtime.binary.bit_fields import BitField
from radarcodec.runtime.binary.numbers import integer_bounds, pack_number, packer, unpack_number
from radarcodec.runtime.binary.scope import Scope, type_code
from radarcodec.runtime.binary.spelt import Written
from radarcodec.runtime.binary.streams import END, Output


@dataclass(frozen=True)
class NumberForm:
    """`content` gives the bytes from `start` to `end` for a value, or raises a RadarCodecError."""

    code: str
    start: int
    end: int
    stored: Any
    content: Callable[[Any], bytes]
    width: tuple[int, int] | None = None

    @property
    def is_float(self) -> bool:
        return self.code[1] == "f"

    @property
    def bounds(self) -> tuple[int, int]:
        return self.width or integer_bounds(self.code)


def word_at(content: bytes, start: int, code: str) -> NumberForm:
    code = code.replace("|", "<")
    stored = unpack_number(code, content, start)
    return NumberForm(code, start, start + packer(code).size, stored, partial(pack_number, code))


def form_of(place: Place, name: str) -> NumberForm:
    kind, start, content = place.kinds[name], place.starts[name], place.layer.content
    code = type_code(kind.code, place.scope)
    if isinstance(kind, Written):
        stored = getattr(place.record, name) or 0
        return NumberForm(code, start, place.starts[name + END], stored, partial(_spelt, kind))
    if not isinstance(kind, BitField):
        return word_at(content, start, code)
    word, mask = word_at(content, start, kind.word_code), (1 << kind.width) - 1 << kind.low

    def with_bits(value: int) -> bytes:
        return word.content(word.stored & ~mask | value << kind.low & mask)

    return NumberForm(code, start, word.end, kind.taken_from(word.stored), with_bits, kind.bounds)


def _spelt(kind: Written, value: Any) -> bytes:
    kind.write(Scope(None, {}, output := Output({})), value)
    return output.content
