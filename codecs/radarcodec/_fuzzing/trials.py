"""The order in which a seed tries intact files and their faults."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, repeat
from random import Random
from typing import Any

from radarcodec._bytes.source import SourceLike
from radarcodec._fuzzing.case import Case, Fault, Original
from radarcodec._fuzzing.covering import Covering
from radarcodec._fuzzing.originals import (
    drawn_originals,
    has_features,
    real_original,
    repertoire_of,
)
from radarcodec._scenes.drawn import DrawnScene

_FAULTS_PER_FILE, _BROKEN_PER_LATE_FILE = 20, 4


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


class Trials:
    """All that one seed tries. `covering` is None where there is no choice of conforming files."""

    def __init__(
        self,
        format: str,
        seed: int,
        source: SourceLike | None = None,
        without: Collection[str] = (),
        small: bool = False,
    ) -> None:
        self._format, self._source = format, source
        self._random = Random(str(seed))
        self.covering = None
        if source is None and has_features(format):
            left_out = repertoire_of(format).named(without) if without else ()
            sizes = {"rays": 4, "gates": 7} if small else {}
            self.covering = Covering(format, Random(f"{seed} conforming"), left_out, sizes)

    def __iter__(self) -> Iterator[Trial]:
        broken = self.broken()
        if self.covering is None:
            yield from broken
            return
        for original in self.covering.originals():
            if original.values is not None:
                yield Trial(original.intact(), original)
            yield from islice(broken, 1 if self.covering.is_early else _BROKEN_PER_LATE_FILE)

    def broken(self) -> Iterator[Trial]:
        """Mostly broken files, each run of them after the whole one that they come from."""
        if self._source is not None:
            return trials(repeat(real_original(self._source, self._format)), self._random)
        return trials(drawn_originals(self._format, self._random, self._scenes()), self._random)

    def _scenes(self) -> Iterator[DrawnScene]:
        while self.covering is not None:
            yield replace(self.covering.scene(), may_be_irregular=True)
