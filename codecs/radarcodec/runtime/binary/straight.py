"""What the straight-line readers call.

Such a reader only notices that something is wrong. The block is then read again step by step,
which gives the message, and so is any field that has no straight-line form.
"""

from __future__ import annotations

import re
import struct
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, wraps
from importlib import import_module
from typing import Any

import numpy as np

from radarcodec.runtime.binary.interleaved import MOST_COLUMNS, numbered
from radarcodec.runtime.binary.numbers import LETTERS, packer, unpack_number
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.streams import Cursor, Reading
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS

Reader = Callable[..., tuple[Any, int]]
Switched = tuple[int, Mapping[Any, str], str | None]
"""A number whose type is a switch: which of the keys decides, the cases and the default."""


class MisfitError(Exception):
    """The bytes do not fit the block."""


FAULTS = (MisfitError, RadarCodecError, struct.error, ValueError, KeyError, OverflowError)


class _OneByOne:
    """For a run that `struct` cannot unpack in one call."""

    def __init__(self, codes: list[str]) -> None:
        self._codes = codes
        self.size = sum(packer(code).size for code in codes)

    def unpack_from(self, data: memoryview, offset: int) -> list[Any]:
        values = []
        for code in self._codes:
            values.append(unpack_number(code, data, offset))
            offset += packer(code).size
        return values


class _WithOddNumbers:
    """For a run that has integers of sizes which `struct` can only take as bytes."""

    def __init__(self, codes: Sequence[str]) -> None:
        self._odd = [
            (index, "big" if code[0] == ">" else "little", code[1] == "i")
            for index, code in enumerate(codes)
            if _is_odd(code)
        ]
        self._run = run_of(*(f"S{code[2:]}" if _is_odd(code) else code for code in codes))
        self.size = self._run.size

    def unpack_from(self, data: memoryview, offset: int) -> list[Any]:
        values = list(self._run.unpack_from(data, offset))
        for index, order, signed in self._odd:
            values[index] = int.from_bytes(values[index], order, signed=signed)  # type: ignore[arg-type]
        return values


def _is_odd(code: str) -> bool:
    return code[0] != "S" and code[1] in "iu" and code[1:] not in LETTERS


def run_of(*codes: str) -> Any:
    """Something with `size` and `unpack_from`, for these numbers and runs of bytes ("S4")."""
    if any(map(_is_odd, codes)):
        return _WithOddNumbers(codes)
    numbers = [code for code in codes if code[0] != "S"]
    orders = {code[0] for code in numbers if code[2:] != "1"}
    if len(orders) > 1 or any(code[1:] not in LETTERS or code[1:] == "f4" for code in numbers):
        return _OneByOne(list(codes))
    letters = [f"{code[1:]}s" if code[0] == "S" else LETTERS[code[1:]] for code in codes]
    return struct.Struct(min(orders, default="<") + "".join(letters))


class Runs(dict[tuple[Any, ...], Any]):
    """A run for each combination of the keys that choose its types."""

    def __init__(self, *fields: str | Switched) -> None:
        self._fields = fields

    def __missing__(self, keys: tuple[Any, ...]) -> Any:
        codes = [f if isinstance(f, str) else f[1].get(keys[f[0]], f[2]) for f in self._fields]
        if None in codes:
            raise MisfitError
        if len(self) > 1000:
            self.clear()
        run = self[keys] = run_of(*map(str, codes))
        return run


def columns_by(keys: Callable[..., Any], cases: Mapping[int, str]) -> Callable[..., np.dtype[Any]]:
    """The type of an interleaved array, remembered by the parameters that its keys rest on."""

    @lru_cache(maxsize=64)
    def item(*parameters: int) -> np.dtype[Any]:
        codes = tuple(cases[key] for key in keys(*parameters))
        if not 0 < len(codes) <= MOST_COLUMNS:
            raise MisfitError
        return numbered(codes)

    return item


def peek_at(data: memoryview, position: int, end: int, code: str, ahead: int) -> Any:
    layout = packer(code)
    if ahead < 0 or position + ahead + layout.size > end:
        return "" if code[0] == "S" else 0
    (value,) = layout.unpack_from(data, position + ahead)
    return value.decode("latin-1") if type(value) is bytes else value


def delimited(data: memoryview, position: int, end: int, delimiter: bytes) -> tuple[bytes, int]:
    """The bytes before the delimiter, and the position after it."""
    found = _pattern(delimiter).search(data, position, end)
    if found is None:
        raise MisfitError
    return bytes(data[position : found.start()]), found.end()


@cache
def _pattern(delimiter: bytes) -> re.Pattern[bytes]:
    return re.compile(re.escape(delimiter))


def too_deep(depth: int) -> bool:
    return depth > LIMITS.tree_depth


def too_many(count: int) -> bool:
    return count > LIMITS.records


class StepByStep:
    """The fast path of a package, which is imported only if a reader needs it."""

    def __init__(self, package: str | None) -> None:
        self._module = f"{package}.layout"
        self._steps: dict[tuple[str, str], Any] = {}

    def _cursor(self, data: memoryview, position: int, end: int) -> Cursor:
        options = import_module(self._module).CODEC.settings({})
        return Cursor(Reading(data, options), position, end)

    def block(
        self, name: str, data: memoryview, position: int, end: int, args: dict[str, Any]
    ) -> tuple[Any, int]:
        cursor = self._cursor(data, position, end)
        if not 0 <= position <= end <= len(data):
            found = f"byte {position}" + ", past the end of the file" * (position >= 0)
            raise RadarCodecError(expected=f"a {name.lower()} within the file", found=found)
        return getattr(import_module(self._module), name).read(cursor, args), cursor.position

    def field(
        self, place: tuple[str, str], record: Any, data: memoryview, span: Any, args: dict[str, Any]
    ) -> int:
        """`span` is the start of the block, the position and the end. Returns the new position."""
        if place not in self._steps:
            steps = getattr(import_module(self._module), place[0]).steps
            self._steps[place] = next(s for s in steps if getattr(s, "name", "") == place[1])
        scope = Scope(record, args, self._cursor(data, span[1], span[2]))
        scope.start = span[0]
        self._steps[place].read(scope)
        position: int = scope.io.position
        return position

    def guarded(self, read: Reader, name: str, *parameters: str) -> Reader:
        """`read`, for callers outside the module."""

        @wraps(read)
        def reader(data: memoryview, position: int, end: int, *args: Any) -> tuple[Any, int]:
            try:
                if 0 <= position <= end <= len(data):
                    return read(data, position, end, *args)
            except (*FAULTS, RecursionError):
                pass
            given = dict(zip(parameters, args, strict=True))
            return self.block(name, data, position, min(end, len(data)), given)

        reader.__name__ = name
        return reader
