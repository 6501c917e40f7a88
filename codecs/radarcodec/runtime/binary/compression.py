"""zlib and bzip2 streams: unpacked within the limit, and made again to the byte where possible."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from typing import Any

from radarcodec.runtime.binary import quick_bzip2
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.streams import Cursor, as_bytes
from radarcodec.runtime.binary.unpacked import Budget
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.threads import in_threads

# By the two bits of a zlib header that hint at the level, the likeliest first.
_ZLIB_LEVELS = ((1, 0), (5, 4, 3, 2), (6,), (9, 8, 7))
_LIBDEFLATE_LEVELS = ((1,), (4, 5, 3, 2), (6, 7), (9, 8))
_THREADS_FROM_BYTES = 1 << 15
_LARGE_FROM_BYTES = 1 << 14
_PIECE = 1 << 16


@dataclass(frozen=True)
class Compression:
    """The record keeps the stream as it is stored, beside the field."""

    method: str

    @property
    def about(self) -> str:
        return f"{self.method} stream"

    def repays_a_thread(self, stored_size: int) -> bool:
        """Small zlib streams tend to be headers, whose use does not foretell that of the data."""
        return self.method != "zlib" or stored_size >= _LARGE_FROM_BYTES

    def _unpacker(self) -> Any:
        if self.method == "zlib":
            return zlib.decompressobj()
        import bz2

        return bz2.BZ2Decompressor()

    def _fed(self, unpacker: Any, stored: bytes | memoryview, budget: Budget) -> bytes:
        try:
            content: bytes = unpacker.decompress(stored, budget.left + 1)
        except (zlib.error, OSError) as error:
            reason = str(error).rpartition(": ")[2].lower()
            raise RadarCodecError(f"the {self.about} is damaged ({reason})") from None
        budget.spend(len(content))
        return content

    def _split(self, stored: bytes | memoryview, budget: Budget) -> tuple[bytes, bytes]:
        """The content, and the bytes that follow the stream."""
        unpacker = self._unpacker()
        content = self._fed(unpacker, stored, budget)
        if not unpacker.eof:
            raise RadarCodecError(f"the {self.about} is cut off")
        return content, unpacker.unused_data

    def unpack(self, stored: bytes | memoryview, setting: object, budget: Budget) -> bytes:
        if self.method == "bzip2" and (quick := quick_bzip2.unpacked(stored, budget.left)):
            budget.spend(len(quick))
            return quick
        content, following = self._split(stored, budget)
        if self.method == "bzip2" and following.startswith(b"BZh"):
            # Other readers would go on into it, so passing over it would lose data in silence.
            expected = "one bzip2 stream within the field's size"
            raise RadarCodecError(expected=expected, found="a second one after it")
        return content

    def unpack_each(
        self, streams: Sequence[memoryview], budget: Budget
    ) -> list[bytes | RadarCodecError]:
        def attempt(stored: memoryview) -> bytes | RadarCodecError:
            try:
                return self.unpack(stored, None, budget)
            except RadarCodecError as error:
                return error

        if sum(map(len, streams)) < _THREADS_FROM_BYTES:
            return list(map(attempt, streams))
        return in_threads(attempt, streams)

    def setting(self, scope: Scope) -> None:
        return None

    def stored_size(self, scope: Scope) -> int:
        """For a field without a `size`: only unpacking finds where the stream ends."""
        cursor: Cursor = scope.io
        unpacker, budget, end = self._unpacker(), Budget(), cursor.position
        while not unpacker.eof:
            if end == cursor.end:
                raise cursor.shortfall(f"a whole {self.about}")
            start, end = end, min(end + _PIECE, cursor.end)
            try:
                self._fed(unpacker, cursor.data[start:end], budget)
            except RadarCodecError as error:
                error.offset = cursor.position
                raise
        return end - len(unpacker.unused_data) - cursor.position

    def _attempts(self, content: bytes, old: bytes) -> Iterator[bytes]:
        """The content compressed in each way that the old stream's header allows."""
        if self.method == "bzip2":
            import bz2

            is_stated = old.startswith(b"BZh") and b"1" <= old[3:4] <= b"9"
            yield bz2.compress(content, int(old[3:4]) if is_stated else 9)
            return
        is_stated = len(old) > 1 and old[0] & 15 == 8 and 1 <= old[0] >> 4 <= 7
        for level in _ZLIB_LEVELS[old[1] >> 6] if is_stated else (6,):
            for memory in (8, 9):
                window = (old[0] >> 4) + 8 if is_stated else 15
                packer = zlib.compressobj(level, zlib.DEFLATED, window, memory)
                yield packer.compress(content) + packer.flush()
        if is_stated and find_spec("deflate"):
            # It made the chunks of our own HDF5 files, and of some other writers'.
            import deflate

            for level in _LIBDEFLATE_LEVELS[old[1] >> 6]:
                yield bytes(deflate.zlib_compress(content, level))

    def pack(self, content: bytes, kept: object, rebuild: bool) -> tuple[bytes, int | None]:
        """The stream, and how many of its bytes were only copied; None if it all was."""
        check_limit("decompressed_bytes", len(content))
        old = b"" if kept is None else as_bytes(kept)
        try:
            before, following = self._split(old, Budget())
        except RadarCodecError:
            before, following = None, b""
        if before != content:
            return next(self._attempts(content, old)), 0
        for stream in self._attempts(content, old) if rebuild else ():
            if stream + following == old:
                return stream + following, len(following) - following.count(0)
        return old, None
