"""Drawing consistent records, in the order in which they would be read."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Any

from hypothesis import strategies as st

from radarcodec.runtime.binary.areas import Area, InterleavedArea
from radarcodec.runtime.binary.checks import Rule, Rules
from radarcodec.runtime.binary.kinds import Choice, Nested
from radarcodec.runtime.binary.records import differences
from radarcodec.runtime.binary.recursion import Recursive
from radarcodec.runtime.binary.scope import REST, Expression, Scope
from radarcodec.runtime.binary.space import Pointer, Space, Structure
from radarcodec.runtime.binary.steps import Block, Endian, Extent, Let, Member, Partial, Run
from radarcodec.runtime.binary.streams import Cursor, Reading, Stream
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_frames import Frame, Recipe, Spot, View
from radarcodec.runtime.testing.record_layout import Length, case_of, is_open, truth
from radarcodec.runtime.testing.record_members import EVEN_SIZES, MemberDrawing
from radarcodec.runtime.testing.record_peeks import Peeks
from radarcodec.runtime.testing.record_search import THOROUGH, Question, Search
from radarcodec.runtime.testing.record_space import Promise, SpaceDrawing
from radarcodec.runtime.testing.record_values import Value
from radarcodec.runtime.testing.record_wishes import Wish

_ATTEMPTS = 6
_ENOUGH_REPEATS, _ENOUGH_POINTERS = 2, 4


class Drawing:
    """Of one file. Without `rules`, its blocks need not pass their checks."""

    def __init__(
        self,
        search: Search,
        recipes: Mapping[type, Recipe],
        rules: Rules,
        options: Mapping[str, str],
    ) -> None:
        self.search, self.recipes, self.rules = search, recipes, rules
        self.stream = Stream(options)
        self.placed: list[tuple[str, MemberDrawing]] = []
        """The fields that wait for an area."""
        self.promises: list[Promise] = []
        self._open: list[type] = []

    @property
    def should_end(self) -> bool:
        """Whether blocks recur or point on so much that the rest had better be short."""
        repeats = len(self._open) - len(set(self._open))
        return repeats >= _ENOUGH_REPEATS or len(self.promises) >= _ENOUGH_POINTERS

    def outermost(self, record: object = None) -> Frame:
        spot = Spot(Peeks(self.search))
        return Frame(self.search, self.stream, record, Recipe(), None, {}, spot, spot)

    def nested(
        self, frame: Frame, name: str, kind: Nested | Choice, view: View, is_first: bool = True
    ) -> Any:
        if isinstance(kind, Choice):
            cases = [
                case
                for case in kind.pick.distinct()
                if not (is_first and self.recipes[case.block.record].never_first)
            ]
            if self.should_end:
                cases = [case for case in cases if not isinstance(case.block, Recursive)] or cases
            kind = case_of(frame, name, kind.pick, view, cases)
        if self._open.count(kind.block.record) > 2 * _ENOUGH_REPEATS:
            raise frame.misfit(name, f"'{name}' always contained itself again")
        args: dict[str, Question] = {key: partial(own, view) for key, own in kind.args.items()}
        for question in args.values():
            frame.workable(name, question)
        drawing = _BlockDrawing(self, kind.block, args, view.spot, frame.recipe.pinned.get(name))
        self._open.append(kind.block.record)
        try:
            return self.search.retrying(drawing.draw, _ATTEMPTS)
        finally:
            self._open.pop()

    def promise(self, frame: Frame, pointer: Pointer) -> None:
        self.search.on_retry(partial(setattr, self, "promises", self.promises))
        self.promises = [*self.promises, Promise(replace(frame, args=dict(frame.args)), pointer)]

    def space(self, start: int) -> list[Structure]:
        """What the pointers so far lead to, and those in that."""
        space, kept = SpaceDrawing(start, self.nested), 0
        while kept < len(self.promises):
            space.keep(self.promises[kept])
            kept += 1
        return space.structures

    def wait(self, area: str, member: MemberDrawing) -> None:
        self.search.on_retry(partial(setattr, self, "placed", self.placed))
        self.placed = [*self.placed, (area, member)]

    def fill_area(self, name: str, rows: tuple[int, ...] = ()) -> None:
        while waiting := [member for area, member in self.placed if area == name]:
            self.search.on_retry(partial(setattr, self, "placed", self.placed))
            self.placed = [piece for piece in self.placed if piece[0] != name]
            for member in waiting:
                member.draw(Spot(Peeks(self.search)), rows)


class _BlockDrawing:
    def __init__(
        self,
        drawing: Drawing,
        block: Block,
        args: dict[str, Question],
        start: Spot,
        pinned: Mapping[str, object] | None,
    ) -> None:
        self._drawing, self._block, self._args, self._start = drawing, block, args, start
        self._search = drawing.search
        self._pinned = pinned or {}
        self._extent: Length | None = None

    def draw(self, attempt: int) -> Any:
        drawing, block, search = self._drawing, self._block, self._search
        recipe, rules = drawing.recipes[block.record], drawing.rules.get(block.record)
        self._frame = frame = Frame(
            search,
            drawing.stream,
            block.record(),
            recipe,
            rules,
            dict(self._args),
            self._start,
            self._start,
        )
        guesses, placed = search.guesses, drawing.placed
        for index, step in enumerate(block.steps):
            match step:
                case Run():
                    if not self._run(step, index == 0):
                        break
                case Endian():
                    frame.record.endian = drawing.stream.endian = step.order
                case Extent():
                    self._bound(step, attempt)
                case Let() if not step.name.startswith("$"):
                    self._let(step)
                case Member():
                    self._member(step)
                case Area() | InterleavedArea():
                    self._area(step, index)
                case Pointer() if self._holds(step.name, step.when):
                    drawing.promise(frame, step)
                case Space():
                    setattr(frame.record, step.name, drawing.space(frame.spot.offset()))
        if self._extent is not None:
            self._extent.fit(lambda: frame.spot.offset() - self._start.offset())
        for rule in rules.rules if rules else ():
            self._obey(rule)
        is_doubtful = search.guesses > guesses and drawing.placed is placed
        if self._extent is not None and is_doubtful and attempt < _ATTEMPTS - 1:
            self._read_back()
        return frame.record

    def _run(self, run: Run, opens_block: bool) -> bool:
        """Whether the block goes on after it."""
        frame, start = self._frame, self._frame.spot
        kept = self._fields_kept(run, opens_block)
        for name in list(run.slots)[kept:]:
            setattr(frame.record, name, None)
        size = 0
        for name, slot in list(run.slots.items())[:kept]:
            value = Value(frame, name, slot)
            if name in self._pinned:
                setattr(frame.record, name, self._pinned[name])
            else:
                value.draw()
            if start.peeks.are_open:
                value.meet_peeks(start.after(partial(int, size)), name not in self._pinned)
            size += run.sizes[name]
        frame.spot = start.after(lambda: size)
        return kept == len(run.slots)

    def _fields_kept(self, run: Run, opens_block: bool) -> int:
        if not isinstance(run, Partial):
            return len(run.slots)
        if (room := self._frame.spot.room) is not None:
            return sum(run.offsets[name] + size <= room for name, size in run.sizes.items())
        if self._frame.recipe.whole:
            return len(run.slots)
        wish = Wish(self._frame, "", "block {block}", {"whole": False, "ended early": True})
        wish.is_met_if(lambda: True)
        if not (self._search.chance.integer(0, 1) if wish.value is None else wish.value):
            return len(run.slots)
        self._search.guesses += 1
        # Blocks like these are measured in words, and an empty one would read as absent.
        cuts = [index for index, offset in enumerate(run.offsets.values()) if offset % 2 == 0]
        early = cuts[opens_block:]
        return self._search.chance.choice(
            early if wish.value and early else [*early, len(run.slots)]
        )

    def _bound(self, step: Extent, attempt: int) -> None:
        frame, least = self._frame, self._extent.least if self._extent else 0
        self._extent = Length(frame, "", step.size, least=least)
        size = self._extent.planned(attempt, can_be_filled=False)
        frame.spot = replace(frame.spot, end=self._start.with_room(size).end)

    def _let(self, step: Let) -> None:
        frame, chance = self._frame, self._search.chance
        if offered := frame.recipe.values.get(step.name):
            offer = offered(frame.view())
            value = chance.of(offer) if isinstance(offer, st.SearchStrategy) else offer.pick(chance)
            frame.args[step.name] = lambda: value
        else:
            frame.workable(step.name, question := frame.question(step.value))
            frame.args[step.name] = question

    def _holds(self, name: str, condition: Expression | None) -> bool:
        if condition is None:
            return True
        frame, question = self._frame, self._frame.question(condition)
        has_choice = self._search.chance.wishes.choose is not None and is_open(frame, question)
        wish = Wish(
            frame, name, "field {}", {"present": True, "absent": False} if has_choice else {}
        )
        wanted = bool(self._search.chance.choice([1, 1, 0])) if wish.value is None else wish.value
        holds = truth(frame, name, question, wanted and not self._drawing.should_end)
        wish.is_met_if(lambda: holds == wish.value)
        return holds

    def _member(self, member: Member) -> None:
        frame, name = self._frame, member.name
        if not self._holds(name, member.when):
            setattr(frame.record, name, member.absent and member.absent())
            return
        if name in self._pinned:
            member = replace(member, const=self._pinned[name])
        # A placed field is drawn later, but sees the block as it is now.
        drawing = MemberDrawing(self._drawing, replace(frame, args=dict(frame.args)), member)
        if member.placement is None:
            drawing.draw(frame.spot)
            frame.spot = frame.spot.after(drawing.size)
        else:
            area = frame.question(member.placement.area)
            self._search.keep(area, chosen := frame.workable(name, area).value)
            self._drawing.wait(chosen, drawing)

    def _area(self, area: Area | InterleavedArea, index: int) -> None:
        frame, chance, start = self._frame, self._search.chance, self._frame.spot
        steps = [*self._block.steps[:index], area]

        def write(scope: Scope) -> None:
            for step in steps:
                step.write(scope)

        def reach() -> int:
            return self._start.offset() + len(frame.built(area.name, write))

        self._search.guesses += 1
        if isinstance(area, InterleavedArea):
            rows = Length(frame, area.name, area.count, "count", most=1 << 12).settled()
            self._drawing.fill_area(area.name, (rows,))
        else:
            lengths = frame.recipe.lengths.get(area.name, EVEN_SIZES)
            setattr(frame.record, area.name, chance.content(chance.choice(lengths)))
            self._drawing.fill_area(area.name)
            if area.size.text.isdigit() or (area.size is REST and start.end is not None):
                steps[-1] = replace(area, size=REST)
                spare = area.size.value(frame.view()) - (reach() - start.offset())
                own = getattr(frame.record, area.name)
                setattr(frame.record, area.name, chance.content(max(len(own) + spare, 0)))
            elif not area.size.sets and area.name not in frame.recipe.lengths:
                Length(frame, area.name, area.size).fit(lambda: reach() - start.offset())
        frame.spot = replace(start, offset=cache(reach))

    def _obey(self, rule: Rule) -> None:
        def broken(check: Any) -> int:
            return sum(not own for own in check) if isinstance(check, list) else int(not check)

        search, question = self._search, self._frame.question(rule.check)
        answer = search.approach(question, broken, THOROUGH, lambda own: not own.is_recomputed)
        if not answer.distance(broken):
            search.decide(question, lambda check: not broken(check))
        elif not any(own.is_recomputed and not own.decisions for own in answer.unknowns):
            # A pointer, or the size of an outer block, is not known before all is built.
            problem = f"the rule '{rule.name}' never held"
            raise self._frame.misfit(rule.at or rule.name, problem, answer)

    def _read_back(self) -> None:
        """A block with a size of its own can be judged now, and drawn again alone."""
        frame, block = self._frame, self._block
        args = {name: value for name, value in frame.plain_args().items() if name in self._args}
        content = frame.built("", lambda scope: block.write(scope.io, frame.record, dict(args)))
        cursor = Cursor(Reading(memoryview(content), frame.stream.options))
        cursor.endian = frame.stream.endian
        with suppress(RadarCodecError):
            found = differences(block.read(cursor, args), frame.record, recomputed=False)
            if next(found, None) is None:
                return
        raise frame.misfit("", "the block was read back as something else")
