"""The bytes that `peek` looks at before they are drawn, and the fields that come to hold them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from radarcodec.runtime.binary.numbers import pack_number, packer, unpack_number
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_search import Search, Unknown, nearby_number, nearby_text


class _Content(dict[int, int]):
    """Bytes by their offsets. `values_read` keeps what guesses read in them, until they change."""

    def __init__(self) -> None:
        self.values_read: dict[_Guess, Any] = {}

    def put(self, offset: int, content: Iterable[int]) -> None:
        self.update(enumerate(content, offset))
        self.values_read.clear()


@dataclass(eq=False)
class _Guess:
    """All guesses share their `content`, by offset, since they may overlap.

    Once a number `field` of its type lies at its offset, it is that field.
    """

    offset: int
    code: str
    content: _Content
    field: Unknown | None = None

    @property
    def value(self) -> Any:
        if self not in (known := self.content.values_read):
            known[self] = self.meant(
                bytes(self.content.get(at, 0) for at in range(self.offset, self.end))
            )
        return known[self]

    @value.setter
    def value(self, value: Any) -> None:
        self.content.put(self.offset, self.stored(value))

    @cached_property
    def end(self) -> int:
        return self.offset + packer(self.code).size

    def stored(self, value: Any) -> bytes:
        if self.code[0] == "S":
            return bytes(value.encode("latin-1").ljust(self.end - self.offset, b"\0"))
        return pack_number(self.code, value)

    def meant(self, content: bytes) -> Any:
        if self.code[0] == "S":
            return content.decode("latin-1")
        return unpack_number(self.code, content)

    def fits(self, value: Any) -> bool:
        try:
            return bool(self.meant(self.stored(value)[: self.end - self.offset]) == value)
        except (RadarCodecError, UnicodeError):
            return False


class Peeks:
    """Those into one file or stream."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._guesses: dict[tuple[int, str], _Guess] = {}
        self._content = _Content()
        self._open: list[_Guess] = []

    @property
    def are_open(self) -> bool:
        return bool(self._open)

    def at(self, offset: int, code: str) -> Any:
        guess = self._guesses.get((offset, code)) or self._add(offset, code)
        if guess.field is not None:
            return self._search.read(guess.field.holder, guess.field.name)
        return self._search.read(guess, "value")

    def _add(self, offset: int, code: str) -> _Guess:
        search, size = self._search, packer(code).size
        guess = _Guess(offset, code, self._content)

        def propose(distance: float) -> Any:
            if code[0] == "S":
                return nearby_text(search, size)
            return nearby_number(search, guess.value, distance)

        search.add(Unknown(guess, "value", propose, guess.fits, is_guess=True))
        self._guesses[offset, code] = guess
        search.on_retry(partial(self._guesses.pop, (offset, code)))
        self._set_open([*self._open, guess])
        return guess

    def _set_open(self, guesses: list[_Guess]) -> None:
        self._search.on_retry(partial(setattr, self, "_open", self._open))
        self._open = guesses

    def reach(self, offset: int, size: int | None) -> bool:
        """Whether any looks at a field there. Those that lie before it are done with."""
        if any(guess.end <= offset for guess in self._open):
            self._set_open([guess for guess in self._open if guess.end > offset])
        return any(size is None or guess.offset < offset + size for guess in self._open)

    def meet(
        self,
        offset: int,
        content: bytes,
        take: Callable[[bytes], bytes],
        field: Unknown | None,
        code: str,
    ) -> bool:
        """A field was drawn with this content. If that goes against a decision, it is offered
        other content to `take`, and answers with what it then has.

        Returns whether a decision now rests on a part of the field, which must then stay as it is.
        """
        search = self._search
        met = {
            guess: unknown
            for guess in self._open
            if guess.offset < offset + len(content) and (unknown := search.unknown(guess, "value"))
        }
        decided = {at for own in met if met[own].decisions for at in range(own.offset, own.end)}
        before = {at: self._content.get(at, 0) for at in range(offset, offset + len(content))}
        search.on_retry(partial(self._content.put, offset, before.values()))
        self._content.put(offset, content)
        decisions = dict.fromkeys(made for unknown in met.values() for made in unknown.decisions)
        if not all(made() for made in decisions):
            wanted = bytes((before if at in decided else self._content)[at] for at in before)
            self._content.put(offset, take(wanted))
        is_held = False
        for guess, unknown in met.items():
            is_same = guess.code == code or guess.code[1:] == code[1:] == "u1"
            if field is not None and guess.offset == offset and is_same:
                guess.field = field
                search.on_retry(partial(setattr, guess, "field", None))
                for made in () if field.is_recomputed else unknown.decisions:
                    search.bind(field, made)
            else:
                is_held |= bool(unknown.decisions)
        return is_held
