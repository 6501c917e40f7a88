"""Fields that are spelt out: text that a delimiter ends, and numbers written as text."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from radarcodec.runtime.binary.kinds import Number
from radarcodec.runtime.binary.numbers import misfit, pack_number
from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.streams import Cursor
from radarcodec.runtime.binary.text import Charset
from radarcodec.runtime.errors import RadarCodecError

_DIGITS = {
    "decimal": rb"\d{1,100}",
    "hex": rb"[\da-fA-F]{1,100}",
    "float": rb"(?:\d{1,400}(?:\.\d{0,400})?|\.\d{1,400})(?:[eEdD][+-]?\d{1,4})?",
}
_NUMBERS = {name: re.compile(rb"\s*([+-]?%s)[\s\0]*" % own) for name, own in _DIGITS.items()}


class RawInt(int):
    """A number that remembers how it was spelt: with zeros, a sign or other padding."""

    raw: bytes


class RawFloat(float):
    raw: bytes


def spelt_as(number: int | float, raw: bytes) -> RawInt | RawFloat:
    kept = RawInt(number) if isinstance(number, int) else RawFloat(number)
    kept.raw = raw
    return kept


def _up_to(cursor: Cursor, delimiter: bytes) -> bytes:
    found = re.compile(re.escape(delimiter)).search(cursor.data, cursor.position, cursor.end)
    if found is None:
        raise cursor.shortfall(f"text that ends with {delimiter.decode('latin-1')!r}")
    return cursor.read(found.end() - cursor.position)[: -len(delimiter)]


def _ended(content: bytes, delimiter: bytes, value: object) -> bytes:
    if delimiter and (content + delimiter).find(delimiter) < len(content):
        expected = f"text without {delimiter.decode('latin-1')!r}, which ends it"
        raise RadarCodecError(expected=expected, found=describe(value))
    return content + delimiter


@dataclass(frozen=True)
class Delimited:
    """The delimiter is no part of the value."""

    delimiter: bytes
    charset: Charset

    def read(self, scope: Scope) -> str:
        return self.charset.decode(_up_to(scope.io, self.delimiter), None)

    def write(self, scope: Scope, value: Any) -> None:
        scope.io.write(_ended(self.charset.encode(value, None), self.delimiter, value))


@dataclass(frozen=True, kw_only=True)
class Written(Number):
    """`code` gives the range. With neither a size nor a delimiter, it fills its region."""

    base: str = "decimal"
    size: int | None = None
    delimiter: bytes = b""
    pad: str = " "

    @property
    def is_float(self) -> bool:
        return str(self.code)[1] == "f"

    def read(self, scope: Scope) -> Any:
        cursor: Cursor = scope.io
        start = cursor.position
        if self.delimiter:
            raw = _up_to(cursor, self.delimiter)
        else:
            raw = cursor.rest() if self.size is None else cursor.read(self.size)
        try:
            number = self._number_in(raw)
        except RadarCodecError as error:
            error.offset = start
            raise
        return number if self._spelling(number) == raw else spelt_as(number, raw)

    def _number_in(self, raw: bytes) -> int | float:
        found = _NUMBERS["float" if self.is_float else self.base].fullmatch(raw)
        if found is None:
            kind = "a number" if self.is_float else f"a whole number in {self.base} digits"
            raise RadarCodecError(expected=kind, found=describe(raw.decode("latin-1")))
        if self.is_float:
            return self._checked(float(found[1].lower().replace(b"d", b"e")))
        return self._checked(int(found[1], 16 if self.base == "hex" else 10))

    def _checked(self, value: Any) -> int | float:
        code = str(self.code)
        if not isinstance(value, Real if self.is_float else Integral):
            raise misfit(code, value)
        pack_number(code, value)
        if self.is_float and not math.isfinite(value):
            raise RadarCodecError(expected="a finite number", found=describe(value))
        return float(value) if self.is_float else int(value)  # type: ignore[call-overload]

    def _spelling(self, number: int | float) -> bytes:
        text = f"{number:X}" if self.base == "hex" else repr(number)
        if self.size is not None and len(text) > self.size:
            text = re.sub(r"(?<!\d)0(?=\.)", "", text.removesuffix(".0"))
        width = self.size or 0
        return (text.zfill(width) if self.pad == "0" else text.rjust(width)).encode()

    def write(self, scope: Scope, value: Any) -> None:
        number, raw = self._checked(value), getattr(value, "raw", None)
        if raw is None or self.size not in (None, len(raw)) or self._number_in(raw) != number:
            raw = self._spelling(number)
        if self.size is not None and len(raw) > self.size:
            expected = f"a number of at most {self.size} characters"
            raise RadarCodecError(expected=expected, found=raw.decode())
        scope.io.write(_ended(raw, self.delimiter, value))

    def patch_code(self, scope: Scope) -> str:
        return ""
