"""The named checksums, and the step that checks one on reading and recomputes it on building."""

from __future__ import annotations

import struct
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.errors import RadarCodecError

Content = bytes | bytearray | memoryview
Words = tuple[int, int, int]

_MASK = 0xFFFFFFFF
_SEED = 0xDEADBEEF
_ONE = (1).to_bytes(8, "little")
# Few enough that the weighted sum of so many words fits 64 bits.
_WORDS_AT_ONCE = 1 << 16


def _mixed(state: Words, triples: Iterable[Sequence[int]], ones: int) -> Words:
    """`ones` has a 1 in each lane of 64 bits. `bias` keeps a lane from borrowing from the next."""
    (a, b, c), mask, bias = state, ones * _MASK, ones << 36
    for x, y, z in triples:
        b += y + bias
        c = (c + z) & mask
        a = ((a + x + bias - c) ^ (c << 4 | c >> 28)) & mask
        c += b
        b = ((b - a) ^ (a << 6 | a >> 26)) & mask
        a += c
        c = ((c - b) ^ (b << 8 | b >> 24)) & mask
        b += a
        a = ((a - c) ^ (c << 16 | c >> 16)) & mask
        c += b
        b = ((b - a) ^ (a << 19 | a >> 13)) & mask
        a += c
        c = ((c - b) ^ (b << 4 | b >> 28)) & mask
        b += a
    return a, b, c


def _finished(state: Words, last: Sequence[int], ones: int) -> int:
    mask, bias = ones * _MASK, ones << 36
    a, b, c = ((word + more) & mask for word, more in zip(state, last, strict=True))
    # Each of the seven last steps stirs one word into the next, and then they change places.
    for bits in (14, 11, 25, 16, 4, 14, 24):
        a, b, c = b, ((c ^ b) + bias - ((b << bits | b >> 32 - bits) & mask)) & mask, a
    return b


def lookup3(content: Content) -> int:
    """Bob Jenkins's hash of little-endian words, with an initial value of zero."""
    first = (_SEED + len(content)) & _MASK
    if not len(content):
        return first
    whole = (len(content) - 1) // 12 * 12
    state = _mixed((first, first, first), struct.iter_unpack("<3I", content[:whole]), 1)
    return _finished(state, struct.unpack("<3I", bytes(content[whole:]).ljust(12, b"\0")), 1)


def lookup3_of_each(contents: Sequence[Content]) -> list[int]:
    """Many times faster than one by one: each is a lane of the same three big integers.

    The longest start first, and the others join in so that all end together. None may be empty.
    """
    order = sorted(range(len(contents)), key=lambda index: -len(contents[index]))
    sizes = np.array([len(contents[index]) for index in order], np.int64)
    padded = (part for n in order for part in (contents[n], bytes(-len(contents[n]) % 12)))
    triples = np.frombuffer(b"".join(padded), "<u4").reshape(-1, 3)
    rounds = (sizes + 11) // 12
    ends, firsts = rounds.cumsum(), (sizes + _SEED & _MASK).astype("<u8").tobytes()

    def lanes(count: int, most_left: int, least_left: int) -> Iterator[Words]:
        places = ends[:count] - np.arange(most_left, least_left, -1)[:, None]
        words = triples[places].transpose(0, 2, 1).astype("<u8", order="C")
        rows = words.view(f"V{8 * count}").ravel().tolist()
        numbers = (int.from_bytes(row, "little") for row in rows)
        return zip(numbers, numbers, numbers, strict=True)

    state, count, ones = (0, 0, 0), 0, 0
    stages = Counter(rounds.tolist())
    for left, next_left in pairwise([*stages, 1]):
        joining = firsts[8 * count : 8 * (count + stages[left])]
        first = int.from_bytes(joining, "little") << 64 * count
        count += stages[left]
        ones = int.from_bytes(_ONE * count, "little")
        state = (state[0] + first, state[1] + first, state[2] + first)
        state = _mixed(state, lanes(count, left, next_left), ones)
    if not count:
        return []
    hashes = _finished(state, next(lanes(count, 1, 0)), ones).to_bytes(8 * count, "little")
    found: list[int] = np.frombuffer(hashes, "<u8")[np.argsort(order)].tolist()
    return found


