"""Strategies for the records of a spec, and the error for a spec from which none can be drawn."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import Any

from hypothesis import reject
from hypothesis import strategies as st

from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.kinds import Choice, Nested
from radarcodec.runtime.binary.steps import Block
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_chance import Chance
from radarcodec.runtime.testing.record_chance import floats_between as floats_between
from radarcodec.runtime.testing.record_chance import masks_of as masks_of
from radarcodec.runtime.testing.record_chance import members_between as members_between
from radarcodec.runtime.testing.record_drawing import Drawing
from radarcodec.runtime.testing.record_frames import Recipe as Recipe
from radarcodec.runtime.testing.record_search import MisfitError, Search
from radarcodec.runtime.testing.record_subjects import Drawn, Subject
from radarcodec.runtime.testing.wishes import Wishes, block_name

# In evaluations of an expression, which take some ten microseconds each.
_WORK_FOR_A_FILE, _WORK_FOR_A_SPEC, _WORK_OF_A_FILE = 8_000, 40_000, 200
_ATTEMPTS_AT_WISHES = 6


@dataclass(frozen=True)
class Recipes:
    """`literals` are the numbers and texts in the spec's expressions, which a search tries.

    A package from the first release gives neither those nor the `rules`.
    """

    by_record: Mapping[type, Recipe]
    options: Mapping[str, str]
    rules: Rules | None = None
    literals: Sequence[Any] = ()
    _sources: dict[object, _Source] = field(default_factory=dict)

    def of(self, kind: Block | Nested | Choice, /, **args: Any) -> st.SearchStrategy[Any]:
        """Records of a block with these parameters, or of a root."""
        return self._source(Subject(kind, args)).records

    def with_arguments(self, block: Block, /, *free: str, **args: Any) -> st.SearchStrategy[Drawn]:
        """Records of a block, each with the values that were found for the `free` parameters."""
        return self._source(Subject(block, args, free)).strategy

    def roots(self, codec: Codec[Any]) -> st.SearchStrategy[Any]:
        """Those of whole files, in each byte order that the format has."""
        return st.one_of([source.records for source in self._files(codec)])

    def require_conforming(self, codec: Codec[Any]) -> None:
        """Files are drawn even if none can be made to pass every check. This then says why."""
        for source in self._files(codec) if self.rules is not None else ():
            if source.way.flaw is not None:
                raise self.needs_example(source.way.flaw, "no conforming file can be drawn")

    def can_conform(self, codec: Codec[Any]) -> bool:
        return self.rules is not None and all(own.way.flaw is None for own in self._files(codec))

    def wished(self, codec: Codec[Any], wishes: Wishes, seed: int) -> Any:
        """The root of a conforming file that meets as many of the wishes as go together."""
        sources = dict(zip(("the usual one", "swapped"), self._files(codec), strict=False))
        source = wishes.pick("", "byte order", sources) or sources["the usual one"]
        root = source.wished(wishes, seed).record
        wishes.note("byte order")
        return root

    def _files(self, codec: Codec[Any]) -> list[_Source]:
        codecs = [codec] if codec.orders is None else [codec, codec.orders.swapped()]
        return [self._source(Subject(own.root, codec=own, format=codec)) for own in codecs]

    def _source(self, subject: Subject) -> _Source:
        source = _Source(self, subject)
        if not all(isinstance(value, int) for value in subject.args.values()):
            return source
        key = (id(subject.kind), id(subject.codec), subject.free, *subject.args.items())
        return self._sources.setdefault(key, source)

    def needs_example(self, misfit: MisfitError, outcome: str) -> RadarCodecError:
        """The error that names the line of the spec."""
        places = {
            name: f"{file}:{line}"
            for file, lines in self.by_record[misfit.record].lines.items()
            for name, line in re.findall(r"(\w*):(\d+)", lines)
        }
        name = misfit.name if misfit.name in places else ""
        is_field = name in getattr(misfit.record, "__slots__", ())
        what = f"'{name}'" if is_field else "the fields behind it"
        advice = f"if the spec is right, give {what} an 'example' that fits"
        error = RadarCodecError(f"{outcome}: {misfit.problem}; {advice}")
        error.file = places.get(name, "")
        return error


@dataclass(frozen=True)
class _Way:
    """A seed that gives a record. With a `flaw`, none was found that passes its checks."""

    seed: int
    flaw: MisfitError | None = None


@dataclass
class _Source:
    recipes: Recipes
    subject: Subject

    @cached_property
    def records(self) -> st.SearchStrategy[Any]:
        return self.strategy.map(attrgetter("record"))

    @cached_property
    def strategy(self) -> st.SearchStrategy[Drawn]:
        @st.composite
        def drawn(draw: st.DrawFn) -> Drawn:
            # The recipes of the first release need hypothesis, so no seed alone will do for them.
            way = None if self.recipes.rules is None else self.way
            is_strict = way is not None and way.flaw is None
            chance = Chance(draw(st.integers(0, 1 << 32)), draw)
            with suppress(MisfitError):
                return self._first_sound(lambda attempt: chance, is_strict, _WORK_FOR_A_FILE)[1]
            if way is None:
                reject()
            return self._drawn(self._search(Chance(way.seed)), is_strict, way.seed)

        return drawn()

    def wished(self, wishes: Wishes, seed: int) -> Drawn:
        for attempt in range(_ATTEMPTS_AT_WISHES):
            try:
                return self._drawn(
                    self._search(Chance(seed + attempt, None, wishes)), True, attempt
                )
            except MisfitError as misfit:
                wishes.proofs.clear()
                if attempt:
                    wishes.given_up.add(block_name(misfit.record))
        return self._drawn(self._search(Chance(self.way.seed)), True, self.way.seed)

    @property
    def way(self) -> _Way:
        if isinstance(self._way, MisfitError):
            raise self.recipes.needs_example(self._way, "no file can be drawn") from None
        return self._way

    @cached_property
    def _way(self) -> _Way | MisfitError:
        """These seeds are fixed, so that a spec works or fails in the same way everywhere."""
        try:
            return _Way(self._first_sound(Chance, True, _WORK_FOR_A_SPEC)[0])
        except MisfitError as misfit:
            flaw = misfit
        try:
            return _Way(self._first_sound(Chance, False, _WORK_FOR_A_SPEC)[0], flaw)
        except MisfitError as misfit:
            return misfit

    def _search(self, chance: Chance) -> Search:
        return Search(chance, self.recipes.literals, _WORK_FOR_A_FILE)

    def _first_sound(
        self, chance_of: Callable[[int], Chance], is_strict: bool, work: int
    ) -> tuple[int, Drawn]:
        """The attempt that succeeded and its record; or else the commonest misfit."""
        misfits = Counter[tuple[Any, ...]]()
        while work > 0:
            search = self._search(chance_of(misfits.total()))
            try:
                return misfits.total(), self._drawn(search, is_strict, misfits.total())
            except MisfitError as misfit:
                misfits[misfit.args] += 1
            search.chance.go_by_seed()
            work -= _WORK_OF_A_FILE + _WORK_FOR_A_FILE - search.work
        raise MisfitError(*misfits.most_common(1)[0][0])

    def _drawn(self, search: Search, is_strict: bool, attempt: int) -> Drawn:
        recipes = self.recipes
        rules = recipes.rules if is_strict and recipes.rules else {}
        drawing = Drawing(search, recipes.by_record, rules, recipes.options)
        return self.subject.drawn(drawing, attempt)
