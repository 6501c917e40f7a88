"""Decompressing a bzip2 stream's blocks side by side.

Blocks are independent but start at any bit, and nothing lists them. They are found by their
marker, and each is handed to `bz2` as a stream of its own.
"""

from __future__ import annotations

import bz2
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import pairwise

from radarcodec.runtime.threads import thread_count

_BLOCK, _END = 0x314159265359, 0x177245385090
_HEADER_BITS, _MARKER_BITS, _CRC_BITS = 32, 48, 32


class NotSplittable(Exception):  # noqa: N818
    """A marker was false or the stream is damaged; the ordinary reader tells which."""


def _bits(data: bytes, start: int, count: int) -> int:
    last = -(-(start + count) // 8)
    return int.from_bytes(data[start // 8 : last]) >> (8 * last - start - count) & (1 << count) - 1


def _find(data: bytes, marker: int) -> list[int]:
    """The bit at which each copy of the marker starts."""
    found = []
    for shift in range(8):
        # Whatever the shift, these five bytes lie wholly inside the marker.
        middle = (marker << 8 - shift).to_bytes(7)[1:6]
        at = data.find(middle, 1)
        while at > 0:
            start = 8 * (at - 1) + shift
            if (
                start + _MARKER_BITS + _CRC_BITS <= 8 * len(data)
                and _bits(data, start, _MARKER_BITS) == marker
            ):
                found.append(start)
            at = data.find(middle, at + 1)
    return found


def _split(data: bytes) -> list[tuple[bytes, int, int]]:
    """Each block's stream header, first bit and end, if streams of right CRC fill the data."""
    markers = sorted(
        [(at, False) for at in _find(data, _BLOCK)] + [(at, True) for at in _find(data, _END)]
    )
    blocks = []
    stream, expected, combined = 0, _HEADER_BITS, 0
    for (start, is_end), (following, _) in pairwise([*markers, (0, False)]):
        header, crc = data[stream : stream + 4], _bits(data, start + _MARKER_BITS, _CRC_BITS)
        if start != expected or not header.startswith(b"BZh") or (is_end and crc != combined):
            raise NotSplittable
        if is_end:
            stream = -(-(start + _MARKER_BITS + _CRC_BITS) // 8)
            expected, combined = 8 * stream + _HEADER_BITS, 0
        else:
            blocks.append((header, start, following))
            expected, combined = following, (combined << 1 | combined >> 31) & 0xFFFFFFFF ^ crc
    if stream != len(data):
        raise NotSplittable
    return blocks


def _decompress(data: bytes, header: bytes, start: int, end: int) -> bytes:
    crc = _bits(data, start + _MARKER_BITS, _CRC_BITS)
    length = end - start + _MARKER_BITS + _CRC_BITS
    stream = (_bits(data, start, end - start) << _MARKER_BITS | _END) << _CRC_BITS | crc
    decompressor = bz2.BZ2Decompressor()
    try:
        content = decompressor.decompress(
            header + (stream << -length % 8).to_bytes(-(-length // 8))
        )
    except OSError:
        raise NotSplittable from None
    if not decompressor.eof or decompressor.unused_data:
        raise NotSplittable
    return content


def blocks_in_threads(data: bytes) -> Iterator[bytes]:
    """The content of each block in order. Few are in hand at once, so a bomb can be stopped."""
    blocks, threads = _split(data), thread_count()
    waiting: deque[Future[bytes]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for block in blocks:
            waiting.append(pool.submit(_decompress, data, *block))
            if len(waiting) > 2 * threads:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
