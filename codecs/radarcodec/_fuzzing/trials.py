"""The order in which a seed tries intact files and their faults."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, repeat
from random import Random
from typing import Any

from radarcodec._bytes.source import SourceLike
from radarcodec._fuzzing.case import Case, Fault, Original
from radarcodec._fuzzing.originals import drawn_originals, real_original

_FAULTS_PER_FILE = 20


@dataclass(frozen=True)
class Trial:
    """A case, with what it takes to make it again from a smaller file."""

    case: Case
    original: Original
    fault: Fault | None = None


def trials(originals: Iterator[Original], random: Random) -> Iterator[Trial]:
    """Each file whole, then broken in the ways that have been tried least so far."""
    tried = Counter[tuple[str, str]]()

    def turn(fault: Fault) -> float:
        return (2 * tried[fault.key] + random.random()) * fault.rarity

    def pick(places: Sequence[Any]) -> Any:
        # Decoders treat the first and the last apart, or look at nothing else.
        return places[random.choice([0, -1, random.randrange(len(places))])]

    def broken(original: Original) -> Iterator[Trial]:
        for fault in sorted(original.faults(pick), key=turn):
            tried[fault.key] += 1
            if case := original.broken(fault):
                yield Trial(case, original, fault)

    previous = None
    for original in originals:
        if original.values is not None and original is not previous:
            yield Trial(original.intact(), original)
        previous = original
        yield from islice(broken(original), _FAULTS_PER_FILE)


def seeded_trials(
    format: str, seed: int, source: SourceLike | None = None, small: bool = False
) -> Iterator[Trial]:
    random = Random(str(seed))
    if source is None:
        return trials(drawn_originals(format, random, small), random)
    return trials(repeat(real_original(source, format)), random)
