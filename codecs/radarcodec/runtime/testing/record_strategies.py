"""Strategies for the records of a spec: each is drawn, built and read back before it is given."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from hypothesis import reject
from hypothesis import strategies as st

from radarcodec.runtime.binary.checks import Rules, check_records
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.kinds import Choice, Nested, always
from radarcodec.runtime.binary.records import Record, differences
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.steps import Block
from radarcodec.runtime.binary.streams import Cursor, Output, Reading
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_chance import Chance
from radarcodec.runtime.testing.record_chance import floats_between as floats_between
from radarcodec.runtime.testing.record_chance import masks_of as masks_of
from radarcodec.runtime.testing.record_chance import members_between as members_between
from radarcodec.runtime.testing.record_drawing import Drawing
from radarcodec.runtime.testing.record_frames import Recipe as Recipe
from radarcodec.runtime.testing.record_layout import truth
from radarcodec.runtime.testing.record_search import MisfitError, Search

# In evaluations of an expression, which take some ten microseconds each.
_WORK_FOR_A_FILE, _WORK_FOR_A_SPEC, _WORK_OF_A_FILE = 8_000, 40_000, 200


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
        key = (id(kind), repr(args))
        if isinstance(kind, Block):
            kind = Nested(kind, {name: always(value) for name, value in args.items()})
        source = _Source(self, kind)
        if all(isinstance(value, int) for value in args.values()):
            source = self._sources.setdefault(key, source)
        return source.strategy

    def roots(self, codec: Codec[Any]) -> st.SearchStrategy[Any]:
        """Those of files that are recognised, in each byte order that the format has."""
        codecs = [codec] if codec.orders is None else [codec, codec.orders.swapped()]
        sources = [self._sources.setdefault(id(c), _Source(self, c.root, c, codec)) for c in codecs]
        return st.one_of([source.strategy for source in sources])

    def needs_example(self, misfit: MisfitError, outcome: str) -> RadarCodecError:
        """The error that names the line of the spec."""
        recipe = self.by_record.get(misfit.record, Recipe())
        places = {
            name: f"{file}:{line}"
            for file, lines in recipe.lines.items()
            for name, line in re.findall(r"(\w*):(\d+)", lines)
        }
        name = misfit.name if misfit.name in places else ""
        is_field = name in getattr(misfit.record, "__slots__", ())
        what = f"'{name}'" if is_field else "the fields behind it"
        error = RadarCodecError(f"{outcome}: {misfit.problem}; give {what} an 'example' that fits")
        error.file = places.get(name, "")
        return error


def blamed(root: Any, path: str, problem: str) -> MisfitError:
    """A misfit at the innermost field on a path."""
    holder, name, value = root, "", root
    with suppress(AttributeError, LookupError, TypeError, RadarCodecError):
        for step in re.findall(r"\w+", path):
            if isinstance(value, Record) and step in value.__slots__:
                holder, name = value, step
            value = value[int(step)] if step.isdigit() else getattr(value, step)
    return MisfitError(type(holder), name, problem)


@dataclass
class _Source:
    """Of one kind of record. A root has the codec of its byte order, and that of the format."""

    recipes: Recipes
    kind: Nested | Choice
    codec: Codec[Any] | None = None
    format: Codec[Any] | None = None

    @cached_property
    def strategy(self) -> st.SearchStrategy[Any]:
        @st.composite
        def records(draw: st.DrawFn) -> Any:
            seed, rules = (None, {}) if self.recipes.rules is None else self._known_way()
            chance = Chance(draw(st.integers(0, 1 << 32)), draw)
            with suppress(MisfitError):
                return self._first_sound(lambda attempt: chance, rules, _WORK_FOR_A_FILE)[1]
            return reject() if seed is None else self._drawn(self._search(Chance(seed)), rules)

        return records()

    def _known_way(self) -> tuple[int, Rules]:
        if isinstance(self._way, MisfitError):
            raise self.recipes.needs_example(self._way, "no file can be drawn") from None
        return self._way

    @cached_property
    def _way(self) -> tuple[int, Rules] | MisfitError:
        """A seed that gives a record, within the rules if any does.

        These seeds are fixed, so that a spec works or fails in the same way everywhere.
        """
        with suppress(MisfitError):
            rules = self.recipes.rules or {}
            return self._first_sound(Chance, rules, _WORK_FOR_A_SPEC)[0], rules
        try:
            return self._first_sound(Chance, {}, _WORK_FOR_A_SPEC)[0], {}
        except MisfitError as misfit:
            return misfit

    def _search(self, chance: Chance) -> Search:
        return Search(chance, self.recipes.literals, _WORK_FOR_A_FILE)

    def _first_sound(
        self, chance_of: Callable[[int], Chance], rules: Rules, work: int
    ) -> tuple[int, Any]:
        """The attempt that succeeded and its record; or else the commonest misfit."""
        misfits = Counter[tuple[Any, ...]]()
        while work > 0:
            search = self._search(chance_of(misfits.total()))
            try:
                return misfits.total(), self._drawn(search, rules)
            except MisfitError as misfit:
                misfits[misfit.args] += 1
            search.chance.go_by_seed()
            work -= _WORK_OF_A_FILE + _WORK_FOR_A_FILE - search.work
        raise MisfitError(*misfits.most_common(1)[0][0])

    def _drawn(self, search: Search, rules: Rules) -> Any:
        drawing = Drawing(search, self.recipes.by_record, rules, self.recipes.options)
        cases = self.kind.pick.distinct() if isinstance(self.kind, Choice) else [self.kind]
        frame = drawing.outermost(cases[0].block.record())
        if self.codec is not None and self.codec.recognised_by is not None:
            truth(frame, "", frame.question(self.codec.recognised_by), True)
        record = drawing.nested(frame, "", self.kind, frame.view())
        is_whole = not drawing.placed
        while drawing.placed:
            drawing.fill_area(drawing.placed[0][0])
        # A block that points outside itself cannot be built alone.
        if is_whole:
            self._check(record, rules)
        return record

    def _check(self, record: Any, rules: Rules) -> None:
        options, output = self.recipes.options, Output(self.recipes.options, rebuild=True)
        try:
            content = output.built(lambda: self.kind.write(Scope(None, {}, output), record))
        except RadarCodecError as error:
            raise blamed(record, error.path, "what was drawn could not be built") from None
        try:
            found = next(differences(self._read(content), record, recomputed=False), None)
        except RadarCodecError as error:
            raise blamed(record, error.path, "what was drawn could not be read back") from None
        if found is not None:
            raise blamed(record, found[0], "what was drawn was read back as something else")
        if not rules:
            return
        try:
            finding = next(check_records(self.kind, record, rules, options), None)
        except RadarCodecError as error:
            raise blamed(record, error.path, "what was drawn could not be checked") from None
        if finding is not None:
            raise blamed(record, finding.path, f"it fails the check {finding.rule}")
        format = self.format
        if format and format.recognised_by and not format.recognises(memoryview(content)):
            raise blamed(record, "", "'recognised_by' does not hold")

    def _read(self, content: bytes) -> Any:
        if self.format is not None:
            return self.format.parse(content).root
        cursor = Cursor(Reading(memoryview(content), self.recipes.options))
        record = self.kind.read(Scope(None, {}, cursor))
        cursor.leave(cursor.end)
        return record
