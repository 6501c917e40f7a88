"""Text fields, read so that their bytes can be written back."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass

from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.errors import RadarCodecError


class RawText(str):
    """Text that remembers its bytes: junk after the NUL, other padding or another encoding."""

    raw: bytes


@dataclass(frozen=True)
class Charset:
    """Reading tries each encoding in turn and then Latin-1. New text is written in the first."""

    encodings: tuple[str, ...] = ("utf-8",)
    pad: bytes = b"\0"

    def decode(self, raw: bytes, size: int | None) -> str:
        """`size` is the field's fixed size, or None if it is as long as its text."""
        content = raw.partition(b"\0")[0].rstrip(self.pad)
        text = content.decode() if content.isascii() else self._guess(content)
        if text.encode(self.encodings[0], "replace").ljust(size or 0, self.pad) == raw:
            return text
        kept = RawText(text)
        kept.raw = raw
        return kept

    def encode(self, value: object, size: int | None, may_be_cut: bool = False) -> bytes:
        if isinstance(value, RawText):
            length = len(value.raw)
            if size is None or length == size or (may_be_cut and length < size):
                return value.raw
        content = value if isinstance(value, bytes) else self._encode_text(value)
        if size is not None and len(content) > size:
            raise RadarCodecError(
                expected=f"text of at most {size} bytes", found=f"{len(content)}: {value!r}"
            )
        return content.ljust(size or 0, self.pad)

    def _encode_text(self, value: object) -> bytes:
        if not isinstance(value, str) or "\0" in value:
            raise RadarCodecError(expected="text without a NUL", found=describe(value))
        try:
            return value.encode(self.encodings[0])
        except UnicodeError:
            expected = f"text that {self.encodings[0]} can hold"
            raise RadarCodecError(expected=expected, found=ascii(value)) from None

    def _guess(self, content: bytes) -> str:
        readings = []
        for encoding in self.encodings:
            try:
                readings.append(content.decode(encoding))
            except UnicodeError:
                continue
        readings.sort(key=_looks_accidental)
        return readings[0] if readings else content.decode("latin-1")


def _looks_accidental(text: str) -> bool:
    """Short GBK names are often valid UTF-8 too, but then read as a jumble of alphabets."""
    foreign = [char for char in text if not char.isascii()]
    if any(ord(char) > 0x7FF for char in foreign):
        return False
    scripts = {unicodedata.name(char, "?").split()[0] for char in foreign}
    if len(foreign) < len(text) and all(ord(char) <= 0xFF for char in foreign):
        return False
    short_and_alone = len(foreign) == len(text) <= 2
    return short_and_alone or len(scripts) > 1 or not all(char.isalpha() for char in foreign)
