"""What generated checks are made of, and the walk that applies them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import Any

from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.history import History
from radarcodec.runtime.binary.kinds import Choice, Items, Nested, always
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import Skipped, glance
from radarcodec.runtime.binary.scope import Expression, Scope, evaluate
from radarcodec.runtime.binary.space import Space
from radarcodec.runtime.binary.steps import Let, Member
from radarcodec.runtime.binary.stepwise import Stepwise
from radarcodec.runtime.binary.streams import Stream
from radarcodec.runtime.errors import RadarCodecError, join_path, within
from radarcodec.runtime.findings import SEVERITIES, Finding, Severity
from radarcodec.runtime.spelling import respelt
from radarcodec.runtime.wording import choices, filled, impossible, value_words


@dataclass(frozen=True)
class FieldRules:
    """What a field means and which values it should hold. `kind` is its type in the spec."""

    kind: str
    unit: str = ""
    valid: tuple[float, float] | Expression | None = None
    limit: Expression | None = None
    one_of: tuple[object, ...] = ()
    enum: type[IntEnum] | None = None
    bits: type[IntEnum] | None = None
    unset: tuple[float, ...] = ()
    unique: str = ""
    severity: Severity = "error"
    meaning: Callable[[Any], Any] | None = None
    possible: tuple[float, float] | None = None
    """The least and the most that physics allows, in its unit."""
    affects_reading: bool = False

    @property
    def is_checked(self) -> bool:
        checks = (self.valid, self.limit, self.one_of, self.enum, self.bits, self.unique)
        return any((*checks, self.possible))

    def faults(self, scope: Scope, value: Any) -> Iterator[tuple[str, Severity, str]]:
        """The kind, severity and wording of each rule that `value` breaks."""
        if self.valid is not None:
            low, high = self.valid(scope) if callable(self.valid) else self.valid
            if not low <= value <= high:
                yield (
                    "range",
                    self.severity,
                    f"{_short(value)} is outside {low:.10g} to {high:.10g}",
                )
        if self.possible is not None:
            meant = self.meaning(value) if self.meaning else value
            if meant < self.possible[0] or meant > self.possible[1]:
                yield "impossible", "warning", impossible(meant, self.unit, *self.possible)
        if self.limit is not None and value > self.limit(scope):
            yield "limit", self.severity, f"{value} is over the limit of {self.limit(scope)}"
        if self.one_of and value not in self.one_of:
            yield (
                "value",
                self.severity,
                f"expected {choices(self.one_of)}, found {value_words(value)}",
            )
        if self.enum is not None and value not in self.enum._value2member_map_:
            name = re.sub(r"(?<=.)(?=[A-Z])", " ", self.enum.__name__).lower()
            yield "enum", self.severity, f"{value} is not a known code for {name}"
        if self.bits is not None and (stray := value & ~sum(1 << bit for bit in self.bits)):
            yield "bits", "info", f"the bits {stray:#x} have no known meaning"
        if self.unique:
            keys = [str(getattr(item, self.unique, None)) for item in value]
            if len(set(keys)) < len(keys):
                yield "unique", self.severity, f"two items have the same {self.unique}"

    def value_meant(self, value: object) -> object:
        """The one right value for a field that holds none of those listed; None if in doubt."""
        if self.affects_reading:
            return None
        if len(self.one_of) == 1:
            return self.one_of[0]
        return respelt(value, map(str, self.one_of)) if isinstance(value, str) else None


def _short(value: float) -> str:
    return f"{value:.7g}" if isinstance(value, float) else str(value)


@dataclass(frozen=True)
class Rule:
    name: str
    check: Expression
    message: str
    at: str = ""
    severity: Severity = "error"
    shows: Mapping[str, Expression] = field(default_factory=dict)
    """The values that the message names in braces."""
    affects_reading: bool = False

    def fault(self, scope: Scope) -> str | None:
        """The message, if the rule fails here."""
        check = self.check(scope)
        if all(check) if isinstance(check, list) else check:
            return None
        return filled(self.message, {k: shown(scope) for k, shown in self.shows.items()}, check)


@dataclass(frozen=True)
class BlockRules:
    name: str
    section: str
    fields: Mapping[str, FieldRules]
    rules: Sequence[Rule] = ()

    @cached_property
    def checked(self) -> list[tuple[str, FieldRules]]:
        return [(name, rules) for name, rules in self.fields.items() if rules.is_checked]

    def findings(self, scope: Scope, path: str) -> Iterator[Finding]:
        """A wrong field gives one finding, unless a rule that blames it is more severe."""
        blamed: dict[str, int] = {}
        for name, rules in self.checked:
            value = getattr(scope.this, name)
            if value is None or (rules.unset and value in rules.unset):
                continue
            if faults := list(rules.faults(scope, value)):
                kind, severity, message = min(faults, key=lambda fault: SEVERITIES.index(fault[1]))
                if kind != "unique":
                    blamed[name] = SEVERITIES.index(severity)
                rule, place = f"{self.name}.{name}.{kind}", join_path(path, name)
                matters = rules.affects_reading and kind != "limit"
                yield Finding(severity, place, rule, message, self.section, 1, matters)
        for entry in self.rules:
            is_explained = blamed.get(entry.at, len(SEVERITIES)) <= SEVERITIES.index(entry.severity)
            if not is_explained and (fault := entry.fault(scope)) is not None:
                rule, place = f"{self.name}.{entry.name}", join_path(path, entry.at)
                yield Finding(
                    entry.severity, place, rule, fault, self.section, 1, entry.affects_reading
                )


STRUCTURE_RULES = BlockRules(
    "$structure",
    "",
    {
        "address": FieldRules("int"),
        "size": FieldRules("int", "byte"),
        "arguments": FieldRules("list"),
        "content": FieldRules("bytes"),
    },
)
_HOLDERS = (Items, Nested, Choice, Packed)
Rules = Mapping[type, BlockRules]
Visits = Iterator[tuple[type, Scope, str]]


def check_records(
    root: Nested | Choice, value: object, rules: Rules, options: Mapping[str, str]
) -> Iterator[Finding]:
    for record, scope, path in walk_records(root, value, options):
        yield from rules[record].findings(scope, path)


def walk_records(root: Nested | Choice, value: object, options: Mapping[str, str]) -> Visits:
    """The class, scope and path of each record, parents first."""
    return _walk(root, value, Scope(None, {}, Stream(options)), "")


def _walk(kind: object, value: Any, outer: Scope, path: str) -> Visits:
    if isinstance(kind, Items):
        history, remembers = History(outer), isinstance(kind, Stepwise)
        for index in range(len(value)):
            item = glance(value, index)
            yield from _walk(kind.item, item, outer, f"{path}[{index}]")
            if remembers:
                history.add(item)
            history.advance()
    elif isinstance(kind, Nested | Choice) and not isinstance(value, Skipped | None):
        nested = kind.case_of(value)
        scope = Scope(value, evaluate(nested.args, outer), outer.io)
        members: list[Member | Space] = []
        for step in nested.block.steps:
            if isinstance(step, Let):
                step.read(scope)
            elif isinstance(step, Space) or (
                isinstance(step, Member) and isinstance(step.kind, _HOLDERS)
            ):
                members.append(step)
        yield nested.block.record, scope, path
        for member in members:
            try:
                inner = getattr(value, member.name)
            except RadarCodecError as error:
                raise within(error, path) from None
            if isinstance(member, Space):
                yield from _walk_space(member, inner, scope, join_path(path, member.name))
                continue
            held = member.kind
            if isinstance(held, Packed) and isinstance(held.coding, Across):
                heads = getattr(value, held.companion) or ()
                for index, given in enumerate(held.coding.arguments(0, len(heads), ())):
                    head = Nested(held.coding.head.block, {k: always(v) for k, v in given.items()})
                    place = f"{join_path(path, held.companion)}[{index}]"
                    yield from _walk(head, heads[index], scope, place)
            held = held.inner if isinstance(held, Packed) else held
            yield from _walk(held, inner, scope, join_path(path, member.name))


def _walk_space(space: Space, structures: Any, scope: Scope, path: str) -> Visits:
    for index, structure in enumerate(structures):
        if not isinstance(structure.content, bytes):
            block, args = space.block_of(structure)
            nested = Nested(block, {name: always(value) for name, value in args.items()})
            yield from _walk(nested, structure.content, scope, f"{path}[{index}].content")


# Tests that the first release generated call it so.
check_tree = check_records
