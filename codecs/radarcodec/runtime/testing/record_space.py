"""Drawing the records that absolute pointers lead to, and giving each an address."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from radarcodec.runtime.binary.kinds import Choice, Nested
from radarcodec.runtime.binary.scope import evaluate
from radarcodec.runtime.binary.space import Pointer, Structure
from radarcodec.runtime.testing.record_frames import Frame, Spot, View
from radarcodec.runtime.testing.record_layout import Length
from radarcodec.runtime.testing.record_peeks import Peeks
from radarcodec.runtime.testing.record_search import MisfitError

DrawBlock = Callable[[Frame, str, Nested | Choice, View], Any]

_MOST_STRUCTURES = 60
_ATTEMPTS = 4


@dataclass(frozen=True)
class Promise:
    """A pointer whose condition holds, in the block as it was then."""

    frame: Frame
    pointer: Pointer


class SpaceDrawing:
    def __init__(self, start: int, draw_block: DrawBlock) -> None:
        self.structures: list[Structure] = []
        self._end, self._draw_block = start, draw_block

    def keep(self, promise: Promise) -> None:
        """Give the pointer a target: now and then one that is there already."""
        frame, pointer = promise.frame, promise.pointer
        search = frame.search
        if len(self.structures) > _MOST_STRUCTURES:
            raise frame.misfit(pointer.name, f"the pointer '{pointer.name}' always led on")
        if len(self.structures) > _MOST_STRUCTURES // 4 or not search.chance.integer(0, 3):
            for known in filter(partial(self._suits, promise), self.structures):
                try:
                    return search.retrying(partial(self._point_to, promise, known), 1)
                except MisfitError:
                    break
        if gap := search.chance.content(search.chance.choice([0, 0, 0, 3])):
            self._add(Structure(self._end, len(gap), [], gap))
        self._add(search.retrying(partial(self._new, promise), _ATTEMPTS))
        return None

    def _add(self, structure: Structure) -> None:
        self.structures.append(structure)
        self._end += structure.size

    def _suits(self, promise: Promise, known: Structure) -> bool:
        target = promise.pointer.target
        if not isinstance(target, Nested) or type(known.content) is not target.block.record:
            return False
        return known.arguments == self._arguments(promise.frame, target)

    @staticmethod
    def _arguments(frame: Frame, target: Nested) -> list[Any]:
        question = partial(evaluate, target.args, frame.view())
        values = frame.search.ask(question).value
        frame.search.keep(question, values)
        return list(values.values())

    def _point_to(self, promise: Promise, structure: Structure, attempt: int) -> None:
        frame, pointer = promise.frame, promise.pointer
        Length(frame, pointer.name, pointer.at, "address").fit(lambda: structure.address)
        Length(frame, pointer.name, pointer.size).fit(lambda: structure.size)

    def _new(self, promise: Promise, attempt: int) -> Structure:
        frame, pointer = promise.frame, promise.pointer
        room = Length(frame, pointer.name, pointer.size).planned(attempt, can_be_filled=False)
        view = frame.view(Spot(Peeks(frame.search)).with_room(room))
        record = self._draw_block(frame, pointer.name, pointer.target, view)
        target = pointer.target.case_of(record)
        size = len(frame.built(pointer.name, lambda scope: target.write(scope, record)))
        structure = Structure(self._end, size, self._arguments(frame, target), record)
        self._point_to(promise, structure, attempt)
        return structure
