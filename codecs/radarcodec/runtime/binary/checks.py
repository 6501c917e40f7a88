"""What generated checks are made of, and the walk that applies them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import Any

from radarcodec.runtime.binary.kinds import Choice, Items, Nested
from radarcodec.runtime.binary.records import Skipped, glance
from radarcodec.runtime.binary.scope import Expression, Scope, evaluate
from radarcodec.runtime.binary.steps import Let, Member
from radarcodec.runtime.binary.streams import Stream
from radarcodec.runtime.errors import join_path
from radarcodec.runtime.findings import Finding, Severity
from radarcodec.runtime.wording import filled, impossible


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
            yield "value", self.severity, f"{value!r} is not one of {list(self.one_of)}"
        if self.enum is not None and value not in self.enum._value2member_map_:
            yield "enum", self.severity, f"{value} is not a known {self.enum.__name__}"
        if self.bits is not None and (stray := value & ~sum(1 << bit for bit in self.bits)):
            yield "bits", "info", f"the bits {stray:#x} have no known meaning"
        if self.unique:
            keys = [str(getattr(item, self.unique, None)) for item in value]
            if len(set(keys)) < len(keys):
                yield "unique", self.severity, f"two items have the same {self.unique}"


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
        for name, rules in self.checked:
            value = getattr(scope.this, name)
            if value is None or (rules.unset and value in rules.unset):
                continue
            for kind, severity, message in rules.faults(scope, value):
                rule = f"{self.name}.{name}.{kind}"
                yield Finding(severity, join_path(path, name), rule, message, self.section)
        for entry in self.rules:
            if (fault := entry.fault(scope)) is not None:
                rule, place = f"{self.name}.{entry.name}", join_path(path, entry.at)
                yield Finding(entry.severity, place, rule, fault, self.section)


Rules = Mapping[type, BlockRules]


def check_records(
    root: Nested | Choice, value: object, rules: Rules, options: Mapping[str, str]
) -> Iterator[Finding]:
    return _check(root, value, Scope(None, {}, Stream(options)), rules, "")


def _check(kind: object, value: Any, outer: Scope, rules: Rules, path: str) -> Iterator[Finding]:
    if isinstance(kind, Items):
        for index in range(len(value)):
            yield from _check(kind.item, glance(value, index), outer, rules, f"{path}[{index}]")
    elif isinstance(kind, Nested | Choice) and not isinstance(value, Skipped | None):
        nested = kind.case_of(value)
        scope = Scope(value, evaluate(nested.args, outer), outer.io)
        members = []
        for step in nested.block.steps:
            if isinstance(step, Let):
                step.read(scope)
            elif isinstance(step, Member) and isinstance(step.kind, Items | Nested | Choice):
                members.append(step)
        yield from rules[nested.block.record].findings(scope, path)
        for member in members:
            inner = getattr(value, member.name)
            yield from _check(member.kind, inner, scope, rules, join_path(path, member.name))


# Tests that the first release generated call it so.
check_tree = check_records
