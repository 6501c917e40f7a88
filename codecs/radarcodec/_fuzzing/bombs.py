"""Sound streams of very many zeros, made by repeating one block instead of compressing them all."""

from __future__ import annotations

import zlib
from functools import cache

BOMB_BYTES = 1 << 31
_BZIP2_END = f"{0x177245385090:048b}"


@cache
def bomb(method: str, size: int = BOMB_BYTES) -> bytes:
    """`size` is a power of two."""
    return _zlib(size) if method == "zlib" else _bzip2(size)


def _zlib(size: int) -> bytes:
    piece, packer = min(size, 1 << 20), zlib.compressobj(9, zlib.DEFLATED, -15)
    block = packer.compress(bytes(piece)) + packer.flush(zlib.Z_FULL_FLUSH)
    adler32 = size % 65521 << 16 | 1
    return b"\x78\xda" + block * (size // piece) + packer.flush() + adler32.to_bytes(4, "big")


def _bzip2(size: int) -> bytes:
    import bz2

    # This many zeros fit one block, which need not end on a byte.
    piece = min(size, 1 << 24)
    bits = "".join(f"{byte:08b}" for byte in bz2.compress(bytes(piece)))
    head, block = bits[:32], bits[32 : bits.rindex(_BZIP2_END)]
    checksum = 0
    for _ in range(size // piece):
        checksum = (checksum << 1 & 0xFFFFFFFF | checksum >> 31) ^ int(block[48:80], 2)
    bits = f"{head}{block * (size // piece)}{_BZIP2_END}{checksum:032b}"
    return (int(bits, 2) << -len(bits) % 8).to_bytes(-(-len(bits) // 8), "big")
