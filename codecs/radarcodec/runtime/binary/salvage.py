"""What the lists that step over damage have in common."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from radarcodec.runtime.binary.columns import Batch
from radarcodec.runtime.binary.scope import Expression
from radarcodec.runtime.binary.streams import Reading
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.wording import error_words

# Would-be records can overlap, so salvage gives up after it has read the file so often in vain.
MOST_PASSES_IN_VAIN = 8


def candidates(
    reading: Reading, resync: Expression, position: int, stop: int, end: int
) -> Iterator[int]:
    """The places before `stop` at which an item may begin."""
    window = 1 << 10
    while position < stop:
        positions = np.arange(position, min(position + window, stop))
        batch = Batch(reading, positions, np.full(len(positions), end))
        yield from positions[batch.evaluate(resync)].tolist()
        position, window = position + window, min(2 * window, 1 << 18)


def report(reading: Reading, rule: str, start: int, end: int, error: RadarCodecError) -> None:
    message = f"skipped {end - start} bytes from byte {start}: {error_words(error)}"
    reading.findings.append(Finding("error", "", f"salvage.{rule}", message, affects_reading=True))
