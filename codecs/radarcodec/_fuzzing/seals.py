"""Making checksums right again after damage, so that the damage gets past them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from radarcodec.runtime.binary.checksums import Checksum, checksum_of
from radarcodec.runtime.binary.numbers import pack_number
from radarcodec.runtime.errors import RadarCodecError

SIZE = 4
_MOST_MOVED = 8


@dataclass(frozen=True)
class Seal:
    """A checksum that lies `at` a byte of the block from `start` to `end`."""

    step: Checksum
    start: int
    at: int
    end: int

    def renew(self, content: bytearray) -> None:
        if self.end <= len(content):
            step, block = self.step, content[self.start : self.end]
            value = checksum_of(step.algorithm, block, self.at - self.start, step.is_whole)
            content[self.at : self.at + SIZE] = pack_number(step.code, value)


def renew_moved(content: bytearray, read: Callable[[bytes], object]) -> None:
    """Damage to a length moves a checksum, and only reading shows where to."""
    for _ in range(_MOST_MOVED):
        try:
            read(bytes(content))
        except RadarCodecError as error:
            if "_right_checksum" in vars(error) and not vars(error).get("_in_streams"):
                at, right = vars(error)["_right_checksum"]
                content[at : at + SIZE] = right
                continue
        return
