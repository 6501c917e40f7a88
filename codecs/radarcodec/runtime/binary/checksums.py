"""The named checksums, and the step that checks one on reading and recomputes it on building."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.errors import RadarCodecError

Content = bytes | bytearray | memoryview

_MASK = 0xFFFFFFFF
# Few enough that the weighted sum of so many words fits 64 bits.
_WORDS_AT_ONCE = 1 << 16


def _rotated(word: int, bits: int) -> int:
    return (word << bits | word >> 32 - bits) & _MASK


def lookup3(content: Content) -> int:
    """Bob Jenkins's hash of little-endian words, with an initial value of zero."""
    a = b = c = (0xDEADBEEF + len(content)) & _MASK
    if not len(content):
        return c
    whole = (len(content) - 1) // 12 * 12
    mask = _MASK
    for x, y, z in struct.iter_unpack("<3I", content[:whole]):
        b += y
        c = (c + z) & mask
        a = ((a + x - c) ^ (c << 4 | c >> 28)) & mask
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
    last = struct.unpack("<3I", bytes(content[whole:]).ljust(12, b"\0"))
    a, b, c = ((word + more) & mask for word, more in zip((a, b, c), last, strict=True))
    # Each of the seven last steps stirs one word into the next, and then they change places.
    for bits in (14, 11, 25, 16, 4, 14, 24):
        a, b, c = b, ((c ^ b) - _rotated(b, bits)) & mask, a
    return int(b)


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


def checksum_of(algorithm: str, block: Content, offset: int, is_whole: bool) -> int:
    """`offset` is that of the checksum in its block."""
    if is_whole:
        return ALGORITHMS[algorithm](b"".join([block[:offset], bytes(4), block[offset + 4 :]]))
    return ALGORITHMS[algorithm](block[:offset])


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
            raise RadarCodecError(
                f"the bytes do not match their {self.algorithm} checksum",
                path=self.field,
                offset=scope.start + offset,
                expected=f"{actual:#010x}",
                found=f"{stored:#010x}",
            )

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
