"""Run-length coding, in which each code word copies the words after it or repeats one."""

from __future__ import annotations

import sys
from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import memory
from radarcodec.runtime.binary.arrays import as_array, converted
from radarcodec.runtime.binary.columns import Positions, ScanError, opaque
from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.binary.streams import Cursor
from radarcodec.runtime.binary.unpacked import Budget
from radarcodec.runtime.errors import RadarCodecError

OfCode = Callable[[Any], Any]

_STEPPED_TOGETHER = 40
_BEYOND = 1 << 60


class _Meanings(NamedTuple):
    """Of every code. Codes and words are handled as this machine reads their bytes."""

    copies: Positions
    repeats: Positions
    word: NDArray[Any]
    """What each code repeats, where the code itself says that."""
    steps: list[int]
    """Words from a code to the next one; 0 for a code that ends the stream."""


@dataclass(frozen=True, eq=False)
class RunLengths:
    """The record keeps the code words beside the field, and they are used again while they fit.

    What is repeated is `fill`, or `fill_of` the code, or else the word after the code.
    """

    code: str
    copies: OfCode | None = None
    repeats: OfCode | None = None
    ends: OfCode | None = None
    fill: Expression | None = None
    fill_of: OfCode | None = None

    about = "run-length stream"

    @cached_property
    def width(self) -> int:
        return np.dtype(self.code).itemsize

    @cached_property
    def _native(self) -> np.dtype[Any]:
        return np.dtype(f"u{self.width}")

    @property
    def _repeats_next(self) -> bool:
        return self.fill is None and self.fill_of is None

    def _as_stored(self, numbers: Any) -> NDArray[Any]:
        mask = 256**self.width - 1
        numbers = numbers & mask if isinstance(numbers, int) else numbers
        # As an array, because a numpy scalar has no byte order.
        bits = np.asarray(np.asarray(numbers, np.int64) & mask)
        return np.asarray(bits.astype(f"{self.code[0]}u{self.width}").view(self._native))

    @cached_property
    def _meanings(self) -> _Meanings:
        raw = np.arange(256**self.width, dtype=self._native).view(self.code).astype(np.int64)

        def table(function: OfCode | None) -> Positions:
            return np.full(raw.shape, 0 if function is None else function(raw), np.int64)

        goes_on = table(self.ends) == 0
        copies = table(self.copies).clip(0, 1 << 24) * goes_on
        repeats = table(self.repeats).clip(0, 1 << 24) * (goes_on & (copies == 0))
        steps = (1 + copies + ((repeats > 0) & self._repeats_next)) * goes_on
        return _Meanings(copies, repeats, self._as_stored(table(self.fill_of)), steps.tolist())

    def _words(self, data: bytes | memoryview, start: int, end: int) -> memoryview:
        letter: Literal["B", "H"] = "B" if self.width == 1 else "H"
        return memoryview(data)[start : end - (end - start) % self.width].cast(letter)

    def setting(self, scope: Any) -> Any:
        return 0 if self.fill is None else self.fill(scope)

    def end_of(self, data: memoryview, start: int, end: int) -> int | None:
        """Where the stream that begins at `start` ends; None if that is not before `end`."""
        words, steps, at = self._words(data, start, end), self._meanings.steps, 0
        try:
            while step := steps[words[at]]:
                at += step
        except IndexError:
            return None
        return start + (at + 1) * self.width

    def boundaries(self, data: memoryview, start: int, stop: int, end: int, head: int) -> list[int]:
        """Of streams that follow each other up to `stop`, each after `head` other bytes."""
        bounds = [start]
        if head % self.width:
            while bounds[-1] < stop and (last := self.end_of(data, bounds[-1] + head, end)):
                bounds.append(last)
            return bounds
        words, steps, width = self._words(data, start, end), self._meanings.steps, self.width
        at, skip, count = 0, head // width, -((start - stop) // width)
        try:
            while at < count:
                at += skip
                while step := steps[words[at]]:
                    at += step
                at += 1
                bounds.append(start + at * width)
        except IndexError:
            pass
        return bounds

    def stored_size(self, scope: Scope) -> int:
        cursor: Cursor = scope.io
        end = self.end_of(cursor.data, cursor.position, cursor.end)
        if end is None:
            raise cursor.shortfall("run-length codes, up to the one that ends them")
        return end - cursor.position

    @cached_property
    def _strides(self) -> Positions:
        """As `steps`, but a code that ends a stream leads beyond any."""
        steps = np.array(self._meanings.steps, np.int64)
        return np.where(steps > 0, steps, _BEYOND)

    def _code_places(self, words: memoryview, starts: Positions, ends: Positions) -> Positions:
        """Where the codes of these streams lie, in order."""
        array, steps = np.asarray(words), self._meanings.steps
        is_code = bytearray(len(words))
        marks, places = np.frombuffer(is_code, bool), starts
        # All the streams take a step together, while there are enough to repay that.
        while len(going := (places < ends).nonzero()[0]) >= _STEPPED_TOGETHER:
            places, ends = places[going], ends[going]
            marks[places] = True
            places += self._strides.take(array[places])
        for at, end in zip(places[going].tolist(), ends[going].tolist(), strict=True):
            while at < end:
                is_code[at] = True
                at += steps[words[at]] or _BEYOND
        return marks.nonzero()[0]

    def unpack_rows(
        self, stored: memoryview, starts: Positions, ends: Positions, fills: Any, budget: Budget
    ) -> tuple[memoryview, Positions]:
        """Streams that start at whole words and are in order, unpacked end to end.

        Also gives their bounds. ScanError has the row.
        """
        if np.count_nonzero(odd := (ends - starts) % self.width):
            raise ScanError(int(np.flatnonzero(odd)[0]))
        starts, ends = starts // self.width, ends // self.width
        meanings, whole = self._meanings, self._words(stored, 0, len(stored))
        words, places = np.asarray(whole), self._code_places(whole, starts, ends)
        codes = words[places].astype(np.intp)
        counts = np.append(places.searchsorted(starts), len(places))
        rows = np.flatnonzero(counts[1:] > counts[:-1])
        last = counts[rows + 1] - 1
        stride = self._strides[codes[last]]
        if len(overruns := rows[(stride < _BEYOND) & (places[last] + stride > ends[rows])]):
            raise ScanError(overruns.item(0))
        copies = meanings.copies[codes]
        lengths = copies + meanings.repeats[codes]
        reach = np.concatenate([[0], lengths.cumsum()])
        budget.spend(int(reach[-1]) * self.width)
        if self.fill is None:
            following = words[np.minimum(places + 1, len(words) - 1)]
            content = (following if self._repeats_next else meanings.word[codes]).repeat(lengths)
        elif np.ndim(fills) and np.count_nonzero(fills != fills[:1]):
            content = self._as_stored(fills).repeat(np.diff(reach[counts]))
        else:
            content = memory.empty((reach.item(-1),), self._native)
            content.fill(self._as_stored(np.ravel(fills)[:1]).sum(dtype=self._native))
        copying = (copies > 0).nonzero()[0]
        _copy_runs(words, places[copying] + 1, content, reach[copying], copies[copying])
        return content.view(np.uint8).data, reach[counts] * self.width

    def unpack(self, stored: bytes | memoryview, fill: Any, budget: Budget) -> bytes:
        """One stream. For the few codes of a ray, this is quicker than `unpack_rows`."""
        width, meanings, pieces = self.width, self._meanings, []
        filling = self._as_stored(fill).tobytes()
        for at, code in self._codes(stored):
            count = meanings.repeats.item(code)
            budget.spend((count + meanings.copies.item(code)) * width)
            word = bytes(stored[(at + 1) * width : (at + meanings.steps[code]) * width])
            if count and not self._repeats_next:
                word = filling if self.fill else meanings.word[code].tobytes()
            pieces.append(word * (count or 1))
        return b"".join(pieces)

    def _codes(self, stored: bytes | memoryview) -> Iterator[tuple[int, int]]:
        """The place and code of each run."""
        if len(stored) % self.width:
            expected = f"whole run-length codes of {self.width} bytes"
            raise RadarCodecError(expected=expected, found=f"{len(stored)} bytes")
        words, steps, at = self._words(stored, 0, len(stored)), self._meanings.steps, 0
        while at < len(words) and (step := steps[words[at]]):
            if at + step > len(words):
                expected = f"{step - 1} words after the code at byte {at * self.width} of the runs"
                raise RadarCodecError(expected=expected, found=str(len(words) - at - 1))
            yield at, words[at]
            at += step

    def codes_in(self, stored: bytes | memoryview) -> NDArray[Any]:
        """The codes, with the one that ends them and whatever words follow that."""
        runs = list(self._codes(stored))
        end = runs[-1][0] + self._meanings.steps[runs[-1][1]] if runs else 0
        words = np.frombuffer(stored, self.code)
        return np.concatenate([words[[at for at, _ in runs]], words[end:]]).astype(self.code)

    def pack(self, content: bytes, kept: object, fill: Any) -> bytes:
        if len(content) % self.width:
            expected = f"whole words of {self.width} bytes, which is what run lengths count"
            raise RadarCodecError(expected=expected, found=f"{len(content)} bytes")
        filling = self._as_stored(fill).tobytes()
        if kept is not None:
            if (codes := as_array(kept)).ndim != 1:
                raise RadarCodecError(expected="an array of run codes", found=describe(kept))
            old = converted(codes, np.dtype(self.code)).view(self._native).tolist()
            if (stored := self._coded(content, old, filling)) is not None:
                return stored
        stored = self._coded(content, self._new_codes(content, filling), filling)
        assert stored is not None
        return stored

    def _coded(self, content: bytes, codes: list[int], filling: bytes) -> bytes | None:
        """None if these codes cannot give the content."""
        width, meanings, pieces, at = self.width, self._meanings, [], 0
        has_ended = False
        for code in codes:
            pieces.append(code.to_bytes(width, sys.byteorder))
            if has_ended := has_ended or not meanings.steps[code]:
                continue
            count = meanings.repeats.item(code)
            size = (count + meanings.copies.item(code)) * width
            part, at = content[at : at + size], at + size
            if count:
                word = part[:width] if self._repeats_next else filling
                if part != (meanings.word[code].tobytes() if self.fill_of else word) * count:
                    return None
                part = word * self._repeats_next
            pieces.append(part)
        return b"".join(pieces) if at == len(content) else None

    @cached_property
    def _code_for(self) -> dict[int | None, tuple[list[int], list[int]]]:
        """The lengths that have a code, in order, and those codes.

        The key is None for copies, the word for repeats whose code gives it, and otherwise -1.
        """
        meanings = self._meanings
        found: dict[int | None, tuple[list[int], list[int]]] = {}
        keys = meanings.word.astype(np.int64) if self.fill_of else np.full(len(meanings.word), -1)
        groups = [(None, meanings.copies)]
        groups += [(key, meanings.repeats * (keys == key)) for key in np.unique(keys).tolist()]
        for key, lengths in groups:
            usable = np.flatnonzero(lengths)
            distinct, first = np.unique(lengths[usable], return_index=True)
            found[key] = distinct.tolist(), usable[first].tolist()
        return found

    def _cover(self, key: int | None, length: int, codes: list[int]) -> int:
        """Add the fewest codes for a run, and return how many words they leave."""
        lengths, own = self._code_for.get(key, ([], []))
        while index := bisect_right(lengths, length):
            codes.append(own[index - 1])
            length -= lengths[index - 1]
        return length

    def _new_codes(self, content: bytes, filling: bytes) -> list[int]:
        words = np.frombuffer(content, self._native)
        starts = np.flatnonzero(np.append(True, words[1:] != words[:-1])[: len(words)])
        lengths = np.diff(np.append(starts, len(words)))
        # A shorter run takes more room than its words would among those that are copied.
        chosen = lengths >= (2 + self._repeats_next if self._code_for[None][0] else 1)
        if self.fill is not None:
            chosen &= words[starts] == np.frombuffer(filling, self._native)
        codes: list[int] = []
        done = 0
        runs = zip(starts[chosen].tolist(), lengths[chosen].tolist(), strict=True)
        for start, length in [*runs, (len(words), 0)]:
            repeating: list[int] = []
            key = words.item(start) if self.fill_of and length else -1
            left = self._cover(key, length, repeating)
            if repeating or not length:
                if self._cover(None, start - done, codes):
                    problem = f"its run-length codes cannot hold the words from number {done} on"
                    raise RadarCodecError(problem)
                codes += repeating
                done = start + length - left
        return codes + ([self._meanings.steps.index(0)] if self.ends else [])


def _copy_runs(
    source: NDArray[Any], froms: Positions, target: NDArray[Any], tos: Positions, lengths: Positions
) -> None:
    """Each run is covered by two pieces, at its start and at its end, whose size is a power of 2.

    So there are few sizes, and numpy copies all the pieces of one size in a single step.
    """
    powers = np.frexp(lengths)[1].astype(np.uint8)
    order, first = powers.argsort(kind="stable"), 0
    for power, last in enumerate(np.bincount(powers).cumsum().tolist()):
        if last > first:
            runs, size = order[first:last], 1 << power - 1
            taken, put = _pieces(source, size), _pieces(target, size)
            start, place, rest = froms[runs], tos[runs], lengths[runs] - size
            put[place] = taken[start]
            put[place + rest] = taken[start + rest]
        first = last


def _pieces(words: NDArray[Any], size: int) -> NDArray[np.void]:
    """Every `size` neighbouring words as one item."""
    width = words.itemsize
    return np.ndarray((len(words) - size + 1,), opaque(size * width), words, 0, (width,))
