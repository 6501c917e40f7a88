"""The bzip2, gzip and zip wrappers: recognised by content, written by suffix."""

from __future__ import annotations

import io
import os
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePath

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.threads import thread_count

_MAGIC = {"bzip2": (b"BZh",), "gzip": (b"\x1f\x8b",), "zip": (b"PK\x03\x04", b"PK\x05\x06")}
_SUFFIXES = {".bz2": "bzip2", ".gz": "gzip", ".zip": "zip"}
# Small enough that a bomb is refused long before it fills memory.
_STEP = 1 << 20
_THREADS_FROM = 1 << 16


def wrapper_of(data: memoryview) -> str | None:
    start = bytes(data[:4])
    return next((name for name, magic in _MAGIC.items() if start.startswith(magic)), None)


def unwrap(
    data: memoryview, wrapper: str, salvage: bool, notes: list[Finding], names: list[str]
) -> bytearray:
    """Decompress. With `salvage`, a damaged wrapper gives what came before the damage.

    `names` gains the name of the file inside, which only a zip has.
    """
    names.append("")
    if (
        wrapper == "bzip2"
        and len(data) >= _THREADS_FROM
        and (whole := _in_threads(data)) is not None
    ):
        return whole
    content = bytearray()
    chunks = _zip_member(data, names) if wrapper == "zip" else _streams(data, wrapper, notes)
    while True:
        try:
            chunk = next(chunks, None)
        except RadarCodecError as error:
            if not (salvage and content):
                raise
            notes.append(Finding("error", "", "salvage.wrapper", str(error), affects_reading=True))
            return content
        if chunk is None:
            return content
        content += chunk
        check_limit("decompressed_bytes", len(content))


def _in_threads(data: memoryview) -> bytearray | None:
    from radarcodec._bytes import bzip2_blocks as _bzip2_blocks

    if thread_count() == 1:
        return None
    content = bytearray()
    try:
        for block in _bzip2_blocks.blocks_in_threads(bytes(data)):
            content += block
            check_limit("decompressed_bytes", len(content))
    except _bzip2_blocks.NotSplittable:
        return None
    return content


def _streams(data: memoryview, wrapper: str, notes: list[Finding]) -> Iterator[bytes]:
    position = 0
    while wrapper_of(data[position:]) == wrapper:
        inflater = _Inflater(wrapper)
        start = position
        while not inflater.finished:
            if position == len(data):
                raise RadarCodecError(
                    f"the {wrapper} wrapper is cut off",
                    offset=position,
                    expected="the end of the compressed stream",
                    found="the end of the file",
                )
            piece = data[position : position + _STEP // 16]
            try:
                yield from inflater.feed(piece)
            except (OSError, zlib.error) as error:
                raise RadarCodecError(
                    f"the {wrapper} stream that starts here is damaged ({error})", offset=start
                ) from None
            position += len(piece) - inflater.unused
    rest = bytes(data[position:])
    if rest.strip(b"\0"):
        message = f"{len(rest)} bytes after the {wrapper} stream are not part of it and not kept"
        notes.append(Finding("warning", "", "wrapper.trailing", message))


class _Inflater:
    """One interface over bz2 and zlib, which differ in how they hold back input."""

    def __init__(self, wrapper: str) -> None:
        import bz2

        self._state = bz2.BZ2Decompressor() if wrapper == "bzip2" else zlib.decompressobj(31)

    @property
    def finished(self) -> bool:
        return self._state.eof

    @property
    def unused(self) -> int:
        return len(self._state.unused_data)

    def feed(self, piece: memoryview | bytes) -> Iterator[bytes]:
        while not self.finished and (chunk := self._state.decompress(piece, _STEP)):
            yield chunk
            piece = getattr(self._state, "unconsumed_tail", b"")


def _zip_member(data: memoryview, names: list[str]) -> Iterator[bytes]:
    import lzma
    import zipfile

    damage = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, OSError, EOFError, ValueError)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [
                member
                for member in archive.infolist()
                if not member.filename.endswith("/") and not member.filename.startswith("__MACOSX/")
            ]
            if len(members) != 1:
                listed = ", ".join(member.filename for member in members[:5])
                raise RadarCodecError(
                    expected="a zip archive of one file",
                    found=f"{len(members)} files" + (f" ({listed}); unpack it" if listed else ""),
                )
            names[-1] = members[0].filename
            with archive.open(members[0]) as stream:
                while chunk := stream.read(_STEP):
                    yield chunk
    except (*damage, RuntimeError, OverflowError) as error:
        raise RadarCodecError(f"the zip archive is cut off or unreadable ({error})") from None


def unwrapped(path: str | os.PathLike[str]) -> PurePath:
    """The name without a wrapper's suffix."""
    name = PurePath(path)
    return name.with_suffix("") if name.suffix.lower() in _SUFFIXES else name


def wrap(content: bytes, target: Path) -> bytes:
    """Compress as the target's suffix says."""
    wrapper = _SUFFIXES.get(target.suffix.lower())
    return compress(content, wrapper, target.stem) if wrapper else content


def compress(content: bytes, wrapper: str, member: str) -> bytes:
    """`member` names the file in a zip. No time is stored, so equal content is equal bytes."""
    import bz2
    import gzip
    import zipfile

    if wrapper == "bzip2":
        return bz2.compress(content)
    if wrapper == "gzip":
        return gzip.compress(content, compresslevel=6, mtime=0)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(zipfile.ZipInfo(member), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