def fletcher32(content: Content) -> int:
    """Of big-endian words, as HDF5 has it: a sum is 65535 rather than 0 unless all is zero."""
    words = np.frombuffer(bytes(content) + bytes(len(content) % 2), ">u2")
    first = second = 0
    for start in range(0, len(words), _WORDS_AT_ONCE):
        sums = words[start : start + _WORDS_AT_ONCE].cumsum(dtype=np.int64)
        second += first * len(sums) + int(sums.sum())
        first += int(sums[-1])
    return ((second - 1) % 65535 + 1) << 16 | (first - 1) % 65535 + 1 if first else 0


ALGORITHMS: dict[str, Callable[[Content], int]] = {
    "lookup3": lookup3,
    "fletcher32": fletcher32,
    "crc32": zlib.crc32,
    "adler32": zlib.adler32,
}


def _covered(block: Content, offset: int, is_whole: bool) -> Content:
    return b"".join([block[:offset], bytes(4), block[offset + 4 :]]) if is_whole else block[:offset]


def checksum_of(algorithm: str, block: Content, offset: int, is_whole: bool) -> int:
    """`offset` is that of the checksum in its block."""
    return ALGORITHMS[algorithm](_covered(block, offset, is_whole))


class PutOff(list[tuple[Content, int]]):
    """Bytes with their stored lookup3 checksums, which have yet to be compared."""

    def all_hold(self) -> bool:
        return lookup3_of_each([content for content, _ in self]) == [stored for _, stored in self]


_put_off: ContextVar[PutOff | None] = ContextVar("put_off", default=None)


@contextmanager
def checksums_put_off() -> Iterator[PutOff]:
    """What the straight-line readers give meanwhile is not to be trusted until `all_hold`."""
    token = _put_off.set(pending := PutOff())
    try:
        yield pending
    finally:
        _put_off.reset(token)


def checksum_holds(
    stored: int, algorithm: str, block: Content, offset: int, is_whole: bool
) -> bool:
    covered, pending = _covered(block, offset, is_whole), _put_off.get()
    if pending is None or algorithm != "lookup3" or not len(covered):
        return ALGORITHMS[algorithm](covered) == stored
    pending.append((covered, stored))
    return True


@dataclass(frozen=True)
class Checksum:
    """The last step of a block. A `let` under the key "$NAME" has noted where the field lies."""

    field: str
    code: str
    algorithm: str
    is_whole: bool = False

    def read(self, scope: Scope) -> None:
        stored, offset = getattr(scope.this, self.field), scope.args[f"${self.field}"]
        if stored is None:
            return
        block = scope.io.data[scope.start : scope.io.position]
        if stored != (actual := checksum_of(self.algorithm, block, offset, self.is_whole)):
            error = RadarCodecError(
                f"the bytes do not match their {self.algorithm} checksum",
                path=self.field,
                offset=scope.start + offset,
                expected=f"{actual:#010x}",
                found=f"{stored:#010x}",
            )
            vars(error)["_right_checksum"] = error.offset, pack_number(self.code, actual)
            raise error

    def write(self, scope: Scope) -> None:
        """Put off, because an outer block may yet patch a length in this one."""
        output, record, offset = scope.io, scope.this, scope.args[f"${self.field}"]
        start, end = scope.start, output.position

        def seal() -> None:
            value = checksum_of(self.algorithm, output.written(start, end), offset, self.is_whole)
            output.patch(start + offset, pack_number(self.code, value))
            setattr(record, self.field, value)

        if getattr(record, self.field) is not None:
            output.last_steps.append(seal)
